"""The checks of the shaft itself: strength, stiffness, and whether the method suits it."""

import dataclasses
from collections.abc import Iterator
from typing import TYPE_CHECKING

from selector._base.checks import Check, at_least, at_most, finite
from selector.calc.internal import LARGEST_FITTED_MM
from selector.shafts._weight import weight_checks

if TYPE_CHECKING:
    from selector.shafts._analysis import Analysis

WHIRL_FAILS_UNDER, WHIRL_WARNS_UNDER = 1.25, 2.0
# The share of the allowed stress that a stress left out of the safety factors may reach without a warning.
_NEGLIGIBLE = 0.1


def shaft_checks(analysis: "Analysis") -> list[Check]:
    return [
        *_strength_checks(analysis),
        *_peak_checks(analysis),
        _whirl_check(analysis),
        *_stiffness_checks(analysis),
        *_range_checks(analysis),
        *weight_checks(analysis.shaft, max(map(analysis.radial_n, (0, 1)))),
    ]


def _strength_checks(analysis: "Analysis") -> Iterator[Check]:
    shaft = analysis.shaft
    for name in ("fatigue", "yield"):
        safeties = [getattr(section, f"{name}_safety") for section in analysis.sections]
        least = min(safeties)
        if name == "yield" and shaft.strength.yield_mpa is None:
            yield Check(name, "unchecked", None, shaft.safety, "", "no yield strength is given")
        else:
            why = f"too little safety at the {analysis.sections[safeties.index(least)].label}"
            check = at_least(name, least, shaft.safety, "", why)
            yield dataclasses.replace(check, value=finite(least))


def _peak_checks(analysis: "Analysis") -> Iterator[Check]:
    if analysis.peak_bendings and analysis.shaft.strength.yield_mpa is None:
        yield Check("peak", "unchecked", None, 1.0, "", "no yield strength is given")
    elif analysis.peak_bendings:
        weakest = min(analysis.sections, key=lambda section: section.peak_safety)
        check = at_least("peak", weakest.peak_safety, 1.0, "", f"the {weakest.label} yields at the peak load")
        yield dataclasses.replace(check, value=finite(check.value))


def _whirl_check(analysis: "Analysis") -> Check:
    running_rpm = max(case.speed_rpm for case in analysis.shaft.cases)

    def clears(times: float, *, warns: bool) -> Check:
        why = f"under {times:g} times the running speed"
        return at_least("critical_speed", analysis.critical_speed_rpm, times * running_rpm, "rpm", why, warns=warns)

    least = clears(WHIRL_FAILS_UNDER, warns=False)
    return least if least.status == "fail" else clears(WHIRL_WARNS_UNDER, warns=True)


def _stiffness_checks(analysis: "Analysis") -> Iterator[Check]:
    shaft = analysis.shaft
    if shaft.max_deflection_mm is not None:
        yield at_most(
            "deflection", analysis.max_deflection_mm, shaft.max_deflection_mm, "mm", "the shaft bends too far"
        )
    if shaft.max_twist_deg is not None:
        yield at_most("twist", analysis.twist_deg, shaft.max_twist_deg, "deg", "the shaft twists too far")


def _range_checks(analysis: "Analysis") -> Iterator[Check]:
    """Warnings for a shaft that the method does not suit."""
    shaft = analysis.shaft
    largest_mm = max(section.segment.diameter_mm for section in analysis.sections)
    if largest_mm > LARGEST_FITTED_MM and shaft.strength.endurance_mpa is None:
        why = "past the size factor's range, so give endurance_limit"
        yield at_most("size", largest_mm, LARGEST_FITTED_MM, "mm", why, warns=True)
    area_mm2 = min(segment.area_mm2 for segment in shaft.segments)
    thrust_n = max(_greatest_pull_n([load.axial_n for load in case.loads]) for case in shaft.cases)
    limit_mpa = _NEGLIGIBLE * (shaft.strength.yield_mpa or shaft.strength.tensile_mpa) / shaft.safety
    if thrust_n / area_mm2 > limit_mpa:
        why = "too large to leave out of the safety factors, so check it and buckling separately"
        yield at_most("axial_stress", thrust_n / area_mm2, limit_mpa, "MPa", why, warns=True)


def _greatest_pull_n(axials_n: list[float]) -> float:
    """No section carries more than all the thrusts one way."""
    return max(sum(force for force in axials_n if force > 0), -sum(force for force in axials_n if force < 0))
