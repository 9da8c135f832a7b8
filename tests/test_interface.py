"""What users' programs and links rely on. A later release may add to it, and never take from it."""

import argparse
import dataclasses
import importlib
import inspect
from pathlib import Path

from sites import ROOT

from ballotproofs import prelude
from ballotproofs.cli.arguments import build_parser

LAYERS = ("", ".algebra", ".objects", ".formulas", ".bijections", ".draw", ".checks")


def signature(function):
    """The parameters, with their kinds and defaults."""
    parameters = [p.replace(annotation=p.empty) for p in inspect.signature(function).parameters.values()]
    parameters = [p.replace(default=...) if type(p.default) is object else p for p in parameters]
    return str(inspect.Signature(parameters))


def names():
    for module in (importlib.import_module(f"ballotproofs{layer}") for layer in LAYERS):
        for name in module.__all__:
            value, full = getattr(module, name), f"{module.__name__}.{name}"
            is_class = inspect.isclass(value) and not issubclass(value, Exception)
            yield full + (signature(value) if inspect.isfunction(value) or is_class else "")
            if is_class and module.__name__ != "ballotproofs":
                fields = (
                    [field.name for field in dataclasses.fields(value)]
                    if dataclasses.is_dataclass(value)
                    else []
                )
                for key in sorted(key for key in {*vars(value), *fields} if not key.startswith("_")):
                    member = getattr(value, key, None)
                    yield f"{full}.{key}" + (signature(member) if inspect.isfunction(member) else "")
    yield "ballotproofs.cli.main" + signature(importlib.import_module("ballotproofs.cli").main)
    for name in vars(prelude):
        if not name.startswith("_") and not any(f"ballotproofs{layer}.{name}" in KNOWN for layer in LAYERS):
            yield f"ballotproofs.prelude.{name}"


KNOWN = {
    f"ballotproofs{layer}.{name}"
    for layer in LAYERS
    for name in importlib.import_module(f"ballotproofs{layer}").__all__
}


def flags():
    [commands] = [a for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction)]
    for command, parser in commands.choices.items():
        for action in parser._actions[1:]:
            for choice in action.choices or [""]:
                flag = (action.option_strings or [action.metavar])[0]
                yield f"$ ballotproofs {command} {flag} {choice}".strip()


def urls(site):
    return sorted(f"/{path.parent.relative_to(site).as_posix()}/" for path in site.glob("*/**/index.html"))


def pinned(prefix):
    lines = Path(ROOT, "tests/public_interface.txt").read_text("utf-8").splitlines()
    return {line for line in lines if line.startswith(prefix)}


def test_the_public_names_and_their_signatures():
    assert set(names()) == pinned("ballotproofs")


def test_the_flags():
    assert set(flags()) == pinned("$")


def test_the_urls(site):
    assert len([url for url in pinned("/") if url.strip("/").replace(".", "").isdigit()]) == 91
    assert pinned("/") <= set(urls(site))
