"""Executing a notebook under the gate, and fitting mkdocs-jupyter's rendering of it to the site."""

import base64
import os
import re
from html import escape
from pathlib import Path
from typing import Any

import nbformat
from bs4 import BeautifulSoup, Comment
from nbclient import NotebookClient

from ballotproofs.site import loading
from ballotproofs.site.sources import Fault

_CLUTTER = (
    "style, script, link, .anchor-link, .jp-Collapser, .jp-InputPrompt, .jp-OutputPrompt, "
    ".zeroclipboard-container, .clipboard-copy-txt"
)


def execute_notebook(name: str, path: Path) -> tuple[str, list[Fault]]:
    """The executed notebook, and its fault if any cell raised, exited or was marked to be let off."""
    at = 0

    def starting(cell: Any, cell_index: int) -> None:
        nonlocal at
        at = cell_index + 1
        if tags := {"raises-exception", "skip-execution"} & set(cell.metadata.get("tags", ())):
            raise RuntimeError(f"the tag {min(tags)} would hide a failure")

    def finished(cell: Any, cell_index: int, execute_reply: Any) -> None:
        content = execute_reply["content"]
        if any(payload.get("source") == "ask_exit" for payload in content.get("payload", ())):
            raise RuntimeError("it exited")
        if content["status"] == "error":
            raise RuntimeError(f"it raised {content['ename']}: {content['evalue']}")

    search = os.pathsep.join(filter(None, [str(loading.package.parent), os.environ.get("PYTHONPATH")]))
    notebook, faults = nbformat.v4.new_notebook(), []
    try:
        notebook = nbformat.read(path, as_version=4)
        client = NotebookClient(
            notebook,
            kernel_name="python3",
            timeout=600,
            record_timing=False,
            on_cell_start=starting,
            on_cell_executed=finished,
            extra_arguments=["--log-level=ERROR", "--HistoryManager.enabled=False"],
        )
        client.execute(env=os.environ | {"PYTHONPATH": search, "PYTHONOPTIMIZE": ""}, cwd=str(path.parent))
    except Exception as error:
        faults.append(
            Fault(name, 1, f"notebook cell {at} failed: {error}" if at else f"the notebook failed: {error}")
        )
    return nbformat.writes(notebook), faults


def _mark_maths(match: re.Match[str]) -> str:
    if match[1]:
        return rf'<div class="arithmatex">\[{match[1]}\]</div>'
    return rf'<span class="arithmatex">\({match[2]}\)</span>'


def fit_notebook(html: str, download: str) -> str:
    """Drop the notebook's own scripts and styles, put its pictures inline, and mark its maths."""
    soup = BeautifulSoup(html, "html.parser")
    for tag in soup.select(_CLUTTER):
        tag.decompose()
    for tag in soup.select("[tabindex], [id^=cell-id]"):
        del tag["id"]
        if tag.name != "pre" and "bp-scroll" not in tag.get_attribute_list("class"):
            del tag["tabindex"]
    for tag in soup.select(".highlight-ipynb"):
        tag["class"] = "highlight"
    for tag in soup.select(".highlight > pre"):
        tag.wrap(soup.new_tag("pre"))
        tag.name = "code"
    for tag in soup.select('img[src^="data:image/svg+xml;base64,"]'):
        tag.replace_with(BeautifulSoup(base64.b64decode(str(tag["src"]).partition(",")[2]), "html.parser"))
    for text in soup.find_all(string=re.compile(r"\$")):
        if not isinstance(text, Comment) and not text.find_parent(["pre", "code", "svg"]):
            marked = re.sub(r"\$\$([^$]+)\$\$|\$([^$]+)\$", _mark_maths, escape(str(text), quote=False))
            text.replace_with(BeautifulSoup(marked, "html.parser"))
    link = f'<p><a class="md-button" href="{escape(download)}" download>Download this notebook</a></p>'
    return str(soup).replace("</h1>", "</h1>" + link, 1)
