"""A small table whose every row must be right, such as a duty cycle."""

from collections.abc import Callable, Sequence

import numpy as np

from selector._base.errors import InputError, listed, quoted
from selector._base.options import Option
from selector._base.units import FORCE
from selector._engine.batch.columns import Problems, read_column
from selector._engine.batch.headers import match_headers, model_header, placed
from selector._engine.batch.table import file_table
from selector._sheets.headers import split_header
from selector._store.output_files import FilePath


def read_steps(
    path: FilePath, options: Sequence[Option], *, needed: Sequence[str], check_count: Callable[[int], None]
) -> tuple[list[dict[str, float]], dict[str, set[str]]]:
    """The rows' numbers by their keys, and for each option the units that they were written in."""
    table = file_table(path, options)
    assert table.sheet is not None
    check_count(len(table.frame))
    try:
        sources = match_headers(table.headers, options, can_keep=False)
    except InputError as error:
        raise placed(error, table.sheet.title) from None
    given = {source.option.name for source in sources}
    if missing := [quoted(model_header(each)) for each in options if each.name in needed and each.name not in given]:
        raise InputError(f"{table.sheet.title} has no column {listed(missing)}. Add that, with a figure for each step.")
    for position in sorted(set(range(len(table.headers))) - {source.position for source in sources}):
        if FORCE.factor(split_header(header := table.headers[position]).unit):  # or a load would be left out unseen
            known = listed([option.name for option in options], "and")
            raise InputError(
                f"{table.sheet.title}: the header {quoted(header)} names no load. The columns are {known}."
            )
    problems = Problems(table)
    steps: list[dict[str, float]] = [{} for _ in range(len(table.frame))]
    units = {}
    for source in sources:
        column = read_column(table, source, problems)
        assert column.values is not None
        if source.option.name in needed:
            empty = np.flatnonzero((column.codes == 0) & ~problems.found)
            problems.add(empty, source.position, "it is empty. Give a figure for each step.")
        for row in np.flatnonzero(column.codes):
            steps[row][source.option.key] = float(column.values[row])
        units[source.option.name] = set(column.units)
    if problems.found.any():
        raise InputError(f"{table.sheet.title}, {problems.texts[problems.found][0]}")
    return steps, units
