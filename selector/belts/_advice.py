"""What to say about a belt selection: what to order, cautions, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence

from selector._base.items import Item
from selector._base.units import INCH_MM, LBF_N, figure
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector._wheels.advice import failed_checks, given_options, imported_remarks, loosened, warnings_text
from selector._wheels.part import wheel_items
from selector.belts._duty import USUAL_MOST_BELTS
from selector.belts._part import Belt

BEYOND = (
    "No V-belt in the tables meets this duty in one stage. They cover A to E up to 5000 ft/min and SPZ to SPC up to "
    "42 m/s. Use two stages, try `selector chain` for a slow drive, or ask a maker."
)
_FEWEST_FITTED_PASSES = 1e8


def order_items(part: Belt) -> list[Item]:
    if not (part.belts and part.pulley_mm and part.driven_pulley_mm):
        return []
    if part.standard == "wedge":
        kind, measure = f"wedge belt, {part.pitch_length_mm:g} mm datum length", "datum"
    else:
        kind, measure = f"classical V-belt, {figure(row_of(part)['nominal_mm'] / INCH_MM)} in inside length", "pitch"
    kind += ", as a matched set" if part.belts > 1 else ""
    items = [Item(part.belts, part.designation, kind, "belt", part.maker, part.catalog)]
    grooves = f"{part.belts} groove{'s' if part.belts > 1 else ''}"
    for role, dia_mm, bush, bore_mm in (
        ("driver", part.pulley_mm, part.bush, part.bore_mm),
        ("driven", part.driven_pulley_mm, part.driven_bush, part.driven_bore_mm),
    ):
        name = f"{part.section} pulley, {_diameter(part, dia_mm)} {measure} diameter, {grooves}"
        items += wheel_items(role, name, bush, bore_mm)
    return items


def _diameter(part: Belt, dia_mm: float | None) -> str:
    return f"{figure(dia_mm / INCH_MM)} in" if dia_mm and part.standard == "classical" else f"{figure(dia_mm)} mm"


def remarks(duty: Duty, parts: Sequence[Belt]) -> Iterator[str]:
    if not parts:
        return
    if parts[0].fits:
        yield from _fitting(parts[0])
    yield from imported_remarks(parts)
    if any(row_of(part)["speed0"] == 0 and row_of(part)["table_speed"] < row_of(part)["speed1"] for part in parts):
        yield "Below a table's first speed, its first rating is scaled in proportion (constant torque)."
    if any(part.standard == "classical" for part in parts):
        yield "The classical tables are older and more cautious than today's makers'."
        if not duty.derived["both_given"]:
            yield "Classical pulleys come from no stock list: the large one is to the nearest 0.1 in. Check supply."
        if duty.has("hours_per_day") or duty["load"] == "very-heavy":
            yield "The classical service factor does not depend on hours a day, and has no class above heavy."


def _fitting(part: Belt) -> Iterator[str]:
    if part.initial_tension_n and part.shaft_load_n:
        tension, load = (_force(force_n) for force_n in (part.initial_tension_n, part.shaft_load_n))
        yield (
            f"Tension each {part.designation} to {tension} a span, at rest. "
            f"Hold the shaft load, {load}, against the motor's limit."
        )
    if part.life_h is not None:
        life = f"The life of {part.designation} is {'at least' if part.life_is_at_least else 'about'}"
        rough = ", a rough figure: its constants hold from 10⁸ passes" * (
            row_of(part)["passes"] < _FEWEST_FITTED_PASSES
        )
        yield f"{life} {figure(part.life_h, 3)} h{rough}."
    if part.standard == "wedge" and not (part.bush and part.driven_bush):
        yield f"The stock list lacks a pulley of this drive in {part.section} with {part.belts} grooves. Check supply."


def _force(force_n: float) -> str:
    return f"{figure(force_n, 3)} N ({figure(force_n / LBF_N, 3)} lbf)"


def no_candidates(duty: Duty) -> str:
    limits = given_options(duty, ("standard", "section", "belts", "max_belts", "catalog", "maker"))
    stock = "Stock wedge pulleys have 1 to 6, 8 or 10 grooves (SPC from 3), and give ratios up to about 12."
    if duty.has("part"):
        return f"{duty['part']} does not go with {limits}. Drop that, or name another part. {stock}"
    return f"No belt and stock pulleys give this ratio with {limits or 'these catalogs'}. {stock}"


def alternatives(duty: Duty, misses: Sequence[Belt]) -> Iterator[Alternative]:
    if "power" in failed_checks(misses) and duty.has("power"):
        most = 2 * max(USUAL_MOST_BELTS, min(duty["belts"] or duty["max_belts"] or 0, 50))
        yield Alternative(
            {"belts": None, "max_belts": most}, lambda best: f"With {best.belts} belts: {_described(best)}."
        )
    elif not misses and duty.has("power") and duty.has("belts", "max_belts"):
        yield Alternative({"belts": None, "max_belts": None}, lambda best: f"Other grooves: {_described(best)}.")
    limits = [("part",), ("section", "standard"), ("centre",)]
    yield from loosened(duty, misses, limits, ("pulley", "driven_pulley"), _described)


def _described(part: Belt) -> str:
    pulleys = f"{_diameter(part, part.pulley_mm)} and {_diameter(part, part.driven_pulley_mm)} pulleys"
    return f"{part.belts} × {part.designation} on {pulleys} at {figure(part.centre_mm)} mm centres{warnings_text(part)}"
