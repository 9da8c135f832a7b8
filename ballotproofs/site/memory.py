"""What `mkdocs serve` keeps from one rebuild to the next. Any other build keeps nothing."""

import ast
import importlib
import pickle
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from ballotproofs.site import loading
from ballotproofs.site.reading.model import Source
from ballotproofs.site.reusing import reused

Store = dict[tuple[str, str], tuple[object, bytes]]
_RUN_EVERY_PAGE = ("ballotproofs.checks.", "ballotproofs.draw.")
_NOTATION = ("ballotproofs.notation.",)
_shared = reused(pickle.loads)


class Memory:
    """Work by its kind and page, with the key under which it holds.

    It is kept pickled, so that it comes back in the classes of the package as it is after an edit.
    """

    def __init__(self, store: Store | None) -> None:
        self.store = store

    def recall(self, kind: str, name: str, key: object) -> Any:
        """What was kept under this key, or None. Later builds get the same object: do not change it."""
        kept = self._kept(kind, name, key)
        return _shared(kept) if kept else None

    def recall_copy(self, kind: str, name: str, key: object) -> Any:
        """The same for a caller that will change it."""
        kept = self._kept(kind, name, key)
        return pickle.loads(kept) if kept else None

    def _kept(self, kind: str, name: str, key: object) -> bytes:
        kept = self.store.get((kind, name)) if self.store else None
        return kept[1] if kept and kept[0] == key else b""

    def keep(self, kind: str, name: str, key: object, value: object) -> None:
        """Replace what is kept of this kind for this page."""
        if self.store is not None:
            self.store[kind, name] = key, pickle.dumps(value)
            self.recall(kind, name, key)  # now, so that the first edit does not wait for every page

    def package_key(self, source: Source) -> str:
        """What must stay the same in the package for a page's remembered work to stand."""
        return "" if self.store is None else _package_key(source)


@reused
def _package_key(source: Source) -> str:
    code = "\n".join(block.code for block in source.blocks)
    if source.is_notebook or ":::" in source.text:  # these may use anything
        return loading.fingerprint()
    has_term = any(box.kind == "term" for box in source.boxes)  # its box lists symbols of the table
    return loading.fingerprint(modules_behind(code, has_term or bool(source.labelled)))


@cache  # this module is imported afresh after any edit to the package
def _imports(text: str | bytes) -> list[str]:
    """The modules that some code imports, anywhere in its text."""
    names = []
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and not node.level:
            for alias in node.names:  # to take a module from a package is not to use the rest of it
                inner = f"{node.module}.{alias.name}"
                names += [inner] if inner in loading.sources else [str(node.module), inner]
        elif isinstance(node, ast.ImportFrom) or getattr(node, "id", "") == "import_module":
            return list(loading.sources)
    return [found for name in names for found in (name, f"{name}.__init__") if found in loading.sources]


@cache
def _assigned(module: str) -> set[str]:
    return set(re.findall(r"(?m)^(\w+) ?[:=]", loading.sources[module].decode()))


def _homes(code: str) -> Iterator[str]:
    """The modules that define the names of the prelude which this code uses."""
    prelude = vars(importlib.import_module("ballotproofs.prelude"))
    used = set(re.findall(r"\w+", code)) & prelude.keys()
    yield from (getattr(prelude[name], "__module__", "") for name in used)
    yield from (module for module in loading.sources if used & _assigned(module))


def _named(code: str) -> Iterable[str]:
    """The modules from which a page's code imports. If it names the package in any other way, all."""
    if "ballotproofs" in re.sub(r"(?m)^ *from ballotproofs\.[\w.]+ import ", "", code):
        return loading.sources
    try:
        return _imports(code)
    except (SyntaxError, ValueError):
        return loading.sources


def modules_behind(code: str, needs_notation: bool) -> set[str]:
    """The modules whose edits can change what this code does, erring on the side of too many."""
    engines = _RUN_EVERY_PAGE + _NOTATION if needs_notation else _RUN_EVERY_PAGE
    pending = [*_homes(code), *_named(code)]
    pending += (module for module in loading.sources if f"{module}.".startswith(engines))
    found: set[str] = set()
    while pending:
        if (module := pending.pop()) in loading.sources and module not in found:
            found.add(module)
            pending += _imports(loading.sources[module])
    return found | {module for module in loading.sources if re.search(r"\.(site|prelude|__init__)\b", module)}
