"""A gear reducer's options, and the duty that they make."""

from typing import Any, get_args

from selector._base.options import LARGEST, Option
from selector._base.tables import table
from selector._base.units import FACTOR, FORCE, LENGTH, PERCENT, POWER, SPEED, TORQUE
from selector._engine.duty import Duty
from selector._engine.family import SEARCH_OPTIONS
from selector._engine.service import HOURS_PER_DAY, LOAD, prepare_service
from selector._engine.torque import SERVICE_FACTOR
from selector.reducers._part import ReducerKind

_NEAR_MISS = 0.05  # how far past the tolerance a ratio is still rated
_RATIOS_AGREE_WITHIN = 0.005

OPTIONS = (
    Option("torque", TORQUE, "What the machine takes at the output shaft."),
    Option("power", POWER, "At the input shaft, in place of ⟦torque⟧."),
    Option("speed", SPEED, "Speed of the input shaft.", most=1e6),
    Option("output_speed", SPEED, "Wanted speed of the output shaft.", most=1e6),
    Option("ratio", FACTOR, "Input speed over output speed.", least=1, most=1e6),
    Option("speed_tolerance", PERCENT, "How far the output speed may miss (default 5%).", least=0, most=50),
    Option("kind", "text", "Search only this kind. Repeatable.", choices=get_args(ReducerKind), many=True),
    Option("peak_torque", TORQUE, "The greatest torque at the output, as in a start."),
    Option("output_radial", FORCE, "Side load at the middle of the output shaft's end.", least=0),
    Option("input_radial", FORCE, "Side load at the middle of the input shaft's end.", least=0),
    Option("shaft", LENGTH, "The machine's shaft, which a hollow bore must match."),
    SERVICE_FACTOR._replace(help="Multiplies the torque (default 1); or give ⟦load⟧."),
    LOAD,
    HOURS_PER_DAY,
    *SEARCH_OPTIONS,
)


def prepare(duty: Duty) -> None:
    duty.exclude("torque", "power")
    if not duty.has("power"):
        duty.need("torque", "Or give ⟦power⟧, at the input.")
    duty.need("speed", "It is the input shaft's.")
    if duty.has("peak_torque") and duty.has("torque"):
        why = "is under ⟦torque⟧. Give the greatest torque at the output shaft, as in a start."
        duty.refuse(duty["peak_torque"] < duty["torque"] * (1 - 1e-4), "peak_torque", why)
    _prepare_ratio(duty)
    prepare_service(duty)
    if "bevel" in (duty["kind"] or ()):
        duty.include("sew")
    factor = _service_factor(duty["load"], duty["hours_per_day"]) if duty.has("load") else duty["service_factor"]
    duty.derive(applied_service_factor=factor, any_kind=not duty.has("kind"))


def _prepare_ratio(duty: Duty) -> None:
    if not duty.has("ratio") and (duty.has("speed_tolerance") or not duty.has("part")):
        duty.need("output_speed", "Or give ⟦ratio⟧.")
    ratio = duty["ratio"]
    if duty.has("output_speed"):
        ratio = duty["speed"] / duty["output_speed"]
        duty.refuse(ratio < 1, "output_speed", "is over ⟦speed⟧, and a reducer only slows. ⟦speed⟧ is the input's.")
        if duty.has("ratio"):
            disagree = abs(duty["ratio"] / ratio - 1) > _RATIOS_AGREE_WITHIN
            duty.refuse(disagree, "ratio", "does not agree with ⟦speed⟧ and ⟦output_speed⟧. Give only one of the two.")
    duty.default(speed_tolerance=5.0)
    duty.derive(wanted_ratio=ratio, least_ratio=0.0, greatest_ratio=LARGEST)
    if not duty.has("part"):
        slack = duty["speed_tolerance"] / 100 + _NEAR_MISS
        duty.derive(least_ratio=ratio / (1 + slack), greatest_ratio=ratio / (1 - slack))


def _service_factor(load: str, hours: Any) -> Any:
    """For a number of hours or an array. 3 and 10 hours are both in the middle band."""
    short, middle, long = (row[load.replace("-", "_")] for row in table("reducers", "reducer_service_factor"))
    return short * (hours < 3) + middle * ((hours >= 3) & (hours <= 10)) + long * (hours > 10)
