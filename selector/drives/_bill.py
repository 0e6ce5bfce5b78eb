"""The bill of materials, with costs where prices are stored."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from selector._base.text import as_text
from selector._engine.parts import Record
from selector._prices.costing import CostedItem, cost_items
from selector._store.database import StorePath
from selector.drives._element import Line


class BomLine(Record):
    """A line of the bill of materials. `command` selects a catalog part alone, and is None for the rest."""

    item: int
    quantity: int
    designation: str
    description: str
    maker: str | None
    where: str
    supply: Literal["buy", "make"]
    status: str  # the worst of its element's checks
    command: str | None
    unit_price: float | None  # of a chain that is sold by length, for a metre
    cost: float | None
    currency: str | None
    supplier: str | None


class Bill(NamedTuple):
    lines: tuple[BomLine, ...]
    cost: float | None  # of the lines that have a price
    currency: str | None
    notes: Sequence[str]  # the total, and what has no price


def bill(lines: Sequence[tuple[Line, str]], db: StorePath = None, currency: str | None = None) -> Bill:
    """`lines` are each with its element's status. Only what is to be bought is priced."""
    bought = {n: line.item for n, (line, _) in enumerate(lines) if line.supply == "buy" and not line.missing}
    costing = cost_items(list(bought.values()), db, currency)
    costs = dict(zip(bought, costing.lines, strict=True))
    rows = (
        line.item._asdict()
        | line._asdict()
        | costs.get(number, CostedItem(line.item))._asdict()
        | {
            "item": number + 1,
            "where": str(line.place),
            "status": status,
            "description": as_text(line.item.description),
        }
        for number, (line, status) in enumerate(lines)
    )
    return Bill(tuple(map(BomLine, rows)), costing.total, costing.currency, costing.notes)
