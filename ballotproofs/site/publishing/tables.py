"""The tables of the Status page. Each row carries the keys by which assets/status.js sorts and filters it."""

from html import escape

from ballotproofs.site.publishing.edition import Edition
from ballotproofs.site.publishing.status import evidence_lines
from ballotproofs.site.publishing.verdicts import badge
from ballotproofs.site.reading.catalogue import Erratum
from ballotproofs.site.reading.model import VERDICTS, Item
from ballotproofs.site.rendering.markup import link, without_links

_HEAD = "<tr><th>result</th><th>against the paper</th><th>what ran</th></tr>"


def _repairs(edition: Edition, item: Item) -> list[Erratum]:
    """The errata behind a verdict: those that the statement cites, or else those on its page.

    A slip in the proof counts only if there is nothing else.
    """
    if item.verdict in (None, "holds"):
        return []
    catalogue, source = edition.catalogue, edition.pages[item.page].source
    links = (one for one in source.links if one.kind == "short" and source.is_under("Statement", one.line))
    cited = {target[:2] for one in links if (target := catalogue.target(one.target))}
    found = [e for e in catalogue.errata if (e.page, e.box.anchor) in cited]
    own = [e for e in catalogue.errata if e.item == item and e not in found]
    found += [e for e in own if e.box.kind != "slip" and e.effect in ("result", "definition")]
    return found or [e for e in own if e.box.kind != "slip"] or own


def _repair(edition: Edition, erratum: Erratum, url: str) -> str:
    page = edition.pages[erratum.page]
    parts = page.rendered.boxes.get(erratum.box.anchor)
    source = link(f"{page.url}#{erratum.box.anchor}", url, erratum.label)
    return f"<div>{without_links(parts.title) if parts else ''} ({source})</div>"


def _row(edition: Edition, item: Item, url: str) -> str:
    catalogue = edition.catalogue
    methods = list(dict.fromkeys(r.method for r in edition.reports(item) if r.method != "counterexample"))
    methods += ["gap"] if catalogue.has_gap(item.number) or catalogue.gaps_under(item.number) else []
    keys = {
        "gravity": [None, *VERDICTS].index(item.verdict),
        "users": len(catalogue.used_by(item.number)),
        "needs": len(catalogue.rests_on(item.number)),
        "evidence": ",".join(methods),
    }
    data = "".join(f' data-{name}="{escape(str(value))}"' for name, value in keys.items())
    name = edition.link(item, url) + ("" if item.kind == "ours" else f"<br>{escape(item.title)}")
    repairs = "".join(_repair(edition, erratum, url) for erratum in _repairs(edition, item))
    ran = f"<summary>{escape(', '.join(methods) or 'nothing')}</summary>"
    ran = f'<details class="bp-ran">{ran}{"<br>".join(evidence_lines(edition, item))}</details>'
    return f"<tr{data}><td>{name}</td><td>{badge(item.verdict)}{repairs}</td><td>{ran}</td></tr>"


def status_table(edition: Edition, url: str, items: list[Item]) -> str:
    """Each result with its verdict, what was repaired in it, and what ran."""
    rows = "".join(_row(edition, item, url) for item in items)
    grid = f'<table class="bp-table"><thead>{_HEAD}</thead><tbody>{rows}</tbody></table>'
    return f'<div class="bp-stacked bp-results">{grid}</div>'
