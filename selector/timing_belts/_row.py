"""A timing belt as a catalog holds it."""

from typing import Any, ClassVar

from selector._store.rows import Name, PartRow, Positive


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("profile", "length_mm", "width_mm")
    example: ClassVar[dict[str, Any]] = {
        "designation": "1200-8M-30",
        "profile": "8M",
        "length_mm": 1200,
        "width_mm": 30,
    }

    profile: Name  # 5M, 8M and 14M have a power table
    length_mm: Positive  # the pitch length
    width_mm: Positive
    supply: Name | None = None  # a search passes over a belt that is "made to order"
    mass_kg: Positive | None = None
