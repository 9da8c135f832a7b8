"""The rendered pages together: where each item lives, what ran for it, and what its proof uses."""

from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import Any

from ballotproofs.checks.reports import Report
from ballotproofs.site.catalogue import Catalogue, reading_order
from ballotproofs.site.markup import addresses, link, resolve, sections, site_path
from ballotproofs.site.running import Output, reports_of
from ballotproofs.site.sources import RESULTS, Fault, Item, Source


@dataclass
class Rendered:
    """One page after its blocks have run."""

    source: Source
    outputs: list[Output]
    url: str
    html: str


class Edition:
    """`uses` maps each result, and each page of ours, to those that its proof links to."""

    def __init__(self, catalogue: Catalogue, pages: dict[str, Rendered]) -> None:
        self.catalogue, self.pages, self.items = catalogue, pages, catalogue.items
        self.nodes = {n: item for n, item in self.items.items() if item.kind in (*RESULTS, "ours")}
        at = {site_path(self.url(item)): number for number, item in self.nodes.items()}
        self.uses: dict[str, list[str]] = {}
        for number, item in self.nodes.items():
            page = pages[item.page]
            targets = filter(None, (resolve(a, page.url) for a in addresses(sections(page.html, "Proof"))))
            linked = {at.get(path) for path, anchor in targets if not anchor.startswith("term-")}
            self.uses[number] = [other for other in self.nodes if other in linked and other != number]
        self.faults: list[Fault] = []
        try:
            TopologicalSorter(self.uses).prepare()
        except CycleError as error:
            cycle = [self.nodes[number] for number in reversed(error.args[1])]
            message = "the proofs form a cycle: " + " uses ".join(item.label for item in cycle)
            self.faults.append(Fault(cycle[0].page, pages[cycle[0].page].source.line_of("## Proof"), message))
            self.uses = {number: [] for number in self.nodes}

    def url(self, item: Item) -> str:
        """The address of an item from the site's root."""
        return self.pages[item.page].url + "#" * bool(item.anchor) + item.anchor

    def link(self, item: Item, url: str, text: str = "") -> str:
        """A link to an item from the page at `url`."""
        return link(self.url(item), url, text or item.label)

    def reports(self, item: Item) -> list[Report]:
        """What ran for an item: the checks of its statement first, and those of its proof last."""
        page = self.pages[item.page]
        main = page.source.line_of("## Check")
        return sorted(reports_of(page.source, page.outputs, item), key=lambda report: report.line < main)

    def verdict(self, item: Item) -> str | None:
        """The declared verdict. An example or figure that declares none holds if anything checked it."""
        return item.verdict or ("holds" if item.kind != "ours" and self.reports(item) else None)

    def has_gap(self, number: str) -> bool:
        """Whether the page's own proof has a box that names a gap."""
        return 'class="admonition gap"' in self.pages[self.nodes[number].page].html

    def rests_on(self, number: str) -> list[str]:
        """Everything that the proof uses, at any remove."""
        found, pending = set(), list(self.uses[number])
        while pending:
            if (other := pending.pop()) not in found:
                found.add(other)
                pending += self.uses[other]
        return [other for other in self.nodes if other in found]

    def proof_state(self, number: str) -> str:
        """In a few words, how far the written proof goes."""
        item = self.nodes[number]
        if not sections(self.pages[item.page].html, "Proof"):
            return "none on this page"
        if self.has_gap(number):
            return "has a gap"
        return "rests on a gap" if any(map(self.has_gap, self.rests_on(number))) else "written, not refereed"

    def used_by(self, number: str) -> list[str]:
        """The proofs that link to this result."""
        return [other for other, used in self.uses.items() if number in used]

    def _numbered_uses(self, number: str) -> set[str]:
        """The numbered results that a proof uses directly or through our own pages."""
        found: set[str] = set()
        for other in self.uses.get(number, ()):
            found |= self._numbered_uses(other) if self.nodes[other].kind == "ours" else {other}
        return found

    def _claim(self, item: Item) -> dict[str, Any]:
        reports = self.reports(item)
        return {
            "number": item.number,
            "kind": item.kind,
            "title": item.title,
            "page": item.page,
            "url": self.url(item),
            "verdict": self.verdict(item),
            "uses": sorted(self._numbered_uses(item.number), key=lambda n: reading_order(self.items[n])),
            "checks": [
                {
                    "name": r.name,
                    "method": r.method,
                    "range": r.range,
                    "cases": r.cases,
                    "seconds": round(r.seconds, 3),
                }
                for r in reports
                if r.method != "counterexample" and not r.failure
            ],
            "counterexamples": [
                {"name": r.name, "case": r.counterexample.case, "sides": r.counterexample.sides}
                for r in reports
                if r.counterexample
            ],
        }

    def claims(self) -> dict[str, Any]:
        """The content of claims.json."""
        claims = [self._claim(item) for item in self.items.values()]
        numbered = [claim for claim in claims if claim["kind"] != "ours"]
        return {
            "format": 1,
            "statements": numbered,
            "supplements": [c for c in claims if c["kind"] == "ours"],
        }
