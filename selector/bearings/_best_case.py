"""The best that a bearing could do in a duty, which lets a batch leave most bearings unrated.

No answer comes from here: every figure errs on the bearing's side, and the SQL rates whatever is left. The bearings'
columns are those of queries/bearings/bounds.sql, where NaN is no limit. A steady load is a cycle of one step.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from selector._base.tables import curve
from selector._engine.batch.hints import BestCase, BestCases, Needs
from selector.bearings._formulas import a_iso, viscosity_ratio

# The combined load is Fr + 1.8 Fa. That is the slope of a deep groove bearing's least P, 0.56 Fr + Fa.
THRUST_WEIGHT = 1.8

_MOST_A_ISO = 50
_OVER = 1 + 1e-6  # wider than the allowance of any check
_A_ISO_OVER = 1.01  # its formula has small steps at the ends of its ranges


class _Step(NamedTuple):
    """Numbers, or arrays with one for each duty. The loads include the application factor."""

    share: Any
    radial_n: Any
    axial_n: Any
    speed_rpm: Any


def _steps(values: Mapping[str, Any]) -> list[_Step]:
    factor = values["application_factor"]
    return [
        _Step(step.get("share", 1.0), factor * step["radial_n"], factor * step["axial_n"], step["speed_rpm"])
        for step in values["steps"] or [values]
    ]


def _greatest(each: Any) -> Any:
    """Of numbers and arrays, passing over NaN."""
    found: Any = -np.inf
    for value in each:
        found = np.fmax(found, value)
    return found


def needs(values: Mapping[str, Any]) -> Needs:
    """What a bearing must have to be rated, to fit and not to warn."""
    any_type = values["type_is_named"]
    to_be_rated = {
        "bore_mm": values["least_bore_mm"],
        "minus_bore_mm": -values["greatest_bore_mm"],
        "minus_outside_mm": -values["greatest_outside_mm"],
        "minus_width_mm": -values["greatest_width_mm"],
        "slope_rad": values["slope_rad"],
        "takes_radial": None if any_type else 1 - values["thrust_only"],
        "takes_thrust": None if any_type else 1 * values["any_thrust"],
    }
    if values["c10_n"] is not None:
        to_fit = {"rating_n": values["c10_n"], "top_speed_rpm": values["speed_rpm"]}
        return Needs(to_be_rated, to_fit, {"easy_speed_rpm": values["speed_rpm"]})
    steps = _steps(values)
    combined_n = [step.radial_n + THRUST_WEIGHT * step.axial_n for step in steps]
    peaks = _peaks(values, steps)
    to_fit = {name: need for name, need in peaks.items() if not name.startswith(("easy", "quiet"))}
    not_to_warn = {name: need for name, need in peaks.items() if name not in to_fit}
    most_a_iso = 1 if values["viscosity_cst"] is None else _MOST_A_ISO
    revolutions = [
        60e-6 * step.share * step.speed_rpm * values["life_h"] / (values["a1"] * most_a_iso) for step in steps
    ]
    for element, exponent in (("ball", 3), ("roller", 10 / 3)):
        for name, loads_n in (("radial", [step.radial_n for step in steps]), ("combined", combined_n)):
            with np.errstate(invalid="ignore", over="ignore"):
                damage = sum(turns * load_n**exponent for turns, load_n in zip(revolutions, loads_n, strict=True))
            to_fit[f"{element}_{name}_n"] = np.nan_to_num(damage ** (1 / exponent))
        not_to_warn[f"{element}_combined_n"] = 2 * _greatest(combined_n)
    turning = [np.where(step.speed_rpm > 0, 1, np.nan) for step in steps]
    not_to_warn["minus_least_combined_n"] = _greatest(
        -load_n * on for load_n, on in zip(combined_n, turning, strict=True)
    )
    not_to_warn["minus_least_radial_n"] = _greatest(
        np.where(step.axial_n == 0, -step.radial_n * on, np.nan) for step, on in zip(steps, turning, strict=True)
    )
    return Needs(to_be_rated, to_fit, not_to_warn)


def _peaks(values: Mapping[str, Any], steps: list[_Step]) -> dict[str, Any]:
    """The needs that the worst step sets."""
    radial_n, speed_rpm = _greatest(step.radial_n for step in steps), _greatest(step.speed_rpm for step in steps)
    with np.errstate(divide="ignore", invalid="ignore"):
        thrust_ratio = _greatest(np.divide(step.axial_n, step.radial_n) for step in steps)
    safety = values["static_safety"]
    return {
        "safe_static_n" if safety is None else "static_n": radial_n if safety is None else safety * radial_n,
        "top_speed_rpm": speed_rpm,
        "thrust_n": _greatest(step.axial_n for step in steps),
        "known_axial_n": _greatest(step.axial_n for step in steps),
        "thrust_ratio": thrust_ratio,
        "easy_speed_rpm": speed_rpm,
        "quiet_thrust_ratio": thrust_ratio,
    }


def best_case(values: Mapping[str, Any], bounds: Mapping[str, Any]) -> BestCases:
    """A function of the places of some duties and of a bearing for each."""
    steps = [] if values["c10_n"] is not None else _steps(values)
    peaks = _peaks(values, steps) if steps else {"rating_n": values["c10_n"], "top_speed_rpm": values["speed_rpm"]}

    def of_pairs(duties: Any, parts: Any) -> BestCase:
        def own(value: Any) -> Any:
            return value[duties] if np.ndim(value) else value

        bearing = _Gathered(bounds, parts)
        with np.errstate(all="ignore"):
            used = {name: own(need) / bearing[name] / _OVER for name, need in peaks.items() if need is not None}
            warned = np.zeros(len(parts), dtype=bool)
            damage = np.zeros(len(parts))
            for step in steps:
                step = _Step(*map(own, step))
                least_n, most_n = _load_range_n(step, bearing)
                warned |= least_n > 0.5 * _OVER * bearing["rating_n"]
                warned |= (most_n * _OVER < bearing["least_load_n"]) & (step.speed_rpm > 0)
                wear = 60e-6 * step.share * step.speed_rpm * (least_n / bearing["rating_n"]) ** bearing["exponent"]
                if values["viscosity_cst"] is not None:
                    wear /= _most_a_iso(
                        own(values["viscosity_cst"]), own(values["contamination"]), step, least_n, bearing
                    )
                damage += wear
            life_h = _OVER * own(values["a1"]) / damage
            if steps:
                used["life"] = own(values["life_h"]) / life_h
            for name in ("easy_speed_rpm", "quiet_thrust_ratio"):
                warned |= used.pop(name, 0) > 1
            fails = {name: share > 1 for name, share in used.items()}
            shortfall = sum(np.where(fails[name], 1 - 1 / used[name], 0) for name in used if "thrust" not in name)
        axial = [fails.pop(name, False) for name in ("thrust_n", "thrust_ratio", "known_axial_n")]  # all one check
        failed = (axial[0] | axial[1] | axial[2]) + sum(fails.values())
        return BestCase(failed, shortfall, warned, np.where(np.isnan(life_h), np.inf, life_h))

    return of_pairs


class _Gathered(dict[str, Any]):
    """The columns of some bearings, each taken when it is first asked for."""

    def __init__(self, bounds: Mapping[str, Any], parts: Any) -> None:
        self.bounds, self.parts = bounds, parts

    def __missing__(self, name: str) -> Any:
        return self.setdefault(name, self.bounds[name].take(self.parts))


def _load_range_n(step: _Step, bearing: _Gathered) -> tuple[Any, Any]:
    """P lies on one of two lines, which cross near Fa/Fr = e. Away from there it is the greater."""
    y_above = bearing["y_above"]
    for name in ("y_by_f0", "y_by_c0"):
        if len(deep := np.flatnonzero(bearing[f"{name}_per_n"] * step.axial_n > 0)):
            y_above = y_above.copy()
            y_above[deep] = curve("bearings", name).at((bearing[f"{name}_per_n"] * step.axial_n)[deep])
    below = bearing["takes_radial"] * step.radial_n + bearing["y_below"] * step.axial_n
    above = bearing["x_above"] * step.radial_n + y_above * step.axial_n
    lower, upper = np.minimum(below, above), np.maximum(below, above)
    lower = np.where(lower >= bearing["lines_agree"] * upper, lower, upper)
    no_thrust, radial_n = step.axial_n == 0, bearing["takes_radial"] * step.radial_n
    return np.where(no_thrust, radial_n, lower), np.where(no_thrust, radial_n, upper)


def _most_a_iso(viscosity_cst: Any, contamination: Any, step: _Step, load_n: Any, bearing: _Gathered) -> Any:
    """At the least load. Where that is unknown or none, the result plays no part."""
    sizes = {"bore_mm": bearing["bore_mm"], "outside_mm": -bearing["minus_outside_mm"]}
    kappa = viscosity_ratio(viscosity_cst=viscosity_cst, speed_rpm=np.maximum(step.speed_rpm, 1e-9), **sizes)
    given = {
        "kappa": kappa,
        "fatigue_limit_kn": np.fmin(bearing["fatigue_load_kn"], 1e12),
        "equivalent_load_n": np.fmax(load_n, 1e-20),
        "contamination": contamination,
    }
    found = np.empty(len(load_n))
    for roller in (False, True):
        rows = np.flatnonzero((bearing["exponent"] > 3) == roller)
        found[rows] = a_iso(
            **{name: each[rows] if np.ndim(each) else each for name, each in given.items()}, roller=roller
        )
    return _A_ISO_OVER * np.minimum(found, bearing["most_a_iso"])
