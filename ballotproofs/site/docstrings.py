"""An extension for mkdocstrings that shows the doctests in a docstring as code."""

import re
from typing import Any

import griffe


class Doctests(griffe.Extension):
    """Fence each doctest, which Markdown would otherwise read as a quotation."""

    def on_instance(self, *, obj: griffe.Object, **kwargs: Any) -> None:
        if obj.docstring:
            obj.docstring.value = re.sub(
                r"(?ms)^>>> .*?(?=\n\n|\Z)", "```pycon\n\\g<0>\n```", obj.docstring.value
            )
