"""Which tilings the explorer shows, and their pictures."""

from fractions import Fraction
from functools import lru_cache
from math import exp, gcd, log
from random import Random
from typing import NamedTuple

from ballotproofs.draw.geometry import Picture
from ballotproofs.draw.outlines import draw_large_tiling
from ballotproofs.draw.pictures import to_svg
from ballotproofs.draw.tilings import draw_tiling
from ballotproofs.explorer.families import Family
from ballotproofs.interactive.builder import draw_weighed, weight_text
from ballotproofs.objects.tiles import Tiling
from ballotproofs.sampling import random_tiling, rank_of

PAGE_SIZE = 12
LAST_PAGE = 1000
SORTED = 1000
Numbered = tuple[int, Tiling]


class Page(NamedTuple):
    """A page of pictures, the number of pages, which pictures these are, and in what order they come."""

    html: str
    pages: int
    range: str
    order: str


@lru_cache(maxsize=4)
def _by_weight(family: Family) -> list[Numbered]:
    found = [(index + 1, family.at(index)) for index in range(family.count)]
    return sorted(found, key=lambda pair: family.weight(pair[1]))


def _shuffled(family: Family, places: range) -> list[Numbered]:
    """Some places of an order that has each tiling once, and neighbours far apart."""
    stride = Random(0).randrange(family.count // 3, family.count)
    while gcd(stride, family.count) > 1:
        stride += 1
    return [(index + 1, family.at(index)) for k in places for index in [(k + 1) * stride % family.count]]


def _q_for(coefficients: tuple[int, ...], power: int) -> Fraction:
    """A value of q at which the mean power is about this one."""
    logs = [(i, log(count)) for i, count in enumerate(coefficients) if count]
    low, high = -6.0, 6.0
    for _ in range(16):
        middle = (low + high) / 2
        top = max(value + i * middle for i, value in logs)
        excess = sum((i - power) * exp(value + i * middle - top) for i, value in logs)
        low, high = (low, middle) if excess > 0 else (middle, high)
    return Fraction(exp(low)).limit_denominator(500)


def _searched(family: Family, power: int) -> list[Numbered]:
    """Some tilings with this power of q, from a limited number of random draws."""
    random, q = Random(power), _q_for(family.coefficients, power)
    found: dict[int, Tiling] = {}
    for _ in range(12_000 // len(family.path)):
        index = None if family.upper is None else random.randrange(family.count)
        tiling = (
            random_tiling(family.path, family.type, q=q, seed=random) if index is None else family.at(index)
        )
        if family.weight(tiling)[0] == power:
            found[(rank_of(tiling) if index is None else index) + 1] = tiling
            if len(found) == min(PAGE_SIZE, family.coefficients[power]):
                break
    return sorted(found.items())


def _cell(family: Family, number: int, tiling: Tiling) -> str:
    drawn = draw_tiling(tiling) if len(tiling.lower) <= 24 else draw_large_tiling(tiling, 200)
    weight = weight_text(family.weight(tiling))
    name = f"Tiling number {number}, weight {weight}"
    return (
        f'<button type="button" data-tiling="{number}" aria-label="{name}">{to_svg(drawn)}{weight}</button>'
    )


@lru_cache(maxsize=8)
def gallery(family: Family, power: int | None, page: int) -> Page:
    """A page of the tilings, or of those with this power of q."""
    total = family.count if power is None else family.coefficients[power]
    first, listed = (page - 1) * PAGE_SIZE, total
    if family.count <= SORTED:
        matching = [pair for pair in _by_weight(family) if power in (None, family.weight(pair[1])[0])]
        shown, order = matching[first : first + PAGE_SIZE], "in order of weight"
    elif power is None:
        shown, order = _shuffled(family, range(first, min(first + PAGE_SIZE, total))), "in a shuffled order"
    else:
        shown, listed, order = _searched(family, power), 1, "from a limited number of random draws"
    last = first + len(shown)
    span = "none" if not shown else f"{last:,}" if len(shown) == 1 else f"{first + 1:,} to {last:,}"
    which = "" if power is None else f" with {weight_text((power, 0))}"
    pages = max(1, min(-(-listed // PAGE_SIZE), LAST_PAGE))
    order = f"of {total:,}{which}" + (f", {order}" if total > 1 else "")
    return Page("".join(_cell(family, *pair) for pair in shown), pages, span, order)


@lru_cache(maxsize=8)
def showpiece(family: Family) -> int:
    """The number of a tiling with many boxes in ribbons, to show before the reader has chosen one."""
    found = _by_weight(family) if family.count <= SORTED else _shuffled(family, range(PAGE_SIZE))
    return max(found, key=lambda pair: (pair[1].area - len(pair[1].tiles), pair[1].area))[0]


def draw_chosen(family: Family, tiling: Tiling) -> Picture:
    """A large picture. If there is room, and the tiles have their usual weights, it shows those."""
    if len(tiling.lower) <= 16 and family.lower is not None:
        return draw_weighed(tiling)
    return draw_tiling(tiling) if len(tiling.lower) <= 60 else draw_large_tiling(tiling, 560)


def chosen_html(family: Family, number: int) -> str:
    """One tiling, with what it adds to the sum."""
    tiling = family.at(number - 1)
    words = f"Number {number:,} of {family.count:,} adds {weight_text(family.weight(tiling))} to the sum."
    if tiling.lower:
        words += f" It lies between {tiling.lower} (thick) and {tiling.upper}."
    key = "Single boxes are orange, longer Dyck tiles blue, and rising tiles pink."
    return f'<div class="bp-cell">{to_svg(draw_chosen(family, tiling))}</div><p>{words} {key}</p>'
