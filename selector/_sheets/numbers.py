"""A column of cells as numbers. Cells that differ only in their digits have one shape, which is parsed once."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector._base.errors import quoted
from selector._base.units import Kind
from selector._sheets.sheet import Cells, Fault, cell_text, distinct, objects

# What catalogs print for "none".
NONE_MARKS = frozenset(
    "- -- --- – — ― ‒ − ‐ / . … ... n/a n.a. na nan null none k.a. n.d. n.v.t.".split(),  # noqa: SIM905
)

CURRENCY = re.compile(
    r"(?:US|[ACR]|CA|AU|NZ|HK)?\$|[€£¥₹₽₺]|(?<![^\W\d_])(?:(?i:euro?|usd|gbp|chf|zł|kč)|SEK|NOK|DKK|PLN|CZK|HUF|INR|JPY|CNY|"
    r"RMB|KRW|CAD|AUD|NZD|SGD|HKD|MXN|BRL|ZAR|AED|TRY|RUB|kr)(?![^\W\d_])"
)

_LONGEST = 60
_FINEST_FRACTION = 128
_SAMPLE_ROWS = 5000
_TO_SHAPE = str.maketrans("012345678", "9" * 9)
_GAPS = " \xa0\u202f\u2009\u2007'’"
_VULGAR = {"½": 1 / 2, "¼": 1 / 4, "¾": 3 / 4, "⅛": 1 / 8, "⅜": 3 / 8, "⅝": 5 / 8, "⅞": 7 / 8}
_FOOTNOTE = r"(?:\s*(?:[*†‡]+\)?|[(\[][0-9a-z][)\]]|[0-9a-z]\)|⁽?[¹²³⁴⁵⁶⁷⁸⁹]+[)⁾]?))"
_NUMBER = re.compile(
    r"[*†‡≈~']?\s*(?P<sign>[-+−]?)(?:"
    rf"(?P<fraction>(?:[0-9]+[{_GAPS}.-]+)?[0-9]+[/⁄][0-9]+|(?:[0-9]+[{_GAPS}-]?)?[{''.join(_VULGAR)}])"
    rf"|(?P<digits>(?:[0-9]{{1,3}}(?:[{_GAPS}][0-9]{{3}})+(?:[.,][0-9]+)?|[0-9.,]*[0-9]\.?)(?:[eE][-+]?[0-9]{{1,3}})?)"
    rf")(?:{_FOOTNOTE}+|\s*(?P<unit>(?:(?<=\s)1/|(?![-+0-9.,^()\s¹²³⁴⁵⁶⁷⁸⁹*]|/[0-9]))\S.*?)(?:\s*[*†‡]+|\s+[0-9]\))?)?"
)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_WRITTEN_WITH = {
    ".": re.compile(r"(\d*\.\d*|[1-9]\d{0,2}(,\d{3})+(\.\d+)?|[1-9]\d?(,\d\d)+,\d{3})([eE].*)?"),
    ",": re.compile(r"(\d*,\d*|[1-9]\d{0,2}(\.\d{3})+(,\d+)?)([eE].*)?"),
}


class Numbers(NamedTuple):
    """One item for each cell. A blank, a dash and a cell with a problem are NaN."""

    values: NDArray[np.float64]
    units: Cells  # as written in the cell, or ""
    problems: Cells  # what is wrong and how to write it, or ""

    def converted(self, kind: Kind, factor: float | None) -> "Numbers":
        """In the kind's own unit. `factor` is for cells that state none; if it is None, they are problems."""
        codes, units = distinct(self.units)
        factors = [kind.factor(unit) if unit else factor for unit in units]
        with np.errstate(over="ignore"):
            values = self.values * np.array([math.nan if one is None else one for one in factors])[codes]
        values[(self.values == 0) & (self.units == "")] = 0
        problems = self.problems.copy()
        for at in np.flatnonzero(~np.isfinite(values) & ~np.isnan(self.values)):
            number, unit = self.values[at], self.units[at]
            wrong = f"{quoted(unit)} is no unit of {kind.name}" if unit else f"{number:g} has no unit"
            problems[at] = f"{'the number is too large' if np.isinf(values[at]) else wrong}. "
            problems[at] += f"Write it like {quoted(kind.example)}."
            values[at] = math.nan
        return Numbers(values, self.units, problems)


class _Shape(NamedTuple):
    places: NDArray[np.intp]  # among the column's distinct cells
    match: re.Match[str] | None  # of the first of them
    mark: str  # the decimal mark that it proves, "?" if it could be either, or "" if it has none


def decimal_mark(columns: Iterable[Cells], separator: str | None) -> str | None:
    """The mark of a table, for columns that do not show their own: from its other columns, else its separator."""
    marks = {shape.mark for cells in columns for shape in _shapes(distinct(cells[:_SAMPLE_ROWS])[1])} & {".", ","}
    if len(marks) == 1:
        return marks.pop()
    return "." if separator == "," and not marks else None


def read_numbers(cells: Cells, mark: str | None = None) -> Numbers:
    """The column decides whether `1,150` is 1150 or 1.15. If it cannot, `mark` does, or the cell is a problem."""
    codes, values = distinct(cells)
    found = Numbers(np.full(len(values), math.nan), objects([""] * len(values)), objects([""] * len(values)))
    is_float = np.fromiter((isinstance(value, float) for value in values), bool, len(values))
    found.values[is_float] = values[is_float]
    shapes = list(_shapes(values))
    if proved := {shape.mark for shape in shapes} & {".", ","}:
        mark = proved.pop() if len(proved) == 1 else None
    for shape in shapes:
        _read_shape(shape, values[shape.places], mark, found)
    for at, value in enumerate(values):
        if not isinstance(value, str | float):
            found.problems[at] = value.problem if isinstance(value, Fault) else _date_problem(value)
    too_large = np.isinf(found.values)
    found.values[too_large], found.problems[too_large] = math.nan, "the number is too large. Write a finite one."
    return Numbers(found.values[codes], found.units[codes], found.problems[codes])


def _date_problem(value: object) -> str:
    return f"the spreadsheet has made the cell a date or time, {cell_text(value)}. Format it as text and type it again."


def _shapes(values: Cells) -> Iterator[_Shape]:
    places = np.array([at for at, value in enumerate(values) if isinstance(value, str) and value], dtype=np.intp)
    if not len(places):
        return
    # A leading zero belongs to the shape: 0,125 cannot be thousands.
    joined = "\0" + "\0".join(values[places])
    if joined.count("\0") != len(places):
        joined = "\0" + "\0".join(value.replace("\0", "?") for value in values[places])
    joined = re.sub("\0([^0-9\0]{0,2})0", "\0\\1\1", joined).translate(_TO_SHAPE)
    codes, _ = distinct(objects(joined.split("\0")[1:]))
    order = np.argsort(codes, kind="stable")
    for group in np.split(places[order], np.flatnonzero(np.diff(codes[order])) + 1):
        first = values[group[0]]
        match = _NUMBER.fullmatch(first) if len(first) <= _LONGEST else None
        mark = _mark(re.sub(f"[{_GAPS}]", "_", match["digits"])) if match and match["digits"] else ""
        yield _Shape(group, None if mark is None else match, mark or "")


def _mark(digits: str) -> str | None:
    """None if the marks make no number."""
    if "." not in digits and "," not in digits:
        return ""
    if _AMBIGUOUS.fullmatch(digits):
        return "?"
    if "_" in digits:
        return "." if "." in digits else ","
    return next((mark for mark, pattern in _WRITTEN_WITH.items() if pattern.fullmatch(digits)), None)


def _read_shape(shape: _Shape, texts: Cells, mark: str | None, found: Numbers) -> None:
    match, places = shape.match, shape.places
    if not match:
        found.problems[places] = [
            "" if text.lower() in NONE_MARKS else f'{quoted(text)} is not a number. Write it like "1234.5".'
            for text in texts
        ]
        return
    start, end = match.span("fraction" if match["fraction"] else "digits")
    numbers = [text[start:end] for text in texts] if end - start < len(texts[0]) else texts
    if match["fraction"]:
        found.values[places] = values = np.array([_fraction(number) for number in numbers])
        found.problems[places[np.isnan(values)]] = [
            f'{quoted(text)} is no proper fraction. Write it like "1 7/16", or as a decimal.'
            for text in texts[np.isnan(values)]
        ]
    elif shape.mark == "?" and not mark:
        found.problems[places] = [_ambiguous(number) for number in numbers]
        return
    else:
        decimal = (mark if shape.mark == "?" else shape.mark) or "."
        plain = str.maketrans(decimal, ".", _GAPS + ".,".replace(decimal, ""))
        found.values[places] = list(map(float, "\0".join(numbers).translate(plain).split("\0")))
    if match["sign"] in ("-", "−"):
        found.values[places] = 0 - found.values[places]
    if match["unit"]:
        start, end = match.span("unit")
        codes, units = distinct(objects(text[start:end] for text in texts))
        found.units[places] = units[codes]


def _fraction(text: str) -> float:
    parts = list(map(int, re.findall("[0-9]+", text)))
    if text[-1] in _VULGAR:
        return sum(parts) + _VULGAR[text[-1]]
    *whole, over, under = parts
    # 17/16 is mostly 1 7/16 without its space, and 22.2/5045 is one figure in two units.
    return sum(whole) + over / under if over < under <= _FINEST_FRACTION else math.nan


def _ambiguous(number: str) -> str:
    return (
        f"{quoted(number)} is ambiguous: the mark could be for thousands or decimals. "
        f"Write {quoted(re.sub('[.,]', '', number))} or {quoted(number + '0')}."
    )
