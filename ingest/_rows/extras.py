"""A file's extra columns, such as price and stock, which are stored as one JSON object for each row."""

import json
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from selector._sheets.numbers import NONE_MARKS
from selector._sheets.sheet import Cells, Fault, cell_text, distinct, each, objects
from selector._sheets.words import says

from .._columns.prices import read_basis, split_prices, stated_or_given
from .._families.prices import PER_WORDS, PRICE_WORDS
from .._profile import has_text
from .._settings import Settings
from .._tables.table import SheetColumn, SheetTable

PRICE = "price"

_CODE = re.compile(r"0\d.*|\d{16,}|.*\d[/⁄eE]\d.*|\+.*")  # what would not come back as it was typed
_LONGEST_NAME = 60


def extra_names(columns: list[SheetColumn], taken: Iterable[str]) -> dict[SheetColumn, str]:
    """Names that need no quotes in SQL or after --rank. A name that was made here is kept as it is."""
    names = {column: _name(column) for column in columns}
    prices = [column for column in columns if says(PRICE_WORDS, column.label) and not says("date|unit$", column.label)]
    if len(prices) == 1:
        names[prices[0]] = PRICE
    fields, used = set(taken), set()
    for column, name in names.items():
        name = f"extra_{name}" if name.lower() in fields else name
        while name in used:
            name = f"{name}_{column.letter}"
        used.add(name)
        names[column] = name
    return names


def _name(column: SheetColumn) -> str:
    """Symbols keep their case, since d1 is not D1."""
    words = re.findall(r"[^\W_]+", column.label.replace("+", " plus "))
    name = "_".join(word.lower() if len(word) > 2 and word.isalpha() else word for word in words)
    return name[:_LONGEST_NAME].rstrip("_") or f"column_{column.letter}"


def extra_values(column: SheetColumn, name: str, table: SheetTable, *, exported: bool) -> tuple[Cells, bool]:
    """Floats, texts and None, and whether it is a column of numbers. Only a price may also say "on request"."""
    texts = each(_text, column.cells)
    has_comma = exported and any("," in text for text in distinct(texts)[1] if text)  # we write no number with one
    if name != PRICE and (column.number_share < 0.5 or has_comma):
        return texts, False
    if name == PRICE and has_text(column.numbers.units).any() | has_text(column.numbers.problems).any():
        column = replace(column, cells=split_prices(column, table).figures)
    values, units, _ = column.numbers
    is_code = each(lambda cell: isinstance(cell, str) and bool(_CODE.fullmatch(cell)), column.cells).astype(bool)
    is_number = ~np.isnan(values) & ~has_text(units) & ~is_code
    is_word = has_text(texts) & ~is_number
    is_word[is_word] = each(lambda text: text.lower() not in NONE_MARKS, texts[is_word]).astype(bool)
    if is_word.any() and (name != PRICE or not is_number.any()):
        return texts, False
    return np.where(is_number, each(float, values), np.where(is_word, texts, None)), True  # type: ignore[call-overload]


def price_terms(
    names: Mapping[SheetColumn, str], table: SheetTable, settings: Settings, notes: list[str]
) -> dict[str, Cells]:
    """`currency` and `price_per` for a catalog's own prices, where the file says them and has no such column."""
    price = next((column for column, name in names.items() if name == PRICE), None)
    if price is None:
        notes += ["⟦currency⟧ was not used, since no one column holds prices."] * bool(settings.currency)
        return {}
    _, currencies, packs, pers = split_prices(price, table)
    for column in names:
        if says(PER_WORDS, column.label):
            pers = each(lambda cell: read_basis(cell_text(cell)).per, column.cells)
    by_length = each(("m", "ft").__contains__, pers).astype(bool) & ~has_text(packs)
    per = np.where(by_length, pers, each(lambda pack: pack and f"{pack:g}", packs))
    terms = {"currency": stated_or_given(currencies, settings, notes), "price_per": per}
    return {name: values for name, values in terms.items() if name not in names.values() and has_text(values).any()}


def _text(cell: object) -> str | None:
    return None if isinstance(cell, Fault) else cell_text(cell) or None


def as_json(extras: Mapping[str, Cells], count: int) -> Cells:
    members = [each(partial(_member, json.dumps(name)), cells) for name, cells in extras.items()]
    if not members:
        return np.full(count, None, dtype=object)
    return objects(f"{{{text[1:]}}}" if text else None for text in map("".join, zip(*members, strict=True)))


def _member(key: str, value: object) -> str:
    if isinstance(value, str):
        return f",{key}:{json.dumps(value)}"
    return f",{key}:{repr(value).removesuffix('.0')}" if isinstance(value, float) and math.isfinite(value) else ""
