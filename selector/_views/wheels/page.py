"""What a chain's or belt's report has beyond any part's: the drawing, and the figures that a fitter sets."""

from typing import Any

from selector._engine.parts import Part
from selector._views.wheels.drawing import CAPTION, picture

TEMPLATE = "wheels/page.html"

_SETTINGS = (
    "centre_mm",
    "links",
    "wrap_deg",
    "initial_tension_n",
    "new_belt_tension_n",
    "span_frequency_hz",
    "deflection_force_n",
    "deflection_mm",
    "fitting_mm",
    "take_up_mm",
)


def page_values(part: Part | None, units: str) -> dict[str, Any]:
    """For the template. Empty when there is nothing to draw."""
    if not (drawing := picture(part, units)):
        return {}
    settings = {key: value for key in _SETTINGS if (value := getattr(part, key, None))}
    return {"drawing": drawing, "caption": CAPTION, "settings": settings}
