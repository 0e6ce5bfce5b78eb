"""Figures from Shigley's examples are recalled by a model, and were not checked against the book."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from selector import InputError
from selector._base.tables import table
from selector.calc import journal

SIZE = {"diameter": "50 mm", "radial_clearance": "0.025 mm", "speed": 600}


def at(sommerfeld, ratio):
    """(r/c)² = 10⁶, N = 10/s and P = 1 MPa, so S is the viscosity in cP over 100."""
    return journal(**SIZE, length=f"{50 * ratio} mm", load=f"{2500 * ratio} N", viscosity=f"{100 * sommerfeld} cP")


def test_the_books_bearing():
    # Shigley, examples 12-1 to 12-4, which read charts to about 3 %.
    size = {"diameter": "1.5 in", "length": "1.5 in", "radial_clearance": "0.0015 in"}
    found = journal(**size, load="500 lbf", viscosity="4 ureyn", speed="30 rev/s")
    assert found.sommerfeld_number == approx(0.135)
    assert (found.min_film_mm / 25.4, found.attitude_angle_deg) == approx((0.00063, 53), 0.03)
    assert (found.friction_coefficient, found.friction_power_w / 745.7) == approx((0.0070, 0.075), 0.01)
    assert (found.oil_flow_mm3_s / 25.4**3, found.side_flow_mm3_s / 25.4**3) == approx((0.217, 0.142), 0.01)
    assert found.max_pressure_mpa / 0.00689476 == approx(529, 0.03)


def test_petroff_is_the_shear_of_a_centred_film():
    # τ = μ U/c over the whole surface, times U: 0.02 × 1.5708²/25e-6 × π × 0.05².
    assert at(0.2, 1).petroff_power_w == approx(15.503, 1e-4)


def test_the_oil_carries_off_the_friction_power():
    found = at(0.2, 1)
    watts_per_k = 862e-9 * 1758 * (found.oil_flow_mm3_s - found.side_flow_mm3_s / 2)
    assert found.temperature_rise_k == approx(found.friction_power_w / watts_per_k, 2e-3)


def test_each_row_of_the_table_comes_back():
    for row in table("elements", "raimondi_boyd"):
        if row["length_over_dia"] <= 1:
            found = at(row["sommerfeld_number"], row["length_over_dia"])
            assert found.eccentricity_ratio == approx(row["eccentricity_ratio"])
            assert found.friction_coefficient == approx(row["friction_variable_rf_over_c"] / 1000)


def test_the_four_point_formula():
    # At S = 0.121 the four tables give ε = 0.2049, 0.6, 0.7563 and 0.8607; weighted −2/27, 64/81, 8/27 and −1/81.
    assert at(0.121, 0.75).eccentricity_ratio == approx(0.6724, abs=2e-4)


@given(sommerfeld=st.floats(0.012, 0.22), ratio=st.floats(0.25, 4))
def test_thicker_oil_gives_a_thicker_film(sommerfeld, ratio):
    assert 0 < at(sommerfeld, ratio).min_film_mm < at(1.05 * sommerfeld, ratio).min_film_mm < 0.025


@pytest.mark.parametrize(
    ("sommerfeld", "ratio", "check"),
    [(1.34, 1, "sommerfeld"), (0.0047, 1, "sommerfeld"), (0.25, 0.75, "sommerfeld"), (0.2, 0.24, "length_ratio")],
)
def test_nothing_is_read_off_the_table(sommerfeld, ratio, check):
    found = at(sommerfeld, ratio)
    assert found.check(check).status == "fail"
    assert found.min_film_mm is found.friction_power_w is None
    assert found.sommerfeld_number == approx(sommerfeld)
    assert (found.petroff_power_w is None) == (sommerfeld < 0.24)


def test_finding_the_load_or_the_oil():
    # h0 = 0.4 c is the row S = 0.121.
    size = SIZE | {"length": "50 mm", "min_film": "0.01 mm"}
    assert journal(**size, load="2500 N").viscosity_mpa_s == approx(12.1)
    assert journal(**size, viscosity="12.1 cP").load_n == approx(2500)
    assert journal(**size, viscosity="12 cP", load="2500 N").check("film").status == "fail"
    assert not journal(**size | {"min_film": "0.024 mm"}, load="2500 N").fits


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"viscosity": "32 cSt"}, "--viscosity.*kinematic"),
        ({"radial_clearance": "25 mm"}, "--radial-clearance"),
        ({"min_film": "0.03 mm"}, "--min-film"),
        ({"load": None}, "--viscosity"),
    ],
)
def test_bad_input_names_its_option(change, named):
    with pytest.raises(InputError, match=f"^{named}"):
        journal(**SIZE | {"length": "50 mm", "load": "1 kN"} | change)
