import pickle
import tracemalloc
from collections import Counter, deque
from itertools import islice
from math import factorial

import pytest

from ballotproofs import (
    InputError,
    Path,
    Tile,
    Tiling,
    Tree,
    ballot_paths,
    dyck_paths,
    generating_function,
    tilings,
    words,
)
from ballotproofs import objects as o
from ballotproofs.algebra import q_sum
from ballotproofs.objects import counting

TYPES = ("dyck", "BI", "BIII")


def all_dyck_tilings(n):
    return [tiling for path in dyck_paths(n) for tiling in tilings(path, "dyck")]


def test_oeis_a001147():
    assert [len(all_dyck_tilings(n)) for n in range(6)] == [1, 1, 3, 15, 105, 945]


def test_oeis_a067311():
    rows = [[1], [1], [2, 1], [5, 6, 3, 1], [14, 28, 28, 20, 10, 4, 1]]
    rows.append([42, 120, 180, 195, 165, 117, 70, 35, 15, 5, 1])
    for n, row in enumerate(rows):
        assert list(q_sum(tiling.tile_count for tiling in all_dyck_tilings(n)).coefficients) == row


@pytest.mark.parametrize("n", range(7))
def test_the_zigzag_has_factorially_many(n):
    assert sum(1 for _ in tilings("UD" * n, "dyck")) == factorial(n)


def test_numbers_of_type_bi():
    totals = [sum(o.sum_over_tilings(path)() for path in ballot_paths(n)) for n in (10, 12)]
    assert totals == [76_560, 1_807_200]


@pytest.mark.parametrize("kind", TYPES)
def test_listing_and_counting_agree_with_backtracking(kind):
    for lower in (path for n in range(7) for path in words(n)):
        plain = list(o.tilings_by_backtracking(lower, kind))
        weighed = Counter((tiling, tiling.weight) for tiling in tilings(lower, kind))
        assert weighed == Counter((Tiling(lower, x.tiles[::-1], kind), x.weight) for x in plain)
        assert o.sum_over_tilings(lower, kind) == q_sum(tiling.weight for tiling in plain)
        regions = {}
        for tiling in plain:
            regions.setdefault(tiling.upper, []).append(tiling)
        for upper, found in regions.items():
            assert Counter(tilings(lower, kind, upper)) == Counter(found)
            expected = q_sum(tiling.weight for tiling in found)
            assert generating_function(lower, upper, kind) == expected
            assert len(lower) > 4 or generating_function(lower, upper, kind, "matrix") == expected


@pytest.mark.parametrize("kind", TYPES)
def test_the_three_methods_agree_up_to_length_8(kind):
    for path in (path for n in range(9) for path in words(n)):
        formula, counted, solved = (
            generating_function(path, type=kind, by=by) for by in ("formula", "tilings", "matrix")
        )
        assert formula == counted == solved == o.sum_by_listing(path, kind), path


@pytest.mark.parametrize("kind", ["dyck", "BI"])
def test_sums_below_a_path(kind):
    for upper in (path for n in range(9) for path in ballot_paths(n)):
        listed = q_sum(tiling.tile_count for tiling in o.tilings_below(upper, kind))
        assert generating_function(upper=upper, type=kind) == o.sum_below(upper, kind) == listed


def test_the_counter_with_wide_coefficients_and_no_memory(monkeypatch):
    monkeypatch.setattr(counting, "_MEMORY_BITS", 0)
    for path, kind in (("UD" * 20, "BI"), ("D" * 9 + "UUD" * 5, "BIII"), ("U" * 500 + "DUD", "BI")):
        assert o.sum_over_tilings(path, kind) == generating_function(path, type=kind)


def test_listing_is_lazy_and_its_memory_is_flat():
    def peak(count):
        tracemalloc.start()
        deque(islice(tilings("UD" * 30), count), maxlen=0)
        found = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return found

    assert peak(60_000) < peak(15_000) + 1_000_000
    assert next(tilings("UD" * 500)).tiles == ()


def test_size_zero_has_one_object():
    empty = Tree("")
    families = [
        words(0),
        ballot_paths(0),
        dyck_paths(0),
        o.trees(0),
        o.permutations(0),
        o.signed_permutations(0),
    ]
    families += [o.matchings(""), o.arrays(""), o.natural_labellings(empty), o.ls_labellings(empty)]
    families += [o.down_up_permutations(0), o.tilings_below(""), *(tilings("", kind) for kind in TYPES)]
    assert {len(list(family)) for family in families} == {1}


@pytest.mark.parametrize(
    "thing",
    [
        Path("UD"),
        Tile(1, 0, "U"),
        list(tilings("DDU"))[-1],
        Tree("UDU"),
        next(o.arrays("UDUD")),
        next(o.matchings("UUU")),
    ],
)
def test_objects_are_values(thing):
    assert eval(repr(thing), vars(o)) == thing == pickle.loads(pickle.dumps(thing))
    assert hash(eval(repr(thing), vars(o))) == hash(thing)
    with pytest.raises((AttributeError, TypeError)):
        thing.path = None


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Tiling("UDUD", [Tile(2, 3)]), "do not fill"),
        (lambda: Tiling("UDUD", [Tile(2, 1), Tile(2, 1)]), "do not fill"),
        (lambda: Tiling("UD", [Tile(9, 1)]), "do not fill"),
        (lambda: Tiling("DUD", [Tile(1, 0), Tile(2, 1), Tile(3, 0)], "dyck"), "same point"),
        (lambda: Tiling("DUUD", [Tile(1, 0, "U"), Tile(3, 2), Tile(4, 1)], "BIII"), "rises"),
        (lambda: Tiling("DU", [Tile(1, 0, "U")], "BI"), "type BI does not allow"),
        (
            lambda: Tiling("DDUD", [Tile(1, 0), Tile(2, -1), Tile(3, 0), Tile(4, -1), Tile(2, 1, "UD")]),
            "lowered",
        ),
        (lambda: Tile(1, 0, "DU"), "not a ballot path"),
        (lambda: o.Matching([(1, 2)], [(2, 3)]), "once"),
        (lambda: o.Array("UUDD", [(0,)]), "sizes"),
        (lambda: Tree.from_branches([o.Branch((), "arrow")]), "no path has this tree"),
        (lambda: o.pre_order_word(Tree("UUDD"), (2, 1)), "do not increase"),
        (lambda: o.kazhdan_lusztig("UD", "UU"), "same letters"),
        (lambda: ballot_paths(-1), "size"),
    ],
)
def test_objects_are_validated(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


def test_the_signed_bruhat_order_is_the_subword_order():
    for path in words(4):
        below = {(1, 2, 3, 4): []}
        for letter in o.coset_word(path):
            below |= {o.signed_product([*word, letter], 4): [*word, letter] for word in below.values()}
        top = o.signed_product(o.coset_word(path), 4)
        assert set(below) == {w for w in o.signed_permutations(4) if o.signed_bruhat_le(w, top)}
