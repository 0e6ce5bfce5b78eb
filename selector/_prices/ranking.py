"""The cost of each candidate's order in SQL, for `--rank price` and for batches."""

import re
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import NamedTuple

from selector._base.errors import InputError
from selector._base.sql import literal, query_file
from selector._engine.duty import Duty
from selector._engine.family import Family
from selector._prices.codes import OrderLine, part_line
from selector._prices.costing import currency_fault
from selector._prices.money import SIGNS, currency_code
from selector._prices.offers import METRES, column_currency, has_lists, own_price_column
from selector._store.database import Database
from selector._store.views import extra_kinds, extra_path


class Prices(NamedTuple):
    """Where a family's prices are. Its SQL needs `$price_currency`, and `$price_path` for a catalog's own."""

    table: str
    in_lists: bool
    own_column: str | None

    def offer(self, line: OrderLine) -> str:
        """A struct of the line's best offer, or NULL."""
        offers = []
        if self.own_column and line.row is not None:
            offers.append(self._own_offer(line))
        if self.in_lists:
            families = f"IN ({literal(self.table)}, '')" if line.row is not None else "= ''"
            values = {name: f"({getattr(line, name)})" for name in ("code", "quantity", "length_mm")}
            offers.append(f"({_offer_sql().format(families=families, **values)})")
        return f"least({', '.join(offers)})" if len(offers) > 1 else offers[0] if offers else "{'cost': NULL::DOUBLE}"

    def _own_offer(self, line: OrderLine) -> str:
        extras, length_mm = f"{line.row}extras", f"({line.length_mm})"
        per = f"json_extract_string({extras}, '/price_per')"
        price = f"try_cast(json_extract_string({extras}, $price_path) AS DOUBLE)"
        sizes = " ".join(f"WHEN '{unit}' THEN {literal(size)}" for unit, size in METRES.items())
        each = f"{price} / CASE {per} {sizes} ELSE coalesce(nullif(try_cast({per} AS DOUBLE), 0), 1) END"
        per_metre = f"coalesce({per} IN {literal(list(METRES))}, false)"
        cost = f"round(({line.quantity}) * {each} * if({per_metre}, {length_mm} / 1000, 1), 6)"
        currency = self.own_currency(extras)
        return (
            f"CASE WHEN {line.is_row} AND {cost} > 0 AND coalesce({currency}, $price_currency) = $price_currency "
            f"THEN {{'too_few': false, 'by_piece': {length_mm} IS NOT NULL AND NOT {per_metre}, 'cost': {cost}, "
            f"'codes': 0::BIGINT, 'supplier': {line.row}catalog, 'price': {each}, 'currency': {currency}, "
            f"'per_metre': {per_metre}}} END"
        )

    def own_currency(self, extras: str) -> str:
        written = f"nullif(upper(trim(json_extract_string({extras}, '/currency'))), '')"
        signs = " ".join(f"WHEN {literal(sign)} THEN '{code}'" for sign, code in SIGNS.items())
        of_column = column_currency(self.own_column or "")
        return f"coalesce(CASE {written} {signs} ELSE {written} END, {literal(of_column) if of_column else 'NULL'})"

    def costs(self, lines: Sequence[OrderLine]) -> list[str]:
        """0 for a line that the order lacks, and NULL for one that has no price."""
        return [f"if(({line.quantity}) > 0, ({self.offer(line)}).cost, 0)" for line in lines]

    def rank_term(self, lines: Sequence[OrderLine]) -> str:
        """Wholly priced orders, then those whose main line is priced, each by cost. The rest are NULL."""
        costs = self.costs(lines)
        if len(costs) == 1:
            return costs[0]
        rank = "CASE WHEN c[1] > 0 THEN [(list_count(c) < len(c))::DOUBLE, round(list_sum(c), 6)] END"
        return f"list_transform([[{', '.join(costs)}]], lambda c: {rank})[1]"


@cache
def _offer_sql() -> str:
    """On one line, since it stands among the terms of an ORDER BY."""
    return " ".join(re.sub("--.*", "", query_file("prices/offer")).split())


def order_lines(family: Family) -> Sequence[OrderLine]:
    """A family whose order is more than one of its own rows has `ORDER_LINES`, by its name, in a module `_costs`."""
    module = f"selector.{family.table}._costs"
    declared = import_module(module).ORDER_LINES if find_spec(module) else {}
    lines: Sequence[OrderLine] = declared.get(family.name, [part_line()])
    return lines


def stored_prices(family: Family, database: Database) -> Prices | None:
    prices = Prices(family.table, has_lists(database), own_price_column(database, family.table))
    return prices if prices.in_lists or prices.own_column else None


def settle_currency(prices: Prices, duty: Duty, database: Database) -> str:
    """Derive the `$names` for the prices' SQL, or say why there is no one currency."""
    wanted, found = currency_code(duty["currency"]), set()
    if prices.own_column and "currency" in extra_kinds(database.catalogs(prices.table)):
        priced = f"try_cast(json_extract_string(extras, {literal(extra_path(prices.own_column))}) AS DOUBLE) > 0"
        sql = f"SELECT DISTINCT {prices.own_currency('extras')} AS currency FROM imported.{prices.table} WHERE {priced}"
        found |= {row["currency"] for row in database.rows(sql)}
    elif prices.own_column:
        found.add(column_currency(prices.own_column))
    for table in (prices.table, "") if prices.in_lists else ():
        if table or not found - {None}:  # pulleys and the like decide only where the parts' own offers do not
            sql = f"SELECT DISTINCT currency FROM imported.offers WHERE family = {literal(table)}"
            found |= {row["currency"] for row in database.rows(sql)}
    stated = sorted(found - {None})
    duty.derive(price_currency=wanted or next(iter(stated), ""), price_path=extra_path(prices.own_column or ""))
    return currency_fault(wanted, stated, has_prices=True, unstated=None in found)


def cost_term(family: Family, duty: Duty, database: Database) -> str | None:
    """The ORDER BY term of `--rank price`, or None where there are no prices."""
    if (prices := stored_prices(family, database)) is None:
        return None
    if fault := settle_currency(prices, duty, database):
        raise InputError(fault, option="currency" if duty.has("currency") else "rank")
    duty.cost_term = prices.rank_term
    if prices.own_column:
        duty.derive(rank_extra=prices.own_column, rank_path=extra_path(prices.own_column))
    duty.note("Wholly priced orders rank first, then those whose main line has a price. Parts with no price rank last.")
    return prices.rank_term(order_lines(family))


def key_names(database: Database, table: str) -> dict[str, str]:
    """The keys of a part's price. An imported column keeps its name, so ours may have to give way."""
    taken = extra_kinds(database.catalogs(table))
    return {"price": "price", "currency": "currency"} | {
        name: f"offer_{name}" if name in taken else name for name in ("supplier", "cost")
    }


def priced(family: Family, duty: Duty, database: Database, rating: str) -> str:
    """The family's query steps for a batch, with the prices among the extra columns of `judged`."""
    if (prices := stored_prices(family, database)) is None:
        if duty.has("currency"):
            duty.note(currency_fault(duty["currency"], (), has_prices=False, unstated=False))
        return rating
    if fault := settle_currency(prices, duty, database):
        duty.note(fault)
        return rating
    main, *others = order_lines(family)
    names = {name: literal(key) for name, key in key_names(database, family.table).items()}
    return query_file("prices/priced").format(
        rating=rating, offer=prices.offer(main), others=", ".join(["0", *prices.costs(others)]), **names
    )
