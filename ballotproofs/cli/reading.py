"""Reading a file of paths, however it was saved."""

import codecs
import re
import sys
from pathlib import Path as File

from ballotproofs.errors import InputError
from ballotproofs.objects.paths import Path


def _decode(data: bytes, name: str) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data:  # UTF-16 with no mark: ASCII characters have their zero byte on one side
        encoding = "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    else:
        encoding = "utf-8"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = len((data[: error.start].decode(encoding, "replace") + ".").splitlines())
        raise InputError(
            f"{name}, line {line}: this is not UTF-8 or UTF-16 text; save it as UTF-8"
        ) from error


def read_paths(name: str) -> list[tuple[str, Path]]:
    """Each path in the file, with the words that say where it stands. The first bad line raises."""
    try:
        data = sys.stdin.buffer.read() if name == "-" else File(name).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {name!r}: {error.strerror}") from error
    name = "standard input" if name == "-" else name
    found = []
    for number, line in enumerate(re.split(r"\r\n|[\n\r\x85\u2028\u2029]", _decode(data, name)), 1):
        text, place = line.lstrip("\ufeff").partition("#")[0], f"{name}, line {number}"
        try:
            if re.search(r"\S\S *\t\s*\S", text):  # two cells of a spreadsheet would run together
                raise InputError("a tab separates two words; give one path a line")
            if text.strip():
                found.append((place, Path(text)))
        except InputError as error:
            raise InputError(f"{place}: {error}") from error
    return found
