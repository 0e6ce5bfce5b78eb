"""Columns of text: designations, which stay as typed, and words from a list."""

import re
from collections.abc import Callable

from selector._base.errors import listed, quoted
from selector._base.options import LONGEST_TEXT, fold_name
from selector._sheets.numbers import NONE_MARKS
from selector._sheets.sheet import Cells, Fault, cell_text, distinct, objects

from .._profile import Field, Stored

_RETYPE = "Format the cell as text and type it again."
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])"
_DATE = re.compile(
    rf"\d\d?[-. ]+{_MONTH}(?:[-. ]+\d+)?|{_MONTH}[-. ]+\d+|(?:19|20)\d\d-[01]\d-[0-3]\d(?:[ T][\d:]+)?|"
    r"[0-3]?\d([./])[0-3]?\d\1(?:19|20)\d\d",
    re.IGNORECASE,
)
_FLOAT = re.compile(r"\d(?:[.,]\d+)?E\+\d+|\d+\.0", re.IGNORECASE)
_MARKS = re.compile(r"^[*▶■►•†]+\s*|(?:\s*[*†‡]+\)?|\s+\d\)|\s*[¹²³⁴]+[)⁾])$")
_PLAIN_NAME = re.compile(r"(?=\D*\d)\w(?:[\w/-]| (?! )){0,99}(?<! )", re.ASCII)  # most are, and need no closer look


def read_texts(field: Field, stored: Stored, cells: Cells) -> tuple[Cells, Cells]:
    """The stored text or None, and the problem or "", for each cell."""
    read: Callable[[object], tuple[str | None, str]]
    read = _designation if field.name == "designation" else lambda cell: _word(field, stored, cell)
    codes, values = distinct(cells)
    found = list(map(read, values))
    return objects(text for text, _ in found)[codes], objects(problem for _, problem in found)[codes]


def _plain(cell: object) -> tuple[str | None, str]:
    if isinstance(cell, Fault):
        return None, cell.problem
    text = " ".join(cell_text(cell).split())
    if not text or text.lower() in NONE_MARKS:
        return None, ""
    if len(text) > LONGEST_TEXT or not text.isprintable():
        return None, f"{quoted(text)} is no name. Write 1 to {LONGEST_TEXT} printable characters."
    return text, ""


def _designation(cell: object) -> tuple[str | None, str]:
    if isinstance(cell, str) and _PLAIN_NAME.fullmatch(cell) and not _DATE.fullmatch(cell):
        return cell, ""
    text, problem = _plain(cell)
    if text is None:
        return None, problem
    if isinstance(cell, float):
        is_float = not cell.is_integer() or not 0 <= cell < 1e15
    elif not isinstance(cell, str) or _DATE.fullmatch(text):
        return text, f"a spreadsheet has turned the designation into a date, {text}. {_RETYPE}"
    else:
        is_float = bool(_FLOAT.fullmatch(text))
    if is_float:
        return text, f"a spreadsheet has turned the designation into a number, {text}. {_RETYPE}"
    while (bare := _MARKS.sub("", text)) != text:
        text = bare
    return text or None, ""


def _word(field: Field, stored: Stored, cell: object) -> tuple[str | None, str]:
    text, problem = _plain(cell)
    if text is None:
        return None, problem
    if found := next((choice for choice in stored.choices if fold_name(choice) == fold_name(text)), None):
        return found, ""
    if field.read and (found := field.read(text)):
        return found, ""
    if stored.choices:
        return None, f"{quoted(text)} is no {field.short}. Write {listed(stored.choices)}."
    return text, ""
