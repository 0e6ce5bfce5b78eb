"""A column of prices as figures, currencies and what each price is for: `12,50 €/m`, or `Price per 100 (EUR)`."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from selector._base.options import LONGEST_TEXT
from selector._prices.money import currency_code
from selector._sheets.numbers import CURRENCY
from selector._sheets.sheet import Cells, Fault, cell_text, distinct, each, objects
from selector._sheets.words import fold

from .._findings import Finding, Unsettled
from .._profile import has_text
from .._settings import Settings
from .._tables.table import SheetColumn, SheetTable
from .matching import Match, Matching, capital, reference
from .scores import STORED_NAME

_UNITS = {
    "m": r"m|mt|mtr|lfm|lfdm|ml|met(er|re|ro)s?",
    "ft": r"ft|foot|feet",
    "piece": r"|pcs?|pce|pieces?|ea|each|units?|items?|st|stk|stck|stuck|pz|pezz[oi]|ud|un|szt|nos?|pza|stuks?",
}
_PER = re.compile(r"(?:/|(?<![^\W_])(?:per|je|pro|par|al|por)[ _])\s*(\d*\s*[^\W\d_]*)\.?[)\]]?\s*$", re.IGNORECASE)
_WHOLE = re.compile(r"(?<=\d)[.,][-–—]+$")  # 12,-


class Basis(NamedTuple):
    """What a price is for: `pack` of `per`."""

    pack: float | None = None
    per: str | None = None


class PriceCells(NamedTuple):
    figures: Cells
    currencies: Cells
    packs: Cells
    pers: Cells


def read_basis(text: str) -> Basis:
    """`100`, `m` and `5 m`. A unit that is not known stays as it is written."""
    found = re.fullmatch(r"(?:per |je )?(\d{0,6}) ?(\D*)", fold(text))
    if not found:
        return Basis(None, text[:40])
    known = next((unit for unit, words in _UNITS.items() if re.fullmatch(words, found[2])), found[2])
    return Basis(float(found[1] or 0) or None, known if found[2] else None)


def _split(text: str) -> tuple[str, str | None, float | None, str | None]:
    currency = CURRENCY.search(text)
    rest = CURRENCY.sub("", text).strip(" ()[]")
    basis = _PER.search(rest)
    rest = _WHOLE.sub("", rest[: basis.start()].strip() if basis else rest)
    return rest, currency_code(currency and currency[0]), *(read_basis(basis[1]) if basis else Basis())


def split_prices(column: SheetColumn, table: SheetTable) -> PriceCells:
    """A cell's own words overrule the header's, and those a title's, such as "All prices in EUR"."""
    _, currency, pack, per = _split(column.label.replace(" / ", " "))
    if per not in (None, *_UNITS) and per not in ("kg", "box", "pack", "pair", "set"):  # Price / Preis
        pack, per = None, None
    notes = [line.text for line in (*table.titles, *table.loose[:50])]
    in_notes = {currency_code(found) for note in notes for found in CURRENCY.findall(note[:300])}
    currency = currency or (in_notes.pop() if len(in_notes) == 1 else None)
    figures, others = column.cells, [np.full(len(column.cells), value, dtype=object) for value in (currency, pack, per)]
    worded = has_text(column.numbers.units) | has_text(column.numbers.problems)
    if worded.any():
        codes, cells = distinct(column.cells[worded])
        pieces = [_split(cell[:80]) if isinstance(cell, str) else (cell, None, None, None) for cell in cells]
        figures = figures.copy()
        figures[worded] = objects(piece[0] for piece in pieces)[codes]
        for place, values in enumerate(others, 1):
            own = objects(piece[place] for piece in pieces)[codes]
            values[worded] = np.where(has_text(own), own, values[worded])
    return PriceCells(figures, *others)


def with_prices_split(matching: Matching, settings: Settings) -> None:
    """Give a price list's matching a plain column for each of the price, its currency, `pack` and `per`."""
    matches, table = matching.matches, matching.table
    if "designation" not in matches and "description" in matches:
        matches["designation"] = matches.pop("description")._replace(field=matching.fields["designation"])
    for name in matches.keys() & {"description", "stock"}:
        column = matches[name].column
        matches[name] = matches[name]._replace(column=replace(column, cells=each(_remark, column.cells)))
    if (price := matches.get("price")) is None:
        return
    if price.rivals and not price.chosen:
        titles = [column.title for column in (price.column, *price.rivals)][:4]
        text = (
            f"{capital(' and '.join(titles))} could each be the price. The first is proposed: check that it is yours."
        )
        raise Unsettled(Finding(text, Settings(map={"price": reference(table, price.column)}), table.sheet.title))
    figures, currencies, packs, pers = split_prices(price.column, table)
    figures = each(lambda cell: cell if not isinstance(cell, str) or re.search(r"\d", cell) else "", figures)  # POA
    plain = replace(price.column, cells=figures, unit="", unit_is_sure=False, near_unit="")
    matches["price"] = price._replace(column=plain, score=STORED_NAME)
    if "per" in matches:
        bases = each(lambda cell: read_basis(cell_text(cell)), matches["per"].column.cells)
        packs, pers = (_or(each(lambda basis: basis[at], bases), own) for at, own in enumerate((packs, pers)))  # noqa: B023
    if "pack" in matches:
        packs = _or(matches["pack"].column.cells, packs)
    if "currency" in matches:
        currencies = _or(each(currency_code, matches["currency"].column.cells), currencies)
    currencies = stated_or_given(currencies, settings, matching.notes)
    for name, cells in (("currency", currencies), ("pack", packs), ("per", pers)):
        if has_text(cells).any():
            source = matches[name].column if name in matches else replace(plain, piece=True)
            column = replace(source, cells=np.where(has_text(cells), cells, ""))
            matches[name] = Match(matching.fields[name], column, STORED_NAME)
    if discounts := [
        column for column in matching.spare if re.search("discount|rabatt|remise|sconto", fold(column.label))
    ]:
        matching.notes.append(f"{capital(discounts[0].title)} is kept, but no discount is taken off the prices.")


def _remark(cell: object) -> str:
    """A description or a stock, which is never a reason to refuse its line."""
    text = "" if isinstance(cell, Fault) else " ".join(cell_text(cell).split())[:LONGEST_TEXT]
    return (text if text.isprintable() else "".join(filter(str.isprintable, text))).strip()


def stated_or_given(currencies: Cells, settings: Settings, notes: list[str]) -> Cells:
    """`currency` is for prices that state none, and says which dollar is meant."""
    given, stated = currency_code(settings.currency), set(distinct(currencies)[1])
    if not given:
        return currencies
    is_dollar = given != "USD" and given in ("CAD", "AUD", "NZD", "SGD", "HKD", "MXN")
    if None not in stated and given not in stated and not (is_dollar and "USD" in stated):
        notes.append("⟦currency⟧ was not used, since every price states its own. Nothing is converted.")
    return each(lambda code: given if not code or (is_dollar and code == "USD") else code, currencies)


def _or(first: Cells, second: Cells) -> Cells:
    return np.where(has_text(first), first, second)
