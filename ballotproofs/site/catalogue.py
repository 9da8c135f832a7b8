"""All the items and terms of the site, and the short links [[7.4]] and [[ballot path]] that lead to them."""

import posixpath
import re
from collections.abc import Iterable
from pathlib import Path

from ballotproofs.site.sources import Fault, Item, Source, slug

_SHORT_LINK = re.compile(r"`[^`]*`|\$[^$]*\$|\[\[([\w' .-]+)(?:\|([^\]]+))?\]\]")


def reading_order(item: Item) -> tuple[int, list[int], str]:
    """The paper's order, then our own pages."""
    return (1, [], item.page) if item.kind == "ours" else (0, [int(n) for n in item.number.split(".")], "")


class Catalogue:
    """The items by number or tag, and the page of each term by its anchor."""

    def __init__(self, sources: Iterable[Source], required: Path | None) -> None:
        self.items: dict[str, Item] = {}
        self.terms: dict[str, tuple[str, str]] = {}
        self.faults: list[Fault] = []
        listed = list(sources)
        for item in sorted((item for source in listed for item in source.items), key=reading_order):
            if (first := self.items.setdefault(item.number, item)) is not item:
                self.faults.append(
                    Fault(item.page, item.lines.start or 1, f"{item.number} is on {first.page} too")
                )
        for source in listed:
            for term in source.terms:
                if slug(term) in self.terms:
                    self.faults.append(Fault(source.name, source.line_of(term), f"{term!r} is defined twice"))
                self.terms[slug(term)] = source.name, term
        if required:
            self._require(required)

    def _require(self, required: Path) -> None:
        if not required.is_file():
            self.faults.append(Fault(required.name, 1, "the list of the numbered items is missing"))
            return
        for line, text in enumerate(required.read_text("utf-8-sig").splitlines(), 1):
            kind, _, number = text.strip().partition(" ")
            if kind and (number not in self.items or self.items[number].kind != kind):
                self.faults.append(
                    Fault(required.name, line, f"{text.capitalize()} has lost its page or anchor")
                )

    def _target(self, name: str) -> tuple[str, str, str] | None:
        """The page, the anchor and the default text of a short link."""
        if item := self.items.get(name):
            return item.page, item.anchor, item.label
        for key in (slug(name), slug(name).removesuffix("s"), re.sub("ies$", "y", slug(name))):
            if key in self.terms:
                return self.terms[key][0], f"term-{key}", name
        return None

    def expand(self, source: Source, markdown: str) -> tuple[str, list[Fault]]:
        """The page's Markdown with ordinary links for the short ones, and a fixed anchor on each item."""
        lines, faults = markdown.split("\n"), []
        skipped = source.text.count("\n") + 1 - len(lines)

        def replace(match: re.Match[str], line: int) -> str:
            if not match[1]:
                return match[0]
            if not (target := self._target(match[1])):
                faults.append(Fault(source.name, line, f"dead link: no item or term is called {match[1]!r}"))
                return match[1]
            page, anchor, text = target
            if text.startswith("The ") and re.search(r"[a-z,] $", match.string[: match.start()]):
                text = "t" + text[1:]
            address = posixpath.relpath(page, posixpath.dirname(source.name) or ".")
            return f"[{match[2] or text}]({address}{'#' * bool(anchor)}{anchor})"

        for line in sorted(source.prose):
            if line > skipped:
                i = line - 1 - skipped
                lines[i] = _SHORT_LINK.sub(lambda match: replace(match, line), lines[i])  # noqa: B023
        for item in source.items:
            if item.anchor:
                lines[item.lines.start - 1 - skipped] += f" {{#{item.anchor}}}"
        return "\n".join(lines), faults
