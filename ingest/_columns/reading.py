"""A table's columns as a family's fields, in the stored units. Whatever is unsettled about whole columns stops here."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from selector._base.errors import listed, quoted
from selector._sheets.sheet import Cells, distinct, each, objects, repeated

from .._findings import Finding, Unsettled
from .._profile import PRICE_LIST, Mask, Parts, Problem, all_fields, has_text, has_types, load_profile, stored_fields
from .._settings import Settings
from .._tables.table import SheetColumn, SheetTable
from .matching import Match, Matching, capital, match_columns, reference
from .objections import objection, without_mistakes
from .part_types import Types, read_types
from .prices import with_prices_split
from .suggestions import advise
from .texts import read_texts
from .units import ColumnUnit, column_unit, figures, fit

_DITTO = frozenset(['"', "''", "〃", "„", "”", "»", ",,", '-"-', "do.", "dito", "ditto", "idem"])
_CONTINUED = re.compile(
    r"\s*[(\[]?(?<![a-z])(cont(['’]?d|inued|inua\w*)?|ctd|forts(etzung)?|suite|segue|sigue)\.?[)\]]?$", re.IGNORECASE
)


@dataclass
class Reading:
    matching: Matching
    parts: Parts
    types: Types | None
    units: dict[str, ColumnUnit]
    filled: dict[str, Mask]  # the cells that were taken from above
    problems: list[Problem]


def read_table(table: SheetTable, family: str, settings: Settings) -> Iterator[Reading]:
    """One reading, or one for each type where a header means different things for different types."""
    first = match_columns(table, family, None, settings)
    if family == PRICE_LIST:
        with_prices_split(first, settings)
    named = _read_names(first)
    if not has_types(family):
        yield _read(first, None, named, None, settings)
        return
    if match := first.matches.get("type"):
        cells = match.column.cells
        written_twice = ((cells[1:] == cells[:-1]) & ~match.column.blank[1:]).any()
        is_habit = settings.type is None and match.column.blank.sum() > 1 and not written_twice
        first.matches["type"] = match._replace(column=_as_above(match, only_marks=not is_habit)[0])
    types = read_types(first, named.parts, settings)
    groups: dict[tuple[tuple[str, int], ...], list[Matching]] = {}
    kinds = distinct(types.values)[1]
    matchings = {kind: match_columns(table, family, kind, settings) for kind in kinds}
    for matching in matchings.values():
        groups.setdefault(tuple((name, m.column.index) for name, m in matching.matches.items()), []).append(matching)
    for group in groups.values():
        members = [kind for kind in kinds if any(matchings[kind] is matching for matching in group)]
        kind = members[0]
        if len(groups) == 1:
            yield _read(matchings[kind], kind, named, types, settings)
            continue
        keep = each(members.__contains__, types.values).astype(bool)
        part = match_columns(_filled_down(matchings[kind]).only(keep), family, kind, settings)
        yield _read(part, kind, _read_names(part), Types(types.values[keep], types.sources[keep]), settings)


@dataclass
class _Named:
    parts: Parts
    problems: list[Problem]


def _read_names(matching: Matching) -> _Named:
    """The designations and what they say, with every other field still empty."""
    count, profile, stored = len(matching.table.rows), load_profile(matching.family), stored_fields(matching.family)
    parts: Parts = {
        name: repeated(None, count) if each.text else repeated(np.nan, count, float) for name, each in stored.items()
    }
    problems = []
    if match := matching.matches.get("designation"):
        parts["designation"], faults = read_texts(match.field, stored["designation"], match.column.cells)
        problems.append(_cell_problem("designation", faults))
    elif "designation" in profile.needs:
        raise Unsettled(no_designation(matching, "No header names the designation."))
    codes, names = distinct(parts["designation"])
    shared: dict[tuple[object, ...], int] = {}  # many designations say the same
    said = (tuple(map((profile.read_name(name) if name else {}).get, profile.named)) for name in names)
    codes = np.fromiter((shared.setdefault(found, len(shared)) for found in said), np.intp)[codes]
    for place, key in enumerate(profile.named):
        values = objects(found[place] for found in shared)
        parts[f"named_{key}"] = (values if stored[key].text else values.astype(float))[codes]
    return _Named(parts, problems)


def no_designation(matching: Matching, fault: str) -> Finding:
    """With the spare column that is most like a list of names, if there is one."""

    def is_names(column: SheetColumn) -> bool:
        return len(set(column.sample)) > 0.9 * len(column.sample) and column.blank.mean() < 0.1

    where = matching.table.sheet.title
    for column in sorted(filter(is_names, matching.spare), key=lambda column: column.number_share > 0.9):
        if column.number_share < 0.9 or ("designation" not in matching.matches and not column.unit):
            fix = Settings(map={"designation": reference(matching.table, column)})
            return Finding(
                f"{fault} {capital(column.title)} may hold the designations: check that it does.", fix, where
            )
    return Finding(f"{fault} Add a column of them, or name it with ⟦map⟧ designation=HEADER.", None, where)


def _cell_problem(name: str, faults: Cells) -> Problem:
    rows = has_text(faults)
    return Problem(rows, name, (faults if rows.any() else repeated("", len(rows))).__getitem__)


def _without_continued(cell: object) -> object:
    """`25 cont.` is 25, and `cont.` alone is a ditto mark."""
    return (_CONTINUED.sub("", cell) or '"') if isinstance(cell, str) and _CONTINUED.search(cell) else cell


def _as_above(match: Match, *, only_marks: bool = False) -> tuple[SheetColumn, Mask]:
    """The column with ditto marks filled in, and blanks too where that is its field's way."""
    column = match.column
    if match.field.as_above and any(
        isinstance(cell, str) and _CONTINUED.search(cell) for cell in distinct(column.cells)[1]
    ):
        column = replace(column, cells=each(_without_continued, column.cells))
    repeats = each(_DITTO.__contains__, column.cells).astype(bool)
    if match.field.as_above and not only_marks and match.column.label != match.field.name:
        repeats |= column.blank
    if not repeats.any():
        return column, repeats
    source = np.maximum.accumulate(np.where(repeats, 0, np.arange(len(repeats))))
    cells = column.cells[source]
    return replace(column, cells=cells), repeats & column.blank & (cells != "")


def _filled_down(matching: Matching) -> SheetTable:
    """Before its rows are parted, since "as above" means the row above in the file."""
    filled = {match.column.index: _as_above(match)[0] for match in matching.matches.values() if not match.column.piece}
    return replace(matching.table, columns=[filled.get(column.index, column) for column in matching.table.columns])


def _read(matching: Matching, kind: str | None, named: _Named, types: Types | None, settings: Settings) -> Reading:
    matching = without_mistakes(matching, kind, named.parts, settings)
    reading = Reading(matching, dict(named.parts), types, {}, {}, list(named.problems))
    stored, needs = stored_fields(matching.family), matching.needed
    _check_whole_columns(matching, settings)
    unsettled = bool(matching.missing)
    if types:
        reading.parts["type"] = types.values
    for name, match in list(matching.matches.items()):
        if name == "designation" or (name == "type" and types):
            continue
        column, reading.filled[name] = _as_above(match)
        matching.matches[name] = match = match._replace(column=column)
        if stored[name].text:
            _read_text(reading, match)
        elif match.rivals and name not in needs:
            rivals = listed([rival.title for rival in match.rivals[:3]])
            matching.set_aside(name, f"{rivals} could be that too. Choose with ⟦map⟧ {match.field.short}=HEADER")
        else:
            unsettled |= not _read_figures(reading, match, settings) or bool(match.rivals)
    if unsettled:
        unclear = Finding("The columns are unclear. Name them with ⟦map⟧, and their units with ⟦unit⟧.")
        raise Unsettled(
            *advise(matching, settings, reading.parts) or [unclear._replace(where=matching.table.sheet.title)]
        )
    if objections := objection(matching, reading.parts, settings):
        raise Unsettled(*objections)
    for name, match in list(matching.matches.items()):
        if not stored[name].text and name not in reading.units:
            fix = f"⟦unit⟧ {match.field.short}={match.field.unit}"
            matching.set_aside(name, f"it states no unit. Add {fix}, or whichever is right, to use it")
    return reading


def _check_whole_columns(matching: Matching, settings: Settings) -> None:
    table, stored = matching.table, stored_fields(matching.family)
    refer = partial(reference, table)
    for name, match in matching.matches.items():
        if match.chosen and match.rivals:
            letters = listed([f"@{column.letter}" for column in (match.column, *match.rivals)])
            text = f"Several columns are headed {quoted(settings.map[match.field.short])}."
            raise Unsettled(Finding(f"{text} Give ⟦map⟧ {match.field.short}= with {letters}.", None, table.sheet.title))
        if not stored[name].text and match.column.mark is None:
            _check_mark(matching, match)
    for short in settings.unit:
        name = next(name for name, field in all_fields(matching.family).items() if field.short == short)
        if name not in matching.matches and name not in matching.missing:
            matching.notes.append(f"⟦unit⟧ {short} was not used, since no column holds it. ⟦map⟧ can name one.")
    pair = [matching.matches[name] for name in load_profile(matching.family).nested if name in matching.matches]
    if len(pair) == 2 and pair[0].column.unit == pair[1].column.unit and len(table.rows) > 1:
        inner, outer = (match.column.numbers.values for match in pair)
        if np.count_nonzero(inner > outer) > 1 and not (inner < outer).any():
            fix = Settings(map={pair[0].field.short: refer(pair[1].column), pair[1].field.short: refer(pair[0].column)})
            text = f"The bore, {pair[0].column.title}, is always above the outside diameter, {pair[1].column.title}."
            raise Unsettled(Finding(f"{text} They seem to be swapped.", fix, table.sheet.title))


def _check_mark(matching: Matching, match: Match) -> None:
    """Nothing in the table tells whether 1.250 is a decimal. Thousands are likelier where most of them end in 0."""
    column = match.column
    unclear = each(lambda problem: "is ambiguous" in problem, column.numbers.problems).astype(bool)
    if not unclear.any() or (column.numbers.values % 1 > 0).any():  # with both marks in use, each cell is at fault
        return
    texts = [re.search(r"([.,])(\d{3})", text) for text in column.cells[unclear][:200]]
    marks = [(found[1] == ",") != found[2].endswith("0") for found in texts if found]
    likely = "comma" if 2 * sum(marks) > len(marks) else "point"
    place = matching.table.sheet.place(int(matching.table.rows[unclear][0]), column.index)
    text = f"{place}: {quoted(column.cells[unclear][0])} is ambiguous, and no other cell shows the decimal mark."
    raise Unsettled(Finding(f"{text} It is likely to be the {likely}: check that.", Settings(decimal=likely)))


def _read_text(reading: Reading, match: Match) -> None:
    name = match.field.name
    values, faults = read_texts(match.field, stored_fields(reading.matching.family)[name], match.column.cells)
    if match.weak and has_text(faults).any():
        reading.matching.set_aside(name, faults[has_text(faults)][0].partition(". ")[0])
        return
    reading.parts[name] = values
    reading.problems.append(_cell_problem(name, faults))


def _read_figures(reading: Reading, match: Match, settings: Settings) -> bool:
    """False if the import cannot go on with this column as it is."""
    field, matching = match.field, reading.matching
    needed = field.name in matching.needed
    unit = column_unit(match, settings)
    may_yield = match.weak and not needed and unit.source != "given"
    if field.kind and not unit.spelling and not needed and not match.chosen:
        return True  # if another column stops the import, the advice gives this one its unit too
    if field.factor(unit.spelling) is None:
        if may_yield:
            matching.set_aside(field.name, f"it is in {unit.spelling}")
        return may_yield
    values = figures(field, match.column, unit)
    stored = stored_fields(matching.family)[field.name]
    if field.name not in load_profile(matching.family).needs and not stored.zero_is_a_value and (values == 0).any():
        values = np.where(values == 0, np.nan, values)
    if (
        may_yield
        and field.minor
        and (
            has_text(match.column.numbers.problems).any()
            or (np.isnan(values) & (match.column.numbers.values > 0)).any()
        )
    ):
        matching.set_aside(field.name, "not all its cells are plain numbers")
        return True
    if not settings.allow_implausible and not fit(field, values, reading.parts).is_plausible:
        if may_yield and unit.source != "stated":
            matching.set_aside(field.name, "its figures do not suit that")
            return True
        return False
    reading.parts[field.name], reading.units[field.name] = values, unit
    return True
