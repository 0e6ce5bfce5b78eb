"""The key family."""

from selector._base.checks import judge
from selector._base.lazy import deferred
from selector._base.sql import query_file, steps
from selector._engine.duty import Duty
from selector._engine.family import Column, Family
from selector.keys import _advice
from selector.keys._designation import stored_name
from selector.keys._duty import OPTIONS, prepare
from selector.keys._part import RULES, Key


def _rating(duty: Duty) -> str:
    sections = query_file("keys/named" if duty.has("part") else "keys/sections")
    return steps(sections, query_file("keys/rating"), judge(RULES))


FAMILY = Family(
    name="key",
    table="keys",
    summary="Select a parallel key, or two, for a torque and a shaft.",
    example="--power 5.5kW --speed 720 --shaft 30mm --hub-length 45mm",
    options=OPTIONS,
    prepare=prepare,
    rating=_rating,
    rules=RULES,
    order="keys, width_mm, height_mm, length_mm, part_id",
    part_type=Key,
    columns=(
        Column("keys", "keys"),
        Column("needed", "required_length_mm", digits=4),
        Column("length", "length_mm", digits=5),
        Column("safety", "safety_factor", drop=2),
        Column("shaft t1", "shaft_depth_mm", drop=1, digits=4),
        Column("hub t2", "hub_depth_mm", drop=1, digits=4),
    ),
    explain=deferred("selector.keys._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    elsewhere=_advice.elsewhere,
    remarks=_advice.remarks,
    stored_name=stored_name,
    loose=("keys", "ends", "hub_material", "hub_cap_mpa"),
)
