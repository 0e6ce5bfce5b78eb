"""What acts on each node: its hubs, its load cases, and the same at the peak."""

from collections.abc import Iterator, Sequence
from typing import Any

from selector.drives._model import Carried, Design, Mount, same_place
from selector.drives._rater import Rater
from selector.drives._solve.flow import Flow
from selector.drives._solve.friction import rate_carried
from selector.drives._solve.joints import Joint, Loading
from selector.drives._stages.forces import Force, turned
from selector.drives._stages.kind import RatedStage
from selector.shafts.internal import Load, LoadCase


def _sides(flow: Flow, node: int) -> Iterator[tuple[RatedStage, int, Mount]]:
    """The stages' hubs on a node. A reducer's own shafts have none of its."""
    for rated in flow.stages:
        for side, mount in enumerate(rated.stage.mounts):
            if mount.node == node and not rated.ends:
                yield rated, side, mount


def _takeoffs(design: Design, node: int) -> list[Mount]:
    return [mount for mount in design.output.hubs if mount.node == node]


def is_idler(design: Design, mount: Mount) -> bool:
    """Whether this is the second mention of a gear that an earlier stage drives."""
    earlier = (stage.driven for stage in design.stages if stage.driven is not mount)
    driving = any(stage.driver is mount for stage in design.stages)
    return driving and mount.node in design.shafts and any(same_place(mount, other) for other in earlier)


def loading(design: Design, flow: Flow, node: int, rater: Rater) -> Loading:
    cases = load_cases(design, flow, node, [1.0] * len(design.cases))
    peaks = load_cases(design, flow, node, flow.motor.peak_factors)
    hubs = [Joint(mount, rated.wheels[side]) for rated, side, mount in _sides(flow, node)]
    hubs += map(Joint, _takeoffs(design, node))
    joints = []
    for number, joint in enumerate(hubs):
        torques_nm = [case.loads[number].torque_nm for case in cases]
        loaded = joint._replace(
            torque_nm=max(map(abs, torques_nm)),
            peak_nm=max(abs(case.loads[number].torque_nm) for case in peaks),
            thrust_n=max(abs(case.loads[number].axial_n) for case in cases),
            reverses=min(torques_nm) < 0 < max(torques_nm),
        )
        joints += [] if is_idler(design, joint.mount) else [loaded]
    result = Loading(tuple(joints), cases, peaks)
    for carried in design.shafts[node].carried if node in design.shafts else ():
        result = _with_carried(result, design, flow, carried, rater)
    return result


def load_cases(design: Design, flow: Flow, node: int, factors: Sequence[float]) -> tuple[LoadCase, ...]:
    """With each case's torque times its factor. The loads are the stages', the output's, and then the given ones."""
    given = design.shafts[node].loads if node in design.shafts else ()
    cases = []
    for number, (case, running, factor) in enumerate(zip(design.cases, flow.running[node], factors, strict=True)):
        loads = [
            _load(mount, flow.forces(rated, number, factor)[side], factor * flow.torques_nm(rated, number)[side])
            for rated, side, mount in _sides(flow, node)
        ]
        loads += _output_loads(design, node, -running.spin * factor * running.torque_nm)
        loads += [load for load, acts_in in given if number in acts_in]
        cases.append(LoadCase(running.speed_rpm, tuple(loads), case.name, case.share))
    return tuple(cases)


def _load(mount: Mount, force: Force, torque_nm: float) -> Load:
    return Load(mount.at_mm, mount.name, **force._asdict(), torque_nm=torque_nm + 0.0, from_stage=True)


def _output_loads(design: Design, node: int, torque_nm: float) -> list[Load]:
    """The output's hubs share its torque and its forces."""
    hubs, (y_n, z_n, axial_n, *offsets_mm) = _takeoffs(design, node), design.output.force
    if not hubs:
        return []
    force = Force(*(force_n / len(hubs) for force_n in (y_n, z_n, axial_n)), *offsets_mm)
    return [_load(mount, force, torque_nm / len(hubs))._replace(from_stage=False) for mount in hubs]


def _with_carried(so_far: Loading, design: Design, flow: Flow, carried: Carried, rater: Rater) -> Loading:
    running = flow.running[carried.mount.node]
    hardest = max(range(len(running)), key=lambda case: running[case].torque_nm)
    torque_nm = float(carried.options.get("torque", running[hardest].torque_nm))
    element = rate_carried(design, carried, torque_nm, running[hardest].torque_nm, rater)
    braking = [] if carried.kind == "clutch" else [_braking(design, flow, carried, element.part, torque_nm, hardest)]
    joint = Joint(carried.mount, torque_nm=torque_nm, peak_nm=torque_nm)  # past that it slips
    return Loading((*so_far.joints, joint), (*so_far.cases, *braking), so_far.peaks, (*so_far.carried, element))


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
    loads += _output_loads(design, mount.node, spin * torque_nm)
    loads += [load for load, cases in design.shafts[mount.node].loads if case in cases]
    return LoadCase(0.0, tuple(loads), f"{mount.name} on", 0.0)
