"""Quantities as engineers type them, and what is refused."""

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import InputError, select_bearing
from selector._base import units as kinds
from selector._base.quantities import read_quantity

UNITS = pint.UnitRegistry()
DUTY = "bearing --radial 3kN --speed 650 --life 10000h"


@pytest.mark.parametrize("kind", kinds.KINDS, ids=lambda kind: kind.name)
def test_every_spelling_has_the_size_that_pint_gives_it(kind):
    for spelling, (size, pint_name) in kind.spellings.items():
        size += kind.offset(spelling)
        assert UNITS.Quantity(1, pint_name).m_as(kind.pint_unit) == pytest.approx(size, rel=1e-9), pint_name


# From the units' definitions.
@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("3.2kN", kinds.FORCE, 3200),
        ("3,2 KN", kinds.FORCE, 3200),
        ("3 200 N", kinds.FORCE, 3200),
        ("1,234.5 N", kinds.FORCE, 1234.5),
        ("1.234,5 N", kinds.FORCE, 1234.5),
        ("100 kg", kinds.FORCE, 980.665),
        ("100 lb", kinds.FORCE, 444.822),
        ("1 7/16 in", kinds.LENGTH, 36.5125),
        ("1-7/16in", kinds.LENGTH, 36.5125),
        ('1½"', kinds.LENGTH, 38.1),
        ("364 ft-lb", kinds.TORQUE, 493.518),
        ("12 N·m", kinds.TORQUE, 12),
        ("10PS", kinds.POWER, 7.35499),
        ("10hp", kinds.POWER, 7.457),
        ("25Hz", kinds.SPEED, 1500),
        ("1500 1/min", kinds.SPEED, 1500),
        ("1500 min⁻¹", kinds.SPEED, 1500),
    ],
)
def test_typed_quantities(text, kind, value):
    assert read_quantity(text, kind)[0] == pytest.approx(value, rel=1e-5)


@given(st.text("0123456789.,/ -+eE*kNm½", max_size=12))
def test_any_text_is_a_finite_number_or_an_input_error(text):
    try:
        assert abs(read_quantity(text, kinds.FORCE)[0]) < float("inf")
    except InputError as error:
        assert "Write" in str(error) or "Put" in str(error)


def test_quantities_from_any_pint_registry_with_hertz_as_revolutions():
    found = select_bearing(part="6208", radial=3.2 * UNITS.kN, speed=25 * pint.UnitRegistry().Hz)
    assert found.best.life_h == pytest.approx(1e6 / (60 * 1500) * (32.5 / 3.2) ** 3)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("bearing --radial 3.2 --speed 650 --life 10000h", '--radial: 3.2 has no unit. Write it like "3.2 kN"'),
        ("bearing --radial 3.2kW --speed 650 --life 10000h", '--radial: "kW" is a unit of power'),
        ("bearing --radial '1,500 N' --speed 650 --life 10000h", '"1500 N" or "1.5 N"'),
        ("bearing --radial=-3kN --speed 650 --life 10000h", "--radial"),
        ("bearing --radial 'nan kN' --speed 650 --life 10000h", "--radial"),
        ("bearing --radial '9**9**9 N' --speed 650 --life 10000h", "--radial"),
        ("bearing --radial 1e999N --speed 650 --life 10000h", "--radial"),
        ("bearing --radial 3mN --speed 650 --life 10000h", "--radial"),
        ("bearing --radial 0 --speed 650 --life 10000h", "there is no load"),
        ("bearing --radial 3kN --speed 0 --life 10000h", "--speed"),
        ("bearing --radial 3kN --life 10000h", "--speed: missing"),
        (f"{DUTY} --reliability 100", "99.95"),
        (f"{DUTY} --min-bore 50mm --max-bore 40mm", "--min-bore"),
        (f"{DUTY} --c10 30kN", "--c10: cannot go with"),
        (f"{DUTY} --speed 700", "--speed: given 2 times"),
        (f"{DUTY} --contamination 0.3", "--viscosity"),
        (f"{DUTY} --part 6208-2ZZZ", "6208-2Z"),
        (f"{DUTY} --part 6208 --bore 45mm", "outside --bore"),
        (f"{DUTY} --catalog nks", "skf"),
        (f"{DUTY} --type deep-grove", "Did you mean deep-groove?"),
        (f"{DUTY} --rank colour", "--rank"),
        (f"{DUTY} --limit 0", "--limit"),
        (f'{DUTY} --part "x\'; DROP TABLE bearings; --"', "is in no catalog"),
        ("bearing-pair --radial-a 1kN --radial-b 1kN --speed 100 --part 3020", '--part: "3020"'),
        ("baering", "Did you mean bearing?"),
    ],
)
def test_bad_input_gets_one_message_and_no_answer(cli, line, says):
    done = cli(line)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert says in done.err
