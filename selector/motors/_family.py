"""The motor family."""

from selector._base.checks import judge
from selector._base.lazy import deferred
from selector._base.sql import query_file, steps
from selector._engine.family import Column, Family
from selector.motors import _advice
from selector.motors._duty import OPTIONS, prepare
from selector.motors._part import RULES, Motor

FAMILY = Family(
    name="motor",
    table="motors",
    summary="Select a three-phase motor for a power, or a torque and a speed.",
    example="--torque 60Nm --speed 960 --start-torque 200Nm",
    options=OPTIONS,
    prepare=prepare,
    rating=lambda duty: steps(query_file("motors/rating"), judge(RULES)),
    rules=RULES,
    order="rated_power_kw, efficiency_class DESC, mass_kg, designation",
    ranks={"efficiency": "rated_power_kw, efficiency DESC"},  # a larger motor is less efficient at part load
    part_type=Motor,
    columns=(
        Column("power", "rated_power_kw"),
        Column("speed", "speed_rpm", digits=4),
        Column("frame", "frame", drop=2),
        Column("shaft", "shaft_mm", drop=1, digits=5),
        Column("torque", "rated_torque_nm", drop=5),
        Column("start", "start_torque_nm", drop=4),
        Column("class", "efficiency_class", drop=7),
        Column("mass", "mass_kg", drop=3),
    ),
    explain=deferred("selector.motors._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    rates_parts_alone=True,
)
