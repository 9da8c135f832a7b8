"""Sharing the batches of a sweep among processes, with joblib, or among machines, with Dask."""

import signal
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ballotproofs.checks.claims import Job, Sweeper
from ballotproofs.checks.comparing import Tally
from ballotproofs.errors import InputError


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def on_processes(jobs: int) -> Iterator[Sweeper]:
    """A sweeper that uses this many local processes."""
    if jobs == 1:
        yield map
        return
    from joblib import Parallel, delayed
    from joblib.externals.loky import get_reusable_executor

    def sweep(job: Job, batches: Iterator[Sequence[Any]]) -> Iterable[Tally]:
        pool = Parallel(
            jobs, return_as="generator", batch_size=1, initializer=_leave_interrupts_to_the_parent
        )
        tallies: Iterable[Tally] = pool(delayed(job)(batch) for batch in batches)
        return tallies

    try:
        with warnings.catch_warnings():
            # joblib replaces a worker whose caches have grown, and loses no batch in doing so.
            warnings.filterwarnings("ignore", "A worker stopped while some jobs")
            yield sweep
    finally:
        get_reusable_executor(reuse=True).shutdown(kill_workers=True)


@contextmanager
def on_cluster(address: str, fingerprint: Callable[[], str]) -> Iterator[Sweeper]:
    """A sweeper that uses a Dask cluster. The scheduler repeats the batches of a worker that dies.

    `fingerprint` must give the same text on the workers as here, or they would check other code.
    """
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError("--scheduler needs Dask: install this package with its extra [dask]") from error
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address!r}") from error

    def sweep(job: Job, batches: Iterator[Sequence[Any]]) -> Iterator[Tally]:
        window = 4 * max(sum(client.nthreads().values()), 1)
        running: deque[Any] = deque()
        for batch in batches:
            # Bound in a closure, so that Dask does not walk through the cases looking for tasks.
            running.append(client.submit(lambda cases=batch: job(cases), pure=False))
            if len(running) >= window:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()

    with client:
        try:
            client.wait_for_workers(1, timeout=30)
            theirs = set(client.run(fingerprint).values())
        except Exception as error:
            raise InputError(
                f"the cluster at {address!r} has no worker with this package installed"
            ) from error
        if theirs != {fingerprint()}:
            raise InputError(f"the workers at {address!r} run another version of this package; restart them")
        yield sweep
