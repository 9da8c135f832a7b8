"""What the source of a page declares. Lines count from 1, and a span is a slice of the page's text."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

RESULTS = ("theorem", "lemma", "proposition", "corollary")
KINDS = (*RESULTS, "definition", "example", "figure", "remark")
VERDICTS = {
    "holds": "holds as printed",
    "reading": "holds under a stated reading",
    "corrected": "holds once a misprint is mended",
    "false": "repaired here; the printed version fails",
}
ERRATA = ("printed", "reading", "slip")
EFFECTS = {  # the gravest first
    "result": "changes a stated result",
    "definition": "changes a definition or a construction",
    "proof": "changes a step of a proof, an example or a remark",
    "pen": "a slip of the pen",
}
FIELDS = ("id", "place", "page", "effect")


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


class Heading(NamedTuple):
    """A heading, and the lines of its section."""

    level: int
    text: str
    lines: range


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


class Formula(NamedTuple):
    """Mathematics within a line of text."""

    span: slice
    line: int
    tex: str


class Display(NamedTuple):
    """A displayed formula. `tex` starts on `line`, and has neither label nor tag.

    `number` is what stands beside it: its tag, or its place among the labelled displays, or nothing.
    """

    span: slice
    line: int
    tex: str
    label: str
    number: str

    @property
    def anchor(self) -> str:
        """Its anchor, if it has a label."""
        return "eq-" + re.sub(r"[^\w.:-]", "_", self.label) if self.label else ""

    def line_at(self, offset: int) -> int:
        """The line of the page on which this place in its TeX stands."""
        return self.line + self.tex.count("\n", 0, offset)


class Link(NamedTuple):
    """A link. Its kind is "short" for [[7.4]], "display" for \\eqref, and "address" for any other."""

    span: slice
    line: int
    kind: str
    target: str
    text: str = ""


class Box(NamedTuple):
    """A term, a gap or an erratum. `kind_span` covers the word for its kind; `fields_span`, its fields."""

    kind: str
    title: str
    lines: range
    anchor: str
    fields: dict[str, str]
    kind_span: slice
    fields_span: slice


@dataclass(eq=False)
class Source:
    """One page. Once it is read nothing changes it, since rebuilds share it.

    Its Markdown starts at `start`, after the front matter.
    `dollars` are the dollar signs that are text, and `silent` the formulas that only define macros.
    """

    name: str
    text: str = ""
    meta: dict[str, Any] = field(default_factory=dict)
    start: int = 0
    title: str = ""
    headings: list[Heading] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    displays: list[Display] = field(default_factory=list)
    formulas: list[Formula] = field(default_factory=list)
    dollars: list[slice] = field(default_factory=list)
    silent: list[slice] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    @property
    def is_notebook(self) -> bool:
        """Whether it is a notebook, whose text this model does not hold."""
        return self.name.endswith(".ipynb")

    @property
    def subject(self) -> Item | None:
        """The item to which the whole page belongs."""
        return next((item for item in self.items if not item.anchor), None)

    @property
    def states_a_result(self) -> bool:
        """Whether it is the page of a result of the paper, or has a tag."""
        return self.subject is not None and self.subject.kind in (*RESULTS, "ours")

    @property
    def labelled(self) -> dict[str, Display]:
        """The displays that have a label, by their labels."""
        return {display.label: display for display in self.displays if display.label}

    @property
    def errata(self) -> list[Box]:
        """The boxes that correct the paper."""
        return [box for box in self.boxes if box.kind in ERRATA]

    @property
    def has_gap(self) -> bool:
        """Whether a box names a gap in its proof."""
        return any(box.kind == "gap" for box in self.boxes)

    @property
    def proof_links(self) -> list[Link]:
        """The links in its proof. An erratum is no part of a proof, wherever it stands."""
        return [
            link
            for link in self.links
            if self.is_under("Proof", link.line) and not any(link.line in box.lines for box in self.errata)
        ]

    def sections(self, title: str) -> list[Heading]:
        """The second-level headings whose text starts with `title`."""
        return [heading for heading in self.headings if heading.level == 2 and heading.text.startswith(title)]

    def is_under(self, title: str, line: int) -> bool:
        """Whether a line stands in one of those sections."""
        return any(line in heading.lines for heading in self.sections(title))

    def item_at(self, line: int) -> Item | None:
        """The innermost item to which a line belongs."""
        return next((item for item in reversed(self.items) if line in item.lines), None)

    def fault(self, line: int, message: str) -> None:
        """Record a fault on this page."""
        self.faults.append(Fault(self.name, line, message))

    def line_at(self, offset: int) -> int:
        """The line of a place in the text."""
        return self.text.count("\n", 0, offset) + 1

    def line_of(self, text: str) -> int:
        """The first line on which this text stands, or 1."""
        return self.line_at(max(self.text.find(text), 0))


def slug(text: str) -> str:
    """Text as an anchor."""
    return re.sub(r"\W+", "-", text.lower()).strip("-")


def blanked(text: str, span: slice) -> str:
    """The text with spaces over a span, so that every line and offset stays what it was."""
    return text[: span.start] + re.sub(r"[^\n]", " ", text[span]) + text[span.stop :]
