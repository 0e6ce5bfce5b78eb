"""Rate groups of duties, in chunks that bound memory and share out the cores."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import partial
from itertools import pairwise
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.sql import steps
from selector._engine.batch import queries
from selector._engine.batch.answers import Answers
from selector._engine.batch.columns import Rows
from selector._engine.batch.groups import Group
from selector._engine.batch.hints import Hints, hints_for
from selector._engine.batch.pruning import NO_CANDIDATE, PartIds, Sieve, best_parts
from selector._engine.family import Family
from selector._store.database import Database

LEAST_DUTIES_TO_PRUNE = 200  # fewer are rated in full sooner than the waves are planned
_MOST_WORKERS = 4
_USUAL_PARTS = 1000  # for a family that has no bundled catalog
_LEAST_CHUNK = 200
_ANSWERS_AT_ONCE = 100_000  # over all the workers


class Rater:
    def __init__(self, family: Family, database: Database, wanted: queries.Wanted, answers: Answers) -> None:
        self.family, self.database, self.wanted, self.answers = family, database, wanted, answers
        self.workers = min(_usable_cores(), _MOST_WORKERS)
        rows = [(catalog["rows"], catalog["imported_at"]) for catalog in database.catalogs(family.table)]
        # The sizes here suit the bundled catalogs. Imports multiply the work of each duty by about this much.
        bundled = sum(count for count, imported in rows if not imported)
        self.growth = max(1, sum(count for count, _ in rows) / (bundled or _USUAL_PARTS))

    def rate(self, groups: Sequence[Group], progress: Callable[[int], object]) -> None:
        """One query uses one core, so chunks run side by side, each on its own cursor."""
        with ThreadPoolExecutor(self.workers) as pool:
            try:
                tasks = {pool.submit(task): count for group in groups for task, count in self._tasks(group)}
                for done in as_completed(tasks):
                    done.result()
                    progress(tasks[done])
            finally:
                pool.shutdown(cancel_futures=True)

    def _tasks(self, group: Group) -> Iterator[tuple[Callable[[], object], int]]:
        hints = hints_for(self.family, group.duty)
        most = int(hints.duties_at_once / self.growth)
        worth_pruning = len(group.rows) * min(self.growth, 20) >= LEAST_DUTIES_TO_PRUNE
        work: Callable[[Group], object] = self._rank
        if hints.bounds and worth_pruning:
            sql = f"WITH {steps(group.parts, hints.bounds)} ORDER BY {group.order}"
            sieve = Sieve(self.database.run(lambda cursor: cursor.execute(sql).fetchnumpy()))
            most, work = sieve.duties_at_once, partial(self._rank_pruned, hints, sieve)
        elif hints.first_parts and worth_pruning:
            work = partial(self._rank_first_parts_first, hints.first_parts)

        def task(chunk: slice) -> None:
            work(group.taking(chunk))

        for chunk in _chunks(group.rows, min(most, _ANSWERS_AT_ONCE // (self.workers * self.wanted.top)), self.workers):
            yield partial(task, chunk), 1 + int(np.count_nonzero(np.diff(group.rows[chunk])))

    def _rank(self, group: Group) -> dict[str, Any]:
        """Rate every candidate. The answers replace any earlier ones for these duties."""
        found = self._run(queries.ranked(self.family, group, self.wanted), group)
        self.answers.add(found)
        return found

    def _rank_first_parts_first(self, condition: str, group: Group) -> None:
        first_parts = f"parts AS NOT MATERIALIZED (WITH {group.parts} FROM parts WHERE {condition})"
        found = self._rank(group._replace(parts=first_parts))
        settled = (found["place"] == self.wanted.top) & (found["failed"] == 0) & ~found["warned"]
        if (rest := ~np.isin(group.rows, found["table_row"][settled])).any():
            self._rank(group.taking(rest))

    def _rank_pruned(self, hints: Hints, sieve: Sieve, group: Group) -> None:
        def rate(duties: Rows, part_ids: PartIds) -> NDArray[np.int64]:
            found = self._run(queries.badness(group), group.taking(duties, part_ids))
            badness = np.full(len(duties), NO_CANDIDATE)
            badness[found["duty_id"]] = found["badness"]
            return badness

        assert hints.needs is not None
        arrays = {name.removeprefix("duty_"): array for name, array in group.arrays.items()}
        needs = hints.needs(group.duty.sql_values() | arrays)
        duties, part_ids, places = best_parts(sieve, needs, len(group.rows), self.wanted.top, rate)
        sql = queries.rated(self.family, group, self.wanted)
        self.answers.add(self._run(sql, group.taking(duties, part_ids), duty_place=places))

    def _run(self, sql: str, group: Group, **more: NDArray[Any]) -> dict[str, Any]:
        ids: dict[str, Any] = {"duty_id": group.rows}
        if group.part_ids is not None:
            ids = {"duty_id": np.arange(len(group.rows)), "duty_table_row": group.rows}
            ids["duty_given_part"] = group.part_ids
        duties = pd.DataFrame(ids | group.arrays | more, copy=False)

        def read(cursor: duckdb.DuckDBPyConnection) -> dict[str, Any]:
            cursor.register("duties", duties)
            try:
                return cursor.execute(sql).fetchnumpy()
            finally:
                cursor.unregister("duties")

        return self.database.run(read)


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _chunks(rows: Rows, most: int, workers: int) -> list[slice]:
    """Even slices of about `most` at most, one or more for each worker. A row that repeats stays in one slice."""
    count = -(-len(rows) // max(most, 1))
    count = max(count, min(count + -count % workers, len(rows) // _LEAST_CHUNK))
    starts = np.unique(np.searchsorted(rows, rows[np.arange(count) * len(rows) // count]))
    return [slice(*ends) for ends in pairwise([*starts, len(rows)])]
