"""The tolerance classes of a bearing's seats, by SKF's tables, and their limits by ISO 286."""

import math
from functools import cache
from typing import Any

from selector._base.sql import literal
from selector._base.tables import table

_TURNING = "rotating or indeterminate"
_LIGHT, _NORMAL, _HEAVY = 0.05, 0.1, math.inf  # the greatest P/C of each load class


def deviations_um(tolerance_class: str | None, size_mm: float) -> tuple[float, float] | None:
    """The lower and upper deviation of a shaft (`k5`) or a hole (`H7`). None where the table has none.

    >>> deviations_um("k5", 40)
    (2.0, 13.0)
    """
    for row in table("mounting", "iso286_deviations") if tolerance_class else ():
        if row["tolerance_class"] == tolerance_class and row["over_mm"] < size_mm <= row["up_to_mm"]:
            return row["lower_um"], row["upper_um"]
    return None


def seat_limits_mm(tolerance_class: str | None, size_mm: float) -> tuple[float, float] | None:
    """The least and the greatest diameter of a seat.

    >>> seat_limits_mm("H7", 80)
    (80.0, 80.03)
    """
    deviations = deviations_um(tolerance_class, size_mm)
    return deviations and (round(size_mm + deviations[0] / 1000, 4), round(size_mm + deviations[1] / 1000, 4))


@cache
def shaft_fit_sql(rotating: str) -> str:
    """An expression of `has_fit`, `p_over_c`, `type`, `radial_n` and `bore_mm`."""
    if rotating == "outer":
        radial = literal(_shaft_rows("radial ball", "stationary, ring need not slide")[0]["tolerance_class"])
    else:
        axial_only = literal(_shaft_rows("radial ball", "axial only")[0]["tolerance_class"])
        by_load = f"if(is_roller(type), {_by_load('radial roller')},\n            {_by_load('radial ball')})"
        radial = f"if(radial_n = 0, {axial_only}, {by_load})"
    return _by_type(_shaft_rows("thrust ball", "axial only")[0], radial)


@cache
def housing_fit_sql(rotating: str) -> str:
    """An expression of `has_fit`, `p_over_c` and `type`."""
    rows = {
        (row["bearing_kind"], row["outer_ring_load"], row["condition"]): row
        for row in table("mounting", "housing_fits")
    }
    if rotating == "outer":
        light, heavier = (rows["radial", "rotating", when]["tolerance_class"] for when in ("light, variable", None))
        radial = f"if(p_over_c <= {literal(_LIGHT)}, {literal(light)}, {literal(heavier)})"
    else:
        radial = literal(rows["radial", "stationary", "any load"]["tolerance_class"])
    return _by_type(rows["thrust ball", "axial only", None], radial)


def is_tabulated(roller: bool, p_over_c: float, bore_mm: float) -> bool:
    """Whether the table has a turning shaft's fit for this load and size. Its gaps take the fit for a normal load."""
    load_class = next(most for most in (_LIGHT, _NORMAL, _HEAVY) if p_over_c <= most)
    rows = _rows_of_class("radial roller" if roller else "radial ball", load_class)
    return any((row["over_mm"] or 0) < bore_mm <= (row["up_to_mm"] or math.inf) for row in rows)


def _by_type(thrust: dict[str, Any], radial: str) -> str:
    thrust_fit = literal(thrust["tolerance_class"])
    return f"CASE WHEN NOT has_fit THEN NULL WHEN type = 'thrust-ball' THEN {thrust_fit} ELSE {radial} END"


def _by_load(kind: str) -> str:
    normal = _by_bore(_rows_of_class(kind, _NORMAL))
    others = (
        (f"<= {literal(_LIGHT)}", _rows_of_class(kind, _LIGHT)),
        (f"> {literal(_NORMAL)}", _rows_of_class(kind, _HEAVY)),
    )
    branches = " ".join(f"WHEN p_over_c {load} THEN {_by_bore(rows)}" for load, rows in others if rows)
    return f"coalesce(CASE {branches} END, {normal})"


def _by_bore(rows: list[dict[str, Any]]) -> str:
    """NULL outside the rows' sizes."""
    branches = [f"WHEN bore_mm <= {rows[0]['over_mm']:g} THEN NULL"] if rows[0]["over_mm"] else []
    for row in rows:
        size = f"WHEN bore_mm <= {row['up_to_mm']:g} THEN" if row["up_to_mm"] else "ELSE"
        branches.append(f"{size} {literal(row['tolerance_class'])}")
    return f"CASE {' '.join(branches)} END"


def _rows_of_class(kind: str, load_class: float) -> list[dict[str, Any]]:
    return [row for row in _shaft_rows(kind, _TURNING) if (row["p_over_c_up_to"] or _HEAVY) == load_class]


def _shaft_rows(kind: str, load: str) -> list[dict[str, Any]]:
    rows = table("mounting", "shaft_fits")
    return [row for row in rows if row["bearing_kind"] == kind and row["inner_ring_load"] == load]
