"""A build on several processes is the same build."""

import json
import os
import re
import signal
import subprocess

import pytest
from sites import COMMAND, CONFIG, FALSE_CHECK, TRUE_CHECK, block, mkdocs, result_page, wait_for, write_site

TWO = {"BALLOTPROOFS_JOBS": "2"}
# Of two such pages, the build's own process takes one, and stays on it until a worker has begun the other.
MEET = """\
import os, pathlib, sys, time
in_worker = sys.argv[0].endswith("jobs.py")
if in_worker:
    pathlib.Path("worker").write_text(str(os.getpid()))
for _ in range(2400 * (os.environ["BALLOTPROOFS_JOBS"] != "1")):
    if pathlib.Path("worker").exists():
        break
    time.sleep(0.1)
"""


def with_a_worker(folder, code):
    return write_site(folder, {f"{n}-a.md": result_page(block(MEET + code), n) for n in ("1.1", "1.2")})


def built(folder, jobs):
    (folder / "worker").unlink(missing_ok=True)
    result = mkdocs(folder, env={"BALLOTPROOFS_JOBS": jobs})
    files = (path for path in (folder / "site").rglob("*") if path.suffix in (".html", ".json"))
    pages = {path: re.sub(r'"seconds": \S+', "", path.read_text("utf-8")) for path in files}
    return result.returncode, result.stdout.partition("fault(s)")[2], pages


@pytest.mark.parametrize(("code", "status"), [(TRUE_CHECK, 0), (FALSE_CHECK, 1)], ids=["sound", "false"])
def test_the_same_pages_and_the_same_counterexample(tmp_path, code, status):
    with_a_worker(tmp_path, code + "\n_ = os.write(1, b'noise')\nfigure(tilings('UDU'))")
    alone, shared = built(tmp_path, "1"), built(tmp_path, "2")
    assert alone == shared and shared[0] == status
    assert shared[1].count("path = UD\n") == 2 * status and (tmp_path / "worker").exists()


def test_faults_and_search_keep_the_order_of_the_site(tmp_path):
    def pages(code):
        longer = code.replace("up_to=4", "up_to=8")  # so it runs first
        return {"1.1-a.md": result_page(block(code)), "1.2-b.md": result_page(block(longer), "1.2")}

    output = mkdocs(write_site(tmp_path, pages(FALSE_CHECK) | {"z.md": "$\\nothing$"}), env=TWO).stdout
    assert re.findall(r"(?m)^(\S+)\.md:\d", output) == ["1.1-a", "1.2-b", "z"]
    config = CONFIG.replace("plugins:", "plugins:\n  - search")
    assert mkdocs(write_site(tmp_path, pages(TRUE_CHECK) | {"z.md": "# Z"}, config), env=TWO).returncode == 0
    index = json.loads((tmp_path / "site/search/search_index.json").read_text("utf-8"))["docs"]
    assert [e["location"] for e in index if "#" not in e["location"]] == ["", "1.1-a/", "1.2-b/", "z/"]


@pytest.mark.parametrize("death", ["os.kill(os.getpid(), 9)", "ctypes.CDLL(None).exit(0)"])
@pytest.mark.skipif(os.name != "posix", reason="needs POSIX")
def test_a_worker_that_dies_fails_the_build(tmp_path, death):
    result = mkdocs(with_a_worker(tmp_path, f"{TRUE_CHECK}\nimport ctypes\nif in_worker: {death}"), env=TWO)
    assert result.returncode == 1 and result.stdout.count("-a.md:1: the process that ran this page died") == 1


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX")
def test_an_interrupted_build_leaves_no_worker(tmp_path):
    with_a_worker(tmp_path, "import time\ntime.sleep(600)")
    as_with_ampersand = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_IGN)}
    with subprocess.Popen(
        [*COMMAND, "build"], cwd=tmp_path, env=os.environ | TWO, **as_with_ampersand
    ) as process:
        worker = int(wait_for(lambda: (tmp_path / "worker").exists() and (tmp_path / "worker").read_text()))
        process.send_signal(signal.SIGTERM)
        assert process.wait() == 130
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)


def test_a_bad_number_of_jobs(tmp_path):
    result = mkdocs(write_site(tmp_path, {}), env={"BALLOTPROOFS_JOBS": "0"})
    assert result.returncode == 1 and "BALLOTPROOFS_JOBS is '0'" in result.stdout
