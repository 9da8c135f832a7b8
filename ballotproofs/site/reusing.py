"""Pure functions whose results last from one rebuild to the next, so that an edit costs only its own page.

This module is imported afresh after any edit to the package. No check goes through it.
"""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, TypeVar, cast

_F = TypeVar("_F", bound=Callable[..., Any])
_current: dict[Hashable, Any] = {}
_previous: dict[Hashable, Any] = {}


def reused(function: _F) -> _F:
    """Like `functools.cache`, but a result goes once a whole build has not asked for it.

    The result must depend on the arguments alone, and no caller may change it.
    """

    @wraps(function)
    def recalled(*arguments: Hashable) -> Any:
        key = function, arguments
        if key not in _current:
            _current[key] = _previous.pop(key) if key in _previous else function(*arguments)
        return _current[key]

    return cast(_F, recalled)


def start_afresh() -> None:
    """Begin a build. What the last one did not ask for is dropped."""
    global _current, _previous
    _current, _previous = {}, _current
