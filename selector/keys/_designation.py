"""A key's designation, read into the catalog's section and what the name adds to it."""

import re
from typing import NamedTuple

from selector._base.units import INCH_MM

_NUMBER = r"(?:(?:\d{1,2}[ -])?\d{1,2}/[1-9]\d?|\d{0,4}[.,]\d{1,6}|\d{1,4})"
_UNIT = r'mm|inch|in|"|″'
_BY = rf" ?(?:{_UNIT})? ?[x×*] ?"
_SIZE = re.compile(
    r"(?:(?P<din>DIN[ -]?6885(?:[-/]1(?=[ -]))?)|(?P<ansi>(?:ANSI|ASME)[ -]?B ?17\.1))?"
    r"[ -]*(?:(?:form )?(?P<form>[AB])[ -]*)?"
    rf"(?P<width>{_NUMBER}){_BY}(?P<height>{_NUMBER})(?:{_BY}(?P<length>{_NUMBER}))? ?(?P<unit>{_UNIT})?",
    re.IGNORECASE | re.ASCII,
)
_IMPORTED = re.compile(rf"(?P<section>.+?) ?L ?= ?(?P<length>{_NUMBER}) ?(?P<unit>{_UNIT})?", re.IGNORECASE | re.ASCII)
_NARROWEST_METRIC_MM = 2


class Designation(NamedTuple):
    """None stands for what the name leaves open."""

    section: str  # as the catalog holds it
    length: float | None = None
    length_unit_mm: float | None = None
    standard: str | None = None
    ends: str | None = None
    catalog: str = ""  # a name that cites its standard means the bundled row, not an imported one of that size


def read_designation(text: str) -> Designation:
    """`DIN 6885-A 10x8x36`, `10x8x36`, `10x8`, `ANSI B17.1 3/8x3/8x1-5/8`, or an imported row's `PK-1008 L=36`."""
    plain = " ".join(re.sub("[‐‑–]", "-", text).split())
    if match := _SIZE.fullmatch(plain):
        return _from_size(match)
    if match := _IMPORTED.fullmatch(plain):
        return Designation(match["section"], _number(match["length"]), _unit_mm(match["unit"]))
    return Designation(text)


def stored_name(text: str) -> str:
    return read_designation(text).section


def _from_size(match: re.Match[str]) -> Designation:
    width, height = _number(match["width"]), _number(match["height"])
    unit_mm = _unit_mm(match["unit"])
    standard = "din" if match["din"] or match["form"] else "inch" if match["ansi"] else None
    looks_inch = unit_mm == INCH_MM or "/" in match["width"] + match["height"] or width < _NARROWEST_METRIC_MM
    standard = standard or ("inch" if looks_inch else None)
    section = f"{inch_text(width)}x{inch_text(height)}" if standard == "inch" else f"{width:g}x{height:g}"
    length = _number(match["length"]) if match["length"] else None
    ends = {"A": "round", "B": "square"}.get((match["form"] or "").upper())
    catalog = "din6885" if match["din"] else "inch-key" if match["ansi"] else ""
    return Designation(section, length, unit_mm, standard, ends, catalog)


def inch_text(inches: float) -> str:
    """1.625 is 1-5/8. A decimal that was rounded to three places still finds its fraction."""
    over, under = round(inches * 64), 64
    if not over or abs(over / under - inches) > 0.00051:
        return f"{inches:g}"
    whole, over = divmod(over, under)
    while over and over % 2 == 0:
        over, under = over // 2, under // 2
    return "-".join(filter(None, [str(whole or ""), f"{over}/{under}" if over else ""]))


def _number(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", "."))
    *whole, over, under = map(int, re.split("[ /-]", text))
    return sum(whole) + over / under


def _unit_mm(unit: str | None) -> float | None:
    return None if not unit else 1.0 if unit.lower() == "mm" else INCH_MM
