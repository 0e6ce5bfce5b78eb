"""A shaft and its loads, as plain floats. x runs from the left end; x, y and z are right-handed."""

import math
from collections.abc import Mapping
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from selector._base.steels import Grade
from selector.calc.internal import Strength, section_modulus_mm3

MODULUS_MPA = 207_000.0
SHEAR_MODULUS_MPA = 79_300.0
DENSITY_KG_M3 = 7850.0
SAME_PLACE_MM = 1e-6


class Segment(NamedTuple):
    length_mm: float
    diameter_mm: float
    bore_mm: float = 0.0

    @property
    def area_mm2(self) -> float:
        return math.pi * (self.diameter_mm**2 - self.bore_mm**2) / 4


class Support(NamedTuple):
    at_mm: float
    name: str = ""
    locating: bool = False
    bearing: Mapping[str, Any] = {}  # a bearing's options for this seat alone, as plain values: part, type, …
    where: str = ""  # its place in the user's file, for an error about its bearing
    housing: tuple[str, ...] = ()  # with any, it is a housed bearing in one of these
    preferred: Mapping[str, Any] = {}  # options that a design's sizing adds, and the user never wrote


class Load(NamedTuple):
    """What one element does to the shaft. The offsets place the axial force alone: they add no torque."""

    at_mm: float
    name: str = ""
    y_n: float = 0.0
    z_n: float = 0.0
    axial_n: float = 0.0
    offset_y_mm: float = 0.0
    offset_z_mm: float = 0.0
    torque_nm: float = 0.0
    from_stage: bool = False  # a belt's, chain's or gear's own force, which includes no weight
    is_weight: bool = False  # added by the analysis


class LoadCase(NamedTuple):
    """Loads that act together. Their torques add up to zero. Shares need not add up to 1; a speed may be zero."""

    speed_rpm: float
    loads: tuple[Load, ...]
    name: str = ""
    share: float = 1.0


class Keyseat(NamedTuple):
    """The seat of a chosen key, for the drawing. `depth_mm` is t1, or for an inch key the depth at its side."""

    width_mm: float
    depth_mm: float
    length_mm: float
    keys: int = 1
    standard: str = ""  # "din" or "inch"


class Hub(NamedTuple):
    """Something mounted on the shaft. Its mass counts for the critical speed, and under gravity it weighs."""

    at_mm: float
    name: str = ""
    mass_kg: float = 0.0
    width_mm: float = 0.0
    weight_given: bool = False  # its own load gives a force along y, which is taken to include the weight
    keyseat: Keyseat | None = None
    fit: str = ""  # the seat's tolerance class, where it is not a keyed hub's usual one; or "spline" or "integral"
    tips_mm: float = 0.0  # the diameter over its teeth, where they are cut on the shaft


class Notch(NamedTuple):
    """A stress raiser, rated for the greatest moment and torque along its length. `kind` is a key of NOTCH_FACTORS."""

    at_mm: float
    kind: str = "keyseat"
    name: str = ""
    length_mm: float = 0.0
    kf: float | None = None
    kfs: float | None = None


class Shaft(NamedTuple):
    """Each step between segments is a shoulder of the kind `shoulder`, unless a shoulder among `notches` is there."""

    segments: tuple[Segment, ...]
    supports: tuple[Support, Support]
    cases: tuple[LoadCase, ...]
    strength: Strength
    name: str = ""
    material: str = ""
    hubs: tuple[Hub, ...] = ()
    notches: tuple[Notch, ...] = ()
    shoulder: str = "sharp-shoulder"
    safety: float = 1.5
    criterion: str = "goodman"
    life_h: float | None = None
    pair: str = ""  # "tapered" or "angular-contact": two opposed bearings in place of a locating one
    arrangement: str = "face-to-face"  # then the right bearing takes thrust along +x; "back-to-back": the left one
    bearing: Mapping[str, Any] = {}  # a bearing's options for both seats, as plain values: reliability, …
    max_deflection_mm: float | None = None
    max_twist_deg: float | None = None
    steel: Grade | None = None  # a named one, from which the analysis takes `strength` for the greatest diameter
    gravity: bool | None = None  # None also keeps the loads as given, but warns of a weight that matters
    vertical: bool = False  # then x points up, and weights are thrust
    peaks: tuple[LoadCase, ...] = ()  # as at a start: nothing may yield, and they do not count for fatigue or life
    in_inches: bool = False  # its diameters were given so, and it takes inch keys
    remarks: tuple[str, ...] = ()  # on its input, such as a figure that plays no part
    where: str = ""  # its place in the user's file, for an error
    keys_place: str = "at the top"  # where that file has the keys of the whole shaft

    @property
    def edges_mm(self) -> list[float]:
        """The left end, each step, and the right end."""
        return [0.0, *accumulate(segment.length_mm for segment in self.segments)]

    @property
    def length_mm(self) -> float:
        return self.edges_mm[-1]

    @property
    def bar_mm(self) -> float:
        """The least bar that it can be turned from."""
        return max([*(segment.diameter_mm for segment in self.segments), *(hub.tips_mm for hub in self.hubs)])

    def thicker_spans_mm(self, bore_mm: float) -> list[tuple[float, float]]:
        """The start and end of each segment, and of each gear cut on the shaft, that this bore cannot pass."""
        spans = [*zip((segment.diameter_mm for segment in self.segments), pairwise(self.edges_mm), strict=True)]
        spans += [(hub.tips_mm, (hub.at_mm - hub.width_mm / 2, hub.at_mm + hub.width_mm / 2)) for hub in self.hubs]
        return [span for diameter_mm, span in spans if diameter_mm > bore_mm + SAME_PLACE_MM]

    def strength_in(self, bar_mm: float) -> Strength:
        """In a bar of this size, or past the steel's sizes in its largest."""
        if self.steel is None:
            return self.strength
        found = self.steel.at(min(bar_mm, self.steel.greatest_mm))
        return self.strength._replace(tensile_mpa=found.ultimate_mpa, yield_mpa=found.yield_mpa)

    def segments_at(self, at_mm: float) -> list[Segment]:
        """One segment, or the two that meet there."""
        edges = self.edges_mm
        spans = zip(self.segments, edges, edges[1:], strict=False)
        return [segment for segment, start, end in spans if start - SAME_PLACE_MM <= at_mm <= end + SAME_PLACE_MM]

    def seat_mm(self, at_mm: float) -> float:
        """The diameter that a part sits on: at a step, the smaller."""
        return min(segment.diameter_mm for segment in self.segments_at(at_mm))

    def weakest_at(self, at_mm: float) -> Segment:
        return min(self.segments_at(at_mm), key=lambda each: section_modulus_mm3(each.diameter_mm, each.bore_mm))

    def support_name(self, index: int) -> str:
        return self.supports[index].name or "AB"[index]

    def thrust_support(self, thrust_n: float) -> int | None:
        """Which support holds the shaft against this thrust along +x."""
        if self.pair:
            right = int(self.supports[1].at_mm > self.supports[0].at_mm)
            return right if (thrust_n >= 0) == (self.arrangement == "face-to-face") else 1 - right
        return next((index for index, support in enumerate(self.supports) if support.locating), None)
