"""Keeping Python's collector from walking, again and again, over what lasts as long as the process."""

import gc
from functools import cache


def set_aside() -> None:
    """Collect the new garbage, and exempt whatever is left. A cycle that dies later is then never freed.

    So this is for a process that ends with its build.
    """
    gc.collect()
    gc.freeze()


@cache  # this module is imported afresh after any edit to the package
def set_aside_once() -> None:
    """The same for a server, after its first build with each version of the package."""
    gc.unfreeze()
    set_aside()
