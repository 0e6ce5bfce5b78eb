"""The shoulder that a bare bearing stands against, and the fillet at its foot."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from selector._base.checks import Check, at_least, at_most
from selector._base.errors import listed
from selector._base.text import amount
from selector.bearings.internal import Bearing
from selector.calc.internal import NOTCH_FACTORS, Loading, least_passing, rate
from selector.shafts._analysis import Analysis, RatedSection
from selector.shafts._model import SAME_PLACE_MM, Shaft

# The fillet's radius over the smaller diameter, for which each kind's Kt and Kts hold (Shigley, table 7-1).
FILLET_RATIOS = {"sharp-shoulder": 0.02, "rounded-shoulder": 0.1}
_SHARPEST_RATIO = 0.005


class Shoulder(NamedTuple):
    at_mm: float
    diameter_mm: float


def shoulder_at(shaft: Shaft, support: int) -> Shoulder | None:
    """The nearer end of a support's seat at which the shaft steps up."""
    at_mm, edges = shaft.supports[support].at_mm, shaft.edges_mm
    sizes_mm, seat_mm = [segment.diameter_mm for segment in shaft.segments], shaft.seat_mm(at_mm)
    under = (index for index in range(len(sizes_mm)) if at_mm <= edges[index + 1] + SAME_PLACE_MM)
    start = next(index for index in under if sizes_mm[index] == seat_mm)
    found = []
    for way in (-1, 1):
        index = start
        while 0 <= index < len(sizes_mm) and math.isclose(sizes_mm[index], seat_mm):
            index += way
        if 0 <= index < len(sizes_mm) and sizes_mm[index] > seat_mm:
            found.append(Shoulder(edges[index + (way < 0)], sizes_mm[index]))
    return min(found, key=lambda shoulder: abs(shoulder.at_mm - at_mm), default=None)


def greatest_fillet_mm(bearing: Bearing) -> float | None:
    """For either way round."""
    return min(filter(None, [bearing.fillet_max_mm, bearing.fillet_other_max_mm]), default=None)


def section_at(analysis: Analysis, shoulder: Shoulder) -> RatedSection:
    steps = (section for section in analysis.sections if section.notch.kind in FILLET_RATIOS)
    return min(steps, key=lambda section: abs(section.notch.at_mm - shoulder.at_mm))


def shoulder_checks(analysis: Analysis, support: int, bearing: Bearing) -> Iterator[Check]:
    """`shoulder` and `fillet`. They only warn, since a collar or a spacer ring can make up for the shaft."""
    shaft, name, least_mm = analysis.shaft, bearing.designation, bearing.shaft_shoulder_min_mm
    shoulder, allowed_mm = shoulder_at(shaft, support), greatest_fillet_mm(bearing)
    size = f" of {amount(least_mm, 'mm')}" if least_mm else ""
    if shaft.pair and shaft.arrangement == "back-to-back":
        why = f"back to back, the inner rings are held from outside, by a nut or an end plate{size}"
        yield Check("shoulder", "unchecked", None, least_mm, "mm", why)
    elif shoulder is None:
        why = "a bare bearing needs a shoulder, and the seat has none: add one" + _or_housed(shaft, support)
        yield Check("shoulder", "warn", bearing.bore_mm, least_mm, "mm", why, direction="least")
    elif least_mm is None:
        why = f"the catalog gives no shoulder or fillet for {name}"
        yield Check("shoulder", "unchecked", shoulder.diameter_mm, None, "mm", why)
    else:
        why = (
            f"too low to back the ring of {name}: raise it to {amount(least_mm, 'mm')}, or fit a spacer ring that large"
        )
        yield at_least("shoulder", shoulder.diameter_mm, least_mm, "mm", why, warns=True)
    if shoulder and allowed_mm:
        yield _fillet_check(shaft, section_at(analysis, shoulder), name, allowed_mm)


def _or_housed(shaft: Shaft, support: int) -> str:
    keys = listed(shaft.supports[support].bearing, "and")
    instead = f" in place of {keys}" if keys else ""
    return "" if shaft.pair else f', or take a housed bearing by housing = "pillow-block"{instead} on the support'


def _fillet_check(shaft: Shaft, section: RatedSection, name: str, allowed_mm: float) -> Check:
    """The radius that the shoulder's rating rests on, against the greatest that the bearing's chamfer clears."""
    notch, diameter_mm = section.notch, section.segment.diameter_mm
    if notch.kf or notch.kfs:
        why = f"the factors given for this shoulder must hold for the greatest fillet that {name} allows"
        return Check("fillet", "unchecked", None, allowed_mm, "mm", why)
    radius_mm = FILLET_RATIOS[notch.kind] * diameter_mm
    why = (
        f"the shoulder is rated as rounded, which {name} does not clear: make it sharp, or fit a chamfered spacer ring"
    )
    if notch.kind == "sharp-shoulder" and radius_mm > allowed_mm:
        radius_mm = _least_ratio(shaft, section) * diameter_mm
        why = f"the shoulder needs a larger fillet than {name} clears: enlarge the seat, or fit a chamfered spacer ring"
    return at_most("fillet", radius_mm, allowed_mm, "mm", why, warns=True)


def _least_ratio(shaft: Shaft, section: RatedSection) -> float:
    """The least radius over diameter, up to a sharp shoulder's, with which the section keeps its safety.

    Kt − 1 is taken to go on rising by the power of the radius that joins the rounded and the sharp values.
    """
    sharp_ratio, rounded_ratio = FILLET_RATIOS.values()
    _, diameter_mm, bore_mm = section.segment
    ends = list(zip(NOTCH_FACTORS["sharp-shoulder"], NOTCH_FACTORS["rounded-shoulder"], strict=True))
    powers = [math.log((sharp - 1) / (rounded - 1), rounded_ratio / sharp_ratio) for sharp, rounded in ends]

    def passes(ratio: float) -> bool:
        factors = [
            1 + (sharp - 1) * (sharp_ratio / ratio) ** power for (sharp, _), power in zip(ends, powers, strict=True)
        ]
        running, peak = (
            [
                rate(Loading(*each[:2], *factors), shaft.strength, diameter_mm, bore_mm, shaft.criterion)
                for each in loads
            ]
            for loads in (section.loadings.values(), section.peak_loadings)
        )
        peak_safety = min((rating.yield_safety or math.inf for rating in peak), default=math.inf)
        return ratio >= sharp_ratio or section._replace(
            ratings=dict(enumerate(running)), peak_safety=peak_safety
        ).passes(shaft)

    return _SHARPEST_RATIO if passes(_SHARPEST_RATIO) else least_passing(passes, above=_SHARPEST_RATIO)
