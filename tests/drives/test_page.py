"""The report, in a real browser."""

import pytest

from selector import design_drive

from ..report.browser import look, printed_pages
from .designs import bar, drive, gears


@pytest.mark.parametrize(("name", "units"), [("conveyor", "si"), ("gearbox", "us")])
def test_the_page_shows_the_whole_drive_without_a_layout_fault(name, units, request, tmp_path):
    result = request.getfixturevalue(name)
    result.write_report(tmp_path / "report.html", units=units)
    figures = "['schematic', 'end-view', 'shaft'].map(name => all(`figure.${name} > svg`).length)"
    page = look(tmp_path / "report.html", figures)
    assert page["faults"] == []
    assert page["value"] == [1, 1, len(result.shafts)]
    assert all(line.designation in page["text"] for line in result.bom)
    assert all(words in page["text"] for words in ("Not checked", "Assumptions", "Source", "Checked by"))
    assert ("lbf·in" in page["text"]) == (units == "us")


def test_the_first_printed_page_has_the_verdict_and_each_shaft_starts_one(conveyor, tmp_path):
    conveyor.write_report(tmp_path / "report.html")
    pages = printed_pages(tmp_path / "report.html")
    assert all(words in pages[0] for words in ("Passes", "chain, ratio 3", "Weakest margins", "Not checked"))
    assert all(line.designation.split(",")[0] in " ".join(pages[0].split()) for line in conveyor.bom)
    assert "Contents" not in pages[0]
    assert sum(page.startswith("Shaft: ") for page in pages) == 3


def test_names_stay_text(tmp_path):
    name = "</text><script>document.title='run'</script>&amp;"
    stage = gears(name=name, driven={"at": "200 mm", "name": name})
    design = drive(stage, shafts=[bar(name=f"{name}!")], name=name, output={"at": "385 mm", "name": name})
    design_drive(design).write_report(tmp_path / "report.html")
    page = look(tmp_path / "report.html")
    assert (page["title"], page["faults"]) == (name, [])
