"""A housed bearing as a catalog holds it."""

from typing import Any, ClassVar, Literal

from pydantic import model_validator

from selector._store.rows import Name, NotNegative, PartRow, Positive, bore_is_inside
from selector.housed_bearings._housings import Housing


def _sizes_agree(row: Any) -> Any:
    return row if row.outside_mm is None else bore_is_inside(row)


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("bore_mm", "housing")
    rating_columns: ClassVar[tuple[str, ...]] = ("dynamic_rating_kn", "centre_height_mm", "bolt_spacing_mm")
    example: ClassVar[dict[str, Any]] = {
        "designation": "UCP208",
        "housing": "pillow-block",
        "bore_mm": 40,
        "dynamic_rating_kn": 29.1,
        "static_rating_kn": 17.8,
        "limiting_speed_rpm": 3300,
        "centre_height_mm": 49.2,
        "bolt_spacing_mm": 137,
        "bolt": "M14",
    }

    housing: Housing
    type: Literal["deep-groove", "self-aligning", "spherical"] = "deep-groove"  # an insert is a deep groove bearing
    bore_mm: Positive  # the shaft's
    bearing_bore_mm: Positive | None = None  # where a sleeve stands between
    outside_mm: Positive | None = None  # the bearing's
    width_mm: Positive | None = None  # the bearing's
    dynamic_rating_kn: Positive
    static_rating_kn: Positive | None = None
    fatigue_limit_kn: Positive | None = None
    reference_speed_rpm: Positive | None = None
    limiting_speed_rpm: Positive | None = None  # of an insert: on an h6 shaft
    mass_kg: Positive | None = None
    f0: Positive | None = None
    e: Positive | None = None
    y1: NotNegative | None = None
    x2: Positive | None = None
    y2: Positive | None = None
    x0: Positive | None = None
    y0: Positive | None = None
    centre_height_mm: Positive | None = None
    bolt_spacing_mm: Positive | None = None
    bolt_circle_mm: Positive | None = None
    bolt: Name | None = None
    inch_bolt: Name | None = None
    bolt_hole_mm: Positive | None = None
    length_mm: Positive | None = None
    height_mm: Positive | None = None
    housing_width_mm: Positive | None = None
    overall_width_mm: Positive | None = None
    face_to_centre_mm: Positive | None = None  # from a flange's face to the middle of the bearing
    spigot_mm: Positive | None = None
    radial_breaking_kn: Positive | None = None  # of the housing, in its weakest direction
    axial_breaking_kn: Positive | None = None
    bearing: Name | None = None
    housing_name: Name | None = None
    sleeve: Name | None = None
    locating_ring: Name | None = None

    _sizes_agree = model_validator(mode="after")(_sizes_agree)
