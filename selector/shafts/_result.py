"""A checked shaft."""

import dataclasses
import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from selector._base.checks import Check, finite, worst, worst_of_each, worst_status
from selector._base.lazy import view
from selector._base.text import as_text, template_of
from selector._engine.parts import Record
from selector._engine.selection import Selection, Units
from selector._store.database import StorePath
from selector._store.output_files import FilePath
from selector.bearings import Bearing
from selector.shafts._advice import advice
from selector.shafts._analysis import Analysis, RatedSection, analyse
from selector.shafts._beam import mass_kg
from selector.shafts._bearings import Choice, at_other_peaks, choose_bearings
from selector.shafts._model import LoadCase, Shaft
from selector.shafts._notes import assumptions, cautions
from selector.shafts._support_checks import support_checks

if TYPE_CHECKING:
    import pandas


class ShaftReaction(Record):
    """What a support does to the shaft in one load case. Each force has its sign, along x, y or z."""

    case: str
    x_n: float
    y_n: float
    z_n: float
    radial_n: float
    slope_rad: float


class ShaftSupport(Record):
    """A support, with the greatest figures of any load case. `axial_n` leaves out what a pair's bearings induce."""

    name: str
    at_mm: float
    seat_mm: float
    locating: bool
    radial_n: float
    axial_n: float
    slope_rad: float
    reactions: tuple[ShaftReaction, ...]
    bearing: Bearing | None  # None without a life or a pinned part, and when nothing fits
    rejected: Bearing | None  # when nothing fits: the pinned part, or the nearest miss
    checks: tuple[Check, ...]
    _choice: Choice | None

    @property
    def selection(self) -> Selection[Any] | None:
        """The selection behind `bearing`, with the other parts that fit. The supports of a pair share one."""
        return self._choice.selection if self._choice else None


class ShaftStation(Record):
    """A rated section. Its loads and stresses are those of `case`, the worst for fatigue; the rest hold for all cases.

    The safety factors and the least diameter are None where nothing loads the section.
    """

    at_mm: float
    kind: str
    name: str
    diameter_mm: float
    bore_mm: float
    case: str
    shear_n: float
    moment_nm: float
    torque_nm: float
    deflection_mm: float
    slope_rad: float
    kf: float
    kfs: float
    alternating_stress_mpa: float
    mean_stress_mpa: float
    endurance_limit_mpa: float
    fatigue_safety: float | None
    yield_safety: float | None
    min_diameter_mm: float | None
    status: str
    peak_safety: float | None  # against yield, where there is a peak load


class CheckedShaft(Record):
    """The answer of `check_shaft`. Each figure is the greatest of any load case."""

    name: str
    fits: bool  # no check fails
    length_mm: float
    mass_kg: float
    max_moment_nm: float
    max_deflection_mm: float
    twist_deg: float
    critical_speed_rpm: float
    supports: tuple[ShaftSupport, ...]
    stations: tuple[ShaftStation, ...]
    checks: tuple[Check, ...]
    _analysis: Analysis
    _choices: list[Choice]
    _inputs: list[FilePath]  # which a report must not overwrite

    def check(self, name: str) -> Check | None:
        """The check of this name, or None when it does not apply."""
        return next((check for check in self.checks if check.name == name), None)

    @property
    def notes(self) -> list[str]:
        """What would pass where a check fails, then cautions and assumptions."""
        return [*advice(self, "si"), *cautions(self), *assumptions(self._analysis)]

    @property
    def order(self) -> list[str]:
        """The bearings to order, in a supplier's words."""
        return [
            as_text(f"{self._served_by(choice)}: {template_of(line)}")
            for choice in self._choices
            for line in choice.selection.order
        ]

    def _served_by(self, choice: Choice) -> str:
        return " and ".join(self.supports[index].name for index in choice.supports)

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        return super().to_dict() | {"notes": list(map(str, self.notes)), "order": list(map(str, self.order))}

    def to_frame(self) -> "pandas.DataFrame":
        """The stations, one a row."""
        import pandas

        return pandas.DataFrame([station.to_dict() for station in self.stations])

    def explain(self, *, units: Units = "si") -> str:
        """The worked calculation of the shaft, and then of each bearing."""
        return str(view("shafts.text").explained(self, units))

    def write_report(self, path: FilePath, *, units: Units = "si") -> None:
        """Write the drawing, the plots and all the working as one self-contained page."""
        view("shafts.page").write_shaft(self, path, units)

    def __repr__(self) -> str:
        return str(view("shafts.text").shaft_text(self, "si"))


def analysis_of(result: CheckedShaft) -> Analysis:
    return result._analysis


def choices_of(result: CheckedShaft) -> list[Choice]:
    return result._choices


def inputs_of(result: CheckedShaft) -> list[FilePath]:
    return result._inputs


def check_model(shaft: Shaft, db: StorePath = None, inputs: Sequence[FilePath] = ()) -> CheckedShaft:
    """Analyse a shaft and choose its bearings."""
    analysis = analyse(shaft)
    return checked(analysis, choose_bearings(analysis, db), inputs)


def peak_safeties(result: CheckedShaft, peaks: Sequence[LoadCase]) -> tuple[float | None, float | None, float | None]:
    """Under other peak loads: the shaft's safety against yield, then C0/P0 at each support. None where unknown."""
    analysis = analyse(result._analysis.shaft._replace(peaks=tuple(peaks)))
    found: list[float | None] = [None, None]
    for choice in at_other_peaks(analysis, result._choices):
        for index in choice.supports:
            found[index] = check.value if (check := choice.peak_check(index)) else None
    return finite(analysis.peak_safety), found[0], found[1]


def checked(analysis: Analysis, choices: list[Choice], inputs: Sequence[FilePath] = ()) -> CheckedShaft:
    supports = tuple(_support(analysis, choices, index) for index in (0, 1))
    checks = tuple(worst_of_each([*analysis.checks, *_worse_of_both(supports)]))
    result = CheckedShaft(
        {
            "name": analysis.shaft.name,
            "fits": worst_status(checks) != "fail",
            "length_mm": analysis.shaft.length_mm,
            "mass_kg": mass_kg(analysis.shaft),
            "max_moment_nm": analysis.max_moment_nm,
            "max_deflection_mm": analysis.max_deflection_mm,
            "twist_deg": analysis.twist_deg,
            "critical_speed_rpm": analysis.critical_speed_rpm,
            "supports": supports,
            "stations": tuple(_station(analysis, section) for section in analysis.sections),
            "checks": checks,
        }
    )
    vars(result).update(_analysis=analysis, _choices=choices, _inputs=list(inputs))
    return result


def _worse_of_both(supports: Sequence[ShaftSupport]) -> Iterator[Check]:
    """Each check of the supports where it is worse, with what is wrong at each."""
    for name in ("slope", "bearing", "bore", "peak", "shoulder", "fillet"):
        found = {support.name: check for support in supports for check in support.checks if check.name == name}
        if len(found) == 2 and len({check.message for check in found.values()}) == 1:
            yield worst(list(found.values()))
        elif found:
            message = "; ".join(
                f"at {at}, {template_of(check.message)}" for at, check in found.items() if check.message
            )
            yield dataclasses.replace(worst(list(found.values())), message=message)


def _support(analysis: Analysis, choices: Sequence[Choice], index: int) -> ShaftSupport:
    shaft, at_mm = analysis.shaft, analysis.shaft.supports[index].at_mm
    choice = next((choice for choice in choices if index in choice.supports), None)
    reactions = [
        {
            "case": case.name,
            "x_n": 0.0 - math.copysign(analysis.axial_n(index, number), bending.thrust_n),
            "y_n": float(bending.reactions_n[0, index]),
            "z_n": float(bending.reactions_n[1, index]),
            "radial_n": bending.radial_n(index),
            "slope_rad": bending.slope_at(at_mm),
        }
        for number, (case, bending) in enumerate(zip(shaft.cases, analysis.bendings, strict=True))
    ]
    bearing = choice.bearing(index) if choice else None
    support = ShaftSupport(
        {
            "name": shaft.support_name(index),
            "at_mm": at_mm,
            "seat_mm": shaft.seat_mm(at_mm),
            "locating": shaft.supports[index].locating,
            "radial_n": analysis.radial_n(index),
            "axial_n": max(analysis.axial_n(index, case) for case in range(len(shaft.cases))),
            "slope_rad": analysis.slope_rad(index),
            "reactions": tuple(map(ShaftReaction, reactions)),
            "bearing": bearing,
            "rejected": choice.rated(index) if choice and not bearing else None,
            "checks": support_checks(analysis, choice, index),
        }
    )
    vars(support)["_choice"] = choice
    return support


def _station(analysis: Analysis, section: RatedSection) -> ShaftStation:
    shaft, case, at_mm = analysis.shaft, section.worst_case, section.notch.at_mm
    return ShaftStation(
        section.notch._asdict()
        | section.segment._asdict()
        | section.loadings[case]._asdict()
        | section.ratings[case]._asdict()
        | {
            "case": shaft.cases[case].name,
            "shear_n": analysis.bendings[case].shear_at(at_mm),
            "deflection_mm": max(bending.deflection_at(at_mm) for bending in analysis.bendings),
            "slope_rad": max(bending.slope_at(at_mm) for bending in analysis.bendings),
            "yield_safety": section.yield_safety,
            "min_diameter_mm": section.least_diameter_mm(shaft),
            "status": "pass" if section.passes(shaft) else "fail",
            "peak_safety": section.peak_safety,
        }
    )
