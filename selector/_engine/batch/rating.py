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
from selector._engine.batch.hints import Bounds, Hints, hints_for
from selector._engine.batch.pruning import NO_CANDIDATE, Search
from selector._engine.batch.sieve import Sieve, size_blocks
from selector._engine.family import Family
from selector._engine.two_passes import given_values, sides_of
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
        group = group._replace(values=group.values | {"limit": self.wanted.top, "misses": 1, **hints.values})
        most = int(hints.duties_at_once / self.growth)
        weight = min(self.growth, 20) * len(group.values.get("steps") or [0])
        worth_pruning = len(group.rows) * weight >= LEAST_DUTIES_TO_PRUNE
        work: Callable[[slice], object] = partial(self._of_chunk, self._rank, group)
        if hints.bounds and worth_pruning:
            sieve, blocks = self._sieve(hints.bounds, group)
            most, work = sieve.duties_at_once, partial(self._rank_pruned, hints.bounds, sieve, blocks, group)
        elif (hints.first_parts or hints.first_values) and worth_pruning:
            work = partial(self._of_chunk, partial(self._rank_likeliest_first, hints), group)
        for chunk in _chunks(group.rows, min(most, _ANSWERS_AT_ONCE // (self.workers * self.wanted.top)), self.workers):
            yield partial(work, chunk), 1 + int(np.count_nonzero(np.diff(group.rows[chunk])))

    @staticmethod
    def _of_chunk(work: Callable[[Group], object], group: Group, chunk: slice) -> None:
        work(group.taking(chunk))

    def _sieve(self, bounds: Bounds, group: Group) -> tuple[Sieve, Rows]:
        """The sieve, and each duty's block in it."""
        order = group.order.removeprefix(group.duty.rank_term) if bounds.score else group.order
        sql = f"WITH {steps(group.parts, bounds.query)} ORDER BY {order}"
        columns: dict[str, Any] = self.database.run(lambda cursor: cursor.execute(sql).fetchnumpy())
        columns["place"] = np.arange(len(columns["part_id"]))
        if bounds.score:
            strongest_first = np.argsort(-columns[bounds.strength], kind="stable")
            columns = {name: column[strongest_first] for name, column in columns.items()}
        size, least, greatest = bounds.size
        values = group.numbers()
        blocks, of_duties = size_blocks(columns[size], values[least], values[greatest], len(group.rows))
        return Sieve(columns, blocks), of_duties

    def _rank(self, group: Group) -> None:
        """Rate every candidate."""
        self._answer(group, [self._ranked(group)])

    def _rank_likeliest_first(self, hints: Hints, group: Group) -> None:
        likeliest = group._replace(values=group.values | dict(hints.first_values))
        if condition := hints.first_parts:
            parts = f"parts AS NOT MATERIALIZED (WITH {group.parts} FROM parts WHERE {condition})"
            likeliest = likeliest._replace(parts=parts)
        first = self._ranked(likeliest)
        settled = first["table_row"][(first["place"] == self.wanted.top) & (first["failed"] == 0) & ~first["warned"]]
        kept, rest = np.isin(first["table_row"], settled), ~np.isin(group.rows, settled)
        found = [{name: column[kept] for name, column in first.items()}]
        self._answer(group, [*found, self._ranked(group.taking(rest))] if rest.any() else found)

    def _ranked(self, group: Group) -> dict[str, Any]:
        """Each duty's best parts. Of a pair it is only the ids, since its columns are too many to rank with."""
        if not (self.family.lean_rating and sides_of(self.family.part_type)):
            return self._run(queries.ranked(self.family, group, self.wanted), group)
        lean = group._replace(template=self.family.lean_rating(group.duty))
        return self._run(queries.placed(self.family, lean, self.wanted), lean)

    def _answer(self, group: Group, found: list[dict[str, Any]]) -> None:
        if "designation" not in found[0]:
            best = {name: np.concatenate([each[name] for each in found]) for name in found[0]}
            given = group.taking(np.searchsorted(group.rows, best["table_row"]))
            given = given._replace(values=group.values | given_values(self.family))
            more = {"duty_id": np.arange(len(given.rows)), "duty_table_row": given.rows, "duty_place": best["place"]}
            more |= {name: column for name, column in best.items() if name.startswith("duty_given")}
            found = [self._run(queries.rated(self.family, given, self.wanted), given, **more)]
        for each in found:
            self.answers.add(each)

    def _rank_pruned(self, bounds: Bounds, sieve: Sieve, blocks: Rows, whole: Group, chunk: slice) -> None:
        group = whole.taking(chunk)

        def rate(duties: Rows, part_ids: NDArray[np.int64]) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
            found = self._run(queries.badness(group, bounds.score), group.taking(duties, part_ids))
            badness, score = np.full(len(duties), NO_CANDIDATE), np.zeros(len(duties))
            badness[found["duty_id"]] = found["badness"]
            if bounds.score:  # as SQL orders them: NaN first, and NULL last
                own = np.ma.filled(found["score"], -np.inf)
                score[found["duty_id"]] = np.where(np.isnan(own), np.inf, own)
            return badness, score

        search = Search(bounds, sieve, group.numbers(), blocks[chunk], self.wanted.top, rate)
        duties, part_ids, places = search.best_parts()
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
