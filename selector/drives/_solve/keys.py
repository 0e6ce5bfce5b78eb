"""A hub's parallel key, for the running torque and the peak."""

import dataclasses
import math
from collections.abc import Iterator, Sequence
from typing import Any

from selector._base.checks import Check, at_most
from selector._base.options import BORE_TOLERANCE_MM
from selector._base.steels import steel
from selector._base.tables import table
from selector._base.text import amount, as_text, template_of
from selector._engine.selection import outcome_of
from selector.drives._model import MOTOR, Design
from selector.drives._rater import Answer, Question, Rater
from selector.drives._solve.joints import Joint
from selector.drives._solve.seats import Seat
from selector.keys.internal import DEFAULT_STEEL

_SAFETY = 1.5  # the key command's own, on the running torque
_FILLS_HUB = 0.8  # a pinned key of this share of its hub's length could hardly be longer
_FULL_KEY = 1.5  # in shaft diameters: a longer key is no stronger


def is_cast_iron(joint: Joint) -> bool:
    fixing = joint.mount.fixing
    if fixing.material or fixing.hub_yield_mpa:
        return fixing.material == "cast-iron"
    return joint.mount.bought and not joint.wheel.steel


def key_question(design: Design, joint: Joint, seat: Seat) -> Question:
    """A key is chosen for the running torque with its factors, or for the bare peak where that is more."""
    mount, fixing, default_mpa = joint.mount, joint.mount.fixing, steel(DEFAULT_STEEL).yield_mpa
    weakest_mpa = min(filter(None, [fixing.key_yield_mpa or default_mpa, fixing.hub_yield_mpa, seat.yield_mpa]))
    at_peak = joint.peak_nm > _SAFETY * design.shock_factor * joint.torque_nm and not fixing.part
    wheel = joint.wheel
    one_keyway = fixing.part or wheel.bush or wheel.hub_length_mm or wheel.bore_mm or mount.node == MOTOR
    values = {
        "torque": joint.peak_nm if at_peak else joint.torque_nm,
        "shaft": seat.size_mm,
        "service_factor": 1.0 if at_peak else design.shock_factor,
        "safety": 1.0 if at_peak else None,
        "yield_strength": None if weakest_mpa == default_mpa else float(weakest_mpa),
        "hub_material": "cast-iron" if is_cast_iron(joint) else None,
        "hub_length": _longest_mm(joint, seat),
        "keys": fixing.keys or (1 if one_keyway else None),
        "part": fixing.part,
    }
    return Question("key", values, mount.where)


def _longest_mm(joint: Joint, seat: Seat) -> float | None:
    width_mm = joint.mount.width_mm if joint.wheel.hub_is_free else joint.width_mm
    return min(filter(None, [width_mm, joint.wheel.hub_length_mm, seat.length_mm]), default=None)


def keys_for(design: Design, seated: Sequence[tuple[Joint, Seat]], rater: Rater) -> list[Answer]:
    """Each hub's key. Where a bought hub is too short for round ends, square ones bear over the whole length."""
    questions = [key_question(design, *each) for each in seated]
    answers = rater.ask_all(questions)
    short = [
        number
        for number, ((joint, seat), answer) in enumerate(zip(seated, answers, strict=True))
        if _stock_mm(joint, seat) and not (answer.fits or joint.mount.fixing.part or seat.inches)
    ]
    square = [questions[number]._replace(values={**questions[number].values, "ends": "square"}) for number in short]
    for number, answer in zip(short, rater.ask_all(square), strict=True):
        answers[number] = answer
    return answers


def _stock_mm(joint: Joint, seat: Seat) -> float | None:
    """The length of the bush or stock hub, where that is what limits the key."""
    return joint.wheel.hub_length_mm if joint.wheel.hub_length_mm == _longest_mm(joint, seat) else None


def rate_key(design: Design, joint: Joint, seat: Seat, rater: Rater) -> tuple[Answer, list[Check]]:
    [answer] = keys_for(design, [(joint, seat)], rater)
    part, stock_mm, is_pinned = answer.part, _stock_mm(joint, seat), joint.mount.fixing.part
    if stock_mm and part and not is_pinned and part.standard == "din" and part.length_mm > stock_mm + BORE_TOLERANCE_MM:
        answer = _cut_to_fit(key_question(design, joint, seat), part, stock_mm, rater)
        part = answer.part
    checks = [*answer.checks, *_peak_check(joint, part)]
    weak = {check.name for check in checks if check.status == "fail"}
    if stock_mm and joint.wheel.bush and part and part.bearing_length_mm and not weak:
        why = f"the key needs more length than bush {joint.wheel.bush} has: ask its maker what the bush carries"
        checks.append(at_most("bush", part.bearing_length_mm, stock_mm, "mm", why, warns=True))
    if not (weak and weak <= {"length", "peak"} and part.bearing_length_mm):
        return answer, checks
    others = [check for check in checks if check.name not in ("length", "peak")]
    if joint.wheel.bore_mm and not is_pinned and (_longest_mm(joint, seat) or math.inf) >= _FULL_KEY * seat.diameter_mm:
        # Its maker cut the one keyway for the unit's rating, and neither a second key nor a lock can be added.
        why = (
            "one key is overloaded in the reducer's hollow bore: ask its maker what that carries, or for a shrink disc"
        )
        return answer, [*others, Check("bush", "warn", message=why)]
    if not stock_mm or (is_pinned and part.length_mm < _FILLS_HUB * stock_mm):
        return answer, checks
    # The bought hub is what limits the key. It grips the shaft too, so its maker has the last word.
    return answer, [*others, _bush_check(joint, part, stock_mm)]


def _cut_to_fit(question: Question, shortest: Any, stock_mm: float, rater: Rater) -> Answer:
    """A key of the same section, where even the shortest that is made is longer than the hub."""
    lengths_mm = [row["length_mm"] for row in table("keys", "key_lengths")]
    length_mm = max((each for each in lengths_mm if each <= stock_mm), default=stock_mm)
    named = {"part": f"{shortest.width_mm:g}x{shortest.height_mm:g}x{length_mm:g}", "ends": "square"}
    return rater.ask("key", {**question.values, **named}, question.where)


def _peak_check(joint: Joint, part: Any) -> Iterator[Check]:
    if part and part.yield_torque_nm is not None:
        yield at_most("peak", joint.peak_nm, part.yield_torque_nm, "Nm", "the key yields at the peak torque")
    elif part:
        yield Check("peak", "unchecked", joint.peak_nm, None, "Nm", "the key's strength is not known")


def _bush_check(joint: Joint, part: Any, stock_mm: float) -> Check:
    ends_mm = part.required_length_mm - part.bearing_length_mm
    needed_mm = ends_mm + part.bearing_length_mm * max(joint.peak_nm / part.design_torque_nm, 1.0)
    hub = f"bush {joint.wheel.bush}" if joint.wheel.bush else "the stock hub"
    why = f"the key needs more length than it can use in {hub}: ask its maker what the hub carries"
    if not joint.wheel.bush:
        why = f"with no bush, the key alone carries the torque, and it needs more length than it can use in {hub}: "
        why += "order a longer hub, or ask its maker what this one carries"
    if is_cast_iron(joint) and not joint.wheel.bush:
        why += ', and if it is steel write hub_material = "steel"'
    check = at_most("bush", needed_mm, stock_mm if needed_mm > stock_mm else part.length_mm, "mm", why, warns=True)
    return dataclasses.replace(check, status="warn", message=why)


def key_advice(answer: Answer, checks: Sequence[Check], joint: Joint) -> list[str]:
    """What would fit, each with the line that a design file needs for it."""
    beyond = outcome_of(answer.found).family.beyond
    lines = [
        as_text(template_of(advice.text) + _to_write(advice.changes, advice.part, joint))
        for advice in answer.advice
        if (advice.part or advice.text == beyond) and not (joint.wheel.hub_length_mm and "hub_length" in advice.changes)
    ]
    if answer.fits and any(check.name == "peak" and check.status == "fail" for check in checks):
        return ["Remove key to have one chosen for the peak, or lower the peak with a soft starter."]
    return lines


def _to_write(changes: dict[str, Any], part: Any, joint: Joint) -> str:
    if "ends" in changes or "part" in changes:
        return f' Write key = "{part.designation}"{" and keys = 2" * (part.keys == 2)}.'
    if "keys" in changes:
        return " Write keys = 2."
    if "hub_material" in changes:
        return ' Write hub_material = "steel".'
    if changes.get("hub_length"):
        return f" Its width and its segment must be {amount(changes['hub_length'], 'mm')} or more."
    return " They are key_yield, the shaft's material and hub_yield." if changes.get("yield_strength") else ""
