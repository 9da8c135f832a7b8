"""The decorators that state a claim and run it."""

import inspect
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from random import Random
from typing import Any

from ballotproofs.checks.comparing import Tally, comparisons, describe_error, run_cases
from ballotproofs.checks.families import Family, describe
from ballotproofs.checks.reports import ONE_EXAMPLE, Failure, Report
from ballotproofs.errors import CheckFailed

Function = Callable[..., Any]
Job = Callable[[Sequence[Any]], Tally]
Sweeper = Callable[[Job, Iterator[Sequence[Any]]], Iterable[Tally]]


@dataclass
class Session:
    """How to run checks, and what they reported. Outside a session, a failing check raises `CheckFailed`.

    `sweep` applies a job to batches of cases and gives the tallies in order. Each entry of `reruns` runs
    one check again.
    """

    deep: bool = False
    sweep: Sweeper = map
    progress: Callable[[int], object] = lambda cases: None
    reports: list[Report] = field(default_factory=list)
    reruns: list[Callable[[], Report]] = field(default_factory=list)

    @contextmanager
    def active(self) -> Iterator[None]:
        """Record the checks that run inside this context."""
        token = _current.set(self)
        try:
            yield
        finally:
            _current.reset(token)


_current: ContextVar[Session | None] = ContextVar("session", default=None)
_UNPINNED: Any = object()


def _sweep(function: Function, where: Function | None, cases: Iterable[Any], session: Session) -> Tally:
    """The first failure in the order of the cases, however the batches are shared out."""
    rest, found, done = iter(cases), Tally(0), 0

    def batches() -> Iterator[Sequence[Any]]:
        sent = 0
        while not found.failure and (batch := list(islice(rest, min(1 + sent // 32, 1000)))):
            sent += len(batch)
            yield batch

    for tally in session.sweep(partial(run_cases, function, where), batches()):
        if not found.failure:
            found, done = tally, done + tally.cases
            session.progress(tally.cases)
    if not done and not found.failure:
        cause = (
            "no case meets its hypothesis, or none compared anything"
            if where
            else "no case compared anything"
        )
        return Tally(0, Failure("", reason=f"the check ran no case: {cause}"))
    return found._replace(cases=done)


def _record(function: Function, method: str, run: Callable[[Session], dict[str, Any]]) -> Report:
    active = _current.get()
    session = active or Session()

    def once() -> Report:
        start = time.perf_counter()
        found = run(session)
        line = getattr(getattr(function, "__code__", None), "co_firstlineno", 0)
        return Report(function.__name__, method, seconds=time.perf_counter() - start, line=line, **found)

    report = once()
    session.reports.append(report)
    session.reruns.append(once)
    if report.failure and not active:
        raise CheckFailed(repr(report))
    return report


def _every_case(over: Family, largest: int, where: Function | None) -> tuple[Iterable[Any], str]:
    cases = (case for size in range(largest + 1) for case in over(size))
    return cases, f"{describe(over)} ≤ {largest}" + (", under the hypothesis" if where else "")


def check(
    *, over: Family, up_to: int, deep: int | None = None, where: Function | None = None
) -> Callable[[Function], Report]:
    """Check every case of size 0 to `up_to`, smallest first; in a deep run, to `deep`.

    The function takes a case, and returns its two or more sides or yields several such tuples. `where` is
    the hypothesis. The decorated name becomes the `Report`.

    >>> @check(over=lambda n: [n], up_to=3)
    ... def odd_numbers(n):
    ...     return sum(range(1, 2 * n, 2)), n * n
    >>> odd_numbers
    odd_numbers: exhaustive, cases, n ≤ 3, 4 cases
    """

    def run(function: Function, session: Session) -> dict[str, Any]:
        cases, words = _every_case(over, max(deep or 0, up_to) if session.deep else up_to, where)
        tally = _sweep(function, where, cases, session)
        return {"range": words, "cases": tally.cases, "failure": tally.failure}

    return lambda function: _record(function, "exhaustive", partial(run, function))


def sampled(
    *, over: Callable[[int, Random], Any], size: int, count: int, deep: int | None = None, seed: int = 0
) -> Callable[[Function], Report]:
    """Check `count` seeded random cases of one size; in a deep run, `deep` of them.

    >>> @sampled(over=lambda digits, random: random.randrange(10**digits), size=9, count=5)
    ... def nines(n):
    ...     return n % 9, sum(map(int, str(n))) % 9
    >>> nines.cases
    5
    """

    def run(function: Function, session: Session) -> dict[str, Any]:
        random = Random(seed)
        cases = (over(size, random) for _ in range(max(deep or 0, count) if session.deep else count))
        tally = _sweep(function, None, cases, session)
        return {
            "range": f"{describe(over)} {size}, seed {seed}",
            "cases": tally.cases,
            "failure": tally.failure,
        }

    return lambda function: _record(function, "sampled", partial(run, function))


def example(function: Function) -> Report:
    """Check one case: the function takes nothing, and gives a computed value and the expected one.

    >>> example(lambda: (2 + 2, 4)).cases
    1
    """

    def run(session: Session) -> dict[str, Any]:
        tally = _sweep(function, None, [()], Session())
        return {"range": ONE_EXAMPLE, "cases": tally.cases, "failure": tally.failure}

    return _record(function, "exhaustive", run)


def counterexample(
    *, over: Family | None = None, up_to: int = 0, where: Function | None = None, smallest: Any = _UNPINNED
) -> Callable[[Function], Report]:
    """Show that a statement is false. It is an error if it does not fail, or not first at `smallest`.

    Without `over`, the function takes nothing. An exception is never a counterexample.

    >>> @counterexample(over=lambda n: [n], up_to=9, smallest=3)
    ... def squares_are_small(n):
    ...     return n * n <= 2**n, True
    >>> squares_are_small.counterexample.case
    'n = 3'
    """

    def run(function: Function, session: Session) -> dict[str, Any]:
        cases, words = _every_case(over, up_to, where) if over else ([()], ONE_EXAMPLE)
        done, found, case = _sweep(function, where, cases, session)
        result = {"range": words, "cases": done}
        if found is None:
            return result | {"failure": Failure("", reason=f"the counterexample no longer fails ({words})")}
        if found.reason:
            return result | {"failure": found}
        if smallest is not _UNPINNED and case != smallest:
            reason = f"the smallest counterexample is no longer {smallest!r}"
            return result | {"failure": Failure(found.case, found.sides, reason)}
        return result | {"counterexample": found}

    return lambda function: _record(function, "counterexample", partial(run, function))


def symbolic(function: Function) -> Report:
    """Prove an identity for all values of the function's parameters, which arrive as SymPy symbols.

    The report holds the identity in LaTeX, printed from the expressions that were compared. An identity
    that exact cancellation does not prove is a failure.

    >>> from ballotproofs.algebra.symbolic import Q
    >>> symbolic(lambda q, n: (Q(n + 1), Q(n) + q**n)).identities
    ('[n + 1] = q^{n} + [n]',)
    """
    import sympy

    from ballotproofs.algebra.symbolic import reduces_to_zero

    names = list(inspect.signature(function).parameters)

    def run(session: Session) -> dict[str, Any]:
        proved, failure = [], None
        try:
            for sides in comparisons(function(*map(sympy.Symbol, names))):
                values = [sympy.sympify(value, strict=True) for value in sides.values]
                if len(set(values)) == 1:
                    failure = Failure("", reason="the two sides are the same expression")
                elif not all(reduces_to_zero(values[0] - value) for value in values[1:]):
                    failure = Failure(
                        "", tuple(map(str, values)), "SymPy does not reduce the difference to zero"
                    )
                if failure:
                    break
                proved.append(" = ".join(map(sympy.latex, values)))
        except (Exception, SystemExit) as error:
            failure = Failure("", reason=describe_error(error))
        if not proved and not failure:
            failure = Failure("", reason="the check ran no case: it gave no identity")
        words = f"all {', '.join(names)}"
        return {"range": words, "cases": len(proved), "failure": failure, "identities": tuple(proved)}

    return _record(function, "symbolic", run)
