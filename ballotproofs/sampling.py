"""Random tilings, and a numbering of the tilings above a path. Nothing here lists tilings or rounds."""

import operator
import re
from bisect import bisect_right
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from itertools import accumulate
from math import log10, prod
from random import Random
from typing import SupportsIndex

from ballotproofs import limits
from ballotproofs.api import generating_function
from ballotproofs.bijections.anchoring import add_anchors, remove_anchors
from ballotproofs.bijections.deciding import Decide, Option, decided_moves, option_of
from ballotproofs.bijections.growing import GrowingTiling
from ballotproofs.bijections.moves import grow, shrink
from ballotproofs.errors import InputError, LimitError
from ballotproofs.objects.paths import Path, PathLike
from ballotproofs.objects.stacks import pile_up
from ballotproofs.objects.tiles import Tiling, tiling_type

Weight = SupportsIndex | Fraction | float | str
# Given whole numbers, the index of one of them, with probability proportional to that number.
Choose = Callable[[list[int]], int]

_NUMBER = re.compile(r"[-+]?(?:[0-9]+/[0-9]+|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)")


def exact_weight(value: Weight, name: str) -> Fraction:
    """A positive weight as a fraction. A float stands for the decimal that it prints as."""
    if isinstance(value, Fraction):
        weight = value
    elif isinstance(value, int):
        weight = Fraction(value)
    else:
        try:
            text = str(value).strip()
            weight = Fraction(text if _NUMBER.fullmatch(text) else operator.index(value))  # type: ignore[arg-type]
        except (TypeError, ValueError, ZeroDivisionError) as error:
            raise InputError(
                f"{name} must be a positive number such as 2, 2/3 or 0.9, not {value!r}"
            ) from error
    if max(abs(weight.numerator), weight.denominator) >= 10**limits.WEIGHT_DIGITS:
        what = f"the numerator and the denominator of {name}"
        raise LimitError(f"{what} are limited to {limits.WEIGHT_DIGITS} digits; round it")
    if weight <= 0:
        raise InputError(f"{name} must be positive, not {weight}")
    return weight


def require_samplable(lower: PathLike) -> Path:
    """The path, if it is short enough."""
    lower = Path(lower)
    what = "the length for sampling or numbering tilings"
    limits.enforce(len(lower), limits.SAMPLING_LENGTH, what, "use a shorter path")
    return lower


def _padding(lower: Path, type: str) -> tuple[int, int]:
    """The U's before and the D's after that make a ballot path of even length; if not BI, a Dyck path."""
    before = -min(lower.heights)
    if type == "BI":
        return before + (before + len(lower)) % 2, 0
    return before, before + lower.heights[-1]


def _decided_tiling(lower: Path, type: str, decide: Decide) -> Tiling:
    """A tiling of type dyck or BI."""
    before, after = _padding(lower, type)
    grown = GrowingTiling()
    for move in reversed(decided_moves(Path("U" * before + lower + "D" * after), type == "dyck", decide)):
        grow(grown, move)
    return pile_up(lower, grown.stack(before), type)


def _counts(options: list[Option]) -> list[int]:
    """The weights of the options at q = 1."""
    return [prod(option.factors) for option in options]


def _weigher(q: Fraction) -> Callable[[list[Option]], list[int]]:
    """The weights of options at q = a/b, all times one power of b that makes them whole numbers."""
    if q == 1:
        return _counts
    a, b = q.as_integer_ratio()
    power = cache(pow)

    @cache
    def q_integer(n: int) -> int:
        return int((power(a, n) - power(b, n)) // (a - b))

    def weigh(options: list[Option]) -> list[int]:
        degrees = [option.power + sum(option.factors) - len(option.factors) for option in options]
        top = max(degrees)
        return [
            power(a, option.power) * power(b, top - degree) * prod(map(q_integer, option.factors))
            for option, degree in zip(options, degrees, strict=True)
        ]

    return weigh


def _chosen_tiling(lower: Path, type: str, q: Fraction, t: Fraction, choose: Choose) -> Tiling:
    """The tiling that `random_tiling` gives if `choose` makes its random choices."""
    weigh = _weigher(q)
    tiling = _decided_tiling(
        lower, "BI" if type == "BI" else "dyck", lambda options, _: choose(weigh(options))
    )
    if type != "BIII":
        return tiling
    odds = [q**i * t for i in range(lower.count("D"))]
    return add_anchors(tiling, [i for i, x in enumerate(odds) if choose([x.denominator, x.numerator])])


def sampler_law(lower: PathLike, type: str, q: Weight = 1, t: Weight = 1) -> dict[Tiling, Fraction]:
    """The exact probability that `random_tiling` gives each tiling, found by following all its choices.

    >>> [str(chance) for chance in sampler_law("UD", "BI", q=2).values()]
    ['1/3', '2/3']
    """
    arguments = require_samplable(lower), tiling_type(type), exact_weight(q, "q"), exact_weight(t, "t")
    law: dict[Tiling, Fraction] = {}
    pending: list[list[int]] = [[]]  # the first choices of the runs that are still to be made

    def run(given: list[int]) -> None:
        made: list[int] = []
        chances: list[Fraction] = []

        def choose(weights: list[int]) -> int:
            if len(made) < len(given):
                made.append(given[len(made)])
            else:
                first, *others = (place for place, weight in enumerate(weights) if weight)
                pending.extend([*made, place] for place in others)
                made.append(first)
            chances.append(Fraction(weights[made[-1]], sum(weights)))
            return made[-1]

        tiling = _chosen_tiling(*arguments, choose)
        law[tiling] = law.get(tiling, 0) + prod(chances, start=Fraction(1))

    while pending:
        run(pending.pop())
    return law


def _generator(seed: SupportsIndex | Random | None) -> Random:
    if isinstance(seed, Random):
        return seed
    try:
        return Random(None if seed is None else operator.index(seed))
    except TypeError as error:
        raise InputError(f"a seed is an integer, a random.Random or None, not {seed!r}") from error


def random_tiling(
    lower: PathLike,
    type: str = "BI",
    *,
    q: Weight = 1,
    t: Weight = 1,
    seed: SupportsIndex | Random | None = None,
) -> Tiling:
    """A tiling above any word, with probability exactly proportional to its weight at q and t.

    A weight is a positive integer, fraction or decimal, or text such as "2/3"; 0.9 means 9/10. Only type
    BIII depends on t. The same integer `seed` gives the same tiling. For a series of tilings that repeats,
    pass one `random.Random` to every call.

    >>> random_tiling("U^40 D^40", q="2/3", seed=1) == random_tiling("U^40 D^40", q="2/3", seed=1)
    True
    """
    lower, type, random = require_samplable(lower), tiling_type(type), _generator(seed)

    def choose(weights: list[int]) -> int:
        bounds = list(accumulate(weights))
        return bisect_right(bounds, random.randrange(bounds[-1]))

    return _chosen_tiling(lower, type, exact_weight(q, "q"), exact_weight(t, "t"), choose)


class _Range:
    """The indices of the tilings that agree with the decisions so far."""

    def __init__(self, size: int) -> None:
        self.start, self.size = 0, size

    def bounds(self, options: list[Option]) -> list[int]:
        """Where the part of each option starts, and where the last one ends."""
        sums = list(accumulate(_counts(options), initial=0))
        return [self.start + self.size * part // sums[-1] for part in sums]

    def narrow(self, bounds: list[int], place: int) -> int:
        self.start, self.size = bounds[place], bounds[place + 1] - bounds[place]
        return place


def _count(lower: Path, type: str) -> int:
    return int(generating_function(lower, type=type)())


def _short(number: int) -> str:
    if abs(number) < 10**30:
        return str(number)
    return f"about {'-' if number < 0 else ''}10^{round(log10(abs(number)))}"


def tiling_at(lower: PathLike, index: SupportsIndex, type: str = "BI") -> Tiling:
    """The tiling with this index, from 0 up to one less than the number of tilings above the word.

    Index 0 is the empty tiling. The order is not that of `tilings`.

    >>> [tiling_at("UDU", index).art for index in range(3)]
    [0, 1, 2]
    """
    lower, type = require_samplable(lower), tiling_type(type)
    try:
        wanted = operator.index(index)
    except TypeError as error:
        raise InputError(f"an index is an integer, not {index!r}") from error
    count = _count(lower, type)
    if not 0 <= wanted < count:
        raise InputError(
            f"the index {_short(wanted)} is out of range: "
            f"the tilings of type {type} above this path have the indices 0 to {_short(count - 1)}"
        )
    if type == "BIII":
        downs = lower.count("D")
        dyck_index, bits = divmod(wanted, 2**downs)
        return add_anchors(tiling_at(lower, dyck_index, "dyck"), [i for i in range(downs) if bits >> i & 1])
    indices = _Range(count)

    def decide(options: list[Option], _: int) -> int:
        bounds = indices.bounds(options)
        return indices.narrow(bounds, bisect_right(bounds, wanted) - 1)

    return _decided_tiling(lower, type, decide)


def rank_of(tiling: Tiling) -> int:
    """The index of a tiling among those of its type above its lower path: the inverse of `tiling_at`.

    >>> rank_of(tiling_at("UDUDUDUD", 100, "BIII"))
    100
    """
    if not isinstance(tiling, Tiling):
        raise InputError(f"rank_of takes a Tiling, not a value of type {type(tiling).__name__}")
    lower = require_samplable(tiling.lower)
    if tiling.type == "BIII":
        dyck, exponents = remove_anchors(tiling)
        return (rank_of(dyck) << lower.count("D")) + sum(1 << i for i in exponents)
    grown = GrowingTiling.of(tiling, *_padding(lower, tiling.type))
    padded = Path(grown.lower)
    moves = [shrink(grown) for _ in range(len(padded) // 2)]
    indices = _Range(_count(lower, tiling.type))

    def decide(options: list[Option], decided: int) -> int:
        return indices.narrow(indices.bounds(options), option_of(moves[decided], options))

    decided_moves(padded, tiling.type == "dyck", decide)
    return indices.start
