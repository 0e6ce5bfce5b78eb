"""Values marked "method" were calculated apart from this code, from the methods in docs/chains.md."""

import pytest

from selector import InputError, select_chain


def only(**options):
    found = select_chain(**options)
    [part] = found.parts + found.rejected
    return part


def statuses(part):
    return {check.name: check.status for check in part.checks}


def figures(part, wanted):
    """Those that are wanted, to the five digits of the expected values."""
    found = {name: getattr(part, name) for name in wanted}
    return {name: float(f"{value:.5g}") if isinstance(value, float) else value for name, value in found.items()}


CONVEYOR = {"power": "1.5 kW", "speed": 80, "output_speed": 40, "load": "light", "start": "heavy", "hours_per_day": 12}


def test_fenners_conveyor_is_designed_and_ordered():
    # Fenner's worked example: 16B-1 on 19 and 38 teeth, 108 links.
    found = select_chain(**CONVEYOR, standard="bs", shaft="35 mm", driven_shaft="65 mm")
    wanted = {"designation": "16B-1", "teeth": 19, "driven_teeth": 38, "links": 108, "design_power_kw": 1.8}
    assert figures(found.best, wanted) == wanted
    assert found.order == [
        "1 × 16B-1, ISO 606 (BS) simplex roller chain, 25.4 mm pitch, 108 links (2743 mm) including a connecting link",
        "1 × 16B-1 sprocket, 19 teeth, 154.3 mm pitch diameter, for taper bush 2517 (driving shaft)",
        "1 × taper bush 2517, bore 35 mm (driving shaft)",
        "1 × 16B-1 sprocket, 38 teeth, 307.6 mm pitch diameter, for taper bush 3020 (driven shaft)",
        "1 × taper bush 3020, bore 65 mm (driven shaft)",
    ]


def test_shigleys_three_strands_for_90_hp():
    # Shigley, example 17-5: three strands of No. 140, Htab 72.4 hp, type B.
    best = select_chain(
        power="90 hp", speed=300, teeth=17, driven_teeth=34, service_factor=1.3, design_factor=1.5, strands=3
    ).parts
    [part] = [part for part in best if part.standard == "ansi"][:1]
    assert (part.designation, part.lubrication) == ("140-3", "B")
    assert part.table_power_kw == pytest.approx(72.4 * 0.7457, rel=1e-4)


@pytest.mark.parametrize(
    ("options", "wanted"),
    [  # method
        (
            {"power": "1.5 kW", "speed": 80, "ratio": 2, "service_factor": 1.2},
            {"designation": "60-1", "teeth": 22, "driven_teeth": 44, "rated_power_kw": 1.854, "centre_mm": 768.63},
        ),
        ({"htab": "20 hp", "speed": 450, "standard": "ansi"}, {"designation": "80-1", "table_power_kw": 15.511}),
        (
            {"part": "50-1", "power": "4 kW", "speed": 2300, "teeth": 21, "driven_teeth": 42},
            {"table_power_kw": 5.6971, "rated_power_kw": 7.5937, "lubrication": "C"},
        ),
        (
            {"part": "12B-1", "power": "3 kW", "speed": 200, "teeth": 38, "driven_teeth": 19},
            {"rated_power_kw": 5.27, "links": 124, "centre_mm": 907.81, "output_speed_rpm": 400},
        ),
        ({"part": "12B", "power": "3 kW", "speed": 200, "ratio": 0.5}, {"teeth": 38, "driven_teeth": 19}),
        ({"part": "ASA 60", "power": "1 kW", "speed": 200, "ratio": 3, "driven_teeth": 60}, {"teeth": 20}),
        ({"power": "0.55 kW", "speed": 1400, "ratio": 2, "shaft": "38 mm"}, {"designation": "40-1", "teeth": 18}),
    ],
)
def test_the_best_part(options, wanted):
    assert figures(select_chain(**options).best, wanted) == wanted


DRIVE = {"part": "16B-1", "power": "2 kW", "speed": 100, "teeth": 19, "driven_teeth": 57}


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({"speed": 1000}, {"speed": "pass"}),
        ({"speed": 1001}, {"speed": "fail", "power": "unchecked"}),
        ({"speed": 400, "teeth": 57, "driven_teeth": 19}, {"speed": "fail"}),
        ({"part": "100-1", "speed": 1600}, {"speed": "pass"}),
        ({"part": "100-1", "speed": 1601}, {"speed": "fail"}),  # the next row is left to the maker
        ({"power": "4.64 kW"}, {"power": "fail"}),
        ({"teeth": 10}, {"teeth": "fail", "power": "unchecked"}),
        ({"teeth": 11}, {"teeth": "warn"}),
        ({"ratio": 2}, {"ratio": "fail"}),
        ({"ratio": 3.09}, {"ratio": "pass"}),
        ({"centre": "300 mm"}, {"centre": "fail"}),
        ({"centre": "5 mm"}, {"centre": "fail"}),  # the length formula alone would give a long chain
        ({"links": 10}, {"centre": "fail"}),
        ({"centre": "2.2 m"}, {"centre": "warn"}),
        ({"driven_teeth": 114, "centre": "650 mm"}, {"centre": "warn"}),
        ({"links": 107}, {"links": "warn"}),
        ({"shaft": "60 mm", "driven_shaft": "76 mm"}, {"bore": "fail"}),
        ({"shaft": "61 mm", "driven_shaft": "75 mm"}, {"bore": "fail"}),
        ({"driven_shaft": "75.005 mm"}, {"bore": "pass"}),
        ({"shaft": "40 mm", "driven_shaft": "40 mm", "driven_teeth": 40}, {"bore": "unchecked"}),
        ({"part": "80-4", "shaft": "88 mm"}, {"bore": "unchecked"}),  # 0.7 of the largest hub is 88.2 mm
        ({"part": "80-4", "shaft": "89 mm"}, {"bore": "fail"}),
    ],
)
def test_checks_and_their_working(changes, wanted):
    found = select_chain(**DRIVE | changes)
    [part] = found.parts + found.rejected
    assert statuses(part).items() >= wanted.items()
    assert "None" not in found.explain()


def test_inch_sizes_are_ordered_in_inches():
    order = select_chain(**DRIVE | {"part": "80-1", "shaft": "1 7/16 in", "driven_shaft": "50 mm"}).order
    assert "1 in (25.4 mm) pitch" in order[0]
    assert "bore 1.4375 in (36.512 mm)" in order[1]
    assert "bore 50 mm" in order[2]


def test_an_offset_link_leaves_four_fifths():
    assert only(**DRIVE, links=107).rated_power_kw == pytest.approx(0.8 * 4.63)


def test_a_slow_chain_keeps_its_torque_and_says_so():
    found = select_chain(**DRIVE | {"part": "80-1", "speed": 20, "power": "0.5 kW"})
    assert found.best.table_power_kw == pytest.approx(2.88 * 0.7457 * 20 / 50, rel=1e-4)
    assert any("constant torque" in note for note in found.notes)


@pytest.mark.parametrize(("hours", "factor"), [(10, 1.5), (10.5, 1.6), (16, 1.6), (24, 1.7)])
def test_very_heavy_is_heavy_by_hours(hours, factor):
    assert only(**DRIVE, load="very-heavy", start="heavy", hours_per_day=hours).service_factor == factor


def test_a_search_stops_at_four_strands_and_offers_more():
    duty = {"power": "550 kW", "speed": 300, "ratio": 2}
    found = select_chain(**duty)
    assert found.best is None
    assert found.notes[0].startswith("With 5 strands: 180-5")
    assert select_chain(**duty, strands=5).best.designation == "180-5"


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("--part 16B-1 --power 7kW --speed 100 --teeth 19 --driven-teeth 38", "With 2 strands: 16B-2"),
        ("--power 2kW --speed 100 --ratio 3 --centre 50mm", "Without --centre"),
        ("--power 2kW --speed 100 --ratio 6 --standard bs", "With --speed-tolerance 8%"),
        ("--power 2kW --speed 9000 --ratio 2", "up to 3000 rpm"),
        ("--power 2kW --speed 100 --ratio 2 --strands 7", "1 to 6 or 8 strands"),
    ],
)
def test_a_miss_says_what_would_fit(cli, line, advice):
    done = cli(f"chain {line}")
    assert done.status == 1
    assert advice in done.text


def test_the_working_shows_the_cells_and_sources():
    text = " ".join(select_chain(**DRIVE | {"part": "60-2", "speed": 750}).explain().split())
    assert "between the cells 700 rpm → 13.3 hp and 800 rpm → 15 hp" in text
    assert "after ANSI B29.1" in text


@pytest.mark.parametrize(
    ("changes", "flag"),
    [
        ({"power": None, "teeth": None}, "--power"),
        ({"speed": None}, "--speed"),
        ({"driven_teeth": None}, "--output-speed"),
        ({"htab": "3 kW"}, "--htab"),
        ({"ratio": 3, "output_speed": 50}, "--ratio"),
        ({"links": 100, "center": "1 m"}, "--links"),
        ({"service_factor": 1.2, "load": "light"}, "--service-factor"),
        ({"start": "heavy"}, "--load"),
        ({"load": "light", "hours_per_day": 25}, "--hours-per-day"),
        ({"speed_tolerance": 5}, "--speed-tolerance"),
        ({"teeth": 17.5}, "--teeth"),
        ({"standard": "ansi"}, "--standard"),
        ({"part": "41-2"}, "--part"),
    ],
)
def test_bad_input_names_the_option(changes, flag):
    with pytest.raises(InputError, match=flag):
        select_chain(**DRIVE | changes)
