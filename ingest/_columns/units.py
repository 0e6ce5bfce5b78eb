"""The unit of each matched column, its figures in the stored unit, and how well they suit the parts' size."""

from typing import NamedTuple

import numpy as np

from selector._base import units as kinds
from selector._sheets.sheet import distinct

from .._profile import Field, Floats, Mask, Parts
from .._settings import Settings
from .._tables.table import SheetColumn
from .matching import Match
from .scores import stated_unit

_DIGITS = 12  # kept after a conversion, so that 0.052000000000000005 m is 52 mm


class ColumnUnit(NamedTuple):
    """`spelling` may be of the wrong kind, or "" if there is none."""

    spelling: str
    source: str  # "given" for this field, "stated" in the file, "general" for its kind, or "assumed"


def column_unit(match: Match, settings: Settings) -> ColumnUnit:
    field, column = match.field, match.column
    if given := settings.unit.get(field.short):
        return ColumnUnit(given, "given")
    if stated := stated_unit(field, column) or column.cell_unit:
        return ColumnUnit(stated, "stated")
    if general := _general_unit(field, settings):
        return ColumnUnit(general, "general")
    # Not kg: a mass column's unit does not reach to a rating beside it.
    if field.kind and column.near_unit and field.factor(column.near_unit) and not _is_mass(column.near_unit, field):
        return ColumnUnit(column.near_unit, "stated")
    return ColumnUnit(field.unit if field.kind and field.kind.bare else "", "assumed")


def _is_mass(unit: str, field: Field) -> bool:
    return field.kind is kinds.FORCE and kinds.MASS.factor(unit) is not None


def _general_unit(field: Field, settings: Settings) -> str:
    """kg and lb are forces only when no other force is given."""
    suited = [unit for unit in settings.units if field.kind and field.factor(unit)]
    return ([unit for unit in suited if not _is_mass(unit, field)] or suited or [""])[-1]


def figures(field: Field, column: SheetColumn, unit: ColumnUnit) -> Floats:
    """NaN also where a cell's own unit is of another kind. A field's given unit overrules the cells' usual one."""
    values, units, _ = column.numbers
    codes, spellings = distinct(units)
    usual = ("", column.cell_unit) if unit.source == "given" else ("",)
    meant = [unit.spelling if each in usual else each for each in spellings]
    if all(field.factor(each) == 1 for each in meant) and field.kind is not kinds.TEMPERATURE:
        return values
    factor = np.array([field.factor(each) or np.nan for each in meant], dtype=float)[codes]
    if field.kind is kinds.TEMPERATURE:
        values = values + np.array([kinds.TEMPERATURE.offset(each) for each in meant])[codes] / factor
    with np.errstate(all="ignore"):
        converted = values * factor
        scale = 10.0 ** np.clip(_DIGITS - 1 - np.floor(np.log10(abs(converted))), 0, 22)
        return np.asarray(np.where((factor == 1) | (converted == 0), converted, np.round(converted * scale) / scale))


class Fit(NamedTuple):
    """For each row. A row with no figure, or none to compare it with, has NaN and is not off."""

    ratio: Floats  # to the typical figure
    excess: Floats  # 1 at an end of the span, more beyond it
    least_median: float = 0

    @property
    def off(self) -> Mask:
        return self.excess > 1

    @property
    def is_plausible(self) -> bool:
        if self.least_median and len(self._logs) > 1 and self.typical_ratio < self.least_median:
            return False
        return bool(2 * np.count_nonzero(self.off) <= np.count_nonzero(~np.isnan(self.excess)))

    @property
    def typical_ratio(self) -> float:
        return float(np.exp(np.median(self._logs))) if len(self._logs) else 1.0

    @property
    def misfit(self) -> float:
        return float(np.median(abs(self._logs))) if len(self._logs) else 0.0

    @property
    def _logs(self) -> Floats:
        return np.log(np.clip(self.ratio[~np.isnan(self.ratio)], 1e-30, 1e30))


def fit(field: Field, values: Floats, parts: Parts) -> Fit:
    with np.errstate(all="ignore"):
        values = np.where(values > 0, values, np.nan)
        if field.span is None:
            return Fit(values * np.nan, values * np.nan)
        typical, least, most = field.span(parts)
        typical = np.where(typical > 0, typical, np.nan)
        return Fit(values / typical, np.maximum(least / values, values / most) + 0 * typical, field.least_median)
