"""What the search needs of the stored prices, to rank by them."""

from typing import Any

from selector._base.errors import InputError
from selector._engine.duty import Duty
from selector._engine.family import Family, load_family
from selector._prices.costing import currency_fault
from selector._prices.money import currency_code
from selector._prices.ranking import order_lines, settle_currency, stored_prices
from selector._store.database import Database


def ranking_currency(families: tuple[str, ...], wanted: str | None, database: Database) -> str | None:
    """The one currency in which the families' parts are compared. None where the prices state none."""
    stated, any_prices = set(), False
    for family in map(load_family, families):
        if prices := stored_prices(family, database):
            duty = Duty(family.options, {})
            if (fault := settle_currency(prices, duty, database)) and not wanted:
                raise InputError(fault, option="rank")
            stated.add(duty.derived["price_currency"])
            any_prices = True
    if not any_prices:
        raise InputError("there are no prices. `selector import` loads a price list.", option="rank")
    currencies = sorted(stated - {""})
    if not wanted and (fault := currency_fault(None, currencies, has_prices=True, unstated=False)):
        raise InputError(fault, option="rank")
    return currency_code(wanted) or next(iter(currencies), None)


def line_costs(family: Family, currency: str | None, database: Database) -> tuple[str, dict[str, Any]]:
    """The SQL list of an order's costs, with NULL for a line that has no price, and its `$names`."""
    if not (prices := stored_prices(family, database)):
        return "[NULL::DOUBLE]", {}
    duty = Duty(family.options, {"currency": currency} if currency else {})
    settle_currency(prices, duty, database)
    return f"[{', '.join(prices.costs(order_lines(family)))}]", duty.derived
