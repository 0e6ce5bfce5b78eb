"""A pair of spur or helical gears, rated by the gear calculator."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from selector._base.checks import worst_of_each
from selector._base.errors import listed
from selector._base.options import Option
from selector._base.text import amount, as_text, template_of
from selector._base.units import ANGLE, figure
from selector.drives._element import Element, Line, Place, made_line
from selector.drives._given import Options, blame
from selector.drives._model import Design, Stage
from selector.drives._rater import Answer, Question, Rater
from selector.drives._rules import EFFICIENCY
from selector.drives._stages.forces import Force, mesh_forces
from selector.drives._stages.kind import (
    DIRECTION,
    Bore,
    Look,
    RatedStage,
    StageDuty,
    StageKind,
    Teeth,
    Wheel,
    passed_on,
)
from selector.drives._stages.wheels import layout_text

MESH_SLOPE_RAD = 0.0005
_DEDENDUM = 1.25  # in modules
_NARROWEST_FACE_MODULES = 9
_STRENGTHS = ("bending", "wear")
_STRENGTH_KEYS = ("hardness", "bending_strength", "contact_strength", "wear_factor")
_HARDNESS = 300.0  # of a proposed pair with no strength given
_OWN = (
    DIRECTION,
    Option("hand", "text", "Of the driver's helix (default right).", choices=("right", "left")),
    Option("max_slope", ANGLE, "Of each shaft under the mesh (default 0.5 mrad).", most=10),
)


class Gear(StageKind):
    name, efficiency = "gear", EFFICIENCY["gear"]
    bought, reverses, wears = False, True, True
    aliases = ("spur", "helical")
    look = Look("gear", meshes=True)

    @property
    def options(self) -> tuple[Option, ...]:
        return (*_OWN, *passed_on("gear"))

    def check_options(self, options: Options, called: str) -> None:
        helical = bool(options["helix_angle"])
        if not helical and (called == "helical" or options.has("hand")):
            why = 'a helical gear needs one above zero. Add a line like helix_angle = "15 deg".'
            raise options.error("helix_angle", why)
        if helical and called == "spur":
            raise options.error("helix_angle", 'a spur gear has none. Remove it, or write type = "helical".')

    def wheel_names(self, options: Options) -> tuple[str, str]:
        slows = options.get("teeth", 0) <= options.get("driven_teeth", 0) and options.get("ratio", 1) >= 1
        return ("pinion", "wheel") if slows else ("wheel", "pinion")

    def idler_teeth(self, options: Options) -> tuple[int, int] | None:
        return None if options.has("ratio") else (options["teeth"], options["driven_teeth"])

    def unused(self, stage: Stage, design: Design) -> list[str]:
        is_idle = stage.options.has("max_slope") and not any(mount.node in design.shafts for mount in stage.mounts)
        return ["max_slope, since neither of its shafts is in the design"] * is_idle

    def assumptions(self, stages: list[Stage]) -> list[str]:
        names = [stage.name for stage in stages if stage.options["helix_angle"] and not stage.options.has("hand")]
        notes = [f"The driving gear of {listed(names, 'and')} is taken to be right-handed."] if names else []
        proposed = (stage for stage in stages if stage.options.has("ratio"))
        if names := [stage.name for stage in proposed if not stage.options.has(*_STRENGTH_KEYS)]:
            notes.append(
                f"The gears of {listed(names, 'and')} are proposed in steel of {_HARDNESS:g} HB. Give hardness."
            )
        if cut := [mount.name for stage in stages for mount in stage.mounts if mount.fixing.kind == "integral"]:
            notes.append(
                f"The teeth of {listed(cut, 'and')} are cut on the shaft, but rated for their stage's hardness or "
                "strengths. The shaft's steel must be hardened to those there."
            )
        return notes

    def rate(self, duty: StageDuty, rater: Rater) -> RatedStage:
        is_proposed = duty.stage.options.has("ratio")
        duty = _proposed(duty, rater) if is_proposed else duty
        stage, options, pair = duty.stage, duty.stage.options, _Pair(duty, rater)
        answers = pair.rated(options["face_width"])
        if not options.has("face_width") and (least_mm := _least_face_mm(answers)):
            rounded = pair.rated(float(math.ceil(max(least_mm, _usual_face_mm(answers[0].part, options)))))
            answers = rounded if all(answer.fits for answer in rounded) else answers
        shown = next((answer for answer in answers if not answer.fits), answers[0])
        checks = worst_of_each(check for answer in answers for check in answer.checks)
        weak = any(check.status == "fail" and check.name in _STRENGTHS for check in checks)
        face_mm = max(answer.part.face_width_mm or 0.0 for answer in answers) or None
        first, second = (each._replace(hub_is_free=is_proposed) for each in _wheels(shown.part, options, face_mm))
        wheels = first, second
        lines = list(_lines(duty, shown.part, wheels))
        element = Element(
            self.name, Place(stage.name), checks, lines, shown, shown.part, [pair.advice] * weak, _STRENGTHS
        )
        ratio, efficiency = options["driven_teeth"] / options["teeth"], stage.efficiency or self.efficiency
        return RatedStage(stage, element, ratio, efficiency, shown.part.centre_mm, wheels)

    def forces(self, rated: RatedStage, torque_nm: float, spin: int) -> tuple[Force, Force]:
        pair = rated.element.part
        parts_n = (pair.tangential_force_n, pair.radial_force_n, pair.axial_force_n or 0.0)
        tangential_n, radial_n, axial_n = (force_n * torque_nm / pair.torque_nm for force_n in parts_n)
        return mesh_forces(
            tangential_n,
            radial_n,
            axial_n,
            diameters_mm=rated.diameters_mm,
            angle_deg=rated.angle_deg,
            spin=spin,
            hand=rated.wheels[0].helix,
        )

    def order(self, rated: RatedStage, bores: tuple[Bore, Bore]) -> list[Line]:
        return [
            line._replace(item=line.item._replace(description=f"{template_of(line.item.description)}, {bore.text}"))
            for line, bore in zip(rated.element.lines, bores, strict=True)
        ]

    def summary(self, rated: RatedStage) -> str:
        options, face_mm = rated.stage.options, rated.wheels[0].width_mm
        face = f", face {amount(face_mm, 'mm')}" if face_mm else ""
        teeth = f"{options['teeth']} and {options['driven_teeth']} teeth"
        return f"{teeth}, {_pitch_text(rated.element.part)}{face}, {layout_text(rated)}."


class _Pair(NamedTuple):
    """The calculator's answers for one stage."""

    duty: StageDuty
    rater: Rater

    def rated(self, face_mm: float | None) -> list[Answer]:
        """For each load. Each is rated for the turns of all, which errs on the safe side."""
        design, stage, drivers, *_ = self.duty
        values = stage.options.only(option.name for option in passed_on("gear"))
        values.setdefault("overload_factor", design.service_factor)
        turns = self._life_h() * sum(design.cases[case].share * drivers[case].speed_rpm for case in stage.loaded)
        loads = [
            {"power": load.power_kw, "speed": load.speed_rpm, "life": max(turns / load.speed_rpm, 1.0)}
            for load in self.duty.loads
        ]
        where = stage.options.where
        return self.rater.ask_all([Question("gear", values | {"face_width": face_mm} | each, where) for each in loads])

    def _life_h(self) -> float:
        design, stage = self.duty.design, self.duty.stage
        plan = design.shafts.get(stage.driven.node) or design.shafts.get(stage.driver.node)
        if life_h := (plan and plan.shaft.life_h) or design.life_h:
            return life_h
        raise blame(design.where, "life", 'missing. Add a line like life = "20000 h". The gears are rated for it.')

    def advice(self, units: str) -> list[str]:
        if least_mm := _least_face_mm(self.rated(None)):
            return [as_text(f"A face_width of {amount(math.ceil(least_mm), 'mm')} would pass.")]
        return ["No face width is enough. Give a larger module, more teeth or harder steel."]


def _proposed(duty: StageDuty, rater: Rater) -> StageDuty:
    """The duty with teeth, module and face in place of its ratio. The pinion leaves a full rim round its seat."""

    def with_options(values: dict[str, Any]) -> StageDuty:
        return duty._replace(stage=duty.stage._replace(options=Options(values, duty.stage.options.where)))

    def largest(values: dict[str, Any]) -> Any:
        pairs = [answer.part for answer in _Pair(with_options(values), rater).rated(values.get("face_width"))]
        return max(pairs, key=lambda pair: (pair.centre_mm, pair.face_width_mm))

    options = duty.stage.options
    values = {**options} if options.has(*_STRENGTH_KEYS) else options | {"hardness": _HARDNESS}
    pair, small = largest(values), int(options["ratio"] < 1)
    pitch = {"diametral_pitch": pair.diametral_pitch} if pair.diametral_pitch else {"module": pair.module_mm}
    seat_mm, is_cut_on = duty.seats_mm[small] or 0.0, duty.stage.mounts[small].fixing.kind == "integral"
    # A keyway is about a tenth of the bore deep, and a full rim is 1.2 tooth depths.
    root_mm = seat_mm if is_cut_on else 1.2 * seat_mm + 2 + 2 * 1.2 * (1 + _DEDENDUM) * pair.module_mm
    times = (root_mm + 2 * _DEDENDUM * pair.module_mm) / min(pair.pitch_diameter_mm, pair.driven_pitch_diameter_mm)
    if seat_mm and times > 1 and not options.has("teeth"):
        pair = largest(pitch | values | {"teeth": math.ceil(times * pair.teeth)})
    sizes = {"teeth": pair.teeth, "driven_teeth": pair.driven_teeth, "face_width": pair.face_width_mm}
    kept = {key: value for key, value in values.items() if key not in ("ratio", "standard")}
    return with_options(({} if options.has("module", "diametral_pitch") else pitch) | sizes | kept)


def _least_face_mm(sized: Sequence[Answer]) -> float | None:
    if all(answer.fits and answer.part.face_width_mm for answer in sized):
        return float(max(answer.part.face_width_mm for answer in sized))
    return None


def _usual_face_mm(pair: Any, options: Options) -> float:
    """Nine modules, or the two axial pitches that a helical rating wants, but no more than the pinion's diameter."""
    sine = math.sin(math.radians(options.get("helix_angle", 0.0)))
    modules = max(_NARROWEST_FACE_MODULES, 2 * math.pi / sine if sine else 0)
    return float(min(modules * pair.module_mm, pair.pitch_diameter_mm, pair.driven_pitch_diameter_mm))


def _wheels(pair: Any, options: Options, face_mm: float | None) -> tuple[Wheel, Wheel]:
    hand = (-1 if options["hand"] == "left" else 1) if options["helix_angle"] else 0
    slope_rad = math.radians(options["max_slope"]) if options.has("max_slope") else MESH_SLOPE_RAD

    def wheel(diameter_mm: float, helix: int) -> Wheel:
        teeth = Teeth(diameter_mm - 2 * _DEDENDUM * pair.module_mm, (1 + _DEDENDUM) * pair.module_mm, slope_rad)
        return Wheel(diameter_mm, face_mm, teeth=teeth, helix=helix, outside_mm=diameter_mm + 2 * pair.module_mm)

    return wheel(pair.pitch_diameter_mm, hand), wheel(pair.driven_pitch_diameter_mm, -hand)


def _pitch_text(pair: Any) -> str:
    """By the size that its cutter is sold in."""
    if pair.diametral_pitch:
        return f"diametral pitch {figure(pair.diametral_pitch)}"
    return f"module {figure(pair.module_mm)} mm"


def _own(options: Options, name: str, wheel: Wheel, wheels: Sequence[Wheel]) -> float | None:
    """The larger gear has the pinion's figure unless it is given its own."""
    is_larger = wheel.diameter_mm > min(each.diameter_mm for each in wheels)
    value = (is_larger and options[f"wheel_{name}"]) or options[name]
    return float(value) if value else None


def _strength(options: Options, name: str, wheel: Wheel, wheels: Sequence[Wheel]) -> str:
    stress_mpa = _own(options, f"{name}_strength", wheel, wheels)
    return f"{name} strength {amount(stress_mpa, 'MPa')}" if stress_mpa else ""


def _lines(duty: StageDuty, pair: Any, wheels: Sequence[Wheel]) -> Iterator[Line]:
    options = duty.stage.options
    for mount, teeth, wheel in zip(duty.stage.mounts, (options["teeth"], options["driven_teeth"]), wheels, strict=True):
        helix = wheel.helix and f"{options['helix_angle']:g}° {'right' if wheel.helix > 0 else 'left'}-hand helix"
        details = [
            _pitch_text(pair),
            f"{options.get('pressure_angle', 20):g}° pressure angle",
            helix,
            f"pitch diameter {amount(wheel.diameter_mm, 'mm', 5)}",
            (hardness := _own(options, "hardness", wheel, wheels)) and f"steel of {hardness:g} HB",
            *(_strength(options, name, wheel, wheels) for name in ("bending", "contact")),
            wheel.width_mm and f"face {amount(wheel.width_mm, 'mm')}",
            mount.width_mm and f"hub {amount(mount.width_mm, 'mm')} long",
            wheel.hub_is_free and not mount.width_mm and "a hub at least as long as its key",
        ]
        name, place = f"{'helical' if helix else 'spur'} gear, {teeth} teeth", duty.design.names[mount.node]
        yield made_line(name, ", ".join(str(each) for each in details if each), Place(place, mount.name))
