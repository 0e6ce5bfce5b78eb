"""The working behind a key's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.steels import grade
from selector._base.tables import table_source
from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector._engine.torque import torque_steps

_METRIC = "DIN 6892, method C"
_INCH = "Shigley's Mechanical Engineering Design, keys and pins"


def explain(duty: Duty, row: Row) -> list[Section]:
    values = duty.values | duty.derived | row
    steels = grade(row["material"]).source if row["material"] else ""
    lengths = "" if row["inch"] else table_source("keys", "key_lengths")
    section = Section("Section and keyways", list(_section(row)), row["source"])
    if values["shaft_torque_nm"] is None:
        length = Step("Length", f"with no load to rate, {_why_this_length(values)}, L", row["length_mm"], "mm")
        return [section, Section("Length chosen", [length], lengths)]
    return [
        section,
        Section("Load and strength", [*torque_steps(duty), *_load(values)], steels),
        Section("Length needed", list(_length_needed(values)), _INCH if row["inch"] else _METRIC),
        Section("Length chosen", list(_length_chosen(values)), lengths),
    ]


def _section(row: Row) -> Iterator[Step]:
    yield Step("Shaft", fill("d = {shaft_mm} mm; the row is for over {shaft_over_mm} up to {shaft_up_to_mm} mm", row))
    yield Step("Key", fill("width b = {width_mm} mm, height h = {height_mm} mm, {ends} ends", row))
    chord, less = (" - Y", " - {chord_mm}") if row["inch"] else ("", "")
    if row["inch"]:
        working = "Y = (d - √(d² - b²))/2 = ({shaft_mm} - √({shaft_mm}² - {width_mm}²))/2"
        yield Step(
            "Chord height", fill(working, row), row["chord_mm"] if row["width_mm"] <= row["shaft_mm"] else None, "mm"
        )
    if row["shaft_depth_mm"] and row["width_mm"] <= row["shaft_mm"]:
        yield Step("Depth in the shaft", "t1", row["shaft_depth_mm"], "mm")
        working = f"d{chord} - t1 = {{shaft_mm}}{less} - {{shaft_depth_mm}}"
        yield Step("Across the shaft", fill(working, row), row["across_shaft_mm"], "mm")
    if row["hub_depth_mm"] and row["width_mm"] <= row["shaft_mm"]:
        yield Step("Depth in the hub", "t2", row["hub_depth_mm"], "mm")
        gap = " + 0.127" if row["inch"] else ""
        working = f"d{chord} + t2{gap} = {{shaft_mm}}{less} + {{hub_depth_mm}}{gap}"
        yield Step("Across the bore", fill(working, row), row["across_hub_mm"], "mm")


def _load(values: Row) -> Iterator[Step]:
    working = "Td = T × service factor × safety = {shaft_torque_nm} × {service_factor} × {safety}"
    yield Step("Design torque", fill(working, values), values["design_torque_nm"], "Nm")
    if values["keys"] == 2:
        label, working = (
            "Force on the harder loaded of two keys",
            "F = 2000 Td/(1.5 d) = 2000 × {design_torque_nm}/(1.5 × {shaft_mm})",
        )
    else:
        label, working = "Force on the key", "F = 2000 Td/d = 2000 × {design_torque_nm}/{shaft_mm}"
    yield Step(label, fill(working, values), values["key_force_n"], "N")
    capped = fill(" = min({key_yield_mpa}, {hub_cap_mpa} for cast iron)", values) if values["hub_cap_mpa"] else ""
    label = f"Yield strength, {values['material'] or 'as given'}"
    yield Step(label, f"Sy{capped}", values["yield_strength_mpa"], "MPa")


def _length_needed(values: Row) -> Iterator[Step]:
    if values["inch"]:
        shear = "F/(0.577 Sy b) = {key_force_n}/(0.577 × {yield_strength_mpa} × {width_mm})"
        yield Step("Against shear", fill(shear, values), values["shear_length_mm"], "mm")
        crush = "2 F/(Sy h) = 2 × {key_force_n}/({yield_strength_mpa} × {height_mm})"
        yield Step("Against crushing", fill(crush, values), values["crush_length_mm"], "mm")
        working = "l, the greater"
    elif values["can_rate"]:
        working = (
            "l = F/(0.9 Sy (h - t1)) = {key_force_n}/(0.9 × {yield_strength_mpa} × ({height_mm} - {shaft_depth_mm}))"
        )
    else:
        working = (
            "t1 is not known, so l is more than F/(0.9 Sy h) = {key_force_n}/(0.9 × {yield_strength_mpa} × {height_mm})"
        )
    yield Step("Bearing length", fill(working, values), values["least_bearing_mm"], "mm")
    most = 1.5 if values["inch"] else 1.3
    yield Step(
        "The most that bears", fill(f"{most} d = {most} × {{shaft_mm}}", values), values["max_bearing_length_mm"], "mm"
    )
    working = "l + b = {least_bearing_mm} + {width_mm}" if values["ends_mm"] else "l"
    label = "Required length" + ("" if values["can_rate"] else ", at the least")
    yield Step(label, fill(f"with {values['ends']} ends, {working}", values), values["least_length_mm"], "mm")


def _length_chosen(values: Row) -> Iterator[Step]:
    yield Step("Length", f"{_why_this_length(values)}, L", values["length_mm"], "mm")
    limits = {"L": values["length_mm"]} | ({"hub": values["hub_length"]} if values.get("hub_length") else {})
    most = ("1.5 d" if values["inch"] else "1.3 d") + (" + b" if values["ends_mm"] else "")
    limits[most] = values["max_bearing_length_mm"] + values["ends_mm"]
    numbers = ", ".join(fill("{limit}", {"limit": limit}) for limit in limits.values())
    yield Step("Usable length", f"Lu = min({', '.join(limits)}) = min({numbers})", values["usable_length_mm"], "mm")
    if values["safety_factor"]:
        share = "(Lu - b)/l" if values["ends_mm"] else "Lu/l"
        usable = "({usable_length_mm} - {ends_mm})" if values["ends_mm"] else "{usable_length_mm}"
        working = f"Td {share} = {{design_torque_nm}} × {usable}/{{least_bearing_mm}}"
        yield Step("Torque at yield", fill(working, values), values["yield_torque_nm"], "Nm")
        working = "{yield_torque_nm}/({shaft_torque_nm} × {service_factor})"
        yield Step("Safety factor", fill(working, values), values["safety_factor"])


def _why_this_length(values: Row) -> str:
    if values["own_length_mm"]:
        return "the named key's own"
    kind = "multiple of 1/8 in" if values["inch"] else "standard length"
    if values["min_length_mm"] and values["max_length_mm"]:
        kind += fill(" from {min_length_mm} to {max_length_mm} mm", values)
    if values["no_room"]:
        return f"the shortest {kind}, which the hub has no room for"
    if values["length_mm"] >= values["wanted_mm"]:
        reach = "d" if values["shaft_torque_nm"] is None else "both the required length and d"
        return f"the shortest {kind} that reaches {reach}"
    return f"the longest {kind}{' that fits the hub' if values.get('hub_length') else ''}"
