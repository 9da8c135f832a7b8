"""Adding to each page, and to the site, whatever needs all the pages."""

import json
import re

from ballotproofs.site.publishing import assets, formal
from ballotproofs.site.publishing.citing import repository_links
from ballotproofs.site.publishing.claims import claims
from ballotproofs.site.publishing.edition import Edition, Published
from ballotproofs.site.publishing.excerpts import preview_files
from ballotproofs.site.publishing.indexes import GENERATORS
from ballotproofs.site.publishing.searching import term_pages
from ballotproofs.site.publishing.status import status_line, uses_section
from ballotproofs.site.reading.model import Fault
from ballotproofs.site.rendering.markup import relative
from ballotproofs.site.rendering.pages import STATUS_MARK, typeset_on
from ballotproofs.site.reusing import reused

_typeset_on = reused(typeset_on)


def complete(edition: Edition, page: Published, path: str, has_runtime: bool) -> tuple[str, list[Fault]]:
    """A page's whole content, and the faults in what was added. `path` is its file in the repository."""
    source, faults = page.source, []

    def typeset(html: str) -> str:
        html, found = _typeset_on(source, html)
        faults.extend(found)
        return html

    def generated(match: re.Match[str]) -> str:
        if match[1] == "runtime":
            return f'<div id="bp-runtime" data-installed="{"yes" if has_runtime else "no"}"></div>'
        if match[1] not in GENERATORS:
            faults.append(Fault(source.name, source.line_of(match[1]), f"nothing generates {match[1]!r}"))
            return ""
        return typeset(GENERATORS[match[1]](edition, page.url))

    def coq(match: re.Match[str]) -> str:
        if (code := formal.excerpt(edition, match[1].split())) is None:
            faults.append(Fault(source.name, source.line_of(match[1]), f"Coq lacks one of: {match[1]}"))
        return code or ""

    html = re.sub(r'<div data-generated="(\w+)"></div>', generated, page.rendered.html)
    html = re.sub(r'<div data-coq="([^"]*)"></div>', coq, html)
    status = ""
    if (item := source.subject) and edition.catalogue.nodes.get(item.number) == item:
        status = typeset(status_line(edition, item, page.url))
        html += typeset(formal.section(edition, item, page.url)) + uses_section(
            edition, item.number, page.url
        )
    return html.replace(STATUS_MARK, status) + repository_links(edition, page, path), faults


def generated_files(edition: Edition) -> dict[str, str]:
    """claims.json, the previews, the permanent addresses and the executed notebooks, by their paths."""
    files = {
        "claims.json": json.dumps(claims(edition), ensure_ascii=False, indent=1),
        **preview_files(edition),
        **term_pages(edition),
    }
    for number, item in edition.catalogue.items.items():
        if item.kind != "ours":
            files[f"{number}/index.html"] = assets.redirect(
                relative(edition.url(item), f"{number}/"), item.label
            )
    return files | {
        name: page.run.notebook for name, page in edition.pages.items() if page.source.is_notebook
    }
