"""The generated parts of the site: the status table, the errata, the glossary and the previews."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from html import escape
from typing import NamedTuple

from ballotproofs.draw.html import Html, table
from ballotproofs.site.edition import Edition
from ballotproofs.site.graph import neighbourhood, whole_graph
from ballotproofs.site.markup import divs, link, moved, plain_text, sections, without_divs
from ballotproofs.site.rendering import badge, evidence
from ballotproofs.site.sources import RESULTS, VERDICTS, Item


def _results(edition: Edition) -> list[Item]:
    return [item for item in edition.items.values() if item.kind in RESULTS]


def _summary(edition: Edition, url: str) -> str:
    counts = Counter(item.verdict for item in _results(edition))
    rows = [(Html(badge(verdict)), words, counts[verdict]) for verdict, words in VERDICTS.items()]
    return table(["verdict", "meaning", "results"], rows).markup


def _status_table(edition: Edition, url: str, items: list[Item]) -> str:
    rows = []
    for item in items:
        name = edition.link(item, url) + ("" if item.kind == "ours" else f"<br>{escape(item.title)}")
        lines = [*evidence(edition.reports(item)), f"<b>proof</b>: {edition.proof_state(item.number)}"]
        rows.append([Html(name), Html(badge(item.verdict)), Html("<br>".join(lines))])
    return table(["result", "verdict", "method, range and cases"], rows).markup


class _Box(NamedTuple):
    kind: str
    item: Item | None
    page: str
    anchor: str
    html: str


def _boxes(edition: Edition) -> Iterator[_Box]:
    def order(name: str) -> list[int]:
        return [int(n) for n in re.findall(r"\d+", name)[:3]]

    for name in sorted(edition.pages, key=order):
        page = edition.pages[name]
        for start, end in divs(page.html, r'<div class="admonition (printed|slip|reading)" id='):
            box = page.html[start:end]
            kind, anchor = re.findall(r'admonition (\w+)" id="(.*?)"', box)[0]
            heading = re.findall(r'<h[1-6] id="(.*?)"', page.html[:start])[-1:]
            item = next((item for item in page.source.items if [item.anchor] == heading), page.source.subject)
            yield _Box(kind, item, name, anchor, box)


def _errata(edition: Edition, url: str, wanted: Callable[[_Box], bool]) -> str:
    parts = []
    for box in filter(wanted, _boxes(edition)):
        page = edition.pages[box.page]
        label = box.item.label if box.item else page.source.title
        where = link(f"{page.url}#{box.anchor}", url, label)
        html = re.sub(r'(?s)<details class="bp-code">.*?</details>| id="[^"]*"', "", box.html)
        html = without_divs(moved(html, page.url, url), '<div class="bp-report bp-passed">')
        opening, title, body = re.findall(r'(?s)(.*?admonition-title">)[^:]*: (.*?)(</p>.*)', html)[0]
        title = title.replace(label, where, 1) if label in title else f"{where}: {title}"
        parts.append(opening + title[:1].upper() + title[1:] + body)
    return "".join(parts)


def _is_false(box: _Box) -> bool:
    return box.item is not None and box.item.verdict == "false"


def _glossary(edition: Edition, url: str) -> str:
    terms = sorted(edition.catalogue.terms.items())
    links = (link(f"{edition.pages[page].url}#term-{key}", url, term) for key, (page, term) in terms)
    return f'<ul class="bp-glossary">{"".join(f"<li>{entry}</li>" for entry in links)}</ul>'


def _chapter(edition: Edition, url: str) -> str:
    rows = []
    for item in edition.nodes.values():
        page = edition.pages[item.page]
        if page.url.startswith(url):
            slogan = re.findall(r"(?s)</h1>\s*<p>(.*?)</p>", page.html) or [""]
            cells = edition.link(item, url), moved(slogan[0], page.url, url), badge(item.verdict)
            rows.append(list(map(Html, cells)))
    return table(["result", "what it says", "verdict"], rows).markup


GENERATORS: dict[str, Callable[[Edition, str], str]] = {
    "summary": _summary,
    "status": lambda edition, url: _status_table(edition, url, _results(edition)),
    "supplements": lambda e, url: _status_table(e, url, [i for i in e.nodes.values() if i.kind == "ours"]),
    "false": lambda e, url: _errata(e, url, lambda box: box.kind == "printed" and _is_false(box)),
    "misprints": lambda e, url: _errata(e, url, lambda box: box.kind == "printed" and not _is_false(box)),
    "readings": lambda e, url: _errata(e, url, lambda box: box.kind == "reading"),
    "slips": lambda e, url: _errata(e, url, lambda box: box.kind == "slip"),
    "graph": whole_graph,
    "glossary": _glossary,
    "chapter": _chapter,
}


def uses_section(edition: Edition, number: str, url: str) -> str:
    """What a result uses and what uses it, and whether anything under it has a gap."""

    def listed(numbers: list[str]) -> str:
        return ", ".join(edition.link(edition.nodes[n], url) for n in numbers) or "no other result"

    gaps = [other for other in edition.rests_on(number) if edition.has_gap(other)]
    own = "Its own proof has a gap. " * edition.has_gap(number)
    below = f"It rests on a gap in {listed(gaps)}." if gaps else "Nothing that it rests on has a gap."
    used, users = edition.uses[number], edition.used_by(number)
    drawn = neighbourhood(edition, number, url) if used or users else ""
    return (
        f'<h2 id="uses">Uses and used by</h2>'
        f"<p>The proof uses {listed(used)}. It is used by {listed(users)}.</p>"
        f"<p>{own}{below}</p>{drawn}"
    )


def previews(edition: Edition) -> dict[str, str]:
    """The statement of each result and the definition of each term, by address."""
    found = {}
    for item in edition.nodes.values():
        page = edition.pages[item.page]
        found[page.url] = f"<p><b>{escape(page.source.title)}</b></p>{sections(page.html, 'Statement')}"
    for page in edition.pages.values():
        for start, end in divs(page.html, '<div class="admonition term" id='):
            box = re.match(r'(?s).*? id="(.*?)"><p[^>]*>(.*?)</p>(.*)</div>', page.html[start:end])
            if box:
                found[f"{page.url}#{box[1]}"] = f"<p><b>{escape(plain_text(box[2]))}</b></p>{box[3]}"
    clutter = r'<div class="(admonition|bp-figure|bp-report|highlight)'
    return {
        url: re.sub(r'</?a\b[^>]*>| tabindex="0"| id="[^"]*"', "", without_divs(html, clutter))
        for url, html in found.items()
    }


def searchable(html: str) -> str:
    """A page as the search should see it: its words, with formulas as plain symbols."""
    html = without_divs(html, r'<div class="(bp-figure|bp-report|bp-status|highlight|bp-scroll bp-display)')
    html = re.sub(r"(?s)<(svg|details|form)\b.*?</\1>", "", html)
    return re.sub(r"(?s)<math\b.*?</math>", lambda match: escape(plain_text(match[0]), quote=False), html)
