"""Parts by designation, whatever the case, spaces and hyphens."""

import re
from typing import Any

from selector._base.sql import literal
from selector._store.database import Database

_FOLDED = "replace(replace(replace(upper(designation), ' ', ''), '-', ''), chr(160), '')"
_MOST_READ = 50_000  # names that are read for one marking
_SEPARATORS = re.compile(r"[\s\-‐‑–]")


def fold_designation(text: str) -> str:
    return _SEPARATORS.sub("", text.upper())


def matching_parts(database: Database, table: str, name: str, where: str = "true") -> list[dict[str, Any]]:
    """Every row whose designation folds to the same as `name`."""
    return database.rows(
        f"SELECT * FROM {database.parts(table)} WHERE {where} AND {_FOLDED} = {literal(fold_designation(name))} "
        "ORDER BY part_id"
    )


def closest_matches(rows: list[dict[str, Any]], name: str) -> list[dict[str, Any]]:
    """An exact match wins, then one that differs only in case."""
    exact = [row for row in rows if row["designation"] == name]
    return exact or [row for row in rows if row["designation"].upper() == name.upper()] or rows


def parts_containing(database: Database, table: str, piece: str, where: str = "true") -> list[dict[str, Any]]:
    """The names of the parts whose folded designation holds this piece."""
    return database.rows(
        f"SELECT part_id, catalog, designation, maker FROM {database.parts(table)} "
        f"WHERE {where} AND contains({_FOLDED}, {literal(piece)}) ORDER BY part_id LIMIT {_MOST_READ}"
    )


def nearest_names(database: Database, table: str, name: str, where: str) -> list[tuple[float, str]]:
    """The designations most like `name`, each after its likeness from 0 to 1."""
    rows = database.rows(
        "SELECT DISTINCT designation, "
        f"jaro_winkler_similarity({_FOLDED}, {literal(fold_designation(name))}) AS likeness "
        f"FROM {database.parts(table)} WHERE {where} AND likeness > 0.7 ORDER BY likeness DESC, designation LIMIT 40"
    )
    return [(row["likeness"], row["designation"]) for row in rows]
