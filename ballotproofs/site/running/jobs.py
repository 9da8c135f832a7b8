"""One page to run, here or in a worker. As a program, this module is that worker."""

import os
import pickle
import re
import signal
import sys
from pathlib import Path
from typing import NamedTuple

from ballotproofs.checks.claims import Session
from ballotproofs.checks.reports import Report
from ballotproofs.site import garbage, loading
from ballotproofs.site.reading.model import Source
from ballotproofs.site.running.blocks import run_blocks
from ballotproofs.site.running.runs import Output, Run

# How long each of these takes, roughly, against a plain check. No timing is stored between builds.
_WEIGHTS = {"over=": 1, "bijection(": 5, "@symbolic": 2}
_NOTEBOOK_WEIGHT = 20


class Job(NamedTuple):
    """A page, its file, and under `mkdocs serve` the reports of its last run."""

    source: Source
    path: Path
    known: dict[str, Report]

    @property
    def is_empty(self) -> bool:
        """Whether the page has no code."""
        return not self.source.blocks and not self.source.is_notebook

    @property
    def weight(self) -> int:
        """A guess at how long it takes."""
        if self.source.is_notebook:
            return _NOTEBOOK_WEIGHT
        code = "\n".join(block.code for block in self.source.blocks)
        largest = max(map(int, re.findall(r"up_to=(\d+)", code)), default=0)
        return sum(weight * code.count(sign) for sign, weight in _WEIGHTS.items()) + min(largest, 14) // 2

    def run(self) -> Run:
        """Run it in this process."""
        if self.source.is_notebook:
            from ballotproofs.site.running.notebooks import run_notebook

            return run_notebook(self.path)
        return run_blocks(self.source, Session(), self.known)

    def lost(self, cause: str) -> Run:
        """What stands for its run if that never came to an end."""
        return Run([Output() for _ in self.source.blocks], breakdown=cause)


def work() -> None:
    """Say which package this is; then answer each job on standard input with its run on standard output."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the build stops its workers
    jobs, runs = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # a page must not reach the pipes
    os.dup2(sys.stderr.fileno(), 1)
    answer: str | Run = loading.fingerprint()
    while True:
        try:
            runs.write(pickle.dumps(answer))
            runs.flush()
            garbage.set_aside()
            job: Job = pickle.load(jobs)
        except (EOFError, BrokenPipeError):
            return
        answer = job.run()


if __name__ == "__main__":
    work()
