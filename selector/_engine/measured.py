"""Parts by their measured size, such as `25x52x15` or `1/2x1-1/8x1/4in`."""

import re
from fractions import Fraction
from typing import Any

from selector._base.sql import literal
from selector._base.units import INCH_MM
from selector._engine.markings import hook
from selector._store.database import Database

MOST_MEASURED = 200
# A caliper's error on a worn part. It reads a bore short, and a tapered bearing's width depends on how it is held.
_DIAMETER_ERROR_MM, _WIDTH_ERROR_MM, _ERROR_SHARE = 0.2, 0.3, 0.002

_LENGTH = re.compile(
    r"[Ø⌀]? ?(?:(?:(?P<whole>\d{1,2})[ -])?(?P<fraction>\d{1,2}/[1-9]\d?)|(?P<decimal>\d{0,4}[.,]\d{1,5}|\d{1,4}))"
    r' ?(?P<unit>MM|INCH(?:ES)?|IN|"|″|”)?'
)
_THREE_NUMBERS = re.compile(r"([\d.,]+)([ /-])([\d.,]+)\2([\d.,]+)")  # 25-52-15


def read_size(text: str) -> tuple[float, ...] | None:
    """Bore, outside diameter and perhaps width, in mm. The diameters may come either way round.

    >>> read_size("1/2 x 1-1/4 x 1/4 in"), read_size("52×25"), read_size("6205")
    ((12.7, 31.75, 6.35), (25.0, 52.0), None)
    """
    spaced = _THREE_NUMBERS.fullmatch(text.strip())
    written = spaced.group(1, 3, 4) if spaced else re.split("[X×*]", text.upper())
    pieces = [_LENGTH.fullmatch(piece.strip()) for piece in written]
    lengths = [piece for piece in pieces if piece]
    if len(lengths) != len(pieces) or len(lengths) not in (2, 3):
        return None
    # A unit after the last figure, or a fraction anywhere, holds for those that have none.
    usual = lengths[-1]["unit"] or (
        "IN" if any(length["fraction"] for length in lengths) else lengths[0]["unit"] or "MM"
    )
    sizes = [_number(length) * (1 if (length["unit"] or usual) == "MM" else INCH_MM) for length in lengths]
    return (*sorted(sizes[:2]), *sizes[2:])


def _number(length: re.Match[str]) -> float:
    if length["fraction"]:
        return float(int(length["whole"] or 0) + Fraction(length["fraction"]))
    return float(length["decimal"].replace(",", "."))


def measured_parts(database: Database, table: str, size_mm: tuple[float, ...], where: str) -> list[dict[str, Any]]:
    """The rows within a caliper's error of this size, the core catalogs' first, and the nearest of those."""
    if not (columns := hook(table, "MEASURED")):
        return []
    errors_mm = (_DIAMETER_ERROR_MM, _DIAMETER_ERROR_MM, _WIDTH_ERROR_MM)
    misses = [f"abs({column} - {literal(measured)})" for column, measured in zip(columns, size_mm, strict=False)]
    within = [
        f"{miss} <= {literal(error_mm + _ERROR_SHARE * measured)}"
        for miss, error_mm, measured in zip(misses, errors_mm, size_mm, strict=False)
    ]
    return database.rows(
        f"SELECT * FROM {database.parts(table)} WHERE {where} AND {' AND '.join(within)} "
        f"ORDER BY NOT searched, round({' + '.join(misses)}, 2), catalog, length(designation), designation "
        f"LIMIT {MOST_MEASURED}"
    )
