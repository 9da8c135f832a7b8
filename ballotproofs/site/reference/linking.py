"""The links from code to the reference, from the reference back to the pages, and in its index."""

import re
import sys
from html import escape, unescape

from ballotproofs.site.publishing.edition import Edition, Published
from ballotproofs.site.reading.model import Source
from ballotproofs.site.reference.entries import Entry, by_module, entry_of, public_entries, summary
from ballotproofs.site.reference.mentions import Place, mentions
from ballotproofs.site.reference.pages import INDEX_MARK
from ballotproofs.site.rendering.markup import link, plain_text, relative
from ballotproofs.site.reusing import reused

_HEADING = re.compile(r'(?s)<h\d id="(ballotproofs\.[\w.]+)"[^>]*>(.*?)</h\d>')
_CODE = re.compile(r'(?s)(<div class="highlight"><pre><span></span><code>)(.*?)(?=</code>)')
_MOST_LISTED = 12


@reused
def headings(html: str) -> list[re.Match[str]]:
    """The heading of each name that a page documents. Its groups are the anchor and the content."""
    return list(_HEADING.finditer(html))


def _linked_block(html: str, places: dict[Place, str], addresses: dict[str, str], url: str) -> str:
    pieces, line, column = [], 1, 0
    for piece in re.split(r"(<[^>]*>|\n)", html):
        if piece == "\n":
            line, column = line + 1, 0
        elif piece and piece[0] != "<":
            column += len(unescape(piece).encode())
            if address := addresses.get(places.get((line, column), "")):
                piece = f'<a href="{escape(relative(address, url))}">{piece}</a>'
        pieces.append(piece)
    return "".join(pieces)


@reused
def _linked_code(html: str, source: Source, url: str, addresses: tuple[tuple[str, str], ...]) -> str:
    blocks, by_anchor = mentions(source), dict(addresses)

    def code(match: re.Match[str]) -> str:
        places = blocks.get(plain_text(match[2]).strip("\n"), {})
        return match[1] + _linked_block(match[2], places, by_anchor, url)

    return _CODE.sub(code, html)


class Reference:
    """`modules` has the name of each module's page. A name is linked only if its page shows it."""

    def __init__(self, edition: Edition, modules: dict[str, str]) -> None:
        self.edition = edition
        self.pages = {module: edition.pages[name] for module, name in modules.items()}
        self.files = {name: module.replace(".", "/") + ".py" for module, name in modules.items()}
        self.addresses = {
            match[1]: f"{page.url}#{match[1]}"
            for page in self.pages.values()
            for match in headings(page.rendered.html)
        }
        sources = edition.catalogue.sources
        self.mentions = {name: mentions(source) for name, source in sources.items()} if modules else {}
        self.entries = by_module(source.text for source in sources.values()) if modules else {}
        self.users: dict[str, list[Published]] = {}
        for name in self.mentions:
            for anchor in self.used_on(name):
                self.users.setdefault(anchor, []).append(edition.pages[name])

    def used_on(self, name: str) -> list[str]:
        """The dotted names that the code of a page uses."""
        return sorted(
            {anchor for places in self.mentions.get(name, {}).values() for anchor in places.values()}
        )

    def _used_by(self, anchor: str, url: str) -> str:
        links = [
            link(page.url, url, page.source.subject.label if page.source.subject else page.source.title)
            for page in self.users.get(anchor, [])
        ]
        if len(links) > _MOST_LISTED:
            head = f"<summary>Used on {len(links)} pages</summary>"
            return f'<details class="bp-code bp-users">{head}<p>{", ".join(links)}.</p></details>'
        return f'<p class="bp-users">Used in {", ".join(links)}.</p>' if links else ""

    def _name(self, prefix: str, entry: Entry, url: str) -> str:
        """A name with its members. Each public one has the anchor of the path by which it is imported."""
        is_public = public_entries().get(entry.name) == entry
        home = self.addresses.get(entry.anchor, self.pages[entry.module].url)

        def linked(suffix: str, text: str) -> str:
            address = relative(self.addresses.get(entry.anchor + suffix, home), url)
            anchor = f' id="{prefix}.{entry.name}{suffix}"' if is_public else ""
            html = f'<a{anchor} href="{escape(address)}"><code>{text}</code></a>'
            return html if is_public else f"<i>{html}</i>"

        members = ", ".join(linked(f".{member}", member) for member in entry.members)
        return linked("", entry.name) + (f" <small>({members})</small>" if members else "")

    def _index(self, prefix: str, prefixes: list[str], url: str) -> str:
        """The modules for which this is the longest of the page's prefixes, and what else it exports."""
        rows = []
        exported = {entry_of(prefix, name) for name in getattr(sys.modules.get(prefix), "__all__", ())}
        for module, entries in self.entries.items():
            under = max((p for p in prefixes if f"{module}.".startswith(f"{p}.")), key=len, default="")
            listed = [entry for entry in entries if under == prefix or (entry in exported and "." in prefix)]
            if listed and module in self.pages:
                title = link(self.pages[module].url, url, module.removeprefix("ballotproofs."))
                words = re.sub("`([^`]*)`", r"<code>\1</code>", escape(summary(module)))
                names = ", ".join(self._name(prefix, entry, url) for entry in listed)
                rows.append(f"<dt><b>{title}</b>. {words}</dt><dd>{names}</dd>")
        return f'<dl class="bp-api" id="{prefix}">{"".join(rows)}</dl>'

    def complete(self, page: Published, html: str) -> str:
        """A page's content with all these links."""
        if used := self.used_on(page.source.name):
            addresses = tuple((anchor, self.addresses.get(anchor, "")) for anchor in used)
            html = _linked_code(html, page.source, page.url, addresses)
        if headings(page.rendered.html):
            html = _HEADING.sub(lambda match: match[0] + self._used_by(match[1], page.url), html)
        return INDEX_MARK.sub(lambda match: self._index(match[1], INDEX_MARK.findall(html), page.url), html)
