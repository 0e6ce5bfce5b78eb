"""The checks at a support: its slope and its bearing."""

import dataclasses

from selector._base.checks import Check, at_most, worst
from selector._base.text import template_of
from selector.shafts._analysis import Analysis
from selector.shafts._bearings import Choice


def support_checks(analysis: Analysis, choice: Choice | None, support: int) -> tuple[Check, ...]:
    """`slope`, and with a choice `bearing`, which sums up that bearing's own checks."""
    slope_rad, limit_rad = analysis.slope_rad(support), choice.slope_limit_rad if choice else None
    if limit_rad is None:
        why = "no bearing was found to judge it by" if choice else "give a life, so that a bearing is chosen"
        slope = Check("slope", "unchecked", slope_rad, None, "rad", why)
    else:
        slope = at_most("slope", slope_rad, limit_rad, "rad", "more slope than the bearing's type takes")
    return (slope, _bearing_check(choice, support)) if choice else (slope,)


def _bearing_check(choice: Choice, support: int) -> Check:
    bearing = choice.rated(support)
    if bearing is None:
        return Check("bearing", "fail", message="no bearing in the catalogs suits this seat and slope")
    if checks := [check for check in bearing.checks if check.status != "pass"]:
        check = worst(checks)
        message = f"{bearing.designation}, {check.name}: {template_of(check.message)}"
        return dataclasses.replace(check, name="bearing", message=message)
    if not choice.selection.best:
        return Check("bearing", "fail", message=f"{bearing.designation} has no partner that fits")
    if "c10" in choice.duty:
        return Check("bearing", "warn", message=f"{bearing.designation} carries no load while it turns, so it may skid")
    return dataclasses.replace(bearing.check("life") or Check("", "pass"), name="bearing")
