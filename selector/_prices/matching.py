"""Which parts each line of a price list is an offer for."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple
from unicodedata import normalize

import numpy as np
import pandas as pd

from selector._base.errors import quoted
from selector._base.registry import PRICES
from selector._engine.markings import MarkingIndex
from selector._prices.accessory_names import is_accessory, is_known_name, read_code
from selector._prices.codes import name_code, part_code
from selector._prices.offers import METRES
from selector._sheets.sheet import Cells, objects
from selector._store.database import Database

PIECE = "piece"
UNKNOWN = "is in no catalog"

_NOUNS = re.compile(
    r"\b(deep[ -]groove|ball|roller|bearing|wedge|v-belt|belt|chain|"
    r"\w*kugellager|\w*rollenlager|keilriemen|\w*kette)\b",
    re.IGNORECASE,
)
_is_accessory = lru_cache(maxsize=4096)(is_accessory)
_MOST_EXPLAINED = 1000  # each takes a second reading of its line
_BY_LENGTH = ("chains",)
_BY_CODE = ("keys",)  # a row is a section, and a line of a list is one length of it


class Matched(NamedTuple):
    offers: pd.DataFrame  # the table `offers`, without `catalog`
    faults: Cells  # for each line, why it prices nothing known, or ""


def match_lines(database: Database, lines: pd.DataFrame) -> Matched:
    """`lines` has the fields of a price list's row. Each also prices whatever is ordered by just its name."""
    index, faults, tried = MarkingIndex(database), [], 0
    found: list[tuple[int, str, str]] = []  # a line's place, the table of its part or "", and the code
    names = ("designation", "maker", "description", "price", "per")
    columns = (
        [None] * len(lines)
        if name not in lines
        else lines[name].astype(object).where(lines[name].notna(), None).tolist()
        for name in names
    )
    for place, (text, maker, description, price, per) in enumerate(zip(*columns, strict=True)):
        text, maker = normalize("NFKC", text), maker and normalize("NFKC", maker).rstrip(".")
        if not price:
            faults.append("has no price")
        elif per != PIECE and per not in METRES:
            faults.append(f"is priced per {per}, which is no count or length")
        else:
            codes = _codes(index, text, maker, description)
            usable = codes if per == PIECE else [each for each in codes if each[0] in _BY_LENGTH]
            faults.append("" if usable else _why_not(maker, description, by_length=bool(codes)))
            if maker and not codes and (tried := tried + 1) <= _MOST_EXPLAINED:
                faults[-1] += _other_design(index, text, maker)
            found += [(place, *each) for each in usable]
            # Of the bearings, only a split housing's are ordered by name, and they have a tapered bore.
            is_plain_bearing = usable and usable[0][0] == "bearings" and "K" not in text.upper()
            if per == PIECE and not is_plain_bearing and (named := ("", name_code(text, maker))) not in usable:
                found.append((place, *named))
    return Matched(_offers(lines, found), objects(faults))


def _codes(index: MarkingIndex, text: str, maker: str | None, description: str | None) -> list[tuple[str, str]]:
    """The tables and codes of all that one line is an offer for."""
    if description and _is_accessory(description):
        code = read_code(text) or read_code(f"{text} {description}") or read_code(description)
    else:
        parts = index.same_parts(text, maker)
        if not parts and (bare := _NOUNS.sub("", text).strip(" ,-")) != text:
            parts = index.same_parts(bare, maker)
        if codes := [
            (part.table, part_code(part.catalog, part.designation, part.maker))
            for part in parts
            if part.table not in _BY_CODE
        ]:
            return codes
        code = read_code(text)
    code = code or (name_code(text, maker) if is_known_name(text) else None)
    return [("", code)] if code else []


def _why_not(maker: str | None, description: str | None, *, by_length: bool) -> str:
    if by_length:
        return "is priced by length, but is not ordered by length"
    if description and _is_accessory(description):
        return f"is described as {quoted(description)}, and that names no size of a thing that is ordered here"
    return f"{UNKNOWN} as a part by {maker}" if maker else UNKNOWN


def _other_design(index: MarkingIndex, text: str, maker: str) -> str:
    part = index.other_design(text, maker)
    return f". If it means {part.designation}, write that: a price does not pass to another design" if part else ""


def _offers(lines: pd.DataFrame, found: list[tuple[int, str, str]]) -> pd.DataFrame:
    places = np.fromiter((place for place, _, _ in found), np.intp, len(found))
    codes = [code.partition("|") for _, _, code in found]

    def column(name: str, otherwise: Any = None) -> Any:
        return lines[name].to_numpy()[places] if name in lines else np.full(len(places), otherwise)

    size_m = np.fromiter((METRES.get(per, 0) for per in column("per")), float, len(places))
    columns = {
        "family": objects(table for _, table, _ in found),
        "code": objects(base for base, _, _ in codes),
        "detail": objects(detail for _, _, detail in codes),
        "price": column("price", np.nan) / column("pack") / np.where(size_m > 0, size_m, 1),
        "currency": column("currency"),
        "per_metre": size_m > 0,
        "marking": column("designation"),
        "min_quantity": np.nan_to_num(column("min_quantity", np.nan), nan=1),
        "stock": column("stock"),
    }
    return pd.DataFrame({name: pd.Series(values, dtype=values.dtype) for name, values in columns.items()}, copy=False)


def match_stored_lists(database: Database) -> Iterator[tuple[str, pd.DataFrame]]:
    """Each stored list's name and offers, against the catalogs as they are now."""
    for each in database.catalogs(PRICES):
        name = each["name"]
        lines = database.cursor().execute(f"FROM imported.{PRICES} WHERE catalog = ?", [name]).df()
        yield name, match_lines(database, lines).offers
