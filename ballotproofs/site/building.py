"""One build of the site: read the pages, run them, render them, and publish them if the gate allows."""

import os
from collections.abc import Callable
from html import escape
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import get_plugin_logger
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink

from ballotproofs.errors import InputError
from ballotproofs.site import garbage, patches, reusing, theming
from ballotproofs.site.memory import Memory, Store
from ballotproofs.site.options import Options
from ballotproofs.site.publishing import assets
from ballotproofs.site.publishing.citing import description, find_repository
from ballotproofs.site.publishing.completing import complete, generated_files
from ballotproofs.site.publishing.edition import Edition, Published
from ballotproofs.site.publishing.excerpts import searchable
from ballotproofs.site.publishing.links import dead_entries, dead_links
from ballotproofs.site.publishing.manifest import write_manifest
from ballotproofs.site.publishing.searching import extend_index
from ballotproofs.site.reading.model import Fault, Source
from ballotproofs.site.reading.project import included, read_catalogue
from ballotproofs.site.reading.theorems import read_development
from ballotproofs.site.reference.linking import Reference
from ballotproofs.site.reference.pages import add_module_pages
from ballotproofs.site.rendering.blocks import Fences
from ballotproofs.site.rendering.markup import relative
from ballotproofs.site.rendering.notebooks import fit_notebook
from ballotproofs.site.rendering.pages import Rendered, finish_page, source_faults, typeset_contents
from ballotproofs.site.rendering.reports import faults_html
from ballotproofs.site.rendering.rewriting import to_markdown
from ballotproofs.site.rendering.typesetting import find_katex
from ballotproofs.site.running.formal import Formal, Verification, is_required, loose_ends
from ballotproofs.site.running.judging import judge, shortcomings
from ballotproofs.site.running.runs import Run
from ballotproofs.site.running.scheduling import Schedule

log = get_plugin_logger("ballotproofs")


class Build:
    """A fault stops the build unless it is a `preview`, which shows the fault on the page and has drafts.

    `store` keeps work from one build to the next. It has no say in the gate.
    """

    def __init__(self, config: MkDocsConfig, options: Options, *, preview: bool, store: Store | None) -> None:
        reusing.start_afresh()
        self.config, self.options, self.preview, self.memory = config, options, preview, Memory(store)
        self.project = Path(config.config_file_path).parent
        self.repository = find_repository()
        self.runtime = assets.find_runtime(self.project)
        self.font = assets.find_font()
        find_katex()
        self.schedule = Schedule(self.memory)
        self.pages: dict[str, Published] = {}
        self.generated: dict[str, str] = {}  # by their paths in the site
        self.faults: list[Fault] = []
        self.site_order: list[str] = []
        self.page_faults: dict[str, list[Fault]] = {}
        self.fences = Fences(Source(""), Run())
        patches.format_python_fences(config, lambda code, options, md: self.fences.format(code, options, md))
        patches.adjust_environments(config, theming.hasten)
        self.development = read_development(Path(config.docs_dir), options.formal) if options.formal else None
        self.verification = None
        if is_required():
            if not self.development:
                raise InputError("BALLOTPROOFS_FORMAL is required, but the plugin has no option `formal`")
            if not self.development.faults:
                self.verification = Verification(self.development, self.schedule.processes)

    def stop(self) -> None:
        """End every process that this build started."""
        self.schedule.stop()
        if self.verification:
            self.verification.stop()

    def read(self, files: Files) -> None:
        """Scan every page before any is rendered, so that each can link to all; and start running them."""
        self.modules = add_module_pages(files, included(files, drafts=self.preview), self.config)
        pages = [file for file in included(files, drafts=self.preview) if file.is_documentation_page()]
        self.catalogue = read_catalogue(pages, self.config, self.options)
        self.faults += self.catalogue.faults
        self.surroundings = [file.src_uri for file in files], Path(self.config.config_file_path).read_bytes()
        self.savings = theming.Savings(self.config, self.memory, self.surroundings)
        self.schedule.start((self.catalogue.sources[f.src_uri], Path(f.abs_src_path or "")) for f in pages)

    def put_in_order(self, files: Files) -> None:
        """Have MkDocs render each page about when its run ends, until `publish` restores the site's order."""
        self.site_order = [file.src_uri for file in files]
        patches.move_to_end(files, self.schedule.order)

    def markdown(self, page: Page, given: str) -> str:
        """What Markdown should convert for this page."""
        source = self.catalogue.sources[page.file.src_uri]
        return given if source.is_notebook else to_markdown(source, self.catalogue)

    def render(self, page: Page, convert: Callable[[], None]) -> None:
        """Wait for a page's run, judge it, and render the page with what it gave."""
        source = self.catalogue.sources[page.file.src_uri]
        run = self.schedule.run_of(source.name)
        errata = [erratum for erratum in self.catalogue.errata if erratum.page == source.name]
        key = page.markdown, source.text, self.schedule.keys[source.name], repr(errata), self.surroundings
        if rendered := self.memory.recall("rendering", source.name, key):
            page.toc, page.title = self.memory.recall_copy("contents", source.name, key)
        else:
            html, faults = self._convert(page, source, run, convert)
            rendered = finish_page(source, run, errata, html)
            rendered.faults += faults
            typeset_contents(page.toc, rendered.html)
            self.memory.keep("rendering", source.name, key, rendered)
            self.memory.keep("contents", source.name, key, (page.toc, page.title))
        self._accept(page, source, run, rendered)
        if not self.preview:
            garbage.set_aside()

    def _convert(
        self, page: Page, source: Source, run: Run, convert: Callable[[], None]
    ) -> tuple[str, list[Fault]]:
        self.fences = Fences(source, run)
        try:
            if source.is_notebook:  # mkdocs-jupyter renders the copy that the gate executed
                with patches.reading_copy(page, run.notebook):
                    convert()
                return fit_notebook(page.content or "", relative(source.name, page.url)), []
            convert()
        except Exception as error:
            return "", [Fault(source.name, 1, f"the page does not render: {error}")]
        return self.fences.fill(page.content or ""), self.fences.faults

    def _accept(self, page: Page, source: Source, run: Run, rendered: Rendered) -> None:
        faults = [*judge(source, run), *source_faults(source, self.catalogue), *rendered.faults]
        self.page_faults[source.name] = faults
        self.pages[source.name] = Published(source, run, rendered, page.url)
        page.content = rendered.html
        page.meta["description"] = description(self.pages[source.name])

    def _formal(self, runs: dict[str, Run]) -> Formal | None:
        if not self.development:
            return None
        formal = self.verification.finish(runs) if self.verification else Formal(self.development)
        self.faults += [*loose_ends(self.development, self.catalogue, runs), *formal.faults]
        return formal

    def publish(self, files: Files) -> None:
        """Add everything that needs all the pages, then let the gate decide."""
        self.schedule.stop()
        patches.move_to_end(files, self.site_order)
        self.pages = {name: self.pages[name] for name in sorted(self.pages, key=self.site_order.index)}
        self.faults += [fault for name in self.pages for fault in self.page_faults[name]]
        config, runs = self.config, {name: page.run for name, page in self.pages.items()}
        edition = Edition(
            self.catalogue,
            self.pages,
            self.options,
            config.site_name,
            config.site_url or "",
            self.repository,
            self._formal(runs),
        )
        docs, contents = Path(os.path.relpath(config.docs_dir, self.project)), {}
        self.reference = Reference(edition, self.modules)
        for name, page in self.pages.items():
            path = self.reference.files.get(name) or (docs / name).as_posix()
            html, faults = complete(edition, page, path, bool(self.runtime))
            contents[name] = self.reference.complete(page, html)
            self.faults += faults
        self.generated = generated_files(edition) | assets.licences(bool(self.runtime))
        urls = [*(file.url for file in included(files, drafts=self.preview)), *self.generated]
        self.faults += shortcomings(self.catalogue.sources, runs, self.options)[0]
        self.faults += [*dead_links(edition, contents, urls), *dead_entries(config.nav, files)]
        self._gate()
        for file in files.documentation_pages(inclusion=lambda level: True):
            if file.page and file.src_uri in contents:
                file.page.content = self._warning(file.src_uri) + contents[file.src_uri]

    def _gate(self) -> None:
        message = "\n".join(map(str, self.faults))
        if self.faults and not self.preview:
            raise PluginError(f"{len(self.faults)} fault(s) in the pages under docs:\n{message}")
        if self.faults:
            log.info(f"`mkdocs build` would fail:\n{message}")  # a warning would hang a strict server

    def _warning(self, name: str) -> str:
        """What a preview shows at the top of a page."""
        here = [fault for fault in self.faults if fault.page == name or fault.page not in self.pages]
        others = ", ".join(dict.fromkeys(fault.page for fault in self.faults if fault not in here))
        note = f'<p class="bp-elsewhere">The build fails on {escape(others)}.</p>' if others else ""
        return faults_html(here) + note

    def show_to_search(self, page: Page) -> None:
        """Let the search plugin index words, not markup."""
        self.content = page.content or ""
        page.content = searchable(self.content)

    def show_to_theme(self, page: Page) -> None:
        """Undo `show_to_search`, and put the generated sections into the table of contents."""
        page.content = self.content
        if self.pages[page.file.src_uri].source.states_a_result and page.toc.items:
            if ' id="formal-proof"' in self.content:
                page.toc.items[0].children.append(AnchorLink("Formal proof", "formal-proof", 2))
            page.toc.items[0].children.append(AnchorLink("Uses and used by", "uses", 2))

    def write(self) -> None:
        """Write the generated files, and those that the site copies."""
        site = Path(self.config.site_dir)
        for name, text in self.generated.items():
            assets.write(site / name, text)
        extend_index(site, self.reference.edition, self.reference.used_on)
        assets.copy_font(self.font, site)
        if self.runtime:
            assets.copy_runtime(self.runtime, site)
        write_manifest(site)
        if self.preview:
            garbage.set_aside_once()
