"""The answers of the site's explorer. This runs in the reader's browser, under Pyodide."""

import json
from random import randrange

from ballotproofs.algebra.polynomials import Poly
from ballotproofs.draw.html import inline
from ballotproofs.errors import InputError
from ballotproofs.explorer.explaining import factors_html, pictures_html, sum_html
from ballotproofs.explorer.exports import export_of
from ballotproofs.explorer.families import Family, family_of
from ballotproofs.explorer.gallery import chosen_html, gallery, showpiece
from ballotproofs.interactive.cutting import product_html

SHOWN_TERMS = 400


def _whole(text: str, least: int, most: int, name: str, range_name: str) -> int:
    digits = text.replace(",", "").strip()
    if not (digits.isascii() and digits.isdigit() and len(digits) < 400 and least <= int(digits) <= most):
        raise InputError(f"there is no {name} {text!r}: {range_name} run from {least} to {most:,}")
    return int(digits)


def _tilings(family: Family, page: str, tiling: str, weight: str) -> tuple[dict[str, str], dict[str, object]]:
    """The parts that show tilings. A wrong number or weight is reported, and leaves the rest in place."""
    trouble, power, number = "", None, 0
    try:
        if weight:
            power = _whole(weight, 0, len(family.coefficients) - 1, "power of q", "the powers")
        if tiling == "random":
            number = randrange(family.count) + 1
        elif tiling:
            number = _whole(tiling, 1, family.count, "tiling", "the numbers of the tilings")
    except InputError as error:
        trouble = str(error)
    pages = gallery(family, power, 1).pages
    at = _whole(page, 1, pages, "page", "the pages of tilings")
    shown, number = gallery(family, power, at), number or showpiece(family)
    html = {"chosen": chosen_html(family, number), "range": shown.range, "order": shown.order}
    return html | {"tilings": shown.html}, {
        "page": at,
        "pages": pages,
        "tiling": str(number),
        "trouble": trouble,
    }


def answer(
    word: str | None,
    type: str,
    page: str,
    upper: str | None = None,
    tiling: str = "",
    weight: str = "",
    export: str = "latex",
) -> str:
    """JSON with the HTML of each part of the explorer, or with the plain text of an error.

    `word` is the lower path. `tiling` is a number from 1 up, or "random". `weight` is a power of q.
    """
    try:
        family = family_of(word, upper, type)
        terms = family.polynomial.terms
        more = f" + … ({len(terms) - SHOWN_TERMS:,} more terms)" if len(terms) > SHOWN_TERMS else ""
        html = {
            "sum": sum_html(family),
            "factored": "" if isinstance(family.total, Poly) else product_html(family.total),
            "expanded": inline(Poly.from_terms(terms[:SHOWN_TERMS])) + more,
            "count": f"{family.count:,} tiling{'' if family.count == 1 else 's'}",
            "factors": factors_html(family),
            "pictures": pictures_html(family),
        }
        state: dict[str, object] = {"trouble": family.out_of_reach}
        if not family.out_of_reach:
            parts, state = _tilings(family, page, tiling, weight)
            html |= parts
        chosen = family.at(int(str(state["tiling"])) - 1) if "tiling" in state else None
        paths = dict(zip(("path", "upper"), family.bounds(), strict=True))
        found = {"word": paths["path"], "paths": paths, "type": family.type, "html": html}
        return json.dumps(found | state | {"export": export_of(family, chosen, export)})
    except InputError as error:
        return json.dumps({"error": str(error)})


def reply(question: str) -> str:
    """`answer`, with its arguments as a JSON object."""
    return answer(**json.loads(question))
