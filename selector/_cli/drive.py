"""`selector drive`."""

from typing import Any

import click

from selector._base.errors import InputError, counted
from selector._base.options import Option, read_options
from selector._base.units import COUNT
from selector._cli.common import command, declared_options, echo, working_options
from selector._engine.selection import Units
from selector._store.database import open_database
from selector._store.output_files import check_output
from selector._store.tuning import tune_for_one_duty
from selector._views.search.text import search_text
from selector.drives import DriveChoice, DriveSelection
from selector.drives.search import EXAMPLE, NAME, OPTIONS, SUMMARY, check_design_output, search, search_outcome

PICK = Option("pick", COUNT, "Describe and write this row of the table (default 1).")


@command(NAME, f"{NAME} {EXAMPLE}")
@click.option("--write-design", type=click.Path(), metavar="FILE.toml", help="Write the drive as a design file.")
@click.option("--bom", type=click.Path(), metavar="FILE.xlsx", help="Write the bill of materials, as xlsx or csv.")
def drive(
    pick: str | None,
    write_design: str | None,
    bom: str | None,
    report: str | None,
    explain: bool,
    output_format: str,
    units: Units,
    **given: Any,
) -> int:
    place = read_options([PICK], {"pick": pick}).get("pick", 1)
    _check_outputs({"report": report, "bom": bom, "write_design": write_design}, given["db"])
    if click.get_current_context().obj:  # the process is its own
        tune_for_one_duty(open_database(given["db"]))
    found = search(given)
    if found.parts and place > len(found.parts):
        raise InputError(f"the table has {counted(len(found.parts), 'drive')}. Give one of its rows.", option="pick")
    chosen = found.parts[place - 1] if found.parts else None
    if report is not None:
        found.write_report(report, chosen, units=units)
    if chosen and bom is not None:
        found.write_bom(bom, chosen)
    if chosen and write_design is not None:
        found.write_design(write_design, chosen)
    _show(found, chosen, output_format, units, explain)
    if not chosen and (bom, write_design) != (None, None):
        click.echo("No drive fits, so no bill or design file was written.", err=True)
    return 0 if chosen else 1


def _check_outputs(paths: dict[str, str | None], db: str | None) -> None:
    owners: dict[str, str] = {}
    for option, path in paths.items():
        if (
            path is not None
            and (owner := owners.setdefault(check_output(path, option=option, db=db), option)) != option
        ):
            raise InputError(f"names the same file as ⟦{owner}⟧. Give each its own.", option=option)
    if paths["write_design"] is not None:
        check_design_output(paths["write_design"], db)
    if paths["bom"] is not None:
        from selector._views.workbook import check_workbook

        check_workbook(paths["bom"], option="bom", db=db)


def _show(found: DriveSelection, chosen: DriveChoice | None, output_format: str, units: Units, explain: bool) -> None:
    outcome = search_outcome(found)
    if output_format == "json":
        from selector._views.rows import json_text

        values = found.to_dict() | ({"explain": found.explain(chosen)} if explain else {})
        if chosen is not found.best and chosen:
            values |= {"notes": list(map(str, outcome.notes_on(chosen)))}
            values |= {"order": [str(item.line()) for item in outcome.items(chosen)]}
        echo(json_text(values))
        return
    if output_format == "csv":
        from selector._views.rows import csv_text
        from selector._views.search.tables import flat_rows

        echo(csv_text(*flat_rows(found.parts)))
    # CSV has no place for the notes.
    text = found.explain(chosen, units=units) if explain else search_text(outcome, chosen, units)
    click.echo(text, err=output_format == "csv")


drive.help = SUMMARY
drive.params[0:0] = [*declared_options([*OPTIONS, PICK]), *working_options()]
