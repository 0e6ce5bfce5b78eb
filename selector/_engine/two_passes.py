"""A duty whose candidates would fill the memory is ranked with few columns. Only the parts listed are rated in full."""

from collections.abc import Mapping, Sequence
from typing import Any

from selector._base.errors import InputError
from selector._base.sql import Sql, bind, literal, steps
from selector._engine.family import Family, Row
from selector._engine.parts import Part, fields
from selector._store.database import Database

MOST_STEP_RATINGS = 100_000_000
_MOST_CANDIDATES = 500_000  # of a cycle, since each keeps its totals in memory
_MANY_STEPS = 20
_MOST_STEPS_LISTED = 250_000


def is_large(values: Mapping[str, Any]) -> bool:
    """By the duty's `$names`. A family says so itself where its candidates are many."""
    return bool(values.get("is_large") or (len(values.get("steps") or ()) > _MANY_STEPS and not values.get("part")))


def sides_of(part_type: type[Part]) -> tuple[str, ...]:
    """The fields that are parts themselves, as a pair's `a` and `b` are."""
    return tuple(name for name, kind in fields(part_type).items() if isinstance(kind, type) and issubclass(kind, Part))


def given_values(family: Family) -> dict[str, Any]:
    """The `$names` that tie each row of `duties` to one part of several sides, such as a pair."""
    return {"is_given": True} | {f"given_{side}": Sql(f"duty_given_{side}") for side in sides_of(family.part_type)}


def refuse_too_much(database: Database, lean: str, values: Mapping[str, Any]) -> None:
    """`lean` is the query's steps, one of which is `candidates`."""
    if (count := len(values.get("steps") or ())) < 2:
        return
    if count * values["limit"] > _MOST_STEPS_LISTED:
        most = _MOST_STEPS_LISTED // count
        raise InputError(f"with a cycle of {count} steps, {most} parts can be listed. Give that.", option="limit")
    [found] = database.rows(bind(f"WITH {lean} SELECT count(*) AS candidates FROM candidates", values))
    if found["candidates"] > _MOST_CANDIDATES and found["candidates"] * count <= MOST_STEP_RATINGS:
        raise InputError(
            f"it has {found['candidates']:,} candidates, and the limit is {_MOST_CANDIDATES:,}. "
            "Give a bore, or search fewer catalogs.",
            option="cycle",
        )
    if found["candidates"] * count > MOST_STEP_RATINGS:
        raise InputError(
            f"its {count} steps and {found['candidates']:,} candidates pass the limit of {MOST_STEP_RATINGS:,} "
            "ratings. Give a bore, search fewer catalogs, or group like steps.",
            option="cycle",
        )


def in_full(
    family: Family, database: Database, rating: str, values: Mapping[str, Any], ranked: Sequence[Row]
) -> list[Row]:
    """The `ranked` rows with all their columns. `rating` is the steps from `parts` to `judged`."""
    if not ranked:
        return []
    sides = sides_of(family.part_type)
    ids = {side: [row[side]["part_id"] for row in ranked] for side in sides}
    ids = ids or {"part": [row["part_id"] for row in ranked]}
    columns = "".join(f", unnest({literal(own)}) AS duty_given_{side}" for side, own in ids.items())
    duties = f"duties AS (SELECT unnest(range({len(ranked)})) AS duty_id{columns})"
    where = "true" if sides else "part_id = duty_given_part"
    sql = bind(f"WITH {steps(duties, rating)} SELECT * FROM judged WHERE {where}", {**values, **given_values(family)})
    full = {row["duty_id"]: row for row in database.rows(sql)}
    return [row | full[place] for place, row in enumerate(ranked)]
