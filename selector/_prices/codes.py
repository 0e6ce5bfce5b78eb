"""What an offer and a line of an order are joined by, in Python and in SQL.

A catalog's part goes by its row. Anything else has a code such as `BUSH 2517|40`. An offer with nothing after the bar
holds for every such detail, here for every bore.
"""

import re
from typing import NamedTuple

from selector._base.items import Item
from selector._base.sql import literal

_NOT_IN_NAMES = r"[^\pL\pN/.]"


class OrderLine(NamedTuple):
    """One `Item` of a part's order, as SQL over the columns of `judged`. A test holds that the two agree."""

    code: str
    quantity: str = "1"  # 0 where the order has no such line
    length_mm: str = "NULL"
    row: str | None = None  # what stands before the columns of its catalog's row, whose own price is an offer too
    is_row: str = "true"  # where the line is that row


def part_code(catalog: str, designation: str, maker: str | None) -> str:
    return f"{catalog}\t{designation}\t{maker or ''}".replace("|", " ")


def part_line(quantity: str = "1", length_mm: str = "NULL", row: str = "") -> OrderLine:
    code = f"replace(concat({row}catalog, chr(9), {row}designation, chr(9), {row}maker), '|', ' ')"
    return OrderLine(code, quantity, length_mm, row)


def _folded(name: str) -> str:
    return re.sub(r"[^\w/.]|_", "", name.upper())


def name_code(name: str, maker: str | None) -> str:
    """Of a thing that is known by its name alone, such as an adapter sleeve."""
    return f"{_folded(name)}|{_folded(maker or '')}"


def name_line(name: str, quantity: str = "1") -> OrderLine:
    name, maker = (f"regexp_replace(upper({each}), {literal(_NOT_IN_NAMES)}, '', 'g')" for each in (name, "maker"))
    return OrderLine(f"concat({name}, '|', {maker})", quantity)


def code_of(item: Item) -> str:
    if item.code:
        return item.code
    if item.catalog:
        return part_code(item.catalog, item.designation, item.maker)
    return name_code(item.designation, item.maker)
