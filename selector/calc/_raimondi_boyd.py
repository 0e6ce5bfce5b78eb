"""Raimondi and Boyd's table for full journal bearings, read by log S and across l/d."""

import math
from functools import cache

from selector._base.tables import Curve, table, table_source

SHORTEST = 0.25
FRICTION = "friction_variable_rf_over_c"  # read by its own logarithm too, since it grows in step with S
_RATIOS = (math.inf, 1.0, 0.5, SHORTEST)


def source() -> str:
    return table_source("elements", "raimondi_boyd")


@cache
def rows(length_ratio: float) -> list[dict[str, float]]:
    """The rows of one tabulated l/d, by rising S."""
    found = [row for row in table("elements", "raimondi_boyd") if row["length_over_dia"] == length_ratio]
    return sorted(found, key=lambda row: row["sommerfeld_number"])


def weights(length_ratio: float) -> dict[float, float]:
    """The share of each tabulated l/d, by the four-point formula. A tabulated one needs only itself."""
    if hit := next((ratio for ratio in _RATIOS if math.isclose(ratio, length_ratio, rel_tol=1e-3)), None):
        return {hit: 1.0}
    one, two, four = (1 - times * length_ratio for times in (1, 2, 4))
    shares = (-one * two * four / 8, two * four / 3, -one * four / 4, one * two / 24)
    return {ratio: share / length_ratio**3 for ratio, share in zip(_RATIOS, shares, strict=True)}


def sommerfeld_range(length_ratio: float) -> tuple[float, float]:
    """Where every l/d that is needed has figures."""
    least, most = ([rows(ratio)[end]["sommerfeld_number"] for ratio in weights(length_ratio)] for end in (0, -1))
    return max(least), min(most)


@cache
def _curve(column: str, length_ratio: float) -> Curve:
    logs = tuple(math.log(row["sommerfeld_number"]) for row in rows(length_ratio))
    values = tuple(math.log(row[column]) if column == FRICTION else row[column] for row in rows(length_ratio))
    return Curve(logs, values, True, True, source())  # callers check the range; holding only absorbs rounding


def tabulated(column: str, length_ratio: float, sommerfeld: float) -> float:
    value = float(_curve(column, length_ratio).at(math.log(sommerfeld)))
    return math.exp(value) if column == FRICTION else value


def read(column: str, length_ratio: float, sommerfeld: float) -> float:
    return sum(share * tabulated(column, ratio, sommerfeld) for ratio, share in weights(length_ratio).items())


def rows_round(length_ratio: float, sommerfeld: float) -> list[dict[str, float]]:
    """The two rows that S is read between."""
    found = rows(length_ratio)
    above = next((place for place, row in enumerate(found) if place and row["sommerfeld_number"] >= sommerfeld), -1)
    return [found[above - 1], found[above]]
