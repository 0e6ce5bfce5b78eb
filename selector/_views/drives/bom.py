"""The bill of materials as a file."""

from collections.abc import Sequence

from selector._engine.parts import fields
from selector._store.database import StorePath
from selector._store.output_files import FilePath
from selector._views.workbook import Sheet, write_workbook
from selector.drives import BomLine, Drive
from selector.drives.internal import sources_of

COLUMNS = list(fields(BomLine))
_COSTS = ("unit_price", "cost", "currency", "supplier")


def write_bom(drive: Drive, path: FilePath) -> None:
    write_bill(drive.bom, path, *sources_of(drive))


def write_bill(bom: Sequence[BomLine], path: FilePath, inputs: Sequence[FilePath] = (), db: StorePath = None) -> None:
    """A workbook's second sheet adds up the bought parts that pass, for an order."""
    rows = [list(line.to_dict().values()) for line in bom]
    items: dict[tuple[str, str, str | None], list[BomLine]] = {}
    for line in bom:
        if line.supply == "buy" and line.status != "fail":
            items.setdefault((line.designation, line.description, line.maker), []).append(line)
    order = [
        [sum(line.quantity for line in lines), *names, ", ".join(str(line.item) for line in lines), *_costs(lines)]
        for names, lines in items.items()
    ]
    if priced := [line for lines in items.values() for line in lines if line.cost is not None]:
        _, total, *_ = _costs(priced)
        order.append([None, "total of the priced lines", None, None, None, None, total, _currency(priced), None])
    sheets = [
        Sheet("Bill of materials", COLUMNS, rows, lambda row: bool(row[COLUMNS.index("status")] == "fail")),
        Sheet("To order", ["quantity", "designation", "description", "maker", "items", *_COSTS], order),
    ]
    write_workbook(path, sheets, option="bom", inputs=inputs, db=db)


def _costs(lines: Sequence[BomLine]) -> list[object]:
    first = lines[0]
    cost = None if first.cost is None else round(sum(line.cost or 0.0 for line in lines), 6)
    return [first.unit_price, cost, first.currency, first.supplier]


def _currency(lines: Sequence[BomLine]) -> str | None:
    return next((line.currency for line in lines if line.currency), None)
