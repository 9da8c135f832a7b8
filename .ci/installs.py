"""Try the commands outside the checkout: from a wheel, and from a git URL.

Each direct dependency is installed at its lower bound, so that the bounds are tested.
"""

import re
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from sites import serving  # noqa: E402


def run(*command: str | Path, cwd: Path | None = None) -> str:
    result = subprocess.run(command, cwd=cwd, stdout=subprocess.PIPE, text=True)
    if result.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{result.stdout}")
    return result.stdout


def installed_files(environment: Path) -> dict[Path, bytes]:
    [package] = environment.glob("lib/*/site-packages/ballotproofs")
    files = (path for path in package.rglob("*") if path.is_file() and path.suffix != ".pyc")
    return {path.relative_to(package): path.read_bytes() for path in files}


def main(scratch: Path) -> None:
    environment, empty, clone = scratch / "environment", scratch / "empty", scratch / "clone"
    pip, command = environment / "bin/pip", str(environment / "bin/ballotproofs")
    empty.mkdir()
    dependencies = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    run("git", "clone", "-q", ROOT, clone)
    run(sys.executable, "-m", "venv", environment)
    run(pip, "wheel", "-q", "--no-deps", "-w", scratch, clone)
    run(
        pip, "install", "-q", *scratch.glob("*.whl"), *(re.sub(">=(.*),.*", r"==\1", d) for d in dependencies)
    )

    assert run(command, "poly", "UUDDUU", cwd=empty) == "[4][6]/[2]\n"
    assert "7.4 factorization: ok" in run(command, "check", "7.4", "--jobs", "2", cwd=empty)
    run(command, "build", cwd=empty)
    assert (empty / "site/7.4/index.html").is_file()
    with serving(empty, [command]) as fetch:
        assert "<math" in fetch() and "The build fails" not in fetch()
    from_wheel = installed_files(environment)
    assert Path("py.typed") in from_wheel
    print("works: poly, check, build and serve, from the wheel")

    run(pip, "uninstall", "-q", "-y", "ballotproofs")
    run(pip, "install", "-q", f"git+{clone.as_uri()}")
    assert installed_files(environment) == from_wheel
    assert run(command, "poly", "UUDDUU", cwd=empty) == "[4][6]/[2]\n"
    print("works: a git URL installs the same files")


with tempfile.TemporaryDirectory() as folder:
    main(Path(folder))
