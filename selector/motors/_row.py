"""A motor as a catalog holds it."""

from typing import Annotated, Any, ClassVar

from pydantic import Field, model_validator

from selector._store.rows import Count, Name, PartRow, Positive


def _speed_suits_poles(row: Any) -> Any:
    synchronous_rpm = 120 * row.frequency_hz / row.poles
    if row.speed_rpm > synchronous_rpm or row.speed_rpm < 0.75 * synchronous_rpm:
        raise ValueError(f"{row.poles:g} poles at {row.frequency_hz:g} Hz do not give {row.speed_rpm:g} rpm")
    return row


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("frequency_hz", "poles", "power_kw")
    rating_columns: ClassVar[tuple[str, ...]] = ("speed_rpm", "frame", "shaft_mm", "efficiency_percent", "mass_kg")
    example: ClassVar[dict[str, Any]] = {
        "designation": "1LE1503-1DB2",
        "power_kw": 11,
        "speed_rpm": 1470,
        "poles": 4,
        "frequency_hz": 50,
        "frame": "160",
        "shaft_height_mm": 160,
        "efficiency_class": "IE3",
        "efficiency_percent": 91.4,
        "shaft_mm": 42,
        "shaft_length_mm": 110,
        "mass_kg": 105,
    }

    power_kw: Positive
    speed_rpm: Positive  # at that power
    poles: Count
    frequency_hz: Positive
    frame: Name | None = None
    shaft_height_mm: Positive | None = None  # of an IEC frame
    efficiency_class: Name | None = None
    efficiency_percent: Annotated[float, Field(gt=0, lt=100)] | None = None
    power_factor: Annotated[float, Field(gt=0, lt=1.001)] | None = None
    current_at_400v: Positive | None = None  # in amperes
    start_torque_ratio: Positive | None = None  # over the rated torque
    breakdown_torque_ratio: Positive | None = None
    shaft_mm: Positive | None = None
    shaft_length_mm: Positive | None = None
    radial_kn: Positive | None = None  # its own maker's limit, at the middle of the shaft end
    min_classical_pulley_mm: Positive | None = None
    min_narrow_pulley_mm: Positive | None = None
    mass_kg: Positive | None = None

    _speed_agrees = model_validator(mode="after")(_speed_suits_poles)
