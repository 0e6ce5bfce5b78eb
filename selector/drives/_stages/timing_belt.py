"""A timing belt stage."""

from collections.abc import Sequence
from typing import Any

from selector._base.text import amount
from selector.drives._model import Design, Stage
from selector.drives._rater import Answer
from selector.drives._rules import EFFICIENCY
from selector.drives._stages.kind import Look, RatedStage
from selector.drives._stages.wheels import WheelDrive, fitting_text, layout_text, tensioned


class TimingBelt(WheelDrive):
    name, wheel, efficiency = "timing-belt", "pulley", EFFICIENCY["timing-belt"]
    look = Look("belt", strands=True)

    def diameters_mm(self, part: Any) -> tuple[float, float]:
        return part.pitch_dia_mm, part.driven_pitch_dia_mm

    def pins(self, part: Any) -> dict[str, Any]:
        return {"teeth": part.teeth, "driven_teeth": part.driven_teeth}

    def pulls(self, answers: Sequence[Answer]) -> dict[str, Any]:
        """Past the load that it is tensioned for, as in a start, its shaft load grows with its pull."""
        part = answers[0].part
        return tensioned(answers, part.pitch_dia_mm) | {"load_n_nm": part.shaft_load_n / self.torque_nm(answers[0])}

    def unused(self, stage: Stage, design: Design) -> list[str]:
        return ["start, since a timing belt's service factor does not depend on it"] * stage.options.has("start")

    def summary(self, rated: RatedStage) -> str:
        part = rated.element.part
        teeth = f"{part.teeth} and {part.driven_teeth} teeth, {amount(part.width_mm, 'mm')} wide"
        return f"{part.designation} on {teeth}, {layout_text(rated)}.{fitting_text(rated)}"
