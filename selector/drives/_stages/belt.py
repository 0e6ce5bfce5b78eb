"""A V-belt stage."""

from collections.abc import Sequence
from typing import Any

from selector._base.checks import Check
from selector._base.text import amount
from selector.drives._element import Element
from selector.drives._rater import Answer
from selector.drives._rules import EFFICIENCY
from selector.drives._stages.kind import Look, RatedStage, StageDuty, Wheel
from selector.drives._stages.wheels import WheelDrive, fitting_text, layout_text, tensioned

_LOAD_OVER_PULL = 2.0  # on the safe side of the 1.5 that is usual for a well set V-belt


class Belt(WheelDrive):
    name, wheel, efficiency = "belt", "pulley", EFFICIENCY["belt"]
    aliases = ("v-belt",)
    slips = True
    look = Look("belt", strands=True)

    def diameters_mm(self, part: Any) -> tuple[float, float]:
        return part.pulley_mm, part.driven_pulley_mm

    def pins(self, part: Any) -> dict[str, Any]:
        return {"pulley": part.pulley_mm, "driven_pulley": part.driven_pulley_mm, "belts": part.belts}

    def pulls(self, answers: Sequence[Answer]) -> dict[str, Any]:
        return tensioned(answers, answers[0].part.pulley_mm)

    def wheel_of(self, part: Any, side: int) -> Wheel:
        wheel = super().wheel_of(part, side)
        narrow = part.standard in ("narrow", "wedge") or part.section.startswith("XP")
        return wheel._replace(on_motor={"pulley": wheel.diameter_mm, "narrow_belt": narrow or None})

    def by_its_sizes(self, duty: StageDuty, element: Element) -> RatedStage | None:
        stage, options = duty.stage, duty.stage.options
        if not (options.has("pulley") and options.has("driven_pulley")):
            return None
        driver_mm, driven_mm = float(options["pulley"]), float(options["driven_pulley"])
        centre_mm = float(options["centre"] or duty.apart_mm or driver_mm + driven_mm)
        if 2 * centre_mm <= abs(driven_mm - driver_mm):
            return None
        pull_n_nm = 2000 / driver_mm
        load_n = _LOAD_OVER_PULL * pull_n_nm * duty.loads[0].torque_nm * duty.design.shock_factor
        why = f"the rest is worked out with these pulleys and a shaft load of {amount(load_n, 'N')}, which is a guess"
        return RatedStage(
            stage,
            element.with_checks(Check("stand_in", "unchecked", message=why)),
            driven_mm / driver_mm,
            stage.efficiency or self.efficiency,
            centre_mm,
            (Wheel(driver_mm), Wheel(driven_mm)),
            {"pull_n_nm": pull_n_nm, "load_n": load_n},
        )

    def summary(self, rated: RatedStage) -> str:
        part = rated.element.part
        belts = f"{part.belts} × {part.designation}" if "tightest" in rated.figures else "no belt"
        pulleys = " and ".join(amount(size_mm, "mm") for size_mm in rated.diameters_mm)
        return f"{belts} on {pulleys} pulleys, {layout_text(rated)}.{fitting_text(rated)}"
