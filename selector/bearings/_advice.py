"""What to say about a bearing selection: cautions, and what would fit when nothing does."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.options import BORE_TOLERANCE_MM
from selector._base.text import amount, dimensions, mark
from selector._base.units import figure
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector._engine.sizes import other_makers
from selector.bearings._mounting import mounting_note
from selector.bearings._part import Bearing
from selector.bearings._types import PAIRED_TYPES

_LEAST_BORE_MM, GREATEST_BORE_MM = 3, 1800
RANGE = (
    f"The core catalog has bores of {_LEAST_BORE_MM} to {GREATEST_BORE_MM} mm and no spindle bearings: "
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
    return dimensions((part.bore_mm, part.outside_mm, part.width_mm), 6)


def type_name(bearing_type: str) -> str:
    return f"{_NAMES.get(bearing_type, f'{bearing_type} roller')} bearing"


def order_items(part: Bearing) -> list[Item]:
    description = f"{type_name(part.type)}, {size_text(part)}"
    item = Item(1, part.designation, description, "bearing", part.maker, part.catalog)
    if ordered_as := row_of(part).get("ordered_as"):  # a marking's clearance, say. The price is still the row's.
        from selector._prices.codes import code_of

        item = item._replace(designation=ordered_as, code=code_of(item))
    return [item]


def remarks(duty: Duty, parts: Sequence[Bearing]) -> Iterator[str]:
    if parts and parts[0].fits and (mounting := mounting_note(duty, row_of(parts[0]))):
        yield mounting
    yield from type_remarks({part.type for part in parts})
    yield from maker_remarks(parts)
    too_large = (duty["bore"] or duty["min_bore"] or 0) > GREATEST_BORE_MM
    too_small = (duty["bore"] or duty["max_bore"] or _LEAST_BORE_MM) < _LEAST_BORE_MM
    too_fast = any(check.name == "speed" and check.status == "fail" for part in parts for check in part.checks)
    if (too_large or too_small or too_fast) and not any(part.fits for part in parts) and not duty.has("part"):
        yield RANGE


def type_remarks(types: Collection[str]) -> Iterator[str]:
    if any(name in PAIRED_TYPES for name in types):
        yield (
            "Tapered and single-row angular contact bearings need a partner, and the axial load that it induces is "
            "yours to include in ⟦axial⟧. `selector bearing-pair` works it out."
        )
    if "thrust-ball" in types:
        yield "A thrust ball bearing holds one way only, and the shaft needs other bearings to centre it."


def maker_remarks(parts: Sequence[Bearing]) -> Iterator[str]:
    bundled = [part for part in parts if part.page]  # an import may have a bundled catalog's name, but has no pages
    if len({part.maker for part in bundled}) > 1 or any(other_makers(part) for part in parts):
        yield "Makers' ratings are not on one footing: much of a difference in life for one size is in how they rate."
    if old := sorted({part.maker or "" for part in bundled if part.catalog in ("nsk", "fag")}):
        yield f"The figures of {listed(old, 'and')} are from an old edition, so ask whether the part is still made."
    if any(part.catalog in ("nsk", "ntn") and part.type in ("cylindrical", "angular-contact") for part in bundled):
        yield "NSK's and NTN's cylindrical and angular contact speeds are for machined cages. Pressed ones have 80 %."


def no_candidates(duty: Duty) -> str:
    names = _FILTERS if duty.has("part") else _LIMITS
    limits = listed([mark(name) for name in names if duty.has(name)], "and")
    if duty.has("part"):
        return f"{duty['part']} is outside {limits}. Drop that, or name another part; `selector show` gives its size."
    cause = f"No bearing in the catalogs searched meets {limits or 'this kind of load'}."
    return f"{cause} {SLOPES}" if duty.has("misalignment") else cause


def alternatives(duty: Duty, misses: Sequence[Bearing]) -> Iterator[Alternative]:
    if duty.has("part"):
        if misses and duty.has("life", "c10"):
            yield Alternative(
                {"part": None, "bore": misses[0].bore_mm}, lambda best: f"With the same bore, {_described(best)} fits."
            )
        return
    yield from other_bores(duty, _described)
    for names in (("type",), ("sealing",), ("max_outside", "max_width"), ("locating",), ("catalog", "maker")):
        if given := [name for name in names if duty.has(name)]:
            yield without(given, _described)
    if not duty.has("type", "locating"):
        yield Alternative(
            {"type": PAIRED_TYPES},
            lambda best: f"Another type, if it has a partner (see `selector bearing-pair`): {_described(best)}.",
        )
    given = [name for name in (*_LIMITS, "catalog", "maker") if duty.has(name)]
    if len(given) > 1:
        yield without(given, _described)._replace(last_resort=True)


def other_bores(duty: Duty, described: Callable[[Any], str]) -> Iterator[Alternative]:
    """The next larger and the next smaller bore that work."""
    free = dict.fromkeys(("bore", "min_bore", "max_bore"))

    def nearest(word: str, changes: dict[str, Any]) -> Alternative:
        return Alternative(
            free | changes,
            lambda best: f"The next {word} bore that works is {amount(best.bore_mm, 'mm', 6)}: {described(best)}.",
            by_rank_alone=True,
            to_apply=lambda best: free | {"bore": best.bore_mm},
        )

    if duty.has("bore", "max_bore"):
        yield nearest(
            "larger", {"min_bore": (duty["bore"] or duty["max_bore"]) + 2 * BORE_TOLERANCE_MM, "rank": "bore"}
        )
    if duty.has("bore", "min_bore"):
        greatest_mm = (duty["bore"] or duty["min_bore"]) - 2 * BORE_TOLERANCE_MM
        yield nearest("smaller", {"max_bore": greatest_mm, "rank": "largest-bore"})


def without(names: Sequence[str], described: Callable[[Any], str]) -> Alternative:
    options = listed(map(mark, names), "and")
    return Alternative(dict.fromkeys(names), lambda best: f"Without {options}: {described(best)}.")


def figures_text(part: Bearing) -> str:
    """Its life and warnings, each after a comma."""
    life = f", life {figure(part.life_h, 3)} h" if part.life_h else ""
    warnings = [check.name for check in part.checks if check.status == "warn"]
    return life + (f", warns on {listed(warnings, 'and')}" if warnings else "")


def _described(part: Bearing) -> str:
    return f"{part.designation} ({part.type}, {size_text(part)}{figures_text(part)})"
