"""Judge each row of a reading: its cells, the row model's rules, and whether its figures suit its size."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector._base.errors import quoted
from selector._base.options import LARGEST
from selector._base.text import as_text
from selector._base.units import FACTOR
from selector._sheets.sheet import cell_text, column_letter

from .._columns.matching import Match
from .._columns.part_types import type_problems
from .._columns.reading import Reading
from .._columns.units import fit
from .._profile import PRICE_LIST, Mask, Parts, Problem, has_text, load_profile, stored_fields
from .._result import RowNote
from .._settings import Settings
from .._tables.table import Loose
from .row_model import against_the_model

_REFUSED_EXCESS = 2  # a row this far outside the span of a whole column is bad; nearer, it is only reported
_FAR_EXCESS = 30
_MOST_WARNINGS = 1000  # of one kind


class Judged(NamedTuple):
    good: Mask
    bad: list[RowNote]  # the first fault of each row
    warnings: list[RowNote]


class _Copying(Parts):
    """Columns for a family to fill in. They may be shared or read-only, so each is copied when first asked for."""

    def __init__(self, parts: Parts) -> None:
        super().__init__(parts)
        self._shared = {name for name in parts if not name.startswith("named_")}

    def __getitem__(self, name: str) -> NDArray[Any]:
        if name in self._shared:
            self._shared.remove(name)
            self[name] = super().__getitem__(name).copy()
        return super().__getitem__(name)


def judge_rows(reading: Reading, settings: Settings) -> Judged:
    """It also completes `reading.parts`."""
    table, matches = reading.matching.table, reading.matching.matches
    judged = Judged(np.ones(len(table.rows), dtype=bool), list(_stray_parts(reading)), [])
    with np.errstate(all="ignore"):
        problems = [problem for problem in _problems(reading, settings) if problem.rows.any()]
    for problem in sorted(problems, key=lambda problem: not problem.refuses):
        letter = matches[problem.field].column.letter if problem.field in matches else None
        rows = np.flatnonzero(problem.rows & judged.good)
        notes = judged.bad if problem.refuses else judged.warnings
        for at in rows[: None if problem.refuses else _MOST_WARNINGS].tolist():
            notes.append(RowNote(table.sheet.name, int(table.rows[at]) + 1, letter, as_text(problem.say(at))))
        judged.good[rows] = not problem.refuses
    return judged


def _problems(reading: Reading, settings: Settings) -> Iterator[Problem]:
    matching, parts = reading.matching, reading.parts
    profile, stored = load_profile(matching.family), stored_fields(matching.family)
    yield from _too_many_cells(reading)
    yield from reading.problems
    for name in reading.units:
        yield from _cell_problems(reading, matching.matches[name])
    for name, filled in reading.filled.items():
        if name in matching.matches and filled.any():
            yield _doubtful_repeats(reading, matching.matches[name], filled)
    implausible = [
        problem
        for name in reading.units
        if not settings.allow_implausible
        for problem in _implausible(parts, matching.matches[name])
        if problem.rows.any()
    ]
    changed = _Copying(parts)
    of_family = profile.complete(changed)
    parts.update(changed)
    for name, each in stored.items():
        absent = ~has_text(parts[name]) if each.text else np.isnan(parts[name])
        if each.default is not None:
            parts[name] = np.where(absent, each.default, parts[name])
        elif each.required and not (name == "type" and reading.types):
            text = f"the {matching.fields[name].short} is missing. Fill it in."
            yield Problem(absent, name, lambda at, text=text: text)  # type: ignore[misc]
    yield from of_family
    yield against_the_model(matching.family, parts)
    if reading.types:
        yield from type_problems(reading.types, parts, matching, settings)
    yield from implausible


def _too_many_cells(reading: Reading) -> Iterator[Problem]:
    """An unquoted decimal comma moves every cell after it one column on."""
    table = reading.matching.table
    if table.sheet.lengths:
        width = max(table.sheet.lengths[row] for row in table.header_rows)
        beyond = (table.sheet.cells[:, width:] != "").any(axis=1)[table.rows]
        text = f"it has more cells than the header. Put quotes around any cell that holds {table.sheet.separator!r}."
        yield Problem(beyond, "", lambda at: text)


def _cell_problems(reading: Reading, match: Match) -> Iterator[Problem]:
    field, (raw, units, faults) = match.field, match.column.numbers
    values, stored = reading.parts[field.name], stored_fields(reading.matching.family)[field.name]

    def shown(at: int) -> str:
        return quoted(cell_text(match.column.cells[at]))

    yield Problem(has_text(faults), field.name, faults.__getitem__)
    yield Problem(
        np.isnan(values) & (abs(raw) > 0),
        field.name,
        lambda at: f"{shown(at)} is no {(field.kind or FACTOR).name}: {quoted(units[at])} is not a unit of that.",
    )
    yield Problem(
        ((values < 0) & (not stored.signed)) | ((values == 0) & (not stored.zero_is_a_value)),
        field.name,
        lambda at: f"the {field.short}, {shown(at)}, is not above zero. Correct it.",
    )
    yield Problem(
        (values >= min(stored.below, LARGEST)) | ((values % 1 > 0) & stored.whole),
        field.name,
        lambda at: f"{shown(at)} is out of range for the {field.short}. Correct it.",
    )


def _doubtful_repeats(reading: Reading, match: Match, filled: Mask) -> Problem:
    """A blank means "as above" where the designation agrees, or where the file never writes a value twice running."""
    name = match.field.name
    values, named = reading.parts[name], reading.parts.get(f"named_{name}")
    written_twice = np.count_nonzero((values[1:] == values[:-1]) & ~filled[1:])
    is_habit = filled.sum() >= max(2, 2 * written_twice)
    doubtful = filled & (not is_habit)
    if named is not None:
        known = has_text(named) if named.dtype == object else named > 0
        agrees = named == values if named.dtype == object else abs(named / values - 1) < 0.01
        is_slip = is_habit and 10 * np.count_nonzero(filled & known & ~agrees) <= filled.sum()
        doubtful = np.where(known, filled & ~agrees & (not is_slip), doubtful)
        if name not in load_profile(reading.matching.family).needs:  # the designation will give it
            reading.parts[name] = np.where(filled & known & ~agrees, named, values)
            doubtful &= ~known
    return Problem(
        doubtful, name, lambda at: f"the {match.field.short} is missing, and may not be that above. Fill it in."
    )


def _implausible(parts: Parts, match: Match) -> Iterator[Problem]:
    field, values = match.field, parts[match.field.name]
    suits = fit(field, values, parts)
    names = parts["designation"]

    def doubt(at: int) -> str:
        typical = f"{float(f'{values[at] / suits.ratio[at]:.2g}'):g} {field.unit}".strip()
        figure = f"{values[at]:g} {field.unit}".strip()
        figure += f" (written {match.column.cells[at]})" * bool(match.column.numbers.units[at])
        return f"the {field.short}{f' of {names[at]}' if names[at] else ''}, {figure}, is far from the usual {typical}"

    refused = (suits.excess > _REFUSED_EXCESS) & (field.doubt == "refuse")
    too_high = (suits.ratio > 1) | (suits.excess > _FAR_EXCESS)
    dropped = suits.off & ((field.doubt == "drop") | (too_high & (field.doubt == "drop high")))
    parts[field.name] = np.where(dropped | refused, np.nan, values) if dropped.any() else values
    yield Problem(refused, field.name, lambda at: f"{doubt(at)}. Correct it, or add ⟦allow_implausible⟧.")
    yield Problem(dropped, field.name, lambda at: f"{doubt(at)}, and is left out.", refuses=False)
    yield Problem(suits.off & ~dropped, field.name, lambda at: f"{doubt(at)}. Check it.", refuses=False)


def is_stray_part(reading: Reading, line: Loose) -> bool:
    """A designation with few or no figures is a bad row, not a note."""
    match = reading.matching.matches.get("designation") if reading.matching.family != PRICE_LIST else None
    text = cell_text(line.cells[match.column.index]) if match else ""
    if not re.search(r"\d\d", text) or len(text) > 30 or text.endswith(":"):
        return False
    return bool(load_profile(reading.matching.family).read_name(text)) or not re.search(r"[a-zß-ÿ]{2}|^\d{1,3}$", text)


def _stray_parts(reading: Reading) -> Iterator[RowNote]:
    table = reading.matching.table
    for line in table.loose:
        if is_stray_part(reading, line):
            index = reading.matching.matches["designation"].column.index
            text = f"{quoted(cell_text(line.cells[index]))} has too few figures for a part. Fill them in."
            yield RowNote(table.sheet.name, line.row + 1, column_letter(index), text)
