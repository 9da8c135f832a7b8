"""What the build adds to the theme's search index: definitions, errata, spellings, paths and names in code.

The theme searches every field that the index declares, and shows only the title and the text.
"""

import json
import re
from collections.abc import Callable, Iterator
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from ballotproofs.site.publishing import assets
from ballotproofs.site.publishing.edition import Edition
from ballotproofs.site.publishing.excerpts import searchable
from ballotproofs.site.publishing.glossary import Definition, definitions
from ballotproofs.site.publishing.spellings import spellings
from ballotproofs.site.reading.model import slug
from ballotproofs.site.rendering.markup import plain_text, relative, without, without_links
from ballotproofs.site.reusing import reused

_spellings = cache(spellings)


def _words(html: str) -> set[str]:
    return set(re.findall(r"\w+", plain_text(html.replace("<", " <")).lower()))


@reused
def _other_spellings(html: str) -> set[str]:
    words = _words(html)
    return {other for word in words for other in _spellings(word)} - words


def _location(key: str) -> str:
    """The theme files a hit under its page's title. So a definition gets an address of its own."""
    return f"terms/{key}.html"


def _errata(edition: Edition) -> Iterator[tuple[dict[str, str], str]]:
    """The entry by which each erratum is found under its number, and the erratum's address.

    As with a term, 6 would find 61 first unless it had the longer numbers too.
    """
    numbers = [str(erratum.number) for erratum in edition.catalogue.errata]
    for erratum in edition.catalogue.errata:
        page = edition.pages[erratum.page]
        box = page.rendered.boxes.get(erratum.box.anchor)
        text = escape(plain_text(box.title)) if box else ""
        entry = {"location": _location(slug(erratum.label)), "title": erratum.label, "text": text}
        own = str(erratum.number)
        entry["title_too"] = " ".join([own, *(number for number in numbers if number.startswith(own))])
        yield entry, f"{page.url}#{erratum.box.anchor}"


def term_pages(edition: Edition) -> dict[str, str]:
    """A page for each defined word and each erratum, which sends the reader on to it."""
    targets = [(_location(key), found.address, found.word) for key, found in definitions(edition).items()]
    targets += [(entry["location"], address, entry["title"]) for entry, address in _errata(edition)]
    return {place: assets.redirect(relative(address, place), name) for place, address, name in targets}


def _entry(key: str, definition: Definition, titles: set[str]) -> dict[str, Any]:
    """Of two terms that hold all of a query the shorter wins, and then a title beats a word in italics.

    A query also matches longer words, and a rare word counts for more: BI would find BIII first. So a term
    is given the longer words of the other terms too, and its own a second time.
    """
    text = without_links(searchable(without(definition.html, '<ul class="bp-symbols')))
    words = _words(definition.word)
    plurals = {re.sub("y$", "ie", word) + ("es" if word[-1] == "x" else "s") for word in words}
    own = {other for word in words | plurals for other in _spellings(word)}
    longer = {other for other in titles for word in words if len(word) > 1 and other.startswith(word)}
    return {
        "location": _location(key),
        "title": definition.word,
        "text": text,
        "title_too": " ".join(sorted(own | longer) + sorted(own)),
        "text_too": " ".join(sorted(_other_spellings(text))),
        "boost": 20 - len(words) - bool(definition.under) / 2,
    }


def extend_index(site: Path, edition: Edition, names_on: Callable[[str], list[str]]) -> None:
    """Rewrite the index, if the site has one. `names_on` gives the dotted names in a page's code."""
    path = site / "search/search_index.json"
    index = json.loads(path.read_text("utf-8")) if path.is_file() else {}
    if not (fields := index.get("config", {}).get("fields")):
        return
    fields |= {"title_too": fields["title"], "text_too": fields["text"]}
    pages = {page.url: page for page in edition.pages.values()}
    for entry in index["docs"]:
        hidden = set(_other_spellings(entry["text"]))
        if page := pages.get(entry["location"]):
            hidden |= {name.rpartition(".")[2] for name in names_on(page.source.name)}
            hidden |= _paths_in(page.rendered.html)
        entry["title_too"] = " ".join(sorted(_other_spellings(entry["title"])))
        entry["text_too"] = " ".join(sorted(hidden))
    defined = definitions(edition)
    titles = {word for definition in defined.values() for word in _words(definition.word)}
    index["docs"] += [_entry(key, definition, titles) for key, definition in defined.items()]
    index["docs"] += [entry for entry, _ in _errata(edition)]
    assets.write(path, json.dumps(index, separators=(",", ":")))


@reused
def _paths_in(html: str) -> set[str]:
    """The paths on a page, outside its pictures and code. No two cells or formulas run together."""
    html = re.sub(r"(?s)<(svg|pre)\b.*?</\1>", "", html)
    return set(re.findall("[UD]{3,}", plain_text(re.sub(r"<(?=(?:math|td|div|p|li)\b)", " <", html))))
