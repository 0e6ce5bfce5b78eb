"""The page of a family, of the drive search or of a calculator: a form, and the answer to it."""

from typing import Any, TypeAlias

from starlette.responses import Response

from selector._base.errors import InputError
from selector._web.address import Address
from selector._web.asking import Ask
from selector._web.calculator import CalculatorView
from selector._web.calls import tool_call
from selector._web.drive import DriveView
from selector._web.forms import make_form, stored_names
from selector._web.memory import remembered
from selector._web.rendering import render
from selector._web.selection import SelectionView
from selector._web.tools import Tool, typed_options, with_files

# What an address says of the page, beside the options. `blank` stands for a form with nothing in it.
STATE = ("units", "open", "compare", "sort", "download", "blank")

View: TypeAlias = SelectionView | DriveView | CalculatorView

_VIEWS: dict[str, type[View]] = {"family": SelectionView, "drive": DriveView, "calculator": CalculatorView}


def tool_page(tool: Tool, ask: Ask) -> Response:
    address = ask.address.without("download")
    is_example = not address.without(*STATE).pairs and not address.get("blank")
    if is_example:
        address = Address(address.path, tool.example + address.pairs)
    error, values = None, {}
    try:
        if typed := typed_options(tool.options, address, STATE):
            view = answer(tool, typed, address, ask)
            if ask.address.get("download"):
                return _download(tool, view, ask)
            values = view.values() | {"calls": tool_call(ask, tool, typed)}
    except InputError as raised:
        error = ask.plain(raised)
    known = stored_names(tool.table, ask.site.db)
    form = make_form(tool.options, _essential(tool), address, error, known)
    shared = {"tool": tool, "form": form, "error": error, "is_example": is_example, "is_answered": bool(values)}
    return render(
        ask, tool.kind, 400 if error else 200, address=address, catalogs=known.get("catalog", ()), **shared, **values
    )


def _essential(tool: Tool) -> set[str]:
    """The example's options. A load may be given as a torque or as a power, so the one brings the other."""
    names = {name for name, _ in tool.example}
    loads = {"torque", "power"}
    return names | loads if names & loads and tool.kind != "calculator" else names


def answer(tool: Tool, typed: dict[str, Any], address: Address, ask: Ask) -> View:
    def run() -> Any:
        return tool.run(with_files(tool.options, typed, lambda: ask.folder), ask.site.db, True)

    result = remembered((tool.name, repr(typed)), ask.site.db, run)
    return _VIEWS[tool.kind](tool, result, address, ask.site.db)


def _download(tool: Tool, view: View, ask: Ask) -> Response:
    name = tool.name.rpartition("/")[2]
    if isinstance(view, DriveView) and ask.address.get("download") == "bill":
        return ask.download("drive-bill.xlsx", lambda path: view.found.write_bom(path, view.part))
    kind = ask.address.choice("download", "report", "csv", "xlsx")
    if kind == "report":
        return ask.download(f"{name}.html", view.write_report)
    return ask.download(f"{name}.{kind}", view.write_table)
