"""The gear reducer family."""

from selector._base.checks import judge
from selector._base.lazy import deferred
from selector._base.sql import query_file, steps
from selector._engine.family import Column, Family
from selector.reducers import _advice
from selector.reducers._duty import OPTIONS, prepare
from selector.reducers._part import RULES, Reducer

FAMILY = Family(
    name="reducer",
    table="reducers",
    summary="Select a gear reducer for a torque and two speeds.",
    example="--torque 1800Nm --speed 1470 --output-speed 45 --load medium --hours-per-day 16",
    options=OPTIONS,
    prepare=prepare,
    rating=lambda duty: steps(query_file("reducers/rating"), judge(RULES)),
    rules=RULES,
    order="mass_kg, rated_torque_nm, ratio_value, designation",
    ranks={"efficiency": "efficiency DESC", "speed-miss": "ratio_value"},
    part_type=Reducer,
    columns=(
        Column("kind", "kind", drop=1),
        Column("output", "output_speed_rpm", digits=4),
        Column("rated", "rated_torque_nm", digits=4),
        Column("needed", "design_torque_nm", drop=4, digits=4),
        Column("input", "input_power_kw", drop=3),
        Column("shaft", "output_shaft_mm", drop=6),
        Column("bore", "hollow_bore_mm", drop=5),
        Column("mass", "mass_kg", drop=2),
    ),
    explain=deferred("selector.reducers._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    rates_parts_alone=True,
    size="coalesce(size, designation)",
    variety="kind",
)
