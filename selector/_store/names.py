"""Parts by designation, whatever the case, spaces and hyphens."""

import re
from collections.abc import Callable, Collection, Iterable
from typing import Any

from selector._base.errors import InputError, listed, quoted
from selector._base.sql import literal
from selector._store.database import Database

_FOLDED = "replace(replace(replace(upper(designation), ' ', ''), '-', ''), chr(160), '')"


def fold_designation(text: str) -> str:
    return re.sub(r"[\s\-‐‑–]", "", text.upper())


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


def name_hint(database: Database, tables: Iterable[str], name: str, where: str) -> str:
    """A sentence that offers the designations most like an unknown one."""
    likely = [hit for table in tables for hit in _nearest_names(database, table, name, where)]
    near = [designation for _, designation in sorted(likely, key=lambda hit: -hit[0])[:4]]
    return f"The nearest names are {listed(near, 'and')}." if near else "`selector catalogs` lists what is held."


def _nearest_names(database: Database, table: str, name: str, where: str) -> list[tuple[float, str]]:
    """The designations most like `name`, each after its likeness from 0 to 1."""
    rows = database.rows(
        "SELECT DISTINCT designation, "
        f"jaro_winkler_similarity({_FOLDED}, {literal(fold_designation(name))}) AS likeness "
        f"FROM {database.parts(table)} WHERE {where} AND likeness > 0.6 ORDER BY likeness DESC, designation LIMIT 4"
    )
    return [(row["likeness"], row["designation"]) for row in rows]


def _sooner(rows: list[dict[str, Any]], later: Collection[str]) -> list[dict[str, Any]]:
    return [row for row in rows if row["catalog"] not in later] or rows


def find_parts(
    database: Database,
    table: str,
    typed: str,
    where: str = "true",
    stored_name: Callable[[str], str] | None = None,
    later: Collection[str] = (),
) -> list[dict[str, Any]]:
    """The rows of this designation, one for each catalog that has it. `stored_name` reads one that no row has.

    The catalogs in `later` count only when no other has it.
    """
    name = stored_name(typed) if stored_name else typed
    if name != typed:
        as_typed = matching_parts(database, table, typed, where)
        if exact := [row for row in as_typed if row["designation"].upper() == typed.upper()]:
            return closest_matches(_sooner(exact, later), typed)
    if rows := matching_parts(database, table, name, where):
        return closest_matches(_sooner(rows, later), name)
    if where != "true" and (elsewhere := matching_parts(database, table, name)):
        catalogs = listed(sorted({row["catalog"] for row in elsewhere}), "and")
        raise InputError(
            f"{quoted(typed)} is in {catalogs}, which ⟦catalog⟧ or ⟦maker⟧ leaves out. Change or drop that."
        )
    raise InputError(f"{quoted(typed)} is in no catalog of {table}. {name_hint(database, [table], name, where)}")
