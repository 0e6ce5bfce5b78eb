"""The answers to a file of duties as CSV, JSON or the rows of a workbook.

They are worked column by column, and each distinct value of a column is turned into text once.
"""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import pandas as pd

from selector._base.text import spell
from selector._base.units import converted, shown_unit, split_key
from selector._engine.batch.run import Batch
from selector._sheets.sheet import Cells, Fault, Progress, cell_text, each, objects
from selector._store.database import StorePath
from selector._store.output_files import FilePath, output_file
from selector._views.batch.text import tally
from selector._views.rows import csv_cell, json_list_pieces
from selector._views.workbook import Sheet, write_workbook

_ROWS_AT_ONCE = 10_000
_NEEDS_QUOTES = re.compile('[",\r\n]')
_BEYOND_ASCII = re.compile("[^\0-\x7f]+")


def write_answers(batch: Batch, out: FilePath, kind: str | None, units: str, db: StorePath, progress: Progress) -> None:
    """`kind` is xlsx, csv or json."""
    if kind == "xlsx":
        columns, rows = sheet_rows(batch, units, progress)
        status = columns.index("status")
        answers = Sheet("Answers", columns, rows, lambda row: row[status] != "ok", len(batch.answers))
        notes = Sheet("Notes", ["note"], [[spell(note, units=units)] for note in [tally(batch), *batch.notes]])
        write_workbook(out, [answers, notes], db=db)
        return
    if kind == "json":
        pieces, encoding, line_end = json_pieces(batch, progress), "utf-8", "\n"
    else:  # without the byte order mark, Excel reads the file in the system's own code page
        pieces, encoding, line_end = csv_pieces(batch, progress, "\r\n"), "utf-8-sig", "\r\n"
    with (
        output_file(out, option="out", db=db) as draft,
        open(draft, "w", encoding=encoding, errors="backslashreplace", newline="") as file,
    ):
        file.writelines(piece + line_end for piece in pieces)


def csv_pieces(batch: Batch, progress: Progress, line_end: str = "\n") -> Iterator[str]:
    """Pieces of text, each to be followed by a line end."""
    names = _names(batch, "csv")
    yield ",".join(map(_csv_text, names))
    for columns in _lots(batch, names, _text_cell, progress):
        yield line_end.join(map(",".join, zip(*(_texts(column, _csv_text) for column in columns), strict=True)))


def json_pieces(batch: Batch, progress: Progress) -> Iterator[str]:
    """The same for a list of objects, one a line."""
    names = _names(batch, "json")
    writers = [partial(_member, f"{json.dumps(name)}: ", name == "checks") for name in names]
    return json_list_pieces(
        "  {" + "},\n  {".join(map(", ".join, zip(*map(_texts, columns, writers), strict=True))) + "}"
        for columns in _lots(batch, names, _text_cell, progress)
    )


def sheet_rows(batch: Batch, units: str, progress: Progress) -> tuple[list[str], Iterator[Sequence[Any]]]:
    """A workbook's header and rows."""
    names, inputs = _names(batch, "xlsx"), len(batch.table.headers)
    names.insert(names.index("designation") + 1, names.pop(names.index("message")))  # where the eye is
    scaled = [(name, 1.0) for name in names[:inputs]] + [
        _in_units(batch.answers[name], units) for name in names[inputs:]
    ]

    def rows() -> Iterator[Sequence[Any]]:
        for columns in _lots(batch, names, _sheet_cell, progress):
            columns = [
                column if size == 1 else column * size for column, (_, size) in zip(columns, scaled, strict=True)
            ]
            yield from zip(*map(_cells, columns), strict=True)

    return [head for head, _ in scaled], rows()


def _names(batch: Batch, kind: str) -> list[str]:
    """JSON has each check whole. The others have its status, and a workbook only where it applies to some row."""

    def belongs(name: str) -> bool:
        if name not in batch.status_columns:
            return name != "checks" or kind == "json"
        return kind == "csv" or (kind == "xlsx" and bool(batch.answers[name].notna().any()))

    return list(filter(belongs, batch.answers.columns))


def _lots(
    batch: Batch, names: Sequence[str], input_cell: Callable[[Any], Any], progress: Progress
) -> Iterator[list["pd.Series[Any]"]]:
    """The columns, some rows at a time."""
    for start in range(0, len(batch.answers), _ROWS_AT_ONCE):
        lot = batch.answers[start : start + _ROWS_AT_ONCE]
        columns = [lot[name] for name in names]
        for position in range(len(batch.table.headers)):
            cells = columns[position].to_numpy(dtype=object, na_value="")
            columns[position] = pd.Series(each(input_cell, cells), dtype=object)
        yield columns
        progress(len(lot))


def _cells(column: Any) -> Cells:
    cells: Cells = column.to_numpy(dtype=object, na_value=None)
    return cells


def _texts(column: "pd.Series[Any]", write: Callable[[Any], str]) -> Cells:
    codes, values = pd.factorize(column)
    return objects([*map(write, values.tolist()), write(None)])[codes]


def _csv_text(value: object) -> str:
    if not isinstance(value, str):
        return "" if value is None else str(value)
    text: str = csv_cell(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _member(key: str, is_json: bool, value: Any) -> str:
    if is_json:
        text = value or "[]"
        return key + (text if text.isascii() else _BEYOND_ASCII.sub(lambda match: json.dumps(match[0])[1:-1], text))
    return key + (repr(value) if isinstance(value, float) else json.dumps(value))


def _in_units(column: "pd.Series[Any]", units: str) -> tuple[str, float]:
    """A column's name and the factor for its figures: `bore_mm` becomes `bore_in`."""
    label, unit = split_key(str(column.name))
    if shown_unit(unit, units) == unit or column.dtype.kind != "f":
        return str(column.name), 1
    return re.sub(r"[ ·/]", "_", f"{label} {shown_unit(unit, units)}"), converted(1, unit, units)


def _sheet_cell(cell: object) -> object:
    if isinstance(cell, float):
        return int(cell) if cell.is_integer() and abs(cell) < 1e15 else cell
    return str(cell) if isinstance(cell, Fault) else None if cell == "" else cell


def _text_cell(cell: object) -> object:
    return _sheet_cell(cell if isinstance(cell, float) else cell_text(cell))
