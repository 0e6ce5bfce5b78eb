"""Every file that we write for the user is written whole or not at all, and never over an input or the database."""

import contextlib
import os
import stat
import time
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from selector._base.errors import InputError, quoted
from selector._store.imported import StorePath, is_duckdb_file, store_path

FilePath: TypeAlias = str | os.PathLike[str]

_WAITS_S = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)


def check_output(path: FilePath, *, option: str, inputs: Iterable[FilePath] = (), db: StorePath = None) -> str:
    """Refuse a path that cannot take the file, and else give the real one. Call it early, before long work."""
    if not isinstance(path, str | os.PathLike) or not os.fspath(path) or "\0" in str(path):
        raise InputError(f"{quoted(path)} is no file name. Name the file to write.", option=option)
    typed = os.path.expanduser(path)
    target = os.path.realpath(typed)
    if os.path.isdir(target) or not os.path.basename(typed):
        raise InputError(f"{typed} is a folder. Name a file in it.", option=option)
    if os.path.exists(typed) and not os.path.isfile(typed):
        return typed  # a device or a pipe
    if not os.path.isdir(os.path.dirname(target)):
        raise InputError(f"there is no folder {os.path.dirname(typed)}. Make it, or name another.", option=option)
    if any(_same_file(target, store_path(each)) for each in (db, None)) or _is_database(target):
        raise InputError(f"{typed} is the database of imported catalogs. Name another file.", option=option)
    if any(_same_file(target, os.path.realpath(os.path.expanduser(each))) for each in inputs):
        raise InputError(f"{typed} is an input of this command, and would be lost. Name another file.", option=option)
    if is_read_only(target):
        raise InputError(f"{typed} is read-only. Name another file.", option=option)
    return target


@contextlib.contextmanager
def output_file(path: FilePath, *, option: str, inputs: Iterable[FilePath] = (), db: StorePath = None) -> Iterator[str]:
    """Give a temporary name to write to, which becomes `path` when the block ends without an error."""
    target = check_output(path, option=option, inputs=inputs, db=db)
    draft = os.path.join(os.path.dirname(target), f".selector-{os.urandom(6).hex()}.tmp")
    try:
        if os.path.exists(target) and not os.path.isfile(target):
            yield target  # a rename would replace the device itself
            return
        open(draft, "x").close()
        yield draft
        move_into_place(draft, target)
    except OSError as error:
        raise InputError(f"{os.fspath(path)} could not be written: {write_failure(error)}", option=option) from None
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)


def write_text(
    path: FilePath, text: str, *, option: str, inputs: Iterable[FilePath] = (), db: StorePath = None
) -> None:
    with (
        output_file(path, option=option, inputs=inputs, db=db) as draft,
        open(draft, "w", encoding="utf-8", errors="backslashreplace", newline="") as file,
    ):
        file.write(text)


def move_into_place(draft: str, target: str) -> None:
    """Rename once the bytes are on the disk. A file that is replaced passes on its mode and, if allowed, its owner."""
    with open(draft, "rb+") as file:
        os.fsync(file.fileno())
    with contextlib.suppress(OSError):  # a new file, or a file system without modes
        old = os.stat(target)
        os.chmod(draft, stat.S_IMODE(old.st_mode))
        if hasattr(os, "chown"):
            os.chown(draft, -1, old.st_gid)
            os.chown(draft, old.st_uid, -1)
    _replace(draft, target)
    with contextlib.suppress(OSError):  # Windows cannot open a folder
        folder = os.open(os.path.dirname(target), os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _replace(draft: str, target: str) -> None:
    """Windows refuses while a reader or a virus scanner has either file open, which is mostly for a moment."""
    for wait_s in _WAITS_S if os.name == "nt" else ():
        with contextlib.suppress(PermissionError):
            return os.replace(draft, target)
        time.sleep(wait_s)
    return os.replace(draft, target)


def is_read_only(path: str) -> bool:
    """By its mode too, which an administrator's rights would pass over."""
    return os.path.exists(path) and not (os.access(path, os.W_OK) and os.stat(path).st_mode & 0o222)


def _is_database(path: str) -> bool:
    try:
        return is_duckdb_file(path)
    except OSError:
        return False


def write_failure(error: Exception) -> str:
    """The cause and the fix, from the system's error or from DuckDB's wording of it."""
    cause = getattr(error, "strerror", None) or str(error).split("\n")[0]
    if any(words in cause for words in ("No space left", "quota", "File too large", "not enough space")):
        return "the disk is full. Make room, or name a file on another disk."
    if isinstance(error, PermissionError) or "Permission denied" in cause or "Read-only" in cause:
        return "permission is denied. Close any program that has it open, or name a file in another folder."
    return f"{cause.rstrip('.')}. Name another file."


def _same_file(first: str, second: str) -> bool:
    try:
        return os.path.samefile(first, second)
    except OSError:
        return first == second
