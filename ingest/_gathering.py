"""Gather the good rows of a file's tables into one catalog."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._sheets.sheet import Cells, Fault, cell_text, distinct, each, is_repeated, repeated, rows_of

from ._catalog import Catalog
from ._choosing import choose_tables
from ._columns.reading import Reading, read_table
from ._findings import Finding, Unsettled
from ._notes import MOST_LEFT_OVER, describe
from ._profile import PRICE_LIST, Parts, stored_fields
from ._result import ColumnUse, RowNote
from ._rows.extras import extra_names, extra_values, price_terms
from ._rows.repeats import drop_repeats
from ._rows.validation import judge_rows
from ._settings import Settings
from ._tables.table import SheetColumn, SheetTable


def read_catalog(tables: Sequence[SheetTable], family: str, settings: Settings) -> Catalog:
    chosen, left_over = choose_tables(tables, family, settings)
    catalog = Catalog(family, [], left_over=left_over)
    findings: list[Finding] = []
    for table in chosen:
        try:
            catalog.readings += read_table(table, family, settings)
        except Unsettled as unsettled:
            findings += unsettled.findings
    if findings:
        raise Unsettled(*findings)
    pieces = [_good_rows(catalog, reading, settings) for reading in catalog.readings]
    catalog.parts = {name: _joined([parts[name] for parts, _ in pieces]) for name in pieces[0][0]}
    for name in catalog.extra_kinds:
        columns = [extras.get(name, repeated(None, len(parts["designation"]))) for parts, extras in pieces]
        catalog.extras[name] = _joined(columns)
        if catalog.extra_kinds[name] == "text" and len(pieces) > 1:
            catalog.extras[name] = each(
                lambda value: None if pd.isna(value) else cell_text(value), catalog.extras[name]
            )
    if len(pieces) > 1:  # a table that was parted by type goes back into its order
        catalog.keep(np.lexsort((catalog.parts["source_row"], distinct(catalog.parts["source_sheet"])[0])))
    drop_repeats(catalog, settings.maker)
    describe(catalog, settings)
    return catalog


def _joined(columns: list[NDArray[Any]]) -> NDArray[Any]:
    if len(columns) == 1:
        return columns[0]
    if all(is_repeated(values) and pd.isna(values[0]) for values in columns):
        return np.broadcast_to(columns[0][:1], sum(map(len, columns)))
    return np.concatenate(columns)


def _good_rows(catalog: Catalog, reading: Reading, settings: Settings) -> tuple[Parts, dict[str, Cells]]:
    matching, table = reading.matching, reading.matching.table
    good, bad, warnings = judge_rows(reading, settings)
    catalog.bad += bad
    catalog.warnings += warnings
    rows: Any = slice(None) if good.all() else good
    parts = {name: rows_of(reading.parts[name], rows) for name in stored_fields(catalog.family)}
    parts["source_row"] = table.rows[rows] + 1
    parts["source_sheet"] = repeated(table.sheet.name, len(parts["source_row"]))
    spare = [column for column in matching.spare if not column.blank[rows].all()]
    names, extras = extra_names(spare, matching.fields), {}
    for column, name in names.items():
        kept = column if good.all() else replace(column, cells=column.cells[good])
        extras[name], is_number = extra_values(
            kept, name, table, exported=matching.is_ours and table.sheet.separator == ","
        )
        catalog.extra_kinds[name] = "number" if is_number and catalog.extra_kinds.get(name) != "text" else "text"
        faulty = np.flatnonzero(each(lambda cell: isinstance(cell, Fault), column.cells).astype(bool) & good)
        for at in faulty[:MOST_LEFT_OVER]:
            text = f"the {name} is left out: {column.cells[at].problem}"
            catalog.warnings.append(RowNote(table.sheet.name, int(table.rows[at]) + 1, column.letter, text))
    if catalog.family != PRICE_LIST:
        for name, values in price_terms(names, table, settings, matching.notes).items():
            extras[name], catalog.extra_kinds[name] = values[rows], "text"
    catalog.columns += _column_uses(reading, names)
    reading.parts = {}  # a million rows need the room
    return parts, extras


def _column_uses(reading: Reading, extras: dict[SheetColumn, str]) -> list[ColumnUse]:
    matching = reading.matching
    uses: list[tuple[SheetColumn, str, str | None, str | None]] = [
        *((column, "extra", name, None) for column, name in extras.items()),
        *((column, "ignored", None, None) for column in matching.ignored),
    ]
    for name, match in matching.matches.items():
        if len(match.column.sample):
            unit = reading.units.get(name)
            uses.append((match.column, "field", name, (unit and unit.spelling) or None))
    uses.sort(key=lambda use: use[0].index)
    sheet = matching.table.sheet.name
    return [ColumnUse(sheet, column.letter, column.label, use, name, unit) for column, use, name, unit in uses]
