"""A rated belt drive and its checks."""

from typing import Literal, TypeAlias

from selector._base.checks import Rule
from selector._engine.parts import Part
from selector._wheels.part import BORE, POWER, RATIO

Standard: TypeAlias = Literal["classical", "wedge", "cogged", "narrow"]

RULES = (
    Rule(
        "size",
        "mm",
        fail="it names no section that has a power table",
        warn="its catalog lists a length far from the one in its designation, by which it is rated",
    ),
    POWER,
    Rule(
        "speed",
        "rpm",
        fail="past the table's last speed for this pulley",
        warn="so fast that the pulleys need balancing",
        unchecked="the table has no speeds for this pulley",
    ),
    RATIO,
    Rule(
        "pulley",
        "mm",
        fail="the small pulley is outside the power table",
        warn="the small pulley is under the section's minimum, which shortens the belt's life",
    ),
    Rule("length", "mm", fail="the length is outside the table of length factors"),
    Rule("centre", "mm", fail="the belt is too short for its pulleys: they touch, or leave too little wrap"),
    BORE,
)


class Belt(Part):
    """A set of V-belts with its pulleys, rated for a duty.

    `pulley_mm`, `bush` and the bores without a prefix are the driving pulley's. Table and rated power and the tensions
    are for one belt; `max_power_kw` and `shaft_load_n` are for the set. Only belts rated by Shigley's tables have a
    life and running tensions.
    """

    standard: Standard | None
    section: str
    belts: int | None
    pulley_mm: float | None
    driven_pulley_mm: float | None
    ratio: float | None
    output_speed_rpm: float | None
    length_mm: float  # as its catalog lists it
    pitch_length_mm: float
    mass_kg: float | None  # of one belt
    centre_mm: float | None
    wrap_deg: float | None
    belt_speed_m_s: float | None
    service_factor: float | None
    design_power_kw: float | None
    table_power_kw: float | None
    wrap_factor: float | None  # K1 or c1
    length_factor: float | None  # K2 or c3
    rated_power_kw: float | None
    max_power_kw: float | None
    safety_factor: float | None
    initial_tension_n: float | None  # to set in each span, at rest
    tight_tension_n: float | None
    slack_tension_n: float | None
    shaft_load_n: float | None
    life_h: float | None
    life_is_at_least: bool | None  # the life equation stops at 10⁹ passes
    bush: str | None
    driven_bush: str | None
    bore_mm: float | None
    driven_bore_mm: float | None
    max_bore_mm: float | None
    driven_max_bore_mm: float | None
    min_bore_mm: float | None
    driven_min_bore_mm: float | None
    hub_length_mm: float | None  # of the taper bush or the stock hub
    driven_hub_length_mm: float | None
    wheel_outside_mm: float | None
    driven_wheel_outside_mm: float | None
    wheel_mass_kg: float | None  # with its bush
    driven_wheel_mass_kg: float | None
    new_belt_tension_n: float | None
    span_mm: float | None
    span_frequency_hz: float | None
    deflection_force_n: float | None  # at the middle of one belt's span
    deflection_mm: float | None
    take_up_mm: float | None  # by which the centres must be able to open
    fitting_mm: float | None  # and to close
