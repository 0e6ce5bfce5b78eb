"""The user's own database, as readers see it."""

import contextlib
import os
from typing import TypeAlias

import duckdb

from selector._base.errors import InputError, quoted
from selector._base.sql import literal

StorePath: TypeAlias = str | os.PathLike[str] | None

FORMAT_VERSION = 1

_READ_ERRORS = (OSError, duckdb.IOException, duckdb.SerializationException, duckdb.FatalException)


def store_path(db: StorePath) -> str:
    """`db`, else SELECTOR_DB, else the user's data folder."""
    if db is not None and (not isinstance(db, str | os.PathLike) or "\0" in str(db)):
        raise InputError(f"{quoted(db)} is no file name. Name the database of imported catalogs.", option="db")
    if chosen := db or os.environ.get("SELECTOR_DB"):
        return os.path.realpath(os.path.expanduser(chosen))
    import platformdirs

    return os.path.join(platformdirs.user_data_dir("selector", appauthor=False), "parts.duckdb")


def attach_imported(connection: duckdb.DuckDBPyConnection, path: str) -> frozenset[str] | None:
    """Attach the file read-only as `imported`, and give the tables that hold parts. None when there is no store yet."""
    if not os.path.exists(path) or (os.path.isfile(path) and not os.path.getsize(path)):
        return None
    foreign = InputError(f"{path} is not a selector database, and was left as it is. Name another file.", option="db")
    try:
        if not _is_duckdb_file(path):
            raise foreign
        _attach(connection, path)
        [(version,)] = connection.execute("SELECT version::INTEGER FROM imported.selector_format").fetchall()
        if version > FORMAT_VERSION:
            raise InputError(
                f"{path} has format {version}, from a newer selector. Upgrade selector to open it.", option="db"
            )
        return frozenset(row[0] for row in connection.execute("SELECT family FROM imported.catalogs").fetchall())
    except InputError:
        raise
    except (OSError, duckdb.Error, ValueError, TypeError) as error:
        raise (unreadable(path, error) if is_damage(error) else foreign) from None


def is_damage(error: Exception) -> bool:
    """Whether a file could not be read. A wrong checksum has no class of its own."""
    return isinstance(error, _READ_ERRORS) or str(error).startswith("Corrupt database file")


def unreadable(path: str, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or str(error).split("\n")[0]
    return InputError(
        f"{path} cannot be read, and was left as it is ({cause.rstrip('.')}). "
        "Restore it from a backup, or name another file and import the catalogs again.",
        option="db",
    )


def _is_duckdb_file(path: str) -> bool:
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return file.read(12)[8:] == b"DUCK"


def _attach(connection: duckdb.DuckDBPyConnection, path: str) -> None:
    def attach(file: str) -> None:
        connection.execute(f"ATTACH {literal(file)} AS imported (TYPE duckdb, READ_ONLY)")

    with contextlib.suppress(duckdb.Error):
        return attach(path)
    # Another program has it open for writing, or has left a log that belongs to an earlier file. A copy has no lock.
    import shutil
    import tempfile

    with tempfile.TemporaryDirectory(prefix="selector-", ignore_cleanup_errors=True) as folder:
        copy = shutil.copyfile(path, os.path.join(folder, "parts.duckdb"))
        with contextlib.suppress(FileNotFoundError):
            shutil.copyfile(f"{path}.wal", f"{copy}.wal")
            with contextlib.suppress(duckdb.Error):
                return attach(copy)
            os.remove(f"{copy}.wal")
        return attach(copy)
