"""A roller chain stage."""

from collections.abc import Sequence
from typing import Any

from selector.chains.internal import LUBRICATION
from selector.drives._rater import Answer
from selector.drives._rules import EFFICIENCY, overhung_factor
from selector.drives._stages.kind import Look, RatedStage, Wheel
from selector.drives._stages.wheels import WheelDrive, layout_text


class Chain(WheelDrive):
    name, wheel, efficiency = "chain", "sprocket", EFFICIENCY["chain"]
    look = Look("chain", strands=True)

    def diameters_mm(self, part: Any) -> tuple[float, float]:
        return part.pitch_dia_mm, part.driven_pitch_dia_mm

    def pins(self, part: Any) -> dict[str, Any]:
        return {"teeth": part.teeth, "driven_teeth": part.driven_teeth, "links": part.links}

    def pulls(self, answers: Sequence[Answer]) -> dict[str, Any]:
        return {"pull_n_nm": answers[0].part.chain_pull_n / self.torque_nm(answers[0])}

    def wheel_of(self, part: Any, side: int) -> Wheel:
        return super().wheel_of(part, side)._replace(overhung=overhung_factor((part.teeth, part.driven_teeth)[side]))

    def summary(self, rated: RatedStage) -> str:
        part = rated.element.part
        oil = f" Lubricate by {LUBRICATION[part.lubrication]}." if part.lubrication else ""
        teeth = f"{part.teeth} and {part.driven_teeth} teeth"
        return f"{part.links} links of {part.designation} on {teeth}, {layout_text(rated)}.{oil}"
