"""Signs from sketches and the usual hand rules; balances from statics, worked here with cross products."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import design_drive

from .designs import bar, drive, gears, load_on

near = pytest.approx


@pytest.mark.parametrize(("rotation", "hand", "down", "thrust"), [
    ("cw", "right", 1, 1), ("cw", "left", 1, -1), ("ccw", "right", -1, -1), ("ccw", "left", -1, 1),
])  # fmt: skip
def test_helical_forces_follow_rotation_and_hand(rotation, hand, down, thrust):
    # The wheel is to the right. A clockwise pinion's right side moves down, and pushes the wheel down. A right-hand
    # pinion is thrust along the right thumb when the fingers follow its rotation: for clockwise, away from the viewer.
    motor = {"power": "7.5 kW", "speed": 1450, "rotation": rotation}
    result = design_drive(drive(gears(angle=90, hand=hand), motor=motor))
    pinion, wheel = load_on(result, "motor", "gear pinion"), load_on(result, "shaft 1", "gear wheel")
    assert (wheel.y_n, wheel.z_n, wheel.axial_n) == near((-down * 1590.3, 599.25, -thrust * 426.13), rel=1e-4)
    assert (pinion.y_n, pinion.z_n, pinion.axial_n) == near((-wheel.y_n, -wheel.z_n, -wheel.axial_n))
    # The mesh is on the wheel's left, at its pitch radius of 61 × 3/(2 cos 15°).
    assert (wheel.offset_y_mm, wheel.offset_z_mm) == near((0, -94.728), abs=1e-3)
    assert result.flow[-1].rotation != rotation


def test_the_thrust_couple_moves_load_between_the_bearings():
    # 426.13 N along -x, at z = -94.728 mm: the couple over the 300 mm span is 134.55 N. The radial force gives 299.63.
    a, b = design_drive(drive(gears(angle=90))).shafts[0].result.supports
    assert (a.reactions[0].z_n, b.reactions[0].z_n) == near((-299.63 - 134.55, -299.63 + 134.55), abs=0.05)
    assert (a.bearing.axial_n, b.bearing.axial_n) == near((426.13, 0), abs=0.01)


@pytest.mark.parametrize(("rotation", "up"), [("cw", 1), ("ccw", -1)])
def test_a_chain_pulls_along_its_tight_strand(rotation, up):
    # A clockwise driver takes the chain in at its bottom. That strand rises from the large sprocket to the small one.
    stage = {"type": "chain", "part": "16B-1", "teeth": 19, "driven_teeth": 57, "angle": 90, "driven": {"at": "200 mm"}}
    result = design_drive(drive(stage, motor={"power": "3 kW", "speed": 200, "rotation": rotation}))
    pull_n = 3000 / (19 * 0.0254 * 200 / 60)
    sine = 12.7 * (1 / math.sin(math.pi / 57) - 1 / math.sin(math.pi / 19)) / result.stages[0].centre_mm
    load = load_on(result, "shaft 1", "chain sprocket")
    assert (load.y_n, load.z_n) == near((up * pull_n * sine, -pull_n * math.sqrt(1 - sine**2)))
    assert result.flow[-1].rotation == rotation


def test_a_belt_pulls_with_the_sum_of_its_strands():
    stage = {"type": "belt", "standard": "classical", "ratio": 3, "angle": 0, "driven": {"at": "200 mm"}}
    result = design_drive(drive(stage))
    belt = next(each.part for each in result.elements if each.kind == "belt")
    sine = (belt.driven_pulley_mm - belt.pulley_mm) / (2 * belt.centre_mm)
    load = load_on(result, "motor", "belt pulley")
    assert load.y_n == near(belt.belts * 2 * belt.initial_tension_n * math.sqrt(1 - sine**2), rel=1e-3)
    assert load.z_n == near(belt.belts * (belt.tight_tension_n - belt.slack_tension_n) * sine, rel=1e-3)


STAGES = st.tuples(
    st.one_of(
        st.fixed_dictionaries({"type": st.just("belt"), "ratio": st.sampled_from([0.8, 1.6, 2])}),
        st.fixed_dictionaries({"type": st.just("chain"), "ratio": st.sampled_from([1, 2])}),
        st.fixed_dictionaries(
            {
                "type": st.just("gear"),
                "module": st.just("4 mm"),
                "teeth": st.integers(20, 50),
                "driven_teeth": st.integers(20, 70),
                "helix_angle": st.integers(1, 30),
                "hand": st.sampled_from(["left", "right"]),
            }
        ),
        st.just({"type": "coupling"}),
    ),
    st.integers(-360, 360),
    st.integers(0, 190),
    st.integers(210, 400),
    st.integers(80, 100),
)


def force(load):
    return np.array([load.axial_n, load.y_n, load.z_n])


def moment_nm(load, x_mm):
    """About a point of the axis. Only the axial force acts off the axis."""
    couple = np.cross([0, load.offset_y_mm, load.offset_z_mm], [load.axial_n, 0, 0])
    return (np.cross([load.at_mm - x_mm, 0, 0], force(load)) + couple) / 1000 + [load.torque_nm, 0, 0]


@settings(max_examples=10)
@given(
    st.lists(STAGES, min_size=2, max_size=3), st.integers(1, 5), st.integers(700, 1500), st.sampled_from(["cw", "ccw"])
)
def test_random_drives_balance(drawn, power_kw, speed_rpm, rotation):
    stages = []
    for number, (keys, angle, driven_mm, driver_mm, percent) in enumerate(drawn):
        stage = keys | {"efficiency": f"{percent} %", "driven": {"at": f"{driven_mm} mm", "hub": "spline"}}
        stage |= {"driver": {"at": f"{driver_mm} mm", "hub": "spline"}} if number else {}
        stages.append(stage | ({} if keys["type"] == "coupling" else {"angle": angle}))
    motor = {"power": f"{power_kw} kW", "speed": speed_rpm, "rotation": rotation}
    output = {"at": "385 mm", "y": "-500 N", "axial": "200 N", "offset_z": "40 mm", "hub": "spline"}
    result = design_drive(drive(*stages, shafts=[bar("30 mm") for _ in stages], motor=motor, output=output))
    assert len(result.shafts) == len(stages)

    for shaft in result.shafts:
        loads = [load for load in result.loads if load.shaft == shaft.name]
        held = [(each.at_mm, np.array([r.x_n, r.y_n, r.z_n])) for each in shaft.result.supports for r in each.reactions]
        assert sum(map(force, loads)) + sum(vector for _, vector in held) == near([0, 0, 0], abs=1e-6)
        moments = [np.cross([at_mm - 123, 0, 0], vector) / 1000 for at_mm, vector in held]
        assert sum(moment_nm(load, 123) for load in loads) + sum(moments) == near([0, 0, 0], abs=1e-6)

    turning = {
        state.shaft: state.speed_rpm * math.pi / 30 * (1 if state.rotation == "cw" else -1) for state in result.flow
    }
    passed_w = 1000.0 * power_kw
    for stage in result.stages:
        driver, driven = (
            next(load for load in result.loads if load.shaft == shaft and load.name.startswith(stage.name))
            for shaft in (stage.driver, stage.driven)
        )
        assert -driver.torque_nm * turning[stage.driver] == near(passed_w)
        passed_w *= stage.efficiency
        assert driven.torque_nm * turning[stage.driven] == near(passed_w)
        assert force(driver) + force(driven) == near([0, 0, 0], abs=1e-9)
        # The stage alone is in balance about the driver's axis too, but for the torque that its friction takes.
        angle = math.radians(stage.angle_deg)
        arm_m = np.array([0, math.cos(angle), math.sin(angle)]) * stage.centre_mm / 1000
        about_x = driver.torque_nm + driven.torque_nm / stage.efficiency + np.cross(arm_m, force(driven))[0]
        assert about_x == near(0, abs=0.01 * abs(driver.torque_nm))  # a sprocket is a polygon
    assert 1000 * result.flow[-1].power_kw == near(passed_w)
    assert result.flow[-1].speed_rpm == near(speed_rpm / math.prod(stage.ratio for stage in result.stages))


def test_the_real_ratio_of_the_stock_parts_flows_on():
    result = design_drive(drive({"type": "belt", "standard": "wedge", "ratio": 2.33, "driven": {"at": "200 mm"}}))
    [stage] = result.stages
    assert stage.ratio == near(stage.driven_pitch_diameter_mm / stage.pitch_diameter_mm) != 2.33
    assert result.flow[-1].torque_nm == near(0.95 * stage.ratio * 7500 / (1450 * math.pi / 30))


@pytest.mark.parametrize(("arrangement", "holder"), [("face-to-face", 0), ("back-to-back", 1)])
def test_a_pair_shares_the_thrust_by_its_arrangement(arrangement, holder):
    shaft = bar(pair="tapered", arrangement=arrangement, support=[{"at": "50 mm"}, {"at": "350 mm"}])
    supports = design_drive(drive(gears(), shafts=[shaft])).shafts[0].result.supports
    # The wheel is thrust to the left.
    assert supports[holder].bearing.axial_n - supports[1 - holder].bearing.axial_n == near(426.13, abs=0.01)
