"""The housed bearing family. The bearing inside is rated by the steps of a bare one."""

from selector._base.checks import judge
from selector._base.lazy import deferred
from selector._base.sql import query_file, steps
from selector._engine.duty import Duty
from selector._engine.family import Column, Family
from selector.bearings.internal import checked_steps, load_step
from selector.housed_bearings import _advice
from selector.housed_bearings._duty import OPTIONS, prepare
from selector.housed_bearings._order import order_items
from selector.housed_bearings._part import RULES, HousedBearing


def _rating(duty: Duty) -> str:
    return steps(
        query_file("housed_bearings/candidates"),
        load_step(duty),
        checked_steps(duty, grease_life=query_file("housed_bearings/grease-life"), parts="inside"),
        query_file("housed_bearings/checks"),
        judge(RULES, source="unit_checked"),
    )


FAMILY = Family(
    name="housed-bearing",
    table="housed_bearings",
    summary="Select a pillow block, flange unit or split housing for a plain shaft.",
    example="--radial 4kN --axial 0.5kN --speed 90 --life 50000h --bore 40mm",
    options=OPTIONS,
    prepare=prepare,
    rating=_rating,
    rules=RULES,
    order="mass_kg, designation",
    ranks={"life": "life_h DESC", "life_h": "life_h DESC", "largest-bore": "bore_mm DESC"},
    part_type=HousedBearing,
    columns=(
        Column("housing", "housing", drop=4),
        Column("shaft", "bore_mm", digits=4),
        Column("C", "dynamic_rating_kn", drop=6),
        Column("life", "life_h"),
        Column("centre", "centre_height_mm", drop=2, digits=4),
        Column("bolts at", "bolt_spacing_mm", drop=3, digits=4),
        Column("bolt", "bolt", drop=7),
        Column("regrease", "regrease_h", drop=5, digits=2),
        Column("mass", "mass_kg", drop=1, digits=2),
    ),
    explain=deferred("selector.housed_bearings._explain", "explain"),
    order_items=order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    rates_parts_alone=True,
    loose=("locating",),
)
