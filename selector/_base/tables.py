"""The bundled tables of figures, and the curves that SQL, the public helpers and the working all read from them."""

import csv
import math
import os
import tomllib
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import selector.catalogs
from selector._base.sql import is_array, literal
from selector._base.units import figure

ROOT = selector.catalogs.__path__[0]
_FEW_BRANCHES = 12


@cache
def manifest(folder: str) -> dict[str, Any]:
    """The `sources.toml` of a folder under catalogs/: its catalogs, tables and curves."""
    with open(os.path.join(ROOT, folder, "sources.toml"), "rb") as file:
        return tomllib.load(file)


def read_csv(folder: str, file_name: str) -> list[dict[str, str]]:
    with open(os.path.join(ROOT, folder, file_name), encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def read_columns(folder: str, file_name: str) -> dict[str, Sequence[str]]:
    """A file's cells, by column."""
    with open(os.path.join(ROOT, folder, file_name), encoding="utf-8", newline="") as file:
        return {column[0]: column[1:] for column in zip(*csv.reader(file), strict=True)}


def is_numeric(entry: dict[str, Any], column: str, cells: Sequence[str]) -> bool:
    """Whether all of a column's cells are numbers, and the table's entry does not list it as `text`."""
    return column not in entry.get("text", ()) and all(_is_number(cell) for cell in set(cells) if cell)


@cache
def table(folder: str, name: str) -> list[dict[str, Any]]:
    """The rows of a table. A column holds floats when all its cells are numbers. An empty cell is None."""
    entry = manifest(folder)["tables"][name]
    columns = read_columns(folder, entry["file"])
    values = []
    for column, cells in columns.items():
        read = float if is_numeric(entry, column, cells) else str
        values.append([read(cell) if cell else None for cell in cells])
    return [dict(zip(columns, row, strict=True)) for row in zip(*values, strict=True)]


def table_source(folder: str, name: str) -> str:
    return str(manifest(folder)["tables"][name]["source"])


def _is_number(cell: str) -> bool:
    try:
        float(cell)
    except ValueError:
        return False
    return True


class Curve(NamedTuple):
    """y against x, linear between rows. Outside them it holds the end value where told to, and else has no figure."""

    xs: tuple[float, ...]
    ys: tuple[float, ...]
    holds_below: bool
    holds_above: bool
    source: str

    def sql(self) -> str:
        """The body of a macro of `x`. CASE beats a join for so few rows."""
        (first_x, *_, last_x), (first_y, *_, last_y) = self.xs, self.ys
        branches = [f"WHEN x < {literal(first_x)} THEN {literal(first_y if self.holds_below else None)}"]
        slopes = [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(zip(self.xs, self.ys, strict=True))]
        step = (last_x - first_x) / len(slopes)
        if len(slopes) > _FEW_BRANCHES and all(math.isclose(x1 - x0, step) for x0, x1 in pairwise(self.xs)):
            # A list written as text is one constant to plan, where each branch is several.
            row = f"floor((x - {literal(first_x)}) / {literal(step)} + 1.000000001e0)::INT"
            x0, y0, slope = (f"('{list(cells)}'::DOUBLE[])[{row}]" for cells in (self.xs, self.ys, [*slopes, 0.0]))
            branches.append(f"WHEN x < {literal(last_x)} THEN {y0} + (x - {x0}) * {slope}")
        else:
            for x, next_x, y, rise in zip(self.xs, self.xs[1:], self.ys, slopes, strict=False):
                branches.append(f"WHEN x < {literal(next_x)} THEN {literal(y)} + (x - {literal(x)}) * {literal(rise)}")
        branches.append(f"WHEN x {'>=' if self.holds_above else '='} {literal(last_x)} THEN {literal(last_y)}")
        return f"CASE {' '.join(branches)} END"

    def at(self, x: Any) -> Any:
        """For a number or an array. NaN where there is no figure."""
        if not is_array(x):  # without numpy, which one selection does not load
            index = bisect_left(self.xs, x)
            if index == len(self.xs) or x <= self.xs[0]:
                end, holds = (-1, self.holds_above) if index else (0, self.holds_below or x == self.xs[0])
                return self.ys[end] if holds else math.nan
            (x0, x1), (y0, y1) = self.xs[index - 1 : index + 1], self.ys[index - 1 : index + 1]
            return y1 if x == x1 else y0 + (y1 - y0) / (x1 - x0) * (x - x0)
        import numpy as np

        left, right = (None if holds else np.nan for holds in (self.holds_below, self.holds_above))
        return np.interp(x, self.xs, self.ys, left=left, right=right)

    def rows_at(self, x: float) -> str:
        """The rows that `x` was read between, for the working."""
        index = bisect_left(self.xs, x)
        low, high = (f"{figure(self.xs[i])} → {figure(self.ys[i])}" for i in (index - 1, min(index, len(self.xs) - 1)))
        if index == len(self.xs):
            return f"past the last row ({high}){', which holds' if self.holds_above else ''}"
        if self.xs[index] == x:
            return f"the row {high}"
        if index == 0:
            return f"before the first row ({high}){', which holds' if self.holds_below else ''}"
        return f"between the rows {low} and {high}"


@cache
def curve(folder: str, name: str) -> Curve:
    entry = manifest(folder)["curves"][name]
    points = sorted((row[entry["x"]], row[entry["y"]]) for row in table(folder, entry["table"]))
    xs, ys = zip(*points, strict=True)
    holds = entry.get("holds", ())
    return Curve(xs, ys, "below" in holds, "above" in holds, table_source(folder, entry["table"]))
