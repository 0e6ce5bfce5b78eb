"""Values marked "method" were calculated apart from this code, from the methods in docs/timing-belts.md."""

import pytest

from selector import InputError, select_timing_belt
from selector.timing_belts._names import read_designation

FAN = {"part": "1200-8M-30", "power": "18.5 kW", "speed": 2850, "teeth": 36, "driven_teeth": 56}
LIGHT = FAN | {"power": "0.1 kW", "speed": 1000}


def only(**options):
    found = select_timing_belt(**options)
    [part] = found.parts + found.rejected
    return part


def test_optibelts_example():
    # Printed: 415.22 mm, 17 teeth in mesh, 1487 N, 743.6 N and 78.9 Hz. Its belt is a stronger one than ours.
    part = only(**FAN, load="medium", hours_per_day=12)
    assert (part.centre_mm, part.teeth_in_mesh) == (pytest.approx(415.22, abs=0.005), 17)
    assert (part.shaft_load_n, part.initial_tension_n) == pytest.approx((1487, 743.6), rel=5e-4)
    assert part.span_frequency_hz == pytest.approx(78.9, abs=0.05)
    assert (part.design_power_kw, part.rated_power_kw) == pytest.approx((29.6, 15.279), rel=1e-4)  # method
    assert not part.fits


def test_a_search_is_ordered():
    found = select_timing_belt(power="4 kW", speed=1450, ratio=2, load="medium", centre="400 mm", driven_shaft="35 mm")
    assert (found.best.centre_mm, found.best.rated_power_kw) == pytest.approx((399.02, 6.4155), rel=1e-4)  # method
    assert found.order == [
        "1 × Optibelt 1064-8M-50, HTD timing belt, 1064 mm pitch length (133 teeth), 50 mm wide",
        "1 × 8M-50 pulley, 22 teeth, 56.0 mm pitch diameter, flanged, bore to suit the shaft (driving shaft)",
        "1 × 8M-50 pulley, 44 teeth, 112.0 mm pitch diameter, flanged, for taper bush 2012 (driven shaft)",
        "1 × taper bush 2012, bore 35 mm (driven shaft)",
    ]


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({"speed": 5000}, {"speed": "pass"}),
        ({"speed": 5001}, {"speed": "fail", "power": "unchecked"}),
        ({"speed": 4600, "teeth": 35}, {"speed": "fail"}),  # the line of 34 teeth ends at 4500 rpm
        ({"speed": 4800, "teeth": 48}, {"speed": "warn"}),
        ({"teeth": 21}, {"teeth": "fail", "power": "unchecked"}),
        ({"part": "2000-8M-30", "teeth": 81, "driven_teeth": 90}, {"teeth": "fail"}),
        ({"part": "1200-8M-85", "teeth": 32}, {"width": "warn"}),
        ({"part": "600-8M-30"}, {"centre": "fail"}),
        ({"centre": "500 mm"}, {"centre": "fail"}),
        ({"ratio": 2}, {"ratio": "fail"}),
        ({"teeth": 37, "shaft": "30 mm"}, {"bore": "unchecked"}),
    ],
)
def test_checks_and_their_working(changes, wanted):
    found = select_timing_belt(**LIGHT | changes)
    [part] = found.parts + found.rejected
    assert {check.name: check.status for check in part.checks}.items() >= wanted.items()
    assert "None" not in found.explain()


@pytest.mark.parametrize(
    ("shaft_mm", "bush", "status"),
    [(38, "1615", "pass"), (33, None, "pass"), (45, None, "pass"), (46, None, "fail"), (12, "1615", "fail")],
)
def test_the_pilot_bore_pulley_serves_where_the_bush_does_not(shaft_mm, bush, status):
    part = only(**LIGHT, shaft=f"{shaft_mm} mm")
    assert (part.bush, part.check("bore").status) == (bush, status)


@pytest.mark.parametrize(("driven_teeth", "hours", "factor"), [(32, 16, 1.8), (31, 16, 1.9), (22, 17, 2.1)])
def test_the_service_factor_grows_with_a_speed_up(driven_teeth, hours, factor):
    duty = LIGHT | {"teeth": 40, "driven_teeth": driven_teeth}
    assert only(**duty, load="heavy", hours_per_day=hours).service_factor == factor


def test_what_goes_unused_is_named():
    assert any("--start went unused" in note for note in select_timing_belt(**LIGHT, load="light", start="heavy").notes)
    assert not any("--start" in note for note in select_timing_belt(**LIGHT).notes)
    own = select_timing_belt(**LIGHT | {"teeth": 72}, service_factor=1.5)
    assert own.best.service_factor == 1.5
    assert any("adds 0.1" in note for note in own.notes)


@pytest.mark.parametrize(("teeth", "fitting_mm"), [((36, 56), 33), ((36, 80), 22), ((80, 90), 1.8)])
def test_fitting_goes_by_the_flanges(teeth, fitting_mm):
    assert only(**LIGHT | {"part": "2000-8M-30", "teeth": teeth[0], "driven_teeth": teeth[1]}).fitting_mm == fitting_mm


def test_a_search_passes_over_a_length_made_to_order():
    duty = LIGHT | {"driven_teeth": 36, "centre": f"{(1152 - 288) / 2} mm", "profile": "8M", "width": "30 mm"}
    assert only(**duty | {"part": None}).designation == "1160-8M-30"
    assert any("made to order" in note for note in select_timing_belt(**duty | {"part": "HTD 8M-1152-30"}).notes)


@pytest.mark.parametrize(
    ("changes", "flag"),
    [
        ({"power": None, "speed": None, "teeth": None}, "--power"),
        ({"profile": "T5"}, "--profile"),
        ({"width": "50 mm"}, "--width"),
    ],
)
def test_bad_input_names_the_option(changes, flag):
    with pytest.raises(InputError, match=flag):
        select_timing_belt(**FAN | changes)


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("HTD 1200 8M 30", ("8M", 1200, 30)),
        ("450-5m-09", ("5M", 450, 9)),
        ("14M-2100 x 55mm", ("14M", 2100, 55)),
        ("8M 1200", ("8M", 1200)),
        *((name, ()) for name in ("1200-8MGT-30", "S8M-1200", "1200-8M HP-30", "T10-1200")),
    ],
)
def test_designations(name, wanted):
    assert tuple(read_designation(name).values()) == wanted


def test_an_import_is_rated_by_its_designation(cli, db, tmp_path):
    rows = [
        "Part no;Profile;Length (mm);Width (mm)",
        "HTD 8M-1200-30;8M;1200;30",
        "T10-1200-25;T10;1200;25",
        "600-5M-12;;600;12",
    ]
    (tmp_path / "acme.csv").write_text("\n".join(rows), encoding="utf-8")
    assert cli(["import", tmp_path / "acme.csv", "--name", "acme"]).status == 0
    duty = {"power": "0.1 kW", "speed": 1000, "teeth": 36, "driven_teeth": 56, "catalog": "acme"}
    found = select_timing_belt(**duty)
    narrow, wide = found.parts
    assert (narrow.width_factor, narrow.bush) == (1.44, "1108")  # on the pulleys for 15 mm
    assert wide.rated_power_kw == only(**LIGHT).rated_power_kw
    assert found.rejected[0].check("size").status == "fail"
    assert (
        "None"
        not in select_timing_belt(**duty | {"teeth": None, "driven_teeth": None}, ratio=2, part="T10-1200-25").explain()
    )
