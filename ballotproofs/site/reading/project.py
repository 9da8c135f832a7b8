"""A project's options and pages, found by MkDocs' own rules so that `check` and the build agree."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import yaml
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import ConfigurationError
from mkdocs.structure.files import File, InclusionLevel, get_files
from mkdocs.utils.yaml import yaml_load

from ballotproofs.errors import InputError
from ballotproofs.site.options import Options
from ballotproofs.site.reading.catalogue import Catalogue
from ballotproofs.site.reading.model import Source
from ballotproofs.site.reading.pages import read_source
from ballotproofs.site.reusing import reused

_FINDING_PAGES = ("docs_dir", "exclude_docs", "draft_docs", "nav")
_read_source = reused(read_source)


def nav_entries(nav: Any) -> Iterator[str]:
    """The pages and addresses in a navigation, in order."""
    if isinstance(nav, str):
        yield nav
    for entry in nav.values() if isinstance(nav, dict) else nav if isinstance(nav, list) else ():
        yield from nav_entries(entry)


def included(files: Iterable[File], drafts: bool) -> list[File]:
    """The files that go into the site."""
    left_out = [InclusionLevel.EXCLUDED] if drafts else [InclusionLevel.EXCLUDED, InclusionLevel.DRAFT]
    return [file for file in files if file.inclusion not in left_out]


def read_file(file: File) -> Source:
    """The model of a page or notebook."""
    source = Source(file.src_uri)
    try:
        return source if source.is_notebook else _read_source(file.src_uri, file.content_string)
    except UnicodeDecodeError as error:
        source.fault(1, f"the page is not UTF-8 text: {error}")
        file.content_string = ""  # or MkDocs would raise on it again
        return source


def read_catalogue(files: Iterable[File], config: MkDocsConfig, options: Options) -> Catalogue:
    """The model of all these pages, in the order of the navigation."""
    places = {name: place for place, name in enumerate(nav_entries(config.nav))}
    ordered = sorted(files, key=lambda file: places.get(file.src_uri, len(places)))
    statements = Path(config.docs_dir, options.statements) if options.statements else None
    return Catalogue(map(read_file, ordered), statements)


def _plugin_options(plugins: Any) -> dict[str, Any]:
    for entry in plugins if isinstance(plugins, list) else [plugins]:
        if isinstance(entry, dict) and entry.get("ballotproofs"):
            return dict(entry["ballotproofs"])
    return {}


def read_project(project: Path) -> tuple[Catalogue, Options, Path]:
    """The pages that a build would publish, the plugin's options and the folder of the pages.

    No plugin is loaded, since some take seconds to import.
    """
    path = project / "mkdocs.yml"
    config, options = MkDocsConfig(config_file_path=str(path)), Options()
    try:
        with path.open("rb") as file:
            given = yaml_load(file)
    except (ConfigurationError, yaml.YAMLError) as error:
        raise InputError(f"{path} cannot be read: {error}") from error
    finding = {key: given[key] for key in _FINDING_PAGES if key in given}
    config.load_dict(finding | {"site_name": "pages", "plugins": []})
    options.load_dict(_plugin_options(given.get("plugins")))
    for key, problem in config.validate()[0] + options.validate()[0]:
        raise InputError(f"{path}: {key}: {problem}")
    files = [
        file
        for file in included(get_files(config), drafts=False)
        if file.is_documentation_page() or file.src_uri.endswith(".ipynb")
    ]
    return read_catalogue(files, config, options), options, Path(config.docs_dir)
