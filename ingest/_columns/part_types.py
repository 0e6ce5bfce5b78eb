"""Each row's type, where the family has types: from a column, --type, a title or the designation, in that order."""

import os
from typing import NamedTuple

import numpy as np

from selector._base.errors import counted, listed, quoted
from selector._sheets.sheet import Cells, cell_text, each, objects

from .._findings import Finding, Unsettled
from .._profile import UNRATED, Mask, Parts, Problem, has_text, stored_fields
from .._settings import ANY_TYPE, Settings
from .._tables.table import SheetTable
from .matching import Matching

_LONGEST_TITLE = 150


class Types(NamedTuple):
    values: Cells
    sources: Cells  # "column", "type" for the option, "title" or "designations"


def read_types(matching: Matching, parts: Parts, settings: Settings) -> Types:
    read, table = matching.fields["type"].read, matching.table
    assert read
    nothing = np.full(len(table.rows), None, dtype=object)
    match = matching.matches.get("type")
    stated = each(lambda cell: read(cell_text(cell)[:200]), match.column.cells) if match else nothing
    found = Types(nothing.copy(), nothing.copy())
    for source, values in (
        ("column", stated),
        ("type", np.full(len(table.rows), None if settings.type == ANY_TYPE else settings.type, dtype=object)),
        ("title", _titled(matching, parts["named_type"])),
        ("designations", parts["named_type"]),
    ):
        fill = ~has_text(found.values) & has_text(values)
        found.values[fill], found.sources[fill] = values[fill], source
    untyped = ~has_text(found.values) & has_text(parts["designation"])  # a row with no name is bad anyway
    if settings.type is None and untyped.any():
        finding = _untyped(matching, found.values, untyped)
        # Among several types, or in a column of them, a few rows without one are just bad rows.
        if 2 * untyped.sum() > len(untyped) or (not match and finding.fix != Settings(type=ANY_TYPE)):
            raise Unsettled(finding)
    return found


def _titled(matching: Matching, named: Cells) -> Cells:
    """A title holds down to the next one."""
    read, table = matching.fields["type"].read, matching.table
    assert read
    above = [table.sheet.name or "", *(line.text for line in table.titles if len(line.text) < _LONGEST_TITLE)]
    first = set(filter(None, map(read, above)))
    later = [
        (line.row, found)
        for line in table.loose
        if len(line.text) < _LONGEST_TITLE and line.text[0].isalpha() and (found := read(line.text))
    ]
    types = objects([first.pop() if len(first) == 1 else None, *(found for _, found in later)])
    titled: Cells = types[np.searchsorted([row for row, _ in later], table.rows)]
    # "Angular contact ball bearings" may head rows of both kinds, and their designations tell which.
    finer = (titled == "angular-contact") & (named == "double-row-angular")
    return np.where(finer, named, titled)


def _untyped(matching: Matching, values: Cells, untyped: Mask) -> Finding:
    read, table = matching.fields["type"].read, matching.table
    assert read
    typed = has_text(values)
    others = set(values[typed]) or {read(os.path.basename(table.sheet.file))}
    likely = others.pop() if len(others) == 1 and others.isdisjoint((None, UNRATED)) else None
    which = "the type" + f" of {counted(untyped.sum(), 'row')}, such as {_first(table, untyped)}" * bool(typed.any())
    text = f"No column, title or designation gives {which}."
    if likely:
        hint = "The others are" if typed.any() else "The file's name says"
        return Finding(f"{text} {hint} {likely}.", Settings(type=likely), table.sheet.title)
    choices = listed(stored_fields(matching.family)["type"].choices)
    return Finding(f"{text} Put {choices} in place of {ANY_TYPE}.", Settings(type=ANY_TYPE), table.sheet.title)


def _first(table: SheetTable, rows: Mask) -> str:
    return f"row {table.rows[rows][0] + 1}"


def type_problems(types: Types, parts: Parts, matching: Matching, settings: Settings) -> list[Problem]:
    names, named = parts["designation"], parts["named_type"]
    with np.errstate(all="ignore"):
        bore_agrees = abs(parts["named_bore_mm"] / parts["bore_mm"] - 1) < 0.01
    bore_differs = ~bore_agrees & (parts["named_bore_mm"] > 0)
    by_name = types.sources == "designations"
    # A vendor's own numbers may look like standard ones, but then their bores do not agree.
    unsure = by_name & bore_differs & (4 * np.count_nonzero(by_name & bore_differs) > np.count_nonzero(by_name))
    clash = bore_agrees & has_text(types.values) & (named != types.values)
    choices = listed(stored_fields(matching.family)["type"].choices)
    unknown = (~has_text(types.values) & (settings.type != ANY_TYPE)) | unsure
    return [
        Problem(types.values == UNRATED, "type", lambda at: f"this type cannot be rated. The types are {choices}."),
        Problem(unknown, "type", lambda at: f"nothing gives the type of {quoted(names[at])}. Add it, or give ⟦type⟧."),
        Problem(
            clash,
            "type",
            lambda at: (
                f"the designation {names[at]} says {named[at]}, but the {types.sources[at]} says "
                f"{types.values[at]}. Correct the type, or add ⟦allow_implausible⟧."
            ),
            # --type settles a few such rows, but cannot be right against most of them.
            refuses=not settings.allow_implausible and (settings.type is None or 2 * clash.sum() > len(clash)),
        ),
    ]
