"""The motors to try, and the sketches of each layout that has no reducer."""

import math
from collections.abc import Iterator, Sequence

from selector.drives._rules import EFFICIENCY, MOTOR_MARGIN
from selector.drives._search.duty import LAYOUTS, Load
from selector.drives._search.geared import geared_blocks
from selector.drives._search.offers import Burden, Offer
from selector.drives._search.questions import Asking, question
from selector.drives._search.screen import (
    MOST_WHEEL_RATIO,
    Block,
    Screen,
    Stop,
    ask_lots,
    joined_offers,
    left_for_wheel,
    spanning,
    within,
)
from selector.drives._search.sketch import (
    Rung,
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


def blocks_of(screen: Screen, layout: str) -> Asking[list[Block] | Stop]:
    """Each layout asks two rounds of questions, so that they can share their queries."""
    if layout == "belt+chain":
        return _belt_and_chain(screen)
    if "reducer" in layout:
        return geared_blocks(screen, layout)
    return _one_wheel(screen, layout) if LAYOUTS[layout] else _direct(screen)


def _by_variant(offers: Sequence[Offer]) -> Iterator[list[Offer]]:
    for variant in dict.fromkeys(each.figures.variant for each in offers):
        yield [each for each in offers if each.figures.variant == variant]


def _direct(screen: Screen) -> Asking[list[Block] | Stop]:
    load = screen.load
    motors = [each for each in screen.motors if within(ratio_range(load, each, 1) or (0, 0), 1, 1)]
    yield []
    return [Block(motor, (), (), Burden()) for motor in motors] or Stop("motor")


def _one_wheel(screen: Screen, kind: str) -> Asking[list[Block] | Stop]:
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
    return blocks or Stop(kind, next((lot[0] for lot in asked.values()), None))


def _belt_and_chain(screen: Screen) -> Asking[list[Block] | Stop]:
    load, efficiency = screen.load, EFFICIENCY["belt"] * EFFICIENCY["chain"]
    bars = countershaft_bars(load)
    ranges, asked = [], []
    for motor in screen.motors:
        engine = motor.offer.figures
        overall = ratio_range(load, motor, efficiency)
        if not overall or not (ratios := within((overall[0] / MOST_WHEEL_RATIO, overall[1]), 1, MOST_WHEEL_RATIO)):
            continue
        for (least_rpm, bar_mm), (next_rpm, _) in zip(bars, [*bars[1:], (math.inf, 0)], strict=True):
            if band := within(ratios, engine.speed_rpm / next_rpm, engine.speed_rpm / least_rpm):
                options = {
                    "speed": engine.speed_rpm,
                    **spanning(band),
                    "shaft": engine.shaft_mm,
                    "driven_shaft": bar_mm,
                }
                powers_kw = screen.powers_kw(motor, overall, efficiency)
                ranges.append((motor, overall, bar_mm))
                asked.append(screen.wheels("belt", options, band, powers_kw, most_pull_n=screen.most_pull_on(motor)))
    pairs = []
    for (motor, overall, bar_mm), lists in zip(ranges, (yield from ask_lots(asked)), strict=True):
        by_ratio: dict[float, list[Offer]] = {}
        for belt in joined_offers(lists):
            by_ratio.setdefault(belt.figures.ratio, []).append(belt)
        for ratio, belts in by_ratio.items():
            speed_rpm = motor.offer.figures.speed_rpm / ratio
            if (left := left_for_wheel(overall, ratio)) and countershaft_mm(load, speed_rpm) == bar_mm:
                least_kw = screen.powers_kw(motor, overall, EFFICIENCY["chain"])[0]
                chain = screen.listing("chain", screen.last_wheel(speed_rpm, bar_mm) | {"power": least_kw}, left)
                pairs.append((motor, belts, countershaft_burden(bar_mm), chain))
    if not pairs:
        return Stop("belt", asked[0][0] if asked else None)
    blocks = [
        Block(motor, (belt, None), chains, bar)
        for (motor, belts, bar, _), chains in zip(pairs, (yield [pair[-1] for pair in pairs]), strict=True)
        for belt in belts
        if chains
    ]
    return blocks or Stop("chain", pairs[len(pairs) // 2][-1])
