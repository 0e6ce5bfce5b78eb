"""The coupling family."""

from selector._base.checks import judge
from selector._base.lazy import deferred
from selector._base.sql import query_file, steps
from selector._engine.family import Column, Family
from selector.couplings import _advice
from selector.couplings._duty import OPTIONS, prepare
from selector.couplings._part import RULES, Coupling

FAMILY = Family(
    name="coupling",
    table="couplings",
    summary="Select a flexible coupling for a torque and two shafts.",
    example="--power 30kW --speed 2950 --load light --shaft 55mm --driven-shaft 32mm --peak-torque 300Nm",
    options=OPTIONS,
    prepare=prepare,
    rating=lambda duty: steps(query_file("couplings/rating"), judge(RULES)),
    rules=RULES,
    order="outside_mm, length_mm, designation",
    part_type=Coupling,
    columns=(
        Column("kind", "kind", drop=2),
        Column("rated", "rated_torque_nm", digits=4),
        Column("needed", "design_torque_nm", digits=4),
        Column("max bore", "max_bore_mm", drop=3),
        Column("bush", "bush", drop=5),
        Column("outside", "outside_mm", drop=1),
        Column("length", "length_mm", drop=6),
        Column("mass", "mass_kg", drop=7),
    ),
    explain=deferred("selector.couplings._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    rates_parts_alone=True,
    size="kind, coalesce(outside_mm, torque_nm)",
    compared="rated_torque_nm",
    variety="kind",
)
