"""The default picture of each object, and the one place that teaches the objects to show themselves."""

from typing import Any

from ballotproofs.algebra.polynomials import Poly
from ballotproofs.algebra.products import QProduct
from ballotproofs.draw.charts import draw_coefficients, draw_matching, draw_permutation
from ballotproofs.draw.geometry import Picture
from ballotproofs.draw.svg import write_svg
from ballotproofs.draw.tikz import write_tikz
from ballotproofs.draw.tilings import draw_path, draw_tiling
from ballotproofs.draw.trees import draw_array, draw_tree
from ballotproofs.errors import InputError
from ballotproofs.objects.arc_diagrams import Matching
from ballotproofs.objects.integer_arrays import Array
from ballotproofs.objects.paths import Path
from ballotproofs.objects.plane_trees import Tree
from ballotproofs.objects.tiles import Tiling

_DRAWERS: dict[type, Any] = {
    Picture: lambda thing: thing,
    str: draw_path,
    Tiling: draw_tiling,
    Tree: draw_tree,
    Array: draw_array,
    Matching: draw_matching,
    tuple: draw_permutation,
    Poly: draw_coefficients,
    QProduct: lambda product: draw_coefficients(product.expand()),
}
DRAWABLE = (Picture, Tiling, Tree, Array, Matching)


def picture(thing: object) -> Picture:
    """The picture of a path, tiling, tree, array, matching, permutation or polynomial.

    >>> picture("UD").title
    'The path UD'
    """
    for kind, drawer in _DRAWERS.items():
        if isinstance(thing, kind):
            drawn: Picture = drawer(thing)
            return drawn
    raise InputError(f"there is no picture of a {type(thing).__name__}")


def to_svg(thing: object) -> str:
    """The picture as SVG.

    >>> to_svg("UD")[:4]
    '<svg'
    """
    return write_svg(picture(thing))


def to_tikz(thing: object) -> str:
    """The picture as a TikZ environment.

    >>> to_tikz("UD").splitlines()[0]
    '% The path UD'
    """
    return write_tikz(picture(thing))


for _kind in (*DRAWABLE, Path):
    setattr(_kind, "_repr_svg_", to_svg)  # noqa: B010
for _polynomial in (Poly, QProduct):
    setattr(_polynomial, "_repr_latex_", lambda self: rf"$\displaystyle {self.to_latex()}$")  # noqa: B010
