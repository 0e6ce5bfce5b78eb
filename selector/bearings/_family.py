"""The bearing family."""

from selector._base.lazy import deferred
from selector._base.sql import query_file, steps
from selector._engine.duty import Duty
from selector._engine.family import Column, Family
from selector.bearings import _advice
from selector.bearings._duty import OPTIONS, prepare
from selector.bearings._part import RULES, Bearing
from selector.bearings._rating import load_step, rating_steps

SIZE_ORDER = "outside_mm, width_mm, mass_kg, designation"


def _rating(duty: Duty, lean: bool = False) -> str:
    return steps(query_file("bearings/candidates"), load_step(duty), rating_steps(duty, lean=lean))


FAMILY = Family(
    name="bearing",
    table="bearings",
    summary="Select a rolling bearing for its loads, speed and life.",
    example="--radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm",
    options=OPTIONS,
    prepare=prepare,
    rating=_rating,
    lean_rating=lambda duty: _rating(duty, lean=True),
    rules=RULES,
    order=SIZE_ORDER,
    ranks={
        "life": "life_h DESC",
        "life_h": "life_h DESC",
        "largest-bore": "bore_mm DESC",
        "common": "NOT is_everyday(type, series, design)",
    },
    part_type=Bearing,
    columns=(
        Column("type", "type"),
        Column("d×D×B", "bore_mm outside_mm width_mm", digits=4),
        Column("C", "dynamic_rating_kn", drop=2),
        Column("C needed", "required_rating_kn", drop=8),
        Column("P", "equivalent_load_n", drop=6),
        Column("life", "life_h"),
        Column("s0", "static_safety", drop=3, digits=2),
        Column("mass", "mass_kg", drop=5, digits=2),
    ),
    size="type, round(bore_mm, 2), round(outside_mm, 2), round(width_mm, 2)",  # makers round inches differently
    compared="life_h",
    variety="type",
    explain=deferred("selector.bearings._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    rates_parts_alone=True,
    loose=("locating", "type", "types"),
)
