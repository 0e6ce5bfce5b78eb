"""What makes a batch of bearings or of pairs quicker, and what to say of its answers."""

from collections.abc import Iterator
from typing import Any

from selector._base.sql import bind, query_file
from selector._engine.batch.hints import Bounds, Hints
from selector._engine.duty import Duty
from selector.bearings._advice import type_remarks
from selector.bearings._best_case import THRUST_WEIGHT, best_case, needs

_STORED_RANKS = (
    *("bore_mm", "outside_mm", "width_mm", "mass_kg", "dynamic_rating_kn", "static_rating_kn"),
    "NOT is_everyday",
)


def hints(duty: Duty) -> Hints:
    if "part_a" in duty.options:
        return _pair_hints(duty)
    if duty.has("part"):
        return Hints()
    # A cycle's candidates each keep their totals in memory until the query ends.
    unpruned = Hints((1000 if duty.has("bore") else 50) if duty.has("cycle") else 4000)
    query = bind(query_file("bearings/bounds"), duty.sql_values() | {"thrust_weight": THRUST_WEIGHT})
    bounds = Bounds(query, needs, best_case, ("bore_mm", "least_bore_mm", "greatest_bore_mm"))
    if duty.rank_term.startswith("life_h DESC") and not duty.has("c10"):
        return unpruned._replace(bounds=bounds._replace(score="life_h", strength="rating_n"))
    by_price_or_extra = duty.cost_term or "rank_extra" in duty.derived
    ranked_as_stored = not duty.rank_term or duty.rank_term.startswith(_STORED_RANKS) or by_price_or_extra
    return unpruned._replace(bounds=bounds if ranked_as_stored else None)


def _pair_hints(duty: Duty) -> Hints:
    seats = sum(duty.has("bore", f"bore_{side}", f"part_{side}") for side in "ab")
    is_wide = duty.derived["any_catalog"]
    return Hints(
        duties_at_once=max(1, (5, 50, 5000)[seats] // (20 if is_wide else 1)),
        first_values={"only_like": True} if duty.has("bore") and not duty.rank_term else {},  # like pairs rank first
        values={"trims_sides": is_wide or seats < 2},  # with a few bearings a seat, it is quicker to join them all
    )


def cautions(answers: Any) -> Iterator[str]:
    return type_remarks(set() if "a_type" in answers else set(answers["type"].unique()))
