"""The locking assembly family."""

from selector._base.checks import judge
from selector._base.lazy import deferred
from selector._base.sql import query_file, steps
from selector._engine.family import Column, Family
from selector.locks import _advice
from selector.locks._duty import OPTIONS, prepare
from selector.locks._part import RULES, Lock

FAMILY = Family(
    name="lock",
    table="locks",
    summary="Select a keyless locking assembly for a torque and a thrust.",
    example="--torque 1200Nm --thrust 20kN --shaft 50mm --hub-yield 350MPa --shaft-yield 450MPa",
    options=OPTIONS,
    prepare=prepare,
    rating=lambda duty: steps(query_file("locks/rating"), judge(RULES)),
    rules=RULES,
    order="outside_mm, width_mm, mass_kg, designation",
    ranks={"largest-bore": "bore_mm DESC"},
    part_type=Lock,
    columns=(
        Column("d×D", "bore_mm outside_mm", digits=4),
        Column("width", "width_mm", drop=3),
        Column("rated", "rated_torque_nm", digits=4),
        Column("needed", "required_torque_nm", drop=4, digits=4),
        Column("min hub", "min_hub_outside_mm", digits=4),
        Column("max bore", "max_shaft_bore_mm", drop=1),
        Column("bolts", "bolts", drop=7),
        Column("size", "bolt_size", drop=7),
        Column("tighten", "bolt_torque_nm", drop=8, digits=4),
        Column("mass", "mass_kg", drop=9),
    ),
    explain=deferred("selector.locks._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    rates_parts_alone=True,
)
