"""When columns or units are missing or implausible: the options under which the figures suit the sizes best."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from selector._base import units as kinds
from selector._base.errors import listed, quoted
from selector._base.units import Kind
from selector._sheets.units import usual_units

from .._findings import Finding
from .._profile import Field, Floats, Parts, stored_fields
from .._settings import Settings
from .._tables.table import SheetColumn
from .matching import Match, Matching, capital, reference
from .objections import objection
from .scores import header_score, is_alike, may_hold
from .units import ColumnUnit, Fit, column_unit, figures, fit

_SAMPLE_ROWS = 1500
# Costs, beside a column's misfit, which is about 0.2 for the right unit and 2.3 for one that is ten times off.
_OVERRULED = 2.5
_UNSOLVED = 8.0
_MIXED_UNITS = 0.9
_LESS_USUAL = 0.12
_OTHER_COLUMN = 1.0
_CLOSE_MISFIT = 0.25  # an optional field is proposed only for a column that suits it this well


class _Choice(NamedTuple):
    cost: float
    column: SheetColumn | None
    unit: str
    values: Floats | None = None


def advise(matching: Matching, settings: Settings, parts: Parts) -> list[Finding]:
    adviser = _Adviser(matching, settings, parts)
    plan = min((adviser.plan(length) for length in ("", *usual_units("mm"))), key=_total_cost)
    found = objection(matching, adviser.at_face_value(plan), settings) or adviser.findings(plan)
    return [finding._replace(where=matching.table.sheet.title) for finding in found]


def _total_cost(plan: dict[str, _Choice]) -> float:
    return sum(choice.cost for choice in plan.values())


class _Adviser:
    def __init__(self, matching: Matching, settings: Settings, parts: Parts) -> None:
        self.matching, self.settings = matching, settings
        self.needs = matching.needed
        self.rows = slice(None, None, len(matching.table.rows) // _SAMPLE_ROWS + 1)
        stored = stored_fields(matching.family)
        self.fields = [field for name, field in matching.fields.items() if not stored[name].text]
        self.known = {name: values[self.rows] for name, values in parts.items()}
        self.samples: dict[SheetColumn, SheetColumn] = {}

    def _figures(self, field: Field, column: SheetColumn, unit: ColumnUnit) -> Floats:
        if column not in self.samples:
            self.samples[column] = replace(column, cells=column.cells[self.rows])
        values = figures(field, self.samples[column], unit)
        if field.as_above:
            values = values[np.maximum.accumulate(np.where(np.isnan(values), 0, np.arange(len(values))))]
        return np.where(values > 0, values, np.nan)

    def plan(self, length: str) -> dict[str, _Choice]:
        """The best choice for each field in turn, with every length in this unit, or else in its own."""
        nothing = np.full(len(self.known["designation"]), np.nan)
        parts = self.known | {field.name: nothing for field in self.fields}
        plan: dict[str, _Choice] = {}
        for field in self.fields:
            if field.name in self.matching.matches or field.name in self.needs:
                # Without a dimension nothing later can be judged, which must not make that plan the cheap one.
                unsolved = _UNSOLVED * (3 if field.kind is kinds.LENGTH and field.name in self.needs else 1)
                choices = [*self._choices(field, parts, plan, length), _Choice(unsolved, None, "")]
                plan[field.name] = choice = min(choices, key=lambda choice: choice.cost)
                parts[field.name] = nothing if choice.values is None else choice.values
            elif field.sought and (close := list(self._choices(field, parts, plan, length))):
                plan[field.name] = min(close, key=lambda choice: choice.cost)._replace(cost=0)
        return plan

    def _choices(self, field: Field, parts: Parts, plan: dict[str, _Choice], length: str) -> Iterator[_Choice]:
        match = self.matching.matches.get(field.name)
        own = [match.column, *match.rivals] if match else []
        taken = {choice.column for choice in plan.values()}
        spare = [
            column
            for column in self.matching.spare
            if column.number_share > 0.5
            and column not in own
            and (field.name, column.index) not in self.matching.vetoed
            if may_hold(field, column, self.fields)
        ]
        kin = [plan[other.name].unit for other in self.fields if other.name in plan and other.kind is field.kind]
        disproved = {
            column_unit(other, self.settings).spelling
            for name, other in self.matching.matches.items()
            if name in plan and plan[name].column is other.column and other.field.kind is kinds.FORCE
        } - set(kin)
        sought = field.name not in self.needs and not match
        if match and (match.chosen or field.name not in self.needs):
            spare = []
        elif match or sought:  # suitable figures alone are too little to overrule a header
            spare = [column for column in spare if is_alike(field, column) or header_score(field, column.names)]
        for column in own + spare:
            if column in taken and column not in own:
                continue
            present = column_unit(Match(field, column, 0), self.settings)
            for unit, cost in self._units(field, present, length, [each for each in kin if each], disproved):
                values = self._figures(field, column, unit)
                suits = fit(field, values, parts)
                if (
                    suits.is_plausible
                    and not (sought and suits.misfit > _CLOSE_MISFIT)
                    and (column in own or np.mean(values > 0) > 0.6)
                ):
                    cost += suits.misfit if field.name in self.needs else min(suits.misfit, 2)
                    cost += 0 if column in own else self._strangeness(field, column) + _OVERRULED * bool(match)
                    yield _Choice(cost, column, unit.spelling, values)

    def _units(
        self, field: Field, present: ColumnUnit, length: str, kin: list[str], disproved: set[str]
    ) -> Iterator[tuple[ColumnUnit, float]]:
        """`kin` has the units of the earlier fields of its kind, and `disproved` those that they stated wrongly."""
        usable = field.factor(present.spelling) is not None
        forced = bool(length) and field.kind is kinds.LENGTH
        if usable and not (forced and field.factor(length) != field.factor(present.spelling)):
            # What the file or the user says stands, as long as it is plausible.
            yield present, _MIXED_UNITS if present.spelling in disproved else -_OVERRULED
        for place, spelling in enumerate([length] if forced else usual_units(field.unit) if field.kind else ()):
            mixed = bool(kin) and field.factor(kin[0]) != field.factor(spelling)
            yield ColumnUnit(spelling, "given"), _LESS_USUAL * place + _MIXED_UNITS * mixed

    def _strangeness(self, field: Field, column: SheetColumn) -> float:
        """Of a column that no header rule gave to this field. Earlier columns are likelier."""
        alike = is_alike(field, column)
        other_field = any(header_score(other, column.names) for other in self.fields if other.name != field.name)
        return _OTHER_COLUMN - 0.4 * alike + other_field + 0.12 * column.index

    def at_face_value(self, plan: dict[str, _Choice]) -> Parts:
        """The planned figures, but with forces in the unit that is stated, or else that goes with the lengths'."""
        parts = self.known | {name: choice.values for name, choice in plan.items() if choice.values is not None}
        in_inches = any(choice.unit == "in" for choice in plan.values())
        for name, match in self.matching.matches.items():
            if match.field.kind is kinds.FORCE and name in plan:
                usual = "lbf" if in_inches else "kN" if plan[name].unit == "kN" else "N"
                unit = column_unit(match, self.settings)
                parts[name] = self._figures(match.field, match.column, unit if unit.spelling else ColumnUnit(usual, ""))
        return parts

    def findings(self, plan: dict[str, _Choice]) -> Iterator[Finding]:
        unstated: dict[Kind | None, list[tuple[Match, str]]] = {}
        parts = self.known | {name: choice.values for name, choice in plan.items() if choice.values is not None}
        for name, choice in plan.items():
            field, match = self.matching.fields[name], self.matching.matches.get(name)
            present = column_unit(match, self.settings).spelling if match else ""
            if choice.column is None:
                if match is None or present or not field.kind or name in self.needs:
                    yield self._unsolved(field, match, parts)
            elif match is None or choice.column is not match.column or (match.rivals and name in self.needs):
                proposed = Match(field, choice.column, 0)
                if is_unstated := bool(field.kind) and not column_unit(proposed, self.settings).spelling:
                    unstated.setdefault(field.kind, []).append((proposed, choice.unit))
                yield self._other_column(field, match, choice._replace(unit="") if is_unstated else choice, parts)
            elif field.kind and not present:
                unstated.setdefault(field.kind, []).append((match, choice.unit))
            elif field.factor(present) != field.factor(choice.unit):
                fix = Settings(unit={field.short: choice.unit})
                yield Finding(f"{self._fault(match, parts)} Its figures suit {_or_alike(choice.unit)}.", fix)
        for found in unstated.values():
            yield from _unstated(found)

    def _fault(self, match: Match, parts: Parts) -> str:
        field, unit = match.field, column_unit(match, self.settings)
        title = f"{capital(match.column.title)}, the {field.short},"
        if field.factor(unit.spelling) is None:
            if not unit.spelling:
                return f"{title} states no unit."
            return f"{title} is in {quoted(unit.spelling)}, which is no unit of {(field.kind or kinds.FACTOR).name}."
        suits: Fit = fit(field, self._figures(field, match.column, unit), parts)
        in_unit = f" in {unit.spelling}" if unit.spelling else ""
        if suits.is_plausible:
            return f"{title} does not suit the other columns{in_unit}."
        ratio = suits.typical_ratio
        times = f"{float(f'{max(ratio, 1 / ratio):.2g}'):,g} times too {'high' if ratio > 1 else 'low'}"
        return f"{title} is not plausible{in_unit}: it is about {times} for parts of this size."

    def _other_column(self, field: Field, match: Match | None, choice: _Choice, parts: Parts) -> Finding:
        assert choice.column
        stands = column_unit(Match(field, choice.column, 0), self.settings).spelling == choice.unit
        fix = Settings(
            map={field.short: reference(self.matching.table, choice.column)},
            unit={} if stands or not choice.unit else {field.short: choice.unit},
        )
        if match is None:
            fault = f"No header names the {field.short}."
        elif match.rivals:
            titles = listed([column.title for column in (match.column, *match.rivals)][:4], "and")
            fault = f"{capital(titles)} could each be the {field.short}."
        else:
            fault = self._fault(match, parts)
        in_unit = f" in {_or_alike(choice.unit)}" if choice.unit else ""
        return Finding(f"{fault} The figures of {choice.column.title} suit it{in_unit}: check that it is so.", fix)

    def _unsolved(self, field: Field, match: Match | None, parts: Parts) -> Finding:
        if match is None:
            return Finding(f"No column holds the {field.short}. Add one, or name it with ⟦map⟧ {field.short}=HEADER.")
        fault = self._fault(match, parts)
        if field.name not in self.needs and field.short not in {*self.settings.map, *self.settings.unit}:
            fix = Settings(ignore=(reference(self.matching.table, match.column),))
            return Finding(f"{fault} No usual unit suits it, so leave it out.", fix)
        return Finding(
            f"{fault} No usual unit suits it. Name the right column with ⟦map⟧ {field.short}=HEADER, or its unit "
            f"with ⟦unit⟧ {field.short}=UNIT. If the parts are that unusual, add ⟦allow_implausible⟧."
        )


def _or_alike(unit: str) -> str:
    return "kgf (or daN, which is 2 % more)" if unit == "kgf" else unit


def _unstated(found: list[tuple[Match, str]]) -> Iterator[Finding]:
    """The unit of most such columns is given once for all. kg and lb could also be read as forces."""
    units = [unit for _, unit in found]
    usual = max(units, key=units.count)
    for unit in dict.fromkeys(units):
        matches = [match for match, its in found if its == unit]
        titles = listed([f"{match.column.title} as {match.field.short}" for match in matches], "and")
        general = unit == usual and matches[0].field.kind is not kinds.MASS
        fix = Settings(units=(unit,)) if general else Settings(unit={match.field.short: unit for match in matches})
        yield Finding(f"No unit is stated for {titles}. The figures suit {_or_alike(unit)}.", fix)
