"""Steels by name, with their least strengths by the size of the bar."""

import math
import re
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from selector._base.errors import InputError, listed, nearest, quoted
from selector._base.sql import is_array
from selector._base.tables import table, table_source
from selector._base.text import amount, as_text

_ROUNDING_MM = 1e-6  # a size typed in other units stays in its band
_SPELLINGS = {"AISI": "", "SAE": "", "STAINLESS": "", "STEEL": "", "COLDDRAWN": "CD", "HOTROLLED": "HR"}
# How each condition may be written after a grade, folded. A British grade's condition is a letter.
_CONDITIONS = {
    "as delivered": ("AR", "N", "HR", "ASDELIVERED"),
    "normalised": ("N", "NORMALISED", "NORMALIZED"),
    "quenched and tempered": ("QT", "HT", "QUENCHEDANDTEMPERED", "QUENCHEDTEMPERED"),
    "cold drawn": ("CD", "C", "BRIGHT"),
    "solution annealed": ("AT", "ANNEALED", "SOLUTIONANNEALED"),
    "annealed": ("AT", "ANNEALED"),
}
_AS_SOLD = ("as delivered", "solution annealed", "annealed")  # a name needs no word for these


class Steel(NamedTuple):
    """The least strengths of one bar."""

    name: str
    ultimate_mpa: float
    yield_mpa: float
    brinell_hb: float | None = None


class Band(NamedTuple):
    """The strengths up to a size, from where the band before it ends."""

    up_to_mm: float
    ultimate_mpa: float
    yield_mpa: float


class Grade(NamedTuple):
    """A steel in one condition. `notes` say how its name was read."""

    name: str
    bands: tuple[Band, ...]
    source: str
    notes: tuple[str, ...] = ()
    brinell_hb: float | None = None
    stainless: bool = False

    @property
    def greatest_mm(self) -> float:
        """The largest bar whose strengths are known."""
        return self.bands[-1].up_to_mm + _ROUNDING_MM

    @property
    def goes_by_size(self) -> bool:
        return math.isfinite(self.greatest_mm)

    def band(self, size_mm: float | None) -> Band:
        """With no size, the weakest. The caller adds the option's name to a refusal."""
        if size_mm is None:
            return self.bands[-1]
        if size_mm > self.greatest_mm:
            raise InputError(self.too_large(size_mm))
        return next(band for band in self.bands if size_mm <= band.up_to_mm + _ROUNDING_MM)

    def at(self, size_mm: float | None) -> Steel:
        band = self.band(size_mm)
        return Steel(self.name, band.ultimate_mpa, band.yield_mpa, self.brinell_hb)

    def yield_mpa(self, size_mm: Any) -> Any:
        """For a size or an array of them. The caller refuses those over `greatest_mm`."""
        if not is_array(size_mm):
            return self.band(min(size_mm, self.greatest_mm)).yield_mpa
        import numpy as np

        ends_mm, _, yields_mpa = np.array(self.bands).T
        return yields_mpa[np.searchsorted(ends_mm[:-1] + _ROUNDING_MM, size_mm)]

    def too_large(self, size_mm: float | None = None) -> str:
        """Why a bar over `greatest_mm` is refused, as a template."""
        bar = f", and this one is {amount(size_mm, 'mm')}" if size_mm else ""
        reaches = (size_mm or self.greatest_mm) <= (largest := grade("42CrMo4")).greatest_mm
        other = f" S355, C45, 42CrMo4 and EN24 go to {amount(largest.bands[-1].up_to_mm, 'mm')}." if reaches else ""
        return f"{self.name} is listed for bars up to {amount(self.bands[-1].up_to_mm, 'mm')}{bar}.{other}"

    def notes_at(self, size_mm: float | None) -> list[str]:
        """How the name was read, and which strengths the size gives."""
        if not self.goes_by_size:
            return list(self.notes)
        up_to_mm, ultimate_mpa, yield_mpa = self.band(size_mm)
        strengths = f"Sy = {amount(yield_mpa, 'MPa')} and Sut = {amount(ultimate_mpa, 'MPa')}"
        return [*self.notes, as_text(f"In bars up to {amount(up_to_mm, 'mm')}, {self.name} has at least {strengths}.")]


def steel(name: str, size_mm: float | None = None) -> Steel:
    """The strengths of a named steel in a bar of this diameter, or with no size its lowest."""
    return grade(name).at(size_mm)


@cache
def grade(name: str) -> Grade:
    """The steel written as "1045 CD", "C45+QT", "EN24T" or "1.7225". The caller adds the option's name to a refusal."""
    folded = _fold(str(name))
    plain = {_fold(row["name"]): row for row in table("materials", "steels")}
    if folded in plain:
        return _plain_carbon(plain[folded])
    if finishes := [row for key, row in plain.items() if key[:-2] == folded]:
        weakest = min(finishes, key=lambda row: row["yield_mpa"])
        stronger = "".join(f" Write {row['name']} for cold-drawn bar." for row in finishes if row is not weakest)
        return _plain_carbon(weakest, f"With no finish given, the steel is taken as {weakest['name']}.{stronger}")
    readings = sorted(
        (each for each in _names() if folded.startswith(_fold(each.name))), key=lambda each: -len(_fold(each.name))
    )
    for reading in readings:
        if condition := _condition(reading.grade, folded.removeprefix(_fold(reading.name))):
            return _by_size(reading, condition, is_given=folded != _fold(reading.name))
    raise InputError(_unknown(name, [row["name"] for row in plain.values()], readings))


class _Name(NamedTuple):
    name: str
    grade: str
    relation: str  # "same", "former" or "near"


@cache
def _names() -> list[_Name]:
    """A grade's own name comes before its use as another's equivalent."""
    grades = dict.fromkeys(row["grade"] for row in table("materials", "steels_by_size"))
    return [
        *(_Name(each, each, "same") for each in grades),
        *(_Name(**row) for row in table("materials", "steel_names")),
    ]


def _rows(grade: str) -> list[dict[str, Any]]:
    """From the weakest."""
    rows = (row for row in table("materials", "steels_by_size") if row["grade"] == grade)
    return sorted(rows, key=lambda row: row["sy_mpa"])


def _condition(grade: str, written: str) -> str | None:
    """The weakest of the grade's conditions that the rest of a name can mean."""
    for row in _rows(grade):
        condition: str = row["condition"]
        if not written or written in _CONDITIONS.get(condition, (condition, "QT", "HT")):
            return condition
    return None


def _plain_carbon(row: dict[str, Any], *notes: str) -> Grade:
    band = Band(math.inf, row["ultimate_mpa"], row["yield_mpa"])
    return Grade(row["name"], (band,), table_source("materials", "steels"), notes, row["brinell_hb"])


def _by_size(reading: _Name, condition: str, *, is_given: bool) -> Grade:
    rows = [row for row in _rows(reading.grade) if row["condition"] == condition]
    bands: list[Band] = []
    for row in reversed(rows):
        if bands and not row["dia_over_mm"]:  # it covers the stronger bands too, and the lower figure is the safe one
            bands.clear()
        bands.append(Band(row["dia_to_mm"] or math.inf, row["sut_mpa"], row["sy_mpa"]))
    notes = tuple(_notes(reading, rows[0], is_given))
    source = f"{rows[0]['standard']}, from suppliers' data sheets (second-hand)"
    name = _full_name(reading.grade, condition)
    return Grade(name, tuple(sorted(bands)), source, notes, stainless="annealed" in condition)


def _full_name(grade: str, condition: str) -> str:
    return grade if condition in _AS_SOLD else f"{grade} {condition}"


def _notes(reading: _Name, row: dict[str, Any], is_given: bool) -> Iterator[str]:
    grade, condition = reading.grade, row["condition"]
    if reading.relation == "near":
        yield f"{reading.name} is rated as {grade}, which suppliers give as its equivalent. Confirm its certificate."
    elif reading.relation == "former":
        yield f"{reading.name} is now called {grade}."
    if not is_given and condition not in _AS_SOLD:
        state = condition if condition in _CONDITIONS else f"in condition {condition}, quenched and tempered"
        others = [each for each in dict.fromkeys(other["condition"] for other in _rows(grade)) if each != condition]
        if others:
            yield f"{grade} is taken {state}, its weakest listed. For more, write {_full_name(grade, others[0])}."
        else:
            yield f"{grade} is taken {state}. Order it so: annealed or as-rolled bar is weaker."
    if "plate" in row["basis"]:
        yield f"The strengths of {grade} are those of plate. Confirm them for a bar."


def _unknown(name: str, plain: list[str], readings: list[_Name]) -> str:
    folded = _fold(str(name))
    if readings and folded.removeprefix(_fold(readings[0].name)).isalpha():
        start = _fold(readings[0].name)
        conditions = dict.fromkeys(row["condition"] for row in _rows(readings[0].grade))
        ways = [each for each in plain if _fold(each).startswith(start)]
        ways += [_full_name(readings[0].grade, each) for each in conditions]
        cause = f"{quoted(name)} is in a condition that the table of steels lacks."
        return f"{cause} The nearest names are {listed(ways, 'and')}."
    known = {_fold(each): each for each in [*plain, *(each.name for each in _names())]}
    if near := [known[key] for key in nearest(folded, known, count=3)]:
        return f"{quoted(name)} is not in the table of steels. The nearest names are {listed(near, 'and')}."
    grades = listed(dict.fromkeys(each.grade for each in _names()), "and")
    return f"{quoted(name)} is not in the table of steels, which holds plain carbon steels such as 1018 CD, {grades}."


def _fold(name: str) -> str:
    letters = re.sub(r"[\W_]", "", name.upper())
    letters = re.sub("|".join(_SPELLINGS), lambda found: _SPELLINGS[found[0]], letters)
    return re.sub(r"^SS(?=3)|(?<=^3\d\d)SS$", "", letters)
