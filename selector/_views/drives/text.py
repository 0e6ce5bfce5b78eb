"""A drive in the terminal."""

from selector._base.display import check_units
from selector._engine.selection import Selection
from selector._views.drives import tables as grids
from selector._views.shafts.tables import Grid
from selector._views.shafts.text import _grid_lines
from selector._views.shafts.text import explained as shaft_explained
from selector._views.text import bullets, paragraphs, safe, safe_lines, wrapped
from selector._views.working import working_text
from selector.drives import Drive
from selector.drives.internal import (
    advice,
    cost_notes_of,
    findings,
    jam,
    main_advice,
    notes_of,
    solution_of,
    unchecked,
    verdict,
)


def _lines(grid: Grid) -> list[str]:
    return _grid_lines(grid) if grid.rows else []


def drive_text(drive: Drive, units: str, *, all_advice: bool = False) -> str:
    solution = solution_of(drive)
    elements = solution.elements
    return paragraphs(
        wrapped(f"{drive.name}: {verdict(elements)[1]}"),
        bullets("Failures", findings(elements, "fail", units)),
        bullets("What would fit", (advice if all_advice else main_advice)(elements, units)),
        _lines(grids.margins(drive, units)),
        bullets("Warnings", findings(elements, "warn", units)),
        bullets("Caution", jam(solution), units),
        _lines(grids.flow(drive, units)),
        bullets("Stages", [grids.stage_text(rated, units) for rated in solution.flow.stages]),
        bullets("Shafts", [grids.shaft_text(shaft, units) for shaft in drive.shafts]),
        _lines(grids.bom(drive)),
        bullets("Cost", cost_notes_of(drive)),
        bullets("Not checked", unchecked(solution, units)),
        bullets("Not used", drive.unused),
        bullets("Notes", notes_of(drive), units),
    )


def explained(drive: Drive, units: str, *, sql: bool = False) -> str:
    """A shaft's own text has the working of its bearings."""
    check_units(units)
    parts = [
        [working_text(worked, units), "", f"Alone: {safe(element.answer.command)}"]
        for element, worked in grids.calculations(drive)
        if element.answer and element.kind != "bearing"
    ]
    queries = [
        [f"SQL of {safe(element.where)}", safe_lines(element.answer.found.sql)]
        for element in solution_of(drive).elements
        if sql and element.answer and isinstance(element.answer.found, Selection)
    ]
    return paragraphs(
        [drive_text(drive, units, all_advice=True)],
        _lines(grids.stages(drive, units)),
        _lines(grids.loads(drive, units)),
        *([shaft_explained(shaft.result, units)] for shaft in drive.shafts),
        *parts,
        *queries,
    )
