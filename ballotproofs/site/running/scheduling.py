"""Which pages of a build must run, and getting their runs."""

from collections.abc import Iterable
from pathlib import Path

from ballotproofs.site.memory import Memory
from ballotproofs.site.reading.model import Source
from ballotproofs.site.running.jobs import Job
from ballotproofs.site.running.runs import Run
from ballotproofs.site.running.workers import Workers, cores


def _inputs(source: Source, path: Path) -> object:
    """All of a page that its run can depend on."""
    if source.is_notebook:
        return path.read_bytes()
    return [block.code for block in source.blocks], [(d.label, d.tex) for d in source.labelled.values()]


class Schedule:
    """Every page runs, unless `memory` has a run of the same code and displays on the same package."""

    def __init__(self, memory: Memory) -> None:
        self.memory, self.processes = memory, cores()
        self.keys: dict[str, tuple[str, object]] = {}
        self.remembered: dict[str, Run] = {}
        self.order: list[str] = []
        self.workers = Workers([], 1)

    def start(self, pages: Iterable[tuple[Source, Path]]) -> None:
        """Start on these pages, each given with its file, and set the `order` in which to ask for the runs.

        Only the build's own process can render. It first renders the pages that have nothing to run, and
        the longest runs come next, so that at the end no core waits long for another.
        """
        jobs = []
        for source, path in pages:
            package = self.memory.package_key(source)
            key = self.keys[source.name] = package, _inputs(source, path)
            if run := self.memory.recall("run", source.name, key):
                self.remembered[source.name] = run
            else:
                jobs.append(Job(source, path, self.memory.recall_copy("checks", source.name, package) or {}))
        if self.processes > 1:
            jobs.sort(key=lambda job: (not job.is_empty, -job.weight))
        self.order = [job.source.name for job in jobs]
        self.workers = Workers(jobs, self.processes)

    def run_of(self, name: str) -> Run:
        """The run of a page, once it has come to an end."""
        if name in self.remembered:
            return self.remembered[name]
        run, key = self.workers.run_of(name), self.keys[name]
        if run.notebook or not run.breakdown:  # the death of a worker may be no fault of the page
            self.memory.keep("run", name, key, run)
            self.memory.keep("checks", name, key[0], run.known)
        return run

    def stop(self) -> None:
        """End whatever still runs."""
        self.workers.stop()
