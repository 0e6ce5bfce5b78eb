"""The JSON API. Each address gives what its command prints with `--format json`, or with `--format csv`."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

from selector._base.errors import InputError
from selector._base.options import Option, read_options
from selector._base.text import spell
from selector._engine.lookup import for_scripts, look_up
from selector._engine.selection import outcome_of
from selector._store.database import open_database
from selector._store.views import catalog_rows
from selector._views.listing import listing
from selector._views.rows import csv_text, flat, json_text, part_rows
from selector._views.search.tables import flat_rows
from selector._views.stored import CATALOG_KEYS, held_catalogs
from selector._web.asking import Ask, get
from selector._web.tools import Tool, tools, typed_options, with_files

FORMAT = Option("format", "text", "JSON, or a table for a spreadsheet.", choices=("json", "csv"))
EXPLAIN = Option("explain", "flag", "Add the worked calculation.")
DESIGNATION = Option("designation", "text", "A marking, or a size such as 25x52x15.")
IN_CATALOG = Option("catalog", "text", "Look only in this catalog.")
CATALOG_NAME = Option("name", "text", "The catalog's name.")
QUERY = Option("query", "raw", "One SELECT over the catalogs.")

_TYPES = {"json": "application/json", "csv": "text/csv"}


def routes() -> list[Route]:
    return [
        *(get(f"/api{tool.path}", partial(_tool, tool)) for tool in tools().values()),
        get("/api/show", _show),
        get("/api/catalogs", _catalogs),
        get("/api/export", _export, slow=True),
        get("/api/sql", _sql, slow=True),
    ]


def error_response(error: InputError, status: int = 400) -> Response:
    """Options are named as the library and the API name them."""
    reason = spell(error.reason, str)
    message = f"{error.option}: {reason}" if error.option else reason
    return JSONResponse({"error": {"option": error.option, "message": message}}, status)


def asked(ask: Ask, *options: Option, needs: Sequence[Option] = ()) -> dict[str, Any]:
    """The request's options, read. `needs` are further ones that it must give."""
    values = read_options([*needs, *options], typed_options([*needs, *options], ask.address))
    for option in needs:
        if option.name not in values:
            raise InputError("missing. Give it.", option=option.name)
    return values


def printed(text: str, output_format: str = "json") -> Response:
    return Response((text + "\n").encode(errors="backslashreplace"), media_type=_TYPES[output_format])


def _listed(ask: Ask, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> Response:
    """Through a file, since a catalog can have a million rows."""
    output_format = ask.address.choice("format", *FORMAT.choices)
    with open(ask.folder / "rows", "w", encoding="utf-8", errors="backslashreplace", newline="") as file:
        file.writelines(piece + "\n" for piece in listing(columns, rows, output_format, "si"))
    return FileResponse(file.name, media_type=_TYPES[output_format])


def _tool(tool: Tool, ask: Ask) -> Response:
    typed = typed_options([*tool.options, FORMAT, EXPLAIN], ask.address, ["units"])
    output = read_options([FORMAT, EXPLAIN], {name: typed.pop(name, None) for name in ("format", "explain")})
    result = tool.run(with_files(tool.options, typed, lambda: ask.folder), ask.site.db, False)
    if output.get("format") == "csv":
        if tool.kind == "calculator":
            row = flat(result.to_dict())
            return printed(csv_text(list(row), [row]), "csv")
        if tool.kind == "drive":
            return printed(csv_text(*flat_rows(result.parts)), "csv")
        return printed(csv_text(*part_rows(outcome_of(result).family.part_type, result.parts)), "csv")
    working = {"explain": result.explain()} if output.get("explain") else {}
    if working and tool.kind == "family":
        working["sql"] = result.sql
    return printed(json_text(result.to_dict() | working))


def _show(ask: Ask) -> Response:
    values = asked(ask, IN_CATALOG, needs=[DESIGNATION])
    parts = look_up(open_database(ask.site.db), values["designation"], values.get("catalog"))
    return printed(json_text({"parts": list(map(for_scripts, parts))}))


def _catalogs(ask: Ask) -> Response:
    asked(ask, FORMAT)
    held = held_catalogs(open_database(ask.site.db))
    return _listed(ask, CATALOG_KEYS, [[each[key] for key in CATALOG_KEYS] for each in held])


def _export(ask: Ask) -> Response:
    database = open_database(ask.site.db)
    return _listed(ask, *catalog_rows(database, database.catalog(asked(ask, FORMAT, needs=[CATALOG_NAME])["name"])))


def _sql(ask: Ask) -> Response:
    from selector._store.sandbox import run_query

    typed_options([QUERY, FORMAT], ask.address)
    return _listed(ask, *run_query(ask.address.get("query"), ask.site.db))
