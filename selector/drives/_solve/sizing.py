"""The least standard diameters for the segments that a shaft leaves open."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from selector._base.options import BORE_TOLERANCE_MM
from selector._engine.family import Alternative
from selector._engine.selection import outcome_of
from selector.drives._model import Design, room_mm, seat_index, touching
from selector.drives._rater import Rater
from selector.drives._solve.hubs import ask_keys, fasten, seat_of
from selector.drives._solve.loads import Joint, Loading
from selector.shafts.internal import Analysis, Choice, Hub, Notch, Shaft, analyse

BEARING_SEATS_MM = (10, 12, 15, 17, *range(20, 111, 5), *range(120, 201, 10))
DIAMETERS_MM = tuple(sorted({*BEARING_SEATS_MM, 14, 16, 18, 19, 22, 24, 28, 32, 38, 42, 48, 125, 220, 240, 260}))
_PRESS_FIT = 2.0  # an assumed Kf and Kfs
_MOST_FOR_A_HUB = 1.5  # how far a seat is enlarged to suit a key or lock
_KEYSEAT_DIAMETERS = 1.5  # the length of a keyseat whose hub has no width
_NO_BEARING = (-1.0, 0.0)  # as `Sizing.slopes_rad` holds it


class Fault(NamedTuple):
    """A need that a trial does not meet, and the segments to enlarge for it."""

    need: tuple[object, ...]
    segments: Sequence[int]


def loaded_shaft(
    design: Design, node: int, loading: Loading, diameters_mm: Sequence[float], locked: Sequence[Joint] = ()
) -> Shaft:
    """The model to analyse. `locked` are the hubs that get a lock although the file does not ask for one."""
    plan = design.shafts[node]
    segments = zip(plan.shaft.segments, diameters_mm, strict=True)
    shaft = plan.shaft._replace(segments=tuple(each._replace(diameter_mm=float(size)) for each, size in segments))
    hubs = [Hub(mount.at_mm, mount.name, mount.mass_kg or 0.0, mount.width_mm or 0.0) for mount, *_ in loading.joints]
    notches = [notch for joint in loading.joints for notch in _notch(shaft, joint, locked=joint in locked)]
    factor = {"application_factor": design.shock_factor} if design.shock_factor > 1 else {}
    return shaft._replace(
        cases=loading.cases,
        hubs=(*hubs, *plan.masses),
        notches=(*shaft.notches, *notches),
        safety=shaft.safety * design.shock_factor,
        bearing={**factor, **shaft.bearing},
    )


def _notch(shaft: Shaft, joint: Joint, *, locked: bool) -> Iterator[Notch]:
    """The stress raiser under a hub, unless the file describes it."""
    mount, fixing = joint.mount, "lock" if locked else joint.mount.fixing.kind
    if any(math.isclose(notch.at_mm, mount.at_mm) and "shoulder" not in notch.kind for notch in shaft.notches):
        return
    seat_mm = shaft.segments[seat_index(shaft, mount.at_mm)].diameter_mm
    length_mm = min(mount.width_mm or _KEYSEAT_DIAMETERS * seat_mm, room_mm(shaft, mount.at_mm))
    if fixing in ("lock", "integral"):
        yield Notch(mount.at_mm, "plain", mount.name, length_mm, _PRESS_FIT, _PRESS_FIT)
    else:
        yield Notch(mount.at_mm, "keyseat", mount.name, length_mm)


def mesh_slope_rad(analysis: Analysis, joint: Joint) -> float:
    """The greatest in the cases in which the gear carries torque."""
    at_mm = joint.mount.at_mm
    return max(
        bending.slope_at(at_mm)
        for case, bending in zip(analysis.shaft.cases, analysis.bendings, strict=True)
        if any(load.at_mm == at_mm and load.torque_nm for load in case.loads)
    )


class Sizing:
    """Enlarge what fails until all passes, then take each diameter down as far as it will go.

    A need that no standard size meets is waived, so that the rest is still sized and the result names the failure.
    """

    def __init__(self, design: Design, node: int, loading: Loading, rater: Rater, least_mm: Sequence[float]) -> None:
        self.design, self.node, self.loading, self.rater = design, node, loading, rater
        self.shaft = shaft = design.shafts[node].shaft
        self.bearing_seats = {index for support in shaft.supports for index in touching(shaft, support.at_mm)}
        given = self._given_mm()
        self.open = [index for index in range(len(shaft.segments)) if index not in given]
        self.sizes = [
            [given[index]] if index in given else self._standard_mm(index, least_mm[index] if least_mm else 0)
            for index in range(len(shaft.segments))
        ]
        self.shoulders = self._shoulders()
        self.bought = [self._hubs, self._bearings]
        self.waived: set[tuple[object, ...]] = set()
        self.first_misfit_mm: dict[int, float] = {}  # for a hub, the seat that the shaft itself needs
        # For a support and its seats: a slope that a bearing is known to take, and one that none does.
        self.slopes_rad: dict[tuple[object, ...], tuple[float, float]] = {}

    def diameters_mm(self) -> list[float]:
        if not self.open:
            return [sizes[0] for sizes in self.sizes]
        while (trial := self._grown()) is None:
            pass
        while (smaller := self._shrunk(trial)) != trial:
            trial = smaller
        return trial

    def _given_mm(self) -> Mapping[int, float]:
        """A diameter is also settled by a pinned bearing or lock, or a hub's bore."""
        shaft, given = self.shaft, {}
        for support in shaft.supports:
            if "part" in support.bearing and not shaft.seat_mm(support.at_mm):
                given[seat_index(shaft, support.at_mm)] = self.rater.pinned_bore_mm(shaft, support)
        for mount, *_ in self.loading.joints:
            fixing = mount.fixing
            if fixing.kind == "lock" and fixing.part:
                lock = self.rater.ask("lock", {"part": fixing.part, "torque": 1.0}, mount.where)
                given.setdefault(seat_index(shaft, mount.at_mm), lock.part.bore_mm)
            elif fixing.bore_mm and fixing.kind != "lock":
                given.setdefault(seat_index(shaft, mount.at_mm), float(fixing.bore_mm))
        given = {index: size_mm for index, size_mm in given.items() if size_mm > 1.01 * shaft.segments[index].bore_mm}
        return given | {index: each.diameter_mm for index, each in enumerate(shaft.segments) if each.diameter_mm}

    def _standard_mm(self, index: int, least_mm: float) -> list[float]:
        least_mm = max(least_mm, 1.1 * self.shaft.segments[index].bore_mm)
        return [
            size for size in (BEARING_SEATS_MM if index in self.bearing_seats else DIAMETERS_MM) if size >= least_mm
        ]

    def _shoulders(self) -> list[tuple[int, int]]:
        """Each step as its outer and its inner segment, from the ends inwards to the largest segment."""
        shaft, edges = self.shaft, self.shaft.edges_mm
        left_mm, right_mm = sorted(support.at_mm for support in shaft.supports)
        hubs = {index for mount, *_ in self.loading.joints for index in touching(shaft, mount.at_mm)}
        count = len(shaft.segments)

        def unsuited(index: int) -> tuple[bool, bool, bool, float]:
            outboard = edges[index + 1] <= left_mm or edges[index] >= right_mm
            off_centre_mm = abs(edges[index] + edges[index + 1] - left_mm - right_mm)
            return outboard, index in self.bearing_seats, index in hubs, off_centre_mm

        peak = min(range(count), key=unsuited)
        return [*pairwise(range(peak + 1)), *pairwise(range(count - 1, peak - 1, -1))]

    def _shaped(self, trial: list[float]) -> list[float]:
        """With each open segment above its outer neighbour, so that every part can be slid on from an end."""
        trial = list(trial)
        for outer, inner in self.shoulders:
            # A bearing's inner ring needs a face to stand against.
            least_mm = 1.1 * trial[outer] + 2 if outer in self.bearing_seats else trial[outer] + 1
            if trial[inner] < least_mm - 1e-9:
                trial[inner] = next(
                    (size for size in self.sizes[inner] if size >= least_mm - 1e-9), self.sizes[inner][-1]
                )
        return trial

    def _grown(self) -> list[float] | None:
        """None when a need had to be waived."""
        trial = self._shaped([sizes[0] for sizes in self.sizes])
        while faults := self._faults(trial):
            growing = {index for fault in faults for index in fault.segments if trial[index] < self.sizes[index][-1]}
            if hopeless := {fault.need for fault in faults if not growing & set(fault.segments)}:
                self.waived |= hopeless
                for index in self.open:
                    if ("strength", index) in hopeless:  # the largest is then the nearest miss
                        self.sizes[index] = self.sizes[index][-1:]
                return None
            trial = self._shaped(
                [self._next(index, size, 1) if index in growing else size for index, size in enumerate(trial)]
            )
        return trial

    def _shrunk(self, trial: list[float]) -> list[float]:
        for index in sorted(self.open, key=lambda index: trial[index]):
            if trial[index] > self.sizes[index][0]:
                smaller = [*trial[:index], self._next(index, trial[index], -1), *trial[index + 1 :]]
                if self._shaped(smaller) == smaller and not self._faults(smaller):
                    trial = smaller
        return trial

    def _next(self, index: int, size_mm: float, steps: int) -> float:
        return self.sizes[index][self.sizes[index].index(size_mm) + steps]

    def _faults(self, trial: Sequence[float]) -> list[Fault]:
        """Those of the first kind that has any. The kinds that need the catalogs come last."""
        analysis = analyse(loaded_shaft(self.design, self.node, self.loading, trial))
        for kind in (self._strength, self._stiffness, *self.bought):
            if faults := [fault for fault in kind(analysis) if fault.need not in self.waived]:
                if kind == self.bought[-1]:  # it is likely to fail again, which spares the other's queries
                    self.bought.reverse()
                return faults
        return []

    def _strength(self, analysis: Analysis) -> Iterator[Fault]:
        for section in analysis.sections:
            if section.safety < analysis.shaft.safety:
                index = seat_index(analysis.shaft, section.notch.at_mm)
                yield Fault(("strength", index), [index])

    def _stiffness(self, analysis: Analysis) -> Iterator[Fault]:
        for check in analysis.checks:
            if check.name in ("critical_speed", "deflection", "twist"):
                # A critical speed that cannot be cleared by the full margin is still kept from failing.
                levels = {"pass": [], "warn": ["warn"], "fail": ["warn", "fail"]}[check.status]
                yield from (Fault((check.name, level), self.open) for level in levels)
        for number, joint in enumerate(self.loading.joints):
            if joint.teeth and mesh_slope_rad(analysis, joint) > joint.teeth.max_slope_rad:
                yield Fault(("mesh", number), self.open)

    def _hubs(self, analysis: Analysis) -> Iterator[Fault]:
        joints = [each for each in self.loading.joints if seat_index(analysis.shaft, each.mount.at_mm) in self.open]
        ask_keys(self.design, [(each, seat_of(self.design, each.mount, analysis.shaft)) for each in joints], self.rater)
        for number, joint in enumerate(self.loading.joints):
            index = seat_index(analysis.shaft, joint.mount.at_mm)
            if index in self.open and ("hub", number) not in self.waived:
                seat = seat_of(self.design, joint.mount, analysis.shaft)
                # A lock goes in no taper bush and in few stock hubs, so there a larger key is tried first.
                keyed = joint.mount.bought and ("key", number) not in self.waived
                hub = fasten(self.design, joint, seat, self.rater, no_lock=keyed)
                if seat and hub.answer and not hub.answer.fits:
                    first_mm = self.first_misfit_mm.setdefault(number, seat.diameter_mm)
                    no_room = any(check.name == "rim" and check.status != "pass" for check in hub.checks)
                    helps = seat.diameter_mm < _MOST_FOR_A_HUB * first_mm and not no_room
                    yield Fault(("key" if keyed else "hub", number), [index] if helps else [])
                    return  # a larger seat here may push the others up too

    def _bearings(self, analysis: Analysis) -> Iterator[Fault]:
        shaft = analysis.shaft
        for support in (0, 1):
            if {("bearing", support), ("slope", support)} & self.waived:
                continue
            served = (0, 1) if shaft.pair else (support,)
            slope_rad = max(map(analysis.slope_rad, served))
            known = (support, *(shaft.seat_mm(shaft.supports[each].at_mm) for each in served))
            takes_rad, refuses_rad = self.slopes_rad.get(known, (-1.0, math.inf))
            if takes_rad < slope_rad < refuses_rad:
                self._learn(analysis)
                takes_rad, refuses_rad = self.slopes_rad[known]
            if refuses_rad == 0:
                larger = ((support, size_mm) for size_mm in BEARING_SEATS_MM if size_mm > known[1])
                helps = shaft.pair or any(self.slopes_rad.get(seat) != _NO_BEARING for seat in larger)
                seats = [seat_index(shaft, shaft.supports[each].at_mm) for each in served]
                yield Fault(("bearing", support), seats if helps else [])
            elif slope_rad > takes_rad:
                yield Fault(("slope", support), self.open)

    def _learn(self, analysis: Analysis) -> None:
        """The bearings' loads do not depend on the diameters, so what holds for a seat holds in every trial."""
        shaft = analysis.shaft
        for choice in self.rater.bearings([analysis])[0]:
            seats_mm = [shaft.seat_mm(shaft.supports[each].at_mm) for each in choice.supports]
            slope_rad, limit_rad = max(map(analysis.slope_rad, choice.supports)), choice.slope_limit_rad
            for support in choice.supports:
                takes_rad, refuses_rad = self.slopes_rad.get((support, *seats_mm), (-1.0, math.inf))
                if choice.selection.best:
                    takes_rad = max(takes_rad, limit_rad or 0.0, slope_rad)
                else:
                    refuses_rad = slope_rad if limit_rad and limit_rad < slope_rad else 0.0
                self.slopes_rad[(support, *seats_mm)] = takes_rad, refuses_rad
                if (
                    refuses_rad == 0
                    and not shaft.pair
                    and seat_index(shaft, shaft.supports[support].at_mm) in self.open
                ):
                    barren_mm = _seats_without_bearing_mm(choice, seats_mm[0])
                    self.slopes_rad |= {(support, size_mm): _NO_BEARING for size_mm in barren_mm}


def _seats_without_bearing_mm(choice: Choice, seat_mm: float) -> list[int]:
    """The larger seats below the next that has a bearing. One query finds that, where each seat would take three."""
    larger = {"bore": None, "min_bore": seat_mm + 2 * BORE_TOLERANCE_MM, "misalignment": None, "rank": "bore"}
    best = outcome_of(choice.selection).retry(Alternative(larger, str, by_rank_alone=True))
    return [
        size for size in BEARING_SEATS_MM if seat_mm < size < (best.bore_mm if best else math.inf) - BORE_TOLERANCE_MM
    ]
