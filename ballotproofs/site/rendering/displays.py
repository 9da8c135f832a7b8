"""The HTML of a page's displays: each with its number, and under it a sign of how it ran."""

from html import escape

from ballotproofs.checks.reports import ONE_EXAMPLE, Report, counted
from ballotproofs.site.reading.model import Display, Fault, Source
from ballotproofs.site.rendering.homes import Home
from ballotproofs.site.rendering.markup import with_maths
from ballotproofs.site.rendering.reports import check_anchor
from ballotproofs.site.rendering.rewriting import display_mark
from ballotproofs.site.rendering.symbols import with_symbols
from ballotproofs.site.running.runs import Run, reports_of


def _outcome(report: Report) -> str:
    if report.method == "symbolic":
        return "proved by cancellation"
    if report.range == ONE_EXAMPLE:
        return "checked on one example"
    if report.method == "sampled":
        return f"checked on {counted(report.cases, 'random case')}"
    return f"checked on {counted(report.cases)}" if report.method == "exhaustive" else report.method


def _link(index: int, words: str) -> str:
    return f'<a href="#{check_anchor(index)}">{words}</a>'


def _sign(source: Source, run: Run, display: Display) -> str:
    if display.label in run.exemptions:
        return f"<span><b>Not run.</b> {with_maths(run.exemptions[display.label])}</span>"
    ran = [
        (i, report) for i, report in enumerate(reports_of(source, run)) if display.label in report.displays
    ]
    if not ran:
        return "not run" if source.states_a_result else ""
    for index, report in ran:
        if report.failure:
            return _link(index, "✗ its check fails")
    if display.label in run.definitions:
        return _link(ran[0][0], "a definition, used by a check")
    if r"\wrong" in display.tex and not any(report.counterexample for _, report in ran):
        return _link(ran[0][0], "✗ followed as printed, it gives the counterexample")
    signs = {}
    proviso = ", if amended or restricted" if any(report.counterexample for _, report in ran) else ""
    for index, report in sorted(ran, key=lambda pair: pair[1].cases):  # the largest of each method stays
        passed = f"✓ {_outcome(report)}{proviso}"
        words = "✗ fails, as the counterexample shows" if report.counterexample else passed
        signs[report.method] = _link(index, words)
    return " ".join(signs[method] for method in sorted(signs))


def _display_html(source: Source, run: Run, display: Display, homes: dict[int, Home]) -> str:
    anchor = f' id="{escape(display.anchor)}"' if display.anchor else ""
    parts = [f'<span class="bp-scroll" tabindex="0">{with_symbols(source, run, display, homes)}</span>']
    if display.number:
        parts.append(f'<span class="bp-number">({with_maths(display.number)})</span>')
    if sign := _sign(source, run, display):
        parts.append(f'<span class="bp-sign">{sign}</span>')
    return f'<span class="bp-display"{anchor}>{"".join(parts)}</span>'


def fill_displays(
    source: Source, run: Run, homes: dict[int, dict[int, Home]], html: str
) -> tuple[str, list[Fault]]:
    """The page with its displays, and a fault for each whose place Markdown has lost."""
    faults = []
    for index, display in enumerate(source.displays):
        if display_mark(index) not in html:
            message = "this display is not rendered: check its indentation"
            faults.append(Fault(source.name, display.line, message))
        html = html.replace(
            display_mark(index), _display_html(source, run, display, homes[display.span.start])
        )
    return html, faults
