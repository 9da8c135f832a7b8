"""The Errata page: a table of all the errata, and a copy of each that stands alone."""

import re
from collections.abc import Callable

from ballotproofs.checks.reports import counted
from ballotproofs.draw.html import Html, table
from ballotproofs.site.publishing.edition import Edition
from ballotproofs.site.reading.catalogue import Erratum
from ballotproofs.site.reading.model import EFFECTS
from ballotproofs.site.rendering.boxes import BoxHtml, erratum_html
from ballotproofs.site.rendering.markup import (
    elements,
    link,
    moved,
    relative,
    with_maths,
    without,
    without_links,
)
from ballotproofs.site.reusing import reused

_CODE = r'<details class="bp-code"|<div class="highlight"|<div class="bp-report bp-passed"'


def _anchor(erratum: Erratum) -> str:
    """One without an id has no permanent anchor."""
    return erratum.box.anchor if "id" in erratum.box.fields else f"number-{erratum.number}"


def _without_idle_numbers(body: str) -> str:
    """A display's number belongs to its own page. It stays only if the erratum refers to it."""
    for span in reversed(list(elements(body, '<span class="bp-display"'))):
        anchor = re.match(r'<span class="bp-display" id="([^"]*)"', body[span])
        if not anchor or f'#{anchor[1]}"' not in body:
            body = body[: span.start] + without(body[span], '<span class="bp-number"') + body[span.stop :]
    return body


@reused
def _copy(parts: BoxHtml, old: str, new: str) -> BoxHtml:
    body = re.sub(r' id="[^"]*"', "", _without_idle_numbers(without(parts.body, _CODE)))
    return BoxHtml(moved(parts.title, old, new), moved(body, old, new))


def _parts(edition: Edition, erratum: Erratum, url: str) -> BoxHtml:
    page = edition.pages[erratum.page]
    return _copy(page.rendered.boxes.get(erratum.box.anchor, BoxHtml("", "")), page.url, url)


def copies(edition: Edition, url: str, wanted: Callable[[Erratum], bool] = lambda erratum: True) -> str:
    """The errata in the order of their numbers, without their code. A link to one of them stays here."""
    errata, boxes = list(filter(wanted, edition.catalogue.errata)), []
    here = {
        relative(f"{edition.pages[erratum.page].url}#{erratum.box.anchor}", url): f"#{_anchor(erratum)}"
        for erratum in errata
    }
    for erratum in errata:
        page = edition.pages[erratum.page]
        name = page.source.title.partition(":")[0] or page.source.name
        home = f"context and code: {link(f'{page.url}#{erratum.box.anchor}', url, name)}"
        title, body = _parts(edition, erratum, url)
        body = re.sub(r'(?<= href=")[^"]*', lambda match: here.get(match[0], match[0]), body)
        boxes.append(erratum_html(erratum, _anchor(erratum), BoxHtml(title, body), home))
    return "".join(boxes)


def _of_false_result(erratum: Erratum) -> bool:
    return erratum.item is not None and erratum.item.verdict == "false"


def _row(edition: Edition, erratum: Erratum, url: str) -> list[object]:
    number = f'<a href="#{_anchor(erratum)}" aria-label="{erratum.label}">{erratum.number}</a>'
    title = without_links(_parts(edition, erratum, url).title)
    if erratum.effect == "result" and erratum.box.kind == "printed" and _of_false_result(erratum):
        title = f"<b>{title}</b>"
    return [Html(number), erratum.paper_page, Html(with_maths(erratum.place)), Html(title)]


def overview(edition: Edition, url: str) -> str:
    """One table for each effect, the gravest first."""
    parts = []
    for effect, words in EFFECTS.items():
        if found := [erratum for erratum in edition.catalogue.errata if erratum.effect == effect]:
            count = counted(len(found), "erratum").replace("erratums", "errata")
            rows = [_row(edition, erratum, url) for erratum in found]
            parts.append(f'<h3 id="effect-{effect}">{words.capitalize()} ({count})</h3>')
            parts.append(table(["no.", "page", "place", "what is amiss"], rows).markup)
    return f'<div class="bp-errata">{"".join(parts)}</div>'


def of_kind(kind: str, of_false_result: bool | None = None) -> Callable[[Edition, str], str]:
    """What lists the errata of one kind; if so asked, only those of false results, or of the others."""

    def wanted(erratum: Erratum) -> bool:
        return erratum.box.kind == kind and of_false_result in (None, _of_false_result(erratum))

    return lambda edition, url: copies(edition, url, wanted)
