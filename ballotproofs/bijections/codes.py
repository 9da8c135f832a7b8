"""Labellings and permutations from sequences of small numbers, and back."""

from collections.abc import Sequence

from ballotproofs.errors import InputError
from ballotproofs.objects.labellings import Labels, require_natural
from ballotproofs.objects.orders import Permutation, from_lehmer_code, lehmer_code
from ballotproofs.objects.plane_trees import Tree
from ballotproofs.objects.signed import is_avoider, signed_product


def labelling_code(tree: Tree, labels: Sequence[int]) -> Labels:
    """For each edge, the number of larger labels strictly to its left.

    >>> labelling_code(Tree("UUDDUD"), (2, 3, 1))
    (0, 0, 2)
    """
    labels = require_natural(tree, labels)
    return tuple(sum(other > label for other in labels[:e]) for e, label in enumerate(labels))


def labelling_from_code(tree: Tree, code: Sequence[int]) -> Labels:
    """Undo `labelling_code`: from the last edge back, take the (w + 1)-th largest unused label.

    >>> labelling_from_code(Tree("UUDDUD"), (0, 0, 2))
    (2, 3, 1)
    """
    return require_natural(tree, [len(code) + 1 - rank for rank in from_lehmer_code(code[::-1])][::-1])


def natural_to_ls(tree: Tree, labels: Sequence[int]) -> Labels:
    """ψ of Section 8.5: the largest LS labelling minus the code.

    >>> natural_to_ls(Tree("UUDDUD"), (1, 3, 2))
    (0, 0, 1)
    """
    return tuple(e.left - w for e, w in zip(tree.edges, labelling_code(tree, labels), strict=True))


def ls_to_natural(tree: Tree, labels: Sequence[int]) -> Labels:
    """Undo `natural_to_ls`.

    >>> ls_to_natural(Tree("UUDDUD"), (0, 0, 1))
    (1, 3, 2)
    """
    if len(labels) != len(tree):
        raise InputError(f"{tree} has {len(tree)} edges, but there are {len(labels)} labels")
    return labelling_from_code(tree, [e.left - labels[e.number] for e in tree.edges])


def avoider_word(code: Sequence[int]) -> list[int]:
    """The reduced word of a code (Theorem 4.4): for k = 1, 2, …, the generators k + c_k - 1 down to k.

    >>> avoider_word((2, 1))
    [2, 1, 2]
    """
    if any(c not in range(len(code) - k + 1) for k, c in enumerate(code)):
        raise InputError(f"entry k of the code {code} must lie between 0 and {len(code) + 1} - k")
    return [i for k, c in enumerate(code) for i in range(k + c, k, -1)]


def avoider_from_code(code: Sequence[int]) -> Permutation:
    """The pattern-avoiding signed permutation with this code.

    >>> avoider_from_code((2, 1))
    (-2, -1)
    """
    return signed_product(avoider_word(code), len(code))


def avoider_code(w: Sequence[int]) -> tuple[int, ...]:
    """Undo `avoider_from_code`: the Lehmer code of the absolute values, plus 1 at each negative entry.

    >>> avoider_code((-2, -1))
    (2, 1)
    """
    if not is_avoider(w):
        raise InputError(f"{w} has a negative entry with one of larger absolute value to its right")
    return tuple(c + (a < 0) for a, c in zip(w, lehmer_code([abs(a) for a in w]), strict=True))


def down_up_from_diagram(boxes: Sequence[int]) -> Permutation:
    """The down-up permutation of a diagram (Theorem 6.5): ρ(B') applied to the values of 2 1 4 3 ….

    >>> down_up_from_diagram((3, 0, 1))
    (5, 1, 3, 2, 7, 4, 8, 6)
    """
    n = 2 * len(boxes) + 2
    if any(r not in range(n - 2 * j + 1) for j, r in enumerate(boxes, 1)):
        raise InputError(f"entry j of the diagram {boxes} must lie between 0 and {n} - 2j")
    word = [i for j, r in enumerate(boxes, 1) for i in range(2 * j + r - 1, 2 * j - 1, -1)]
    return signed_product(word + list(range(1, n, 2)), n)


def diagram_from_down_up(permutation: Sequence[int]) -> tuple[int, ...]:
    """Undo `down_up_from_diagram`.

    >>> diagram_from_down_up((5, 1, 3, 2, 7, 4, 8, 6))
    (3, 0, 1)
    """
    code = lehmer_code(permutation)
    if any(code[1::2]) or not all(code[::2]):
        raise InputError(f"{permutation} is not a down-up permutation whose even places increase")
    return tuple(c - 1 for c in code[:-2:2])
