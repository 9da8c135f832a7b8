"""TeX to MathML at build time, by KaTeX under QuickJS."""

import json
import re
import threading
from functools import cache
from html import escape, unescape
from importlib.metadata import distribution
from pathlib import Path

import quickjs

from ballotproofs.site.markup import plain_text

_MATHS = re.compile(r'<(span|div) class="arithmatex">\s*\\[(\[](.*?)\\[)\]]\s*</\1>', re.DOTALL)
_MACROS = {r"\qbinom": r"\genfrac{[}{]}{0pt}{}{#1}{#2}"}
_RENDER = """
function render(tex, display, macros) {
  try {
    const options = {output: "mathml", displayMode: display, strict: "ignore", macros: JSON.parse(macros)};
    return JSON.stringify({html: katex.renderToString(tex, options)});
  } catch (error) { return JSON.stringify({error: error.message}); }
}"""
_WIDE = 22  # symbols; a longer inline formula may not fit on a phone
_engines = threading.local()  # a QuickJS context must stay on its own thread


def installed_file(package: str, name: str) -> Path:
    """A file that a dependency ships."""
    return Path(str(distribution(package).locate_file(name)))


@cache
def _render(tex: str, display: bool) -> dict[str, str]:
    if not hasattr(_engines, "context"):
        _engines.context = quickjs.Context()
        katex = installed_file("sphinxcontrib-katex", "sphinxcontrib/katex.min.js")
        _engines.context.eval(katex.read_text("utf-8") + ";" + _RENDER)
    result: dict[str, str] = json.loads(_engines.context.get("render")(tex, display, json.dumps(_MACROS)))
    return result


def typeset(html: str) -> tuple[str, list[tuple[str, str]]]:
    """The page with its maths as MathML; and each piece of TeX that did not render, with the reason."""
    errors = []

    def replace(match: re.Match[str]) -> str:
        tex, display = unescape(match[2]).strip(), match[1] == "div"
        result = _render(tex, display)
        if "error" in result:
            errors.append((tex, result["error"]))
            return f"<code>{escape(tex)}</code>"
        maths = re.sub(
            r"(?s)<annotation.*</annotation>|</?semantics>|</?span[^>]*>| xmlns=\S+\"", "", result["html"]
        )
        maths = re.sub(r"<mo[^>]*>′", '<mo class="bp-prime" lspace="0" rspace="0">′', maths)
        maths = re.sub(r"([(\[{,=;]</mo>)<mo>−", r'\1<mo form="prefix">−', maths)
        if display:
            return f'<div class="bp-scroll bp-display" tabindex="0">{maths}</div>'
        wide = len(re.sub(r"<[^>]*>", "", maths)) > _WIDE
        return f'<span class="bp-wide" tabindex="0">{maths}</span>' if wide else maths

    html = _MATHS.sub(replace, html)
    prose = plain_text(re.sub(r"(?s)<(pre|code|math|svg|script)\b.*?</\1>", "", html))
    errors += [
        (raw, "it was left as raw text") for raw in re.findall(r"\$\$|\$\S[^$\n]*\$|\\[A-Za-z]{2,}", prose)
    ]
    return html, errors
