"""The real site, as built."""

import json
import re
from collections import Counter

import nbformat
import pytest
from sites import ROOT

RESULTS = ("theorem", "lemma", "proposition", "corollary")


@pytest.fixture(scope="module")
def claims(site):
    data = json.loads((site / "claims.json").read_text("utf-8"))
    assert data["format"] == 1
    return {claim["number"]: claim for claim in data["statements"]}


def html(site, url):
    return (site / url.partition("#")[0] / "index.html").read_text("utf-8")


def test_every_item_of_the_paper_is_there(claims):
    kinds = Counter(claim["kind"] for claim in claims.values())
    assert (len(claims), sum(kinds[k] for k in RESULTS), kinds["example"], kinds["figure"]) == (91, 58, 19, 6)
    for claim in claims.values():
        assert (ROOT / "docs" / claim["page"]).is_file()
        assert set(claim["uses"]) <= set(claims)
        if claim["kind"] in (*RESULTS, "example", "figure"):
            assert claim["verdict"] and claim["checks"], claim["number"]
        assert all(
            c["cases"] and c["method"] in ("exhaustive", "sampled", "symbolic") for c in claim["checks"]
        )


def test_every_result_page_has_its_parts(site, claims):
    for claim in (claim for claim in claims.values() if claim["kind"] in RESULTS):
        page = html(site, claim["url"])
        headings = [
            h for h in re.findall(r'<h2 id="(.*?)"', page) if h not in ("the-bijection", "as-printed")
        ]
        assert headings == ["statement", "example", "proof", "check", "uses"], claim["number"]
        assert "∎" in page or "admonition gap" in page
        assert "bp-status" in page and "explorer/?path=" in page
        assert claim["verdict"] not in ("false", "corrected") or "admonition printed" in page


def test_every_number_leads_to_its_item(site, claims):
    for number, claim in claims.items():
        assert f'url=../{claim["url"]}"' in html(site, number)
        anchor = claim["url"].partition("#")[2]
        assert not anchor or f'id="{anchor}"' in html(site, claim["url"])


def test_the_reach_of_the_headline_theorems(claims):
    def ranges(number):
        return {re.sub(", seed.*", "", check["range"]): check["cases"] for check in claims[number]["checks"]}

    for number in ("4.1", "7.4"):
        assert ranges(number)["ballot paths, length ≤ 14"] == 7060
        assert "random ballot path, length 30" in ranges(number)
    assert {"Dyck paths, semilength ≤ 7", "random Dyck path, semilength 15"} <= set(ranges("2.2"))
    assert claims["7.4"]["verdict"] == "false"
    assert claims["7.4"]["counterexamples"][0]["case"] == "path = UUDUDD"


def test_the_symbolic_proofs(claims):
    proved = {
        n for n, claim in claims.items() if any(check["method"] == "symbolic" for check in claim["checks"])
    }
    assert {"7.2", "7.4", "7.8", "8.2", "8.4", "8.5"} <= proved and len(proved) >= 9


def test_gaps_are_passed_on_and_only_where_they_are_used(site, claims):
    assert "It rests on a gap in" in html(site, claims["2.11"]["url"])
    assert "Nothing that it rests on has a gap" in html(site, claims["2.17"]["url"])


def test_the_errata_hold_every_box_and_lead_with_the_false_results(site):
    written = sum(
        len(re.findall(r"(?m)^!!! (printed|slip|reading) ", p.read_text("utf-8")))
        for p in ROOT.glob("docs/*/*.md")
    )
    page = html(site, "errata")
    assert len(re.findall('class="admonition (printed|slip|reading)"', page)) == written
    first = page.partition('<h2 id="false-as-printed"')[2].partition("<h2")[0]
    assert "Theorem 7.4" in first and "UUDUDD" in first and "admonition slip" not in first


def test_notebooks_download_with_their_outputs(site):
    notebooks = [nbformat.read(path, as_version=4) for path in site.glob("notebooks/*.ipynb")]
    assert len(notebooks) == 3
    assert all(
        cell.execution_count for notebook in notebooks for cell in notebook.cells if cell.cell_type == "code"
    )


def test_every_figure_has_its_tikz(site):
    for path in site.rglob("index.html"):
        page = path.read_text("utf-8")
        if "notebooks" not in path.parts:
            assert page.count('class="bp-picture"') == page.count(r"\begin{tikzpicture}"), path
