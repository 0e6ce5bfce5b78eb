"""A key for each hub, or a locking assembly where no key will do."""

import dataclasses
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from selector._base.checks import Check
from selector._base.options import BORE_TOLERANCE_MM
from selector._base.steels import steel
from selector._base.toml_file import Table
from selector._base.units import INCH_MM
from selector.drives._file.shafts import in_inches
from selector.drives._model import MOTOR, Design, Mount, room_mm, seat_index
from selector.drives._rater import Answer, Library, Rated, at_least, at_most, catalog_line, same_bore, typed
from selector.drives._solve.loads import Joint
from selector.keys._duty import CAST_IRON_MPA, DEFAULT_STEEL
from selector.shafts._model import Shaft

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
    def text(self) -> str:
        return typed(self.diameter_mm / INCH_MM, "in") if self.inches else typed(self.diameter_mm, "mm")


def outside_table(design: Design, node: int) -> Table:
    """That of the motor or of the driven machine."""
    return design.motor if node == MOTOR else design.output


def seat_of(design: Design, mount: Mount, shaft: Shaft | None) -> Seat | None:
    """None while the diameter is not known."""
    if mount.node not in design.shafts:
        table = outside_table(design, mount.node)
        return (
            Seat(table["shaft_diameter"], in_inches(table, "shaft_diameter")) if table.has("shaft_diameter") else None
        )
    plan = design.shafts[mount.node]
    shaft = shaft or plan.shaft
    index = seat_index(shaft, mount.at_mm)
    length_mm, diameter_mm, bore_mm = shaft.segments[index]
    if not diameter_mm:
        return None
    inches = plan.inches[index] or (not plan.shaft.segments[index].diameter_mm and in_inches(mount.table, "bore"))
    return Seat(diameter_mm, inches, length_mm, bore_mm, shaft.strength.yield_mpa, room_mm(shaft, mount.at_mm))


def fasten(design: Design, joint: Joint, seat: Seat | None, library: Library, *, no_lock: bool = False) -> Rated:
    """With `no_lock`, a lock does not stand in for a key that fails."""
    mount, where = joint.mount, design.where(joint.mount)
    fixing = mount.table["hub"]
    if seat is None:
        why = "give shaft_diameter, to check the bore and choose a key"
        return Rated("hub", where, [Check("bore", "unchecked", message=why)])
    if fixing in ("integral", "spline"):
        unrated = [Check("spline", "unchecked", joint.torque_nm, None, "Nm", "splines are not rated")]
        return Rated("hub", where, [*unrated * (fixing == "spline"), *_fit_checks(joint, seat, fixing, None)])
    answers = {}
    if fixing != "lock":
        answers["key"] = library.ask("key", _key_options(design, joint, seat), mount.table)
    if fixing == "lock" or not (fixing or answers["key"].fits or no_lock):
        answers["lock"] = library.ask("lock", _lock_options(design, joint, seat), mount.table)
    kind = next((kind for kind, answer in answers.items() if answer.fits), next(iter(answers)))
    answer = answers[kind]
    checks = [*answer.checks, *_fit_checks(joint, seat, kind, answer.part), *_cautions(joint, kind, answer.part)]
    line = catalog_line(answer, where, pinned=mount.table.has(kind))

    def advice(units: str) -> list[str]:
        if not any(check.name == "lock_bore" and check.status == "fail" for check in checks):
            return _advice(answers, answer)
        free = library.ask("lock", _lock_options(design, joint, seat) | {"part": None, "shaft": seat.text}, mount.table)
        return [f"On this seat, {free.part.designation} fits." if free.fits else "No lock fits this seat."]

    return Rated(kind, f"{where} {kind}", checks, [line], answer, answer.part, advice)


def _advice(answers: dict[str, Answer], chosen: Answer) -> list[str]:
    if chosen.fits:
        return []
    lines = [line for line in answers["key"].advice if "`selector lock" not in line] if "key" in answers else []
    if "lock" not in answers:
        return [*lines, f'{"Or try" if lines else "Try a larger seat, or"} a locking assembly, with hub = "lock".']
    return [*lines, *(f"For a lock: {line}" for line in answers["lock"].advice)]


def _cast_iron(mount: Mount) -> bool:
    if mount.table.has("hub_material", "hub_yield"):
        return bool(mount.table["hub_material"] == "cast-iron")
    return mount.bought


def _key_options(design: Design, joint: Joint, seat: Seat) -> dict[str, Any]:
    table, default_mpa = joint.mount.table, steel(DEFAULT_STEEL).yield_mpa
    weakest_mpa = min(filter(None, [table.get("key_yield", default_mpa), table["hub_yield"], seat.yield_mpa]))
    length_mm = min(filter(None, [joint.mount.width_mm, seat.length_mm]), default=None)
    return {
        "torque": typed(joint.torque_nm, "Nm"),
        "shaft": seat.text,
        "service_factor": typed(design.service_factor),
        "yield_strength": None if weakest_mpa == default_mpa else typed(weakest_mpa, "MPa"),
        "hub_material": "cast-iron" if _cast_iron(joint.mount) else None,
        "hub_length": length_mm and typed(length_mm, "mm"),
        "keys": 1 if joint.bush or joint.mount.node == MOTOR else None,  # these have one keyway
        "part": table["key"],
    }


def _lock_options(design: Design, joint: Joint, seat: Seat) -> dict[str, Any]:
    mount, table = joint.mount, joint.mount.table
    hub_mpa = table.get("hub_yield", CAST_IRON_MPA if _cast_iron(mount) else None)
    outside_mm = table.get("hub_outside", joint.teeth and joint.teeth.root_mm)
    return {
        "torque": typed(joint.torque_nm, "Nm"),
        "thrust": typed(joint.thrust_n, "N") if joint.thrust_n else None,
        "shaft": None if table.has("lock") else seat.text,  # a pinned one that misses the seat fails `lock_bore`
        "service_factor": typed(max(design.service_factor, design.motor.get("starting_factor", STARTING_FACTOR))),
        "keyway": mount.node == MOTOR or None,
        "hub_yield": hub_mpa and typed(hub_mpa, "MPa"),
        "hub_outside": typed(outside_mm, "mm") if outside_mm and outside_mm > seat.diameter_mm + 1 else None,
        "hub_width": mount.width_mm and typed(mount.width_mm, "mm"),
        "shaft_yield": seat.yield_mpa and typed(seat.yield_mpa, "MPa"),
        "shaft_bore": typed(seat.bore_mm, "mm") if seat.bore_mm else None,
        "part": table["lock"],
    }


def _fit_checks(joint: Joint, seat: Seat, fixing: str, part: Any) -> list[Check]:
    """The hub's bore and length against the seat, and what the bore leaves under a gear's teeth."""
    checks, mount = [], joint.mount
    bore_mm = part.outside_mm if fixing == "lock" and part else seat.diameter_mm
    if fixing == "lock" and mount.table.has("lock"):
        checks.append(same_bore("lock_bore", part.bore_mm, seat.diameter_mm, "the lock's bore is not the seat's"))
    if mount.table.has("bore"):
        why = f"the hub's bore is not the {'lock' if fixing == 'lock' else 'seat'}'s diameter"
        checks.append(same_bore("hub_bore", mount.table["bore"], bore_mm, why))
    if mount.table.get("hub_outside", math.inf) <= max(bore_mm, seat.diameter_mm + 1):
        checks.append(Check("hub_outside", "fail", mount.table["hub_outside"], bore_mm, "mm", "the bore leaves no hub"))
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
    if (
        kind == "lock"
        and part
        and part.min_hub_outside_mm
        and not (joint.teeth or joint.mount.table.has("hub_outside"))
    ):
        why = "the hub needs at least this outside diameter: give hub_outside"
        yield Check("hub_outside", "unchecked", part.min_hub_outside_mm, None, "mm", why)
    if kind == "key" and joint.bush and part and part.bearing_length_mm and not joint.mount.width_mm:
        # A bush's last two digits are its length in tenths of an inch, rounded down.
        bush_mm = int(joint.bush[-2:]) * INCH_MM / 10
        why = f"the key needs more length than taper bush {joint.bush} has: ask its maker what the bush carries"
        yield at_most("bush", part.bearing_length_mm, bush_mm, "mm", why, warns=True)
    if kind == "key" and joint.reverses:
        yield Check("reversal", "unchecked", message="the method holds for torque one way, and this reverses")
