"""A shaft file's loads and load cases."""

from collections.abc import Sequence

from selector._base.errors import did_you_mean, listed, quoted
from selector._base.toml_file import Table
from selector._base.units import TORQUE
from selector._engine.torque import torque_at_speed_nm
from selector.shafts._file import keys
from selector.shafts._file.parts import (
    in_typed_unit,
    read_position,
)
from selector.shafts._model import Load, LoadCase

_TORQUE_TOLERANCE = 0.005  # allows for torques that were rounded when they were typed


def read_load(table: Table, length_mm: float) -> Table:
    table.read(keys.LOAD, required=("at",))
    table.values["at"] = read_position(table, length_mm)
    table.exclude("torque", "power")
    if not table.has("y", "z", "axial", "torque", "power", "mass"):
        raise table.error("", "it does nothing to the shaft. Give y, z, axial, torque, power or mass.")
    for key in ("offset_y", "offset_z"):
        if table[key] and not table.has("axial"):
            raise table.error(key, "places the axial force, and there is none. Add axial, or remove it.")
    return table


def read_cases(top: Table, loads: Sequence[Table]) -> tuple[tuple[LoadCase, ...], tuple[LoadCase, ...]]:
    """The running load cases, and the peak ones."""
    tables = [_case_table(table) for table in top.tables("case", most=keys.MOST_CASES)]
    names = [table["name"] for table in tables]
    for load in loads:
        for name in load.get("case", ()):
            if name not in names:
                fix = f"Write {listed(names)}." if names else "Add a [[case]] with that name and its share."
                raise load.error("case", f"{quoted(name)} is no load case.{did_you_mean(name, names)} {fix}")
    if not tables:
        top.need(keys.SHAFT_SPEED)
        return (_case("", 1.0, top["speed"], loads),), ()
    _refuse_bad_cycle(top, tables)
    total = sum(table.get("share", 0) for table in tables)
    running: list[LoadCase] = []
    peaks: list[LoadCase] = []
    for name, table in zip(names, tables, strict=True):
        acting = [load for load in loads if name in load.get("case", names)]
        case = _case(name, table.get("share", 0) / total, table.get("speed", top.get("speed", 0.0)), acting)
        (peaks if table["peak"] else running).append(case)
    return tuple(running), tuple(peaks)


def _case_table(table: Table) -> Table:
    table.read((*keys.CASE, keys.PEAK), required=("name",))
    if not table["peak"]:
        table.need(keys.SHARE)
    elif table["share"]:
        raise table.error("share", "a peak takes no share of the running time. Remove share, or remove peak.")
    return table


def _refuse_bad_cycle(top: Table, tables: Sequence[Table]) -> None:
    for number, table in enumerate(tables):
        if any(table["name"] == earlier["name"] for earlier in tables[:number]):
            raise table.error("name", "an earlier case has this name. Give each its own.")
        if not top.has("speed") and not table["peak"]:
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
        excess, balancing = (in_typed_unit(value, typed, TORQUE) for value in (excess_nm, last_nm - excess_nm))
        other = f"Add a [[load]] with torque = {quoted(in_typed_unit(-excess_nm, typed, TORQUE))} where it is taken off"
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
