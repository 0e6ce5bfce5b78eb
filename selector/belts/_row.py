"""A V-belt as a catalog holds it."""

from typing import Any, ClassVar

from selector._store.rows import Name, PartRow, Positive


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("section", "length_mm")
    example: ClassVar[dict[str, Any]] = {"designation": "SPB4000", "section": "SPB", "length_mm": 4000}

    standard: Name | None = None  # classical, wedge, cogged or narrow
    section: Name
    length_mm: Positive  # as its catalog lists it; bundled: inside (Shigley's), outside (narrow) or datum
    size_length_mm: Positive | None = None  # the length that an imported designation names
    mass_kg: Positive | None = None
