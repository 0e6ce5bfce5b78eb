"""A gear reducer as a catalog holds it."""

from typing import Annotated, Any, ClassVar

from pydantic import Field, model_validator

from selector._store.rows import Name, NotNegative, PartRow, Positive
from selector.reducers._part import ReducerKind

Fraction = Annotated[float, Field(gt=0, lt=100)]  # a file's percentage gets this far, and is then divided


def _efficiency_is_known(row: Any) -> Any:
    if row.kind == "worm" and not (row.efficiency or 0) > 0:
        raise ValueError("a worm unit needs its own efficiency")
    if (row.efficiency or 0) > 1 or (row.static_efficiency or 0) > 1:
        raise ValueError("an efficiency is over 1")
    return row


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("ratio", "kind")
    rating_columns: ClassVar[tuple[str, ...]] = ("torque_nm", "output_radial_kn", "mass_kg")
    example: ClassVar[dict[str, Any]] = {
        "designation": "MT572 i27",
        "kind": "inline",
        "size": "MT572",
        "stages": 2,
        "ratio": 27,
        "torque_nm": 2750,
        "output_radial_kn": 15.94,
        "input_shaft_mm": 44,
        "output_shaft_mm": 60,
        "mass_kg": 109,
    }

    kind: ReducerKind | None = None
    size: Name | None = None
    stages: Annotated[int, Field(gt=0, lt=5)] | None = None
    ratio: Positive
    torque_nm: Positive  # at the output, with a service factor of 1 and a four-pole motor
    efficiency: Fraction | None = None
    static_efficiency: Fraction | None = None
    power_at_1450_kw: Positive | None = None  # at the input
    power_at_2900_kw: Positive | None = None
    thermal_kw: Positive | None = None
    output_radial_kn: NotNegative | None = None
    input_radial_kn: NotNegative | None = None
    size_output_radial_kn: Positive | None = None  # where the row has none: the greatest that its size has
    size_input_radial_kn: Positive | None = None
    input_shaft_mm: Positive | None = None
    output_shaft_mm: Positive | None = None
    hollow_bore_mm: Positive | None = None
    mass_kg: Positive | None = None

    _efficiency = model_validator(mode="after")(_efficiency_is_known)
