"""A table of duties, from its cells to its answers."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from selector._base.errors import InputError
from selector._base.sql import is_array
from selector._base.text import as_text
from selector._engine.batch.answers import Answers
from selector._engine.batch.columns import Column, Problems, Rows
from selector._engine.batch.groups import Group, blame
from selector._engine.batch.hints import cautions_for
from selector._engine.batch.joining import joined
from selector._engine.batch.notes import batch_notes
from selector._engine.batch.queries import Wanted
from selector._engine.batch.rating import Rater
from selector._engine.batch.reading import carried_notes, read_duties
from selector._engine.batch.table import Table
from selector._engine.duty import Duty
from selector._engine.family import Family
from selector._sheets.sheet import objects
from selector._store.database import StorePath, open_database
from selector._store.places import missing_store_notes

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
    notes: Sequence[str] = (),
    check_files: Callable[[list[str]], object] = lambda files: None,
    progress: Callable[[int], object] = lambda count: None,
) -> Batch:
    """`shared` holds the options of every row, already read, and `notes` says how.

    `check_files` is told early of the files that the duties name.
    """
    wanted, count = Wanted(top or 1, whole_checks, units), len(table.frame)
    if count * wanted.top > MOST_ANSWERS:
        raise InputError(
            f"{count:,} duties with {wanted.top} parts each pass the limit of {MOST_ANSWERS:,} answers. "
            "Split the duties, or lower ⟦top⟧."
        )
    database = open_database(db)
    reading = read_duties(family, table, shared, keep, database, check_files)
    columns, groups, problems, carried = reading
    table = problems.table
    progress(int(problems.found.sum()))
    answers = Answers(family, count, wanted)
    Rater(family, database, wanted, answers).rate(joined(family, groups, database), progress)
    _explain_unrated(family, groups, columns, answers, problems)
    unread = sorted(set(range(len(table.headers))) - {column.source.position for column in columns})
    idle = [place for place in unread if place not in carried]
    notes = [*map(as_text, notes), *carried_notes(reading), *batch_notes(groups, columns, idle, problems)]
    notes += missing_store_notes(db)
    del reading, columns, groups  # the frame needs their memory
    frame = answers.frame(table.frame, problems, with_place=top is not None)
    notes += cautions_for(family, frame)
    return Batch(frame, table, unread, list(answers.statuses), answers.extra_names, notes)


def _explain_unrated(
    family: Family, groups: Sequence[Group], columns: Sequence[Column], answers: Answers, problems: Problems
) -> None:
    for group in groups:
        if len(places := np.flatnonzero(~answers.rated[group.rows])):
            rows, causes = group.rows[places], _why_no_candidates(family, group, places)
            if named := [name for name in family.part_options if group.duty.has(name)]:  # the row contradicts itself
                blame(problems, columns, rows, group.duty.typed_as.get(named[0], named[0]), causes)
            else:
                answers.say(rows, causes)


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
