"""A calculator's result as a table for the terminal."""

import math

from selector._base.errors import listed
from selector._base.units import converted, figure, shown_unit
from selector._views.text import bullets, paragraphs, table_lines, wrapped
from selector._views.working import check_lines, inputs_lines
from selector.calc import Result
from selector.calc.internal import Line, worked_of


def result_text(result: Result, units: str) -> str:
    failed = [check.name for check in result.checks if check.status == "fail"]
    worked, blocks, *_ = worked_of(result)
    rows = []
    for block in blocks:
        if figures := [figure_row(line, units) for line in block.lines if line.key]:
            rows += [[block.title, "", ""], *figures]
    return paragraphs(
        inputs_lines(worked.title, worked.inputs, units),
        wrapped(f"Fails: {listed(failed, 'and')}.") if failed else [],
        table_lines([], rows) if rows else [],
        ["Checks", *check_lines(result.checks, units)] if result.checks else [],
        bullets("Notes", result.notes, units),
    )


def figure_row(line: Line, units: str) -> list[str]:
    """Label, figure and unit."""
    label, _, value, unit = line.step
    if value is None or not math.isfinite(value):
        return [f"  {label}", "-", ""]
    shown = converted(value, unit, units)
    if line.least and shown:  # rounded up, so that the size as printed passes too
        last_digit = 10.0 ** min(math.floor(math.log10(shown)) - 3, 0)
        shown = math.ceil(shown / last_digit - 1e-6) * last_digit
    return [f"  {label}", figure(shown), shown_unit(unit, units)]
