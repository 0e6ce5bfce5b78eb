"""Figures from Shigley's examples are recalled by a model, and were not checked against the book."""

import csv
import math
import random
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from selector import InputError
from selector.calc import gear
from selector.calc._tooth_form import Pair, load_sharing, tooth

PSI = 0.00689476
SPUR = {"teeth": 17, "driven_teeth": 51, "diametral_pitch": 6, "face_width": "2 in", "speed": 1120, "quality": 5}
RATED = SPUR | {"hardness": 232, "geometry_factor": 0.292, "cycles": 1e8, "safety": 2}
# Shigley, examples 14-4 and 14-5.
BOOK = {"teeth": 17, "driven_teeth": 52, "diametral_pitch": 10, "face_width": "1.5 in", "speed": 1800, "power": "4 hp"}
BOOK |= {"quality": 6, "hardness": 240, "wheel_hardness": 200, "cycles": 1e8, "size_factor": 1.043}


def test_rated_powers_of_a_spur_pinion():
    # Calculated separately, in US units: 19.52 hp and 7.555 hp.
    pair = gear(**RATED)
    assert (pair.dynamic_factor, pair.load_distribution_factor) == approx((1.472, 1.216), abs=1e-3)
    assert (pair.bending_power_kw, pair.wear_power_kw) == approx((14.557, 5.6338), rel=1e-3)


def test_the_books_spur_pair():
    pair = gear(**BOOK, geometry_factor=0.30)
    assert (pair.dynamic_factor, pair.pitting_geometry_factor) == approx((1.377, 0.121), abs=1e-3)
    assert (pair.bending_stress_mpa / PSI, pair.contact_stress_mpa / PSI) == approx((6417, 70_360), rel=3e-3)


def test_the_books_helical_pair():
    pair = gear(**BOOK, helix_angle=30, geometry_factor=0.423)
    assert (pair.load_sharing_ratio, pair.pitting_geometry_factor) == approx((0.6895, 0.195), abs=1e-3)
    assert (pair.bending_stress_mpa / PSI, pair.contact_stress_mpa / PSI) == approx((3445, 48_230), rel=1e-3)


def test_forces_need_no_rating_data():
    # Calculated separately, from the normal module and pressure angle.
    pair = gear(teeth=20, driven_teeth=61, module="3 mm", helix_angle=15, speed=1450, power="7.5 kW")
    assert (pair.tangential_force_n, pair.radial_force_n, pair.axial_force_n) == approx((1590.3, 599.25, 426.13), 1e-4)
    assert pair.check("bending").status == pair.check("wear").status == "unchecked"


def test_lewis_barth_and_buckingham():
    # d = 80 mm and v = 4 m/s, so Wt = 2500 N: 2500/(40 × 4 × 0.322), 2500 × 5.56/3.56, and 40 × 1.2 × 80 × 1.5.
    size = {"teeth": 20, "driven_teeth": 60, "module": "4 mm", "torque": "100 Nm", "speed": 3000 / math.pi}
    pair = gear(**size, face_width="40 mm", wear_factor="1.2 MPa")
    assert (pair.lewis_stress_mpa, pair.dynamic_load_n, pair.wear_load_n) == approx((48.525, 3904.5, 5760), 1e-4)
    assert gear(**size, wear_factor="1.2 MPa").face_width_mm == approx(40 * 3904.5 / 5760, 1e-4)
    assert gear(**size, face_width="40 mm", pressure_angle=25).lewis_stress_mpa is None


@pytest.mark.parametrize(("pinion", "most"), [(13, 16), (14, 26), (15, 45), (16, 101), (17, 1309)])
def test_interference_starts_where_the_book_says(pinion, most):
    # Shigley, section 13-7: the largest 20° wheel for each pinion.
    assert gear(teeth=pinion, driven_teeth=most, module="2 mm").fits
    assert gear(teeth=pinion, driven_teeth=most + 1, module="2 mm").check("interference").status == "fail"


def test_a_softer_wheel_governs():
    pair = gear(**RATED | {"hardness": 400, "wheel_hardness": 200, "power": "10 kW"})
    # Sc, ZN at a third of the cycles, and CH = 1 + 0.00698 × 2, against the 232 HB pinion's.
    assert pair.wear_power_kw == approx(5.6338 * (93_500 / 103_804 * 3**0.056 * 1.01396) ** 2, 1e-3)
    assert "wheel" in pair.check("wear").message


def test_a_speed_up_pair_rates_its_small_gear_at_its_own_speed():
    duty = RATED | {"cycles": None, "life": 5000, "power": "3 kW"}
    down, up = gear(**duty), gear(**duty | {"teeth": 51, "driven_teeth": 17, "speed": 1120 / 3})
    assert (up.bending_safety, up.wear_safety) == approx((down.bending_safety, down.wear_safety))


def test_given_strengths_and_reliability_scale_the_rating():
    hard = {"hardness": None, "bending_strength": "55 kpsi", "contact_strength": "180 kpsi", "reliability": 99.9}
    pair = gear(**RATED | hard)
    assert pair.bending_power_kw == approx(14.557 * 55_000 / 30_733.6 / 1.25, 1e-3)
    assert pair.wear_power_kw == approx(5.6338 * (180_000 / 103_804 / 1.25) ** 2, 1e-3)


def test_short_lives_follow_their_own_curves_and_level_off():
    def powers(cycles):
        pair = gear(**RATED | {"cycles": cycles})
        return pair.bending_power_kw, pair.wear_power_kw

    assert powers(1e5)[0] == approx(14.557 * 2.3194 * 1e5**-0.0538 / 0.92835, 1e-3)
    assert powers(10) == powers(1e3)
    assert powers(1e3)[1] == powers(1e4)[1]


def test_a_face_over_17_inches_takes_its_own_formula():
    pair = gear(**RATED | {"diametral_pitch": 1, "face_width": "30 in", "speed": 100})
    assert pair.load_distribution_factor == approx(1 + (30 / 170 + 0.3049) + 0.5173, 1e-4)


def test_a_helical_face_under_one_axial_pitch_gains_nothing():
    pair = gear(**RATED, helix_angle=5)
    assert (pair.load_sharing_ratio, pair.check("overlap").status) == (1, "warn")


@pytest.mark.parametrize(
    ("check", "inside", "outside"),
    [
        ("speed", {"speed": 4340}, {"speed": 4350}),  # (54.77 + 2)² = 3223 ft/min at 4345 rpm
        ("hardness", {"hardness": 450}, {"hardness": 451}),
        ("hardness", {"hardness": 150}, {"hardness": 149}),
        ("wheel_hardness", {"wheel_hardness": 150}, {"wheel_hardness": 120}),
        ("face_width", {"face_width": "5.66 in"}, {"face_width": "5.67 in"}),
    ],
)
def test_no_rating_outside_the_range(check, inside, outside):
    assert gear(**RATED | inside).fits
    pair = gear(**RATED | outside)
    assert pair.check(check).status == "fail"
    assert pair.bending_power_kw is pair.wear_power_kw is None


@given(power_kw=st.floats(0.1, 40), helix=st.sampled_from([0, 12, 30]))
def test_the_face_found_is_the_least_that_passes(power_kw, helix):
    duty = RATED | {"power": f"{power_kw} kW", "helix_angle": helix, "face_width": None}
    found = gear(**duty)
    if found.fits:
        assert not gear(**duty | {"face_width": f"{found.face_width_mm * 0.999} mm"}).fits
    else:
        assert found.face_width_mm == approx(2 * found.pitch_diameter_mm)
    assert gear(**duty | {"face_width": f"{found.face_width_mm} mm"}).fits == found.fits


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"module": "3 mm"}, "--module"),
        ({"ratio": 3}, "--ratio"),
        ({"teeth": 17.5}, "--teeth"),
        ({"life": 100}, "--cycles"),
        ({"speed": None}, "--speed"),
        ({"face_width": None}, "--face-width"),
        ({"hardness": "60 HRC"}, "--hardness"),
        ({"hardness": None, "wheel_hardness": 200}, "--hardness"),
    ],
)
def test_bad_input_names_its_option(change, named):
    with pytest.raises(InputError, match=f"^{named}"):
        gear(**RATED | change)


def test_j_agrees_with_agma_908s_tables():
    # Printed to two places, for 20° teeth and a face of two axial pitches (second-hand).
    with Path(__file__).with_name("agma908-check-values.csv").open() as file:
        rows = [{key: float(cell) for key, cell in row.items()} for row in csv.DictReader(file)]
    assert len(rows) == 26
    for row in rows:
        pair = Pair(
            row["pinion_teeth"], row["gear_teeth"], math.radians(20), math.radians(row["helix_deg"]), row["x_pinion"]
        )
        found = [
            tooth(each).form_factor / tooth(each).stress_factor / load_sharing(each, 2)
            for each in (pair, pair.for_mate)
        ]
        assert found == approx([row["j_pinion_printed"], row["j_gear_printed"]], abs=0.006)


def test_a_computed_j_rates_as_a_given_one_does():
    duty = {"teeth": 35, "driven_teeth": 21, "module": "4 mm", "face_width": "50 mm", "speed": 900, "hardness": 300}
    pair = gear(**duty)
    assert (pair.geometry_factor, pair.wheel_geometry_factor) == approx((0.34, 0.37), abs=0.005)  # AGMA 908
    assert pair.bending_power_kw == approx(gear(**duty, geometry_factor=pair.geometry_factor).bending_power_kw)
    assert [gear(**duty | {"driven_teeth": n}).check("undercut") is None for n in (19, 20)] == [False, True]
    assert gear(**duty, helix_angle=10).check("bending").status == "unchecked"  # under one axial pitch


def test_past_ten_billion_cycles_the_life_factors_go_on_falling():
    at_end, past = gear(**RATED | {"cycles": 1e10}), gear(**RATED | {"cycles": 1e11})
    assert (at_end.check("cycles"), past.check("cycles").status) == (None, "warn")
    assert past.bending_power_kw / at_end.bending_power_kw == approx(10**-0.0323)
    assert past.wear_power_kw / at_end.wear_power_kw == approx(10**-0.112)


def test_a_proposed_pair_passes_on_its_own_and_a_smaller_module_does_not():
    draw = random.Random(1)
    for _ in range(16):
        duty = {"power": f"{10 ** draw.uniform(0, 2.3)} kW", "speed": draw.uniform(50, 1500), "quality": 9, "life": 2e4}
        duty |= {"hardness": draw.choice([200, 350]), "helix_angle": draw.choice([0, 15, 30]), "safety": 1.2}
        ratio = draw.choice([draw.uniform(1, 7), draw.uniform(0.3, 1)])
        found = gear(**duty, ratio=ratio, standard=draw.choice(["metric", "inch"]))
        sizes = {"teeth": found.teeth, "driven_teeth": found.driven_teeth}

        def alone(scale, duty=duty, found=found, sizes=sizes):
            module, face = (f"{scale * size} mm" for size in (found.module_mm, found.face_width_mm))
            return gear(**duty, **sizes, module=module, face_width=face)

        assert found.ratio == approx(ratio, rel=0.01)
        assert {check.status for check in alone(1).checks} == {"pass"}
        assert not alone(0.6).fits


def test_a_proposal_keeps_what_is_given_and_fails_when_nothing_is_enough():
    duty = {"ratio": 4, "speed": 1000, "power": "10 kW"}
    assert (gear(**duty, teeth=23).driven_teeth, gear(**duty, module="2.25 mm").module_mm) == (92, 2.25)
    assert "300 HB" in gear(**duty).notes[0]
    assert not gear(**duty | {"power": "90 MW"}).fits
