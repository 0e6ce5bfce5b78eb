"""Stored parts and catalogs, as text."""

from collections.abc import Sequence
from typing import Any

from selector._base.registry import TABLES
from selector._base.units import shown_unit, split_key
from selector._engine.outcome import origin
from selector._store.database import Database
from selector._store.views import ORIGIN
from selector._views.listing import listing_lines, stored_text
from selector._views.text import paragraphs, safe, table_lines, wrapped

CATALOG_KEYS = ("name", "family", "rows", "maker", "source", "edition", "terms", "checked", "imported_at", "further")
_HEADING = ("designation", "maker", "family", "equivalents", *ORIGIN)


def stored_part_text(part: dict[str, Any], units: str) -> str:
    figures = []
    for key, value in part.items():
        if key not in _HEADING and value is not None:
            label, unit = split_key(key)
            figures.append([label, f"{stored_text(value, unit, units)} {shown_unit(unit, units)}"])
    name = " ".join(filter(None, [part["maker"], part["designation"]]))
    return paragraphs(
        [safe(f"{name}: a {part['family']} in the catalog {part['catalog']}"), *table_lines([], figures, "  ")],
        wrapped(origin(part), "Source: ", "  "),
        _equivalents_lines(part["equivalents"], units),
    )


def _equivalents_lines(parts: Sequence[dict[str, Any]], units: str) -> list[str]:
    if not parts:
        return []
    columns = list(dict.fromkeys(key for part in parts for key, value in part.items() if value is not None))[:7]
    rows = [[part.get(column) for column in columns] for part in parts]
    return ["Parts of the same type and size", *listing_lines(columns, rows, units, "  ")]


def held_catalogs(database: Database) -> list[dict[str, Any]]:
    """Every catalog, with its family under the name of its command."""
    families = {table: name for name, table in TABLES.items()}
    return [
        each | {"family": families.get(each["family"], each["family"]), "further": bool(each["further"])}
        for each in database.catalogs()
    ]


def catalogs_text(catalogs: Sequence[dict[str, Any]], *, terms: bool) -> str:
    head, *lines = table_lines(
        [["catalog", "family", "rows"]], [[each["name"], each["family"], str(each["rows"])] for each in catalogs]
    )
    text = [f"{head}  source"]
    for line, each in zip(lines, catalogs, strict=True):
        when = f"imported {each['imported_at'][:10]}" if each["imported_at"] else each["edition"]
        text += wrapped(f"{each['source']}, {when}", f"{line}  ")
        for label in ("terms", "checked") if terms else ():
            text += wrapped(f"{label.capitalize()}: {each[label]}", " " * (len(head) + 2)) if each[label] else []
    return "\n".join(text)
