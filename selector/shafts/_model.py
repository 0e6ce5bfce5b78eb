"""A shaft and its loads, as plain floats. x runs from the left end; x, y and z are right-handed."""

from collections.abc import Mapping
from itertools import accumulate
from typing import Any, NamedTuple

from selector.calc.internal import Strength, section_modulus_mm3

MODULUS_MPA = 207_000.0
SHEAR_MODULUS_MPA = 79_300.0
DENSITY_KG_M3 = 7850.0
SAME_PLACE_MM = 1e-6


class Segment(NamedTuple):
    length_mm: float
    diameter_mm: float
    bore_mm: float = 0.0


class Support(NamedTuple):
    at_mm: float
    name: str = ""
    locating: bool = False
    bearing: Mapping[str, Any] = {}  # a bearing's options for this seat alone, as plain values: part, type, …
    where: str = ""  # its place in the user's file, for an error about its bearing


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


class LoadCase(NamedTuple):
    """Loads that act together. Their torques add up to zero. Shares need not add up to 1; a speed may be zero."""

    speed_rpm: float
    loads: tuple[Load, ...]
    name: str = ""
    share: float = 1.0


class Hub(NamedTuple):
    """Something mounted on the shaft. Its mass counts for the critical speed alone, and its width for the drawing."""

    at_mm: float
    name: str = ""
    mass_kg: float = 0.0
    width_mm: float = 0.0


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
    where: str = ""  # its place in the user's file, for an error

    @property
    def edges_mm(self) -> list[float]:
        """The left end, each step, and the right end."""
        return [0.0, *accumulate(segment.length_mm for segment in self.segments)]

    @property
    def length_mm(self) -> float:
        return self.edges_mm[-1]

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
