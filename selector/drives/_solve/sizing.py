"""The diameters that a design leaves open.

All shafts go through three rounds together: strength and stiffness, which need no catalog; then the hubs' keys; then
the bearings. A round asks about a whole ladder of sizes at once. A need that no size meets is waived, so that the rest
is still sized and the result names the failure.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from selector._base.threads import in_background
from selector.drives._model import Design, seat_index
from selector.drives._rater import Rater
from selector.drives._solve.bearing_choice import alike, fitting, for_a_trial, grade, usual_bearings
from selector.drives._solve.hubs import ask_keys, ask_locks, fasten
from selector.drives._solve.joints import Joint, Loading
from selector.drives._solve.keys import keys_for
from selector.drives._solve.seats import Seat, loaded_shaft, mesh_slope_rad, seat_of, with_diameters
from selector.drives._solve.shapes import Shape
from selector.shafts.internal import Analysis, Choice, Shaft, analyse

_MOST_FOR_A_HUB = 1.5  # how far a seat is enlarged to suit a key or lock
_MOST_ASKED = 2.0
_FIRST_RUNGS = 5  # the sizes of bearing seat that are tried at first
_STRIDE = 4  # between the larger ones that are tried when none of those has a bearing
_RUNGS_FOR_A_BETTER = 2  # how many sizes a seat grows for a more usual bearing


class Fault(NamedTuple):
    """A need that a trial does not meet, the segments to enlarge for it, and by how much at least."""

    need: tuple[object, ...]
    segments: Sequence[int]
    times: float = 1.0


class Rung(NamedTuple):
    """A trial with its bearings."""

    diameters_mm: list[float]
    choices: list[Choice]


def size_shafts(
    design: Design,
    loadings: Mapping[int, Loading],
    least: Mapping[int, Shaft],
    rater: Rater,
    *,
    other_hubs: Sequence[tuple[Joint, Seat | None]],
    meanwhile: Callable[[Mapping[int, Shaft]], object],
) -> dict[int, Shaft]:
    """Each shaft with its diameters and its preferences for bearings. None is thinner than its like in `least`.

    To save time, the keys of `other_hubs` are rated with the shafts' own, and `meanwhile` gets the likely
    diameters while the bearings are chosen.
    """
    sizings = {node: Sizing(design, node, loading, rater, least.get(node)) for node, loading in loadings.items()}
    unsized = [sizing for sizing in sizings.values() if sizing.shape.open]
    for sizing in unsized:
        sizing.make_sound()
    ask_keys(design, [*other_hubs, *(seated for sizing in unsized for seated in sizing.keyed_seats())], rater)
    for sizing in unsized:
        sizing.suit_hubs()
    likely = {node: with_diameters(sizing.bar, sizing.trial) for node, sizing in sizings.items()}
    with in_background(partial(meanwhile, likely)):
        return _with_bearings(sizings, rater)


def _with_bearings(sizings: Mapping[int, "Sizing"], rater: Rater) -> dict[int, Shaft]:
    unsized = [sizing for sizing in sizings.values() if sizing.shape.open]
    _climb([(sizing, range(_FIRST_RUNGS)) for sizing in unsized], rater)
    _climb([(sizing, sizing.far_rungs()) for sizing in unsized], rater)
    _climb([(sizing, sizing.skipped_rungs()) for sizing in unsized], rater)
    bars = {node: sizing.best_bar() for node, sizing in sizings.items()}
    analyses = [analyse(loaded_shaft(each.design, node, each.loading, bars[node])) for node, each in sizings.items()]
    for (node, sizing), choices in zip(sizings.items(), rater.bearings(analyses), strict=True):
        if not _hold(choices):  # a bearing that was preferred on a trial misses by a hair, so let each seat choose
            bars[node] = bars[node]._replace(supports=sizing.bar.supports)
        elif not sizing.shape.open and all(support.housing for support in sizing.bar.supports):
            bars[node] = alike(bars[node], choices)[0]  # so that the centre heights agree
    return bars


def _hold(choices: Sequence[Choice]) -> bool:
    peaks = (choice.peak_check(support) for choice in choices for support in choice.supports)
    return fitting(choices) == 2 and not any(check and check.status == "fail" for check in peaks)


def _climb(asked: Sequence[tuple["Sizing", Sequence[int]]], rater: Rater) -> None:
    """Find the bearings of these rungs of each shaft's ladder."""
    trials = [(sizing, *each) for sizing, numbers in asked for each in sizing.trials(numbers)]
    found = rater.bearings([for_a_trial(sizing.analysis(trial)) for sizing, _, trial in trials])
    for (sizing, number, trial), choices in zip(trials, found, strict=True):
        sizing.rungs[number] = Rung(trial, choices)


class Sizing:
    def __init__(self, design: Design, node: int, loading: Loading, rater: Rater, least: Shaft | None) -> None:
        self.design, self.node, self.loading, self.rater = design, node, loading, rater
        plan = design.shafts[node]
        self.shape = Shape(plan, loading.joints, _given_mm(plan.shaft, loading.joints, rater))
        for index, segment in enumerate(least.segments if least else ()):
            self.shape.raise_floor(index, segment.diameter_mm)
        self.bar = usual_bearings(plan.shaft) if self.shape.open else plan.shaft
        self.trial = self.shape.shaped([sizes[0] for sizes in self.shape.sizes])
        self.waived: set[tuple[object, ...]] = set()
        self.rungs: dict[int, Rung] = {}  # by how many sizes the bearing seats are above the least
        self._analyses: dict[tuple[float, ...], Analysis] = {}

    def analysis(self, trial: Sequence[float]) -> Analysis:
        if (key := tuple(trial)) not in self._analyses:
            bar = with_diameters(self.bar, trial)
            self._analyses[key] = analyse(loaded_shaft(self.design, self.node, self.loading, bar))
            self.rater.advance()
        return self._analyses[key]

    def make_sound(self) -> None:
        """Enlarge what is too weak or too slender, then take each diameter down as far as it will go."""
        while (trial := self._grown(self.shape.shaped(self.trial))) is None:
            pass
        shape = self.shape
        groups = [[index] for index in shape.open if index not in shape.twins] + [list(shape.twins)]
        before = None
        while trial != before:
            before = trial
            for group in sorted(filter(None, groups), key=lambda group: -before[group[0]]):
                smaller = shape.stepped(trial, group, -1)
                if smaller != trial and shape.shaped(smaller) == smaller and not self._faults(smaller):
                    trial = smaller
        self.trial = trial

    def _grown(self, trial: list[float]) -> list[float] | None:
        """None when a need had to be waived."""
        shape = self.shape
        while faults := self._faults(trial):
            growing = {index for fault in faults for index in fault.segments if trial[index] < shape.sizes[index][-1]}
            if hopeless := {fault.need for fault in faults if not growing & set(fault.segments)}:
                self.waived |= hopeless
                for index in shape.open:
                    if ("strength", index) in hopeless:  # the largest is then the nearest miss
                        shape.raise_floor(index, shape.sizes[index][-1])
                return None
            larger = shape.stepped(trial, list(growing), 1)
            for fault in faults:
                for index in fault.segments:
                    larger[index] = max(larger[index], fault.times * trial[index])
            trial = shape.shaped(larger)
        return trial

    def _faults(self, trial: Sequence[float]) -> list[Fault]:
        """Those of strength, or where there are none, of stiffness."""
        analysis = self.analysis(trial)
        for kind in (_weak_sections(analysis), self._slender(analysis)):
            if faults := [fault for fault in kind if fault.need not in self.waived]:
                return faults
        return []

    def _slender(self, analysis: Analysis) -> Iterator[Fault]:
        for check in analysis.checks:
            if check.name in ("critical_speed", "deflection", "twist"):
                # A critical speed that cannot be cleared by the full margin is still kept from failing.
                levels = {"warn": ["warn"], "fail": ["warn", "fail"]}.get(check.status, [])
                yield from (Fault((check.name, level), self.shape.open) for level in levels)
        for number, joint in enumerate(self.loading.joints):
            if joint.wheel.teeth and mesh_slope_rad(analysis, joint) > joint.wheel.teeth.max_slope_rad:
                yield Fault(("mesh", number), self.shape.open)

    def _hub_ladders(self) -> Iterator[tuple[Joint, int, list[Seat]]]:
        """Each hub on an open segment, with that segment and the seats that it might have."""
        shaft = self.analysis(self.trial).shaft
        for joint in self.loading.joints:
            index = seat_index(shaft, joint.mount.at_mm)
            seat = seat_of(self.design, joint.mount, {self.node: shaft}, {})
            if seat and index in self.shape.open and joint.mount.fixing.kind not in ("integral", "spline"):
                least_mm = self.trial[index]
                sizes = [size for size in self.shape.sizes[index] if least_mm <= size <= _MOST_FOR_A_HUB * least_mm]
                yield joint, index, [seat._replace(diameter_mm=float(size)) for size in sizes]

    def keyed_seats(self) -> list[tuple[Joint, Seat]]:
        """Each that a key may come to sit on. Asking about more sizes costs little, and asking again much."""
        shaft = self.analysis(self.trial).shaft
        return [
            (joint, seat._replace(diameter_mm=float(size)))
            for joint in self.loading.joints
            if joint.mount.fixing.kind in (None, "key")
            and (seat := seat_of(self.design, joint.mount, {self.node: shaft}, {}))
            for size in self.shape.sizes[seat_index(shaft, joint.mount.at_mm)]
            if seat.diameter_mm <= size <= _MOST_ASKED * seat.diameter_mm
        ]

    def suit_hubs(self) -> None:
        for joint, index, seats in list(self._hub_ladders()):
            self.shape.raise_floor(index, self._best_seat(joint, seats).diameter_mm)
        self.trial = self._sound(self.trial)

    def _best_seat(self, joint: Joint, seats: Sequence[Seat]) -> Seat:
        """The least at which one key does, else the least at which anything holds the hub."""
        most_mm = max(joint.wheel.max_bore_mm or seats[-1].diameter_mm, seats[0].diameter_mm)
        keyed = [seat for seat in seats if seat.diameter_mm <= most_mm and joint.mount.fixing.kind != "lock"]
        for seat, key in zip(keyed, keys_for(self.design, [(joint, seat) for seat in keyed], self.rater), strict=True):
            if key.fits and key.part.keys == (joint.mount.fixing.keys or 1):
                hub = fasten(self.design, joint, seat, self.rater)
                if seat is seats[0] or not any(check.name == "rim" and check.status != "pass" for check in hub.checks):
                    return seat

        def holds(seat: Seat) -> bool:
            return fasten(self.design, joint, seat, self.rater).status != "fail"

        if holds(seats[0]):
            return seats[0]
        ask_locks(self.design, joint, seats[1:], self.rater)
        return next(filter(holds, seats[1:]), seats[0])

    def _sound(self, trial: Sequence[float]) -> list[float]:
        """A larger seat can weaken a shaft: by its weight, or by a thicker bar's lower strength."""
        while (grown := self._grown(self.shape.shaped(trial))) is None:
            pass
        return grown

    def trials(self, numbers: Sequence[int]) -> Iterator[tuple[int, list[float]]]:
        """With the bearing seats so many sizes up. Where those are given, the rest grows, against the slope at them."""
        shape = self.shape
        growing = sorted({at[0] for at in shape.seats if at[0] in shape.open}) or shape.open
        known = [rung.diameters_mm for rung in self.rungs.values()]
        for number in numbers:
            trial = self._sound(shape.stepped(self.trial, growing, number))
            if trial not in known:
                known.append(trial)
                yield number, trial

    def _first_fitting(self) -> int:
        """The lowest rung among those with the most bearings."""
        return min(self.rungs, key=lambda number: (-fitting(self.rungs[number].choices), number))

    def far_rungs(self) -> Sequence[int]:
        if fitting(self.rungs[self._first_fitting()].choices) == 2:
            return ()
        return range(_FIRST_RUNGS + _STRIDE - 1, max(map(len, self.shape.sizes)) + _STRIDE, _STRIDE)

    def skipped_rungs(self) -> Sequence[int]:
        first = self._first_fitting()
        return range(first - _STRIDE + 1, first) if first >= _FIRST_RUNGS else ()

    def best_bar(self) -> Shaft:
        if not self.rungs:
            return with_diameters(self.bar, self.trial)
        first = self._first_fitting()
        near = [number for number in sorted(self.rungs) if first <= number <= first + _RUNGS_FOR_A_BETTER]
        trial, choices = min((self.rungs[number] for number in near), key=lambda rung: grade(self.bar, rung.choices))
        bar, bearings = alike(with_diameters(self.bar, trial), choices)
        trial = list(trial)
        for at, bearing in zip(self.shape.seats, bearings, strict=True):
            for outer, inner in self.shape.steps:
                if outer in at and bearing and inner in self.shape.open:
                    trial[inner] = max(trial[inner], bearing.shaft_shoulder_min_mm or 0.0)
        for at in self.shape.seats:  # the bearings are settled, so their seats grow no more
            self.shape.sizes[at[0]] = [trial[at[0]]]
        return with_diameters(bar, self._sound(trial))


def _weak_sections(analysis: Analysis) -> Iterator[Fault]:
    for section in analysis.sections:
        short = max(analysis.shaft.safety / section.safety, 1 / section.peak_safety)
        if not section.passes(analysis.shaft):
            index = seat_index(analysis.shaft, section.notch.at_mm)
            # Strength goes with the cube of the diameter. Somewhat less is taken, so as not to overshoot.
            yield Fault(("strength", index), [index], 0.9 * short ** (1 / 3))


def _given_mm(shaft: Shaft, joints: Sequence[Joint], rater: Rater) -> dict[int, float]:
    """A diameter is also settled by a pinned bearing or lock, or a hub's bore."""
    given = {}
    for support in shaft.supports:
        if "part" in support.bearing and not shaft.seat_mm(support.at_mm):
            given[seat_index(shaft, support.at_mm)] = rater.pinned_bore_mm(shaft, support)
    for mount, wheel, *_ in joints:
        fixing = mount.fixing
        if fixing.kind == "lock" and fixing.part:
            lock = rater.ask("lock", {"part": fixing.part, "torque": 1.0}, mount.where)
            given.setdefault(seat_index(shaft, mount.at_mm), lock.part.bore_mm)
        elif (bore_mm := fixing.bore_mm or wheel.bore_mm) and fixing.kind != "lock":
            given.setdefault(seat_index(shaft, mount.at_mm), float(bore_mm))
    given = {index: size_mm for index, size_mm in given.items() if size_mm > 1.01 * shaft.segments[index].bore_mm}
    return given | {index: each.diameter_mm for index, each in enumerate(shaft.segments) if each.diameter_mm}
