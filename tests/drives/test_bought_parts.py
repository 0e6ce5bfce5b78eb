"""Motors, reducers, couplings and timing belts in a design. Expected values follow from power = torque × speed."""

import math
import shlex

import pytest

import selector
from selector import design_drive

from .designs import bar, check, drive, element, example, load_on

near = pytest.approx
LOAD = {"torque": "900 Nm", "speed": 45}


@pytest.fixture(scope="module")
def screw():
    return design_drive(example("screw-conveyor"))


@pytest.fixture(scope="module")
def fan():
    return design_drive(example("fan"))


def test_the_motor_is_the_least_that_covers_the_load_at_its_real_speed(screw):
    first, last = screw.flow[0], screw.flow[-1]
    efficiency = math.prod(stage.efficiency for stage in screw.stages)
    assert last.torque_nm == near(400)
    assert first.power_kw == near(400 * last.speed_rpm * math.pi / 30_000 / efficiency)
    motor = element(screw, "motor").part
    assert motor.designation == selector.select_motor(power=f"{1.1 * first.power_kw} kW").best.designation
    assert first.speed_rpm == motor.speed_rpm
    assert [stage.type for stage in screw.stages] == ["coupling", "reducer", "chain"]


def test_the_parts_fit_each_others_shafts_and_pulls(screw):
    names = ("motor", "reducer input coupling", "reducer", "chain")
    motor, coupling, reducer, chain = (element(screw, name).part for name in names)
    assert (coupling.bore_mm, coupling.driven_bore_mm) == (motor.shaft_mm, reducer.input_shaft_mm)
    assert (chain.bore_mm, chain.driven_bore_mm) == (reducer.output_shaft_mm, screw.shafts[0].diameters_mm[0])
    pull_n = chain.chain_pull_n * (1.25 if chain.teeth < 20 else 1)
    assert check(screw, "reducer", "output_radial").value == near(pull_n, rel=1e-4)
    assert check(screw, "reducer", "peak").value == near(2 * reducer.output_torque_nm, rel=1e-4)
    assert not any(line.where.startswith(("motor", "reducer")) for line in screw.bom if "DIN" in line.designation)


def test_each_command_rates_its_part_alone(screw, cli):
    for line in screw.bom[:4]:
        assert (
            cli([*shlex.split(line.command)[1:], "--format", "json"]).json["parts"][0]["designation"]
            == line.designation
        )


def test_the_peak_is_a_selected_motors_starting_torque(fan):
    times = element(fan, "motor").part.start_torque_nm / fan.flow[0].torque_nm
    assert check(fan, "fan shaft, impeller key", "peak").value == near(times * fan.flow[-1].torque_nm)


def test_a_jam_that_would_break_a_part_is_named(screw):
    breakdown_nm = element(screw, "motor").part.breakdown_torque_nm * 400 / screw.flow[0].torque_nm
    assert breakdown_nm > element(screw, "drive shaft, screw key").part.yield_torque_nm
    assert all(words in screw.notes[0] for words in ("jam", "screw key", "torque limiter"))


@pytest.mark.parametrize("name", ["fan", "screw"])
def test_the_examples_pass_on_like_housed_bearings(name, request):
    result = request.getfixturevalue(name)
    assert {each.status for each in result.checks} == {"pass", "unchecked"} and not result.unused
    assert len({support.bearing.designation for support in result.shafts[0].result.supports}) == 1


def test_a_hollow_bore_goes_on_the_shaft_and_carries_no_sprocket():
    reducer = {"type": "reducer", "kind": "parallel", "ratio": 32}
    motor = {"starting_factor": 1.5}
    hung = design_drive(
        drive(reducer | {"driven": {"at": "15 mm"}}, shafts=[bar(None)], motor=motor, output=LOAD | {"at": "200 mm"})
    )
    unit = element(hung, "reducer").part
    assert hung.shafts[0].diameters_mm == (unit.hollow_bore_mm,)
    assert load_on(hung, "shaft 1", "weight of reducer output coupling hub").y_n == near(-9.80665 * unit.mass_kg)
    assert check(hung, "reducer output coupling", "torque_arm").status == "unchecked"
    chained = design_drive(
        {"motor": motor, "stage": [reducer | {"ratio": 16}, {"type": "chain", "ratio": 2}], "output": LOAD}
    )
    assert check(chained, "reducer", "output_shaft").status == "fail"


def test_a_reducer_in_no_catalog_is_held_against_its_own_figures():
    reducer = {"type": "reducer", "ratio": 20, "efficiency": 0.9, "rated_torque": "400 Nm", "max_radial": "3 kN"}
    result = design_drive(
        {"motor": {"power": "4 kW", "speed": 1450}, "stage": [reducer, {"type": "chain", "ratio": 2}]}
    )
    found = check(result, "reducer", "torque")
    assert (found.status, found.value) == ("fail", near(4000 / (1450 * math.pi / 30) * 20 * 0.9))
    assert check(result, "reducer output", "side_load").limit == 3000


def test_a_timing_belt_pulls_with_a_tenth_more_than_its_force():
    result = design_drive({"motor": {"power": "4 kW", "speed": 2900}, "stage": {"type": "timing-belt", "ratio": 2}})
    load, [stage] = load_on(result, "motor", "timing-belt pulley"), result.stages
    assert math.hypot(load.y_n, load.z_n) == near(1.1 * 2000 * -load.torque_nm / stage.pitch_diameter_mm, rel=1e-4)
    assert result.flow[-1].power_kw == near(4 * 0.98)


def test_a_coupling_that_is_only_named_stays_unchecked():
    result = design_drive({"motor": {"power": "4 kW", "speed": 1450}, "stage": {"type": "coupling", "part": "Ours 7"}})
    assert (check(result, "coupling", "torque").status, result.bom[0].designation) == ("unchecked", "Ours 7")


def test_a_gear_from_its_ratio_passes_and_leaves_a_rim_round_its_shaft():
    motor = {"power": "7.5 kW", "speed": 1450, "shaft_diameter": "48 mm"}
    result = design_drive(drive({"type": "gear", "ratio": 4, "driven": {"at": "200 mm"}}, motor=motor))
    assert result.stages[0].ratio == near(4, rel=0.02)
    found = [
        check(result, "gear", "bending"),
        check(result, "gear", "wear"),
        check(result, "motor, gear pinion key", "rim"),
    ]
    assert [each.status for each in found] == ["pass"] * 3


def test_a_narrow_proposed_gear_gets_a_hub_for_its_key():
    stage = {"type": "gear", "ratio": 3, "driven": {"at": "200 mm"}}
    result = design_drive(drive(stage, motor={"power": "0.3 kW", "speed": 1450}))
    assert (
        result.fits
        and element(result, "shaft 1, gear wheel key").part.length_mm > element(result, "gear").part.face_width_mm
    )
    assert any("hub at least as long as its key" in line.description for line in result.bom)


def test_all_catalogs_reaches_every_selection():
    result = design_drive(drive({"type": "belt", "ratio": 2, "driven": {"at": "200 mm"}}, all_catalogs=True))
    assert all("--all-catalogs" in line.command for line in result.bom if line.command)


def test_the_bill_has_costs_and_says_what_has_none(tmp_path):
    (tmp_path / "prices.csv").write_text("designation,price (EUR)\n6208,12.50\n")
    selector.import_catalog(tmp_path / "prices.csv", name="shop", db=(db := tmp_path / "parts.duckdb"))
    supports = [{"at": "50 mm", "locating": True, "part": "6208"}, {"at": "350 mm", "part": "6208"}]
    stage = {"type": "belt", "ratio": 2, "driven": {"at": "200 mm"}}
    result = design_drive(drive(stage, shafts=[bar(support=supports)]), db=db)
    assert (result.cost, result.currency) == (25, "EUR")
    assert [(line.cost, line.supplier) for line in result.bom if line.cost] == [(12.5, "shop")] * 2
    assert any(note.startswith("No price: ") for note in result.notes)


@pytest.mark.parametrize(
    ("design", "says"),
    [
        ({"stage": {"type": "belt", "ratio": 2}}, r"\[motor\]: missing.*to have the motor selected"),
        ({"motor": {"poles": 3}, "stage": {"type": "belt", "ratio": 2}, "output": LOAD}, r"\[motor\], poles: is odd"),
        ({"stage": {"type": "reducer", "rated_torque": "1 kNm"}, "output": LOAD}, "ratio: missing"),
        (
            {"stage": {"type": "coupling", "rated_torque": "1 kNm", "kind": "jaw"}, "output": LOAD},
            "kind: is for a part",
        ),
    ],
)
def test_what_cannot_be_selected_is_refused_by_its_key(design, says):
    with pytest.raises(selector.InputError, match=says):
        design_drive(design)
