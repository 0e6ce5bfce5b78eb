"""Cells and columns that could lose a load, or change a figure by a thousand, are refused or pointed out."""

import pytest

import selector

HEADER = "tag,radial (kN),axial (kN),speed,life,bore (mm)"
PUMP = "pump,2,0,650,10000,40"
CYCLE = "share,radial (kN),axial (kN),speed\n{}\n90,2,1,900\n"


@pytest.fixture
def run(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def with_file(text, line="batch bearing in.csv"):
        (tmp_path / "in.csv").write_text(text, encoding="utf-8")
        return cli(f"{line} --format json")

    return with_file


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER}\nfan,3,2,1,650,10000,40\n{PUMP}",
        f"{HEADER}\nfan,3,2,1,650,10000,\n{PUMP}",
        f"{HEADER},\nfan,3,2,1,650,10000,40\n{PUMP},",
        f"{HEADER}\nfan,3,2,1,650,10000,40\n{PUMP}".replace(",", ";"),
    ],
    ids=["decimal comma", "with an empty last cell", "saved again by a spreadsheet", "semicolons"],
)
def test_a_row_with_a_cell_too_many_is_invalid(text, run):
    fan, pump = run(text).json
    assert (fan["status"], pump["status"]) == ("invalid", "ok")
    assert fan["message"].startswith("row 2: it has more cells than the header")


def test_rows_that_all_end_in_a_comma_are_whole(run):
    assert run(f"{HEADER}\n{PUMP},\n{PUMP},").status == 0


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Axialkraft (kN)", "6"), ("Fz", "6 kN")]
    + [
        (header, "6")
        for header in ("Axialkraft", "Axialkraft Fa", "Fax", "F axial", "Fz", "Schub", "Charge axiale", "Thrust max.")
    ],
)
def test_a_force_under_an_unknown_header_stops_the_run(header, cell, run):
    text = f"radial (kN),{header},speed,life,bore (mm)\n3.2,{cell},650,10000,40"
    assert (done := run(text)).status == 2 and f'--keep "{header}"' in done.text
    assert run(text, f"batch bearing in.csv --keep '{header}'").status == 0


def test_a_number_that_only_has_to_do_with_a_load_is_carried_along(run):
    assert run(f"{HEADER},Load case,Radial clearance,FY\n{PUMP},1,20,2025").status == 0


def test_the_unit_of_such_a_force_may_stand_under_its_header(run):
    assert "holds a force" in run("radial,Fz,speed,life\nkN,kN,rpm,h\n3.2,6,650,10000").text


def test_a_lock_does_not_drop_its_torque_and_a_mass_is_no_force(run):
    assert "holds a torque" in run("Drehmoment (Nm),thrust (kN)\n900,5", "batch lock in.csv").text
    assert run(f"{HEADER},Weight (kg)\n{PUMP},12").status == 0


def test_an_unknown_load_is_invalid_and_an_empty_one_is_named(run):
    done = run(f"{HEADER}\nfan,n/a,1.8,650,10000,40\npump,2,,650,10000,40\nmill,2,-,650,10000,n/a")
    assert [row["status"] for row in done.json] == ["invalid", "ok", "ok"]
    assert "not given: axial (kN) in rows 3 and 4; bore (mm) in row 4. An empty load" in done.text


@pytest.mark.parametrize(
    ("step", "status", "words"),
    [
        ("10,6,5,3,400", 2, "row 2: it has more cells"),
        ("10,n/a,3,400", 2, 'cell B2, radial (kN): "n/a" is no load'),
        ("10,,3,400", 0, "radial (kN) in row 2. An empty load counts as none"),
        ("10,2,1,1.450", 0, 'write \\"1450\\"'),
    ],
)
def test_the_same_in_a_cycle(step, status, words, run):
    done = run(CYCLE.format(step), "bearing --cycle in.csv --part 6208")
    assert done.status == status and words in done.text


def test_a_point_that_may_mark_thousands_gets_a_note(run):
    notes = selector.select_bearing(part="6208", radial="3.125 kN", speed="1.450 rpm", life="20.000 h").notes
    assert notes[0] == '--speed: "1.450 rpm" was read as 1.45 rpm. If the point marks thousands, write "1450 rpm".'
    assert '"20000 h"' in notes[1] and "thousands" not in notes[2]
    assert not any("thousands" in note for note in selector.select_key(torque="90 Nm", shaft="1.250 in").notes)
    said = run("radial (kN),speed,bore (mm)\n2,1.450,40", "batch bearing in.csv --life 20.000").text
    assert 'speed in row 2: "1.450" was read as 1.45' in said and 'write "20000"' in said


@pytest.mark.parametrize(("duties", "option"), [("life,cycle\n9000,c.csv", ""), ("life\n9000", "--cycle c.csv")])
def test_out_never_replaces_a_cycle(duties, option, run, tmp_path):
    (tmp_path / "c.csv").write_text(cycle := CYCLE.format("10,6,3,400"))
    done = run(duties, f"batch bearing in.csv {option} --out ./c.csv")
    assert done.status == 2 and "is an input" in done.text and (tmp_path / "c.csv").read_text() == cycle


@pytest.mark.parametrize(
    ("columns", "cells", "why"),
    [("Load", "uniform", "does not read as --load"), ("Load,service factor", "heavy,1", "cannot go with")],
)
def test_a_column_named_like_a_later_option_is_carried_along(columns, cells, why, run):
    done = run(f"torque (Nm),shaft (mm),{columns}\n900,50,{cells}", "batch lock in.csv")
    assert done.json[0]["required_torque_nm"] == 900
    assert 'The column "Load" was carried along unread' in done.text and why in done.text


def test_a_later_option_is_read_where_it_can_be(run):
    [row] = run("torque (Nm),shaft (mm),Load,Flange_mm\n300,50,heavy,mine", "batch lock in.csv").json
    assert (row["required_torque_nm"], row["Flange_mm"], row["part_flange_mm"]) == (1500, "mine", None)


def test_an_empty_torque_is_not_taken_for_a_key_with_no_load(run):
    rows = run("torque (Nm),shaft (mm)\n90,30\n,30", "batch key in.csv").json
    assert [row["status"] for row in rows] == ["ok", "invalid"]
    assert run("shaft (mm)\n25", "batch key in.csv").json[0]["width_mm"] == 8


def test_a_torque_beside_a_power_is_carried_along(run):
    done = run("power (kW),speed,ratio,Torque (Nm)\n2,100,2,999", "batch chain in.csv")
    assert done.json[0]["design_power_kw"] == 2 and '"Torque (Nm)" was carried along unread' in done.text
    rows = run("speed,ratio,Torque (Nm)\n100,2,191\n100,2,lots", "batch chain in.csv").json
    assert (round(rows[0]["design_power_kw"], 2), rows[1]["status"]) == (2, "invalid")


@pytest.mark.parametrize(
    ("header", "cell"), [("Temperature (°F)", "266"), ("Temperature", "266 °F"), ("Temperature", "130")]
)
def test_a_temperature_needs_its_unit(header, cell, run):
    [row] = run(f"{HEADER},{header}\n{PUMP},{cell}").json
    read_c = [check["value"] for check in row["checks"] if check["name"] == "temperature"]
    assert (row["status"], read_c) == ("ok", [] if cell == "130" else [pytest.approx(130)])
