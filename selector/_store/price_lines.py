"""A line of a price list, as it is stored, and the table of the parts that the lines are offers for."""

from typing import Any, ClassVar

from selector._store.rows import Name, NotNegative, PartRow, Positive

# `family` is the table of the part, or "" for a thing that is in no catalog. `price` is of one piece or one metre.
OFFERS_DDL = """CREATE TABLE IF NOT EXISTS offers (
    catalog VARCHAR NOT NULL, family VARCHAR NOT NULL, code VARCHAR NOT NULL, detail VARCHAR NOT NULL,
    price DOUBLE NOT NULL, currency VARCHAR, per_metre BOOLEAN NOT NULL, marking VARCHAR NOT NULL,
    min_quantity DOUBLE NOT NULL, stock VARCHAR
)"""


class Row(PartRow):
    size_columns: ClassVar[tuple[str, ...]] = ()
    example: ClassVar[dict[str, Any]] = {"designation": "6208-2RS1", "maker": "SKF", "price": 14.1, "currency": "EUR"}

    description: Name | None = None
    price: NotNegative | None = None
    currency: Name | None = None
    pack: Positive = 1  # the price is for this many
    per: Name = "piece"  # or m or ft
    min_quantity: NotNegative | None = None
    stock: Name | None = None
