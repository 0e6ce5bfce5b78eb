"""Many duties at once, for code that sizes or searches. It gives parts, where a batch gives a frame.

Planning is most of a query's time. So duties that differ only in their numbers, their cycles or the parts that they
name share one query, in which those values are columns.
"""

import copy
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cache
from operator import itemgetter
from typing import Any

from selector._base.sql import Sql, bind, literal, names_in, query_file, steps
from selector._base.threads import side_by_side
from selector._engine.family import Family, Row
from selector._engine.select import Plan, plan_for
from selector._engine.selection import Selection
from selector._store.database import Database, StorePath, open_database

_STEPS_AT_ONCE = 500  # of all a query's duties, a steady one counting as one. It bounds the memory.


def rate_many(
    family: Family,
    duties: Sequence[Mapping[str, Any]],
    db: StorePath = None,
    *,
    by_rank_alone: bool = False,
    all_misses: bool = True,
) -> list[Selection[Any]]:
    """What `select_values` gives for each duty, in order. A duty's `limit` says how many parts it lists.

    Without `all_misses`, only a duty that nothing fits lists its nearest misses, which saves most of the time.
    """
    database = _remembering(open_database(db))
    plans = [plan_for(family, duty, db, database, by_rank_alone=by_rank_alone) for duty in duties]
    groups: dict[Hashable, list[int]] = {}
    rows: list[list[Row]] = [[] for _ in plans]
    for place, plan in enumerate(plans):
        if plan.takes_two_passes:
            rows[place] = plan.rows(database)
        else:
            groups.setdefault(_likeness(plan), []).append(place)
    lots = [lot for places in groups.values() for lot in _lots(places, plans)]
    queries = [_query([plans[place] for place in lot], all_misses) for lot in lots]
    for lot, found in zip(lots, side_by_side(database.rows, queries), strict=True):
        for row in sorted(found, key=itemgetter("rank_key")):
            rows[lot[row["duty_id"] - 1]].append(row)
    return [plan.selection(own) for plan, own in zip(plans, rows, strict=True)]


def _remembering(database: Database) -> Database:
    """The duties mostly look up the same catalogs and names."""
    database = copy.copy(database)
    vars(database)["rows"] = cache(database.rows)
    return database


def _likeness(plan: Plan) -> Hashable:
    """Equal for duties that can share a query."""
    duty, own = plan.duty, _own_names(plan)
    given = [(name, _shape(value)) for name, value in duty.given.items() if name not in own]
    flags = [name for name, value in duty.given.items() if value is True and name not in own]
    used = [_shape(plan.sql_values[name]) for name in names_in(plan.rating) if name not in own]
    used += [repr(plan.sql_values[name]) for name in names_in(plan.parts) if name not in own]
    return plan.parts, plan.rating, plan.order, duty["limit"], frozenset(given), frozenset(flags), *used


def _own_names(plan: Plan) -> set[str]:
    """The options and `$names` whose values may differ within a query, though they are no numbers."""
    names = {name for name, option in plan.duty.options.items() if option.kind == "raw"} | {"steps"}
    names.update(plan.family.loose)
    if plan.family.rates_parts_alone:
        names |= {f"{name}{end}" for name in plan.family.part_options for end in ("", "_ids")}
    return names


def _shape(value: Any) -> Hashable:
    if isinstance(value, bool | int | float):
        return isinstance(value, bool)
    return repr(value) if isinstance(value, list | dict) else (value,)


def _lots(places: Sequence[int], plans: Sequence[Plan]) -> Iterator[list[int]]:
    lot: list[int] = []
    count = 0
    for place in places:
        own = len(plans[place].sql_values.get("steps") or [0])
        if lot and count + own > _STEPS_AT_ONCE:
            yield lot
            lot, count = [], 0
        lot.append(place)
        count += own
    yield lot


def _query(plans: Sequence[Plan], all_misses: bool) -> str:
    first = plans[0]
    values = dict(first.sql_values)
    columns = [f"unnest(range(1, {len(plans) + 1})) AS duty_id"]
    for name in names_in(first.rating + first.parts):
        each = [plan.sql_values[name] for plan in plans]
        if each.count(each[0]) == len(each):
            continue
        if isinstance(each[0], tuple | list):  # as a column it would be copied to every candidate
            values[name] = Sql(f"list_extract({_list(each)}, duty_id)")
        else:
            columns.append(f"unnest({_list(each)}) AS duty_{name}")
            values[name] = Sql(f"duty_{name}")
    named_ids = tuple({part_id for plan in plans for part_id in plan.sql_values.get("part_ids", ())})
    tail = query_file("ranking-many").format(
        **first.ranked_step("duty_id"),
        own_parts="list_contains($part_ids, part_id)" if isinstance(values.get("part_ids"), Sql) else "true",
        groups="duty_id, failed > 0" if all_misses else "duty_id",
    )
    parts = bind(first.parts, first.sql_values | {"part_ids": named_ids})
    return "WITH " + steps(f"duties AS (SELECT {', '.join(columns)})", parts, bind(steps(first.rating, tail), values))


def _list(values: Sequence[Any]) -> str:
    """Numbers, or lists and rows of them, are read far quicker from one text than as an expression each."""
    if not _are_numbers(values):
        return literal(values)
    return f"{literal(_text(values))}::{_type([values])}"


def _are_numbers(value: Any) -> bool:
    if isinstance(value, dict | tuple | list):
        return all(map(_are_numbers, value.values() if isinstance(value, dict) else value))
    return not (value is None or isinstance(value, str))


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ",".join(f"{name}:{_text(item)}" for name, item in value.items()) + "}"
    return f"[{','.join(map(_text, value))}]" if isinstance(value, tuple | list) else str(value)


def _type(values: Sequence[Any]) -> str:
    """The SQL type that holds each of these."""
    if values and isinstance(values[0], dict):
        return f"STRUCT({', '.join(f'{name} {_type([row[name] for row in values])}' for name in values[0])})"
    if values and isinstance(values[0], tuple | list):
        return _type([item for each in values for item in each]) + "[]"
    if values and isinstance(values[0], bool):
        return "BOOLEAN"
    return "BIGINT" if all(isinstance(value, int) for value in values) else "DOUBLE"
