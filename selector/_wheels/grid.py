"""Power tables for the public formulas, read as the queries read them and never past their edges."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from selector._base.arguments import Floats, plain
from selector._base.errors import InputError
from selector._base.tables import Curve


def speed_line(cells: Iterable[tuple[float, float]]) -> Curve:
    """Ratings by speed, from no power at rest to the last tabulated speed."""
    speeds, ratings = zip((0.0, 0.0), *sorted(cells), strict=True)
    return Curve(speeds, ratings, holds_below=False, holds_above=False, source="")


def between_lines(lines: Mapping[float, Curve], x: Any, speed: Any) -> Any:
    """Bilinear between the lines on either side of `x`. An exact hit needs only its own line. NaN outside."""
    xs = sorted(lines)
    total = np.where((x >= xs[0]) & (x <= xs[-1]), 0.0, np.nan)
    for line_x, own in zip(xs, np.eye(len(xs)), strict=True):
        weight = np.interp(x, xs, own)
        total = total + np.where(weight > 0, weight * lines[line_x].at(speed), 0.0)
    return total


def inside(result: Any, name: str, value: Floats, why: str) -> Floats:
    """`result`, unless some of it has no figure. Then the argument `name` is refused."""
    if (missing := np.isnan(result)).any():
        raise InputError(f"{name}: {np.broadcast_to(value, missing.shape)[missing].flat[0]:g} is {why}")
    return plain(result)
