import pickle
import re

import pytest
from pytest import approx

from selector import check_shaft, select_bearing
from selector._base.display import check_text
from selector.shafts.internal import advice as advice_for
from selector.shafts.internal import analysis_of, choose_bearings, choose_for_each

from .samples import VERSION_1, overhung, shaft

SHORT = {"segments": [(200, 40)], "supports": (0, 200), "life": 10_000}


def test_each_seat_gets_the_first_bearing_that_suits_it():
    # From an independent rating of the catalog with the reactions of statics.
    found = check_shaft(overhung(life="20000 h"))
    assert [each.bearing.designation for each in found.supports] == ["6208 ETN9", "6008"]
    assert [each.bearing.axial_n for each in found.supports] == [730, 0]
    assert found.supports[1].selection.best == found.supports[1].bearing
    assert (found.check("slope").status, found.check("slope").limit) == ("pass", 0.003)


def test_without_a_life_slope_is_reported_and_unchecked():
    found = check_shaft(overhung())
    assert [each.bearing for each in found.supports] == [None, None]
    assert (found.check("slope").status, found.check("slope").value) == ("unchecked", approx(0.00029027, 1e-4))


def test_a_steep_slope_leaves_the_self_aligning_types():
    found = check_shaft(shaft({"at": 400, "y": 2000}, life=10_000))  # 0.0052 rad
    assert {each.bearing.type for each in found.supports} <= {"self-aligning", "spherical"}


@pytest.mark.parametrize(
    ("force", "keys", "limit"),
    [(2000, {"part": "6207"}, 0.003), (2000, {"type": "cylindrical"}, 0.001), (12e3, {}, 0.026)],
)
def test_slope_fails_against_the_most_tolerant_type_allowed(force, keys, limit):
    found = check_shaft(shaft({"at": 400, "y": force}, life=5000, b=keys))
    assert (found.check("slope").status, found.check("slope").limit, found.fits) == ("fail", limit, False)
    assert any("slope would pass" in note for note in found.notes)
    assert not any("selector import" in note or "--" in note for note in found.notes)


def test_a_seat_that_no_bearing_has_fails_with_the_bores_that_work():
    found = check_shaft(shaft({"at": 100, "y": 2000}, **SHORT | {"segments": [(200, 38)]}))
    assert (found.check("bearing").status, found.check("slope").status) == ("fail", "unchecked")
    assert "40 mm" in found.notes[0]


def test_a_pinned_bearing_is_rated_with_or_without_a_life():
    hours = 1e6 / 60_000 * (17.8 / 5) ** 3  # C of a 6008 is 17.8 kN
    pinned = shaft({"at": 100, "y": 10_000}, b={"part": "6008"}, **SHORT)
    short = check_shaft(pinned)
    assert (short.supports[1].bearing, short.supports[1].rejected.life_h) == (None, approx(hours))
    assert short.check("bearing").message.startswith("at B, 6008, life")
    assert check_shaft(pinned | {"life": None}).supports[1].bearing.life_h == approx(hours)


def test_an_unloaded_support_still_gets_a_bearing_and_warns():
    found = check_shaft(shaft({"at": 0, "y": 2000}, reliability=99, **SHORT))
    assert (found.supports[1].radial_n, found.supports[1].bearing.bore_mm) == (0, 40)
    assert found.check("bearing").status == "warn"


def test_the_options_of_the_file_reach_the_selection():
    top = {"reliability": "99%", "application_factor": 1.5, "viscosity": "20 cSt", "rank": "mass"}
    found = check_shaft(shaft({"at": 100, "y": 4000}, b={"sealing": "seals"}, **SHORT, **top))
    alone = select_bearing(radial="2 kN", speed=1000, life=10_000, bore="40 mm", sealing="seals", **top).best
    assert (found.supports[1].bearing.designation, found.supports[1].bearing.life_h) == (
        alone.designation,
        alone.life_h,
    )


def test_load_cases_make_a_duty_cycle():
    cases = [
        {"name": "slow", "share": 1, "speed": 300},
        {"name": "fast", "share": 3},
        {"name": "jam", "share": 0, "speed": 0},
    ]
    loads = [{"at": 100, "y": force, "case": name} for force, name in ((6000, "slow"), (2000, "fast"), (9000, "jam"))]
    support = check_shaft(shaft(*loads, case=cases, b={"part": "6008"}, **SHORT)).supports[1]
    damage_per_hour = sum(
        share * 60 * rpm / 1e6 * (kn / 17.8) ** 3 for share, rpm, kn in ((0.25, 300, 3), (0.75, 1000, 1))
    )
    assert support.bearing.life_h == approx(1 / damage_per_hour)
    assert (support.radial_n, support.bearing.static_safety) == approx((4500, support.bearing.static_rating_kn / 4.5))


@pytest.mark.parametrize(
    ("arrangement", "supports", "thrust", "holder_mm"),
    [
        ("face-to-face", (0, 200), 3000, 200),
        ("face-to-face", (200, 0), 3000, 200),
        ("face-to-face", (0, 200), -3000, 0),
        ("back-to-back", (0, 200), 3000, 0),
        ("back-to-back", (200, 0), -3000, 200),
    ],
)
def test_the_arrangement_decides_which_of_a_pair_holds_the_thrust(arrangement, supports, thrust, holder_mm):
    top = SHORT | {"supports": supports, "pair": "tapered", "arrangement": arrangement}
    found = check_shaft(shaft({"at": 100, "y": 6000, "axial": thrust}, **top))
    holder, other = sorted(found.supports, key=lambda support: support.at_mm != holder_mm)
    assert (holder.axial_n, other.axial_n) == (3000, 0)
    assert holder.bearing.axial_n - other.bearing.axial_n == approx(3000)
    assert other.bearing.axial_n > 0


@pytest.mark.parametrize("source", [overhung(life=20_000, catalog="skf"), VERSION_1])
def test_a_choice_can_be_typed_as_a_command(cli, source):
    for choice in check_shaft(source)._choices:
        words = [choice.command, "--format=json"]
        for key, value in choice.options.items():
            flag = "--" + key.replace("_", "-")
            words += (
                [flag]
                if value is True
                else [f"{flag}={each}" for each in ([value] if isinstance(value, str) else value)]
            )
        assert cli(words).json["parts"][0] == choice.selection.best.to_dict()


def test_a_bearing_that_cannot_be_fitted_is_pointed_out():
    top = SHORT | {"segments": [(20, 40), (100, 50), (40, 40), (40, 45)], "supports": (15, 140)}
    notes = " ".join(check_shaft(shaft({"at": 80, "y": 2000}, a={"part": "6208"}, **top)).notes)
    assert "6208 would reach 4 mm into the shoulder" in notes  # it is 18 mm wide
    assert "thicker on both sides of B" in notes
    close = check_shaft(shaft({"at": 100, "y": 200}, **SHORT | {"supports": (50, 54)}))
    assert "the two bearings would overlap" in close.notes[0]


def test_many_trials_get_what_each_gets_alone():
    trials = [shaft({"at": 400, "y": force}, life=5000) for force in (500, 2000, 12e3)] + [VERSION_1, overhung()]
    analyses = [analysis_of(check_shaft(source)) for source in trials]

    def figures(choices):
        return [(each.supports, each.selection.best, each.slope_limit_rad) for each in choices]

    assert list(map(figures, choose_for_each(analyses))) == [figures(choose_bearings(each)) for each in analyses]


def test_a_result_can_be_pickled():
    found = check_shaft(VERSION_1)
    copy = pickle.loads(pickle.dumps(found))
    assert (copy.to_dict(), copy.explain()) == (found.to_dict(), found.explain())


def test_advice_names_no_seat_that_is_too_thin_for_the_shaft():
    def shaft(diameter, housing):
        supports = [{"at": "50 mm", "locating": True}, {"at": "350 mm"}]
        return check_shaft(
            {
                "speed": 1000,
                "material": "1045 CD",
                "life": "500 h",
                "temperature": "170 C",
                "segment": [{"length": "400 mm", "diameter": diameter}],
                "support": [each | {"housing": housing} for each in supports],
                "load": [{"at": "200 mm", "y": "-5 kN"}],
            }
        )

    advice = " ".join(advice_for(shaft("1.5 in", "pillow-block"), "si"))
    [(diameter, housing)] = set(re.findall(r'On a seat of (\d+ mm), with housing = "(\w+)"', advice))
    assert shaft(diameter, housing).fits
    same_seat = shaft("45 mm", "pillow-block")
    assert 'With housing = "split":' in advice_for(same_seat, "si")[0]
    assert "(170 °C against 100 °C)" in check_text(same_seat.check("bearing"), "si")
