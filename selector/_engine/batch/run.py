"""A table of duties, from its cells to its answers."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from selector._base.errors import InputError, listed
from selector._base.options import Option
from selector._base.sql import is_array
from selector._engine.batch.answers import Answers
from selector._engine.batch.columns import Column, Problems, Rows, read_column
from selector._engine.batch.groups import Group, blame, joined_by_part, prepared_groups
from selector._engine.batch.headers import match_headers, placed
from selector._engine.batch.hints import cautions_for
from selector._engine.batch.notes import batch_notes
from selector._engine.batch.queries import Wanted
from selector._engine.batch.rating import Rater
from selector._engine.batch.table import Table
from selector._engine.duty import Duty
from selector._engine.family import Family
from selector._sheets.sheet import objects
from selector._store.database import StorePath, open_database

MOST_ANSWERS = 5_000_000


class Batch(NamedTuple):
    answers: pd.DataFrame  # the input's columns come first
    table: Table
    unread_positions: Sequence[int]  # of the input's columns that gave no option
    status_columns: Sequence[str]  # one for each check
    extra_columns: Sequence[str]  # from imported catalogs
    notes: list[str]


def run_batch(
    family: Family,
    table: Table,
    shared: Mapping[str, Any],
    *,
    top: int | None = None,
    keep: Iterable[str] = (),
    db: StorePath = None,
    whole_checks: bool = False,
    units: str = "si",
    progress: Callable[[int], object] = lambda count: None,
) -> Batch:
    """`shared` holds the options of every row, already read."""
    wanted, count = Wanted(top or 1, whole_checks, units), len(table.frame)
    if count * wanted.top > MOST_ANSWERS:
        raise InputError(
            f"{count:,} duties with {wanted.top} parts each pass the limit of {MOST_ANSWERS:,} answers. "
            "Split the duties, or lower ⟦top⟧."
        )
    problems = Problems(table)
    columns = _read_columns(family, table, shared, keep, problems)
    table.release_cells()
    database = open_database(db)
    groups = prepared_groups(family, columns, shared, database, problems)
    progress(int(problems.found.sum()))
    answers = Answers(family, count, wanted)
    Rater(family, database, wanted, answers).rate(list(joined_by_part(family, groups, database)), progress)
    _explain_unrated(family, groups, columns, answers, problems)
    unread = sorted(set(range(len(table.headers))) - {column.source.position for column in columns})
    notes = batch_notes(groups, columns, unread, problems)
    del columns, groups  # the frame needs their memory
    frame = answers.frame(table.frame, problems, with_place=top is not None)
    notes += cautions_for(family, frame)
    return Batch(frame, table, unread, list(answers.statuses), answers.extra_names, notes)


def _explain_unrated(
    family: Family, groups: Sequence[Group], columns: Sequence[Column], answers: Answers, problems: Problems
) -> None:
    for group in groups:
        if len(places := np.flatnonzero(~answers.rated[group.rows])):
            rows, causes = group.rows[places], _why_no_candidates(family, group, places)
            if group.duty.has("part"):  # the row contradicts itself
                blame(problems, columns, rows, "part", causes)
            else:
                answers.say(rows, causes)


def _read_columns(
    family: Family, table: Table, shared: Mapping[str, Any], keep: Iterable[str], problems: Problems
) -> list[Column]:
    where = table.sheet.title if table.sheet else "frame"
    try:
        sources = match_headers(table.headers, row_options(family), keep=keep, shared=shared)
    except InputError as error:
        raise placed(error, where) from None
    if not sources:
        examples = listed([option.name for option in family.options[:3]], "and")
        raise InputError(f"{where}: no column is named like an option of `selector {family.name}`, such as {examples}.")
    return [read_column(table, source, problems) for source in sources]


def row_options(family: Family) -> list[Option]:
    """The options that a row may give. `top` does the work of `limit`."""
    return [option for option in family.options if option.name != "limit"]


class _OneRow(Duty):
    """One row of a group. It records which of the row's numbers are asked for."""

    def __init__(self, group: Group, place: int) -> None:
        vars(self).update(vars(group.duty))
        self._group, self._place = group, place
        self.asked: set[str] = set()

    def __getitem__(self, name: str) -> Any:
        if not is_array(value := super().__getitem__(name)):
            return value
        self.asked.add(column := f"duty_{self.options[name].key}")
        return self._group.arrays[column][self._place].item()


def _why_no_candidates(family: Family, group: Group, places: Rows) -> Any:
    """The family's own words, found once for each distinct value that they mention."""
    first = _OneRow(group, places[0])
    cause = family.no_candidates(first)
    if not first.asked:
        return cause
    values = np.column_stack([group.arrays[name][places] for name in first.asked])
    _, firsts, codes = np.unique(values, axis=0, return_index=True, return_inverse=True)
    return objects(family.no_candidates(_OneRow(group, place)) for place in places[firsts])[codes.ravel()]
