"""Exact polynomials in q and t."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from ballotproofs.errors import InputError

Row = tuple[int, ...]


def _trimmed(row: Sequence[int]) -> Row:
    end = len(row)
    while end and not row[end - 1]:
        end -= 1
    return tuple(row[:end])


def _add_rows(a: Row, b: Row) -> Row:
    if len(a) < len(b):
        a, b = b, a
    return tuple(map(int.__add__, a, b)) + a[len(b) :]


def _add_product(total: list[int], a: Row, b: Row) -> None:
    if len(a) - a.count(0) > len(b) - b.count(0):
        a, b = b, a
    total.extend([0] * (len(a) + len(b) - len(total)))
    for i, c in enumerate(a):
        if c:
            total[i : i + len(b)] = [x + c * y for x, y in zip(total[i:], b, strict=False)]


def monomial_text(i: int, j: int, latex: bool = False) -> str:
    """The monomial q^i t^j as text, empty for 1."""
    power = "{}^{{{}}}" if latex else "{}^{}"
    parts = [name if e == 1 else power.format(name, e) for name, e in (("q", i), ("t", j)) if e]
    return ("" if latex else "*").join(parts)


@dataclass(frozen=True, slots=True, init=False, repr=False, eq=False)
class Poly:
    """A polynomial in q and t with integer coefficients.

    Each argument lists coefficients from q⁰ up: the first those of t⁰, the next those of t¹.

    >>> Poly([1, 2], [0, 1]) * (1 + q)
    1 + 3*q + 2*q^2 + q*t + q^2*t
    """

    rows: tuple[Row, ...]

    def __init__(self, *rows: Iterable[int]) -> None:
        listed = [tuple(row) for row in rows]
        for row in listed:
            for c in row:
                if not isinstance(c, int):
                    raise InputError(f"coefficients are integers, and {c!r} is not one")
        object.__setattr__(self, "rows", Poly._of(listed).rows)

    @staticmethod
    def _of(rows: Iterable[Sequence[int]]) -> Poly:
        trimmed = [_trimmed(row) for row in rows]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        made = object.__new__(Poly)
        object.__setattr__(made, "rows", tuple(trimmed))
        return made

    @staticmethod
    def from_terms(terms: Iterable[Sequence[int]]) -> Poly:
        """Add up terms given as (power of q, power of t, coefficient)."""
        rows: list[list[int]] = []
        for i, j, c in terms:
            if i < 0 or j < 0:
                raise InputError(f"a polynomial has no negative power, such as {monomial_text(i, j)}")
            rows.extend([] for _ in range(j + 1 - len(rows)))
            rows[j].extend([0] * (i + 1 - len(rows[j])))
            rows[j][i] += c
        return Poly(*rows)

    @property
    def terms(self) -> list[tuple[int, int, int]]:
        """The terms as (power of q, power of t, coefficient), in ascending order."""
        return sorted(self._terms())

    def _terms(self) -> Iterator[tuple[int, int, int]]:
        return ((i, j, c) for j, row in enumerate(self.rows) for i, c in enumerate(row) if c)

    @property
    def coefficients(self) -> Row:
        """The coefficients from q⁰ up, with t set to 1."""
        return _trimmed([sum(column) for column in zip_longest(*self.rows, fillvalue=0)])

    @property
    def degree(self) -> int:
        """The degree in q; -1 for the zero polynomial."""
        return max(map(len, self.rows), default=0) - 1

    def expand(self) -> Poly:
        """The polynomial itself, so that a `Poly` can stand wherever a `QProduct` does."""
        return self

    def shift(self, i: int, j: int = 0) -> Poly:
        """Multiply by q^i t^j. A negative power must divide."""
        if i < 0 or j < 0:
            return Poly.from_terms((a + i, b + j, c) for a, b, c in self._terms())
        return Poly._of([()] * j + [(0,) * i + row for row in self.rows])

    def __call__(self, q: Any = 1, t: Any = 1) -> Any:
        """The value at numbers, polynomials or SymPy expressions."""
        total = 0
        for row in reversed(self.rows):
            value = 0
            for c in reversed(row):
                value = value * q + c
            total = total * t + value
        return total

    def __add__(self, other: Poly | int) -> Poly:
        if isinstance(other, int):
            other = Poly._of([(other,)])
        if not isinstance(other, Poly):
            return NotImplemented
        return Poly._of(_add_rows(a, b) for a, b in zip_longest(self.rows, other.rows, fillvalue=()))

    __radd__ = __add__

    def __neg__(self) -> Poly:
        return self * -1

    def __sub__(self, other: Poly | int) -> Poly:
        return self + -other

    def __rsub__(self, other: int) -> Poly:
        return -self + other

    def __mul__(self, other: Poly | int) -> Poly:
        if isinstance(other, int):
            return Poly._of([c * other for c in row] for row in self.rows)
        if not isinstance(other, Poly):
            return NotImplemented
        rows: list[list[int]] = [[] for _ in range(len(self.rows) + len(other.rows))]
        for i, a in enumerate(self.rows):
            for j, b in enumerate(other.rows):
                _add_product(rows[i + j], a, b)
        return Poly._of(rows)

    __rmul__ = __mul__

    def __pow__(self, n: int) -> Poly:
        if n < 0:
            raise InputError(f"a polynomial has no negative power, such as {n}")
        if n < 2:
            return self if n else Poly([1])
        half = self ** (n // 2)
        return half * half * self if n % 2 else half * half

    def __bool__(self) -> bool:
        return bool(self.rows)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int):
            other = Poly._of([(other,)])
        return self.rows == other.rows if isinstance(other, Poly) else NotImplemented

    def __hash__(self) -> int:
        # The value at 1: equal integers and products can hash alike without expanding.
        return hash(sum(map(sum, self.rows)))

    def _text(self, latex: bool) -> str:
        parts = []
        for i, j, c in self._terms():
            monomial = monomial_text(i, j, latex)
            number = "" if abs(c) == 1 and monomial else str(abs(c))
            glue = "*" if number and monomial and not latex else ""
            parts.append(f"{' - ' if c < 0 else ' + '}{number}{glue}{monomial}")
        text = "".join(parts) or " + 0"
        return text[3:] if text[1] == "+" else "-" + text[3:]

    def __repr__(self) -> str:
        return self._text(latex=False)

    def to_latex(self) -> str:
        """The polynomial in LaTeX, without dollar signs."""
        return self._text(latex=True)

    def to_sympy(self) -> Any:
        """The polynomial as a SymPy expression in the symbols q and t."""
        import sympy

        x, y = sympy.symbols("q t")
        return sympy.Add(*(c * x**i * y**j for i, j, c in self._terms()))


q = Poly([0, 1])
t = Poly([], [1])


def q_sum(exponents: Iterable[int | tuple[int, int]]) -> Poly:
    """Add q^e for each exponent e; a pair (i, j) adds q^i t^j.

    >>> q_sum([0, 2, 2, (1, 1)])
    1 + 2*q^2 + q*t
    """
    counts = Counter(exponents).items()
    return Poly.from_terms((e, 0, c) if isinstance(e, int) else (*e, c) for e, c in counts)
