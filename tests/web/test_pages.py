"""Every family's page as the server sends it: its drawing, its advice and its words."""

import html
import re

import pytest

from selector._base.registry import TABLES
from selector._store.database import open_database
from selector._web.drawings import drawing, stored_drawing
from selector._web.tools import tools


@pytest.mark.parametrize("name", tools())
def test_a_page_opens_on_an_answer_and_has_a_field_for_each_option(name, client):
    text, is_selection = client.get(f"/{name}?units=us").text, tools()[name].kind != "calculator"
    assert "A worked example" in text and "⟦" not in text
    assert set(re.findall(r'id="error-(\w+)"', text)) == {option.name for option in tools()[name].options}
    assert ('<figure class="drawing"><svg' in text) == ('class="plot"' in text) == is_selection
    assert client.get(f"/{name}?download=report").text.startswith("<!DOCTYPE html>")


@pytest.mark.parametrize("name", [name for name, tool in tools().items() if tool.kind == "family"])
def test_each_button_of_advice_leads_to_a_part_that_fits(name, client):
    example = dict(tools()[name].example) | {"peak_torque": ""}
    load = next(option for option in ("radial", "radial_b", "torque", "power") if option in example)
    number, unit = example[load].split()
    texts = (
        client.get(f"/{name}", params=example | {load: f"{times * float(number)} {unit}"}).text for times in (20, 400)
    )
    text = next(text for text in texts if "Nothing fits" in text)
    assert "What would fit" in text
    for address in re.findall(rf'id="remedy-\d+" href="(/{name}\?[^"]+)"', text):
        applied = client.get(html.unescape(address)).text
        assert re.search('class="verdict (pass|warn|unchecked)" id="verdict"', applied), address


@pytest.mark.parametrize(
    ("name", "inner"),
    [("bearing", "bore_mm"), ("lock", "bore_mm"), ("housed-bearing", "bore_mm"), ("coupling", "driven_bore_mm")],
)
def test_a_drawing_is_to_scale(name, inner):
    tool = tools()[name]
    part = tool.run(dict(tool.example), None, False).best
    radii = sorted(map(float, re.findall(r'<circle [^>]*\br="([\d.]+)"', drawing(name, part, "si").picture)))
    assert pytest.approx(getattr(part, inner) / part.outside_mm, rel=0.002) in [each / radii[-1] for each in radii]


def test_a_sample_of_every_catalog_is_drawn_inside_its_picture():
    database, drawn = open_database(), 0
    for family, table in TABLES.items():
        for row in database.rows(f"FROM {database.parts(table)} WHERE part_id % 53 = 0"):
            if found := stored_drawing(family, row, "us"):
                points = [tuple(map(float, each)) for each in re.findall(r"(-?[\d.]+),(-?[\d.]+)", found.picture)]
                assert all(0 <= x <= 560 and 0 <= y <= 250 for x, y in points), row["designation"]
                drawn += 1
    assert drawn > 250


def test_a_sentence_sends_its_reader_to_a_page_and_not_to_a_command(client):
    text = client.get("/housed-bearing?radial=70000lbf&speed=90&life=50000h&bore=40mm&units=us").text
    assert '. <a href="/bearing?units=us">The Bearing page</a> selects a bare one' in text
    assert "as the Catalogs page lists them" in text and "`selector" not in text and "<code>selector" not in text
    assert "&lt;0.01×" in text
    assert "the Lock page, with “Torque” 5000Nm" in client.get("/key?torque=5000Nm&shaft=40mm").text


def test_the_rank_field_offers_price(client):
    text = client.get("/bearing").text
    assert 'list="choices-rank"' in text and "<option>price</option><option>" in text


def test_a_part_found_by_its_marking_is_ordered_with_its_clearance(client):
    link = re.search(r'href="([^"]+)">Rate it', client.get("/show?designation=6205+2RS+C3").text)[1]
    assert "1 × SKF 6205-2RSH/C3" in client.get(html.unescape(link) + "&radial=1kN&speed=900&life=5000h").text


def test_a_load_can_be_typed_as_a_torque_or_a_power_with_nothing_unfolded(client):
    for name in ("motor", "key", "drive"):
        first = client.get(f"/{name}?blank=1").text.partition("<details")[0]
        assert 'name="torque"' in first and 'name="power"' in first
