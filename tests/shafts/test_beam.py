"""Expected values are closed forms of beam theory, or come from the stiffness-method model at the end of this file."""

import math
from itertools import accumulate, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from selector import check_shaft

from .samples import overhung, shaft

E, G, RHO = 207_000, 79_300, 7.85e-9  # MPa, MPa, t/mm³


def inertia(diameter, bore=0):
    return math.pi * (diameter**4 - bore**4) / 64


def line_mass(diameter, bore=0):
    return RHO * math.pi * (diameter**2 - bore**2) / 4


@pytest.mark.parametrize("bore", [0, 25])
@pytest.mark.parametrize("plane", ["y", "z"])
def test_a_load_off_centre(plane, bore):
    force, a, b, length, ei = 1000, 550, 250, 800, E * inertia(35, bore)
    found = check_shaft(shaft({"at": a, plane: -force}, segments=[(length, 35, bore)]))
    assert [each.radial_n for each in found.supports] == approx([force * b / length, force * a / length])
    assert found.max_moment_nm == approx(force * a * b / length / 1000)
    assert found.stations[1].deflection_mm == approx(force * a**2 * b**2 / (3 * ei * length))
    assert found.max_deflection_mm == approx(force * b * (length**2 - b**2) ** 1.5 / (9 * 3**0.5 * ei * length), 2e-4)
    slopes = [force * side * (length**2 - side**2) / (6 * ei * length) for side in (b, a)]
    assert [each.slope_rad for each in found.supports] == approx(slopes)


@pytest.mark.parametrize(("supports", "at"), [((0, 600), 800), ((800, 200), 0)])
def test_an_overhang_at_either_end(supports, at):
    force, span, reach, ei = 500, 600, 200, E * inertia(35)
    found = check_shaft(shaft({"at": at, "y": force}, supports=supports))
    assert [each.reactions[0].y_n for each in found.supports] == approx([force / 3, -4 * force / 3])
    assert found.max_deflection_mm == approx(force * reach**2 * (span + reach) / (3 * ei))
    assert [each.slope_rad for each in found.supports] == approx([force * reach * span / (n * ei) for n in (6, 3)])


def test_thrust_off_the_axis_is_a_couple():
    found = check_shaft(shaft({"at": 400, "axial": 2000, "offset_y": 100}))
    # A push to the right above the axis tips the shaft clockwise, onto its right support.
    assert [(each.reactions[0].x_n, each.reactions[0].y_n) for each in found.supports] == [(-2000, -250), (0, 250)]
    assert found.max_moment_nm == approx(100)
    assert found.supports[0].slope_rad == approx(200_000 * 800 / (24 * E * inertia(35)))


def test_a_stepped_shaft_by_castigliano():
    found = check_shaft(shaft({"at": 400, "y": 1000}, segments=[(200, 30), (400, 40), (200, 30)]))
    assert found.max_deflection_mm == approx(1000 / (6 * E) * (200**3 / inertia(30) + (400**3 - 200**3) / inertia(40)))


def test_twist_adds_up_over_the_steps():
    found = check_shaft(
        shaft({"at": 100, "torque": 90}, {"at": 700, "torque": -90}, segments=[(300, 30), (500, 40, 9)])
    )
    assert found.twist_deg == approx(math.degrees(90_000 / (2 * G) * (200 / inertia(30) + 400 / inertia(40, 9))))


def test_twists_to_both_sides_of_a_drive_do_not_cancel():
    found = check_shaft(shaft({"at": 0, "torque": -50}, {"at": 400, "torque": 100}, {"at": 800, "torque": -50}))
    assert found.twist_deg == approx(math.degrees(50_000 * 400 / (2 * G * inertia(35))))


@pytest.mark.parametrize("bore", [0, 30])
def test_critical_speed_of_a_bare_bar(bore):
    expected = 30 * math.pi / 800**2 * math.sqrt(E * inertia(35, bore) / line_mass(35, bore))
    assert check_shaft(shaft(segments=[(800, 35, bore)])).critical_speed_rpm == approx(expected, 1e-4)


@pytest.mark.parametrize("mass_kg", [0.5, 18, 2000])
def test_critical_speed_with_a_central_mass_solves_the_frequency_equation(mass_kg):
    # With u = β L/2, the symmetric modes have u (tan u − tanh u) = 2 × the bar's mass/the mounted one.
    omega = check_shaft(shaft({"at": 400, "mass": mass_kg})).critical_speed_rpm * math.pi / 30
    u = 400 * (omega**2 * line_mass(35) / (E * inertia(35))) ** 0.25
    assert u < math.pi / 2
    assert u * (math.tan(u) - math.tanh(u)) == approx(2 * 800_000 * line_mass(35) / mass_kg, 1e-3)


def test_a_heavy_overhung_mass_is_a_mass_on_a_spring():
    stiffness = 3 * E * inertia(35) / (200**2 * 800)
    found = check_shaft(shaft({"at": 800, "mass": 20_000}, supports=(0, 600)))
    assert found.critical_speed_rpm == approx(30 / math.pi * math.sqrt(stiffness / 20), 1e-3)


def test_a_mass_is_no_load():
    assert check_shaft(shaft({"at": 400, "mass": 50})).max_moment_nm == 0


def test_a_sliver_of_a_segment_changes_nothing():
    load = {"at": 400.001, "y": 1000, "mass": 9}
    whole, cut = (
        check_shaft(shaft(load, segments=each)) for each in ([(800, 35)], [(400, 35), (0.01, 35), (399.99, 35)])
    )
    assert (cut.critical_speed_rpm, cut.max_deflection_mm) == approx(
        (whole.critical_speed_rpm, whole.max_deflection_mm)
    )


def test_steps_thrust_and_an_overhang_together():
    # From statics and a separate finite element model.
    found = check_shaft(overhung())
    assert (found.max_moment_nm, found.max_deflection_mm) == approx((164.83, 0.038361), 1e-4)
    assert found.critical_speed_rpm == approx(24490, 1e-4)
    assert [each.slope_rad for each in found.supports] == approx([0.00021844, 0.00029027], 1e-4)


@st.composite
def random_shafts(draw):
    sizes = st.tuples(st.integers(2, 30).map(lambda n: 10 * n), st.integers(20, 70), st.sampled_from([0, 12]))
    segments = draw(st.lists(sizes, min_size=1, max_size=5))
    places = st.integers(0, sum(length for length, *_ in segments) // 10).map(lambda n: 10 * n)
    forces, offsets = st.integers(-9000, 9000), st.integers(-150, 150)
    load = {"at": places, "y": forces, "z": forces, "axial": forces, "offset_y": offsets, "offset_z": offsets}
    loads = draw(st.lists(st.fixed_dictionaries(load | {"mass": st.integers(0, 60)}), min_size=1, max_size=5))
    return segments, draw(st.lists(places, min_size=2, max_size=2, unique=True)), loads


@given(random_shafts())
def test_forces_and_moments_balance(drawn):
    segments, supports, loads = drawn
    found = check_shaft(shaft(*loads, segments=segments, supports=supports))
    acting = [((each["at"], 0, 0), (0, each["y"], each["z"])) for each in loads]
    acting += [((each["at"], each["offset_y"], each["offset_z"]), (each["axial"], 0, 0)) for each in loads]
    acting += [((each.at_mm, 0, 0), (on.x_n, on.y_n, on.z_n)) for each in found.supports for on in each.reactions]
    points, forces = np.array(acting, dtype=float).transpose(1, 0, 2)
    assert forces.sum(axis=0) == approx([0, 0, 0], abs=1e-5)
    assert np.cross(points, forces).sum(axis=0) == approx([0, 0, 0], abs=1e-2)
    for station in found.stations:
        levers = np.cross(points - (station.at_mm, 0, 0), forces)
        sides = [levers[points[:, 0] < station.at_mm + nudge].sum(axis=0) for nudge in (-0.1, 0.1)]
        assert station.moment_nm == approx(max(map(np.linalg.norm, sides)) / 1000, abs=1e-5)


@given(random_shafts())
def test_any_shaft_agrees_with_finite_elements(drawn):
    segments, supports, loads = drawn
    found = check_shaft(shaft(*loads, segments=segments, supports=supports))
    deflections, slopes, critical_rpm = finite_elements(segments, supports, loads)
    assert found.critical_speed_rpm == approx(critical_rpm, 2e-3)
    for station in found.stations:
        assert station.deflection_mm == approx(deflections[station.at_mm], rel=1e-4, abs=1e-7)
        assert station.slope_rad == approx(slopes[station.at_mm], rel=1e-4, abs=1e-9)
    assert found.max_deflection_mm >= max(deflections.values()) * 0.999 - 1e-7


def finite_elements(segments, supports, loads):
    """Cubic beam elements with consistent mass."""
    edges = [0, *accumulate(length for length, *_ in segments)]
    places = sorted({*edges, *supports, *(load["at"] for load in loads)})
    x = sorted({float(at) for start, end in pairwise(places) for at in np.linspace(start, end, 6)})
    stiffness, mass, forces = np.zeros((2 * len(x),) * 2), np.zeros((2 * len(x),) * 2), np.zeros((2 * len(x), 2))
    for node, (start, end) in enumerate(pairwise(x)):
        _, diameter, bore = segments[np.searchsorted(edges, (start + end) / 2) - 1]
        h, own = end - start, slice(2 * node, 2 * node + 4)
        sizes = np.outer([1, h, 1, h], [1, h, 1, h])
        k = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        m = [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]
        stiffness[own, own] += E * inertia(diameter, bore) / h**3 * sizes * k
        mass[own, own] += line_mass(diameter, bore) * h / 420 * sizes * m
    for load in loads:
        row = 2 * x.index(load["at"])
        forces[row] += load["y"], load["z"]
        forces[row + 1] -= load["axial"] * load["offset_y"], load["axial"] * load["offset_z"]
        mass[row, row] += load["mass"] / 1000
    free = np.setdiff1d(range(2 * len(x)), [2 * x.index(at) for at in supports])
    stiffness, mass, moved = stiffness[np.ix_(free, free)], mass[np.ix_(free, free)], np.zeros_like(forces)
    moved[free] = np.linalg.solve(stiffness, forces[free])
    omega = np.linalg.eigvals(np.linalg.solve(stiffness, mass)).real.max() ** -0.5
    sizes = np.hypot(*moved.T)
    return dict(zip(x, sizes[::2], strict=True)), dict(zip(x, sizes[1::2], strict=True)), omega * 30 / math.pi
