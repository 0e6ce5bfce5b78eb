"""A bearing for each seat, from the public selections."""

import dataclasses
import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from selector._base.checks import Check, margin
from selector._base.errors import InputError
from selector._base.units import figure
from selector._engine.selection import Selection, outcome_of
from selector._store.database import StorePath
from selector.bearings import Bearing, select_bearing, select_bearing_pair
from selector.bearings._types import PAIRED_TYPES
from selector.shafts._analysis import Analysis

# What a rating by c10 has no use for.
_LIFE_KEYS = ("life", "reliability", "application_factor", "static_safety", "viscosity", "contamination")
_LEAST_LOAD_N = 1e-3
_ENOUGH_FOR_EVERY_TYPE = 200


class Choice(NamedTuple):
    """One selection. `options` are its keywords as text that can be typed, without `db`; a list repeats its flag."""

    command: str  # "bearing" or "bearing-pair"
    options: dict[str, Any]
    selection: Selection[Any]
    supports: tuple[int, ...]  # the support that it serves; for a pair, that of bearing a and then that of b
    slope_limit_rad: float | None

    def bearing(self, support: int) -> Bearing | None:
        """The bearing that fits at a support."""
        return self._side(self.selection.best, support)

    def rated(self, support: int) -> Bearing | None:
        """That bearing, or else the pinned one or the nearest miss."""
        return self._side(outcome_of(self.selection).first, support)

    def _side(self, part: Any, support: int) -> Bearing | None:
        if part is not None and len(self.supports) == 2:
            part = part.a if support == self.supports[0] else part.b
        return part if isinstance(part, Bearing) else None


def choose_bearings(analysis: Analysis, db: StorePath = None) -> list[Choice]:
    """A choice for each support, or one for a pair. Without a life, only pinned bearings are rated."""
    shaft = analysis.shaft
    pinned = ["part" in {**shaft.bearing, **support.bearing} for support in shaft.supports]
    if shaft.pair:
        return [_choose_pair(analysis, db)] if shaft.life_h or all(pinned) else []
    return [_choose_one(analysis, index, db) for index in (0, 1) if shaft.life_h or pinned[index]]


def choose_for_each(analyses: Sequence[Analysis], db: StorePath = None) -> list[list[Choice]]:
    """`choose_bearings` for many shafts, or many trials of one, at once."""
    return [choose_bearings(analysis, db) for analysis in analyses]


def _choose_one(analysis: Analysis, index: int, db: StorePath) -> Choice:
    shaft, support = analysis.shaft, analysis.shaft.supports[index]
    loads = [
        {"radial": bending.radial_n(index), "axial": analysis.axial_n(index, case)}
        for case, bending in enumerate(analysis.bendings)
    ]
    options = _duty(analysis, loads) | {"bore": _text(shaft.seat_mm(support.at_mm), "mm")}
    options |= ({"locating": True} if support.locating else {}) | {**shaft.bearing, **support.bearing}
    if not _wears(analysis, loads):  # then there is no life to find, and any rating will do
        top_speed = _text(max(case.speed_rpm for case in shaft.cases), "rpm")
        kept = {key: value for key, value in options.items() if key not in (*_LIFE_KEYS, "radial", "axial", "cycle")}
        options = kept | {"c10": "1N", "speed": top_speed}
    return _choose("bearing", options, analysis, (index,), db)


def _choose_pair(analysis: Analysis, db: StorePath) -> Choice:
    shaft = analysis.shaft
    sign = 1 if shaft.thrust_support(1.0) == 1 else -1  # bearing b carries a positive thrust
    loads = [
        {"radial_a": bending.radial_n(0), "radial_b": bending.radial_n(1), "axial": sign * bending.thrust_n}
        for bending in analysis.bendings
    ]
    if not _wears(analysis, loads):
        where = shaft.supports[0].where or "support"
        raise InputError(f"{where}: nothing loads the pair while it turns, so it cannot be rated. Give a load.")
    a, b = (_text(shaft.seat_mm(support.at_mm), "mm") for support in shaft.supports)
    options = _duty(analysis, loads) | ({"bore": a} if a == b else {"bore_a": a, "bore_b": b})
    options |= {"type": shaft.pair, **shaft.bearing}
    for side, support in zip("ab", shaft.supports, strict=True):
        options |= {f"part_{side}" if key == "part" else key: value for key, value in support.bearing.items()}
    return _choose("bearing-pair", options, analysis, (0, 1), db)


def _wears(analysis: Analysis, loads: Sequence[Mapping[str, float]]) -> bool:
    cases = zip(analysis.shaft.cases, loads, strict=True)
    return any(case.share and case.speed_rpm and max(map(abs, load.values())) >= _LEAST_LOAD_N for case, load in cases)


def _duty(analysis: Analysis, loads: Sequence[Mapping[str, float]]) -> dict[str, Any]:
    shaft = analysis.shaft
    steps = [
        {name: _text(force if abs(force) >= _LEAST_LOAD_N else 0, "N") for name, force in load.items()}
        | {"speed": _text(case.speed_rpm, "rpm")}
        for case, load in zip(shaft.cases, loads, strict=True)
    ]
    life = {"life": _text(shaft.life_h, "h")} if shaft.life_h else {}
    if len(steps) == 1:
        return steps[0] | life
    rows = [[figure(case.share, 6), *step.values()] for case, step in zip(shaft.cases, steps, strict=True)]
    return {"cycle": ";".join(",".join(row) for row in [["share", *steps[0]], *rows])} | life


def _text(value: float, unit: str) -> str:
    return figure(value, 6) + unit


def _choose(
    command: str, options: dict[str, Any], analysis: Analysis, supports: tuple[int, ...], db: StorePath
) -> Choice:
    select: Any = partial(select_bearing if command == "bearing" else select_bearing_pair, db=db)
    # A radian is past every type's limit, and the option takes no more than a right angle.
    slope = {"misalignment": _text(1000 * min(max(map(analysis.slope_rad, supports)), 1.0), "mrad")}
    try:
        found = select(**options, **slope)
        part = outcome_of(found).first
        if isinstance(part, Bearing) and part.type in PAIRED_TYPES:
            fix = f'Write pair = "{part.type}" at the top, and remove locating.'
            raise InputError(f"--part: {part.designation} works only in an opposed pair. {fix}")
    except InputError as error:
        raise _refusal(error, analysis, supports) from None
    judges = [part]
    if not found.parts:
        # The slope may be what rules the bearings out, so rate one of each type that would do on a stiffer shaft.
        stiff = select(**options, limit=_ENOUGH_FOR_EVERY_TYPE)
        by_type = {getattr(each, "a", each).type: each for each in stiff.parts or ([] if part else stiff.rejected)}
        judges = [outcome_of(select(**options | _pins(each), **slope)).first for each in by_type.values()] or judges
    limits = [check.limit for each in judges if each for check in each.checks if check.name.endswith("misalignment")]
    return Choice(command, options | slope, found, supports, max(limits, default=None))


def _pins(part: Any) -> dict[str, Any]:
    if isinstance(part, Bearing):
        return {"part": part.designation, "catalog": part.catalog}
    return {"part_a": part.a.designation, "part_b": part.b.designation, "catalog": (part.a.catalog, part.b.catalog)}


def _refusal(error: InputError, analysis: Analysis, supports: tuple[int, ...]) -> InputError:
    shaft = analysis.shaft
    support = shaft.supports[supports[-1] if str(error).startswith("--part-b") else supports[0]]
    text = in_file_words(str(error), f"its {shaft.seat_mm(support.at_mm):g} mm seat")
    where = f"{support.where or 'support'}, "
    if text.partition(":")[0] in shaft.bearing:  # a key for both supports, which stands outside their tables
        where = re.sub(r"\[\[[\w.]*support\]\].*", "", where)
    return InputError(where + text.replace("Drop that, or name", "Name"))


def in_file_words(text: str, seat: str) -> str:
    """A selection's message, with a file's keys in place of its flags."""
    words = {
        "bore": seat,
        "bore-a": seat,
        "bore-b": seat,
        "part-a": "part",
        "part-b": "part",
        "misalignment": "the slope",
    }
    return re.sub(r"(?<![\w-])--([a-z-]+)", lambda found: words.get(found[1], found[1].replace("-", "_")), text)


def seat_checks(analysis: Analysis, choice: Choice | None, support: int) -> tuple[Check, ...]:
    """`slope`, and with a choice `bearing`, which sums up that bearing's own checks."""
    slope_rad, limit_rad = analysis.slope_rad(support), choice.slope_limit_rad if choice else None
    if limit_rad is None:
        why = "no bearing was found to judge it by" if choice else "give a life, so that a bearing is chosen"
        slope = Check("slope", "unchecked", slope_rad, None, "rad", why)
    elif slope_rad > limit_rad:
        slope = Check("slope", "fail", slope_rad, limit_rad, "rad", "more slope than the bearing's type takes")
    else:
        slope = Check("slope", "pass", slope_rad, limit_rad, "rad")
    return (slope, _bearing_check(choice, support)) if choice else (slope,)


def _bearing_check(choice: Choice, support: int) -> Check:
    bearing = choice.rated(support)
    if bearing is None:
        return Check("bearing", "fail", message="no bearing in the catalogs suits this seat and slope")
    checks = [check for check in bearing.checks if check.status != "pass"]
    if checks:
        check = worst(checks)
        return dataclasses.replace(
            check, name="bearing", message=f"{bearing.designation}, {check.name}: {check.message}"
        )
    if not choice.selection.best:
        return Check("bearing", "fail", message=f"{bearing.designation} has no partner that fits")
    if "c10" in choice.options:
        return Check("bearing", "warn", message=f"{bearing.designation} carries no load while it turns, so it may skid")
    return dataclasses.replace(bearing.check("life") or Check("", "pass"), name="bearing")


def worst(checks: Sequence[Check]) -> Check:
    """By status, and then by the least margin."""
    order = ("fail", "warn", "unchecked", "pass")
    return min(
        checks, key=lambda check: (order.index(check.status), margin(check) or float("inf"), -(check.value or 0))
    )
