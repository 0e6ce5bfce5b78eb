"""The pages of a design and of a shaft: the file's text, beside what it gives."""

import hashlib
import json
from functools import partial
from importlib.resources import files
from typing import Any, Literal, TypeAlias

from starlette.responses import Response
from starlette.routing import Route

import selector
from selector._base.errors import InputError
from selector._base.options import Option
from selector._base.toml_file import MOST_BYTES
from selector._views.drives.page import summary_values
from selector._views.rows import json_text
from selector._web.answers import STATE, answer
from selector._web.api import EXPLAIN, asked, printed
from selector._web.asking import Ask, get, post
from selector._web.calls import same_call
from selector._web.drive import DriveView
from selector._web.memory import remembered
from selector._web.rendering import error_text, render
from selector._web.tools import tools, typed_options
from selector.drives.examples import EXAMPLE

Subject: TypeAlias = Literal["design", "shaft"]

UNITS = Option("units", "text", "The units of a report.", choices=("si", "us"))
FILENAME = Option("filename", "text", "The file's name, for messages.")
FORMATS = {
    "design": Option(
        "format", "text", "A report is HTML; csv and xlsx are the bill.", choices=("json", "report", "csv", "xlsx")
    ),
    "shaft": Option("format", "text", "A report is HTML.", choices=("json", "report")),
}
_FUNCTIONS = {"design": "design_drive", "shaft": "check_shaft"}
_EXAMPLES = {"design": EXAMPLE.choices, "shaft": ("shaft",)}


def routes() -> list[Route]:
    found = []
    subject: Subject
    for subject in ("design", "shaft"):
        body: dict[str, Any] = {"most_bytes": MOST_BYTES, "upload_name": f"{subject}.toml"}
        found += [
            get(f"/{subject}", partial(_page, subject)),
            post(f"/{subject}", partial(_result, subject), **body),
            post(f"/api/{subject}", partial(_api, subject), **body),
        ]
    return found


def _page(subject: Subject, ask: Ask) -> Response:
    examples = _EXAMPLES[subject]
    if subject == "design" and ask.address.get("source") == "drive":
        tool = tools()["drive"]
        view = answer(tool, typed_options(tool.options, ask.address, [*STATE, "source"]), ask.address, ask)
        assert isinstance(view, DriveView)
        name, text = "drive", view.found.design_text(view.part)
    else:
        name = ask.address.choice("example", *examples)
        text = files("selector.examples").joinpath(f"{name}.toml").read_text(encoding="utf-8")
    return render(ask, "editor", subject=subject, examples=examples, name=name, text=text, most_bytes=MOST_BYTES)


def _solved(subject: Subject, ask: Ask) -> Any:
    source: Any = ask.upload
    if ask.content_type == "application/json":
        try:
            source = json.loads(ask.upload.read_bytes())
        except (ValueError, RecursionError) as error:
            raise InputError(f"The body is not JSON ({str(error)[:80]}). Send TOML as text/plain.") from None
        if not isinstance(source, dict):  # a text would be taken for a file's name
            raise InputError("The body must be one JSON object, with the keys of the file.")
    question = subject, isinstance(source, dict), ask.upload.name, hashlib.sha256(ask.upload.read_bytes()).digest()
    return remembered(question, ask.site.db, partial(getattr(selector, _FUNCTIONS[subject]), source, db=ask.site.db))


def _result(subject: Subject, ask: Ask) -> Response:
    try:
        result = _solved(subject, ask)
    except InputError as error:
        return render(ask, "solved", 400, subject=subject, refusal=error_text(ask.plain(error)))
    calls = same_call(ask, [subject], _FUNCTIONS[subject], [ask.upload.name])
    values = summary_values(result, ask.address.units) if subject == "design" else {}
    return render(ask, "solved", subject=subject, refusal="", result=result, calls=calls, **values)


def _api(subject: Subject, ask: Ask) -> Response:
    values = asked(ask, FORMATS[subject], UNITS, EXPLAIN, FILENAME)
    result, kind = _solved(subject, ask), values.get("format", "json")
    if kind == "report":
        return ask.download(f"{ask.upload.stem}.html", partial(result.write_report, units=ask.address.units))
    if kind != "json":
        return ask.download(f"{ask.upload.stem}-bill.{kind}", result.write_bom)
    return printed(json_text(result.to_dict() | ({"explain": result.explain()} if values.get("explain") else {})))
