"""What the checks of a shaft do not show: cautions, assumptions, and what is left to a checker."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from selector._base.errors import listed
from selector._base.text import amount, as_text, template_of
from selector.bearings.internal import Bearing
from selector.housed_bearings.internal import HousedBearing
from selector.shafts._analysis import Analysis
from selector.shafts._beam import torque_reverses
from selector.shafts._model import DENSITY_KG_M3, MODULUS_MPA, SAME_PLACE_MM, SHEAR_MODULUS_MPA, Shaft
from selector.shafts._shoulders import shoulder_at

if TYPE_CHECKING:
    from selector.shafts._result import CheckedShaft


def cautions(result: "CheckedShaft", units: str = "si") -> list[str]:
    """What the checks do not show."""
    lines = [*result._analysis.shaft.remarks, *_misfits(result)]
    if torque_reverses(result._analysis.bendings):
        reverses = (
            "The torque reverses between load cases. Fatigue takes it as steady, which holds only if that is rare."
        )
        lines.insert(0, reverses)
    return list(map(as_text, lines))


def _misfits(result: "CheckedShaft") -> Iterator[str]:
    """Where a bearing could not be fitted to the shaft as it is described."""
    shaft, (a, b) = result._analysis.shaft, result.supports
    # A pair's load centres are not in the middle of its bearings.
    widths_mm = [0 if shaft.pair else mounted_width_mm(support.bearing) for support in (a, b)]
    if all(widths_mm) and 2 * abs(a.at_mm - b.at_mm) < sum(widths_mm):
        yield "The supports are so close that the two bearings would overlap."
    for index, (support, width_mm) in enumerate(zip(result.supports, widths_mm, strict=True)):
        larger = shaft.thicker_spans_mm(support.seat_mm)
        left = [support.at_mm - end_mm for _, end_mm in larger if end_mm <= support.at_mm + SAME_PLACE_MM]
        right = [start_mm - support.at_mm for start_mm, _ in larger if start_mm >= support.at_mm - SAME_PLACE_MM]
        if left and right:
            yield f"The shaft is thicker on both sides of {support.name}, so a bearing cannot be slid onto it."
        if (bearing := support.bearing) is None:
            continue
        if (overlap_mm := width_mm / 2 - min([*left, *right], default=math.inf)) > SAME_PLACE_MM:
            yield (
                f"Centred on {support.name}, {bearing.designation} would reach {amount(overlap_mm, 'mm')} into the "
                "shoulder. Move the support or the step."
            )
        shoulder, most_mm = shoulder_at(shaft, index), bearing.shaft_shoulder_max_mm
        if shoulder and most_mm and shoulder.diameter_mm > most_mm + SAME_PLACE_MM:
            yield (
                f"Next to {bearing.designation}, turn the shoulder at {support.name} down to {amount(most_mm, 'mm')}, "
                "so that it clears the seal or the rollers."
            )


def mounted_width_mm(bearing: Bearing | None) -> float:
    """Along the shaft, with any housing."""
    housing_mm = bearing.housing_width_mm if isinstance(bearing, HousedBearing) else None
    return max(bearing.width_mm or 0.0, housing_mm or 0.0) if bearing else 0.0


def _weights(shaft: Shaft) -> str:
    if not shaft.gravity:
        return "Masses count for the critical speed alone: no weight is added to the loads."
    if shaft.vertical:
        return "The shaft is vertical with its left end down, so it and its masses weigh along −x, as thrust."
    return "The shaft and its masses weigh along −y. A y that is given at a mass is taken to include its weight."


def _steel(shaft: Shaft) -> Iterator[str]:
    if shaft.steel:
        yield from map(template_of, shaft.steel.notes_at(shaft.bar_mm))
        if shaft.steel.stainless:
            yield "E and Se are carbon steel's. Stainless bends about 7 % more, and corrosion lowers its Se."


def assumptions(analysis: Analysis) -> list[str]:
    shaft, strength = analysis.shaft, analysis.shaft.strength
    endurance = (
        "the endurance limit as given"
        if strength.endurance_mpa
        else f"a {strength.surface} surface at {strength.reliability_percent:g} % reliability"
    )
    lines = [
        f"Fatigue is for unlimited life, with reversed bending, steady torque and {endurance}. "
        "Axial and transverse shear stresses are left out.",
        f"The supports are rigid pins. E = {amount(MODULUS_MPA, 'MPa')}, G = {amount(SHEAR_MODULUS_MPA, 'MPa')}, "
        f"{amount(DENSITY_KG_M3, 'kg/m³')}. {_weights(shaft)}",
        *_steel(shaft),
    ]
    first_pass = [each.notch.kind for each in analysis.sections if not (each.notch.kf and each.notch.kfs)]
    if kinds := [kind.replace("-", " ") + "s" for kind in dict.fromkeys(first_pass) if kind != "plain"]:
        lines.append(f"Kf and Kfs of {listed(kinds, 'and')} are first-pass values of Kt and Kts.")
    if len(shaft.cases) > 1:
        lines.append("Each section is rated for its worst load case, and each bearing for the whole cycle.")
    if shaft.peaks:
        lines.append("At the peak load no section may yield and each bearing needs C0/P0 ≥ 1, with no further factor.")
    if shaft.pair:
        lines.append(
            f"The pair is {shaft.arrangement}, with no clearance or preload. "
            "Each support is at its bearing's load centre."
        )
    elif not any(support.locating for support in shaft.supports):
        lines.append("Neither support is locating, so something else must hold the shaft along its axis.")
    for index, support in enumerate(shaft.supports):
        if len({segment.diameter_mm for segment in shaft.segments_at(support.at_mm)}) > 1:
            lines.append(f"Support {shaft.support_name(index)} is at a step, and its seat is the smaller diameter.")
    return list(map(as_text, lines))


def unchecked(result: "CheckedShaft") -> list[str]:
    """What a checker must still see to: each `unchecked` check, then what the method leaves out."""
    analysis = result._analysis
    lines = [f"{check.name}: {template_of(check.message)}." for check in analysis.checks if check.status == "unchecked"]
    for support in result.supports:
        bearing = support.bearing or support.rejected
        checks = [*(check for check in support.checks if check.name != "bearing"), *(bearing.checks if bearing else ())]
        lines += [
            f"{check.name} at {support.name}: {template_of(check.message)}."
            for check in checks
            if check.status == "unchecked"
        ]
    if result._choices and not analysis.shaft.life_h:
        lines.append("No life is asked for, so that of a pinned bearing is reported and not checked.")
    limits = {"deflection": analysis.shaft.max_deflection_mm, "twist": analysis.shaft.max_twist_deg}
    if unlimited := [name for name, limit in limits.items() if limit is None]:
        lines.append(f"No limit is given for the {listed(unlimited)}.")
    return [*map(as_text, lines), "The frame, the seals and torsional vibration are outside this calculation."]
