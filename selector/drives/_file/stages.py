"""A design file's [[stage]] tables: what each joins, and the way that the power takes in each load case."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from selector._base.errors import did_you_mean, listed, quoted
from selector._base.toml_file import Table
from selector.drives._file import keys
from selector.drives._file.routes import routed
from selector.drives._file.values import read_cases, read_hub, read_options, read_type
from selector.drives._given import Options, blame
from selector.drives._model import MOTOR, Fixing, Mount, ShaftPlan, Stage, same_place
from selector.drives._stages.kind import StageKind
from selector.drives._stages.kinds import KINDS
from selector.shafts.internal import read_position

_SIDES = ("driver", "driven")


class Layout(NamedTuple):
    """The stages with the nodes that they join, numbered along the drive."""

    names: tuple[str, ...]
    plans: dict[int, ShaftPlan]
    stages: tuple[Stage, ...]


def read_stages(top: Table, names: Sequence[str], plans: dict[int, ShaftPlan], case_names: Sequence[str]) -> Layout:
    """`names` has the motor's, each shaft's and the driven machine's."""
    tables = top.tables("stage", least=1, most=keys.MOST_STAGES)
    types = [read_type(table, keys.TYPE, KINDS) for table in tables]
    kinds = [keys.KIND_CALLED[typed] for typed in types]
    train = _Train(names, plans)
    for number, (table, typed, kind) in enumerate(zip(tables, types, kinds, strict=True), 1):
        options = read_options(table.read((*keys.STAGE, *kind.options), tables=_SIDES), kind.options)
        name = table.get("name", typed if types.count(typed) == 1 else f"{typed} {number}")
        if any(name == earlier.name for earlier in train.stages):
            raise table.error("name", "an earlier stage has this name. Give each its own.")
        kind.check_options(options, typed)
        hub = Mount("", MOTOR)
        stage = Stage(name, kind, hub, hub, options, table["efficiency"], read_cases(table, case_names))
        train.add(stage, _side(table, "driver"), _side(table, "driven"), next(iter(kinds[number:]), None))
    for node, plan in plans.items():
        if all(stage.driven.node != node for stage in train.stages):
            fix = 'Add a [[stage]] for it: type = "coupling" joins two shafts, or the motor and the first.'
            raise blame(plan.where, "", f"no stage drives it. {fix}")
    layout = train.numbered()
    _refuse_shared_seats(layout.stages, layout.plans)
    return layout._replace(stages=routed(layout.stages, layout.names, case_names, top))


class _Train:
    """Joins the stages up as they are read. A reducer brings two more nodes, which get their numbers at the end."""

    def __init__(self, names: Sequence[str], plans: dict[int, ShaftPlan]) -> None:
        self.given, self.plans = names, plans
        self.names = dict(enumerate(names))
        self.order = list(self.names)
        self.stages: list[Stage] = []
        self.previous = MOTOR  # the node that the last stage drove

    def add(self, stage: Stage, driver: Table, driven: Table, following: StageKind | None) -> None:
        """`following` is the kind of the next stage."""
        first = _node(driver, self.given, self.previous)
        if first == self.order[-1]:
            why = "no shaft is left to drive it. Add the [[shaft]] between it and the stage before, or name one here"
            raise driver.error("shaft", f'{why}, like shaft = "{self.given[-2]}".')
        if stage.kind.joint:
            self._add_unit(stage, first, driver, driven, following)
        elif following and following.joint and not driven.has("at", "shaft"):
            self._join(stage, (first, driver), (self._new_node("", first), driven))
        else:
            self._join(stage, (first, driver), (self._next_shaft(first, driven), driven))

    def _add_unit(self, stage: Stage, first: int, driver: Table, driven: Table, following: StageKind | None) -> None:
        """A stage with shafts of its own. Where no wheel sits on one of them, a joint leads to its neighbour."""
        assert stage.kind.joint
        blank = Table({}, stage.options.where)
        joint = stage._replace(kind=stage.kind.joint, options=_service_of(stage.options), efficiency=None, implied=True)
        if self.names[first]:
            shaft_in = self._new_node("", first)
            self._join(joint._replace(name=f"{stage.name} input coupling"), (first, driver), (shaft_in, blank))
        elif driver.typed:
            raise driver.error("", "the stage before has its wheel on this shaft. Give these keys in its driven.")
        else:
            shaft_in = first
        self.names[shaft_in] = f"{stage.name} input"
        shaft_out = self._new_node(f"{stage.name} output", shaft_in)
        self._join(stage, (shaft_in, blank), (shaft_out, blank))
        if not following or driven.has("at", "shaft"):
            second = self._next_shaft(shaft_out, driven)
            self._join(joint._replace(name=f"{stage.name} output coupling"), (shaft_out, blank), (second, driven))
        elif driven.typed:
            raise driven.error("", "the next stage has its wheel on this shaft. Give these keys in its driver.")

    def _new_node(self, name: str, after: int) -> int:
        node = len(self.names)
        self.names[node] = name
        self.order.insert(self.order.index(after) + 1, node)
        return node

    def _next_shaft(self, first: int, driven: Table) -> int:
        later = self.order[self.order.index(first) + 1 :]
        second = _node(driven, self.given, next(node for node in later if node < len(self.given)))
        if second not in later:
            why = f"must come after {quoted(self.names[first])}. List the shafts in the order that the power takes."
            raise driven.error("shaft", f"{quoted(self.names[second])} {why}")
        return second

    def _join(self, stage: Stage, *sides: tuple[int, Table]) -> None:
        mounts = []
        for (node, table), wheel in zip(sides, stage.kind.wheel_names(stage.options), strict=True):
            at_mm = _position(table, self.names[node] or "reducer", self.plans.get(node))
            mount = read_hub(table, table.get("name", f"{stage.name} {wheel}"), node, at_mm)
            mounts.append(mount._replace(bought=stage.kind.bought))
        self.stages.append(stage._replace(driver=mounts[0], driven=mounts[1]))
        self.previous = mounts[1].node

    def numbered(self) -> Layout:
        """Without a driven machine that no stage reaches."""
        number = {node: place for place, node in enumerate(self.order)}

        def moved(mount: Mount) -> Mount:
            return mount._replace(node=number[mount.node])

        stages = [stage._replace(driver=moved(stage.driver), driven=moved(stage.driven)) for stage in self.stages]
        plans = {
            number[node]: plan._replace(carried=tuple(each._replace(mount=moved(each.mount)) for each in plan.carried))
            for node, plan in self.plans.items()
        }
        names = [self.names[node] for node in self.order][: max(stage.driven.node for stage in stages) + 1]
        return Layout(tuple(names), plans, tuple(sorted(stages, key=lambda stage: stage.driver.node)))


def _service_of(options: Options) -> Options:
    """A reducer's load class or service factor holds for its couplings too."""
    return Options(options.only(("service_factor", "load", "hours_per_day")), options.where)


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
