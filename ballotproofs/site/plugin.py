"""The MkDocs plugin. It is a thin shell, so that `mkdocs serve` can reload everything behind it."""

import importlib
import traceback
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

from ballotproofs.site import loading

if TYPE_CHECKING:
    from ballotproofs.site.building import Build


class Options(base.Config):  # type: ignore[no-untyped-call]
    """`statements` names a file under docs that lists the numbered items which the site must have."""

    statements = config_options.Type(str, default="")


class BallotproofsPlugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    """Runs every page's blocks, and fails the build on any fault. Under `serve` it shows the fault."""

    serving = False
    build: "Build | None" = None
    breakage = ""

    def __init__(self) -> None:
        self.memory: dict[tuple[str, str], tuple[Any, Any]] = {}

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self.serving = command == "serve"

    @event_priority(-50)
    def on_config(self, config: MkDocsConfig) -> None:
        try:
            loading.use_package_beside(Path(config.config_file_path).parent)
            importlib.import_module("ballotproofs.prelude")
            building = importlib.import_module("ballotproofs.site.building")
        except (Exception, SystemExit) as error:
            self.build, self.breakage = None, "".join(traceback.format_exception(error, limit=-1))
            if not self.serving:
                raise PluginError(f"the package does not import:\n{self.breakage}") from error
        else:
            self.build = building.Build(config, self.config.statements, self.memory if self.serving else None)

    def on_serve(self, server: Any, /, *, config: MkDocsConfig, builder: Any) -> None:
        server.watch(str(loading.package))

    @event_priority(-50)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        for file in files.documentation_pages():
            file.is_modified = lambda: True  # type: ignore[method-assign]  # --dirty must not skip a page
        if self.build:
            self.build.read(files)

    @event_priority(-100)
    def on_page_markdown(self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        if self.build:
            return self.build.prepare(page, markdown)
        vars(page).pop("render", None)
        return f"# The package does not import\n\n<pre>{escape(self.breakage)}</pre>"

    @event_priority(-100)
    def on_env(self, env: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        if self.build:
            self.build.assemble(files)

    @event_priority(100)
    def _before_search(self, context: Any, /, *, page: Page, config: MkDocsConfig, nav: Any) -> None:
        if self.build:
            self.build.show_to_search(page)

    @event_priority(-100)
    def _after_search(self, context: Any, /, *, page: Page, config: MkDocsConfig, nav: Any) -> None:
        if self.build:
            self.build.show_to_theme(page)

    on_page_context = CombinedEvent(_before_search, _after_search)

    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        if self.build:
            self.build.finish()
