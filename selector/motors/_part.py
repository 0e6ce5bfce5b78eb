"""A rated motor and its checks."""

from selector._base.checks import Rule
from selector._engine.parts import Part

RULES = (
    Rule("power", "kW", fail="the motor would be overloaded", direction="most"),
    Rule("speed", "%", fail="its rated speed is too far from ⟦speed⟧", direction="most"),
    Rule(
        "start",
        "Nm",
        fail="the motor would not start the load",
        unchecked="the catalog lists no starting torque",
        direction="most",
    ),
    Rule(
        "side_load",
        "N",
        fail="over the side load that its maker allows",
        warn="over a guide figure for this frame, so ask its maker about roller bearings",
        unchecked="within a guide figure for this frame, but its own maker's limit is not listed",
        direction="most",
        warning_ranks_lower=False,
    ),
    Rule(
        "pulley",
        "mm",
        warn="the pulley is under the least for this frame, so the belts may overload its bearing",
        unchecked="the catalog lists no least pulley",
        direction="least",
        warning_ranks_lower=False,
    ),
)


class Motor(Part):
    """One three-phase induction motor, rated for a duty."""

    rated_power_kw: float
    speed_rpm: float  # at the rated power
    poles: int
    frequency_hz: float
    frame: str | None
    rated_torque_nm: float
    start_torque_nm: float | None  # direct on line
    breakdown_torque_nm: float | None
    efficiency: float | None  # a fraction, at the rated power
    efficiency_class: str | None
    design_power_kw: float  # the load's, with the service factor
    safety_factor: float  # rated over design power
    shaft_mm: float | None
    shaft_length_mm: float | None
    mass_kg: float | None
