"""Values marked "method" were calculated apart from this code, from the methods in docs/belts.md."""

import numpy as np
import pytest

from selector import InputError, belts, select_belt

FAN = {"power": "132 kW", "service_factor": 1.3, "speed": 1485, "pulley": "280 mm", "driven_pulley": "500 mm"}
BLOWER = {"power": "25 hp", "service_factor": 1.3, "speed": 1760, "pulley": "7 in", "driven_pulley": "11.2 in"}
MILL = {"power": "50 hp", "service_factor": 1.4, "speed": 1160, "pulley": "12.4 in", "driven_pulley": "21.1 in"}
SEARCH = {"power": "15 kW", "speed": 1450, "ratio": 2, "limit": 1000}


@pytest.mark.parametrize(
    ("duty", "wanted"),
    [  # method
        (FAN | {"part": "XPB3550"}, (7, 27.435, 1157.2, 670.2, 26.268)),
        (BLOWER | {"part": "B85", "catalog": "optibelt-classical"}, (3, 8.2027, 734.99, 304.07, 26.865)),
        (MILL | {"part": "5V1320"}, (3, 20.456, 1002.1, 544.51, 26.527)),
    ],
)
def test_ratings(duty, wanted):
    found = select_belt(**duty)
    keys = ("belts", "rated_power_kw", "centre_mm", "initial_tension_n", "span_frequency_hz")
    assert tuple(getattr(found.best, key) for key in keys) == pytest.approx(wanted, rel=1e-4)
    assert "None" not in found.explain()


def test_what_the_fitter_needs():
    # Optibelt's worked example: a span of 1378 mm, 45 mm of take-up and 20 mm for fitting.
    found = select_belt(**FAN, part="SPB4000")
    part = found.best
    assert (part.span_mm, part.take_up_mm, part.fitting_mm) == (pytest.approx(1378, abs=1), 45, 20)
    # A string pushed sideways at its middle: F = 4 T y/L.
    assert part.deflection_force_n == pytest.approx(4 * part.initial_tension_n * part.deflection_mm / part.span_mm)
    assert part.new_belt_tension_n == pytest.approx(1.3 * part.initial_tension_n)
    assert any("two planes" in note for note in found.notes)


def test_two_makers_share_a_section():
    assert select_belt(**BLOWER, part="B112").best.catalog == "classical-belt"
    assert select_belt(**BLOWER, part="B50").best.catalog == "optibelt-classical"
    both = select_belt(**BLOWER, section="B", all_catalogs=True).parts
    assert [(part.catalog, part.life_h is None) for part in both] == [
        ("optibelt-classical", True),
        ("classical-belt", False),
    ]


@pytest.mark.parametrize(
    ("options", "catalogs"),
    [
        ({}, {"classical-belt", "wedge-belt"}),
        ({"standard": "classical"}, {"classical-belt"}),
        ({"standard": "classical", "maker": "optibelt"}, {"optibelt-classical"}),
        ({"standard": "cogged"}, {"cogged-belt"}),
        ({"section": ["5VX", "BX", "SPA"]}, {"narrow-belt", "optibelt-classical", "wedge-belt"}),
        ({"standard": "wedge", "shaft": "1.5 in"}, {"wedge-belt"}),
    ],
)
def test_which_catalogs_are_searched(options, catalogs):
    assert {part.catalog for part in select_belt(**SEARCH, **options).parts} == catalogs


def test_optibelts_d_belts_need_given_pulleys():
    duty = {"part": "D394", "power": "90 kW", "speed": 730, "ratio": 2}
    with pytest.raises(InputError, match="--pulley"):
        select_belt(**duty)
    assert select_belt(**duty, pulley="500 mm", driven_pulley="1000 mm").best.table_power_kw > 30


def test_a_given_pulley_may_be_a_stock_sheave():
    duty = BLOWER | {"driven_pulley": "11 in", "shaft": "1 5/8 in"}
    found = select_belt(**duty, part="B85", catalog="optibelt-classical")
    assert found.order[1].startswith("1 × 3/B70 sheave, 7 in pitch diameter, 3 grooves, for QD bushing")
    assert found.best.check("bore").status == "pass"


def test_a_small_drive_takes_the_shortest_belt_that_can_be_rated():
    # SPZ587 is nearer to the usual centres, but the length factors begin at 630 mm.
    best = select_belt(power="0.25 kW", speed=1400, ratio=1).best
    assert (best.designation, best.pulley_mm) == ("SPZ630", 63)


def test_the_helpers_read_a_catalogs_own_tables():
    at = {"section": "XPB", "pulley_mm": 280, "speed_rpm": np.array([1485.0]), "ratio": 500 / 280}
    assert belts.htab_kw(**at) == pytest.approx(21.864, rel=1e-4)  # method, for the wrapped belt
    assert belts.htab_kw(**at, catalog="cogged-belt") == pytest.approx(27.657, rel=1e-4)  # method
    with pytest.raises(InputError, match="not in wedge-belt"):
        belts.htab_kw(**at, catalog="wedge-belt")
