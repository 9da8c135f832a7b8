"""Strands of a tiling and the three Hermite histories that they define (Sections 2.3 and 5.4)."""

from ballotproofs.errors import InputError
from ballotproofs.objects.tiles import Tile, Tiling


def strands(tiling: Tiling) -> dict[int, list[Tile]]:
    """For each up step of the upper path, the chain of tiles that starts at it.

    A tile is entered through the north-west side of its first box and left through the south-east side
    of its last.

    >>> strands(Tiling("UDUD", [Tile(2, 1)]))
    {1: [], 2: [Tile(2, 1)]}
    """
    upper = tiling.upper
    starting = {(tile.x, tile.y): tile for tile in tiling.tiles}
    found: dict[int, list[Tile]] = {}
    for step in upper.positions("U"):
        found[step], box = [], (step, upper.heights[step] - 1)
        while tile := starting.get(box):
            found[step].append(tile)
            box = (tile.last + 1, tile.y + tile.rise - 1)
    return found


def hermite_history(tiling: Tiling, kind: str = "I") -> tuple[int, ...]:
    """The labels of a Hermite history, from left to right.

    Kind "I" gives each U of the upper path the number of Dyck tiles in its strand. Kind "III" is the
    mirror image, on the D's. Kind "II" gives each U of the lower path the art of the strand that ends there.

    >>> tiling = Tiling("UDUD", [Tile(2, 1)], "dyck")
    >>> [hermite_history(tiling, kind) for kind in ("I", "II", "III")]
    [(0, 1), (0, 1), (1, 0)]
    """
    if kind == "I":
        return tuple(sum(not tile.rise for tile in strand) for strand in strands(tiling).values())
    if kind not in ("II", "III"):
        raise InputError(f"unknown kind of Hermite history {kind!r}: the kinds are I, II and III")
    if tiling.type != "dyck":
        raise InputError(f"a history of kind {kind} needs a tiling of type dyck, not {tiling.type}")
    if kind == "III":
        return hermite_history(tiling.mirror())[::-1]
    arts = {s[-1].last + 1: sum(len(t.shape) // 2 + 1 for t in s) for s in strands(tiling).values() if s}
    return tuple(arts.get(step, 0) for step in tiling.lower.positions("U"))
