"""A key for each hub, or a locking assembly where no key will do."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from selector._base.checks import Check, at_least, at_most, worst_status
from selector._base.options import BORE_TOLERANCE_MM
from selector._base.text import as_text, template_of
from selector.drives._element import Element, Line, Place, catalog_lines, missing_line, same_bore
from selector.drives._model import MOTOR, Design, ShaftEnd
from selector.drives._rater import Answer, Question, Rater
from selector.drives._solve.joints import Joint
from selector.drives._solve.keys import is_cast_iron, key_advice, keys_for, rate_key
from selector.drives._solve.seats import Seat
from selector.keys.internal import CAST_IRON_MPA, DEFAULT_STEEL, order_text

# In tooth depths. AGMA's rim factor is 1 from the first. The second is our own limit.
_FULL_RIM, _LEAST_RIM = 1.2, 0.5
_SUPPLIED = ("hub_yield", "shaft_yield", "shaft_bore", "thrust", "keyway")


def ask_keys(design: Design, seated: Sequence[tuple[Joint, Seat | None]], rater: Rater) -> None:
    """Rate the keys of many hubs together, so that `fasten` finds the answers ready."""
    keyed = [(joint, seat) for joint, seat in seated if seat and _may_have_key(joint, seat)]
    keys_for(design, keyed, rater)


def ask_locks(design: Design, joint: Joint, seats: Sequence[Seat], rater: Rater) -> None:
    """Likewise the locks of one hub, on each seat that it might have."""
    if _may_have_lock(joint):
        rater.ask_all([_lock_question(design, joint, seat) for seat in seats])


def _may_have_lock(joint: Joint) -> bool:
    fixing = joint.mount.fixing
    return fixing.kind == "lock" or not (fixing.kind or fixing.keys or joint.wheel.bore_mm)


def _may_have_key(joint: Joint, seat: Seat) -> bool:
    kind = joint.mount.fixing.kind
    return kind == "key" or (kind is None and not seat.own_key)


def fasten(design: Design, joint: Joint, seat: Seat | None, rater: Rater, *, end: ShaftEnd | None = None) -> Element:
    """A lock stands in for a key that fails, unless the design asks for a key. `end` is a bought machine's shaft."""
    mount, fixing = joint.mount, joint.mount.fixing.kind
    place = Place(design.names[mount.node], mount.name)
    if seat is None:
        aim = "check the bore" if end and end.own_key else "check the bore and choose a key"
        why = f"give {(end or ShaftEnd()).size_key}, to {aim}"
        return Element("hub", place, [Check("bore", "unchecked", message=why)])
    if fixing != "lock" and not _may_have_key(joint, seat):
        unrated = [Check("spline", "unchecked", joint.torque_nm, None, "Nm", "splines are not rated")]
        return Element("hub", place, [*unrated * (fixing == "spline"), *_fit_checks(joint, seat, fixing or "", None)])
    rated = {} if fixing == "lock" else {"key": rate_key(design, joint, seat, rater)}
    if _may_have_lock(joint) and not (rated and _holds(rated["key"][1])):
        lock = rater.ask(*_lock_question(design, joint, seat))
        rated["lock"] = lock, lock.checks
    kind = next((kind for kind, (_, checks) in rated.items() if _holds(checks)), next(iter(rated)))
    answer, own = rated[kind]
    checks = [*own, *_fit_checks(joint, seat, kind, answer.part), *_cautions(joint, kind, answer.part)]
    if any(check.name == "lock_bore" and check.status == "fail" for check in checks):
        advisors = [partial(_lock_for_the_seat, _lock_question(design, joint, seat), seat, rater)]
    else:
        advisors = [] if _holds(own) else [partial(_advice, rated, joint)]
    is_ordered = _holds(own) or (mount.fixing.part and answer.part)
    lines = _lines(kind, answer, place, joint) if is_ordered else [missing_line(kind, place)]
    capacities = ["length", "peak"] if kind == "key" else ["torque"]
    return Element(
        kind, Place(place.owner, f"{mount.name} {kind}"), checks, lines, answer, answer.part, advisors, capacities
    )


def _holds(checks: Sequence[Check]) -> bool:
    return worst_status(checks) != "fail"


def _lines(kind: str, answer: Answer, place: Place, joint: Joint) -> list[Line]:
    [line] = catalog_lines(answer, place)
    if kind == "lock":
        return [line]
    # A weaker hub or shaft sets the rating, but is no reason to order a softer key.
    own_mpa = joint.mount.fixing.key_yield_mpa
    description = as_text(f"parallel key, {order_text(answer.part, None if own_mpa else DEFAULT_STEEL, own_mpa)}")
    return [line._replace(item=line.item._replace(description=description))]


def _lock_for_the_seat(pinned: Question, seat: Seat, rater: Rater, units: str) -> list[str]:
    free = rater.ask("lock", {**pinned.values, "part": None, "shaft": seat.size_mm}, pinned.where)
    return [f"On this seat, {free.part.designation} fits." if free.fits else "No lock fits this seat."]


def _advice(rated: Mapping[str, tuple[Answer, list[Check]]], joint: Joint, units: str) -> list[str]:
    lines = key_advice(*rated["key"], joint) if "key" in rated else []
    if "lock" not in rated:
        instead = " in place of key" if joint.mount.fixing.part else ""
        start = "Or try" if lines else "Try a larger seat, or"
        return [*lines, f'{start} a locking assembly, with hub = "lock"{instead}.']
    # The design supplies the load, the seat and the steels, so advice to leave them out cannot be followed.
    usable = [
        each for each in rated["lock"][0].advice if not any(each.changes.get(name, 0) is None for name in _SUPPLIED)
    ]
    lock = [as_text(f"For a lock: {template_of(advice.text)}") for advice in usable]
    return [*lines, *lock] or ["No key or lock holds on this seat. Make it larger."]


def _lock_question(design: Design, joint: Joint, seat: Seat) -> Question:
    mount, fixing = joint.mount, joint.mount.fixing
    outside_mm = fixing.outside_mm or (joint.wheel.teeth and joint.wheel.teeth.root_mm)
    values = {
        "torque": joint.torque_nm,
        "thrust": joint.thrust_n or None,
        "shaft": None if fixing.part else seat.size_mm,  # a pinned one that misses the seat fails `lock_bore`
        "service_factor": max(design.shock_factor, joint.peak_nm / joint.torque_nm),
        "keyway": mount.node == MOTOR or seat.own_key or None,
        "hub_yield": fixing.hub_yield_mpa or (CAST_IRON_MPA if is_cast_iron(joint) else None),
        "hub_outside": outside_mm if outside_mm and outside_mm > seat.diameter_mm + 1 else None,
        "hub_width": mount.width_mm or joint.wheel.width_mm,
        "shaft_yield": seat.yield_mpa and float(seat.yield_mpa),
        "shaft_bore": seat.bore_mm or None,
        "part": fixing.part,
    }
    return Question("lock", values, mount.where)


def _fit_checks(joint: Joint, seat: Seat, fixing: str, part: Any) -> list[Check]:
    """The hub's bore and length against the seat, and what the bore leaves under a gear's teeth."""
    checks, mount = [], joint.mount
    bore_mm = part.outside_mm if fixing == "lock" and part else seat.diameter_mm
    if fixing == "lock" and mount.fixing.part:
        checks.append(same_bore("lock_bore", part.bore_mm, seat.diameter_mm, "the lock's bore is not the seat's"))
    if mount.fixing.bore_mm:
        why = f"the hub's bore is not the {'lock' if fixing == 'lock' else 'seat'}'s diameter"
        checks.append(same_bore("hub_bore", float(mount.fixing.bore_mm), bore_mm, why))
    keyway_mm = (part.hub_depth_mm or 0.0) if fixing == "key" and part else 0.0
    if outside_mm := mount.fixing.outside_mm:
        least_mm, cuts = bore_mm + 2 * keyway_mm, "the bore and keyway leave" if keyway_mm else "the bore leaves"
        if outside_mm <= max(least_mm, seat.diameter_mm + 1):
            checks.append(Check("hub_outside", "fail", outside_mm, least_mm, "mm", f"{cuts} no hub"))
        elif fixing != "lock":
            checks.append(at_least("hub_outside", outside_mm, least_mm, "mm"))
    if joint.width_mm and seat.length_mm and joint.width_mm > seat.length_mm + BORE_TOLERANCE_MM:
        checks.append(Check("seat", "warn", joint.width_mm, seat.length_mm, "mm", "the hub is longer than its seat"))
    elif fixing == "key" and part and (part.length_mm or 0) > seat.room_mm + BORE_TOLERANCE_MM:
        why = "centred on the hub, the key would run off its segment: move the hub, or give its width"
        checks.append(Check("seat", "warn", part.length_mm, seat.room_mm, "mm", why))
    if joint.wheel.teeth and fixing == "integral":
        why = "the teeth cut into the shaft: give this segment the root diameter, or the gear a larger one"
        checks.append(at_most("root", seat.diameter_mm, joint.wheel.teeth.root_mm + BORE_TOLERANCE_MM, "mm", why))
    elif joint.wheel.teeth:
        rim_mm, depth_mm = (joint.wheel.teeth.root_mm - bore_mm) / 2 - keyway_mm, joint.wheel.teeth.depth_mm
        why = 'too thin under the teeth for their bending rating: cut them on the shaft, with hub = "integral"'
        check = at_least("rim", rim_mm, _FULL_RIM * depth_mm, "mm", why)
        warns = check.status == "fail" and rim_mm >= _LEAST_RIM * depth_mm
        checks.append(dataclasses.replace(check, status="warn") if warns else check)
    return checks


def _cautions(joint: Joint, kind: str, part: Any) -> Iterator[Check]:
    if kind == "lock" and joint.wheel.bush:
        why = f"a lock does not go in bush {joint.wheel.bush}: order this wheel with a plain hub, bored for the lock"
        yield Check("bush", "warn", message=why)
    if kind == "lock" and part and part.min_hub_outside_mm and not (joint.wheel.teeth or joint.mount.fixing.outside_mm):
        why = "the hub needs at least this outside diameter: give hub_outside"
        yield Check("hub_outside", "unchecked", part.min_hub_outside_mm, None, "mm", why)
    if kind == "key" and joint.reverses:
        yield Check("reversal", "unchecked", message="the method holds for torque one way, and this reverses")
