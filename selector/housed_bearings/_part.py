"""A rated housed bearing and its checks."""

from selector._base.checks import Rule
from selector.bearings.internal import RULES as BEARING_RULES
from selector.bearings.internal import Bearing
from selector.housed_bearings._housings import Housing

_CHANGED: dict[str, dict[str, object]] = {
    # The shaft sets the size, so a lightly loaded unit has no smaller one to give way to.
    "minimum_load": {"warning_ranks_lower": False},
    "temperature": {"fail": "too hot for a standard unit's grease and seals"},
}
RULES = (
    *(
        rule._replace(**_CHANGED.get(rule.name, {}))  # type: ignore[arg-type]
        for rule in BEARING_RULES
        if rule.name not in ("radial", "locating", "grease")
    ),
    Rule(
        "sleeve",
        "N",
        direction="most",
        fail="the thrust would slide the adapter sleeve along a plain shaft",
        unchecked="the catalog row lacks the bearing's width",
    ),
    Rule(
        "housing",
        "N",
        direction="most",
        fail="the thrust is over a sixth of the housing's breaking load",
        warn="over a sixth of the least breaking load: safe only straight down, on a fully supported base",
        unchecked="the catalog row gives no breaking loads",
    ),
)


class HousedBearing(Bearing):
    """A bearing in its housing, rated for a duty.

    `bore_mm` is the shaft's diameter. `outside_mm` and `width_mm` are the bearing's, and are None where the catalog
    lacks them. `mass_kg` is the whole unit's. A unit needs no shoulders, so those figures are None.
    """

    housing: Housing
    centre_height_mm: float | None
    bolt_spacing_mm: float | None
    bolt_circle_mm: float | None
    bolt: str | None
    length_mm: float | None
    height_mm: float | None
    housing_width_mm: float | None
    regrease_h: float | None
    locating: bool  # whether it is ordered so that it holds the shaft along its axis
