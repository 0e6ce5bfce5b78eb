"""The motors to try, and the sketches of each layout that has no reducer."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from selector.drives._rules import EFFICIENCY, MOTOR_MARGIN
from selector.drives._search.duty import LAYOUTS, Load
from selector.drives._search.geared import geared_blocks
from selector.drives._search.offers import Burden, Offer
from selector.drives._search.questions import Asking, Question, question
from selector.drives._search.screen import (
    MOST_WHEEL_RATIO,
    Block,
    Screen,
    Seen,
    Stop,
    ask_lots,
    joined_offers,
    left_for_wheel,
    spanning,
    within,
)
from selector.drives._search.sketch import (
    Rung,
    Sketch,
    countershaft_bars,
    countershaft_burden,
    countershaft_mm,
    ratio_range,
)


def ladders(load: Load) -> Asking[list[Rung]]:
    """For each number of poles, the motors that are the least one for some torque."""
    least = {"torque": 1e-6, "frequency": load.frequency_hz, "service_factor": MOTOR_MARGIN}
    rungs = []
    for offers in (yield [question("motor", least | {"poles": poles}, lists=True) for poles in load.poles]):
        over_nm = 0.0
        for offer in offers:
            if offer.figures.most_torque_nm > over_nm:
                rungs.append(Rung(offer, over_nm))
                over_nm = offer.figures.most_torque_nm
    return rungs


def blocks_of(screen: Screen, layout: str) -> Asking[Seen]:
    """Each layout asks two rounds of questions, so that they can share their queries."""
    if layout == "belt+chain":
        return _belt_and_chain(screen)
    if "reducer" in layout:
        return geared_blocks(screen, layout)
    return _one_wheel(screen, layout) if LAYOUTS[layout] else _direct(screen)


def _by_variant(offers: Sequence[Offer]) -> Iterator[list[Offer]]:
    for variant in dict.fromkeys(each.figures.variant for each in offers):
        yield [each for each in offers if each.figures.variant == variant]


def _direct(screen: Screen) -> Asking[Seen]:
    load = screen.load
    motors = [each for each in screen.motors if within(ratio_range(load, each, 1) or (0, 0), 1, 1)]
    yield []
    return Seen([Block(motor, (), (), Burden()) for motor in motors], Stop("motor"))


def _one_wheel(screen: Screen, kind: str) -> Asking[Seen]:
    asked = {}
    for motor in screen.motors:
        overall = ratio_range(screen.load, motor, EFFICIENCY[kind])
        if overall and (ratios := within(overall, 1 / MOST_WHEEL_RATIO, MOST_WHEEL_RATIO)):
            options = screen.last_wheel(motor.offer.figures.speed_rpm, motor.offer.figures.shaft_mm)
            powers_kw = screen.powers_kw(motor, ratios, EFFICIENCY[kind])
            asked[motor] = screen.wheels(kind, options, ratios, powers_kw, most_pull_n=screen.most_pull_on(motor))
    if kind == "chain":
        yield []  # with the other layouts' chains
    answers = yield from ask_lots(list(asked.values()))
    blocks = [
        Block(motor, (None,), alike, Burden())
        for motor, lists in zip(asked, answers, strict=True)
        for alike in _by_variant(joined_offers(lists))
    ]
    return Seen(blocks, Stop(kind, next((lot[0] for lot in asked.values()), None)))


class _Belted(NamedTuple):
    """A motor and a countershaft, with the overall ratios that suit them."""

    motor: Rung
    overall: tuple[float, float]
    bar_mm: float


def _belt_and_chain(screen: Screen) -> Asking[Seen]:
    asked = dict(each for motor in screen.motors for each in _belts_to_each_bar(screen, motor))
    pairs = []
    for belted, lists in zip(asked, (yield from ask_lots(list(asked.values()))), strict=True):
        by_ratio: dict[float, list[Offer]] = {}
        for belt in joined_offers(lists):
            by_ratio.setdefault(belt.figures.ratio, []).append(belt)
        pairs += [
            (belted, belts, chain)
            for ratio, belts in by_ratio.items()
            if (chain := _chain_after(screen, belted, ratio))
        ]
    pairs, following = screen.page(pairs, lambda pair: Sketch("belt+chain", pair[0].motor, (pair[1][0],)))
    if not asked and any(_belt_ratios(screen.load, motor) for motor in screen.motors):
        return Seen([], Stop("countershaft"))
    if not pairs:
        return Seen([], Stop("belt", next((lot[0] for lot in asked.values()), None)))
    blocks = [
        Block(belted.motor, (belt, None), chains, countershaft_burden(belted.bar_mm))
        for (belted, belts, _), chains in zip(pairs, (yield [pair[-1] for pair in pairs]), strict=True)
        for belt in belts
        if chains
    ]
    return Seen(blocks, Stop("chain", pairs[0][-1]), following)


def _belt_ratios(load: Load, motor: Rung) -> tuple[float, float] | None:
    """Those that leave a ratio for the chain."""
    overall = ratio_range(load, motor, EFFICIENCY["belt"] * EFFICIENCY["chain"])
    return within((overall[0] / MOST_WHEEL_RATIO, overall[1]), 1, MOST_WHEEL_RATIO) if overall else None


def _belts_to_each_bar(screen: Screen, motor: Rung) -> Iterator[tuple[_Belted, list[Question]]]:
    """The countershaft's size goes with its speed, so each size has its own band of the belt's ratios."""
    engine, efficiency = motor.offer.figures, EFFICIENCY["belt"] * EFFICIENCY["chain"]
    overall = ratio_range(screen.load, motor, efficiency)
    if not overall or not (ratios := _belt_ratios(screen.load, motor)):
        return
    powers_kw = screen.powers_kw(motor, overall, efficiency)
    for (least_rpm, bar_mm), (next_rpm, _) in pairwise([*countershaft_bars(screen.load), (math.inf, 0)]):
        if band := within(ratios, engine.speed_rpm / next_rpm, engine.speed_rpm / least_rpm):
            options = {"speed": engine.speed_rpm, **spanning(band), "shaft": engine.shaft_mm, "driven_shaft": bar_mm}
            asked = screen.wheels("belt", options, band, powers_kw, most_pull_n=screen.most_pull_on(motor))
            yield _Belted(motor, overall, bar_mm), asked


def _chain_after(screen: Screen, belted: _Belted, belt_ratio: float) -> Question | None:
    speed_rpm = belted.motor.offer.figures.speed_rpm / belt_ratio
    left = left_for_wheel(belted.overall, belt_ratio)
    if not left or countershaft_mm(screen.load, speed_rpm) != belted.bar_mm:
        return None
    powers_kw = screen.powers_kw(belted.motor, belted.overall, EFFICIENCY["chain"])
    return screen.last_chain(screen.last_wheel(speed_rpm, belted.bar_mm), left, powers_kw, None)
