"""Expected values are worked here from the formulas of Shigley's chapters 6 and 7."""

import math
import re

import pytest
from pytest import approx

from selector import check_shaft

from .samples import overhung, shaft

DRIVEN = ({"name": "gear", "at": 400, "y": -1000, "torque": 150}, {"name": "coupling", "at": 800, "torque": -150})


def at(found, at_mm):
    [station] = [station for station in found.stations if station.at_mm == at_mm]
    return station


@pytest.mark.parametrize("bore", [0, 20])
def test_a_keyseat_by_goodman(bore):
    cube = math.pi * 35**3 * (1 - (bore / 35) ** 4)
    alternating, mean = 32 * 2.14 * 200e3 / cube, 3**0.5 * 16 * 3.0 * 150e3 / cube
    endurance = 4.51 * 630**-0.265 * 1.24 * 35**-0.107 * 0.814 * 315
    station = at(check_shaft(shaft(*DRIVEN, segments=[(800, 35, bore)], fatigue_reliability="99%")), 400)
    assert station.kind == "keyseat"
    assert station.fatigue_safety == approx(1 / (alternating / endurance + mean / 630))
    assert station.yield_safety == approx(530 / math.hypot(alternating, mean))


def test_every_shoulder_keyseat_and_support_is_rated_on_the_smaller_diameter():
    found = check_shaft(overhung(shoulders="rounded"))
    assert [(each.at_mm, each.kind, each.diameter_mm, each.kf) for each in found.stations] == [
        (20, "plain", 40, 1),
        (40, "rounded-shoulder", 40, 1.7),
        (120, "keyseat", 48, 2.14),
        (260, "rounded-shoulder", 40, 1.7),
        (280, "plain", 40, 1),
        (300, "rounded-shoulder", 38, 1.7),
        (350, "keyseat", 38, 2.14),
    ]


def test_a_keyseat_takes_the_greatest_moment_along_its_hub():
    found = check_shaft(shaft({"at": 770, "y": 1000, "width": 60, "keyseat": True}, supports=(0, 600)))
    assert at(found, 770).moment_nm == approx(30)


def test_a_notch_replaces_the_first_pass_factors():
    notches = [
        {"at": "40 mm", "kind": "rounded shoulder", "kt": 1.9, "q": 0.8, "kfs": 1.3},
        {"at": "125 mm", "kind": "keyseat", "length": "40 mm", "kf": 1.6},
    ]
    found = check_shaft(overhung(notch=notches))
    assert (at(found, 40).kf, at(found, 40).kfs) == approx((1.72, 1.3))
    assert (at(found, 125).kf, at(found, 125).kfs, at(found, 120).kind) == (1.6, 3.0, "plain")


def test_power_gives_the_torque():
    found = check_shaft(shaft({"at": 0, "power": "10 kW"}, {"at": 800, "power": "-10 kW"}))
    assert at(found, 0).torque_nm == approx(95.493, 1e-5)


@pytest.mark.parametrize("criterion", ["goodman", "gerber", "soderberg", "asme-elliptic"])
def test_the_least_diameter_only_just_passes_in_every_case(criterion):
    loads = [{"at": 400, "y": 900, "keyseat": True, "case": "bent"}]
    loads += [{"at": 400, "y": 100, "torque": 700, "case": "twisted"}, {"at": 410, "torque": -700, "case": "twisted"}]
    top = {"criterion": criterion, "safety": 2, "case": [{"name": "bent", "share": 1}, {"name": "twisted", "share": 1}]}
    least_mm = at(check_shaft(shaft(*loads, **top)), 400).min_diameter_mm
    station = at(check_shaft(shaft(*loads, segments=[(800, least_mm)], **top)), 400)
    assert station.case == "twisted" or station.yield_safety < station.fatigue_safety
    assert min(station.fatigue_safety, station.yield_safety) == approx(2)


def test_a_weak_shaft_fails_and_the_advised_diameter_passes():
    found = check_shaft(shaft(*DRIVEN, segments=[(800, 25)]))
    assert (found.fits, found.check("fatigue").status) == (False, "fail")
    advised = re.search(r"keyseat \(gear\) at 400 mm needs a diameter of ([\d.]+) mm", found.notes[0])
    assert check_shaft(shaft(*DRIVEN, segments=[(800, float(advised[1]))])).fits


@pytest.mark.parametrize(
    ("speed", "status"), [(3300, "pass"), (3320, "warn"), (5290, "warn"), (5300, "fail"), (9e4, "fail")]
)
def test_the_margin_to_the_critical_speed(speed, status):
    # The bare bar whirls at 6617 rpm.
    assert check_shaft(shaft(speed=speed)).check("critical_speed").status == status


@pytest.mark.parametrize(
    ("name", "top"),
    [("critical_speed", {"speed": 6000}), ("deflection", {"max_deflection": "0.2 mm"}), ("twist", {"max_twist": 0.1})],
)
def test_the_advised_growth_passes_and_one_percent_less_does_not(name, top):
    [advice] = [note for note in check_shaft(shaft(*DRIVEN, safety=1, **top)).notes if "% larger" in note]
    percent = int(re.search(r"(\d+) % larger", advice)[1])
    grown = [check_shaft(shaft(*DRIVEN, segments=[(800, 35 + 0.35 * more)], **top)) for more in (percent, percent - 1)]
    assert [each.check(name).status == "pass" for each in grown] == [True, False]


def test_yield_is_unchecked_without_its_strength():
    found = check_shaft(shaft(*DRIVEN, material=None, tensile_strength="900 MPa"))
    assert (found.check("yield").status, at(found, 400).yield_safety) == ("unchecked", None)


def test_what_the_method_leaves_out_warns_when_it_is_large():
    assert check_shaft(shaft({"at": 800, "axial": 100_000})).check("axial_stress").status == "warn"
    assert check_shaft(shaft(*DRIVEN, segments=[(800, 300)])).check("size").status == "warn"
    assert [check.name for check in check_shaft(overhung()).checks] == ["fatigue", "yield", "critical_speed", "slope"]


@pytest.mark.parametrize(("back_nm", "cautioned"), [(-40, True), (40, False)])
def test_a_torque_that_reverses_is_pointed_out(back_nm, cautioned):
    torques = {"ahead": 90, "back": back_nm}
    loads = [
        {"at": x, "torque": sign * nm, "case": name} for name, nm in torques.items() for x, sign in ((0, 1), (800, -1))
    ]
    found = check_shaft(shaft(*loads, case=[{"name": name, "share": 1} for name in torques]))
    assert any("torque reverses" in note for note in found.notes) == cautioned
