"""Pictures of the dependency graph, and the order in which to read what a result needs."""

import json
import textwrap
from html import escape
from itertools import pairwise
from urllib.parse import urlencode

from ballotproofs.site.publishing.edition import Edition
from ballotproofs.site.publishing.layout import Layout, Place, lay_out
from ballotproofs.site.publishing.verdicts import SHORT
from ballotproofs.site.reading.catalogue import Catalogue
from ballotproofs.site.reading.model import Item
from ballotproofs.site.rendering.markup import link, relative
from ballotproofs.site.reusing import reused

_MARKS = {"holds": "", "reading": " °", "corrected": " *", "false": " †", None: ""}
_WIDTH, _HEIGHT, _COLUMN, _ROW, _LINE = 120, 60, 132, 116, 13  # in pixels
_LETTERS, _LINES = 19, 4  # what fits in a box


def needed_for(catalogue: Catalogue, number: str) -> list[str]:
    """All that a result rests on, each after what it uses and otherwise in the paper's order; then itself."""
    order: list[str] = []

    def visit(node: str) -> None:
        if node not in order:
            for used in catalogue.uses[node]:
                visit(used)
            order.append(node)

    visit(number)
    return order


def _full_title(item: Item) -> str:
    return item.title if item.kind == "ours" else f"{item.label}: {item.title}"


def _corner(place: Place) -> tuple[int, int]:
    """The middle of the top of a box."""
    return round(place[1] * _COLUMN), place[0] * _ROW + 4


def _arrow(used: str, user: str, route: list[Place], shift: int) -> str:
    points = [*map(_corner, route[:-1]), (_corner(route[-1])[0] + shift, _corner(route[-1])[1] - 7)]
    path = f"M{points[0][0]} {points[0][1] + _HEIGHT}"
    for (x, y), (u, v) in pairwise(points):
        middle = (y + _HEIGHT + v) // 2
        path += f"V{y + _HEIGHT}C{x} {middle} {u} {middle} {u} {v}"
    head = f"M{points[-1][0]} {points[-1][1]}h-3.5l3.5 7l3.5 -7z"
    ends = f'data-from="{escape(used)}" data-to="{escape(user)}"'
    return f'<g class="bp-arrow" {ends}><path d="{path}" fill="none"/><path d="{head}" stroke="none"/></g>'


def _box(edition: Edition, item: Item, place: Place, url: str, is_main: bool) -> str:
    is_formal = edition.formal is not None and item.number in edition.formal.proofs
    marks = _MARKS[item.verdict] + (" ✓" if is_formal else "")
    heads = [] if item.kind == "ours" else [item.label + marks]
    title = item.title if heads else item.title + marks
    lines = heads + textwrap.wrap(title, _LETTERS, max_lines=_LINES - len(heads), placeholder="…")
    x, y = _corner(place)
    top = y + (_HEIGHT - _LINE * len(lines)) // 2 + 10
    text = "".join(
        f'<tspan x="{x}" y="{top + _LINE * i}" font-weight="{700 if i < len(heads) else 400}">'
        f"{escape(line)} </tspan>"
        for i, line in enumerate(lines)
    )
    name = _full_title(item) + (f" ({SHORT[item.verdict]})" if item.verdict else "")
    name += ", proved in Coq" if is_formal else ""
    style = f"bp-{item.verdict or 'ours'}" + (" bp-main" if is_main else "")
    style += " bp-gap" if edition.catalogue.has_gap(item.number) else ""
    address = escape(relative(edition.url(item), url))
    return (
        f'<a href="{address}" class="{style}" aria-label="{escape(name)}" '
        f'data-result="{escape(item.number)}">'
        f'<rect x="{x - _WIDTH // 2}" y="{y}" width="{_WIDTH}" height="{_HEIGHT}" rx="5" fill="none"/>'
        f'<text stroke="none">{text}</text></a>'
    )


@reused
def _laid_out(uses: tuple[tuple[str, ...], ...], most: int) -> Layout:
    return lay_out({user: used for user, *used in uses}, most)


def _draw(edition: Edition, uses: dict[str, list[str]], url: str, most: int, main: str) -> str:
    places, routes = _laid_out(tuple((user, *used) for user, used in uses.items()), most)
    shapes = []
    for user, used in uses.items():
        step = min(14, 90 // max(len(used), 1))
        for i, other in enumerate(sorted(used, key=lambda other: routes[other, user][-2][1])):
            shapes.append(_arrow(other, user, routes[other, user], round((i - (len(used) - 1) / 2) * step)))
    for number in sorted(places, key=places.__getitem__):
        shapes.append(_box(edition, edition.catalogue.nodes[number], places[number], url, number == main))
    corners = [_corner(place) for route in [places.values(), *routes.values()] for place in route] or [(0, 0)]
    left = min(x for x, _ in corners) - _COLUMN // 2
    width, height = max(x for x, _ in corners) + _COLUMN // 2 - left, max(y for _, y in corners) + _HEIGHT + 4
    return (
        f'<div class="bp-map bp-scroll" tabindex="0" style="--least:{width * 5 // 6}px">'
        f'<svg class="bp-picture" role="group" aria-label="Results, with an arrow to each that uses them" '
        f'width="{width}" height="{height}" viewBox="{left} 0 {width} {height}" stroke="currentColor" '
        f'fill="currentColor" font-size="11.5" text-anchor="middle">{"".join(shapes)}</svg></div>'
    )


def whole_graph(edition: Edition, url: str) -> str:
    """Every result, below all that it uses. An arrow that a longer route implies is left out.

    The page's front matter may name the `main` result. The reading orders are there for assets/map.js.
    """
    catalogue = edition.catalogue
    orders = {number: needed_for(catalogue, number) for number in catalogue.nodes}
    needed = {
        number: [u for u in used if not any(u in orders[other][:-1] for other in used)]
        for number, used in catalogue.uses.items()
    }
    main = next(str(page.source.meta.get("main")) for page in edition.pages.values() if page.url == url)
    results = [[number, _full_title(item), orders[number]] for number, item in catalogue.nodes.items()]
    data = escape(json.dumps(results, ensure_ascii=False, separators=(",", ":")))
    return f'<div class="bp-atlas" data-orders="{data}">{_draw(edition, needed, url, 8, main)}</div>'


def neighbourhood(edition: Edition, number: str, url: str) -> str:
    """What to read before a result; and the result between those that it uses and those that use it."""
    catalogue, words = edition.catalogue, ""
    used, users = catalogue.uses[number], catalogue.used_by(number)
    if len(order := needed_for(catalogue, number)[:-1]) > 1:
        links = ", ".join(edition.link(catalogue.nodes[other], url) for other in order)
        if atlas := edition.address("map.md"):
            links += f" ({link(atlas + '?' + urlencode({'for': number}), url, 'on the map')})"
        words = f"<p>To read all that it needs, go in this order: {links}.</p>"
    uses: dict[str, list[str]] = {n: [] for n in used}
    uses |= {number: used} | {n: [number] for n in users}
    return words + _draw(edition, uses, url, 5, number)
