"""Expected values are worked out from the formulas in docs/keys.md, apart from the code, unless a source is named."""

import shlex

import pytest

from selector import InputError, select_key

DUTY = {"torque": "493.6 Nm", "shaft": "35 mm", "yield_strength": "450 MPa", "safety": 1}


@pytest.mark.parametrize(
    ("duty", "keys", "designation", "required_mm"),
    [
        (DUTY, 1, "DIN 6885-A 10x8x36", 33.215),  # 2 × 493600/(0.9 × 450 × 3 × 35) + 10
        (DUTY | {"ends": "square"}, 1, "DIN 6885-B 10x8x36", 23.215),
        (DUTY | {"hub_length": "30 mm"}, 2, "DIN 6885-A 10x8x28", 25.476),
        (DUTY | {"service_factor": 1.5}, 1, "DIN 6885-A 10x8x45", 44.822),
        ({"power": "5.5 kW", "speed": 720, "shaft": "30 mm"}, 1, "DIN 6885-A 8x7x32", 15.302),
        ({"torque": "250 Nm", "shaft": "40 mm", "hub_material": "cast-iron"}, 1, "DIN 6885-A 12x8x56", 54.088),
        ({"torque": "250 Nm", "shaft": "40 mm", "material": "1020 HR"}, 1, "DIN 6885-A 12x8x50", 45.069),
        ({"torque": "200 Nm", "shaft": "1 in"}, 1, "ANSI B17.1 1/4x1/4x1", 20.108),
        ({"torque": "300 Nm", "shaft": "1 in"}, 1, "ANSI B17.1 1/4x1/4x1-1/4", 30.162),
        ({"torque": "300 Nm", "shaft": "1 in", "hub_length": "0.95 in"}, 2, "ANSI B17.1 1/4x1/4x7/8", 20.108),
    ],
)
def test_a_key_is_sized(duty, keys, designation, required_mm):
    best = select_key(**duty).best
    assert (best.keys, best.designation) == (keys, designation)
    assert best.required_length_mm == pytest.approx(required_mm, abs=1e-3)


@pytest.mark.parametrize(
    ("shaft", "width_mm"),
    [("30 mm", 8), ("0.03 m", 8), ("30.01 mm", 10), ("500 mm", 100), ("1.25 in", 6.35), ("1.251 in", 7.9375)],
)
def test_a_range_includes_its_upper_end_only(shaft, width_mm):
    assert {part.width_mm for part in select_key(torque="1 Nm", shaft=shaft).parts} == {width_mm}


@pytest.mark.parametrize("shaft", ["6 mm", "501 mm", "5/16 in", "31 in"])
def test_a_shaft_off_the_table_gets_no_key(shaft):
    found = select_key(torque="1 Nm", shaft=shaft)
    assert (found.best, found.rejected) == (None, [])
    assert "over 6 up to 500 mm" in found.notes[0]


@pytest.mark.parametrize(
    ("shaft", "s_in", "t_in"), [("1/2 in", 0.430, 0.560), ("1 in", 0.859, 1.114), ("2 in", 1.718, 2.223)]
)
def test_inch_keyways_match_the_published_depth_control_values(shaft, s_in, t_in):
    # ANSI B17.1, S and T for square parallel keys, as in Machinery's Handbook Pocket Companion.
    best = select_key(torque="1 Nm", shaft=shaft).best
    assert (best.across_shaft_mm / 25.4, best.across_hub_mm / 25.4) == pytest.approx((s_in, t_in), abs=6e-4)


def test_a_metric_key_gives_its_keyways_and_what_it_carries():
    best = select_key(**DUTY).best
    assert (best.shaft_depth_mm, best.hub_depth_mm, best.across_shaft_mm, best.across_hub_mm) == (5, 3.3, 30, 38.3)
    assert best.yield_torque_nm == pytest.approx(0.9 * 450 * 3 * 26 * 35 / 2000)
    assert best.safety_factor == pytest.approx(best.yield_torque_nm / 493.6)


def test_length_past_the_limit_carries_nothing_more():
    found = select_key(**DUTY | {"torque": "1000 Nm", "part": "10x8x110", "keys": 1})
    check = found.rejected[0].check("length")
    assert (check.status, check.value) == ("fail", pytest.approx(1.3 * 35 + 10))


@pytest.mark.parametrize("hub", ["21 mm", "1 mm"])
def test_a_hub_shorter_than_any_key_fails_however_light_the_load(hub):
    found = select_key(torque="1 Nm", shaft="35 mm", hub_length=hub)
    assert found.best is None
    assert found.rejected[0].length_mm == 22
    assert "shorter than the shortest" in found.rejected[0].check("length").message


@pytest.mark.parametrize(
    "name",
    ["10x8x36", "DIN 6885-A 10x8x36", "din6885a 10X8X36", "DIN 6885-1 A 10 × 8 × 36", "A10x8x36 mm", "10*8*36", "10x8"],
)
def test_a_metric_name_is_read_however_it_is_written(name):
    assert select_key(**DUTY, part=name).best.designation == "DIN 6885-A 10x8x36"


@pytest.mark.parametrize(
    "name",
    [
        "3/8x3/8x1-5/8",
        "3/8 x 3/8 x 1 5/8 in",
        '3/8" x 3/8" x 1-5/8"',
        "0.375x.375x1.625",
        "ANSI B17.1 3/8x3/8x1-5/8 in",
    ],
)
def test_an_inch_name_is_read_however_it_is_written(name):
    assert select_key(torque="200 Nm", shaft="41.275 mm", part=name).best.designation == "ANSI B17.1 3/8x3/8x1-5/8"


def test_a_whole_inch_section_takes_its_length_in_inches():
    assert select_key(torque="200 Nm", shaft="8 in", part="2x1-1/2x8").best.length_mm == pytest.approx(203.2)
    assert select_key(torque="200 Nm", shaft="12 in", part="3x2x12").best.length_mm == pytest.approx(304.8)


@pytest.mark.parametrize(
    ("changes", "statuses"),
    [
        ({"part": "10x8x22"}, {"length": "fail"}),
        ({"part": "10x8x28"}, {"length": "pass", "quantity": "warn"}),
        ({"part": "10x8x28", "keys": 1}, {"length": "fail"}),
        ({"part": "DIN 6885-B 10x8x25", "keys": 1}, {"length": "pass"}),
        ({"part": "10x8x37"}, {"length": "pass", "stock": "warn"}),
        ({"part": "10x8x50", "hub_length": "40 mm"}, {"length": "pass", "hub": "warn"}),
        ({"part": "10x8x50", "hub_length": "24 mm"}, {"length": "fail"}),
        ({"part": "10x8x36", "shaft": "50 mm"}, {"section": "fail"}),
        ({"shaft": "140 mm"}, {"length": "pass", "stock": "unchecked"}),
    ],
)
def test_checks(changes, statuses):
    found = select_key(**DUTY | changes)
    first = found.best or found.rejected[0]
    assert {name: first.check(name).status for name in statuses} == statuses


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"torque": "800 Nm", "hub_length": "30 mm"}, "A hub 50 mm long takes 1 × DIN 6885-A 10x8x50"),
        ({"torque": "800 Nm", "hub_length": "30 mm"}, "A hub 36 mm long takes 2 × DIN 6885-A 10x8x36"),  # 35.1 mm
        ({"torque": "20 Nm", "hub_length": "10 mm"}, "A hub 22 mm long takes 1 × DIN 6885-A 10x8x22"),  # the shortest
        ({"part": "10x8x45", "hub_length": "15 mm"}, "A hub 45 mm long takes 1 × DIN 6885-A 10x8x45"),
        ({"torque": "1000 Nm", "keys": 1}, "With a second key: 2 × DIN 6885-A 10x8x45"),
        ({"torque": "1600 Nm"}, "500 MPa yield"),  # 2 × 1600000/(1.5 × 0.9 × 3 × 35 × 45.5) = 496
        ({"torque": "1600 Nm"}, "A shaft of 38 mm takes 2 × DIN 6885-A 10x8x63"),  # 46.2 mm and round ends
        ({"torque": "1000 Nm", "hub_material": "cast-iron"}, "With a steel hub"),
        ({"part": "10x8x22"}, "On this shaft, 1 × DIN 6885-A 10x8x36 fits"),
    ],
)
def test_what_would_fit(changes, says):
    found = select_key(**DUTY | changes)
    assert found.best is None
    assert says in " ".join(found.notes)


def test_an_overloaded_key_points_to_a_lock_command_that_runs(cli):
    done = cli("key --torque 1100Nm --shaft 40mm --format json")
    assert done.status == 1
    [command] = [note.split("`")[1] for note in done.json["notes"] if "`selector lock --" in note]
    assert cli(shlex.split(command)[1:]).status == 0


def test_the_table_ends_with_what_to_order(cli):
    done = cli("key --torque 493.6Nm --shaft 35mm --material 1045CD --hub-length 35mm")
    assert done.text.endswith("2 × parallel key DIN 6885-A 10x8x32, round ends, 1045 CD steel or stronger")
    assert "One such key is too weak" in done.text
    assert max(map(len, done.out.splitlines())) <= 80


def test_the_working_shows_each_formula_with_its_numbers():
    text = " ".join(select_key(**DUTY).explain().split())
    assert "F = 2000 Td/d = 2000 × 493.6/35 = 28206 N" in text
    assert "28206/(0.9 × 450 × (8 - 5)) = 23.215 mm" in text
    assert "DIN 6892, method C" in text


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"shaft": None}, "--shaft: missing"),
        ({"torque": None}, "--torque: missing"),
        ({"torque": None, "power": "1 kW"}, "--speed: missing"),
        ({"speed": 100}, "--torque: cannot go with --speed"),
        ({"material": "1045 CD"}, "--yield-strength: cannot go with --material"),
        ({"yield_strength": None, "material": "1054 CD"}, "--material: .*Or give --yield-strength"),
        ({"keys": 3}, "--keys"),
        ({"part": "10x9x36"}, "--part: .*in no catalog of keys. `selector catalogs`"),
        ({"part": "10x8x0"}, "--part: its length is zero"),
        ({"part": "DIN 6885-B 10x8x36", "ends": "round"}, "--ends: --part names"),
        ({"part": "10x8x36", "standard": "inch"}, "--part: .*--standard"),
        ({"shaft": "1 in", "ends": "round"}, "--ends: inch keys"),
    ],
)
def test_bad_input_names_the_option(changes, says):
    with pytest.raises(InputError, match=says):
        select_key(**DUTY | changes)


def test_a_shaft_alone_gives_the_section(cli):
    [key] = cli("key --shaft 25mm --format json").json["parts"]  # DIN 6885-1: over 22 up to 30 mm
    assert [key[name] for name in ("width_mm", "height_mm", "shaft_depth_mm", "hub_depth_mm")] == [8, 7, 4, 3.3]
    assert (key["checks"][0]["status"], key["safety_factor"]) == ("unchecked", None)
    assert "--safety counts only with it" in cli("key --shaft 25mm --safety 3").text
