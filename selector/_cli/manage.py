"""The commands that take catalogs out: to a file, as a blank to fill in, or for good."""

import os

import click

from selector._base.errors import InputError, counted
from selector._base.registry import PRICES, TABLES
from selector._cli.common import command, echo_rows
from selector._engine.family import load_family
from selector._store.database import open_database
from selector._views.text import safe


@command("export", "export skf --out skf.xlsx")
@click.argument("name")
@click.option("--out", type=click.Path(), metavar="FILE", help="Write an .xlsx or .csv file, which imports again.")
def export(name: str, out: str | None, output_format: str, units: str, db: str | None) -> None:
    """Print a catalog's rows, or write them to a file."""
    from selector._store.views import catalog_rows
    from selector._views.workbook import Sheet, write_workbook

    database = open_database(db)
    catalog = database.catalog(name)
    columns, rows = catalog_rows(database, catalog)
    if out is not None:
        write_workbook(out, [Sheet(catalog["name"], columns, rows, row_count=catalog["rows"])], db=db)
        text = f"Wrote the {counted(catalog['rows'], 'row')} of {catalog['name']} to {out}."
        _say(output_format, text, rows=catalog["rows"])
    elif output_format == "table":
        filled = [each for each in zip(columns, *rows, strict=True) if any(cell is not None for cell in each[1:])]
        head, *body = zip(*filled, strict=True)
        echo_rows(head, body, output_format, units)
    else:
        echo_rows(columns, rows, output_format, units)


@command("template", "template bearing --out bearings.xlsx")
@click.argument("family", metavar=f"{{{'|'.join(TABLES)}|price}}")
@click.option("--out", type=click.Path(), metavar="FILE", help="The .xlsx or .csv file to write.")
def template(family: str, out: str | None, output_format: str, units: str, db: str | None) -> None:
    """Write a blank catalog to fill in and import."""
    from selector._views.workbook import Sheet, write_workbook

    table = PRICES if family.casefold() in ("price", PRICES) else load_family(family).table
    if out is not None and os.path.isfile(out) and os.path.getsize(out):
        raise InputError(f"--out: {out} exists, and what is filled in there would be lost. Name another file.")
    from selector._store.rows import row_model

    model = row_model(table)
    columns = list(model.model_fields)
    rows = [[model.example.get(column) for column in columns]]
    if out is None:
        echo_rows(columns, rows, output_format, "si")
        return
    write_workbook(out, [Sheet(table, columns, rows)], db=db)
    required = ", ".join(name for name, field in model.model_fields.items() if field.is_required())
    _say(output_format, f"Wrote {out}. Put your parts in place of its example row. Each needs {required}.", rows=1)


@command("remove", "import examples/bearings.csv --name mine", "remove mine")
@click.argument("name")
def remove(name: str, output_format: str, units: str, db: str | None) -> None:
    """Remove an imported catalog."""
    open_database(db).catalog(name)  # a wrong name need not wait for the writer's imports
    from selector._store.writer import remove_catalog

    catalog = remove_catalog(db, name)
    text = f"Removed {catalog['name']}: {counted(catalog['rows'], 'row')} from {catalog['source']}."
    _say(output_format, text, rows=catalog["rows"])


def _say(output_format: str, message: str, *, rows: int) -> None:
    from selector._views.rows import csv_text, json_text
    from selector._views.text import wrapped

    done = {"rows": rows, "message": safe(message)}
    texts = {"table": "\n".join(wrapped(message)), "json": json_text(done), "csv": csv_text(list(done), [done])}
    click.echo(texts[output_format])
