"""What `selector batch` does, apart from its options: it is imported only when it runs, since it needs pandas."""

import os
import sys
import time
from collections.abc import Sequence
from functools import partial
from typing import Any

import click
from tqdm import tqdm

from selector._base.errors import InputError, quoted
from selector._base.options import reading_notes
from selector._cli.common import echo
from selector._engine.batch.many import read_settings
from selector._engine.batch.reading import row_options
from selector._engine.batch.run import run_batch
from selector._engine.batch.table import file_table
from selector._engine.family import Family
from selector._store.output_files import check_output
from selector._views.batch import files as output
from selector._views.batch import text as summary

_QUIET_FOR_S = 2


def run_command(
    family: Family,
    *,
    file: str,
    out: str | None,
    top: str | None,
    sheet: str | None,
    keep: Sequence[str],
    output_format: str,
    units: str,
    db: str | None,
    **options: Any,
) -> int:
    progress = partial(_progress, time.monotonic())
    count, shared = read_settings(family, top, options)
    kind = None if out is None else _out_kind(out, file, db)
    with progress("Reading") as bar:
        table = file_table(file, row_options(family), sheet, bar.update)
    metric = bool({kind, output_format} & {"json", "csv"})
    with progress("Rating", len(table.frame)) as bar:
        batch = run_batch(
            family,
            table,
            shared,
            top=count,
            keep=keep,
            db=db,
            whole_checks="json" in (kind, output_format),
            units="si" if metric else units,
            notes=reading_notes(family.options, options),
            check_files=lambda files: out is None or check_output(out, option="out", inputs=files, db=db),
            progress=bar.update,
        )
    if out is not None:
        with progress("Writing", len(batch.answers)) as bar:
            output.write_answers(batch, out, kind, "si" if metric else units, db, bar.update)
    if output_format in ("table", kind):
        echo(summary.summary_text(family, batch, units, out))
    else:
        with progress("Writing", len(batch.answers)) as bar:
            for piece in (output.json_pieces if output_format == "json" else output.csv_pieces)(batch, bar.update):
                echo(piece)
        click.echo(summary.aside_text(batch, "si" if metric else units), err=True)
    statuses = set(batch.answers["status"].unique())
    return 2 if "invalid" in statuses else 1 if "none" in statuses else 0


def _progress(start_s: float, doing: str, total: int | None = None) -> "tqdm[Any]":
    """A bar on standard error, once the run has proved long. A log gets a line now and then."""
    wait_s, pause_s = max(0, start_s + _QUIET_FOR_S - time.monotonic()), 0.2 if sys.stderr.isatty() else 2
    return tqdm(None, doing, total, leave=False, unit=" rows", unit_scale=True, delay=wait_s, mininterval=pause_s)


def _out_kind(out: str, file: str, db: str | None) -> str:
    check_output(out, option="out", inputs=[file], db=db)
    kind = os.path.splitext(out)[1].lower().lstrip(".")
    if kind not in ("xlsx", "csv", "json"):
        raise InputError(f"{quoted(out)} names no format. End the name in .xlsx, .csv or .json.", option="out")
    return kind
