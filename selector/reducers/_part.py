"""A rated gear reducer and its checks."""

from typing import Literal, TypeAlias

from selector._base.checks import Rule
from selector._engine.parts import Part

ReducerKind: TypeAlias = Literal["inline", "parallel", "bevel", "worm"]


def _radial(side: str) -> Rule:
    return Rule(
        f"{side}_radial",
        "N",
        fail=f"too much side load on its {side} shaft",
        warn=f"the catalog lists no side load for this ratio's {side} shaft, so ask its maker",
        direction="most",
    )


RULES = (
    Rule("torque", "Nm", fail="over its rated torque", direction="most"),
    Rule("ratio", "%", fail="the output speed is outside the tolerance", direction="most"),
    Rule("speed", "rpm", fail="its catalog has no rating at this input speed", direction="most"),
    Rule("power", "kW", fail="over its rated power at this input speed", direction="most"),
    Rule("peak", "Nm", fail="over twice its rated torque", direction="most"),
    _radial("output"),
    _radial("input"),
    Rule("bore", "mm", fail="its hollow bore is not the shaft's size", unchecked="the catalog lists no bore or shaft"),
    Rule(
        "thermal",
        "kW",
        fail="over its thermal rating, so it needs cooling",
        warn="much power for its mass, so ask its maker about cooling",
        unchecked="the catalog has no thermal rating",
        direction="most",
    ),
)


class Reducer(Part):
    """One gear reducer, rated for a duty. Its output is a solid shaft, or a hollow bore for the machine's shaft."""

    kind: ReducerKind | None
    stages: int | None
    ratio: float
    output_speed_rpm: float
    efficiency: float  # a fraction
    static_efficiency: float | None  # of a worm, as it starts
    input_power_kw: float
    output_torque_nm: float
    service_factor: float
    design_torque_nm: float
    rated_torque_nm: float
    safety_factor: float  # rated over design torque
    input_shaft_mm: float | None
    output_shaft_mm: float | None
    hollow_bore_mm: float | None
    mass_kg: float | None
