"""Small operations on rendered HTML. They move and trim it; the facts about a page are in its model."""

import posixpath
import re
from collections.abc import Iterator
from html import escape, unescape
from urllib.parse import unquote, urljoin, urlsplit

from mkdocs.utils import get_relative_url

from ballotproofs.site.reusing import reused

_ADDRESS = re.compile(r'(<(?:a|img|script|link|source)\b[^>]*?\s(?:href|src)=)(["\'])(.*?)\2')


def plain_text(html: str) -> str:
    """The text without its tags, and without the TeX that each formula carries."""
    return unescape(re.sub(r"(?s)<annotation\b.*?</annotation>|<[^>]*>", "", html))


def with_maths(text: str) -> str:
    """Text as HTML, with whatever stands between dollars marked for typesetting."""
    marked = r'<span class="arithmatex">\\(\2\\)</span>'
    return re.sub(r"(\$\$?)([^$]+)\1", marked, escape(text, quote=False))


def elements(html: str, opening: str) -> Iterator[slice]:
    """The span of each element whose opening tag starts with the pattern."""
    for match in re.finditer(opening, html):
        name, depth = re.split(r"\W", match[0])[1], 0
        for tag in re.compile(rf"<{name}\b|</{name}>").finditer(html, match.start()):
            depth += -1 if tag[0].startswith("</") else 1
            if not depth:
                yield slice(match.start(), tag.end())
                break


def without(html: str, opening: str) -> str:
    """The HTML without the elements whose opening tag starts with the pattern."""
    kept, position = [], 0
    for span in elements(html, opening):
        if span.start >= position:
            kept.append(html[position : span.start])
            position = span.stop
    return "".join(kept) + html[position:]


def without_links(html: str) -> str:
    """HTML that may stand inside a link, or a second time on a page."""
    return re.sub(r'</?a\b[^>]*>| tabindex="0"| id="[^"]*"', "", html)


@reused
def sections(html: str, title: str) -> str:
    """The content under each second-level heading whose text starts with `title`."""
    return "".join(re.findall(rf"(?s)<h2[^>]*>{title}.*?</h2>(.*?)(?=<h2|\Z)", html))


def site_path(url: str) -> str:
    """The one spelling of a page's or file's address from the site's root."""
    return re.sub(r"^\.$|(^|/)index\.html$", "", posixpath.normpath(unquote(url)))


def resolve(address: str, url: str) -> tuple[str, str] | None:
    """Where an address on the page at `url` leads, as a path from the site's root and an anchor.

    None for another site. A path that leaves this site starts with a slash or with two dots.
    """
    parts = urlsplit(unescape(address))
    if parts.scheme or parts.netloc:
        return None
    path = posixpath.join(posixpath.dirname(url), parts.path) if parts.path else url
    return site_path(path), unquote(parts.fragment)


def addresses(html: str) -> list[str]:
    """The address of each link, picture and script."""
    return [match[3] for match in _ADDRESS.finditer(html)]


def relative(target: str, url: str) -> str:
    """The address of `target`, which may have a query or an anchor, from the page at `url`."""
    path, rest = re.match(r"([^?#]*)(.*)", target).groups()  # type: ignore[union-attr]
    return get_relative_url(path or ".", url) + rest


def link(target: str, url: str, text: str) -> str:
    """A link from the page at `url`."""
    return f'<a href="{escape(relative(target, url))}">{escape(text)}</a>'


def moved(html: str, old: str, new: str) -> str:
    """HTML from the page at `old`, with its links mended for the page at `new`."""

    def mend(match: re.Match[str]) -> str:
        if resolve(match[3], old) is None:
            return match[0]
        return f'{match[1]}"{relative(urljoin("/" + old, match[3])[1:], new)}"'

    return _ADDRESS.sub(mend, html)
