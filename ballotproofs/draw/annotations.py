"""Marks on the picture of a path or a tiling, to show what a statement or a proof speaks of."""

from collections.abc import Iterable, Sequence

from ballotproofs.draw.geometry import Label, Line, Picture, Point, Shape, Style
from ballotproofs.draw.pictures import picture
from ballotproofs.draw.tilings import outline
from ballotproofs.objects.paths import Path, PathLike
from ballotproofs.objects.tiles import Tile

_MARK = Style("accent", 3)


def _spans(spans: Iterable[tuple[float, float, str]], top: float, unit: float) -> list[Shape]:
    """Brackets under a picture. One that overlaps an earlier one goes a row lower."""
    shapes: list[Shape] = []
    rows: list[list[tuple[float, float]]] = []
    for start, end, text in spans:
        free = (i for i, row in enumerate(rows) if all(end <= a or b <= start for a, b in row))
        level = next(free, len(rows))
        if level == len(rows):
            rows.append([])
        rows[level].append((start, end))
        y, tick = top - 28 * level / unit, 5 / unit
        left, right = start + 0.08, end - 0.08
        shapes.append(Line(((left, y), (left, y - tick), (right, y - tick), (right, y))))
        shapes.append(Label(((start + end) / 2, y - 15 / unit), text))
    return shapes


def annotated(
    thing: object,
    *,
    tiles: Iterable[Tile] = (),
    steps: Iterable[tuple[PathLike, Sequence[int]]] = (),
    columns: Iterable[float] = (),
    spans: Iterable[tuple[float, float, str]] = (),
    notes: Iterable[tuple[Point, str]] = (),
    title: str = "",
) -> Picture:
    """A path, a tiling or a picture of one, with marks in its own coordinates.

    `tiles` are outlined. `steps` pairs a path with the numbers of its steps to stress. `columns` get a
    dashed line. A span (start, end, text) is a bracket under those columns, and a note is text at a point.

    >>> annotated("UDUD", columns=[2], spans=[(0, 2, "λ₁")], title="A cut").title
    'A cut'
    """
    base = picture(thing)
    _, bottom, _, top = base.bounds()
    marks: list[Shape] = [Line(((x, bottom), (x, top)), Style("accent", 1.5, dashed=True)) for x in columns]
    for tile in sorted(tiles, key=lambda tile: tile.boxes):  # a set has another order in each process
        border = outline(tile.boxes, _MARK).points
        marks.append(Line((*border, border[0]), _MARK))
    for path, numbers in steps:
        h = Path(path).heights
        marks += [Line(((i - 1, h[i - 1]), (i, h[i])), Style("accent", 5)) for i in numbers]
    marks += _spans(spans, bottom, base.unit)
    marks += [Label(point, text) for point, text in notes]
    return Picture(title or base.title, (*base.shapes, *marks), base.unit)
