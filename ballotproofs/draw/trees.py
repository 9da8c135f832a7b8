"""Pictures of trees and of their arrays."""

from collections.abc import Sequence

from ballotproofs.draw.geometry import FAINT, Disc, Label, Line, Picture, Point, Shape, Style, arrow
from ballotproofs.objects.integer_arrays import Array
from ballotproofs.objects.plane_trees import Edge, Tree


def _along(start: complex, end: complex, distance: float) -> Point:
    z = start + (end - start) / abs(end - start) * distance
    return z.real, z.imag


def draw_tree(
    tree: Tree,
    labels: Sequence[object] = (),
    circles: Sequence[Edge] = (),
    bounds: Sequence[int] = (),
    marked: Sequence[Edge] = (),
) -> Picture:
    """A tree with its dots and arrows. An edge's label, and its circle, stand at its lower end.

    `bounds` are capacities, written under the leaves. The `marked` edges are thick and coloured.
    """
    x = {leaf.number: (1.9 if tree.has_arrow() else 1.25) * i for i, leaf in enumerate(tree.leaves)}
    for v in reversed(range(-1, len(tree))):
        below = [x[e.number] for e in tree.children(v)] or [x.get(v, 0)]
        x[v] = (below[0] + below[-1]) / 2
    at = {-1: complex(x[-1], 0)}
    at |= {e.number: complex(x[e.number], -1.3 * (e.number - e.left + 1)) for e in tree.edges}
    gap = 0.34 if labels else 0
    shapes: list[Shape] = [Disc((x[-1], 0), 0.06)]
    for e in tree.edges:
        top, foot = at[e.parent], at[e.number]
        style = Style("accent", 4) if e in marked else Style(width=1.5)
        shapes.append(Line((_along(top, foot, gap * (e.parent >= 0)), _along(foot, top, gap)), style))
        middle = (top + foot) / 2
        if e.dotted:
            shapes.append(Disc((middle.real, middle.imag), 0.15))
        if e.arrowed:
            source = (top + at[e.number + e.size]) / 2
            ends = _along(source, middle, 0.1), _along(middle, source, 0.1)
            shapes += arrow(*ends, Style("accent", 1.4, dashed=True), 0.22)
        point = (foot.real, foot.imag)
        shapes.append(Label(point, str(labels[e.number])) if labels else Disc(point, 0.06))
        if e in circles:
            shapes.append(Disc(point, 0.34, Style("accent", 1.5)))
    for leaf, bound in zip(tree.leaves if bounds else (), bounds, strict=True):
        shapes.append(Label((x[leaf.number], at[leaf.number].imag - 0.4 - gap), f"≤{bound}", 11))
    title = f"The tree of {tree.path}" + (f" with labels {', '.join(map(str, labels))}" if labels else "")
    return Picture(title, tuple(shapes), max(9, min(28, 480 / (len(tree.leaves) + 1))))


def draw_array(array: Array, bounds: Sequence[int] = ()) -> Picture:
    """An array over its capacities, or over `bounds`. A column with a discrepancy is marked LS or Hh."""
    shapes: list[Shape] = []
    floor = -max((column.top + column.size for column in array.shape), default=0)
    for j, (shape, column) in enumerate(zip(array.shape, array.columns, strict=True)):
        for row, entry in enumerate(column, shape.top):
            corners = (
                (j - 0.5, -row - 0.5),
                (j + 0.5, -row - 0.5),
                (j + 0.5, 0.5 - row),
                (j - 0.5, 0.5 - row),
            )
            shapes += [Line(corners, Style(fill="box", opacity=0.2)), Label((j, -row), str(entry))]
        shapes.append(Label((j, floor - 0.1), f"≤{bounds[j] if bounds else shape.capacity}", 11))
        marks = ["LS"] if j in array.ls_discrepancies() else []
        marks += ["Hh"] if j in array.history_discrepancies() else []
        shapes += [Label((j, i / 2 - 0.1), mark, 11) for i, mark in enumerate(marks)]
    shapes.append(Line(((-0.5, floor + 0.3), (len(array.shape) - 0.5, floor + 0.3)), FAINT))
    return Picture(f"The array with columns {', '.join(map(str, array.columns))}", tuple(shapes), 24)
