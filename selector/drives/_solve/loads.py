"""What acts on each node: its hubs, and its load cases."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from selector.drives._element import Element
from selector.drives._model import Carried, Design, Mount, same_place
from selector.drives._rater import Rater
from selector.drives._solve.flow import Flow
from selector.drives._solve.friction import rate_carried
from selector.drives._stages.forces import Force, turned
from selector.drives._stages.kind import RatedStage, Teeth
from selector.shafts.internal import Load, LoadCase


class Joint(NamedTuple):
    """A hub, with the most that goes through it in any case."""

    mount: Mount
    torque_nm: float
    thrust_n: float = 0.0
    bush: str | None = None
    teeth: Teeth | None = None
    reverses: bool = False


class Loading(NamedTuple):
    joints: tuple[Joint, ...]
    cases: tuple[LoadCase, ...]
    carried: tuple[Element, ...] = ()


def _sides(flow: Flow, node: int) -> Iterator[tuple[RatedStage, int, Mount]]:
    for rated in flow.stages:
        for side, mount in enumerate((rated.stage.driver, rated.stage.driven)):
            if mount.node == node:
                yield rated, side, mount


def is_idler(design: Design, mount: Mount) -> bool:
    """Whether this is the second mention of a gear that an earlier stage drives."""
    earlier = (stage.driven for stage in design.stages if stage.driven is not mount)
    driving = any(stage.driver is mount for stage in design.stages)
    return driving and mount.node in design.shafts and any(same_place(mount, other) for other in earlier)


def loading(design: Design, flow: Flow, node: int, rater: Rater) -> Loading:
    numbers = range(len(design.cases))
    joints: list[Joint] = []
    loads: list[list[Load]] = [[] for _ in numbers]

    def add(joint: Joint, by_case: Sequence[Load]) -> None:
        for case, load in zip(loads, by_case, strict=True):
            case.append(load)
        torques_nm = [load.torque_nm for load in by_case]
        thrust_n, reverses = max(abs(load.axial_n) for load in by_case), min(torques_nm) < 0 < max(torques_nm)
        if not is_idler(design, joint.mount):
            joints.append(joint._replace(torque_nm=max(map(abs, torques_nm)), thrust_n=thrust_n, reverses=reverses))

    for rated, side, mount in _sides(flow, node):
        by_case = [_load(mount, flow.forces(rated, n)[side], flow.torques_nm(rated, n)[side]) for n in numbers]
        add(_wheel(rated, side, mount), by_case)
    for mount in design.output.hubs:
        if mount.node == node:
            torques_nm = [-each.spin * each.torque_nm / len(design.output.hubs) for each in flow.running[node]]
            add(Joint(mount, 0), [_load(mount, _output_force(design), torque_nm) for torque_nm in torques_nm])
    plan = design.shafts.get(node)
    for number in numbers:
        loads[number] += [load for load, cases in (plan.loads if plan else ()) if number in cases]
    cases = [
        LoadCase(running.speed_rpm, tuple(acting), case.name, case.share)
        for case, running, acting in zip(design.cases, flow.running[node], loads, strict=True)
    ]
    result = Loading(tuple(joints), tuple(cases))
    for carried in plan.carried if plan else ():
        result = _with_carried(result, design, flow, carried, rater)
    return result


def _load(mount: Mount, force: Force, torque_nm: float) -> Load:
    return Load(mount.at_mm, mount.name, **force._asdict(), torque_nm=torque_nm + 0.0)


def _wheel(rated: RatedStage, side: int, mount: Mount) -> Joint:
    wheel = rated.wheels[side]
    return Joint(mount._replace(width_mm=mount.width_mm or wheel.width_mm), 0, bush=wheel.bush, teeth=wheel.teeth)


def _with_carried(so_far: Loading, design: Design, flow: Flow, carried: Carried, rater: Rater) -> Loading:
    running = flow.running[carried.mount.node]
    hardest = max(range(len(running)), key=lambda case: running[case].torque_nm)
    torque_nm = float(carried.options.get("torque", running[hardest].torque_nm))
    rated = rate_carried(design, carried, torque_nm, running[hardest].torque_nm, rater)
    braking = [] if carried.kind == "clutch" else [_braking(design, flow, carried, rated.part, torque_nm, hardest)]
    return Loading(
        (*so_far.joints, Joint(carried.mount, torque_nm)), (*so_far.cases, *braking), (*so_far.carried, rated)
    )


def _braking(design: Design, flow: Flow, carried: Carried, part: Any, torque_nm: float, case: int) -> LoadCase:
    """The load overruns and drives the shaft against the brake. It takes no time, so it counts for strength alone."""
    mount = carried.mount
    spin, force = flow.running[mount.node][case].spin, Force()
    if carried.kind == "caliper":
        radius_mm = (part.outer_radius_mm + part.inner_radius_mm) / 2
        force = Force(*turned(0, -spin * 1000 * torque_nm / radius_mm, carried.angle_deg))
    loads = [_load(mount, force, -spin * torque_nm)]
    for rated, side, wheel in _sides(flow, mount.node):
        through_nm = torque_nm if side == 0 and case in rated.stage.loaded else 0.0
        loads.append(_load(wheel, rated.forces(through_nm, -spin)[side], spin * through_nm))
    for takeoff in design.output.hubs:
        if takeoff.node == mount.node:
            loads.append(_load(takeoff, _output_force(design), spin * torque_nm / len(design.output.hubs)))
    loads += [load for load, cases in design.shafts[mount.node].loads if case in cases]
    return LoadCase(0.0, tuple(loads), f"{mount.name} on", 0.0)


def _output_force(design: Design) -> Force:
    """On each of the output's hubs."""
    y_n, z_n, axial_n, *offsets_mm = design.output.force
    return Force(*(force_n / len(design.output.hubs) for force_n in (y_n, z_n, axial_n)), *offsets_mm)
