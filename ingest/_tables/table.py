"""A table found in a sheet, and its columns with their headers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector._sheets.headers import BRACKETED, splits
from selector._sheets.numbers import CURRENCY, NONE_MARKS, Numbers, read_numbers
from selector._sheets.sheet import Cells, Sheet, cell_text, column_letter, each, repeated
from selector._sheets.units import is_catalog_unit

from .._profile import Mask

# A header that states two units does not tell which one a cell is in.
_TWO_UNITS = re.compile(
    r"\s*[(\[]?\b(mm ?/ ?in(ch)?|in(ch)? ?/ ?mm|(k?N|kgf?) ?/ ?(lb[fs]?|kgf)|lb[fs]? ?/ ?(k?N|kgf?))[)\]]?$"
)
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_SAMPLE_ROWS = 400


@dataclass(frozen=True, eq=False)
class SheetColumn:
    index: int
    label: str  # the header's rows as written, between slashes
    names: tuple[str, ...]  # the same from the top, without units
    unit: str  # that the header states
    unit_is_sure: bool  # the m of "Mass m" may be a symbol
    cells: Cells
    group: str = ""  # a heading further left, which may span this column
    near_unit: str = ""  # a unit further left, or in a note, which may hold for this column
    mark: str | None = None
    piece: bool = False  # one of several figures in the file's cell

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def title(self) -> str:
        return f"column {self.letter}" + (f" ({self.label[:60]})" if self.label else "")

    @cached_property
    def numbers(self) -> Numbers:
        values, *texts = read_numbers(self.cells, self.mark)
        return Numbers(values, *(cells if any(cells) else repeated("", len(cells)) for cells in texts))

    @cached_property
    def blank(self) -> Mask:
        return np.asarray(self.cells == "")

    @cached_property
    def sample(self) -> Cells:
        """Filled cells from all along the column."""
        filled = self.cells[~self.blank]
        filled = filled[:: len(filled) // _SAMPLE_ROWS + 1]
        return filled[[cell_text(cell).lower() not in NONE_MARKS for cell in filled]]

    @cached_property
    def number_share(self) -> float:
        return float(np.mean(each(is_number, self.sample).astype(bool))) if len(self.sample) else 0.0

    @cached_property
    def cell_unit(self) -> str:
        """The unit that most of the cells state."""
        found = read_numbers(self.sample, self.mark or ".")
        units = [unit for unit in found.units if unit]
        return str(max(set(units), key=units.count)) if 2 * len(units) > len(self.sample) else ""


class Loose(NamedTuple):
    """A row in or under a table that is no row of figures."""

    row: int
    cells: Cells

    @property
    def text(self) -> str:
        return " ".join(" ".join(cell_text(cell) for cell in self.cells).split())


@dataclass(eq=False)
class SheetTable:
    sheet: Sheet
    header_rows: Sequence[int]
    rows: NDArray[np.intp]  # of the sheet, one for each cell of a column
    columns: list[SheetColumn]
    titles: list[Loose] = field(default_factory=list)  # above the first header
    loose: list[Loose] = field(default_factory=list)

    def only(self, keep: Mask) -> "SheetTable":
        columns = [replace(column, cells=column.cells[keep]) for column in self.columns]
        return replace(self, rows=self.rows[keep], columns=columns)


_FIGURE = re.compile(r"[-+−*≈~]?[\d.,\s'’/⁄½¼¾⅛⅜⅝⅞-]*[\d½¼¾⅛⅜⅝⅞](?:[eE][-+]?\d+)?\s*(\D*(?:[123]\D*)?)")

_PRICE = re.compile(rf"(?:{CURRENCY.pattern}) ?\d|[\d.,]+ ?(?:{CURRENCY.pattern})")
_RANGE = re.compile(r"\d - ?\d|\d-\d+(?![\d/])")


def is_number(cell: object) -> bool:
    """A quick look, to tell rows and columns of figures from text."""
    if not isinstance(cell, str):
        return True
    if len(cell) > 40:
        return False
    if not (match := _FIGURE.fullmatch(cell)):
        return bool(_PRICE.match(cell))
    if "-" in cell and _RANGE.search(cell):
        return False
    if not (rest := match[1]) or CURRENCY.match(rest):
        return True
    return (is_catalog_unit(rest) or not any(map(str.isalpha, rest))) and not is_catalog_unit(cell)


def unit_alone(text: str) -> str:
    """The unit of a cell that holds nothing else. Of the single letters, most are symbols."""
    inner = match["unit"] if (match := BRACKETED.fullmatch(text)) else text.removeprefix("in ").lstrip("≈~ ")
    return inner if is_catalog_unit(inner) and (match or len(inner) > 1 or inner in 'Nmg"°Н%') else ""


def _name_and_unit(text: str, inches: bool) -> tuple[str, str, bool]:
    """A header's name, its unit, and whether that is surely no symbol. `inches` is false for `d_in` beside `d_out`."""
    for name, unit, gap in splits(text):
        if not is_catalog_unit(unit):
            continue
        if not gap:
            sure = len(unit) > 1 or unit == "N"
            return (name if sure or unit in "mg" else text), unit, sure
        letter = len(unit) == 1 and unit not in 'Nmg"°Н%' and (unit, gap) != ("n", "_")
        if not letter and (inches or unit.lower() != "in"):
            if gap == ":":  # maker:kg
                return text, unit, False
            return name, unit, len(unit) > 1 and unit.lower() not in ("ps", "pa")
    return text, "", False


def read_columns(header: Cells, body: Cells, first: int) -> list[SheetColumn]:
    """The columns under these header rows. `first` is the first one's index in the sheet."""
    texts = [[" ".join(cell_text(cell)[:300].translate(_WIDE_BRACKETS).split()) for cell in row] for row in header]
    of_units = [_is_row_of_units(row) for row in texts]
    inches = not any(re.search(r"[_ ]out\b", text, re.IGNORECASE) for row in texts for text in row)
    columns: list[SheetColumn] = []
    for at in range(body.shape[1]):
        own = [(row[at], units) for row, units in zip(texts, of_units, strict=True) if row[at].strip("-–—[]() ")]
        names, unit, sure = [], "", False
        for place, (text, units) in enumerate(own):
            if not (text := _TWO_UNITS.sub("", text)):
                continue
            alone = unit_alone(text) or (text.strip("[]()") if units and is_catalog_unit(text.strip("[]()")) else "")
            if alone and (units or len(text) > 1) and (place or units):
                unit, sure = alone, True
                continue
            name, stated, is_sure = _name_and_unit(text, inches) if not alone else (text, alone, False)
            names.append(name)
            if stated and (is_sure or not sure):
                unit, sure = stated, is_sure
        label = " / ".join(dict.fromkeys(text for text, _ in own))
        group, near_unit = _from_the_left(texts, of_units, at)
        names = list(dict.fromkeys(re.sub(r"(?<=[a-z])-\n(?=[a-z])", "", "\n".join(names)).splitlines()))  # Refer-/ence
        if unit and not names and columns and columns[-1].unit not in ("", unit):
            names = list(columns[-1].names)  # one heading over the same figures in two units
        columns.append(SheetColumn(first + at, label, tuple(names), unit, sure, body[:, at], group, near_unit))
    return columns


def _is_row_of_units(row: Sequence[str]) -> bool:
    filled = [text for text in row if text.strip("-–—[]() ")]
    units = [text for text in filled if unit_alone(text)]
    return 2 * len(units) > len(filled) and any(len(text) > 1 for text in units)


def _from_the_left(texts: Sequence[Sequence[str]], of_units: Sequence[bool], at: int) -> tuple[str, str]:
    """A heading or a unit that spans several columns stands, in a text file, only in the first of them."""
    groups, unit = [], ""
    for place, row in enumerate(texts):
        if row[at] or len(texts) == 1 or not any(other[at] for other in texts):
            continue
        left = next((text for text in reversed(row[:at]) if text), "")
        if of_units[place]:
            unit = unit_alone(left)
        elif any(later[at] for later in texts[place + 1 :]):
            name, stated, sure = _name_and_unit(left, True)
            groups.append(name)
            unit = unit_alone(left) or (stated if sure else unit)
    return " ".join(groups).strip(), unit
