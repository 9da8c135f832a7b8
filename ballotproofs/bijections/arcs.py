"""From the labels of a Hermite history to a generalized perfect matching (Theorems 5.10, 5.11, 5.14).

`Matching.labels` is the inverse of each map here.
"""

from collections.abc import Sequence

from ballotproofs.errors import InputError
from ballotproofs.objects.arc_diagrams import Arc, Matching
from ballotproofs.objects.paths import Path, PathLike, require_ballot


def _label_of_step(path: Path, labels: Sequence[int], step: str) -> dict[int, int]:
    if len(labels) != path.count(step):
        raise InputError(f"{path} has {path.count(step)} steps {step}, but there are {len(labels)} labels")
    return dict(zip(path.positions(step), labels, strict=True))


def _no_matching(path: Path, labels: Sequence[int]) -> InputError:
    return InputError(f"no matching on {path} has the labels {labels}")


def _restricted(solid: list[Arc], free: list[int]) -> Matching:
    """Complete the solid arcs in the only way that (C1) and (C2) allow."""
    k = len(free) // 2
    return Matching(solid, zip(free[:k], free[k : 2 * k], strict=True), free[-1] if len(free) % 2 else None)


def restricted_matching_from_nestings(path: PathLike, labels: Sequence[int]) -> Matching:
    """The matching in PM'_I whose repaired nesting labels are these (Theorem 5.10).

    >>> restricted_matching_from_nestings("UUD", (0, 1))
    Matching([(1, 3)], [], 2)
    """
    path = require_ballot(path)
    label = _label_of_step(path, labels, "U")
    waiting, solid, free = [], [], []
    for node in range(len(path), 0, -1):
        if node not in label:
            waiting.append(node)
        elif label[node] == len(waiting):
            free.append(node)
        elif label[node] in range(len(waiting)):
            solid.append((node, waiting.pop(label[node])))
        else:
            raise _no_matching(path, labels)
    if waiting:
        raise _no_matching(path, labels)
    return _restricted(solid, free[::-1])


def restricted_matching_from_crossings(path: PathLike, labels: Sequence[int]) -> Matching:
    """The matching in PM'_I whose crossing labels, on the D's, are these (Theorem 5.11).

    >>> restricted_matching_from_crossings("UUD", (1,))
    Matching([(1, 3)], [], 2)
    """
    path = require_ballot(path)
    label = _label_of_step(path, labels, "D")
    free, solid = [], []
    for node in range(1, len(path) + 1):
        if node not in label:
            free.append(node)
        elif label[node] in range(len(free)):
            solid.append((free.pop(-1 - label[node]), node))
        else:
            raise _no_matching(path, labels)
    return _restricted(solid, free)


def matching_from_history(path: PathLike, labels: Sequence[int], statistic: str = "nes") -> Matching:
    """The matching in PM_I whose labels for "nes" or for "cr" are these (Theorem 5.14).

    >>> matching_from_history("UUU", (0, 1, 1))
    Matching([], [(2, 3)], 1)
    """
    path = require_ballot(path)
    if statistic not in ("nes", "cr"):
        raise InputError(f"unknown statistic {statistic!r}: use nes or cr")
    label = _label_of_step(path, labels, "U")
    beyond = len(path) + 1  # the diamond is an arc to this extra node
    waiting = [beyond] if len(path) % 2 else []
    partner = {}
    for node in range(len(path), 0, -1):
        if statistic == "cr":  # the diamond, then solid arcs from the nearest, then dashed from the farthest
            waiting.sort(key=lambda end: (end != beyond, end in label, -end if end in label else end))
        if node not in label or label[node] == len(waiting):
            waiting.append(node)
        elif label[node] in range(len(waiting)):
            partner[waiting.pop(label[node])] = node
        else:
            raise _no_matching(path, labels)
    if waiting:
        raise _no_matching(path, labels)
    diamond = partner.pop(beyond, None)
    arcs = [(start, end) for end, start in partner.items()]
    return Matching([a for a in arcs if a[1] not in label], [a for a in arcs if a[1] in label], diamond)
