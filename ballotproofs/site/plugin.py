"""The MkDocs plugin. It is a thin shell, so that `mkdocs serve` can reload everything behind it."""

import importlib
import traceback
from functools import partial
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

from ballotproofs.errors import InputError
from ballotproofs.site import loading, patches
from ballotproofs.site.options import Options

if TYPE_CHECKING:
    from ballotproofs.site.building import Build
    from ballotproofs.site.memory import Store


class BallotproofsPlugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    """Runs every page's blocks, and fails the build on any fault. Under `serve` it shows the fault."""

    serving = False
    build: "Build | None" = None
    breakage = ""

    def __init__(self) -> None:
        self.store: Store = {}

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self.serving = command == "serve"

    @event_priority(-50)
    def on_config(self, config: MkDocsConfig) -> None:
        self._stop_workers()
        patches.satisfy_guard(config)
        try:
            loading.use_package_beside(Path(config.config_file_path).parent)
            importlib.import_module("ballotproofs.prelude")
            building = importlib.import_module("ballotproofs.site.building")
        except (Exception, SystemExit) as error:
            self.build, self.breakage = None, "".join(traceback.format_exception(error, limit=-1))
            if not self.serving:
                raise PluginError(f"the package does not import:\n{self.breakage}") from error
            return
        try:
            store = self.store if self.serving else None
            self.build = building.Build(config, self.config, preview=self.serving, store=store)
        except InputError as error:
            raise PluginError(str(error)) from error

    def on_serve(self, server: Any, /, *, config: MkDocsConfig, builder: Any) -> None:
        server.watch(str(loading.package))

    @event_priority(-50)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        patches.never_skip(files)
        if self.build:
            self.build.read(files)

    @event_priority(-100)
    def on_nav(self, nav: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        if self.build:
            self.build.put_in_order(files)

    @event_priority(100)  # before any other plugin changes the text that was read
    def on_page_markdown(self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        if not self.build:
            patches.render_as_markdown(page)
            return f"# The package does not import\n\n<pre>{escape(self.breakage)}</pre>"
        patches.wrap_rendering(page, partial(self.build.render, page))
        return self.build.markdown(page, markdown)

    @event_priority(-100)
    def on_env(self, env: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        if self.build:
            self.build.publish(files)
            self.build.savings.reuse_pages(env, files)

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
            self.build.write()

    def _stop_workers(self) -> None:
        if self.build:
            self.build.stop()

    def on_build_error(self, *, error: Exception) -> None:
        self._stop_workers()

    def on_shutdown(self) -> None:
        self._stop_workers()
