"""Each way to fail, on a small site of its own."""

import json
import re
import shutil

import nbformat
import pytest
from sites import (
    CONFIG,
    FALSE_CHECK,
    ROOT,
    TRUE_CHECK,
    block,
    copy_package,
    edit,
    mkdocs,
    result_page,
    write_site,
)

GOOD = block(TRUE_CHECK)
PAGE = "1.1-small.md"
FAULTS = {
    "false check": (
        block(FALSE_CHECK),
        r":10: Theorem 1.1, check wrong failed\n.*case: path = UD\n.*1 \+ q\n.*right: 1",
    ),
    "raise": (GOOD + block("x = 1\n1 / 0"), r":17: the block raised: ZeroDivisionError"),
    "syntax": (GOOD + block("def ("), r":16: the block raised: SyntaxError"),
    "exit": (GOOD + block("import sys\nsys.exit(0)"), "the block exited"),
    "hard exit": (GOOD + block("import os\nos._exit(0)"), "the block exited"),
    "no case": (block(TRUE_CHECK.replace("up_to=4", "up_to=4, where=lambda path: False")), "ran no case"),
    "no check": (block("print(1)"), "Theorem 1.1 ran no check"),
    "counterexample holds": (
        GOOD + block(TRUE_CHECK.replace("@check", "@counterexample")),
        "no longer fails",
    ),
    "wrong identity": (block("symbolic(lambda n: (Q(2 * n), 2 * Q(n)))"), "does not reduce"),
    "dead link": (GOOD + "[a](gone.md)", ":14: dead link: gone.md"),
    "dead anchor": (GOOD + "[a](index.md#gone)", r":14: dead anchor: \.\./#gone"),
    "dead short link": (GOOD + "[[9.9]]", "no item or term is called '9.9'"),
    "bad TeX": (GOOD + r"$\frobnicate x$", r":14: TeX does not render.*frobnicate"),
    "bad TeX in output": (GOOD + block(r"print(r'$\frac{1$')"), "TeX does not render"),
    "raw TeX": (GOOD + r"An unclosed $\alpha.", "left as raw text"),
    "missing marker": (GOOD + block(FALSE_CHECK, "python"), ":15: this block did not run"),
    "mistyped marker": (GOOD + block(FALSE_CHECK, 'python exce="on"'), "did not run"),
    "marker off": (GOOD + block(FALSE_CHECK, 'python exec="off"'), "did not run"),
    "mistyped language": (GOOD + block(FALSE_CHECK, 'pyhton exec="on"'), "did not run"),
    "no language": (GOOD + block(FALSE_CHECK, ""), "did not run"),
    "mistyped source": (
        GOOD + block(FALSE_CHECK, 'python exec="on" source="abov"'),
        'source="abov" is not understood',
    ),
}


def fails(folder, *flags, **options):
    result = mkdocs(folder, *flags, **options)
    assert result.returncode != 0, result.stdout
    return result.stdout


def test_a_sound_site_builds_and_reports_what_ran(tmp_path):
    body = "\n## Statement on $x^2$\n" + block(
        TRUE_CHECK + "\nprint('**printed**')", 'python exec="on" source="above"'
    )
    result = mkdocs(write_site(tmp_path, {PAGE: result_page(body)}))
    assert result.returncode == 0, result.stdout
    [claim] = json.loads((tmp_path / "site/claims.json").read_text("utf-8"))["statements"]
    assert (claim["url"], claim["verdict"], claim["checks"][0]["cases"]) == ("1.1-small/", "holds", 13)
    html = (tmp_path / "site/1.1-small/index.html").read_text("utf-8")
    assert "<strong>printed</strong>" in html and "<msup>" in html and "x^2" not in html
    assert "../1.1-small/" in (tmp_path / "site/1.1/index.html").read_text()


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_on_a_page(tmp_path, name):
    body, message = FAULTS[name]
    output = fails(write_site(tmp_path, {PAGE: result_page(body)}))
    assert PAGE in output and re.search(message, output), output


@pytest.mark.parametrize(
    ("page", "message"),
    [
        (result_page(GOOD, verdict="false"), "marked false but ran no counterexample"),
        (result_page(GOOD, verdict="maybe"), "unknown verdict"),
        (result_page(GOOD).replace("Theorem", "Teorem"), "must read like"),
    ],
)
def test_a_fault_in_the_heading(tmp_path, page, message):
    assert message in fails(write_site(tmp_path, {PAGE: page}))


@pytest.mark.parametrize(("python", "flags"), [(["-O"], []), ([], ["--quiet"]), ([], ["--no-strict"])])
def test_no_flag_opens_the_gate(tmp_path, python, flags):
    write_site(tmp_path, {PAGE: result_page(block(FALSE_CHECK) + block("assert 1 == 2") + "[a](gone.md)")})
    output = fails(tmp_path, *flags, python=python)
    assert all(words in output for words in ("check wrong failed", "AssertionError", "dead link"))


def test_a_dirty_build_runs_an_unchanged_page_again(tmp_path):
    copy_package(write_site(tmp_path, {PAGE: result_page(GOOD)}))
    assert mkdocs(tmp_path).returncode == 0
    edit(tmp_path / "ballotproofs/formulas/products.py", "even + 2 * i", "even + 3 * i")
    assert "check fine failed" in fails(tmp_path, "--dirty")


def test_a_cycle(tmp_path):
    pages = {
        f"{a}-x.md": result_page(f"\n## Proof\n\nBy [[{b}]].\n{GOOD}", a)
        for a, b in (("1.1", "1.2"), ("1.2", "1.1"))
    }
    assert re.search("cycle: Theorem 1.. uses Theorem 1.. uses", fails(write_site(tmp_path, pages)))


def test_a_lost_item_or_navigation_entry(tmp_path):
    config = (
        CONFIG.replace("- ballotproofs", "- ballotproofs: {statements: list.txt}")
        + "nav: [index.md, gone.md]"
    )
    output = fails(
        write_site(tmp_path, {PAGE: result_page(GOOD), "list.txt": "theorem 1.1\nexample 1.2\n"}, config)
    )
    assert "list.txt:2: Example 1.2 has lost its page or anchor" in output and "navigation: gone.md" in output


def test_notebook_cells(tmp_path):
    cells = {
        "raises": ("1 / 0", [], "ZeroDivisionError"),
        "exits": ("import sys; sys.exit(0)", [], "SystemExit"),
        "quits": ("exit()", [], "it exited"),
        "asserts": ("assert False", [], "AssertionError"),
        "excused": ("1 / 0", ["raises-exception"], "would hide a failure"),
        "skipped": ("1 / 0", ["skip-execution"], "would hide a failure"),
    }
    new = nbformat.v4
    pages = {
        f"{name}.ipynb": nbformat.writes(
            new.new_notebook(cells=[new.new_code_cell(code, metadata={"tags": tags})])
        )
        for name, (code, tags, _) in cells.items()
    }
    config = CONFIG.replace("  - ballotproofs", "  - mkdocs-jupyter: {cache: false}\n  - ballotproofs")
    output = fails(write_site(tmp_path, pages, config), env={"PYTHONOPTIMIZE": "1"})
    for name, (_, _, cause) in cells.items():
        assert re.search(rf"{name}.ipynb:1: notebook cell 1 failed: .*{cause}", output), output


@pytest.mark.parametrize(
    ("module", "old", "new", "message"),
    [
        (
            "formulas/products.py",
            't_factors=range(path.count("D"))',
            't_factors=range(1, path.count("D") + 1)',
            r"Theorem 4.1, check type_biii failed\n.*path = UD\n +left: 1 \+ t\n +right: \(1 \+ q\*t\)",
        ),
        (
            "objects/tiles.py",
            "0 if self.rise else 1",
            "2 if self.rise else 1",
            r"Theorem 3.8, check inverse_matrix failed\n.*lower = DDU; type BI.*\n +left: q.*\n +right: ",
        ),
    ],
    ids=["an exponent", "a rule of the tilings"],
)
def test_one_change_to_the_package_fails_the_real_build(tmp_path, module, old, new, message):
    copy_package(tmp_path)
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    shutil.copy(ROOT / "mkdocs.yml", tmp_path)
    edit(tmp_path / "ballotproofs" / module, old, new)
    output = fails(tmp_path)
    assert re.search(message, output), output
