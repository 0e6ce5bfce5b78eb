"""Columns and tables that are not what their headers seem to say."""

import os

import numpy as np

from selector._base.units import INCH_MM

from .._findings import Finding
from .._profile import Evidence, Field, Floats, Parts, load_profile, stored_fields
from .._settings import Settings
from .._tables.table import SheetColumn
from .matching import Match, Matching, capital, match_columns
from .scores import BY_WORDS, is_alike

# Distances from a standard size's figure, as logarithms of the ratio.
_OTHER_DIMENSION = 0.2
_SAME_DIMENSION = 0.03


def objection(matching: Matching, parts: Parts, settings: Settings) -> list[Finding]:
    """The family's reason to refuse the whole table, if it has one."""
    table = matching.table
    evidence = Evidence(
        parts,
        headers={name: match.column.label for name, match in matching.matches.items()},
        spare={column.label: column.numbers.values for column in matching.spare if column.number_share > 0.5},
        written=_as_written(matching),
        titles=[os.path.basename(table.sheet.file), table.sheet.name or "", *(line.text for line in table.titles)],
    )
    with np.errstate(all="ignore"):
        text = None if settings.allow_implausible else load_profile(matching.family).objection(evidence)
    return [Finding(text, None, table.sheet.title)] if text else []


def without_mistakes(matching: Matching, kind: str | None, named: Parts, settings: Settings) -> Matching:
    """Match again without a column whose figures show that its header misleads. `named` is what designations say."""
    written, mistakes = _as_written(matching), {}
    with np.errstate(all="ignore"):
        for name, match in matching.matches.items():
            if not match.chosen and (why := _mistake(match, written, named, settings)):
                title = capital(match.column.title)
                mistakes[name, match.column.index] = f"{title} is not the {match.field.short}: {why}."
        if mistakes:
            matching = match_columns(matching.table, matching.family, kind, settings, list(mistakes))
            matching.notes += mistakes.values()
            _match_standard_figures(matching, named)
    return matching


def _as_written(matching: Matching) -> Parts:
    stored, matches = stored_fields(matching.family), matching.matches
    nothing = np.broadcast_to(np.nan, len(matching.table.rows))
    return {
        name: matches[name].column.numbers.values if name in matches else nothing
        for name in matching.fields
        if not stored[name].text
    }


def _mistake(match: Match, written: Parts, named: Parts, settings: Settings) -> str | None:
    field = match.field
    if field.standard and _departure(field, match.column, named) > _OTHER_DIMENSION:
        return "its figures are far from those of the standard sizes"
    unstated = not match.column.unit and field.short not in settings.unit
    return field.mistaken(written) if unstated and field.mistaken else None


def _departure(field: Field, column: SheetColumn, named: Parts) -> float:
    """The median relative distance from the standard sizes' figures, in mm or in inches. NaN if none is known."""
    assert field.standard
    ratios: Floats = column.numbers.values / field.standard(named)
    ratios = ratios[ratios > 0]
    if not len(ratios):
        return np.nan
    return min(float(np.median(abs(np.log(ratios * size_mm)))) for size_mm in (1, INCH_MM))


def _match_standard_figures(matching: Matching, named: Parts) -> None:
    """Makers number their diameters differently, so a d1, d2 or d3 is the one whose standard figures it has."""
    for name, field in matching.fields.items():
        if field.standard and name not in matching.matches:
            for column in matching.spare:
                if is_alike(field, column) and _departure(field, column, named) < _SAME_DIMENSION:
                    matching.matches[name] = Match(field, column, BY_WORDS)
                    matching.notes.append(f"{capital(column.title)} has the standard sizes' {field.short}.")
                    break
    matching.matches = {name: matching.matches[name] for name in matching.fields if name in matching.matches}
