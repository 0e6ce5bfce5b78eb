"""The torque that a joint of shaft and hub carries: given, or from a power and a speed."""

import math
from collections.abc import Iterator

from selector._base.options import Option
from selector._base.units import FACTOR, POWER, SPEED, TORQUE
from selector._base.working import Step, fill
from selector._engine.duty import Duty

PEAK_TORQUE = Option("torque", TORQUE, "The peak torque.")
POWER_OPTIONS = (
    Option("power", POWER, "With ⟦speed⟧, in place of ⟦torque⟧."),
    Option("speed", SPEED, "Speed of this shaft."),
)
SERVICE_FACTOR = Option("service_factor", FACTOR, "Multiplies the load, for starting and shock.", least=1, most=100)


def torque_at_speed_nm(power_kw: float, speed_rpm: float) -> float:
    """For numbers, or the arrays of a batch."""
    return 30_000 * power_kw / (math.pi * speed_rpm)


def prepare_torque(duty: Duty) -> None:
    """Derive `$shaft_torque_nm`, before any factor."""
    duty.exclude("torque", "power", "speed")
    if duty.has("power", "speed"):
        duty.need("power", "Or give ⟦torque⟧, without ⟦speed⟧.")
        duty.need("speed", "It turns ⟦power⟧ into a torque.")
        duty.derive(shaft_torque_nm=torque_at_speed_nm(duty["power"], duty["speed"]))
    else:
        duty.need("torque", "Or give ⟦power⟧ and ⟦speed⟧.")
        duty.derive(shaft_torque_nm=duty["torque"])


def torque_steps(duty: Duty) -> Iterator[Step]:
    working = fill(" = 60000 P/(2π n) = 60000 × {power}/(2π × {speed})", duty.values) if duty.has("power") else ""
    yield Step("Torque", f"T{working}", duty.derived["shaft_torque_nm"], "Nm")
