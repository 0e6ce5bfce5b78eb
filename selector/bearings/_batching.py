"""What lets a batch leave most bearings unrated: needs that a bearing must meet to have any chance.

Each need is held against the column of the same name in queries/bearings/bounds.sql.
"""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from selector._base.sql import bind, query_file
from selector._engine.batch.hints import Hints, Needs
from selector._engine.duty import Duty
from selector.bearings._advice import type_remarks

# The combined load is Fr + 1.8 Fa. That is the slope of a deep groove bearing's least P, 0.56 Fr + Fa.
_THRUST_WEIGHT = 1.8
_MOST_A_ISO = 50
_STORED_RANKS = ("bore_mm", "outside_mm", "width_mm", "mass_kg", "dynamic_rating_kn", "static_rating_kn")
_STEP_RATINGS_AT_ONCE = 150_000


def hints(duty: Duty) -> Hints:
    if duty.has("cycle"):  # each candidate keeps all its steps in memory until they are added up
        candidates = 2 if duty.has("part") else 100 if duty.has("bore") else 2000
        return Hints(duties_at_once=max(1, _STEP_RATINGS_AT_ONCE // (candidates * len(duty["cycle"]))))
    ranked_as_stored = (
        not duty.rank_term or duty.rank_term.startswith(_STORED_RANKS) or "rank_extra" in duty.derived or duty.cost_term
    )
    if duty.has("part") or not ranked_as_stored:
        return Hints()
    bounds = bind(query_file("bearings/bounds"), duty.sql_values() | {"thrust_weight": _THRUST_WEIGHT})
    return Hints(bounds=bounds, needs=_needs)


def cautions(answers: Any) -> Iterator[str]:
    return type_remarks(set(answers["type"].unique()))


def _needs(values: Mapping[str, Any]) -> Needs:
    to_be_rated = {
        "bore_mm": values["least_bore_mm"],
        "minus_bore_mm": -values["greatest_bore_mm"],
        "minus_outside_mm": -values["greatest_outside_mm"],
        "minus_width_mm": -values["greatest_width_mm"],
        "slope_rad": values["slope_rad"],
    }
    to_fit = {"rating_n": values["c10_n"], "limiting_speed_rpm": values["speed_rpm"]}
    not_to_warn = {"reference_speed_rpm": values["speed_rpm"]}
    if values["c10_n"] is not None:
        return Needs(to_be_rated, to_fit, not_to_warn)
    radial_n, axial_n = (values["application_factor"] * values[key] for key in ("radial_n", "axial_n"))
    combined_n = radial_n + _THRUST_WEIGHT * axial_n
    a_iso = 1 if values["viscosity_cst"] is None else _MOST_A_ISO
    million_revolutions = 60e-6 * values["speed_rpm"] * values["life_h"] / (values["a1"] * a_iso)
    for element, exponent in (("ball", 3), ("roller", 10 / 3)):
        c_over_p = million_revolutions ** (1 / exponent)
        to_fit |= {f"{element}_radial_n": c_over_p * radial_n, f"{element}_combined_n": c_over_p * combined_n}
        not_to_warn[f"{element}_combined_n"] = 2 * combined_n
    if values["static_safety"] is None:
        to_fit["safe_static_n"] = radial_n
    else:
        to_fit["static_n"] = values["static_safety"] * radial_n
    with np.errstate(divide="ignore"):
        thrust_ratio = np.divide(axial_n, radial_n)
    to_fit |= {"thrust_n": axial_n, "thrust_ratio": thrust_ratio}
    return Needs(
        to_be_rated, to_fit, not_to_warn | {"quiet_thrust_ratio": thrust_ratio, "minus_least_combined_n": -combined_n}
    )
