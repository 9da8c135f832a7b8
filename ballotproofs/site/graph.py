"""Pictures of the dependency graph."""

from functools import cache
from statistics import fmean

from ballotproofs.draw.geometry import Label, Line, Link, Picture, Shape, Style, arrow
from ballotproofs.draw.html import figure
from ballotproofs.site.edition import Edition
from ballotproofs.site.markup import relative

MARKS = {"holds": "", "reading": " (r)", "corrected": " (c)", "false": " (f)", None: ""}
_HALF_WIDTH, _HALF_HEIGHT = 2.5, 0.72


def _draw(
    edition: Edition, at: dict[str, tuple[float, float]], edges: list[tuple[str, str]], url: str
) -> str:
    shapes: list[Shape | Link] = []
    for used, user in edges:
        (a, b), (c, d) = at[used], at[user]
        shapes += arrow((a + _HALF_WIDTH, b), (c - _HALF_WIDTH, d), Style(width=0.8, opacity=0.55), 0.4)
    for number, (x, y) in at.items():
        item = edition.nodes[number]
        corners = tuple(
            (x + i * _HALF_WIDTH, y + j * _HALF_HEIGHT) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))
        )
        width = 2.6 if edition.url(item) == url else 1.2
        style = Style(width=width, dashed=edition.has_gap(number), fill=item.verdict or "ours", opacity=0.4)
        node = (Line(corners, style), Label((x, y), number + MARKS[item.verdict], 12))
        title = item.label if item.kind == "ours" else f"{item.label}: {item.title}"
        shapes.append(Link(relative(edition.url(item), url), title, node))
    return figure([Picture("Results, with an arrow to each result that uses them", tuple(shapes), 15)]).markup


def whole_graph(edition: Edition, url: str) -> str:
    """Every result, to the right of all that it uses. An arrow that two others imply is left out."""

    @cache
    def depth(number: str) -> int:
        return 1 + max(map(depth, edition.uses[number]), default=-1)

    needed = {
        n: [u for u in used if not any(u in edition.rests_on(other) for other in used)]
        for n, used in edition.uses.items()
    }
    at: dict[str, tuple[float, float]] = {}
    for layer in range(max(map(depth, edition.nodes), default=-1) + 1):
        members = [n for n in edition.nodes if depth(n) == layer]
        wish = {n: fmean([at[u][1] for u in needed[n]] or [-2.6 * i]) for i, n in enumerate(members)}
        y = float("inf")
        for n in sorted(members, key=lambda n: -wish[n]):
            y = min(wish[n], y - 2)
            at[n] = (layer * 6.6, y)
        slip = min(fmean(wish[n] - at[n][1] for n in members), -max(at[n][1] for n in members))
        at |= {n: (at[n][0], at[n][1] + slip) for n in members}
    edges = [(u, n) for n, used in needed.items() for u in used]
    return f'<div class="bp-map">{_draw(edition, at, edges, url)}</div>'


def neighbourhood(edition: Edition, number: str, url: str) -> str:
    """A result between those that it uses and those that use it."""
    columns = [edition.uses[number], [number], edition.used_by(number)]
    at = {
        n: (7.2 * x, 0.95 * (len(column) - 2 * i))
        for x, column in enumerate(columns)
        for i, n in enumerate(column)
    }
    return _draw(edition, at, [(u, number) for u in columns[0]] + [(number, u) for u in columns[2]], url)
