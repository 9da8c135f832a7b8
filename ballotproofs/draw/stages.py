"""Pictures that explain the maps on arrays: their stages, and the names of the entries."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from ballotproofs.draw.geometry import Label, Line, Picture, Shape, Style, arrow
from ballotproofs.draw.html import Html, figure
from ballotproofs.draw.trees import draw_array
from ballotproofs.errors import InputError
from ballotproofs.objects.integer_arrays import Array

KEY = "Capacities stand under the columns. LS or Hh over a column marks a discrepancy."
MOVE_KEY = "Under each entry stands where it comes from. The pink and the blue entry change columns."
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def _cell(column: int, row: int, half: float, style: Style) -> Line:
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
    return Line(tuple((column + half * dx, half * dy - row) for dx, dy in corners), style)


def draw_step(before: Array, after: Array, name: str) -> Picture:
    """The array `after`, behind an arrow with this name. The entries that differ from `before` are framed.

    >>> draw_step(Array("UDUD", [(0,), (0,)]), Array("UDUD", [(0,), (1,)]), "ι").title
    'The array with columns (0,), (1,), after ι'
    """
    base = draw_array(after)
    frames = [
        _cell(j, row, 0.44, Style("accent", 2))
        for j, shape in enumerate(after.shape)
        for row, (old, new) in enumerate(zip(before.columns[j], after.columns[j], strict=True), shape.top)
        if old != new
    ]
    sign = [*arrow((-2.3, -1.7), (-1.3, -1.7), Style(width=1.5), 0.3), Label((-1.85, -1.2), name)]
    return Picture(f"{base.title}, after {name}", (*base.shapes, *frames, *sign), base.unit)


def stages(arrays: Iterable[Array], name: str, caption: str = "", captions: Iterable[object] = ()) -> Html:
    """A figure of successive arrays under the map with this name, with a key.

    >>> stages([Array("UD", [(0,)])] * 2, "ι").markup.count("<svg")
    2
    """
    listed = list(arrays)
    pictures = [*listed[:1], *(draw_step(before, after, name) for before, after in pairwise(listed))]
    return figure(pictures, captions, f"{caption} {KEY} Framed entries have just changed.".strip())


def _names(at: int, i: int, j: int, size: int) -> list[str]:
    """The names of the entries of column `at`, if column `j` has the parent column `i`."""
    letter = {i: "x", j: "y"}.get(at)
    if not letter:
        return ["z" if i < at < j else ""] * size
    return [f"{letter}{place}".translate(_SUBSCRIPTS) for place in range(1, size + 1)]


def draw_names(array: Array, j: int) -> Picture:
    """The shape of an array, with y in column `j`, x in its parent column, and z in between.

    >>> draw_names(Array("UUDUDD", [(0, 0), (0,)]), 1).title
    'The names of the entries of column 2 and of its parent column'
    """
    i = array.shape[j].parent
    shapes: list[Shape] = []
    for at, shape in enumerate(array.shape):
        colour = "dyck" if at == i else "rising" if at == j else "box"
        for row, name in enumerate(_names(at, i, j, shape.size), shape.top):
            shapes.append(_cell(at, row, 0.5, Style(fill=colour, opacity=0.25)))
            shapes += [Label((at, -row), name)] if name else []
    rows = max(shape.top + shape.size for shape in array.shape)
    shapes += [Label((-1.3, -row), f"row {row}", 11) for row in range(1, rows)]
    return Picture(f"The names of the entries of column {j + 1} and of its parent column", tuple(shapes), 28)


class _Entry(NamedTuple):
    value: int
    name: str = ""
    colour: str = ""

    def plus(self, change: int) -> "_Entry":
        return self._replace(value=self.value + change, name=f"{self.name}{change:+}".replace("-", "−"))


def _draw_entries(array: Array, columns: list[list[_Entry]]) -> Picture:
    shapes: list[Shape] = []
    for j, (shape, column) in enumerate(zip(array.shape, columns, strict=True)):
        for row, (value, name, colour) in enumerate(column, shape.top):
            shapes.append(_cell(j, row, 0.5, Style(fill=colour or "box", opacity=0.4 if colour else 0.12)))
            shapes.append(Label((j, (0.17 if name else 0.0) - row), str(value), 15))
            shapes += [Label((j, -0.24 - row), name, 11)] if name else []
    return Picture(f"{draw_array(array).title}, with the names of the entries", tuple(shapes), 42)


def draw_move(before: Array, after: Array) -> list[Picture]:
    """One step of ω as two pictures, in which each entry that takes part keeps its name.

    >>> _, after = draw_move(Array("UUDUDD", [(1, 1), (0,)]), Array("UUDUDD", [(0, 0), (2,)]))
    >>> [shape.text for shape in after.flat() if isinstance(shape, Label)]
    ['0', 'y₁', '0', 'x₁−1', '2', 'x₂+1']
    """
    j = max((j for j, column in enumerate(after.columns) if column != before.columns[j]), default=-1)
    if j not in before.ls_discrepancies():
        raise InputError(f"no step of ω leads from {before} to {after}")
    i, p, k = before.shape[j].parent, before.shape[j].beside, before.shape[j].between
    old = [
        [_Entry(value, name) for value, name in zip(column, _names(at, i, j, len(column)), strict=True)]
        for at, column in enumerate(before.columns)
    ]
    x, y = old[i], old[j]
    a = sum(entry.value <= y[0].value for entry in x)
    y[0], x[a + p] = y[0]._replace(colour="rising"), x[a + p]._replace(colour="dyck")
    new = [[entry.plus(-1) for entry in column] if i < at < j else column for at, column in enumerate(old)]
    new[i] = [*x[:a], y[0], *(entry.plus(-1) for entry in x[a : a + p]), *x[a + p + 1 :]]
    new[j] = [*y[1:], x[a + p].plus(p + k)]
    if tuple(tuple(entry.value for entry in column) for column in new) != after.columns:
        raise InputError(f"no step of ω leads from {before} to {after}")
    return [_draw_entries(before, old), _draw_entries(after, new)]
