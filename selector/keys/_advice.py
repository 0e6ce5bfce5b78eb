"""What to say about a key selection: what to order, cautions, and what would fit when nothing does."""

import math
from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.tables import table
from selector._base.text import amount, as_text, flag, mark
from selector._base.units import INCH_MM
from selector._engine.duty import Duty
from selector._engine.family import Alternative, Referral
from selector._engine.parts import row_of
from selector._prices.accessories import key_code
from selector.keys._designation import inch_text
from selector.keys._part import Key

BEYOND = "No parallel key in the catalogs meets this duty. `selector import` adds other sections."


def _length_text(length_mm: float, part: Key) -> str:
    return f"{inch_text(length_mm / INCH_MM)} in" if part.standard == "inch" else amount(length_mm, "mm", 5)


def order_items(part: Key) -> list[Item]:
    name = " ".join(filter(None, [part.maker, part.designation]))
    unit = " in" if part.catalog == "inch-key" else ""
    description = as_text(order_text(part, part.material, part.yield_strength_mpa))
    return [
        Item(
            part.keys,
            part.designation,
            description,
            "key",
            part.maker,
            part.catalog,
            name=f"parallel key {name}{unit}",
            code=key_code(part.width_mm, part.height_mm, part.length_mm, part.ends),
        )
    ]


def order_text(part: Key, material: str | None, yield_mpa: float | None) -> str:
    """A key's description, in a steel that is given by its name or else by its yield strength."""
    section = " × ".join(_length_text(size, part) for size in (part.width_mm, part.height_mm))
    size = "" if part.catalog in ("din6885", "inch-key") else f"{section}, {_length_text(part.length_mm, part)} long, "
    return f"{size}{part.ends} ends{_strength_text(material, yield_mpa)}"


def _strength_text(material: str | None, yield_mpa: float | None) -> str:
    if material:
        return f", {material} steel or stronger"
    return f", steel with {amount(yield_mpa, 'MPa', 3)} yield or stronger" if yield_mpa else ""


def remarks(duty: Duty, parts: Sequence[Key]) -> Iterator[str]:
    if not parts or not parts[0].fits:
        return
    first = parts[0]
    if row_of(first)["needs_two"]:
        yield "One such key is too weak, so cut two keyways. Two keys share unevenly, and are rated at 1.5 times one."
    if first.across_shaft_mm and first.across_hub_mm:
        across_shaft, across_hub = (_across_text(size, first) for size in (first.across_shaft_mm, first.across_hub_mm))
        yield (
            f"Cut each keyway {_length_text(first.width_mm, first)} wide. From its floor to the far side, the shaft "
            f"then measures {across_shaft} and the bore {across_hub}."
        )
    if first.design_torque_nm is not None:
        yield "The rating holds for torque in one direction. For reversing torque, see `selector lock`."


def _across_text(size_mm: float, part: Key) -> str:
    return f"{round(size_mm / INCH_MM, 3):g} in" if part.standard == "inch" else amount(round(size_mm, 3), "mm", 5)


def elsewhere(duty: Duty, misses: Sequence[Key]) -> Iterator[Referral]:
    if not duty.has("torque", "power") or (misses and row_of(misses[0])["length_status"] != "fail"):
        return
    units = {"torque": "Nm", "power": "kW", "speed": "", "shaft": "mm", "service_factor": ""}
    given = {name: duty[name] for name in units if duty.has(name)}
    options = " ".join(f"{flag(name)} {value:g}{units[name]}" for name, value in given.items())
    yield Referral(f"Try a locking assembly, which needs no key: `selector lock {options}`", "lock", given)


def no_candidates(duty: Duty) -> str:
    limits = listed([mark(name) for name in ("standard", "ends", "catalog", "maker") if duty.has(name)], "and")
    if duty.has("part"):
        fix = f"Drop {limits}, or name another key." if limits else "Write the name as `selector export` lists it."
        return f"{duty['part']} is not held as a key of that standard and those ends. {fix}"
    within = f" within {limits}" if limits else ""
    return (
        f"No key section{within} is listed for a shaft of {amount(duty['shaft'], 'mm', 6)}. "
        "The bundled ones cover shafts over 6 up to 500 mm (din) and over 5/16 up to 30 in (inch)."
    )


def alternatives(duty: Duty, misses: Sequence[Key]) -> Iterator[Alternative]:
    if duty.has("part"):
        same_kind = {"part": None, "standard": misses[0].standard, "ends": misses[0].ends}
        yield Alternative(same_kind, lambda best: f"On this shaft, {_described(best)} fits.")
    if duty["keys"] == 1:
        yield Alternative({"keys": 2}, lambda best: f"With a second key: {_described(best)}.")
    if duty.has("catalog", "maker"):
        yield Alternative({"catalog": None, "maker": None}, lambda best: f"In any catalog: {_described(best)}.")
    if duty.has("hub_length"):
        yield from map(_longer_hub, sorted({_least_hub_mm(duty, miss) for miss in misses} - {0.0})[:2])
    if duty.has("part") or not misses or not duty.has("torque", "power"):
        return
    if misses[0].ends == "round":
        yield Alternative({"ends": "square"}, lambda best: f"With square ends: {_described(best)}.")
    if duty["hub_material"] == "cast-iron":
        yield Alternative({"hub_material": None}, lambda best: f"With a steel hub: {_described(best)}.")
    elif needed_mpa := _strength_needed_mpa(duty, misses):
        yield Alternative(
            {"material": None, "yield_strength": needed_mpa},
            lambda best: f"With key, shaft and hub of {amount(needed_mpa, 'MPa')} yield or more: {_described(best)}.",
        )
    larger = {"larger_shaft": True, "standard": misses[0].standard, "rank": "shaft"}
    yield Alternative(larger, _larger_shaft, by_rank_alone=True, to_apply=_on_its_shaft)
    if duty.has("hub_length"):
        yield Alternative(
            larger | {"hub_length": None},
            lambda best: f"{_larger_shaft(best)} It needs a hub {_length_text(best.length_mm, best)} long.",
            last_resort=True,
            by_rank_alone=True,
            to_apply=lambda best: _on_its_shaft(best) | {"hub_length": best.length_mm},
        )


def _on_its_shaft(best: Key) -> dict[str, object]:
    return {"shaft": best.shaft_mm, "standard": best.standard}


def _strength_needed_mpa(duty: Duty, misses: Sequence[Key]) -> float | None:
    """The yield strength that the nearest miss lacks, if a steel in the table has it."""
    strongest = max(row["yield_mpa"] for row in table("materials", "steels"))
    needs = [
        miss.yield_strength_mpa * duty["safety"] / miss.safety_factor
        for miss in misses
        if miss.safety_factor and miss.yield_strength_mpa
    ]
    return 10.0 * math.ceil(min(needs) / 10) if needs and min(needs) <= strongest else None


def _least_hub_mm(duty: Duty, miss: Key) -> float:
    """The length of the shortest key of this section that is strong enough, or 0 when none is."""
    row = row_of(miss)
    if (row["least_bearing_mm"] or 0) > row["max_bearing_length_mm"]:
        return 0.0
    least_mm = max(row["least_length_mm"] or miss.length_mm, row["min_length_mm"] or 0)
    if row["own_length_mm"]:
        return miss.length_mm if miss.length_mm >= least_mm else 0.0
    if miss.standard == "inch":
        return math.ceil(8 * least_mm / INCH_MM) * INCH_MM / 8
    return next((float(length) for length in duty.derived["lengths_mm"] if length >= least_mm), 0.0)


def _longer_hub(length_mm: float) -> Alternative:
    return Alternative(
        {"hub_length": length_mm}, lambda best: f"A hub {_length_text(length_mm, best)} long takes {_described(best)}."
    )


def _larger_shaft(best: Key) -> str:
    return f"A shaft of {_length_text(best.shaft_mm, best)} takes {_described(best)}."


def _described(part: Key) -> str:
    unchecked = " (strength unchecked)" if part.safety_factor is None else ""
    return f"{part.keys} × {part.designation}{unchecked}"
