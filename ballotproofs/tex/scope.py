"""What each name means at a place in a display: a letter, a definition, or a symbol of the table."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from types import FunctionType
from typing import Any, NamedTuple

from ballotproofs.errors import InputError
from ballotproofs.tex import values
from ballotproofs.tex.nodes import Node, TexError
from ballotproofs.tex.symbols import Key, Notation, Symbol

Letters = dict[str, Any]
Code = Callable[[Letters], Any]
Meaning = Callable[..., Any]  # takes the letters, then the subscripts and arguments
Mark = tuple[str, int]  # a display's label, and the offset of a statement or case in it
Use = tuple[str, int, str]  # a display's label, an offset in it, and the TeX of the table's symbol there

# Entries of `Letters` that no display can name: the letters of the case alone, the marks and the uses.
CASE, REACHED, USED = " case", " reached", " used"
# The kind of a letter is one of these, or the number of arguments of the function that it stands for.
VALUE, FAMILY, FUNCTION = -1, -2, -3
_FAMILIES = (str, tuple, list, dict, Sequence, Mapping)  # the first four are quick to test

RULES: dict[str, Callable[[Node, Scope], Code]] = {}


def rule(*kinds: str) -> Callable[[Callable[[Node, Scope], Code]], Callable[[Node, Scope], Code]]:
    """Register the function that compiles these kinds of node."""

    def register(function: Callable[[Node, Scope], Code]) -> Callable[[Node, Scope], Code]:
        RULES.update(dict.fromkeys(kinds, function))
        return function

    return register


def kind_of(value: Any) -> int:
    """Whether a letter is a plain value, has entries, or is a function."""
    if isinstance(value, int):
        return VALUE
    if isinstance(value, _FAMILIES):
        return FAMILY
    if hasattr(value, "__wrapped__"):
        return kind_of(value.__wrapped__)
    if isinstance(value, FunctionType) and not value.__code__.co_flags & inspect.CO_VARARGS:
        return value.__code__.co_argcount - len(value.__defaults__ or ())
    is_function = inspect.isroutine(value) or isinstance(value, type)
    return FUNCTION if is_function or hasattr(value, "keywords") else VALUE


class Definition(NamedTuple):
    """A symbol that a display defines. `at` is the offset of the defining statement."""

    label: str
    at: int
    parameters: tuple[str, ...]
    body: Node


def _kept(value: Any) -> Any:
    return tuple(value) if values.is_iterator(value) else value


def _from_table(symbols: Sequence[Symbol], label: str, at: int) -> Meaning:
    rows = [(symbol, (label, at, symbol.tex)) for symbol in symbols]

    def meaning(letters: Letters, *arguments: Any) -> Any:
        for symbol, use in rows:
            if all(map(isinstance, arguments, symbol.takes)):
                letters[USED].add(use)
                if not symbol.given:
                    return _kept(symbol.meaning(*arguments))
                if missing := [name for name in symbol.given if name not in letters]:
                    raise InputError(f"it needs the letter {missing[0]}")
                return _kept(symbol.meaning(*(letters[name] for name in symbol.given), *arguments))
        raise InputError(f"the table of notation does not define it for {', '.join(map(repr, arguments))}")

    return meaning


@dataclass(frozen=True)
class Scope:
    """The names in force. The page's letters and definitions hide symbols of the table."""

    label: str
    notation: Notation
    definitions: Mapping[Key, Definition]
    case: Mapping[str, int]
    bound: frozenset[str] = frozenset()
    bodies: dict[Key, Code] = field(default_factory=dict)

    def compile(self, node: Node) -> Code:
        """The function that evaluates a node."""
        if node.kind not in RULES:
            raise node.fault(f"{node.text} cannot stand here")
        return RULES[node.kind](node, self)

    def binding(self, names: Iterable[str]) -> Scope:
        """The scope under a sum over these letters."""
        return replace(self, bound=self.bound | set(names))

    def _kind(self, name: str) -> int | None:
        return VALUE if name in self.bound else self.case.get(name)

    def _defined(self, key: Key) -> Meaning:
        label, at, parameters, body = self.definitions[key]
        inner = replace(self, label=label, bound=frozenset(parameters))

        def meaning(letters: Letters, *arguments: Any) -> Any:
            letters[REACHED].add((label, at))
            try:
                if key not in self.bodies:  # compiled on first use, since a definition may call itself
                    self.bodies[key] = inner.compile(body)
                return self.bodies[key](letters[CASE] | dict(zip(parameters, arguments, strict=True)))
            except TexError as error:
                error.label = error.label or label
                raise

        return meaning

    def own(self, key: Key) -> Meaning | None:
        """What the page makes of a form, by a letter or a definition."""
        name = key.name + "_" if key.indices and key.name + "_" in self.case else key.name
        kind, count = self._kind(name), key.indices + key.arguments
        if kind in (VALUE, FAMILY) and not count:
            return lambda letters: letters[name]
        if count and kind in (count, FUNCTION):
            return lambda letters, *arguments: _kept(letters[name](*arguments))
        if key in self.definitions:
            return self._defined(key)
        has_entries = kind == FAMILY or (kind == VALUE and key not in self.notation.by_key)
        if has_entries and key.indices and not key.arguments:
            return lambda letters, *index: values.entry(letters[name], index)
        return None

    def find(self, key: Key, at: int) -> Meaning | None:
        """The meaning of the form at this offset, if it has one."""
        if meaning := self.own(key):
            return meaning
        if symbols := self.notation.by_key.get(key):
            return _from_table(symbols, self.label, at)
        return None

    def applied(self, meaning: Meaning, arguments: Sequence[Node], node: Node) -> Code:
        """A meaning applied to the values of some nodes. An error in it is a fault at `node`."""
        codes = [self.compile(argument) for argument in arguments]
        if not codes:
            return meaning

        def evaluate(letters: Letters) -> Any:
            given = [code(letters) for code in codes]
            try:
                return meaning(letters, *given)
            except TexError:
                raise
            except Exception as error:
                raise node.fault(f"{node.text} has no value: {type(error).__name__}: {error}") from error

        return evaluate
