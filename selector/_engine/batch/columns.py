"""An option's column, read all at once. Words are read once for each distinct cell."""

import contextlib
import numbers
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.errors import InputError, quoted
from selector._base.quantities import read_quantity, thousands_doubt
from selector._base.text import template_of
from selector._base.units import COUNT, PERCENT, TEMPERATURE, Kind
from selector._engine.batch.headers import Source, model_header
from selector._engine.batch.loads import is_load
from selector._engine.batch.table import Table
from selector._sheets.numbers import NONE_MARKS, Numbers, read_numbers
from selector._sheets.sheet import Cells, Fault, cell_text, distinct, each, objects

Rows = NDArray[np.intp]

_DASHES = ("", "-", "–", "—", "―", "‒", "−", "‐", "--", "---")
_SURE_POINT = re.compile(r"\d\.(\d\d?|\d{4,})(?!\d)")
_SPLIT = "A comma in a number or a name splits its cell in two: write a decimal point, or put the cell in quotes."
_UNHEADED = "Give that column a header, or clear the last cell."


class Problems:
    """Why rows are invalid: a sentence for each of a row's bad cells, or ""."""

    def __init__(self, table: Table, so_far: "Problems | None" = None) -> None:
        self.table = table
        self.texts: Cells = np.full(len(table.frame), "", dtype=object)
        self.found = np.zeros(len(table.frame), dtype=bool)
        if so_far:
            self.texts[:], self.found[:] = so_far.texts, so_far.found
        elif len(table.overlong):
            comma = table.sheet is not None and table.sheet.separator == ","
            self.add(table.overlong, None, f"it has more cells than the header. {_SPLIT if comma else _UNHEADED}")

    def add(self, rows: Rows, position: int | None, texts: Any) -> None:
        if len(rows):
            self.texts[rows] += np.where(self.found[rows], " ", "") + self.table.places(rows, position) + ": " + texts
            self.found[rows] = True


class Column(NamedTuple):
    """Rows with the same code give the option alike, and can share a query."""

    source: Source
    codes: NDArray[Any]
    meanings: list[dict[str, Any]]  # for each code, what it gives beside a number
    values: NDArray[Any] | None = None  # in the kind's unit, where the code is not 0
    units: Sequence[str] = ()  # that its numbers other than zero were written in
    doubts: Sequence[tuple[int, str]] = ()  # rows whose figure could be read another way, and how it was read


def read_column(table: Table, source: Source, problems: Problems) -> Column:
    read = _number_column if isinstance(source.option.kind, Kind) else _word_column
    return read(table, source, problems)


def _cells(table: Table, position: int) -> Cells:
    column = table.frame.iloc[:, position]
    return column.to_numpy(dtype=object) if table.sheet else np.where(column.isna(), "", column.to_numpy(dtype=object))


def _distinct(cells: Cells) -> tuple[Rows, Cells]:
    try:
        return distinct(cells)
    except TypeError:  # lists, which have no hash
        _, firsts, codes = np.unique(distinct(objects(map(repr, cells)))[0], return_index=True, return_inverse=True)
        return codes, cells[firsts]


def _word_column(table: Table, source: Source, problems: Problems) -> Column:
    option = source.option
    codes, cells = _distinct(_cells(table, source.position))
    meanings: dict[str, tuple[int, dict[str, Any]]] = {"{}": (0, {})}
    new_codes, faults = np.zeros(len(cells), dtype=np.intp), np.full(len(cells), "", dtype=object)
    for code, cell in enumerate(cells):
        if isinstance(cell, Fault):
            faults[code] = cell.problem
        elif not (isinstance(cell, str) and cell.strip() in _DASHES):
            try:
                value = option.read(cell)
            except InputError as error:
                faults[code] = template_of(error.reason)
                continue
            meaning = {} if value is False or value == () else {option.name: value}
            new_codes[code] = meanings.setdefault(repr(meaning), (len(meanings), meaning))[0]
    bad = np.flatnonzero((faults != "")[codes])
    problems.add(bad, source.position, faults[codes[bad]])
    return Column(source, new_codes[codes], [meaning for _, meaning in meanings.values()])


def _number_column(table: Table, source: Source, problems: Problems) -> Column:
    option, kind, column = source.option, source.option.kind, table.frame.iloc[:, source.position]
    assert isinstance(kind, Kind)
    if column.dtype.kind in "iuf" and not hasattr(column.dtype, "units"):
        values = column.to_numpy(dtype=np.float64, na_value=np.nan, copy=True)
        unit_codes, units = np.zeros(len(values), dtype=np.intp), objects([""])
        doubts: list[tuple[int, str]] = []
    else:
        values, unit_codes, units, doubts = _typed_numbers(table, source, kind, problems)
    _apply_header_unit(values, (units == "")[unit_codes], source, problems)
    with np.errstate(invalid="ignore"):
        bad = np.flatnonzero(~np.isnan(values) & option.out_of_range(values))
    fix = f" is out of range. {option.range_text()}"
    cells = column.iloc[bad].to_numpy(dtype=object)
    problems.add(bad, source.position, each(lambda cell: quoted(cell_text(cell)) + fix, cells))
    values[bad] = np.nan
    codes = (~np.isnan(values)).astype(np.int8)
    meanings: list[dict[str, Any]] = [{}, {}]
    if option.notes_inches:
        codes += codes & np.array([kind.in_inches(unit or source.unit) for unit in units], dtype=bool)[unit_codes]
        meanings[1:] = [{f"{option.name}_in_inches": answer} for answer in (False, True)]
    used = [unit or source.unit for unit in units[np.bincount(unit_codes, np.abs(values) > 0, len(units)) > 0]]
    figures = np.nan_to_num(values).astype(np.int64) if kind is COUNT else values
    return Column(source, codes, meanings, figures, used, doubts)


def _typed_numbers(
    table: Table, source: Source, kind: Kind, problems: Problems
) -> tuple[Any, Rows, Cells, list[tuple[int, str]]]:
    """Values, in the kind's unit where the cell states one; a code for each cell's unit; those units; and doubts."""
    cells = _cells(table, source.position)
    typed = _file_numbers(cells, table.mark) if table.sheet else _frame_numbers(cells, kind)
    values, _, faults = typed.converted(kind, 1.0)
    unit_codes, units = distinct(typed.units)
    if kind is TEMPERATURE:
        sizes = np.array([(kind.factor(unit) or 1, kind.offset(unit)) for unit in units]).reshape(-1, 2)[unit_codes]
        values = np.where(np.isnan(values), np.nan, typed.values * sizes[:, 0] + sizes[:, 1])
    if is_load(source.option):
        blank = np.flatnonzero(np.isnan(values) & (faults == ""))
        faults[blank] = each(_no_load_fault, _hashable(cells[blank]))
    bad = np.flatnonzero(faults != "")
    problems.add(bad, source.position, faults[bad])
    doubts = _doubts(cells, typed.values, source, kind)
    if table.sheet:
        table.keep_as_numbers(source.position, np.where((units == "")[unit_codes], typed.values, np.nan))
    return values, unit_codes, units, doubts


def _hashable(cells: Cells) -> Cells:
    return objects(cell if isinstance(cell, str) else "" for cell in cells)


def _no_load_fault(text: str) -> str:
    """A dash says that there is no load. "n/a" may as well say that nobody knows it."""
    unknown = text.strip().lower() in NONE_MARKS and text.strip() not in _DASHES
    return f"{quoted(text)} is no load. Write the figure, or 0 where there is none." if unknown else ""


def _doubts(cells: Cells, read: NDArray[np.float64], source: Source, kind: Kind) -> list[tuple[int, str]]:
    """The cells like 1.450 that were read as decimals, unless another cell shows a sure decimal point."""
    rows = np.flatnonzero((np.abs(read) >= 1) & (np.abs(read) < 1000))
    codes, texts = distinct(_hashable(cells[rows]))
    if any(_SURE_POINT.search(text) for text in texts):
        return []
    said = objects("." in text and _doubt(text, source.unit, kind) for text in texts)[codes]
    return list(zip(rows[said.astype(bool)].tolist(), said[said.astype(bool)], strict=True))


def _doubt(text: str, header_unit: str, kind: Kind) -> str:
    return thousands_doubt(f"{text} {header_unit}".strip() if text[-1].isdigit() else text, kind)


def _apply_header_unit(
    values: NDArray[np.float64], bare: NDArray[np.bool_], source: Source, problems: Problems
) -> None:
    option, kind = source.option, source.option.kind
    assert isinstance(kind, Kind)
    if option.fraction and kind is PERCENT:  # a cell that shows 99 % holds 0.99
        fractions = bare & (values < (min(option.least, 1) if source.unit else 1))
        values[fractions] = np.round(values[fractions] * 100, 10)
    if source.unit:
        with np.errstate(over="ignore"):
            values[bare] *= kind.factor(source.unit) or 1
        values[bare] += kind.offset(source.unit)
    elif not kind.bare:
        bad = np.flatnonzero(bare & (~np.isnan(values) if kind is TEMPERATURE else np.abs(values) > 0))
        unit, header = kind.example.split()[-1], quoted(model_header(option))

        def fix(number: float) -> str:
            return f'{number:g} has no unit. Write "{number:g} {unit}", or head the column {header}.'

        problems.add(bad, source.position, each(fix, values[bad].astype(object)))
        values[bad] = np.nan


def _file_numbers(cells: Cells, mark: str | None) -> Numbers:
    found = read_numbers(cells, mark)
    # In a catalog NaN means "not given". In a duty it is a load that a script failed to compute.
    blank = np.flatnonzero(np.isnan(found.values) & (found.problems == ""))
    failed = blank[each(lambda cell: cell_text(cell).casefold() == "nan", cells[blank]).astype(bool)]
    found.problems[failed] = '"NaN" is not a number. Write one, or leave the cell empty.'
    return found


def _frame_numbers(cells: Cells, kind: Kind) -> Numbers:
    """Text as a single call reads it: a point marks decimals, and "1,500" alone is ambiguous."""
    if pd.api.types.infer_dtype(cells) != "string":
        cells = objects(_plain_cell(cell, kind) for cell in cells)  # callers' own objects, such as pint quantities
    cells = each(lambda cell: cell.strip() if isinstance(cell, str) else cell, cells)
    has_comma = each(lambda cell: isinstance(cell, str) and "," in cell, cells).astype(bool)
    found = _file_numbers(np.where(has_comma, "", cells), ".")
    if has_comma.any():
        for whole, part in zip(found, _file_numbers(cells[has_comma], None), strict=True):
            whole[has_comma] = part
    return found


def _plain_cell(cell: object, kind: Kind) -> object:
    if isinstance(cell, str | float):
        return cell
    if isinstance(cell, numbers.Real | Decimal) and not isinstance(cell, bool):
        with contextlib.suppress(OverflowError):
            return float(cell)
    try:
        value, unit = read_quantity(cell, kind)
    except InputError as error:
        return Fault(str(cell), str(error))
    if unit == "in":
        return f"{value / (kind.factor(unit) or 1)!r} in"
    return f"{value!r} {kind.unit}".strip() if unit else value
