"""A small table whose every row must be right, such as a duty cycle."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from selector._base.errors import InputError, listed, quoted
from selector._base.options import Option
from selector._engine.batch.columns import Problems, read_column
from selector._engine.batch.headers import match_headers, model_header, placed
from selector._engine.batch.loads import refuse_unread_loads
from selector._engine.batch.notes import doubt_notes, empty_notes, unread_note
from selector._engine.batch.table import file_table
from selector._store.output_files import FilePath


class Steps(NamedTuple):
    rows: list[dict[str, float]]  # each step's numbers, by their keys
    units: dict[str, set[str]]  # for each option, those that its numbers were written in
    notes: list[str]


def read_steps(
    path: FilePath, options: Sequence[Option], *, needed: Sequence[str], check_count: Callable[[int], None]
) -> Steps:
    table = file_table(path, options)
    assert table.sheet is not None
    check_count(len(table.frame))
    try:
        sources = match_headers(table.headers, options, can_keep=False)
        given, read = {source.option.name for source in sources}, {source.position for source in sources}
        refuse_unread_loads(table, options, given, skip=read, can_keep=False)
    except InputError as error:
        raise placed(error, table.sheet.title) from None
    if missing := [quoted(model_header(each)) for each in options if each.name in needed and each.name not in given]:
        raise InputError(f"{table.sheet.title} has no column {listed(missing)}. Add that, with a figure for each step.")
    problems = Problems(table)
    steps: list[dict[str, float]] = [{} for _ in range(len(table.frame))]
    units, columns = {}, [read_column(table, source, problems) for source in sources]
    for source, column in zip(sources, columns, strict=True):
        assert column.values is not None
        if source.option.name in needed:
            empty = np.flatnonzero((column.codes == 0) & ~problems.found)
            problems.add(empty, source.position, "it is empty. Give a figure for each step.")
        for row in np.flatnonzero(column.codes):
            steps[row][source.option.key] = float(column.values[row])
        units[source.option.name] = set(column.units)
    if problems.found.any():
        raise InputError(f"{table.sheet.title}, {problems.texts[problems.found][0]}")
    unread = sorted(set(range(len(table.headers))) - read)
    notes = [*table.notes, *doubt_notes(columns, table), *empty_notes(columns, problems), *unread_note(table, unread)]
    return Steps(steps, units, [f"{table.sheet.title}: {note}" for note in notes])
