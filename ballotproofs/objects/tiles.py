"""Tiles, cover-inclusive tilings and their statistics (Sections 2 and 3.2)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from ballotproofs.conversion import as_instance, as_integer, as_tuple
from ballotproofs.errors import InputError
from ballotproofs.objects.paths import Path, PathLike, require_ballot

Box = tuple[int, int]
TYPES = ("dyck", "BI", "BIII")

# Many tilings share a few upper paths, regions and tiles, so each of these is worked out once.
path_through = lru_cache(maxsize=1 << 12)(Path.from_heights)


@lru_cache(maxsize=1 << 12)
def _centres(x: int, y: int, shape: str) -> tuple[Box, ...]:
    return tuple((x + i, y + h) for i, h in enumerate(Path(shape).heights))


@lru_cache(maxsize=1 << 8)
def _region(lower: Path, upper: Path) -> list[Box]:
    return boxes_between(lower, upper)


def tiling_type(name: str) -> str:
    """The name of a type of tiling as the package spells it, whatever its letter case."""
    if name in TYPES:
        return str(name)
    for known in TYPES:
        if isinstance(name, str) and name.lower() == known.lower():
            return known
    hint = ""
    if isinstance(name, str) and name and not name.strip("UD"):
        hint = f"; to give an upper path, write upper={str(name)!r}"
    raise InputError(f"unknown type {name!r}: the types are dyck, BI and BIII{hint}")


def require_region(lower: PathLike, upper: PathLike, type: str) -> tuple[Path, Path]:
    """The two paths, if they bound a region that tilings of this type can fill."""
    lower, upper = Path(lower), Path(upper)
    if len(lower) != len(upper):
        raise InputError(
            f"the upper path has length {len(upper)}, but the lower path has length {len(lower)}"
        )
    for x, (low, high) in enumerate(zip(lower.heights, upper.heights, strict=True)):
        if high < low:
            raise InputError(f"the upper path goes below the lower path at step {x}")
    if type == "dyck" and lower.heights[-1] != upper.heights[-1]:
        ends = f"{lower.heights[-1]} and {upper.heights[-1]}"
        raise InputError(f"for type dyck both paths end at the same point, but these end at heights {ends}")
    return lower, upper


def boxes_between(lower: PathLike, upper: PathLike) -> list[Box]:
    """The centres of the boxes between two paths, column by column from the bottom.

    >>> boxes_between("DU", "UU")
    [(1, 0), (2, 1)]
    """
    low, high = (path.heights for path in require_region(lower, upper, "BI"))
    return [(x, y) for x in range(len(low)) for y in range(low[x] + 1, high[x], 2)]


@dataclass(frozen=True, slots=True, repr=False)
class Tile:
    """A ribbon of boxes: the first has its centre at (x, y), and the centres follow the ballot path `shape`.

    >>> Tile(2, 1, "UD").boxes
    ((2, 1), (3, 2), (4, 1))
    """

    x: int
    y: int
    shape: str = ""

    def __post_init__(self) -> None:
        if type(self.x) is not int or type(self.y) is not int:
            object.__setattr__(self, "x", as_integer(self.x, "the column of a tile"))
            object.__setattr__(self, "y", as_integer(self.y, "the height of a tile"))
        is_single = isinstance(self.shape, str) and not self.shape
        object.__setattr__(self, "shape", _SINGLE if is_single else require_ballot(self.shape))

    def __repr__(self) -> str:
        return f"Tile({self.x}, {self.y}, {str(self.shape)!r})" if self.shape else f"Tile({self.x}, {self.y})"

    @property
    def boxes(self) -> tuple[Box, ...]:
        """The centres of its boxes, from left to right.

        >>> Tile(1, 0, "U").boxes
        ((1, 0), (2, 1))
        """
        return _centres(self.x, self.y, self.shape)

    @property
    def last(self) -> int:
        """The column of its last box.

        >>> Tile(2, 1, "UD").last
        4
        """
        return self.x + len(self.shape)

    @property
    def rise(self) -> int:
        """How much higher its last box is than its first: 0 for a Dyck tile.

        >>> Tile(2, 1, "UD").rise, Tile(2, 1, "UDU").rise
        (0, 1)
        """
        return len(self.shape) - 2 * self.shape.count("D")

    def moved(self, dx: int, dy: int) -> Tile:
        """The same tile, translated.

        >>> Tile(2, 1, "UD").moved(0, 2)
        Tile(2, 3, 'UD')
        """
        dx, dy = as_integer(dx, "the move dx"), as_integer(dy, "the move dy")
        return Tile(self.x + dx, self.y + dy, self.shape)

    def weight(self, type: str, length: int) -> tuple[int, int]:
        """Its powers of q and t in a tiling of this type, over a path of this length.

        >>> Tile(2, 1, "UD").weight("BI", 4), Tile(2, 1, "UD").weight("BIII", 4)
        ((2, 0), (1, 1))
        """
        return self._weight(tiling_type(type), as_integer(length, "the length of the path"))

    def _weight(self, type: str, length: int) -> tuple[int, int]:
        if type == "BIII":
            area, anchored = 2 * self.shape.count("D") + 1, self.last == length
            return ((area - 1) // 2, 1) if anchored else ((area + 1) // 2, 0)
        area, tiles = len(self.shape) + 1, 0 if self.rise else 1
        return (area + tiles) // 2, 0


_SINGLE = Path()


def rule_broken(tiles: Sequence[Tile], lower: Path, type: str) -> str | None:
    """The first rule of Sections 2 and 3.2 that these disjoint tiles break, if any."""
    owner = {box: tile for tile in tiles for box in tile.boxes}
    for tile in tiles:
        if not tile.shape:  # a single box may rest on anything
            continue
        if len({id(owner.get((x, y - 2))) for x, y in tile.boxes}) > 1:
            return f"{tile}, lowered by one box, lies neither in one tile nor below the lower path"
        if tile.rise and (type == "dyck" or tile.last != len(lower)):
            return f"{tile} rises, which only a tile of type BI or BIII that ends in the last column may"
    if type == "BI":
        for (steps, rise), count in Counter((len(t.shape), t.rise) for t in tiles if t.rise).items():
            if rise % 2 == 0 or count % 2:
                return f"type BI does not allow exactly {count} tile(s) of {steps + 1} boxes and rise {rise}"
    return None


@dataclass(frozen=True, slots=True, init=False, repr=False)
class Tiling:
    """A cover-inclusive tiling of type "dyck", "BI" or "BIII" above a lower path.

    The tiles determine the upper path. `weight` is the pair of the powers of q and t.

    >>> tiling = Tiling("UDUD", [Tile(2, 1)], "dyck")
    >>> tiling.upper, tiling.art
    (Path('UUDD'), 1)
    """

    lower: Path
    tiles: tuple[Tile, ...]
    type: str
    weight: tuple[int, int] = field(compare=False)

    def __init__(self, lower: PathLike, tiles: Iterable[Tile] = (), type: str = "BI") -> None:
        lower, type = Path(lower), tiling_type(type)
        tiles = [as_instance(Tile, tile, "a tile") for tile in as_tuple(tiles, "the tiles", ordered=False)]
        ordered = arrange_unchecked(self, lower, tiles, type).tiles
        boxes = sorted([box for tile in ordered for box in tile.boxes])
        try:
            upper = self.upper
            filled = boxes == _region(lower, upper)
        except InputError:
            filled = False
        if not filled:
            raise InputError(
                f"the tiles do not fill, once over, a region between {lower} and a path above it"
            )
        if type == "dyck":
            require_region(lower, upper, type)
        if cause := rule_broken(ordered, lower, type):
            raise InputError(cause)

    def __repr__(self) -> str:
        return f"Tiling({str(self.lower)!r}, {list(self.tiles)}, {self.type!r})"

    @property
    def upper(self) -> Path:
        """The path that runs along the top of the tiles.

        >>> Tiling("DUDU", [Tile(1, 0, "UD")]).upper
        Path('UUDD')
        """
        heights = list(self.lower.heights)
        for tile in self.tiles:
            for x in range(tile.x, tile.x + len(tile.shape) + 1):
                if 0 <= x < len(heights):
                    heights[x] += 2
        return path_through(tuple(heights))

    @property
    def art(self) -> int:
        """The power of q in the weight: (area + tiles)/2, adjusted in the last column for type BIII.

        >>> Tiling("DUDU", [Tile(1, 0, "UD")]).art
        2
        """
        return self.weight[0]

    @property
    def area(self) -> int:
        """The number of boxes.

        >>> Tiling("DUDU", [Tile(1, 0, "UD")]).area
        3
        """
        return sum(len(tile.shape) + 1 for tile in self.tiles)

    @property
    def tile_count(self) -> int:
        """The statistic `tiles`: the number of tiles, not counting the rising ones of type BI.

        >>> Tiling("DUDU", [Tile(1, 0, "UD")]).tile_count
        1
        """
        return sum(self.type == "BIII" or not tile.rise for tile in self.tiles)

    def mirror(self) -> Tiling:
        """The left-right mirror image of a Dyck tiling.

        >>> Tiling("DUU", [Tile(1, 0)], "dyck").mirror()
        Tiling('DDU', [Tile(2, -1)], 'dyck')
        """
        if self.type != "dyck":
            raise InputError(f"only a tiling of type dyck has a mirror image, and this has type {self.type}")
        n, end = len(self.lower), self.lower.heights[-1]
        tiles = [Tile(n - tile.last, tile.y - end, Path(tile.shape).mirror()) for tile in self.tiles]
        return Tiling(self.lower.mirror(), tiles, "dyck")


def arrange_unchecked(tiling: Tiling, lower: Path, tiles: Iterable[Tile], type: str) -> Tiling:
    """Give a new tiling these tiles, by last column and from the top, and weigh it. Nothing is validated."""
    ordered = tuple(sorted(tiles, key=lambda tile: (tile.last, -tile.y - tile.rise)))
    q_power = t_power = 0
    for tile in ordered:
        i, j = tile._weight(type, len(lower))
        q_power, t_power = q_power + i, t_power + j
    return fill_unchecked(tiling, lower, ordered, type, (q_power, t_power))


# Listing spends much of its time here, and the slots' own setters are quicker than object.__setattr__.
_set_lower, _set_tiles, _set_type, _set_weight = (
    vars(Tiling)[name].__set__ for name in ("lower", "tiles", "type", "weight")
)


def fill_unchecked(
    tiling: Tiling, lower: Path, tiles: tuple[Tile, ...], type: str, weight: tuple[int, int]
) -> Tiling:
    """Set the fields of a new tiling without validating them."""
    _set_lower(tiling, lower)
    _set_tiles(tiling, tiles)
    _set_type(tiling, type)
    _set_weight(tiling, weight)
    return tiling
