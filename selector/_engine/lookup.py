"""A designation, a marking or a measured size in any family: the parts that it can mean, and their equivalents."""

import contextlib
import json
from functools import cache
from typing import Any

from selector._base.errors import InputError, quoted
from selector._base.first_keys import field_name
from selector._base.marking import Marking
from selector._base.options import is_name
from selector._base.registry import TABLES
from selector._base.sql import literal
from selector._base.text import dimensions, spell
from selector._engine.equivalents import Equivalents, orderable
from selector._engine.family import Row, load_family
from selector._engine.markings import Match, stored_reading
from selector._engine.measured import MOST_MEASURED, measured_parts, read_size
from selector._engine.naming import Typed, designated, ordered_as
from selector._engine.parts import with_extras
from selector._prices.offers import offers_for
from selector._store.database import Database
from selector._store.views import ORIGIN, field_names

_FAMILIES = {table: family for family, table in TABLES.items()}
_LAST = ("family", *ORIGIN, "found_by", "reading", "codes", "offers", "equivalents")
_LIKELY_INCHES_MM = 8  # a size under this was more likely measured in inches
_LATER_KEYS = ("found_by", "reading", "codes", "offers", "differs")


def look_up(database: Database, name: str, catalog: str | None = None) -> list[dict[str, Any]]:
    """Each stored part that the text can mean, the best reading first.

    Beside its figures a part has its `family`; `found_by`, which is "designation", "marking" or "size"; a `reading`
    that says how a marking was read; the `codes` of the marking with their meanings; its `offers`; and its
    `equivalents`.
    """
    if not is_name(name):
        raise InputError(f"{quoted(name)} is no designation. Give one like 6208, or a size like 25x52x15.")
    where = f"catalog = {literal(database.catalog(catalog)['name'])}" if catalog else "true"
    rows = _by_designation(database, name, where)
    run_together = name.strip().isdigit() and all(row["designation"] != name.strip() for row in rows)
    tables = TABLES.values() if run_together or not rows else dict.fromkeys(row["table"] for row in rows)
    typed = Typed(database, tables, name, where)
    by_marking = _by_marking(database, typed)
    # Digits alone are a bearing before they are a chain's size and strands.
    if run_together and rows and typed.readings and not by_marking:
        written = f"The {_FAMILIES[rows[0]['table']]} is written {rows[0]['designation']}."
        raise InputError(f"{quoted(name)} is the number of a bearing that is in no catalog. {written}")
    rows = by_marking + rows if run_together else rows + by_marking
    rows = rows or _by_stored_name(database, name, where)
    if size_mm := read_size(name):
        rows += _by_size(database, size_mm, where if catalog else None)
    if not rows:
        offer = _none_that_size(size_mm) if size_mm else typed.offer()
        raise InputError(f"{quoted(name)} is {f'not in {catalog}' if catalog else 'in no catalog'}. {offer}")
    unique: dict[tuple[str, int], Row] = {}
    for row in rows:
        unique.setdefault((row["table"], row["part_id"]), row)
    return _described(database, list(unique.values())[:MOST_MEASURED])


def for_scripts(part: dict[str, Any]) -> dict[str, Any]:
    """A looked-up part as JSON has it. A key that the first release lacked gives way to an imported column."""
    names: dict[str, str] = {}
    for name in _LATER_KEYS:
        if f"extra_{name}" in part:
            names |= {name: f"part_{name}", f"extra_{name}": name}
    alike = {"equivalents": list(map(for_scripts, part["equivalents"]))} if "equivalents" in part else {}
    return {names.get(name, name): value for name, value in (part | alike).items()}


def _none_that_size(size_mm: tuple[float, ...]) -> str:
    remedy = "for inches, put `in` after it" if max(size_mm) < _LIKELY_INCHES_MM else "measure it again"
    return f"No part is within a caliper's error of {dimensions(size_mm)}: {remedy}."


def _by_designation(database: Database, name: str, where: str) -> list[Row]:
    """The core catalogs' first. A family that has the name as typed shuts out those that have it but for hyphens."""
    rows = [row | {"table": table} for table in TABLES.values() for row in designated(database, table, name, where)]
    exact = {row["table"] for row in rows if row["designation"].upper() == name.upper()}
    further = {each["name"] for each in database.catalogs() if each["further"]}
    kept = [row for row in rows if row["table"] in exact or not exact]
    return sorted(kept, key=lambda row: (row["catalog"] in further, row["designation"] != name))


def _by_stored_name(database: Database, name: str, where: str) -> list[Row]:
    """The row that a longer designation is cut from, as a key 10x8x36 is from 10x8."""
    rows = []
    for table in TABLES.values():
        if stored_name := load_family(table).stored_name:
            with contextlib.suppress(InputError):
                rows += [row | {"table": table} for row in designated(database, table, stored_name(name), where)]
    return rows


def _by_size(database: Database, size_mm: tuple[float, ...], where: str | None) -> list[Row]:
    reading = spell(f"It is within a caliper's error of {dimensions(size_mm)}.")
    return [
        row | {"table": table, "found_by": "size", "reading": reading}
        for table in TABLES.values()
        for row in measured_parts(database, table, size_mm, where or orderable(database, table))
    ]


def _by_marking(database: Database, typed: Typed) -> list[Row]:
    matches = typed.matches()[:MOST_MEASURED]
    rows: dict[tuple[str, int], Row] = {}
    for table in {match.part.table for match in matches}:
        ids = literal([match.part.part_id for match in matches if match.part.table == table])
        rows |= {
            (table, row["part_id"]): row
            for row in database.rows(f"FROM {database.parts(table)} WHERE part_id IN {ids}")
        }
    return [rows[match.part[:2]] | _how_read(typed, match) for match in matches]


def _how_read(typed: Typed, match: Match) -> Row:
    order = f" Order it as {name}." if (name := ordered_as(match)) else ""
    return {
        "table": match.part.table,
        "found_by": "marking",
        "reading": typed.reading(match) + order,
        "marking": match.typed,
    }


def _described(database: Database, rows: list[Row]) -> list[dict[str, Any]]:
    equivalents, fields = Equivalents(database), cache(lambda table: field_names(database, table))
    parts = []
    for row in rows:
        table = row["table"]
        own = stored_reading(table, row["designation"])
        marking: Marking = row.get("marking", own)
        codes = {each.code: each.meaning for each in (*marking.codes, *own.codes)}
        extras = json.loads(row["extras"] or "{}")
        values = {field_name(table, name, extras): row[name] for name in (*fields(table), *ORIGIN)} | {
            "family": _FAMILIES[table],
            "found_by": row.get("found_by", "designation"),
            "reading": row.get("reading") or own.remark or None,
            "codes": [{"code": code, "meaning": meaning} for code, meaning in codes.items()],
            "offers": offers_for(database, table, row),
            "equivalents": equivalents.of(table, row),
        }
        parts.append(with_extras(values, extras, last=_LAST))
    return parts
