"""The timing belt family."""

from functools import cache

from selector._base.lazy import deferred
from selector._base.sql import literal, steps
from selector._base.tables import table
from selector._engine.duty import Duty
from selector._engine.family import Column, Family
from selector._wheels.sql import belt_steps, checked_steps, judged_steps
from selector.timing_belts import _advice
from selector.timing_belts._duty import OPTIONS, prepare
from selector.timing_belts._part import RULES, TimingBelt


def _rating(duty: Duty) -> str:
    checked = checked_steps(
        "timing_belts",
        "pulley",
        duty,
        speed_up_adder=_bands("htd_speed_up_adder", "ratio + 1e-9 >=", "ratio_from", "c3"),
        unflanged_fitting=_bands("htd_fitting_unflanged", "centre_mm <=", "centre_to_mm", "fitting_mm"),
    )
    return steps(belt_steps("timing_belts", duty), checked, judged_steps(RULES, duty))


@cache
def _bands(name: str, test: str, bound: str, value: str) -> str:
    """SQL for the value in the first row of a table whose bound passes the test. CASE beats a join for so few rows."""
    rows = table("timing_belts", name)
    return f"CASE {' '.join(f'WHEN {test} {literal(row[bound])} THEN {literal(row[value])}' for row in rows)} END"


def _stored_name(typed: str) -> str:
    """`HTD 8M-1200-30` is the bundled 1200-8M-30."""
    from selector.timing_belts._names import read_designation

    named = read_designation(typed)
    return "{length_mm:g}-{profile}-{width_mm:g}".format_map(named) if "width_mm" in named else typed


FAMILY = Family(
    name="timing-belt",
    table="timing_belts",
    summary="Select an HTD timing belt and its pulleys for a power and two speeds.",
    example="--power 4kW --speed 1450 --ratio 2 --load medium --centre 400mm --shaft 28mm",
    options=OPTIONS,
    prepare=prepare,
    rating=_rating,
    rules=RULES,
    order="bulk, designation, teeth, driven_teeth",
    part_type=TimingBelt,
    columns=(
        Column("teeth", "teeth"),
        Column("driven", "driven_teeth"),
        Column("output", "output_speed_rpm", drop=2, digits=4),
        Column("centre", "centre_mm", digits=4),
        Column("mesh", "teeth_in_mesh", drop=7),
        Column("rated", "rated_power_kw", drop=4),
        Column("safety", "safety_factor"),
        Column("tension", "initial_tension_n", drop=8),
        Column("shaft", "shaft_load_n", drop=3),
    ),
    explain=deferred("selector.timing_belts._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    stored_name=_stored_name,
)
