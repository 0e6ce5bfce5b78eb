"""What belts and chains share: two wheels from a catalog, with a strand round them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from selector._base.checks import Check, worst_of_each
from selector._base.display import quantity_text
from selector._base.options import Option
from selector._base.units import figure
from selector.drives._element import Element, Line, Place, missing_line
from selector.drives._model import Running
from selector.drives._rater import Answer, Question, Rater
from selector.drives._stages.forces import Force, strand_forces, strand_sine
from selector.drives._stages.kind import DIRECTION, Bore, RatedStage, StageDuty, StageKind, Wheel, passed_on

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
        """`pull_n_nm`, the pull for each Nm into the stage, and any `load_n` that tensioning puts on the shafts."""
        raise NotImplementedError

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
            return element
        if not lines:
            miss = f"the nearest miss, {part.designation}"
            why = f"the rest of the drive is worked out with {miss}, and will change with it"
            element = element.with_checks(Check("stand_in", "unchecked", message=why))
        driver, driven = (
            Wheel(diameter_mm, bush=bush)
            for diameter_mm, bush in zip(self.diameters_mm(part), (part.bush, part.driven_bush), strict=True)
        )
        efficiency = stage.efficiency or self.efficiency
        return RatedStage(stage, element, part.ratio, efficiency, part.centre_mm, (driver, driven), self.pulls(answers))

    def forces(self, rated: RatedStage, torque_nm: float, spin: int) -> tuple[Force, Force]:
        load_n, pull_n = rated.figures.get("load_n", 0.0), rated.figures["pull_n_nm"] * torque_nm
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
        if options.has("output_speed") and len({load.speed_rpm for load in duty.loads}) > 1:
            why = "the stage turns at several speeds in the load cases. Give ratio instead."
            raise options.error("output_speed", why)
        values = options.only(option.name for option in passed_on(self.name))
        values |= {"shaft": duty.seats_mm[0], "driven_shaft": duty.seats_mm[1]}
        if not options.has("centre", "links", "part"):
            values["centre"] = duty.apart_mm
        if not options.has("service_factor", "load"):
            values["service_factor"] = duty.design.service_factor
        return values

    def _chosen_for_all(self, duty: StageDuty, rater: Rater) -> list[Answer]:
        """A selection for one load, and its part rated for each other. Each load in turn may choose, until all fit."""
        values, tried = self._values(duty), []

        def question(load: Running, values: Mapping[str, Any]) -> Question:
            running = {"power": load.power_kw, "speed": load.speed_rpm}
            return Question(self.name, {**running, **values}, duty.stage.options.where)

        for load in duty.loads:
            answers = rater.ask_all([question(load, values)])
            if self._has_layout(part := answers[0].part):
                named = {"part": part.designation, "catalog": (part.catalog,)}
                pinned = values | dict.fromkeys(_SEARCH_KEYS) | named | self.pins(part)
                answers += rater.ask_all([question(each, pinned) for each in duty.loads if each != load])
            if all(answer.fits for answer in answers):
                return answers
            tried.append(answers)
        return tried[0]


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


def layout_text(rated: RatedStage, units: str) -> str:
    return f"ratio {figure(rated.ratio)}, centres {quantity_text(rated.centre_mm, 'mm', units)}"
