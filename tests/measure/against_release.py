"""The build and `mkdocs serve` against an earlier commit: `python tests/measure/against_release.py`.

The two versions take turns, so that a machine whose speed drifts treats them alike. Both run on the
installed dependencies, each in a copy of its own. Needs git and the extra [measure].
"""

import argparse
import compileall
import io
import os
import shutil
import socket
import subprocess
import sys
import tarfile
import tempfile
import time
import urllib.request
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from statistics import median

import psutil

ROOT = Path(__file__).resolve().parents[2]
PAGE = "7-factorization/7.2-corner-product"
TEXT, BLOCK = "\n{word}.\n", '\n```python exec="on"\nprint("{word}")\n```\n'
# What is added to the page; and the module, if any, that gets a comment at the same time.
EDITS = {
    "text": (TEXT, ""),
    "a block": (BLOCK, ""),
    "a bijection": (TEXT, "bijections/strip.py"),
    "a formula": (TEXT, "formulas/products.py"),
}


def unpack(commit, folder):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    if (ROOT / ".runtime").is_dir():
        shutil.copytree(ROOT / ".runtime", folder / ".runtime")
    compileall.compile_dir(folder / "ballotproofs", quiet=1)
    return folder


def mkdocs(folder, *words):
    env = os.environ | {"PYTHONPATH": str(folder), "NO_MKDOCS_2_WARNING": "1"}
    return psutil.Popen([sys.executable, "-m", "mkdocs", *words, "--quiet"], cwd=folder, env=env)


def build(folder):
    """The seconds of a build, and the most megabytes that its processes held together."""
    start, process, peak = time.monotonic(), mkdocs(folder, "build"), 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in [process, *process.children(True)]))
        time.sleep(0.1)
    if process.returncode:
        sys.exit(f"the build in {folder} failed")
    return time.monotonic() - start, peak >> 20


@contextmanager
def served(folder):
    """A function that gives the seconds from saving an edit until the server shows it."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    server = mkdocs(folder, "serve", "--dev-addr", address)
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    page = folder / "docs" / f"{PAGE}.md"
    text = page.read_text("utf-8")

    def wait_for(word):
        while server.poll() is None:
            with suppress(OSError):
                if word in opener.open(f"http://{address}/{PAGE}/").read().decode():
                    return
            time.sleep(0.05)
        sys.exit(f"the server in {folder} died")

    def timed(addition, module, word):
        start = time.monotonic()
        if module:
            with (folder / "ballotproofs" / module).open("a") as file:
                file.write(f"# {word}\n")
        page.write_text(text + addition.format(word=word), "utf-8")
        wait_for(word)
        return time.monotonic() - start

    try:
        wait_for("</html>")
        yield timed
    finally:
        server.terminate()
        server.wait()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", default="1cbf053", help="the commit to compare HEAD with")
    parser.add_argument("--builds", type=int, default=3)
    parser.add_argument("--edits", type=int, default=10, help="of each kind; a fifth as many to modules")
    given = parser.parse_args()
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        folders = [unpack(given.against, scratch / "old"), unpack("HEAD", scratch / "new")]
        for _ in range(given.builds):
            (old, _), (new, memory) = map(build, folders)
            print(f"build: {new:.1f} s against {old:.1f} s, ratio {new / old:.2f}; {memory} MB", flush=True)
        servers = [stack.enter_context(served(folder)) for folder in folders if given.edits]
        for kind, (addition, module) in EDITS.items() if given.edits else ():
            times = [[], []]
            for number in range(given.edits // 5 or 1 if module else given.edits):
                for timed, found in zip(servers, times, strict=True):
                    time.sleep(0.5 + number / given.edits / 2)  # MkDocs looks for changes twice a second
                    found.append(timed(addition, module, f"Edit {number} of {kind}"))
            old, new = (f"{median(t):.2f} s ({min(t):.2f} to {max(t):.2f})" for t in times)
            print(f"an edit to {kind}: median {new} against {old}", flush=True)


if __name__ == "__main__":
    main()
