"""The motor: as given, or selected for what the output needs."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from selector.drives._element import Element, Place, catalog_lines, listed_shaft, missing_line
from selector.drives._given import blame, inch_size
from selector.drives._model import MOTOR, Case, Design, Running, ShaftEnd
from selector.drives._rater import Answer, Rater
from selector.drives._rules import MOTOR_MARGIN, SOFT_START_FACTOR


class RatedMotor(NamedTuple):
    running: tuple[Running, ...]  # in each load case
    peak_factors: tuple[float, ...]  # the peak torque over the running one, in each
    end: ShaftEnd
    answer: Answer | None = None  # of a motor from a catalog

    @property
    def part(self) -> Any:
        return self.answer.part if self.answer else None


def first_powers_kw(design: Design) -> tuple[float, ...]:
    """What the machine takes from the motor in each case, at the wanted speed and the stages' usual efficiencies."""
    return tuple(
        _power_kw(case.wanted_torque_nm, case.wanted_speed_rpm)
        / math.prod(stage.efficiency or stage.kind.efficiency for stage in design.stages if number in stage.loaded)
        if case.from_load
        else 0.0
        for number, case in enumerate(design.cases)
    )


def needed_powers_kw(design: Design, motor: RatedMotor, output: Sequence[Running]) -> tuple[float, ...]:
    """The same, at the speed and efficiency that the chosen parts really give."""
    return tuple(
        # Rounded, so that the same parts give the very same power.
        _power_kw(case.wanted_torque_nm, last.speed_rpm) / round(last.power_kw / first.power_kw, 12)
        if case.from_load
        else 0.0
        for case, first, last in zip(design.cases, motor.running, output, strict=True)
    )


def _power_kw(torque_nm: float | None, speed_rpm: float | None) -> float:
    return (torque_nm or 0.0) * (speed_rpm or 0.0) * math.pi / 30_000


def rate_motor(design: Design, powers_kw: Sequence[float], carries: Mapping[str, Any], rater: Rater) -> RatedMotor:
    """`powers_kw` serve the cases that give no power. `carries` are the motor's options for what is on its shaft."""
    given = design.motor
    if given.options is None:
        running = tuple(case.motor for case in design.cases)
        return RatedMotor(running, (given.starting_factor or SOFT_START_FACTOR,) * len(running), given.end)
    answer = _selected(design, powers_kw, carries, rater)
    part = answer.part
    running = tuple(_running(*each, part.speed_rpm) for each in zip(design.cases, powers_kw, strict=True))
    factors = tuple(
        given.starting_factor
        or (max(part.start_torque_nm / each.torque_nm, 1.0) if part.start_torque_nm else SOFT_START_FACTOR)
        for each in running
    )
    shaft_mm = part.shaft_mm and (inch_size(part.shaft_mm) if part.catalog == "nema" else part.shaft_mm)
    end = given.end._replace(diameter_mm=given.end.diameter_mm or shaft_mm, own_key=True, side_load_rated=True)
    return RatedMotor(running, factors, end, answer)


def _running(case: Case, power_kw: float, rated_rpm: float) -> Running:
    speed_rpm = case.motor.speed_rpm or rated_rpm
    return Running(speed_rpm, case.motor.spin, case.motor.power_kw or _power_kw(case.torque_nm, speed_rpm) or power_kw)


def _selected(design: Design, powers_kw: Sequence[float], carries: Mapping[str, Any], rater: Rater) -> Answer:
    """Run under its rated speed, a motor gives no more than its rated torque."""
    options = design.motor.options
    assert options is not None
    values = options | {
        name: value for name, value in carries.items() if name == "radial" or options["frequency"] == 60
    }
    if design.motor.end.max_radial_n:
        values["radial"] = None
    if design.all_catalogs and not options.has("part"):
        values.setdefault("frequency", 50.0)
    values["service_factor"] = MOTOR_MARGIN if any(case.from_load for case in design.cases) else None

    def ask(power_kw: float) -> Answer:
        answer = rater.ask("motor", {"power": power_kw} | values, options.where)
        if answer.part is None:
            raise blame(options.where, "", answer.cause)
        return answer

    stated_kw = [case.motor.power_kw or power_kw for case, power_kw in zip(design.cases, powers_kw, strict=True)]
    answer = ask(max(stated_kw) or 0.01)
    for _ in range(2):
        rated_rpm = answer.part.speed_rpm
        running = [_running(*each, rated_rpm) for each in zip(design.cases, powers_kw, strict=True)]
        slowed = [rated_rpm / each.speed_rpm if each.speed_rpm < 0.9 * rated_rpm else 1.0 for each in running]
        answer = ask(max(each.power_kw * times for each, times in zip(running, slowed, strict=True)))
    return answer


def motor_element(design: Design, motor: RatedMotor) -> list[Element]:
    """That of a motor from a catalog."""
    if not (answer := motor.answer) or design.motor.options is None:
        return []
    place = Place(design.names[MOTOR])
    pinned = design.motor.options.has("part")
    ordered = answer.fits or pinned
    shaft = listed_shaft("shaft_diameter", design.motor.end.diameter_mm, answer.part.shaft_mm, pinned=pinned)
    checks = [*answer.checks, *shaft * ordered]
    lines = catalog_lines(answer, place) if ordered else [missing_line("motor", place)]
    return [Element("motor", place, checks, lines, answer, answer.part, [answer.advice_lines], ["power"])]
