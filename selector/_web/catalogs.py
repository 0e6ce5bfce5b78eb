"""The pages that list the catalogs, browse one, and remove one."""

import re
from typing import Any

from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from selector._base.errors import InputError, counted, quoted
from selector._base.quantities import split_quantity
from selector._base.registry import PRICES, TABLES
from selector._base.sql import identifier, literal
from selector._base.units import FACTOR, converted, shown_unit, split_key
from selector._engine.family import load_family
from selector._sheets.sheet import MOST_FILE_BYTES
from selector._store.database import Database, open_database
from selector._store.views import catalog_rows, view_sql
from selector._views.listing import stored_text
from selector._views.stored import held_catalogs
from selector._views.workbook import Sheet, write_workbook
from selector._web.address import Address
from selector._web.api import CATALOG_NAME, asked
from selector._web.asking import Ask, get, post
from selector._web.rendering import error_text, render

_ROWS_A_PAGE = 100
_SAME_WITHIN = 5e-4  # of a typed figure, so that 1.575 finds 40 mm in inches
_NOT_SHOWN = ("catalog", "source", "source_sheet", "source_row")
_SEARCHED = ("name", "family", "maker", "source", "edition")


def routes() -> list[Route]:
    return [
        get("/catalogs", _catalogs),
        get("/catalogs/{name}", _catalog),
        get("/export", _export, slow=True),
        get("/template", _template),
        post("/remove", _remove_and_return, changes=True, slow=True),
        post("/api/remove", lambda ask: JSONResponse(_remove(ask)), changes=True, slow=True),
    ]


def _catalogs(ask: Ask) -> Response:
    held = held_catalogs(open_database(ask.site.db))
    wanted, families = ask.address.get("find").casefold().split(), ask.address.all("family")
    found = [
        each
        for each in sorted(held, key=lambda each: not each["imported_at"])
        if all(word in " ".join(each[key] or "" for key in _SEARCHED).casefold() for word in wanted)
        and each["family"] in (families or [each["family"]])
    ]
    kinds = list(dict.fromkeys(each["family"] for each in held))
    return render(
        ask, "catalogs", catalogs=found, families=kinds, templates=[*TABLES, "price"], most_bytes=MOST_FILE_BYTES
    )


def _catalog(ask: Ask) -> Response:
    database, address = open_database(ask.site.db), ask.address
    stored = database.catalog(ask.names["name"])
    catalog = next(each for each in held_catalogs(database) if each["name"] == stored["name"])
    source = f"({view_sql(database, stored['family'], further=True)}) WHERE catalog = {literal(stored['name'])}"
    columns = _filled_columns(database, source)
    page = max(int(address.get("page")), 1) if re.fullmatch(r"[0-9]{1,6}", address.get("page")) else 1
    error, rows, count = "", [], 0
    try:
        source += "".join(_conditions(name, is_number, address) for name, is_number in columns.items())
    except InputError as raised:
        error = error_text(raised)
    else:
        sort = address.get("sort")
        by = sort.removeprefix("-")
        order = f"{identifier(by)} {'DESC' if sort != by else ''} NULLS LAST, " if by in columns else ""
        sizes = "".join(f"{identifier(name)}, " for name in columns if columns[name] and name != "page")
        [(count,)] = [row.values() for row in database.rows(f"SELECT count(*) FROM {source}")]
        rows = database.rows(
            f"SELECT {', '.join(map(identifier, columns))} FROM {source} ORDER BY {order}source_row, {sizes}"
            f"COLUMNS(*) LIMIT {_ROWS_A_PAGE} OFFSET {(page - 1) * _ROWS_A_PAGE}"
        )
    keys = {name: split_key(name) for name in columns}
    return render(
        ask,
        "catalog",
        catalog=catalog,
        heads=[(name, words, shown_unit(unit, address.units), columns[name]) for name, (words, unit) in keys.items()],
        rows=[[_cell(row[name], keys[name][1], address.units) for name in columns] for row in rows],
        count=count,
        first=(page - 1) * _ROWS_A_PAGE,
        page=page,
        refusal=error,
    )


def _cell(value: Any, unit: str, units: str) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else stored_text(value, unit, units)


def _filled_columns(database: Database, source: str) -> dict[str, bool]:
    """The columns that hold anything, and whether each holds numbers. The designation comes first."""
    kinds = {row["column_name"]: row["column_type"] for row in database.rows(f"DESCRIBE SELECT * FROM {source}")}
    [counts] = database.rows(f"SELECT count(COLUMNS(*)) FROM {source}")
    filled = [name for name, count in zip(kinds, counts.values(), strict=True) if count and name not in _NOT_SHOWN]
    filled.sort(key=lambda name: name != "designation")
    return {name: bool(re.search("INT|DOUBLE|FLOAT|DECIMAL", kinds[name])) for name in filled}


def _conditions(name: str, is_number: bool, address: Address) -> str:
    """Text is looked for anywhere in a cell. A number is 40, a range 30-50, or a bound >30, in the unit shown."""
    if not (typed := address.get(f"where_{name.replace('-', '_')}").strip()):
        return ""
    if not is_number:
        folded = "".join(typed.casefold().split()).replace("\0", "")
        return f" AND contains(lower(replace({identifier(name)}::VARCHAR, ' ', '')), {literal(folded)})"
    unit = split_key(name)[1]
    zero = converted(0, unit, address.units)
    shown = (
        f"({identifier(name)} * {literal(float(converted(1, unit, address.units) - zero))} + {literal(float(zero))})"
    )
    if typed[0] in "<>":
        return f" AND {shown} {typed[0]}{'=' * typed[1:].startswith('=')} {literal(_number(typed.lstrip('<>='), name))}"
    ends = [_number(each, name) for each in re.split(r"(?<=\d)\s*(?:-|–|\.\.|to)\s*(?=\d)", typed, maxsplit=1)]
    slack = _SAME_WITHIN * abs(ends[0]) if shown_unit(unit, address.units) != unit else 0.0
    return f" AND {shown} BETWEEN {literal(min(ends) - slack)} AND {literal(max(ends) + slack)}"


def _number(text: str, name: str) -> float:
    try:
        number, unit = split_quantity(text.strip(), FACTOR)
    except InputError:
        number, unit = 0.0, text
    if unit or not text.strip():
        why = f"{quoted(text)} is no filter. Write one like 40, 30-50 or >30, in the column's unit."
        raise InputError(why, option=split_key(name)[0])
    return number


def _export(ask: Ask) -> Response:
    database = open_database(ask.site.db)
    catalog = database.catalog(ask.address.get("name"))
    sheet = Sheet(catalog["name"], *catalog_rows(database, catalog), row_count=catalog["rows"])
    name = f"{catalog['name']}.{ask.address.choice('download', 'xlsx', 'csv')}"
    return ask.download(name, lambda path: write_workbook(path, [sheet]))


def _template(ask: Ask) -> Response:
    from selector._store.rows import row_model

    family = ask.address.get("family")
    table = PRICES if family == "price" else load_family(family).table
    model = row_model(table)
    sheet = Sheet(table, list(model.model_fields), [[model.example.get(column) for column in model.model_fields]])
    return ask.download(f"{table}.xlsx", lambda path: write_workbook(path, [sheet]))


def _remove(ask: Ask) -> dict[str, Any]:
    from selector._store.writer import remove_catalog

    name = asked(ask, needs=[CATALOG_NAME])["name"]
    open_database(ask.site.db).catalog(name)
    catalog = remove_catalog(ask.site.db, name)
    text = f"Removed {catalog['name']}: {counted(catalog['rows'], 'row')} from {catalog['source']}."
    return {"rows": catalog["rows"], "message": text}


def _remove_and_return(ask: Ask) -> Response:
    _remove(ask)
    return JSONResponse({"address": "/catalogs"})
