"""What a calculator's page shows of its result."""

from pathlib import Path
from typing import Any

from selector._store.database import StorePath
from selector._views.calc import figure_row
from selector._views.rows import flat
from selector._views.workbook import Sheet, write_workbook
from selector._web.address import Address
from selector._web.table import worded
from selector._web.tools import Tool
from selector.calc import Result
from selector.calc.internal import worked_of


class CalculatorView:
    def __init__(self, tool: Tool, result: Result, address: Address, db: StorePath) -> None:
        self.result, self.units = result, address.units

    def values(self) -> dict[str, Any]:
        worked = worked_of(self.result)
        groups = [
            (block.title, [figure_row(line, self.units) for line in block.lines if line.key]) for block in worked.blocks
        ]
        return {
            "calculation": worked.calculation,
            "checks": worded(worked.calculation.checks),
            "groups": [(title, rows) for title, rows in groups if rows],
        }

    def write_report(self, path: Path) -> None:
        self.result.write_report(path, units="us" if self.units == "us" else "si")

    def write_table(self, path: Path) -> None:
        row = flat(self.result.to_dict())
        write_workbook(path, [Sheet("Result", list(row), [list(row.values())])])
