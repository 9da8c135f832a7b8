"""Which names in a page's code are the package's."""

import ast
import inspect
import sys
from collections.abc import Iterator
from functools import cache

from ballotproofs.site import loading
from ballotproofs.site.reading.model import Source
from ballotproofs.site.reference.entries import Entry, imports_in, public_entries, written_in
from ballotproofs.site.reusing import reused

Place = tuple[int, int]  # a line, and the number of bytes before a name's end in it
_BUILT_IN = {name for kind in (str, list, dict, set, int, range) for name in dir(kind)}
_SCOPES = (
    ast.FunctionDef,
    ast.Lambda,
    ast.ClassDef,
    ast.ListComp,
    ast.SetComp,
    ast.DictComp,
    ast.GeneratorExp,
)


def _parse(code: str) -> ast.Module:
    try:
        return ast.parse(code)
    except (SyntaxError, ValueError):  # the gate reports it
        return ast.Module([], [])


def _bound(scope: ast.AST) -> Iterator[str]:
    """The names that a scope binds itself. What it imports from the package is left to `imports_in`."""
    for node in ast.iter_child_nodes(scope):
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            yield node.id
        elif isinstance(node, ast.arg):
            yield node.arg
        elif isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.alias):
            yield node.asname or node.name
        is_ours = isinstance(node, ast.ImportFrom) and str(node.module).startswith("ballotproofs")
        if not isinstance(node, (ast.Name, ast.Constant, *_SCOPES)) and not is_ours:
            yield from _bound(node)


@cache
def _owners() -> dict[str, list[Entry]]:
    """For each name of a method or field, the classes below the site's layer that have it."""
    found: dict[str, list[Entry]] = {}
    for module in loading.sources:
        if module in sys.modules and not module.startswith(("ballotproofs.site", "ballotproofs.tex")):
            names = [name for name in written_in(module) if hasattr(sys.modules[module], name)]
            for entry in (Entry(module, name) for name in names):
                for member in entry.members:
                    found.setdefault(member, []).append(entry)
    return found


def _member(node: ast.Attribute, names: dict[str, Entry]) -> str:
    """The type of a value is not known, so a method counts only if one class alone has it."""
    owners = _owners().get(node.attr, [])
    named = names.get(node.value.id) if isinstance(node.value, ast.Name) else None
    if named and inspect.isclass(named.value):
        owners = [owner for owner in owners if owner == named]
    elif node.attr in _BUILT_IN:
        return ""
    return f"{owners[0].anchor}.{node.attr}" if len(owners) == 1 else ""


def _mentions(node: ast.AST, names: dict[str, Entry]) -> Iterator[tuple[Place, str]]:
    if isinstance(node, ast.Name | ast.Attribute):
        place = node.end_lineno or 0, node.end_col_offset or 0
        if isinstance(node, ast.Name) and node.id in names:
            yield place, names[node.id].anchor
        elif isinstance(node, ast.Attribute) and (anchor := _member(node, names)):
            yield place, anchor
    if isinstance(node, ast.Name | ast.Constant):
        return
    hidden = set(_bound(node)) & names.keys() if isinstance(node, _SCOPES) else set()
    inner = {name: entry for name, entry in names.items() if name not in hidden} if hidden else names
    for child in ast.iter_child_nodes(node):
        yield from _mentions(child, names if child in getattr(node, "decorator_list", ()) else inner)


@reused
def mentions(source: Source) -> dict[str, dict[Place, str]]:
    """For the code of each block, the anchor of the name that ends at each place.

    The page's own names hide the package's from the statement that binds them on.
    """
    names, found = dict(public_entries()), {}
    for block in source.blocks:
        code = block.code.strip("\n")
        names |= dict(imports_in(code))
        places = found[code] = dict[Place, str]()
        for statement in _parse(code).body:
            for name in _bound(ast.Module([statement], [])):
                names.pop(name, None)
            places.update(_mentions(statement, names))
    return found
