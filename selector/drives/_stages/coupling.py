"""A coupling between two shafts."""

import math

from selector._base.checks import Check, at_most
from selector._base.display import quantity_text
from selector._base.items import Item
from selector._base.options import Option
from selector._base.units import TORQUE
from selector.drives._element import Element, Line, Place
from selector.drives._rater import Rater
from selector.drives._stages.kind import Bore, Look, RatedStage, StageDuty, StageKind


class Coupling(StageKind):
    name, efficiency, coaxial = "coupling", 1.0, True
    look = Look("coupling")

    @property
    def options(self) -> tuple[Option, ...]:
        return Option("part", "text", "Its name in the bill."), Option("rated_torque", TORQUE, "Its maker's.")

    def rate(self, duty: StageDuty, rater: Rater) -> RatedStage:
        stage, place = duty.stage, Place(duty.stage.name)
        torque_nm, rated_nm = duty.loads[0].torque_nm * duty.design.shock_factor, stage.options["rated_torque"]
        if rated_nm:
            check = at_most("torque", torque_nm, float(rated_nm), "Nm", "over the coupling's rated torque")
        else:
            why = "there is no catalog of couplings: give rated_torque"
            check = Check("torque", "unchecked", torque_nm, None, "Nm", why)
        item = Item(1, stage.options.get("part", "coupling"), f"coupling for {math.ceil(torque_nm)} Nm or more")
        element = Element(self.name, place, [check], [Line(item, place)], capacities=["torque"])
        return RatedStage(stage, element, 1.0, stage.efficiency or self.efficiency, figures={"torque_nm": torque_nm})

    def order(self, rated: RatedStage, bores: tuple[Bore, Bore]) -> list[Line]:
        [line] = rated.element.lines
        description = f"{line.item.description}, {bores[0].text} and {bores[1].text}"
        return [line._replace(item=line.item._replace(description=description))]

    def summary(self, rated: RatedStage, units: str) -> str:
        return f"direct, for {quantity_text(rated.figures['torque_nm'], 'Nm', units)}."
