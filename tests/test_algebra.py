import cmath
import pickle
from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from ballotproofs import InputError, LimitError, Poly, QProduct, q, t
from ballotproofs.algebra import one_plus, q_binomial, q_factorial, q_integer, q_multinomial
from ballotproofs.algebra.symbolic import Binomial, DoubleFactorial, Factorial, Q, reduces_to_zero
from ballotproofs.formulas.closed_forms import Corner

x, y = sympy.symbols("q t")
polys = st.lists(st.lists(st.integers(-(10**20), 10**20), max_size=5), max_size=3).map(
    lambda rows: Poly(*rows)
)
sizes = st.lists(st.integers(1, 9), max_size=5)
products = st.builds(
    lambda parts, top, anchors: q_multinomial(parts) * QProduct(top, (), anchors),
    st.lists(st.integers(0, 3), max_size=3),
    sizes,
    st.lists(st.integers(0, 3), max_size=2),
)


def same(poly, expression):
    return sympy.Poly(poly.to_sympy(), x, y) == sympy.Poly(expression, x, y)


@given(polys, polys, st.integers(0, 3))
def test_arithmetic_agrees_with_sympy(a, b, n):
    first, second = a.to_sympy(), b.to_sympy()
    assert same(a + b, first + second)
    assert same(a - b, first - second)
    assert same(3 - a * b, 3 - first * second)
    assert same(a**n, first**n)
    assert a(2, -3) == first.subs({x: 2, y: -3})


@given(polys)
def test_polynomials_print_and_store_faithfully(a):
    assert same(a, sympy.sympify(str(a)))
    assert Poly.from_terms(a.terms) == a == pickle.loads(pickle.dumps(a))
    assert a.shift(2, 1).shift(-2, -1) == a


@given(sizes, sizes)
def test_quotients_agree_with_sympy(top, bottom):
    above, below = (
        sympy.prod([sympy.Poly([1] * n, x) for n in side], sympy.Poly(1, x)) for side in (top, bottom)
    )
    quotient, remainder = above.div(below)
    product = QProduct(top, bottom)
    assert product.is_polynomial() == remainder.is_zero
    if remainder.is_zero:
        assert same(product.expand(), quotient.as_expr())
    else:
        with pytest.raises(InputError, match="not a polynomial"):
            product.expand()


@given(products, products)
def test_factored_arithmetic_agrees_with_expanded(a, b):
    assert (a * b).expand() == a.expand() * b.expand()
    assert a * b / b == a == a.expand()
    assert (a == b) == (a.expand() == b.expand())
    assert hash(a) == hash(a.expand())
    assert same(a.expand(), a.to_sympy())


@given(products, st.sampled_from([1, -1, 0, 2, Fraction(1, 3)]), st.integers(2, 8))
def test_a_product_has_its_polynomials_value_everywhere(product, value, order):
    assert product(value, 2) == product.expand()(value, 2)
    root = cmath.exp(2j * cmath.pi / order)
    assert product(root) == pytest.approx(product.expand()(root), abs=1e-6 * product(1))


def test_values_at_roots_of_unity():
    assert q_binomial(4, 2)(-1) == 2
    assert q_binomial(8, 4)(1j) == 2
    assert sympy.expand(q_binomial(6, 3)((-1 + sympy.sqrt(3) * sympy.I) / 2)) == 2


def test_edge_values():
    assert q_integer(0) == Poly() == 0
    assert q_integer(0) * q_integer(5) == 0
    assert q_integer(1) == q_factorial(0) == q_binomial(0, 0) == 1
    assert q_binomial(3, 4) == q_binomial(3, -1) == q_binomial(-2, 1) == 0
    for bad in (lambda: q_factorial(-1), lambda: q_integer(-1), lambda: one_plus([0]), lambda: Poly([0.5])):
        with pytest.raises(InputError):
            bad()
    with pytest.raises(ZeroDivisionError):
        q_integer(2) / q_integer(0)


def test_printing():
    assert str(QProduct([6, 6], [2, 4], [0, 2])) == "[6]^2(1 + t)(1 + q^2*t)/([2][4])"
    assert QProduct([4, 6], [2]).to_latex() == r"\frac{[4][6]}{[2]}"
    assert (1 - 2 * q**10 * t).to_latex() == "1 - 2q^{10}t"


def test_huge_products_compare_but_do_not_expand():
    huge = q_factorial(5000)
    assert huge == q_factorial(4999) * q_integer(5000) != q_factorial(4999)
    assert huge != 1 + q
    with pytest.raises(LimitError, match="factored form"):
        huge.expand()


def test_symbolic_identities_are_decided():
    m, n = sympy.symbols("m n")
    assert reduces_to_zero(Binomial(m + n, n) - Binomial(m + n, m))
    assert reduces_to_zero(Factorial(3) - Q(2) * Q(3))
    assert not reduces_to_zero(Factorial(m) - Factorial(n))
    assert not reduces_to_zero(DoubleFactorial(2 * n + 1) - DoubleFactorial(2 * n))
    assert not reduces_to_zero(Q(m * n) - Q(m) * Q(n))
    assert not reduces_to_zero(Q(2) / Q(0) - Q(3) / Q(0))
    with pytest.raises(InputError, match="parity"):
        reduces_to_zero(Corner(m, n))
