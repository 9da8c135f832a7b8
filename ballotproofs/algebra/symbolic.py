"""q-numbers with symbolic arguments, and a decision procedure for identities between them.

[am + bn + c] is a rational function of q, q^m and q^n. Factorials whose arguments differ by a constant
are all written as one of them times q-integers, and that one is then treated as an indeterminate. An
identity that holds for these indeterminates holds for all integers at which no denominator vanishes.
"""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import sympy

from ballotproofs.algebra.products import QProduct
from ballotproofs.algebra.qnumbers import q_factorial
from ballotproofs.errors import InputError


def named(name: str, tex: Callable[..., str], definition: Callable[..., Any] | None = None) -> Any:
    """A SymPy function that prints as `tex(*arguments)` and stands for `definition(*arguments)`."""

    def _latex(self: Any, printer: Any, exp: str | None = None) -> str:
        text = tex(*map(printer._print, self.args))
        return text if exp is None else f"{{{text}}}^{{{exp}}}"

    members = {"_latex": _latex, "definition": definition and staticmethod(definition)}
    return type(name, (sympy.Function,), members)


def _binomial_tex(n: str, k: str) -> str:
    return rf"\genfrac{{[}}{{]}}{{0pt}}{{}}{{{n}}}{{{k}}}"


Q = named("Q", lambda n: f"[{n}]")
Factorial = named("Factorial", lambda n: f"[{n}]!")
DoubleFactorial = named("DoubleFactorial", lambda n: f"[{n}]!!")
Binomial = named("Binomial", _binomial_tex, lambda n, k: Factorial(n) / (Factorial(k) * Factorial(n - k)))
Binomial2 = named(
    "Binomial2",
    lambda n, k: _binomial_tex(n, k) + "_{q^2}",
    lambda n, k: DoubleFactorial(2 * n) / (DoubleFactorial(2 * k) * DoubleFactorial(2 * n - 2 * k)),
)
OnePlus = named("OnePlus", lambda n: rf"(-q;q)_{{{n}}}", lambda n: DoubleFactorial(2 * n) / Factorial(n))
_STEP = {Factorial: 1, DoubleFactorial: 2}
_q = sympy.Symbol("q")


def _unfold(expression: Any) -> Any:
    while found := [f for f in expression.atoms(sympy.Function) if getattr(f, "definition", None)]:
        expression = expression.xreplace({f: f.definition(*f.args) for f in found})
    return expression


def _align_factorials(expression: Any) -> Any:
    classes = defaultdict(list)
    for atom in expression.atoms(*_STEP):
        constant, rest = sympy.expand(atom.args[0]).as_coeff_Add()
        classes[atom.func, rest, constant % _STEP[atom.func]].append((constant, atom))
    replacements = {}
    for (function, rest, residue), members in classes.items():
        lowest = min(constant for constant, _ in members)
        if rest == 0 and lowest < 0:
            raise InputError(f"the q-factorial of the negative number {lowest} is not defined")
        base, lowest = (sympy.Dummy(), lowest) if rest != 0 else (sympy.Integer(1), residue)
        step = _STEP[function]
        for constant, atom in members:
            replacements[atom] = base * sympy.Mul(*(Q(rest + i) for i in range(constant, lowest, -step)))
    return expression.xreplace(replacements)


def reduces_to_zero(expression: Any) -> bool:
    """Whether exact cancellation shows the expression to vanish for all values of its parameters.

    False means "not proved": the expression is either non-zero or beyond this procedure.

    >>> m, n, q = sympy.symbols("m n q")
    >>> reduces_to_zero(Q(m + n) - Q(m) - q**m * Q(n)), reduces_to_zero(Q(m + n) - Q(m) - Q(n))
    (True, False)
    """
    unknowns: dict[Any, Any] = defaultdict(sympy.Dummy, {1: _q})

    def power(exponent: Any) -> Any:
        terms = sympy.expand(exponent).as_coefficients_dict().items()
        return sympy.Mul(*(unknowns[monomial] ** c for monomial, c in terms))

    expression = _align_factorials(_unfold(sympy.sympify(expression)))
    images = {p: power(p.exp) for p in expression.atoms(sympy.Pow) if p.base == _q}
    images |= {n: (1 - power(n.args[0])) / (1 - _q) for n in expression.atoms(Q)}
    expression = expression.xreplace(images)
    if expression.has(sympy.nan, sympy.zoo):
        return False
    return bool(sympy.sfield(expression)[1] == 0)


def to_product(expression: Any) -> QProduct:
    """The value of a product of the symbolic q-numbers whose arguments are all integers.

    >>> to_product(Binomial(4, 2))
    [3][4]/[2]
    """
    result = QProduct()
    for factor, exponent in _unfold(sympy.sympify(expression)).as_powers_dict().items():
        if factor.func is Q:
            result *= QProduct([int(factor.args[0])]) ** int(exponent)
        elif factor.func in _STEP and factor.args[0] % _STEP[factor.func] == 0:
            step = _STEP[factor.func]
            result *= q_factorial(int(factor.args[0]) // step, step) ** int(exponent)
        elif factor != 1:
            raise InputError(f"{factor} is not a q-number with integer arguments")
    return result
