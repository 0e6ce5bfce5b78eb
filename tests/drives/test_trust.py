"""A figure that the user gives is used or named. Expected values are worked here from statics."""

import math

import pytest

from selector import design_drive

from .designs import bar, check, drive, element, example, gears, load_on

near = pytest.approx
G = 9.80665
COUPLING = {"type": "coupling", "rated_torque": "2000 Nm", "driven": {"at": "20 mm", "hub_material": "steel"}}
BAR_N = math.pi * 0.02**2 * 0.4 * 7850 * G  # the weight of `bar()`


def reactions(result):
    return [support.reactions[0] for support in result.shafts[0].result.supports]


def test_a_mass_and_the_shaft_weigh_on_the_bearings():
    result = design_drive(drive(COUPLING, output={"at": "200 mm", "mass": "5000 kg"}))
    assert [each.y_n for each in reactions(result)] == near([(5000 * G + BAR_N) / 2] * 2)
    assert check(result, "shaft 1", "fatigue").status == "fail"  # 3.7 kNm on 40 mm is 585 MPa


def test_a_gears_downward_force_does_not_stand_for_its_weight():
    result = design_drive(drive(gears(driven={"at": "200 mm", "mass": "20 kg"})))
    assert load_on(result, "shaft 1", "gear wheel").y_n < -20 * G
    assert load_on(result, "shaft 1", "weight of gear wheel").y_n == near(-20 * G)


def test_a_given_y_includes_the_weight_and_warns_when_it_is_less():
    result = design_drive(drive(COUPLING, output={"at": "200 mm", "mass": "100 kg", "y": "-500 N"}))
    assert sum(each.y_n for each in reactions(result)) == near(500 + BAR_N)
    assert check(result, "shaft 1", "weight").status == "warn"


def test_weight_is_thrust_on_a_vertical_shaft_and_nothing_without_gravity():
    output = {"at": "200 mm", "mass": "100 kg", "z": "100 N"}
    upright = design_drive(drive(COUPLING, shafts=[bar(vertical=True)], output=output))
    assert (reactions(upright)[0].x_n, reactions(upright)[0].y_n) == near((100 * G + BAR_N, 0))
    assert [each.y_n for each in reactions(design_drive(drive(COUPLING, output=output, gravity=False)))] == [0, 0]


def test_a_hard_start_yields_a_pinned_key_and_an_open_one_is_chosen_for_it():
    motor = {"power": "30 kW", "speed": 735, "starting_factor": 3}
    stage = COUPLING | {"driven": {"at": "30 mm", "hub_material": "steel", "key": "12x8x56"}}
    result = design_drive(drive(stage, motor=motor, output={"at": "200 mm"}))
    # DIN 6892 C: 370 MPa × 0.9 × 3 mm × 44 mm at a radius of 20 mm.
    pinned, peak_nm = check(result, "shaft 1, coupling hub key", "peak"), 3 * 30_000 / (735 * math.pi / 30)
    assert (pinned.status, pinned.value, pinned.limit) == ("fail", near(peak_nm), near(370 * 0.9 * 3 * 44 * 0.02))
    assert element(result, "shaft 1, output key").part.yield_torque_nm >= peak_nm


def test_a_pinned_key_is_one_key_unless_the_hub_has_two():
    def rated(**keys):
        stage = COUPLING | {"driven": {"at": "20 mm", "hub_material": "steel", "key": "12x8x28", **keys}}
        motor = {"power": "26 kW", "speed": 980, "starting_factor": 1}
        return element(design_drive(drive(stage, motor=motor)), "shaft 1, coupling hub key")

    assert [(each.part.keys, each.fits) for each in (rated(), rated(keys=2))] == [(1, False), (2, True)]


def test_no_key_is_longer_than_its_bush(conveyor):
    belt, chain = (element(conveyor, name).part for name in ("V-belt", "chain"))
    bushes_mm = {
        "motor, V-belt pulley key": belt.hub_length_mm,
        "input shaft, V-belt pulley key": belt.driven_hub_length_mm,
        "output shaft, chain sprocket key": chain.hub_length_mm,
        "head shaft, chain sprocket key": chain.driven_hub_length_mm,
    }
    assert all(element(conveyor, where).part.length_mm <= bush_mm for where, bush_mm in bushes_mm.items())


def test_a_chains_pull_follows_the_peak_and_a_belts_does_not():
    def bearing_peak(kind, factor):
        motor = {"power": "3 kW", "speed": 700, "starting_factor": factor}
        shaft = bar(support=[{"at": "50 mm", "locating": True, "part": "6208"}, {"at": "350 mm", "part": "6208"}])
        stage = {"type": kind, "ratio": 2, "driven": {"at": "200 mm"}}
        result = design_drive(drive(stage, shafts=[shaft], motor=motor, gravity=False))
        return check(result, "shaft 1, bearing A", "peak").value

    assert bearing_peak("chain", 1) / bearing_peak("chain", 3) == near(3, rel=1e-4)
    assert bearing_peak("belt", 1) == near(bearing_peak("belt", 3))


def test_figures_that_play_no_part_are_named():
    design = {
        "gravity": False,
        "motor": {"power": "4 kW", "speed": "1.450 rpm", "starting_factor": 3},
        "case": [{"name": "only", "share": 1, "power": "3 kW", "speed": 1400}],
        "stage": {"type": "belt", "ratio": 2, "driver": {"key": "8x7x32", "hub_material": "steel"}},
    }
    result = design_drive(design)
    assert [line.partition(", since")[0] for line in result.unused] == [
        "[motor]: power",
        "[motor]: speed",
        "At the top: gravity",
        "motor: starting_factor",
        "motor, belt pulley: hub_material and key",
    ]
    assert "Not used" in repr(result) and any("1.450 rpm" in note for note in result.notes)


def test_the_examples_leave_no_figure_unused(conveyor, gearbox):
    assert conveyor.unused == gearbox.unused == []


def test_an_audit_goes_on_past_a_belt_with_no_size(conveyor):
    design = example("conveyor")
    design["stage"][0] |= {"section": "SPC", "belts": 1}
    result = design_drive(design)
    assert [each.where for each in result.elements if not each.fits] == ["V-belt"]
    assert check(result, "input shaft", "rating").status == "unchecked"  # the belt's pull on it is not known
    for where, name in (("reducer", "bending"), ("head shaft", "fatigue")):
        assert check(result, where, name) == check(conveyor, where, name)


def test_a_bad_gearbox_takes_a_screen():
    design = example("gearbox")
    design["motor"]["power"] = "150 kW"
    for segment, size_mm in zip(design["shaft"][1]["segment"], (35, 45, 35, 30), strict=True):
        segment["diameter"] = f"{size_mm} mm"
    result = design_drive(design)
    _, failures, advice, *_ = repr(result).split("\n\n")
    assert sum(each.status == "fail" for each in result.checks) > 25
    assert failures.count("\n  - ") <= 8 and len(f"{failures}\n{advice}".splitlines()) <= 45


def test_a_wheel_that_runs_into_the_next_shaft_warns():
    def clearance(at_mm):
        belt = {"type": "belt", "pulley": "125 mm", "driven_pulley": "400 mm", "driven": {"at": f"{at_mm} mm"}}
        pair = gears(helix_angle=0, driver={"at": "300 mm"}, driven={"at": "100 mm"})
        return [
            each for each in design_drive(drive(belt, pair, shafts=[bar(), bar()])).checks if each.name == "clearance"
        ]

    # The second shaft starts 200 mm along the first, and lies 81 × 3/2 mm from it.
    [found] = clearance(390)
    assert (found.where, found.status, found.value) == ("belt", "warn", near(121.5))
    assert clearance(100) == []


def test_a_shaft_with_its_own_surface_keeps_the_reliability_from_the_top():
    def endurance_mpa(**top):
        result = design_drive(drive(COUPLING, shafts=[bar(surface="ground")], **top))
        assert not result.unused
        return result.shafts[0].result.stations[0].endurance_limit_mpa

    # ke at 99 %, from Shigley's table 6-5
    assert endurance_mpa(fatigue_reliability="99%") / endurance_mpa() == near(0.814, abs=0.001)


def test_vertical_at_the_top_stands_every_shaft_up():
    result = design_drive(drive(COUPLING, vertical=True))
    assert reactions(result)[0].x_n == near(BAR_N)
    assert not any("includes its weight" in note for note in result.notes)


def test_a_selected_motor_comes_with_its_own_shaft():
    motor = {"power": "7.5 kW", "poles": 4, "shaft_diameter": "42 mm"}
    found = check(design_drive({"motor": motor, "stage": [COUPLING | {"driven": {}}]}), "motor", "listed_shaft")
    assert (found.status, found.value, found.limit) == ("fail", 42, 38)  # IEC 60072, frame 132


def test_a_selected_reducer_comes_with_its_own_shaft():
    stage = {"type": "reducer", "kind": "inline", "ratio": 20, "output_shaft": "47 mm"}
    result = design_drive({"motor": {"power": "3 kW", "speed": 1450}, "stage": [stage]})
    assert check(result, "reducer", "listed_shaft").status == "fail"


def test_a_key_that_its_bush_keeps_short_is_ordered_in_key_steel_and_named_for_a_jam():
    chain = {"type": "chain", "ratio": 2, "driven": {"at": "60 mm"}}
    result = design_drive(
        drive(
            {"type": "reducer", "ratio": 20},
            chain,
            shafts=[bar("75 mm", 600, support=[{"at": "200 mm", "locating": True}, {"at": "400 mm"}])],
            motor={"poles": 4},
            output={"at": "520 mm", "speed": 36, "torque": "1100 Nm"},
            service_factor=1.4,
        )
    )
    assert check(result, "shaft 1, chain sprocket key", "bush").status == "warn"
    assert "shaft 1, chain sprocket key" in result.notes[0]
    assert all("1018 CD" in line.description for line in result.bom if "parallel key" in line.description)
