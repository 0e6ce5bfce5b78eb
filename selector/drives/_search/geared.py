"""The sketches of the layouts that have a reducer."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from selector.drives._rules import EFFICIENCY
from selector.drives._search.duty import LAYOUTS, Load
from selector.drives._search.offers import Offer, total
from selector.drives._search.questions import Asking, Question
from selector.drives._search.rating import coupling_question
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
    SLACK,
    Rung,
    Running,
    Sketch,
    peak_factor,
    power_kw,
    ratio_range,
)

_POOREST_REDUCER = 0.3  # an efficiency that even a worm reaches
_TOKEN_PULL_N = 1e-3  # shows whether a reducer lists a side load at all


def geared_blocks(screen: Screen, layout: str) -> Asking[Seen]:
    load = screen.load
    wheel = next((kind for kind in LAYOUTS[layout] if kind != "reducer"), None)
    asked = {motor: one for motor in screen.motors if (one := _reducer_question(screen, motor, wheel))}
    found = [
        geared
        for motor, reducers in zip(asked, (yield list(asked.values())), strict=True)
        for reducer in reducers
        if (geared := _geared(load, motor, reducer, wheel))
    ]
    following = None
    if wheel:
        found, following = screen.page(found, lambda each: Sketch(layout, each.motor, (each.reducer,)))
    if not found:
        return Seen([], Stop("reducer", next(iter(asked.values()), None)))
    joints = [_couplings(load, each, wheel) for each in found]
    wheels = _belts_before(screen, found) if wheel == "belt" else [_chains_after(screen, each, wheel) for each in found]
    answers = yield from ask_lots([*joints, *wheels])
    unmet = (
        one
        for lot, couplings in zip(joints, answers, strict=False)
        for one, rated in zip(lot, couplings, strict=True)
        if not (rated and rated.part.fits)
    )
    blocks, stop = [], Stop("coupling", next(unmet, None))
    joined: dict[tuple[Question, ...], list[Offer]] = {}
    for each, couplings, lot, lists in zip(found, answers[: len(found)], wheels, answers[len(found) :], strict=True):
        if not all(rated and rated.part.fits for rated in couplings):
            continue
        burden = total(*(rated.burden for rated in couplings))
        if not wheel:
            blocks.append(Block(each.motor, (None,), [each.reducer], burden))
            continue
        stop = Stop(wheel, lot[0])
        if wheel == "chain":
            blocks += [Block(each.motor, (each.reducer, None), chains, burden) for chains in lists if chains]
            continue
        if tuple(lot) not in joined:
            joined[tuple(lot)] = joined_offers(lists)
        if belts := [offer for offer in joined[tuple(lot)] if each.left[0] <= offer.figures.ratio <= each.left[1]]:
            blocks.append(Block(each.motor, (None, each.reducer), belts, burden))
    return Seen(blocks, stop, following)


class _Geared(NamedTuple):
    motor: Rung
    reducer: Offer
    overall: tuple[float, float]  # the drive's ratios
    left: tuple[float, float]  # those of its belt or chain


def _geared(load: Load, motor: Rung, reducer: Offer, wheel: str | None) -> _Geared | None:
    """None where no ratio of the belt or chain suits this reducer on this motor."""
    own = reducer.figures
    overall = ratio_range(load, motor, own.efficiency * (EFFICIENCY[wheel] if wheel else 1))
    if not overall or (wheel == "chain" and own.is_hollow):
        return None
    left = (
        left_for_wheel(overall, own.ratio) if wheel else within((overall[0] / own.ratio, overall[1] / own.ratio), 1, 1)
    )
    if left and wheel == "chain":  # the chain must take enough of the torque off the reducer
        left = within(left, load.torque_nm / EFFICIENCY[wheel] / own.most_torque_nm, MOST_WHEEL_RATIO)
    return left and _Geared(motor, reducer, (left[0] * own.ratio, left[1] * own.ratio), left)


def _reducer_question(screen: Screen, motor: Rung, wheel: str | None) -> Question | None:
    load, engine = screen.load, motor.offer.figures
    wanted = engine.speed_rpm / load.speed_rpm
    low, high = wanted / (1 + load.tolerance) / SLACK, wanted / (1 - load.tolerance) * SLACK
    is_in_reach = (
        load.torque_nm / high <= engine.most_torque_nm and load.torque_nm / low > _POOREST_REDUCER * motor.over_nm
    )
    if high < 1 or not is_in_reach:
        return None
    ratios = (max(1, low / MOST_WHEEL_RATIO) if wheel else low, high)
    options: dict[str, Any] = {"speed": engine.speed_rpm, **spanning(ratios)}
    if wheel == "chain":
        options |= {"power": power_kw(load.torque_nm, engine.speed_rpm) / high, "output_radial": _TOKEN_PULL_N}
    else:
        options |= {"torque": load.torque_nm, "shaft": load.shaft_mm}
    if wheel == "belt":
        options |= {"speed": engine.speed_rpm / MOST_WHEEL_RATIO / 2, "input_radial": _TOKEN_PULL_N}
    return screen.listing("reducer", options, ratios)


def _couplings(load: Load, geared: _Geared, wheel: str | None) -> list[Question]:
    """For the least loads that they can meet."""
    motor, own = geared.motor.offer, geared.reducer.figures
    efficiency = own.efficiency * (EFFICIENCY[wheel] if wheel else 1)
    # The same for all of a size's ratios, so that they share their questions.
    low, high = ratio_range(load, geared.motor, efficiency) or geared.overall
    least_nm, most_nm = load.torque_nm / efficiency / high, load.torque_nm / efficiency / low
    asked = []
    if wheel != "belt":
        shaft = Running(motor.figures.speed_rpm, least_nm, least_nm * peak_factor(load, motor, least_nm))
        asked.append(coupling_question(load, shaft, motor.figures.shaft_mm, own.input_shaft_mm))
    if wheel != "chain" and not own.is_hollow:
        peak_nm = load.torque_nm * peak_factor(load, motor, most_nm)
        shaft = Running(motor.figures.speed_rpm / high, load.torque_nm, peak_nm)
        asked.append(coupling_question(load, shaft, own.output_shaft_mm, load.shaft_mm))
    return asked


def _chains_after(screen: Screen, geared: _Geared, wheel: str | None) -> list[Question]:
    if not wheel:
        return []
    own = geared.reducer.figures
    options = screen.last_wheel(geared.motor.offer.figures.speed_rpm / own.ratio, own.output_shaft_mm)
    powers_kw = screen.powers_kw(geared.motor, geared.overall, EFFICIENCY[wheel])
    most_pull_n = None if own.output_radial_n is None else own.output_radial_n * SLACK
    return [screen.last_chain(options, geared.left, powers_kw, most_pull_n)]


def _belts_before(screen: Screen, found: Sequence[_Geared]) -> list[list[Question]]:
    """The reducers that have one motor and one size of input shaft share their questions."""
    alike: dict[tuple[Rung, float | None], list[_Geared]] = {}
    for each in found:
        alike.setdefault((each.motor, each.reducer.figures.input_shaft_mm), []).append(each)
    asked = {}
    for (motor, shaft_mm), group in alike.items():
        ratios = min(each.left[0] for each in group), max(each.left[1] for each in group)
        powers_kw = [
            kw
            for each in group
            for kw in screen.powers_kw(motor, each.overall, each.reducer.figures.efficiency * EFFICIENCY["belt"])
        ]
        engine = motor.offer.figures
        options = {"speed": engine.speed_rpm, **spanning(ratios), "shaft": engine.shaft_mm, "driven_shaft": shaft_mm}
        options["centre"] = screen.load.centre_mm
        asked[motor, shaft_mm] = screen.wheels(
            "belt", options, ratios, (min(powers_kw), max(powers_kw)), most_pull_n=screen.most_pull_on(motor)
        )
    return [asked[each.motor, each.reducer.figures.input_shaft_mm] for each in found]
