"""What to say about a shaft: what would pass, and what was assumed."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from selector._base.display import quantity_text
from selector._base.errors import listed
from selector._base.text import as_text, template_of
from selector._base.units import converted, figure, shown_unit
from selector._engine.selection import outcome_of
from selector.shafts._analysis import WHIRL_WARNS_UNDER, Analysis
from selector.shafts._beam import critical_speed_rpm
from selector.shafts._bearings import in_file_words
from selector.shafts._model import DENSITY_KG_M3, MODULUS_MPA, SAME_PLACE_MM, SHEAR_MODULUS_MPA, Shaft

if TYPE_CHECKING:
    from selector.shafts._result import CheckedShaft

_MOST_SCALE = 10


def least_text(diameter_mm: float | None, units: str) -> str:
    """A least diameter, rounded up so that the printed figure passes too."""
    if diameter_mm is None:
        return "-"
    steps = 1000 if units == "us" else 10
    return figure(math.ceil(converted(diameter_mm, "mm", units) * steps) / steps, 6)


def advice(result: "CheckedShaft", units: str) -> list[str]:
    """What would pass, for each check that fails."""
    lines = [
        f"The {section.label} at {quantity_text(station.at_mm, 'mm', units)} needs a diameter of "
        f"{least_text(station.min_diameter_mm, units)} {shown_unit('mm', units)}, "
        f"and has {quantity_text(station.diameter_mm, 'mm', units)}."
        for station, section in zip(result.stations, result._analysis.sections, strict=True)
        if station.status == "fail"
    ]
    lines += _stiffer(result)
    return [*lines, *_other_bearings(result)]


def _other_bearings(result: "CheckedShaft") -> Iterator[str]:
    for choice in result._choices:
        too_steep = any(result.supports[index].checks[0].status == "fail" for index in choice.supports)
        beyond = outcome_of(choice.selection).family.beyond
        for line, changes, _ in outcome_of(choice.selection).advice:
            # The slope and the need to locate are the shaft's own, so advice to drop them is none.
            if not {"misalignment", "locating"} & changes.keys() and not (too_steep and line == beyond):
                words = template_of(in_file_words(line, "keeping the seat"))
                yield as_text(f"At {result._served_by(choice)}: {words}")


def _stiffer(result: "CheckedShaft") -> Iterator[str]:
    shaft = result._analysis.shaft
    for check in result.checks:
        if check.name in ("slope", "deflection", "twist") and check.status == "fail" and check.value and check.limit:
            # Each falls with the fourth power of the section's size.
            percent = math.ceil(100 * (check.value / check.limit) ** 0.25 - 100)
            yield f"The {check.name} would pass with every diameter {percent} % larger."
        elif check.name == "critical_speed" and check.status == "fail":
            slower = f"at up to {math.floor(result.critical_speed_rpm / WHIRL_WARNS_UNDER)} rpm"
            larger = _percent_to_clear_whirl(shaft)
            yield (
                f"The critical speed would be clear {slower}, or with "
                + (f"every diameter {larger} % larger." if larger else "a shorter span or overhang.")
            )


def _percent_to_clear_whirl(shaft: Shaft) -> int | None:
    def clear(percent: int) -> bool:
        segments = tuple(each._replace(diameter_mm=each.diameter_mm * (1 + percent / 100)) for each in shaft.segments)
        wanted_rpm = WHIRL_WARNS_UNDER * max(case.speed_rpm for case in shaft.cases)
        return critical_speed_rpm(shaft._replace(segments=segments)) >= wanted_rpm

    percents = range(100 * (_MOST_SCALE - 1))
    percent = bisect_left(percents, True, key=clear)
    return percent if percent in percents else None


def cautions(result: "CheckedShaft", units: str) -> list[str]:
    """What the checks do not show."""
    torques_nm = np.array([bending.torque_nm for bending in result._analysis.bendings])
    if (torques_nm.min(axis=0) * torques_nm.max(axis=0) < 0).any():
        reverses = (
            "The torque reverses between load cases. Fatigue takes it as steady, which holds only if that is rare."
        )
        return [reverses, *_misfits(result, units)]
    return _misfits(result, units)


def _misfits(result: "CheckedShaft", units: str) -> list[str]:
    """Where a bearing could not be fitted to the shaft as it is described."""
    shaft, lines, (a, b) = result._analysis.shaft, [], result.supports
    if (
        a.bearing
        and b.bearing
        and not shaft.pair
        and 2 * abs(a.at_mm - b.at_mm) < a.bearing.width_mm + b.bearing.width_mm
    ):
        lines.append("The supports are so close that the two bearings would overlap.")
    for support in result.supports:
        spans = zip(shaft.segments, pairwise(shaft.edges_mm), strict=True)
        larger = [span for segment, span in spans if segment.diameter_mm > support.seat_mm + SAME_PLACE_MM]
        left = [support.at_mm - end_mm for _, end_mm in larger if end_mm <= support.at_mm + SAME_PLACE_MM]
        right = [start_mm - support.at_mm for start_mm, _ in larger if start_mm >= support.at_mm - SAME_PLACE_MM]
        if left and right:
            lines.append(f"The shaft is thicker on both sides of {support.name}, so a bearing cannot be slid onto it.")
        # A pair's load centres are not in the middle of its bearings.
        if support.bearing and not shaft.pair:
            overlap_mm = support.bearing.width_mm / 2 - min([*left, *right], default=math.inf)
            if overlap_mm > SAME_PLACE_MM:
                lines.append(
                    f"Centred on {support.name}, {support.bearing.designation} would reach "
                    f"{quantity_text(overlap_mm, 'mm', units)} into the shoulder. Move the support or the step."
                )
    return lines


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
        f"The supports are rigid pins. E = {MODULUS_MPA / 1000:g} GPa, G = {SHEAR_MODULUS_MPA / 1000:g} GPa, "
        f"{DENSITY_KG_M3:g} kg/m³. Masses count for the critical speed alone: no weight is added to the loads.",
    ]
    first_pass = [each.notch.kind for each in analysis.sections if not (each.notch.kf and each.notch.kfs)]
    if kinds := [kind.replace("-", " ") + "s" for kind in dict.fromkeys(first_pass) if kind != "plain"]:
        lines.append(f"Kf and Kfs of {listed(kinds, 'and')} are first-pass values of Kt and Kts.")
    if len(shaft.cases) > 1:
        lines.append("Each section is rated for its worst load case, and each bearing for the whole cycle.")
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
    return lines


def unchecked(result: "CheckedShaft") -> list[str]:
    """What a checker must still see to: each `unchecked` check, then what the method leaves out."""
    analysis = result._analysis
    lines = [f"{check.name}: {check.message}." for check in analysis.checks if check.status == "unchecked"]
    for support in result.supports:
        bearing = support.bearing or support.rejected
        checks = [*(check for check in support.checks if check.name != "bearing"), *(bearing.checks if bearing else ())]
        lines += [
            f"{check.name} at {support.name}: {check.message}." for check in checks if check.status == "unchecked"
        ]
    if result._choices and not analysis.shaft.life_h:
        lines.append("No life is asked for, so that of a pinned bearing is reported and not checked.")
    limits = {"deflection": analysis.shaft.max_deflection_mm, "twist": analysis.shaft.max_twist_deg}
    if unlimited := [name for name, limit in limits.items() if limit is None]:
        lines.append(f"No limit is given for the {listed(unlimited)}.")
    return [*lines, "Fits, housings and torsional vibration are outside this calculation."]
