"""One duty, from options to ranked parts."""

from collections.abc import Mapping, Sequence
from functools import partial
from operator import itemgetter
from typing import Any, NamedTuple

from selector._base.errors import InputError
from selector._base.options import read_options, reading_notes
from selector._base.registry import PRICES
from selector._base.sql import bind, query_file, sort_key, steps
from selector._base.text import as_text
from selector._engine.duty import Duty
from selector._engine.family import Alternative, Family, Row
from selector._engine.outcome import Outcome
from selector._engine.scope import parts_step, ranking
from selector._engine.selection import Selection
from selector._engine.two_passes import in_full, is_large, refuse_too_much, sides_of
from selector._store.database import Database, StorePath, open_database
from selector._store.places import missing_store_notes
from selector._store.tuning import has_many_rows

DEFAULT_LIMIT = 10
MISSES = 5

_ONE_DUTY = "duties AS (SELECT 1 AS duty_id)"


def select(family: Family, given: Mapping[str, Any], *, overview: bool = False) -> Selection[Any]:
    """Rate and rank for options as a caller gives them, `db` among them. `overview` also finds each size's best."""
    options = dict(given)
    db: StorePath = options.pop("db", None)
    values, notes = read_options(family.options, options), reading_notes(family.options, options)
    return select_values(family, values, db, overview=overview, notes=notes)


def select_values(
    family: Family,
    values: Mapping[str, Any],
    db: StorePath = None,
    *,
    overview: bool = False,
    by_rank_alone: bool = False,
    notes: Sequence[str] = (),
) -> Selection[Any]:
    """Rate and rank for options that are already read: floats in fixed units, and tuples where repeatable."""
    database = open_database(db)
    plan = plan_for(family, values, db, database, by_rank_alone=by_rank_alone)
    plan.duty.notes[:0] = map(as_text, notes)
    overview = overview and bool(family.size) and not plan.duty.has(*family.part_options)
    return plan.selection(plan.rows(database, overview), overview)


class Plan(NamedTuple):
    """A duty that is ready to rate. Its texts still hold their `$names`."""

    family: Family
    duty: Duty
    parts: str  # the query step `parts`
    rating: str  # the family's query steps
    order: str
    sql_values: dict[str, Any]
    retry: "Retry"
    has_imports: bool  # without any there are no prices
    is_large: bool  # whether very many parts are imported

    @property
    def takes_two_passes(self) -> bool:
        return bool(self.family.lean_rating and is_large(self.sql_values))

    def rows(self, database: Database, overview: bool = False) -> list[Row]:
        """The parts to list and the nearest misses."""
        if not (self.takes_two_passes and self.family.lean_rating):
            return self._ranked(database, overview)
        is_joined = bool(sides_of(self.family.part_type))  # joining its sides twice is cheaper than keeping every pair
        lean = self._replace(rating=self.family.lean_rating(self.duty), is_large=self.is_large or is_joined)
        refuse_too_much(database, steps(_ONE_DUTY, lean.parts, lean.rating), self.sql_values)
        ranked = lean._ranked(database, overview)
        return in_full(self.family, database, steps(self.parts, self.rating), self.sql_values, ranked)

    def _ranked(self, database: Database, overview: bool) -> list[Row]:
        return sorted(database.rows(self.query(overview)), key=itemgetter("rank_key"))  # quicker than planning a sort

    def ranked_step(self, *first: str) -> dict[str, str]:
        """What fills the `ranked` step of a ranking query. `first` are columns that sort before the rank."""
        return {
            # Rating a large import twice takes less memory than keeping every candidate's columns.
            "kept": "NOT MATERIALIZED" if self.is_large else "MATERIALIZED",
            "rank_key": sort_key(", ".join([*first, "failed", "round(shortfall, 9)", self.order])),
        }

    def query(self, overview: bool = False) -> str:
        tail = query_file("overview" if overview else "ranking").format(
            **self.ranked_step(),
            size=self.family.size,
            variety=self.family.variety or "duty_id",
            compared=self.family.compared or "NULL",
            most_alike=12 if self.is_large else 48,
        )
        return bind(f"WITH {steps(_ONE_DUTY, self.parts, self.rating, tail)}", self.sql_values)

    def selection(self, rows: Sequence[Row], overview: bool = False) -> Selection[Any]:
        """The answer, from the query's rows."""
        family, duty = self.family, self.duty
        if not rows and (named := [name for name in family.part_options if duty.has(name)]):
            raise InputError(family.no_candidates(duty), option=duty.typed_as.get(named[0], named[0]))
        rated = [family.part_type.from_row(row, family.rules) for row in rows]
        fitting = [part for part in rated if part.fits]
        outcome = Outcome(
            family,
            duty,
            parts=fitting[: duty.derived["limit"]],
            rejected=[part for part in rated if not part.fits][:MISSES],
            sizes=(fitting or rated) if overview else None,
            query=partial(self.query, overview),
            retry=self.retry,
        )
        if duty.has("currency") or self.has_imports:
            from selector._prices.selections import price_parts

            listed = [*outcome.parts, *(part for part in outcome.sizes or () if part.fits)]
            outcome.costing = price_parts(family, duty, open_database(self.retry.db), listed)
        return Selection(outcome)


def plan_for(
    family: Family, values: Mapping[str, Any], db: StorePath, database: Database, *, by_rank_alone: bool = False
) -> Plan:
    values = {name: value for name, value in values.items() if value is not None}
    duty = Duty(family.options, dict(values))
    family.prepare(duty)
    duty.notes += missing_store_notes(db)
    duty.derive(limit=duty["limit"] or DEFAULT_LIMIT, misses=MISSES, by_rank_alone=by_rank_alone)
    order = ranking(family, duty, database)
    parts, rating = parts_step(family, duty, database), family.rating(duty)
    order = order if by_rank_alone else f"warned, {order}"
    has_imports = not database.imported_tables.isdisjoint((family.table, PRICES))
    return Plan(
        family,
        duty,
        parts,
        rating,
        order,
        duty.sql_values(),
        Retry(family, values, db),
        has_imports,
        has_many_rows(database, family.table),
    )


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
