"""What a family's page shows of a selection."""

from pathlib import Path
from typing import Any

from selector._base.display import labelled
from selector._base.units import split_key
from selector._engine.outcome import Outcome, origin
from selector._engine.parts import Part, row_of
from selector._engine.selection import Selection, outcome_of
from selector._engine.sizes import other_makers, variants
from selector._prices.costing import Costing, cost_orders
from selector._prices.money import money
from selector._store.database import StorePath
from selector._views.rows import flat, part_rows
from selector._views.selection_page import write_selection
from selector._views.verdict import verdict
from selector._views.workbook import Sheet, write_workbook
from selector._web import table
from selector._web.address import Address
from selector._web.candidates import Candidates
from selector._web.drawings import drawing
from selector._web.plot import part_heights, plot
from selector._web.tools import Tool

_MOST_ROWS = 200
_AMOUNTS = ("price", "cost")
_NOT_FIGURES = ("designation", "maker", "catalog", "source", "page", "checks")
_NOT_INNER_FIGURES = ("_status", "_source", "_page", "_catalog")  # of a part inside a part


class SelectionView(Candidates):
    def __init__(self, tool: Tool, found: Selection[Any], address: Address, db: StorePath) -> None:
        self.outcome: Outcome[Any] = outcome_of(found)
        outcome, self.db = self.outcome, db
        self.fitting = (outcome.sizes or outcome.parts) if outcome.parts else []
        self.unlisted = max(len(self.fitting) - _MOST_ROWS, 0)
        listed = [
            *self.fitting[:_MOST_ROWS],
            *(outcome.rejected if outcome.parts else outcome.sizes or outcome.rejected),
        ]
        super().__init__(tool, address, ((f"{part.catalog}:{part.designation}", part) for part in listed))

    def values(self) -> dict[str, Any]:
        """For the template."""
        outcome, parts, units = self.outcome, self.parts, self.units
        shared = {"view": self, "headline": self._headline(), "remedies": list(map(self.remedy, outcome.advice))}
        if self.part is None:
            return shared
        costings = self._costings()
        figures = [*table.figure_columns(outcome.family.columns, parts, units), *table.cost_columns(parts, costings)]
        return {
            **shared,
            **self.table_values(figures, table.margin_columns(parts, units)),
            "checks": table.worded(self.part.checks),
            "plot": plot(self, part_heights(parts)),
            "drawing": drawing(self.tool.name, self.part, units),
            "calculation": outcome.calculation(self.part),
            "costing": costings.get(self.key),
            "source": origin(row_of(self.part) | {"source": self.part.source}),
            "variants": variants(self.part)[0],
            "other_makers": other_makers(self.part),
            "compared_by": split_key(outcome.family.compared),
        }

    def _costings(self) -> dict[str, Costing]:
        """Of each order, line by line. The selection itself keeps only the totals."""
        if self.outcome.costing is None:
            return {}
        orders = {key: self.outcome.family.order_items(part) for key, part in self.parts.items() if part.fits}
        currency = self.outcome.duty.derived.get("price_currency") or self.outcome.duty["currency"]
        return dict(zip(orders, cost_orders(list(orders.values()), self.db, currency), strict=True))

    def _headline(self) -> tuple[str, str, str]:
        """A status, a few strong words, and a sentence."""
        outcome = self.outcome
        if outcome.first is None:
            return "fail", "Nothing fits.", outcome.cause[0]
        status, sentence = verdict(table.worded(outcome.first.checks))
        is_named = all(outcome.duty.has(name) for name in outcome.family.part_options)
        if outcome.parts or is_named:
            return status, self.title(outcome.first), sentence if is_named else f"ranks first. {sentence}"
        return "fail", "Nothing fits.", f"The nearest miss is {self.title(outcome.first)}. {sentence}"

    def figures(self, part: Part) -> list[tuple[str, str]]:
        values = flat({name: value for name, value in part.to_dict().items() if name not in _NOT_FIGURES})
        shown = {
            key: value for key, value in values.items() if value is not None and not key.endswith(_NOT_INNER_FIGURES)
        }
        currency = shown.get("currency")
        amounts = {key: money(shown[key], currency) for key in _AMOUNTS if isinstance(shown.get(key), float)}
        if amounts:
            shown.pop("currency", None)
        return labelled(shown | amounts, self.units, 5)

    def write_report(self, path: Path) -> None:
        """Of the opened part."""
        write_selection(self.outcome, path, self.units, self.part)

    def write_table(self, path: Path) -> None:
        write_answer(path, "Parts", *part_rows(self.outcome.family.part_type, self.fitting), self.outcome, self.units)


def write_answer(
    path: Path, title: str, columns: list[str], rows: list[dict[str, Any]], outcome: Any, units: str
) -> None:
    """A table. A workbook also gets the duty and the notes."""
    sheets = [
        Sheet(title, columns, [[row.get(column) for column in columns] for row in rows]),
        Sheet("Duty", ["option", "value"], labelled(outcome.duty.to_dict(), units)),
        Sheet("Notes", ["note"], [[str(note)] for note in outcome.notes]),
    ]
    write_workbook(path, sheets)
