"""A drive that the search found, as callers see it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from selector._base.checks import Check, at_most
from selector._base.items import Item
from selector._base.text import amount
from selector._base.units import INCH_MM, Kind, figure
from selector._engine.family import load_family
from selector._engine.parts import Part, Record, row_of
from selector._prices.costing import Costing
from selector._store.database import StorePath
from selector.drives._rules import DIGITS, command_of
from selector.drives._search.duty import Load
from selector.drives._search.offers import NEEDS_PUMP
from selector.drives._search.questions import Rated
from selector.drives._search.rating import Built, Link
from selector.motors import Motor

_HIGH_SHEAR_MPA = 60.0  # a start at three times this would yield a plain carbon steel


class ChosenStage(Record):
    """One part between the motor and the machine. The speed, power and torques are those that go into it."""

    kind: str  # the command of its family: belt, timing-belt, chain, reducer or coupling
    name: str  # its kind, or "output coupling" after a reducer
    speed_rpm: float
    output_speed_rpm: float
    ratio: float
    efficiency: float
    power_kw: float
    torque_nm: float
    peak_torque_nm: float
    part: Part
    command: str  # rates this part alone, for this duty
    _options: dict[str, Any]


class DriveChoice(Record):
    """A motor and the stages that take its power to the machine."""

    designation: str  # of the motor and each stage
    layout: str
    summary: str  # the stages that change the speed, in a few words
    poles: int
    output_speed_rpm: float
    ratio: float
    efficiency: float  # of the stages, without the motor's own
    power_kw: float  # what the machine takes at that speed
    motor_power_kw: float  # what the motor gives for it
    mass_kg: float | None  # None where the motor's or the reducer's is not listed
    mass_is_estimate: bool  # it holds an estimate for a wheel, a coupling or a countershaft
    part_count: int  # of things to order, with each belt and bush
    countershaft_mm: float | None
    cost: float | None  # of the parts that have a price
    currency: str | None
    motor: Motor
    motor_command: str
    stages: tuple[ChosenStage, ...]
    checks: tuple[Check, ...]  # named like `reducer.torque`
    _built: Built
    _costing: Costing

    @property
    def fits(self) -> bool:
        """Whether no check fails."""
        return all(check.status != "fail" for check in self.checks)

    def check(self, name: str) -> Check | None:
        """The check of this name, or None when it does not apply."""
        return next((check for check in self.checks if check.name == name), None)


def built_of(drive: DriveChoice) -> Built:
    return drive._built


def costing_of(drive: DriveChoice) -> Costing:
    return drive._costing


def stage_options(stage: ChosenStage) -> dict[str, Any]:
    """The options of its command, as they are typed."""
    return stage._options


def choice_of(load: Load, built: Built, costing: Costing, db: StorePath) -> DriveChoice:
    first, last, burden = built.shafts[0], built.shafts[-1], built.burden
    stages = tuple(_stage(link, db) for link in built.links)
    drive = DriveChoice(
        {
            "designation": " + ".join(each.part.designation for each in built.rated),
            "layout": built.sketch.layout,
            "summary": ", ".join(
                _in_short(link) for link in built.links if link.kind != "coupling" or not built.sketch.stages
            ),
            "poles": built.motor.part.poles,
            "output_speed_rpm": last.speed_rpm,
            "ratio": first.speed_rpm / last.speed_rpm,
            "efficiency": round(last.power_kw / first.power_kw, 9),
            "power_kw": last.power_kw,
            "motor_power_kw": first.power_kw,
            "mass_kg": None if burden.massless_parts else round(burden.weight_kg, 3),
            "mass_is_estimate": bool(built.countershaft_mm) or any(each.mass_is_estimate for each in built.rated),
            "part_count": sum(item.quantity for _, item in named_items(built)),
            "countershaft_mm": built.countershaft_mm,
            "cost": costing.total,
            "currency": costing.currency,
            "motor": built.motor.part,
            "motor_command": command_of("motor", typed_options("motor", built.motor), db),
            "stages": stages,
            "checks": tuple(_checks(load, built)),
        }
    )
    vars(drive).update(_built=built, _costing=costing)
    return drive


def _stage(link: Link, db: StorePath) -> ChosenStage:
    options = typed_options(link.kind, link.rated)
    stage = ChosenStage(
        {
            "kind": link.kind,
            "name": link.name,
            "speed_rpm": link.before.speed_rpm,
            "output_speed_rpm": link.after.speed_rpm,
            "ratio": link.before.speed_rpm / link.after.speed_rpm,
            "efficiency": round(link.after.power_kw / link.before.power_kw, 9),
            "power_kw": link.before.power_kw,
            "torque_nm": link.before.torque_nm,
            "peak_torque_nm": link.before.peak_torque_nm,
            "part": link.rated.part,
            "command": command_of(link.kind, options, db),
        }
    )
    vars(stage)["_options"] = options
    return stage


def typed_options(kind: str, rated: Rated) -> dict[str, Any]:
    """The options that rate just this part for its duty."""
    units = {each.name: each.kind.unit for each in load_family(kind).options if isinstance(each.kind, Kind)}
    options = {"part": rated.part.designation, "catalog": rated.part.catalog}
    for name, value in rated.options.items():
        if name not in ("part", "catalog", "kind"):
            options[name] = figure(value, DIGITS) + units[name] if name in units else value
    return options


def _in_short(link: Link) -> str:
    part = link.rated.part
    if link.kind == "belt":
        pulleys = "/".join(_pulley_text(part, mm) for mm in (part.pulley_mm, part.driven_pulley_mm))
        return f"{part.belts}×{part.section} {pulleys}"
    if link.kind == "timing-belt":
        return f"{part.profile}-{part.width_mm:g} {part.teeth}/{part.driven_teeth}"
    return f"{part.designation} {part.teeth}/{part.driven_teeth}" if link.kind == "chain" else str(part.designation)


def _pulley_text(part: Any, diameter_mm: float) -> str:
    """In the unit that it is sold by."""
    return figure(diameter_mm / INCH_MM, 3) if part.standard == "narrow" else figure(diameter_mm)


def _checks(load: Load, built: Built) -> Iterator[Check]:
    miss_percent = 100 * abs(built.shafts[-1].speed_rpm / load.speed_rpm - 1)
    yield Check("output_speed", "pass", miss_percent, 100 * load.tolerance, "%", direction="most")
    for name, rated in [("motor", built.motor), *((link.name, link.rated) for link in built.links)]:
        name = name.replace(" ", "_").replace("-", "_")
        yield from (replace(check, name=f"{name}.{check.name}") for check in rated.part.checks)
        if getattr(rated.part, "lubrication", None) == NEEDS_PUMP:
            yield Check(f"{name}.lubrication", "warn", message="so fast that it needs a case with pumped oil")
        if row_of(rated.part).get("is_oversize"):
            why = "it is rated for over ten times the machine's torque"
            yield at_most(f"{name}.size", rated.part.rated_torque_nm, load.oversize_nm, "Nm", why, warns=True)
    for shaft in _unknown_shafts(load, built):
        why = (
            "give ⟦shaft⟧ to check the bore on it" if shaft == "machine" else "its size is not listed, so ask its maker"
        )
        yield Check(f"{shaft}_shaft", "unchecked", message=why)
    if load.shaft_mm and (shear_mpa := 16_000 * load.torque_nm / (math.pi * load.shaft_mm**3)) > _HIGH_SHEAR_MPA:
        why = "thin for this torque, even before any bending: `selector design` checks it"
        yield at_most("machine_shaft", shear_mpa, _HIGH_SHEAR_MPA, "MPa", why, warns=True)
    if built.countershaft_mm:
        why = "its size is a rule of thumb: `selector design` checks it and finds its bearings and keys"
        yield Check("countershaft", "unchecked", built.countershaft_mm, unit="mm", message=why)


def _unknown_shafts(load: Load, built: Built) -> Iterator[str]:
    if built.motor.part.shaft_mm is None:
        yield "motor"
    for link in built.links:
        part = link.rated.part
        if link.kind == "reducer" and part.input_shaft_mm is None:
            yield "reducer_input"
        if link.kind == "reducer" and not (part.output_shaft_mm or part.hollow_bore_mm):
            yield "reducer_output"
    if load.shaft_mm is None:
        yield "machine"


def shaft_names(built: Built) -> list[str]:
    """The shaft before each link, and then the machine's."""
    names = ["motor shaft"]
    for before, after in zip(built.links, built.links[1:], strict=False):
        sides = {"reducer input shaft": after.kind, "reducer output shaft": before.kind}
        names.append(next((name for name, kind in sides.items() if kind == "reducer"), "countershaft"))
    return [*names, "machine shaft"]


def named_items(built: Built) -> Iterator[tuple[str, Item]]:
    """All that there is to order, each after the name of its stage."""
    yield from (("motor", item) for item in load_family("motor").order_items(built.motor.part))
    shafts = shaft_names(built)
    for at, link in enumerate(built.links):
        if shafts[at] == "countershaft":
            size = amount(built.countershaft_mm, "mm", 5)
            yield "countershaft", Item(1, "countershaft", f"steel bar of {size}, with two keyseats")
            yield "countershaft", Item(2, "pillow block", f"for a shaft of {size}: `selector design` selects them")
        places = {"driving shaft": shafts[at], "driven shaft": shafts[at + 1]}
        for item in load_family(link.kind).order_items(link.rated.part):
            yield link.name, item._replace(place=places.get(item.place, item.place))
