"""Expected values are worked out from the formulas in docs/locks.md and the catalog rows, apart from the code."""

import pytest

from selector import InputError, select_lock

RING = {"part": "PL100X145AS", "torque": "5000 Nm"}  # D 145, contact width 29, P 184, P′ 127


def rated(**duty):
    found = select_lock(**duty)
    return found.best or found.rejected[0]


def test_thrust_counts_as_torque():
    found = select_lock(torque="1200 Nm", thrust="20 kN", shaft="50 mm", service_factor=1.3)
    assert [part.designation for part in found.parts] == ["PL050X080AS", "B401050", "KLGG050"]  # lightest first
    assert found.best.required_torque_nm == pytest.approx(1.3 * 1300)
    assert select_lock(thrust="20 kN", shaft="50 mm").best.required_torque_nm == pytest.approx(500)


def test_power_doubles_for_starting_unless_told_otherwise():
    found = select_lock(power="11 kW", speed=60, part="PL050X080AS")
    assert found.rejected[0].required_torque_nm == pytest.approx(3501.4, abs=0.05)
    assert "service factor of 2" in " ".join(found.notes)
    assert select_lock(power="11 kW", speed=60, part="PL050X080AS", service_factor=1).best


def test_a_keyway_takes_a_tenth():
    part = rated(part="PL050X080AS", torque="1700 Nm", keyway=True)
    assert (part.catalog_torque_nm, part.rated_torque_nm, part.fits) == (1770, pytest.approx(1593), False)


@pytest.mark.parametrize(("width", "least_mm"), [(None, 212.07), ("57 mm", 212.07), ("58 mm", 180.91)])
def test_a_wide_hub_may_be_thinner(width, least_mm):
    part = rated(**RING, hub_yield="350 MPa", hub_width=width)
    assert part.min_hub_outside_mm == pytest.approx(least_mm, abs=0.01)


def test_a_missing_shaft_pressure_comes_from_the_hub_pressure():
    part = rated(part="B401100", torque="1 Nm", shaft_yield="450 MPa")
    assert (part.shaft_pressure_mpa, part.max_shaft_bore_mm) == pytest.approx((261, 55.136), abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "name", "status", "limit"),
    [
        ({}, "hub", "unchecked", 177.8),
        ({"hub_outside": "500 mm"}, "hub", "unchecked", 177.8),
        ({"hub_outside": "145 mm"}, "hub", "fail", 145),
        ({"hub_width": "28 mm"}, "hub", "fail", 29),
        ({"hub_yield": "177.8 MPa"}, "hub", "pass", 177.8),
        ({"hub_yield": "177 MPa", "hub_outside": "900 mm"}, "hub", "fail", 177.8),
        ({"hub_yield": "100 MPa", "hub_outside": "900 mm"}, "hub", "fail", 177.8),
        ({"hub_yield": "250 MPa", "hub_outside": "200 mm"}, "hub", "fail", 253.86),
        ({"hub_yield": "250 MPa", "hub_outside": "254 mm"}, "hub", "pass", 253.86),
        ({"shaft_bore": "99 mm"}, "shaft", "unchecked", 257.6),
        ({"shaft_bore": "100 mm"}, "shaft", "fail", 100),
        ({"shaft_yield": "250 MPa"}, "shaft", "fail", 257.6),
        ({"shaft_yield": "450 MPa", "shaft_bore": "71 mm"}, "shaft", "pass", 71.368),
        ({"shaft_yield": "450 MPa", "shaft_bore": "72 mm"}, "shaft", "fail", 71.368),
        ({"part": "KLGG060", "torque": 0, "thrust": "80 kN"}, "thrust", "warn", 64_000),
    ],
)
def test_checks(changes, name, status, limit):
    found = select_lock(**RING | changes)
    check = (found.best or found.rejected[0]).check(name)
    assert (check.status, check.limit) == (status, pytest.approx(limit, abs=0.01))
    assert "Least yield strength: 1.4 P′ = 1.4 × " in found.explain()


@pytest.mark.parametrize(
    ("duty", "says"),
    [
        ({"torque": "2500 Nm", "shaft": "50 mm"}, "next larger shaft that works is 55 mm: B401055"),
        ({"torque": "100 Nm", "shaft": "2 in"}, "next smaller shaft that works is 50 mm"),
        ({"torque": "2200 Nm", "shaft": "50 mm", "keyway": True}, "With no keyway under the lock: B401050"),
        ({"torque": "2200 Nm", "shaft": "50 mm", "maker": "tsubaki"}, "In any catalog: B401050"),
        ({"torque": "2200 Nm", "part": "PL050X080AS"}, "With the same bore, B401050"),
        ({"torque": "1e7 Nm", "shaft": "50 mm"}, "`selector import`"),
        (
            {"torque": "5000 Nm", "shaft": "100 mm", "hub_yield": "250 MPa", "hub_outside": "200 mm"},
            "With a hub outside diameter of 254 mm or more: PL100X145AS",
        ),
        (RING | {"hub_yield": "250 MPa", "hub_outside": "200 mm"}, "With a hub 58 mm wide"),
        (RING | {"hub_outside": "140 mm"}, "a larger hub (--hub-yield sizes it)"),
        (RING | {"shaft_yield": "250 MPa"}, "With a shaft of 258 MPa yield:"),
        (RING | {"shaft_yield": "450 MPa", "shaft_bore": "80 mm"}, "a shaft bore of 71.3 mm or less"),
    ],
)
def test_what_would_fit(duty, says):
    found = select_lock(**duty)
    assert found.best is None
    assert says in " ".join(found.notes)


def test_the_table_gives_the_cautions_and_ends_with_the_bolts(cli):
    done = cli("lock --torque 1200Nm --shaft 50mm --hub-yield 350MPa --shaft-yield 450MPa")
    assert "no bending moment" in done.text
    assert done.text.endswith("50×80×32 mm, with its 9 M8x22 bolts: tighten them to 40.2 Nm")
    assert max(map(len, done.out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"torque": None}, "--torque: missing"),
        ({"torque": 0}, "--torque: there is no load"),
        ({"power": "1 kW"}, "--torque: cannot go with --power"),
        ({"torque": None, "thrust": "1 kN", "speed": 10}, "--power: missing"),
        ({"shaft": "90 mm"}, "--part: .*another bore"),
        ({"shaft": "100 mm", "shaft_bore": "100 mm"}, "--shaft-bore"),
        ({"shaft": "100 mm", "hub_outside": "90 mm"}, "--hub-outside"),
        ({"part": "PL100X145AX"}, "nearest names are .*PL100X145AS"),
    ],
)
def test_bad_input_names_the_option(changes, says):
    with pytest.raises(InputError, match=says):
        select_lock(**RING | changes)
