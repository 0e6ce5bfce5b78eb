"""From a design file to the model."""

import os

from selector._base.errors import quoted
from selector._base.toml_file import Source, Table, read_document
from selector.drives._file import keys
from selector.drives._file.running import read_running
from selector.drives._file.shafts import read_plan
from selector.drives._file.stages import read_stages
from selector.drives._file.unused import unused_keys
from selector.drives._file.values import read_hub, written
from selector.drives._given import blame
from selector.drives._model import Design, Motor, Mount, Output, ShaftEnd, ShaftPlan
from selector.drives._stages.forces import Force
from selector.shafts.internal import read_position, read_steel


def read_design(source: Source) -> Design:
    top = read_document(source)
    if not {"motor", "stage"} & set(map(str.casefold, map(str, top.raw))) and "support" in top.raw:
        raise top.error("", "this is a shaft file. Run `selector shaft` on it.")
    top.read(keys.TOP, tables=("motor", "stage", "shaft", "output", "case"))
    motor = _table(top, "motor").read(keys.MOTOR)
    motor.exclude("power", "torque")
    case_tables = _case_tables(top)
    case_names = [table["name"] for table in case_tables]
    if top.has("material", "tensile_strength"):
        read_steel(top)  # so that an error is not blamed on a shaft
    tables = top.tables("shaft", most=keys.MOST_SHAFTS)
    plans = {node: read_plan(table, top, node, case_names) for node, table in enumerate(tables, 1)}
    output = _table(top, "output")
    names, plans, stages = read_stages(top, _names(motor, plans, output), plans, case_names)
    hubs = _read_output(output, len(names) - 1, plans.get(len(names) - 1))
    if not plans:
        _refuse_shaft_keys(top, geared=any(stage.kind.wears for stage in stages))
    needs_life = any(stage.kind.wears and not any(each.node in plans for each in stage.mounts) for stage in stages)
    cases, search = read_running(top, motor, output, case_tables)
    return Design(
        top.get("name", os.path.splitext(os.path.basename(top.where))[0] or "Drive"),
        names,
        cases,
        stages,
        plans,
        Motor(_end(motor), motor["starting_factor"], motor.has("rotation"), search),
        Output(
            output.get("name", "output"),
            hubs,
            Force(*(output.get(option.name, 0.0) for option in keys.FORCES)),
            _end(output),
            output.get("speed_tolerance", Output().speed_tolerance_percent),
        ),
        top["service_factor"],
        top["life"],
        top.where,
        all_catalogs=bool(top["all_catalogs"]),
        unused=tuple(unused_keys(top, motor, output, case_tables, tables, needs_life=needs_life)),
        doubts=tuple(top.doubts),
    )


def _table(top: Table, name: str) -> Table:
    """One that may be left out."""
    return top.table(name) or Table({}, ", ".join(filter(None, [top.where, f"[{name}]"])), name)


def _end(table: Table) -> ShaftEnd:
    return ShaftEnd(written(table, "shaft_diameter"), table["max_radial"])


def _names(motor: Table, plans: dict[int, ShaftPlan], output: Table) -> tuple[str, ...]:
    names = [motor.get("name", "motor")]
    for plan in plans.values():
        if plan.shaft.name in (*names, "motor"):
            raise blame(plan.where, "name", f"{quoted(plan.shaft.name)} is taken. Give each shaft its own name.")
        names.append(plan.shaft.name)
    machine = Table({key: value for key, value in output.raw.items() if str(key).casefold() == "name"}, output.where)
    return (*names, machine.read([keys.NAME]).get("name", "driven machine"))


def _read_output(output: Table, node: int, plan: ShaftPlan | None) -> tuple[Mount, ...]:
    if plan is None and "at" in output.raw:
        why = "the last stage drives no shaft of this file. Add its [[shaft]], or remove at."
        raise output.error("at", why)
    output.read(keys.OUTPUT_ON_SHAFT if plan else keys.OUTPUT_OUTSIDE)
    if plan is None:
        return ()
    output.need(keys.AT, f"It is where the torque leaves {quoted(plan.shaft.name)}, which is unbalanced without it.")
    places, typed, name = output["at"], output.typed["at"], output.get("name", "output")
    if len(places) > keys.MOST_CARRIED:
        raise output.error("at", f"{len(places)} hubs given. Give at most {keys.MOST_CARRIED}.")
    for key in ("offset_y", "offset_z"):
        if output[key] and not output.has("axial"):
            raise output.error(key, "places the axial force, and there is none. Add axial, or remove it.")
    mounts = []
    for number, each in enumerate(typed if isinstance(typed, list | tuple) else [typed], 1):
        at_mm = read_position(Table({"at": each}, output.where).read([keys.AT]), plan.shaft.length_mm)
        mass_kg = output["mass"] and output["mass"] / len(places)
        hub = read_hub(output, f"{name} hub {number}" if len(places) > 1 else name, node, at_mm)
        mounts.append(hub._replace(mass_kg=mass_kg, weight_given=output.has("y")))
    if len(mounts) > len(places):
        raise output.error("at", "one position is given twice. Give each hub its own.")
    return tuple(mounts)


def _refuse_shaft_keys(top: Table, *, geared: bool) -> None:
    for option in keys.INHERITED:
        if top.has(option.name) and not (geared and option is keys.LIFE):
            raise top.error(option.name, "is for shafts, and the file has none. Add a [[shaft]], or remove it.")


def _case_tables(top: Table) -> list[Table]:
    tables = [table.read(keys.CASE, required=("name", "share")) for table in top.tables("case", most=keys.MOST_CASES)]
    for number, table in enumerate(tables):
        table.exclude("power", "torque")
        if any(table["name"] == earlier["name"] for earlier in tables[:number]):
            raise table.error("name", "an earlier case has this name. Give each its own.")
    styles = {"%" in str(table.typed["share"]) for table in tables if table["share"]}
    if tables and len(styles) != 1:
        why = "percentages and bare numbers are mixed. Write them all one way." if styles else "all are zero. Give one."
        raise top.error("[[case]], share", why)
    return tables
