"""The user's own database, as readers see it."""

import contextlib
import os

import duckdb

from selector._base.errors import InputError
from selector._base.sql import literal
from selector._store.places import StorePath, cache_folder, store_path

__all__ = [
    "FORMAT_VERSION",
    "StorePath",
    "attach_imported",
    "is_damage",
    "is_duckdb_file",
    "store_path",
    "stored_tables",
    "unreadable",
]

FORMAT_VERSION = 1
OPEN_FILES_ARE_LOCKED = os.name == "nt"  # nothing can be renamed over them

_READ_ERRORS = (OSError, duckdb.IOException, duckdb.SerializationException, duckdb.FatalException)


def attach_imported(
    connection: duckdb.DuckDBPyConnection, path: str, *, briefly: bool = False
) -> frozenset[str] | None:
    """Attach the file read-only as `imported`, and give the tables that hold parts. None when there is no store yet.

    Unless it is attached only `briefly`, Windows gets a copy, so that no reader stands in an import's way.
    """
    if not os.path.exists(path) or (os.path.isfile(path) and not os.path.getsize(path)):
        return None
    foreign = InputError(f"{path} is not a selector database, and was left as it is. Name another file.", option="db")
    try:
        if not is_duckdb_file(path):
            raise foreign
        _attach(connection, _copy_to_read(path) if OPEN_FILES_ARE_LOCKED and not briefly else path)
        [(version,)] = connection.execute("SELECT version::INTEGER FROM imported.selector_format").fetchall()
        if version > FORMAT_VERSION:
            raise InputError(
                f"{path} has format {version}, from a newer selector. Upgrade selector to open it.", option="db"
            )
        return frozenset(row[0] for row in connection.execute("SELECT family FROM imported.catalogs").fetchall())
    except InputError:
        raise
    except PermissionError:
        why = (
            "is open in another program, or is not yours to read. Close that program, or check the file's permissions."
        )
        raise InputError(f"{path} {why}", option="db") from None
    except (OSError, duckdb.Error, ValueError, TypeError) as error:
        raise (unreadable(path, error) if is_damage(error) else foreign) from None


def stored_tables(db: StorePath) -> frozenset[str]:
    """The tables that hold parts. The file is let go at once, so that another program can write to it."""
    with duckdb.connect() as connection:
        return attach_imported(connection, store_path(db), briefly=True) or frozenset()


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


def is_duckdb_file(path: str) -> bool:
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return file.read(12)[8:] == b"DUCK"


def _copy_to_read(path: str) -> str:
    """A copy in the cache folder, made once for each state of the file. With no room there, the file itself."""
    import glob
    import shutil
    import zlib

    stem = os.path.join(cache_folder(), f"imported-{zlib.crc32(os.fsencode(path)):08x}-")
    with open(path, "rb") as original:
        status = os.fstat(original.fileno())
        copy = f"{stem}{status.st_ino:x}-{status.st_mtime_ns:x}-{status.st_size:x}.duckdb"
        if os.path.exists(copy):
            return copy
        draft = f"{copy}.{os.getpid()}"
        with contextlib.suppress(OSError):
            os.makedirs(cache_folder(), exist_ok=True)
            with open(draft, "wb") as file:
                shutil.copyfileobj(original, file)
            os.replace(draft, copy)
    for earlier in set(glob.glob(f"{glob.escape(stem)}*")) - {copy}:
        with contextlib.suppress(OSError):  # another reader still has it
            os.remove(earlier)
    return copy if os.path.exists(copy) else path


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
