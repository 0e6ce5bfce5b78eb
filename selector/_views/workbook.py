"""Rows as an xlsx workbook or a csv file, by the file's suffix. Rows are streamed, and text is never a formula."""

import contextlib
import csv
import math
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from datetime import date, time, timedelta
from itertools import chain, islice
from typing import Any, NamedTuple

from selector._base.errors import InputError, quoted
from selector._store.imported import StorePath
from selector._store.output_files import FilePath, check_output, output_file
from selector._views.rows import csv_cell
from selector._views.text import text_width

MOST_ROWS = 1_048_575  # Excel's limit, less the header
_MOST_COLUMNS = 16_384
_LONGEST_CELL = 32_767
_ROWS_MEASURED = 200

# What XML forbids or would change, and the start of text that reads as Excel's escape for those, _x000D_.
_ESCAPED = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class Sheet(NamedTuple):
    """A header and rows of plain values. None, NaN and infinity are empty cells."""

    title: str
    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]
    marked: Callable[[Sequence[Any]], bool] | None = None  # which rows to colour
    row_count: int | None = None  # of rows that are no list, so that too many are refused before any is written


def check_workbook(
    path: FilePath, *, option: str = "out", inputs: Iterable[FilePath] = (), db: StorePath = None
) -> str:
    """Refuse a path that `write_workbook` would refuse, and else give its suffix. Call it early, before long work."""
    check_output(path, option=option, inputs=inputs, db=db)
    suffix = os.path.splitext(path)[1].lower()
    if suffix not in (".xlsx", ".csv"):
        raise InputError(f"{quoted(os.fspath(path))} names no format. End the name in .xlsx or .csv.", option=option)
    return suffix


def write_workbook(
    path: FilePath,
    sheets: Sequence[Sheet],
    *,
    option: str = "out",
    inputs: Iterable[FilePath] = (),
    db: StorePath = None,
) -> None:
    """Write the sheets. A csv file holds only the first."""
    suffix = check_workbook(path, option=option, inputs=inputs, db=db)
    with output_file(path, option=option, db=db) as draft:
        if suffix == ".csv":
            _write_csv(draft, sheets[0])
        else:
            _write_xlsx(draft, sheets, option)


def _write_csv(path: str, sheet: Sheet) -> None:
    # Without the byte order mark, Excel reads the file in the system's own code page.
    with open(path, "w", encoding="utf-8-sig", errors="backslashreplace", newline="") as file:
        rows = chain([sheet.columns], sheet.rows)
        csv.writer(file).writerows([None if _is_missing(value) else csv_cell(value) for value in row] for row in rows)


def _is_missing(value: object) -> bool:
    return value is None or (isinstance(value, float) and not math.isfinite(value))


def _write_xlsx(path: str, sheets: Sequence[Sheet], option: str) -> None:
    from zipfile import ZIP_DEFLATED, ZipFile

    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    book.properties.creator = "selector"
    try:
        for sheet in sheets:
            _fill(book.create_sheet(_title(sheet.title)), sheet, option)
        with ZipFile(path, "w", ZIP_DEFLATED) as archive:  # `save` would leave it open after an error
            ExcelWriter(book, archive).write_data()
    except BaseException:
        for page in book.worksheets:
            with contextlib.suppress(Exception):  # or openpyxl prints a traceback when the sheet is collected
                page.close()
        raise


def _title(text: str) -> str:
    """Excel allows a sheet's name 31 characters, and not these."""
    return "".join(char if char.isprintable() and char not in "[]:*?/\\'" else " " for char in text[:31]) or "Sheet"


def _fill(page: Any, sheet: Sheet, option: str) -> None:
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    rows = _within_limits(sheet, option)
    first_rows = list(islice(rows, _ROWS_MEASURED))
    for place, column in enumerate(zip(sheet.columns, *first_rows, strict=False), 1):
        widest = max(text_width(f"{value:.9g}" if isinstance(value, float) else str(value)) for value in column)
        page.column_dimensions[get_column_letter(place)].width = min(max(widest + 3, 8), 70)
    page.freeze_panes = "A2"
    cells = _Cells(page, option)
    page.append(cells.styled(sheet.columns, "font", Font(name="Calibri", size=11, bold=True)))
    colour = PatternFill("solid", fgColor="FFFCE4D6")
    for row in chain(first_rows, rows):
        marked = sheet.marked and sheet.marked(row)
        page.append(cells.styled(row, "fill", colour) if marked else [cells.plain(value) for value in row])


def _within_limits(sheet: Sheet, option: str) -> Iterator[Sequence[Any]]:
    refusal = InputError(
        f"a sheet of a workbook holds at most {MOST_ROWS:,} rows and {_MOST_COLUMNS:,} columns, "
        "and this has more. End the name in .csv.",
        option=option,
    )
    count = len(sheet.rows) if isinstance(sheet.rows, Sized) else sheet.row_count or 0
    if count > MOST_ROWS or len(sheet.columns) > _MOST_COLUMNS:
        raise refusal
    rows = iter(sheet.rows)
    yield from islice(rows, MOST_ROWS)
    if next(rows, None) is not None:
        raise refusal


class _Cells:
    """Values as openpyxl must get them. Cell objects are slow, so only the values that need one get one."""

    def __init__(self, page: Any, option: str) -> None:
        from openpyxl.cell import Cell

        self.page, self.option, self.cell_type = page, option, Cell

    def plain(self, value: Any) -> Any:
        if _is_missing(value):
            return None
        if isinstance(value, float):  # openpyxl would write 16 digits, and some floats need 17
            return value if float(f"{value:.16g}") == value else self._cell(repr(float(value)), "n")
        if isinstance(value, int | date | time | timedelta) and not getattr(value, "tzinfo", None):
            return value
        if hasattr(value, "item"):  # a numpy scalar
            return self.plain(value.item())
        text = _ESCAPED.sub(lambda match: f"_x{ord(match[0]):04X}_", str(value))
        if len(text) > _LONGEST_CELL:
            raise InputError(
                f"{quoted(text)} is over the {_LONGEST_CELL:,} characters that a workbook's cell holds. "
                "End the name in .csv.",
                option=self.option,
            )
        return self._cell(text, "s") if text.startswith(("=", "#")) else text

    def styled(self, row: Sequence[Any], attribute: str, style: object) -> list[Any]:
        cells = [each if isinstance(each, self.cell_type) else self._cell(each) for each in map(self.plain, row)]
        for cell in cells:
            setattr(cell, attribute, style)
        return cells

    def _cell(self, value: Any, data_type: str | None = None) -> Any:
        cell: Any = self.cell_type(self.page, row=1, column=1, value=value)
        cell.data_type = data_type or cell.data_type
        return cell
