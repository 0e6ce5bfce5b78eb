"""All the tables of a file as one catalog, ready to store."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.errors import counted, listed, quoted
from selector._base.options import fold_name
from selector._base.text import as_text
from selector._sheets.sheet import Cells, Fault, cell_text, distinct, each, is_repeated, objects, repeated, rows_of

from ._choosing import choose_tables
from ._columns.matching import Matching, capital
from ._columns.reading import Reading, no_designation, read_table
from ._findings import Finding, Unsettled
from ._profile import PRICE_LIST, Mask, Parts, all_fields, load_profile, stored_fields
from ._result import ColumnUse, ImportResult, RowNote
from ._rows.extras import PRICE, as_json, extra_names, extra_values, price_terms
from ._rows.validation import is_stray_part, judge_rows
from ._settings import Settings
from ._tables.table import SheetColumn, SheetTable

_FIRST_ROWS = 3
_ROWS_STORED_AT_ONCE = 122_880  # one of DuckDB's row groups
_MOST_LEFT_OVER = 200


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
    _drop_repeats(catalog, settings.maker)
    _describe(catalog, settings)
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
        for at in faulty[:_MOST_LEFT_OVER]:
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


def _differs_from_first(values: Cells, first: NDArray[np.intp]) -> Mask:
    codes = distinct(values)[0]
    return np.asarray(codes != codes[first])


def _drop_repeats(catalog: Catalog, usual_maker: str | None) -> None:
    """One maker's part listed twice alike counts once. If the rows disagree, none of them can be trusted."""
    keys = {name: catalog.parts[name] for name in load_profile(catalog.family).identity}
    keys["designation"] = objects(name if name.isupper() else name.upper() for name in keys["designation"])
    keys["maker"] = each(lambda maker: fold_name(maker or usual_maker or ""), catalog.parts["maker"])
    codes = distinct(keys.pop("designation"))[0]
    for values in keys.values():
        more, kinds = distinct(values)
        codes = pd.factorize(codes * len(kinds) + more)[0] if len(kinds) > 1 else codes
    if codes.max(initial=-1) + 1 == len(codes):
        return
    first = np.unique(codes, return_index=True)[1][codes]
    repeats = first != np.arange(len(first))
    compared = {field.short: catalog.parts[name] for name, field in all_fields(catalog.family).items()}
    del compared["designation"], compared["maker"]
    compared |= {name: values for name, values in catalog.extras.items() if name == PRICE}
    differs = {name: rows for name, values in compared.items() if (rows := _differs_from_first(values, first)).any()}
    odd = np.flatnonzero(np.any([np.zeros(len(first), dtype=bool), *differs.values()], axis=0))
    other = dict(zip(first[odd[::-1]].tolist(), odd[::-1].tolist(), strict=True))  # each first row's first opponent
    clashing = np.isin(first, first[odd])
    if clashing.sum() > max(0.3 * len(first), 4) and "designation" in catalog.readings[0].matching.matches:
        _doubt_the_designations(catalog.readings[0], int(clashing.sum()))
    for at in np.flatnonzero(clashing).tolist():
        odd_one = at if any(rows[at] for rows in differs.values()) else other[first[at]]
        what = listed([name for name, rows in differs.items() if rows[odd_one]][:3], "and")
        where = _other_row(catalog, at, first[at] if odd_one == at else odd_one)
        catalog.bad.append(_note(catalog, at, f"is also in {where}, with another {what}. Keep one, or rename one."))
    for name, values in catalog.extras.items():
        if name != PRICE and (rows := _differs_from_first(values, first) & ~clashing).any():
            at = int(np.argmax(rows))
            text = f"is also in {_other_row(catalog, at, first[at])}, with another {name}. That row is kept."
            catalog.warnings.append(_note(catalog, at, text))
    if alike := int(np.count_nonzero(repeats & ~clashing)):
        catalog.notes.append(f"{counted(alike, 'row')} that only repeated an earlier part counted once.")
    catalog.keep(~repeats & ~clashing)


def _doubt_the_designations(reading: Reading, clashing: int) -> None:
    match = reading.matching.matches["designation"]
    fault = f"{capital(match.column.title)} gives the same names to {clashing:,} different parts."
    if not match.chosen and (finding := no_designation(reading.matching, fault)).fix:
        raise Unsettled(finding)


def _other_row(catalog: Catalog, at: int, other: int) -> str:
    sheets = catalog.parts["source_sheet"]
    return (
        "" if sheets[at] == sheets[other] else f"sheet {sheets[other]}, "
    ) + f"row {catalog.parts['source_row'][other]}"


def _note(catalog: Catalog, at: int, text: str) -> RowNote:
    sheet, row, name = (catalog.parts[key][at] for key in ("source_sheet", "source_row", "designation"))
    letter = next((use.column for use in catalog.columns if (use.sheet, use.name) == (sheet, "designation")), None)
    return RowNote(sheet, int(row), letter, f"{name} {text}")


def _describe(catalog: Catalog, settings: Settings) -> None:
    sheets = list(dict.fromkeys(reading.matching.table.sheet.name for reading in catalog.readings))
    for reading in catalog.readings:
        table = reading.matching.table
        before = f"Sheet {table.sheet.name}: " if len(sheets) > 1 else ""
        catalog.notes += [before + note for note in (*reading.matching.notes, *_reading_notes(reading))]
        lines = [*table.titles, *(line for line in table.loose if not is_stray_part(reading, line))]
        catalog.left_over += [f"{before}row {line.row + 1}: {quoted(line.text)}" for line in lines[:_MOST_LEFT_OVER]]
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


def hidden_notes(matching: Matching) -> Iterator[str]:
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
    yield from hidden_notes(reading.matching)
    if "designation" not in matches:
        yield "No column holds designations, so each part is named after its size."
    elif any(isinstance(cell, str) and "*" in cell[:1] + cell[-1:] for cell in matches["designation"].column.cells):
        yield "Footnote marks are taken off the designations."
