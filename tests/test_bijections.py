"""Round trips on large random objects. The pages test every small case."""

from random import Random

from hypothesis import given
from hypothesis import strategies as st

from ballotproofs import Tree
from ballotproofs import bijections as b
from ballotproofs import objects as o

randoms = st.integers(0, 10**6).map(Random)


def random_arrowless_tree(random):
    return Tree("UU".join(o.random_dyck_path(random.randrange(3, 9), random) for _ in range(3)))


def random_diagram(random):
    upper = o.random_ballot_path(31, random)
    return upper, tuple(random.randrange(height) for height in o.diagonal_heights(upper))


def random_dyck_tiling(random, semilength=15):
    tree = Tree(o.random_dyck_path(semilength, random))
    return b.ballot_tiling_strip(tree, o.random_natural_labelling(tree, random))


@given(randoms)
def test_strip_and_matching_of_type_two(random):
    tree = random_arrowless_tree(random)
    labels = o.random_natural_labelling(tree, random)
    positions = b.insertion_positions(tree, labels)
    assert b.labelling_from_strip(b.ballot_tiling_strip(tree, labels)) == labels
    assert b.labelling_from_positions(positions) == (tree, labels)
    assert b.positions_from_matching(b.matching_from_positions(positions)) == positions


@given(randoms)
def test_codes(random):
    tree = Tree(o.random_ballot_path(80, random))
    labels = o.random_natural_labelling(tree, random)
    assert b.labelling_from_code(tree, b.labelling_code(tree, labels)) == labels
    assert b.ls_to_natural(tree, b.natural_to_ls(tree, labels)) == labels
    code = tuple(random.randrange(41 - k) for k in range(40))
    assert b.avoider_code(b.avoider_from_code(code)) == code


@given(randoms)
def test_diagrams_histories_and_matchings(random):
    upper, boxes = random_diagram(random)
    tiling = b.tiling_from_diagram(upper, boxes)
    history = o.hermite_history(tiling)
    assert (b.diagram_from_tiling(tiling), tiling.tile_count) == (boxes, sum(boxes))
    assert b.diagram_from_down_up(b.down_up_from_diagram(boxes)) == boxes
    assert b.tiling_from_history(upper, history) == tiling
    for name in ("nes", "cr"):
        assert b.matching_from_history(upper, history, name).labels(name) == history


@given(randoms)
def test_restricted_matchings(random):
    upper = o.random_ballot_path(36, random)
    labels = tuple(random.randrange(upper.heights[i - 1]) for i in upper.positions("D"))
    tiling = b.tiling_from_down_history(upper, labels)
    assert o.hermite_history(tiling, "III") == labels
    assert b.restricted_matching_from_crossings(upper, labels).labels("cr'", "D") == labels
    history = o.hermite_history(tiling)
    assert b.restricted_matching_from_nestings(upper, history).labels("nes'") == history


@given(randoms)
def test_anchoring(random):
    tiling = random_dyck_tiling(random)
    exponents = tuple(i for i in range(15) if random.random() < 0.5)
    assert b.remove_anchors(b.add_anchors(tiling, exponents)) == (tiling, exponents)


@given(randoms)
def test_omega_and_sigma(random):
    tiling = random_dyck_tiling(random)
    history = o.hermite_history(tiling, "II")
    array = o.Array.from_history(tiling.lower, history)
    assert b.tiling_from_lower_history(tiling.lower, history) == tiling
    assert b.history_to_ls(array).is_ls()
    assert b.ls_to_history(b.history_to_ls(array)) == array
