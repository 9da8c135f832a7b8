"""The q-numbers, as factored products."""

from collections.abc import Iterable

from ballotproofs.algebra.products import QProduct
from ballotproofs.errors import InputError


def q_integer(n: int) -> QProduct:
    """[n] = 1 + q + … + q^(n-1); [0] is zero.

    >>> q_integer(3).expand(), q_integer(0).expand()
    (1 + q + q^2, 0)
    """
    return QProduct([n])


def q_factorial(n: int, base: int = 1) -> QProduct:
    """`[n]! = [1][2]…[n]`, or with `base=2` the double factorial `[2n]!! = [2][4]…[2n]`.

    >>> q_factorial(3), q_factorial(3, base=2)
    ([2][3], [2][4][6])
    """
    if n < 0:
        raise InputError(f"the q-factorial of the negative number {n} is not defined")
    return QProduct(base * i for i in range(1, n + 1))


def q_multinomial(parts: Iterable[int], base: int = 1) -> QProduct:
    """The q-multinomial coefficient with these parts, in the variable q^base; zero if one is negative.

    >>> q_multinomial([1, 1, 2])
    [3][4]
    """
    sizes = list(parts)
    if any(size < 0 for size in sizes):
        return QProduct([0])
    below = [base * i for size in sizes for i in range(1, size + 1)]
    return q_factorial(sum(sizes), base) / QProduct(below)


def q_binomial(n: int, k: int, base: int = 1) -> QProduct:
    """The Gaussian binomial coefficient in the variable q^base; zero unless 0 ≤ k ≤ n.

    >>> q_binomial(4, 2), q_binomial(4, 5)
    ([3][4]/[2], 0)
    """
    return q_multinomial([k, n - k], base)


def one_plus(exponents: Iterable[int]) -> QProduct:
    """The product of 1 + q^i = [2i]/[i] over positive exponents i.

    >>> one_plus([1, 3]).expand()
    1 + q + q^3 + q^4
    """
    listed = list(exponents)
    if 0 in listed:
        raise InputError("1 + q^0 is not a quotient of q-integers: the exponents must be positive")
    return QProduct((2 * i for i in listed), listed)


def q_product(factors: Iterable[QProduct]) -> QProduct:
    """The product of many factored products, in time linear in their total size.

    >>> q_product(q_integer(n) for n in (2, 3, 2))
    [2]^2[3]
    """
    listed = list(factors)
    sides = [factor._sides() for factor in listed]
    top, bottom = ([n for pair in sides for n in pair[side]] for side in (0, 1))
    return QProduct(top, bottom, (i for factor in listed for i in factor.t_factors))
