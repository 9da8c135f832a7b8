"""Sparing the theme work that it would do again at every rebuild. No page comes out differently."""

import os
from pathlib import Path

from jinja2 import Environment, FileSystemLoader
from jinja2.bccache import Bucket, BytecodeCache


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
    """Give both savings to an environment of the theme."""
    if type(env.loader) is FileSystemLoader:
        env.loader = _Loader(env.loader.searchpath)
    env.bytecode_cache = _templates
