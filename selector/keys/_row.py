"""A key section as a catalog holds it."""

from typing import Any, ClassVar, Literal, Self

from pydantic import model_validator

from selector._store.rows import NotNegative, PartRow, Positive


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ("width_mm", "height_mm")
    rating_columns: ClassVar[tuple[str, ...]] = ("shaft_over_mm", "shaft_up_to_mm")
    example: ClassVar[dict[str, Any]] = {
        "designation": "10x8",
        "shaft_over_mm": 30,
        "shaft_up_to_mm": 38,
        "width_mm": 10,
        "height_mm": 8,
        "shaft_depth_mm": 5,
        "hub_depth_mm": 3.3,
    }

    standard: Literal["din", "inch"] = "din"
    shaft_over_mm: NotNegative
    shaft_up_to_mm: Positive
    width_mm: Positive
    height_mm: Positive
    shaft_depth_mm: Positive | None = None
    hub_depth_mm: Positive | None = None
    min_length_mm: Positive | None = None
    max_length_mm: Positive | None = None

    @model_validator(mode="after")
    def _sizes_agree(self) -> Self:
        if self.shaft_over_mm >= self.shaft_up_to_mm:
            raise ValueError(f"the shaft range, over {self.shaft_over_mm:g} up to {self.shaft_up_to_mm:g} mm, is empty")
        if self.width_mm >= self.shaft_up_to_mm:
            raise ValueError(f"the width, {self.width_mm:g} mm, is not under the shaft's diameter")
        if self.shaft_depth_mm and self.shaft_depth_mm >= self.height_mm:
            raise ValueError(f"the shaft's keyway, {self.shaft_depth_mm:g} mm deep, would bury the key")
        return self
