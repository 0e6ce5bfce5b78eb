"""Fits, shoulders, grease and the makers' speeds. Printed figures are SKF's, Rolling bearings, 2018, unless named."""

import itertools
import math

import pandas as pd
import pytest

from selector import select_bearing, select_bearing_pair, select_many
from selector._base.tables import table


def rated(part, radial_kn, speed=500, **options):
    found = select_bearing(part=part, radial=f"{radial_kn} kN", speed=speed, **options)
    return (found.parts or found.rejected)[0]


def test_the_drawing_figures_of_a_6208():
    found = select_bearing(part="6208", radial="2.5 kN", speed=900)
    part = found.best
    # Pages 148, 151 and 277, and ISO 286: k5 is +2/+13 µm at 40 mm, and H7 0/+30 µm at 80 mm.
    assert (part.shaft_fit, part.shaft_seat_mm, part.housing_fit, part.housing_seat_mm) == (
        "k5",
        (40.002, 40.013),
        "H7",
        (80, 80.03),
    )
    assert (part.shaft_shoulder_min_mm, part.housing_shoulder_max_mm, part.fillet_max_mm) == (47, 73, 1)
    assert "k5 (40.002 mm to 40.013 mm)" in " ".join(found.notes) and "Mounting" in found.explain()


def test_every_row_of_the_table_of_shaft_fits_is_followed():
    kinds = {"radial ball": "deep-groove", "radial roller": "spherical"}
    listed = [
        row
        for row in table("mounting", "shaft_fits")
        if row["inner_ring_load"].startswith("rotating") and row["bearing_kind"] in kinds
    ]
    checked = set()
    for kind, bearing_type in kinds.items():
        by_bore = {part.bore_mm: part for part in select_bearing(c10="1 N", type=bearing_type, limit=2000).parts}
        cases = list(itertools.product(by_bore.values(), (0.03, 0.08, 0.2)))
        duties = [
            {"bore": f"{part.bore_mm} mm", "radial": f"{share * part.dynamic_rating_kn} kN"} for part, share in cases
        ]
        answers = select_many("bearing", pd.DataFrame(duties), speed=5, life=1, type=bearing_type).dropna(
            subset="designation"
        )
        for answer in answers.itertuples():
            ratio = answer.equivalent_load_n / (1000 * answer.dynamic_rating_kn)
            sized = [
                row
                for row in listed
                if row["bearing_kind"] == kind
                and (row["over_mm"] or 0) < answer.bore_mm <= (row["up_to_mm"] or math.inf)
            ]
            [row] = [
                row for row in sized if (row["p_over_c_over"] or 0) < ratio <= (row["p_over_c_up_to"] or math.inf)
            ] or [row for row in sized if row["p_over_c_up_to"] == 0.1]
            assert answer.shaft_fit == row["tolerance_class"], answer
            checked.add(listed.index(row))
    assert len(checked) >= len(listed) - 2


def test_a_gap_in_the_table_is_named():
    notes = select_bearing(part="6208", radial="6 kN", speed=100).notes
    assert any("no shaft fit for P/C = 0.18" in note for note in notes)


@pytest.mark.parametrize(("radial_kn", "housing"), [(1, "M7"), (2, "N7")])
def test_a_turning_outer_ring(radial_kn, housing):
    part = rated("6208", radial_kn, rotating="outer")
    assert (part.shaft_fit, part.housing_fit) == ("h6", housing)


@pytest.mark.parametrize(
    ("part", "has_fit"),
    [
        ("LM11949/LM11910", False),
        ("365/362", False),
        ("NA 4908", False),
        ("JLM104948/JLM104910", True),
        ("320/28 X", True),
    ],
)
def test_inch_tapered_and_needle_bearings_have_no_fit(part, has_fit):
    assert (rated(part, 3).shaft_fit is not None) == has_fit


def test_a_cycle_is_fitted_for_its_heaviest_step():
    steps = [{"share": 0.99, "radial": "0.5 kN", "speed": 900}, {"share": 0.01, "radial": "2.5 kN", "speed": 900}]
    assert select_bearing(part="6208", cycle=steps).best.shaft_fit == "k5"


def test_each_bearing_of_a_pair_has_its_own_fit():
    pair = select_bearing_pair(part="30208", radial_a="5 kN", radial_b="1 kN", speed=900).best
    assert (pair.a.shaft_fit, pair.b.shaft_fit) == ("m5", "k6")


@pytest.mark.parametrize(
    ("part", "speed", "radial_kn", "limit_n"),
    [
        ("NJ 212 ECP", 50, 40, 4.5 * 110**1.5),  # the flange of series 2
        ("NJ 312 ECP", 50, 40, 2.3 * 130**1.7),  # of series 3
        ("NJ 212 ECP", 4500, 8, 1e7 * 102 / (4500 * 170) - 800),  # heat, with C0 = 102 kN
        ("NJ 2324 ECML", 1000, 60, 7.5e7 * 1040 ** (2 / 3) / (1000 * 380) - 6000),  # a surface over 50,000 mm²
    ],
)
def test_the_thrust_of_flanged_bearings_by_page_510(part, speed, radial_kn, limit_n):
    assert rated(part, radial_kn, speed, axial="100 N").check("axial").limit == pytest.approx(limit_n)


@pytest.mark.parametrize(
    ("part", "speed", "status"),
    [("6208", 8000, "pass"), ("6208", 9500, "warn"), ("6208", 10_500, "fail"), ("6208LLU", 5700, "fail")],
)
def test_speeds_for_grease_and_oil(part, speed, status):
    # NTN lists 8,700 and 10,000 rpm, and 5,600 rpm with contact seals.
    assert rated(part, 1, speed, catalog="ntn").check("speed").status == status


def grease_life_h(ratio, temperature_c):
    """NSK's formula."""
    return 10 ** (6.54 - 2.6 * ratio - (0.025 - 0.012 * ratio) * temperature_c)


def test_a_sealed_bearing_ends_with_its_grease():
    part = rated("6005-2RSL", 0.3, 2950, life=100_000)
    assert part.grease_life_h == pytest.approx(grease_life_h(0.25, 70))
    assert part.fits and part.check("grease").status == "unchecked"
    assert rated("6005-2RSL", 0.3, 2950, life=10_000).check("grease") is None
    assert rated("6005-2RSL", 0.3, 8000, temperature="194 F").grease_life_h == pytest.approx(grease_life_h(0.5, 90))
    steps = [{"share": 1, "radial": "300 N", "speed": speed} for speed in (2950, 8000, 0)]
    cycled = select_bearing(part="6005-2RSL", cycle=steps).best
    assert cycled.grease_life_h == pytest.approx(3 / (1 / grease_life_h(0.25, 70) + 1 / grease_life_h(0.5, 70)))


@pytest.mark.parametrize(
    ("part", "radial_kn", "temperature"),
    [("6005-2Z", 2, "70C"), ("6005-2Z", 0.3, "115C"), ("BS2-2208-2RS/VT143", 3, "70C")],
)
def test_there_is_no_grease_life_outside_the_formula(part, radial_kn, temperature):
    found = rated(part, radial_kn, temperature=temperature)
    assert found.grease_life_h is None and found.check("grease").status == "unchecked"


def test_json_has_the_limits_of_the_fits():
    # ISO 286: k5 at 40 mm is +2 to +13 µm, and H7 at 80 mm is 0 to +30 µm.
    keys = [f"{seat}_seat_{end}_mm" for seat in ("shaft", "housing") for end in ("min", "max")]
    assert [rated("6208", 2.5).to_dict()[key] for key in keys] == [40.002, 40.013, 80, 80.03]
    assert [rated("NA 4905", 2.5).to_dict()[key] for key in keys] == [None] * 4


def test_heat_is_never_passed_in_silence():
    statuses = [rated(part, 1, temperature="110 C").check("temperature").status for part in ("6208", "6208-2RSH")]
    assert statuses == ["pass", "warn"] and rated("6208", 1, temperature="200 C").check("temperature").status == "warn"


def test_thin_oil_does_not_change_the_rank():
    best = select_bearing(radial="3.34 kN", speed=50, life=6000, viscosity="12 cSt", type="deep-groove").best
    assert (best.designation, best.check("lubrication").status) == ("6206 ETN9", "warn")


def test_everyday_series_come_first_when_asked_for():
    duty = {"radial": "300 N", "speed": 900, "life": 10_000, "bore": "40 mm"}
    assert (select_bearing(**duty).best.outside_mm, select_bearing(**duty, rank="common").best.designation) == (
        52,
        "6008",
    )
    loads = {"radial_a": "9 kN", "radial_b": "9 kN", "speed": 700, "life": 10_000, "bore": "45 mm"}
    assert select_bearing_pair(**loads, rank="common").best.a.designation[:3] in ("302", "303", "320", "322")
