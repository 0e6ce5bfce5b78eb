"""Stored rows as users see them in `sql`, `export` and `show`: an imported file's extra columns stand beside ours."""

import json
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import Any

from selector._base.first_keys import field_name
from selector._base.registry import PRICES
from selector._base.sql import identifier, literal
from selector._store.database import Database

ORIGIN = ("catalog", "source", "page", "source_sheet", "source_row")
_INTERNAL = ("part_id", "searched", "extras")
_ROWS_FETCHED = 5000


def field_names(database: Database, table: str) -> list[str]:
    """The row model's fields, without the cost of importing it."""
    described = database.rows(f"DESCRIBE {'imported' if table == PRICES else 'bundled'}.{table}")
    return [row["column_name"] for row in described if row["column_name"] not in ORIGIN + _INTERNAL]


def extra_kinds(catalogs: Iterable[dict[str, Any]]) -> dict[str, str]:
    """The extra columns of these catalogs. One is a "number" only if it is so in all that have it."""
    kinds: dict[str, str] = {}
    for catalog in catalogs:
        for name, kind in json.loads(catalog["extra_columns"] or "{}").items():
            kinds[name] = kind if kinds.get(name, kind) == kind else "text"
    return kinds


def extra_path(name: str) -> str:
    """The JSON pointer to an extra column in `extras`."""
    return "/" + name.replace("~", "~0").replace("/", "~1")


def view_sql(database: Database, table: str, *, further: bool) -> str:
    """A query for a family's parts, with or without those of the further catalogs."""
    extras = extra_kinds(database.catalogs(table))
    users = {name.casefold() for name in extras}
    shown = {name: field_name(table, name, users) for name in field_names(database, table)}
    taken = {name.casefold() for name in (*shown.values(), *ORIGIN)}
    columns = [f"{identifier(name)} AS {identifier(alias)}" for name, alias in shown.items()]
    for name, kind in extras.items():
        value = f"json_extract_string(extras, {literal(extra_path(name))})"
        while name.casefold() in taken:  # SQL does not tell d from D
            name = f"extra_{name}"
        taken.add(name.casefold())
        columns.append(f"{f'try_cast({value} AS DOUBLE)' if kind == 'number' else value} AS {identifier(name)}")
    left_out = [] if further else database.further(table)
    return (
        f"SELECT {', '.join([*columns, *ORIGIN])} FROM {database.parts(table)} WHERE catalog NOT IN {literal(left_out)}"
    )


def catalog_rows(database: Database, catalog: dict[str, Any]) -> tuple[list[str], Iterator[list[Any]]]:
    """The columns and rows of one catalog, in a form that imports again. Imported rows keep their file's order."""
    columns = field_names(database, catalog["family"])
    source = f"{database.parts(catalog['family'])} WHERE catalog = {literal(catalog['name'])}"
    if database.rows(f"SELECT count(page) AS pages FROM {source}")[0]["pages"]:
        columns.append("page")
    extras = list(extra_kinds([catalog]))
    sql = (
        f"SELECT {', '.join(map(identifier, columns))}, extras FROM {source} ORDER BY source_sheet, source_row, part_id"
    )
    first = database.run(lambda cursor: cursor.execute(sql).fetchmany(1))  # the sort reads every block for this row
    rest = iter(partial(database.cursor().fetchmany, _ROWS_FETCHED), [])

    def rows() -> Iterator[list[Any]]:
        for fetched in chain([first], rest):
            for *values, text in fetched:
                yield [*values, *map(json.loads(text or "{}").get, extras)] if extras else values

    ours = [field_name(catalog["family"], name, extras) for name in columns]
    return [*ours, *(f"extra_{name}" if name in ours else name for name in extras)], rows()
