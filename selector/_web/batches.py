"""A sheet of duties: it is rated in a thread of its own, and its page follows the progress."""

import contextvars
import shutil
import tempfile
import threading
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Any

from starlette.exceptions import HTTPException
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

from selector._base.errors import InputError
from selector._base.options import Option, read_options, reading_notes
from selector._base.units import COUNT
from selector._engine.family import Family, load_family
from selector._sheets.sheet import MOST_FILE_BYTES
from selector._store.database import StorePath, open_database
from selector._web.asking import Ask, get, post
from selector._web.calls import same_call
from selector._web.forms import make_form, stored_names
from selector._web.rendering import error_text, render
from selector._web.tools import typed_options, with_files
from selector._web.uploads import Upload

if TYPE_CHECKING:
    from selector._engine.batch.run import Batch

OWN_OPTIONS = (
    Option("top", COUNT, "Give the best few parts for each duty."),
    Option("sheet", "text", "The workbook's sheet that holds the duties."),
    Option("keep", "text", "The header of a column to carry along unread.", many=True),
)
ANSWERS_AS = Option("format", "text", "The form of the answers.", choices=("json", "csv", "xlsx"))

_STATE = ("family", "upload", "units", "download", "filename", "format")
_ROWS_SHOWN = 200
_PATIENCE_S = 0.6  # a sheet that is done by now needs no progress bar
_running = threading.Semaphore(2)


class _StoppedError(Exception):
    pass


class Job:
    """One sheet under one set of options. Its attributes fill as it goes."""

    def __init__(self, family: Family, upload: Upload, typed: dict[str, Any], units: str, db: StorePath) -> None:
        self.family, self.upload, self.typed, self.units, self.db = family, upload, typed, units, db
        self.folder = Path(tempfile.mkdtemp(dir=upload.path.parent))
        self.doing, self.count, self.total = "Waiting for other sheets", 0, 0
        self.summary: dict[str, Any] | None = None
        self.written: dict[str, Path] = {}
        self.error: InputError | None = None
        self.is_wanted, self.done = True, threading.Event()

    def start(self) -> None:
        threading.Thread(target=contextvars.copy_context().run, args=[self._run], daemon=True).start()

    def _run(self) -> None:
        try:
            with _running:
                batch = self.rate(whole_checks=False)
                self.summary = _summary(self.family, batch, self.units)
                for kind in ("csv", "xlsx"):
                    self.write(batch, kind)
        except InputError as error:
            self.error = error
        except Exception:
            self.error = InputError("The work stopped on a fault. The window that runs selector has the details.")
            if self.is_wanted and not self.upload.dropped.is_set():
                raise
        finally:
            self.done.set()

    def rate(self, *, whole_checks: bool) -> "Batch":
        from selector._engine.batch.many import read_settings
        from selector._engine.batch.reading import row_options
        from selector._engine.batch.run import run_batch
        from selector._engine.batch.table import file_table

        options = dict(self.typed)
        top, sheet, keep = options.pop("top", None), options.pop("sheet", None), options.pop("keep", ())
        count, shared = read_settings(self.family, top, options)
        self._begin("Reading", 0)
        table = file_table(self.upload.path, row_options(self.family), sheet, self._advance)
        self._begin("Rating", len(table.frame))
        return run_batch(
            self.family,
            table,
            shared,
            top=count,
            keep=keep,
            db=self.db,
            whole_checks=whole_checks,
            units=self.units,
            notes=reading_notes(self.family.options, options),
            progress=self._advance,
        )

    def write(self, batch: "Batch", kind: str) -> Path:
        from selector._views.batch.files import write_answers

        self._begin("Writing the workbook" if kind == "xlsx" else "Writing", len(batch.answers))
        path = self.folder / f"answers.{kind}"
        write_answers(batch, str(path), kind, self.units if kind == "xlsx" else "si", self.db, self._advance)
        self.written[kind] = path
        return path

    def _begin(self, doing: str, total: int) -> None:
        self.doing, self.count, self.total = doing, 0, total
        self._advance(0)

    def _advance(self, rows: int) -> None:
        if not self.is_wanted or self.upload.dropped.is_set():
            raise _StoppedError
        self.count += rows


def routes() -> list[Route]:
    return [
        get("/batch", _page),
        post("/batch/upload", _upload, most_bytes=MOST_FILE_BYTES),
        post("/batch/stop", _stop),
        post("/api/batch/{family}", _api, most_bytes=MOST_FILE_BYTES, slow=True),
    ]


def batch_options(family: Family) -> list[Option]:
    return [*OWN_OPTIONS, *(option for option in family.options if option.name != "limit")]


def _upload(ask: Ask) -> Response:
    upload = ask.site.uploads.keep(ask.upload)
    return JSONResponse({"address": str(ask.address.without("filename").changed(upload=upload.token).at("/batch"))})


def _stop(ask: Ask) -> Response:
    ask.site.uploads.drop(ask.address.get("upload"))
    return JSONResponse({"address": str(ask.address.without("upload").at("/batch"))})


def _page(ask: Ask) -> Response:
    address = ask.address.without("download")
    family = load_family(address.get("family") or "bearing")
    options, job, error = batch_options(family), None, None
    example = files("selector.examples").joinpath(f"{family.name}-duties.csv")
    if ask.address.get("download") == "example":
        return ask.download(example.name, lambda path: path.write_bytes(example.read_bytes()))
    try:
        typed = typed_options(options, address, _STATE)
        if address.get("upload"):
            job = _job(ask, family, ask.site.uploads.find(address.get("upload")), typed)
            job.done.wait(_PATIENCE_S)
        elif example.is_file():
            (path := ask.folder / example.name).write_bytes(example.read_bytes())
            job = _job(ask, family, Upload("", path), typed)
            job.done.wait()
        error = job.error if job else None
    except InputError as raised:
        error = raised
    if kind := ask.address.get("download"):
        if job is None or kind not in job.written:
            raise error or HTTPException(404)
        return FileResponse(job.written[kind], filename=f"{job.upload.path.stem}-answers.{kind}")
    error = error and ask.plain(error)
    is_beside_field = error is not None and error.option is not None and bool(address.get(error.option))
    known = stored_names(family.table, ask.site.db)
    return render(
        ask,
        "batch",
        family=family,
        job=job,
        is_done=job is None or job.done.is_set(),
        has_example=example.is_file(),
        form=make_form(options, ["top", "sheet"], address, error if is_beside_field else None, known),
        calls=job
        and job.summary
        and same_call(ask, ["batch"], "select_many", [family.name, job.upload.path.name], options, typed),
        refusal=error_text(error) if error else "",
        most_bytes=MOST_FILE_BYTES,
        plain=ask.site.uploads.without_folders,
    )


def _job(ask: Ask, family: Family, upload: Upload, typed: dict[str, Any]) -> Job:
    """The job for these options. Other options, or changed catalogs, stop the last one."""
    key = family.name, repr(typed), ask.address.units, open_database(ask.site.db).stamp
    with upload.lock:
        if upload.work is None or upload.work[0] != key:
            job = Job(family, upload, {}, ask.address.units, ask.site.db)
            job.typed = with_files(family.options, typed, lambda: job.folder)
            if upload.work:
                upload.work[1].is_wanted = False
                shutil.rmtree(upload.work[1].folder, ignore_errors=True)
            upload.work = key, job
            job.start()
        current: Job = upload.work[1]
        return current


def _summary(family: Family, batch: "Batch", units: str) -> dict[str, Any]:
    from selector._views.batch.text import problems, table_columns, tally

    shown = batch.answers[:_ROWS_SHOWN]
    statuses = set(batch.answers["status"].unique())
    columns = table_columns(family, batch, shown, units)
    return {
        "status": "pass" if statuses <= {"ok"} else "warn" if "ok" in statuses else "fail",
        "tally": tally(batch),
        "columns": columns,
        "rows": list(zip(*(column.cells for column in columns), strict=True)),
        "statuses": shown["status"].tolist(),
        "messages": shown["message"].tolist(),
        "unlisted": len(batch.answers) - len(shown),
        "problems": problems(batch.answers[_ROWS_SHOWN:], 20),
        "notes": batch.notes,
    }


def _api(ask: Ask) -> Response:
    family = load_family(ask.names["family"])
    kind = read_options([ANSWERS_AS], {"format": ask.address.get("format") or "json"})["format"]
    typed = with_files(family.options, typed_options(batch_options(family), ask.address, _STATE), lambda: ask.folder)
    job = Job(family, Upload("", ask.upload), typed, ask.address.units if kind == "xlsx" else "si", ask.site.db)
    path = job.write(job.rate(whole_checks=kind == "json"), kind)
    return FileResponse(path, media_type={"json": "application/json", "csv": "text/csv"}.get(kind))
