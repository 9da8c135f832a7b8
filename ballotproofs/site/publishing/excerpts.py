"""The pages cut down, for the previews of links and for the search."""

import json
import re
from collections.abc import Iterator
from html import escape
from urllib.parse import quote

from ballotproofs.notation import TABLE
from ballotproofs.site.publishing.edition import Edition, Published
from ballotproofs.site.publishing.verdicts import badge
from ballotproofs.site.reading.model import Display
from ballotproofs.site.reference.linking import headings
from ballotproofs.site.rendering.homes import Home
from ballotproofs.site.rendering.markup import elements, moved, plain_text, sections, with_maths, without
from ballotproofs.site.rendering.typesetting import typeset
from ballotproofs.site.reusing import reused

_NOT_PREVIEWED = (
    r'<div class="(admonition|bp-figure|bp-report|highlight)|<span class="bp-sign|<details|<annotation'
    r'|<a class="headerlink'
)
_NOT_SEARCHED = (
    r'<div class="(bp-figure|bp-report|bp-status|highlight)|<span class="bp-display|<svg|<details|<form'
)
_LARGEST_PICTURE = 40_000  # characters


@reused
def _trimmed(html: str, url: str) -> str:
    """HTML that may stand on any page. Its links start from the site's root."""
    return moved(re.sub(r' id="[^"]*"', "", without(html, _NOT_PREVIEWED)), url, "")


@reused
def _first_picture(html: str) -> str:
    """The first row of pictures, with its caption, unless it is large."""
    for span in elements(html, '<div class="bp-figure">(?=<div class="bp-row")'):
        picture = re.sub(r' id="[^"]*"', "", without(html[span], "<details"))
        return picture if len(picture) < _LARGEST_PICTURE else ""
    return ""


@reused
def _passage(html: str, anchor: str) -> str:
    """The display with this anchor, or the paragraph or the item of a list that holds it."""
    for span in elements(html, f'<span class="bp-display" id="{re.escape(anchor)}"'):
        return html[span]
    before, found, after = html.partition(f'<span id="{anchor}"></span>')
    start, end = re.split("<p>|<li>", before)[-1], re.split("</p>|</li>", after)[0]
    return f"<p>{start}{end}</p>" if found else ""


@reused
def _after_box(html: str, anchor: str) -> str:
    """From the box with this anchor to the next box or section."""
    return re.split('<h2|<div class="admonition', html.partition(f' id="{escape(anchor)}"')[2], maxsplit=1)[0]


@reused
def _signatures(html: str) -> list[tuple[str, str]]:
    """The anchor of each name that a page documents, with its signature and its first paragraph."""
    found = []
    for heading in headings(html):
        words = re.match(r"(?s)(?:(?!<h\d|<details).)*?(<p>.*?</p>)", html[heading.end() :])
        signature = plain_text(without(heading[2], '<a class="headerlink|<span class="doc doc-labels'))
        found.append(
            (heading[1], f"<p><code>{escape(signature.strip())}</code></p>{words[1] if words else ''}")
        )
    return found


def _previews(edition: Edition) -> Iterator[tuple[str, str, str]]:
    """Each address with its preview, and with the HTML in which to look for a picture."""
    for item in edition.catalogue.nodes.values():
        page = edition.pages[item.page]
        head = f"<p><b>{escape(page.source.title)}</b> {badge(item.verdict, long=True)}</p>"
        statement = sections(page.rendered.html, "Statement") or f"<p>{page.rendered.lead}</p>"
        yield (
            page.url,
            head + _trimmed(statement, page.url),
            statement + sections(page.rendered.html, "Example"),
        )
    for name, box in edition.catalogue.terms.values():
        page = edition.pages[name]
        if parts := page.rendered.boxes.get(box.anchor):
            html = _trimmed(f"<p><b>{parts.title}</b></p>{parts.body}", page.url)
            yield f"{page.url}#{box.anchor}", html, _after_box(page.rendered.html, box.anchor)
    for erratum in edition.catalogue.errata:
        page = edition.pages[erratum.page]
        if parts := page.rendered.boxes.get(erratum.box.anchor):
            html = f"<p><b>{erratum.label}. {parts.title}</b></p>{parts.body}"
            yield f"{page.url}#{erratum.box.anchor}", _trimmed(html, page.url), ""
    for page in edition.pages.values():
        for home in page.rendered.homes:
            if home.anchor:
                passage = _passage(page.rendered.html, home.anchor)
                yield f"{page.url}#{home.anchor}", _trimmed(passage, page.url), ""
        for anchor, html in _signatures(page.rendered.html):
            yield f"{page.url}#{anchor}", _trimmed(html, page.url), ""


def _address(edition: Edition, name: str) -> str | None:
    target = edition.catalogue.target(name)
    return edition.pages[target.page].url + (f"#{target.anchor}" if target.anchor else "") if target else None


def _whereabouts(edition: Edition, page: Published, home: Home) -> tuple[str, str | None]:
    """Where a symbol of a page is defined, in words and as an address."""
    if isinstance(home.place, str):
        target = edition.catalogue.target(home.place)
        return f"see “{target.text}”" if target else "", _address(edition, home.place)
    words = (
        f"defined in ({home.place.number})" if isinstance(home.place, Display) else "introduced on this page"
    )
    return words, f"{page.url}#{home.anchor}"


def _symbols(edition: Edition) -> dict[str, dict[str, str]]:
    """Each symbol of the table or of a page, with its meaning and the address of its definition."""
    rows = [(s.tex, s.tex, s.words, _address(edition, s.term)) for s in TABLE]
    for page in edition.pages.values():
        homes = page.rendered.homes
        rows += [(home.name(page.source), home.tex, *_whereabouts(edition, page, home)) for home in homes]
    return {
        name: {
            "html": without(typeset(with_maths(f"${tex}$: {words}"))[0], "<annotation"),
            "address": address,
        }
        for name, tex, words, address in rows
        if address is not None
    }


def preview_files(edition: Edition) -> dict[str, str]:
    """What assets/previews.js fetches, by path. A picture has its own file, since few are ever asked for."""
    texts, files = {}, dict[str, str]()
    for address, html, surroundings in _previews(edition):
        texts[address] = html
        if picture := _first_picture(surroundings):
            path = f"assets/previews/{re.sub(r'[^A-Za-z0-9.]+', '-', quote(address))}.txt"
            files[path] = picture
            texts[address] += f'<div data-picture="{path}"></div>'
    return files | {
        "assets/previews.json": json.dumps(texts, ensure_ascii=False),
        "assets/symbols.json": json.dumps(_symbols(edition), ensure_ascii=False),
    }


@reused
def searchable(html: str) -> str:
    """A page as the search should see it: its words, with formulas as plain symbols."""
    html = without(html, _NOT_SEARCHED + '|<p class="bp-(repository|users)')
    return re.sub(r"(?s)<math\b.*?</math>", lambda match: escape(plain_text(match[0]), quote=False), html)
