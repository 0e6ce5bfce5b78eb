"""The base of every family's row model. It imports sqlmodel, so selections must not import it."""

from importlib import import_module
from typing import Annotated, Any, ClassVar

from pydantic import Field
from sqlmodel import SQLModel
from sqlmodel._compat import SQLModelConfig

from selector._base.options import LONGEST_TEXT
from selector._base.registry import PRICES

Positive = Annotated[float, Field(gt=0)]
NotNegative = Annotated[float, Field(ge=0)]
Count = Annotated[int, Field(gt=0, lt=10_000)]
Name = Annotated[str, Field(min_length=1, max_length=LONGEST_TEXT)]


class PartRow(SQLModel):
    """A catalog row. A field's name ends in its unit; a field without a default is required."""

    model_config = SQLModelConfig(allow_inf_nan=False, extra="forbid")

    size_columns: ClassVar[tuple[str, ...]]  # parts are stored in this order, and equivalents share these
    rating_columns: ClassVar[tuple[str, ...]] = ()  # what tells equivalents apart
    example: ClassVar[dict[str, Any]]  # the row of a template

    designation: Name
    maker: Name | None = None


def bore_is_inside(row: Any) -> Any:
    """The validator of any ring."""
    if row.bore_mm >= row.outside_mm:
        raise ValueError(f"the bore, {row.bore_mm:g} mm, is not under the outside diameter, {row.outside_mm:g} mm")
    return row


def row_model(table: str) -> type[PartRow]:
    model: type[PartRow] = import_module(
        "selector._store.price_lines" if table == PRICES else f"selector.{table}._row"
    ).Row
    return model
