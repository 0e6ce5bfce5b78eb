"""A table of duties, from a DataFrame or from a file as people save it."""

import pickle
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.errors import InputError, listed, quoted
from selector._base.options import Option
from selector._base.units import Kind
from selector._engine.batch.headers import model_header, option_of, resembles
from selector._sheets.files import read_sheets
from selector._sheets.headers import is_unit
from selector._sheets.numbers import decimal_mark
from selector._sheets.sheet import Cells, Progress, Sheet, cell_text, column_letter, each
from selector._store.output_files import FilePath

_HEADER_WITHIN_ROWS = 100
_MANY_ROWS = 200_000
_TOTAL = re.compile(r"((grand )?total[es]?|summ?e?|gesamt):?", re.IGNORECASE)


class Table(NamedTuple):
    """One duty a row. A file's frame holds its cells as they were read, and is indexed by the sheet's row numbers."""

    frame: pd.DataFrame
    headers: list[str]
    sheet: Sheet | None = None
    letters: Sequence[str] = ()  # of each column, in a sheet
    mark: str | None = None  # the file's decimal mark, if it shows one
    notes: Sequence[str] = ()
    overlong: Any = ()  # the places of the rows that have more cells than the header
    units: Sequence[str] = ()  # of each column, where a row of units stands under the header

    def keep_as_numbers(self, position: int, values: NDArray[np.float64]) -> None:
        """Make a file's cells the numbers that they were read as, where those are not NaN."""
        cells, unread = self.frame.iloc[:, position].to_numpy(), np.isnan(values)
        only_numbers = (cells[unread] == "").all()
        self.frame.isetitem(position, values if only_numbers else np.where(unread, cells, values))

    def release_cells(self) -> None:
        """Give back the memory of a large file's cells, once most have become numbers.

        Python keeps a megabyte for any one object in it, so the text that stays is made anew.
        """
        if self.sheet is None or len(self.frame) < _MANY_ROWS:
            return
        positions = [position for position, dtype in enumerate(self.frame.dtypes) if dtype.kind == "O"]
        packed = pickle.dumps([self.frame.iloc[:, position].to_numpy() for position in positions])
        for position in positions:
            self.frame.isetitem(position, np.zeros(len(self.frame), dtype=bool))
        for position, cells in zip(positions, pickle.loads(packed), strict=True):
            self.frame[self.headers[position]] = pd.Series(cells, self.frame.index, dtype=object)

    def places(self, rows: NDArray[np.intp], position: int | None = None) -> Cells:
        """Where these cells are, or these rows."""
        labels = np.asarray(self.frame.index[rows].to_flat_index().map(str), dtype=object)
        start = "row " if self.sheet is None or position is None else f"cell {self.letters[position]}"
        places: Cells = start + labels + ("" if position is None else f", {self.headers[position]}")
        return places


def frame_table(frame: object) -> Table:
    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"frame: {quoted(frame)} is no table. Give a pandas DataFrame, or the name of a file.")
    if isinstance(frame.columns, pd.MultiIndex) or frame.columns.has_duplicates:
        raise InputError('frame: each column needs one name of its own, like "radial (kN)". Rename them.')
    return Table(frame, [str(name) for name in frame.columns])


def file_table(
    path: FilePath, options: Sequence[Option], sheet_name: str | None = None, progress: Progress | None = None
) -> Table:
    """The table under the row that names the most options."""
    sheets = read_sheets(path, sheet=sheet_name, progress=progress)
    found = [(sheet, *_header_row(sheet, options)) for sheet in sheets]
    most = max(score for _, _, score in found)
    if not most:
        examples = listed([quoted(model_header(option)) for option in options[:3]], "and")
        where = sheets[0].title if len(sheets) == 1 else sheets[0].file
        raise InputError(f"{where} has no row of headers that name options. Head its columns like {examples}.")
    tables = [(sheet, top) for sheet, top, score in found if score > most / 2]
    if len(tables) > 1:
        names = listed([quoted(sheet.name) for sheet, _ in tables], "and")
        raise InputError(f"{sheets[0].file} has duties in the sheets {names}. Name one with ⟦sheet⟧.")
    return _table(*tables[0], options)


def _header_row(sheet: Sheet, options: Sequence[Option]) -> tuple[int, float]:
    """The first row that names the most options, and how many. A misspelt one counts for less."""
    best = 0, 0.0
    for top, row in enumerate(sheet.cells[:_HEADER_WITHIN_ROWS]):
        texts = {cell for cell in row if isinstance(cell, str) and cell[:1].isalpha()}
        if len(texts) > best[1]:
            score = sum(1 if option_of(text, options) else 0.5 if resembles(text, options) else 0 for text in texts)
            best = (top, score) if score > best[1] else best
        if best[1] >= 3 and top > best[0] + 5:
            break
    return best


def _table(sheet: Sheet, top: int, options: Sequence[Option]) -> Table:
    cells = sheet.cells
    for first, left, last, right in sheet.merged:  # a value merged down a column is each of those rows'
        if first > top and left == right and left < cells.shape[1] and first < len(cells):
            cells[first : last + 1, left] = cells[first, left]
    filled = cells != ""
    headers = [" ".join(cell_text(cell).split()) for cell in cells[top]]
    numeric = [place for place, header in enumerate(headers) if _takes_numbers(header, options)]
    rows = top + 1 + np.flatnonzero(filled[top + 1 :].any(axis=1))
    units_row = rows[:1] if len(rows) and _add_units(headers, cells[rows[0]], numeric) else rows[:0]
    for heading in (top, *units_row):
        place = int(filled[heading].argmax())
        alike = rows[cells[rows, place] == cells[heading, place]]  # the header, and its repeats from printed pages
        rows = np.setdiff1d(rows, alike[(cells[alike] == cells[heading]).all(axis=1)], assume_unique=True)
    rows, notes = _without_footnotes(rows, cells, filled)
    if len(rows) > 1 and _TOTAL.fullmatch(cell_text(cells[rows[-1], filled[rows[-1]].argmax()])):
        rows, notes = rows[:-1], [f"Row {rows[-1] + 1} was taken for a total, not a duty.", *notes]
    if not len(rows):
        raise InputError(f"{sheet.title} has no rows under its header. Add one for each duty.")
    columns = {place: cells[rows, place] for place, header in enumerate(headers) if header or filled[rows, place].any()}
    names = _unique([headers[place] or f"column {column_letter(place)}" for place in columns])
    frame = pd.DataFrame(dict(zip(names, columns.values(), strict=True)), index=rows + 1, dtype=object, copy=False)
    mark = decimal_mark([columns[place] for place in numeric], sheet.separator)
    if mark == sheet.separator == ",":  # the two signs disagree, so neither settles what "10,000" is
        mark = None
    overlong = np.flatnonzero(_overlong(sheet, top, rows, filled))
    units = [cell_text(cells[row, place]).strip("()[]{} ") for row in units_row for place in columns]
    emptied = sheet._replace(cells=np.empty((0, 0), dtype=object))  # the frame holds them now
    return Table(frame, names, emptied, [column_letter(place) for place in columns], mark, notes, overlong, units)


def _overlong(sheet: Sheet, top: int, rows: NDArray[np.intp], filled: Any) -> NDArray[np.bool_]:
    """The rows whose cells may have slipped to the right, as they do after a decimal comma."""
    headed = int(np.flatnonzero(filled[top])[-1]) + 1
    found = np.zeros(len(rows), dtype=bool)
    for place in range(headed, filled.shape[1]):
        own = filled[rows, place]
        if own.any() and (len(rows) == 1 or not own.all()):  # a full column only lacks its header
            found[own] |= each(_is_figure, sheet.cells[rows[own], place]).astype(bool)
    if len(sheet.lengths):
        lengths, width = np.asarray(sheet.lengths)[rows], sheet.lengths[top]
        found |= filled[rows, width:].any(axis=1)
        if sheet.separator == "," and (len(rows) == 1 or np.ptp(lengths)):  # some programs end every row in a comma
            found |= lengths > width
    return found


def _is_figure(cell: object) -> bool:
    return isinstance(cell, float) or bool(re.fullmatch(r"[-+]?\d[\d.,]*", str(cell)))


def _takes_numbers(header: str, options: Sequence[Option]) -> bool:
    found = option_of(header, options)
    return found is not None and isinstance(found[0].kind, Kind)


def _add_units(headers: list[str], row: Cells, numeric: Sequence[int]) -> bool:
    """If `row` is a row of units, put them in the headers."""
    units = {place: cell_text(row[place]).strip("()[]{} ") for place in numeric}
    units = {place: unit for place, unit in units.items() if unit not in ("", "-", "–")}
    if not units or not all(map(is_unit, units.values())):
        return set(row) <= {"", "-", "–"}
    for place, unit in units.items():
        headers[place] += "" if unit in headers[place].replace("(", " ").replace(")", " ").split() else f" ({unit})"
    return True


def _without_footnotes(rows: NDArray[np.intp], cells: Cells, filled: Any) -> tuple[NDArray[np.intp], list[str]]:
    """Leave out lines of prose at the end, which an empty row sets apart from the table."""
    gaps = np.flatnonzero(np.diff(rows) > 1) + 1
    wide = np.flatnonzero(filled[rows].sum(axis=1) > 1)
    starts = gaps[gaps > wide[-1]] if len(wide) else gaps[:0]
    if len(starts) == 0:
        return rows, []
    texts = cells[rows[starts[0] :]][filled[rows[starts[0] :]]]
    if not all(isinstance(text, str) and not text[0].isdigit() for text in texts):
        return rows, []
    return rows[: starts[0]], [f"The text from row {rows[starts[0]] + 1} down was taken for notes, not duties."]


def _unique(names: Sequence[str]) -> list[str]:
    taken: dict[str, None] = {}
    for name in names:
        count, free = 1, name
        while free in taken:
            count += 1
            free = f"{name} #{count}"
        taken[free] = None
    return list(taken)
