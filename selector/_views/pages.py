"""Reports: each one HTML page that needs no other file, runs no script, and prints on A4 or Letter."""

import os
import re
from collections.abc import Iterable
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape

from selector import __version__
from selector._base.display import check_text, check_units, labelled, margin_text, quantity_text
from selector._base.errors import InputError
from selector._base.lazy import view
from selector._base.text import Spelling, Text, flag, spell
from selector._base.working import Calculation
from selector._store.output_files import FilePath, write_text
from selector._views.template_cache import TemplateCache
from selector._views.text import safe
from selector._views.verdict import verdict
from selector._views.working import step_result


def write_calculation(calculation: Calculation, path: FilePath, units: str, inputs: Iterable[FilePath] = ()) -> None:
    write_page("templates/calculation.html", path, units, inputs, calculation=calculation)


def write_page(template: str, path: FilePath, units: str, inputs: Iterable[FilePath] = (), **values: Any) -> None:
    """`template` is a path from this folder. `inputs` are files that the page must not replace."""
    if isinstance(path, str | os.PathLike) and (typed := Path(path)).suffix.lower() not in ("", ".html", ".htm"):
        better = typed.with_suffix(".html")
        raise InputError(f"the report is a web page, so name it {better}. A browser prints it to PDF.", option="report")
    check_units(units)
    write_text(path, environment(units).get_template(template).render(values), option="report", inputs=inputs)


def _is_number(cell: str) -> bool:
    return not cell.strip("0123456789.+-e×% ")


def _printable(value: Any, units: str, option: Spelling) -> Any:
    """Control characters and those that reverse the reading order are spelt out, as in the terminal."""
    if isinstance(value, Text):
        value = spell(value, option, units=units)
    return safe(value) if type(value) is str else value


def _formula(working: str, option: Spelling) -> Markup:
    """With each power raised."""
    plain = str(escape(safe(spell(working, option))))
    return Markup(re.sub(r"\^(?:\(([^()]*)\)|([−-]?\w+(?:\.\d+)?))", r"<sup>\1\2</sup>", plain))


def _prose(text: str, units: str, option: Spelling) -> Markup:
    """With our own commands set as code."""
    plain = str(escape(safe(spell(text, option, units=units))))
    return Markup(re.sub("`(selector [^`]*)`", r"<code>\1</code>", plain))


def _footer_text(title: str) -> str:
    """For a CSS string, where HTML's escapes mean nothing."""
    return "".join(f"\\{ord(character):06x}" for character in Markup(title).unescape()[:80])


@cache
def environment(units: str, option: Spelling = flag) -> jinja2.Environment:
    """The reports' templates. `option` words the options that a sentence names."""
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        bytecode_cache=TemplateCache(f"{units}-{option.__name__}"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=partial(_printable, units=units, option=option),
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters.update(
        formula=partial(_formula, option=option),
        worded=partial(spell, option=option, units=units),
        prose=partial(_prose, units=units, option=option),
        footer_text=_footer_text,
    )
    helpers = (check_text, labelled, step_result)
    made.globals.update({helper.__name__: partial(helper, units=units) for helper in helpers})
    made.globals.update(
        units=units,
        version=__version__,
        verdict=verdict,
        margin_text=margin_text,
        quantity=lambda value, unit, digits=4: quantity_text(value, unit, units, digits),
        numbers_in=lambda rows: [all(map(_is_number, column)) for column in zip(*rows, strict=True)],
        view=view,  # a selection's page must not wait for the shafts' views, which load numpy
    )
    return made
