"""The pages that find a part by its marking or its size, and the first page."""

import contextlib
from typing import Any, NamedTuple

from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from selector._base.errors import InputError
from selector._base.units import shown_unit, split_key
from selector._engine.lookup import look_up
from selector._engine.outcome import origin
from selector._store.database import open_database
from selector._store.views import ORIGIN
from selector._views.listing import stored_text
from selector._web.address import Address
from selector._web.answers import answer
from selector._web.asking import Ask, get
from selector._web.drawings import drawing, stored_drawing
from selector._web.forms import make_form
from selector._web.rendering import error_text, render
from selector._web.selection import SelectionView
from selector._web.tools import tools, typed_options

_MOST_COLUMNS = 7
_NOT_FIGURES = ("designation", "maker", "family", "found_by", "reading", *ORIGIN)
_LESSER = ("series", "design")


class Grid(NamedTuple):
    heads: list[tuple[str, str]]  # each with its unit
    rows: list[tuple[dict[str, Any], list[str]]]  # each part with its cells


def routes() -> list[Route]:
    return [
        get("/", _home),
        get("/show", _show),
        get("/show/equivalents", _equivalents),
        get("/example/{name}", _example),
    ]


def _home(ask: Ask) -> Response:
    drive = tools()["drive"]
    form = make_form(drive.options, (), Address(drive.path, drive.example + ask.address.link("").pairs))
    return render(ask, "home", drive_form=form)


def _example(ask: Ask) -> Response:
    """A worked example in brief, for the first page: a family's drawing, or the best drives."""
    tool = tools().get(ask.names["name"])
    if tool is None or tool.kind == "calculator":
        raise InputError("There is no such family.")
    address = Address(tool.path, tool.example + ask.address.pairs)
    view = answer(tool, typed_options(tool.options, Address(tool.path, tool.example)), address, ask)
    if isinstance(view, SelectionView):
        drawn = view.part and drawing(tool.name, view.part, address.units)
        return HTMLResponse(drawn.picture if drawn else "")
    return render(ask, "example", address=address, **view.values())


def _show(ask: Ask) -> Response:
    address, parts, error = ask.address, [], ""
    try:
        if address.get("designation"):
            parts = look_up(open_database(ask.site.db), address.get("designation"), address.get("catalog") or None)
    except InputError as raised:
        error = error_text(raised, named=False)
    # The best reading is shown whole, with its equivalents. A measured size has no best reading.
    whole = parts[:1] if len(parts) == 1 or (parts and parts[0]["found_by"] != "size") else []
    seen = [(each["catalog"], each["designation"]) for part in whole for each in (part, *part["equivalents"])]
    others = [part for part in parts if (part["catalog"], part["designation"]) not in seen]
    shown = [_described(part, address) for part in whole]
    return render(
        ask, "show", parts=shown, others=stored_grid(others, address.units, (*_NOT_FIGURES, *_LESSER)), refusal=error
    )


def _equivalents(ask: Ask) -> Response:
    found = []
    with contextlib.suppress(InputError):  # a pair, or a drive on given wheels, is no catalog's row
        parts = look_up(open_database(ask.site.db), ask.address.get("designation"), ask.address.get("catalog"))
        found = parts[0]["equivalents"]
    return render(ask, "equivalents", equivalents=stored_grid(found, ask.address.units))


def _described(part: dict[str, Any], address: Address) -> dict[str, Any]:
    units, figures = address.units, []
    for key, value in part.items():
        if key not in _NOT_FIGURES and value is not None and not isinstance(value, list):
            words, unit = split_key(key)
            figures.append((words, f"{stored_text(value, unit, units)} {shown_unit(unit, units)}"))
    tool = tools().get(part["family"])
    # A marking can hold more than its row's name, such as C3, and the order must keep that.
    name = address.get("designation") if part["found_by"] == "marking" else part["designation"]
    return {
        "stored": part,
        "figures": figures,
        "source": origin(part),
        "drawing": stored_drawing(part["family"], part, units),
        "equivalents": stored_grid(part["equivalents"], units),
        "rate": tool and address.link(tool.path, part=name, catalog=part["catalog"]),
    }


def stored_grid(
    parts: list[dict[str, Any]], units: str, skipped: tuple[str, ...] = _NOT_FIGURES, most: int = _MOST_COLUMNS
) -> Grid:
    filled = dict.fromkeys(
        key for part in parts for key, value in part.items() if value not in (None, "") and not isinstance(value, list)
    )
    keys = [key for key in filled if key not in (*skipped, "differs")][:most] + ["differs"] * ("differs" in filled)
    heads = [(words, shown_unit(unit, units)) for words, unit in map(split_key, keys)]
    return Grid(
        heads, [(part, [stored_text(part.get(key), split_key(key)[1], units) for key in keys]) for part in parts]
    )
