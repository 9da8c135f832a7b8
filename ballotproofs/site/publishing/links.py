"""Finding the dead links and anchors in the finished pages."""

import re
from collections.abc import Iterable, Iterator
from html import unescape

from mkdocs.structure.files import Files

from ballotproofs.site.publishing.edition import Edition
from ballotproofs.site.reading.model import Fault
from ballotproofs.site.reading.project import nav_entries
from ballotproofs.site.rendering.markup import addresses, resolve, site_path
from ballotproofs.site.reusing import reused


@reused
def _anchors(html: str) -> set[str]:
    return set(map(unescape, re.findall(r"""\s(?:id|name)=["']([^"']*)""", html)))


@reused
def _targets(html: str, url: str) -> list[tuple[str, str, str]]:
    """Each address within the site, with the path and the anchor to which it leads."""
    return [(address, *end) for address in dict.fromkeys(addresses(html)) if (end := resolve(address, url))]


def dead_links(edition: Edition, contents: dict[str, str], urls: Iterable[str]) -> Iterator[Fault]:
    """`contents` is the HTML of each page, and `urls` has the address of every file of the site."""
    anchors: dict[str, set[str]] = {site_path(url): set() for url in urls}
    anchors |= {site_path(edition.pages[name].url): _anchors(html) for name, html in contents.items()}
    for name, html in contents.items():
        page = edition.pages[name]
        for address, path, anchor in _targets(html, page.url):
            if path not in anchors or (anchor and anchor not in anchors[path]):
                line = page.source.line_of(f"#{anchor}" if anchor else path.rpartition("/")[2])
                yield Fault(name, line, f"dead {'anchor' if path in anchors else 'link'}: {address}")


def dead_entries(nav: object, files: Files) -> Iterator[Fault]:
    """The entries of the navigation that lead nowhere."""
    for entry in nav_entries(nav):
        if resolve(entry, "") and not files.get_file_from_path(entry):
            yield Fault("mkdocs.yml", 1, f"dead link in the navigation: {entry}")
