"""The two transfer operators, which read a lower path one step at a time."""

from collections import defaultdict

from ballotproofs.algebra.polynomials import Poly
from ballotproofs.objects.columns import Marked
from ballotproofs.objects.paths import Path, PathLike, require_dyck


def _up(f: Marked) -> Marked:
    """The divided difference of (1 + x) f between qx and x_1, with every other x_r renamed x_(r+1)."""
    image: Marked = defaultdict(Poly)
    for monomial, weight in f.items():
        lifted = tuple(r + 1 for r in monomial if r)
        for power in (monomial.count(0), monomial.count(0) + 1):
            for i in range(power):
                image[lifted + (1,) * (power - 1 - i) + (0,) * i] += weight.shift(i)
    return dict(image)


def _down(f: Marked) -> Marked:
    """(1 + qx) f(qx, qx, qx_1, qx_2, …)."""
    image: Marked = defaultdict(Poly)
    for monomial, weight in f.items():
        lowered = tuple(max(r - 1, 0) for r in monomial)
        image[lowered] += weight.shift(len(monomial))
        image[(*lowered, 0)] += weight.shift(len(monomial) + 1)
    return dict(image)


def transfer(path: PathLike, start: Marked | None = None) -> Marked:
    """Apply the operator of each step in turn, to 1 or to `start`.

    >>> transfer("UD")
    {(): 1, (0,): q}
    """
    f: Marked = {(): Poly([1])} if start is None else start
    for step in Path(path):
        f = _up(f) if step == "U" else _down(f)
    return f


def dyck_action(word: PathLike, f: Poly) -> Poly:
    """The operator A_z of a Dyck word on a polynomial in x alone, with x written t.

    >>> dyck_action("UD", Poly([1]))
    1 + q*t
    """
    start: Marked = {(0,) * power: Poly(row) for power, row in enumerate(f.rows)}
    image = transfer(require_dyck(word), start)
    return sum((weight.shift(0, len(monomial)) for monomial, weight in image.items()), Poly())
