"""All the tables of a file as one catalog, ready to store."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from selector._sheets.sheet import Cells, rows_of

from ._columns.reading import Reading
from ._profile import Parts, stored_fields
from ._result import ColumnUse, ImportResult, RowNote
from ._rows.extras import as_json

_FIRST_ROWS = 3
_ROWS_STORED_AT_ONCE = 122_880  # one of DuckDB's row groups


@dataclass
class Catalog:
    family: str
    readings: list[Reading]
    parts: Parts = field(default_factory=dict)  # with `source_sheet` and `source_row`
    extras: dict[str, Cells] = field(default_factory=dict)
    extra_kinds: dict[str, str] = field(default_factory=dict)
    columns: list[ColumnUse] = field(default_factory=list)
    bad: list[RowNote] = field(default_factory=list)
    warnings: list[RowNote] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    left_over: list[str] = field(default_factory=list)
    offers: pd.DataFrame | None = None  # of a price list, once it is matched
    unmatched: list[RowNote] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.parts["designation"])

    def keep(self, rows: Any) -> None:
        self.parts = {name: rows_of(values, rows) for name, values in self.parts.items()}
        self.extras = {name: values[rows] for name, values in self.extras.items()}

    def frame(self, rows: Any = slice(None)) -> pd.DataFrame:
        """These rows as the store takes them. A column with nothing in it is left out."""
        columns = {name: rows_of(values, rows) for name, values in self.parts.items()}
        extras = {name: values[rows] for name, values in self.extras.items()}
        columns["extras"] = as_json(extras, len(columns["designation"]))
        filled = {name: values for name, values in columns.items() if not pd.isna(values).all()}
        return pd.DataFrame(
            {name: pd.Series(values, dtype=values.dtype) for name, values in filled.items()}, copy=False
        )

    def lots(self, size_columns: Sequence[str]) -> Iterator[pd.DataFrame]:
        """The rows in the order of their sizes, so that a search for one size reads little of the store."""
        keys = [pd.factorize(self.parts[name], sort=True)[0].astype(np.int32) for name in reversed(size_columns)]
        order = np.lexsort(keys) if keys else np.arange(len(self))
        for start in range(0, len(self), _ROWS_STORED_AT_ONCE):
            yield self.frame(order[start : start + _ROWS_STORED_AT_ONCE])

    def first_rows(self, count: int) -> Iterator[dict[str, Any]]:
        stored = stored_fields(self.family)
        for at in range(min(count, len(self))):
            row = {name: self.parts[name][at : at + 1].tolist()[0] for name in stored}
            row = {name: None if pd.isna(value) else value for name, value in row.items()}
            yield row | {name: values[at] for name, values in self.extras.items()}

    def result(self, name: str, file: str, *, stored: bool) -> ImportResult:
        return ImportResult(
            name=name,
            family=self.family,
            file=file,
            rows=len(self),
            stored=stored,
            columns=tuple(self.columns),
            first_rows=tuple(self.first_rows(_FIRST_ROWS)),
            skipped=tuple(self.bad),
            warnings=tuple(self.warnings),
            notes=tuple(self.notes),
            left_over=tuple(self.left_over),
            matched=None if self.offers is None else len(self) - len(self.unmatched),
            unmatched=tuple(self.unmatched),
        )
