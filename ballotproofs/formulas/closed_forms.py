"""P(M, N) with symbolic arguments, for the proofs by exact cancellation."""

from typing import Any

import sympy

from ballotproofs.algebra.symbolic import DoubleFactorial, Factorial, Q, named
from ballotproofs.errors import InputError


def _corner(ups: Any, downs: Any) -> Any:
    constant, rest = sympy.expand(ups).as_coeff_Add()
    if any(c % 2 for c in sympy.Poly(rest, *rest.free_symbols, sympy.Dummy()).coeffs()):
        raise InputError(f"the parity of {ups} is not known: write it as 2*m or as 2*m - 1")
    even = ups + constant % 2
    value = DoubleFactorial(even + 2 * downs) / (DoubleFactorial(even) * Factorial(downs))
    return value * Q(even + downs) / Q(even + 2 * downs) if constant % 2 else value


Corner = named("Corner", lambda ups, downs: f"P({ups}, {downs})", lambda ups, downs: _corner(ups, downs))
