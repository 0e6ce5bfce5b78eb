"""A rated chain drive and its checks."""

from typing import Literal

from selector._base.checks import Rule
from selector._engine.parts import Part
from selector._wheels.part import BORE, POWER, RATIO

RULES = (
    Rule(
        "size",
        "kN",
        fail="no power table has its designation's size with this pitch and these strands",
        warn="its tensile strength is well under the standard's, whose power table rates it",
    ),
    POWER,
    Rule("speed", "rpm", fail="the small sprocket is past the table's last rated speed", unchecked="it has no table"),
    RATIO,
    Rule("teeth", "", fail="too few teeth on the small sprocket", warn="under 17 teeth run roughly and wear fast"),
    Rule("centre", "mm", fail="the sprockets are not a pitch clear of each other", warn="outside the usual range"),
    Rule("links", "", warn="an odd number needs an offset link, which leaves 80 % of the rating"),
    BORE,
)


class Chain(Part):
    """A roller chain with its sprockets, rated for a duty.

    `teeth`, `pitch_dia_mm`, `bush` and the bores without a prefix are the driving sprocket's. With `htab` and no ratio
    there is no driven sprocket, and what depends on it is None.
    """

    standard: Literal["ansi", "bs"] | None
    size: str | None
    pitch_mm: float
    strands: int
    teeth: int
    driven_teeth: int | None
    ratio: float | None
    output_speed_rpm: float | None
    links: int | None
    length_mm: float | None
    centre_mm: float | None
    wrap_deg: float | None
    service_factor: float | None
    design_power_kw: float | None
    table_power_kw: float | None
    rated_power_kw: float | None
    safety_factor: float | None
    chain_speed_m_s: float | None
    chain_pull_n: float | None
    shaft_load_n: float | None  # the pull, since the slack side carries next to nothing
    tensile_kn: float | None
    tensile_safety: float | None  # tensile strength over pull
    mass_kg_m: float | None
    lubrication: Literal["A", "B", "C"] | None  # drip; bath or disc; oil stream
    oil: str  # for 5 to 38 °C
    pitch_dia_mm: float
    driven_pitch_dia_mm: float | None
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
    max_power_kw: float | None
