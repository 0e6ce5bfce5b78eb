"""Figures from Shigley's examples are recalled by a model, and were not checked against the book."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from selector import InputError
from selector.calc import shaft_section

CRITERIA = ["goodman", "gerber", "soderberg", "asme-elliptic", "asme-code"]
# Shigley, example 7-1.
BOOK = {"moment": "1260 lbf*in", "torque": "1100 lbf*in", "diameter": "1.1 in", "reliability": 99}
BOOK |= {"tensile_strength": "105 kpsi", "yield_strength": "82 kpsi", "kt": 1.68, "q": 0.85, "kts": 1.42, "qs": 0.88}
DUTY = {"moment": "400 Nm", "torque": "250 Nm", "material": "1045 CD"}


@pytest.mark.parametrize(("criterion", "safety"), list(zip(CRITERIA, [1.63, 1.87, 1.56, 1.88], strict=False)))
def test_the_books_shoulder(criterion, safety):
    section = shaft_section(**BOOK, criterion=criterion)
    assert (section.kf, section.kfs, section.endurance_limit_mpa / 6.89476) == approx((1.58, 1.37, 29.3), 5e-3)
    assert (section.fatigue_safety, section.yield_safety) == approx((safety, 4.5), 0.01)


def test_least_diameters():
    # Both calculated separately, from the closed forms.
    loads = {"moment": "5192 lbf*in", "torque": "1824.45 lbf*in", "kf": 1.8, "kfs": 1.5, "safety": 2}
    found = shaft_section(**loads, tensile_strength="100 kpsi", endurance_limit="35857 psi")
    assert (found.diameter_mm, found.check("yield").status) == (approx(45.618, 1e-4), "unchecked")
    code = {"criterion": "asme-code", "moment": "27000 lbf*in", "torque": "16200 lbf*in", "allowed_stress": "6000 psi"}
    assert shaft_section(**code).diameter_mm == approx(84.658, 1e-4)
    assert shaft_section(**code, bore_ratio=0.5).diameter_mm == approx(84.658 / (15 / 16) ** (1 / 3), 1e-4)


def test_a_bore_of_half_the_diameter_costs_a_sixteenth():
    solid, hollow = shaft_section(**BOOK), shaft_section(**BOOK, bore="0.55 in")
    assert hollow.fatigue_safety == approx(solid.fatigue_safety * 15 / 16)


@given(criterion=st.sampled_from(CRITERIA), moment=st.integers(0, 5000), bore=st.integers(0, 60))
def test_the_diameter_found_is_the_least_that_passes(criterion, moment, bore):
    duty = DUTY | {"moment": f"{moment} Nm", "bore": f"{bore} mm", "criterion": criterion, "safety": 2}
    least_mm = shaft_section(**duty).diameter_mm
    assert shaft_section(**duty, diameter=f"{least_mm} mm").fits
    assert not shaft_section(**duty, diameter=f"{least_mm - 0.001} mm").fits


def test_the_size_factor_ends_at_254_mm():
    assert shaft_section(**DUTY, diameter="254 mm").check("size") is None
    assert shaft_section(**DUTY, diameter="255 mm").check("size").status == "warn"


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"diameter": "40 mm", "bore": "40 mm"}, "--bore"),
        ({"material": "brass"}, "--material"),
        ({"material": None}, "--tensile-strength"),
        ({"material": None, "tensile_strength": "600 MPa", "criterion": "soderberg"}, "--yield-strength"),
        ({"cm": 2}, "--cm"),
        ({"criterion": "asme-code", "kf": 2}, "--kf"),
        ({"q": 0.8}, "--q"),
        ({"endurance_limit": "200 MPa", "surface": "ground"}, "--endurance-limit"),
        ({"moment": 0, "torque": 0}, "--moment"),
    ],
)
def test_bad_input_names_its_option(change, named):
    with pytest.raises(InputError, match=f"^{named}"):
        shaft_section(**DUTY | change)


def test_an_alloy_steel_is_rated_and_sized_by_its_bar():
    # EN 10083-3: 42CrMo4 has Sy = 750 and Sut = 1000 MPa up to 40 mm, and 650 and 900 MPa up to 100 mm.
    thin, thick = (
        {"yield_strength": f"{sy} MPa", "tensile_strength": f"{sut} MPa"} for sy, sut in ((750, 1000), (650, 900))
    )
    for moment, strengths in (("400 Nm", thin), ("4000 Nm", thick)):
        found = shaft_section(moment=moment, material="42CrMo4")
        assert found.diameter_mm == shaft_section(moment=moment, **strengths).diameter_mm
    turned = {"moment": "400 Nm", "diameter": "30 mm"}
    assert (
        shaft_section(**turned, material="42CrMo4", stock_size="60 mm").yield_safety
        == shaft_section(**turned, **thick).yield_safety
    )
    assert not shaft_section(**turned, material="42CrMo4", stock_size="20 mm").fits
    with pytest.raises(InputError, match="up to 100 mm"):
        shaft_section(moment="90 kNm", material="4140")
