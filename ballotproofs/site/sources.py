"""What the source of a page declares: its blocks, its numbered items and its terms."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from mkdocs.utils.meta import get_data

RESULTS = ("theorem", "lemma", "proposition", "corollary")
KINDS = (*RESULTS, "definition", "example", "figure", "remark")
VERDICTS = {
    "holds": "holds as printed",
    "reading": "holds under a stated reading",
    "corrected": "holds once a misprint is mended",
    "false": "false as printed; repaired here",
}
_FENCE = re.compile(r"(?P<indent>[ \t>]*)(?P<marks>`{3,}|~{3,})(?P<info>[^`]*)$")
_ITEM = re.compile(rf"({'|'.join(KINDS)}) (\d+\.\d+): (.+)", re.IGNORECASE)
_ON = ("on", "true", "yes", "1")
_OPTIONS = {
    "exec": _ON,
    "html": _ON,
    "source": ("above", "below", "material-block", "tabbed-left", "tabbed-right"),
    "result": None,
    "title": None,
}


class Fault(NamedTuple):
    """A reason to fail the build."""

    page: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.page}:{self.line}: " + self.message.replace("\n", "\n    ")


class Block(NamedTuple):
    """A Python block, and the line of its opening fence."""

    line: int
    code: str


class Item(NamedTuple):
    """A numbered item of the paper; or, with kind "ours", a page of this edition that has a tag."""

    number: str
    kind: str
    title: str
    page: str
    anchor: str
    lines: range
    verdict: str | None

    @property
    def label(self) -> str:
        """How a link to it reads."""
        return self.title if self.kind == "ours" else f"{self.kind.capitalize()} {self.number}"


@dataclass
class Source:
    """One Markdown page. `prose` holds the numbers of the lines that lie outside every fence."""

    name: str
    text: str
    meta: dict[str, Any]
    title: str = ""
    blocks: list[Block] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)
    terms: list[str] = field(default_factory=list)
    prose: set[int] = field(default_factory=set)
    faults: list[Fault] = field(default_factory=list)

    @property
    def subject(self) -> Item | None:
        """The item to which the whole page belongs."""
        return next((item for item in self.items if not item.anchor), None)

    def fault(self, line: int, message: str) -> None:
        """Record a fault on this page."""
        self.faults.append(Fault(self.name, line, message))

    def line_of(self, text: str) -> int:
        """The first line on which this text stands, or 1."""
        return self.text.count("\n", 0, max(self.text.find(text), 0)) + 1


def slug(text: str) -> str:
    """Text as an anchor."""
    return re.sub(r"\W+", "-", text.lower()).strip("-")


def _read_fence(source: Source, line: int, info: str, body: str) -> None:
    language = re.match(r"[{. ]*([\w+-]*)", info.lower())[1]  # type: ignore[index]
    looks_executable = re.search(r"\bexec", info) or re.search(
        r"(?m)^\s*@(check|example|s[ay]m|counterex)", body
    )
    if (
        language == "markdown"
        and "exec" not in info
        or not (language.startswith(("py", "ipy")) or looks_executable)
    ):
        return
    options = dict(re.findall(r'(\w+)="([^"]*)"', info))
    wrong = [f'{k}="{v}"' for k, v in options.items() if k not in _OPTIONS or v not in (_OPTIONS[k] or [v])]
    if re.sub(r'\s+\w+="[^"]*"', "", info) != "python" or "exec" not in options or wrong:
        detail = f"{wrong[0]} is not understood" if wrong else f"it opens with ```{info}"
        source.fault(line, f'this block did not run: {detail}; open it with ```python exec="on"')
    else:
        source.blocks.append(Block(line, body))


def _read_fences(source: Source, lines: list[str], first: int) -> None:
    numbered = iter(enumerate(lines[first:], first + 1))
    for number, line in numbered:
        if not (opening := _FENCE.match(line)):
            source.prose.add(number)
            continue
        body = []
        for _, inner in numbered:
            if inner.rstrip() == opening["indent"] + opening["marks"]:
                break
            body.append(inner.removeprefix(opening["indent"]))
        else:
            source.fault(number, "this block is never closed")
        _read_fence(source, number, opening["info"].strip(), textwrap.dedent("\n".join(body)))


def _verdict(source: Source, given: object) -> str | None:
    verdict = "false" if given is False else given  # YAML reads false as a Boolean
    if verdict is None or isinstance(verdict, str) and verdict in VERDICTS:
        return verdict
    source.fault(source.line_of("verdict"), f"unknown verdict {given!r}: use one of {', '.join(VERDICTS)}")
    return None


def _items(source: Source, lines: list[str]) -> Iterator[Item]:
    found = ((n, re.match(r"(#+) +(.*)", lines[n - 1])) for n in sorted(source.prose))
    headings = [(n, len(match[1]), match[2].strip()) for n, match in found if match]
    for line, level, text in headings:
        end = next((n for n, other, _ in headings if n > line and other <= level), len(lines) + 1)
        match = _ITEM.match(text)
        if level == 1 and not source.title:
            source.title = text
            verdict = _verdict(source, source.meta.get("verdict"))
            if match:
                yield Item(
                    match[2], match[1].lower(), match[3], source.name, "", range(len(lines) + 1), verdict
                )
            elif tag := source.meta.get("tag"):
                yield Item(str(tag), "ours", text, source.name, "", range(len(lines) + 1), verdict)
        elif match:
            kind, number = match[1].lower(), match[2]
            verdict = _verdict(source, source.meta.get(f"{kind} {number}"))
            yield Item(
                number, kind, match[3], source.name, slug(f"{kind} {number}"), range(line, end), verdict
            )


def read_source(name: str, text: str) -> Source:
    """Scan a page, given its name under docs."""
    body, meta = get_data(text)
    source, lines = Source(name, text, meta), text.split("\n")
    _read_fences(source, lines, len(lines) - len(body.split("\n")))
    source.items += _items(source, lines)
    source.terms += [m[1] for n in sorted(source.prose) if (m := re.match(r'!!! term "(.+)"', lines[n - 1]))]
    subject = source.subject
    if (named := re.match(r"\d+\.\d+(?=-)", PurePosixPath(name).name)) and (
        not subject or subject.number != named[0]
    ):
        source.fault(1, f'the title of this page must read like "# Theorem {named[0]}: its name"')
    for item in source.items:
        if item.kind in RESULTS and item.anchor:
            source.fault(item.lines.start, f"{item.label} needs a page of its own")
        elif item.kind in RESULTS and not item.verdict:
            source.fault(
                1, f"{item.label} has no verdict: give one of {', '.join(VERDICTS)} in the front matter"
            )
    if "$" in source.title:
        source.fault(
            source.line_of(source.title), "TeX does not render in the title of a page: use plain text"
        )
    return source
