"""The import of a supplier's file: how each column would be read, the user's corrections, and then the store."""

from typing import TYPE_CHECKING, Any

from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from selector._base.errors import InputError
from selector._base.options import Option, read_options
from selector._sheets.sheet import MOST_FILE_BYTES
from selector._store.database import StorePath
from selector._views.rows import json_text
from selector._web.address import Address
from selector._web.api import printed
from selector._web.asking import Ask, get, post
from selector._web.calls import same_call
from selector._web.forms import make_form
from selector._web.lookup import stored_grid
from selector._web.rendering import error_text, render
from selector._web.tools import typed_options
from selector._web.uploads import Upload

if TYPE_CHECKING:
    from selector.ingest.internal import Preview

# The importer's keywords, without those that name a file.
STORING = (
    Option("name", "text", "The catalog's name."),
    Option("maker", "text", "The maker of rows that state none."),
    Option("currency", "text", "The currency of prices that state none, such as EUR."),
    Option("replace", "flag", "Replace the catalog of this name."),
)
READING = (
    Option("family", "text", "What the file lists, if it does not show that itself."),
    Option("type", "text", "The type of rows that state none."),
    Option("sheet", "text", "Read only this sheet."),
    Option("decimal", "text", "The decimal mark, where the cells do not show it.", choices=("point", "comma")),
    Option("skip_bad", "flag", "Import the good rows, and leave out the bad ones."),
    Option("allow_implausible", "flag", "Accept figures that are unusual for a part's size."),
)
COLUMNS = (
    Option("map", "text", "A field's column, like bore=d or bore=@C.", many=True),
    Option("ignore", "text", "A column to leave out.", many=True),
    Option("unit", "text", "A field's unit, like bore=mm; alone, that of all such columns that state none.", many=True),
)
DRY_RUN = Option("dry_run", "flag", "Say what is understood, and store nothing.")

_OPTIONS = (*STORING, *READING, *COLUMNS)
# The page's own choices for a column: `use` is bore=@C, or =@C to leave it out, and `read_in` is bore=mm.
_STATE = ("upload", "units", "use", "read_in")


def routes() -> list[Route]:
    return [
        post("/import/upload", _upload, most_bytes=MOST_FILE_BYTES, changes=True),
        get("/import", _page, slow=True),
        post("/import", _store, changes=True, slow=True),
        post("/api/import", _api, most_bytes=MOST_FILE_BYTES, changes=True, slow=True),
    ]


def _upload(ask: Ask) -> Response:
    upload = ask.site.uploads.keep(ask.upload)
    name = "".join(char if char.isalnum() else "-" for char in upload.path.stem.casefold()).strip("-")
    return JSONResponse({"address": str(ask.address.link("/import", upload=upload.token, name=name))})


def _keywords(address: Address) -> dict[str, Any]:
    """What was chosen beside a column overrules what was accepted for its field."""
    given = read_options(_OPTIONS, typed_options(_OPTIONS, address, _STATE))
    given.setdefault("name", "")
    uses = address.all("use")
    chosen = {"map": [use for use in uses if not use.startswith("=")], "unit": address.all("read_in")}
    for name, values in chosen.items():
        fields = {value.partition("=")[0] for value in values}
        given[name] = [*(each for each in given.get(name, ()) if each.partition("=")[0] not in fields), *values]
    given["ignore"] = [*given.get("ignore", ()), *(use[1:] for use in uses if use.startswith("="))]
    return given


def _preview(upload: Upload, keywords: dict[str, Any], db: StorePath) -> "Preview":
    """The file is not read again while only the catalog's name changes."""
    from selector.ingest.internal import preview_import

    reading = {name: value for name, value in keywords.items() if name not in ("name", "replace")}
    if upload.work is None or upload.work[0] != reading:
        upload.work = reading, preview_import(upload.path, db=db, **reading)
    preview: Preview = upload.work[1]
    return preview


def _page(ask: Ask) -> Response:
    from selector._store.writer import check_name
    from selector.ingest.internal import IMPORT_FAMILIES

    address = ask.address
    if not address.get("upload"):
        return RedirectResponse(str(address.link("/catalogs")))
    upload, error = ask.site.uploads.find(address.get("upload")), None
    try:
        keywords = _keywords(address)
        _preview(upload, keywords, ask.site.db)
        check_name(keywords["name"], ask.site.db, replace=bool(keywords.get("replace")))
    except InputError as raised:
        error = ask.plain(raised)
    preview: Preview | None = upload.work and upload.work[1]  # after an error, the last that could be made
    choices = {
        "family": tuple(IMPORT_FAMILIES),
        "type": preview.types if preview else (),
        "sheet": preview.sheets if preview else (),
    }
    reading = [each._replace(choices=choices.get(each.name, each.choices)) for each in READING]
    reading = [each for each in reading if each.kind == "flag" or len(each.choices) > 1 or address.get(each.name)]
    is_beside_field = error is not None and any(error.option == each.name for each in STORING)
    return render(
        ask,
        "import",
        upload=upload,
        preview=preview,
        storing=make_form(STORING, [each.name for each in STORING], address, error if is_beside_field else None),
        reading=make_form(reading, [each.name for each in reading], address),
        accepted=[(each.name, value) for each in COLUMNS for value in address.all(each.name)],
        calls=None if error else same_call(ask, ["import"], "import_catalog", [upload.path.name], _OPTIONS, keywords),
        refusal=error_text(error) if error else "",
        is_ready=preview is not None and not preview.causes and error is None,
        causes=[(cause, _accepting(address, cause.options, preview)) for cause in preview.causes] if preview else [],
        columns=list({(each.column, each.header): each for each in reversed(preview.columns)}.values())[::-1]
        if preview
        else [],
        plain=ask.site.uploads.without_folders,
        proposal=_proposal,
        first_rows=stored_grid(
            list(preview.result.first_rows) if preview and preview.result else [], address.units, (), 14
        ),
    )


def _accepting(address: Address, options: dict[str, Any], preview: "Preview") -> Address | None:
    """The address that takes up a proposal. A type cannot be proposed: the user picks it."""
    if not options or ("type" in options and options["type"] not in preview.types):
        return None
    changes: dict[str, Any] = {}
    for name, value in options.items():
        if isinstance(value, dict):
            value = [f"{field}={column}" for field, column in value.items()]
        if isinstance(value, list | tuple):
            fields = {each.partition("=")[0] for each in value}
            value = [*(each for each in address.all(name) if each.partition("=")[0] not in fields), *value]
        changes[name] = "yes" if value is True else value
    return address.changed(**changes)


def _proposal(options: dict[str, Any]) -> str:
    words = []
    for name, value in options.items():
        if isinstance(value, dict):
            words += [f"read {field.replace('_', ' ')} from the column {column}" for field, column in value.items()]
        else:
            values = value if isinstance(value, list | tuple) else [] if value is True else [value]
            words.append(f"{name.replace('_', ' ')} {', '.join(values)}".strip())
    return "; ".join(words)


def _store(ask: Ask) -> Response:
    from selector.ingest import import_catalog

    upload = ask.site.uploads.find(ask.address.get("upload"))
    result = import_catalog(upload.path, **_keywords(ask.address), db=ask.site.db)
    ask.site.uploads.drop(upload.token)
    return JSONResponse({"address": str(ask.address.link(f"/catalogs/{result.name}", imported="yes"))})


def _api(ask: Ask) -> Response:
    from selector.ingest import import_catalog

    options = [*_OPTIONS, DRY_RUN]
    keywords: dict[str, Any] = {"name": ""}
    keywords |= read_options(options, typed_options(options, ask.address, ["filename"]))
    result = import_catalog(ask.upload, **keywords, db=ask.site.db)
    return printed(json_text(ask.site.uploads.without_folders(result.to_dict())))
