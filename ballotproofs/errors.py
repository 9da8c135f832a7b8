"""The errors that the package raises on purpose."""


class InputError(ValueError):
    """An argument is not what it has to be. The message names the cause."""


class LimitError(InputError):
    """A request is too large. The message names the limit and what to use instead."""


class CheckFailed(AssertionError):
    """A check was false or vacuous. The message gives the smallest failing case and both sides."""
