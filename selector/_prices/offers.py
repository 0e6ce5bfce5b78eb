"""The stored offers: the lines of price lists, and the price column of an imported catalog."""

import json
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from selector._base.options import fold_name
from selector._base.registry import PRICES
from selector._base.sql import literal
from selector._prices.codes import part_code
from selector._prices.money import currency_code
from selector._store.database import Database
from selector._store.views import extra_kinds

METRES = {"m": 1.0, "ft": 0.3048}


class Offer(NamedTuple):
    supplier: str  # the name of the price list, or of the catalog
    price: float  # of one piece, or of one metre
    currency: str | None
    per_metre: bool = False
    marking: str | None = None  # as the list has it. None for a catalog's own price.
    min_quantity: float = 1
    stock: str | None = None

    def cost(self, quantity: int, length_mm: float | None) -> float | None:
        """None for a price by the metre, where there is no length."""
        if self.per_metre and not length_mm:
            return None
        return round(quantity * self.price * (length_mm / 1000 if self.per_metre and length_mm else 1), 6)


def has_lists(database: Database) -> bool:
    return PRICES in database.imported_tables


def listed_offers(database: Database, codes: Collection[str]) -> dict[str, list[Offer]]:
    """The price lists' offers for each code."""
    if not has_lists(database) or not codes:
        return {}
    wanted = sorted({code.partition("|")[0] for code in codes})
    rows = database.rows(
        "SELECT code, detail, catalog, price, currency, per_metre, marking, min_quantity, stock "
        f"FROM imported.offers WHERE code IN (SELECT unnest({literal(wanted)})) "
        f"AND code BETWEEN {literal(wanted[0])} AND {literal(wanted[-1])}"  # so that the scan skips most rows
    )
    by_base: dict[str, list[tuple[str, Offer]]] = {}
    for base, detail, *values in map(dict.values, rows):
        by_base.setdefault(base, []).append((detail, Offer(*values)))
    found = {}
    for code in codes:
        base, _, detail = code.partition("|")
        found[code] = [offer for its, offer in by_base.get(base, ()) if its in ("", detail)]
    return found


def own_price_column(database: Database, table: str) -> str | None:
    """The extra column of a family's imported catalogs that holds prices: `price`, or a lone `price_eur`."""
    if table not in database.imported_tables:
        return None
    kinds = extra_kinds(database.catalogs(table))
    exact = [name for name in kinds if fold_name(name) == "price"]
    names = exact or [name for name in kinds if name.lower().startswith("price_") and kinds[name] == "number"]
    return names[0] if len(names) == 1 else None


def column_currency(column: str) -> str | None:
    """Of `price_eur`, which is how a price column is named beside another."""
    code = column.partition("_")[2].upper()
    return code if code in ("EUR", "USD", "GBP", "CHF") else None


def own_offer(catalog: str, extras: Mapping[str, Any], column: str | None) -> Offer | None:
    """From an imported row's extra columns. `price_per` is m, ft or a count of pieces."""
    price, per = _number(extras.get(column or "")), str(extras.get("price_per"))
    if not column or not price:
        return None
    currency = currency_code(extras.get("currency")) or column_currency(column)
    return Offer(catalog, price / (METRES.get(per) or _number(per) or 1), currency, per in METRES)


def _number(value: Any) -> float | None:
    try:
        return float(value) if 0 < float(value) < 1e15 else None
    except (TypeError, ValueError):
        return None


def own_offers(database: Database, rows: Collection[tuple[str, str, str | None]]) -> dict[Any, Offer | None]:
    """The catalogs' own prices of these rows, each a catalog, a designation and a maker."""
    found = {}
    for table in database.imported_tables - {PRICES}:
        held = {each["name"] for each in database.catalogs(table) if each["imported_at"]}
        names = sorted({designation for catalog, designation, _ in rows if catalog in held})
        if names and (column := own_price_column(database, table)):
            named = f"designation IN ({', '.join(map(literal, names))})"
            sql = f"SELECT catalog, designation, maker, extras FROM imported.{table} WHERE {named}"
            for catalog, designation, maker, extras in map(dict.values, database.rows(sql)):
                found[catalog, designation, maker] = own_offer(catalog, json.loads(extras or "{}"), column)
    return found


def offers_for(database: Database, table: str, row: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Every offer for a stored part, the cheapest in each currency first."""
    code = part_code(row["catalog"], row["designation"], row["maker"])
    own = own_offer(row["catalog"], json.loads(row["extras"] or "{}"), own_price_column(database, table))
    offers = [*filter(None, [own]), *listed_offers(database, [code]).get(code, ())]
    return [
        {
            "supplier": offer.supplier,
            "marking": offer.marking or row["designation"],
            "price": round(offer.price, 6),
            "currency": offer.currency,
            "per": "m" if offer.per_metre else "piece",
            "min_quantity": offer.min_quantity,
            "stock": int(offer.stock[:12]) if offer.stock and offer.stock.isdecimal() else offer.stock,
        }
        for offer in sorted(offers, key=lambda offer: (offer.currency or "", offer.price, offer.supplier))
    ]
