"""Speed and power from the motor to the output, and where each shaft lies."""

import contextlib
import math
from collections.abc import Mapping
from typing import NamedTuple

from selector._base.checks import Check, at_most
from selector._base.errors import InputError
from selector._base.text import amount
from selector._base.threads import side_by_side
from selector.drives._element import Element, says
from selector.drives._model import MOTOR, Design, Running, ShaftEnd, Stage
from selector.drives._rater import Rater
from selector.drives._solve.motor import RatedMotor
from selector.drives._solve.seats import seat_of
from selector.drives._stages.forces import Force, turned
from selector.drives._stages.kind import RatedStage, StageDuty
from selector.shafts.internal import Shaft

DEFAULT_ANGLE_DEG = 90.0
_SAME_AXIS_MM = 0.05


class Known(NamedTuple):
    """What a stage needs of the drive after it, as the last round left that."""

    shafts: Mapping[int, Shaft] = {}
    ends: Mapping[int, ShaftEnd] = {}
    side_loads_n: Mapping[int, float] = {}

    def with_shafts(self, sized: Mapping[int, Shaft]) -> "Known":
        return self._replace(shafts={**self.shafts, **sized})


class Flow(NamedTuple):
    """With `stuck`, it ends at a stage whose ratio is not known."""

    motor: RatedMotor
    stages: list[RatedStage]
    running: dict[int, list[Running]]  # for each node, in each case
    axes_mm: dict[int, tuple[float, float]]  # y and z of each node
    ends: dict[int, ShaftEnd]  # of the nodes that are bought machines' shafts
    duties: list[StageDuty]  # what each stage was rated for
    stuck: Element | None = None

    def torque_nm(self, stage: Stage, case: int) -> float:
        """Into the stage."""
        return self.running[stage.driver.node][case].torque_nm if case in stage.loaded else 0.0

    def forces(self, rated: RatedStage, case: int, factor: float = 1.0) -> tuple[Force, Force]:
        """With the torque times `factor`, as at a peak."""
        torque_nm = self.torque_nm(rated.stage, case) * (1.0 if rated.stage.kind.slips else factor)
        return rated.forces(torque_nm, self.running[rated.stage.driver.node][case].spin)

    def torques_nm(self, rated: RatedStage, case: int) -> tuple[float, float]:
        """On the driver's shaft and on the driven one, about +x."""
        if case not in rated.stage.loaded:
            return 0.0, 0.0
        driver, driven = (self.running[mount.node][case] for mount in rated.stage.mounts)
        return -driver.spin * driver.torque_nm, driven.spin * driven.torque_nm

    def side_loads_n(self) -> dict[int, float]:
        """The greatest pull on each bought shaft. On a reducer's, a small sprocket's counts for more."""
        own = {mount.node for rated in self.stages if rated.ends for mount in rated.stage.mounts}
        return {
            node: max(
                sum(
                    self.forces(rated, case)[side].radial_n * (rated.wheels[side].overhung if node in own else 1.0)
                    for rated in self.stages
                    for side, mount in enumerate(rated.stage.mounts)
                    if mount.node == node
                )
                for case in range(len(self.motor.running))
            )
            for node in self.ends
        }


def follow(design: Design, motor: RatedMotor, known: Known, rater: Rater) -> Flow:
    ends = {**known.ends, MOTOR: motor.end} | ({} if design.last in design.shafts else {design.last: design.output.end})
    flow = Flow(motor, [], {MOTOR: list(motor.running)}, {MOTOR: (0.0, 0.0)}, ends, [])
    for stage in design.stages:
        flow.duties.append(_duty(design, stage, flow, known))
        rated = stage.kind.rate(flow.duties[-1], rater)
        if isinstance(rated, Element):
            return flow._replace(stuck=rated)
        flow.stages.append(_placed(design, rated, flow))
        if rated.ends:
            flow.ends.update(zip((stage.driver.node, stage.driven.node), rated.ends, strict=True))
        drivers = flow.running[stage.driver.node]
        driven = flow.running.setdefault(stage.driven.node, [Running()] * len(drivers))
        for case in stage.engaged:
            if (driver := drivers[case]).speed_rpm:
                power_kw = driver.power_kw * rated.efficiency if case in stage.loaded else 0.0
                spin = -driver.spin if stage.kind.reverses else driver.spin
                driven[case] = Running(driver.speed_rpm / rated.ratio, spin, power_kw)
    return flow


def ask_ahead(design: Design, flow: Flow, known: Known, rater: Rater, sized: Mapping[int, Shaft]) -> None:
    """Rate the stages side by side on newly sized shafts. Their loads seldom change, so `follow` finds its answers."""
    known = known.with_shafts(sized)

    def rate(duty: StageDuty) -> None:
        with contextlib.suppress(InputError):  # `follow` raises it, if it still holds
            duty.stage.kind.rate(duty._replace(seats_mm=_seats_mm(design, duty.stage, flow, known)), rater)

    side_by_side(rate, flow.duties)


def _seats_mm(design: Design, stage: Stage, flow: Flow, known: Known) -> tuple[float | None, float | None]:
    first, second = (seat_of(design, mount, known.shafts, flow.ends) for mount in stage.mounts)
    return first.size_mm if first else None, second.size_mm if second else None


def _duty(design: Design, stage: Stage, flow: Flow, known: Known) -> StageDuty:
    apart_mm = 0.0
    if stage.driven.node in flow.axes_mm:
        apart_mm = math.dist(flow.axes_mm[stage.driver.node], flow.axes_mm[stage.driven.node])
    return StageDuty(
        design,
        stage,
        flow.running[stage.driver.node],
        max(factor * flow.torque_nm(stage, case) for case, factor in enumerate(flow.motor.peak_factors)),
        _seats_mm(design, stage, flow, known),
        dict(flow.ends),
        known.side_loads_n,
        apart_mm if apart_mm > _SAME_AXIS_MM else None,
    )


def _placed(design: Design, rated: RatedStage, flow: Flow) -> RatedStage:
    """The first stage into a shaft places it. Any other must reach it there."""
    stage = rated.stage
    y_mm, z_mm = flow.axes_mm[stage.driver.node]
    if stage.driven.node not in flow.axes_mm:
        angle_deg = stage.options.get("angle", DEFAULT_ANGLE_DEG) % 360
        up_mm, right_mm = turned(rated.centre_mm, 0, angle_deg)
        flow.axes_mm[stage.driven.node] = (y_mm + up_mm, z_mm + right_mm)
        return rated._replace(angle_deg=angle_deg)
    up_mm, right_mm = (there - here for there, here in zip(flow.axes_mm[stage.driven.node], (y_mm, z_mm), strict=True))
    between_deg = round(math.degrees(math.atan2(right_mm, up_mm)), 9) % 360
    angle_deg = stage.options.get("angle", between_deg) % 360
    miss_mm = math.dist(turned(rated.centre_mm, 0, angle_deg), (up_mm, right_mm))
    allowed_mm = stage.kind.take_up * rated.centre_mm or _SAME_AXIS_MM
    why = "its centre distance and angle miss the shaft, which an earlier stage has placed"
    layout = at_most("layout", round(miss_mm, 6), allowed_mm, "mm", why)
    element = rated.element.with_checks(layout, *_in_line(design, rated, flow))
    if layout.status == "fail":
        apart, spans = (amount(each, "mm", 5) for each in (math.hypot(up_mm, right_mm), rated.centre_mm))
        line = f"Its shafts are {apart} apart at {between_deg:.4g}°, and it spans {spans} at {angle_deg:.4g}°."
        element = element._replace(advisors=[*element.advisors, says(line)])
    return rated._replace(angle_deg=angle_deg, element=element)


def _in_line(design: Design, rated: RatedStage, flow: Flow) -> list[Check]:
    """Two stages between the same shafts must have the same offset along them."""
    stage = rated.stage
    for other in (each.stage for each in flow.stages):
        same_shafts = (other.driver.node, other.driven.node) == (stage.driver.node, stage.driven.node)
        placed = all(mount.node in design.shafts for mount in stage.mounts)
        if same_shafts and placed and not (stage.kind.coaxial or other.kind.coaxial):
            miss_mm = abs(stage.driver.at_mm - stage.driven.at_mm - other.driver.at_mm + other.driven.at_mm)
            why = f"its wheels are out of line when those of {other.name} are in line"
            return [at_most("alignment", round(miss_mm, 6), 1.0, "mm", why)]
    return []
