"""A bearing as a catalog holds it."""

from typing import Any, ClassVar

from pydantic import model_validator

from selector._store.rows import Name, NotNegative, PartRow, Positive, bore_is_inside
from selector.bearings._types import BearingType, Sealing


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("bore_mm", "outside_mm", "width_mm", "type")
    rating_columns: ClassVar[tuple[str, ...]] = ("dynamic_rating_kn", "static_rating_kn")
    example: ClassVar[dict[str, Any]] = {
        "designation": "6208",
        "type": "deep-groove",
        "sealing": "open",
        "bore_mm": 40,
        "outside_mm": 80,
        "width_mm": 18,
        "dynamic_rating_kn": 32.5,
        "static_rating_kn": 19,
    }

    type: BearingType
    series: Name | None = None
    design: Name | None = None  # of a cylindrical bearing: N, NU, NJ, NUP
    sealing: Sealing | None = None
    bore_mm: Positive
    outside_mm: Positive
    width_mm: Positive
    dynamic_rating_kn: Positive
    static_rating_kn: Positive | None = None
    fatigue_limit_kn: Positive | None = None
    reference_speed_rpm: Positive | None = None
    limiting_speed_rpm: Positive | None = None
    grease_speed_rpm: Positive | None = None  # some makers give these two in place of the two above
    oil_speed_rpm: Positive | None = None
    mass_kg: Positive | None = None
    contact_angle_deg: Positive | None = None
    f0: Positive | None = None
    e: Positive | None = None
    y1: NotNegative | None = None
    x2: Positive | None = None
    y2: Positive | None = None
    x0: Positive | None = None
    y0: Positive | None = None
    kr: Positive | None = None
    min_axial_factor: Positive | None = None
    shaft_shoulder_min_mm: Positive | None = None
    shaft_shoulder_max_mm: Positive | None = None
    housing_shoulder_min_mm: Positive | None = None
    housing_shoulder_max_mm: Positive | None = None
    fillet_max_mm: Positive | None = None
    fillet_other_max_mm: Positive | None = None  # where the bearing has two sizes of chamfer

    _sizes_agree = model_validator(mode="after")(bore_is_inside)
