"""A roller chain as a catalog holds it."""

from typing import Any, ClassVar

from selector._store.rows import Count, Name, PartRow, Positive


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("size", "strands")
    rating_columns: ClassVar[tuple[str, ...]] = ("tensile_kn",)
    example: ClassVar[dict[str, Any]] = {"designation": "16B-1", "pitch_mm": 25.4, "strands": 1, "tensile_kn": 60}

    standard: Name | None = None  # ansi or bs
    size: Name | None = None  # the standard size whose power table rates it: 40, 16B
    pitch_mm: Positive
    strands: Count = 1
    roller_dia_mm: Positive | None = None
    inner_width_mm: Positive | None = None
    pin_dia_mm: Positive | None = None
    transverse_pitch_mm: Positive | None = None
    tensile_kn: Positive | None = None
    mass_kg_m: Positive | None = None
