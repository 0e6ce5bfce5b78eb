import math
import pickle
from itertools import pairwise

import pytest

import selector
from selector import design_drive
from selector.drives import _rater
from selector.drives._given import Options
from selector.drives._model import Case, Design, Mount, Running, Stage
from selector.drives._result import drive_of
from selector.drives._solve.drive import solve
from selector.drives._solve.shapes import BEARING_SEATS_MM, DIAMETERS_MM
from selector.drives._stages.kinds import KINDS

from .designs import bar, check, drive, element, example, gears, load_on

near = pytest.approx
COUPLING = {"type": "coupling", "driven": {"at": "15 mm", "hub_material": "steel"}}
RATED = {"hardness": 300, "geometry_factor": 0.45, "quality": 8}


def statuses(result):
    return {check.status for check in result.checks}


def test_the_conveyor_passes_every_check(conveyor):
    assert statuses(conveyor) == {"pass"}
    assert [stage.type for stage in conveyor.stages] == ["belt", "gear", "chain"]
    # 3 kW through 95, 98 and 97 %, at 1450/24 rpm.
    assert conveyor.flow[-1].torque_nm == near(3000 * 0.95 * 0.98 * 0.97 / (1450 / 24 * math.pi / 30))


def test_the_gearbox_makes_a_duty_cycle_of_its_ratios(gearbox):
    assert statuses(gearbox) == {"pass", "unchecked"}
    speeds_rpm = [state.speed_rpm for state in gearbox.flow if state.shaft == "output shaft"]
    assert speeds_rpm == near([1470 * 22 / 74, 1470 * 31 / 65, 1470 * 41 / 55, 1470 * 50 / 46])
    assert [load.name for load in gearbox.loads if (load.shaft, load.case) == ("output shaft", "third")] == [
        "third wheel",
        "pulley",
        *(
            f"weight of {name}"
            for name in ("first wheel", "second wheel", "third wheel", "fourth pinion", "pulley", "shaft")
        ),
    ]
    # Miner's rule for the free ball bearing, from its reactions.
    support = gearbox.shafts[0].result.supports[1]
    lives_h = [
        (1000 * support.bearing.dynamic_rating_kn / (1.25 * each.radial_n)) ** 3 * 1e6 / (60 * 1470)
        for each in support.reactions
    ]
    assert support.bearing.life_h == near(
        1 / sum(s / h for s, h in zip((0.1, 0.2, 0.3, 0.4), lives_h, strict=True)), rel=1e-4
    )
    assert {each.bearing.type for each in gearbox.shafts[1].result.supports} == {"tapered"}


def test_a_direct_top_gear_leaves_the_layshaft_idling():
    pair = {"type": "spur", "module": "3 mm"}
    stages = [
        COUPLING,
        pair | {"teeth": 30, "driven_teeth": 50, "driver": {"at": "300 mm"}, "driven": {"at": "100 mm"}},
        pair | {"teeth": 20, "driven_teeth": 60, "case": "low", "driver": {"at": "300 mm"}, "driven": {"at": "200 mm"}},
        {"type": "coupling", "case": "top", "driver": {"shaft": "shaft 1", "at": "390 mm"}},
    ]
    stages[-1]["driven"] = {"shaft": "shaft 3", "at": "10 mm"}
    cases = [{"name": "low", "share": 1}, {"name": "top", "share": 3}]
    result = design_drive(drive(*stages, shafts=[bar("35 mm"), bar("35 mm"), bar("45 mm")], case=cases))
    top = {state.shaft: (state.speed_rpm, state.power_kw) for state in result.flow if state.case == "top"}
    assert (top["shaft 2"], top["shaft 3"]) == ((near(870), 0), (1450, 7.5))
    assert (result.stages[-1].angle_deg, check(result, "spur 3", "layout").status) == (270, "pass")


def test_gears_that_miss_their_shafts_fail():
    design = example("gearbox")
    design["stage"][2]["teeth"] = 33
    design["stage"][3]["driven"]["at"] = "190 mm"
    result = design_drive(design)
    assert check(result, "second", "layout").value == near(2 * 2.5 / (2 * math.cos(math.radians(25))))
    assert {(each.where, each.name) for each in result.checks if each.status == "fail"} == {
        ("second", "layout"),
        ("third", "alignment"),
    }


def test_an_idler_is_one_gear_and_keeps_the_rotation():
    first = gears(helix_angle=0, teeth=20, driven_teeth=30)
    second = gears(helix_angle=0, teeth=30, driven_teeth=40, driver={"at": "200 mm"})
    result = design_drive(drive(first, second, shafts=[bar(), bar()]))
    assert (result.flow[-1].speed_rpm, result.flow[-1].rotation) == (near(725), "cw")
    assert [line.designation for line in result.bom].count("spur gear, 30 teeth") == 1
    assert check(result, "gear 2", "idler").status == "unchecked"


def test_a_belt_is_chosen_to_pass_in_every_case():
    # Pulleys that suit the slow case's torque are past the table at the fast one's speed.
    cases = [{"name": "slow", "share": 1, "speed": 300, "power": "6 kW"}, {"name": "fast", "share": 1, "speed": 3600}]
    result = design_drive({"motor": {"power": "9 kW"}, "stage": {"type": "belt", "ratio": 1}, "case": cases})
    belt = element(result, "belt").part
    for power, speed in (("6 kW", 300), ("9 kW", 3600)):
        pulleys = {"pulley": f"{belt.pulley_mm} mm", "driven_pulley": f"{belt.driven_pulley_mm} mm"}
        assert selector.select_belt(part=belt.designation, belts=belt.belts, power=power, speed=speed, **pulleys).best
    slow, fast = (load_on(result, "motor", "belt pulley", case) for case in ("slow", "fast"))
    assert slow.z_n == fast.z_n >= belt.shaft_load_n


def open_shaft(*diameters_mm):
    diameters = [f"{size} mm" for size in diameters_mm] or [None] * 4
    segments = [{"length": f"{n} mm", "diameter": d} for n, d in zip((100, 200, 70, 90), diameters, strict=True)]
    shaft = {"segment": segments, "support": [{"at": "50 mm", "locating": True}, {"at": "335 mm"}]}
    return drive(gears(), shafts=[shaft], output={"at": "420 mm", "y": "-3 kN"})


def test_no_sized_diameter_can_be_one_size_smaller():
    def sound(result):
        return result.fits and all(each.status == "pass" for each in result.checks if each.name == "mesh_slope")

    sized = design_drive(open_shaft())
    sizes = sized.shafts[0].diameters_mm
    assert sound(sized) and sizes[0] < sizes[1] > sizes[2] > sizes[3]
    assert sizes[0] == sizes[2]
    smaller = [BEARING_SEATS_MM[BEARING_SEATS_MM.index(sizes[0]) - 1], sizes[1], sizes[0], sizes[3]]
    smaller[2] = smaller[0]
    thinner = [*sizes[:3], DIAMETERS_MM[DIAMETERS_MM.index(sizes[3]) - 1]]
    for trial in (smaller, thinner):
        steps = [trial[1] - 1.25 * trial[0], trial[2] - 1.25 * trial[3]]
        is_shaped = trial[2] > trial[3] and max(steps) <= 5
        assert not (is_shaped and sound(design_drive(open_shaft(*trial)))), trial


def test_a_long_shaft_is_sized_by_its_critical_speed():
    # A bare bar on end supports whirls at 30 π/L² · d/4 · √(E/ρ): for 1.5 m, 53.8 rpm for each mm. Twice 1450 needs 54.
    shaft = {"length": "1500 mm", "support": [{"at": 0, "locating": True}, {"at": "1500 mm"}]}
    assert design_drive(drive(COUPLING, shafts=[shaft])).shafts[0].diameters_mm == (55,)


def test_a_seat_grows_until_it_has_a_bearing():
    supports = [{"at": "50 mm", "locating": True, "type": "deep-groove"}, {"at": "350 mm"}]
    shaft = bar(None, support=supports, load=[{"at": "50 mm", "y": "-6 kN"}])
    [size_mm] = design_drive(drive(COUPLING, shafts=[shaft])).shafts[0].diameters_mm
    duty = {"radial": "6 kN", "speed": 1450, "life": 10000, "type": "deep-groove"}
    assert selector.select_bearing(**duty, bore=f"{size_mm} mm").best
    assert not selector.select_bearing(**duty, max_bore=f"{size_mm - 1} mm").best


def test_a_pinned_bearing_settles_an_open_seat_and_is_checked():
    supports = [{"at": "50 mm", "locating": True, "bearing": "61808"}, {"at": "350 mm"}]
    result = design_drive(drive(gears(), shafts=[bar(None, support=supports)], life="90000 h"))
    assert result.shafts[0].diameters_mm == (40,)
    assert check(result, "shaft 1, bearing A", "life").status == "fail"
    assert any("With the same bore" in line for line in result.advice)


@pytest.mark.parametrize(("pair", "wrong", "right"), [(None, "6209", "6208"), ("tapered", "30209", "30208")])
def test_a_pinned_bearing_on_the_wrong_seat_fails_an_audit(pair, wrong, right):
    supports = [{"at": "50 mm", "part": right, "locating": not pair or None}, {"at": "350 mm", "part": wrong}]
    result = design_drive(drive(gears(), shafts=[bar(support=supports, pair=pair)]))
    failed = [(each.where, each.name, each.value, each.limit) for each in result.checks if each.status == "fail"]
    assert failed == [("shaft 1, bearing B", "bore", 45, 40)]
    assert [line.designation for line in result.bom if line.status == "fail"] == [wrong]
    assert result.advice[0].startswith("shaft 1: At B: On this seat")


def test_a_seat_that_no_bearing_suits_is_not_tried_size_by_size(monkeypatch):
    asked, choose = [], _rater.choose_for_each
    monkeypatch.setattr(_rater, "choose_for_each", lambda *given: asked.append(given) or choose(*given))
    result = design_drive(drive(COUPLING, shafts=[bar(None)], output={"at": "385 mm", "axial": "900 kN"}))
    assert check(result, "shaft 1, bearing A", "bearing").status == "fail"
    assert len(asked) <= 3


def test_an_audit_names_each_pinned_part_that_fails():
    stage = {"type": "chain", "part": "06B-1", "teeth": 19, "driven_teeth": 57}
    stage["driven"] = {"at": "200 mm", "key": "12x8x28", "bore": "42 mm"}
    result = design_drive(drive(stage, motor={"power": "7.5 kW", "speed": 400}))
    failed = {(each.where, each.name) for each in result.checks if each.status == "fail"}
    assert failed >= {("chain", "power"), *(("shaft 1, chain sprocket key", name) for name in ("length", "hub_bore"))}
    assert [line.status for line in result.bom if line.designation == "06B-1"] == ["fail"]
    assert any(line.startswith("chain: ") for line in result.advice)


@pytest.mark.parametrize(("diameter", "status"), [(None, "pass"), ("45 mm", "fail")])
def test_a_pinned_lock_settles_an_open_seat_and_must_match_a_given_one(diameter, status):
    result = design_drive(drive(gears(), shafts=[bar(diameter)], output={"at": "385 mm", "lock": "PL040X065AS"}))
    assert check(result, "shaft 1, output lock", "lock_bore").status == status


def test_bought_hubs_are_cast_iron_and_made_ones_steel(conveyor):
    assert element(conveyor, "input shaft, V-belt pulley key").part.yield_strength_mpa == 165
    assert element(conveyor, "input shaft, reducer pinion key").part.yield_strength_mpa == 370


def test_a_key_is_no_stronger_than_a_soft_shaft():
    result = design_drive(drive(gears(), material="1018 HR"))
    assert element(result, "shaft 1, gear wheel key").part.yield_strength_mpa == 220


def test_a_lock_takes_over_where_no_key_will_do():
    def hub(width):
        output = {"at": "380 mm", "width": width, "hub_yield": "400 MPa"}
        result = design_drive(drive(gears(), motor={"power": "20 kW", "speed": 1450}, output=output))
        return next(each for each in result.elements if each.where.startswith("shaft 1, output"))

    assert hub("40 mm").kind == "key"
    lock = hub("22 mm")
    assert (lock.kind, lock.fits) == ("lock", True)
    assert lock.part.required_torque_nm == near(2 * 0.98 * 3.05 * 20_000 / (1450 * math.pi / 30), rel=1e-5)
    [outside] = [each for each in lock.checks if each.name == "hub_outside"]
    assert (outside.status, outside.value) == ("unchecked", lock.part.min_hub_outside_mm)


def test_a_coupling_gets_a_larger_seat_before_a_lock_and_is_ordered_with_its_bores():
    stage = {"type": "coupling", "rated_torque": "400 Nm", "driven": {"at": "25 mm"}}
    motor = {"power": "15 kW", "speed": 1460, "shaft_diameter": "42 mm"}
    result = design_drive(drive(stage, shafts=[bar(None)], motor=motor, output={"at": "370 mm"}))
    assert element(result, "shaft 1, coupling hub key").fits
    [line] = [line for line in result.bom if line.designation == "coupling"]
    assert line.description.endswith(f"bore 42 mm and bore {result.shafts[0].diameters_mm[0]:g} mm")


def test_a_hub_in_a_bearings_place_warns():
    result = design_drive(drive(gears(), output={"at": "350 mm"}))
    assert "the output overlaps bearing B" in check(result, "shaft 1", "caution").message


def test_a_splined_pulley_is_ordered_without_a_bush():
    result = design_drive(drive({"type": "belt", "ratio": 2, "driven": {"at": "200 mm", "hub": "spline"}}))
    assert [line.description for line in result.bom if line.where == "shaft 1, belt pulley"] == ["splined bore"]


def test_a_bore_in_inches_gets_an_inch_key():
    result = design_drive(drive(gears(driven={"at": "200 mm", "bore": "1.5 in"}), shafts=[bar(None)]))
    assert element(result, "shaft 1, gear wheel key").part.standard == "inch"


def test_a_mass_on_the_motor_is_refused_since_nothing_would_use_it():
    with pytest.raises(selector.InputError, match="mass: this hub is on the motor"):
        design_drive(drive(gears(driver={"mass": "2 kg"})))


def test_a_key_that_would_run_off_the_shaft_warns():
    found = check(design_drive(drive(gears(), output={"at": "395 mm"})), "shaft 1, output key", "seat")
    assert (found.status, found.value, found.limit) == ("warn", 40, 10)


def test_a_key_longer_than_its_taper_bush_warns():
    stage = {"type": "chain", "part": "16B-1", "teeth": 19, "driven_teeth": 57, "driven": {"at": "200 mm"}}
    result = design_drive(drive(stage, shafts=[bar("65 mm")], motor={"power": "6 kW", "speed": 180}))
    found = check(result, "shaft 1, chain sprocket key", "bush")
    assert (found.status, found.limit) == ("warn", 50.8)  # a 3020 bush is 2 in long


def test_a_key_within_its_taper_bush_says_so():
    stage = {"type": "chain", "part": "16B-1", "teeth": 19, "driven_teeth": 57, "driven": {"at": "200 mm"}}
    result = design_drive(drive(stage, shafts=[bar("65 mm")], motor={"power": "1.5 kW", "speed": 180}))
    found = check(result, "shaft 1, chain sprocket key", "bush")
    assert (found.status, found.limit) == ("pass", 50.8)


def test_a_pinion_needs_a_rim_round_its_bore():
    # The root diameter is 62.12 - 7.5 mm, which leaves (54.62 - 48)/2 - 3.8 over the keyway.
    result = design_drive(drive(gears(), motor={"power": "7.5 kW", "speed": 1450, "shaft_diameter": "48 mm"}))
    found = check(result, "motor, gear pinion key", "rim")
    assert (found.status, found.value) == ("fail", near(-0.49, abs=0.01))


def test_an_inch_shaft_gets_an_inch_key():
    motor = {"power": "5 hp", "speed": 1750, "shaft_diameter": "1 1/8 in"}
    result = design_drive({"motor": motor, "stage": {"type": "belt", "ratio": 2}})
    assert element(result, "motor, belt pulley key").part.standard == "inch"
    assert result.bom[0].description.startswith("parallel key, square ends")


def test_gears_are_rated_by_the_calculator():
    result = design_drive(drive(gears(**RATED, face_width="15 mm"), service_factor=1.5))
    alone = selector.calc.gear(
        teeth=20, driven_teeth=61, module="3 mm", helix_angle=15, face_width="15 mm", speed=1450, power="7.5 kW",
        overload_factor=1.5, life=10000, **RATED,
    )  # fmt: skip
    assert element(result, "gear").part == alone and not alone.fits
    assert any(line.startswith("gear: A face_width of") for line in result.advice)
    assert element(design_drive(drive(gears(**RATED), service_factor=1.5)), "gear").fits


def test_what_cannot_be_checked_is_listed():
    result = design_drive(drive(gears()))
    assert {(each.where, each.name) for each in result.checks if each.status == "unchecked"} == {
        ("motor", "side_load"),
        ("motor", "thrust"),
        ("motor, gear pinion", "bore"),
        ("gear", "bending"),
        ("gear", "wear"),
        ("shaft 1", "mass"),
    }
    assert any(line.startswith("gear: wear: needs hardness") for line in result.unchecked)


def test_the_service_factor_reaches_every_rating():
    result = design_drive(drive(gears(), service_factor=1.4))
    assert check(result, "shaft 1", "fatigue").limit == near(1.5 * 1.4)
    assert element(result, "shaft 1, bearing A").part.axial_n == near(1.4 * 426.13, rel=1e-4)
    key = element(result, "shaft 1, gear wheel key").part
    assert key.design_torque_nm == near(1.4 * 1.5 * result.flow[-1].torque_nm, rel=1e-5)


def test_a_clutch_carries_the_shafts_torque():
    clutch = {"at": "100 mm", "friction": 0.3, "outside": "80 mm", "inside": "50 mm", "max_pressure": "1 MPa"}
    result = design_drive(drive(COUPLING, shafts=[bar(clutch=clutch)]))
    # Uniform wear: T = π f pa d (D² - d²)/8.
    torque_nm = 7500 / (1450 * math.pi / 30)
    found = check(result, "shaft 1, clutch", "pressure")
    assert (found.status, found.value) == ("fail", near(8000 * torque_nm / (math.pi * 0.3 * 50 * 3900), rel=1e-5))
    assert any(line.startswith("shaft 1, clutch: It would pass with outside") for line in result.advice)


def test_a_brake_adds_a_load_case():
    brake = {"type": "caliper", "at": "200 mm", "torque": "400 Nm", "friction": 0.35, "angle": 0, "arc": 60}
    brake |= {"outer_radius": "120 mm", "inner_radius": "80 mm"}
    result = design_drive(drive(COUPLING, shafts=[bar("20 mm", brake=brake)]))
    # On top of a clockwise disc, the pads drag to the left with 400 Nm/0.1 m.
    load = load_on(result, "shaft 1", "brake", "brake on")
    assert (load.y_n, load.z_n, load.torque_nm) == near((0, -4000, -400))
    assert load_on(result, "shaft 1", "output", "brake on").torque_nm == 400
    assert check(result, "shaft 1", "fatigue").status == "fail"


def test_the_output_is_held_against_what_the_machine_needs():
    result = design_drive(drive(gears(), output={"at": "385 mm", "speed": 400, "torque": "200 Nm"}))
    assert check(result, "output", "output_speed").value == near(100 * (1450 / 3.05 / 400 - 1))
    assert [each.name for each in result.checks if each.status == "fail"] == ["output_speed", "output_torque"]
    assert "more than 8.55 kW" in result.advice[-1]  # 200 Nm at the wanted 400 rpm, through 98 %


def test_a_last_stage_without_a_size_leaves_the_rest_unchecked(tmp_path):
    result = design_drive(drive({"type": "belt", "ratio": 2, "section": "SPC", "belts": 1, "driven": {"at": "200 mm"}}))
    assert [(each.where, each.status) for each in result.checks] == [("belt", "fail"), ("shaft 1", "unchecked")]
    assert [(line.designation, line.command) for line in result.bom] == [("(no belt fits)", None)]
    result.write_report(tmp_path / "report.html")
    assert "What would fit" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_design_can_be_built_with_no_file():
    belt = Stage("belt", KINDS["belt"], Mount("belt pulley", 0), Mount("belt pulley", 1), Options({"ratio": 2.0}))
    design = Design("Drive", ("motor", "driven machine"), (Case(Running(1450.0, 1, 4.0)),), (belt,))
    from_file = design_drive({"motor": {"power": "4 kW", "speed": 1450}, "stage": {"type": "belt", "ratio": 2}})
    assert drive_of(solve(design, None), [], None) == from_file


def test_a_failing_drive_keeps_its_advice_through_pickling():
    result = design_drive(drive(gears(**RATED, face_width="15 mm"), shafts=[bar("20 mm")]))
    copy = pickle.loads(pickle.dumps(result))
    assert copy.advice and copy.to_dict() == result.to_dict()


def test_sized_shafts_have_like_everyday_bearings_with_shoulders_and_moderate_steps(conveyor):
    for shaft in conveyor.shafts:
        a, b = shaft.result.supports
        assert a.bearing.designation == b.bearing.designation and a.bearing.designation[:2] in ("60", "62", "63", "12")
        assert shaft.result.check("shoulder").status == "pass"
        # The collar is as large as the part on its other side needs for a shoulder.
        steps = [step for step in pairwise(shaft.diameters_mm) if max(step) < max(shaft.diameters_mm)]
        assert all(max(step) <= 1.25 * min(step) + 5 for step in steps)
        assert max(shaft.diameters_mm) < 1.6 * a.seat_mm


def test_a_plain_bar_in_inches_gets_an_inch_size():
    supports = [{"at": "2 in", "housing": "pillow-block", "locating": True}, {"at": "14 in", "housing": "pillow-block"}]
    result = design_drive(drive(gears(), shafts=[{"length": "18 in", "support": supports}], output={"at": "17 in"}))
    sixteenths = 16 * result.shafts[0].diameters_mm[0] / 25.4
    assert result.fits and sixteenths == near(round(sixteenths))
    assert element(result, "shaft 1, output key").part.standard == "inch"
