"""A design file's [[stage]] tables: what each joins, and the way that the power takes in each load case."""

from collections.abc import Sequence
from itertools import combinations

from selector._base.errors import did_you_mean, listed, quoted
from selector._base.toml_file import Table
from selector.drives._file import keys
from selector.drives._file.values import read_cases, read_hub, read_options, read_type
from selector.drives._given import blame
from selector.drives._model import MOTOR, Fixing, Mount, ShaftPlan, Stage, same_place
from selector.drives._stages.kinds import KINDS
from selector.shafts.internal import read_position

_SIDES = ("driver", "driven")


def read_stages(
    top: Table, names: Sequence[str], plans: dict[int, ShaftPlan], case_names: Sequence[str]
) -> tuple[Stage, ...]:
    """`names` has the motor's, each shaft's and the driven machine's."""
    tables = top.tables("stage", least=1, most=keys.MOST_STAGES)
    types = [read_type(table, keys.TYPE, KINDS) for table in tables]
    stages: list[Stage] = []
    for number, (table, typed) in enumerate(zip(tables, types, strict=True), 1):
        kind = keys.KIND_CALLED[typed]
        options = read_options(table.read((*keys.STAGE, *kind.options), tables=_SIDES), kind.options)
        name = table.get("name", typed if types.count(typed) == 1 else f"{typed} {number}")
        if any(name == earlier.name for earlier in stages):
            raise table.error("name", "an earlier stage has this name. Give each its own.")
        kind.check_options(options, typed)
        wheels = [f"{name} {wheel}" for wheel in kind.wheel_names(options)]
        mounts = _mounts(table, wheels, stages[-1].driven.node if stages else MOTOR, names, plans)
        driver, driven = (mount._replace(bought=kind.bought) for mount in mounts)
        stages.append(Stage(name, kind, driver, driven, options, table["efficiency"], read_cases(table, case_names)))
    for node, plan in plans.items():
        if all(stage.driven.node != node for stage in stages):
            fix = 'Add a [[stage]] for it: type = "coupling" joins two shafts, or the motor and the first.'
            raise blame(plan.where, "", f"no stage drives it. {fix}")
    stages.sort(key=lambda stage: stage.driver.node)
    _refuse_shared_seats(stages, plans)
    return _routed(stages, names, case_names, top)


def _mounts(
    stage: Table, wheels: Sequence[str], previous: int, names: Sequence[str], plans: dict[int, ShaftPlan]
) -> list[Mount]:
    driver, driven = (_side(stage, side) for side in _SIDES)
    first = _node(driver, names, previous)
    if first == len(names) - 1:
        why = "no shaft is left to drive it. Add the [[shaft]] between it and the stage before, or name one here"
        raise driver.error("shaft", f'{why}, like shaft = "{names[-2]}".')
    second = _node(driven, names, first + 1)
    if second <= first:
        why = f"must come after {quoted(names[first])}. List the shafts in the order that the power takes."
        raise driven.error("shaft", f"{quoted(names[second])} {why}")
    return [
        read_hub(table, table.get("name", wheel), node, _position(table, names[node], plans.get(node)))
        for table, node, wheel in zip((driver, driven), (first, second), wheels, strict=True)
    ]


def _side(stage: Table, side: str) -> Table:
    if isinstance(typed := stage.typed.get(side), str):
        raise stage.error(
            side, f'must be a table. Write {side} = {{ shaft = "its name", at = "40 mm" }}, not {quoted(typed)}.'
        )
    return (stage.table(side) or Table({}, f"{stage.where}, [stage.{side}]")).read(keys.WHEEL)


def _node(table: Table, names: Sequence[str], default: int) -> int:
    name = table["shaft"]
    if name is None:
        return default
    if name != "motor" and name not in names:
        raise table.error("shaft", f"{quoted(name)} is no shaft.{did_you_mean(name, names)} Write {listed(names)}.")
    return MOTOR if name == "motor" else names.index(name)


def _position(table: Table, name: str, plan: ShaftPlan | None) -> float:
    if plan:
        table.need(keys.AT, f"It is the middle of the hub on {quoted(name)}.")
        return read_position(table, plan.shaft.length_mm)
    for key in filter(table.has, ("at", "mass")):
        why = f"this hub is on the {name}, whose shaft is not in the file. Remove {key}, or add or name the [[shaft]]."
        raise table.error(key, why)
    return 0.0


def _refuse_shared_seats(stages: Sequence[Stage], plans: dict[int, ShaftPlan]) -> None:
    """Only an idler gear belongs to two stages."""
    mounts = [(stage, mount) for stage in stages for mount in (stage.driver, stage.driven) if mount.node in plans]
    for (before, first), (after, second) in combinations(mounts, 2):
        if same_place(first, second):
            driven, driving = (stage.kind.idler_teeth(stage.options) for stage in (before, after))
            geared = driven and driving and first is before.driven and second is after.driver
            if not (geared and driven and driving and driven[1] == driving[0]):
                idler = " An idler has the same teeth in both its stages." if geared else ""
                raise blame(second.where, "at", f"the {first.name} is there already. Move one of them.{idler}")
            if second.fixing != Fixing() or second.mass_kg is not None or second.width_mm:
                why = f"this is the {first.name}, an idler. Give its hub's keys there, and only its place here."
                raise blame(second.where, "", why)


def _routed(stages: Sequence[Stage], names: Sequence[str], case_names: Sequence[str], top: Table) -> tuple[Stage, ...]:
    last = max(stage.driven.node for stage in stages)
    loaded: dict[str, set[int]] = {stage.name: set() for stage in stages}
    for case, case_name in enumerate(case_names or [""]):
        during = f" in case {quoted(case_name)}" if case_name else ""
        feeding: dict[int, Stage] = {}
        for stage in stages:
            turns = case in stage.engaged and (stage.driver.node == MOTOR or stage.driver.node in feeding)
            if turns and (rival := feeding.setdefault(stage.driven.node, stage)) is not stage:
                why = f"it and {quoted(rival.name)} both drive {quoted(names[stage.driven.node])}{during}"
                raise stage.options.error("case", f'{why}. Give each its own load case, like case = "first".')
        if last not in feeding:
            why = f"no stages lead from the motor to {quoted(names[last])}{during}."
            raise top.error("[[stage]], case", f"{why} Add the case to each stage that carries the power in it.")
        node = last
        while node != MOTOR:
            loaded[feeding[node].name].add(case)
            node = feeding[node].driver.node
    for stage in stages:
        if not loaded[stage.name]:
            why = f"no power goes through it on the way to {quoted(names[last])}, and a drive has one output."
            raise stage.options.error("", f"{why} Check the shafts that it names, or remove it.")
    return tuple(stage._replace(loaded=frozenset(loaded[stage.name])) for stage in stages)
