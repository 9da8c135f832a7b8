"""A picture as plain geometry, with y pointing up. SVG and TikZ are both written from it."""

from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]


class Style(NamedTuple):
    """How a shape is inked. A colour is "ink" or a key of `COLOURS`; an empty one is not drawn."""

    stroke: str = "ink"
    width: float = 1.0
    dashed: bool = False
    fill: str = ""
    opacity: float = 1.0


COLOURS = {
    "box": "f2b84b",
    "dyck": "3d9be0",
    "rising": "d6609a",
    "accent": "d43f1c",
    "holds": "2e9e5b",
    "reading": "3d9be0",
    "corrected": "f2b84b",
    "false": "e5484d",
    "ours": "9a7fd6",
}
THIN = Style()
THICK = Style(width=2.6)
DASHED = Style(width=1.3, dashed=True)
FAINT = Style(width=0.6, opacity=0.4)
SOLID = Style(fill="ink")


class Line(NamedTuple):
    """Straight segments through the points; closed if the style has a fill."""

    points: tuple[Point, ...]
    style: Style = THIN


class Disc(NamedTuple):
    """A circle."""

    centre: Point
    radius: float
    style: Style = SOLID


class Label(NamedTuple):
    """Plain text, centred at a point."""

    at: Point
    text: str
    size: int = 13


Shape = Line | Disc | Label


class Link(NamedTuple):
    """Shapes that lead to an address when clicked."""

    address: str
    title: str
    shapes: tuple[Shape, ...]


@dataclass(frozen=True, slots=True)
class Picture:
    """Shapes, a title that says in words what they show, and the size of one unit in pixels."""

    title: str
    shapes: tuple[Shape | Link, ...]
    unit: float = 16

    def flat(self) -> list[Shape]:
        """The shapes, without their links."""
        return [s for shape in self.shapes for s in (shape.shapes if isinstance(shape, Link) else [shape])]

    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top, with a small margin."""
        points: list[Point] = []
        for shape in self.flat():
            if isinstance(shape, Line):
                points += shape.points
                continue
            if isinstance(shape, Disc):
                (x, y), dx, dy = shape.centre, shape.radius, shape.radius
            else:
                (x, y), dy = shape.at, 0.6 * shape.size / self.unit
                dx = 0.55 * dy * len(shape.text)
            points += [(x - dx, y - dy), (x + dx, y + dy)]
        xs, ys = zip(*points or [(0.0, 0.0)], strict=True)
        margin = 4 / self.unit
        return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


def arrow(start: Point, end: Point, style: Style, head: float) -> list[Shape]:
    """A segment with an arrowhead of length `head` at its end."""
    tip = complex(*end)
    back = (complex(*start) - tip) / abs(complex(*start) - tip) * head
    corners = (tip, tip + back * (1 + 0.45j), tip + back * (1 - 0.45j))
    filled = style._replace(dashed=False, fill=style.stroke)
    return [Line((start, end), style), Line(tuple((z.real, z.imag) for z in corners), filled)]
