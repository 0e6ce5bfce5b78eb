"""Duties in groups that give the same options with the same words, so that one query rates a whole group."""

import os
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.errors import InputError
from selector._base.sql import Sql, bind, is_array
from selector._base.text import mark, options_in, template_of
from selector._base.units import Kind
from selector._engine.batch.columns import Column, Problems, Rows
from selector._engine.batch.loads import LOAD_KINDS
from selector._engine.batch.table import Table
from selector._engine.duty import Duty
from selector._engine.family import Family
from selector._engine.scope import parts_step, ranking
from selector._prices.ranking import priced
from selector._store.database import Database


class Group(NamedTuple):
    """Duties that are ready to rate."""

    duty: Duty  # for its words; its arrays may still hold rows that were refused
    rows: Rows  # of the table
    arrays: dict[str, NDArray[Any]]  # the columns of `duties`, one item for each of `rows`
    values: dict[str, Any]  # the `$names`, with the column's name where one varies
    parts: str  # the query step `parts`
    template: str  # the family's query steps, before the values go in
    order: str
    part_ids: NDArray[np.int64] | None = None  # the part that each row names. A row comes once for each catalog.

    @property
    def rating(self) -> str:
        return bind(self.template, self.values)

    def numbers(self) -> dict[str, Any]:
        """The `$names`, with an array where one varies."""

        def filled(values: Mapping[str, Any]) -> dict[str, Any]:
            return {name: self.arrays[value] if isinstance(value, Sql) else value for name, value in values.items()}

        return filled(self.values) | {"steps": list(map(filled, self.values.get("steps", ())))}

    def taking(self, places: Any, part_ids: NDArray[np.int64] | None = None) -> "Group":
        """Some of the rows, or these rows each with one part."""
        if part_ids is None and self.part_ids is not None:
            part_ids = self.part_ids[places]
        arrays = {name: array[places] for name, array in self.arrays.items()}
        return self._replace(rows=self.rows[places], arrays=arrays, part_ids=part_ids)


class _Duties(Duty):
    """A refusal that holds for some rows marks them, and the others go on."""

    def __init__(self, family: Family, given: dict[str, Any], in_columns: Collection[str]) -> None:
        super().__init__(family.options, given)
        self._in_columns = in_columns
        self.refusals: list[tuple[NDArray[np.bool_], str, str]] = []

    def refuse(self, where: Any, name: str, why: str) -> None:
        if is_array(where):
            self.refusals.append((where, name, why))
        else:
            super().refuse(where, name, why)

    def need(self, name: str, why: str = "") -> None:
        if name in self._in_columns and isinstance(self.options[name].kind, Kind):
            # The option itself would be refused beside its column.
            self.refuse(name not in self.values, name, f"missing. Fill it in. {why}".strip())
        super().need(name, why)

    def need_load(self) -> None:
        """A family may answer a duty with no load. Under a column of loads, an empty cell is an oversight."""
        loads = [name for name, option in self.options.items() if option.kind in LOAD_KINDS or option.kind == "raw"]
        if (unfilled := [name for name in loads if name in self._in_columns]) and not self.has(*loads, "part"):
            self.need(unfilled[0])


class ClashError(Exception):
    """An option that must give way cannot go with a row's others."""

    def __init__(self, name: str, why: str) -> None:
        self.name, self.why = name, why


def prepared_groups(
    family: Family,
    columns: Sequence[Column],
    shared: Mapping[str, Any],
    database: Database,
    problems: Problems,
    yielding: Collection[str] = (),
) -> list[Group]:
    """The valid rows' groups. Rows that the family refuses are added to `problems`, unless `yielding` is the cause."""
    groups, valid_count = [], np.count_nonzero(~problems.found)
    in_columns = {column.source.option.name for column in columns}
    for rows in _alike_rows(columns, problems):
        given = {**shared, **_given(columns, rows, problems.table)}
        duty = _Duties(family, dict(given), in_columns)
        try:
            with np.errstate(all="ignore"):  # refused rows are still in the arrays
                family.prepare(duty)
            duty.need_load()
            groups.append(_group(family, duty, rows, database))
        except InputError as error:
            for name in (error.option or "", *options_in(error.reason)):
                if name in yielding and name in given:
                    raise ClashError(name, f"{mark(error.option or name)}: {template_of(error.reason)}") from None
            if error.option in shared and len(rows) == valid_count:
                raise  # the fault is in an option that every row has, so say it once
            duty.refusals.append((np.ones(len(rows), dtype=bool), error.option or "", error.reason))
        for where, name, why in duty.refusals:
            blame(problems, columns, rows[where & ~problems.found[rows]], name, why)
    valid = [(group, ~problems.found[group.rows]) for group in groups]
    return [group if kept.all() else group.taking(kept) for group, kept in valid if kept.any()]


def blame(problems: Problems, columns: Sequence[Column], rows: Rows, name: str, why: Any) -> None:
    """Make rows invalid, naming the option's cell where it has one."""
    position = next((column.source.position for column in columns if column.source.option.name == name), None)
    why = template_of(why) if isinstance(why, str) else why
    problems.add(rows, position, f"{mark(name)}: " + why if name and position is None else why)


def _alike_rows(columns: Sequence[Column], problems: Problems) -> list[Rows]:
    rows = np.flatnonzero(~problems.found)
    codes = np.zeros(len(rows), dtype=np.intp)
    for column in columns:
        if len(rows) and np.ptp(own := column.codes[rows]):
            codes = pd.factorize(codes * len(column.meanings) + own)[0]
    order = np.argsort(codes, kind="stable")
    return np.split(rows[order], np.flatnonzero(np.diff(codes[order])) + 1) if len(rows) else []


def _given(columns: Sequence[Column], rows: Rows, table: Table) -> dict[str, Any]:
    given: dict[str, Any] = {}
    for column in columns:
        option, code = column.source.option, column.codes[rows[0]]
        given |= column.meanings[code]
        if code and column.values is not None:
            given[option.name] = column.values if len(rows) == len(column.values) else column.values[rows]
        elif code and option.kind == "raw":
            given[option.name] = _sought(given[option.name], table)
    return given


def _sought(named: Any, table: Table) -> Any:
    """A file that a file names is sought beside it first."""
    beside = os.path.join(os.path.dirname(table.sheet.file), str(named)) if table.sheet else ""
    return beside if os.path.exists(beside) else named


def named_files(family: Family, columns: Sequence[Column], shared: Mapping[str, Any], table: Table) -> list[str]:
    """The files that the duties name, such as cycles."""
    raw = [option.name for option in family.options if option.kind == "raw"]
    meanings = [each for column in columns for each in column.meanings]
    named = [_sought(each[name], table) for each in meanings for name in raw if name in each]
    named += [shared[name] for name in raw if name in shared]
    return [os.fspath(each) for each in named if isinstance(each, str | os.PathLike) and "\0" not in str(each)]


def _group(family: Family, duty: Duty, rows: Rows, database: Database) -> Group:
    order, parts = ranking(family, duty, database), parts_step(family, duty, database)
    template = priced(family, duty, database, family.rating(duty))
    values, arrays = with_columns(duty.sql_values())
    return Group(duty, rows, arrays, values, bind(parts, values), template, bind(order, values))


def with_columns(values: Mapping[str, Any], prefix: str = "duty") -> tuple[dict[str, Any], dict[str, NDArray[Any]]]:
    """The values with a column's name in place of each array, also within a cycle's steps, and those columns."""
    named, arrays = dict(values), {}
    for name, value in values.items():
        if is_array(value):
            named[name], arrays[f"{prefix}_{name}"] = Sql(f"{prefix}_{name}"), value
    if "steps" in values:
        inner = [with_columns(step, f"{prefix}_step{place}") for place, step in enumerate(values["steps"])]
        named["steps"] = [step for step, _ in inner]
        arrays |= {name: array for _, own in inner for name, array in own.items()}
    return named, arrays
