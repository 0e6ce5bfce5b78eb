"""Load the bundled catalogs, tables and curves into an empty database.

The first run waits for this, so the rows go in unvalidated. The tests pass every one through its row model.
"""

import os
from collections.abc import Mapping, Sequence
from typing import Any

import duckdb

import selector.queries
from selector._base.registry import TABLES
from selector._base.sql import identifier, literal, query_file
from selector._base.tables import ROOT, curve, is_numeric, manifest, read_columns
from selector._store.layouts import CATALOGS_DDL, Layout, layout

_BETWEEN = "\x1f"  # joins a column's cells, which is the quickest way in that needs no pandas


def load_bundled(connection: duckdb.DuckDBPyConnection, only: str | None = None) -> None:
    """Every family, or `only` one table with the families that its `sources.toml` says it `builds_on`."""
    connection.execute(
        f"{CATALOGS_DDL}; ALTER TABLE catalogs ADD further BOOLEAN; ALTER TABLE catalogs ADD searched BOOLEAN"
    )
    connection.execute(query_file("build"))
    loaded: set[str] = set()
    for table in [*_sources(only).get("builds_on", ()), only] if only else TABLES.values():
        connection.execute("BEGIN")  # one for each family, which keeps the first run's memory down
        parts = layout(table)
        connection.execute(parts.ddl)
        if _sources(table):
            _load_parts(connection, table, parts)
            for folder in manifest(table).get("uses", ()):
                if folder not in loaded:
                    loaded.add(folder)
                    _load_tables(connection, folder)
                    _build(connection, folder)
            _load_tables(connection, table)
        _build(connection, table)
        connection.execute("COMMIT; CHECKPOINT")


def _sources(table: str) -> dict[str, Any]:
    """Empty for a family that has no bundled figures."""
    return manifest(table) if os.path.exists(os.path.join(ROOT, table, "sources.toml")) else {}


def _build(connection: duckdb.DuckDBPyConnection, folder: str) -> None:
    if os.path.exists(os.path.join(selector.queries.__path__[0], folder, "build.sql")):
        connection.execute(query_file(f"{folder}/build"))


def _load_parts(connection: duckdb.DuckDBPyConnection, table: str, parts: Layout) -> None:
    catalogs = []
    cells: dict[str, list[str]] = {}
    for name, entry in manifest(table).get("catalogs", {}).items():
        further, searched = entry.get("further", False), entry.get("searched", True)
        origin = {
            "catalog": name,
            "source": f"{entry['source']}, {entry['edition']}",
            "searched": str(searched and not further),
        }
        count = 0
        for file_name in entry["files"]:
            columns = read_columns(table, file_name)
            rows = len(columns["designation"])
            columns["maker"] = [cell or entry.get("maker", "") for cell in columns.get("maker", [""] * rows)]
            _append(cells, columns | {column: [cell] * rows for column, cell in origin.items()})
            count += rows
        provenance = {key: entry.get(key) for key in ("maker", "source", "edition", "terms", "checked")}
        catalogs.append(
            {"name": name, "family": table, "rows": count, "further": further, "searched": searched} | provenance
        )
    if catalogs:
        _insert(connection, table, cells, parts.defaults, [*parts.size_columns, "catalog", "designation"])
        _insert_catalogs(connection, catalogs)


def _append(cells: dict[str, list[str]], columns: Mapping[str, Sequence[str]]) -> None:
    """Add a file's rows. A column that either side lacks is empty there."""
    held, added = len(cells.get("designation", ())), len(columns["designation"])
    for column in {**cells, **columns}:
        cells.setdefault(column, [""] * held).extend(columns.get(column, [""] * added))


def _insert_catalogs(connection: duckdb.DuckDBPyConnection, catalogs: list[dict[str, Any]]) -> None:
    rows = (", ".join("NULL" if cell is None else literal(cell) for cell in each.values()) for each in catalogs)
    connection.execute(f"INSERT INTO catalogs ({', '.join(map(identifier, catalogs[0]))}) VALUES ({'), ('.join(rows)})")


def _load_tables(connection: duckdb.DuckDBPyConnection, folder: str) -> None:
    for name, entry in manifest(folder).get("tables", {}).items():
        columns = read_columns(folder, entry["file"])
        typed = [
            f"{identifier(column)} {'DOUBLE' if is_numeric(entry, column, cells) else 'VARCHAR'}"
            for column, cells in columns.items()
        ]
        connection.execute(f"CREATE TABLE {name} ({', '.join(typed)})")
        _insert(connection, name, columns)
    for name in manifest(folder).get("curves", {}):
        connection.execute(f"CREATE MACRO {name}(x) AS {curve(folder, name).sql()}")


def _insert(
    connection: duckdb.DuckDBPyConnection,
    table: str,
    columns: Mapping[str, Sequence[str]],
    defaults: Mapping[str, Any] = {},
    order: Sequence[str] = (),
) -> None:
    """Rows go in by the columns in `order`. An empty cell takes the default, or is NULL."""
    types = {column[0]: column[1] for column in connection.execute(f"FROM {table} LIMIT 0").description}
    split = ", ".join(
        f"unnest(string_split({identifier(column)}, chr(31))) AS {identifier(column)}" for column in columns
    )
    values = {column: literal(value) for column, value in defaults.items()}
    for column in columns:
        cell = f"nullif({identifier(column)}, '')::{types[column]}"
        values[column] = f"coalesce({cell}, {values[column]})" if column in values else cell
    typed = ", ".join(f"{value} AS {identifier(column)}" for column, value in values.items())
    by = ", ".join(identifier(column) for column in order if column in values)
    # Split as a row's columns: as constants, each cell would become an object of its own while the query is planned.
    texts = ", ".join(f"? AS {identifier(column)}" for column in columns)
    rows = f"SELECT {typed} FROM (SELECT {split} FROM (SELECT {texts}))"
    joined = [_BETWEEN.join(cells) for cells in columns.values()]
    connection.execute(f"INSERT INTO {table} BY NAME FROM ({rows}) {by and f'ORDER BY {by}'}", joined)
