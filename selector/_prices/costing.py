"""What an order costs: each line at its cheapest offer, the total, and what has no price."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from selector._base.errors import InputError, listed, quoted
from selector._base.items import Item
from selector._base.text import as_text
from selector._prices.codes import code_of
from selector._prices.money import CURRENCY, currency_code, money
from selector._prices.offers import Offer, has_lists, listed_offers, own_offers
from selector._store.database import Database, StorePath, open_database

__all__ = ["CURRENCY", "CostedItem", "Costing", "cost_items", "cost_orders"]

_MOST_NAMED = 8


class CostedItem(NamedTuple):
    """All but the item are None where it has no price. `unit_price` is by the metre where its offer is."""

    item: Item
    unit_price: float | None = None
    cost: float | None = None
    currency: str | None = None
    supplier: str | None = None
    offer: Offer | None = None


class Costing(NamedTuple):
    lines: tuple[CostedItem, ...]
    currency: str | None = None
    fault: str = ""  # why the stored prices were not used
    has_prices: bool = False  # whether any are stored that might have applied

    @property
    def total(self) -> float | None:
        """Of the lines that have a price, or None when none has."""
        costs = [line.cost for line in self.lines if line.cost is not None]
        return round(sum(costs), 6) if costs else None

    @property
    def unpriced(self) -> list[Item]:
        return [line.item for line in self.lines if line.cost is None]

    @property
    def rank(self) -> tuple[int, float]:
        """Wholly priced orders come first, then those whose main line is priced, each by its total."""
        if not self.lines or self.lines[0].cost is None:
            return 2, 0.0
        return bool(self.unpriced), self.total or 0.0

    @property
    def notes(self) -> list[str]:
        """The total, what it leaves out, and what a buyer should know of its offers."""
        if self.fault or not self.has_prices or not self.lines:
            return [as_text(self.fault)] * bool(self.fault)
        if self.total is None:
            return ["No line of the order has a price."]
        suppliers = listed(dict.fromkeys(line.supplier for line in self.lines if line.supplier), "and")
        what = "The priced lines cost" if self.unpriced else "The order costs"
        notes = [f"{what} {money(self.total, self.currency)}, from {suppliers}."]
        if names := list(dict.fromkeys(item.designation for item in self.unpriced)):
            more = [f"{len(names) - _MOST_NAMED} more"] * (len(names) > _MOST_NAMED)
            notes.append(f"No price: {'; '.join([*names[:_MOST_NAMED], *more])}.")
        return list(dict.fromkeys([*notes, *(note for line in self.lines for note in _cautions(line, self.currency))]))


def _cautions(line: CostedItem, currency: str | None) -> list[str]:
    item, offer = line.item, line.offer
    if offer is None:
        return []
    notes = []
    if item.catalog and offer.marking and _letters(offer.marking) != _letters(item.designation):
        notes.append(f"{item.designation} is priced as {offer.supplier}'s {quoted(offer.marking)}.")
    if offer.per_metre:
        notes.append(f"{item.designation} is priced by the metre, at {money(offer.price, offer.currency)}.")
    elif item.length_mm:
        notes.append(f"{offer.supplier} does not price {item.designation} by length, so one piece is counted.")
    if offer.min_quantity > item.quantity:
        notes.append(f"{offer.supplier}'s price for {item.designation} is for {offer.min_quantity:g} or more.")
    if offer.stock and offer.stock.isdecimal() and int(offer.stock[:12]) < item.quantity:
        notes.append(f"{offer.supplier} lists a stock of {offer.stock} for {item.designation}.")
    if currency and not offer.currency:
        notes.append(f"{offer.supplier} states no currency, and is counted as {currency}.")
    return notes


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.upper()))


def cost_items(items: Sequence[Item], db: StorePath = None, currency: str | None = None) -> Costing:
    """One order or bill. Where its offers are in several currencies and none is chosen, it has a note and no prices."""
    return cost_orders([items], db, currency)[0]


def cost_orders(
    orders: Sequence[Sequence[Item]], db: StorePath = None, currency: str | None = None, *, ranking: bool = False
) -> list[Costing]:
    """Several orders in one currency. For `ranking` them, offers in several currencies are refused."""
    database = open_database(db)
    rows = {(item.catalog, item.designation, item.maker) for order in orders for item in order if item.catalog}
    costings = cost_with(database, orders, own_offers(database, rows), currency)
    if ranking and costings and costings[0].fault and not currency:
        raise InputError(costings[0].fault, option="rank")
    return costings


def cost_with(
    database: Database, orders: Sequence[Sequence[Item]], own: Mapping[Any, Offer | None], currency: str | None
) -> list[Costing]:
    """`own` has the catalogs' own offers, by catalog, designation and maker."""
    currency = currency_code(currency)
    codes = {item: code_of(item) for order in orders for item in order} if has_lists(database) else {}
    in_lists = listed_offers(database, set(codes.values()))
    held = [*(offer for offers in in_lists.values() for offer in offers), *filter(None, own.values())]
    currencies = sorted({offer.currency for offer in held if offer.currency})
    has_prices = has_lists(database) or bool(held)
    if fault := currency_fault(currency, currencies, has_prices=has_prices, unstated=any(not o.currency for o in held)):
        return [Costing(tuple(map(CostedItem, order)), None, fault, has_prices) for order in orders]
    currency = currency or next(iter(currencies), None)

    def costed(item: Item) -> CostedItem:
        its_own = own.get((item.catalog, item.designation, item.maker))
        return _cheapest(item, its_own, in_lists.get(codes.get(item, ""), ()), currency)

    costings = []
    for order in orders:
        lines = tuple(map(costed, order))
        stated = any(line.currency for line in lines)
        costings.append(Costing(lines, currency if stated else None, "", has_prices))
    return costings


def currency_fault(wanted: str | None, stated: Sequence[str], *, has_prices: bool, unstated: bool) -> str:
    if not wanted:
        return f"The prices are in {listed(stated, 'and')}, and none is converted. Give ⟦currency⟧." * (len(stated) > 1)
    if not has_prices:
        return "⟦currency⟧ was not used, since there are no prices. `selector import` loads a price list."
    if stated and wanted not in stated and not unstated:
        return f"No price here is in {wanted}, and none is converted. Give ⟦currency⟧ {listed(stated)}."
    return ""


def _cheapest(item: Item, own: Offer | None, in_lists: Sequence[Offer], currency: str | None) -> CostedItem:
    """In the order of `queries/prices/offer.sql`. A catalog's own price wins a tie."""

    def preference(offer: Offer) -> tuple[Any, ...]:
        by_piece = bool(item.length_mm) and not offer.per_metre  # of an unknown length
        cost, marking = offer.cost(item.quantity, item.length_mm), offer.marking or ""
        return offer.min_quantity > item.quantity, by_piece, cost, len(marking), offer.supplier, marking

    usable = [
        offer
        for offer in (*filter(None, [own]), *in_lists)
        if offer.currency in (None, currency) and offer.cost(item.quantity, item.length_mm) is not None
    ]
    if not usable:
        return CostedItem(item)
    best = min(usable, key=preference)
    return CostedItem(
        item, round(best.price, 6), best.cost(item.quantity, item.length_mm), best.currency, best.supplier, best
    )
