"""Changes to the user's database. Each is made in a new file, under a lock, and renamed into place."""

import contextlib
import json
import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any

import duckdb

from selector._base.errors import InputError, quoted
from selector._base.options import fold_name
from selector._base.sql import identifier, literal
from selector._store.database import StorePath, open_database
from selector._store.imported import FORMAT_VERSION, attach_imported, is_damage, store_path, unreadable
from selector._store.layouts import CATALOGS_DDL
from selector._store.output_files import is_read_only, move_into_place, write_failure
from selector._store.price_lines import OFFERS_DDL
from selector._store.rows import row_model
from selector._store.schema import parts_ddl

if TYPE_CHECKING:
    import pandas

STORAGE_VERSION = "v1.4.0"  # pinned, so that a newer DuckDB writes files that this one still reads

_NAME = re.compile(r"\w[\w .+-]{0,59}(?<! )")
# An import may take the name of any other bundled catalog, and hides it: scripts chose such names before it came.
_RESERVED = {
    "fenner",
    "wedge-belt",
    "din6885",
    "skf",
    "ansi-chain",
    "sati",
    "textbook",
    "classical-belt",
    "inch-key",
    "bs-chain",
    "tsubaki",
}


def check_name(name: str, db: StorePath, *, replace: bool) -> None:
    """Refuse a name that an import cannot take. Names that differ only in case, spaces and hyphens are the same."""
    if not isinstance(name, str) or not _NAME.fullmatch(name) or not fold_name(name):
        raise InputError(
            f"{quoted(name)} cannot name a catalog. Give 1 to 60 letters, digits, spaces, dots or hyphens, "
            'starting with a letter or digit, like "nsk-2025".',
            option="name",
        )
    for catalog in open_database(db).catalogs():
        if fold_name(catalog["name"]) != fold_name(name) or not (
            catalog["imported_at"] or catalog["name"] in _RESERVED
        ):
            continue
        if catalog["imported_at"] is None:
            raise InputError(
                f'{catalog["name"]} is a bundled catalog. Give another name, like "my-{name}".', option="name"
            )
        if not replace:
            raise InputError(
                f"there is a catalog {catalog['name']} already, from {catalog['source']}. "
                "Add ⟦replace⟧ to replace it, or give another name.",
                option="name",
            )


def write_catalog(
    db: StorePath,
    *,
    name: str,
    table: str,
    frame: "pandas.DataFrame | Iterator[pandas.DataFrame]",
    maker: str | None,
    source: str,
    extra_columns: Mapping[str, str],
    replace: bool,
    offers: "pandas.DataFrame | None" = None,
) -> None:
    """Store validated rows as one catalog: the row model's fields, `source_sheet`, `source_row` and `extras`.

    A long one may come in lots, in the order of its sizes. A price list comes with its `offers`.
    """
    source = source.encode(errors="backslashreplace").decode()  # a file's name need not be valid text
    check_name(name, db, replace=replace)
    with _draft(store_path(db)) as connection:
        check_name(name, db, replace=replace)  # again, now that no other import can take it
        connection.execute(parts_ddl(table).replace("CREATE TABLE", "CREATE TABLE IF NOT EXISTS", 1))
        _copy_all_but(connection, name)
        _add_new_columns(connection, table)
        count = 0
        for lot in frame if isinstance(frame, Iterator) else [frame]:
            _add_rows(connection, table, lot, {"maker": maker, "name": name, "source": source})
            count += len(lot)
        if offers is not None:
            _add_offers(connection, name, offers)
        now = datetime.now(UTC).isoformat(timespec="seconds")
        connection.execute(
            'INSERT INTO catalogs (name, family, maker, source, "rows", imported_at, extra_columns) '
            "VALUES (?, ?, ?, ?, ?, ?, ?)",
            [name, table, maker, source, count, now, json.dumps(dict(extra_columns))],
        )


def _add_rows(
    connection: duckdb.DuckDBPyConnection, table: str, lot: "pandas.DataFrame", about: dict[str, Any]
) -> None:
    connection.register("incoming", lot)
    given = ", ".join(identifier(column) for column in lot.columns if column != "maker")
    named = "CAST(maker AS VARCHAR)" if "maker" in lot.columns else "NULL"
    connection.execute(
        f"INSERT INTO {table} BY NAME SELECT {given}, coalesce({named}, $maker) AS maker, $name AS catalog, "
        "$source AS source, true AS searched FROM incoming ORDER BY "
        + ", ".join(column for column in (*row_model(table).size_columns, "designation") if column in lot),
        about,
    )


def replace_offers(db: StorePath, match: Callable[[], Iterable[tuple[str, "pandas.DataFrame"]]]) -> None:
    """Store anew what `match` gives for each price list. It is called once no other import can change the lists."""
    with _draft(store_path(db)) as connection:
        _copy_all_but(connection, "")
        connection.execute("DELETE FROM offers")
        for name, offers in match():
            _add_offers(connection, name, offers)


def _add_offers(connection: duckdb.DuckDBPyConnection, name: str, offers: "pandas.DataFrame") -> None:
    connection.execute(OFFERS_DDL)
    connection.register("matched", offers)
    connection.execute("INSERT INTO offers BY NAME SELECT *, ? AS catalog FROM matched ORDER BY family, code", [name])


def remove_catalog(db: StorePath, name: str) -> dict[str, Any]:
    """Remove an imported catalog, and give its row of `catalogs`."""
    catalog = open_database(db).catalog(name)
    if catalog["imported_at"] is None:
        raise InputError(f"{catalog['name']} is bundled, and cannot be removed. ⟦catalog⟧ limits a search to others.")
    with _draft(store_path(db)) as connection:
        _copy_all_but(connection, name)
    return catalog


def _add_new_columns(connection: duckdb.DuckDBPyConnection, table: str) -> None:
    """A table from an earlier release lacks the optional fields that its row model has gained since."""
    held = {column[0] for column in connection.execute(f"FROM {table} LIMIT 0").description}
    connection.execute(parts_ddl(table).replace(f"CREATE TABLE {table}", "CREATE TEMP TABLE wanted", 1))
    for name, kind, *_ in connection.execute("FROM wanted").description:
        if name not in held:
            connection.execute(f"ALTER TABLE {table} ADD {identifier(name)} {kind}")


def _copy_all_but(connection: duckdb.DuckDBPyConnection, name: str) -> None:
    tables = connection.execute("SELECT table_name FROM duckdb_tables() WHERE database_name = 'imported'").fetchall()
    if not tables:
        return
    held = connection.execute("SELECT name, family FROM imported.catalogs").fetchall()
    kept = {"catalogs": "true"}
    for old, family in held:
        if fold_name(old) == fold_name(name):
            kept = {
                "catalogs": f"name <> {literal(old)}",
                **dict.fromkeys([family, "offers"], f"catalog <> {literal(old)}"),
            }
    for (table,) in tables:
        where = kept.get(table, "true")
        connection.execute(f"INSERT INTO {identifier(table)} BY NAME FROM imported.{identifier(table)} WHERE {where}")


@contextlib.contextmanager
def _draft(path: str) -> Iterator[duckdb.DuckDBPyConnection]:
    """A new file with the store's empty tables, which replaces the store when the block ends without an error."""
    from filelock import FileLock

    if is_read_only(path):  # a rename would replace it all the same
        raise InputError(
            f"{path} is read-only, and is as it was. Allow writing to it, or name another file.", option="db"
        )
    scratch = f"{path}.draft"
    try:
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with FileLock(f"{path}.lock"):
            shutil.rmtree(scratch, ignore_errors=True)
            os.mkdir(scratch)
            try:
                draft = os.path.join(scratch, "draft.duckdb")
                with duckdb.connect(config={"temp_directory": os.path.join(scratch, "spill")}) as connection:
                    connection.execute("SET enable_progress_bar = false")
                    connection.execute(f"ATTACH {literal(draft)} (STORAGE_VERSION '{STORAGE_VERSION}'); USE draft")
                    if attach_imported(connection, path, briefly=True) is not None:
                        connection.execute("COPY FROM DATABASE imported TO draft (SCHEMA)")
                    else:
                        connection.execute(CATALOGS_DDL)
                        connection.execute(f"CREATE TABLE selector_format AS SELECT {FORMAT_VERSION} AS version")
                    yield connection
                    connection.execute("CHECKPOINT draft")
                move_into_place(draft, path)
                with contextlib.suppress(OSError):  # another program's log: what it held of the old file is copied
                    os.remove(f"{path}.wal")
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
    except (OSError, duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
        raise InputError(
            f"{path} could not be written, and is as it was: {write_failure(error)}", option="db"
        ) from None
    except duckdb.Error as error:
        if is_damage(error):
            raise unreadable(path, error) from None
        raise
