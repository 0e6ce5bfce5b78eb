"""A drive search in the terminal."""

from selector._views.search.tables import Grid, drive_table, findings, flow_table, margin_table
from selector._views.text import bullets, paragraphs, safe, table_lines, terminal_width, text_width, wrapped
from selector._views.working import inputs_lines, working_text
from selector.drives import DriveChoice
from selector.drives.search import SearchOutcome

_LEAST_NEEDED = ("parts", "eff.", "poles", "mass")  # the lines under the table say most of this again


def search_text(found: SearchOutcome, drive: DriveChoice | None, units: str) -> str:
    """`drive` is the one to describe, by default the best."""
    asked = {option.key for name, option in found.duty.options.items() if found.duty.has(name)} - {"limit"}
    duty = inputs_lines("Duty", {key: value for key, value in found.duty.to_dict().items() if key in asked}, units)
    if not found.parts:
        return paragraphs(
            duty,
            ["Nothing fits."],
            bullets("What stopped each layout", found.stops, units),
            bullets("What would fit", [each.text for each in found.advice], units),
            bullets("Notes", found.remarks, units),
        )
    drive = found.chosen(drive)
    return paragraphs(
        duty,
        _fitted(drive_table(found, units)),
        bullets("The best of each layout", found.comparison, units),
        bullets("Layouts with no drive", found.stops, units),
        [
            *wrapped(f"Drive {found.parts.index(drive) + 1}: {drive.designation}", "", "  "),
            *_lines(flow_table(drive, units), "  "),
        ],
        _lines(margin_table(drive, units), "  "),
        bullets("Warnings", findings(drive, "warn", units), units),
        bullets("Not checked", findings(drive, "unchecked", units), units),
        bullets("Notes", found.remarks_on(drive), units),
        bullets("Order", [item.line() for item in found.items(drive)], units),
    )


def explained(found: SearchOutcome, drive: DriveChoice | None, units: str) -> str:
    if not found.parts:
        return search_text(found, None, units)
    drive = found.chosen(drive)
    commands = ["", drive.motor_command, *(stage.command for stage in drive.stages)]
    return "\n\n\n".join(
        paragraphs([working_text(worked, units)], ["To rate it alone", f"  {safe(command)}"] if command else [])
        for worked, command in zip(found.calculations(drive), commands, strict=True)
    )


def _lines(grid: Grid, indent: str = "") -> list[str]:
    return table_lines([grid.heads, grid.units], grid.rows, indent)


def _fitted(grid: Grid) -> list[str]:
    """Without as many of its lesser columns as the terminal needs. Those that tell no drive from another go first."""
    columns = dict(zip(grid.heads, zip(*grid.rows, strict=True), strict=True))
    for head in {"mass", "cost"} & set(columns):  # a ~ or a + would send the column to the left
        at, width = grid.heads.index(head), max(map(len, (*columns[head], head)))
        for line in (grid.heads, grid.units, *grid.rows):
            line[at] = line[at].rjust(width)
    for head in sorted(_LEAST_NEEDED, key=lambda head: len(set(columns.get(head, ()))) > 1):
        if max(map(text_width, _lines(grid))) > terminal_width():
            grid = grid.without(head)
    return _lines(grid)
