"""A rated timing belt drive and its checks."""

from selector._base.checks import Rule
from selector._engine.parts import Part
from selector._wheels.part import BORE, POWER, RATIO

RULES = (
    Rule("size", "mm", fail="no table rates this profile in this width"),
    POWER,
    Rule(
        "speed",
        "rpm",
        fail="past the table's last speed for this pulley",
        warn="so fast that the pulleys need balancing",
        unchecked="the table has no speeds for this pulley",
        direction="most",
    ),
    RATIO,
    Rule(
        "teeth",
        "",
        fail="the small pulley is outside the power table",
        warn="the small pulley has fewer teeth than the table rates",
    ),
    Rule("width", "mm", warn="the belt is wider than the small pulley's diameter", direction="most"),
    Rule("centre", "mm", fail="the belt is too short for its pulleys: they touch"),
    BORE,
)


class TimingBelt(Part):
    """A timing belt with its pulleys, rated for a duty.

    `teeth`, `pitch_dia_mm`, `bush` and the other names that have a twin with `driven_` are the driving pulley's.
    `table_power_kw` is for the profile's base width.
    """

    profile: str
    width_mm: float
    length_mm: float  # the pitch length
    pitch_mm: float | None
    teeth: int | None
    driven_teeth: int | None
    pitch_dia_mm: float | None
    driven_pitch_dia_mm: float | None
    ratio: float | None
    output_speed_rpm: float | None
    centre_mm: float | None
    wrap_deg: float | None
    teeth_in_mesh: int | None
    belt_speed_m_s: float | None
    service_factor: float | None
    design_power_kw: float | None
    table_power_kw: float | None
    width_factor: float | None
    mesh_factor: float | None
    length_factor: float | None
    rated_power_kw: float | None
    max_power_kw: float | None
    safety_factor: float | None
    shaft_load_n: float | None
    initial_tension_n: float | None  # to set in each span, at rest
    span_mm: float | None
    span_frequency_hz: float | None
    deflection_force_n: float | None  # at the middle of the span
    deflection_mm: float | None
    take_up_mm: float | None  # by which the centres must be able to open
    fitting_mm: float | None  # and to close
    mass_kg: float | None  # of the belt, where its catalog lists it
    bush: str | None
    driven_bush: str | None
    bore_mm: float | None
    driven_bore_mm: float | None
    max_bore_mm: float | None
    driven_max_bore_mm: float | None
    min_bore_mm: float | None
    driven_min_bore_mm: float | None
    hub_length_mm: float | None  # of the taper bush
    driven_hub_length_mm: float | None
    wheel_outside_mm: float | None
    driven_wheel_outside_mm: float | None
    wheel_mass_kg: float | None  # with its bush
    driven_wheel_mass_kg: float | None
