"""`ballotproofs build` and `ballotproofs serve`, on small sites."""

import re
import signal
import subprocess

import pytest
from sites import (
    COMMAND,
    CONFIG,
    FALSE_CHECK,
    ROOT,
    TRUE_CHECK,
    ballotproofs,
    block,
    copy_package,
    edit,
    mkdocs,
    result_page,
    serving,
    wait_for,
    write_site,
)

from ballotproofs.checks.claims import Session
from ballotproofs.site import loading
from ballotproofs.site.memory import Memory, modules_behind
from ballotproofs.site.reading.pages import read_source
from ballotproofs.site.running.blocks import run_blocks
from ballotproofs.site.running.judging import judge

PAGE = "1.1-small.md"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_failed_or_interrupted_build_keeps_the_last_good_site(tmp_path):
    write_site(tmp_path, {PAGE: result_page(block(TRUE_CHECK))})
    assert ballotproofs(tmp_path, "build").returncode == 0
    (tmp_path / "site/.DS_Store").touch()
    (tmp_path / "site/._index.html").touch()
    (tmp_path / "site/assets/Thumbs.db").touch()
    assert ballotproofs(tmp_path, "build").returncode == 0
    good = contents(tmp_path / "site")
    assert tmp_path / "site/claims.json" in good

    write_site(tmp_path, {PAGE: result_page(block(FALSE_CHECK))})
    assert ballotproofs(tmp_path, "build").returncode == 1
    write_site(
        tmp_path, {PAGE: result_page(block("import time\nopen('started', 'w').close()\ntime.sleep(600)"))}
    )
    with subprocess.Popen([*COMMAND, "build"], cwd=tmp_path) as process:
        wait_for((tmp_path / "started").exists)
        process.send_signal(signal.SIGTERM)
        assert process.wait() == 130
    assert contents(tmp_path / "site") == good
    assert not list(tmp_path.glob(".site-*"))

    (tmp_path / "site/CNAME").write_text("mine")
    result = ballotproofs(tmp_path, "build")
    assert result.returncode == 2 and "holds CNAME" in result.stderr


@pytest.mark.parametrize("target", ["docs", ".", "..", "mkdocs.yml"])
def test_a_foreign_directory_is_refused(tmp_path, target):
    before = contents(write_site(tmp_path, {}))
    assert ballotproofs(tmp_path, "build", "--site-dir", target).returncode == 2
    assert contents(tmp_path) == before


def test_serve_shows_faults_and_runs_only_what_an_edit_affects(tmp_path):
    def logged(name, code):
        return result_page(block(f"with open('runs', 'a') as log:\n    log.write('{name} ')\n{code}"), name)

    pages = {
        PAGE: logged("1.1", FALSE_CHECK),
        "1.2-other.md": logged("1.2", "example(lambda: (Path('ud'), 'UD'))"),
    }
    copy_package(write_site(tmp_path, pages))
    page, formulas = tmp_path / "docs" / PAGE, tmp_path / "ballotproofs/formulas/products.py"
    with serving(tmp_path) as fetch:

        def shows(text):
            wait_for(lambda: text in fetch("1.1-small/"))

        shows("smallest failing case: path = UD")
        edit(page, "hook_product", "valley_product")
        shows("holds as printed")
        edit(page, "A slogan.", "Other words.")
        shows("Other words.")
        edit(formulas, "even + 2 * i", "even + 3 * i")
        shows("check wrong failed")
        edit(formulas, "even + 3 * i", "even + * i")
        shows("The package does not import")
        edit(formulas, "even + * i", "even + 2 * i")
        shows("holds as printed")
        assert "holds as printed" in fetch("1.2-other/") and "build fails" not in fetch("1.2-other/")
    assert sorted((tmp_path / "runs").read_text().split()) == ["1.1", "1.1", "1.1", "1.1", "1.2"]


def test_the_modules_behind_a_page():
    assert "ballotproofs.objects.labellings" in modules_behind("natural_expression(tree)", False)
    assert "ballotproofs.formulas.products" in modules_behind("generating_function(path)", False)
    assert "ballotproofs.notation.tilings" in modules_behind("", True)
    assert "ballotproofs.formulas.products" not in modules_behind("Path('UD')", False)
    assert "ballotproofs.bijections.strip" not in modules_behind("valley_product(path)", True)


@pytest.mark.parametrize(
    ("code", "behind"),
    [
        ("from ballotproofs.bijections.strip import _spread", {"strip", "codes"}),
        ("def f():\n    from ballotproofs.bijections import codes", {"codes"}),
        ("from ballotproofs.objects.places import under_arrows", set()),
        ("from ballotproofs.bijections import *", {"strip", "codes", "arcs"}),
        ("from ballotproofs import bijections", {"strip", "codes", "arcs"}),
        ("import ballotproofs.errors", {"strip", "codes", "arcs"}),
        ("run(['ballotproofs', 'poly', 'UD'])", {"strip", "codes", "arcs"}),
        ("from ballotproofs.errors import (", {"strip", "codes", "arcs"}),
    ],
)
def test_the_modules_behind_a_page_that_imports(code, behind):
    found = modules_behind(code, True)
    assert {
        name for name in ("strip", "codes", "arcs") if f"ballotproofs.bijections.{name}" in found
    } == behind


def test_a_term_is_rendered_again_after_an_edit_to_the_notation(monkeypatch):
    def keys():
        texts = "# Plain", '!!! term "Corner"\n    A path.'
        return [Memory({}).package_key(read_source("page.md", text)) for text in texts]

    before, module = keys(), "ballotproofs.notation.tilings"
    monkeypatch.setitem(loading.sources, module, loading.sources[module] + b"# edited")
    assert [old == new for old, new in zip(before, keys(), strict=True)] == [True, False]


def test_an_edit_to_a_display_runs_its_check_again():
    def faults(right):
        code = '@check(over=integers, up_to=3)\n@display("x")\ndef x(n): ...'
        source = read_source("page.md", rf"$$n+n={right}\label{{x}}$$" + block(code))
        return len(judge(source, run_blocks(source, Session(), known)))

    known = {}
    assert [faults("2n"), faults("3n"), faults("2n")] == [0, 1, 0]


def test_an_edit_to_one_check_leaves_the_others_alone():
    def run(helper, second):
        checks = "@example\ndef one():\n    print('ran one')\n    return n, 1\n\n"
        checks += f"@example\ndef two():\n    print('ran two')\n    return 2, {second}"
        source = read_source("page.md", block(helper) + block(checks))
        done = run_blocks(source, Session(), known)
        return [part for part in done.outputs[1].parts if isinstance(part, str)], len(judge(source, done))

    known = {}
    assert run("n = 1", 2) == (["ran one\n", "ran two\n"], 0)
    assert run("n = 1", 3) == (["ran two\n"], 1)
    assert run("n = 1", 3) == ([], 1)
    assert run("n = 0", 3) == (["ran one\n", "ran two\n"], 2)


def test_the_page_in_the_guide_builds(tmp_path):
    [page, erratum] = re.findall(
        r"(?s)````markdown\n(.*?)````", (ROOT / "docs/software/adding.md").read_text("utf-8")
    )
    cited = result_page('\n!!! term "Dyck generating function"\n    A sum.\n' + block(TRUE_CHECK), "2.2")
    config = CONFIG.replace("- ballotproofs", "- ballotproofs: {displays: required, errata: required}")
    result = mkdocs(write_site(tmp_path, {"zigzag.md": f"{page}\n{erratum}", "2.2-hook.md": cited}, config))
    assert result.returncode == 0, result.stdout
    assert "The proof uses <a" in (tmp_path / "site/zigzag/index.html").read_text("utf-8")
