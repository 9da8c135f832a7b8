"""What `mkdocs serve` reuses changes nothing: after any edit the site is that of a new server."""

import re
import subprocess
import sys

import pytest
from sites import CONFIG, TRUE_CHECK, block, result_page, write_site

from ballotproofs.site import reusing

# One build, and then a rebuild after each edit, as `mkdocs serve` makes them. A new process checks each.
SERVER = """\
import pathlib, subprocess, sys
from mkdocs.commands.build import build
from mkdocs.config import load_config

def rebuild(folder, is_first=False):
    config = load_config(site_dir=folder)
    if is_first:
        config.plugins.on_startup(command="serve", dirty=False)
    build(config, serve_url="http://localhost/")

rebuild(sys.argv[1], is_first=True)
for number, edits in enumerate(eval(sys.argv[2])):
    for name, old, new in edits:
        text = pathlib.Path(name).read_text("utf-8")
        assert old in text
        pathlib.Path(name).write_text(text.replace(old, new), "utf-8")
    rebuild(f"reused{number}")
    subprocess.run([sys.executable, sys.argv[0], f"fresh{number}", "[]"], check=True)
"""
TERM = '\n!!! term "Ridge"\n    A high line.\n\n## Statement\n\nEvery path is fine, UUDD too.\n'
USER = "\nSee [[Ridge]] and [this](1.1-a.md#statement).\n\n## Proof\n\nBy [[1.1]].\n"
PAGES = {
    "1.1-a.md": result_page(TERM + block(TRUE_CHECK)),
    "1.2-b.md": result_page(USER + block(TRUE_CHECK), "1.2"),
    "lists.md": "# Lists\n" + "".join(f'\n<div data-generated="{n}"></div>\n' for n in ("graph", "glossary")),
}
EDITS = [
    [
        ("docs/1.1-a.md", "A high line", "A low line"),
        ("docs/1.1-a.md", "UUDD", "UDUDUD"),
        ("docs/1.2-b.md", "verdict: holds", "verdict: holds\nsearch: {boost: 7}"),
        ("theme/partials/copyright.html", "Old foot", "New foot"),
    ],
    [("docs/1.1-a.md", ": small", ": renamed")],
    [("docs/1.1-a.md", "verdict: holds", "verdict: holds\nstatus: new")],
    [("docs/1.1-a.md", "## Statement", "## Claim"), ("docs/1.2-b.md", "By [[1.1]].", "Alone.")],
]


def site(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".gz")
    return {str(p.relative_to(folder)): re.sub(rb'"seconds": \S+', b"", p.read_bytes()) for p in files}


@pytest.mark.parametrize("own_theme", [False, True])
def test_a_rebuild_gives_the_site_of_a_first_build(tmp_path, own_theme):
    config = CONFIG.replace("plugins:", "plugins:\n  - search")
    config = config.replace("font:", "custom_dir: theme, font:") if own_theme else config
    write_site(tmp_path, PAGES, config)
    (tmp_path / "theme/partials").mkdir(parents=True)
    (tmp_path / "theme/partials/copyright.html").write_text("Old foot")
    (tmp_path / "theme/own.css").write_text("p {}")
    (tmp_path / "server.py").write_text(SERVER)
    subprocess.run([sys.executable, "server.py", "first", repr(EDITS)], cwd=tmp_path, check=True)
    edited, broken = site(tmp_path / "reused1"), site(tmp_path / "reused3")
    for number in range(len(EDITS)):
        assert site(tmp_path / f"reused{number}") == site(tmp_path / f"fresh{number}")
    assert b"renamed" in edited["1.2-b/index.html"]
    assert (b"New foot" in edited["index.html"]) == ("own.css" in edited) == own_theme
    assert b'"boost":7' in edited["search/search_index.json"]
    assert b"A low line" in edited["assets/previews.json"]
    assert b"dead anchor" in broken["1.2-b/index.html"] and b"dead anchor" not in edited["1.2-b/index.html"]


def test_a_result_is_dropped_after_a_build_that_did_not_ask_for_it():
    calls = []
    noted = reusing.reused(calls.append)
    for asked in ("aab", "a", "ab"):
        reusing.start_afresh()
        for letter in asked:
            noted(letter)
    assert calls == ["a", "b", "b"]
