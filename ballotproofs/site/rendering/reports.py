"""What a check found, in words and as HTML. The formulas in it are marked for typesetting."""

import re
from collections.abc import Iterable, Iterator
from html import escape

from ballotproofs.checks.reports import ONE_EXAMPLE, Failure, Report, counted
from ballotproofs.draw.html import powers_to_html
from ballotproofs.site.reading.model import Fault
from ballotproofs.site.rendering.markup import with_maths
from ballotproofs.site.rendering.typesetting import formula

_OPENING = ("{", "(", "[", r"\{", r"\left", r"\begin")
_CLOSING = ("}", ")", "]", r"\}", r"\right", r"\end")


def check_anchor(index: int) -> str:
    """The anchor of a page's report, given how many come before it."""
    return f"check-{index + 1}"


def _value(text: str) -> str:
    return powers_to_html(text.replace(",)", ")")).replace("$", "&#36;").replace("\\", "&#92;")


def _pieces(tex: str) -> Iterator[str]:
    """A formula cut where a line may break: before a sign of a sum, or at a space between its parts."""
    start = depth = 0
    for token in re.finditer(r"\\(left|right|begin|end)\b|\\.|[][{}()]| [-+] ", tex):
        depth += token[0] in _OPENING
        depth -= token[0] in _CLOSING
        if not depth and token[0] in ("\\ ", " + ", " - "):
            end = token.end() if token[0] == "\\ " else token.start()
            yield tex[start:end]
            start = end
    yield tex[start:]


def _typeset(tex: str) -> str:
    """A value in pieces, since MathML does not break lines; or nothing, if its TeX does not render."""
    pieces = [formula("{}" + p if p.startswith((" +", " -")) else p, False) for p in _pieces(tex) if p]
    if any(piece.error for piece in pieces):
        return ""
    return "".join(f'<span class="bp-piece">{piece.html}</span>' for piece in pieces)


def _failure_html(failure: Failure) -> str:
    case, sides = _value(failure.case), [_value(side) for side in failure.sides]
    if failure.tex:
        case = _typeset(failure.tex[0]) or case
        sides = [_typeset(tex) or side for tex, side in zip(failure.tex[1], sides, strict=True)]
    names = [with_maths(name) for name, _ in failure.named_sides()]
    rows = [("", _value(failure.reason)), ("case", case)]
    if failure.sides != ("False", "True"):  # that says only "it fails"
        rows += zip(names, sides, strict=False)
    cells = "".join(f"<div><b>{name}</b><span>{text}</span></div>" for name, text in rows if text)
    return f'<div class="bp-sides bp-scroll" tabindex="0">{cells}</div>'


def report_html(report: Report, anchor: str) -> str:
    """A report. That of a counterexample names no function, since the Errata page shows it without code."""
    name, extent, body = f"<code>{escape(report.name)}</code>", with_maths(report.range), ""
    if report.failure:
        style, head, body = "failed", f"✗ {name} <b>failed</b>", _failure_html(report.failure)
    elif report.counterexample:
        style = "refuted"
        among = extent.removesuffix(", under the hypothesis")  # only the code, not the words, states that
        smallest = f"✗ The smallest failure{'' if among == extent else ' of this kind'} among {among}:"
        head = "✗ It fails:" if report.range == ONE_EXAMPLE else smallest
        body = _failure_html(report.counterexample) + (report.drawing or "")
    elif report.method == "symbolic":
        style, head = "passed", f"✓ {name} is proved by exact cancellation, for {extent}."
        body = "".join(rf'<div class="arithmatex">\[{escape(tex)}\]</div>' for tex in report.identities)
    elif report.range == ONE_EXAMPLE:
        style, head = "passed", f"✓ {name}: the computed and the expected values agree."
    else:
        style, head = "passed", f"✓ {name}: {report.method}, {extent}, {counted(report.cases)}."
    return f'<div class="bp-report bp-{style}" id="{anchor}"><div>{head}</div>{body}</div>'


def evidence(reports: list[Report]) -> list[str]:
    """One line for each method: the range and cases of its first check, and how many more there are."""
    lines = []
    for method in dict.fromkeys(report.method for report in reports if report.method != "counterexample"):
        found = [report for report in reports if report.method == method]
        if method == "symbolic":
            proved = sum(report.cases for report in found)
            many = f"{proved} identities, each on the domain that its check states"
            words = "1 identity, on the domain that its check states" if proved == 1 else many
        elif method == "formal":
            words = f"Coq accepted a proof for {escape(found[0].range)}"
            words += f", and {counted(len(found) - 1, 'more theorem')}" if len(found) > 1 else ""
        else:
            main = next((report for report in found if report.range != ONE_EXAMPLE), found[0])
            words = f"{with_maths(main.range)}, {counted(main.cases)}"
            words += f", and {counted(len(found) - 1, 'more check')}" if len(found) > 1 else ""
        lines.append(f"<b>{method}</b>: {words}")
    return lines


def faults_html(faults: Iterable[Fault]) -> str:
    """A box that shows why the build would fail."""
    text = escape("\n".join(map(str, faults)))
    title = '<p class="admonition-title">The build fails</p>'
    return f'<div class="admonition failure">{title}<pre class="bp-fault">{text}</pre></div>' if text else ""
