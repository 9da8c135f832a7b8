"""What the site shows of the Coq development. Every line of Coq is cut from its source."""

from html import escape

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

from ballotproofs.checks.probes import Probe
from ballotproofs.checks.reports import counted
from ballotproofs.draw.html import Html, table
from ballotproofs.site.publishing.edition import Edition
from ballotproofs.site.reading.model import Item, Source
from ballotproofs.site.reading.theorems import Declaration, Theorem
from ballotproofs.site.rendering.markup import link, with_maths
from ballotproofs.site.reusing import reused

NOT_COMPILED = "not compiled in this build"


@reused
def _code(*texts: str) -> str:
    html = str(highlight("\n".join(texts), get_lexer_by_name("coq"), HtmlFormatter(nowrap=True)))
    return f'<div class="highlight bp-coq"><pre><code>{html}</code></pre></div>'


def _commented(declaration: Declaration) -> str:
    return f"(*{declaration.comment}*)\n{declaration.text}" if declaration.comment else declaration.text


def theorems_of(edition: Edition, item: Item) -> list[Theorem]:
    """The theorems in Coq that belong to a result, whether or not this build compiled them."""
    return (
        [t for t in edition.formal.development.theorems if t.number == item.number] if edition.formal else []
    )


def excerpt(edition: Edition, names: list[str]) -> str | None:
    """These definitions, or None if one is unknown."""
    found = [edition.formal.development.declared(name) if edition.formal else None for name in names]
    return _code(*(declaration.text for declaration in found if declaration)) if all(found) else None


def _tie(source: Source, probe: Probe) -> str:
    extent = f"{with_maths(probe.range)}, {counted(len(probe.cases))}"
    if display := source.labelled.get(probe.display):
        shown = f'<a href="#{display.anchor}">({escape(display.number)})</a>'
        return f"The right side of <code>{probe.name}</code>, run in Coq, agrees with {shown}: {extent}."
    return f"<code>{escape(probe.name)}</code>, run in Coq, agrees with the package: {extent}."


def ties(edition: Edition, url: str) -> str:
    """The comparisons with Coq that the page at this address asked for."""
    page = next(page for page in edition.pages.values() if page.url == url)
    agreed = edition.formal.ties.get(page.source.name) if edition.formal else None
    if not agreed:
        return f'<p class="bp-uncompiled">The Coq sources were {NOT_COMPILED}, so nothing was compared.</p>'
    return "".join(f'<div class="bp-report bp-passed">✓ {_tie(page.source, probe)}</div>' for probe in agreed)


def section(edition: Edition, item: Item, url: str) -> str:
    """A result's statements in Coq, what they cover, and whether this build compiled them."""
    if not edition.formal or not (theorems := theorems_of(edition, item)):
        return ""
    development = edition.formal.development
    parts = ['<h2 id="formal-proof">Formal proof</h2>']
    for declaration, _, covers, omits in theorems:
        parts += [
            f"<p><b>Covers</b> {escape(covers)} <b>Omits</b> {escape(omits)}</p>",
            _code(declaration.text),
        ]
    used = development.behind([theorem.declaration for theorem in theorems])
    if own := [_commented(d) for d in used if d.file != development.imported[0]]:
        parts.append(f'<details class="bp-code"><summary>Its definitions</summary>{_code(*own)}</details>')
    if item.number in edition.formal.proofs:
        accepted = "✓ Coq compiled the proof in this build. It holds for every size, and rests on no axiom."
        parts += [f'<div class="bp-report bp-passed">{accepted}</div>', ties(edition, url)]
    else:
        parts.append(f'<p class="bp-uncompiled">The formal proof was {NOT_COMPILED}.</p>')
    if guide := edition.address(f"{development.folder}/index.md"):
        parts.append(f"<p>{link(guide, url, 'How to read this, and what you must trust')}.</p>")
    return "".join(parts)


def overview(edition: Edition, url: str) -> str:
    """Every theorem in Coq, with its result and its state in this build."""
    if not edition.formal:
        return ""
    nodes, proofs = edition.catalogue.nodes, edition.formal.proofs
    theorems = [theorem for theorem in edition.formal.development.theorems if theorem.number in nodes]
    numbers = [number for number in nodes if any(theorem.number == number for theorem in theorems)]
    rows = [
        (
            Html(link(f"{edition.url(nodes[number])}#formal-proof", url, nodes[number].label)),
            t.covers,
            t.omits,
        )
        for number in numbers
        for t in theorems
        if t.number == number
    ]
    count = sum(nodes[number].kind != "ours" for number in numbers)
    state = "Coq accepted them all in this build" if proofs else f"They were {NOT_COMPILED}"
    lead = f"<p>There are formal proofs for {count} of the paper's results. {state}.</p>"
    return lead + table(["result", "covers", "omits"], rows).markup


def files(edition: Edition, url: str) -> str:
    """A link to each file of the development."""
    if not edition.formal:
        return ""
    development = edition.formal.development
    return (
        f"<p>{', '.join(link(f'{development.folder}/{name}', url, name) for name in development.files)}.</p>"
    )
