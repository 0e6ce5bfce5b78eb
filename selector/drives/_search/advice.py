"""What would fit when no drive does. Each piece of advice is a whole search."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from selector._base.text import amount, as_text, mark
from selector._base.units import figure
from selector._engine.duty import Duty
from selector._engine.outcome import Advice
from selector.drives._rules import MOTOR_MARGIN
from selector.drives._search.duty import Load
from selector.drives._search.hunt import Found
from selector.drives._search.notes import check_words
from selector.drives._search.result import DriveChoice
from selector.drives._search.sketch import power_kw
from selector.drives._search.stops import motor_stop

Retry = Callable[[dict[str, Any]], DriveChoice | None]

BEYOND = "No drive in the catalogs comes near. `selector import` adds larger or slower motors and reducers."
_WIDE_TOLERANCE = 15.0
_MOST_HALVINGS = 6
_USUAL_EFFICIENCY = 0.9


def advice(duty: Duty, load: Load, found: Found, retry: Retry) -> list[Advice]:
    any_motor = motor_stop(load, found) is None
    changes = _changes(duty, any_motor=any_motor, has_motors=bool(found.motors))
    pieces = [Advice(as_text(say(best)), change, best) for change, say in changes if (best := retry(change))]
    if (
        any_motor
        and duty["speed_tolerance"] < _WIDE_TOLERANCE
        and (best := retry({"speed_tolerance": _WIDE_TOLERANCE}))
    ):
        percent = float(math.ceil(100 * abs(best.output_speed_rpm / load.speed_rpm - 1)))
        text = _saying(f"With a ⟦speed_tolerance⟧ of {percent:g} %")(best)
        pieces.append(Advice(as_text(text), {"speed_tolerance": percent}, best))
    return pieces or [_smaller_load(duty, load, found, retry) or Advice(BEYOND)]


def _described(drive: DriveChoice) -> str:
    motor = f"{amount(drive.motor.rated_power_kw, 'kW', 3)} motor"
    text = f"{drive.layout}, with a {motor} and {drive.summary}, at {figure(drive.output_speed_rpm)} rpm"
    warnings = [check_words(check.name) for check in drive.checks if check.status == "warn"]
    return f"{text}. It warns of {', '.join(warnings)}" if warnings else text


def _saying(words: str) -> Callable[[DriveChoice], str]:
    return lambda best: f"{words}: {_described(best)}."


def _changes(
    duty: Duty, *, any_motor: bool, has_motors: bool
) -> Iterator[tuple[dict[str, Any], Callable[[DriveChoice], str]]]:
    """Where no motor is large enough, only what changes the motors is worth a search."""
    for name in ("poles", "catalog", "maker", *(("layout", "shaft", "centre") if any_motor else ())):
        if duty.has(name):
            yield {name: None}, _saying(f"Without {mark(name)}")
    if duty["frequency"] == 60:
        yield {"frequency": 50.0}, _saying("On a 50 Hz supply")
    elif not has_motors:
        yield {"frequency": 60.0}, _saying("On a 60 Hz supply (⟦frequency⟧ 60)")
    if not any_motor:
        return
    if duty["start"] == "heavy":
        yield {"start": "soft"}, _saying("With a soft starter (⟦start⟧ soft)")
    if not duty.has("all_catalogs"):
        yield {"all_catalogs": True}, _saying("With ⟦all_catalogs⟧")


def _smaller_load(duty: Duty, load: Load, found: Found, retry: Retry) -> Advice | None:
    """The load is halved until a drive carries it, from the most that the largest motor could."""
    name, unit = ("torque", "Nm") if duty.has("torque") else ("power", "kW")
    largest_kw = max((each.offer.figures.power_kw for each in found.motors), default=0)
    share = min(0.7, _USUAL_EFFICIENCY * largest_kw / MOTOR_MARGIN / power_kw(load.torque_nm, load.speed_rpm))
    for halvings in range(_MOST_HALVINGS if share else 0):
        value = duty[name] * share / 2**halvings
        step = 10.0 ** (math.floor(math.log10(value)) - 1)
        value = float(figure(step * math.floor(value / step), 2))
        if best := retry({name: value}):
            text = f"At this speed a {mark(name)} of {amount(value, unit)} can be driven: {_described(best)}."
            return Advice(as_text(text), {name: value}, best)
    return None
