"""The checks at a support: its slope, its bearing, and how that is seated."""

import dataclasses
from collections.abc import Iterator

from selector._base.checks import Check, at_most, worst
from selector._base.options import BORE_TOLERANCE_MM
from selector._base.text import template_of
from selector.shafts._analysis import Analysis
from selector.shafts._bearings import Choice
from selector.shafts._shoulders import shoulder_checks


def support_checks(analysis: Analysis, choice: Choice | None, support: int) -> tuple[Check, ...]:
    """`slope`, and with a choice `bearing`, which sums up that bearing's own checks, then those of its seat."""
    slope_rad, limit_rad = analysis.slope_rad(support), choice.slope_limit_rad if choice else None
    if limit_rad is None:
        why = "no bearing was found to judge it by" if choice else "give a life, so that a bearing is chosen"
        slope = Check("slope", "unchecked", slope_rad, None, "rad", why)
    else:
        slope = at_most("slope", slope_rad, limit_rad, "rad", "more slope than the bearing's type takes")
    return (slope, _bearing_check(choice, support), *_seat_checks(analysis, choice, support)) if choice else (slope,)


def _seat_checks(analysis: Analysis, choice: Choice, index: int) -> Iterator[Check]:
    support, bearing = analysis.shaft.supports[index], choice.rated(index)
    if bearing is None or not (choice.bearing(index) or "part" in support.bearing):
        return  # a nearest miss is not fitted
    seat_mm = analysis.shaft.seat_mm(support.at_mm)
    is_seated = abs(bearing.bore_mm - seat_mm) <= BORE_TOLERANCE_MM
    if not is_seated:
        why = f"part names {bearing.designation}, which has the wrong bore for this seat"
        yield Check("bore", "fail", bearing.bore_mm, seat_mm, "mm", why)
    if static := choice.peak_check(index):
        why = f"the peak load dents {bearing.designation}" if static.status == "fail" else static.message
        yield dataclasses.replace(static, name="peak", message=why)
    if is_seated and not choice.is_housed:
        yield from shoulder_checks(analysis, index, bearing)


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
