"""A first look at the catalogs, which gives the sketches that are worth rating.

A stage's exact load depends on the ratios of all the stages. So each family is first asked for all its parts that
carry the least load that they could meet. A `Block` then holds those that go with one motor and one other stage.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from selector.drives._search.duty import Load
from selector.drives._search.offers import Burden, Offer
from selector.drives._search.questions import Asking, Question, question
from selector.drives._search.ranks import Key, floor_of
from selector.drives._search.sketch import (
    SLACK,
    Rung,
    Sketch,
    power_kw,
)

T = TypeVar("T")

MOST_WHEEL_RATIO = 6.0
_PAGE = 250  # first stages at a look, each of which may be a question for the second
_POWER_STEP = 1.11  # over this, a drive of up to ten belts needs at most one more


class Block(NamedTuple):
    """Sketches that differ in one stage. Its `choices` are in order of burden, and None marks its place in `stages`."""

    motor: Rung
    stages: tuple[Offer | None, ...]
    choices: Sequence[Offer]
    joints: Burden  # at least, of the couplings and any countershaft


class Stop(NamedTuple):
    """The stage at which a layout ran out of parts. `asked` can be asked again for the nearest miss."""

    kind: str
    asked: Question | None = None


class Screen(NamedTuple):
    """One look at the catalogs, for some motors. Parts that warn can be left out of it."""

    load: Load
    motors: Sequence[Rung]
    must_not_warn: bool
    floor: Key = ()  # the best rank that it could find
    skipped: int = 0  # first stages that earlier looks have taken

    def page(self, items: Sequence[T], first_stage: Callable[[T], Sketch]) -> tuple[list[T], "Screen | None"]:
        """The likeliest first stages that are left, and the look that takes the next ones."""
        floors = [floor_of(self.load, first_stage(each), warns=not self.must_not_warn) for each in items]
        places = sorted(range(len(items)), key=floors.__getitem__)[self.skipped :]
        taken = [items[at] for at in places[:_PAGE]]
        return taken, self._replace(floor=floors[places[_PAGE]], skipped=self.skipped + _PAGE) if places[
            _PAGE:
        ] else None

    def listing(self, kind: str, options: dict[str, Any], ratios: tuple[float, float], **more: Any) -> Question:
        limits = {"from_ratio": ratios[0], "to_ratio": ratios[1], "must_not_warn": self.must_not_warn}
        return question(kind, options | self.load.service_of(kind), lists=True, **limits, **more)

    def wheels(
        self,
        kind: str,
        options: dict[str, Any],
        ratios: tuple[float, float],
        powers_kw: tuple[float, float],
        **more: Any,
    ) -> list[Question]:
        """V-belts are asked at several powers, since their number goes with it."""
        least_kw, most_kw = powers_kw
        count = math.ceil(math.log(most_kw / least_kw, _POWER_STEP)) if kind == "belt" else 0
        levels_kw = [least_kw * (most_kw / least_kw) ** (at / (count or 1)) for at in range(count + 1)]
        return [self.listing(kind, options | {"power": kw}, ratios, **more) for kw in levels_kw]

    def last_chain(
        self,
        options: dict[str, Any],
        ratios: tuple[float, float],
        powers_kw: tuple[float, float],
        most_pull_n: float | None,
    ) -> Question:
        """After another stage. Of the chains with one ratio, those behind one that is sure to pass are left out."""
        limits = {"most_pull_n": most_pull_n, "most_power_kw": powers_kw[1] * SLACK}
        return self.listing("chain", options | {"power": powers_kw[0]}, ratios, **limits)

    def powers_kw(self, motor: Rung, ratios: tuple[float, float], efficiency: float) -> tuple[float, float]:
        """The least and greatest power into stages of this efficiency, over these overall ratios."""
        at_one_to_one = power_kw(self.load.torque_nm, motor.offer.figures.speed_rpm) / efficiency
        return at_one_to_one / ratios[1], at_one_to_one / ratios[0]

    def last_wheel(self, speed_rpm: float, shaft_mm: float | None) -> dict[str, Any]:
        """The options of a wheel stage that drives the machine."""
        load = self.load
        aim = {"output_speed": load.speed_rpm, "speed_tolerance": 100 * load.tolerance}
        return {"speed": speed_rpm, **aim, "shaft": shaft_mm, "driven_shaft": load.shaft_mm, "centre": load.centre_mm}

    def most_pull_on(self, motor: Rung) -> float | None:
        figures = motor.offer.figures
        return figures.radial_n and figures.radial_n * SLACK if figures.radial_is_own or self.must_not_warn else None


class Seen(NamedTuple):
    blocks: list[Block]
    stop: Stop  # counts where there are no blocks
    following: Screen | None = None


def within(ratios: tuple[float, float], least: float, most: float) -> tuple[float, float] | None:
    low, high = max(ratios[0], least / SLACK), min(ratios[1], most * SLACK)
    return (low, high) if low <= high else None


def left_for_wheel(ratios: tuple[float, float], ratio: float) -> tuple[float, float] | None:
    """What is left for a belt or chain beside a stage of this ratio."""
    return within((ratios[0] / ratio, ratios[1] / ratio), 1, MOST_WHEEL_RATIO)


def spanning(ratios: tuple[float, float]) -> dict[str, float]:
    """The ratio and tolerance that take in all of a range."""
    low, high = max(ratios[0], 1), max(ratios[1], 1)
    return {"ratio": 2 * low * high / (low + high), "speed_tolerance": 100 * (high - low) / (high + low) + 1e-6}


def ask_lots(asked: Sequence[Sequence[Question]]) -> Asking[list[list[Any]]]:
    """The answers to several lots of questions, in one round."""
    answers = iter((yield [each for lot in asked for each in lot]))
    return [[next(answers) for _ in lot] for lot in asked]


def joined_offers(lists: Sequence[Sequence[Offer]]) -> list[Offer]:
    """Each stage once, as it was offered at the highest power."""
    by_name = {(each.part_id, *each.figures[2:5]): each for offers in lists for each in offers}
    return sorted(by_name.values(), key=lambda each: each.burden)
