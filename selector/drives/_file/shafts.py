"""A design file's [[shaft]]: a shaft file without its speed and its stages' loads, and with diameters left open."""

from collections.abc import Sequence
from typing import Any

from selector._base.errors import quoted
from selector._base.toml_file import Table
from selector.drives._file import keys
from selector.drives._file.values import read_cases, read_hub, read_options, read_type, written
from selector.drives._given import in_inches
from selector.drives._model import Carried, ShaftPlan
from selector.shafts.internal import (
    Hub,
    Load,
    Notch,
    Segment,
    Shaft,
    Support,
    given_values,
    read_notches,
    read_position,
    read_settings,
    read_supports,
)
from selector.shafts.internal import keys as shaft_keys

# A shaft that gives one of these keys does not take the keys that it rules out from the top.
_STRENGTHS = ("material", "tensile_strength", "yield_strength", "endurance_limit")
_RULES_OUT = {
    "material": _STRENGTHS,
    "tensile_strength": _STRENGTHS,
    "endurance_limit": ("surface", "fatigue_reliability"),
    "surface": ("endurance_limit",),
    "fatigue_reliability": ("endurance_limit",),
}


def read_plan(table: Table, top: Table, node: int, case_names: Sequence[str]) -> ShaftPlan:
    table.read(keys.SHAFT, tables=("segment", "support", "load", "notch", "clutch", "brake"))
    _inherit(table, top)
    if not table.has("life"):
        top.need(keys.LIFE, "The bearings and gears are rated for it.")
    segments = _segment_tables(table)
    length_mm = sum(each["length"] for each in segments)
    supports = read_supports(table, length_mm)
    if not table.has("pair") and not any(support.locating for support in supports):
        why = 'nothing holds the shaft along its axis. Add locating = true to one support, or pair = "tapered" here.'
        raise table.error("[[shaft.support]]", why)
    loads = [_load_table(each, length_mm) for each in table.tables("load", most=shaft_keys.MOST_LOADS)]
    keyseats = [Notch(each["at"], "keyseat", each["name"], each.get("width", 0.0)) for each in loads if each["keyseat"]]
    inches = frozenset(index for index, each in enumerate(segments) if in_inches(written(each, "diameter")))
    is_open_bar = len(segments) == 1 and not segments[0].has("diameter")
    if is_open_bar and in_inches(written(segments[0], "length")) and all(_in_inch_sizes(each) for each in supports):
        inches = frozenset([0])
    shaft = Shaft(
        tuple(Segment(each["length"], each.get("diameter", 0.0), each.get("bore", 0.0)) for each in segments),
        supports,
        (),
        name=table.get("name", f"shaft {node}"),
        notches=(*read_notches(table, length_mm), *keyseats),
        life_h=table["life"],
        bearing=given_values(table, shaft_keys.BEARINGS),
        gravity=top.get("gravity", True),
        vertical=bool(table["vertical"]),
        in_inches=bool(inches),
        **read_settings(table),
    )
    return ShaftPlan(
        shaft,
        inches,
        tuple((_load(each), read_cases(each, case_names)) for each in loads),
        tuple(
            Hub(each["at"], each["name"], each.get("mass", 0.0), each.get("width", 0.0), each.has("y"))
            for each in loads
        ),
        tuple(
            _carried(each, name, node, length_mm)
            for name in ("clutch", "brake")
            for each in table.tables(name, most=keys.MOST_CARRIED)
        ),
        table.where,
    )


def _in_inch_sizes(support: Support) -> bool:
    """Whether the bearings for it are made for inch shafts."""
    return bool(set(support.housing) - {"split"})


def _inherit(table: Table, top: Table) -> None:
    overruled = {name for key, names in _RULES_OUT.items() if table.has(key) for name in names}
    for option in keys.INHERITED:
        if top.has(option.name) and not table.has(option.name) and option.name not in overruled:
            table.values[option.name], table.typed[option.name] = top[option.name], top.typed[option.name]


def _segment_tables(shaft: Table) -> list[Table]:
    """A plain bar has its length, and any diameter, in the shaft's own table."""
    shaft.exclude("segment", "length", "diameter", "bore")
    if not shaft.has("segment"):
        shaft.need(shaft_keys.SEGMENT[0], "Or give each step as a [[shaft.segment]].")
    tables = shaft.tables("segment", least=shaft.has("segment"), most=keys.MOST_SEGMENTS)
    tables = [table.read(shaft_keys.SEGMENT, required=("length",)) for table in tables] or [shaft]
    for table in tables:
        if table.get("bore", 0) > 0.999 * table.get("diameter", 150.0):
            raise table.error("bore", f"{quoted(table.typed['bore'])} leaves no wall. Give a larger diameter.")
    return tables


def _load_table(table: Table, length_mm: float) -> Table:
    table.read(keys.LOAD, required=("at",))
    table.values |= {"at": read_position(table, length_mm), "name": table.get("name", "")}
    for key in ("torque", "power"):
        if table.has(key):
            why = "would unbalance the shaft's torques, which the stages set. Remove it: power leaves at [output]."
            raise table.error(key, why)
    if not table.has("y", "z", "axial", "mass"):
        raise table.error("", "it does nothing to the shaft. Give y, z, axial or mass.")
    for key in ("offset_y", "offset_z"):
        if table[key] and not table.has("axial"):
            raise table.error(key, "places the axial force, and there is none. Add axial, or remove it.")
    return table


def _load(table: Table) -> Load:
    return Load(table["at"], table["name"], *(table.get(option.name, 0.0) for option in keys.FORCES))


def _carried(table: Table, name: str, node: int, length_mm: float) -> Carried:
    kind: Any = "clutch" if name == "clutch" else read_type(table, keys.BRAKE_TYPE, keys.BRAKE_TYPE.choices)
    table.read(keys.carried(kind), required=("at",))
    mount = read_hub(table, table.get("name", name), node, read_position(table, length_mm))
    options = read_options(table, keys.friction(kind))
    return Carried(kind, mount._replace(width_mm=table["hub_length"]), options, table.get("angle", 0.0))
