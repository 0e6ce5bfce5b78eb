"""The other parts of a stored part's type and size, and how each differs from it."""

import json
from collections.abc import Iterator
from typing import Any

from selector._base.sql import identifier, literal
from selector._base.units import split_key
from selector._engine.markings import hook
from selector._engine.parts import with_extras
from selector._store.database import Database

MOST_EQUIVALENTS = 30
_MOST_COMPARED = 300


class Equivalents:
    """Parts of one size share one query."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._found: dict[str, list[dict[str, Any]]] = {}

    def of(self, table: str, row: dict[str, Any]) -> list[dict[str, Any]]:
        """The most alike first, and of those the other catalogs'."""
        from selector._store.rows import row_model

        model = row_model(table)
        if any(row[name] is None for name in model.size_columns):
            return []
        differences = hook(table, "differences") or (lambda part, other: ())
        others = [
            (list(differences(row, other)), other)
            for other in self._of_size(table, {name: row[name] for name in model.size_columns})
            if other["part_id"] != row["part_id"]
        ]
        others.sort(key=lambda pair: (len(pair[0]), pair[0], pair[1]["catalog"] == row["catalog"]))
        shown = ["designation", "maker", "catalog", *model.rating_columns]
        return [
            with_extras(
                {name: other[name] for name in shown}
                | {"differs": ", ".join([*words, *_other_figures(row, other, model.rating_columns)])},
                json.loads(other["extras"] or "{}"),
            )
            for words, other in others[:MOST_EQUIVALENTS]
        ]

    def _of_size(self, table: str, size: dict[str, Any]) -> list[dict[str, Any]]:
        alike = [
            f"abs({identifier(name)} - {literal(value)}) <= 0.01"
            if isinstance(value, float)
            else f"{identifier(name)} = {literal(value)}"
            for name, value in size.items()
        ]
        sql = (
            f"SELECT * FROM {self._database.parts(table)} WHERE {' AND '.join(alike)} "
            f"AND {orderable(self._database, table)} "
            f"ORDER BY NOT searched, catalog, designation LIMIT {_MOST_COMPARED}"
        )
        if sql not in self._found:
            self._found[sql] = self._database.rows(sql)
        return self._found[sql]


def orderable(database: Database, table: str) -> str:
    """A condition that leaves out a catalog which is only for study."""
    return " OR ".join(["(searched", *(f"catalog = {literal(name)}" for name in database.further(table))]) + ")"


def _other_figures(row: dict[str, Any], other: dict[str, Any], columns: tuple[str, ...]) -> Iterator[str]:
    """The change in the main rating, and whether a size that matters is not the same."""
    other_size = False
    for place, name in enumerate(columns):
        own, its = row[name], other[name]
        label, unit = split_key(name)
        if not (isinstance(own, float) and isinstance(its, float) and own):
            continue
        other_size |= unit == "mm" and abs(its - own) > 0.2
        if unit != "mm" and place == 0 and (percent := round(100 * (its / own - 1))):
            yield f"{label.removeprefix('dynamic ')} {percent:+d} %"
    if other_size:
        yield "other sizes"
