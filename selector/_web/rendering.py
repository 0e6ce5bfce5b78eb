"""Pages from templates. They share the reports' blocks, and name an option by its field's label."""

from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape
from starlette.responses import HTMLResponse

from selector._base.errors import InputError, counted
from selector._base.text import spell
from selector._prices.money import money
from selector._views import pages
from selector._views.text import safe
from selector._web.asking import Ask
from selector._web.commands import with_links, with_pages
from selector._web.tools import label, tools


def field_name(name: str) -> str:
    return f"“{label(name)}”"


@cache
def _environment(units: str) -> jinja2.Environment:
    reports = pages.environment(units, field_name)
    assert reports.loader
    own = jinja2.PrefixLoader({"web": jinja2.FileSystemLoader(Path(__file__).parent / "templates")})
    made = reports.overlay(loader=jinja2.ChoiceLoader([own, reports.loader]), auto_reload=False)
    made.globals = reports.globals | {"label": label, "counted": counted, "money": money, "tools": tools()}
    made.filters = reports.filters | {
        "prose": partial(_prose, units=units),
        "words": partial(words, units=units),
        "verbatim": escape,
    }  # escape keeps line ends
    return made


def render(ask: Ask, template: str, status: int = 200, **values: Any) -> HTMLResponse:
    shared = {"address": ask.address, "read_only": ask.site.read_only, "error": None}
    text = _environment(ask.address.units).get_template(f"web/{template}.html").render(shared | values)
    return HTMLResponse(text.encode(errors="replace"), status)


def words(text: str, units: str = "si") -> str:
    """A sentence of the library's, as a page has it."""
    return with_pages(safe(spell(text, field_name, units=units)))


def _prose(text: str, units: str) -> Markup:
    return with_links(safe(spell(text, field_name, units=units)), units)


def error_text(error: InputError, *, named: bool = True) -> str:
    """`named` starts it with its option, for where it does not stand beside that field."""
    reason = "\n".join(map(safe, spell(error.reason, field_name).splitlines()))
    return f"{label(error.option)}: {reason}" if named and error.option else reason


@cache
def report_styles() -> str:
    """The style sheets of all reports, the common one first."""
    sheets = sorted(Path(pages.__file__).parent.rglob("*.css"), key=lambda path: (path.name != "page.css", path))
    return "\n".join(path.read_text(encoding="utf-8") for path in sheets)
