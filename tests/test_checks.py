import pytest

from ballotproofs import CheckFailed
from ballotproofs.algebra.symbolic import Binomial, Q
from ballotproofs.checks import bijection, check, counterexample, example, integers, sampled, symbolic, tuples
from ballotproofs.checks.claims import Session

small = check(over=integers, up_to=5)


def test_the_smallest_failure_is_reported_with_both_sides():
    with pytest.raises(CheckFailed, match="smallest failing case: n = 3\nleft: 9\nright: 6"):
        small(lambda n: (n * n, n * n if n < 3 else 2 * n))


def test_every_side_is_compared():
    with pytest.raises(CheckFailed, match="side 3: 1"):
        small(lambda n: (n, n, n + 1))


@pytest.mark.parametrize(
    ("run", "cause"),
    [
        (lambda: check(over=lambda n: [], up_to=5)(lambda n: (n, n)), "ran no case"),
        (lambda: check(over=integers, up_to=-1)(lambda n: (n, n)), "ran no case"),
        (lambda: check(over=integers, up_to=5, where=lambda n: n > 5)(lambda n: (n, n)), "hypothesis"),
        (lambda: sampled(over=lambda n, random: n, size=3, count=0)(lambda n: (n, n)), "ran no case"),
        (lambda: small(lambda n: None), "gave nothing"),
        (lambda: small(lambda n: n == n), "both sides"),
        (lambda: small(lambda n: (n,)), "both sides"),
        (lambda: small(lambda n: (None, None)), "both sides are None"),
        (lambda: small(lambda n: iter([])), "ran no case"),
        (lambda: small(lambda n: bijection([], [], id, id, (id, id))), "ran no case"),
        (lambda: example(lambda: None), "gave nothing"),
        (lambda: small(lambda n: (1 / n, 1 / n)), "ZeroDivisionError"),
        (lambda: symbolic(lambda n: None), "gave nothing"),
        (lambda: symbolic(lambda n: iter([])), "no identity"),
        (lambda: symbolic(lambda n: (Q(n), Q(n))), "same expression"),
    ],
)
def test_vacuous_checks_are_refused(run, cause):
    with pytest.raises(CheckFailed, match=cause):
        run()


@pytest.mark.parametrize(
    ("source", "target", "forward", "inverse", "statistic", "cause"),
    [
        ([1, 2], [1, 3], abs, abs, abs, "must be in the target"),
        ([1, 2], [1, 2], abs, lambda y: 1, abs, "the inverse"),
        ([1, 2], [1, 2, 3], abs, abs, abs, "preimages of 3"),
        ([1, 1], [1], abs, abs, abs, "preimages of 1"),
        ([1, 1], [1, 1], abs, abs, abs, "preimages of 1"),
        ([1, 2], [1, 2], abs, abs, lambda y: 1, "the statistic of 2"),
    ],
)
def test_each_test_of_a_bijection_can_fail(source, target, forward, inverse, statistic, cause):
    with pytest.raises(CheckFailed, match=cause):
        example(lambda: bijection(source, target, forward, inverse, (abs, statistic)))


@pytest.mark.parametrize(
    ("function", "cause"),
    [
        (lambda n: (n, n), "no longer fails"),
        (lambda n: (n < 4, True), "no longer 2"),
        (lambda n: 1 / 0, "raised"),
    ],
)
def test_a_counterexample_must_fail_where_it_is_said_to(function, cause):
    with pytest.raises(CheckFailed, match=cause):
        counterexample(over=integers, up_to=5, smallest=2)(function)


def test_a_wrong_or_undecided_identity_is_refused():
    assert (
        symbolic(lambda q, n, k: (Binomial(n, k), Binomial(n - 1, k - 1) + q**k * Binomial(n - 1, k))).cases
        == 1
    )
    with pytest.raises(CheckFailed, match="does not reduce"):
        symbolic(lambda q, n, k: (Binomial(n, k), Binomial(n - 1, k - 1) + q**n * Binomial(n - 1, k)))
    with pytest.raises(
        CheckFailed, match="does not reduce"
    ):  # true for integers, but not a rational identity
        symbolic(lambda n: ((-1) ** (n * n), (-1) ** n))


def test_deep_runs_go_further_and_samples_are_seeded():
    seen = []
    with Session(deep=True).active():
        assert check(over=tuples(0, 0), up_to=1, deep=3)(lambda a, b: (a + b, b + a)).cases == 10
        for _ in range(2):
            sampled(over=lambda n, random: random.random(), size=1, count=1, deep=3)(
                lambda x: (seen.append(x), None, 0)
            )
    assert seen[0] == seen[1]
