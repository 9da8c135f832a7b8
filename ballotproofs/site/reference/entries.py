"""Which names the reference documents, and the module in which each is written."""

import ast
import importlib
import inspect
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ballotproofs import prelude
from ballotproofs.site import loading
from ballotproofs.site.reusing import reused

_IMPORT = re.compile(r"from ballotproofs[\w.]* import (?:\([^)]*\)|[\w, ]+)")


class Entry(NamedTuple):
    """A name at the top level of a module."""

    module: str
    name: str

    @property
    def anchor(self) -> str:
        """Its dotted name, which mkdocstrings takes for its anchor."""
        return f"{self.module}.{self.name}"

    @property
    def value(self) -> object:
        """What it names."""
        return getattr(sys.modules[self.module], self.name)

    @property
    def members(self) -> list[str]:
        """The public methods and fields that it declares, if it is a class."""
        if not inspect.isclass(kind := self.value):
            return []
        return sorted(name for name in {*vars(kind), *inspect.get_annotations(kind)} if name[0] != "_")


@cache  # this module is imported afresh after any edit to the package
def written_in(module: str) -> list[str]:
    """The names that a module's own text defines, in order."""
    found = re.findall(r"(?m)^(?:(?:def|class) (\w+)|(\w+) ?[:=])", loading.sources[module].decode())
    return list(dict.fromkeys(defined or assigned for defined, assigned in found))


@cache
def entry_of(module: str, name: str) -> Entry | None:
    """Where a name that can be imported from this module is written, if that is in the package."""
    if module not in loading.sources and f"{module}.__init__" not in loading.sources:
        return None
    value = getattr(importlib.import_module(module), name, None)
    homes = (home for home in loading.sources if home in sys.modules and name in written_in(home))
    return next((Entry(home, name) for home in homes if getattr(sys.modules[home], name, 0) is value), None)


@cache
def public_entries() -> dict[str, Entry]:
    """The names that every page has, which are the public interface."""
    places = [(prelude.__name__, name) for name in vars(prelude)]
    places += [("ballotproofs", name) for name in sys.modules["ballotproofs"].__all__]
    return {name: entry for module, name in places if name[0] != "_" and (entry := entry_of(module, name))}


def imports_in(text: str) -> Iterator[tuple[str, Entry]]:
    """What a page imports from the package, each with the name that it gets there."""
    for match in _IMPORT.finditer(text):
        with suppress(SyntaxError, ImportError):
            statement = ast.parse(match[0]).body[0]
            assert isinstance(statement, ast.ImportFrom)
            for alias in statement.names:
                if entry := entry_of(statement.module or "", alias.name):
                    yield alias.asname or alias.name, entry


@reused
def _imported(text: str) -> set[Entry]:
    return {entry for _, entry in imports_in(text)}


def by_module(texts: Iterable[str]) -> dict[str, list[Entry]]:
    """The public names, and those that these pages import, in the order of their source."""
    entries = set(public_entries().values()).union(*map(_imported, texts))
    return {
        module: [Entry(module, name) for name in written_in(module) if Entry(module, name) in entries]
        for module in sorted({entry.module for entry in entries})
    }


def summary(module: str) -> str:
    """The first paragraph of a module's docstring."""
    return " ".join((sys.modules[module].__doc__ or module).split("\n\n")[0].split())
