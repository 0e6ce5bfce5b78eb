"""What an import tells of its own assumptions, and of the lines that it left over."""

from collections.abc import Iterator

import numpy as np

from selector._base.errors import counted, listed, quoted
from selector._base.text import as_text
from selector._sheets.sheet import distinct

from ._catalog import Catalog
from ._columns.matching import Matching, capital
from ._columns.reading import Reading
from ._rows.validation import is_stray_part
from ._settings import Settings

MOST_LEFT_OVER = 200


def describe(catalog: Catalog, settings: Settings) -> None:
    sheets = list(dict.fromkeys(reading.matching.table.sheet.name for reading in catalog.readings))
    for reading in catalog.readings:
        table = reading.matching.table
        before = f"Sheet {table.sheet.name}: " if len(sheets) > 1 else ""
        catalog.notes += [before + note for note in (*reading.matching.notes, *_reading_notes(reading))]
        lines = [*table.titles, *(line for line in table.loose if not is_stray_part(reading, line))]
        catalog.left_over += [f"{before}row {line.row + 1}: {quoted(line.text)}" for line in lines[:MOST_LEFT_OVER]]
    units = {
        unit.spelling for reading in catalog.readings for unit in reading.units.values() if unit.source == "general"
    }
    catalog.notes += [f"⟦unit⟧ {unit} was not needed." for unit in settings.units if unit not in units]
    if settings.type and not any("type" in reading.types.sources for reading in catalog.readings if reading.types):
        catalog.notes.append("⟦type⟧ was not used, since a column gives every row's type.")
    for notes in (catalog.bad, catalog.warnings):
        notes[:] = sorted(dict.fromkeys(notes), key=lambda note: (sheets.index(note.sheet), note.row))
    catalog.columns = list(dict.fromkeys(catalog.columns))
    catalog.notes = list(map(as_text, dict.fromkeys(catalog.notes)))
    catalog.left_over = list(dict.fromkeys(catalog.left_over))


def _hidden_notes(matching: Matching) -> Iterator[str]:
    """What was read although a spreadsheet does not show it."""
    sheet = matching.table.sheet
    if len(rows := np.intersect1d(matching.table.rows, sheet.hidden_rows) + 1):
        which = listed([*map(str, rows[:5]), *([f"{len(rows) - 5:,} more"] if len(rows) > 5 else [])], "and")
        yield (
            f"Rows that are hidden or filtered out are read like the others: {which}. "
            "Delete any that should be left out."
        )
    for match in matching.matches.values():
        if match.column.index in sheet.hidden_columns:
            yield f"{capital(match.column.title)} is hidden, and is read as the {match.field.short}."


def _reading_notes(reading: Reading) -> Iterator[str]:
    matches = reading.matching.matches
    if reading.types:
        for source in ("title", "designations"):
            if len(types := reading.types.values[reading.types.sources == source]):
                yield f"The type is taken from the {source}: {listed(distinct(types)[1], 'and')}."
    for name, filled in reading.filled.items():
        if name in matches and filled.any():
            yield f"A blank {matches[name].field.short} is read as the one above, in {counted(filled.sum(), 'row')}."
    for name, unit in reading.units.items():
        if unit.source == "assumed" and unit.spelling and len(matches[name].column.sample):
            yield f"{capital(matches[name].column.title)} states no unit, and is read in {unit.spelling}."
    yield from _hidden_notes(reading.matching)
    if "designation" not in matches:
        yield "No column holds designations, so each part is named after its size."
    elif any(isinstance(cell, str) and "*" in cell[:1] + cell[-1:] for cell in matches["designation"].column.cells):
        yield "Footnote marks are taken off the designations."
