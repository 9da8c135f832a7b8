"""Exact polynomials in q and t, q-numbers and factored products."""

from ballotproofs.algebra.polynomials import Poly, q, q_sum, t
from ballotproofs.algebra.products import QProduct
from ballotproofs.algebra.qnumbers import (
    one_plus,
    q_binomial,
    q_factorial,
    q_integer,
    q_multinomial,
    q_product,
)

__all__ = [
    "Poly",
    "QProduct",
    "one_plus",
    "q",
    "q_binomial",
    "q_factorial",
    "q_integer",
    "q_multinomial",
    "q_product",
    "q_sum",
    "t",
]
