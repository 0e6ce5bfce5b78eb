"""What belts and chains share: two wheels from a catalog, with a strand round them."""

from collections.abc import Iterator, Sequence
from typing import Any

from selector._base.checks import Check, worst_of_each
from selector._base.options import Option
from selector._base.text import amount
from selector._base.units import figure
from selector._engine.torque import torque_at_speed_nm
from selector.drives._element import Element, Line, Place, missing_line
from selector.drives._given import Options
from selector.drives._model import Running
from selector.drives._rater import Answer, Question, Rater
from selector.drives._stages.forces import Force, strand_forces, strand_sine
from selector.drives._stages.kind import (
    DIRECTION,
    Bore,
    RatedStage,
    StageDuty,
    StageKind,
    Wheel,
    chosen_for_all,
    passed_on,
)

_SEARCH_KEYS = ("ratio", "output_speed", "speed_tolerance", "centre", "max_belts", "rank", "maker")


class WheelDrive(StageKind):
    """Its `name` is also that of its family."""

    take_up = 0.03

    def diameters_mm(self, part: Any) -> tuple[float, float]:
        """The pitch diameters of the driving and the driven wheel."""
        raise NotImplementedError

    def pins(self, part: Any) -> dict[str, Any]:
        """The options that, with its designation, fix this very drive."""
        raise NotImplementedError

    def pulls(self, answers: Sequence[Answer]) -> dict[str, Any]:
        """`pull_n_nm`, the pull for each Nm into the stage; any `load_n` of tensioning; and any `load_n_nm`."""
        raise NotImplementedError

    def wheel_of(self, part: Any, side: int) -> Wheel:
        """The driving wheel, or for side 1 the driven one."""
        fields = {"outside_mm": "wheel_outside_mm", "mass_kg": "wheel_mass_kg"}
        fields |= {name: name for name in ("bush", "hub_length_mm", "min_bore_mm", "max_bore_mm")}
        values = {name: getattr(part, "driven_" * side + key) for name, key in fields.items()}
        return Wheel(self.diameters_mm(part)[side], **values)

    def by_its_sizes(self, duty: StageDuty, element: Element) -> RatedStage | None:
        """The stage as its given wheels make it, where no part could be rated on them."""
        return None

    @staticmethod
    def torque_nm(answer: Answer) -> float:
        """That which the answer was rated for."""
        return torque_at_speed_nm(answer.found.duty["power_kw"], answer.found.duty["speed_rpm"])

    @property
    def options(self) -> tuple[Option, ...]:
        return (DIRECTION, *passed_on(self.name))

    def rate(self, duty: StageDuty, rater: Rater) -> RatedStage | Element:
        stage, place = duty.stage, Place(duty.stage.name)
        answers = self._chosen_for_all(duty, rater)
        answer, part = answers[0], answers[0].part
        checks = worst_of_each(check for each in answers for check in each.checks)
        ordered = part and (all(each.fits for each in answers) or stage.options.has("part"))
        lines = list(_lines(duty, answer)) if ordered else []
        advisor = next((each for each in answers if not each.fits), answer).advice_lines
        lines_shown = lines or [missing_line(self.name, place)]
        element = Element(self.name, place, checks, lines_shown, answer, part, [advisor], ["power"])
        if not self._has_layout(part):
            return self.by_its_sizes(duty, element) or self._by_its_ratio(duty, element)
        if not lines:
            miss = f"the nearest miss, {part.designation}"
            why = f"the rest of the drive is worked out with {miss}, and will change with it"
            element = element.with_checks(Check("stand_in", "unchecked", message=why))
        wheels = self.wheel_of(part, 0), self.wheel_of(part, 1)
        misfit = any(check.name == "bore" and check.status == "fail" for check in checks)
        if misfit or not lines:  # then these are not the hubs that will be fitted
            first, second = (
                Wheel(each.diameter_mm, min_bore_mm=each.min_bore_mm, overhung=each.overhung) for each in wheels
            )
            wheels = first, second
        efficiency = stage.efficiency or self.efficiency
        return RatedStage(stage, element, part.ratio, efficiency, part.centre_mm, wheels, self.pulls(answers))

    def _by_its_ratio(self, duty: StageDuty, element: Element) -> RatedStage | Element:
        """With no size, its ratio still carries the power on to the stages after it."""
        stage, ratio = duty.stage, _given_ratio(duty.stage.options) or duty.wanted_ratio
        if not ratio or stage is duty.design.stages[-1]:
            return element
        why = f"the stages after it are worked out with a ratio of {figure(ratio)}"
        element = element.with_checks(Check("stand_in", "unchecked", message=why))
        return RatedStage(stage, element, ratio, stage.efficiency or self.efficiency, sized=False)

    def forces(self, rated: RatedStage, torque_nm: float, spin: int) -> tuple[Force, Force]:
        if not rated.sized:
            return Force(), Force()
        figures = rated.figures
        load_n = max(figures.get("load_n", 0.0), figures.get("load_n_nm", 0.0) * torque_nm)
        pull_n = figures["pull_n_nm"] * torque_nm
        sine = strand_sine(rated.diameters_mm, rated.centre_mm)
        return strand_forces(load_n, pull_n, sine=sine, angle_deg=rated.angle_deg, spin=spin)

    def order(self, rated: RatedStage, bores: tuple[Bore, Bore]) -> list[Line]:
        """A wheel with no key goes without its bush."""
        unkeyed = {side: bore.text for side, bore in zip(("driver", "driven"), bores, strict=True) if not bore.keyed}
        return [
            line._replace(item=line.item._replace(description=unkeyed.get(line.item.role, line.item.description)))
            for line in rated.element.lines
            if line.item.role not in [f"{side} bush" for side in unkeyed]
        ]

    def _has_layout(self, part: Any) -> bool:
        if not (part and part.ratio and part.centre_mm and part.shaft_load_n and all(self.diameters_mm(part))):
            return False
        return abs(strand_sine(self.diameters_mm(part), part.centre_mm)) < 1

    def _values(self, duty: StageDuty) -> dict[str, Any]:
        options = duty.stage.options
        duty.refuse_output_speed_of_several()
        values = options.only(option.name for option in passed_on(self.name))
        values |= {"shaft": duty.seats_mm[0], "driven_shaft": duty.seats_mm[1]}
        if not options.has("centre", "links", "part"):
            values["centre"] = duty.apart_mm
        return values | duty.service_factor

    def _chosen_for_all(self, duty: StageDuty, rater: Rater) -> list[Answer]:
        values = self._values(duty)

        def question(load: Running, part: Any) -> Question:
            asked = {"power": load.power_kw, "speed": load.speed_rpm} | values
            if part:
                asked |= dict.fromkeys(_SEARCH_KEYS) | {"part": part.designation, "catalog": (part.catalog,)}
            return Question(self.name, asked | (self.pins(part) if part else {}), duty.stage.options.where)

        return chosen_for_all(duty.loads, question, rater, self._has_layout)


def _given_ratio(options: Options) -> float | None:
    for driver, driven in (("pulley", "driven_pulley"), ("teeth", "driven_teeth")):
        if options.has(driver) and options.has(driven):
            return float(options[driven] / options[driver])
    return None


def _lines(duty: StageDuty, answer: Answer) -> Iterator[Line]:
    """The belt or chain belongs to the stage, and each wheel and bush to its shaft."""
    stage, part = duty.stage, answer.part
    for number, item in enumerate(answer.items):
        if not number:
            named = item._replace(designation=part.designation, maker=part.maker)
            yield Line(named, Place(stage.name), command=answer.command)
        else:
            mount = stage.driver if item.role.startswith("driver") else stage.driven
            yield Line(item, Place(duty.design.names[mount.node], mount.name))


def tensioned(answers: Sequence[Answer], diameter_mm: float) -> dict[str, Any]:
    """The pulls of a belt. It is tensioned once, for the hardest case, and pulls as hard in every other."""
    tightest = max((answer.part for answer in answers if answer.part), key=lambda belt: belt.shaft_load_n or 0.0)
    return {"pull_n_nm": 2000 / diameter_mm, "load_n": tightest.shaft_load_n or 0.0, "tightest": tightest}


def layout_text(rated: RatedStage) -> str:
    return f"ratio {figure(rated.ratio)}, centres {amount(rated.centre_mm, 'mm')}"


def fitting_text(rated: RatedStage) -> str:
    """How the fitter sets a belt, with a space before it."""
    belt = rated.figures.get("tightest")
    if not (belt and belt.initial_tension_n):
        return ""
    rings = f", at which it rings at {figure(belt.span_frequency_hz, 3)} Hz" if belt.span_frequency_hz else ""
    take_up = f" Allow {amount(belt.take_up_mm, 'mm', 3)} of take-up." if belt.take_up_mm else ""
    return f" Tension each span to {amount(belt.initial_tension_n, 'N')}{rings}.{take_up}"
