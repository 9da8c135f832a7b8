"""The HTML of one page: what its blocks showed, its boxes and its status lines."""

import re
from collections import deque
from collections.abc import Iterable
from html import escape
from typing import Any

from markdown_exec import base_format

from ballotproofs.checks.reports import ONE_EXAMPLE, Failure, Report, counted
from ballotproofs.draw.html import powers_to_html
from ballotproofs.site.markup import divs, plain_text, sections
from ballotproofs.site.running import Output
from ballotproofs.site.sources import VERDICTS, Fault, Source, slug

_BOXES = {"printed": "As printed", "slip": "As printed, in the proof", "reading": "Our reading", "gap": "Gap"}


def badge(verdict: str | None, long: bool = False) -> str:
    """A verdict, or the mark of a page that is ours and not the paper's."""
    text = (
        (VERDICTS[verdict] if long else verdict) if verdict else "ours, not the paper's" if long else "ours"
    )
    return f'<span class="bp-badge bp-{verdict or "ours"}">{text}</span>'


def _failure_html(failure: Failure) -> str:
    sides = [] if failure.sides == ("False", "True") else failure.named_sides()  # that says only "it fails"
    rows = [("", failure.reason), ("case", failure.case), *sides]
    rows = [(name, text.replace(",)", ")")) for name, text in rows]
    cells = "".join(
        f"<div><b>{name}</b><span>{powers_to_html(text)}</span></div>" for name, text in rows if text
    )
    return f'<div class="bp-sides">{cells}</div>'


def _report_html(report: Report) -> str:
    name, body = f"<code>{escape(report.name)}</code>", ""
    if report.failure:
        style, head, body = "failed", f"✗ {name} <b>failed</b>", _failure_html(report.failure)
    elif report.counterexample:
        where = "" if report.range == ONE_EXAMPLE else f" Smallest failure among {escape(report.range)}:"
        style, head, body = "refuted", f"✗ {name} is false.{where}", _failure_html(report.counterexample)
    elif report.method == "symbolic":
        style, head = "passed", f"✓ {name} is proved by exact cancellation, for {escape(report.range)}:"
        body = "".join(rf'<div class="arithmatex">\[{escape(tex)}\]</div>' for tex in report.identities)
    elif report.range == ONE_EXAMPLE:
        style, head = "passed", f"✓ {name}: the computed and the expected values agree."
    else:
        style, head = "passed", f"✓ {name}: {report.method}, {escape(report.range)}, {counted(report.cases)}."
    return f'<div class="bp-report bp-{style}"><div>{head}</div>{body}</div>'


def faults_html(faults: Iterable[Fault]) -> str:
    """A box that shows why the build would fail."""
    text = escape("\n".join(map(str, faults)))
    title = '<p class="admonition-title">The build fails</p>'
    return f'<div class="admonition failure">{title}<pre class="bp-fault">{text}</pre></div>' if text else ""


def evidence(reports: list[Report]) -> list[str]:
    """One line for each method: the range and cases of its first check, and how many more there are."""
    lines = []
    for method in ("exhaustive", "sampled"):
        if found := [r for r in reports if r.method == method]:
            main = next((r for r in found if r.range != ONE_EXAMPLE), found[0])
            others = f", and {counted(len(found) - 1, 'more check')}" * (len(found) > 1)
            lines.append(f"<b>{method}</b>: {escape(main.range)}, {counted(main.cases)}{others}")
    if proved := sum(r.cases for r in reports if r.method == "symbolic"):
        lines.append(
            f"<b>symbolic</b>: {proved} {'identity' if proved == 1 else 'identities'}, for all parameters"
        )
    return lines


def status_line(verdict: str | None, reports: list[Report], proof: str, explore: str) -> str:
    """The verdict, what ran and the state of the proof. `explore` is a link into the explorer."""
    if any(report.failure for report in reports):
        return (
            '<div class="bp-status"><span class="bp-badge bp-false">a check on this page fails</span></div>'
        )
    items = "".join(f"<div>{line}</div>" for line in [*evidence(reports), f"<b>proof</b>: {proof}"])
    return f'<div class="bp-status"><div>{badge(verdict, long=True)} {explore}</div>{items}</div>'


class Fences:
    """Hands markdown-exec the output of each block in turn, and notices a block that the gate did not run."""

    def __init__(self, source: Source, outputs: list[Output]) -> None:
        self.source = source
        self.waiting = deque(zip(source.blocks, outputs, strict=True))
        self.slots: list[str] = []
        self.faults: list[Fault] = []

    def format(self, code: str, options: dict[str, Any], md: Any) -> str:
        """The HTML of the next block."""
        if not self.waiting or self.waiting[0][0].code.split() != code.split():
            line = self.source.line_of(code.strip().partition("\n")[0])
            self.faults.append(
                Fault(self.source.name, line, "this block did not run: its fence is not understood")
            )
            return ""
        parts, printed = [], False
        for part in self.waiting.popleft()[1].parts:
            if isinstance(part, str):
                parts.append(part)
                printed = True
            else:
                self.slots.append(_report_html(part) if isinstance(part, Report) else part.markup)
                parts.append(f'<div data-slot="{len(self.slots) - 1}"></div>')
        options = options | {"html": options["html"] or not printed}
        return str(
            base_format(
                language="python", run=lambda *_, **__: "\n\n".join(parts), code=code, md=md, **options
            )
        )

    def fill(self, html: str) -> str:
        """Put what the blocks showed into the rendered page."""
        for block, _ in self.waiting:
            self.faults.append(
                Fault(self.source.name, block.line, "this block is not rendered: check its indentation")
            )
        return re.sub(r'<div data-slot="(\d+)"></div>', lambda match: self.slots[int(match[1])], html)


def fold_code(html: str) -> str:
    """Fold away all code but that of the section "Check", so that a proof reads without interruption."""
    shown = sections(html, "Check")
    for start, end in reversed(list(divs(html, '<div class="highlight"'))):
        if (code := html[start:end]) not in shown:
            html = (
                f'{html[:start]}<details class="bp-code"><summary>Code</summary>{code}</details>{html[end:]}'
            )
    return html


def dress(html: str) -> str:
    """Give the boxes their anchors and titles, and let wide tables scroll."""
    found = list(divs(html, rf'<div class="admonition ({"|".join(_BOXES)}|term)">'))
    for number, (start, end) in reversed(list(enumerate(found, 1))):
        box = html[start:end]
        if match := re.match(
            r'(?s)<div class="admonition (\w+)">\s*<p class="admonition-title">(.*?)</p>', box
        ):
            kind, title = match.groups()
            anchor = f"term-{slug(plain_text(title))}" if kind == "term" else f"{kind}-{number}"
            title = title if kind == "term" else f"{_BOXES[kind]}: {title}"
            head = f'<div class="admonition {kind}" id="{anchor}"><p class="admonition-title">{title}</p>'
            html = html[:start] + head + box[match.end() :] + html[end:]
    scrolling = r'<div class="bp-scroll" tabindex="0"><table class="bp-table">\1</table></div>'
    return re.sub(r"(?s)<table>(.*?)</table>", scrolling, html)
