"""The command that loads a vendor's file."""

from typing import Any

import click

from selector._base.errors import InputError
from selector._base.registry import TABLES
from selector._cli.common import command


@command("import", "import examples/bearings.csv --name acme --maker Acme")
@click.argument("path", metavar="FILE", type=click.Path(readable=False))
@click.option("--name", required=True, metavar="NAME", help="The catalog's name, for --catalog.")
@click.option("--family", metavar="NAME", help=f"If the file does not show it. One of: {', '.join(TABLES)}, price.")
@click.option("--type", metavar="NAME", help="The bearing type of rows that state none.")
@click.option("--maker", metavar="NAME", help="The maker of rows that state none.")
@click.option("--sheet", metavar="NAME", help="Read only this sheet.")
@click.option("--map", multiple=True, metavar="FIELD=HEADER", help="A field's column; @C is column C. Repeatable.")
@click.option("--ignore", multiple=True, metavar="HEADER", help="Leave a column out. Repeatable.")
@click.option(
    "--unit",
    multiple=True,
    metavar="[FIELD=]UNIT",
    help="A field's unit, whatever the file says; alone, the unit of all such columns that state none. Repeatable.",
)
@click.option("--decimal", metavar="point|comma", help="The decimal mark, where the cells do not show it.")
@click.option("--currency", metavar="CODE", help="The currency of prices that state none, such as EUR.")
@click.option("--allow-implausible", is_flag=True, help="Accept figures that are unusual for a part's size.")
@click.option("--skip-bad", is_flag=True, help="Import the good rows, and list the bad ones.")
@click.option("--dry-run", is_flag=True, help="Show what is understood, and store nothing.")
@click.option("--replace", is_flag=True, help="Replace the catalog of this name.")
@click.option("--recipe", type=click.Path(), metavar="FILE", help="Take the options from a saved recipe.")
@click.option("--save-recipe", type=click.Path(), metavar="FILE", help="Save the options, for next year's file.")
def import_(path: str, output_format: str, units: str, **options: Any) -> None:
    """Load a csv, tsv, xlsx, xls or ods file as a catalog or a price list."""
    from selector._views.rows import csv_text, json_text
    from selector.ingest import ColumnUse, import_catalog

    if units != "si":
        raise InputError("--units: an import reports in metric units. Give the file's own with --unit, like --unit in.")
    result = import_catalog(path, progress=True, **options)
    if output_format == "json":
        click.echo(json_text(result.to_dict()))
    elif output_format == "csv":
        click.echo(csv_text(ColumnUse._fields, result.to_dict()["columns"]))
        click.echo(result, err=True)  # what was skipped must still be seen
    else:
        click.echo(result)
