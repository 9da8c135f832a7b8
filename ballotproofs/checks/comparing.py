"""Comparing the sides that a check's function returns, case by case."""

import inspect
import traceback
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ballotproofs.checks.reports import Failure
from ballotproofs.errors import InputError


@dataclass(frozen=True, slots=True)
class Sides:
    """Values that should be equal, and the words that say what they belong to."""

    subject: tuple[object, ...]
    values: tuple[Any, ...]


def about(subject: object, *sides: Any) -> Sides:
    """Sides to compare, with the object that a failure should name.

    >>> about("the first tiling", 1, 1).values
    (1, 1)
    """
    return Sides((subject,), sides)


def bijection(
    source: Iterable[Hashable],
    target: Iterable[Hashable],
    forward: Callable[[Any], Hashable],
    inverse: Callable[[Any], Hashable],
    carries: tuple[Callable[[Any], Any], Callable[[Any], Any]],
) -> Iterator[Sides]:
    """The four tests of a bijection, for a check to return.

    The map lands in `target`; `inverse` undoes it; it reaches all of `target`, so that it undoes `inverse`
    too; and it takes the first statistic of `carries` to the second.

    >>> all(len(set(s.values)) == 1 for s in bijection([1], [-1], lambda x: -x, abs, (abs, abs)))
    True
    """
    listed = Counter(target)
    reached: Counter[Hashable] = Counter()
    for x in source:
        y = forward(x)
        reached[y] += 1
        yield Sides(("the image of", x, "is", y, "and must be in the target"), (y in listed, True))
        yield Sides(("the inverse, on the image of", x), (inverse(y), x))
        yield Sides(("the statistic of", x), (carries[0](x), carries[1](y)))
    for y, count in listed.items():
        yield Sides(("the number of preimages of", y), (reached[y], count, 1))


def refusal(function: Callable[..., Any], *arguments: Any) -> str:
    """The message with which a function refuses these arguments; empty if it accepts them.

    >>> refusal(abs, -1)
    ''
    """
    try:
        function(*arguments)
    except InputError as error:
        return str(error)
    return ""


class Tally(NamedTuple):
    """How many cases compared something, and the first that failed."""

    cases: int
    failure: Failure | None = None
    case: Any = None


def comparisons(returned: object) -> Iterator[Sides]:
    """Normalise what a check's function returned. Raises `TypeError` if it compares nothing."""
    for item in returned if isinstance(returned, Iterator) else [returned]:
        sides = Sides((), item) if type(item) is tuple else item
        if not isinstance(sides, Sides) or len(sides.values) < 2:
            what = "nothing" if item is None else repr(item)[:80]
            raise _Vacuous(f"the function must return or yield both sides as a tuple, but it gave {what}")
        if all(value is None for value in sides.values):
            raise _Vacuous("both sides are None")
        yield sides


class _Vacuous(TypeError):
    pass


def _text(value: object) -> str:
    text = str(value) or "(empty)"
    return text if len(text) < 4000 else text[:4000] + " …"


def describe_error(error: BaseException) -> str:
    """The error, with the innermost place that it came from."""
    if isinstance(error, _Vacuous):
        return str(error)
    frames = traceback.extract_tb(error.__traceback__)
    place = f" (in {frames[-1].name}, {frames[-1].filename}:{frames[-1].lineno})" if frames else ""
    return f"raised {type(error).__name__}: {error}{place}"


def run_cases(function: Callable[..., Any], where: Callable[..., Any] | None, cases: Sequence[Any]) -> Tally:
    """Compare the sides on each case that meets the hypothesis, and stop at the first failure."""
    parameters = inspect.signature(function).parameters.values()
    names = [p.name for p in parameters if p.default is p.empty]
    done = 0
    for case in cases:
        arguments, subject, failure = (case,) if len(names) == 1 else case, "", None
        try:
            if where is not None and not where(*arguments):
                continue
            compared = False
            for sides in comparisons(function(*arguments)):
                compared = True
                if not all(sides.values[0] == value for value in sides.values[1:]):
                    subject, failure = (
                        " ".join(map(_text, sides.subject)),
                        Failure("", tuple(map(_text, sides.values))),
                    )
                    break
            done += compared
        except (Exception, SystemExit) as error:
            failure = Failure("", reason=describe_error(error))
        if failure:
            values = arguments if isinstance(arguments, tuple) else (arguments,)
            given = ", ".join(f"{name} = {_text(value)}" for name, value in zip(names, values, strict=False))
            text = "; ".join(filter(None, [given, subject]))
            return Tally(done, Failure(text, failure.sides, failure.reason), case)
    return Tally(done)
