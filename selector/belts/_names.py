"""The standard section and length that a belt's designation names."""

import re
from typing import Any

from selector._base.units import INCH_MM

# An imported cogged belt (BX, XPB) has the wrapped belt's profile, and takes its table.
_SECTION = r"(?P<classical>[A-E])X?|[SX]P(?P<wedge>[ZABC])X?"
_NAME = re.compile(rf"(?:.* )??(?:{_SECTION})[ -]*(?P<length>\d{{2,5}}(?:[.,]\d{{1,2}})?)(?: ?L[DWP])?")
# A narrow belt's number is its outside length in tenths of an inch.
_NARROW = r"(?P<narrow>[35]VX?|8V)"
_NARROW_NAME = re.compile(rf"(?:.* )??{_NARROW}[ -]*(?P<length>[1-9]\d{{2,3}})")
# A classical belt's number is its inside length in inches. A larger one is millimetres, of a length not stated.
_LONGEST_CLASSICAL_IN = 700


def read_section(text: str) -> dict[str, Any]:
    """`standard` and `section` for a section as typed (`b`, `XPZ`). Empty when it has no power table."""
    if narrow := re.fullmatch(_NARROW, text.strip().upper()):
        return {"standard": "narrow", "section": narrow[0]}
    match = re.fullmatch(_SECTION, text.strip().upper())
    return _section(match) if match else {}


def read_designation(designation: str) -> dict[str, Any]:
    """`standard`, `section` and `size_length_mm`. Empty when it names no section with a power table.

    >>> read_designation("B-85")
    {'standard': 'classical', 'section': 'B', 'size_length_mm': 2159.0}
    """
    name = re.sub("[‐‑–]", "-", " ".join(designation.upper().split()))
    if narrow := _NARROW_NAME.fullmatch(name):
        return read_section(narrow["narrow"]) | {"size_length_mm": round(int(narrow["length"]) * INCH_MM / 10, 6)}
    match = _NAME.fullmatch(name)
    if not match or not (length := float(match["length"].replace(",", "."))):
        return {}
    if match["wedge"]:
        return _section(match) | {"size_length_mm": length}
    in_inches = length <= _LONGEST_CLASSICAL_IN and match.end("length") == match.end()
    return _section(match) | ({"size_length_mm": round(length * INCH_MM, 6)} if in_inches else {})


def _section(match: re.Match[str]) -> dict[str, Any]:
    if match["wedge"]:
        return {"standard": "wedge", "section": f"SP{match['wedge']}"}
    return {"standard": "classical", "section": match["classical"]}
