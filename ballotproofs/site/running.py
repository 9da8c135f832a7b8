"""Running the blocks of one page. The build, `ballotproofs check` and pytest all come through here."""

import ast
import io
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass, field, replace

from ballotproofs import prelude
from ballotproofs.checks.claims import Session
from ballotproofs.checks.reports import Report
from ballotproofs.draw.html import Html, figure, inline
from ballotproofs.draw.pictures import DRAWABLE
from ballotproofs.site.sources import RESULTS, Block, Fault, Item, Source


@dataclass
class Output:
    """What one block printed, showed and checked. Lines count from its opening fence."""

    parts: list[str | Html | Report] = field(default_factory=list)
    error: tuple[int, str] | None = None


@contextmanager
def _no_exit() -> Iterator[None]:
    """os._exit(0) in a block would end the build, green."""
    real, process = os._exit, os.getpid()
    os._exit = lambda status: (sys.exit if os.getpid() == process else real)(status)
    try:
        yield
    finally:
        os._exit = real


class _Page:
    """The namespace that a page's blocks share, and the statements that have shaped it so far."""

    def __init__(self, filename: str, session: Session, known: dict[str, Report]) -> None:
        self.filename, self.session, self.known = filename, session, known
        self.names = {name: value for name, value in vars(prelude).items() if not name.startswith("_")}
        self.names["__name__"] = "<page>"
        self.history = ""

    def _execute(self, statement: ast.stmt) -> object:
        """Run one statement. optimize=0 keeps a page's `assert` under python -O."""
        if isinstance(statement, ast.Expr):
            return eval(
                compile(ast.Expression(statement.value), self.filename, "eval", optimize=0), self.names
            )
        exec(compile(ast.Module([statement], []), self.filename, "exec", optimize=0), self.names)
        return None

    def _step(self, statement: ast.stmt) -> object:
        """Run one statement, unless it is a check whose report is known. An expression gives its value."""
        text = ast.unparse(statement)
        if not isinstance(statement, ast.FunctionDef) or not statement.decorator_list:
            self.history += text + "\n"
            return self._execute(statement)
        if report := self.known.get(self.history + text):
            self.names[statement.name] = replace(report, line=statement.decorator_list[0].lineno)
            self.session.reports.append(self.names[statement.name])
            return None
        self._execute(statement)
        if isinstance(self.names[statement.name], Report):
            self.known[self.history + text] = self.names[statement.name]
        else:
            self.history += text + "\n"
        return None

    def run(self, block: Block) -> Output:
        """Run the next block."""
        reports = self.session.reports
        output, printed, seen = Output(), io.StringIO(), len(reports)

        def collect(value: object = None) -> None:
            nonlocal seen
            output.parts += filter(None, [printed.getvalue()])
            output.parts += [replace(r, line=max(r.line - block.line, 0)) for r in reports[seen:]]
            seen = len(reports)
            printed.seek(printed.truncate(0))
            if value is not None and not isinstance(value, Report):
                output.parts.append(figure([value]) if isinstance(value, DRAWABLE) else Html(inline(value)))

        try:
            with redirect_stdout(printed), self.session.active(), _no_exit():
                for statement in ast.parse("\n" * block.line + block.code, self.filename).body:
                    collect(self._step(statement))
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            collect()
            lines = [
                f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == self.filename
            ]
            line = (lines[-1] if lines else getattr(error, "lineno", None)) or block.line
            verb = "exited" if isinstance(error, SystemExit) else "raised"
            output.error = max(line - block.line, 0), f"the block {verb}: {type(error).__name__}: {error}"
        return output


def run_blocks(source: Source, session: Session, known: dict[str, Report] | None = None) -> list[Output]:
    """Run a page's blocks in order, in one namespace that starts with the prelude.

    Under `mkdocs serve`, `known` keeps each check's report for as long as its code, and the code before it
    that is not a check, stay the same.
    """
    page = _Page(source.name, session, {} if known is None else known)
    return [page.run(block) for block in source.blocks]


def reports_of(source: Source, outputs: list[Output], item: Item | None = None) -> list[Report]:
    """The reports of a page or of one item on it, with their lines counted from the top of the page."""
    return [
        replace(part, line=block.line + part.line)
        for block, output in zip(source.blocks, outputs, strict=True)
        for part in output.parts
        if isinstance(part, Report) and (item is None or block.line in item.lines)
    ]


def judge(source: Source, outputs: list[Output]) -> list[Fault]:
    """Everything about a page's run that fails the build."""
    faults = list(source.faults)
    for block, output in zip(source.blocks, outputs, strict=True):
        if output.error:
            faults.append(Fault(source.name, block.line + output.error[0], output.error[1]))
    for report in reports_of(source, outputs):
        if report.failure:
            owner = "".join(f"{item.label}, " for item in source.items if report.line in item.lines)
            faults.append(Fault(source.name, report.line, f"{owner}{report!r}"))
    for item in source.items:
        methods = {report.method for report in reports_of(source, outputs, item)}
        line = max(item.lines.start, 1)
        if item.kind in (*RESULTS, "ours", "example", "figure") and not methods - {"counterexample"}:
            faults.append(Fault(source.name, line, f"{item.label} ran no check"))
        if item.verdict in ("false", "corrected") and "counterexample" not in methods:
            faults.append(
                Fault(source.name, line, f"{item.label} is marked {item.verdict} but ran no counterexample")
            )
    return faults
