"""Expanding products of q-integers, one pass over the coefficients for each factor."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import accumulate
from math import isqrt
from operator import sub


@lru_cache(maxsize=1 << 14)
def divisors(n: int) -> tuple[int, ...]:
    """The divisors of n, in ascending order."""
    small = [d for d in range(1, isqrt(n) + 1) if n % d == 0]
    return tuple(sorted({*small, *(n // d for d in small)}))


def cyclotomic_exponents(powers: Iterable[tuple[int, int]]) -> dict[int, int]:
    """Write ∏[n]^e as ∏Φ_d^e, since [n] is the product of Φ_d over the divisors d > 1 of n."""
    exponents: Counter[int] = Counter()
    for n, e in powers:
        for d in divisors(n)[1:]:
            exponents[d] += e
    return {d: e for d, e in sorted(exponents.items()) if e}


def q_integer_powers(exponents: Mapping[int, int]) -> dict[int, int]:
    """Undo `cyclotomic_exponents`."""
    rest = Counter(exponents)
    powers = {}
    for n in sorted({d for m in exponents for d in divisors(m)[1:]}, reverse=True):
        if e := rest[n]:
            powers[n] = e
            rest.subtract(dict.fromkeys(divisors(n), e))
    return powers


def _times(series: list[int], n: int) -> None:
    """Multiply by 1 - q^n, keeping the length."""
    series[n:] = map(sub, series[n:], series[: max(len(series) - n, 0)])


def _over(series: list[int], n: int) -> None:
    """Divide by 1 - q^n, keeping the length."""
    for start in range(min(n, len(series) - n)):
        series[start::n] = accumulate(series[start::n])


def expand_powers(powers: Mapping[int, int]) -> list[int]:
    """The coefficients of ∏[n]^e, which must be a polynomial.

    It is palindromic, so the first half of the power series of ∏(1 - q^n)^e / (1 - q)^Σe is enough.
    """
    degree = sum((n - 1) * e for n, e in powers.items())
    half = degree // 2 + 1
    factors = sorted({**powers, 1: -sum(powers.values())}.items())
    series = [1]
    for n, e in factors:
        for _ in range(e):
            series.extend([0] * min(n, half - len(series)))
            _times(series, n)
    series.extend([0] * (half - len(series)))
    for n, e in reversed(factors):
        for _ in range(-e):
            _over(series, n)
    return series + series[: degree + 1 - half][::-1]
