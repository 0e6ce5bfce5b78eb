"""What to say about a housed bearing: its mounting and grease, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.text import amount, mark
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector.bearings.internal import figures_text, other_bores, without
from selector.housed_bearings._housings import HOUSINGS
from selector.housed_bearings._order import mounting_sizes
from selector.housed_bearings._part import HousedBearing

BEYOND = (
    "No housed bearing in the catalogs meets this duty, whatever its bore. "
    "`selector bearing` selects a bare one, for a housing of your own."
)
SHAFT_NOTE = (
    "Set-screw units' speeds are for an h7 shaft. Give ⟦shaft_tolerance⟧: drawn bar is often h9, which is much slower."
)
SPLIT_NOTE = "The seals of a split housing have limits of their own on speed and misalignment, which are not checked."
_LIMITS = ("bore", "min_bore", "max_bore", "housing", "misalignment")


def remarks(duty: Duty, parts: Sequence[HousedBearing]) -> Iterator[str]:
    if parts and (best := parts[0]).fits:
        sizes = "; ".join(f"{label.lower()} {text}" for label, text in mounting_sizes(row_of(best)))
        yield f"Mounting of {best.designation}: {sizes}."
        yield _regreasing(duty, best)
        if not best.locating:
            yield "It is ordered free to slide. One bearing of each shaft must hold it: ⟦locating⟧ adds the rings."
        elif best.housing == "split" and not duty.has("locating"):
            yield "It carries thrust, so it is ordered with locating rings. The shaft's other bearing goes without."
    if any(row_of(part)["is_insert"] for part in parts) and not duty.has("shaft_tolerance"):
        yield SHAFT_NOTE
    if any(part.housing == "split" for part in parts):
        yield SPLIT_NOTE


def _regreasing(duty: Duty, part: HousedBearing) -> str:
    if part.regrease_h:
        warmth = "" if duty.has("temperature") else f", up to {amount(50, '°C')}"
        return (
            f"Regrease it every {amount(part.regrease_h, 'h', 3)} of running{warmth}, and much sooner in dirt or wet."
        )
    if not row_of(part)["is_insert"]:
        return "There is no regreasing interval for this kind of unit here: take it from its maker's diagram."
    return "There is no regreasing interval, since the duty or the catalog row is outside the formula: ask the maker."


def no_candidates(duty: Duty) -> str:
    limits = listed([mark(name) for name in _LIMITS if duty.has(name)], "and")
    if duty.has("part"):
        return f"{duty['part']} is outside {limits}. Drop that, or name another part; `selector show` gives its size."
    return f"No {listed(duty.derived['housings'])} unit in the catalogs searched meets {limits or 'this duty'}."


def alternatives(duty: Duty, misses: Sequence[HousedBearing]) -> Iterator[Alternative]:
    too_fast = any(check.name == "speed" and check.status == "fail" for part in misses for check in part.checks)
    if too_fast and duty.derived["speed_factor"] < 1:
        yield Alternative({"shaft_tolerance": "h6"}, lambda best: f"With ⟦shaft_tolerance⟧ h6: {_described(best)}.")
    if duty.has("part"):
        if misses and duty.has("life", "c10"):
            seat = {"part": None, "bore": misses[0].bore_mm, "housing": (misses[0].housing,)}
            yield Alternative(seat, lambda best: f"On the same shaft, {_described(best)} fits.")
        return
    yield from other_bores(duty, _described)
    if others := tuple(name for name in HOUSINGS if name not in duty.derived["housings"]):
        yield Alternative(
            {"housing": others},
            lambda best: f"With ⟦housing⟧ {best.housing}: {_described(best)}.",
            to_apply=lambda best: {"housing": (best.housing,)},
        )
    if given := [name for name in ("catalog", "maker") if duty.has(name)]:
        yield without(given, _described)
    anything = dict.fromkeys(("bore", "min_bore", "max_bore", "catalog", "maker")) | {"housing": HOUSINGS}
    yield Alternative(anything, lambda best: f"Of any bore and housing: {_described(best)}.", last_resort=True)


def _described(part: HousedBearing) -> str:
    return f"{part.designation} ({part.housing}, shaft {amount(part.bore_mm, 'mm', 5)}{figures_text(part)})"
