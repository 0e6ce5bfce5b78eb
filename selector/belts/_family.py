"""The belt family."""

from selector._base.lazy import deferred
from selector._base.sql import steps
from selector._engine.duty import Duty
from selector._engine.family import Column, Family
from selector._wheels.sql import belt_steps, checked_steps, judged_steps
from selector.belts import _advice
from selector.belts._duty import OPTIONS, prepare
from selector.belts._part import RULES, Belt


def _rating(duty: Duty) -> str:
    choice = "belts/choice" if duty.derived["tries_tabulated"] else None
    checked = checked_steps("belts", "pulley", duty)
    return steps(belt_steps("belts", duty), checked, judged_steps(RULES, duty, choice))


FAMILY = Family(
    name="belt",
    table="belts",
    summary="Select V-belts and their pulleys for a power and two speeds.",
    example="--power 7.5kW --speed 1450 --output-speed 580 --load medium --hours-per-day 8 --centre 600mm",
    options=OPTIONS,
    prepare=prepare,
    rating=_rating,
    rules=RULES,
    order="preference, bulk, designation, small_mm, large_mm",
    ranks={"life": "life_h DESC", "life_h": "life_h DESC"},
    part_type=Belt,
    columns=(
        Column("belts", "belts"),
        Column("pulleys", "pulley_mm driven_pulley_mm", digits=4),
        Column("output", "output_speed_rpm", drop=2, digits=4),
        Column("centre", "centre_mm", digits=4),
        Column("Htab", "table_power_kw", drop=7),
        Column("rated", "rated_power_kw", drop=4),
        Column("safety", "safety_factor"),
        Column("tension", "initial_tension_n", drop=8),
        Column("shaft", "shaft_load_n", drop=3),
    ),
    explain=deferred("selector.belts._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
)
