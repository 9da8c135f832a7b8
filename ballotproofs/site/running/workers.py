"""Sharing whole pages among the cores. A page runs in one process, so its outcome cannot depend on them."""

import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from threading import Lock, Thread
from typing import IO, cast

from joblib import cpu_count

from ballotproofs.errors import InputError
from ballotproofs.site import loading
from ballotproofs.site.running.jobs import Job
from ballotproofs.site.running.runs import Run


def cores() -> int:
    """How many processes a build may use."""
    given = os.environ.get("BALLOTPROOFS_JOBS", "")
    if given and not (given.isdecimal() and int(given)):
        raise InputError(f"BALLOTPROOFS_JOBS is {given!r}, not a whole number from 1 up")
    return int(given or cpu_count())


class Workers:
    """The jobs are taken in their order. The build's own process is one of the `processes`.

    It runs each page that it needs and that no worker has taken, so a small site never waits for one.
    """

    def __init__(self, jobs: Sequence[Job], processes: int) -> None:
        self.waiting = deque(job for job in jobs if not job.is_empty)
        self.runs: dict[str, Future[Run]] = {job.source.name: Future() for job in jobs}
        for job in jobs:
            if job.is_empty:
                self.runs[job.source.name].set_result(job.run())
        self.lock = Lock()
        self.workers = [self._start() for _ in range(min(processes, len(self.waiting)) - 1)]

    def _start(self) -> tuple[subprocess.Popen[bytes], Thread]:
        search = os.pathsep.join([str(loading.package.parent), *filter(None, sys.path)])
        process = subprocess.Popen(
            [sys.executable, "-m", Job.__module__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": search},
        )
        feeder = Thread(target=self._feed, args=(process,), daemon=True)
        feeder.start()
        return process, feeder

    def _take(self, wanted: str | None = None) -> Job | None:
        """The wanted job if nobody has taken it, or else the next one."""
        with self.lock:
            if not self.waiting:
                return None
            job = next((job for job in self.waiting if job.source.name == wanted), self.waiting[0])
            self.waiting.remove(job)
            return job

    def _feed(self, process: subprocess.Popen[bytes]) -> None:
        jobs, runs = cast(IO[bytes], process.stdin), cast(IO[bytes], process.stdout)
        job = None
        try:
            is_same_package = pickle.load(runs) == loading.fingerprint()
            while is_same_package and (job := self._take()):
                pickle.dump(job, jobs)
                jobs.flush()
                self.runs[job.source.name].set_result(pickle.load(runs))
        except Exception:
            process.kill()
            if job:
                cause = f"the process that ran this page died (exit status {process.wait()})"
                self.runs[job.source.name].set_result(job.lost(cause))
        finally:
            with suppress(OSError):
                jobs.close()
            runs.close()

    def run_of(self, name: str) -> Run:
        """The run of a page. While a worker is busy with it, this process runs others."""
        while not self.runs[name].done() and (job := self._take(name)):
            self.runs[job.source.name].set_result(job.run())
        return self.runs[name].result()

    def stop(self) -> None:
        """End the workers, whatever they are doing."""
        with self.lock:
            self.waiting.clear()
        for process, feeder in self.workers:
            process.kill()
            process.wait()
            feeder.join(timeout=1)  # a process that a page started may hold the pipe open
