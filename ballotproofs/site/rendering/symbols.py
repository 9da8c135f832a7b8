"""Tying the symbols of a display to their definitions, and the table of notation to its terms."""

import re
from html import escape

from ballotproofs.notation import TABLE
from ballotproofs.site.reading.model import Box, Display, Formula, Source, slug
from ballotproofs.site.rendering.homes import Home
from ballotproofs.site.rendering.markup import with_maths
from ballotproofs.site.rendering.typesetting import displayed
from ballotproofs.site.running.runs import Run, reports_of
from ballotproofs.tex.places import extent, forms_in
from ballotproofs.tex.tokens import tokens

_ANNOTATION = re.compile(r"(?s)<annotation.*</annotation>")


def _symbols(source: Source, run: Run, display: Display) -> dict[int, str]:
    """By offset, each symbol to which the table gave a meaning while the checks ran."""
    uses = (use for report in reports_of(source, run) for use in report.symbols)
    found = {at: symbol for label, at, symbol in uses if label == display.label}
    pieces = tokens(display.tex) if found else []
    for index, dots in enumerate(pieces):  # the term after dots is never evaluated: it is like the one before
        if dots.kind == "DOTS":
            before = {piece.text: found[piece.at] for piece in pieces[:index] if piece.at in found}
            after = (piece for piece in pieces[index:] if piece.text in ("[", "q") and piece.text in before)
            found = {piece.at: before[piece.text] for piece in after} | found
    return found


def _marked(tex: str, offsets: list[int]) -> str:
    """The TeX with a link around each symbol, which KaTeX turns into an attribute."""
    edits = []
    for at in offsets:
        span = extent(tex, at)
        is_bare_script = tex[: span.start].rstrip().endswith(("^", "_"))
        opening, closing = ("{", "}") if is_bare_script else ("", "")
        edits.append((span.start, 1, opening + rf"\href{{#bp-symbol-{at}}}{{"))
        edits.append((span.stop, 0, "}" + closing))
    for place, _, text in sorted(edits, reverse=True):
        tex = tex[:place] + text + tex[place:]
    return tex


def with_symbols(source: Source, run: Run, display: Display, homes: dict[int, Home]) -> str:
    """A display's MathML, in which `data-symbol` names each symbol's row of the table, or else its home.

    Its annotation is that of the plain display. So is all of it, if KaTeX cannot set the marks.
    """
    plain = displayed(source, display)
    annotation = _ANNOTATION.search(plain.html)
    symbols = {at: home.name(source) for at, home in homes.items()} | _symbols(source, run, display)
    if not annotation or not symbols:
        return plain.html
    marked = displayed(source, display, _marked(display.tex, list(symbols)))
    if marked.error:
        return plain.html
    html = _ANNOTATION.sub(lambda _: annotation[0], marked.html)
    return re.sub(
        r' href="#bp-symbol-(\d+)"', lambda match: f' data-symbol="{escape(symbols[int(match[1])])}"', html
    )


def further_symbols(source: Source, box: Box) -> str:
    """The symbols that lead to a term and that its own text does not show, each with its meaning."""
    symbols = [symbol for symbol in TABLE if slug(symbol.term) == slug(box.title)]
    written: list[Formula | Display] = [*source.formulas, *source.displays] if symbols else []
    shown = {key for formula in written if formula.line in box.lines for key in forms_in(formula.tex)}
    rows = [with_maths(f"${s.tex}$: {s.words}") for s in symbols if s.key not in shown]
    return f'<ul class="bp-symbols">{"".join(f"<li>{row}</li>" for row in rows)}</ul>' if rows else ""
