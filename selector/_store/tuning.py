"""Settings for a process that answers one duty and ends. Such a query is mostly planning."""

from selector._base.registry import PRICES
from selector._base.sql import literal
from selector._store.database import Database

# The only optimisers that repay their time for one duty.
_WORTH_IT = (
    "cte_inlining filter_pushdown build_side_probe_side top_n_window_elimination column_lifetime unused_columns top_n"
)
_FEW_ROWS = 20_000


def has_many_rows(database: Database, table: str | None = None) -> bool:
    """Whether so much is imported, in one family or in all, that rating takes longer than planning."""
    rated = [catalog for catalog in database.catalogs(table) if catalog["imported_at"] and catalog["family"] != PRICES]
    return sum(catalog["rows"] for catalog in rated) > _FEW_ROWS


def tune_for_one_duty(database: Database) -> None:
    """Plan quickly, where few rows are imported. This holds for every later query, and would slow a batch."""
    if not has_many_rows(database):
        known = {row["name"] for row in database.rows("FROM duckdb_optimizers()")}
        off = ",".join(sorted(known - set(_WORTH_IT.split())))
        database.cursor().execute(f"SET disabled_optimizers = {literal(off)}")
