"""The parts that a shaft file shares with a design file: steel, settings, positions, supports and notches."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from selector._base.errors import InputError, quoted
from selector._base.options import Option
from selector._base.quantities import read_quantity
from selector._base.steels import Grade, grade
from selector._base.text import template_of
from selector._base.toml_file import Table
from selector._base.units import LENGTH, Kind, figure
from selector.calc.internal import NOTCH_FACTORS, Strength, notch_factor
from selector.shafts._bearings import to_make_a_pair
from selector.shafts._file import keys
from selector.shafts._model import Notch, Support

OVERSHOOT_MM = 0.01  # allows for a position that was rounded when it was typed
_LEAST_SPAN_MM = 1.0


def read_settings(table: Table) -> dict[str, Any]:
    """The `Shaft` fields that STEEL, RATING and PAIR give, `strength` among them."""
    if table.has("arrangement"):
        table.need(keys.PAIR[0], "An arrangement is that of a pair.")
    steel, strength = read_steel(table)
    if strength.yield_mpa is None and table["criterion"] in ("soderberg", "asme-elliptic"):
        raise table.error("criterion", f"{table['criterion']} needs the yield strength. Add yield_strength.")
    settings = {
        "where": table.where,
        "keys_place": _keys_place(table),
        "material": steel.name if steel else "",
        "steel": steel,
        "strength": strength,
        "shoulder": table["shoulders"] and f"{table['shoulders']}-shoulder",
        "max_deflection_mm": table["max_deflection"],
        "max_twist_deg": table["max_twist"],
        **{name: table[name] for name in ("safety", "criterion", "pair", "arrangement")},
    }
    return {name: value for name, value in settings.items() if value is not None}


def _keys_place(table: Table) -> str:
    return f"under [[{table.path}]]" if table.path else "at the top"


def read_steel(table: Table) -> tuple[Grade | None, Strength]:
    """A named steel has its lowest strengths here, until the analysis knows the size of the bar."""
    table.exclude("material", "tensile_strength", "yield_strength")
    table.exclude("endurance_limit", "surface", "fatigue_reliability")
    steel, tensile_mpa, yield_mpa = None, table["tensile_strength"], table["yield_strength"]
    if table.has("material"):
        try:
            steel = grade(table["material"])
            _, tensile_mpa, yield_mpa = steel.band(None)
        except InputError as error:
            raise table.error(
                "material", f"{template_of(error.reason)} Or give tensile_strength and yield_strength."
            ) from None
    elif not table.has("tensile_strength"):
        why = 'missing. Add a line like material = "1045 CD", or give tensile_strength and yield_strength.'
        raise table.error("material", why)
    for key in ("yield_strength", "endurance_limit"):
        if table.get(key, 0) > tensile_mpa:
            raise table.error(key, f"{quoted(table.typed[key])} is over the tensile strength. Give a lower one.")
    finish = table.get("fatigue_reliability", 50.0), table.get("surface", "machined")
    return steel, Strength(tensile_mpa, yield_mpa, table["endurance_limit"], *finish)


def read_position(table: Table, length_mm: float, key: str = "at") -> float:
    """A position that lies on the shaft."""
    at_mm: float = table[key]
    if not -OVERSHOOT_MM <= at_mm <= length_mm + OVERSHOOT_MM:
        end = in_typed_unit(length_mm, table.typed[key], LENGTH)
        why = f"is off the shaft, which runs from 0 to {end}. Move it, or lengthen the shaft."
        raise table.error(key, f"{quoted(table.typed[key])} {why}")
    return min(max(at_mm, 0.0), length_mm)


def in_typed_unit(value: float, typed: object, kind: Kind) -> str:
    unit = read_quantity(typed, kind)[1] or kind.unit
    return f"{figure(value / (kind.factor(unit) or 1), 6)} {unit}"


def given_values(table: Table, options: Iterable[Option]) -> dict[str, Any]:
    """The given ones of these keys, as plain values."""
    return {option.name: table[option.name] for option in options if table[option.name] is not None}


def read_supports(parent: Table, length_mm: float) -> tuple[Support, Support]:
    tables = [table.read(keys.SUPPORT, required=("at",)) for table in parent.tables("support", least=2, most=2)]
    first, second = (
        Support(
            read_position(each, length_mm),
            each.get("name", ""),
            bool(each["locating"]),
            given_values(each, (*keys.SEAT, keys.SHAFT_TOLERANCE)),
            each.where,
            each.get("housing", ()),
        )
        for each in tables
    )
    if abs(first.at_mm - second.at_mm) < _LEAST_SPAN_MM:
        why = "is where the other support is, so nothing keeps the shaft from tilting. Move them apart."
        raise tables[1].error("at", f"{quoted(tables[1].typed['at'])} {why}")
    if (first.name or "A") == (second.name or "B"):
        raise tables[bool(second.name)].error("name", "both supports would have this name. Give another.")
    as_a_pair = partial(to_make_a_pair, (first, second), _keys_place(parent))
    if first.locating and second.locating and not parent.has("pair"):
        pair = "" if first.housing or second.housing else f", or write {as_a_pair('tapered')}"
        raise tables[1].error("locating", f"both supports locate, and would fight as the shaft warms. Keep one{pair}.")
    for table in tables:
        _refuse_wrong_arrangement(table, as_a_pair, parent.has("pair"))
    return first, second


def _refuse_wrong_arrangement(support: Table, as_a_pair: Callable[[str], str], paired: bool) -> None:
    bare_only = ("type", "sealing", "max_outside", "max_width")
    if paired:
        for key in ("locating", "housing", *bare_only):
            if support[key]:
                raise support.error(key, "does not apply to one bearing of a pair. Remove it, or remove pair.")
    elif support.has("housing"):
        support.exclude("housing", *bare_only)
    elif alone := [name for name in support.get("type", ()) if name in keys.PAIR[0].choices]:
        raise support.error("type", f"{alone[0]} bearings work in pairs. Write {as_a_pair(alone[0])}.")
    elif "thrust-ball" in support.get("type", ()):
        raise support.error("type", "a thrust ball bearing cannot carry a shaft. Name another type.")
    if support.has("shaft_tolerance"):
        support.need(keys.HOUSING, "A shaft_tolerance is that under a housed bearing.")


def read_notches(parent: Table, length_mm: float) -> tuple[Notch, ...]:
    notches = []
    for table in parent.tables("notch", most=keys.MOST_NOTCHES):
        table.read(keys.NOTCH, required=("at", "kind"))
        table.exclude("kf", "kt", "q")
        table.exclude("kfs", "kts", "qs")
        kind = table["kind"]
        kf, kfs = (
            notch_factor(table.get(kt, first_pass), table.get(q, 1.0)) if table.has(kt, q) else table[given]
            for (given, kt, q), first_pass in zip(
                [("kf", "kt", "q"), ("kfs", "kts", "qs")], NOTCH_FACTORS[kind], strict=True
            )
        )
        notches.append(
            Notch(read_position(table, length_mm), kind, table.get("name", ""), table.get("length", 0.0), kf, kfs)
        )
    return tuple(notches)
