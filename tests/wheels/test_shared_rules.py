"""What chains, V-belts and timing belts have in common. Bores are from the makers' lists under catalogs/."""

import math
import re

import pytest

from selector import InputError, select_belt, select_chain, select_timing_belt
from selector._base.tables import curve
from selector._store.database import open_database
from selector._views.wheels.drawing import picture

CHAIN = {"part": "16B-1", "teeth": 19, "driven_teeth": 38}
BELT = {"part": "SPB2500", "pulley": "200 mm", "driven_pulley": "400 mm"}
TIMING = {"part": "1200-8M-30", "teeth": 36, "driven_teeth": 56}
DRIVES = [(select_chain, CHAIN), (select_belt, BELT), (select_timing_belt, TIMING)]
LOAD = {"power": "1.5 kW", "speed": 300}


def only(found):
    [part] = found.parts + found.rejected
    return part


@pytest.mark.parametrize(
    ("changes", "status", "limit_mm", "words"),
    [  # 19 teeth take bush 2517, and 38 teeth bush 3020
        ({"shaft": "35 mm", "driven_shaft": "22 mm"}, "fail", 25, "driven shaft is too small"),
        ({"shaft": "35 mm", "driven_shaft": "25 mm"}, "pass", 60, ""),
        ({"shaft": "33 mm", "driven_shaft": "75 mm"}, "warn", None, "driving shaft is no size"),
        ({"shaft": "33 mm", "driven_shaft": "76 mm"}, "fail", 75, "driven shaft is too big"),
        ({"shaft": "3/4 in"}, "pass", 60, ""),
        ({"shaft": "19.05 mm"}, "pass", 60, ""),
        ({"shaft": "1 7/16 in"}, "warn", None, "driving shaft is no size"),
        ({"shaft": "2 1/2 in"}, "pass", 63.5, ""),  # listed with a full keyway, though over the metric 60 mm
        ({"shaft": "2 3/8 in"}, "pass", 63.5, ""),
        ({"shaft": "62 mm"}, "fail", 60, "too big"),
        ({"driven_shaft": "3 in"}, "pass", 76.2, ""),
        ({"part": "80-1", "shaft": "2 3/4 in"}, "pass", 69.85, ""),
        ({"part": "80-1", "shaft": "2 7/8 in"}, "fail", 69.85, "too big"),
        ({"part": "24B-1", "shaft": "20 mm"}, "fail", 25, "too small"),  # under the pilot bore
    ],
)
def test_bores(changes, status, limit_mm, words):
    check = only(select_chain(**CHAIN | LOAD | changes)).check("bore")
    assert (check.status, check.limit) == (status, limit_mm)
    assert words in check.message


@pytest.mark.parametrize(
    ("select", "drive", "shaft", "bush", "status"),
    [
        (select_belt, BELT | {"belts": 1}, "2 in", "2012", "pass"),
        (select_belt, BELT | {"belts": 1}, "50.5 mm", "2012", "fail"),
        (select_timing_belt, TIMING | {"part": "1200-8M-20"}, "1 5/8 in", "1610", "pass"),
        (select_timing_belt, TIMING, "1 5/8 in", None, "pass"),  # shallow in its 1615, so the pilot bore pulley
        (select_chain, {"part": "08B-1", "teeth": 17, "driven_teeth": 38}, "1 1/4 in", "1210", "pass"),
        (select_chain, {"part": "06B-1", "teeth": 17, "driven_teeth": 38}, "1 in", "1008", "fail"),  # a shallow keyway
    ],
)
def test_an_inch_bore_fits_up_to_its_own_limit(select, drive, shaft, bush, status):
    part = only(select(**drive, shaft=shaft))
    assert (part.bush, part.check("bore").status) == (bush, status)


def test_a_shallow_keyway_is_named():
    drive = {"part": "SPC4000", "pulley": "315 mm", "driven_pulley": "630 mm", "belts": 4}
    assert any("3535 has a shallow keyway" in note for note in select_belt(**drive, shaft="3 1/2 in").notes)
    assert not any("shallow" in note for note in select_belt(**drive, shaft="3 3/8 in").notes)


@pytest.mark.parametrize(("select", "drive"), DRIVES)
def test_with_no_load_one_wheel_and_a_ratio_give_the_other(select, drive):
    both = select(**drive).best
    one = {name: value for name, value in drive.items() if not name.startswith("driven")}
    assert select(**one, ratio=both.ratio).best.centre_mm == both.centre_mm
    with pytest.raises(InputError, match="--power"):
        select(**one | {"part": None}, ratio=both.ratio, speed=300)


def test_inch_parts_are_ordered_in_inches(cli):
    # 0.75 in/sin(180°/20), and a 3V425 is 42.5 in long by its name.
    chain = " ".join(cli("chain --part 60 --teeth 20 --ratio 2 --power 1hp --speed 100 --units us").text.split())
    assert "4.794 in (121.8 mm) pitch diameter" in chain
    assert "SAE 30 for 41 °F to 100 °F" in chain
    assert "42.5 in outside" in select_belt(part="3V425", pulley="4.5 in", driven_pulley="8 in").order[0]


def test_a_slight_tension_on_a_strong_timing_belt_is_named():
    for power, is_named in (("0.2 kW", True), ("1.5 kW", False)):
        assert (
            any("teeth may jump" in note for note in select_timing_belt(**TIMING, power=power, speed=300).notes)
            == is_named
        )


def test_a_bush_that_no_list_has_is_unchecked():
    part = only(select_chain(**CHAIN | LOAD | {"part": "16B-3", "driven_teeth": 57, "driven_shaft": "60 mm"}))
    assert (part.driven_bush, part.driven_hub_length_mm, part.check("bore").status) == ("4030", None, "unchecked")


def test_a_bore_that_is_not_made_gets_its_neighbours():
    assert any("32 mm or 35 mm" in note for note in select_chain(**CHAIN, **LOAD, shaft="33 mm").notes)


def test_a_pulley_has_its_bushs_length_and_both_masses():
    part = only(select_belt(**BELT, **LOAD, belts=2))
    assert (part.bush, part.min_bore_mm, part.hub_length_mm) == ("2517", 16, 44.5)
    assert part.wheel_mass_kg == pytest.approx(5.4 + 1.06)


@pytest.mark.parametrize(("select", "drive"), DRIVES)
def test_a_torque_stands_for_its_power(select, drive):
    by_torque = select(**drive, torque="40 Nm", speed=300)
    assert by_torque.best.design_power_kw == pytest.approx(40 * 10 * math.pi / 1000)
    assert "2π × 300 × 40/60000" in by_torque.explain()


@pytest.mark.parametrize(("select", "drive"), DRIVES)
def test_with_no_load_the_geometry_is_the_same_and_the_power_unchecked(select, drive):
    found, loaded = select(**drive, load="heavy"), select(**drive, **LOAD)
    assert found.best.centre_mm == loaded.best.centre_mm
    assert (found.best.check("power").status, found.best.check("speed")) == ("unchecked", None)
    assert any("--load went unused" in note for note in found.notes)
    assert not re.search(r"None|= -|× -", found.explain())
    with pytest.raises(InputError, match="--speed"):
        select(**drive, output_speed=100)


@pytest.mark.parametrize(("select", "drive"), DRIVES)
def test_the_most_power_just_passes(select, drive):
    drive = drive | {"speed": 300, "load": "heavy"} | ({"belts": 2} if select is select_belt else {})
    most_kw = select(**drive).best.max_power_kw
    assert select(**drive, power=f"{most_kw} kW").best
    assert not select(**drive, power=f"{1.001 * most_kw} kW").best


def test_the_centres_of_a_chain():
    # 3.099 in, as in the tests of the ReCalc calculator.
    assert select_chain(part="25", teeth=20, driven_teeth=30, links=50).best.centre_mm == pytest.approx(78.72, abs=0.02)


@pytest.mark.parametrize(
    ("select", "duty", "metric", "inch"),
    [
        (select_chain, {"power": "2 kW", "speed": 100, "ratio": 2}, {"ansi", "bs"}, "ansi"),
        (select_belt, {"power": "7.5 kW", "speed": 1750, "ratio": 2}, {"wedge"}, "narrow"),
    ],
)
def test_a_shaft_in_inches_brings_inch_parts_first(select, duty, metric, inch):
    assert {part.standard for part in select(**duty, shaft="34.925 mm").parts} == metric
    assert {part.standard for part in select(**duty, shaft="1 3/8 in").parts} == {inch}


def test_an_unlisted_inch_wheel_comes_after_listed_ones_and_before_metric_ones():
    found = select_belt(power="7.5 kW", speed=1750, ratio=2, shaft="1 3/8 in", limit=1000)
    kinds = [(part.standard, part.check("bore").status) for part in found.parts]
    first_of = kinds.index
    assert first_of(("narrow", "pass")) < first_of(("classical", "unchecked")) < first_of(("wedge", "pass"))


def test_the_nearest_miss_comes_near_in_power():
    misses = select_chain(power="100 kW", speed=3000, ratio=2).rejected
    assert all(part.rated_power_kw > 20 for part in misses)


@pytest.mark.parametrize(
    ("command", "machine"), [("belt", "stone crusher"), ("chain", "centrifugal blower"), ("timing-belt", "extruder")]
)
def test_the_help_names_machines(cli, command, machine):
    assert machine in cli(f"{command} --help").text


@pytest.mark.parametrize(("select", "drive"), DRIVES)
def test_the_report_draws_the_drive_to_scale(select, drive, tmp_path):
    found = select(**drive, **LOAD)
    found.write_report(tmp_path / "drive.html")
    page = (tmp_path / "drive.html").read_text(encoding="utf-8")
    (x1, r1), (x2, r2) = ((float(x), float(r)) for x, r in re.findall(r'<circle cx="(\S+)" cy="\S+" r="(\S+)"', page))
    driver_mm = getattr(found.best, "pitch_dia_mm", None) or found.best.pulley_mm
    assert (x2 - x1) / (2 * r1) == pytest.approx(found.best.centre_mm / driver_mm, rel=1e-3)
    assert r2 / r1 == pytest.approx(found.best.ratio, rel=0.02)


def test_wheels_that_overlap_are_not_drawn():
    assert picture(only(select_chain(**CHAIN, links=40)), "si") is None


@pytest.mark.parametrize("name", ["c1_by_spread", "k1_by_spread"])
def test_the_wrap_factor_in_sql_is_that_of_its_table(name):
    spreads = [step / 200 for step in range(-1, 330)]
    rows = open_database(None).rows(
        f"SELECT {name}(x) AS factor FROM unnest({spreads}::DOUBLE[]) AS spreads(x) ORDER BY x"
    )
    factors = [math.nan if row["factor"] is None else row["factor"] for row in rows]
    assert factors == pytest.approx([curve("belts", name).at(spread) for spread in spreads], abs=1e-12, nan_ok=True)
