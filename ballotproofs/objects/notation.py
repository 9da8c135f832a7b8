"""Reading a path in any of the notations that people use for one."""

import re
from collections.abc import Iterable

from ballotproofs import limits
from ballotproofs.errors import InputError

FORMS = "UUDD, U^2D^2, U2D2, (()), 1100, [1, 1, 0, 0], ++-- or NNEE"
_PAIRS = ("UD", "NE", "()", "10", "+-")
_STEPS = {
    symbol: (pair, step)
    for pair in _PAIRS
    for spelling in (pair, pair.lower(), pair.replace("-", "−"))
    for symbol, step in zip(spelling, "UD", strict=True)
}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_DIGITS = str.maketrans(_SUPERSCRIPTS, "0123456789")
_POWER = re.compile(rf"\s*\^\s*(?:([0-9]+)|\{{\s*([0-9]+)\s*\}})|([{_SUPERSCRIPTS}]+)|([0-9]+)")
_QUOTES = {'"': '"', "'": "'", "“": "”", "‘": "’"}


def _refuse(position: int, cause: str) -> InputError:
    return InputError(f"position {position + 1} of the path: {cause}; write it like {FORMS}")


def _unwrap(text: str) -> tuple[str, int]:
    """Drop spaces, quotes and list brackets from both ends, and say where the rest begins."""
    body, start = text.strip(), len(text) - len(text.lstrip())
    for marks in (_QUOTES, {"[": "]"}):
        if len(body) > 1 and marks.get(body[0]) == body[-1]:
            body, start = body[1:-1], start + 1
    if re.fullmatch(r"\(\s*[01]\s*,[01,\s]*\)", body):
        body, start = body[1:-1], start + 1
    return body, start


def _enforce_length(length: int) -> None:
    limits.enforce(length, limits.WORD_LENGTH, "the length of a path", "use a shorter path")


def _read_text(text: str) -> str:
    body, start = _unwrap(text)
    # In UD10 the digits may be steps and not a power; in U10D10 or U2D1U they are powers.
    doubtful = not re.search(r"[2-9]", body) and re.search(r"[A-Za-z](?![0-9])", body)
    runs: list[str] = []
    length = position = 0
    notation = None
    while position < len(body):
        symbol, at = body[position], start + position
        position += 1
        if symbol.isspace() or symbol == ",":
            continue
        if symbol not in _STEPS:
            raise _refuse(at, f"{symbol!r} is not a step")
        pair, step = _STEPS[symbol]
        notation = notation or pair
        if pair != notation:
            raise _refuse(at, f"{symbol!r} is mixed with steps written {notation[0]} and {notation[1]}")
        count = 1
        if symbol.isalpha() and (power := _POWER.match(body, position)):
            digits = power[power.lastindex or 0].translate(_DIGITS)
            if power[4] and (doubtful or digits[0] == "0"):
                raise _refuse(at + 1, f"{digits[:20]!r} may be steps or a power (mark a power with ^)")
            count, position = int(digits.lstrip("0")[:20] or "0"), power.end()
        length += count
        _enforce_length(length)
        runs.append(step * count)
    if "," in body and not runs:
        raise _refuse(start + body.index(","), "there are commas but no steps")
    return "".join(runs)


def read_word(given: str | Iterable[int | str]) -> str:
    """The word in U and D that `given` spells."""
    if isinstance(given, str):
        if given.strip("UD"):
            return _read_text(given)
        _enforce_length(len(given))
        return given
    if not isinstance(given, Iterable) or isinstance(given, bytes | set | frozenset | dict):
        raise InputError(f"{given!r} is not a path; write it like {FORMS}")
    symbols: list[str] = []
    for position, item in enumerate(given):
        symbol = str(int(item) if isinstance(item, bool) else item)
        if symbol not in _STEPS:
            raise _refuse(position, f"{item!r} is not a step")
        if symbols and _STEPS[symbol][0] != _STEPS[symbols[0]][0]:
            raise _refuse(position, f"{item!r} is mixed with steps written like {symbols[0]!r}")
        symbols.append(symbol)
        _enforce_length(len(symbols))
    return "".join(_STEPS[symbol][1] for symbol in symbols)
