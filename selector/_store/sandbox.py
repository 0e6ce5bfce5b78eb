"""A user's own query, on an instance that can neither write nor reach a file."""

import math
import threading
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import duckdb

from selector._base.errors import InputError, listed
from selector._base.registry import PRICES, TABLES
from selector._store.database import Database, StorePath
from selector._store.imported import store_path
from selector._store.views import view_sql

LONGEST_S = 30
MOST_ROWS = 2_000_000
MOST_MEMORY = "2GB"

_VIEWS = listed(TABLES.values(), "and")
_LOCKS = f"""USE memory; SET memory_limit = '{MOST_MEMORY}'; SET temp_directory = '';
SET python_enable_replacements = false; SET enable_external_access = false;
SET disabled_filesystems = 'LocalFileSystem'; SET lock_configuration = true"""


def run_query(text: str, db: StorePath = None) -> tuple[list[str], list[list[Any]]]:
    """The columns and rows of one SELECT, as values that JSON can hold."""
    statement = _one_select(text)
    database = Database(store_path(db))
    try:
        return database.run(lambda cursor: _fetch(database, cursor, statement))
    except duckdb.Error as error:
        raise InputError(f"sql: {_reason(error)}") from None


def _fetch(database: Database, cursor: duckdb.DuckDBPyConnection, statement: str) -> tuple[list[str], list[list[Any]]]:
    for table in TABLES.values():
        cursor.execute(f"CREATE VIEW memory.{table} AS {view_sql(database, table, further=False)}")
        cursor.execute(f"CREATE VIEW memory.all_{table} AS {view_sql(database, table, further=True)}")
    if PRICES in database.imported_tables:
        cursor.execute(f"CREATE VIEW memory.{PRICES} AS {view_sql(database, PRICES, further=True)}")
    cursor.execute(_LOCKS)
    timer = threading.Timer(LONGEST_S, cursor.interrupt)
    timer.start()
    try:
        relation = cursor.sql(statement)
        columns = _distinct(relation.columns)
        # A time zone would need a further library.
        readable = [f"#{n}::VARCHAR" if "ZONE" in str(kind) else f"#{n}" for n, kind in enumerate(relation.types, 1)]
        rows = relation.project(", ".join(readable)).limit(MOST_ROWS + 1).fetchall()
    except duckdb.CatalogException as error:  # a misspelt name, which `run` would take for a damaged cache
        raise InputError(f"sql: {_reason(error)}") from None
    finally:
        timer.cancel()
    if len(rows) > MOST_ROWS:
        raise InputError(f"sql: the result has over {MOST_ROWS:,} rows. Add a WHERE or a LIMIT.")
    return columns, [[_plain(value) for value in row] for row in rows]


def _one_select(text: str) -> str:
    # Reading a statement can itself open files, as IMPORT DATABASE does.
    with duckdb.connect(config={"enable_external_access": False}) as connection:
        try:
            statements = connection.extract_statements(text.encode(errors="replace").decode())
        except duckdb.Error as error:
            raise InputError(f"sql: {_reason(error)}") from None
    if [statement.type for statement in statements] != [duckdb.StatementType.SELECT]:
        raise InputError(f"sql: it only reads. Give one SELECT over {_VIEWS}.")
    # A statement keeps its semicolon and any comment after it, and a relation takes neither.
    query = statements[0].query.encode()
    ends = [start for start, _ in duckdb.tokenize(statements[0].query) if query[start : start + 1] == b";"]
    return query[: min(ends, default=None)].decode()


def _reason(error: duckdb.Error) -> str:
    if isinstance(error, duckdb.InterruptException):
        return f"stopped after {LONGEST_S} s. Narrow the query with a WHERE or a LIMIT."
    if isinstance(error, duckdb.OutOfMemoryException):
        return f"it needs over {MOST_MEMORY} of memory. Narrow the query with a WHERE or a LIMIT."
    if isinstance(error, duckdb.PermissionException):
        return f"it reads no files. Select from {_VIEWS}; `selector import` loads a file."
    cause = " ".join(str(error).split("\n\nLINE")[0].split())[:400]
    return f'{cause}\nThe views are {_VIEWS}; `selector sql "DESCRIBE bearings"` lists the columns of one.'


def _distinct(names: Sequence[str]) -> list[str]:
    """A JSON row cannot hold two values under one name."""
    found: list[str] = []
    for name in names:
        unique, count = name, 0
        while unique in found:
            count += 1
            unique = f"{name}_{count}"
        found.append(unique)
    return found


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    return str(value)
