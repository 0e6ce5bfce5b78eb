"""A rated bearing and its checks."""

from selector._base.checks import Rule
from selector._engine.parts import Derived, Part
from selector.bearings._fits import seat_limits_mm
from selector.bearings._types import BearingType, Sealing

# The checks that each step of a cycle must pass.
STEP_RULES = (
    Rule("static", "", fail="the static safety is too low", unchecked="the catalog row lacks static_rating_kn or y0"),
    Rule(
        "speed",
        "rpm",
        fail="above the limiting speed",
        warn="above the reference speed, so work out its heat balance",
        unchecked="the catalog gives no limiting speed",
    ),
    Rule(
        "axial",
        "N",
        direction="most",
        fail="more axial load than this design takes",
        warn="Fa/Fr is over e, so one row unloads",
        unchecked="its partner's row lacks y2",
    ),
    Rule("radial", "N", fail="a thrust ball bearing takes no radial load"),
    Rule(
        "minimum_load",
        "N",
        warn="loaded so lightly that the rolling elements may skid",
        unchecked="the catalog row lacks a factor for it",
    ),
    Rule(
        "heavy_load",
        "N",
        warn="P is over half of C, outside the life equation's range",
        unchecked="there is no equivalent load to check",
    ),
    Rule(
        "lubrication",
        "",
        warn="the viscosity ratio κ is under 0.1: use a thicker oil or an EP grease",
        unchecked="the catalog gives no fatigue load limit, so a_iso is capped at 1",
        warning_ranks_lower=False,  # it asks for another lubricant, not a larger bearing
    ),
)
RULES = (
    Rule("life", "h", fail="the life is too short", unchecked="there is no equivalent load to rate"),
    Rule("rating", "kN", fail="the dynamic rating is too low"),
    *STEP_RULES,
    Rule("misalignment", "rad", fail="more misalignment than this type takes"),
    Rule("locating", "", fail="this design does not hold the shaft both ways"),
    Rule(
        "temperature",
        "°C",
        direction="most",
        warn="too hot for standard rings or seals, and the ratings fall: ask the maker for a variant",
    ),
    Rule("grease", "h", direction="least", unchecked="the mean life of its grease is under twice the wanted life"),
)


class Bearing(Part):
    """A rolling bearing, rated for a duty. Its loads include the application factor.

    Over a cycle, `equivalent_load_n` is the steady load that gives the same life at the mean speed, `radial_n` and
    `axial_n` are the greatest of any step, and `e`, `x` and `y` are None.

    The shoulders are diameters. `fillet_other_max_mm` is for the second pair of corners, where their chamfer differs.
    """

    type: BearingType
    sealing: Sealing | None
    bore_mm: float
    outside_mm: float
    width_mm: float
    mass_kg: float | None
    dynamic_rating_kn: float
    static_rating_kn: float | None
    reference_speed_rpm: float | None
    limiting_speed_rpm: float | None
    grease_speed_rpm: float | None
    oil_speed_rpm: float | None
    radial_n: float | None
    axial_n: float | None
    e: float | None
    x: float | None
    y: float | None
    equivalent_load_n: float | None
    required_rating_kn: float | None
    l10_h: float | None
    a1: float
    a_iso: float | None
    life_h: float | None
    static_safety: float | None
    grease_life_h: float | None
    shaft_fit: str | None
    housing_fit: str | None
    shaft_shoulder_min_mm: float | None
    shaft_shoulder_max_mm: float | None
    housing_shoulder_min_mm: float | None
    housing_shoulder_max_mm: float | None
    fillet_max_mm: float | None
    fillet_other_max_mm: float | None
    _derived = (
        Derived(("shaft_seat_min_mm", "shaft_seat_max_mm"), ("shaft_fit", "bore_mm"), seat_limits_mm),
        Derived(("housing_seat_min_mm", "housing_seat_max_mm"), ("housing_fit", "outside_mm"), seat_limits_mm),
    )

    @property
    def shaft_seat_mm(self) -> tuple[float, float] | None:
        """The least and the greatest diameter of the shaft, for `shaft_fit`."""
        return seat_limits_mm(self.shaft_fit, self.bore_mm)

    @property
    def housing_seat_mm(self) -> tuple[float, float] | None:
        """The least and the greatest bore of the housing, for `housing_fit`."""
        return seat_limits_mm(self.housing_fit, self.outside_mm)
