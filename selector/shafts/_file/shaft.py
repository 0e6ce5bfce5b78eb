"""From a shaft file to the model. The `read_…` functions of its parts serve design files too."""

from collections.abc import Iterable, Sequence
from typing import Any

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.options import Option
from selector._base.quantities import read_quantity
from selector._base.steels import steel
from selector._base.toml_file import Source, Table, read_document
from selector._base.units import LENGTH, TORQUE, Kind, figure
from selector._engine.torque import torque_at_speed_nm
from selector.calc._section import NOTCH_FACTORS, Strength, notch_factor
from selector.shafts._file import keys
from selector.shafts._model import Hub, Load, LoadCase, Notch, Segment, Shaft, Support

# Both allow for figures that were rounded when they were typed.
_OVERSHOOT_MM = 0.01
_TORQUE_TOLERANCE = 0.005
_LEAST_SPAN_MM = 1.0


def read_shaft(source: Source) -> Shaft:
    top = read_document(source).read(
        (keys.NAME, keys.SHAFT_SPEED, keys.LIFE, *keys.STEEL, *keys.RATING, *keys.PAIR, *keys.BEARINGS),
        tables=("segment", "support", "load", "notch", "case"),
    )
    segments = read_segments(top)
    length_mm = sum(segment.length_mm for segment in segments)
    loads = [_checked_load(table, length_mm) for table in top.tables("load", most=keys.MOST_LOADS)]
    shaft = Shaft(
        segments,
        read_supports(top, length_mm),
        _cases(top, loads),
        name=top.get("name", ""),
        hubs=tuple(
            Hub(load["at"], load.get("name", ""), load.get("mass", 0.0), load.get("width", 0.0)) for load in loads
        ),
        notches=_with_keyseats(read_notches(top, length_mm), loads),
        life_h=top["life"],
        bearing=passed_on(top, keys.BEARINGS),
        **read_settings(top),
    )
    _refuse_unused_bearing_keys(top, shaft)
    _refuse_stray_shoulders(top, shaft)
    return shaft


def read_settings(table: Table) -> dict[str, Any]:
    """The `Shaft` fields that STEEL, RATING and PAIR give, `strength` among them."""
    if table.has("arrangement"):
        table.need(keys.PAIR[0], "An arrangement is that of a pair.")
    material, strength = read_steel(table)
    if strength.yield_mpa is None and table["criterion"] in ("soderberg", "asme-elliptic"):
        raise table.error("criterion", f"{table['criterion']} needs the yield strength. Add yield_strength.")
    settings = {
        "material": material,
        "strength": strength,
        "shoulder": table["shoulders"] and f"{table['shoulders']}-shoulder",
        "max_deflection_mm": table["max_deflection"],
        "max_twist_deg": table["max_twist"],
        **{name: table[name] for name in ("safety", "criterion", "pair", "arrangement")},
    }
    return {name: value for name, value in settings.items() if value is not None}


def read_steel(table: Table) -> tuple[str, Strength]:
    table.exclude("material", "tensile_strength", "yield_strength")
    table.exclude("endurance_limit", "surface", "fatigue_reliability")
    name, tensile_mpa, yield_mpa = "", table["tensile_strength"], table["yield_strength"]
    if table.has("material"):
        try:
            name, tensile_mpa, yield_mpa, *_ = steel(table["material"])
        except InputError as error:
            raise table.error("material", f"{error} Or give tensile_strength and yield_strength.") from None
    elif not table.has("tensile_strength"):
        why = 'missing. Add a line like material = "1045 CD", or give tensile_strength and yield_strength.'
        raise table.error("material", why)
    for key in ("yield_strength", "endurance_limit"):
        if table.get(key, 0) > tensile_mpa:
            raise table.error(key, f"{quoted(table.typed[key])} is over the tensile strength. Give a lower one.")
    finish = table.get("fatigue_reliability", 50.0), table.get("surface", "machined")
    return name, Strength(tensile_mpa, yield_mpa, table["endurance_limit"], *finish)


def read_segments(parent: Table) -> tuple[Segment, ...]:
    segments = []
    for table in parent.tables("segment", least=1, most=keys.MOST_SEGMENTS):
        table.read(keys.SEGMENT, required=("length", "diameter"))
        if table.get("bore", 0) > 0.999 * table["diameter"]:
            bore, diameter = (quoted(table.typed[key]) for key in ("bore", "diameter"))
            raise table.error("bore", f"{bore} leaves no wall in a diameter of {diameter}. Give a smaller bore.")
        segments.append(Segment(table["length"], table["diameter"], table.get("bore", 0.0)))
    return tuple(segments)


def read_position(table: Table, length_mm: float, key: str = "at") -> float:
    """A position that lies on the shaft."""
    at_mm: float = table[key]
    if not -_OVERSHOOT_MM <= at_mm <= length_mm + _OVERSHOOT_MM:
        end = _in_typed_unit(length_mm, table.typed[key], LENGTH)
        why = f"is off the shaft, which runs from 0 to {end}. Move it, or lengthen the shaft."
        raise table.error(key, f"{quoted(table.typed[key])} {why}")
    return min(max(at_mm, 0.0), length_mm)


def _in_typed_unit(value: float, typed: object, kind: Kind) -> str:
    unit = read_quantity(typed, kind)[1] or kind.unit
    return f"{figure(value / (kind.factor(unit) or 1), 6)} {unit}"


def given_values(table: Table, options: Iterable[Option]) -> dict[str, Any]:
    """The given ones of these keys, as plain values."""
    return {option.name: table[option.name] for option in options if table[option.name] is not None}


def passed_on(table: Table, options: Iterable[Option]) -> dict[str, Any]:
    """The given ones of these keys, as text for a selection's keywords."""
    return {
        option.name: f"{value:.12g}{option.kind.unit}" if isinstance(option.kind, Kind) else value
        for option in options
        if (value := table[option.name]) is not None
    }


def read_supports(parent: Table, length_mm: float) -> tuple[Support, Support]:
    tables = [table.read(keys.SUPPORT, required=("at",)) for table in parent.tables("support", least=2, most=2)]
    first, second = (
        Support(
            read_position(each, length_mm),
            each.get("name", ""),
            bool(each["locating"]),
            passed_on(each, keys.SEAT),
            each.where,
        )
        for each in tables
    )
    if abs(first.at_mm - second.at_mm) < _LEAST_SPAN_MM:
        why = "is where the other support is, so nothing keeps the shaft from tilting. Move them apart."
        raise tables[1].error("at", f"{quoted(tables[1].typed['at'])} {why}")
    if (first.name or "A") == (second.name or "B"):
        raise tables[bool(second.name)].error("name", "both supports would have this name. Give another.")
    if first.locating and second.locating and not parent.has("pair"):
        why = (
            'both supports locate, and would fight as the shaft warms. Keep one, or write pair = "tapered" at the top.'
        )
        raise tables[1].error("locating", why)
    for table in tables:
        _refuse_wrong_arrangement(table, parent.has("pair"))
    return first, second


def _refuse_wrong_arrangement(support: Table, paired: bool) -> None:
    if paired:
        for key in ("locating", "type", "sealing", "max_outside", "max_width"):
            if support[key]:
                raise support.error(key, "does not apply to one bearing of a pair. Remove it, or remove pair.")
    elif alone := [name for name in support.get("type", ()) if name in keys.PAIR[0].choices]:
        raise support.error(
            "type", f'{alone[0]} bearings work in pairs. Remove it and write pair = "{alone[0]}" at the top.'
        )
    elif "thrust-ball" in support.get("type", ()):
        raise support.error("type", "a thrust ball bearing cannot carry a shaft. Name another type.")


def _refuse_unused_bearing_keys(top: Table, shaft: Shaft) -> None:
    if shaft.life_h:
        return
    pinned = ["part" in support.bearing for support in shaft.supports]
    unused = [key for support in shaft.supports if "part" not in support.bearing for key in support.bearing]
    unused += [] if any(pinned) else shaft.bearing
    unused += ["part"] if shaft.pair and pinned[0] != pinned[1] else []
    if unused:
        top.need(keys.LIFE, f"Without it no bearing is chosen, and {unused[0]} would be ignored.")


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


def _refuse_stray_shoulders(top: Table, shaft: Shaft) -> None:
    """A shoulder's factors at the wrong place would leave the real step with the first-pass ones."""
    for table, notch in zip(top.tables("notch", most=keys.MOST_NOTCHES), shaft.notches, strict=False):
        if "shoulder" in notch.kind and len(shaft.segments_at(notch.at_mm)) < 2:
            typed = table.read(keys.NOTCH).typed["at"]
            steps = [_in_typed_unit(edge, typed, LENGTH) for edge in shaft.edges_mm[1:-1]]
            fix = f"Write {listed(steps)}." if steps else "Add a segment, or name another kind."
            raise table.error("at", f"{quoted(typed)} is not at a step, so there is no shoulder. {fix}")


def _with_keyseats(notches: Sequence[Notch], loads: Sequence[Table]) -> tuple[Notch, ...]:
    """The notches, then a keyseat under each hub that passes torque, unless one is there already."""
    found = list(notches)
    for load in loads:
        if load.get("keyseat", load["torque"] or load["power"]):
            own = Notch(load["at"], "keyseat", load.get("name", ""), load.get("width", 0.0))
            for index, notch in enumerate(found):
                if notch.kind == "keyseat" and abs(notch.at_mm - own.at_mm) <= notch.length_mm / 2 + _OVERSHOOT_MM:
                    found[index] = notch._replace(
                        name=notch.name or own.name, length_mm=notch.length_mm or own.length_mm
                    )
                    break
            else:
                found.append(own)
    return tuple(found)


def _checked_load(table: Table, length_mm: float) -> Table:
    table.read(keys.LOAD, required=("at",))
    table.values["at"] = read_position(table, length_mm)
    table.exclude("torque", "power")
    if not table.has("y", "z", "axial", "torque", "power", "mass"):
        raise table.error("", "it does nothing to the shaft. Give y, z, axial, torque, power or mass.")
    for key in ("offset_y", "offset_z"):
        if table[key] and not table.has("axial"):
            raise table.error(key, "places the axial force, and there is none. Add axial, or remove it.")
    return table


def _cases(top: Table, loads: Sequence[Table]) -> tuple[LoadCase, ...]:
    tables = [table.read(keys.CASE, required=("name", "share")) for table in top.tables("case", most=keys.MOST_CASES)]
    names = [table["name"] for table in tables]
    for load in loads:
        for name in load.get("case", ()):
            if name not in names:
                fix = f"Write {listed(names)}." if names else "Add a [[case]] with that name and its share."
                raise load.error("case", f"{quoted(name)} is no load case.{did_you_mean(name, names)} {fix}")
    if not tables:
        top.need(keys.SHAFT_SPEED)
        return (_case("", 1.0, top["speed"], loads),)
    _refuse_bad_cycle(top, tables)
    total = sum(table["share"] for table in tables)
    return tuple(
        _case(
            name,
            table["share"] / total,
            table.get("speed", top["speed"]),
            [load for load in loads if name in load.get("case", names)],
        )
        for name, table in zip(names, tables, strict=True)
    )


def _refuse_bad_cycle(top: Table, tables: Sequence[Table]) -> None:
    for number, table in enumerate(tables):
        if any(table["name"] == earlier["name"] for earlier in tables[:number]):
            raise table.error("name", "an earlier case has this name. Give each its own.")
        if not top.has("speed"):
            table.need(keys.SHAFT_SPEED, "Or give one speed for all at the top.")
    with_share = [table for table in tables if table["share"]]
    if len({"%" in str(table.typed["share"]) for table in with_share}) > 1:
        raise top.error("[[case]], share", "percentages and bare numbers are mixed. Write them all one way.")
    if not any(table.get("speed", top["speed"]) for table in with_share):
        raise top.error("[[case]], share", "the shaft never turns. Give one case a share and a speed above zero.")


def _case(name: str, share: float, speed_rpm: float, tables: Sequence[Table]) -> LoadCase:
    torques_nm = [_torque_nm(table, speed_rpm) for table in tables]
    if abs(excess_nm := sum(torques_nm)) > _TORQUE_TOLERANCE * max(map(abs, torques_nm), default=0):
        last, last_nm = [(table, torque) for table, torque in zip(tables, torques_nm, strict=True) if torque][-1]
        key = "power" if last.has("power") else "torque"
        typed = last.typed.get("torque", 0)
        excess, balancing = (_in_typed_unit(value, typed, TORQUE) for value in (excess_nm, last_nm - excess_nm))
        other = (
            f"Add a [[load]] with torque = {quoted(_in_typed_unit(-excess_nm, typed, TORQUE))} where it is taken off"
        )
        fix = f'{other}, or write torque = "{balancing}" here.' if sum(map(bool, torques_nm)) > 1 else f"{other}."
        case = f" in case {quoted(name)}" if name else ""
        raise last.error(key, f"the torques{case} add up to {excess}, and must balance to zero. {fix}")
    forces = ("y", "z", "axial", "offset_y", "offset_z")
    loads = [
        Load(table["at"], table.get("name", ""), *(table.get(key, 0.0) for key in forces))._replace(torque_nm=torque_nm)
        for table, torque_nm in zip(tables, torques_nm, strict=True)
    ]
    return LoadCase(speed_rpm, tuple(loads), name, share)


def _torque_nm(load: Table, speed_rpm: float) -> float:
    if not load["power"]:
        return float(load.get("torque", 0.0))
    if speed_rpm < keys.SHAFT_SPEED.least:
        raise load.error("power", "gives no torque in a case at rest. Give torque in its place.")
    return torque_at_speed_nm(load["power"], speed_rpm)
