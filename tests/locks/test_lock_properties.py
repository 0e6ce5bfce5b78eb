import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import InputError, select_lock
from selector._base.tables import read_csv
from selector.locks import max_shaft_bore_mm, min_hub_outside_mm, required_torque_nm

ROWS = [row for name in ("tsubaki-as", "fenner-b400", "sati-klgg") for row in read_csv("locks", f"{name}.csv")]
UNITS = {  # SI, US, and the size of the US one
    "torque": ("Nm", "lbf*in", 0.1129848290276),
    "thrust": ("N", "lbf", 4.4482216152605),
    **dict.fromkeys(("shaft", "hub_outside", "hub_width", "shaft_bore"), ("mm", "in", 25.4)),
    **dict.fromkeys(("hub_yield", "shaft_yield"), ("MPa", "kpsi", 6.894757293168)),
}


@st.composite
def duties(draw):
    """Loads and walls about the limits of one catalog row."""
    row = draw(st.sampled_from(ROWS))
    near = {
        "torque": ("torque_nm", 0.05, 1.2),
        "thrust": ("thrust_kn", 0, 600),
        "hub_outside": ("outside_mm", 1.3, 3),
        "hub_width": ("contact_width_mm", 0.9, 4),
        "shaft_bore": ("bore_mm", 0, 0.7),
    }
    duty = {name: float(row[column]) * draw(st.floats(low, high)) for name, (column, low, high) in near.items()}
    yields = {name: draw(st.integers(400, 900)) for name in ("hub_yield", "shaft_yield")}
    return {name: round(value, 3) for name, value in duty.items()} | yields | {"shaft": float(row["bore_mm"])}


def select(duty, us=False, **options):
    typed = {
        name: f"{duty[name] / size!r} {theirs}" if us else f"{duty[name]!r} {ours}"
        for name, (ours, theirs, size) in UNITS.items()
    }
    return select_lock(**typed, **options)


@given(duties())
def test_each_lock_passes_again_when_named(duty):
    for part in select(duty).parts:
        assert select(duty, part=part.designation).best == part


@given(duties(), st.floats(1, 2), st.sampled_from(["torque", "thrust"]))
def test_more_load_never_helps(duty, factor, load):
    before, after = (select(duty | {load: duty[load] * each}).parts for each in (1, factor))
    assert {part.designation for part in after} <= {part.designation for part in before}


@given(duties())
def test_us_units_give_the_same_locks(duty):
    assert [part.designation for part in select(duty, us=True).parts] == [
        part.designation for part in select(duty).parts
    ]


@given(duties())
def test_the_query_agrees_with_the_formulas(duty):
    found = select(duty, service_factor=1.25)
    assert found.parts or found.rejected
    for part in found.parts + found.rejected:
        torque_nm = required_torque_nm(
            torque_nm=duty["torque"], thrust_n=duty["thrust"], shaft_mm=part.bore_mm, service_factor=1.25
        )
        hub_mm = min_hub_outside_mm(
            outside_mm=part.outside_mm,
            hub_pressure_mpa=part.hub_pressure_mpa,
            hub_yield_mpa=duty["hub_yield"],
            hub_factor=0.6 if duty["hub_width"] >= 2 * part.contact_width_mm else 1,
        )
        bore_mm = max_shaft_bore_mm(
            shaft_mm=part.bore_mm, shaft_pressure_mpa=part.shaft_pressure_mpa, shaft_yield_mpa=duty["shaft_yield"]
        )
        assert (part.required_torque_nm, part.min_hub_outside_mm, part.max_shaft_bore_mm) == pytest.approx(
            (torque_nm, hub_mm, bore_mm), rel=1e-9
        )
        assert part.fits == (
            torque_nm <= part.rated_torque_nm
            and duty["hub_outside"] >= hub_mm
            and duty["hub_width"] >= part.contact_width_mm
            and duty["shaft_bore"] <= bore_mm
            and duty["shaft_yield"] >= 1.4 * part.shaft_pressure_mpa
        )


def test_every_row_is_returned_exactly_and_agrees_with_itself():
    parts = select_lock(torque="1 Nm", limit=1000).parts
    assert {part.designation: part.rated_torque_nm for part in parts} == {
        row["designation"]: float(row["torque_nm"]) for row in ROWS
    }
    odd = [
        part.designation
        for part in parts
        if part.catalog_thrust_kn * part.bore_mm / 2 != pytest.approx(part.catalog_torque_nm, rel=0.02)
    ]
    assert odd == ["KLGG060"]  # as its catalog's provenance says
    for part in parts:  # hub and shaft carry the same radial force
        assert part.shaft_pressure_mpa * part.bore_mm == pytest.approx(
            part.hub_pressure_mpa * part.outside_mm, rel=0.011
        )


def test_the_formulas_take_arrays_and_refuse_walls_that_cannot_be():
    assert required_torque_nm(torque_nm=1200, thrust_n=np.array([0, 20_000]), shaft_mm=50) == pytest.approx(
        [1200, 1300]
    )
    with pytest.raises(InputError, match="hub_yield_mpa"):
        min_hub_outside_mm(outside_mm=145, hub_pressure_mpa=127, hub_yield_mpa=np.array([350, 127]))
    with pytest.raises(InputError, match="shaft_yield_mpa"):
        max_shaft_bore_mm(shaft_mm=100, shaft_pressure_mpa=184, shaft_yield_mpa=200)
