"""A locking assembly as a catalog holds it."""

from typing import Any, ClassVar

from pydantic import model_validator

from selector._store.rows import Count, Name, NotNegative, PartRow, Positive, bore_is_inside


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("bore_mm", "outside_mm")
    rating_columns: ClassVar[tuple[str, ...]] = ("torque_nm", "hub_pressure_mpa")
    example: ClassVar[dict[str, Any]] = {
        "designation": "PL040X065AS",
        "bore_mm": 40,
        "outside_mm": 65,
        "width_mm": 26,
        "contact_width_mm": 18,
        "torque_nm": 941,
        "thrust_kn": 47,
        "shaft_pressure_mpa": 174,
        "hub_pressure_mpa": 107,
    }

    bore_mm: Positive
    outside_mm: Positive
    width_mm: Positive | None = None  # overall
    contact_width_mm: Positive | None = None
    torque_nm: Positive
    thrust_kn: Positive | None = None
    shaft_pressure_mpa: Positive | None = None
    hub_pressure_mpa: Positive | None = None
    bolts: Count | None = None
    bolt_size: Name | None = None
    bolt_torque_nm: Positive | None = None
    mass_kg: Positive | None = None
    maker_series: Name | None = None
    self_centring: bool | None = None  # by its maker's word
    flange_mm: Positive | None = None  # the diameter of a flange that stands outside the hub
    hub_moves_mm: NotNegative | None = None  # along the shaft, as the bolts are tightened
    bending_over_torque: Positive | None = None  # the bending moment that it takes, as a share of its torque
    k08_width_ratio: Positive | None = None  # the hub's width over the contact width, from which K is 0.8
    k06_width_ratio: Positive | None = None  # the same for 0.6, where that is not 2

    _sizes_agree = model_validator(mode="after")(bore_is_inside)
