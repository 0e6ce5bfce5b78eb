"""`selector design`."""

import sys
import time
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, Self

import click

from selector._base.errors import InputError
from selector._base.lazy import view
from selector._base.threads import in_background
from selector._cli.common import command, declared_options, echo, working_options
from selector._engine.selection import Units
from selector._prices.money import CURRENCY
from selector._store.database import open_database
from selector._store.output_files import check_output
from selector._store.tuning import tune_for_one_duty
from selector.drives import example_design
from selector.drives.examples import EXAMPLE

if TYPE_CHECKING:
    from selector.drives import Drive

_QUIET_FOR_S = 2.0


@command("design", "design examples/conveyor.toml --report conveyor.html --bom conveyor.xlsx")
@click.argument("file", type=click.Path(), metavar="[FILE.toml]", required=False)
@click.option("--bom", type=click.Path(), metavar="FILE.xlsx", help="Write the bill of materials, as xlsx or csv.")
@click.option("--sql", is_flag=True, help="Show the working, then the query that rated each bought part.")
def design(
    file: str | None,
    example: str | None,
    explain: bool,
    sql: bool,
    report: str | None,
    bom: str | None,
    output_format: str,
    units: Units,
    db: str | None,
    currency: str | None,
) -> int:
    """Design a whole drivetrain, or audit one, from a file.

    Follows the power from the motor through belts, chains, gears, reducers and couplings, sizes the shafts, and
    selects every bought part. CSV lists the bill of materials. To start:

    \b
      selector design --example conveyor > drive.toml
    """
    explain = explain or sql
    if example is not None:
        if (file, report, bom, explain, output_format, units) != (None, None, None, False, "table", "si"):
            raise InputError(
                "--example: only prints a file, so it goes alone. Save it with `selector design --example conveyor "
                "> drive.toml`, then run `selector design drive.toml`."
            )
        click.echo(example_design(example), nl=False)
        return 0
    if file is None:
        raise InputError("FILE.toml: missing. Name a design file. `selector design --example conveyor` prints one.")
    _check_outputs(file, report, bom, db)
    with in_background(lambda: tune_for_one_duty(open_database(db))):  # a design's queries are many and small
        from selector.drives import design_drive
    with in_background(partial(_load_ahead, report, units)), _Waiting() as waiting:
        drive = design_drive(file, db=db, currency=currency, progress=waiting)
    if report is not None:
        drive.write_report(report, units=units)
    if bom is not None:
        drive.write_bom(bom)
    _show(drive, output_format, units, explain, sql)
    return 0 if drive.fits else 1


def _load_ahead(report: str | None, units: Units) -> None:
    """Load what the shafts and the output need, while DuckDB rates the stages."""
    import_module("numpy")
    view("drives.text")
    if report is not None:
        view("drives.page")
        for template in ("drives/page.html", "templates/page.html", "templates/blocks.html", "shafts/blocks.html"):
            view("pages").environment(units).get_template(template)


class _Waiting:
    """Shows on standard error that the work goes on, once it has proved long."""

    def __enter__(self) -> Self:
        self.start_s = time.monotonic()
        self.bar: Any = None
        return self

    def __call__(self) -> None:
        if self.bar is None and time.monotonic() - self.start_s > _QUIET_FOR_S:
            from tqdm import tqdm

            pause_s = 0.2 if sys.stderr.isatty() else 2
            self.bar = tqdm(desc="Designing", unit=" trials", leave=False, mininterval=pause_s)
        if self.bar is not None:
            self.bar.update()

    def __exit__(self, *error: object) -> None:
        if self.bar is not None:
            self.bar.close()


def _check_outputs(file: str, report: str | None, bom: str | None, db: str | None) -> None:
    from selector._views.workbook import check_workbook

    page = None if report is None else check_output(report, option="report", inputs=[file], db=db)
    if bom is not None:
        check_workbook(bom, option="bom", inputs=[file], db=db)
        if page == check_output(bom, option="bom"):
            raise InputError("--bom: names the same file as --report. Give each its own.")


def _show(drive: "Drive", output_format: str, units: Units, explain: bool, sql: bool) -> None:
    from selector._views.drives.bom import COLUMNS
    from selector._views.drives.text import drive_text
    from selector._views.rows import csv_text, json_text

    if output_format == "json":
        click.echo(json_text(drive.to_dict() | ({"explain": drive.explain(sql=sql)} if explain else {})))
        return
    if output_format == "csv":
        echo(csv_text(COLUMNS, [line.to_dict() for line in drive.bom]))
    # CSV has no place for the verdict.
    click.echo(drive.explain(units=units, sql=sql) if explain else drive_text(drive, units), err=output_format == "csv")


design.params[1:1] = [*declared_options([EXAMPLE]), *working_options(), *declared_options([CURRENCY])]
