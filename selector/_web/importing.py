"""The import of a supplier's file: how each column would be read, the user's corrections, and then the store."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from selector._base.errors import InputError
from selector._base.options import Option, read_options
from selector._base.toml_file import MOST_BYTES
from selector._sheets.sheet import MOST_FILE_BYTES
from selector._store.database import StorePath
from selector._views.rows import json_text
from selector._web.address import Address
from selector._web.api import printed
from selector._web.asking import Ask, get, post
from selector._web.calls import same_call
from selector._web.candidates import Remedy
from selector._web.forms import make_form
from selector._web.lookup import stored_grid
from selector._web.rendering import error_text, render
from selector._web.tools import typed_options
from selector._web.uploads import Upload, Uploads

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
# `saved` is an uploaded recipe.
_STATE = ("upload", "units", "use", "read_in", "saved")
_PRICE = "price"  # the family of a price list, and a catalog's column


def routes() -> list[Route]:
    return [
        post("/import/upload", _upload, most_bytes=MOST_FILE_BYTES, changes=True),
        get("/import", _page, slow=True),
        get("/import/recipe", _recipe, slow=True),
        post("/import/recipe/{upload}", _take_recipe, most_bytes=MOST_BYTES, changes=True, slow=True),
        post("/import", _store, changes=True, slow=True),
        post("/api/import", _api, most_bytes=MOST_FILE_BYTES, changes=True, slow=True),
    ]


def _upload(ask: Ask) -> Response:
    upload = ask.site.uploads.keep(ask.upload)
    name = "".join(char if char.isalnum() else "-" for char in upload.path.stem.casefold()).strip("-")
    return JSONResponse({"address": str(ask.address.link("/import", upload=upload.token, name=name))})


def _recipe(ask: Ask) -> Response:
    from selector.ingest import import_catalog

    upload, keywords = ask.site.uploads.find(ask.address.get("upload")), _keywords(ask.address, ask.site.uploads)

    def write(path: Path) -> None:
        import_catalog(upload.path, **keywords, dry_run=True, save_recipe=path, db=ask.site.db)

    return ask.download(f"{keywords['name']}.toml", write)


def _take_recipe(ask: Ask) -> Response:
    """It takes the place of what was chosen about the reading so far."""
    uploads = ask.site.uploads
    upload, saved = uploads.find(ask.names["upload"]), uploads.keep(ask.upload)
    kept = {name: ask.address.get(name) for name in ("name", "replace")}
    address = ask.address.link("/import", upload=upload.token, saved=saved.token, **kept)
    _preview(upload, _keywords(address, uploads), ask.site.db)  # refuses a file that is no recipe
    return JSONResponse({"address": str(address)})


def _keywords(address: Address, uploads: Uploads) -> dict[str, Any]:
    """What was chosen beside a column overrules what was accepted for its field."""
    given = read_options(_OPTIONS, typed_options(_OPTIONS, address, _STATE))
    given.setdefault("name", "")
    if address.get("saved"):
        given["recipe"] = uploads.find(address.get("saved")).path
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
    keywords: dict[str, Any] = {}
    try:
        keywords = _keywords(address, ask.site.uploads)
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
    reading_form = make_form(reading, [each.name for each in reading], address)
    for at, field in enumerate(reading_form.first):
        if field.name == "family" and preview and preview.family and not field.values:
            reading_form.first[at] = field._replace(placeholder=f"auto: {preview.family}")
    recipe = {"recipe": keywords["recipe"].name} if "recipe" in keywords else {}
    options = (*_OPTIONS, Option("recipe", "text", ""))
    calls = same_call(ask, ["import"], "import_catalog", [upload.path.name], options, keywords | recipe)
    return render(
        ask,
        "import",
        upload=upload,
        preview=preview,
        storing=make_form(STORING, [each.name for each in STORING], address, error if is_beside_field else None),
        reading=reading_form,
        recipe=recipe.get("recipe"),
        most_bytes=MOST_BYTES,
        accepted=[(each.name, value) for each in COLUMNS for value in address.all(each.name)],
        calls=calls,
        few_match=preview is not None and _few_match(preview),
        other_readings=_other_readings(address, preview) if preview and not error else [],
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


def _few_match(preview: "Preview") -> bool:
    result = preview.result
    return result is not None and result.matched is not None and 2 * result.matched < result.rows


def _other_readings(address: Address, preview: "Preview") -> list[Remedy]:
    """What the user may have meant, where the file can be imported as it is read."""
    if _few_match(preview):
        uses = [use for use in address.all("use") if not use.startswith("designation=")]
        return [
            Remedy(
                f"Take the designations from column {each.column}, which has {' · '.join(each.cells)}.",
                address.changed(
                    use=[*(use for use in uses if not use.endswith(f"@{each.column}")), f"designation=@{each.column}"]
                ),
            )
            for each in preview.columns
            if each.field in (None, "description") and any(map(str.isdigit, "".join(each.cells)))
        ]
    rows = preview.result.first_rows if preview.result else ()
    if preview.family != _PRICE and any(_PRICE in row for row in rows):
        text = (
            "It would add new parts, with their prices. If it is a price list for parts already held, read it as one."
        )
        return [Remedy(text, address.without("use", "read_in", "map", "unit", "type").changed(family=_PRICE))]
    return []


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
    result = import_catalog(upload.path, **_keywords(ask.address, ask.site.uploads), db=ask.site.db)
    ask.site.uploads.drop(upload.token)
    return JSONResponse({"address": str(ask.address.link(f"/catalogs/{result.name}", imported="yes"))})


def _api(ask: Ask) -> Response:
    from selector.ingest import import_catalog

    options = [*_OPTIONS, DRY_RUN]
    keywords: dict[str, Any] = {"name": ""}
    keywords |= read_options(options, typed_options(options, ask.address, ["filename"]))
    result = import_catalog(ask.upload, **keywords, db=ask.site.db)
    return printed(json_text(ask.site.uploads.without_folders(result.to_dict())))
