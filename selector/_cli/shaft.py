"""`selector shaft`."""

import click

from selector._cli.common import command, echo, working_options
from selector._engine.selection import Units


@command("shaft", "shaft examples/shaft.toml --report shaft.html")
@click.argument("file", type=click.Path(), metavar="FILE.toml")
def shaft(
    file: str, explain: bool, sql: bool, report: str | None, output_format: str, units: Units, db: str | None
) -> int:
    """Check a shaft on two supports, and choose its bearings.

    Gives the reactions, moments, deflection, safety at each shoulder and keyseat, and first critical speed. CSV
    lists the sections. A file starts like this:

    \b
      speed = "960 rpm"
      material = "1045 CD"
      life = "20000 h"
      segment = [{length = "300 mm", diameter = "40 mm"}]
      support = [{at = "20 mm", locating = true}, {at = "280 mm"}]
      load = [{at = "120 mm", y = "-2 kN", z = "1 kN"}]
    """
    from selector._views.rows import csv_text, json_text
    from selector.shafts import check_shaft
    from selector.shafts.internal import choices_of

    result, explain = check_shaft(file, db=db), explain or sql
    queries = [choice.selection.sql for choice in choices_of(result) if sql]
    if report is not None:
        result.write_report(report, units=units)
    if output_format == "json":
        click.echo(
            json_text(
                result.to_dict()
                | ({"explain": result.explain()} if explain else {})
                | ({"sql": queries} if sql else {})
            )
        )
    else:
        from selector._views.shafts.text import shaft_text
        from selector._views.text import safe_lines

        if output_format == "csv":
            rows = [station.to_dict() for station in result.stations]
            echo(csv_text(list(rows[0]), rows))
        text = result.explain(units=units) if explain else shaft_text(result, units)
        # CSV has no place for the verdict or the bearings.
        click.echo("\n\nSQL\n".join([text, *map(safe_lines, queries)]), err=output_format == "csv")
    return 0 if result.fits else 1


shaft.params[1:1] = [
    *working_options(),
    click.Option(["--sql"], is_flag=True, help="Show the working, then the queries that rated the bearings."),
]
