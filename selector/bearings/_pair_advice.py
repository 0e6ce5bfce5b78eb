"""What to say when no opposed pair fits."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from selector._base.errors import listed
from selector._base.text import amount, mark
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector.bearings._advice import GREATEST_BORE_MM, RANGE, SLOPES, maker_remarks
from selector.bearings._mounting import mounting_note
from selector.bearings._types import PAIRED_TYPES

if TYPE_CHECKING:
    from selector.bearings._pair import BearingPair

BEYOND = f"No opposed pair in the catalogs meets this duty, whatever its bores. {RANGE}"
_BORES = ("bore", "bore_a", "bore_b")
_SPACE = (*_BORES, "min_bore", "max_outside", "max_width", "type")


def no_candidates(duty: Duty) -> str:
    limits = listed([mark(name) for name in _SPACE if duty.has(name)], "and")
    within = f" within {limits}" if limits else ""
    if duty.has("part_a", "part_b"):
        named = listed(list(dict.fromkeys(duty[name] for name in ("part_a", "part_b") if duty.has(name))), "and")
        return (
            f"{named} cannot make a pair, which needs tapered or angular contact bearings{within}. "
            "`selector show` gives a part's type and size."
        )
    return f"The catalogs searched hold no {listed(duty.derived['types'])} bearings{within}."


def alternatives(duty: Duty, misses: Sequence["BearingPair"]) -> Iterator[Alternative]:
    if duty.has("part_a", "part_b") and misses:
        a, b = misses[0].a, misses[0].b
        seats = {"bore_a": a.bore_mm, "bore_b": b.bore_mm, "type": (a.type,)}
        free = dict.fromkeys(("part_a", "part_b", "bore", "min_bore"))
        yield Alternative(free | seats, lambda best: f"On the same seats: {_described(best)}.")
    if duty.has("part_a") and duty.has("part_b"):
        return
    if duty.has(*_BORES):
        yield Alternative(
            {"larger_seats": True, "rank": "bore"},
            lambda best: f"On the next larger seats that work: {_described(best)}.",
            by_rank_alone=True,
            to_apply=lambda best: {"bore": None, "bore_a": best.a.bore_mm, "bore_b": best.b.bore_mm},
        )
    for other in sorted(set(PAIRED_TYPES) - set(duty.derived["types"])):
        yield Alternative({"type": (other,)}, lambda best: f"With ⟦type⟧ {best.a.type}: {_described(best)}.")
    if given := [name for name in ("max_outside", "max_width", "catalog", "maker") if duty.has(name)]:
        options = listed(map(mark, given), "and")
        yield Alternative(dict.fromkeys(given), lambda best: f"Without {options}: {_described(best)}.")
    anything = dict.fromkeys((*_SPACE, "part_a", "part_b", "catalog", "maker")) | {"type": PAIRED_TYPES}
    yield Alternative(
        anything, lambda best: f"Of any size, an opposed {best.a.type} pair: {_described(best)}.", last_resort=True
    )


def elsewhere(duty: Duty, misses: Sequence["BearingPair"]) -> Iterator[str]:
    if misses and row_of(misses[0].a)["misalignment_status"] == "fail":
        yield f"Choose each bearing with `selector bearing ⟦misalignment⟧`. {SLOPES}"


def remarks(duty: Duty, pairs: Sequence["BearingPair"]) -> Iterator[str]:
    if pairs and pairs[0].fits:
        notes = {side: mounting_note(duty, row_of(bearing)) for side, bearing in (("A", pairs[0].a), ("B", pairs[0].b))}
        if pairs[0].a.designation == pairs[0].b.designation and notes["A"] != notes["B"]:
            notes = {side: mounting_note(duty, row_of(getattr(pairs[0], side.lower())), side) for side in "AB"}
        yield from filter(None, notes.values())
    yield from maker_remarks([bearing for pair in pairs for bearing in (pair.a, pair.b)])
    if not pairs and any((duty[name] or 0) > GREATEST_BORE_MM for name in (*_BORES, "min_bore")):
        yield RANGE


def _described(pair: "BearingPair") -> str:
    warnings = [check.name for check in pair.checks if check.status == "warn"]
    warns = f", warns on {listed(warnings, 'and')}" if warnings else ""
    bores = [amount(bearing.bore_mm, "mm", 6) for bearing in (pair.a, pair.b)]
    return f"{pair.designation} (bores {' and '.join(bores)}{warns})"
