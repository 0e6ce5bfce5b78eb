"""Published examples, and duties worked from the formulas apart from this code."""

import pytest

from selector import select_bearing, select_bearing_pair

README_DUTY = {"radial": "3.2 kN", "axial": "1.8 kN", "speed": 650, "life": "10000 h", "bore": "40 mm"}


def first(found):
    return (found.parts or found.rejected)[0]


def statuses(part):
    return {check.name: check.status for check in part.checks}


def test_6309_reaches_the_published_life():
    # SKF, Rolling bearings, "Selecting bearing size", example 1a: 940 h, printed to the nearest 10.
    assert select_bearing(part="6309", radial="10 kN", speed=3000).best.l10_h == pytest.approx(940, abs=5)


# Calculated independently, from ISO 281, ISO 76 and the catalog's figures.
@pytest.mark.parametrize(
    ("line", "designation", "figures"),
    [
        (
            "--radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm",
            "6208 ETN9",
            {"e": 0.28543, "y": 1.5229, "equivalent_load_n": 4533.1, "life_h": 12630, "required_rating_kn": 33.12},
        ),
        (
            "--radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm --rank life",
            "3308 DMA",
            {"life_h": 126620},
        ),
        (
            "--radial 196N --speed 1500 --life 60000h --reliability 0.98995 --method shigley --catalog textbook",
            "02-12",
            {"required_rating_kn": 5.6938},
        ),
        (
            "--radial 5kN --axial 1kN --speed 900 --life 12000 --reliability 97.5 --application-factor 1.4 --bore 50mm",
            "NUP 210 ECP",
            {"equivalent_load_n": 7000, "life_h": 19716, "l10_h": 46943},
        ),
        ("--c10 30kN --bore 35mm --type deep-groove", "6207 ETN9", {"dynamic_rating_kn": 31.2}),
        (
            "--part 6213 --radial 1718.5N --axial 1234N --speed 6522 --method shigley",
            "6213",
            {"e": 0.22353, "y": 1.9653},
        ),
        ("--part 6213 --radial 1718.5N --axial 1234N --speed 6522", "6213", {"e": 0.23303, "y": 1.8988}),
        ("--part 6309 --radial 10kN --speed 3000 --viscosity 20cSt --contamination 0.8", "6309", {"a_iso": 4.8208}),
        (
            "--part 22212e --radial 25kN --axial 3kN --speed 300 --viscosity 22cSt --contamination 0.4",
            "22212 E",
            {"equivalent_load_n": 33400, "a_iso": 0.26449, "life_h": 2666.7},
        ),
        ("--axial 50kN --speed 300 --life 5000h", "51414 M", {"life_h": 5694.6}),
        ("--part 6206 --radial 0 --axial 2kN --speed 1000", "6206", {"equivalent_load_n": 2520.3}),
        ("--radial 50kN --speed 2 --life 5000h --bore 50mm", "22210 E", {"static_safety": 2.16}),
        ("--radial 25kN --speed 60 --life 100000h --bore 90mm --locating", "NUP 218 ECP", {"equivalent_load_n": 25000}),
        ("--radial 2kN --axial 3kN --speed 2950 --life 20000h --bore 45mm", "3309 DNRCBM", {"life_h": 21969}),
    ],
)
def test_the_best_part_and_its_figures(cli, line, designation, figures):
    best = cli(f"bearing {line} --format json").json["parts"][0]
    assert best["designation"] == designation
    assert {key: best[key] for key in figures} == pytest.approx(figures, rel=2e-4)


@pytest.mark.parametrize(
    ("part", "radial", "axial", "speed", "check", "status"),
    [
        ("6213-2Z", "1.7 kN", 0, 6522, "speed", "fail"),
        ("NJ 313 ECP", "15 kN", 0, 5500, "speed", "warn"),  # between 5300 and 6000 rpm
        ("6006", "1 kN", "3 kN", 100, "axial", "fail"),  # over 0.25 C0
        ("NU 208 ECP", "5 kN", "0.5 kN", 1000, "axial", "fail"),
        ("NJ 212 ECP", "8 kN", "3 kN", 4500, "axial", "fail"),  # the flange would overheat
        ("NJ 212 ECP", "8 kN", "0.5 kN", 500, "axial", "warn"),
        ("22208 E", "3 kN", "2 kN", 500, "axial", "warn"),
        ("51108", "1 N", "5 kN", 500, "radial", "fail"),
        ("NU 312 ECP", "300 N", 0, 1500, "minimum_load", "warn"),
        ("6208", "17 kN", 0, 10, "heavy_load", "warn"),
        ("6208", "19.1 kN", 0, 10, "static", "fail"),
        ("02-40", "1 kN", 0, 1000, "speed", "unchecked"),
    ],
)
def test_each_check_can_stop_or_flag_a_part(part, radial, axial, speed, check, status):
    found = select_bearing(part=part, radial=radial, axial=axial, speed=speed)
    assert statuses(first(found))[check] == status
    assert (found.best is None) == (status == "fail")


def test_a_cycle_adds_the_damage_of_its_steps():
    # Calculated independently by Palmgren and Miner's rule.
    rows = [("5 %", "6.5 kN", "2.4 kN", 400), ("15 %", "4.2 kN", "1.5 kN", 900), ("60 %", "2.1 kN", "0.4 kN", 1800)]
    cycle = [dict(zip(("share", "radial", "axial", "speed"), row, strict=True)) for row in rows]
    cycle.append({"share": "20 %", "radial": "1.2 kN", "speed": 0})
    best = select_bearing(cycle=cycle, life=15000, bore="35 mm", type="deep-groove").best
    assert best.designation == "6207 ETN9"
    assert (best.life_h, best.static_safety) == pytest.approx((16777, 2.7077), rel=1e-4)


@pytest.mark.parametrize(("thrust", "axial_a_n", "axial_b_n"), [("0.5 kN", 3250, 3750), ("-0.5 kN", 4250, 3750)])
def test_a_pair_shares_its_induced_loads(thrust, axial_a_n, axial_b_n):
    # B induces 0.5 × 12000/1.6 = 3750 N, which A carries, less the thrust that goes to B.
    pair = select_bearing_pair(radial_a="2 kN", radial_b="12 kN", axial=thrust, speed=500, part="30208").best
    assert (pair.a.axial_n, pair.b.axial_n) == pytest.approx((axial_a_n, axial_b_n))
    assert pair.a.equivalent_load_n == pytest.approx(0.4 * 2000 + 1.6 * axial_a_n)


def test_the_nearest_miss_comes_first_with_what_would_fit():
    found = select_bearing(
        radial="2 kN", speed=1450, life=20000, bore="25 mm", max_outside="62 mm", sealing="seals", type="deep-groove"
    )
    assert found.best is None
    assert (found.rejected[0].designation, round(found.rejected[0].life_h)) == ("6305-2RZ", 18409)
    assert any(note.startswith("Without --type") or note.startswith("Without --sealing") for note in found.notes)


@pytest.mark.parametrize(("bore", "speed"), [("2000 mm", 1000), ("2 mm", 1000), ("40 mm", 40_000), ("40 mm", 400_000)])
def test_a_duty_outside_the_bundled_range_points_to_an_import_once(bore, speed):
    notes = select_bearing(radial="300 N", speed=speed, life=1000, bore=bore).notes
    assert " ".join(notes).count("selector import") == 1


def test_the_next_bore_that_is_advised_does_fit():
    duty = {"radial": "20 kN", "speed": 1500, "life": 20000}
    [advice] = [note for note in select_bearing(**duty, bore="25 mm").notes if "next larger bore" in note]
    bore_mm = float(advice.split(" is ")[1].split()[0])
    assert select_bearing(**duty, bore=f"{bore_mm} mm").best
    assert not select_bearing(**duty, min_bore="25 mm", max_bore=f"{bore_mm - 1} mm").best


def test_the_table_shows_each_size_once_and_fits_80_columns(cli):
    done = cli("bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm --limit 3")
    table = done.out.split("\n\n")[1]
    assert max(map(len, done.out.splitlines())) <= 80
    assert "6208-2Z" not in table and "6208-2Z" in done.out
    every_type = {part.type for part in select_bearing(**README_DUTY, limit=1000).parts}
    assert [name for name in every_type if name not in table] == []


def test_the_working_shows_the_rows_that_were_read(cli):
    text = cli("bearing --radial 3.2kN --axial 1.8kN --speed 650 --part 6208 --explain --sql").text
    # f0 Fa/C0 = 14 × 1800/19000 = 1.3263, between the table's rows 1.03 and 1.38.
    for words in (
        "14 × 1800/(1000 × 19) = 1.3263",
        "between the rows 1.03 → 1.55 and 1.38 → 1.45",
        "page 276",
        "SELECT",
    ):
        assert words in text


def test_the_working_of_a_cycle_has_the_numbers_of_each_step():
    cycle = "share,radial_a,radial_b,axial,speed; 1,2kN,12kN,500N,400; 3,4kN,1kN,0,1800; 1,9kN,0,0,0"
    text = " ".join(select_bearing_pair(cycle=cycle, part="30208", viscosity="20 cSt").explain().split())
    assert "SB = 0.5 Fr/Y2 = 0.5 × 12000/1.6 = 3750 N" in text
    assert "4500 × 1800^-0.5 × 60^-0.5 = 13.693 cSt" in text  # 4500/√(1800 × 60)
    assert "0.2 × 400 + 0.6 × 1800 + 0.2 × 0 = 1160 rpm" in text
