"""Products and quotients of q-integers, kept in factored form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import prod
from typing import Any

from ballotproofs import limits
from ballotproofs.algebra.polynomials import Poly, monomial_text
from ballotproofs.algebra.series import cyclotomic_exponents, expand_powers, q_integer_powers
from ballotproofs.errors import InputError

Powers = tuple[tuple[int, int], ...]


def _natural(values: Iterable[int], what: str) -> list[int]:
    listed = list(values)
    for n in listed:
        if not isinstance(n, int) or n < 0:
            raise InputError(f"{what} needs a whole number from 0 up, not {n!r}")
    return listed


@dataclass(frozen=True, slots=True, init=False, repr=False, eq=False)
class QProduct:
    """A quotient of q-integers [n] = 1 + q + … + q^(n-1), times factors 1 + q^i t.

    `top` and `bottom` list the n above and below the line, `t_factors` the i. The [n] with n > 1 are
    multiplicatively independent, so two products are equal exactly when they have the same powers of
    each [n], or equally the same cyclotomic exponents. Comparing two products expands neither.

    >>> QProduct([2, 4, 6], [1, 2, 2])
    [4][6]/[2]
    >>> QProduct([4], [2]).expand()
    1 + q^2
    """

    powers: Powers
    t_factors: tuple[int, ...]

    def __init__(self, top: Iterable[int] = (), bottom: Iterable[int] = (), t_factors: Iterable[int] = ()):
        powers = Counter(_natural(top, "a q-integer"))
        below = _natural(bottom, "a q-integer")
        if 0 in below:
            raise ZeroDivisionError("division by [0], which is the zero polynomial")
        powers.subtract(below)
        factors = sorted(_natural(t_factors, "a factor 1 + q^i t"))
        if powers[0]:
            powers, factors = Counter([0]), []
        object.__setattr__(self, "powers", tuple(sorted((n, e) for n, e in powers.items() if e and n != 1)))
        object.__setattr__(self, "t_factors", tuple(factors))

    def _sides(self) -> tuple[list[int], list[int]]:
        top = [n for n, e in self.powers for _ in range(e)]
        return top, [n for n, e in self.powers for _ in range(-e)]

    def cyclotomic_exponents(self) -> dict[int, int]:
        """The power of each cyclotomic polynomial Φ_d in the product, apart from the factors with t."""
        if not self:
            raise InputError("zero is not a product of cyclotomic polynomials")
        return cyclotomic_exponents(self.powers)

    def is_polynomial(self) -> bool:
        """Whether the denominator divides the numerator."""
        return not self or all(e > 0 for e in self.cyclotomic_exponents().values())

    def expand(self) -> Poly:
        """Multiply out. Raises `InputError` unless the quotient is a polynomial."""
        if not self:
            return Poly()
        degree = sum((n - 1) * e for n, e in self.powers) + sum(self.t_factors)
        size = (degree + 1) * (len(self.t_factors) + 1)
        what = "the number of coefficients of an expanded polynomial"
        limits.enforce(size, limits.EXPANSION_TERMS, what, "use the factored form (--format text or latex)")
        return _expand_small(self) if size < 2000 else _expand(self)

    def __call__(self, q: Any = 1, t: Any = 1) -> Any:
        """The value of the reduced quotient: never 0/0, even at a root of unity."""
        if not self:
            return 0
        extra = prod(1 + q**i * t for i in self.t_factors)
        if isinstance(q, int | Fraction):
            value = self._at_rational(Fraction(q))
            return (value.numerator if value.denominator == 1 else value) * extra
        top, bottom = extra, 1
        for d, e in self.cyclotomic_exponents().items():
            factor = Poly(expand_powers(q_integer_powers({d: 1})))(q) ** abs(e)
            top, bottom = (top * factor, bottom) if e > 0 else (top, bottom * factor)
        return top if bottom == 1 else top / bottom

    def _at_rational(self, x: Fraction) -> Fraction:
        if x == 1:
            return prod((Fraction(n) ** e for n, e in self.powers), start=Fraction(1))
        if x == -1:  # [n] is 1 for odd n, and n/2 times the vanishing factor 1 + q for even n
            even = [(n, e) for n, e in self.powers if n % 2 == 0]
            zeros = Fraction(0) ** sum(e for _, e in even)
            return prod((Fraction(n, 2) ** e for n, e in even), start=zeros)
        return prod((((1 - x**n) / (1 - x)) ** e for n, e in self.powers), start=Fraction(1))

    def __mul__(self, other: QProduct | Poly | int) -> Any:
        if isinstance(other, QProduct):
            (a, b), (c, d) = self._sides(), other._sides()
            return QProduct(a + c, b + d, self.t_factors + other.t_factors)
        if isinstance(other, int) and other == 1:
            return self
        return self.expand() * other if isinstance(other, Poly | int) else NotImplemented

    __rmul__ = __mul__

    def __truediv__(self, other: QProduct) -> QProduct:
        if not isinstance(other, QProduct):
            return NotImplemented
        if self and Counter(other.t_factors) - Counter(self.t_factors):
            raise InputError(f"{other} has a factor with t that {self} lacks")
        (a, b), (c, d) = self._sides(), other._sides()
        return QProduct(a + d, b + c, (Counter(self.t_factors) - Counter(other.t_factors)).elements())

    def __pow__(self, n: int) -> QProduct:
        if n < 0:
            return QProduct() / self**-n
        top, bottom = self._sides()
        return QProduct(top * n, bottom * n, self.t_factors * n)

    def __add__(self, other: QProduct | Poly | int) -> Poly:
        return self.expand() + (other.expand() if isinstance(other, QProduct) else other)

    __radd__ = __add__

    def __neg__(self) -> Poly:
        return -self.expand()

    def __sub__(self, other: QProduct | Poly | int) -> Poly:
        return self + -other

    def __rsub__(self, other: Poly | int) -> Poly:
        return -self + other

    def __bool__(self) -> bool:
        return self.powers != ((0, 1),)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, QProduct):
            return (self.powers, self.t_factors) == (other.powers, other.t_factors)
        if not isinstance(other, Poly | int):
            return NotImplemented
        degree = sum((n - 1) * e for n, e in self.powers) + sum(self.t_factors)
        if degree != (Poly() + other).degree:
            return False
        return self.is_polynomial() and self.expand() == other

    def __hash__(self) -> int:
        top, bottom = self._sides()
        return hash((prod(top) << len(self.t_factors)) // prod(bottom))

    def _text(self, latex: bool) -> str:
        if not self:
            return "0"
        power = "[{}]^{{{}}}" if latex else "[{}]^{}"
        top, bottom = (
            [f"[{n}]" if abs(e) == 1 else power.format(n, abs(e)) for n, e in self.powers if e * sign > 0]
            for sign in (1, -1)
        )
        above = "".join(top + [f"(1 + {monomial_text(i, 1, latex)})" for i in self.t_factors]) or "1"
        below = "".join(bottom)
        if not bottom:
            return above
        if latex:
            return rf"\frac{{{above}}}{{{below}}}"
        return f"{above}/{below}" if len(bottom) == 1 else f"{above}/({below})"

    def __repr__(self) -> str:
        return self._text(latex=False)

    def to_latex(self) -> str:
        """The factored form in LaTeX, without dollar signs."""
        return self._text(latex=True)

    def to_sympy(self) -> Any:
        """The product as a SymPy expression in q and t, with the cyclotomic factors cancelled."""
        import sympy

        return sympy.sympify(self(*sympy.symbols("q t"))).replace(lambda part: part.is_Add, sympy.expand)


def _expand(product: QProduct) -> Poly:
    if not product.is_polynomial():
        raise InputError(f"{product} is not a polynomial, so it has no expansion")
    result = Poly._of([expand_powers(dict(product.powers))])
    for i in product.t_factors:
        result += result.shift(i, 1)
    return result


_expand_small = lru_cache(maxsize=4096)(_expand)
