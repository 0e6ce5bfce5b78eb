"""Housed bearings. Expected figures are printed ones where named, and else worked out here from the catalog's row."""

import random

import pandas as pd
import pytest

from selector import import_catalog, select_bearing, select_housed_bearing, select_many


def rated(part, radial="1 kN", speed=800, **options):
    found = select_housed_bearing(part=part, radial=radial, speed=speed, **options)
    return (found.parts or found.rejected)[0]


def test_fyhs_own_example_of_grease_life():
    # FYH No. 3300: UC204 with 1 kN at 800 rpm and 40 °C has L = 34,800 h.
    assert rated("UCP204", temperature="40 C").regrease_h == pytest.approx(34_800 / 4, rel=0.002)


@pytest.mark.parametrize("changes", [{"radial": "3 kN"}, {"temperature": "105 C"}, {"speed": 9000}])
def test_there_is_no_interval_outside_the_formula(changes):
    assert rated("UCP204", **changes).regrease_h is None


def test_a_pillow_block_for_a_conveyor():
    found = select_housed_bearing(radial="4 kN", axial="0.5 kN", speed=90, life=50_000, bore="40 mm")
    assert (found.best.designation, found.best.bolt_spacing_mm, found.best.shaft_seat_mm) == (
        "UCP208",
        137,
        (39.975, 40),
    )
    assert found.best.life_h == pytest.approx(1e6 / (60 * 90) * (29.1 / 4) ** 3)
    assert "h7 shaft" in " ".join(found.notes)


def test_an_inch_shaft_gets_an_inch_bore():
    assert (
        select_housed_bearing(radial="2.5 kN", speed=1100, life=40_000, bore="1-15/16 in").best.designation
        == "UCP210-31"
    )


@pytest.mark.parametrize(("tolerance", "share"), [("h6", 1), ("h7", 0.8), ("h8", 0.5), ("h9", 0.2)])
def test_a_loose_shaft_lowers_an_inserts_speed_alone(tolerance, share):
    assert rated("UCP208", shaft_tolerance=tolerance).check("speed").limit == pytest.approx(3300 * share)
    assert rated("SNL 511-609 + 22211 EK", shaft_tolerance=tolerance).check("speed").limit == 6300


def test_the_advice_names_the_shaft_that_would_do():
    notes = select_housed_bearing(part="UCP208", radial="1 kN", speed=1450, shaft_tolerance="h9").notes
    assert notes[0].startswith("With --shaft-tolerance h6: UCP208")


@pytest.mark.parametrize(
    ("part", "options", "check", "status", "limit"),
    [
        ("UCP208", {"axial": "5 kN"}, "axial", "fail", 0.25 * 17_800),
        ("UCP208", {"radial": "9 kN"}, "housing", "warn", 0.3 * 29_100),
        ("UCP208", {"temperature": "101 C"}, "temperature", "fail", 100),
        ("UCP208", {"misalignment": 2.9}, "misalignment", "pass", 0.05236),
        ("SNL 511-609 + 22211 EK", {"misalignment": 2.9}, "misalignment", "fail", 0.026),
        ("SNL 511-609 + 22211 EK", {"axial": "4.2 kN"}, "sleeve", "fail", 3 * 25 * 55),
        ("SNL 511-609 + 22211 EK", {"radial": "20 kN"}, "housing", "warn", 115_000 / 6),
        ("SNL 511-609 + 22211 EK", {"axial": "16 kN"}, "housing", "fail", 90_000 / 6),
    ],
)
def test_the_limits(part, options, check, status, limit):
    found = rated(part, **options).check(check)
    assert (found.status, found.limit) == (status, pytest.approx(limit, rel=1e-4))


def test_a_split_housing_is_rated_as_its_bearing():
    steps = [
        {"share": 1, "radial": "9 kN", "axial": "1 kN", "speed": 300},
        {"share": 3, "radial": "4 kN", "speed": 1500},
    ]
    duty = {"cycle": steps, "viscosity": "30 cSt", "reliability": 95}
    found = select_housed_bearing(part="SNL 511-609 + 22211 EK", **duty)
    assert (found.best.bore_mm, found.best.life_h) == (
        50,
        pytest.approx(select_bearing(part="22211 E", **duty).best.life_h),
    )
    assert "d = 55 mm" in found.explain()


@pytest.mark.parametrize(("options", "rings"), [({}, 0), ({"locating": True}, 2), ({"axial": "100 N"}, 2)])
def test_the_order_of_a_split_housing(options, rings):
    order = select_housed_bearing(part="SNL 511-609 + 22211 EK", radial="3 kN", speed=900, **options).order
    names = [
        "1 × SKF SNL 511-609",
        "1 × SKF 22211 EK",
        "1 × SKF H 311",
        "1 × SKF SNL 511-609 seals",
        "2 × SKF FRB 9.5/100",
    ]
    assert [line.split(",")[0] for line in order] == names[: 5 if rings else 4]


def test_every_answer_fits_its_shaft_and_carries_its_duty():
    dice = random.Random(12)
    duties = [
        (
            dice.choice([20, 25, 31.75, 40, 50, 60, 100]),
            dice.uniform(0.2, 25),
            dice.choice([0, dice.uniform(0, 3)]),
            dice.uniform(10, 3000),
        )
        for _ in range(300)
    ]
    rows = [
        {"bore": f"{bore} mm", "radial": f"{radial} kN", "axial": f"{axial} kN", "speed": speed}
        for bore, radial, axial, speed in duties
    ]
    answers = select_many("housed-bearing", pd.DataFrame(rows), life=10_000)
    found = [(duty, answer) for duty, answer in zip(duties, answers.itertuples(), strict=True) if answer.status == "ok"]
    assert len(found) > 80 and {answer.housing for _, answer in found} == {"pillow-block", "split"}
    for (bore_mm, radial_kn, axial_kn, speed_rpm), answer in found:
        exponent = 10 / 3 if answer.type == "spherical" else 3
        assert answer.bore_mm == bore_mm and speed_rpm <= answer.limiting_speed_rpm
        assert answer.equivalent_load_n >= 980 * radial_kn
        assert (
            1e6 / (60 * speed_rpm) * (1000 * answer.dynamic_rating_kn / answer.equivalent_load_n) ** exponent >= 10_000
        )
        assert answer.locating or not axial_kn


def test_a_vendors_sheet_imports_with_no_hints(db, tmp_path):
    path = tmp_path / "units.csv"
    path.write_text(
        "Unit No.;Shaft dia. (mm);Centre height H (mm);Bolt centres J (mm);Bearing No.;Cr (kN);C0r (kN)\n"
        "UCP 206;30;42,9;121;UC206;19,5;11,3\nUCFL 208;40;;144;UC208;29,1;17,8\n"
    )
    import_catalog(path, name="mine")
    part = rated("UCFL208", catalog="mine")
    assert (part.housing, part.bolt_spacing_mm, part.check("speed").status) == ("oval-flange", 144, "unchecked")
