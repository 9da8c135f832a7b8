import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest
import sympy

from ballotproofs import Path, QProduct, Tree, q, tilings, to_svg, to_tikz
from ballotproofs.draw import annotated, draw_path, draw_tiling, figure, table
from ballotproofs.draw.stages import draw_move
from ballotproofs.errors import InputError
from ballotproofs.explorer import answer
from ballotproofs.objects import Tile, Tiling, arrays, matchings
from ballotproofs.prelude import dyck_paths, omega

THINGS = [Path("UUD"), Path(""), Tree("UDUDU"), Tree(""), *tilings("DDU"), *tilings("")]
THINGS += [*arrays("UDUD"), *arrays(""), *matchings("UUUDU"), *matchings("")]


@pytest.mark.parametrize("thing", [*THINGS, (2, -1), (), 1 + q, q - q, QProduct([3])], ids=repr)
def test_everything_has_a_titled_svg_and_tikz(thing):
    root = ElementTree.fromstring(to_svg(thing))
    assert root[0].tag.endswith("title") and root[0].text
    assert root.get("fill") == "currentColor"
    tikz = to_tikz(thing)
    assert tikz.isascii() and tikz.count("{") == tikz.count("}") and tikz.endswith(r"\end{tikzpicture}")


def test_objects_show_themselves_in_jupyter():
    assert all(thing._repr_svg_().startswith("<svg") for thing in THINGS)
    assert QProduct([4], [2])._repr_latex_() == r"$\displaystyle \frac{[4]}{[2]}$"


def test_tile_kinds_differ_by_more_than_colour():
    for tiling in tilings("DDUDU"):
        svg = to_svg(draw_tiling(tiling))
        assert svg.count("<polygon") == len(tiling.tiles)
        assert svg.count("<polyline") == 2 + sum(bool(tile.shape) for tile in tiling.tiles)
        assert ("dasharray" in svg) == any(tile.rise for tile in tiling.tiles)


def test_text_stays_text():
    text = r"<script>&\input{x}$%"
    picture = draw_path("U", [text])
    assert text in "".join(ElementTree.fromstring(to_svg(picture)).itertext())
    assert r"\&\textbackslash{}input\{x\}\$\%" in to_tikz(picture)
    assert "<script>" not in figure([picture], [text], text).markup + table([text], [[text, (text,)]]).markup


def test_a_value_of_sympy_is_typeset_in_a_table_and_in_a_caption():
    value = sympy.Symbol("x") ** 2
    for shown in (table(["value"], [[(1, value)]]), figure(["UD"], [value])):
        assert "x^{2}" in shown.markup and "**" not in shown.markup


def test_the_explorer_pages_through_the_tilings():
    pages = [json.loads(answer("u2 d3", "biii", str(page))) for page in (1, 2)]
    assert json.loads(answer("UDUDUD", "BI", "4"))["html"]["range"] == "37 to 48"
    assert pages[0]["html"]["count"] == "8 tilings"
    assert "run from 1 to 1" in pages[1]["error"]
    assert "limited to 100" in json.loads(answer("U^101", "BI", "1"))["error"]


def test_importing_the_package_does_not_import_sympy():
    code = "import sys, ballotproofs.cli.computing, ballotproofs.explorer\n"
    code += "print({'sympy', 'mkdocs'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_move_is_drawn_for_every_step_of_omega_and_for_nothing_else():
    found = [(M, j) for path in dyck_paths(5) for M in arrays(path) for j in M.ls_discrepancies()]
    assert found
    for M, j in found:
        shown = [s.text for s in draw_move(M, omega(M, j))[1].flat() if getattr(s, "size", 0) == 15]
        assert shown == [str(entry) for column in omega(M, j).columns for entry in column]
        with pytest.raises(InputError, match="no step of ω"):
            draw_move(M, M)


def test_marked_tiles_give_one_picture_in_any_order():
    tiling = Tiling("UDUDUD", [Tile(2, 1), Tile(4, 1)])
    assert annotated(tiling, tiles=tiling.tiles) == annotated(tiling, tiles=tiling.tiles[::-1])
