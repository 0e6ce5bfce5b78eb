"""One stage, rated for what its driving shaft does in each load case."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from selector._base.checks import Check
from selector._base.display import quantity_text
from selector._base.toml_file import Table
from selector._base.units import figure
from selector.belts._advice import order_items as belt_items
from selector.chains._advice import order_items as chain_items
from selector.drives._file import keys
from selector.drives._model import Design, Running, Stage
from selector.drives._rater import Answer, Library, Line, Rated, as_given, at_most, missing_line, typed, worst_of_each
from selector.drives._stages.forces import Force, mesh_forces, strand_forces, strand_sine

Layout: TypeAlias = Mapping[str, str | None]  # the options of a belt or chain that the shafts settle

_NARROWEST_FACE_MODULES = 9
_SEARCH_KEYS = ("ratio", "output_speed", "speed_tolerance", "centre", "max_belts", "rank", "maker")


class RatedStage(NamedTuple):
    """`forces(torque_nm, spin, angle_deg)` gives those on the driver and the driven shaft."""

    stage: Stage
    rated: Rated
    ratio: float
    forces: Callable[[float, int, float], tuple[Force, Force]]
    centre_mm: float = 0.0
    diameters_mm: tuple[float, float] = (0.0, 0.0)
    bushes: tuple[str | None, str | None] = (None, None)
    face_mm: float | None = None
    tension_n: float | None = None  # to set in each span of a belt
    angle_deg: float = 0.0


def rate_stage(
    design: Design, stage: Stage, drivers: Sequence[Running], layout: Layout, library: Library
) -> RatedStage | Rated:
    """A bare `Rated` is a stage that has no size, so nothing after it can be worked out."""
    duties = sorted(dict.fromkeys(drivers[case] for case in sorted(stage.loaded)), key=lambda duty: -duty.torque_nm)
    if stage.kind == "coupling":
        return _coupling(design, stage, duties[0])
    if stage.kind == "gear":
        revolutions_h = sum(design.cases[case].share * drivers[case].speed_rpm for case in stage.loaded)
        return _gears(design, stage, duties, revolutions_h, library)
    return _wheels(design, stage, duties, layout, library)


def _running(duty: Running) -> dict[str, str]:
    return {"power": typed(duty.power_kw, "kW"), "speed": typed(duty.speed_rpm, "rpm")}


def _coupling(design: Design, stage: Stage, duty: Running) -> RatedStage:
    torque_nm, table = duty.torque_nm * design.service_factor, stage.table
    if table.has("rated_torque"):
        check = at_most("torque", torque_nm, table["rated_torque"], "Nm", "over the coupling's rated torque")
    else:
        check = Check(
            "torque", "unchecked", torque_nm, None, "Nm", "there is no catalog of couplings: give rated_torque"
        )
    line = Line(1, table.get("part", "coupling"), f"coupling for {math.ceil(torque_nm)} Nm or more", stage.name)
    return RatedStage(stage, Rated("coupling", stage.name, [check], [line]), 1.0, lambda *_: (Force(), Force()))


def _wheels(
    design: Design, stage: Stage, duties: Sequence[Running], layout: Layout, library: Library
) -> RatedStage | Rated:
    answers = _chosen_for_all(stage, duties, _wheel_options(design, stage, duties, layout), library)
    answer, part = answers[0], answers[0].part
    checks = worst_of_each(check for each in answers for check in each.checks)
    fits = all(each.fits for each in answers)
    lines = _wheel_lines(design, stage, answer) if part and (fits or stage.table.has("part")) else []
    advice = next((each for each in answers if not each.fits), answer)
    rated = Rated(stage.kind, stage.name, checks, lines or [missing_line(stage.kind, stage.name)], answer, part)
    rated = rated._replace(advice=lambda units: advice.advice)
    if not _has_layout(part):
        return rated
    if not lines:
        why = f"the rest of the drive is worked out with the nearest miss, {part.designation}, and will change with it"
        rated = rated._replace(checks=[*checks, Check("stand_in", "unchecked", message=why)])
    diameters_mm, torque_nm = _diameters_mm(part), _torque_nm(answer)
    sine = strand_sine(diameters_mm, part.centre_mm)
    # A belt is tensioned once, for the hardest case, and pulls as hard in every other.
    belts = [each.part for each in answers if each.part and stage.kind == "belt"]
    load_n = max((belt.shaft_load_n or 0.0 for belt in belts), default=0.0)
    tension_n = max((belt.initial_tension_n or 0.0 for belt in belts), default=None)
    pull_n_nm = 2000 / diameters_mm[0] if stage.kind == "belt" else part.chain_pull_n / torque_nm

    def forces(torque_nm: float, spin: int, angle_deg: float) -> tuple[Force, Force]:
        return strand_forces(load_n, pull_n_nm * torque_nm, sine=sine, angle_deg=angle_deg, spin=spin)

    bushes = part.bush, part.driven_bush
    return RatedStage(stage, rated, part.ratio, forces, part.centre_mm, diameters_mm, bushes, tension_n=tension_n)


def _torque_nm(answer: Answer) -> float:
    return Running(answer.found.duty["speed_rpm"], 1, answer.found.duty["power_kw"]).torque_nm


def _diameters_mm(part: Any) -> tuple[float, float]:
    if hasattr(part, "pulley_mm"):
        return part.pulley_mm, part.driven_pulley_mm
    return part.pitch_dia_mm, part.driven_pitch_dia_mm


def _has_layout(part: Any) -> bool:
    if not (part and part.ratio and part.centre_mm and part.shaft_load_n and all(_diameters_mm(part))):
        return False
    return abs(strand_sine(_diameters_mm(part), part.centre_mm)) < 1


def _wheel_options(design: Design, stage: Stage, duties: Sequence[Running], layout: Layout) -> dict[str, Any]:
    table = stage.table
    if table.has("output_speed") and len({duty.speed_rpm for duty in duties}) > 1:
        raise table.error("output_speed", "the stage turns at several speeds in the load cases. Give ratio instead.")
    options = as_given(table, keys.PASSED_ON[stage.kind]) | dict(layout)
    if design.top.has("service_factor") and not table.has("service_factor", "load"):
        options["service_factor"] = typed(design.service_factor)
    return options


def _chosen_for_all(stage: Stage, duties: Sequence[Running], options: dict[str, Any], library: Library) -> list[Answer]:
    """A selection for one duty, and its part rated for each other. Each duty in turn may choose, until all fit."""
    tried = []
    for duty in duties:
        answers = [chosen := library.ask(stage.kind, _running(duty) | options, stage.table)]
        if _has_layout(chosen.part):
            pinned = options | dict.fromkeys(_SEARCH_KEYS) | _pins(chosen.part)
            answers += [
                library.ask(stage.kind, _running(each) | pinned, stage.table) for each in duties if each != duty
            ]
        if all(answer.fits for answer in answers):
            return answers
        tried.append(answers)
    return tried[0]


def _pins(part: Any) -> dict[str, Any]:
    named = {"part": part.designation, "catalog": part.catalog}
    if hasattr(part, "pulley_mm"):
        pulleys = {"pulley": f"{part.pulley_mm!r}mm", "driven_pulley": f"{part.driven_pulley_mm!r}mm"}
        return named | pulleys | {"belts": part.belts}
    return named | {"teeth": part.teeth, "driven_teeth": part.driven_teeth, "links": part.links}


def _wheel_lines(design: Design, stage: Stage, answer: Answer) -> list[Line]:
    part, lines = answer.part, []
    for item in (belt_items if stage.kind == "belt" else chain_items)(part):
        if item.role == stage.kind:
            lines.append(
                Line(item.quantity, part.designation, item.description, stage.name, "buy", part.maker, answer.command)
            )
            continue
        mount = stage.driver if item.role.startswith("driver") else stage.driven
        description = item.description.removesuffix(" (driving shaft)").removesuffix(" (driven shaft)")
        lines.append(Line(item.quantity, item.designation, description, design.where(mount)))
    return lines


def _gears(
    design: Design, stage: Stage, duties: Sequence[Running], revolutions_h: float, library: Library
) -> RatedStage:
    table = stage.table
    options = as_given(table, keys.PASSED_ON["gear"])
    if design.top.has("service_factor"):
        options.setdefault("overload_factor", typed(design.service_factor))
    plan = design.shafts.get(stage.driven.node) or design.shafts.get(stage.driver.node)
    life_h = (plan and plan.shaft.life_h) or design.top["life"]
    if life_h is None:
        design.top.need(keys.LIFE, "The gears are rated for it.")

    def rate_all(face: str | None) -> list[Answer]:
        # Each duty is rated for the turns of all, which errs on the safe side.
        lives = [{"life": typed(max(life_h * revolutions_h / duty.speed_rpm, 1.0), "h")} for duty in duties]
        return [
            library.ask("calc gear", options | {"face_width": face} | _running(duty) | life, table)
            for duty, life in zip(duties, lives, strict=True)
        ]

    answers = rate_all(options.get("face_width"))
    if not table.has("face_width") and (least_mm := _least_face_mm(answers)):
        rounded = rate_all(typed(math.ceil(max(least_mm, _usual_face_mm(answers[0].part, table))), "mm"))
        answers = rounded if all(answer.fits for answer in rounded) else answers
    shown = next((answer for answer in answers if not answer.fits), answers[0])
    checks = worst_of_each(check for answer in answers for check in answer.checks)

    def advice(units: str) -> list[str]:
        if not any(check.status == "fail" and check.name in ("bending", "wear") for check in checks):
            return []
        if least_mm := _least_face_mm(rate_all(None)):
            return [f"A face_width of {quantity_text(math.ceil(least_mm), 'mm', units)} would pass."]
        return ["No face width is enough. Give a larger module, more teeth or harder steel."]

    return _mesh(design, stage, Rated("gear", stage.name, checks, (), shown, shown.part, advice), answers)


def _least_face_mm(sized: Sequence[Answer]) -> float | None:
    if all(answer.fits and answer.part.face_width_mm for answer in sized):
        return float(max(answer.part.face_width_mm for answer in sized))
    return None


def _usual_face_mm(pair: Any, table: Table) -> float:
    """Nine modules, or the two axial pitches that a helical rating wants, but no more than the pinion's diameter."""
    sine = math.sin(math.radians(table.get("helix_angle", 0.0)))
    modules = max(_NARROWEST_FACE_MODULES, 2 * math.pi / sine if sine else 0)
    return float(min(modules * pair.module_mm, *_pitch_diameters_mm(pair)))


def _pitch_diameters_mm(pair: Any) -> tuple[float, float]:
    return pair.pitch_diameter_mm, pair.driven_pitch_diameter_mm


def _mesh(design: Design, stage: Stage, rated: Rated, answers: Sequence[Answer]) -> RatedStage:
    pair, table = rated.part, stage.table
    diameters_mm, hand = _pitch_diameters_mm(pair), -1 if table["hand"] == "left" else 1
    face_mm = max(answer.part.face_width_mm or 0.0 for answer in answers) or None

    def forces(torque_nm: float, spin: int, angle_deg: float) -> tuple[Force, Force]:
        parts_n = (pair.tangential_force_n, pair.radial_force_n, pair.axial_force_n or 0.0)
        tangential_n, radial_n, axial_n = (force_n * torque_nm / pair.torque_nm for force_n in parts_n)
        return mesh_forces(
            tangential_n, radial_n, axial_n, diameters_mm=diameters_mm, angle_deg=angle_deg, spin=spin, hand=hand
        )

    lines = []
    sides = zip((stage.driver, stage.driven), (table["teeth"], table["driven_teeth"]), diameters_mm, strict=True)
    for (mount, teeth, diameter_mm), right in zip(sides, (hand > 0, hand < 0), strict=True):
        helix = table["helix_angle"] and f"{table['helix_angle']:g}° {'right' if right else 'left'}-hand helix"
        details = [
            f"module {figure(pair.module_mm)} mm",
            f"{table.get('pressure_angle', 20):g}° pressure angle",
            helix,
            f"pitch diameter {figure(diameter_mm, 5)} mm",
            face_mm and f"face {figure(face_mm)} mm",
        ]
        name = f"{'helical' if helix else 'spur'} gear, {teeth} teeth"
        lines.append(Line(1, name, ", ".join(str(each) for each in details if each), design.where(mount), "make"))
    ratio = table["driven_teeth"] / table["teeth"]
    return RatedStage(stage, rated._replace(lines=lines), ratio, forces, pair.centre_mm, diameters_mm, face_mm=face_mm)
