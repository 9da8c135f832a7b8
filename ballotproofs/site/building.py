"""One build of the site, from reading the pages to the gate."""

import json
import re
import tempfile
from collections.abc import Callable, Iterator
from html import escape, unescape
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import urlencode

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import get_plugin_logger
from mkdocs.structure.files import Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, TableOfContents

from ballotproofs.checks.claims import Session
from ballotproofs.checks.reports import Report
from ballotproofs.site import assets, indexes, loading
from ballotproofs.site.catalogue import Catalogue
from ballotproofs.site.edition import Edition, Rendered
from ballotproofs.site.markup import addresses, link, relative, resolve, site_path
from ballotproofs.site.notebooks import execute_notebook, fit_notebook
from ballotproofs.site.rendering import Fences, dress, faults_html, fold_code, status_line
from ballotproofs.site.running import Output, judge, run_blocks
from ballotproofs.site.sources import Fault, Source, read_source
from ballotproofs.site.typesetting import typeset

T = TypeVar("T")
Memory = dict[tuple[str, str], tuple[Any, Any]]
log = get_plugin_logger("ballotproofs")


class Build:
    """`memory` keeps work from one rebuild of `mkdocs serve` to the next. Any other build has none."""

    def __init__(self, config: MkDocsConfig, statements: str, memory: Memory | None) -> None:
        self.config, self.memory = config, memory
        self.required = Path(config.docs_dir, statements) if statements else None
        self.runtime = assets.find_runtime(Path(config.config_file_path).parent)
        self.package = loading.fingerprint()
        self.sources: dict[str, Source] = {}
        self.pages: dict[str, Rendered] = {}
        self.extra: dict[str, str] = {}  # generated files, by their paths in the site
        self.faults: list[Fault] = []
        self.fences = Fences(Source("", "", {}), [])
        for fence in config.mdx_configs.get("pymdownx.superfences", {}).get("custom_fences", ()):
            if fence["name"] == "python":
                fence["format"] = lambda source, language, css, options, md, **_: self.fences.format(
                    source, options, md
                )

    def _remember(self, kind: str, name: str, key: object, work: Callable[[], T]) -> T:
        if self.memory is None:
            return work()
        if (kind, name) not in self.memory or self.memory[kind, name][0] != key:
            self.memory[kind, name] = key, work()
        result: T = self.memory[kind, name][1]
        return result

    def read(self, files: Files) -> None:
        """Scan every page before any is rendered, so that each can link to all."""
        for file in files.documentation_pages():
            name = file.src_uri
            self.sources[name] = Source(name, "", {})
            try:
                if not name.endswith(".ipynb"):
                    self.sources[name] = read_source(name, file.content_string)
            except ValueError as error:
                self.faults.append(Fault(name, 1, f"the page is not UTF-8 text: {error}"))
                file.content_string = ""  # or MkDocs would raise on it again
        self.catalogue = Catalogue(self.sources.values(), self.required)
        self.faults += self.catalogue.faults
        self.layout = [file.src_uri for file in files], Path(self.config.config_file_path).read_bytes()

    def _package_key(self, name: str, code: list[str] | None) -> str:
        """What must stay the same in the package for a page's remembered work to stand."""
        if self.memory is None or code is None:
            return self.package
        modules = self._remember(
            "modules", name, (code, self.package), lambda: loading.modules_behind("\n".join(code))
        )
        return loading.fingerprint(modules)

    def prepare(self, page: Page, markdown: str) -> str:
        """Run a page's blocks, and arrange for its rendering to show what they gave."""
        name, render = page.file.src_uri, page.render
        source = self.sources[name]
        code = [block.code for block in source.blocks]
        whole = name.endswith(".ipynb") or ":::" in markdown  # notebooks and the API pages use everything
        key = self._package_key(name, None if whole else code)
        known: dict[str, Report] = self._remember("checks", name, key, dict)
        outputs = self._remember("run", name, (code, key), lambda: run_blocks(source, Session(), known))
        if not name.endswith(".ipynb"):
            markdown, dead = self.catalogue.expand(source, markdown)
            self.faults += judge(source, outputs) + dead

        def render_once(config: MkDocsConfig, files: Files) -> None:
            html, toc, title, faults, extra = self._remember(
                "render",
                name,
                (markdown, source.text, key, self.layout),
                lambda: self._render(page, source, outputs, lambda: render(config, files)),
            )
            page.content, page.toc, page.title = html, TableOfContents(list(toc)), title
            self.pages[name] = Rendered(source, outputs, page.url, html)
            self.faults += faults
            self.extra |= extra

        page.render = render_once  # type: ignore[method-assign]
        return markdown

    def _render_notebook(self, page: Page, render: Callable[[], None]) -> tuple[list[Fault], dict[str, str]]:
        """mkdocs-jupyter renders the copy that the gate executed, and readers download that copy."""
        path = Path(page.file.abs_src_path or "")
        executed, faults = execute_notebook(page.file.src_uri, path)
        with tempfile.TemporaryDirectory() as folder:
            page.file.abs_src_path = str(Path(folder, path.name))
            assets.write(Path(folder, path.name), executed)
            try:
                render()
            finally:
                page.file.abs_src_path = str(path)
        page.content = fit_notebook(page.content or "", relative(page.file.src_uri, page.url))
        return faults, {page.file.src_uri: executed}

    def _render(
        self, page: Page, source: Source, outputs: list[Output], render: Callable[[], None]
    ) -> tuple[str, list[AnchorLink], Any, list[Fault], dict[str, str]]:
        self.fences = Fences(source, outputs)
        faults: list[Fault] = []
        extra: dict[str, str] = {}
        try:
            if source.name.endswith(".ipynb"):
                faults, extra = self._render_notebook(page, render)
            else:
                render()
        except Exception as error:
            faults.append(Fault(source.name, 1, f"the page does not render: {error}"))
        html = dress(self.fences.fill(page.content or ""))
        html, errors = typeset(fold_code(html) if source.items or "admonition" in html else html)
        faults += [
            Fault(source.name, source.line_of(tex), f"TeX does not render: {tex} ({why})")
            for tex, why in errors
        ]
        entries = list(page.toc)
        for entry in entries:
            entries += entry.children
            heading = re.search(rf'(?s)<h\d id="{re.escape(entry.id)}">(.*?)</h\d>', html)
            if heading and "<math" in heading[1]:
                entry.title = re.sub(r'(?s)<a class="headerlink".*|</?(a|span)\b[^>]*>', "", heading[1])
        return html, list(page.toc), page.title, faults + self.fences.faults, extra

    def _generated(self, name: str, edition: Edition, page: Rendered) -> str:
        if name == "runtime":
            return f'<div id="bp-runtime" data-installed="{"yes" if self.runtime else "no"}"></div>'
        if name not in indexes.GENERATORS:
            self.faults.append(
                Fault(page.source.name, page.source.line_of(name), f"nothing generates {name!r}")
            )
            return ""
        return indexes.GENERATORS[name](edition, page.url)

    def _complete(self, edition: Edition, page: Rendered) -> str:
        html = re.sub(
            r'<div data-generated="(\w+)"></div>', lambda m: self._generated(m[1], edition, page), page.html
        )
        item = page.source.subject
        if not item or edition.nodes.get(item.number) != item:
            return html
        explore = ""
        if explorer := self.pages.get("explorer.md"):
            word, _, type = str(page.source.meta.get("explore", "UUDDUU")).partition(" ")
            query = urlencode({"path": word, "type": type or "BI"})
            explore = link(f"{explorer.url}?{query}", page.url, f"Explore {word}")
        status = status_line(item.verdict, edition.reports(item), edition.proof_state(item.number), explore)
        html = re.sub(r"(?s)</h1>(\s*<p>.*?</p>)?", lambda match: match[0] + status, html, count=1)
        return html + indexes.uses_section(edition, item.number, page.url)

    def _dead_links(self, files: Files, contents: dict[str, str]) -> Iterator[Fault]:
        anchors: dict[str, set[str]] = {}
        for url in [*(file.url for file in files if file.inclusion != InclusionLevel.EXCLUDED), *self.extra]:
            anchors[site_path(url)] = set()
        for name, html in contents.items():
            ids = re.findall(r"""\s(?:id|name)=["']([^"']*)""", html)
            anchors[site_path(self.pages[name].url)] = set(map(unescape, ids))
        for name, html in contents.items():
            for address in dict.fromkeys(addresses(html)):
                path, anchor = resolve(address, self.pages[name].url) or (None, "")
                if path is not None and (path not in anchors or anchor and anchor not in anchors[path]):
                    line = self.sources[name].line_of(f"#{anchor}" if anchor else path.rpartition("/")[2])
                    yield Fault(name, line, f"dead {'anchor' if path in anchors else 'link'}: {address}")
        entries = list(self.config.nav or ())
        for entry in entries:
            if isinstance(entry, dict | list):
                entries += entry.values() if isinstance(entry, dict) else entry
            elif resolve(entry, "") and not files.get_file_from_path(entry):
                yield Fault("mkdocs.yml", 1, f"dead link in the navigation: {entry}")

    def assemble(self, files: Files) -> None:
        """Add everything that needs all the pages, then let the gate decide."""
        edition = Edition(self.catalogue, self.pages)
        contents = {name: self._complete(edition, page) for name, page in self.pages.items()}
        self.extra["claims.json"] = json.dumps(edition.claims(), ensure_ascii=False, indent=1)
        self.extra["assets/previews.json"] = json.dumps(indexes.previews(edition), ensure_ascii=False)
        for number, item in edition.items.items():
            if item.kind != "ours":
                self.extra[f"{number}/index.html"] = assets.redirect(
                    relative(edition.url(item), f"{number}/"), item.label
                )
        self.faults += [*edition.faults, *self._dead_links(files, contents)]
        message = "\n".join(map(str, self.faults))
        if self.faults and self.memory is None:
            raise PluginError(f"{len(self.faults)} fault(s) in the pages under docs:\n{message}")
        if self.faults:
            log.info(f"`mkdocs build` would fail:\n{message}")  # a warning would hang a strict server
        for file in files.documentation_pages():
            if file.page and (name := file.src_uri) in contents:
                here = [fault for fault in self.faults if fault.page == name or fault.page not in self.pages]
                others = dict.fromkeys(f.page for f in self.faults if f not in here)
                note = f'<p class="bp-elsewhere">The build fails on {escape(", ".join(others))}.</p>' * bool(
                    others
                )
                file.page.content = faults_html(here) + note + contents[name]

    def show_to_search(self, page: Page) -> None:
        """Let the search plugin index words, not markup."""
        self.content = content = page.content or ""
        page.content = self._remember(
            "search", page.file.src_uri, content, lambda: indexes.searchable(content)
        )

    def show_to_theme(self, page: Page) -> None:
        """Undo `show_to_search`."""
        page.content = self.content
        if '<h2 id="uses">' in self.content and page.toc.items:
            top = page.toc.items[0]
            top.children = [c for c in top.children if c.id != "uses"] + [
                AnchorLink("Uses and used by", "uses", 2)
            ]

    def finish(self) -> None:
        """Write the generated files, and the list by which `ballotproofs build` knows its own site."""
        site = Path(self.config.site_dir)
        for name, text in self.extra.items():
            assets.write(site / name, text)
        assets.copy_font(site)
        if self.runtime:
            assets.copy_runtime(self.runtime, site)
        own = [name for name in loading.files_under(site) if not name.startswith(".")]
        assets.write(site / loading.MANIFEST, "\n".join([*own, loading.MANIFEST]))
