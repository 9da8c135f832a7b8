"""The answers of the site's explorer. This runs in the reader's browser, under Pyodide."""

import json
from html import escape
from itertools import islice

from ballotproofs import limits
from ballotproofs.algebra.polynomials import Poly, q_sum
from ballotproofs.api import generating_function
from ballotproofs.draw.html import figure, inline, powers_to_html
from ballotproofs.errors import InputError
from ballotproofs.objects.listing import tilings
from ballotproofs.objects.paths import Path
from ballotproofs.objects.plane_trees import Tree
from ballotproofs.objects.tiles import tiling_type

PAGE_SIZE = 12
LAST_PAGE = 1000
SHOWN_TERMS = 400


def _answer(word: str, type: str, page: str) -> dict[str, object]:
    path, type = Path(word), tiling_type(type)
    limits.enforce(len(path), limits.EXPLORER_LENGTH, "the length in the explorer", "use `ballotproofs poly`")
    product = generating_function(path, type=type)
    polynomial, count = product.expand(), product()
    pages = min(-(-count // PAGE_SIZE), LAST_PAGE)
    if not (page.isascii() and page.isdigit() and len(page) < 9 and 1 <= int(page) <= pages):
        raise InputError(f"there is no page {page!r}: the pages of tilings run from 1 to {pages}")
    first = (int(page) - 1) * PAGE_SIZE
    shown = list(islice(tilings(path, type), first, first + PAGE_SIZE))
    terms = polynomial.terms
    more = f" + … ({len(terms) - SHOWN_TERMS:,} more terms)" if len(terms) > SHOWN_TERMS else ""
    return {
        "word": str(path),
        "type": type,
        "page": int(page),
        "pages": pages,
        "html": {
            "factored": powers_to_html(str(product)),
            "expanded": inline(Poly.from_terms(terms[:SHOWN_TERMS])) + more,
            "count": f"{count:,} tiling{'s' * (count != 1)}",
            "pictures": figure([path, Tree(path), polynomial], ["path", "tree", "coefficients"]).markup,
            "range": escape(f"{first + 1:,} to {first + len(shown):,}"),
            "tilings": figure(shown, [q_sum([tiling.weight]) for tiling in shown]).markup,
        },
    }


def answer(word: str, type: str, page: str) -> str:
    """JSON with the HTML of each part of the explorer, or with the plain text of an error."""
    try:
        return json.dumps(_answer(word, type, page))
    except InputError as error:
        return json.dumps({"error": str(error)})
