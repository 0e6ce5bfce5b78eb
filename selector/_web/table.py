"""The table of candidates: their figures, and the margin of each check."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any, NamedTuple

from selector._base.checks import WORST_FIRST, Check, margin, worst_of_each, worst_status
from selector._base.display import check_text, margin_text, number_text
from selector._base.text import reworded
from selector._engine.family import Column
from selector._engine.parts import Part
from selector._prices.costing import Costing
from selector._prices.money import money
from selector._views.selection import column_cells
from selector._web.address import Address
from selector._web.rendering import field_name

_MOST_EXTRAS = 3
_EXTRAS_DROP = 3
_COSTED = ("price", "currency")  # the cost's column has these
_MOST_CHECKS = 8
_FULL_BAR = 4  # the margin that fills a bar


class Cell(NamedTuple):
    text: str
    order: Any  # what it sorts by; None goes last
    status: str = ""
    bar: float = 0  # from 0 to 1
    title: str = ""


class TableColumn(NamedTuple):
    name: str  # in the address, for sorting
    head: str
    unit: str
    cells: dict[str, Cell]  # by the part's key
    style: str = ""
    drop: int = 0  # the highest is hidden first where the table is too wide


def figure_columns(declared: Sequence[Column], parts: dict[str, Part], units: str) -> list[TableColumn]:
    listed = list(parts.values())
    columns = []
    if len({part.maker or part.catalog for part in listed}) > 1:
        makers = {key: part.maker or part.catalog for key, part in parts.items()}
        head = "maker" if any(part.maker for part in listed) else "catalog"
        columns.append(TableColumn("maker", head, "", {key: Cell(name, name) for key, name in makers.items()}))
    for column in declared:
        head, unit, texts, *_ = column_cells(column, listed, units)
        values = [[attrgetter(name)(part) for name in column.keys.split()] for part in listed]
        orders = [None if None in each else each for each in values]
        is_text = any(isinstance(each[0], str) for each in values)
        style = "" if is_text else "number"
        cells = dict(zip(parts, map(Cell, texts, orders), strict=True))
        columns.append(TableColumn(column.keys.split()[0], head, unit, cells, style, column.drop))
    for name in list(dict.fromkeys(name for part in listed for name in part.extras if name not in _COSTED))[
        :_MOST_EXTRAS
    ]:
        extras = {key: part.extras.get(name) for key, part in parts.items()}
        cells = {
            key: Cell(number_text(value, "", units, 7)[:24], None if value is None else (isinstance(value, str), value))
            for key, value in extras.items()
        }
        columns.append(TableColumn(f"extra.{name}", name, "", cells, "number", _EXTRAS_DROP))
    return [column for column in columns if any(cell.order is not None for cell in column.cells.values())]


def cost_columns(parts: dict[str, Any], costings: dict[str, Costing]) -> list[TableColumn]:
    """Each order's cost, with a plus where some of its lines have no price. Those sort last."""
    cells = dict.fromkeys(parts, Cell("-", None))
    for key, costing in costings.items():
        if costing.total is not None and parts[key].cost is not None:
            text = money(costing.total, costing.currency) + "+" * bool(costing.unpriced)
            cells[key] = Cell(text, (costing.currency or "", costing.rank))
    return [TableColumn("cost", "cost", "", cells, "number")] if any(cell.order for cell in cells.values()) else []


def margin_columns(parts: dict[str, Part], units: str) -> list[TableColumn]:
    """A column for each check. Where a part has many, as a pair has, those of one name share the worst one's."""
    checks = {key: list(part.checks) for key, part in parts.items()}
    if len({check.name for each in checks.values() for check in each}) > _MOST_CHECKS:
        checks = {
            key: worst_of_each(replace(check, name=check.name.rpartition(".")[2]) for check in each)
            for key, each in checks.items()
        }
    by_name = {key: {check.name: check for check in each} for key, each in checks.items()}
    columns = []
    for name in dict.fromkeys(check.name for each in checks.values() for check in each):
        cells = {key: margin_cell(each.get(name), units) for key, each in by_name.items()}
        # A check that only says yes or no earns a column once it says no.
        if any(cell.order is not None or cell.status not in ("", "pass") for cell in cells.values()):
            columns.append(TableColumn(f"margin.{name}", name.replace("_", " "), "", cells, "margin"))
    return columns


def margin_cell(check: Check | None, units: str) -> Cell:
    if check is None:
        return Cell("", None)
    ratio = margin(check)
    title = check_text(replace(check, message=reworded(check.message, field_name)), units)
    if ratio is None:
        return Cell({"pass": "✓", "unchecked": "?"}.get(check.status, check.status), None, check.status, 0, title)
    bar = min(max(0.15 + 0.85 * math.log(ratio, _FULL_BAR), 0.05), 1)
    text = ">99×" if ratio >= 99.5 else "<0.01×" if ratio < 0.01 else margin_text(check)
    return Cell(text, ratio, check.status, bar, title)


def worded(checks: Iterable[Check]) -> list[Check]:
    """Under the names that head their columns."""
    return [replace(check, name=check.name.replace("_", " ")) for check in checks]


def status_column(parts: dict[str, Part]) -> TableColumn:
    statuses = {key: worst_status(part.checks) for key, part in parts.items()}
    cells = {key: Cell(status, -WORST_FIRST.index(status), status) for key, status in statuses.items()}
    return TableColumn("status", "checks", "", cells)


def sorted_keys(keys: Sequence[str], columns: Sequence[TableColumn], address: Address) -> list[str]:
    """In rank order, unless the address names a column. A minus before its name puts the greatest first."""
    wanted = address.get("sort")
    cells = next((column.cells for column in columns if column.name == wanted.removeprefix("-")), None)
    if cells is None:
        return list(keys)
    known = [key for key in keys if cells[key].order is not None]
    known.sort(key=lambda key: cells[key].order, reverse=wanted.startswith("-"))
    return known + [key for key in keys if cells[key].order is None]
