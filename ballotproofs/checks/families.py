"""Families of cases. A family is a function from a size to the cases of that size."""

import inspect
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations
from typing import Any

Family = Callable[[int], Iterable[Any]]


def integers(value: int) -> list[int]:
    """The family whose one case of each size is that number.

    >>> integers(3)
    [3]
    """
    return [value]


def tuples(*least: int) -> Family:
    """The family of integer tuples with these least values, by their sum.

    >>> list(tuples(0, 1)(2))
    [(0, 2), (1, 1)]
    """
    smallest = sum(least)

    def integer_tuples(sum: int) -> Iterator[tuple[int, ...]]:
        places = sum + len(least) - 1 - smallest
        for bars in combinations(range(places), len(least) - 1) if sum >= smallest else ():
            ends = zip((-1, *bars), (*bars, places), least, strict=True)
            yield tuple(low + after - before - 1 for before, after, low in ends)

    return integer_tuples


def describe(family: Callable[..., Any]) -> str:
    """The words for a family and its size: its name, and the name of its first parameter."""
    try:
        unit = next(iter(inspect.signature(family).parameters))
    except (ValueError, StopIteration):
        unit = "size"
    name = getattr(family, "__name__", "<lambda>").replace("<lambda>", "cases")
    return f"{name}, {unit}".replace("_", " ").replace("dyck", "Dyck")
