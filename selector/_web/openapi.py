"""The description of the JSON API, made from the same declarations as the forms."""

import types
import typing
from collections.abc import Iterable
from functools import cache
from typing import Any

from selector import __version__
from selector._base.checks import WORST_FIRST
from selector._base.options import Option
from selector._base.registry import FAMILIES
from selector._base.text import spell
from selector._base.units import COUNT, Kind
from selector._engine.family import load_family
from selector._engine.parts import Record, json_fields
from selector._web import api, batches, editor, importing
from selector._web.tools import Tool, tools

_TEXTS = {"type": "array", "items": {"type": "string"}}
_SCALARS = {float: "number", int: "integer", str: "string", bool: "boolean", type(None): "null"}
_CHECK = {
    "type": "object",
    "properties": {
        "name": {"type": "string"},
        "status": {"enum": list(WORST_FIRST)},
        "value": {"type": ["number", "null"]},
        "limit": {"type": ["number", "null"]},
        "unit": {"type": "string"},
        "message": {"type": "string"},
    },
}
_ERROR = {
    "type": "object",
    "properties": {
        "error": {
            "type": "object",
            "properties": {"option": {"type": ["string", "null"]}, "message": {"type": "string"}},
        }
    },
}
_OBJECT = {"type": "object"}
_ROWS = {"type": "array", "items": _OBJECT}
_FILE: dict[str, Any] = {"application/octet-stream": {}}
_TOML = {"text/plain": {"schema": {"type": "string"}}, "application/json": {"schema": _OBJECT}}
_ABOUT = (
    "Each address gives what its command prints as JSON. Options are named as in the library, and "
    "quantities carry their unit, as in radial=3.2kN. Answers are metric, and each key ends in its unit. "
    "A duty that nothing fits is an answer too: it has status 200 and no parts."
)


@cache
def description() -> dict[str, Any]:
    paths = {f"/api{tool.path}": _tool(tool) for tool in tools().values()}
    paths |= {
        "/api/show": _call("Find a part by its marking or size.", [api.IN_CATALOG], _OBJECT, [api.DESIGNATION]),
        "/api/catalogs": _call("List the catalogs.", [api.FORMAT], _ROWS),
        "/api/export": _call("Give a catalog's rows.", [api.FORMAT], _ROWS, [api.CATALOG_NAME]),
        "/api/sql": _call("Run one read-only SELECT over the catalogs.", [api.FORMAT], _ROWS, [api.QUERY]),
        "/api/remove": _call("Remove an imported catalog.", [], _OBJECT, [api.CATALOG_NAME], {}),
    }
    name, *storing = importing.STORING
    options = [*storing, *importing.READING, *importing.COLUMNS, importing.DRY_RUN, editor.FILENAME]
    paths["/api/import"] = _call("Load the file in the body as a catalog.", options, _OBJECT, [name], _FILE)
    for subject, summary in (("design", "Design or audit a drivetrain."), ("shaft", "Check a shaft.")):
        options = [editor.FORMATS[subject], editor.UNITS, api.EXPLAIN, editor.FILENAME]
        paths[f"/api/{subject}"] = _call(f"{summary} The body is its file.", options, _OBJECT, [], _TOML)
    for entry in FAMILIES:
        options = [*batches.batch_options(load_family(entry.name)), batches.ANSWERS_AS, editor.FILENAME]
        summary = f"Select a {entry.name} for each row of the sheet in the body."
        paths[f"/api/batch/{entry.name}"] = _call(summary, options, _ROWS, [], _FILE)
    for path, methods in paths.items():
        for call in methods.values():
            call["operationId"] = path.removeprefix("/api/").replace("/", "_").replace("-", "_")
    return {
        "openapi": "3.1.0",
        "info": {"title": "selector", "version": __version__, "description": _ABOUT},
        "paths": paths,
        "components": {"schemas": {"Check": _CHECK, "Error": _ERROR}},
    }


def _tool(tool: Tool) -> dict[str, Any]:
    answer = _schema(tool.result_type)
    if tool.kind != "calculator":
        parts = {"type": "array", "items": answer}
        lists = {"parts": parts, "rejected": parts, "notes": _TEXTS, "order": _TEXTS}
        answer = {"type": "object", "properties": {"duty": _OBJECT, **lists}}
    call = _call(spell(tool.summary.partition("\n")[0], str), [*tool.options, api.FORMAT, api.EXPLAIN], answer)
    examples = dict(tool.example)
    for parameter in call["get"]["parameters"]:
        if (example := examples.get(parameter["name"])) and parameter["schema"]["type"] == "string":
            parameter["example"] = example
    return call


def _call(
    summary: str,
    options: Iterable[Option],
    answer: dict[str, Any],
    needs: Iterable[Option] = (),
    body: dict[str, Any] | None = None,
) -> dict[str, Any]:
    """A call with a `body`, even an empty one, is a POST."""
    error = {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}}
    call = {
        "summary": summary,
        "parameters": [*(_parameter(option) | {"required": True} for option in needs), *map(_parameter, options)],
        "responses": {
            "200": {"description": "The answer.", "content": {"application/json": {"schema": answer}}},
            "400": {"description": "Input that cannot be used.", "content": error},
        },
    }
    return {
        "get" if body is None else "post": call | ({"requestBody": {"required": True, "content": body}} if body else {})
    }


def _parameter(option: Option) -> dict[str, Any]:
    schema: dict[str, Any] = {
        "type": "boolean" if option.kind == "flag" else "integer" if option.kind is COUNT else "string"
    }
    words = spell(option.help, str)
    if option.choices:
        schema["enum"] = list(option.choices)
    if isinstance(option.kind, Kind) and option.kind.unit:
        words += f' Write it like "{option.kind.example}".'
    if option.name == "cycle":
        words += " Give its text, with a line end or a semicolon after each row."
    schema = {"type": "array", "items": schema} if option.many else schema
    return {"name": option.name, "in": "query", "description": words, "schema": schema}


def _schema(annotation: Any) -> dict[str, Any]:
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (typing.Union, types.UnionType):
        return {"anyOf": list(map(_schema, arguments))}
    if origin is typing.Literal:
        return {"enum": list(arguments)}
    if origin in (tuple, list):
        return {"type": "array", "items": _schema(arguments[0])}
    if annotation in _SCALARS:
        return {"type": _SCALARS[annotation]}
    if Record in getattr(annotation, "__mro__", ()):
        named = {name: _schema(each) for name, each in json_fields(annotation).items()}
        return {"type": "object", "properties": named}
    return {"$ref": "#/components/schemas/Check"} if getattr(annotation, "__name__", "") == "Check" else {}
