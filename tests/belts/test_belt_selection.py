"""Values marked "method" were calculated apart from this code, from the methods in docs/belts.md."""

import pytest

from selector import InputError, select_belt

LBF_N = 4.44822
PUMP = {"part": "B112", "power": "10 hp", "pulley": "7.4 in", "driven_pulley": "11 in", "speed": 1750}
FAN = {"part": "SPB4000", "power": "132 kW", "pulley": "280 mm", "driven_pulley": "500 mm", "speed": 1485}


def test_shigleys_pump_drive():
    # Shigley, example 17-4: three belts, F1 64.4 lbf, over 46,600 h.
    found = select_belt(**PUMP, service_factor=1.3)
    assert (found.best.belts, found.best.life_is_at_least) == (3, True)
    assert found.best.tight_tension_n == pytest.approx(64.4 * LBF_N, abs=0.05 * LBF_N)
    assert found.best.life_h == pytest.approx(46_600, abs=50)
    assert found.order[0] == "3 × B112, classical V-belt, 112 in inside length, as a matched set"


def test_optibelts_fan():
    # Optibelt's worked example, which rounds its factors: 8 belts, 593 N, 9452 N.
    found = select_belt(**FAN, service_factor=1.3, shaft="75 mm")
    assert found.best.belts == 8
    assert (found.best.initial_tension_n, found.best.shaft_load_n) == pytest.approx((593, 9452), rel=0.01)
    assert found.order[:3] == [
        "8 × Optibelt SPB4000, wedge belt, 4000 mm datum length, as a matched set",
        "1 × SPB pulley, 280 mm datum diameter, 8 grooves, for taper bush 3535 (driving shaft)",
        "1 × taper bush 3535, bore 75 mm (driving shaft)",
    ]


@pytest.mark.parametrize(
    ("line", "wanted"),
    [  # method
        (
            "--part B85 --belts 2 --pulley 5.4in --driven-pulley 16in --speed 1200 --service-factor 1.25",
            {"centre_mm": 661.76, "wrap_deg": 156.52, "rated_power_kw": 1.6162, "max_power_kw": 2.5859},
        ),
        (
            "--part B112 --power 10hp --pulley 7.4in --driven-pulley 11in --speed 1750 --service-factor 1.3",
            {"slack_tension_n": 98.88, "initial_tension_n": 143.35, "shaft_load_n": 859.67},
        ),
        (
            "--part D360 --power 60hp --pulley 26in --driven-pulley 26in --speed 400 --service-factor 1.4",
            {"belts": 5, "table_power_kw": 12.629, "safety_factor": 1.1089},
        ),
        (
            "--power 30kW --speed 1470 --ratio 2 --standard wedge --shaft 55mm",
            {"designation": "SPB2430", "belts": 2, "pulley_mm": 224, "driven_pulley_mm": 450},
        ),
        (
            "--power 75kW --speed 985 --ratio 3.15 --load very-heavy --start heavy --hours-per-day 24",
            {"designation": "SPC6000", "belts": 4, "design_power_kw": 135},
        ),
        (
            "--power 10hp --speed 1750 --ratio 2.5 --standard classical --service-factor 1.2 --centre 30in",
            {"designation": "B97", "belts": 3, "pulley_mm": 167.64, "driven_pulley_mm": 419.1},
        ),
        (
            "--part SPA2000 --power 11kW --pulley 250mm --ratio 0.5 --speed 960",
            {"driven_pulley_mm": 125, "table_power_kw": 6.362, "output_speed_rpm": 1920},
        ),
        ("--section B --power 3kW --driven-pulley 15in --ratio 2.5 --speed 960", {"pulley_mm": 152.4}),
        ("--htab 4hp --speed 1750 --section B", {"section": "B", "pulley_mm": 167.64}),
        ("--htab 0.5kW --speed 1450 --section spz", {"designation": "SPZ630", "pulley_mm": 63}),
    ],
)
def test_the_best_part(cli, line, wanted):
    best = cli(f"belt {line} --format json").json["parts"][0]
    for name, value in wanted.items():
        assert best[name] == (value if isinstance(value, str) else pytest.approx(value, rel=1e-4)), name


SMALL = {"part": "SPZ1400", "power": "1 kW", "pulley": "100 mm", "driven_pulley": "100 mm", "speed": 1450}


@pytest.mark.parametrize(
    ("duty", "wanted"),
    [
        (PUMP | {"part": "E300", "pulley": "24 in", "driven_pulley": "36 in", "speed": 5300}, {"speed": "fail"}),
        (PUMP | {"speed": 2580}, {"speed": "pass"}),  # 4998 ft/min
        (PUMP | {"speed": 2582}, {"speed": "fail", "power": "unchecked"}),
        (PUMP | {"part": "A60", "pulley": "2.9 in", "speed": 5500}, {"speed": "fail"}),  # 2.6 in lacks this cell
        (PUMP | {"part": "A60", "pulley": "3 in", "speed": 5500}, {"speed": "pass", "pulley": "pass"}),
        (PUMP | {"pulley": "4.19 in"}, {"pulley": "fail", "power": "unchecked"}),
        (PUMP | {"pulley": "4.2 in"}, {"pulley": "warn"}),
        (PUMP | {"belts": 2}, {"power": "fail"}),
        (PUMP | {"max_belts": 2}, {"power": "fail"}),
        (PUMP | {"centre": "900 mm"}, {"centre": "fail"}),
        (PUMP | {"centre": "1000 mm"}, {"centre": "pass"}),
        (PUMP | {"part": "B35"}, {"centre": "fail"}),
        (PUMP | {"ratio": 2}, {"ratio": "fail"}),
        (PUMP | {"shaft": "4.4 in"}, {"bore": "unchecked"}),
        (PUMP | {"shaft": "4.5 in"}, {"bore": "fail"}),
        (FAN | {"part": "SPB1400"}, {"centre": "fail"}),
        (FAN | {"pulley": "401 mm"}, {"pulley": "fail"}),
        (FAN | {"speed": 2100}, {"speed": "warn"}),
        (FAN | {"speed": 2900}, {"speed": "fail"}),  # 42.5 m/s, though the table has a cell
        (SMALL | {"part": "SPZ630", "speed": 6100}, {"speed": "fail"}),  # 101 flexes a second
        (SMALL | {"part": "SPZ612"}, {"length": "fail"}),
        (SMALL | {"part": "SPZ2500", "pulley": "63 mm", "driven_pulley": "700 mm"}, {"centre": "pass"}),
        (SMALL | {"part": "SPZ2240", "pulley": "63 mm", "driven_pulley": "700 mm"}, {"centre": "fail"}),  # the wrap
        (SMALL | {"driven_shaft": "50 mm"}, {"bore": "fail"}),
    ],
)
def test_checks_and_their_working(duty, wanted):
    found = select_belt(**duty)
    [part] = found.parts + found.rejected
    assert {check.name: check.status for check in part.checks}.items() >= wanted.items()
    assert "None" not in found.explain()


def test_each_standard_takes_its_own_service_factor():
    found = select_belt(power="5 kW", speed=1450, ratio=2, load="very-heavy", hours_per_day=12, limit=500)
    assert {(part.standard, part.service_factor) for part in found.parts} == {("classical", 1.5), ("wedge", 1.4)}


def test_a_slow_belt_keeps_its_torque_and_says_so():
    found = select_belt(**SMALL | {"pulley": "63 mm", "driven_pulley": "63 mm", "speed": 50, "power": "50 W"})
    assert found.best.table_power_kw == pytest.approx(0.10 / 2)
    assert any("constant torque" in note for note in found.notes)


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("--part B112 --belts 2 --power 10hp --pulley 7.4in --driven-pulley 11in --speed 1750", "With 3 belts"),
        ("--power 200kW --speed 1450 --ratio 2 --section SPA", "Without --section"),
        ("--power 5kW --speed 1450 --ratio 2 --centre 50mm", "Without --centre"),
        ("--power 5kW --speed 1450 --ratio 2 --standard wedge --belts 7", "8 or 10 grooves"),
        ("--part SPZ3550 --power 1kW --speed 1450 --ratio 20", "ratio: the output speed misses"),
        ("--power 5kW --speed 1450 --ratio 30", "Nothing fits. No belt and stock pulleys give this ratio"),
        ("--power 5kW --speed 20000 --ratio 2", "up to 42 m/s"),
    ],
)
def test_a_miss_says_what_would_fit(cli, line, advice):
    done = cli(f"belt {line}")
    assert done.status == 1
    assert advice in done.text


def test_the_working_shows_the_cells_and_sources():
    text = " ".join(
        select_belt(**SMALL | {"pulley": "106 mm", "driven_pulley": "160 mm", "speed": 1525}).explain().split()
    )
    assert "On 100 mm: between the cells 1500 rpm → 2.56 kW and 1600 rpm → 2.7 kW" in text
    assert "On 112 mm: between the cells 1500 rpm → 3.08 kW and 1600 rpm → 3.26 kW" in text
    assert "Source: Optibelt" in text


@pytest.mark.parametrize(
    ("changes", "flag"),
    [
        ({"power": None, "pulley": None}, "--power"),
        ({"torque": "40 Nm"}, "--torque"),
        ({"pulley": None}, "--output-speed"),
        ({"pulley": 7.4}, "--pulley"),
        ({"belts": 5, "max_belts": 4}, "--belts"),
        ({"belts": 0}, "--belts"),
        ({"section": "SPA", "standard": "classical"}, "--section"),
        ({"section": "A"}, "--section"),
        ({"power": None, "htab": "3 hp", "load": "light"}, "--htab"),
        ({"part": "B113"}, "--part"),
    ],
)
def test_bad_input_names_the_option(changes, flag):
    with pytest.raises(InputError, match=flag):
        select_belt(**PUMP | changes)
