"""All that needs no catalog: bending, strength and the critical speed. Quick enough to size a shaft by trial."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from selector._base.checks import Check, at_least, worst_status
from selector._base.errors import InputError
from selector.calc.internal import NOTCH_FACTORS, Loading, Rating, Strength, least_diameter_mm, least_passing, rate
from selector.shafts._beam import Bending, Envelope, bend, critical_speed_rpm
from selector.shafts._model import SAME_PLACE_MM, Notch, Segment, Shaft
from selector.shafts._shaft_checks import shaft_checks
from selector.shafts._weight import with_weights


class RatedSection(NamedTuple):
    """A shoulder, a keyseat or a plain section, with its loading and rating in each load case that may govern."""

    notch: Notch
    segment: Segment
    loadings: Mapping[int, Loading]  # by the case's number
    ratings: Mapping[int, Rating]
    peak_loadings: tuple[Loading, ...] = ()
    peak_safety: float = math.inf  # against yield; infinite too where the yield strength is not known

    @property
    def fatigue_safety(self) -> float:
        return min(rating.fatigue_safety for rating in self.ratings.values())

    @property
    def yield_safety(self) -> float:
        return min(rating.yield_safety or math.inf for rating in self.ratings.values())

    @property
    def safety(self) -> float:
        return min(map(_safety, self.ratings.values()))

    @property
    def worst_case(self) -> int:
        """The load case with the least safety against fatigue."""
        return min(self.ratings, key=lambda case: self.ratings[case].fatigue_safety)

    @property
    def label(self) -> str:
        kind = self.notch.kind.replace("-", " ")
        if kind == "plain":
            kind = "notch" if self.notch.kf or self.notch.kfs else "plain section"
        return f"{kind} ({self.notch.name})" if self.notch.name else kind

    def passes(self, shaft: Shaft) -> bool:
        checks = at_least("safety", self.safety, shaft.safety), at_least("peak", self.peak_safety, 1)
        return worst_status(checks) == "pass"

    def least_diameter_mm(self, shaft: Shaft) -> float | None:
        """The least diameter round the same bore that passes in every case, or None where nothing loads it."""
        strength = shaft.strength
        while (least_mm := self._least_mm(shaft, strength)) and least_mm > shaft.bar_mm:
            weaker = shaft.strength_in(least_mm)  # it needs a larger bar
            if weaker == strength:
                break
            strength = weaker
        return least_mm

    def _least_mm(self, shaft: Shaft, strength: Strength) -> float | None:
        least_mm, bore_mm = None, self.segment.bore_mm
        for loading in sorted(self.loadings.values(), reverse=True):
            if not (loading.moment_nm or loading.torque_nm):
                continue
            # The greatest moment usually decides, and one rating costs far less than a search.
            if least_mm is None or _safety(rate(loading, strength, least_mm, bore_mm, shaft.criterion)) < shaft.safety:
                least_mm = least_diameter_mm(loading, strength, shaft.safety, shaft.criterion, bore_mm=bore_mm)

        def holds_peak(diameter_mm: float) -> bool:
            return _yield_safety(self.peak_loadings, strength, diameter_mm, bore_mm) >= 1

        if math.isfinite(self.peak_safety) and not (least_mm and holds_peak(least_mm)):
            return least_passing(holds_peak, above=bore_mm)
        return least_mm


def _yield_safety(loadings: Sequence[Loading], strength: Strength, diameter_mm: float, bore_mm: float) -> float:
    safeties = (rate(loading, strength, diameter_mm, bore_mm).yield_safety or math.inf for loading in loadings)
    return min(safeties, default=math.inf)


def _safety(rating: Rating) -> float:
    return min(rating.fatigue_safety, rating.yield_safety or math.inf)


class Analysis(NamedTuple):
    shaft: Shaft  # with its weights among the loads, and its steel's strengths for its size
    bendings: tuple[Bending, ...]  # one for each load case
    sections: tuple[RatedSection, ...]
    critical_speed_rpm: float
    peak_bendings: tuple[Bending, ...] = ()

    def radial_n(self, support: int) -> float:
        """The greatest of any case, like every figure here."""
        return max(bending.radial_n(support) for bending in self.bendings)

    def slope_rad(self, support: int) -> float:
        return max(bending.slope_at(self.shaft.supports[support].at_mm) for bending in self.bendings)

    def axial_n(self, support: int, case: int) -> float:
        """The outside thrust that a support holds in one case, without what a pair's bearings induce."""
        return self.held_n(support, self.bendings[case])

    def held_n(self, support: int, bending: Bending) -> float:
        return abs(bending.thrust_n) if self.shaft.thrust_support(bending.thrust_n) == support else 0.0

    @property
    def peak_safety(self) -> float:
        return min(section.peak_safety for section in self.sections)

    @property
    def max_moment_nm(self) -> float:
        return max(moment_nm for moment_nm, _ in Envelope(self.bendings).greatest(0, self.shaft.length_mm))

    @property
    def max_deflection_mm(self) -> float:
        return max(float(((bending.deflection_mm**2).sum(axis=0) ** 0.5).max()) for bending in self.bendings)

    @property
    def twist_deg(self) -> float:
        return max(bending.twist_deg for bending in self.bendings)

    @property
    def checks(self) -> list[Check]:
        """Every check but those of the bearings and the slope at them."""
        return shaft_checks(self)


def analyse(shaft: Shaft) -> Analysis:
    """The caller has seen to it that every position is on the shaft, the supports are apart, and torques balance."""
    if shaft.steel and shaft.bar_mm > shaft.steel.greatest_mm:
        place = ", ".join(filter(None, [shaft.where, "material"]))
        raise InputError(f"{place}: {shaft.steel.too_large(shaft.bar_mm)} Or give tensile_strength and yield_strength.")
    shaft = with_weights(shaft._replace(strength=shaft.strength_in(shaft.bar_mm)))
    every, count = bend(shaft, (*shaft.cases, *shaft.peaks)), len(shaft.cases)
    if any(bending.thrust_n and shaft.thrust_support(bending.thrust_n) is None for bending in every):
        where = shaft.supports[0].where or "support"
        raise InputError(f"{where}, locating: nothing holds the thrust. Add locating = true to one support.")
    envelope = Envelope(every)
    sections = tuple(_rated(shaft, notch, envelope) for notch in _places(shaft, envelope))
    return Analysis(shaft, every[:count], sections, critical_speed_rpm(shaft), every[count:])


def _places(shaft: Shaft, envelope: Envelope) -> list[Notch]:
    """Every notch, and a plain section wherever else the stress can peak: at each load and support."""
    places = list(shaft.notches)

    def add(notch: Notch, unless: str) -> None:
        if not any(abs(other.at_mm - notch.at_mm) <= SAME_PLACE_MM and unless in other.kind for other in places):
            places.append(notch)

    for at_mm, left, right in zip(shaft.edges_mm[1:], shaft.segments, shaft.segments[1:], strict=False):
        if not math.isclose(left.diameter_mm, right.diameter_mm) or not math.isclose(left.bore_mm, right.bore_mm):
            add(Notch(at_mm, shaft.shoulder), unless="shoulder")
    loads = [load for case in (*shaft.cases, *shaft.peaks) for load in case.loads if load.y_n or not load.is_weight]
    for at_mm, name in dict.fromkeys((load.at_mm, load.name) for load in loads):
        add(Notch(at_mm, "plain", name), unless="")
    for index, support in enumerate(shaft.supports):
        add(Notch(support.at_mm, "plain", f"support {shaft.support_name(index)}"), unless="")
    if shaft.gravity and not shaft.vertical:  # under its own weight the moment can peak between the loads
        for at_mm in envelope.crests_mm():
            add(Notch(at_mm, "plain", "greatest moment"), unless="")
    return sorted(places, key=lambda notch: notch.at_mm)


def _rated(shaft: Shaft, notch: Notch, envelope: Envelope) -> RatedSection:
    segment = _, diameter_mm, bore_mm = shaft.weakest_at(notch.at_mm)
    kt, kts = NOTCH_FACTORS[notch.kind]
    loads_nm = envelope.greatest(notch.at_mm - notch.length_mm / 2, notch.at_mm + notch.length_mm / 2)
    running, peak = (
        {case: Loading(*each[case], notch.kf or kt, notch.kfs or kts) for case in _severest(each)}
        for each in (loads_nm[: len(shaft.cases)], loads_nm[len(shaft.cases) :])
    )
    ratings = {
        case: rate(each, shaft.strength, diameter_mm, bore_mm, shaft.criterion) for case, each in running.items()
    }
    peak_safety = _yield_safety(tuple(peak.values()), shaft.strength, diameter_mm, bore_mm)
    return RatedSection(notch, segment, running, ratings, tuple(peak.values()), peak_safety)


def _severest(loads_nm: Sequence[tuple[float, float]]) -> list[int]:
    """The cases that no other outdoes in both moment and torque. Only they can have the least safety."""
    found, most_nm = [], -1.0
    for case in sorted(range(len(loads_nm)), key=loads_nm.__getitem__, reverse=True):
        if loads_nm[case][1] > most_nm:
            found.append(case)
            most_nm = loads_nm[case][1]
    return sorted(found)
