"""Housings, shoulders and fillets; steels by size; and advice that passes when it is followed."""

import re

import pytest
from pytest import approx

from selector import InputError, check_shaft, select_housed_bearing

from .samples import shaft

LOAD = {"at": 100, "y": 2000}
PLAIN = {"segments": [(200, 40)], "supports": (0, 200), "life": 10_000}


def stepped(seat, shoulder, part, load=LOAD, **top):
    segments = [(40, seat), (120, shoulder), (40, seat)]
    return shaft(load, segments=segments, supports=(20, 180), a={"part": part}, b={"part": part}, **top)


@pytest.mark.parametrize("diameter", ["40 mm", "1-7/16 in"])
def test_a_housing_makes_the_support_a_housed_bearing(diameter):
    housed = {"housing": "pillow-block"}
    found = check_shaft(shaft(LOAD, a=housed, b=housed, **PLAIN | {"segments": [(200, diameter)]}))
    alone = select_housed_bearing(radial="1 kN", speed=1000, life=10_000, bore=diameter, **housed).best
    assert (found.supports[1].bearing.designation, found.fits) == (alone.designation, True)
    assert found.check("shoulder") is None


def test_a_pinned_unit_needs_no_housing_key():
    assert check_shaft(shaft(LOAD, b={"part": "UCP208"}, **PLAIN)).supports[1].bearing.housing == "pillow-block"


def test_a_bare_bearing_on_a_plain_bar_warns_and_points_to_housings():
    check = check_shaft(shaft(LOAD, **PLAIN)).check("shoulder")
    assert (check.status, 'housing = "pillow-block"' in check.message) == ("warn", True)


@pytest.mark.parametrize(("shoulder", "status"), [(47, "pass"), (46, "warn")])
def test_the_shoulder_must_reach_the_catalogs_diameter(shoulder, status):
    check = check_shaft(stepped(40, shoulder, "6208")).check("shoulder")
    assert (check.status, check.limit) == (status, 47)  # SKF 2018, page 277


def test_the_fillet_that_the_rating_needs_must_clear_the_bearing():
    def fillet(*arguments, **top):
        return check_shaft(stepped(*arguments, **top)).check("fillet")

    sharp, rounded = fillet(40, 48, "6208"), fillet(40, 48, "6208", shoulders="rounded")
    assert [(each.status, each.value, each.limit) for each in (sharp, rounded)] == [("pass", 0.8, 1), ("warn", 4, 1)]
    # A 61808 allows 0.3 mm, under the 0.8 mm of a sharp shoulder. That matters only near the section's limit.
    safety = check_shaft(stepped(40, 48, "61808")).stations[1].fatigue_safety
    assert [fillet(40, 48, "61808", safety=share * safety).status for share in (0.5, 0.9)] == ["pass", "warn"]


def test_the_steel_goes_by_the_greatest_diameter():
    # EN 10083-3: 42CrMo4 yields at 750 MPa up to 40 mm, and at 650 MPa above.
    thin, thick = (check_shaft(stepped(30, size, "6206", material="42CrMo4")).stations[1] for size in (40, 42))
    assert thick.yield_safety / thin.yield_safety == approx(650 / 750)
    with pytest.raises(InputError, match="material: 4140 T is listed for bars up to 100 mm"):
        check_shaft(shaft(segments=[(800, 110)], material="4140"))


@pytest.mark.parametrize(
    "top",
    [{"material": "42CrMo4"}, {"gravity": True}, {"gravity": True, "max_deflection": "5 mm", "safety": 1, "speed": 1}],
)
def test_a_diameter_that_is_advised_passes(top):
    def checked(diameter_mm):
        load = {"at": 2000, "y": -100 if "max_deflection" in top else -5000}
        return check_shaft(shaft(load, segments=[(4000, diameter_mm)], supports=(0, 4000), **{"speed": 1} | top))

    note = checked(35).notes[0]
    least, percent = re.search(r"diameter of ([\d.]+) mm|diameter (\d+) % larger", note).groups()
    size_mm = float(least) if least else 35 * (1 + int(percent) / 100)
    assert (checked(size_mm).fits, checked(size_mm - 0.5).fits) == (True, False)


@pytest.mark.parametrize("b", [{"locating": True}, {"type": "tapered", "max_width": "30 mm"}, {"part": "32008 X"}])
def test_the_advice_to_make_a_pair_can_be_followed(b):
    source = shaft(LOAD, b=b, **PLAIN)
    with pytest.raises(InputError) as refusal:
        check_shaft(source)
    kind, keys = re.search(r'pair = "(.+)" at the top, and remove (.+) from the supports', str(refusal.value)).groups()
    supports = [
        {key: value for key, value in each.items() if key not in re.split(r"\W+", keys)} for each in source["support"]
    ]
    assert check_shaft(source | {"pair": kind, "support": supports}).fits


@pytest.mark.parametrize(
    ("top", "said"),
    [
        ({"case": [{"name": "all", "share": 1, "speed": 50}]}, "speed played no part"),
        ({"shoulders": "rounded"}, "shoulders played no part"),
        ({"vertical": True, "gravity": False}, "vertical played no part"),
        ({"speed": "1.450 rpm"}, 'write "1450 rpm"'),
    ],
)
def test_a_figure_that_is_unused_or_in_doubt_is_named(top, said):
    assert said in check_shaft(shaft(LOAD, **top)).notes[0]


def test_where_no_one_change_helps_the_advice_names_a_seat_that_works():
    heavy = {"at": 100, "y": 9e5}
    source = shaft(heavy, segments=[(200, 130)], supports=(0, 200), life=25_000, a={"type": "deep-groove"})
    seat = re.search(r"At A: On a seat of (\d+) mm, and without type", " ".join(check_shaft(source).notes))[1]
    assert check_shaft(shaft(heavy, segments=[(200, int(seat))], supports=(0, 200), life=25_000)).supports[0].bearing
