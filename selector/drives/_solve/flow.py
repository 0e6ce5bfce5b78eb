"""Speed and power from the motor to the output, and where each shaft lies."""

import math
from collections.abc import Callable
from typing import NamedTuple

from selector._base.checks import Check, at_most
from selector._base.text import amount, as_text
from selector.drives._element import Element, says
from selector.drives._model import MOTOR, Design, Mount, Running
from selector.drives._rater import Rater
from selector.drives._stages.forces import Force, turned
from selector.drives._stages.kind import RatedStage, StageDuty

DEFAULT_ANGLE_DEG = 90.0
_SAME_AXIS_MM = 0.05


class Flow(NamedTuple):
    """With `stuck`, it ends at a stage for which nothing could be sized."""

    stages: list[RatedStage]
    running: dict[int, list[Running]]  # for each node, in each case
    axes_mm: dict[int, tuple[float, float]]  # y and z of each node
    stuck: Element | None = None

    def torque_nm(self, rated: RatedStage, case: int) -> float:
        """Into the stage."""
        return self.running[rated.stage.driver.node][case].torque_nm if case in rated.stage.loaded else 0.0

    def forces(self, rated: RatedStage, case: int) -> tuple[Force, Force]:
        spin = self.running[rated.stage.driver.node][case].spin
        return rated.forces(self.torque_nm(rated, case), spin)

    def torques_nm(self, rated: RatedStage, case: int) -> tuple[float, float]:
        """On the driver's shaft and on the driven one, about +x."""
        if case not in rated.stage.loaded:
            return 0.0, 0.0
        driver, driven = (self.running[mount.node][case] for mount in (rated.stage.driver, rated.stage.driven))
        return -driver.spin * driver.torque_nm, driven.spin * driven.torque_nm


def follow(design: Design, seat: Callable[[Mount], float | None], rater: Rater) -> Flow:
    """`seat` gives the diameter under a hub, where it is known yet."""
    flow = Flow([], {MOTOR: [case.motor for case in design.cases]}, {MOTOR: (0.0, 0.0)})
    for stage in design.stages:
        drivers = flow.running[stage.driver.node]
        apart_mm = 0.0
        if stage.driven.node in flow.axes_mm:
            apart_mm = math.dist(flow.axes_mm[stage.driver.node], flow.axes_mm[stage.driven.node])
        seats_mm = seat(stage.driver), seat(stage.driven)
        duty = StageDuty(design, stage, drivers, seats_mm, apart_mm if apart_mm > _SAME_AXIS_MM else None)
        rated = stage.kind.rate(duty, rater)
        if isinstance(rated, Element):
            return flow._replace(stuck=rated)
        flow.stages.append(_placed(design, rated, flow))
        driven = flow.running.setdefault(stage.driven.node, [Running()] * len(drivers))
        for case in stage.engaged:
            if (driver := drivers[case]).speed_rpm:
                power_kw = driver.power_kw * rated.efficiency if case in stage.loaded else 0.0
                spin = -driver.spin if stage.kind.reverses else driver.spin
                driven[case] = Running(driver.speed_rpm / rated.ratio, spin, power_kw)
    return flow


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
        line = as_text(f"Its shafts are {apart} apart at {between_deg:.4g}°, and it spans {spans} at {angle_deg:.4g}°.")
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
