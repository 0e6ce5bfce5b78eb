"""The drive's page."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from selector._base.checks import Check, worst_status
from selector._base.display import quantity_text
from selector._store.output_files import FilePath
from selector._views.drives import tables as grids
from selector._views.drives.end_view import end_view
from selector._views.drives.schematic import Schematic
from selector._views.pages import write_page
from selector.drives import Drive
from selector.drives.internal import (
    MOTOR,
    Running,
    cost_notes_of,
    findings,
    jam,
    main_advice,
    notes_of,
    solution_of,
    sources_of,
    unchecked,
    verdict,
)
from selector.shafts import CheckedShaft
from selector.shafts.internal import analysis_of
from selector.shafts.internal import assumptions as shaft_assumptions


def summary_values(drive: Drive, units: str) -> dict[str, Any]:
    """What `drives/summary.html` shows: the page that stands alone."""
    solution = solution_of(drive)
    elements = solution.elements
    return {
        "drive": drive,
        "outcome": verdict(elements),
        "tiles": list(_tiles(drive, units)),
        "schematic": None if solution.flow.stuck else Schematic(drive, units).picture(),
        "failures": findings(elements, "fail", units),
        "advice": main_advice(elements, units),
        "warnings": findings(elements, "warn", units),
        "cautions": jam(solution),
        "margins": grids.margins(drive, units),
        "order": grids.order(drive),
        "costs": cost_notes_of(drive),
        "unchecked": [*unchecked(solution, units), *(f"Not used: {line}" for line in drive.unused)],
    }


def write_report(drive: Drive, path: FilePath, units: str) -> None:
    solution = solution_of(drive)
    calculations = list(grids.calculations(drive))
    shaft_checks = {each.where: each.checks for each in solution.elements if each.kind == "shaft"}
    write_page(
        "drives/page.html",
        path,
        units,
        sources_of(drive)[0],
        **summary_values(drive, units),
        end_view=end_view(drive),
        flow=[grid(drive, units) for grid in (grids.flow, grids.stages)],
        loads=grids.loads(drive, units),
        stage_lines=[grids.stage_text(rated, units) for rated in solution.flow.stages],
        notes=_notes(drive),
        shafts=[
            (
                shaft,
                grids.shaft_text(shaft, units),
                worst_status(shaft_checks[shaft.name]),
                _beyond(shaft.result, shaft_checks[shaft.name]),
            )
            for shaft in drive.shafts
        ],
        calculations=calculations,
        others=[each for each in solution.elements if not each.answer and each.kind not in ("shaft", "bearing")],
    )


def _notes(drive: Drive) -> list[str]:
    """The drive's assumptions and its shafts', without those that differ only in the order of their words."""
    lines = [
        *notes_of(drive),
        *(line for shaft in drive.shafts for line in shaft_assumptions(analysis_of(shaft.result))),
    ]
    return list({frozenset(line.split()): line for line in lines}.values())


def _beyond(result: CheckedShaft, checks: Sequence[Check]) -> list[Check]:
    """The checks that the drive adds to a shaft's own."""
    return [check for check in checks if not result.check(check.name) and check.name != "caution"]


def _tiles(drive: Drive, units: str) -> Iterator[tuple[str, str]]:
    design, flow = solution_of(drive).design, solution_of(drive).flow
    span = partial(grids.span_text, units=units)

    def at_speed(values: list[float], unit: str, cases: Sequence[Running]) -> str:
        return f"{span(values, unit)} at {span([each.speed_rpm for each in cases], 'rpm')}"

    motor = flow.running[MOTOR]
    yield (
        f"from the {quantity_text(part.rated_power_kw, 'kW', units, 3)} motor"
        if (part := flow.motor.part)
        else "motor",
        at_speed([each.power_kw for each in motor], "kW", motor),
    )
    if not flow.stuck:
        output = flow.running[design.last]
        ends = list(zip(motor, output, strict=True))
        yield "output", at_speed([each.torque_nm for each in output], "Nm", output)
        yield "ratio", span([first.speed_rpm / last.speed_rpm for first, last in ends])
        yield "efficiency", span([round(100 * last.power_kw / first.power_kw, 1) for first, last in ends], "%")
    yield "service factor", f"{design.shock_factor:g}"
    if lives_h := [plan.shaft.life_h for plan in design.shafts.values() if plan.shaft.life_h]:
        yield "life", span(lives_h, "h")
