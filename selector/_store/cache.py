"""The cache database that holds the bundled catalogs. It is built on first use and is safe to delete."""

import contextlib
import os
import time
import zlib
from functools import cache
from typing import Any

import duckdb

import selector
import selector.catalogs
import selector.queries
from selector._base.registry import TABLES
from selector._base.sql import literal
from selector._store.places import cache_folder

_STALE_AFTER_S = 30 * 24 * 3600
# These keep the file and the first run's memory small.
_BUILD_SETTINGS: dict[str, Any] = {"default_block_size": 16384, "threads": 1, "memory_limit": "32MB"}


def attach_bundled(connection: duckdb.DuckDBPyConnection, *, rebuild: bool = False, only: str | None = None) -> None:
    """Attach the bundled catalogs as `bundled`, and make them the default. With no folder to write, use memory.

    A process that needs `only` one family's table does not wait for the others to be built.
    """
    whole = os.path.join(cache_folder(), f"bundled-{_key()}.duckdb")
    path = whole.replace(f"{_key()}.", f"{_key()}-{only}.") if only else whole
    if not rebuild and any(os.path.exists(each) and _attach(connection, each) for each in dict.fromkeys([path, whole])):
        return
    # On Windows the rename fails when another first run has finished sooner, and that one's file will do.
    if not ((_build_file(path, only) or not rebuild) and _attach(connection, path)):
        from selector._store.bundled import load_bundled

        connection.execute("ATTACH ':memory:' AS bundled; USE bundled")
        load_bundled(connection, only)


def _attach(connection: duckdb.DuckDBPyConnection, path: str) -> bool:
    try:
        connection.execute(f"ATTACH {literal(path)} AS bundled (TYPE duckdb, READ_ONLY); USE bundled")
    except duckdb.Error:
        return False
    return True


def _build_file(path: str, only: str | None) -> bool:
    """Build beside `path` and rename, so that a run at the same time sees a whole file or none."""
    import tempfile

    from selector._store.bundled import load_bundled

    folder = os.path.dirname(path)
    try:
        os.makedirs(folder, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="bundled-", dir=folder) as scratch:
            draft = os.path.join(scratch, "draft.duckdb")
            with duckdb.connect(draft, config=_BUILD_SETTINGS) as connection:
                load_bundled(connection, only)
            os.replace(draft, path)
    except (OSError, duckdb.Error):  # the build in memory then answers, or shows the fault
        return False
    _remove_stale(folder)
    return True


def _remove_stale(folder: str) -> None:
    import shutil

    for entry in os.scandir(folder):
        with contextlib.suppress(OSError):
            if (
                entry.name.startswith(("bundled-", "imported-"))
                and time.time() - entry.stat().st_mtime > _STALE_AFTER_S
            ):
                shutil.rmtree(entry) if entry.is_dir() else os.remove(entry)


@cache
def _key() -> str:
    """A checksum of all that shapes the cache: data, schema, build SQL and DuckDB's version.

    Every run needs it, so a file counts by its size and time, and is not read.
    """
    package, queries, catalogs = selector.__path__[0], selector.queries.__path__[0], selector.catalogs.__path__[0]
    paths = [f"{package}/{name}.py" for name in ("_store/schema", "_store/bundled", "_store/rows", "_base/tables")]
    paths.append(f"{queries}/build.sql")
    paths += [f"{package}/{table}/_row.py" for table in TABLES.values()]
    paths += [f"{queries}/{folder}/build.sql" for folder in sorted(os.listdir(queries)) if "." not in folder]
    for folder in sorted(entry.path for entry in os.scandir(catalogs) if entry.is_dir() and entry.name[0] != "_"):
        paths += sorted(entry.path for entry in os.scandir(folder))
    stamps = [duckdb.__version__, selector.__version__, *TABLES]
    for path in paths:
        with contextlib.suppress(FileNotFoundError):
            status = os.stat(path)
            stamps.append(f"{status.st_size} {status.st_mtime_ns}")
    return f"{zlib.crc32(' '.join(stamps).encode()):08x}"
