"""What a family's page shows of a selection."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from selector._base.display import labelled
from selector._base.options import Option
from selector._base.text import template_of
from selector._base.units import INCH_MM, LENGTH, Kind
from selector._engine.outcome import Advice, Outcome, origin
from selector._engine.parts import Part, row_of
from selector._engine.selection import Selection, outcome_of
from selector._views.rows import flat, part_rows
from selector._views.selection_page import write_selection
from selector._views.verdict import verdict
from selector._views.workbook import Sheet, write_workbook
from selector._web import table
from selector._web.address import Address
from selector._web.drawings import drawing
from selector._web.plot import plot
from selector._web.tools import Tool, tools

MOST_COMPARED = 6
_MOST_ROWS = 200
_NOT_FIGURES = ("designation", "maker", "catalog", "source", "page", "checks")


class Remedy(NamedTuple):
    """A piece of advice, with the address that applies it where a change of options does."""

    text: str
    address: Address | None


class Comparison(NamedTuple):
    parts: dict[str, Part]
    rows: list[tuple[str, list[str]]]
    margins: list[table.TableColumn]
    gone: int  # how many of those ticked are not among these candidates


class SelectionView:
    def __init__(self, tool: Tool, found: Selection[Any], address: Address) -> None:
        self.tool, self.address, self.units = tool, address, address.units
        self.outcome: Outcome[Any] = outcome_of(found)
        outcome = self.outcome
        self.fitting = (outcome.sizes or outcome.parts) if outcome.parts else []
        misses = outcome.rejected if outcome.parts else outcome.sizes or outcome.rejected
        self.parts = table.keyed([*self.fitting[:_MOST_ROWS], *misses])
        self.unlisted = max(len(self.fitting) - _MOST_ROWS, 0)
        self.key = address.get("open") if address.get("open") in self.parts else next(iter(self.parts), "")
        self.part = self.parts.get(self.key)
        self.compared = [key for key in dict.fromkeys(address.all("compare")) if key in self.parts][:MOST_COMPARED]

    def values(self) -> dict[str, Any]:
        """For the template."""
        outcome, parts, units = self.outcome, self.parts, self.units
        shared = {"view": self, "headline": self._headline(), "remedies": list(map(self._remedy, outcome.advice))}
        if self.part is None:
            return shared
        figures = table.figure_columns(outcome.family.columns, parts, units)
        margins = table.margin_columns(parts, units)
        columns = [table.name_column(parts), table.status_column(parts), *figures, *margins]
        groups = [[key for key, part in parts.items() if part.fits == fits] for fits in (True, False)]
        return shared | {
            "columns": columns,
            "groups": [table.sorted_keys(keys, columns, self.address) for keys in groups],
            "plot": plot(parts, self.key, self.compared, self.address),
            "drawing": drawing(self.tool.name, self.part, units),
            "calculation": outcome.calculation(self.part),
            "figures": part_figures(self.part, units),
            "source": origin(row_of(self.part) | {"source": self.part.source}),
            "variants": row_of(self.part).get("variants") or [],
            "comparison": self._comparison(),
        }

    def _headline(self) -> tuple[str, str, str]:
        """A status, a few strong words, and a sentence."""
        outcome = self.outcome
        if outcome.first is None:
            return "fail", "Nothing fits.", outcome.cause[0]
        status, sentence = verdict(outcome.first.checks)
        is_named = all(outcome.duty.has(name) for name in outcome.family.part_options)
        if outcome.parts or is_named:
            return status, name_of(outcome.first), sentence if is_named else f"ranks first. {sentence}"
        return "fail", "Nothing fits.", f"The nearest miss is {name_of(outcome.first)}. {sentence}"

    def _remedy(self, advice: Advice) -> Remedy:
        tool = tools()[advice.family] if advice.family else self.tool
        start = self.address.link(tool.path) if advice.family else self.address.without("open")
        options = {option.name: option for option in tool.options}
        changes: dict[str, Any] = {}
        for name, value in advice.changes.items():
            if name in options and (value is None or options[name].kind != "raw"):
                changes |= dict.fromkeys(options[name].aliases) | {name: list(_typed(options[name], value))}
            elif value is not None and not name.endswith("_in_inches"):
                return Remedy(advice.text, None)
        return Remedy(advice.text, start.changed(**changes) if changes else None)

    def _comparison(self) -> Comparison | None:
        parts = {key: self.parts[key] for key in self.compared}
        gone = sum(key not in self.parts for key in self.address.all("compare"))
        if not parts and not gone:
            return None
        figures = [dict(part_figures(part, self.units)) for part in parts.values()]
        names = dict.fromkeys(name for each in figures for name in each)
        rows = [(name, [each.get(name, "-") for each in figures]) for name in names]
        return Comparison(parts, rows, table.margin_columns(parts, self.units), gone)

    def toggled(self, key: str) -> Address:
        """The address with this part in the comparison, or out of it."""
        kept = [each for each in self.compared if each != key]
        return self.address.changed(compare=kept if key in self.compared else [*kept[1 - MOST_COMPARED :], key])

    def write_report(self, path: Path) -> None:
        """Of the opened part."""
        write_selection(self.outcome, path, self.units, self.part)

    def write_table(self, path: Path) -> None:
        columns, rows = part_rows(self.outcome.family.part_type, self.fitting)
        duty = [list(pair) for pair in labelled(self.outcome.duty.to_dict(), self.units)]
        sheets = [
            Sheet("Parts", columns, [[row.get(column) for column in columns] for row in rows]),
            Sheet("Duty", ["option", "value"], duty),
            Sheet("Notes", ["note"], [[str(note)] for note in self.outcome.notes]),
        ]
        write_workbook(path, sheets)


def name_of(part: Part) -> str:
    return " ".join(filter(None, [part.maker, part.designation]))


def part_figures(part: Part, units: str) -> list[tuple[str, str]]:
    values = flat({name: value for name, value in part.to_dict().items() if name not in _NOT_FIGURES})
    hidden = ("_status", "_source", "_page", "_catalog")  # of a part inside this one
    return labelled(
        {name: value for name, value in values.items() if value is not None and not name.endswith(hidden)}, units, 4
    )


def _typed(option: Option, value: Any) -> Iterator[str]:
    """A value in fixed units, as its field would have it."""
    for each in value if isinstance(value, list | tuple) else [value]:
        if each is None or each is False:
            continue
        if each is True:
            yield "yes"
        elif not isinstance(option.kind, Kind):
            yield template_of(str(each))
        elif option.kind is LENGTH and round(each, 6) % 1 and round(32 * each / INCH_MM, 6) % 1 == 0:
            yield f"{each / INCH_MM:.10g} in"
        else:
            yield f"{each:.10g} {option.kind.unit}".strip()
