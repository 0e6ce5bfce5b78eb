"""A V-belt's marking, such as `SPB 2500 Lw`, `B-85` or `5VX800`."""

import re

from selector._base.marking import Code, Marking
from selector._base.units import INCH_MM

_SECTION = r"(?P<section>[SX]P[ZABC]X?|[358]VX?|[ZABCDE]X?)"
_LENGTH = r"(?P<length>\d{2,5}(?:[.,]\d{1,2})?)(?: ?MM)?"
_WORDS = re.compile(r"\b(?:(?:WEDGE |COGGED |V[ -]?)?BELT|KEILRIEMEN|SK|VB)\b")
_SHAPES = (
    re.compile(rf"{_SECTION}[ /-]*{_LENGTH}(?: ?(?P<rest>[A-Z].*))?"),
    re.compile(rf"{_LENGTH} ?(?P<rest>L[A-Z] )?{_SECTION}"),
)
_LENGTH_CODES = {
    "LW": "datum length",
    "LP": "datum length",
    "LD": "datum length",
    "LI": "inside length",
    "LA": "outside length",
    "LE": "outside length",
}


def read(text: str) -> list[Marking]:
    """A wedge belt is numbered by its datum length in mm, and a classical one by its inside length in inches."""
    text = _WORDS.sub("", text).strip(" ,")
    if not (found := _SHAPES[0].fullmatch(text) or _SHAPES[1].fullmatch(text)):
        return []
    section = re.sub("SP(.)X", r"XP\1", found["section"])
    number, rest = float(found["length"].replace(",", ".")), (found["rest"] or "").strip()
    measured, fault, remark = _LENGTH_CODES.get(rest), "", ""
    inches = round(number / INCH_MM)
    if measured == "inside length" and len(section.rstrip("X")) == 1 and abs(number - inches * INCH_MM) <= 5:
        number, remark = inches, f"An inside length of {number:g} mm is {inches} inches."
    elif measured and not (measured == "datum length" and "P" in section):
        return [
            Marking(f"{section}{number:g} {rest}", fault=f"{section} belts are not numbered by their {measured} in mm")
        ]
    elif rest and not measured:
        fault = f"the code {rest} is unknown"
    codes = (Code(rest.capitalize(), measured),) if measured else ()
    return [Marking(f"{section}{number:g}", f"{int(number)}", codes=codes, fault=fault, remark=remark)]
