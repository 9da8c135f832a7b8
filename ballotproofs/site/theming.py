"""Sparing the theme work that it would do again at every rebuild. No page comes out differently."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader
from jinja2.bccache import Bucket, BytecodeCache
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

from ballotproofs.site import patches
from ballotproofs.site.memory import Memory

# Another plugin, a hook or a template of the user's could show anything on a page.
_KNOWN_PLUGINS = {
    "material/search",
    "markdown-exec",
    "mkdocs-jupyter",
    "mkdocstrings",
    "autorefs",
    "ballotproofs",
}
_IN_NAV = ("icon", "status", "subtitle")  # what Material shows of a page's front matter on other pages


class _CompiledTemplates(BytecodeCache):
    """The theme's templates, from one rebuild to the next. Jinja drops one whose source has changed."""

    def __init__(self) -> None:
        self.kept: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self.kept.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.kept[bucket.key] = bucket.bytecode_to_string()


class _Loader(FileSystemLoader):
    def list_templates(self) -> list[str]:
        """MkDocs copies nothing from a hidden folder, and Material has 14,000 icons in one."""
        found = set()
        for root in self.searchpath:
            for folder, inner, names in os.walk(root, followlinks=self.followlinks):
                inner[:] = [name for name in inner if not name.startswith(".")]
                found |= {Path(folder, name).relative_to(root).as_posix() for name in names}
        return sorted(found)


_templates = _CompiledTemplates()


def hasten(env: Environment) -> None:
    """Let an environment of the theme find and compile its templates sooner."""
    if type(env.loader) is FileSystemLoader:
        env.loader = _Loader(env.loader.searchpath)
    env.bytecode_cache = _templates


class Savings:
    """What one build saves. `surroundings` must cover the configuration and the names of the site's files."""

    def __init__(self, config: MkDocsConfig, memory: Memory, surroundings: object) -> None:
        self.memory, self.surroundings, self.outline = memory, surroundings, ""
        patches.wrap_indexing(config, self._index)
        is_stock = config.theme.name == "material" and not config.theme.custom_dir
        self.knows_theme = is_stock and set(config.plugins) <= _KNOWN_PLUGINS

    def _index(self, page: Page, find_entries: Callable[[], list[Any]]) -> list[Any]:
        name, key = page.file.src_uri, (page.content, page.title, repr(page.meta), self.surroundings)
        if (entries := self.memory.recall_copy("search", name, key)) is None:
            entries = find_entries()
            self.memory.keep("search", name, key, entries)
        return list(entries)

    def reuse_pages(self, env: Environment, files: Files) -> None:
        """Reuse a finished page if all that the theme can see of it and of the others is the same."""
        if self.knows_theme:
            pages = [file.page for file in files if file.page]
            self.outline = repr([(page.url, page.title, *map(page.meta.get, _IN_NAV)) for page in pages])
            patches.wrap_templates(env, self._finish)

    def _finish(self, context: Mapping[str, Any], render: Callable[[], str]) -> str:
        if not (page := context.get("page")):
            return render()
        key = page.content, repr(page.meta), self.outline, self.surroundings
        if (html := self.memory.recall("theme", page.file.src_uri, key)) is None:
            html = render()
            self.memory.keep("theme", page.file.src_uri, key, html)
        return str(html)
