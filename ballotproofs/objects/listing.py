"""Listing tilings lazily, column by column, as stacks of intervals over the lower path.

Every tile copies the lower path over an interval of columns, so the tiles that meet one column are known
by their first columns. The search never enters a dead end, and its memory is bounded by the path's length.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ballotproofs import limits
from ballotproofs.errors import InputError
from ballotproofs.objects.paths import Path, PathLike, paths_between, require_ballot, zigzag
from ballotproofs.objects.tiles import Tile, Tiling, fill_unchecked, require_region, tiling_type

# How many of the column's tiles, from the bottom, are rising tiles; and the first column of each other one.
State = tuple[int, tuple[int, ...]]


class Move(NamedTuple):
    """The next column, the tiles that end before it, those that start rising in it, and their weight."""

    after: State
    ended: tuple[Tile, ...]
    risen: tuple[Tile, ...]
    q_power: int
    t_power: int


@lru_cache(maxsize=1 << 12)
def _weighed(x: int, y: int, shape: str, type: str, length: int) -> tuple[Tile, int, int]:
    tile = Tile(x, y, shape)
    return tile, *tile.weight(type, length)


class _Search:
    def __init__(self, lower: Path, type: str, upper: Path | None) -> None:
        self.lower, self.type, self.exact = lower, type, upper is not None
        h, n = lower.heights, len(lower)
        if upper is not None:
            self.room = [(a - b) // 2 for a, b in zip(upper.heights, h, strict=True)]
        else:
            self.room = [lower.count("U", x) if type == "dyck" else n for x in range(n + 1)]
        self.room_to_end = list(accumulate(reversed(self.room), min))[::-1]
        self.room_across = {up: min(self.room[up : down + 1]) for up, down, _ in lower.chords}
        lowest = list(accumulate(reversed(h), min))[::-1]
        self.may_rise = [
            type != "dyck" and h[x] == lowest[x] < h[n] and (type == "BIII" or (h[n] - h[x]) % 2 == 1)
            for x in range(n + 1)
        ]
        self.known: dict[tuple[int, State], tuple[Move, ...]] = {}

    def _tile(self, first: int, last: int, level: int) -> tuple[Tile, int, int]:
        lower = self.lower
        return _weighed(first, lower.heights[first] + 2 * level + 1, lower[first:last], self.type, len(lower))

    def _move(self, x: int, before: State, kept: int, new: int, rise: int) -> Move:
        rising, starts = before
        n = len(self.lower)
        after = starts[:kept] + (x,) * (new - rise)
        if kept == len(starts) and x < n and not rise:
            return Move((rising, after), (), (), 0, 0)
        found = [self._tile(starts[i], x - 1, rising + i) for i in range(len(starts) - 1, kept - 1, -1)]
        if x == n:
            found += [self._tile(after[i], n, rising + i) for i in reversed(range(len(after)))]
        ended = len(found)
        if rise:
            found += [self._tile(x, n, rising + i) for i in reversed(range(rise))]
        tiles: tuple[Tile, ...] = ()
        q_power = t_power = 0
        for tile, i, j in found:
            tiles, q_power, t_power = (*tiles, tile), q_power + i, t_power + j
        return Move((rising + rise, after), tiles[:ended], tiles[ended:], q_power, t_power)

    def _moves(self, x: int, state: State) -> tuple[Move, ...]:
        """All ways to go from column x - 1 to column x."""
        rising, starts = state
        h = self.lower.heights
        depth = rising + len(starts)
        unfinished = len([start for start in starts if h[start] < h[x - 1]])
        up = self.lower[x - 1] == "U"
        most = max(unfinished, self.room_across[x] - rising) if x in self.room_across else unfinished
        found = []
        for after in (depth - 1, depth) if up else (depth, depth + 1):
            if after > self.room[x] or (self.exact and after < self.room[x]):
                continue
            for kept in range(unfinished, min(most, len(starts), after - rising) + 1):
                new = after - rising - kept
                can = min(new, self.room_to_end[x] - rising) if self.may_rise[x] and not kept else 0
                step = 2 if self.type == "BI" else 1
                for rise in range(0, can + 1, step):
                    found.append(self._move(x, state, kept, new, rise))
        return tuple(reversed(found))

    def run(self) -> Iterator[Tiling]:
        lower, type, n, known, new = self.lower, self.type, len(self.lower), self.known, object.__new__
        if not n:
            yield Tiling(lower, (), type)
            return
        pending: list[tuple[int, State, tuple[Tile, ...], tuple[Tile, ...], int, int]]
        pending = [(1, (0, ()), (), (), 0, 0)]
        while pending:
            x, state, done, rising, i, j = pending.pop()
            if (moves := known.get((x, state))) is None:
                if len(known) >= 1024:
                    known.clear()
                moves = known[x, state] = self._moves(x, state)
            if x == n:
                for move in reversed(moves):
                    weight = (i + move.q_power, j + move.t_power)
                    yield fill_unchecked(new(Tiling), lower, done + move.ended + rising, type, weight)
            else:
                for after, ended, risen, a, b in moves:
                    pending.append((x + 1, after, done + ended, risen + rising, i + a, j + b))


def tilings(lower: PathLike, type: str = "BI", upper: PathLike | None = None) -> Iterator[Tiling]:
    """The cover-inclusive tilings above `lower`, one at a time; with `upper`, those of one region.

    >>> [tiling.art for tiling in tilings("UDUD", "dyck")]
    [0, 1]
    """
    lower, type = Path(lower), tiling_type(type)
    limits.enforce(len(lower), limits.LISTING_LENGTH, "the length for listing", "use `poly` to count instead")
    return _Search(lower, type, None if upper is None else require_region(lower, upper, type)[1]).run()


def lower_paths(upper: PathLike, type: str) -> Iterator[Path]:
    """The ballot paths that may lie below `upper` in a tiling of type dyck or BI (Section 6)."""
    upper = require_ballot(upper)
    if type == "BIII":
        raise InputError("an upper path alone needs type dyck or BI; for type BIII give a lower path too")
    downs = upper.count("D")
    lowest = "UD" * downs + "U" * upper.heights[-1] if type == "dyck" else zigzag(len(upper))
    return paths_between(lowest, upper)


def tilings_below(upper: PathLike, type: str = "BI") -> Iterator[Tiling]:
    """The tilings with this upper path whose lower path is a ballot path (Theorem 2.3, Section 6).

    >>> [tiling.tile_count for tiling in tilings_below("UUU")]
    [0, 1, 2]
    """
    upper, type = Path(upper), tiling_type(type)
    return (tiling for lower in lower_paths(upper, type) for tiling in tilings(lower, type, upper))


class NumberedRegion:
    """The tilings of one region in the order of `tilings`, each found from its index without listing.

    >>> region = NumberedRegion("DUDU", "UUDD", "dyck")
    >>> [region.at(index) for index in range(region.count)] == list(tilings("DUDU", "dyck", "UUDD"))
    True
    """

    def __init__(self, lower: PathLike, upper: PathLike, type: str = "BI") -> None:
        self.type = tiling_type(type)
        self.lower, upper = require_region(lower, upper, self.type)
        limits.enforce(len(self.lower), limits.EXPLORER_LENGTH, "the length for numbering", "shorten it")
        self._search = _Search(self.lower, self.type, upper)
        self._counts: dict[tuple[int, int, int, tuple[int, ...]], int] = {}
        self.count = self._ways(1, (0, ()))

    def _ways(self, x: int, state: State) -> int:
        """The ways to go on from column x - 1. Of a tile's start, only its height can matter."""
        if x > len(self.lower):
            return 1
        h = self.lower.heights
        key = (x, state[0], len(state[1]), tuple(h[start] for start in state[1]))
        if key not in self._counts:
            what = "the number of kinds of column in a region"
            limits.enforce(len(self._counts), limits.NUMBERED_COLUMNS, what, "use a thinner region")
            self._counts[key] = sum(self._ways(x + 1, move.after) for move in self._search._moves(x, state))
        return self._counts[key]

    def at(self, index: int) -> Tiling:
        """The tiling with this index, from 0 up."""
        if not 0 <= index < self.count:
            raise InputError(f"the tilings of this region have the indices 0 to {self.count - 1}")
        state: State = (0, ())
        tiles: list[Tile] = []
        for x in range(1, len(self.lower) + 1):
            for move in reversed(self._search._moves(x, state)):
                if index < (ways := self._ways(x + 1, move.after)):
                    break
                index -= ways
            state = move.after
            tiles += move.ended + move.risen
        return Tiling(self.lower, tiles, self.type)
