"""What must hold for any duty. The public formulas are the second calculation that the query is held to."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import InputError, bearings, select_bearing, select_bearing_pair
from selector._base.tables import table

LBF_N = 4.4482216152605
loads_n = st.integers(200, 30_000)
thrusts_n = st.just(0) | st.integers(1, 8000)
speeds_rpm = st.integers(5, 9000)
bores_mm = st.sampled_from([12, 25, 40, 60, 100])


def rated(**options):
    found = select_bearing(**options)
    return (found.parts or found.rejected)[0]


@given(loads_n, thrusts_n, speeds_rpm, st.sampled_from(["iso", "shigley"]), st.floats(90, 99.95), st.floats(1, 400))
def test_the_query_and_the_formulas_agree(radial_n, axial_n, speed_rpm, method, reliability, viscosity_cst):
    options = {"method": method, "reliability": reliability, "viscosity": f"{viscosity_cst} cSt", "life": 9000}
    part = rated(part="6309", radial=f"{radial_n} N", axial=f"{axial_n} N", speed=speed_rpm, **options)
    thrust = {"axial_n": axial_n, "static_rating_kn": 31.5, "f0": 13 if method == "iso" else None}
    e, y = bearings.deep_groove_e(**thrust), bearings.deep_groove_y(**thrust)
    load_n = bearings.equivalent_load_n(radial_n=radial_n, axial_n=axial_n, e=e, x2=0.56, y2=y)
    kappa = bearings.viscosity_ratio(viscosity_cst=viscosity_cst, speed_rpm=speed_rpm, bore_mm=45, outside_mm=100)
    a_iso = bearings.a_iso(kappa=kappa, fatigue_limit_kn=1.34, equivalent_load_n=load_n)
    a1 = bearings.a1(reliability_percent=reliability, method=method)
    l10_h = bearings.l10_h(dynamic_rating_kn=55.3, equivalent_load_n=load_n, speed_rpm=speed_rpm)
    needed_kn = bearings.required_rating_kn(
        equivalent_load_n=load_n, speed_rpm=speed_rpm, life_h=9000, a1=a1, a_iso=a_iso
    )
    assert (part.life_h, part.required_rating_kn) == pytest.approx((a1 * a_iso * l10_h, needed_kn), rel=1e-9)


@given(loads_n, thrusts_n, speeds_rpm, bores_mm)
def test_a_listed_part_passes_alone_with_the_same_figures(radial_n, axial_n, speed_rpm, bore_mm):
    duty = {"radial": f"{radial_n} N", "axial": f"{axial_n} N", "speed": speed_rpm, "life": 5000}
    found = select_bearing(**duty, bore=f"{bore_mm} mm", limit=2)
    for part in [*found.parts, *found.rejected[:1]]:
        assert rated(**duty, part=part.designation) == part


@given(loads_n, thrusts_n, speeds_rpm, bores_mm)
def test_si_and_us_units_give_the_same_parts(radial_n, axial_n, speed_rpm, bore_mm):
    si = select_bearing(radial=f"{radial_n} N", axial=f"{axial_n} N", speed=speed_rpm, life=5000, bore=f"{bore_mm} mm")
    forces = {"radial": f"{radial_n / LBF_N} lbf", "axial": f"{axial_n / LBF_N} lbf"}
    us = select_bearing(**forces, speed=speed_rpm, life=5000, bore=f"{bore_mm / 25.4} in")
    assert [part.designation for part in us.parts] == [part.designation for part in si.parts]


@given(loads_n, thrusts_n, speeds_rpm, st.sampled_from(["6208", "22208 E", "3208 A", "NUP 208 ECP", "30208"]))
def test_a_cycle_of_like_steps_is_the_steady_duty(radial_n, axial_n, speed_rpm, name):
    step = {"radial": f"{radial_n} N", "axial": f"{axial_n} N", "speed": speed_rpm}
    steady, cycled = rated(part=name, **step), rated(part=name, cycle=[step | {"share": 1}, step | {"share": 3}])
    assert cycled.life_h == pytest.approx(steady.life_h)
    assert [check.status for check in cycled.checks] == [check.status for check in steady.checks]


@given(loads_n, loads_n, st.integers(-8000, 8000))
def test_a_pair_is_in_axial_balance(radial_a_n, radial_b_n, thrust_n):
    loads = {"radial_a": f"{radial_a_n} N", "radial_b": f"{radial_b_n} N", "axial": f"{thrust_n} N"}
    found = select_bearing_pair(**loads, speed=500, part_a="30205", part_b="30305")
    [pair] = found.parts or found.rejected
    wanted = bearings.pair_axial_loads_n(
        radial_a_n=radial_a_n, radial_b_n=radial_b_n, y2_a=1.6, y2_b=2, thrust_n=thrust_n
    )
    assert (pair.a.axial_n, pair.b.axial_n) == pytest.approx(wanted)
    assert pair.b.axial_n - pair.a.axial_n == pytest.approx(thrust_n, abs=1e-6)


def test_interpolation_returns_each_cell_and_holds_the_ends():
    rows = table("bearings", "bearing_factors_by_f0")
    ratios = np.array([0, *(row["f0_fa_over_c0"] for row in rows), 99])
    wanted = [rows[0]["y"], *(row["y"] for row in rows), rows[-1]["y"]]
    assert bearings.deep_groove_y(axial_n=1000 * ratios, static_rating_kn=1, f0=1) == pytest.approx(wanted, rel=1e-12)


@pytest.mark.parametrize("bad", [0, -1, float("nan"), float("inf"), "3 kN", np.array([1.0, -1.0])])
def test_a_formula_names_the_argument_it_refuses(bad):
    with pytest.raises(InputError, match="equivalent_load_n"):
        bearings.l10_h(dynamic_rating_kn=30, equivalent_load_n=bad, speed_rpm=100)
