"""Summing the weights of the tilings of one region, from the definitions but without listing them.

The region fixes how many tiles meet each column. A tiling is then known by how many tiles cross each
chord of the lower path, and by where its rising tiles start.
"""

from collections import defaultdict
from functools import cache

from ballotproofs import limits
from ballotproofs.algebra.polynomials import Poly
from ballotproofs.objects.paths import Path


def count_between(lower: Path, upper: Path, type: str, by_tiles: bool = False) -> Poly:
    """The total weight of the tilings of a region, or with `by_tiles` the sum of q^tiles."""
    what = "the length for counting"
    limits.enforce(len(lower.lstrip("U")), limits.COUNTING_LENGTH, what, "use a shorter region")
    h, n = lower.heights, len(lower)
    depth = [(a - b) // 2 for a, b in zip(upper.heights, h, strict=True)]
    start = n - len(lower.lstrip("U"))
    closes = {up: down for up, down, _ in lower.chords}

    @cache
    def crossed_by(up: int, s: int) -> Poly:
        """The weight paid from step `up` until just before its D's column, if s tiles cross this chord."""
        total = Poly([1]).shift(depth[up] - s + (0 if by_tiles else s))
        x = up + 1
        while x < closes[up]:
            end = closes[x]
            options = range(s, min(depth[x - 1 : end + 1]) + 1)
            total *= sum((crossed_by(x, r).shift(depth[end] - r) for r in options), Poly())
            x = end + 1
        return total

    def rising_costs(x: int, rising: int) -> dict[int, int]:
        """How many more tiles may start rising in column x, and what they pay beyond their start."""
        rise = h[n] - h[x]
        if type == "dyck" or not rise or min(h[x:]) < h[x] or (type == "BI" and rise % 2 == 0):
            return {0: 0}
        each = 0 if type == "BIII" else -1 if by_tiles else (rise - 1) // 2
        return {more: more * each for more in range(0, min(depth[x:]) - rising + 1, 2 if type == "BI" else 1)}

    weights, x = {0: Poly([1])}, start
    while x < n:
        end = closes.get(x + 1, x + 1)
        after: dict[int, Poly] = defaultdict(Poly)
        for rising, weight in weights.items():
            most = min(depth[x : end + 1]) if end > x + 1 else rising
            for s in range(rising, most + 1):
                paid = weight * crossed_by(x + 1, s) if end > x + 1 else weight
                for more, cost in (rising_costs(end, rising) if s == rising else {0: 0}).items():
                    after[rising + more] += paid.shift(depth[end] - s + cost)
        weights, x = after, end
    total = sum(weights.values(), Poly())
    return total.shift(-depth[n], depth[n]) if type == "BIII" else total
