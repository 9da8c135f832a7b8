"""Every place where the plugin reaches into MkDocs or another plugin, beyond the events that they offer."""

import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, Template
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

GUARD = "ballotproofs.site.guard"


def satisfy_guard(config: MkDocsConfig) -> None:
    """Tell the Markdown extension that the plugin is running."""
    config.mdx_configs[GUARD] = {"gated": True}


def never_skip(files: Files) -> None:
    """Under --dirty MkDocs would skip a page whose file is unchanged, although the package has changed."""
    for file in files.documentation_pages():
        file.is_modified = lambda: True  # type: ignore[method-assign]


def move_to_end(files: Files, names: Iterable[str]) -> None:
    """MkDocs goes through the pages in the order of `files`."""
    for name in names:
        if file := files.get_file_from_path(name):
            files.remove(file)
            files.append(file)


def format_python_fences(config: MkDocsConfig, format: Callable[[str, dict[str, Any], Any], str]) -> None:
    """Give each executable block to `format`, with its options and its Markdown, not to markdown-exec."""
    for fence in config.mdx_configs.get("pymdownx.superfences", {}).get("custom_fences", ()):
        if fence["name"] == "python":
            fence["format"] = lambda code, language, css, options, md, **_: format(code, options, md)


def wrap_rendering(page: Page, wrapper: Callable[[Callable[[], None]], None]) -> None:
    """Call `wrapper` when MkDocs renders the page. It may call the real rendering, or set the content."""
    render = page.render
    page.render = lambda config, files: wrapper(lambda: render(config, files))  # type: ignore[method-assign]


def wrap_indexing(
    config: MkDocsConfig, wrapper: Callable[[Page, Callable[[], list[Any]]], list[Any]]
) -> None:
    """Let `wrapper` give a page's entries in Material's search index. It may call the real indexing."""
    index: Any = getattr(config.plugins.get("material/search"), "search_index", None)
    if not hasattr(index, "entries") or not hasattr(index, "add_entry_from_context"):
        return
    add = index.add_entry_from_context

    def add_page(page: Page) -> None:
        before = len(index.entries)

        def find_entries() -> list[Any]:
            add(page)
            return list(index.entries[before:])

        index.entries[before:] = wrapper(page, find_entries)

    index.add_entry_from_context = add_page


def adjust_environments(config: MkDocsConfig, adjust: Callable[[Environment], None]) -> None:
    """Call `adjust` on each Jinja environment of the theme. MkDocs uses one before `on_env` offers it."""
    get_env = config.theme.get_env

    def adjusted() -> Environment:
        adjust(env := get_env())
        return env

    config.theme.get_env = adjusted  # type: ignore[method-assign]


def wrap_templates(env: Environment, wrapper: Callable[[Mapping[str, Any], Callable[[], str]], str]) -> None:
    """Let `wrapper` give the output of a template, from its context. It may call the real rendering."""

    class Wrapped(Template):
        def render(self, *given: Any, **named: Any) -> str:
            context = dict(*given, **named)
            return wrapper(context, partial(super().render, context))

    env.template_class = Wrapped


def render_as_markdown(page: Page) -> None:
    """Undo mkdocs-jupyter's own replacement of a page's rendering."""
    vars(page).pop("render", None)


@contextmanager
def reading_copy(page: Page, text: str) -> Iterator[None]:
    """Let mkdocs-jupyter, which opens a notebook's file itself, find this text in it."""
    path = page.file.abs_src_path
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, Path(page.file.src_uri).name)
        copy.write_text(text, "utf-8")
        page.file.abs_src_path = str(copy)
        try:
            yield
        finally:
            page.file.abs_src_path = path
