"""A coupling as a catalog holds it."""

from typing import Any, ClassVar, Literal

from pydantic import model_validator

from selector._store.rows import Name, NotNegative, PartRow, Positive
from selector.couplings._part import CouplingKind


def _figures_agree(row: Any) -> Any:
    if (row.max_torque_nm or row.torque_nm) < row.torque_nm:
        raise ValueError(f"the maximum torque, {row.max_torque_nm:g} Nm, is under the nominal {row.torque_nm:g} Nm")
    if row.min_bore_mm and row.max_bore_mm and row.min_bore_mm > row.max_bore_mm:
        raise ValueError(f"the least bore, {row.min_bore_mm:g} mm, is over the greatest, {row.max_bore_mm:g} mm")
    if row.max_bore_mm and row.outside_mm and row.max_bore_mm >= row.outside_mm:
        raise ValueError(f"the bore, {row.max_bore_mm:g} mm, is not under the outside diameter, {row.outside_mm:g} mm")
    return row


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("kind", "outside_mm")
    rating_columns: ClassVar[tuple[str, ...]] = ("torque_nm", "max_bore_mm", "bush", "max_speed_rpm")
    example: ClassVar[dict[str, Any]] = {
        "designation": "SG-HRC-M 110",
        "kind": "hrc",
        "torque_nm": 160,
        "max_torque_nm": 360,
        "max_speed_rpm": 5110,
        "min_bore_mm": 10,
        "max_bore_mm": 55,
        "outside_mm": 112,
        "length_mm": 119,
        "mass_kg": 6.1,
    }

    kind: CouplingKind | None = None
    element: Name | None = None
    factors: Literal["renold", "sati-hrc", "sati-jaw"] | None = None  # whose service factors go with the rating
    torque_nm: Positive  # nominal
    max_torque_nm: Positive | None = None
    max_speed_rpm: Positive | None = None
    min_bore_mm: NotNegative | None = None
    max_bore_mm: Positive | None = None
    bush: Name | None = None  # a taper bush in each hub
    outside_mm: Positive | None = None
    length_mm: Positive | None = None
    hub_length_mm: Positive | None = None
    max_angle_deg: NotNegative | None = None
    max_offset_mm: NotNegative | None = None
    end_float_mm: NotNegative | None = None
    mass_kg: Positive | None = None

    _agree = model_validator(mode="after")(_figures_agree)
