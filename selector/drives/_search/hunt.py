"""Find each layout's best drives without rating every sketch.

Sketches come in the order of the best rank that they could have, and are rated in growing waves until none is left
that could beat the best so far.
"""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from math import prod
from typing import Any, NamedTuple, TypeAlias

from selector._store.database import Database
from selector.drives._search.duty import LAYOUTS, Load
from selector.drives._search.layouts import blocks_of, ladders
from selector.drives._search.offers import Burden, Offer, total
from selector.drives._search.questions import Asker
from selector.drives._search.rating import Built, rate
from selector.drives._search.screen import Block, Screen, Stop
from selector.drives._search.sketch import Rung, Sketch, efficiency_of, forecast

Key: TypeAlias = tuple[Any, ...]

MOST_RATED = 1000  # sketches of one kind of drive
_FIRST_WAVE = 2
_USUAL_POLES = 4


class Found(NamedTuple):
    drives: list[Built]  # the best of each kind of drive
    stops: dict[str, Stop | Built | tuple[str, str]]  # for each layout with none: what stopped it
    motors: list[Rung]
    cut_short: list[str]  # the layouts that reached MOST_RATED


def rank_key(load: Load, sketch: Sketch, warns: bool, burden: Burden, miss: float = 0) -> Key:
    """Among the drives of one layout. It never falls when a burden grows."""
    efficiency = round(prod(map(efficiency_of, sketch.stages)), 6) if load.rank == "efficiency" else 0
    is_unusual = sketch.motor.offer.figures.poles != _USUAL_POLES
    price, others = (burden.unpriced_parts, round(burden.cost, 6)), burden[2:5]
    return warns, -efficiency, *price, len(sketch.stages), is_unusual, *others, round(burden.weight_kg, 5), miss


def key_of(load: Load, built: Built, *, across_kinds: bool = False) -> Key:
    """Drawbacks choose between the parts of one kind of drive, and do not rank one kind against another."""
    burden = built.burden._replace(drawbacks=0) if across_kinds else built.burden
    return rank_key(load, built.sketch, built.warns, burden, _miss(load, built.sketch))


def _miss(load: Load, sketch: Sketch) -> float:
    speed_rpm = sketch.motor.offer.figures.speed_rpm / prod(stage.figures.ratio for stage in sketch.stages)
    return float(round(abs(speed_rpm / load.speed_rpm - 1), 9))


class _Hunt:
    """For the best drive of one kind: a layout, and with one stage its section, standard or kind of reducer."""

    def __init__(self, load: Load, layout: str, blocks: Sequence[Block], *, may_warn: bool) -> None:
        self.load, self.layout = load, layout
        self.best: Built | None = None
        self.best_key: Key | None = None
        self.miss: Built | None = None
        self.ruled_out: Counter[tuple[str, str]] = Counter()
        self.rated = 0
        self._heap: list[tuple[Key, int, Sketch | None, Iterator[tuple[Key, Sketch]]]] = []
        for block in blocks:
            sketch, burden = self._sketch(block, block.choices[0] if block.choices else None)
            for warns in (False, True)[: 1 + may_warn]:
                self._heap.append(
                    (rank_key(load, sketch, warns, burden), len(self._heap), None, self._walk(block, warns))
                )
        heapq.heapify(self._heap)

    def _sketch(self, block: Block, choice: Offer | None) -> tuple[Sketch, Burden]:
        stages = tuple(each for stage in block.stages if (each := stage or choice))
        burden = total(block.joints, block.motor.offer.burden, *(stage.burden for stage in stages))
        return Sketch(self.layout, block.motor, stages), burden

    def _walk(self, block: Block, warns: bool) -> Iterator[tuple[Key, Sketch]]:
        """A block's sketches that may pass, and that will warn or may not."""
        for choice in block.choices or [None]:  # type: ignore[list-item]
            sketch, burden = self._sketch(block, choice)
            ahead = forecast(self.load, block.motor, sketch.stages)
            if ahead.stopped_by:
                self.ruled_out[ahead.stopped_by] += 1
            elif ahead.warns == warns:
                yield rank_key(self.load, sketch, warns, burden, _miss(self.load, sketch)), sketch

    @property
    def is_open(self) -> bool:
        return bool(self._heap) and (self.best_key is None or self._heap[0][0] < self.best_key)

    def wave(self) -> list[Sketch]:
        wave: list[Sketch] = []
        size = min(max(_FIRST_WAVE, 4 * self.rated), MOST_RATED - self.rated)
        while self.is_open and len(wave) < size:
            _, place, sketch, rest = heapq.heappop(self._heap)
            if sketch:
                wave.append(sketch)
            if following := next(rest, None):
                heapq.heappush(self._heap, (following[0], place, following[1], rest))
        self.rated += len(wave)
        return wave

    def take(self, built: Built | None) -> None:
        if built and not built.fits:
            self.miss = self.miss or built
        elif built:
            key = key_of(self.load, built)
            if self.best_key is None or key < self.best_key:
                self.best, self.best_key = built, key


def hunt(load: Load, database: Database) -> Found:
    asker = Asker(load, database)
    try:
        found = Found([], {}, asker.together([ladders(load)])[0], [])
        looks = {layout: _looks(load, layout, found.motors) for layout in load.layouts}
        while looks:
            screens = {layout: each.pop(0) for layout, each in looks.items()}
            _look(asker, screens, found)
            looks = {layout: each for layout, each in looks.items() if each and not _is_settled(layout, each[0], found)}
        return found._replace(drives=_best_of_each_kind(load, found.drives))
    finally:
        asker.close()


def _looks(load: Load, layout: str, motors: list[Rung]) -> list[Screen]:
    """Two stages make many sketches, so those that rank first are looked at first."""
    if len(LAYOUTS[layout]) < 2:
        return [Screen(load, motors, must_not_warn=False)]
    usual = [each for each in motors if each.offer.figures.poles == _USUAL_POLES or load.rank != "mass"]
    lots = [lot for lot in (usual, [each for each in motors if each not in usual]) if lot] or [[]]
    return [Screen(load, lot, must_not_warn) for must_not_warn in (True, False) for lot in lots]


def _is_settled(layout: str, following: Screen, found: Found) -> bool:
    """Whether the layout has a drive that the following look cannot beat."""
    own = [each for each in found.drives if each.sketch.layout == layout]
    usual_follow = any(each.offer.figures.poles == _USUAL_POLES for each in following.motors)
    if following.must_not_warn or usual_follow:
        return any(not each.warns for each in own)
    return any(not each.warns or each.motor.part.poles == _USUAL_POLES for each in own)


def _kind_of(layout: str, stages: Sequence[Offer]) -> tuple[str, str]:
    return layout, stages[0].figures.variant if len(LAYOUTS[layout]) == 1 else ""


def _look(asker: Asker, screens: dict[str, Screen], found: Found) -> None:
    load, hunts = asker.load, []
    for layout, blocks in zip(
        screens, asker.together([blocks_of(each, name) for name, each in screens.items()]), strict=True
    ):
        if isinstance(blocks, Stop):
            _keep_stop(found, screens[layout], layout, blocks)
            continue
        kinds: dict[tuple[str, str], list[Block]] = {}
        for block in blocks:
            kinds.setdefault(_kind_of(layout, block.choices), []).append(block)
        hunts += [_Hunt(load, layout, each, may_warn=not screens[layout].must_not_warn) for each in kinds.values()]
    while waves := [(each, sketch) for each in hunts for sketch in each.wave()]:
        for (each, _), built in zip(waves, asker.together([rate(load, sketch) for _, sketch in waves]), strict=True):
            each.take(built)
    for each in hunts:
        if each.is_open:
            found.cut_short.append(each.layout)
        if each.best:
            found.drives.append(each.best)
        elif stop := each.miss or next((name for name, _ in each.ruled_out.most_common()), None):
            _keep_stop(found, screens[each.layout], each.layout, stop)


def _keep_stop(found: Found, screen: Screen, layout: str, stop: Stop | Built | tuple[str, str]) -> None:
    """The first that says anything, since the likeliest motors come first. A warning stops nothing."""
    known = found.stops.get(layout)
    if not screen.must_not_warn and (known is None or (isinstance(known, Stop) and not known.asked)):
        found.stops[layout] = stop


def _best_of_each_kind(load: Load, drives: list[Built]) -> list[Built]:
    best: dict[tuple[str, str], Built] = {}
    for built in sorted(drives, key=lambda each: key_of(load, each)):
        best.setdefault(_kind_of(built.sketch.layout, built.sketch.stages), built)
    return sorted(best.values(), key=lambda each: key_of(load, each, across_kinds=True))
