"""What to say about a drive: its verdict, its weakest margins, what was assumed and what was not checked."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from selector._base.checks import margin
from selector._base.display import check_text, quantity_text
from selector._base.errors import counted, listed
from selector._base.text import spell, template_of
from selector._base.units import figure
from selector.drives._solve.drive import Solution
from selector.drives._solve.flow import DEFAULT_ANGLE_DEG
from selector.drives._solve.hubs import STARTING_FACTOR

if TYPE_CHECKING:
    from selector.drives._result import Drive, DriveCheck

MOST_MARGINS, _MOST_NAMED = 6, 4


def verdict(drive: "Drive") -> tuple[str, str]:
    """The status, and a sentence."""
    if failing := list(dict.fromkeys(check.where for check in drive.checks if check.status == "fail")):
        more = f"; and {len(failing) - _MOST_NAMED} more" if len(failing) > _MOST_NAMED else ""
        return "fail", f"Fails at {'; '.join(failing[:_MOST_NAMED])}{more}."
    warns, skipped = (sum(check.status == word for check in drive.checks) for word in ("warn", "unchecked"))
    others = [f"{counted(warns, 'warning')}"] * bool(warns) + [f"{skipped} unchecked"] * bool(skipped)
    passed = counted(len(drive.checks) - warns - skipped, "check")
    return "warn" if warns else "pass", f"Passes {passed}{', with ' + listed(others, 'and') if others else ''}."


def weakest(drive: "Drive") -> list["DriveCheck"]:
    elements = [element for element in drive._solution.elements for _ in element.checks]
    rated = [check for element, check in zip(elements, drive.checks, strict=True) if check.name in element.capacities]
    return sorted(filter(margin, rated), key=lambda check: margin(check) or 0)[:MOST_MARGINS]


def findings(drive: "Drive", status: str, units: str) -> list[str]:
    """Each check of this status, once, with every place that has it."""
    places: dict[str, list[str]] = {}
    for check in drive.checks:
        if check.status == status:
            text = check_text(check, units)
            if status == "unchecked" and check.value and check.unit:
                text = f"{check.name} at {quantity_text(check.value, check.unit, units)}: {check.message}"
            places.setdefault(text, []).append(check.where)
    return [f"{'; '.join(where)}: {text}" for text, where in places.items()]


def advice(solution: Solution, units: str) -> list[str]:
    return [
        spell(f"{element.where}: {template_of(line)}", units=units)
        for element in solution.elements
        for line in element.advice(units)
    ]


def unchecked(drive: "Drive", units: str) -> list[str]:
    return [
        *findings(drive, "unchecked", units),
        "Housings, seals, fits, clearances, bearing shoulders, guards, heat, run-up and torsional vibration are not "
        "checked.",
    ]


def assumptions(solution: Solution) -> list[str]:
    return [*_duty_notes(solution), *_layout_notes(solution), *_part_notes(solution)]


def _duty_notes(solution: Solution) -> Iterator[str]:
    design = solution.design
    if design.service_factor:
        yield (
            f"The service factor of {design.service_factor:g} is in every strength rating and bearing life, unless an "
            "element gives its own. A shaft's required safety is multiplied by it. Forces are shown without it."
        )
    else:
        yield "No service_factor is given at the top, so the load counts as free of shock unless a part has its own."
    defaults = {stage.kind.name: stage.kind.efficiency for stage in design.stages if not stage.efficiency}
    if lossy := [f"{figure(100 * share)} % for a {kind} stage" for kind, share in defaults.items() if share < 1]:
        yield f"Efficiency is taken as {listed(lossy, 'and')}."


def _layout_notes(solution: Solution) -> Iterator[str]:
    design = solution.design
    if not design.shafts:
        return
    if not design.motor.rotation_given:
        yield "Unless a case says otherwise, the motor is taken to turn clockwise, seen from the left."
    placing = {rated.stage.driven.node: rated.stage for rated in reversed(solution.flow.stages)}
    if names := [
        stage.name for _, stage in sorted(placing.items()) if not (stage.kind.coaxial or stage.options.has("angle"))
    ]:
        yield f"No angle is given for {listed(names, 'and')}, so {DEFAULT_ANGLE_DEG:g}° is used: level, to the right."
    for kind in {stage.kind.name: stage.kind for stage in design.stages}.values():
        yield from kind.assumptions([stage for stage in design.stages if stage.kind.name == kind.name])
    yield "Masses count for the critical speed alone. A weight loads a shaft only where the file gives it as a force."


def _part_notes(solution: Solution) -> Iterator[str]:
    design, kinds = solution.design, {element.kind for element in solution.elements}
    if "key" in kinds:
        yield (
            "Pulleys, sprockets, bushes and couplings count as cast iron unless hub_material says otherwise. "
            "A hub without a taper bush must be at least as long as its key."
        )
    if "lock" in kinds:
        factor = max(design.shock_factor, design.motor.starting_factor or STARTING_FACTOR)
        yield f"Locks are rated for {factor:g} times the running torque. Each needs a centring seat on its shaft."
