"""What to say about a bearing selection: cautions, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.options import BORE_TOLERANCE_MM
from selector._base.text import mark
from selector._base.units import figure
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector.bearings._part import Bearing
from selector.bearings._types import PAIRED_TYPES

_LEAST_BORE_MM, GREATEST_BORE_MM = 8, 150
RANGE = (
    f"The bundled catalogs have bores of {_LEAST_BORE_MM} to {GREATEST_BORE_MM} mm and no spindle bearings: "
    "`selector import` adds one that goes further."
)
BEYOND = f"No bearing in the catalogs meets this duty, whatever its bore or type. {RANGE}"
SLOPES = (
    "Self-aligning and spherical bearings take a misalignment of 0.026 rad (1.49°), deep groove ones 0.003 rad, "
    "and the others 0.001 rad at most."
)
_FILTERS = ("bore", "min_bore", "max_bore", "max_outside", "max_width", "type", "sealing")
_LIMITS = (*_FILTERS, "locating", "misalignment")  # for a named part, these two are checks
_NAMES = {
    "deep-groove": "deep groove ball",
    "angular-contact": "angular contact ball",
    "double-row-angular": "double row angular contact ball",
    "self-aligning": "self-aligning ball",
    "thrust-ball": "thrust ball",
}


def size_text(part: Bearing) -> str:
    return f"{part.bore_mm:g}×{part.outside_mm:g}×{part.width_mm:g} mm"


def order_items(part: Bearing) -> list[Item]:
    description = f"{_NAMES.get(part.type, f'{part.type} roller')} bearing, {size_text(part)}"
    return [Item(1, part.designation, description, "bearing", part.maker, part.catalog)]


def remarks(duty: Duty, parts: Sequence[Bearing]) -> Iterator[str]:
    if any(part.type in PAIRED_TYPES for part in parts):
        yield (
            "Tapered and single-row angular contact bearings need a partner, and the axial load that it induces is "
            "yours to include in ⟦axial⟧. `selector bearing-pair` works it out."
        )
    if any(part.type == "thrust-ball" for part in parts):
        yield "A thrust ball bearing holds one way only, and the shaft needs other bearings to centre it."
    too_large = (duty["bore"] or duty["min_bore"] or 0) > GREATEST_BORE_MM
    too_small = (duty["bore"] or duty["max_bore"] or _LEAST_BORE_MM) < _LEAST_BORE_MM
    too_fast = any(check.name == "speed" and check.status == "fail" for part in parts for check in part.checks)
    if (too_large or too_small or too_fast) and not any(part.fits for part in parts) and not duty.has("part"):
        yield RANGE


def no_candidates(duty: Duty) -> str:
    names = _FILTERS if duty.has("part") else _LIMITS
    limits = listed([mark(name) for name in names if duty.has(name)], "and")
    if duty.has("part"):
        return f"{duty['part']} is outside {limits}. Drop that, or name another part; `selector show` gives its size."
    cause = f"No bearing in the catalogs searched meets {limits or 'this kind of load'}."
    if duty["type"] == ("needle",):
        return f"{cause} No needle bearings are bundled: `selector import` adds a catalog of them."
    return f"{cause} {SLOPES}" if duty.has("misalignment") else cause


def alternatives(duty: Duty, misses: Sequence[Bearing]) -> Iterator[Alternative]:
    if duty.has("part"):
        if misses and duty.has("life", "c10"):
            yield Alternative(
                {"part": None, "bore": misses[0].bore_mm}, lambda best: f"With the same bore, {_described(best)} fits."
            )
        return
    free = dict.fromkeys(("bore", "min_bore", "max_bore"))
    if duty.has("bore", "max_bore"):
        larger = {"min_bore": (duty["bore"] or duty["max_bore"]) + 2 * BORE_TOLERANCE_MM, "rank": "bore"}
        yield Alternative(
            free | larger,
            lambda best: f"The next larger bore that works is {best.bore_mm:g} mm: {_described(best)}.",
            by_rank_alone=True,
            to_apply=lambda best: free | {"bore": best.bore_mm},
        )
    if duty.has("bore", "min_bore"):
        smaller = {"max_bore": (duty["bore"] or duty["min_bore"]) - 2 * BORE_TOLERANCE_MM, "rank": "largest-bore"}
        yield Alternative(
            free | smaller,
            lambda best: f"The next smaller bore that works is {best.bore_mm:g} mm: {_described(best)}.",
            by_rank_alone=True,
            to_apply=lambda best: free | {"bore": best.bore_mm},
        )
    for names in (("type",), ("sealing",), ("max_outside", "max_width"), ("locating",), ("catalog", "maker")):
        if given := [name for name in names if duty.has(name)]:
            yield _without(given)
    if not duty.has("type", "locating"):
        yield Alternative(
            {"type": PAIRED_TYPES},
            lambda best: f"Another type, if it has a partner (see `selector bearing-pair`): {_described(best)}.",
        )
    given = [name for name in (*_LIMITS, "catalog", "maker") if duty.has(name)]
    if len(given) > 1:
        yield _without(given)._replace(last_resort=True)


def _without(names: Sequence[str]) -> Alternative:
    options = listed(map(mark, names), "and")
    return Alternative(dict.fromkeys(names), lambda best: f"Without {options}: {_described(best)}.")


def _described(part: Bearing) -> str:
    life = f", life {figure(part.life_h, 3)} h" if part.life_h else ""
    warnings = [check.name for check in part.checks if check.status == "warn"]
    warns = f", warns on {listed(warnings, 'and')}" if warnings else ""
    return f"{part.designation} ({part.type}, {size_text(part)}{life}{warns})"
