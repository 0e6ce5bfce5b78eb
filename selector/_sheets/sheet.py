"""A sheet of cells, whatever file it came from, and the limits on what is read."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice, zip_longest
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.errors import InputError

MOST_FILE_BYTES = 300_000_000
MOST_UNPACKED_BYTES = 1_000_000_000
MOST_ROWS = 1_200_000
MOST_COLUMNS = 500
MOST_CELLS = 40_000_000

_CELLS_AT_ONCE = 30_000

Cells: TypeAlias = NDArray[np.object_]
Progress: TypeAlias = Callable[[int], object]  # is told of each further lot of rows


class Fault:
    """A cell that holds no value: an error such as #DIV/0!, or a formula that was never calculated."""

    def __init__(self, shown: str, problem: str) -> None:
        self.shown, self.problem = shown, problem

    def __str__(self) -> str:
        return self.shown


def error_cell(shown: str) -> Fault:
    return Fault(shown, f"the cell holds the error {shown}. Correct its formula, or type the value.")


UNCALCULATED = Fault(
    "(formula)", "the cell's formula has no stored value. Open the file in a spreadsheet program and save it again."
)


class Sheet(NamedTuple):
    """`cells[0, 0]` is A1. A cell is stripped text ("" when blank), a float, a date or time, or a Fault."""

    file: str
    name: str | None  # None in a text file
    cells: Cells
    separator: str | None = None  # None in a workbook
    merged: Sequence[tuple[int, int, int, int]] = ()  # first row, first column, last row, last column
    lengths: Sequence[int] = ()  # of a text file: how many cells each row was written with
    hidden_rows: Sequence[int] = ()  # also by a filter
    hidden_columns: Sequence[int] = ()
    hidden_sheets: Sequence[str] = ()  # of its workbook, which were left unread

    @property
    def title(self) -> str:
        return self.file if self.name is None else f"{self.file}, sheet {self.name}"

    def place(self, row: int, column: int | None = None) -> str:
        """Where a row or a cell is, for a message. Both count from 0."""
        if column is None:
            return f"{self.title}, row {row + 1}"
        return f"{self.title}, cell {column_letter(column)}{row + 1}"


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def cell_text(cell: object) -> str:
    """A cell as a spreadsheet shows it: 6205, not 6205.0."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).removesuffix(" 00:00:00")


def objects(values: Iterable[Any]) -> Cells:
    return np.fromiter(values, dtype=object)


def repeated(value: Any, count: int, dtype: Any = object) -> NDArray[Any]:
    """A read-only column of one value, which takes no memory."""
    return np.broadcast_to(np.array(value, dtype=dtype), count)


def is_repeated(values: NDArray[Any]) -> bool:
    return len(values) > 0 and values.strides == (0,)


def rows_of(values: NDArray[Any], rows: Any) -> NDArray[Any]:
    """`values[rows]`, for a mask, a slice or places. A `repeated` column stays one."""
    if not is_repeated(values) or isinstance(rows, slice):
        return np.asarray(values[rows])
    return np.broadcast_to(values[:1], int(np.count_nonzero(rows)) if rows.dtype == bool else len(rows))


def distinct(cells: Cells) -> tuple[NDArray[np.intp], Cells]:
    """Codes and values such that `values[codes]` is `cells`. Work on the values is done once for each."""
    if is_repeated(cells):
        return repeated(0, len(cells), np.intp), objects(cells[:1])
    codes, values = pd.factorize(cells)
    if (absent := codes < 0).any():  # None or NaN, which pandas would make one and the same
        return np.where(absent, len(values), codes), objects([*values, cells[np.argmax(absent)]])
    return codes, np.asarray(values, dtype=object)


def each(work: Callable[[Any], Any], cells: NDArray[Any]) -> Cells:
    """`work` of every cell, called once for each distinct one."""
    codes, values = distinct(cells)
    return objects(map(work, values))[codes]


def check_extent(where: str, rows: int, columns: int) -> None:
    for count, most, what in (
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (rows * columns, MOST_CELLS, "cells"),
    ):
        if count > most:
            raise InputError(
                f"{where} has more than {most:,} {what}, which is the limit. "
                "Delete any stray cells outside the table, or split the file."
            )


def _lot_rows(height: int, width: int) -> int:
    """Small lots are quicker, but each leaves a megabyte that Python never gives back. So they grow with the file."""
    return min(max(_CELLS_AT_ONCE // width, height // 8), 10 * _CELLS_AT_ONCE // width)


def grid(where: str, rows: Iterable[Sequence[Any]], clean: Callable[[Any], Any], progress: Progress | None) -> Cells:
    """Rows of any lengths as one array. It is built in lots, in which equal cells share one object."""
    rows, lots, height, width = iter(rows), [], 0, 0
    while lot := list(islice(rows, _lot_rows(height, width or MOST_COLUMNS))):
        height, width = height + len(lot), max(width, 1, *map(len, lot))
        check_extent(where, height, width)
        columns = [each(clean, objects(column)) for column in zip_longest(*lot, fillvalue="")]
        lots.append(columns or [objects([""] * len(lot))])
        if progress:
            progress(len(lot))
    cells = np.full((height, width), "", dtype=object, order="F")
    top = 0
    for columns in lots:
        for place, column in enumerate(columns):
            cells[top : top + len(column), place] = column
        top += len(columns[0])
    return cells
