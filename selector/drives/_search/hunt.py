"""Find each layout's best drives without rating every sketch.

Sketches come in the order of the best rank that they could have, and are rated in growing waves until none is left
that could beat the best so far.
"""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from selector._store.database import Database
from selector.drives._search.duty import LAYOUTS, Load
from selector.drives._search.layouts import blocks_of, ladders
from selector.drives._search.offers import Offer
from selector.drives._search.questions import Asker
from selector.drives._search.ranks import USUAL_POLES, Key, floor_of, key_of
from selector.drives._search.rating import Built, rate
from selector.drives._search.screen import Block, Screen, Stop
from selector.drives._search.sketch import Rung, Sketch, forecast

MOST_RATED = 1000  # sketches of one kind of drive
_FIRST_WAVE = 2


class Found(NamedTuple):
    drives: list[Built]  # the best of each kind of drive
    stops: dict[str, Stop | Built | tuple[str, str]]  # for each layout with none: what stopped it
    motors: list[Rung]
    cut_short: list[str]  # the layouts that reached MOST_RATED


class _Hunt:
    """For the best drive of one kind: a layout, and with one stage its section, standard or kind of reducer."""

    def __init__(self, screen: Screen, layout: str, blocks: Sequence[Block], to_beat: Key | None) -> None:
        self.load, self.layout = screen.load, layout
        self.best: Built | None = None
        self.best_key = to_beat
        self.miss: Built | None = None
        self.ruled_out: Counter[tuple[str, str]] = Counter()
        self.rated = 0
        self._heap: list[tuple[Key, int, Sketch | None, Iterator[tuple[Key, Sketch]]]] = []
        for block in blocks:
            for warns in (False,) if screen.must_not_warn else (False, True):
                floor = floor_of(self.load, next(self._sketches(block)), warns=warns, joints=block.joints)
                self._heap.append((floor[:-1], len(self._heap), None, self._walk(block, warns)))
        heapq.heapify(self._heap)

    def _sketches(self, block: Block) -> Iterator[Sketch]:
        for choice in block.choices if block.stages else [None]:
            yield Sketch(self.layout, block.motor, tuple(each for stage in block.stages if (each := stage or choice)))

    def _walk(self, block: Block, warns: bool) -> Iterator[tuple[Key, Sketch]]:
        """A block's sketches that may pass, and that will warn or may not."""
        for sketch in self._sketches(block):
            ahead = forecast(self.load, block.motor, sketch.stages)
            if ahead.stopped_by:
                self.ruled_out[ahead.stopped_by] += 1
            elif ahead.warns == warns:
                yield floor_of(self.load, sketch, warns=warns, joints=block.joints), sketch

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
            for layout, following in _look(asker, screens, found).items():
                best_key = _best_key(load, found, layout)
                left = [following, *looks[layout]]
                looks[layout] = [each for each in left if each and (best_key is None or each.floor < best_key)]
            looks = {layout: each for layout, each in looks.items() if each}
        return found._replace(drives=_best_of_each_kind(load, found.drives))
    finally:
        asker.close()


def _looks(load: Load, layout: str, motors: list[Rung]) -> list[Screen]:
    """Two stages make many sketches, so those that rank first are looked at first."""
    if len(LAYOUTS[layout]) < 2 or not motors:
        return [Screen(load, motors, must_not_warn=False)]
    usual = [each for each in motors if each.offer.figures.poles == USUAL_POLES]
    lots = [lot for lot in (usual, [each for each in motors if each not in usual]) if lot]
    return [
        Screen(load, lot, not warns, min(floor_of(load, Sketch(layout, each, ()), warns=warns) for each in lot))
        for warns in (False, True)
        for lot in lots
    ]


def _best_key(load: Load, found: Found, layout: str) -> Key | None:
    return min((key_of(load, each) for each in found.drives if each.sketch.layout == layout), default=None)


def _kind_of(layout: str, stages: Sequence[Offer]) -> tuple[str, str]:
    return layout, stages[0].figures.variant if len(LAYOUTS[layout]) == 1 else ""


def _look(asker: Asker, screens: dict[str, Screen], found: Found) -> dict[str, Screen | None]:
    """Add to what is found. It gives each layout's look at the first stages that were left out."""
    load, hunts = asker.load, []
    seen = dict(zip(screens, asker.together([blocks_of(each, name) for name, each in screens.items()]), strict=True))
    for layout, (blocks, no_blocks, _) in seen.items():
        if not blocks:
            _keep_stop(found, screens[layout], layout, no_blocks)
        kinds: dict[tuple[str, str], list[Block]] = {}
        for block in blocks:
            kinds.setdefault(_kind_of(layout, block.choices), []).append(block)
        hunts += [_Hunt(screens[layout], layout, each, _best_key(load, found, layout)) for each in kinds.values()]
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
    return {layout: each.following for layout, each in seen.items()}


def _keep_stop(found: Found, screen: Screen, layout: str, stop: Stop | Built | tuple[str, str]) -> None:
    """The first that says anything, since the likeliest motors come first. A warning stops nothing."""
    known = found.stops.get(layout)
    says_nothing = known is None or (isinstance(known, Stop) and not known.asked and known.kind != "countershaft")
    if not screen.must_not_warn and says_nothing:
        found.stops[layout] = stop


def _best_of_each_kind(load: Load, drives: list[Built]) -> list[Built]:
    best: dict[tuple[str, str], Built] = {}
    for built in sorted(drives, key=lambda each: key_of(load, each)):
        best.setdefault(_kind_of(built.sketch.layout, built.sketch.stages), built)
    return sorted(best.values(), key=lambda each: key_of(load, each, across_kinds=True))
