"""The files that the build adds: the font, the explorer's runtime, their licences, the permanent URLs."""

import io
import os
import shutil
import zipfile
from html import escape
from pathlib import Path

from ballotproofs.site import loading
from ballotproofs.site.dependencies import installed_file
from ballotproofs.site.reusing import reused

_RUNTIME = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")


def find_runtime(project: Path) -> Path | None:
    """The folder of the npm package pyodide, if it is installed."""
    folder = Path(os.environ.get("BALLOTPROOFS_PYODIDE") or project / ".runtime/node_modules/pyodide")
    return folder if all((folder / name).is_file() for name in _RUNTIME) else None


def write(path: Path, text: str) -> None:
    """Write a file of the site."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")


def find_font() -> Path:
    """STIX Two Math, for MathML."""
    return installed_file("ziamath", "ziamath/fonts/STIXTwoMath-Regular.ttf")


def copy_font(font: Path, site: Path) -> None:
    """Put the font where the style sheet looks for it."""
    (site / "assets").mkdir(exist_ok=True)
    shutil.copyfile(font, site / "assets" / font.name)


def licences(has_runtime: bool) -> dict[str, str]:
    """The licence of each thing that the site copies, by its path in the site."""
    names = ["stix-two-math.txt", *(["pyodide.txt", "python.txt"] if has_runtime else [])]
    folder = Path(__file__).with_name("licences")
    return {f"assets/licences/{name}": (folder / name).read_text("utf-8") for name in names}


@reused
def _zipped_package() -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for module, source in loading.sources.items():
            if not module.startswith(("ballotproofs.site", "ballotproofs.cli")):
                archive.writestr(module.replace(".", "/") + ".py", source)
    return buffer.getvalue()


def copy_runtime(runtime: Path, site: Path) -> None:
    """Pyodide, and this package for it to import."""
    target = site / "assets/pyodide"
    target.mkdir(parents=True, exist_ok=True)
    for name in _RUNTIME:
        shutil.copyfile(runtime / name, target / name)
    (target / "ballotproofs.zip").write_bytes(_zipped_package())


def redirect(address: str, title: str) -> str:
    """A page that sends the reader on."""
    address, title = escape(address), escape(title)
    return (
        f'<!doctype html><html lang="en"><head><meta charset="utf-8"><title>{title}</title>'
        f'<link rel="icon" href="data:,"><link rel="canonical" href="{address}">'
        f'<meta http-equiv="refresh" content="0; url={address}"></head>'
        f'<body><a href="{address}">{title}</a></body></html>'
    )
