"""What a batch assumed, and what it left unread."""

from collections.abc import Iterable, Sequence

import numpy as np

from selector._base.errors import listed, quoted
from selector._base.text import as_text, template_of
from selector._engine.batch.columns import Column, Problems, Rows
from selector._engine.batch.groups import Group
from selector._engine.batch.loads import is_load
from selector._engine.batch.table import Table

_MOST_LISTED = 6


def batch_notes(
    groups: Sequence[Group], columns: Sequence[Column], unread: Sequence[int], problems: Problems
) -> list[str]:
    table = problems.table
    notes = [*table.notes, *doubt_notes(columns, table), *_assumptions(groups, table)]
    notes += empty_notes(columns, problems)
    return notes + unread_note(table, unread)


def _assumptions(groups: Sequence[Group], table: Table) -> Iterable[str]:
    """Each note once, with its rows unless it holds for all."""
    owners: dict[str, list[Rows]] = {}
    for group in groups:
        for note in group.duty.notes:
            owners.setdefault(note, []).append(group.rows)
    for note, row_lists in owners.items():
        rows = np.sort(np.concatenate(row_lists))
        whose = "" if len(row_lists) == len(groups) else f"For {_rows_text(table, rows)}: "
        yield as_text(whose + template_of(note))


def empty_notes(columns: Sequence[Column], problems: Problems) -> list[str]:
    """A figure that someone forgot to fill in counts as none, so say where that may have happened."""
    table, places, caution = problems.table, [], ""
    for column in columns:
        if column.values is not None and len(rows := np.flatnonzero((column.codes == 0) & ~problems.found)):
            places.append(f"{table.headers[column.source.position]} in {_rows_text(table, rows)}")
            if is_load(column.source.option) and column.source.option.least <= 0:
                caution = " An empty load counts as none: check that, and write 0 to say so."
    return [f"Empty, so taken as not given: {'; '.join(places)}.{caution}"] if places else []


def doubt_notes(columns: Sequence[Column], table: Table) -> Iterable[str]:
    for column in columns:
        if column.doubts:
            rows = _rows_text(table, np.array([row for row, _ in column.doubts]))
            yield f"{table.headers[column.source.position]} in {rows}: {column.doubts[0][1]}"


def _rows_text(table: Table, rows: Rows) -> str:
    labels = _shortened(list(map(str, table.frame.index[rows[:_MOST_LISTED]])), len(rows))
    return f"row{'s' * (len(rows) > 1)} {labels}"


def unread_note(table: Table, unread: Sequence[int]) -> list[str]:
    headers = [table.headers[place] for place in unread]
    names = _shortened([quoted(header) for header in headers[:20]], len(headers))
    return [f"Columns that name no option played no part: {names}."] if headers else []


def _shortened(first: list[str], count: int) -> str:
    return listed(first if count == len(first) else [*first, f"{count - len(first):,} more"], "and")
