"""The commands that look at what is stored."""

import click

from selector._cli.common import command, echo, echo_rows
from selector._store.database import open_database
from selector._views.rows import csv_text, json_text


@command("catalogs", "catalogs --terms")
@click.option("--terms", is_flag=True, help="Also give each one's terms of use, and how far it was checked.")
def catalogs(terms: bool, output_format: str, units: str, db: str | None) -> None:
    """List the catalogs, with their sources and editions."""
    from selector._views.stored import CATALOG_KEYS, catalogs_text, held_catalogs

    held = held_catalogs(open_database(db))
    if output_format == "table":
        click.echo(catalogs_text(held, terms=terms))
    else:
        echo_rows(CATALOG_KEYS, [[each[key] for key in CATALOG_KEYS] for each in held], output_format, units)


@command("show", "show 6208-2RSH")
@click.argument("designation", nargs=-1, required=True, metavar="DESIGNATION")
@click.option("--catalog", metavar="NAME", help="Look only in this catalog.")
def show(designation: tuple[str, ...], catalog: str | None, output_format: str, units: str, db: str | None) -> None:
    """Show a part's figures, source and equivalents.

    Give its designation, any maker's marking such as "6205 2RS C3", or its measured size such as 25x52x15.
    """
    from selector._engine.lookup import for_scripts, look_up
    from selector._views.stored import looked_up_text

    parts = look_up(open_database(db), " ".join(designation), catalog)
    if output_format == "table":
        click.echo(looked_up_text(parts, units))
    elif output_format == "json":
        click.echo(json_text({"parts": list(map(for_scripts, parts))}))
    else:
        rows = [for_scripts({key: part[key] for key in part if key not in ("equivalents", "codes")}) for part in parts]
        echo(csv_text(list(dict.fromkeys(key for row in rows for key in row)), rows))


@command("sql", 'sql "SELECT type, count(*) FROM bearings GROUP BY type ORDER BY type"')
@click.argument("query")
def sql(query: str, output_format: str, units: str, db: str | None) -> None:
    """Run one read-only SELECT over the catalogs.

    Each family has a view, such as bearings or chains, and all_bearings and its like add the further catalogs.
    "DESCRIBE bearings" lists the columns of one.
    """
    from selector._store.sandbox import run_query

    echo_rows(*run_query(query, db), output_format, units)
