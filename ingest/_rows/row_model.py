"""The row model's own validators, run on columns. A model for each row would take ten times as long."""

from typing import Any

import numpy as np
import pandas as pd

from selector._sheets.sheet import Cells

from .._profile import IMPORT_TABLES, Parts, Problem, has_text, stored_fields

_ROWS_AT_ONCE = 20_000


class _Row:
    """Stands in for the model in its validators. A column is made into plain values when one of them first reads it."""

    def __init__(self, model: type, parts: Parts) -> None:
        self._model, self._parts = model, parts
        self._columns: dict[str, list[Any]] = {}
        self._at = 0

    def __getattr__(self, name: str) -> Any:
        if name not in self._columns:
            if name not in self._parts:  # a method or a property of the model
                member = next(vars(each)[name] for each in self._model.__mro__ if name in vars(each))
                return member.__get__(self, self._model) if hasattr(member, "__get__") else member
            self._columns[name] = [None if value != value else value for value in self._parts[name].tolist()]
        return self._columns[name][self._at]


def against_the_model(family: str, parts: Parts) -> Problem:
    """A row that lacks a required figure is bad anyway, and is not tried."""
    from selector._store.rows import row_model

    model, stored = row_model(IMPORT_TABLES[family]), stored_fields(family)
    checks: list[Any] = [each.func for each in model.__pydantic_decorators__.model_validators.values()]
    faults: Cells = np.full(len(parts["designation"]), "", dtype=object)
    lacking = np.any([pd.isna(parts[name]) for name in stored if stored[name].required], axis=0)
    read: set[str] = set()
    for start in range(0, len(faults) if checks else 0, _ROWS_AT_ONCE):
        lot = slice(start, start + _ROWS_AT_ONCE)
        row = _Row(model, {name: parts[name][lot] for name in stored})
        for row._at in np.flatnonzero(~lacking[lot]).tolist():
            try:
                for check in checks:
                    check(row)
            except ValueError as error:
                faults[start + row._at] = f"{error}. Correct it."
        read.update(row._columns)
    return Problem(has_text(faults), next((name for name in stored if name in read), ""), faults.__getitem__)
