"""Prices for the parts that a selection lists."""

from collections.abc import Sequence
from typing import Any

from selector._engine.duty import Duty
from selector._engine.family import Family
from selector._engine.parts import Part, Price, fields, set_price
from selector._prices.costing import Costing, cost_with
from selector._prices.offers import Offer, has_lists, own_offer, own_price_column
from selector._prices.ranking import key_names
from selector._store.database import Database


def price_parts(family: Family, duty: Duty, database: Database, parts: Sequence[Part]) -> Costing | None:
    """Give each part that fits its price and cost. It returns the first one's costing, if there is anything to say."""
    column = own_price_column(database, family.table)
    own: dict[Any, Offer | None] = {
        (row.catalog, row.designation, row.maker): own_offer(row.catalog, row.extras, column)
        for part in parts
        for row in _members(part) or [part]
    }
    if not (parts and (has_lists(database) or any(own.values()) or duty.has("currency"))):
        return None
    orders = [family.order_items(part) for part in parts]
    costings = cost_with(database, orders, own, duty.derived.get("price_currency") or duty["currency"])
    keys = key_names(database, family.table)
    for part, costing in zip(parts, costings, strict=True):
        if costing.has_prices and not costing.fault:
            _set_prices(part, costing, keys)
    return costings[0]


def _members(part: Part) -> list[Part]:
    """The bearings of a pair."""
    return [value for name in fields(type(part)) if isinstance(value := getattr(part, name), Part)]


def _set_prices(part: Part, costing: Costing, keys: dict[str, str]) -> None:
    if costing.rank[0] == 2:
        return set_price(part, Price(keys))
    main = costing.lines[0]
    is_own = bool(main.offer and main.offer.marking is None)
    price = main.unit_price
    if members := _members(part):
        price = None if costing.unpriced else costing.total
        for member, line in zip(members, [main, costing.lines[-1]], strict=True):
            is_its_own = bool(line.offer and line.offer.marking is None)
            set_price(member, Price(keys, line.unit_price, line.currency, line.supplier, line.unit_price, is_its_own))
    return set_price(part, Price(keys, price, costing.currency, main.supplier, costing.total, is_own and not members))
