"""A page's model as Markdown again, in the one spelling that Python-Markdown is sure to read.

Displays and boxes get marks, by which their HTML is put in afterwards.
"""

import posixpath
import re
from collections.abc import Iterator

from ballotproofs.site.reading.catalogue import Catalogue
from ballotproofs.site.reading.fences import line_starts
from ballotproofs.site.reading.model import Link, Source
from ballotproofs.site.reading.pages import read_fragment
from ballotproofs.site.reusing import reused

CREDIT_MARK = '<span data-credit=""></span>'


def display_mark(index: int) -> str:
    """What stands for a display. It is inline, so that it fits in a paragraph, a list, a box or a table."""
    return f'<span data-display="{index}"></span>'


def box_mark(index: int) -> str:
    """The class by which a box is found."""
    return f"bp-box-{index}"


def _short_link(source: Source, link: Link, catalogue: Catalogue) -> str:
    if not (target := catalogue.target(link.target)):
        return link.target
    text = target.text
    if text.startswith("The ") and re.search(r"[a-z,] \Z", source.text[: link.span.start][-2:]):
        text = "t" + text[1:]
    address = posixpath.relpath(target.page, posixpath.dirname(source.name) or ".")
    anchor = f"#{target.anchor}" if target.anchor else ""
    return f"[{link.text or text}]({address}{anchor})"


def _display_link(source: Source, link: Link) -> str:
    if not (display := source.labelled.get(link.target)):
        return "(?)"
    text = f"({display.number})" if "eqref" in source.text[link.span] else display.number
    return f"[{text}](#{display.anchor})"


def _edits(source: Source, catalogue: Catalogue) -> Iterator[tuple[slice, str]]:
    for formula in source.formulas:
        tex = formula.tex.replace("\n", " ").replace("|", "&#124;")  # a bar would end a table's cell
        yield formula.span, rf"\({tex}\)"
    yield from ((display.span, display_mark(index)) for index, display in enumerate(source.displays))
    yield from ((span, "&#36;") for span in source.dollars)
    yield from ((span, "") for span in source.silent)
    for link in source.links:
        if link.kind == "short":
            yield link.span, _short_link(source, link, catalogue)
        elif link.kind == "display":
            yield link.span, _display_link(source, link)
    for index, box in enumerate(source.boxes):
        yield box.kind_span, f"{box.kind} {box_mark(index)}"
        yield box.fields_span, ""
    starts = line_starts(source.text)
    for item in source.items:
        if item.anchor:
            end = starts[item.lines.start] - 1
            yield slice(end, end), f" {{#{item.anchor}}}"


def _rewritten(source: Source, catalogue: Catalogue) -> str:
    pieces, position = [], source.start
    for span, text in sorted(_edits(source, catalogue), key=lambda edit: edit[0].start):
        if span.start >= position:
            pieces += [source.text[position : span.start], text]
            position = span.stop
    return "".join(pieces) + source.text[position:]


@reused
def credit_of(source: Source) -> Source:
    """The credit in a page's front matter, read as if it stood on its own line of the page."""
    credit = " ".join(str(source.meta.get("credit") or "").split())
    return read_fragment(source.name, "\n" * (source.line_of("credit:") - 1) + credit)


def to_markdown(source: Source, catalogue: Catalogue) -> str:
    """The Markdown of a page. Its credit comes last, so that MkDocs mends the links in that too."""
    credit = _rewritten(credit_of(source), catalogue).strip()
    return _rewritten(source, catalogue) + (f"\n\n{CREDIT_MARK}{credit}\n" if credit else "")
