"""Where the shafts lie along the drive, and the wheels that would run into another shaft or wheel."""

import math
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from selector._base.checks import Check, at_least, worst_of_each
from selector.drives._model import MOTOR, Design, Stage
from selector.drives._solve.flow import Flow
from selector.shafts import CheckedShaft
from selector.shafts.internal import analysis_of

_ON_ONE_AXIS_MM = 1.0


class Body(NamedTuple):
    """A wheel, a bearing or a segment of a shaft, as a cylinder."""

    name: str
    node: int
    start_mm: float
    end_mm: float
    radius_mm: float
    stage: str = ""  # that of a wheel
    is_shaft: bool = False


def _length_mm(design: Design, node: int) -> float:
    return design.shafts[node].shaft.length_mm if node in design.shafts else 0.0


def placing_stage(design: Design, node: int) -> Stage:
    """The stage that settles where a node lies along the drive."""
    return min((stage for stage in design.stages if stage.driven.node == node), key=lambda stage: stage.kind.coaxial)


def is_end_to_end(design: Design, stage: Stage) -> bool:
    """Whether the stage joins the right end of one shaft to the left end of the next."""
    before, after = (_length_mm(design, mount.node) for mount in stage.mounts)
    facing = 2 * stage.driver.at_mm >= before and 2 * stage.driven.at_mm <= after
    return stage.kind.coaxial and facing and stage.driver.node == stage.driven.node - 1


def starts_mm(design: Design) -> dict[int, float]:
    """Each node's left end. A stage's wheels are in line, and coupled shafts are end to end."""
    starts = {MOTOR: 0.0}
    for node in range(1, len(design.names)):
        stage = placing_stage(design, node)
        shift_mm = stage.driver.at_mm - stage.driven.at_mm
        starts[node] = starts[stage.driver.node]
        starts[node] += _length_mm(design, stage.driver.node) if is_end_to_end(design, stage) else shift_mm
    return starts


def clearance_checks(design: Design, flow: Flow, shafts: Mapping[int, CheckedShaft]) -> dict[str, list[Check]]:
    """By stage, a warning for a wheel or a bearing that does not clear what lies beside it."""
    frames = {MOTOR: MOTOR}  # nodes whose places are known from each other share one
    for rated in flow.stages:
        driver, driven = (mount.node for mount in rated.stage.mounts)
        frames.setdefault(driven, driven if rated.ends or not rated.sized else frames[driver])
    found: dict[str, list[Check]] = {}
    for wheel, other in combinations(_bodies(design, flow, shafts), 2):
        apart_mm = math.dist(flow.axes_mm[wheel.node], flow.axes_mm[other.node])
        beside = wheel.start_mm < other.end_mm and other.start_mm < wheel.end_mm
        comparable = frames[wheel.node] == frames[other.node] and apart_mm > _ON_ONE_AXIS_MM
        if beside and comparable and not wheel.is_shaft and not (wheel.stage and wheel.stage == other.stage):
            stage = wheel.stage or placing_stage(design, max(wheel.node, other.node)).name
            why = f"{wheel.name} runs into {other.name}: move one along, or change the stage's size or angle"
            check = at_least("clearance", apart_mm, wheel.radius_mm + other.radius_mm, "mm", why, warns=True)
            if check.status != "pass" and not _mesh(flow, wheel, other):
                found.setdefault(stage, []).append(check)
    return {name: worst_of_each(checks) for name, checks in found.items()}


def _mesh(flow: Flow, wheel: Body, other: Body) -> bool:
    """Whether the two are mates by another stage, as an idler's are."""
    nodes, middle_mm = {wheel.node, other.node}, (wheel.start_mm + wheel.end_mm - other.start_mm - other.end_mm) / 2
    geared = (rated.stage for rated in flow.stages if rated.stage.kind.look.meshes)
    in_line = bool(other.stage) and abs(middle_mm) < _ON_ONE_AXIS_MM
    return in_line and any({mount.node for mount in stage.mounts} == nodes for stage in geared)


def _bodies(design: Design, flow: Flow, shafts: Mapping[int, CheckedShaft]) -> Iterator[Body]:
    """The wheels, then the bearings, then the shafts' segments."""
    starts = starts_mm(design)
    for rated in flow.stages:
        for mount, wheel in zip(rated.stage.mounts, rated.wheels, strict=True):
            at_mm = starts[mount.node] + mount.at_mm
            half_mm = (wheel.width_mm or mount.width_mm or wheel.hub_length_mm or 0.0) / 2
            if radius_mm := (wheel.outside_mm or wheel.diameter_mm) / 2:
                yield Body(
                    f"the {mount.name}", mount.node, at_mm - half_mm, at_mm + half_mm, radius_mm, rated.stage.name
                )
    for node, result in shafts.items():
        for support in result.supports:
            if (bearing := support.bearing) and bearing.outside_mm:
                at_mm, half_mm = starts[node] + support.at_mm, bearing.width_mm / 2
                name = f"bearing {support.name} of {result.name}"
                yield Body(name, node, at_mm - half_mm, at_mm + half_mm, bearing.outside_mm / 2)
    for node, result in shafts.items():
        shaft = analysis_of(result).shaft
        for edge_mm, segment in zip(shaft.edges_mm, shaft.segments, strict=False):
            start_mm = starts[node] + edge_mm
            yield Body(shaft.name, node, start_mm, start_mm + segment.length_mm, segment.diameter_mm / 2, is_shaft=True)
