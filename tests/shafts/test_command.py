import csv
import re
import shutil

import pytest
from pytest import approx

from selector import check_shaft
from selector.shafts._working import calculation

from .samples import EXAMPLE, VERSION_1, overhung, shaft


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("path", [EXAMPLE, VERSION_1])
@pytest.mark.parametrize("more", [[], ["--explain"]])
def test_the_text_leads_with_the_verdict_and_fits_80_columns(cli, path, units, more):
    done = cli(["shaft", path, "--units", units, *more])
    assert done.status == 0
    assert re.match(r"[\w ]+: (Every check passes|No check fails)", done.out)
    assert [line for line in done.out.splitlines() if len(line) > 80] == []
    assert ("lbf·in" in done.out) == (units == "us")


def test_json_is_the_library_result_and_stays_metric(cli):
    printed = cli(["shaft", EXAMPLE, "--format", "json", "--units", "us", "--explain"]).json
    assert "Weakest section for fatigue" in printed.pop("explain")
    assert printed == check_shaft(EXAMPLE).to_dict()
    assert printed["supports"][0]["bearing"]["bore_mm"] == 35


def test_csv_lists_the_sections_and_a_name_stays_text(cli, tmp_path):
    path = tmp_path / "shaft.toml"
    path.write_text(EXAMPLE.read_text().replace('"pinion"', '"=1+1"').replace("life =", "safety = 3\nlife ="))
    done = cli(["shaft", path, "--format", "csv"])
    rows = list(csv.DictReader(done.out.splitlines()))
    assert (rows[2]["name"], rows[2]["status"], done.status) == ("'=1+1", "fail", 1)
    assert "Fails on fatigue" in done.err
    assert list(rows[0]) == list(check_shaft(path).to_frame().columns)


@pytest.mark.parametrize(
    ("name", "said"), [("shaft", "is an input"), ("x.pdf", "x.html"), ("none/x.html", "no folder")]
)
def test_a_report_that_cannot_be_written_loses_nothing(cli, tmp_path, name, said):
    path = shutil.copy(EXAMPLE, tmp_path / "shaft")
    done = cli(["shaft", path, "--report", tmp_path / name])
    assert (done.status, list(tmp_path.iterdir()), path.read_text()) == (2, [path], EXAMPLE.read_text())
    assert said in done.err


@pytest.mark.parametrize(
    "source",
    [
        EXAMPLE,
        VERSION_1,
        overhung(gravity=True),
        overhung(vertical=True),
        shaft({"at": 300, "axial": -900, "offset_z": 80}),
    ],
)
def test_the_numbers_in_the_working_give_its_results(source):
    worked = 0
    for step in (step for section in calculation(check_shaft(source)).sections for step in section.steps):
        numbers = re.split("[=:] ", step.working)[-1].replace("×", "*").replace("²", "**2").replace("√(", "sqrt(")
        if step.value is not None and re.fullmatch(r"(sqrt|[-+*/\d.() ])+", numbers):
            assert eval(numbers, {"sqrt": lambda value: value**0.5}) == approx(step.value, rel=2e-3, abs=0.01), step
            worked += 1
    assert worked >= 8
