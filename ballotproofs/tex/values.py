"""Exact arithmetic on the values of a display.

Integers, fractions, polynomials, products of q-numbers and their quotients mix freely. Where a SymPy
expression enters, all becomes SymPy. Any other type that can be negated and multiplied brings its own
arithmetic. Words multiply by being joined.
"""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any, TypeGuard

from ballotproofs.algebra.polynomials import Poly
from ballotproofs.algebra.products import QProduct
from ballotproofs.algebra.qnumbers import q_product
from ballotproofs.algebra.ratios import Ratio
from ballotproofs.errors import InputError

RATIONAL = (int, Fraction)
_OURS = (int, Fraction, Poly, QProduct, Ratio)
_PLAIN = (int, Poly)
_operands: ContextVar[list[Any] | None] = ContextVar("operands", default=None)


@contextmanager
def symbolic_operands() -> Iterator[list[Any]]:
    """Collect what symbolic arithmetic works on. SymPy cancels [n]/[n] at once, and forgets that n ≠ 0."""
    found: list[Any] = []
    token = _operands.set(found)
    try:
        yield found
    finally:
        _operands.reset(token)


def _noted(value: Any) -> Any:
    if (found := _operands.get()) is not None and is_symbolic(value):
        found.append(value)
    return value


def is_symbolic(value: object) -> bool:
    """Whether this is a SymPy expression. It does not import SymPy."""
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, sympy.Basic)


def is_iterator(value: object) -> TypeGuard[Iterator[Any]]:
    """The test against the abstract class is slow, and is asked of nearly every value."""
    return hasattr(value, "__next__") and isinstance(value, Iterator)


def is_number(value: object) -> bool:
    """Whether arithmetic applies to this."""
    if type(value) in _OURS:
        return True
    if type(value) is tuple:
        return False
    if isinstance(value, float | complex):
        raise InputError(f"the float {value} is not exact")
    return isinstance(value, _OURS) or (hasattr(value, "__neg__") and hasattr(value, "__mul__"))


def to_sympy(value: Any) -> Any:
    """A value as a SymPy expression, with its q-integers kept."""
    import sympy

    from ballotproofs.algebra.symbolic import Q

    if isinstance(value, QProduct) and value and not value.t_factors:
        return sympy.Mul(*(Q(n) ** exponent for n, exponent in value.powers))
    return value.to_sympy() if hasattr(value, "to_sympy") else sympy.sympify(value, strict=True)


def whole(value: Any, what: str) -> int:
    """The value, which must be an integer."""
    if isinstance(value, int) or (is_symbolic(value) and value.is_Integer):
        return int(value)
    raise InputError(f"{what} must be an integer, and is {value}")


def expanded(value: Any) -> Any:
    """A product of q-numbers as a polynomial, or else as a quotient; any other value as it is."""
    if isinstance(value, QProduct):
        return value.expand() if value.is_polynomial() else Ratio.of(value)
    return value


def _alike(a: Any, b: Any, verb: str) -> tuple[Any, Any]:
    """Two values in a ring that holds both."""
    if not (is_number(a) and is_number(b)):
        raise InputError(f"cannot {verb} {a!r} and {b!r}")
    if is_symbolic(a) or is_symbolic(b):
        return _noted(to_sympy(a)), _noted(to_sympy(b))
    if isinstance(a, RATIONAL) and isinstance(b, RATIONAL):
        return a, b
    a, b = expanded(a), expanded(b)
    if (
        isinstance(a, _OURS)
        and isinstance(b, _OURS)
        and not (isinstance(a, _PLAIN) and isinstance(b, _PLAIN))
    ):
        return Ratio.of(a), Ratio.of(b)
    return a, b


def _simplest(value: Any) -> Any:
    if isinstance(value, Fraction) and value.denominator == 1:
        return value.numerator
    return value.simplified() if isinstance(value, Ratio) else value


def add(a: Any, b: Any) -> Any:
    """a + b."""
    if type(a) in _PLAIN and type(b) in _PLAIN:
        return a + b
    a, b = _alike(a, b, "add")
    return _simplest(a + b)


def negate(a: Any) -> Any:
    """-a."""
    if not is_number(a):
        raise InputError(f"cannot negate {a!r}")
    return -expanded(a)


def multiply(a: Any, b: Any) -> Any:
    """a times b; for words, a followed by b."""
    if (type(a) in _PLAIN and type(b) in _PLAIN) or (type(a) is QProduct and type(b) is QProduct):
        return a * b
    if isinstance(a, str) and isinstance(b, str):
        return a + b
    a, b = _alike(a, b, "multiply")
    return _simplest(a * b)


def divide(a: Any, b: Any) -> Any:
    """a / b."""
    if (
        isinstance(b, QProduct)
        and not b.t_factors
        and (isinstance(a, QProduct) or (type(a) is int and a == 1))
    ):
        return (a if isinstance(a, QProduct) else QProduct()) / b
    a, b = _alike(a, b, "divide")
    if isinstance(a, RATIONAL) and isinstance(b, RATIONAL):
        return _simplest(Fraction(a, b))
    if isinstance(a, _OURS) and isinstance(b, _OURS):
        return _simplest(Ratio.of(a) / Ratio.of(b))
    if is_symbolic(b):
        _noted(1 / b)
    return a / b


@lru_cache(maxsize=1 << 12)
def _power(rows: tuple[tuple[int, ...], ...], n: int) -> Poly:
    return Poly(*rows) ** n


def power(a: Any, n: Any) -> Any:
    """a to an integer power; a word is repeated."""
    if type(a) is Poly and type(n) is int and n >= 0:
        return _power(a.rows, n)
    if is_symbolic(n) and not n.is_Integer:
        return to_sympy(a) ** n
    n = whole(n, "an exponent")
    if isinstance(a, str) and n >= 0:
        return a * n
    if not is_number(a):
        raise InputError(f"cannot raise {a!r} to the power {n}")
    return a**n if n >= 0 else divide(1, a**-n)


def total(terms: Iterable[Any]) -> Any:
    """The sum of many values. Powers of q are shared objects, so they are counted first and added once."""
    listed = list(terms)
    counts, distinct = Counter(map(id, listed)), {id(term): term for term in listed}
    multiples = (term if counts[key] == 1 else multiply(counts[key], term) for key, term in distinct.items())
    return reduce(add, multiples, 0)


@lru_cache(maxsize=1 << 8)
def _product_of(factors: tuple[tuple[tuple[int, ...], ...], ...]) -> Poly:
    """A long product of polynomials tends to come back in case after case."""
    return reduce(Poly.__mul__, (Poly(*rows) for rows in factors))


def product(factors: Iterable[Any]) -> Any:
    """The product of many values. The q-numbers among them cancel before anything is expanded."""
    factored: list[QProduct] = []
    others: list[Any] = []
    for factor in factors:
        (factored if type(factor) is QProduct else others).append(factor)
    others = [factor for factor in others if type(factor) is not int or factor != 1]
    if len(others) > 3 and all(type(factor) is Poly for factor in others):
        others = [_product_of(tuple(factor.rows for factor in others))]
    if factored:
        others.append(factored[0] if len(factored) == 1 else q_product(factored))
    return reduce(multiply, others) if others else 1


def equal(a: Any, b: Any) -> bool:
    """Whether two values are the same. A list equals a tuple, and anything equals the set of its members."""
    if type(a) is type(b) and type(a) in (int, Poly, QProduct):
        return bool(a == b)
    if is_number(a) and is_number(b):
        a, b = _alike(a, b, "compare")
        if is_symbolic(a):
            from ballotproofs.algebra.symbolic import reduces_to_zero

            return reduces_to_zero(a - b)
    elif isinstance(a, set | frozenset) or isinstance(b, set | frozenset):
        return set(members(a)) == set(members(b))
    elif isinstance(a, tuple | list) and isinstance(b, tuple | list):
        return len(a) == len(b) and all(map(equal, a, b))
    return bool(a == b)


def members(value: Any) -> Iterable[Any]:
    """The members of something that stands for a set."""
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise InputError(f"{value!r} is not a set")
    return value


def entry(family: Any, index: Sequence[Any]) -> Any:
    """The entry of a mapping, or of a sequence counted from 1."""
    if isinstance(family, Mapping):
        key = index[0] if len(index) == 1 else tuple(index)
        try:
            return family[key]
        except KeyError:
            raise InputError(f"there is no entry with the index {key!r}") from None
    for place in index:
        if not isinstance(family, Sequence):
            raise InputError(f"{family!r} has no entries")
        if not 1 <= whole(place, "an index") <= len(family):
            raise InputError(f"the index {place} is outside 1 to {len(family)}")
        family = family[place - 1]
    return family
