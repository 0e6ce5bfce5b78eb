"""Read access to the bundled and the imported catalogs together.

Both files are attached read-only to a database in memory. A writer replaces the user's file by renaming, so readers
never block it, and they attach again when they see another file there.
"""

import os
import threading
import weakref
from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

import duckdb

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.options import fold_name
from selector._base.registry import PRICES
from selector._base.sql import literal
from selector._store.cache import attach_bundled
from selector._store.connections import connect
from selector._store.imported import StorePath, attach_imported, is_damage, store_path, unreadable

__all__ = ["Database", "StorePath", "open_database"]

T = TypeVar("T")

_FIRST_IMPORTED_ID = 1_000_000


class Database:
    def __init__(self, path: str, only: str | None = None) -> None:
        self.path, self._only = path, only
        self.stamp = _stamp(path)
        _every.add(self)
        self._connect(rebuild=False)

    def _connect(self, *, rebuild: bool) -> None:
        connection = connect()
        self.imported_tables = attach_imported(connection, self.path) or frozenset()
        attach_bundled(connection, rebuild=rebuild, only=self._only)
        self._connection, self._local = connection, threading.local()

    def cursor(self) -> duckdb.DuckDBPyConnection:
        """This thread's own."""
        if not hasattr(self._local, "cursor"):
            self._local.cursor = self._connection.cursor().execute("USE bundled; SET enable_progress_bar = false")
        cursor: duckdb.DuckDBPyConnection = self._local.cursor
        return cursor

    def run(self, read: Callable[[duckdb.DuckDBPyConnection], T]) -> T:
        """Run a read. A damaged block of the cache shows only now, so build it again and try once more."""
        try:
            return read(self.cursor())
        except duckdb.Error as error:
            if not (is_damage(error) or isinstance(error, duckdb.CatalogException)):
                raise
            if isinstance(error, duckdb.CatalogException):
                self._only = None  # the read needs another family's tables after all
        if os.name == "nt":
            self._connection.close()  # or the new cache could not take the damaged one's name
        self._connect(rebuild=True)
        try:
            return read(self.cursor())
        except duckdb.Error as error:
            if self.imported_tables and is_damage(error):
                raise unreadable(self.path, error) from None
            raise

    def rows(self, sql: str) -> list[dict[str, Any]]:
        def read(cursor: duckdb.DuckDBPyConnection) -> list[dict[str, Any]]:
            names = [column[0] for column in cursor.execute(sql).description]
            return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

        return self.run(read)

    def parts(self, table: str) -> str:
        """A family's parts, to stand after FROM. `part_id` is unique while this database is open."""
        if table == PRICES:  # none is bundled
            return f"(SELECT rowid AS part_id, * FROM imported.{table})"
        sql = f"SELECT rowid AS part_id, * FROM bundled.{table}"
        if self.hidden(table):
            sql += f" WHERE catalog NOT IN {literal(self.hidden(table))}"
        if table in self.imported_tables:
            sql += f" UNION ALL BY NAME SELECT rowid + {_FIRST_IMPORTED_ID} AS part_id, * FROM imported.{table}"
        return f"({sql})"

    @cached_property
    def _catalogs(self) -> list[dict[str, Any]]:
        """Each with `hidden`: an import keeps its name when a later release bundles a catalog of the same."""
        sql = "FROM bundled.catalogs" + (" UNION ALL BY NAME FROM imported.catalogs" if self.imported_tables else "")
        rows = self.rows(sql)
        taken = {fold_name(row["name"]) for row in rows if row["imported_at"]}
        return [row | {"hidden": not row["imported_at"] and fold_name(row["name"]) in taken} for row in rows]

    def catalogs(self, table: str | None = None) -> list[dict[str, Any]]:
        """The catalogs of one family or of all, the bundled ones first. `further` ones wait to be asked for."""
        return [row for row in self._catalogs if table in (None, row["family"]) and not row["hidden"]]

    def hidden(self, table: str | None = None) -> list[str]:
        """The bundled catalogs whose names imports have taken."""
        held = self._catalogs if self.imported_tables else []
        return [row["name"] for row in held if table in (None, row["family"]) and row["hidden"]]

    def further(self, table: str) -> list[str]:
        return [row["name"] for row in self.catalogs(table) if row["further"]]

    def catalog(self, name: str) -> dict[str, Any]:
        """One catalog, whatever the case, spaces and hyphens of its name."""
        by_name = {catalog["name"]: catalog for catalog in self.catalogs()}
        for known, catalog in by_name.items():
            if fold_name(known) == fold_name(name):
                return catalog
        raise InputError(
            f"{quoted(name)} is no catalog.{did_you_mean(name, by_name)} Write {listed(list(by_name)[:40])}."
        )


def _stamp(path: str) -> tuple[int, int, int] | None:
    """What changes when the file is replaced."""
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


_open: dict[str, Database] = {}
_every: weakref.WeakSet[Database] = weakref.WeakSet()
_opening = threading.Lock()
_MOST_OPEN = 4


def _forget_after_fork() -> None:
    """A child has none of its parent's threads. Closing an inherited database would wait for them for ever."""
    global _opening
    import ctypes

    for database in _every:
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(database))  # so that it outlives even the interpreter's exit
    _open.clear()
    _opening = threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_after_fork)


def open_database(db: StorePath = None, *, only: str | None = None) -> Database:
    """The process's shared one. `only` is for a process that will ask about one family's table, and then end."""
    path = store_path(db)
    with _opening:
        database = _open.pop(path, None)
        if database is None or database.stamp != _stamp(path):
            database = Database(path, only)
        _open[path] = database
        if len(_open) > _MOST_OPEN:
            del _open[next(iter(_open))]
        return database
