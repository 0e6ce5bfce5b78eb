"""Load the bundled catalogs, tables and curves into an empty database."""

import json
from pathlib import Path
from typing import Any

import duckdb

import selector.queries
from selector._base.registry import TABLES
from selector._base.sql import identifier, query_file
from selector._base.tables import ROOT, curve, manifest, read_csv, table
from selector._store.rows import row_model
from selector._store.schema import CATALOGS_DDL, parts_ddl


def load_bundled(connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(CATALOGS_DDL)
    connection.execute(query_file("build"))
    for name in TABLES.values():
        connection.execute("BEGIN")  # one for each family, which keeps the first run's memory down
        connection.execute(parts_ddl(name))
        if Path(ROOT, name, "sources.toml").exists():
            _load_parts(connection, name)
            _load_tables(connection, name)
        if Path(selector.queries.__path__[0], name, "build.sql").exists():
            connection.execute(query_file(f"{name}/build"))
        connection.execute("COMMIT; CHECKPOINT")


def _load_parts(connection: duckdb.DuckDBPyConnection, family: str) -> None:
    model = row_model(family)
    parts: list[dict[str, Any]] = []
    catalogs = []
    for name, entry in manifest(family)["catalogs"].items():
        origin = {
            "catalog": name,
            "source": f"{entry['source']}, {entry['edition']}",
            "searched": entry.get("searched", True),
        }
        rows = [row for file_name in entry["files"] for row in read_csv(family, file_name)]
        for row in rows:
            page = row.pop("page", "")
            cells = {"maker": entry.get("maker")} | {column: cell for column, cell in row.items() if cell}
            parts.append(model.model_validate(cells).model_dump() | origin | {"page": int(page) if page else None})
        provenance = {key: entry.get(key) for key in ("maker", "source", "edition", "terms", "checked")}
        catalogs.append({"name": name, "family": family, "rows": len(rows), **provenance})
    _insert(connection, "catalogs", catalogs)
    order = [*model.size_columns, "catalog", "designation"]
    _insert(connection, family, sorted(parts, key=lambda part: [part[column] for column in order]))


def _load_tables(connection: duckdb.DuckDBPyConnection, folder: str) -> None:
    for name in manifest(folder).get("tables", {}):
        rows = table(folder, name)
        columns = [
            f"{identifier(column)} {'VARCHAR' if any(isinstance(row[column], str) for row in rows) else 'DOUBLE'}"
            for column in rows[0]
        ]
        connection.execute(f"CREATE TABLE {name} ({', '.join(columns)})")
        _insert(connection, name, rows)
    for name in manifest(folder).get("curves", {}):
        connection.execute(f"CREATE MACRO {name}(x) AS {curve(folder, name).sql()}")


def _insert(connection: duckdb.DuckDBPyConnection, name: str, rows: list[dict[str, Any]]) -> None:
    # Each column as one JSON list: row by row is slow, and a DataFrame would cost the first run the import of pandas.
    columns = connection.execute(f"SELECT * FROM {name} LIMIT 0").description
    values = ", ".join(f"unnest(?::JSON::{column[1]}[])" for column in columns)
    lists = [json.dumps([row.get(column[0]) for row in rows]) for column in columns]
    connection.execute(f"INSERT INTO {name} SELECT {values}", lists)
