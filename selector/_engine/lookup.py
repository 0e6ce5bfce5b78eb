"""One designation in any family: its rows, and the other parts of the same size."""

import contextlib
import json
from typing import Any

from selector._base.errors import InputError, quoted
from selector._base.options import is_name
from selector._base.registry import TABLES
from selector._base.sql import identifier, literal
from selector._engine.family import load_family
from selector._engine.parts import with_extras
from selector._store.database import Database
from selector._store.names import closest_matches, matching_parts, name_hint
from selector._store.views import ORIGIN, field_names

MOST_EQUIVALENTS = 30


def look_up(database: Database, name: str, catalog: str | None = None) -> list[dict[str, Any]]:
    """Each stored part of this designation, with its `family` and its `equivalents`."""
    if not is_name(name):
        raise InputError(f"{quoted(name)} is no designation. Give one like 6208.")
    where = f"catalog = {literal(database.catalog(catalog)['name'])}" if catalog else "true"
    rows = closest_matches(_matches(database, dict.fromkeys(TABLES, name), where), name)
    if rows := rows or _matches(database, _stored_names(name), where):
        return [_described(database, row) for row in rows]
    fix = name_hint(database, TABLES.values(), name, where)
    raise InputError(f"{quoted(name)} is {f'not in {catalog}' if catalog else 'in no catalog'}. {fix}")


def _matches(database: Database, names: dict[str, str], where: str) -> list[dict[str, Any]]:
    return [
        row | {"family": family}
        for family, name in names.items()
        for row in matching_parts(database, TABLES[family], name, where)
    ]


def _stored_names(name: str) -> dict[str, str]:
    """By family, the row that a longer designation is cut from, as a key 10x8x36 is from 10x8."""
    names = {}
    for family in TABLES:
        if stored_name := load_family(family).stored_name:
            with contextlib.suppress(InputError):
                names[family] = stored_name(name)
    return names


def _described(database: Database, row: dict[str, Any]) -> dict[str, Any]:
    values = {name: row[name] for name in (*field_names(database, TABLES[row["family"]]), "family", *ORIGIN)}
    values["equivalents"] = _equivalents(database, row)
    return with_extras(values, json.loads(row["extras"] or "{}"), last=("family", *ORIGIN, "equivalents"))


def _equivalents(database: Database, row: dict[str, Any]) -> list[dict[str, Any]]:
    """Other catalogs' parts come first."""
    from selector._store.rows import row_model

    table = TABLES[row["family"]]
    model = row_model(table)
    if any(row[name] is None for name in model.size_columns):
        return []
    alike = [
        f"abs({identifier(name)} - {literal(row[name])}) <= 0.01"
        if isinstance(row[name], float)
        else f"{identifier(name)} = {literal(row[name])}"
        for name in model.size_columns
    ]
    found = database.rows(
        f"SELECT * FROM {database.parts(table)} WHERE {' AND '.join(alike)} AND part_id <> {row['part_id']} "
        f"AND searched ORDER BY catalog = {literal(row['catalog'])}, catalog, designation LIMIT {MOST_EQUIVALENTS}"
    )
    shown = ["designation", "maker", "catalog", *model.rating_columns]
    return [with_extras({name: each[name] for name in shown}, json.loads(each["extras"] or "{}")) for each in found]
