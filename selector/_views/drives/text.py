"""A drive in the terminal."""

from selector._views.drives import tables as grids
from selector._views.shafts.tables import Grid
from selector._views.shafts.text import _grid_lines
from selector._views.shafts.text import explained as shaft_explained
from selector._views.text import bullets, paragraphs, safe, wrapped
from selector._views.working import working_text
from selector.drives import Drive
from selector.drives.internal import advice, findings, solution_of, unchecked, verdict


def _lines(grid: Grid) -> list[str]:
    return _grid_lines(grid) if grid.rows else []


def drive_text(drive: Drive, units: str) -> str:
    return paragraphs(
        wrapped(f"{drive.name}: {verdict(drive)[1]}"),
        bullets("Failures", findings(drive, "fail", units)),
        bullets("What would fit", advice(solution_of(drive), units)),
        _lines(grids.margins(drive, units)),
        bullets("Warnings", findings(drive, "warn", units)),
        _lines(grids.flow(drive, units)),
        bullets("Stages", [grids.stage_text(rated, units) for rated in solution_of(drive).flow.stages]),
        bullets("Shafts", [grids.shaft_text(shaft, units) for shaft in drive.shafts]),
        _lines(grids.bom(drive)),
        bullets("Not checked", unchecked(drive, units)),
        bullets("Notes", drive.notes),
    )


def explained(drive: Drive, units: str) -> str:
    """A shaft's own text has the working of its bearings."""
    parts = [
        [working_text(worked, units), "", f"Alone: {safe(element.answer.command)}"]
        for element, worked in grids.calculations(drive)
        if element.answer and element.kind != "bearing"
    ]
    return paragraphs(
        [drive_text(drive, units)],
        _lines(grids.stages(drive, units)),
        _lines(grids.loads(drive, units)),
        *([shaft_explained(shaft.result, units)] for shaft in drive.shafts),
        *parts,
    )
