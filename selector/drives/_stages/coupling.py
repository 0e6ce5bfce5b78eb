"""A coupling between two shafts: selected from the catalogs, or given by its rated torque."""

import math
from typing import Any

from selector._base.checks import Check, at_most
from selector._base.errors import InputError
from selector._base.items import Item
from selector._base.options import Option
from selector._base.text import amount, template_of
from selector._base.units import TORQUE
from selector.drives._element import Element, Line, Place, catalog_lines, missing_line
from selector.drives._given import Options
from selector.drives._model import ShaftEnd
from selector.drives._rater import Answer, Rater
from selector.drives._rules import EFFICIENCY
from selector.drives._stages.kind import (
    Bore,
    Look,
    RatedStage,
    StageDuty,
    StageKind,
    Wheel,
    passed_on,
    refuse_with_own_rating,
)

_OWN = (
    Option("rated_torque", TORQUE, "Of a coupling that is in no catalog."),
    Option("max_torque", TORQUE, "The peak torque that its maker allows."),
)
_CAPACITIES = ("torque", "peak")


class Coupling(StageKind):
    name, efficiency, coaxial = "coupling", EFFICIENCY["coupling"], True
    look = Look("coupling")

    @property
    def options(self) -> tuple[Option, ...]:
        return (*_OWN, *passed_on("coupling"))

    def check_options(self, options: Options, called: str) -> None:
        refuse_with_own_rating(options, "part", "service_factor", "max_torque")
        if options.has("max_torque") and not options.has("rated_torque"):
            raise options.error("max_torque", "counts only with rated_torque. Add that, or remove it.")

    def rate(self, duty: StageDuty, rater: Rater) -> RatedStage:
        stage = duty.stage
        if stage.implied and (end := duty.ends.get(stage.driver.node)) and end.hollow:
            return self._hollow(duty, end)
        if stage.options.has("rated_torque") or not (answer := _selected(duty, rater)):
            return self._given(duty)
        part, place = answer.part, Place(stage.name)
        ordered = answer.fits or (part and stage.options.has("part"))
        lines = catalog_lines(answer, place) if ordered else [missing_line(self.name, place)]
        element = Element(self.name, place, answer.checks, lines, answer, part, [answer.advice_lines], _CAPACITIES)
        hub = Wheel()
        if ordered:
            hub = Wheel(
                bush=part.bush,
                hub_length_mm=part.hub_length_mm,
                mass_kg=part.mass_kg and part.mass_kg / 2,
                outside_mm=part.outside_mm,
                min_bore_mm=part.min_bore_mm,
                steel=part.kind in ("gear", "chain") and not part.bush,
            )
        return self._rated(duty, element, (hub, hub))

    def _given(self, duty: StageDuty) -> RatedStage:
        options, place = duty.stage.options, Place(duty.stage.name)
        torque_nm = duty.loads[0].torque_nm * options.get("service_factor", duty.design.shock_factor)
        if options.has("rated_torque"):
            rated_nm = float(options["rated_torque"])
            checks = [
                at_most("torque", torque_nm, rated_nm, "Nm", "over the coupling's rated torque"),
                _peak_check(duty.peak_nm, rated_nm, options["max_torque"]),
            ]
        else:
            why = f"{options['part']} is in no catalog: give rated_torque"
            checks = [Check("torque", "unchecked", torque_nm, None, "Nm", why)]
        item = Item(1, options.get("part", "coupling"), f"coupling for {amount(math.ceil(torque_nm), 'Nm')} or more")
        return self._rated(duty, Element(self.name, place, checks, [Line(item, place)], capacities=_CAPACITIES))

    def _hollow(self, duty: StageDuty, end: ShaftEnd) -> RatedStage:
        """A reducer with a hollow bore needs no coupling: it hangs on the shaft that it drives."""
        why = "the reducer's torque arm puts a side load on the driven shaft, which is left out"
        element = Element("hub", Place(duty.stage.name), [Check("torque_arm", "unchecked", message=why)])
        bore = Wheel(mass_kg=end.mass_kg, bore_mm=end.diameter_mm, steel=True)
        return self._rated(duty, element, (Wheel(), bore))

    def _rated(self, duty: StageDuty, element: Element, hubs: tuple[Wheel, Wheel] | None = None) -> RatedStage:
        efficiency = duty.stage.efficiency or self.efficiency
        figures = {"torque_nm": duty.loads[0].torque_nm}
        return RatedStage(duty.stage, element, 1.0, efficiency, wheels=hubs or (Wheel(), Wheel()), figures=figures)

    def order(self, rated: RatedStage, bores: tuple[Bore, Bore]) -> list[Line]:
        lines = list(rated.element.lines)
        if not lines or lines[0].missing or (rated.element.answer and all(bore.keyed for bore in bores)):
            return lines
        item = lines[0].item
        bored = f"{template_of(item.description)}{'; but ' if rated.element.answer else ', '}"
        unbushed = [f"{side} bush" for side, bore in zip(("driver", "driven"), bores, strict=True) if not bore.keyed]
        lines[0] = lines[0]._replace(item=item._replace(description=f"{bored}{bores[0].text} and {bores[1].text}"))
        return [line for line in lines if line.item.role not in unbushed]

    def summary(self, rated: RatedStage) -> str:
        if bore_mm := rated.wheels[1].bore_mm:
            return f"none, since the reducer's hollow bore of {amount(bore_mm, 'mm')} sits on the driven shaft."
        name = rated.element.lines[0].item.designation if rated.element.answer else "direct"
        return f"{name}, for {amount(rated.figures['torque_nm'], 'Nm')}."


def _selected(duty: StageDuty, rater: Rater) -> Answer | None:
    """None for a `part` that is only a name for the bill."""
    options = duty.stage.options
    values: dict[str, Any] = {
        "torque": duty.loads[0].torque_nm,
        "speed": max(duty.drivers[case].speed_rpm for case in duty.stage.engaged),
        "peak_torque": duty.peak_nm,
        "shaft": duty.seats_mm[0],
        "driven_shaft": duty.seats_mm[1],
    }
    values |= options | duty.service_factor
    try:
        answer = rater.ask("coupling", values, options.where)
    except InputError:
        if list(options) == ["part"]:
            return None
        raise
    if answer.fits or options.has("kind", "part"):
        return answer
    oiled = rater.ask("coupling", values | {"kind": ("gear",)}, options.where)
    return oiled if oiled.fits else answer


def _peak_check(peak_nm: float, rated_nm: float, most_nm: float | None) -> Check:
    """As for a catalog's coupling, whose maximum is taken to lie between its rated torque and twice that."""
    if most_nm or peak_nm <= rated_nm:
        return at_most("peak", peak_nm, float(most_nm or rated_nm), "Nm", "over the coupling's maximum torque")
    check = at_most("peak", peak_nm, 2 * rated_nm, "Nm", "over twice the coupling's rated torque")
    if check.status == "fail":
        return check
    return Check("peak", "unchecked", peak_nm, None, "Nm", "over its rated torque: give its maker's max_torque")
