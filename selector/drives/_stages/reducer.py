"""A bought gear reducer: selected from the catalogs, or given by its ratio and ratings."""

import math
from functools import partial
from typing import Any

from selector._base.checks import Check, at_most, worst_of_each
from selector._base.items import Item
from selector._base.options import Option
from selector._base.text import amount
from selector._base.units import FORCE, LENGTH, TORQUE, figure
from selector.drives._element import Element, Line, Place, catalog_lines, listed_shaft, missing_line
from selector.drives._given import Options
from selector.drives._model import Running, ShaftEnd, Stage
from selector.drives._rater import Answer, Question, Rater
from selector.drives._stages.coupling import Coupling
from selector.drives._stages.kind import (
    Bore,
    Look,
    RatedStage,
    StageDuty,
    StageKind,
    chosen_for_all,
    passed_on,
    refuse_with_own_rating,
)

_OWN = (
    Option("rated_torque", TORQUE, "At the output of a reducer that is in no catalog."),
    Option("max_radial", FORCE, "The side load that its maker allows on the output shaft."),
    Option("input_shaft", LENGTH, "The diameter of its input shaft, where no catalog lists it."),
    Option("output_shaft", LENGTH, "The diameter of its output shaft, where no catalog lists it."),
)
_CAPACITIES = ("torque", "peak", "power", "output_radial", "input_radial")
_SHAFT_KEYS = ("input_shaft", "output_shaft")
_SEARCH_KEYS = ("ratio", "output_speed", "speed_tolerance", "rank", "maker")


class Reducer(StageKind):
    name, wheel, coaxial = "reducer", "shaft", True
    efficiency = 0.95  # of one that no catalog rates
    joint = Coupling()
    look = Look("reducer", boxed=True)

    @property
    def options(self) -> tuple[Option, ...]:
        return (*_OWN, *passed_on("reducer", "output_radial", "input_radial"))

    def check_options(self, options: Options, called: str) -> None:
        refuse_with_own_rating(options, "part", "service_factor", "ratio", *(option.name for option in _OWN))
        if options.has("rated_torque") and not options.has("ratio"):
            raise options.error("ratio", "missing. A reducer that is in no catalog needs it, like ratio = 20.")

    def assumptions(self, stages: list[Stage]) -> list[str]:
        return ["A reducer's output is taken to be parallel to its input and to turn the same way. Check its drawing."]

    def rate(self, duty: StageDuty, rater: Rater) -> RatedStage | Element:
        stage, place = duty.stage, Place(duty.stage.name)
        if stage.options.has("rated_torque"):
            return self._given(duty)
        answers = _selected(duty, rater)
        answer, part = answers[0], answers[0].part
        checks = worst_of_each(check for each in answers for check in each.checks)
        ordered = part and (all(each.fits for each in answers) or stage.options.has("part"))
        lines = catalog_lines(answer, place) if ordered else [missing_line(self.name, place)]
        advisor = partial(_advice, next((each for each in answers if not each.fits), answer), _next_stage(duty).implied)
        element = Element(self.name, place, checks, lines, answer, part, [advisor], _CAPACITIES)
        if not ordered:
            return self._stand_in(duty, element)
        if part.hollow_bore_mm and not (after := _next_stage(duty)).implied:
            why = f'its hollow bore cannot carry the {after.driver.name}: write kind = "inline"'
            element = element.with_checks(Check("output_shaft", "fail", message=why))
        shafts_mm = {"input_shaft": part.input_shaft_mm, "output_shaft": part.output_shaft_mm or part.hollow_bore_mm}
        for key, listed_mm in shafts_mm.items():
            element = element.with_checks(
                *listed_shaft(key, stage.options[key], listed_mm, pinned=stage.options.has("part"))
            )
        ends = (_end(stage.options, key, listed_mm) for key, listed_mm in shafts_mm.items())
        first, second = (end._replace(own_key=True, side_load_rated=True) for end in ends)
        second = second._replace(hollow=bool(part.hollow_bore_mm), mass_kg=part.mass_kg)
        return RatedStage(stage, element, part.ratio, stage.efficiency or part.efficiency, ends=(first, second))

    def _given(self, duty: StageDuty) -> RatedStage:
        stage, options, place = duty.stage, duty.stage.options, Place(duty.stage.name)
        ratio, efficiency = float(options["ratio"]), stage.efficiency or self.efficiency
        factor, rated_nm = options.get("service_factor", duty.design.shock_factor), float(options["rated_torque"])
        torque_nm, peak_nm = (each * ratio * efficiency for each in (factor * duty.loads[0].torque_nm, duty.peak_nm))
        checks = [
            at_most("torque", torque_nm, rated_nm, "Nm", "over its rated torque"),
            at_most("peak", peak_nm, 2 * rated_nm, "Nm", "over twice its rated torque"),
            Check("thermal", "unchecked", duty.loads[0].power_kw, None, "kW", "hold it against its maker's rating"),
        ]
        description = f"gear reducer, ratio {figure(ratio)}, for {amount(math.ceil(torque_nm), 'Nm')} or more"
        line = Line(Item(1, options.get("part", "reducer"), description), place)
        element = Element(self.name, place, checks, [line], capacities=_CAPACITIES)
        ends = _end(options, "input_shaft"), _end(options, "output_shaft")
        return RatedStage(stage, element, ratio, efficiency, ends=ends)

    def _stand_in(self, duty: StageDuty, element: Element) -> RatedStage | Element:
        if not (ratio := duty.wanted_ratio):
            return element
        why = f"the rest of the drive is worked out with a ratio of {figure(ratio)}, and will change with the reducer"
        element = element.with_checks(Check("stand_in", "unchecked", message=why))
        first, second = (_end(duty.stage.options, key) for key in _SHAFT_KEYS)
        efficiency = duty.stage.efficiency or self.efficiency
        return RatedStage(duty.stage, element, ratio, efficiency, ends=(first, second), sized=False)

    def order(self, rated: RatedStage, bores: tuple[Bore, Bore]) -> list[Line]:
        return list(rated.element.lines)

    def summary(self, rated: RatedStage) -> str:
        name = rated.element.lines[0].item.designation
        return f"{name}, ratio {figure(rated.ratio)}, efficiency {figure(100 * rated.efficiency)} %."


def _end(options: Options, key: str, listed_mm: float | None = None) -> ShaftEnd:
    end = ShaftEnd(options[key] or listed_mm, size_key=f"the reducer's {key}", load_key="")
    if key == "input_shaft":
        return end
    return end._replace(max_radial_n=options["max_radial"] and float(options["max_radial"]), load_key="max_radial")


def _advice(answer: Answer, may_be_hollow: bool, units: str) -> list[str]:
    failed = {check.name for check in answer.checks if check.status == "fail"}
    lines = [
        f"A larger pulley, sprocket or gear on its {side} shaft pulls less: give its size in that stage."
        for side in ("input", "output")
        if f"{side}_radial" in failed
    ]
    usable = (each for each in answer.advice if may_be_hollow or not (each.part and each.part.hollow_bore_mm))
    return lines + [each.text for each in usable if "speed" not in each.changes]


def _next_stage(duty: StageDuty) -> Stage:
    return next(stage for stage in duty.design.stages if stage.driver.node == duty.stage.driven.node)


def _selected(duty: StageDuty, rater: Rater) -> list[Answer]:
    """For each load. One with a hollow bore comes unasked only where it can go on the driven shaft as that is."""
    stage, design, after = duty.stage, duty.design, _next_stage(duty)
    duty.refuse_output_speed_of_several()
    values = stage.options.only(option.name for option in passed_on("reducer")) | duty.service_factor
    input_n, output_n = (duty.side_loads_n.get(mount.node) or None for mount in stage.mounts)
    values |= {"input_radial": input_n, "output_radial": None if stage.options.has("max_radial") else output_n}
    plan = design.shafts.get(after.driven.node)
    seat_mm = plan.shaft.seat_mm(after.driven.at_mm) if plan else design.output.end.diameter_mm
    if after.implied and seat_mm and (plan or after.driven.node == design.last):
        values["shaft"] = seat_mm
    may_be_hollow = after.implied and (values.get("shaft") or (not plan and after.driven.node == design.last))
    if not (may_be_hollow or stage.options.has("kind", "part", "catalog", "maker")):
        values["kind"] = ("inline",)

    def question(peak_nm: float | None, load: Running, part: Any) -> Question:
        asked = {"power": load.power_kw, "speed": load.speed_rpm, "peak_torque": peak_nm} | values
        if part:
            asked |= dict.fromkeys(_SEARCH_KEYS) | {"part": part.designation, "catalog": (part.catalog,)}
        return Question("reducer", asked, stage.options.where)

    # The peak at the output follows from the unit's own ratio and efficiency, so each choice gives it to the next.
    peaks_nm: list[float | None] = [None]
    while True:
        answers = chosen_for_all(duty.loads, partial(question, peaks_nm[-1]), rater, bool)
        if not (part := answers[0].part) or (peak_nm := duty.peak_nm * part.ratio * part.efficiency) == peaks_nm[-1]:
            return answers
        if peak_nm in peaks_nm:  # two units would take turns, so the greater peak decides
            return chosen_for_all(duty.loads, partial(question, max(filter(None, peaks_nm))), rater, bool)
        peaks_nm.append(peak_nm)
