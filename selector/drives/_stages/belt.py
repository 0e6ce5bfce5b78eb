"""A V-belt stage."""

from collections.abc import Sequence
from typing import Any

from selector._base.display import quantity_text
from selector.drives._rater import Answer
from selector.drives._stages.kind import Look, RatedStage
from selector.drives._stages.wheels import WheelDrive, layout_text


class Belt(WheelDrive):
    name, wheel, efficiency = "belt", "pulley", 0.95
    aliases = ("v-belt",)
    look = Look("belt", strands=True)

    def diameters_mm(self, part: Any) -> tuple[float, float]:
        return part.pulley_mm, part.driven_pulley_mm

    def pins(self, part: Any) -> dict[str, Any]:
        return {"pulley": part.pulley_mm, "driven_pulley": part.driven_pulley_mm, "belts": part.belts}

    def pulls(self, answers: Sequence[Answer]) -> dict[str, Any]:
        """A belt is tensioned once, for the hardest case, and pulls as hard in every other."""
        belts = [answer.part for answer in answers if answer.part]
        return {
            "pull_n_nm": 2000 / self.diameters_mm(belts[0])[0],
            "load_n": max(belt.shaft_load_n or 0.0 for belt in belts),
            "tension_n": max(belt.initial_tension_n or 0.0 for belt in belts),
        }

    def summary(self, rated: RatedStage, units: str) -> str:
        part, tension_n = rated.element.part, rated.figures["tension_n"]
        pulleys = " and ".join(quantity_text(size_mm, "mm", units) for size_mm in rated.diameters_mm)
        tension = f" Tension each span to {quantity_text(tension_n, 'N', units)}." if tension_n else ""
        return f"{part.belts} × {part.designation} on {pulleys} pulleys, {layout_text(rated, units)}.{tension}"
