"""A checked shaft in the terminal."""

from selector._base.display import check_units
from selector._views.shafts import tables as grids
from selector._views.text import bullets, paragraphs, table_lines, terminal_width, text_width, wrapped
from selector._views.verdict import verdict
from selector._views.working import check_lines, inputs_lines, section_lines, working_text
from selector.shafts import CheckedShaft
from selector.shafts.internal import (
    advice,
    analysis_of,
    assumptions,
    bearing_calculations,
    calculation,
    cautions,
    given,
    title,
)

_SHORTEST_NAME = 12


def shaft_text(result: CheckedShaft, units: str) -> str:
    return paragraphs(
        _heading(result, units),
        ["Checks", *check_lines(result.checks, units)],
        bullets("What would pass", advice(result, units), units),
        bullets("Cautions", cautions(result), units),
        _grid_lines(grids.supports(result, units)),
        _grid_lines(grids.stations(result, units)),
        wrapped(", ".join(map(" ".join, grids.headline(result, units))), "Whole shaft: ", "  "),
        bullets("Notes", assumptions(analysis_of(result)), units),
        bullets("Order", result.order, units),
    )


def explained(result: CheckedShaft, units: str) -> str:
    check_units(units)
    worked = calculation(result)
    return paragraphs(
        _heading(result, units),
        *map(_grid_lines, grids.inputs(result, units)),
        *(section_lines(section, units) for section in worked.sections),
        *(_grid_lines(make(result, units)) for make in (grids.supports, grids.stations, grids.stresses)),
        ["Checks", *check_lines(result.checks, units)],
        bullets("What would pass", advice(result, units), units),
        bullets("Cautions", cautions(result), units),
        bullets("Notes", worked.notes, units),
        *([working_text(bearing, units)] for bearing in bearing_calculations(result)),
    )


def _heading(result: CheckedShaft, units: str) -> list[str]:
    return [*wrapped(f"{title(result)}: {verdict(result.checks)[1]}"), *inputs_lines("Given", given(result), units)]


def _grid_lines(grid: grids.Grid) -> list[str]:
    """The table, with its longest names cut short where the terminal is too narrow."""
    rows = grid.rows
    while True:
        lines = table_lines([grid.heads, grid.units], rows, "  ")
        longest = max(len(cell) for row in rows for cell in row)
        if max(map(text_width, lines)) <= terminal_width() or longest <= _SHORTEST_NAME:
            return [grid.title, *lines]
        rows = [[cell if len(cell) < longest else cell[: longest - 2] + "…" for cell in row] for row in rows]
