import csv
import io
import re
import shutil
from pathlib import Path

import pytest

from selector import design_drive

FIXTURE = Path(__file__).with_name("version-1.toml")


@pytest.fixture
def fan(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Path(shutil.copy(FIXTURE, "fan.toml"))


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))


def test_a_version_1_file_opens(fan, cli):
    done = cli("design fan.toml --format json")
    assert done.status == 0
    assert done.json == design_drive(fan).to_dict()
    assert [state["speed_rpm"] for state in done.json["flow"]] == [1440, 720, 720, 360]
    assert done.json["shafts"][0]["diameters_mm"] == [28, 35]
    assert {"designation", "quantity", "where", "command"} <= set(done.json["bom"][0])


def test_the_table_leads_with_the_verdict_and_the_weakest_margins(conveyor):
    lines = repr(conveyor).splitlines()
    assert lines[0] == f"Belt conveyor drive: Passes {len(conveyor.checks)} checks."
    assert lines[2] == "Weakest margins"
    margins = [float(line.split()[-1].rstrip("×")) for line in lines[4:10]]
    assert margins == sorted(margins) and margins[0] >= 1
    assert max(map(len, lines)) <= 80


def test_a_failure_exits_1_and_says_what_would_fit(fan, cli):
    edit(fan, '"28 mm"\n\n[[shaft.segment]]', '"14 mm"\n\n[[shaft.segment]]')
    done = cli("design fan.toml --units us")
    assert done.status == 1
    assert done.text.startswith("Fan drive: Fails at fan shaft")
    assert "What would fit" in done.out and "and has 0.5512 in" in done.text


def test_csv_is_the_bill_and_files_are_written(fan, cli):
    done = cli("design fan.toml --format csv --explain --bom fan.csv --report fan.html")
    rows = list(csv.DictReader(io.StringIO(done.out)))
    assert "6207" in [row["designation"] for row in rows]
    assert rows == list(csv.DictReader(io.StringIO(Path("fan.csv").read_text(encoding="utf-8-sig"))))
    assert all(words in done.err for words in ("Forces on the shafts", "Alone: selector belt", "Bearing 6207"))
    assert "<h1>Fan drive</h1>" in Path("fan.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["conveyor", "gearbox", "fan", "screw-conveyor"])
def test_an_example_is_printed_as_it_is_shipped(name, cli):
    shipped = Path(__file__).parents[2] / "examples" / f"{name}.toml"
    assert cli(f"design --example {name}").out == shipped.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("", "FILE.toml: missing"),
        ("--example conveyer", "Did you mean conveyor?"),
        ("--example conveyor --report x.html", "--example: only prints a file"),
        ("fan.toml --bom fan.toml", "is an input of this command"),
        ("fan.toml --report fan.toml", "--report"),
        ("fan.toml --bom fan.pdf", "End the name in .xlsx or .csv"),
        ("fan.toml --bom x.csv --report x.csv", "the same file as --report"),
        ("none.toml", "none.toml: cannot be read"),
    ],
)
def test_a_bad_command_line_is_refused_and_writes_nothing(fan, cli, line, says):
    done = cli(f"design {line}")
    assert (done.status, done.out) == (2, "") and says in done.text
    assert [path.name for path in Path().iterdir()] == ["fan.toml"] and fan.read_text() == FIXTURE.read_text()


SHAFT = '[[shaft]]\nlength = "1 m"\nsupport = [{at = 0, locating = true}, {at = "1 m"}]\n'
GEAR = '[[stage]]\ntype = "gear"\nteeth = 20\ndriven_teeth = 40\nmodule = "2 mm"\n'


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("centre =", "centrre =", '[[stage]] 1: "centrre" is not a key here. Did you mean centre?'),
        ('type = "belt"', 'typ = "belt"', '[[stage]] 1: "typ" is not a key here. Did you mean type?'),
        ('type = "belt"', 'type = "blet"', "type: \"blet\" is not a choice. Did you mean belt?"),
        ('type = "belt"', "", "[[stage]] 1, type: missing"),
        ("[motor]", "[moter]", "Did you mean motor?"),
        ('at = "30 mm"', 'at = "500 mm"', '[stage.driven], at: "500 mm" is off the shaft, which runs from 0 to 470 mm'),
        ('at = "430 mm"\nz', 'at = "530 mm"\nz', '[[shaft.load]] 1 ("unbalance"), at: "530 mm" is off the shaft'),
        ('at = "430 mm"\ny', 'at = ["430 mm", "2 m"]\ny', '[output], at: "2 m" is off the shaft'),
        ('z = "100 N"', 'torque = "10 Nm"', "torque: would unbalance the shaft's torques"),
        ('at = "430 mm"\ny', "y", "[output], at: missing"),
        ('at = "350 mm"', 'at = "100 mm"', "[[shaft.support]] 2, at: \"100 mm\" is where the other support is"),
        ('"4 kW"', "4", '[motor], power: 4 has no unit. Write it like "4 kW".'),
        ('length = "400 mm"', "length = 400", "[[shaft.segment]] 2, length: 400 has no unit"),
        ('power = "4 kW"', "", "[motor], power: missing"),
        ('life = "20000 h"', "", "fan.toml, life: missing"),
        ('"1045 CD"', '"unobtainium"', 'fan.toml, material: "unobtainium"'),
        ("locating = true", "", "nothing holds the shaft along its axis"),
        ('case = "full"', 'case = "ful"', '"ful" is no load case. Did you mean full?'),
        ('angle = "0 deg"', 'case = "full"', 'no stages lead from the motor to "fan shaft" in case "half"'),
        ('"30 %"', "30", "percentages and bare numbers are mixed"),
        ('at = "30 mm"', 'shaft = "fan"\nat = "30 mm"', '"fan" is no shaft'),
        ('at = "30 mm"', "", "[stage.driven], at: missing"),
        ("[stage.driven]", '[stage.driver]\nat = "9 mm"\n[stage.driven]', "this hub is on the motor"),
        ('driven_pulley = "200 mm"', "", "[[stage]] 1, output_speed: missing"),
        ('section = "SPZ"', 'part = "SPZ12"', "[[stage]] 1, part: "),
        ('"6207"', '"62077"', "[[shaft.support]] 1, part: "),
        ('mass = "3 kg"', 'key = "big"', "[stage.driven], key: "),
        ('mass = "3 kg"', 'hub = "lock"\nkey = "8x7x32"', 'key: is for a key, and the hub is "lock"'),
        ("[[shaft]]", GEAR + 'driver = { at = "30 mm" }\n[[shaft]]', "the belt pulley is there already"),
        ("[[shaft]]", GEAR + 'hand = "left"\n[[shaft]]', "helix_angle: a helical gear needs one"),
        ("[[shaft]]", GEAR + 'driver = { at = "200 mm" }\n[[shaft]]', "the last stage drives no shaft of this file"),
        ("[[shaft]]", GEAR + 'driver.shaft = "motor"\ndriven.at = "200 mm"\n[[shaft]]', 'it and "belt" both drive'),
        ("[output]", SHAFT + "[output]", "no stage drives it"),
        ("format_version = 1", "format_version = 2", "is newer than this release reads"),
    ],
)  # fmt: skip
def test_a_bad_file_is_refused_by_table_and_key(fan, cli, old, new, says):
    edit(fan, old, new)
    done = cli("design fan.toml")
    assert (done.status, done.out) == (2, "") and says in done.text and done.text.startswith("fan.toml")


def test_a_shaft_file_is_sent_to_its_own_command(cli):
    assert "Run `selector shaft`" in cli(["design", Path(__file__).parents[2] / "examples" / "shaft.toml"]).err


def test_the_queries_come_only_when_asked_for(conveyor):
    assert "SQL of" not in conveyor.explain()
    assert "SQL of chain\nWITH " in conveyor.explain(sql=True)


def test_a_long_run_shows_progress_on_standard_error(fan, cli, monkeypatch):
    monkeypatch.setattr("selector._cli.design._QUIET_FOR_S", 0)
    done = cli("design fan.toml --format json")
    assert "Designing" in done.err and done.json["fits"]


def test_notes_and_advice_follow_the_units(fan, cli):
    edit(fan, 'mass = "3 kg"', 'mass = "3 kg"\nkey = "8x7x18"')
    summary = cli("design fan.toml --units us").out.partition("Bill of materials")[0]
    assert "What would fit" in summary and not re.search(r"\d (mm|Nm|kW|N)\b", summary)
