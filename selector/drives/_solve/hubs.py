"""A key for each hub, or a locking assembly where no key will do."""

import dataclasses
import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from selector._base.checks import Check, at_least, at_most
from selector._base.options import BORE_TOLERANCE_MM
from selector._base.steels import steel
from selector._base.text import as_text, template_of
from selector._base.units import INCH_MM
from selector._engine.selection import outcome_of
from selector.drives._element import Element, Line, Place, catalog_lines, missing_line, same_bore
from selector.drives._given import in_inches, inch_size
from selector.drives._model import MOTOR, Design, Mount, room_mm, seat_index
from selector.drives._rater import Answer, Question, Rater
from selector.drives._solve.loads import Joint
from selector.keys.internal import CAST_IRON_MPA, DEFAULT_STEEL
from selector.shafts.internal import Shaft

STARTING_FACTOR = 2.0
# In tooth depths. AGMA's rim factor is 1 from the first. The second is our own limit.
_FULL_RIM, _LEAST_RIM = 1.2, 0.5


class Seat(NamedTuple):
    diameter_mm: float
    inches: bool = False
    length_mm: float | None = None
    bore_mm: float = 0.0
    yield_mpa: float | None = None
    room_mm: float = math.inf  # the longest key that can be centred on the hub

    @property
    def size_mm(self) -> float:
        """The diameter for a selection, to which an inch size brings inch parts."""
        return inch_size(self.diameter_mm) if self.inches else self.diameter_mm


def seat_of(design: Design, mount: Mount, shaft: Shaft | None) -> Seat | None:
    """None while the diameter is not known."""
    if mount.node not in design.shafts:
        diameter_mm = design.end(mount.node).diameter_mm
        return Seat(float(diameter_mm), in_inches(diameter_mm)) if diameter_mm else None
    plan = design.shafts[mount.node]
    shaft = shaft or plan.shaft
    index = seat_index(shaft, mount.at_mm)
    length_mm, diameter_mm, bore_mm = shaft.segments[index]
    if not diameter_mm:
        return None
    inches = index in plan.inches or (not plan.shaft.segments[index].diameter_mm and in_inches(mount.fixing.bore_mm))
    return Seat(diameter_mm, inches, length_mm, bore_mm, shaft.strength.yield_mpa, room_mm(shaft, mount.at_mm))


def ask_keys(design: Design, seated: Sequence[tuple[Joint, Seat | None]], rater: Rater) -> None:
    """Rate the keys of many hubs together, so that `fasten` finds the answers ready."""
    keyed = [(joint, seat) for joint, seat in seated if seat and joint.mount.fixing.kind in (None, "key")]
    rater.ask_all([_key_question(design, joint, seat) for joint, seat in keyed])


def fasten(design: Design, joint: Joint, seat: Seat | None, rater: Rater, *, no_lock: bool = False) -> Element:
    """With `no_lock`, a lock does not stand in for a key that fails."""
    mount, fixing = joint.mount, joint.mount.fixing.kind
    place = Place(design.names[mount.node], mount.name)
    if seat is None:
        why = "give shaft_diameter, to check the bore and choose a key"
        return Element("hub", place, [Check("bore", "unchecked", message=why)])
    if fixing in ("integral", "spline"):
        unrated = [Check("spline", "unchecked", joint.torque_nm, None, "Nm", "splines are not rated")]
        return Element("hub", place, [*unrated * (fixing == "spline"), *_fit_checks(joint, seat, fixing, None)])
    answers = {}
    if fixing != "lock":
        answers["key"] = rater.ask(*_key_question(design, joint, seat))
    if fixing == "lock" or not (fixing or answers["key"].fits or no_lock):
        answers["lock"] = rater.ask(*_lock_question(design, joint, seat))
    kind = next((kind for kind, answer in answers.items() if answer.fits), next(iter(answers)))
    answer = answers[kind]
    checks = [*answer.checks, *_fit_checks(joint, seat, kind, answer.part), *_cautions(joint, kind, answer.part)]
    if any(check.name == "lock_bore" and check.status == "fail" for check in checks):
        advisors = [partial(_lock_for_the_seat, _lock_question(design, joint, seat), seat, rater)]
    else:
        advisors = [] if answer.fits else [partial(_advice, answers)]
    lines = _lines(kind, answer, place) if answer.fits or (mount.fixing.part and answer.part) else []
    return Element(
        kind,
        place._replace(name=f"{mount.name} {kind}"),
        checks,
        lines or [missing_line(kind, place)],
        answer,
        answer.part,
        advisors,
        ["length" if kind == "key" else "torque"],
    )


def _lines(kind: str, answer: Answer, place: Place) -> list[Line]:
    [line] = catalog_lines(answer, place)
    if kind == "lock":
        return [line]
    description = as_text(f"parallel key, {template_of(line.item.description)}")
    return [line._replace(item=line.item._replace(description=description))]


def _lock_for_the_seat(pinned: Question, seat: Seat, rater: Rater, units: str) -> list[str]:
    free = rater.ask("lock", {**pinned.values, "part": None, "shaft": seat.size_mm}, pinned.where)
    return [f"On this seat, {free.part.designation} fits." if free.fits else "No lock fits this seat."]


def _advice(answers: dict[str, Answer], units: str) -> list[str]:
    lines = []
    if key := answers.get("key"):  # without its pointer to the lock command, since a design has its own way to one
        beyond = outcome_of(key.found).family.beyond
        lines = [advice.text for advice in key.advice if advice.part or advice.text == beyond]
    if "lock" not in answers:
        return [*lines, f'{"Or try" if lines else "Try a larger seat, or"} a locking assembly, with hub = "lock".']
    return [*lines, *(as_text(f"For a lock: {template_of(advice.text)}") for advice in answers["lock"].advice)]


def _cast_iron(mount: Mount) -> bool:
    if mount.fixing.material or mount.fixing.hub_yield_mpa:
        return mount.fixing.material == "cast-iron"
    return mount.bought


def _key_question(design: Design, joint: Joint, seat: Seat) -> Question:
    mount, fixing, default_mpa = joint.mount, joint.mount.fixing, steel(DEFAULT_STEEL).yield_mpa
    weakest_mpa = min(filter(None, [fixing.key_yield_mpa or default_mpa, fixing.hub_yield_mpa, seat.yield_mpa]))
    values = {
        "torque": joint.torque_nm,
        "shaft": seat.size_mm,
        "service_factor": design.shock_factor,
        "yield_strength": None if weakest_mpa == default_mpa else float(weakest_mpa),
        "hub_material": "cast-iron" if _cast_iron(mount) else None,
        "hub_length": min(filter(None, [mount.width_mm, seat.length_mm]), default=None),
        "keys": 1 if joint.bush or mount.node == MOTOR else None,  # these have one keyway
        "part": fixing.part,
    }
    return Question("key", values, mount.where)


def _lock_question(design: Design, joint: Joint, seat: Seat) -> Question:
    mount, fixing = joint.mount, joint.mount.fixing
    outside_mm = fixing.outside_mm or (joint.teeth and joint.teeth.root_mm)
    values = {
        "torque": joint.torque_nm,
        "thrust": joint.thrust_n or None,
        "shaft": None if fixing.part else seat.size_mm,  # a pinned one that misses the seat fails `lock_bore`
        "service_factor": max(design.shock_factor, design.motor.starting_factor or STARTING_FACTOR),
        "keyway": mount.node == MOTOR or None,
        "hub_yield": fixing.hub_yield_mpa or (CAST_IRON_MPA if _cast_iron(mount) else None),
        "hub_outside": outside_mm if outside_mm and outside_mm > seat.diameter_mm + 1 else None,
        "hub_width": mount.width_mm,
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
    if (mount.fixing.outside_mm or math.inf) <= max(bore_mm, seat.diameter_mm + 1):
        checks.append(Check("hub_outside", "fail", mount.fixing.outside_mm, bore_mm, "mm", "the bore leaves no hub"))
    if mount.width_mm and seat.length_mm and mount.width_mm > seat.length_mm + BORE_TOLERANCE_MM:
        checks.append(Check("seat", "warn", mount.width_mm, seat.length_mm, "mm", "the hub is longer than its seat"))
    elif fixing == "key" and part and (part.length_mm or 0) > seat.room_mm + BORE_TOLERANCE_MM:
        why = "centred on the hub, the key would run off its segment: move the hub, or give its width"
        checks.append(Check("seat", "warn", part.length_mm, seat.room_mm, "mm", why))
    if joint.teeth and fixing == "integral":
        why = "the teeth cut into the shaft: give this segment the root diameter, or the gear a larger one"
        checks.append(at_most("root", seat.diameter_mm, joint.teeth.root_mm + BORE_TOLERANCE_MM, "mm", why))
    elif joint.teeth:
        keyway_mm = (part.hub_depth_mm or 0.0) if fixing == "key" and part else 0.0
        rim_mm, depth_mm = (joint.teeth.root_mm - bore_mm) / 2 - keyway_mm, joint.teeth.depth_mm
        why = 'too thin under the teeth for their bending rating: cut them on the shaft, with hub = "integral"'
        check = at_least("rim", rim_mm, _FULL_RIM * depth_mm, "mm", why)
        warns = check.status == "fail" and rim_mm >= _LEAST_RIM * depth_mm
        checks.append(dataclasses.replace(check, status="warn") if warns else check)
    return checks


def _cautions(joint: Joint, kind: str, part: Any) -> Iterator[Check]:
    if kind == "lock" and joint.bush:
        why = f"a lock does not go in taper bush {joint.bush}: order this wheel with a plain hub, bored for the lock"
        yield Check("bush", "warn", message=why)
    if kind == "lock" and part and part.min_hub_outside_mm and not (joint.teeth or joint.mount.fixing.outside_mm):
        why = "the hub needs at least this outside diameter: give hub_outside"
        yield Check("hub_outside", "unchecked", part.min_hub_outside_mm, None, "mm", why)
    if kind == "key" and joint.bush and part and part.bearing_length_mm and not joint.mount.width_mm:
        # A bush's last two digits are its length in tenths of an inch, rounded down.
        bush_mm = int(joint.bush[-2:]) * INCH_MM / 10
        why = f"the key needs more length than taper bush {joint.bush} has: ask its maker what the bush carries"
        yield at_most("bush", part.bearing_length_mm, bush_mm, "mm", why, warns=True)
    if kind == "key" and joint.reverses:
        yield Check("reversal", "unchecked", message="the method holds for torque one way, and this reverses")
