"""The page of a family, of the drive search or of a calculator: a form, and the answer to it."""

import threading
from typing import Any

from starlette.responses import Response

from selector._base.errors import InputError
from selector._store.database import open_database
from selector._web.address import Address
from selector._web.asking import Ask
from selector._web.calculator import CalculatorView
from selector._web.calls import same_call
from selector._web.forms import make_form, stored_names
from selector._web.rendering import render
from selector._web.selection import SelectionView
from selector._web.tools import Tool, typed_options, with_files

# What an address says of the page, beside the options. `blank` stands for a form with nothing in it.
_STATE = ("units", "open", "compare", "sort", "download", "blank")
_MOST_REMEMBERED = 24

_remembered: dict[object, Any] = {}
_remembering = threading.Lock()


def tool_page(tool: Tool, ask: Ask) -> Response:
    address = ask.address.without("download")
    is_example = not address.without(*_STATE).pairs and not address.get("blank")
    if is_example:
        address = Address(address.path, tool.example + address.pairs)
    error, values = None, {}
    try:
        if typed := typed_options(tool.options, address, _STATE):
            view = answer(tool, typed, address, ask)
            if ask.address.get("download"):
                return _download(tool, view, ask)
            values = view.values() | {"calls": same_call(tool, typed, ask.origin, address.units)}
    except InputError as raised:
        error = ask.plain(raised)
    known = stored_names(tool.table, ask.site.db)
    form = make_form(tool.options, dict(tool.example), address, error, known)
    template = "calculator" if tool.kind == "calculator" else "selection"
    shared = {"tool": tool, "form": form, "error": error, "is_example": is_example, "is_answered": bool(values)}
    return render(ask, template, 400 if error else 200, address=address, **shared, **values)


def answer(tool: Tool, typed: dict[str, Any], address: Address, ask: Ask) -> SelectionView | CalculatorView:
    """The last few results are kept, so that sorting a table or opening a part runs no query."""
    database = open_database(ask.site.db)
    key = tool.name, repr(typed), database.path, database.stamp
    if (result := _remembered.get(key)) is None:
        result = tool.run(with_files(tool.options, typed, lambda: ask.folder), ask.site.db, True)
        with _remembering:
            _remembered[key] = result
            if len(_remembered) > _MOST_REMEMBERED:
                del _remembered[next(iter(_remembered))]
    return (CalculatorView if tool.kind == "calculator" else SelectionView)(tool, result, address)


def _download(tool: Tool, view: SelectionView | CalculatorView, ask: Ask) -> Response:
    name = tool.name.rpartition("/")[2]
    kind = ask.address.choice("download", "report", "csv", "xlsx")
    if kind == "report":
        return ask.download(f"{name}.html", view.write_report)
    return ask.download(f"{name}.{kind}", view.write_table)
