"""The command as a user meets it. Expected values are calculated in the test, or are the makers' figures."""

import csv
import math
import pickle

import pytest

from selector import InputError, import_catalog, select_drive
from selector.drives.search import search_outcome

CONVEYOR = "drive --torque 1800Nm --speed 45 --load medium --hours-per-day 16"
PUMP = {"power": "26 kW", "speed": 2950, "load": "light", "layout": "direct"}


def test_a_conveyor_gets_a_reducer_that_takes_the_motors_starting_torque(cli):
    found = cli(f"{CONVEYOR} --layout reducer --format json").json
    best, inline = found["parts"]
    assert [stage["part"]["designation"] for stage in best["stages"]] == ["SG-M 45B-45B 92", "DT572 i33.86"]
    assert [stage["name"] for stage in inline["stages"]] == ["coupling", "reducer", "output coupling"]
    # Siemens lists a starting torque of 2.5 times the rated one for this 11 kW motor at 1470 rpm.
    peak_nm = 2.5 * 11 * 30_000 / math.pi / 1470 * 33.86 * 0.97
    checks = {check["name"]: check for check in best["checks"]}
    assert (checks["reducer.peak"]["value"], checks["reducer.peak"]["limit"]) == pytest.approx(
        (peak_nm, 6000), rel=1e-5
    )
    assert checks["reducer_input_shaft"]["status"] == "unchecked"
    assert best["mass_kg"] == pytest.approx(105 + 3.342 + 150)
    assert any("torque limiter" in note for note in found["notes"])


def test_pick_settles_the_order_the_bill_and_the_report(cli, tmp_path):
    bill, report = tmp_path / "bill.csv", tmp_path / "drive.html"
    done = cli(f"{CONVEYOR} --layout reducer --pick 2 --bom {bill} --report {report} --units us")
    assert (done.status, "Drive 2:" in done.out, "lbf·in" in done.out) == (0, True, True)
    with open(bill, encoding="utf-8-sig") as file:
        lines = list(csv.DictReader(file))
    assert [line["designation"] for line in lines][:3] == ["1LE1503-1DB2", "SG-M 55B-55B 92", "MT673 i34.36"]
    assert lines[2]["command"].startswith("selector reducer")
    page = report.read_text(encoding="utf-8")
    assert all(words in page for words in ("DT572", "Reducer MT673 i34.36", "<svg", "Power flow"))
    assert "⟦" not in page


def test_a_maker_limits_only_the_parts_that_it_makes():
    best = select_drive(**PUMP, maker="abb").best
    assert (best.motor.maker, best.stages[0].part.maker) == ("ABB", "SATI")
    assert pickle.loads(pickle.dumps(best)) == best


def test_sixty_hertz_brings_inch_parts():
    best = select_drive(power="20 hp", speed=700, frequency=60, layout="belt", shaft="2 3/16 in").best
    assert (best.motor.designation, best.stages[0].part.standard, best.mass_kg) == ("284T 25hp 4P", "narrow", None)
    assert best.check("motor.pulley").status == "pass"


def test_parts_that_only_the_motors_own_torque_would_overload_are_named():
    # 15 hp at 1750 rpm is 61 Nm, and Renold rates RSC90 for 80 Nm.
    nema = select_drive(power="10 hp", speed=120, frequency=60, poles=4, shaft="1 15/16 in", layout="reducer")
    assert any("122 Nm here, and over the limit of the coupling" in note for note in nema.notes)
    # The least motor has eight times the power needed. Through a ratio of 1735 it would break a chain of size 50.
    slow = select_drive(torque="300 Nm", speed=0.8, poles=4, layout="reducer+chain")
    assert any("too much for the reducer and chain" in note for note in slow.notes)


def test_a_load_beyond_the_motors_is_said_to_be(cli):
    done = cli("drive --power 2MW --speed 1490 --layout direct")
    assert done.status == 1
    assert "largest in the catalogs searched has 355 kW" in done.text
    assert "--power of 290 kW can be driven" in done.text


def test_when_a_stage_stops_the_layout_the_advice_can_be_followed():
    found = select_drive(**PUMP, shaft="400 mm")
    assert found.best is None
    assert "the coupling stops it" in found.notes[0] and "bore" in found.notes[0]
    assert any(note.startswith("Without --shaft: direct") for note in found.notes)
    with pytest.raises(InputError, match="No drive fits"):
        found.design_text()


def test_a_design_file_is_written_again_only_while_it_is_unedited(cli, tmp_path):
    path, found = tmp_path / "pump.toml", select_drive(**PUMP)
    found.write_design(path)
    found.write_design(path)
    for own_work in (path.read_text(encoding="utf-8").replace("#+ ", ""), 'family = "bearing"\n'):
        path.write_text(own_work, encoding="utf-8")
        with pytest.raises(InputError, match="would be lost"):
            found.write_design(path)
        assert "would be lost" in cli(f"{CONVEYOR} --write-design {path}").text
        assert path.read_text(encoding="utf-8") == own_work


@pytest.mark.parametrize(
    ("options", "blamed"),
    [
        ("--torque 1800 --speed 45", "--torque"),
        ("--torque 1800Nm", "--speed"),
        ("--torque 1800Nm --power 9kW --speed 45", "--torque"),
        ("--power 9kW --speed 45 --load heavy --service-factor 2", "--service-factor"),
        ("--power 9kW --speed 45 --layout reducer --centre 500mm", "--centre"),
        ("--power 9kW --speed 45 --maker skf", "--maker"),
        ("--power 9kW --speed 45 --rank price", "--rank"),
        ("--power 9kW --speed 45 --report same.html --write-design same.html", "--write-design"),
    ],
)
def test_bad_input_names_its_option(cli, options, blamed):
    done = cli(f"drive {options}")
    assert (done.status, done.err.split(":")[0]) == (2, blamed)


def test_ranking_by_price_takes_the_cheapest_priced_parts(db, tmp_path):
    path = tmp_path / "prices.csv"
    path.write_text(
        "designation,price (EUR)\n1LE1503-2AA4,2100\nM3BP 200MLA 2,1900\nSG-M 55B-55B 92,140\nSG-M 60B-60B 92,90\n"
    )
    import_catalog(path, name="dealer")
    assert select_drive(**PUMP).best.cost == 2100 + 140
    best = select_drive(**PUMP, rank="price").best
    assert (best.designation, best.cost, best.currency) == ("M3BP 200MLA 2 + SG-M 60B-60B 92", 1900 + 90, "EUR")


def test_an_imported_coupling_of_no_kind_serves_and_the_one_that_fails_is_named(db, tmp_path):
    path = tmp_path / "couplings.csv"
    path.write_text(
        "Coupling,Nominal torque (Nm),Max torque (Nm),Max speed (rpm),Max bore (mm)\nJX 42,900,1800,1000,55\n"
    )
    import_catalog(path, name="acme", family="coupling")
    duty = {"power": "3 kW", "catalog": ["acme", "yilmaz-m"], "start": "soft"}
    assert select_drive(**duty, speed=970, poles=6, layout="direct").best.stages[0].part.designation == "JX 42"
    # It would do after the reducer, but the motor is too fast for it.
    stopped = search_outcome(select_drive(**duty, speed=140, poles=4, layout="reducer")).stops
    assert "JX 42, fails speed" in stopped[0]


def test_a_machine_shaft_that_is_thin_for_the_torque_warns():
    check = select_drive(**PUMP, shaft="18 mm").best.check("machine_shaft")
    torque_nm = 26 * 30_000 / math.pi / 2950
    assert (check.status, check.value) == ("warn", pytest.approx(16_000 * torque_nm / math.pi / 18**3))


def test_the_advice_names_the_tolerance_that_would_do():
    found = select_drive(power="5 kW", speed=775, layout="direct", start="soft", poles=8)
    assert any("--speed-tolerance of 6 %" in note and "730 rpm" in note for note in found.notes)


def test_a_fans_belt_clears_the_motor_and_a_drive_with_fewer_belts_is_named():
    found = select_drive(power="12 kW", speed=2100, hours_per_day=24, shaft="50 mm", layout="belt")
    assert all(drive.stages[0].part.centre_mm > 0.9 * 10 * drive.motor.shaft_mm for drive in found.parts)
    assert "with fewer belts" in found.notes[0]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--speed 500 --layout belt --centre 50mm", "fails centre"),
        ("--speed 1750 --layout direct --catalog nema", "On a 60 Hz supply"),
        ("--speed 1450 --layout direct --catalog bs-chain", "--catalog bs-chain was not used"),
        ("--speed 1450 --layout direct --layout chain --poles 4", "Unchecked in all of them: machine shaft"),
        ("--speed 1450 --layout direct --poles 2 --shaft 10mm", "It warns of machine shaft"),
    ],
)
def test_the_answer_names_the_cause_and_what_to_heed(cli, options, words):
    assert words in cli(f"drive --power 3kW {options}").text
