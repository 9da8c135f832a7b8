"""Whose a result is, how to cite it, who wrote the page, and where to report an error in it."""

import os
import re
from html import escape
from importlib.metadata import version
from urllib.parse import quote, urlencode, urlsplit

from ballotproofs.errors import InputError
from ballotproofs.site.publishing.edition import Edition, Published
from ballotproofs.site.publishing.verdicts import SHORT
from ballotproofs.site.reading.model import Item, slug
from ballotproofs.site.rendering.markup import link, plain_text
from ballotproofs.site.reusing import reused

_LONGEST_DESCRIPTION = 300
_version = reused(version)


def find_repository() -> str:
    """The address of the repository, if the build is given one."""
    address = os.environ.get("BALLOTPROOFS_REPOSITORY", "").strip().rstrip("/").removesuffix(".git")
    if address and not re.fullmatch(r"https?://[^\s/@]+/[^\s?#]+", address):
        raise InputError("BALLOTPROOFS_REPOSITORY must read like https://HOST/OWNER/NAME, with no password")
    return address


def _linked(edition: Edition, place: str, url: str, text: str) -> str:
    address = edition.address(place)
    return link(address, url, text) if address else escape(text)


def provenance(edition: Edition, url: str) -> str:
    """Who wrote the proofs and what has checked them, as one linked line."""
    given = edition.options.provenance
    return _linked(edition, given.link, url, given.text) if given.text else ""


def _place(edition: Edition, item: Item) -> str:
    page = edition.catalogue.paper_pages.get(item.number)
    return f"{item.label}, page {page}" if page else item.label


def source_line(edition: Edition, item: Item, url: str) -> str:
    """The paper, the place in it, and whose result it is."""
    paper, credit = edition.options.paper, edition.pages[item.page].rendered.credit
    if not paper.title:
        return f"<b>credit</b>: {credit}" if credit else ""
    work = f"{escape(paper.author)}, <cite>{_linked(edition, paper.link, url, paper.title)}</cite>"
    if item.kind == "ours":
        return f"<b>source</b>: a page without a number, in this edition of {work}. {credit}"
    credit = credit or f"The result is due to {escape(paper.author)}."
    return f"<b>source</b>: {work}, {_place(edition, item)}. {credit}"


def _for_bibtex(text: str) -> str:
    return re.sub(r"[&%$#_{}]", r"\\\g<0>", text.replace("\\", "/"))


def citation(edition: Edition, item: Item) -> str:
    """A citation to copy, as text and as BibTeX. It has an address if the site knows its own."""
    paper = edition.options.paper
    if not paper.title:
        return ""
    path = edition.url(item) if item.kind == "ours" else f"{item.number}/"
    address = f"{edition.site_url.rstrip('/')}/{path}" if urlsplit(edition.site_url).netloc else ""
    name = f"{edition.name} {_version(edition.name)}" if edition.name == "ballotproofs" else edition.name
    if item.kind == "ours":
        note = f"A page of {name}, the executable edition of {paper.author}, {paper.title}"
        fields = {"key": edition.name, "title": item.title, "note": note}
    else:
        state = SHORT.get(item.verdict or "", "").removesuffix(" here")
        note = f"{_place(edition, item)}. As stated in the executable edition {name} ({state})"
        fields = {"author": paper.author, "title": paper.title, "note": note}
    text = ", ".join(fields[name] for name in ("author", "title") if name in fields) + f". {note}. {address}"
    entries = {name: _for_bibtex(value) for name, value in fields.items()}
    entries |= {"url": address} if address else {}
    body = "".join(f",\n  {name} = {{{value}}}" for name, value in entries.items())
    bibtex = f"@misc{{{slug(edition.name)}-{slug(item.number)}{body}\n}}"
    blocks = "".join(f'<pre class="bp-copyable">{escape(part.strip())}</pre>' for part in (text, bibtex))
    return f'<details class="bp-cite"><summary>Cite this</summary>{blocks}</details>'


def repository_links(edition: Edition, page: Published, path: str) -> str:
    """The links "Report an error" and "Source", given the path of the page's file in the repository."""
    if not edition.repository:
        return ""
    query = urlencode(
        {"title": f"An error in {page.source.title or page.source.name}", "body": f"In {path}:"}
    )
    report = escape(f"{edition.repository}/issues/new?{query}")
    source = escape(f"{edition.repository}/blob/HEAD/{quote(path)}")
    return (
        f'<p class="bp-repository"><a href="{report}">Report an error</a> · <a href="{source}">Source</a></p>'
    )


def reply(edition: Edition) -> str:
    """Where to answer, with the address in full so that it survives on paper."""
    address = escape(f"{edition.repository}/issues")
    return f'<p>To reply, write at <a href="{address}">{address}</a>.</p>' if edition.repository else ""


def description(page: Published) -> str:
    """What a search engine should say of a page, ready for an attribute: by default its first sentence."""
    text = " ".join(str(page.source.meta.get("description") or "").split())
    if not text:
        lead = " ".join(plain_text(page.rendered.lead).split())
        text = re.split(r"(?<=[.?!])(?<!\b[A-Z]\.) ", lead)[0][:_LONGEST_DESCRIPTION] or page.source.title
    return escape(text)
