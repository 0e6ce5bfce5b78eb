"""What to say about a belt selection: what to order, cautions, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence
from math import sqrt

from selector._base.errors import counted
from selector._base.items import Item
from selector._base.tables import table
from selector._base.text import amount
from selector._base.units import INCH_MM, figure
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector._prices.accessories import pulley_code
from selector._prices.codes import name_code
from selector._wheels.advice import failed_checks, given_options, loosened, warnings_text
from selector._wheels.duty import has_power
from selector._wheels.part import wheel_items
from selector._wheels.remarks import (
    allowance_remarks,
    bore_remarks,
    capacity_remarks,
    imported_remarks,
    slow_remarks,
    tension_text,
)
from selector.belts._duty import USUAL_MOST_BELTS
from selector.belts._part import Belt

BEYOND = (
    "No V-belt in the tables meets this duty in one stage. They cover classical belts up to 30 m/s (25 in Shigley's "
    "tables), and the others up to 42 m/s. Use two stages, try `selector chain` for a slow drive, or ask a maker."
)
_FEWEST_FITTED_PASSES = 1e8
_TWO_PLANE_BALANCING_M_S = 20
_WEDGE_GROOVES = {"Z": "SPZ", "A": "SPA", "B": "SPB", "C": "SPC"}


def order_items(part: Belt) -> list[Item]:
    if not (part.belts and part.pulley_mm and part.driven_pulley_mm):
        return []
    kind = _kind(part) + (", as a matched set" if part.belts > 1 else "")
    items = [Item(part.belts, part.designation, kind, "belt", part.maker, part.catalog)]
    row = row_of(part)
    for role, dia_mm, sheave, bush, bore_mm in (
        ("driver", part.pulley_mm, row["sheave"], part.bush, part.bore_mm),
        ("driven", part.driven_pulley_mm, row["driven_sheave"], part.driven_bush, part.driven_bore_mm),
    ):
        code = name_code(sheave, None) if sheave else pulley_code(row["groove"] or part.section, dia_mm, part.belts)
        items += wheel_items(role, _pulley_name(part, dia_mm, sheave), bush, bore_mm, code)
    return items


def _is_shigleys(part: Belt) -> bool:
    return bool(row_of(part)["ratings"] == "shigley")


def _kind(part: Belt) -> str:
    inches = figure(round(row_of(part)["nominal_mm"] / INCH_MM, 1))  # Optibelt lists them in whole millimetres
    if _is_shigleys(part):
        return f"classical V-belt, {inches} in inside length"
    cogged = "cogged " * ("X" in part.section)
    if part.standard == "narrow":
        return f"{cogged}narrow V-belt, {inches} in outside length"
    name = "classical V-belt" if part.standard == "classical" else "wedge belt"
    return f"{cogged}{name}, {part.pitch_length_mm:g} mm datum length"


def _pulley_name(part: Belt, dia_mm: float, sheave: str | None) -> str:
    """`sheave` is a stock sheave's own designation."""
    grooves, groove = counted(part.belts or 1, "groove"), row_of(part)["groove"] or part.section
    if sheave or part.standard == "narrow":
        measure = "outside" if part.standard == "narrow" else "pitch"
        return f"{sheave or groove} sheave, {figure(dia_mm / INCH_MM)} in {measure} diameter, {grooves}"
    if _is_shigleys(part):
        return f"{part.section} pulley, {_diameter(part, dia_mm)} pitch diameter, {grooves}"
    return f"{_WEDGE_GROOVES.get(groove, groove)} pulley, {_diameter(part, dia_mm)} datum diameter, {grooves}"


def _diameter(part: Belt, dia_mm: float | None) -> str:
    """In the unit that such pulleys are sold in."""
    in_inches = _is_shigleys(part) or part.standard == "narrow"
    return f"{figure(dia_mm / INCH_MM)} in" if dia_mm and in_inches else f"{figure(dia_mm)} mm"


def remarks(duty: Duty, parts: Sequence[Belt]) -> Iterator[str]:
    if not parts:
        return
    if (best := parts[0]).fits:
        yield from capacity_remarks(duty, best)
        yield from _fitting(best)
        yield from _supply(best)
    if not duty.derived["has_load"] and not duty.has("part", "section"):
        yield "With no load, nothing chooses the section. Name that of your pulleys' grooves with ⟦section⟧."
    if duty.derived["prefers_inches"] and not duty.has("part", "section", "catalog"):
        yield "A shaft is in inches, so narrow and classical belts rank before metric ones. ⟦standard⟧ picks one kind."
    yield from imported_remarks(parts)
    yield from slow_remarks(parts)
    if duty.has("speed") and any(map(_is_shigleys, parts)):
        yield (
            "Shigley's classical tables are a textbook's, older and more cautious than today's makers'. "
            "⟦catalog⟧ optibelt-classical rates these sections by a maker's."
        )
        if not duty.derived["both_given"]:
            yield "Shigley's pulleys come from no stock list: the large one is to the nearest 0.1 in. Check supply."
        if duty.has("hours_per_day") or duty["load"] == "very-heavy":
            yield "Shigley's service factor does not depend on hours a day, and has no class above heavy."


def _fitting(part: Belt) -> Iterator[str]:
    if part.initial_tension_n and part.new_belt_tension_n and part.span_frequency_hz:
        new_hz = part.span_frequency_hz * sqrt(part.new_belt_tension_n / part.initial_tension_n)
        yield (
            f"Tension each {part.designation} to {tension_text(part)} Set a new belt to "
            f"{amount(part.new_belt_tension_n, 'N', 3)} ({figure(new_hz, 3)} Hz), since it slackens as it runs in."
        )
        load = amount(part.shaft_load_n, "N", 3)
        yield f"Hold the shaft load, {load}, against the motor's limit. New belts pull 1.3 times as hard."
    yield from allowance_remarks(part)
    if (part.belt_speed_m_s or 0) > _TWO_PLANE_BALANCING_M_S:
        yield (
            f"The belt runs at over {amount(_TWO_PLANE_BALANCING_M_S, 'm/s', 3)}. A pulley whose diameter is less than "
            "four times its width then needs balancing in two planes."
        )
    if part.life_h is not None:
        life = f"The life of {part.designation} is {'at least' if part.life_is_at_least else 'about'}"
        is_rough = row_of(part)["passes"] < _FEWEST_FITTED_PASSES
        yield f"{life} {figure(part.life_h, 3)} h{', a rough figure: its constants hold from 10⁸ passes' * is_rough}."


def _supply(part: Belt) -> Iterator[str]:
    yield from bore_remarks(part)
    row = row_of(part)
    if not _is_shigleys(part) and not ((part.bush or row["sheave"]) and (part.driven_bush or row["driven_sheave"])):
        grooves = counted(part.belts or 1, "groove")
        yield f"The stock list lacks a pulley of this drive in {part.section} with {grooves}. Check supply."
    if part.standard == "classical" and not _is_shigleys(part):
        for listed in table("belts", "optibelt_supply"):
            if listed["designation"] == part.designation:
                yield f"{part.designation} is {listed['supply']}. Check supply."


def no_candidates(duty: Duty) -> str:
    limits = given_options(duty, ("standard", "section", "belts", "max_belts", "catalog", "maker"))
    stock = (
        "Stock pulleys have 1 to 6, 8 or 10 grooves (5V from 2, SPC from 3, 8V from 4), and give ratios up to about "
        "12. Optibelt's D and E belts have none: give ⟦pulley⟧ for those."
    )
    if duty.has("part") and limits:
        return f"{duty['part']} does not go with {limits}. Drop that, or name another part. {stock}"
    if duty.has("part"):
        return f"{duty['part']} has no stock pulleys. Give ⟦pulley⟧ and ⟦driven_pulley⟧."
    return f"No belt and stock pulleys give this ratio with {limits or 'these catalogs'}. {stock}"


def alternatives(duty: Duty, misses: Sequence[Belt]) -> Iterator[Alternative]:
    if "power" in failed_checks(misses) and has_power(duty):
        most = 2 * max(USUAL_MOST_BELTS, min(duty["belts"] or duty["max_belts"] or 0, 50))
        yield Alternative(
            {"belts": None, "max_belts": most}, lambda best: f"With {best.belts} belts: {_described(best)}."
        )
    elif not misses and has_power(duty) and duty.has("belts", "max_belts"):
        yield Alternative({"belts": None, "max_belts": None}, lambda best: f"Other grooves: {_described(best)}.")
    limits = [("part",), ("section", "standard"), ("centre",)]
    yield from loosened(duty, misses, limits, ("pulley", "driven_pulley"), _described)


def _described(part: Belt) -> str:
    pulleys = f"{_diameter(part, part.pulley_mm)} and {_diameter(part, part.driven_pulley_mm)} pulleys"
    centres = f"{amount(part.centre_mm, 'mm')} centres"
    return f"{part.belts} × {part.designation} on {pulleys} at {centres}{warnings_text(part)}"
