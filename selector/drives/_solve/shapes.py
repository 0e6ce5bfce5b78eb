"""The diameters that a shop would give a shaft: standard sizes, like bearing seats and moderate steps."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from itertools import pairwise

from selector._base.units import INCH_MM
from selector.drives._model import ShaftPlan, touching
from selector.drives._solve.joints import Joint

BEARING_SEATS_MM = (10, 12, 15, 17, *range(20, 111, 5), *range(120, 201, 10))
DIAMETERS_MM = tuple(sorted({*BEARING_SEATS_MM, 14, 16, 18, 19, 22, 24, 28, 32, 38, 42, 48, 125, 220, 240, 260}))
_SIXTEENTHS = (8, 10, 12, 14, 16, 19, 20, 23, 24, 27, 28, 31, 32, 35, 39, 43, 47, 55, 63, 71, 79)
INCH_BARS_MM = tuple(count * INCH_MM / 16 for count in _SIXTEENTHS)  # the usual sizes of transmission shafting

# A step is at most from d to 1.25 d + 5 mm. Beside a bare bearing or a gear, which need a face, it is at least
# to 1.1 d + 2 mm.
_STEP_TIMES, _STEP_MM = 1.25, 5.0
_SHOULDER_TIMES, _SHOULDER_MM = 1.1, 2.0
_ROUNDING_MM = 1e-9


def _shoulder_mm(seat_mm: float) -> float:
    return _SHOULDER_TIMES * seat_mm + _SHOULDER_MM


class Shape:
    """`sizes` has the diameters that each segment may take, in rising order. A given one has only its own."""

    def __init__(self, plan: ShaftPlan, joints: Sequence[Joint], given_mm: Mapping[int, float]) -> None:
        self.shaft = shaft = plan.shaft
        self.open = [index for index in range(len(shaft.segments)) if index not in given_mm]
        self.seats = [touching(shaft, support.at_mm) for support in shaft.supports]
        self._backed = {
            n for support, at in zip(shaft.supports, self.seats, strict=True) if not support.housing for n in at
        }
        gears = [joint.mount for joint in joints if joint.wheel.teeth and joint.mount.fixing.kind != "integral"]
        self._backed |= {index for mount in gears for index in touching(shaft, mount.at_mm)}
        self.sizes = [
            [given_mm[index]] if index in given_mm else self._standard_mm(index, plan, joints)
            for index in range(len(shaft.segments))
        ]
        peak = self._peak(joints)
        self.steps = [*pairwise(range(peak + 1)), *pairwise(range(len(self.sizes) - 1, peak - 1, -1))]  # outer, inner
        left, right = sorted(self.seats)
        self.twins = (left[0], right[-1]) if left[0] < peak < right[-1] else ()  # the seats that are made alike

    def _standard_mm(self, index: int, plan: ShaftPlan, joints: Sequence[Joint]) -> list[float]:
        is_seat = any(index in at for at in self.seats)
        sizes = INCH_BARS_MM if index in plan.inches else BEARING_SEATS_MM if is_seat else DIAMETERS_MM
        wheels = [joint.wheel for joint in joints if touching(self.shaft, joint.mount.at_mm) == [index]]
        least_mm = max([1.1 * self.shaft.segments[index].bore_mm, *(wheel.min_bore_mm or 0.0 for wheel in wheels)])
        most_mm = self.shaft.steel.greatest_mm if self.shaft.steel else math.inf
        bushed = any(wheel.bush for wheel in wheels)  # no taper bush is bored 17 mm
        usable = [size for size in sizes if size <= most_mm and not (bushed and size == 17)]
        return [size for size in usable if size >= least_mm] or usable[-1:]

    def _peak(self, joints: Sequence[Joint]) -> int:
        """The largest segment: between the bearings, and if it can be, one that carries nothing."""
        edges = self.shaft.edges_mm
        left_mm, right_mm = sorted(support.at_mm for support in self.shaft.supports)
        hubs = {index for joint in joints for index in touching(self.shaft, joint.mount.at_mm)}

        def unsuited(index: int) -> tuple[bool, bool, bool, float]:
            outboard = edges[index + 1] <= left_mm or edges[index] >= right_mm
            off_centre_mm = abs(edges[index] + edges[index + 1] - left_mm - right_mm)
            return outboard, any(index in at for at in self.seats), index in hubs, off_centre_mm

        return min(range(len(self.sizes)), key=unsuited)

    def at_least(self, index: int, size_mm: float) -> float:
        """The segment's least size that reaches this one, or else its greatest."""
        sizes = self.sizes[index]
        return sizes[min(bisect_left(sizes, size_mm - _ROUNDING_MM), len(sizes) - 1)]

    def raise_floor(self, index: int, size_mm: float) -> None:
        sizes = self.sizes[index]
        self.sizes[index] = sizes[sizes.index(self.at_least(index, size_mm)) :]

    def stepped(self, trial: Sequence[float], indexes: Sequence[int], steps: int) -> list[float]:
        """With these segments some sizes up or down, as far as they go."""
        moved = list(trial)
        for index in indexes:
            sizes = self.sizes[index]
            moved[index] = sizes[min(max(sizes.index(trial[index]) + steps, 0), len(sizes) - 1)]
        return moved

    def shaped(self, trial: Sequence[float]) -> list[float]:
        """Enlarged until every part slides on from an end, no step is steep and the bearing seats are alike."""
        before: list[float] = []
        sizes = [self.at_least(index, size) for index, size in enumerate(trial)]

        def reach(index: int, size_mm: float) -> None:
            if sizes[index] < size_mm - _ROUNDING_MM:
                sizes[index] = self.at_least(index, size_mm)

        while sizes != before:
            before = list(sizes)
            for outer, inner in self.steps:
                backed = outer in self._backed
                reach(inner, _shoulder_mm(sizes[outer]) if backed else sizes[outer] + 1)
            for outer, inner in reversed(self.steps):
                # The least size that makes the step moderate, but one that still leaves a step.
                if lower := bisect_right(self.sizes[outer], sizes[inner], key=_shoulder_mm):
                    reach(outer, min((sizes[inner] - _STEP_MM) / _STEP_TIMES, self.sizes[outer][lower - 1]))
            for index in self.twins:
                reach(index, max(sizes[each] for each in self.twins))
        return sizes
