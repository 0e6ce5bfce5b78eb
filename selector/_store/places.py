"""Where the two databases are."""

import os
from typing import TypeAlias

from selector._base.errors import InputError, quoted

StorePath: TypeAlias = str | os.PathLike[str] | None


def store_path(db: StorePath) -> str:
    """`db`, else SELECTOR_DB, else the user's data folder."""
    if db is not None and (not isinstance(db, str | os.PathLike) or "\0" in str(db)):
        raise InputError(f"{quoted(db)} is no file name. Name the database of imported catalogs.", option="db")
    if chosen := db or os.environ.get("SELECTOR_DB"):
        return os.path.realpath(os.path.expanduser(chosen))
    import platformdirs

    return os.path.join(platformdirs.user_data_dir("selector", appauthor=False), "parts.duckdb")


def cache_folder() -> str:
    if folder := os.environ.get("SELECTOR_CACHE"):
        return folder
    import platformdirs

    return platformdirs.user_cache_dir("selector", appauthor=False)


def missing_store_notes(db: StorePath) -> list[str]:
    """A note when a database was named and is not there, since its name may be mistyped."""
    if not db or os.path.exists(path := store_path(db)):
        return []
    return [f"There is no database at {path}, so only the bundled catalogs were searched."]
