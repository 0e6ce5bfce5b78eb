"""One duty, from options to ranked parts."""

from collections.abc import Mapping
from typing import Any

from selector._base.errors import InputError
from selector._base.options import read_options
from selector._base.sql import bind, query_file, steps
from selector._engine.duty import Duty
from selector._engine.family import Alternative, Family
from selector._engine.outcome import Outcome
from selector._engine.parts import row_of
from selector._engine.scope import parts_step, ranking
from selector._engine.selection import Selection
from selector._store.database import Database, StorePath, open_database

DEFAULT_LIMIT = 10
MISSES = 5


def select(family: Family, given: Mapping[str, Any], *, overview: bool = False) -> Selection[Any]:
    """Rate and rank for options as a caller gives them, `db` among them. `overview` also finds each size's best."""
    options = dict(given)
    db: StorePath = options.pop("db", None)
    return select_values(family, read_options(family.options, options), db, overview=overview)


def select_values(
    family: Family,
    values: Mapping[str, Any],
    db: StorePath = None,
    *,
    overview: bool = False,
    by_rank_alone: bool = False,
) -> Selection[Any]:
    """Rate and rank for options that are already read: floats in fixed units, and tuples where repeatable."""
    values = {name: value for name, value in values.items() if value is not None}
    duty = Duty(family.options, dict(values))
    family.prepare(duty)
    database = open_database(db)
    if db and not database.stamp:
        duty.note(f"There is no database at {database.path}, so only the bundled catalogs were searched.")
    limit = duty["limit"] or DEFAULT_LIMIT
    named = [name for name in family.part_options if duty.has(name)]
    overview = overview and bool(family.size) and not named
    duty.derive(limit=limit, misses=MISSES)
    order = ranking(family, duty, database)
    sql = _query(family, duty, database, order if by_rank_alone else f"warned, {order}", overview)
    rows = database.rows(sql)
    if not rows and named:
        raise InputError(family.no_candidates(duty), option=duty.typed_as.get(named[0], named[0]))
    rated = [family.part_type.from_row(row, family.rules) for row in rows]
    fitting = [part for part in rated if part.fits]
    outcome = Outcome(
        family,
        duty,
        parts=[part for part in fitting if not overview or row_of(part)["place"] <= limit],
        rejected=[part for part in rated if not part.fits][:MISSES],
        sizes=[part for part in fitting or rated if row_of(part)["shown"]] if overview else None,
        sql=sql,
        retry=Retry(family, values, db),
    )
    return Selection(outcome)


def _query(family: Family, duty: Duty, database: Database, order: str, overview: bool) -> str:
    rating = steps("duties AS (SELECT 1 AS duty_id)", parts_step(family, duty, database), family.rating(duty))
    tail = query_file("overview" if overview else "ranking").format(
        ranking=order, size=family.size, variety=family.variety or "duty_id"
    )
    return bind(f"WITH {steps(rating, tail)}", duty.sql_values())


class Retry:
    """The same selection with some options changed: its best part, if one fits."""

    def __init__(self, family: Family, values: dict[str, Any], db: StorePath) -> None:
        self.family, self.values, self.db = family, values, db

    def __call__(self, alternative: Alternative) -> Any:
        changed = self.values | alternative.changes | {"limit": 1}
        try:
            return select_values(self.family, changed, self.db, by_rank_alone=alternative.by_rank_alone).best
        except InputError:  # the change contradicts another option, so it is no advice
            return None
