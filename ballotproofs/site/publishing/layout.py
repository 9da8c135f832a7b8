"""Laying out a graph without cycles in rows, with long arrows routed between the boxes."""

from collections import Counter, defaultdict
from graphlib import TopologicalSorter
from itertools import pairwise
from statistics import fmean

Place = tuple[int, float]  # a row, and the distance of a centre from the left edge, in widths of a box
Layout = tuple[dict[str, Place], dict[tuple[str, str], list[Place]]]
_Slot = tuple[str, int]  # a node in its own row, or a bend of its arrows in a later one
_BEND = 0.09


def _rows(uses: dict[str, list[str]], most: int) -> dict[str, int]:
    """Each node goes below all that it uses, the longest chains first; then down towards its users."""
    order = list(TopologicalSorter(uses).static_order())
    users = {node: [user for user in uses if node in uses[user]] for node in uses}
    chain: dict[str, int] = {}
    for node in reversed(order):
        chain[node] = 1 + max((chain[user] for user in users[node]), default=0)
    row: dict[str, int] = {}
    for node in sorted(uses, key=lambda node: (-chain[node], not uses[node])):
        filled, first = Counter(row.values()), 1 + max((row[used] for used in uses[node]), default=-1)
        row[node] = next(y for y in range(first, first + len(uses)) if filled[y] < most)
    for node in reversed(order):
        if len(users[node]) > len(uses[node]):
            filled, below = Counter(row.values()), min(row[user] for user in users[node])
            row[node] = max([row[node], *(y for y in range(row[node], below) if filled[y] < most)])
    taken = sorted(set(row.values()))
    return {node: taken.index(y) for node, y in row.items()}


def _spread(wishes: list[float], sizes: list[float], width: float) -> list[float]:
    """The places nearest to the wishes, in this order and within the width, that leave each slot its size."""
    offsets = [sum(sizes[:i]) + size / 2 for i, size in enumerate(sizes)]
    pools: list[list[float]] = []
    for wish, offset in zip(wishes, offsets, strict=True):
        pools.append([wish - offset])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    bases = [min(max(fmean(pool), 0), width - sum(sizes)) for pool in pools for _ in pool]
    return [base + offset for base, offset in zip(bases, offsets, strict=True)]


def lay_out(uses: dict[str, list[str]], most: int = 8) -> Layout:
    """Each node's place, with at most `most` in a row; and the places that each arrow passes, ends included.

    A slot moves, again and again, towards the mean place of its neighbours.
    """
    row = _rows(uses, most)
    routes = {
        (used, user): [*((used, y) for y in range(row[used], row[user])), (user, row[user])]
        for user in uses
        for used in uses[user]
    }
    neighbours: dict[_Slot, list[_Slot]] = defaultdict(list, {(node, row[node]): [] for node in uses})
    for a, b in sorted({pair for route in routes.values() for pair in pairwise(route)}):
        neighbours[a].append(b)
        neighbours[b].append(a)
    size = {slot: 1.0 if row[slot[0]] == slot[1] else _BEND for slot in neighbours}
    rows = [[slot for slot in neighbours if slot[1] == y] for y in sorted(set(row.values()))]
    width = max((sum(size[slot] for slot in slots) for slots in rows), default=0)
    x = {slot: width * list(uses).index(slot[0]) / len(uses) for slot in neighbours}
    for slots in (rows + rows[::-1]) * 12:
        wish = {slot: fmean([x[other] for other in neighbours[slot]] or [x[slot]]) for slot in slots}
        slots.sort(key=wish.__getitem__)
        x.update(zip(slots, _spread([wish[s] for s in slots], [size[s] for s in slots], width), strict=True))
    places = {node: (row[node], x[node, row[node]]) for node in uses}
    return places, {ends: [(slot[1], x[slot]) for slot in route] for ends, route in routes.items()}
