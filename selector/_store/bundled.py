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


def load_bundled(connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(
        f"{CATALOGS_DDL}; ALTER TABLE catalogs ADD further BOOLEAN; ALTER TABLE catalogs ADD searched BOOLEAN"
    )
    connection.execute(query_file("build"))
    loaded: set[str] = set()
    for table in TABLES.values():
        connection.execute("BEGIN")  # one for each family, which keeps the first run's memory down
        parts = layout(table)
        connection.execute(parts.ddl)
        if os.path.exists(os.path.join(ROOT, table, "sources.toml")):
            _load_parts(connection, table, parts)
            for folder in manifest(table).get("uses", ()):
                if folder not in loaded:
                    loaded.add(folder)
                    _load_tables(connection, folder)
                    _build(connection, folder)
            _load_tables(connection, table)
        _build(connection, table)
        connection.execute("COMMIT; CHECKPOINT")


def _build(connection: duckdb.DuckDBPyConnection, folder: str) -> None:
    if os.path.exists(os.path.join(selector.queries.__path__[0], folder, "build.sql")):
        connection.execute(query_file(f"{folder}/build"))


def _load_parts(connection: duckdb.DuckDBPyConnection, table: str, parts: Layout) -> None:
    pieces: dict[str, list[str]] = {name: [] for name in ("maker", "catalog", "source", "searched")}
    catalogs, files = [], []
    for name, entry in manifest(table).get("catalogs", {}).items():
        further, searched, count = entry.get("further", False), entry.get("searched", True), 0
        origin = {
            "catalog": name,
            "source": f"{entry['source']}, {entry['edition']}",
            "searched": str(searched and not further),
        }
        for file_name in entry["files"]:
            columns = read_columns(table, file_name)
            rows = len(columns["designation"])
            columns["maker"] = [cell or entry.get("maker", "") for cell in columns.get("maker", [""] * rows)]
            columns |= {column: [cell] * rows for column, cell in origin.items()}
            files.append((rows, {column: _BETWEEN.join(cells) for column, cells in columns.items()}))
            pieces |= {column: [] for column in columns}
            count += rows
        provenance = {key: entry.get(key) for key in ("maker", "source", "edition", "terms", "checked")}
        catalogs.append(
            {"name": name, "family": table, "rows": count, "further": further, "searched": searched} | provenance
        )
    if catalogs:
        joined = {
            column: _BETWEEN.join(texts.get(column, _BETWEEN * (rows - 1)) for rows, texts in files)
            for column in pieces
        }
        _insert(connection, table, joined, parts.defaults, [*parts.size_columns, "catalog", "designation"])
        _insert_catalogs(connection, catalogs)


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
        _insert(connection, name, {column: _BETWEEN.join(cells) for column, cells in columns.items()})
    for name in manifest(folder).get("curves", {}):
        connection.execute(f"CREATE MACRO {name}(x) AS {curve(folder, name).sql()}")


def _insert(
    connection: duckdb.DuckDBPyConnection,
    table: str,
    joined: Mapping[str, str],
    defaults: Mapping[str, Any] = {},
    order: Sequence[str] = (),
) -> None:
    """`joined` holds each column's cells as one text. An empty cell takes the default, or is NULL."""
    types = {column[0]: column[1] for column in connection.execute(f"FROM {table} LIMIT 0").description}
    split = ", ".join(f"unnest(string_split(?, chr(31))) AS {identifier(column)}" for column in joined)
    values = {column: literal(value) for column, value in defaults.items()}
    for column in joined:
        cell = f"nullif({identifier(column)}, '')::{types[column]}"
        values[column] = f"coalesce({cell}, {values[column]})" if column in values else cell
    typed = ", ".join(f"{value} AS {identifier(column)}" for column, value in values.items())
    by = ", ".join(identifier(column) for column in order if column in values)
    connection.execute(
        f"INSERT INTO {table} BY NAME FROM (SELECT {typed} FROM (SELECT {split})) {by and f'ORDER BY {by}'}",
        list(joined.values()),
    )
