"""All that needs no catalog: bending, strength and the critical speed. Quick enough to size a shaft by trial."""

import dataclasses
import math
from collections.abc import Iterator
from typing import NamedTuple

from selector._base.checks import Check, at_least, at_most, finite
from selector._base.errors import InputError
from selector.calc.internal import LARGEST_FITTED_MM, NOTCH_FACTORS, Loading, Rating, least_diameter_mm, rate
from selector.shafts._beam import Bending, bend, critical_speed_rpm
from selector.shafts._model import SAME_PLACE_MM, Notch, Segment, Shaft

WHIRL_FAILS_UNDER, WHIRL_WARNS_UNDER = 1.25, 2.0
# The share of the allowed stress that a stress left out of the safety factors may reach without a warning.
_NEGLIGIBLE = 0.1


class RatedSection(NamedTuple):
    """A shoulder, a keyseat or a plain section, with its loading and rating in each load case."""

    notch: Notch
    segment: Segment
    loadings: tuple[Loading, ...]
    ratings: tuple[Rating, ...]

    @property
    def fatigue_safety(self) -> float:
        return min(rating.fatigue_safety for rating in self.ratings)

    @property
    def yield_safety(self) -> float:
        return min(rating.yield_safety or math.inf for rating in self.ratings)

    @property
    def safety(self) -> float:
        return min(map(_safety, self.ratings))

    @property
    def worst_case(self) -> int:
        """The load case with the least safety against fatigue."""
        return [rating.fatigue_safety for rating in self.ratings].index(self.fatigue_safety)

    @property
    def label(self) -> str:
        kind = self.notch.kind.replace("-", " ")
        if kind == "plain":
            kind = "notch" if self.notch.kf or self.notch.kfs else "plain section"
        return f"{kind} ({self.notch.name})" if self.notch.name else kind

    def least_diameter_mm(self, shaft: Shaft) -> float | None:
        """The least diameter round the same bore that passes in every case, or None where nothing loads it."""
        least_mm, bore_mm = None, self.segment.bore_mm
        for loading in sorted(self.loadings, reverse=True):
            if not (loading.moment_nm or loading.torque_nm):
                continue
            # The greatest moment usually decides, and one rating costs far less than a search.
            if (
                least_mm is None
                or _safety(rate(loading, shaft.strength, least_mm, bore_mm, shaft.criterion)) < shaft.safety
            ):
                least_mm = least_diameter_mm(loading, shaft.strength, shaft.safety, shaft.criterion, bore_mm=bore_mm)
        return least_mm


def _safety(rating: Rating) -> float:
    return min(rating.fatigue_safety, rating.yield_safety or math.inf)


class Analysis(NamedTuple):
    shaft: Shaft
    bendings: tuple[Bending, ...]  # one for each load case
    sections: tuple[RatedSection, ...]
    critical_speed_rpm: float

    def radial_n(self, support: int) -> float:
        """The greatest of any case, like every figure here."""
        return max(bending.radial_n(support) for bending in self.bendings)

    def slope_rad(self, support: int) -> float:
        return max(bending.slope_at(self.shaft.supports[support].at_mm) for bending in self.bendings)

    def axial_n(self, support: int, case: int) -> float:
        """The outside thrust that a support holds in one case, without what a pair's bearings induce."""
        thrust_n = self.bendings[case].thrust_n
        return abs(thrust_n) if self.shaft.thrust_support(thrust_n) == support else 0.0

    @property
    def max_moment_nm(self) -> float:
        return max(bending.greatest(0, self.shaft.length_mm)[1] for bending in self.bendings)

    @property
    def max_deflection_mm(self) -> float:
        return max(float(((bending.deflection_mm**2).sum(axis=0) ** 0.5).max()) for bending in self.bendings)

    @property
    def twist_deg(self) -> float:
        return max(bending.twist_deg for bending in self.bendings)

    @property
    def checks(self) -> list[Check]:
        """Every check but those of the bearings and the slope at them."""
        return [*_strength_checks(self), _whirl_check(self), *_stiffness_checks(self), *_range_checks(self)]


def analyse(shaft: Shaft) -> Analysis:
    """The caller has seen to it that every position is on the shaft, the supports are apart, and torques balance."""
    bendings = tuple(bend(shaft, case) for case in shaft.cases)
    if any(bending.thrust_n and shaft.thrust_support(bending.thrust_n) is None for bending in bendings):
        where = shaft.supports[0].where or "support"
        raise InputError(f"{where}, locating: nothing holds the thrust. Add locating = true to one support.")
    sections = tuple(_rated(shaft, notch, bendings) for notch in _places(shaft))
    return Analysis(shaft, bendings, sections, critical_speed_rpm(shaft))


def _places(shaft: Shaft) -> list[Notch]:
    """Every notch, and a plain section wherever else the stress can peak: at each load and support."""
    places = list(shaft.notches)

    def add(notch: Notch, unless: str) -> None:
        if not any(abs(other.at_mm - notch.at_mm) <= SAME_PLACE_MM and unless in other.kind for other in places):
            places.append(notch)

    for at_mm, left, right in zip(shaft.edges_mm[1:], shaft.segments, shaft.segments[1:], strict=False):
        if not math.isclose(left.diameter_mm, right.diameter_mm) or not math.isclose(left.bore_mm, right.bore_mm):
            add(Notch(at_mm, shaft.shoulder), unless="shoulder")
    for notch in dict.fromkeys(Notch(load.at_mm, "plain", load.name) for case in shaft.cases for load in case.loads):
        add(notch, unless="")
    for index, support in enumerate(shaft.supports):
        add(Notch(support.at_mm, "plain", f"support {shaft.support_name(index)}"), unless="")
    return sorted(places, key=lambda notch: notch.at_mm)


def _rated(shaft: Shaft, notch: Notch, bendings: tuple[Bending, ...]) -> RatedSection:
    segment = shaft.weakest_at(notch.at_mm)
    kt, kts = NOTCH_FACTORS[notch.kind]
    reach = (notch.at_mm - notch.length_mm / 2, notch.at_mm + notch.length_mm / 2)
    loadings = tuple(Loading(*bending.greatest(*reach)[1:], notch.kf or kt, notch.kfs or kts) for bending in bendings)
    ratings = (rate(each, shaft.strength, segment.diameter_mm, segment.bore_mm, shaft.criterion) for each in loadings)
    return RatedSection(notch, segment, loadings, tuple(ratings))


def _strength_checks(analysis: Analysis) -> Iterator[Check]:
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


def _whirl_check(analysis: Analysis) -> Check:
    running_rpm = max(case.speed_rpm for case in analysis.shaft.cases)

    def clears(times: float, *, warns: bool) -> Check:
        why = f"under {times:g} times the running speed"
        return at_least("critical_speed", analysis.critical_speed_rpm, times * running_rpm, "rpm", why, warns=warns)

    least = clears(WHIRL_FAILS_UNDER, warns=False)
    return least if least.status == "fail" else clears(WHIRL_WARNS_UNDER, warns=True)


def _stiffness_checks(analysis: Analysis) -> Iterator[Check]:
    shaft = analysis.shaft
    if shaft.max_deflection_mm is not None:
        yield at_most(
            "deflection", analysis.max_deflection_mm, shaft.max_deflection_mm, "mm", "the shaft bends too far"
        )
    if shaft.max_twist_deg is not None:
        yield at_most("twist", analysis.twist_deg, shaft.max_twist_deg, "deg", "the shaft twists too far")


def _range_checks(analysis: Analysis) -> Iterator[Check]:
    """Warnings for a shaft that the method does not suit."""
    shaft = analysis.shaft
    largest_mm = max(section.segment.diameter_mm for section in analysis.sections)
    if largest_mm > LARGEST_FITTED_MM and shaft.strength.endurance_mpa is None:
        why = "past the size factor's range, so give endurance_limit"
        yield at_most("size", largest_mm, LARGEST_FITTED_MM, "mm", why, warns=True)
    area_mm2 = min(math.pi * (segment.diameter_mm**2 - segment.bore_mm**2) / 4 for segment in shaft.segments)
    thrust_n = max(_greatest_pull_n([load.axial_n for load in case.loads]) for case in shaft.cases)
    limit_mpa = _NEGLIGIBLE * (shaft.strength.yield_mpa or shaft.strength.tensile_mpa) / shaft.safety
    if thrust_n / area_mm2 > limit_mpa:
        why = "too large to leave out of the safety factors, so check it and buckling separately"
        yield at_most("axial_stress", thrust_n / area_mm2, limit_mpa, "MPa", why, warns=True)


def _greatest_pull_n(axials_n: list[float]) -> float:
    """No section carries more than all the thrusts one way."""
    return max(sum(force for force in axials_n if force > 0), -sum(force for force in axials_n if force < 0))
