"""Typed text and callers' quantities, read into plain floats. pint never sees text: it misreads too much of it."""

import math
import numbers
import re
from typing import Any, Protocol, TypeAlias

from selector._base.errors import InputError, quoted
from selector._base.units import KINDS, SPEED, TEMPERATURE, TIME, Kind


class PintQuantity(Protocol):
    """A pint quantity, from any registry."""

    @property
    def magnitude(self) -> Any: ...

    @property
    def units(self) -> Any: ...


Quantity: TypeAlias = str | float | PintQuantity

_LONGEST_TEXT = 80
_SIGNS = str.maketrans(
    {
        "−": "-",
        "⁄": "/",
        "’": "'",
        "½": " 1/2",
        "¼": " 1/4",
        "¾": " 3/4",
        "⅛": " 1/8",
        "⅜": " 3/8",
        "⅝": " 5/8",
        "⅞": " 7/8",
    }
)
_FRACTION = r"(?:(?P<whole>\d+)[ -])?(?P<over>\d+)/(?P<under>\d+)"
_DECIMAL = r"(?P<digits>\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|[\d.,]*\d\.?)(?P<power>[eE][-+]?\d{1,3})?"
_QUANTITY = re.compile(rf"(?P<sign>[-+]?)(?:{_FRACTION}|{_DECIMAL}) ?(?P<unit>(?:1/|[^\d.,]).*)?", re.ASCII)
_POINT_AND_THREE = re.compile(r"(?P<digits>[-+]?[1-9]\d{0,2}\.\d{3})\s*(?P<unit>(?![eE][-+\d])(?:1/|[^\d.,\s]).*|)")


def read_quantity(given: object, kind: Kind) -> tuple[float, str]:
    """The value in the kind's unit, and the unit as it was written. The caller adds where an error arose."""
    if isinstance(given, str):
        number, unit = split_quantity(given, kind)
    elif hasattr(given, "magnitude") and hasattr(given, "units"):
        number, unit = _from_pint(given, kind)
        return _finite(number, given, kind), unit
    elif isinstance(given, numbers.Number) and not isinstance(given, bool | complex):
        number, unit = _finite(given, given, kind), ""
    else:
        raise InputError(f"{quoted(given)} is not a number. Write it like {quoted(kind.example)}.")
    if not unit:
        if kind.bare or (number == 0 and kind is not TEMPERATURE):
            return number, ""
        # Both are offered where they differ, since the wrong one would be out by a thousand.
        ways = [f'"{number:.12g} {each}"' for each in dict.fromkeys([kind.example.split()[-1], kind.unit])]
        raise InputError(f"{number:.12g} has no unit. Write it like {' or '.join(ways)}.")
    return _finite(number * unit_factor(unit, kind) + kind.offset(unit), given, kind), unit


def thousands_doubt(given: object, kind: Kind) -> str:
    """How a figure such as "1.450 rpm" was read, where its point may have marked thousands. Otherwise nothing."""
    match = _POINT_AND_THREE.fullmatch(given.strip()) if isinstance(given, str) else None
    if not match or not may_be_thousands(match["digits"], match["unit"], kind):
        return ""
    small, large = (f"{number} {match['unit']}".strip() for number in _both_readings(match["digits"]))
    return f"{quoted(given)} was read as {small}. If the point marks thousands, write {quoted(large)}."


def may_be_thousands(digits: str, unit: str, kind: Kind) -> bool:
    """For digits like 1.450. Three decimals are odd in a speed or a life, and elsewhere when they end in a zero."""
    if kind.unit in (SPEED.unit, TIME.unit):
        return True
    return not kind.bare and not kind.in_inches(unit) and digits.endswith("0")


def _both_readings(digits: str) -> tuple[str, str]:
    return f"{float(digits):g}", digits.replace(".", "")


def unit_factor(unit: str, kind: Kind) -> float:
    """The size of a unit in the kind's own."""
    if (factor := kind.factor(unit)) is not None:
        return factor
    other = next((other for other in KINDS if other.factor(unit) is not None), None)
    wrong = f"is a unit of {other.name}, and this takes" if other else "is not a unit known for"
    article = "an" if kind.name[0] in "aeiou" else "a"
    raise InputError(f"{quoted(unit)} {wrong} {article} {kind.name}. Write it like {quoted(kind.example)}.")


def split_quantity(text: str, kind: Kind) -> tuple[float, str]:
    """The number and the unit's spelling in typed text."""
    match = _QUANTITY.fullmatch(" ".join(text.translate(_SIGNS).split())) if len(text) <= _LONGEST_TEXT else None
    unit = (match["unit"] or "") if match else ""
    if not match or re.match(r"[-+*^(]|/\d", unit) or (match["under"] and int(match["under"]) == 0):
        raise InputError(
            f"{quoted(text)} is not a number{'' if kind.bare else ' with a unit'}. "
            f"Write it like {quoted(kind.example)}."
        )
    if match["over"]:
        number = int(match["whole"] or 0) + int(match["over"]) / int(match["under"])
        # "17/16 in" is far more often 1 7/16 without its space than an improper fraction.
        if int(match["over"]) > int(match["under"]) and (match["whole"] or len(match["over"]) > 1):
            raise InputError(f'{quoted(text)} is ambiguous. Write a mixed number like "1 7/16 in", or a decimal.')
    elif f"{match['digits']}/".endswith("1/") and f"{match['digits']}/" in text:
        raise InputError(f'{quoted(text)} is ambiguous. Put a space before the unit, as in "1500 1/min".')
    else:
        number = float(_plain_digits(match["digits"], text, unit) + (match["power"] or ""))
    return _finite(-number if match["sign"] == "-" else number, text, kind) + 0.0, unit


def _plain_digits(digits: str, text: str, unit: str) -> str:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), f"{float(digits.replace(',', '.')):g}"
        raise InputError(
            f"{quoted(text)} is ambiguous: the comma could mark thousands or decimals. "
            f"Write {quoted(f'{whole} {unit}'.strip())} or {quoted(f'{decimal} {unit}'.strip())}."
        )
    digits = digits.replace(" ", "").replace("'", "")
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise InputError(f'{quoted(text)} is not a number. Write it with one decimal mark, like "1234.5".')


def _from_pint(given: Any, kind: Kind) -> tuple[Any, str]:
    from pint import PintError

    names = dict(given.unit_items())
    unit = "in" if names in ({"inch": 1}, {"foot": 1}) else kind.unit or "1"
    try:
        if kind is SPEED and "radian" not in dict(given.to_root_units().unit_items()):
            return given.m_as("1/minute"), unit  # pint would take 25 Hz as 25 rad/s
        return given.m_as(kind.pint_unit), unit
    except PintError:
        raise InputError(f"{quoted(given)} is no {kind.name}. Give it like {quoted(kind.example)}.") from None


def _finite(number: Any, given: object, kind: Kind) -> float:
    try:
        if math.isfinite(value := float(number)):
            return value
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{quoted(given)} is not one finite number. Write it like {quoted(kind.example)}.")
