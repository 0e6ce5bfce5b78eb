"""Weights and the peak load. Expected values are closed forms of statics and beam theory."""

import math

import pytest
from pytest import approx

from selector import check_shaft
from selector.shafts.internal import Load, LoadCase, analyse, analysis_of, peak_safeties, weight_loads

from .samples import shaft

G = 9.80665
N_PER_MM = 7850e-9 * G * math.pi * 35**2 / 4  # of the samples' bar
START = [{"name": "run", "share": 1}, {"name": "start", "peak": True}]
SHORT = {"segments": [(200, 40)], "supports": (0, 200), "life": 100, "speed": 10}


def test_a_bare_bar_sags_under_its_own_weight():
    found = check_shaft(shaft(gravity=True))
    assert [each.radial_n for each in found.supports] == approx([N_PER_MM * 400] * 2)
    assert found.max_moment_nm == approx(N_PER_MM * 800**2 / 8 / 1000)
    assert found.max_deflection_mm == approx(5 * N_PER_MM * 800**4 / (384 * 207_000 * math.pi * 35**4 / 64), 1e-3)
    assert max(each.moment_nm for each in found.stations) == approx(found.max_moment_nm)


def test_a_mass_weighs_once_however_often_it_is_analysed():
    found = check_shaft(shaft({"at": 200, "mass": 100, "z": 0}, gravity=True))
    assert found.supports[0].radial_n == approx(0.75 * 100 * G + N_PER_MM * 400)
    analysis = analysis_of(found)
    assert analyse(analysis.shaft).radial_n(0) == approx(found.supports[0].radial_n)
    assert [load.y_n for load in weight_loads(analysis.shaft)] == approx([-100 * G, -N_PER_MM * 800])


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ([{"mass": 100, "y": -2000}], "pass"),
        ([{"mass": 100}, {"y": -980}], "pass"),
        ([{"mass": 100, "y": -500}], "warn"),
        ([{"mass": 100, "y": 500}], "warn"),
    ],
)
def test_a_given_force_stands_for_the_weight(loads, status):
    found = check_shaft(shaft(*({"at": 400} | load for load in loads), gravity=True))
    assert found.supports[0].reactions[0].y_n == approx(N_PER_MM * 400 - loads[-1]["y"] / 2)
    assert found.check("weight").status == status


def test_a_mass_weighs_in_the_cases_that_lack_its_force():
    cases = [{"name": "full", "share": 1}, {"name": "idle", "share": 1}]
    found = check_shaft(shaft({"at": 400, "mass": 100, "y": -3000, "case": "full"}, case=cases, gravity=True))
    assert [each.y_n - N_PER_MM * 400 for each in found.supports[0].reactions] == approx([1500, 50 * G])


def test_on_a_vertical_shaft_weights_are_thrust():
    found = check_shaft(shaft({"at": 400, "mass": 100, "axial": -300}, vertical=True))
    assert (found.supports[0].axial_n, found.max_moment_nm) == approx((300 + 100 * G + N_PER_MM * 800, 0))


@pytest.mark.parametrize(("mass", "top", "warns"), [(6, {}, True), (5, {}, False), (6, {"gravity": False}, False)])
def test_a_file_keeps_its_forces_and_warns_of_a_weight_over_a_tenth_of_the_reaction(mass, top, warns):
    found = check_shaft(shaft({"at": 400, "mass": mass, "z": 1000}, **top))
    assert (found.supports[0].radial_n, bool(found.check("weight"))) == (500, warns)


def test_the_peak_may_not_yield_and_leaves_fatigue_alone():
    running = {"at": 400, "y": 500, "case": "run"}
    found = check_shaft(shaft(running, {"at": 400, "y": 12_000, "case": "start"}, case=START))
    assert (found.check("peak").status, found.check("peak").value) == (
        "fail",
        approx(530 * math.pi * 35**3 / 32 / 2.4e6),
    )
    assert found.check("fatigue") == check_shaft(shaft({"at": 400, "y": 500})).check("fatigue")
    assert found.stations[1].min_diameter_mm == approx((32 * 2.4e6 / (math.pi * 530)) ** (1 / 3))
    assert "At the peak load" in found.explain()


def test_a_bearing_is_chosen_to_stand_the_peak():
    def checked(peak_n, **more):
        loads = [{"at": 100, "y": 1000, "case": "run"}, {"at": 100, "y": peak_n, "case": "start"}]
        return check_shaft(shaft(*loads, case=START, application_factor=1.5, **SHORT, **more))

    light, heavy = checked(2000).supports[1], checked(40_000).supports[1]
    assert light.bearing.static_rating_kn < 20 <= heavy.bearing.static_rating_kn
    pinned = checked(40_000, b={"part": light.bearing.designation})
    assert (pinned.check("peak").status, pinned.check("peak").value) == (
        "fail",
        approx(light.bearing.static_rating_kn / 20),
    )
    assert f'part = "{heavy.bearing.designation}" fits' in pinned.notes[0]
    jam = peak_safeties(pinned, [LoadCase(0, (Load(100, y_n=10_000),))])
    assert (jam[0], jam[2]) == approx((530 * math.pi * 40**3 / 32 / 5e5, light.bearing.static_rating_kn / 5))
