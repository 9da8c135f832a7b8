"""A whole display: what it claims, what it defines, and its evaluation at some letters."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from ballotproofs.tex import expressions, terms  # noqa: F401  (they register the rules for their nodes)
from ballotproofs.tex.conditions import IMPLIES, compile_clauses, compile_relation, compile_test
from ballotproofs.tex.grammar import parse
from ballotproofs.tex.nodes import Node, TexError
from ballotproofs.tex.scope import CASE, REACHED, USED, Code, Definition, Letters, Mark, Scope, Use, kind_of
from ballotproofs.tex.spelling import spelled
from ballotproofs.tex.symbols import Key, Notation, head
from ballotproofs.tex.values import is_iterator

Labelled = tuple[tuple[str, str], ...]  # pairs of a label and its TeX


class Comparison(NamedTuple):
    """One statement at some letters: its sides, the signs between them, and the letters that it bound.

    `broken()` gives the offset of the first sign that does not hold, or None.
    """

    sides: tuple[Any, ...]
    signs: tuple[str, ...]
    bound: dict[str, Any]
    broken: Callable[[], int | None]


Statement = Callable[[Letters], Iterator[Comparison]]


def _split(tex: str) -> tuple[list[Node], list[Node]]:
    """The statements of a display before its "where", and after it."""
    before: list[Node] = []
    after: list[Node] = []
    current = before
    for part in parse(tex).parts:
        if part.kind == "where":
            current = after
        elif part.parts[0].kind == "both":
            current += [
                Node(part.kind, (one, *part.parts[1:]), one.text, one.at) for one in part.parts[0].parts
            ]
        else:
            current.append(part)
    return before, after


def _definition(label: str, statement: Node) -> tuple[Key, Definition]:
    chain = statement.parts[0]
    if (
        len(statement.parts) > 1
        or chain.kind != "chain"
        or [s.text for s in chain.parts[1::2]] not in (["="], [":="])
    ):
        raise statement.fault("a definition has the form f(x) = …, with one sign of equality")
    form = head(chain.parts[0])
    parameters = (*form.indices, *form.arguments)
    for parameter in parameters:
        if parameter.kind not in ("name", "scripted"):
            raise parameter.fault(f"the parameters of a definition are letters, and {parameter.text} is none")
    return form.key, Definition(label, statement.at, tuple(p.text for p in parameters), chain.parts[2])


def definitions_in(label: str, tex: str) -> dict[Key, Definition]:
    """The symbols that a display defines, if all its statements are read as definitions."""
    return dict(_definition(label, statement) for statements in _split(tex) for statement in statements)


def marks_in(label: str, tex: str) -> set[Mark]:
    """The statements and the cases of a display, all of which a run of it has to reach."""
    statements = [statement for part in _split(tex) for statement in part]
    rows = [node for node in parse(tex).walk() if node.kind == "row"]
    return {(label, node.at) for node in statements + rows}


def _located(code: Code, node: Node) -> Code:
    def evaluate(letters: Letters) -> Any:
        try:
            return code(letters)
        except TexError:
            raise
        except Exception as error:
            raise node.fault(f"{node.text} has no value: {type(error).__name__}: {error}") from error

    return evaluate


def _statement(node: Node, outer: Scope) -> Statement:
    claim = node.parts[0]
    names, cases = (
        compile_clauses(node.parts[1], outer) if node.parts[1:] else ([], lambda letters: [letters])
    )
    scope = outer.binding(names)
    parts = claim.parts if claim.kind in ("chain", "claim") else (claim,)
    for first, second in pairwise(parts[::2]):
        if first == second:
            raise second.fault(f"both sides are {second.text}, so this cannot fail")
    side_of = scope.compile if claim.kind == "chain" else lambda part: compile_test(part, scope)
    sides = [_located(side_of(part), part) for part in parts[::2]]
    signs = parts[1::2] or (Node("logic", (), r"\iff", claim.at),)
    if len(sides) == 1:
        sides.append(lambda letters: True)
    relations = [
        compile_relation(sign, scope)
        if claim.kind == "chain"
        else (lambda letters, a, b: a <= b)
        if sign.text in IMPLIES
        else (lambda letters, a, b: a == b)
        for sign in signs
    ]
    texts = tuple(sign.text for sign in signs)

    def evaluate(letters: Letters) -> Iterator[Comparison]:
        for case in cases(letters):
            found = tuple(side(case) for side in sides)
            letters[REACHED].add((scope.label, node.at))

            def broken(case: Letters = case, found: tuple[Any, ...] = found) -> int | None:
                links = zip(signs, relations, pairwise(found), strict=True)
                return next((sign.at for sign, holds, pair in links if not holds(case, *pair)), None)

            yield Comparison(found, texts, {name: case[name] for name in names}, broken)

    return evaluate


@lru_cache(maxsize=1 << 10)
def _compiled(
    label: str, tex: str, defining: Labelled, notation: Notation, kinds: tuple[tuple[str, int], ...]
) -> list[Statement]:
    definitions: dict[Key, Definition] = {}
    for other in defining:
        definitions |= definitions_in(*other)
    claims, after_where = _split(tex)
    definitions |= dict(_definition(label, statement) for statement in after_where)
    scope = Scope(label, notation, definitions, dict(kinds))
    return [_statement(claim, scope) for claim in claims]


def evaluate(
    tex: str,
    given: Mapping[str, Any],
    notation: Notation,
    label: str = "",
    defining: Labelled = (),
    reached: set[Mark] | None = None,
    used: set[Use] | None = None,
) -> Iterator[Comparison]:
    r"""The statements of a display at the given letters.

    `reached` collects the marks that were reached, and `used` each place at which the table gave a meaning.

    >>> [c.sides for c in evaluate(r"\sum_{i=1}^{n} i = \binom{n+1}{2}", {"n": 4}, Notation())]
    [(10, 10)]
    """
    letters = {spelled(name): tuple(v) if is_iterator(v) else v for name, v in given.items()}
    kinds = tuple((name, kind_of(value)) for name, value in letters.items())
    letters[REACHED] = set() if reached is None else reached
    letters[USED] = set() if used is None else used
    letters[CASE] = letters
    try:
        for statement in _compiled(label, tex, defining, notation, kinds):
            yield from statement(letters)
    except TexError as error:
        error.label = error.label or label
        raise
