"""The chain family."""

from selector._base.lazy import deferred
from selector._base.sql import steps
from selector._engine.duty import Duty
from selector._engine.family import Column, Family
from selector._wheels.sql import checked_steps, judged_steps
from selector.chains import _advice
from selector.chains._duty import OPTIONS, prepare
from selector.chains._part import RULES, Chain


def _rating(duty: Duty) -> str:
    choice = "chains/choice" if duty.derived["searches_teeth"] else None
    return steps(checked_steps("chains", "sprocket", duty), judged_steps(RULES, duty, choice))


def _stored_name(typed: str) -> str:
    """`60` and `ASA 60-1` are the bundled 60-1."""
    from selector.chains._names import read_designation

    named = read_designation(typed)
    return f"{named['size']}-{named.get('strands', 1)}" if named else typed


FAMILY = Family(
    name="chain",
    table="chains",
    summary="Select a roller chain and its sprockets for a power and two speeds.",
    example="--power 1.5kW --speed 80 --output-speed 40 --load light --start heavy --hours-per-day 12 --shaft 35mm",
    options=OPTIONS,
    prepare=prepare,
    rating=_rating,
    rules=RULES,
    order="preference, strands, pitch_mm, small_teeth, designation",
    ranks={"mass": "mass_kg_m"},
    part_type=Chain,
    columns=(
        Column("pitch", "pitch_mm", drop=3, digits=5),
        Column("teeth", "teeth"),
        Column("driven", "driven_teeth"),
        Column("output", "output_speed_rpm", drop=2, digits=4),
        Column("links", "links"),
        Column("centre", "centre_mm", digits=4),
        Column("Htab", "table_power_kw", drop=5),
        Column("rated", "rated_power_kw"),
        Column("safety", "safety_factor"),
        Column("pull", "chain_pull_n", drop=7),
        Column("lube", "lubrication", drop=6),
    ),
    explain=deferred("selector.chains._explain", "explain"),
    order_items=_advice.order_items,
    no_candidates=_advice.no_candidates,
    alternatives=_advice.alternatives,
    beyond=_advice.BEYOND,
    remarks=_advice.remarks,
    rates_parts_alone=True,
    stored_name=_stored_name,
)
