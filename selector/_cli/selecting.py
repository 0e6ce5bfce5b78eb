"""The command of any family."""

from importlib import import_module
from typing import Any

import click

from selector._base.threads import in_background
from selector._cli.common import declared_options, echo, example, output_options, working_options
from selector._engine.family import Family
from selector._engine.select import select
from selector._engine.selection import Selection, Units, outcome_of
from selector._store.database import open_database
from selector._store.tuning import tune_for_one_duty


def selection_command(family: Family) -> click.Command:
    def run(output_format: str, units: Units, explain: bool, sql: bool, report: str | None, **given: Any) -> int:
        explain = explain or sql
        modules = ["selector._views.selection" if output_format == "table" else "selector._views.rows"]
        if click.get_current_context().obj:
            database = open_database(given["db"], only=family.table)
            tune_for_one_duty(database)
            modules += ["selector._prices.selections"] if database.imported_tables else []
        with in_background(lambda: list(map(import_module, modules))):  # they load while the query runs
            found = select(family, given, overview=output_format == "table" and not explain)
        if report:
            found.write_report(report, units=units)
        echo(_text(found, output_format, units, explain, sql))
        if output_format == "csv":  # it has no place for these
            _explain_aside(found, units, explain, sql)
        return 0 if found.parts else 1

    return click.Command(
        family.name,
        callback=run,
        params=[
            *declared_options(family.options),
            *working_options(),
            click.Option(["--sql"], is_flag=True, help="Show the working, then the query that rated the parts."),
            *output_options(notes_db=True),
        ],
        help=family.summary,
        epilog=example(f"{family.name} {family.example}"),
    )


def _text(found: Selection[Any], output_format: str, units: Units, explain: bool, sql: bool) -> str:
    if output_format == "table":
        if explain:
            return _working(found, units, sql)
        from selector._views.selection import selection_text

        return selection_text(outcome_of(found), units)
    from selector._views.rows import csv_text, json_text, part_rows

    if output_format == "csv":
        return csv_text(*part_rows(outcome_of(found).family.part_type, found.parts))
    return json_text(found.to_dict() | ({"explain": found.explain(), "sql": found.sql} if explain else {}))


def _working(found: Selection[Any], units: Units, sql: bool) -> str:
    from selector._views.text import safe_lines

    return found.explain(units=units) + (f"\n\nSQL\n{safe_lines(found.sql)}" if sql else "")


def _explain_aside(found: Selection[Any], units: Units, explain: bool, sql: bool) -> None:
    from selector._views.selection import selection_text
    from selector._views.text import bullets

    if explain:
        click.echo(_working(found, units, sql), err=True)
    else:
        click.echo(
            "\n".join(bullets("Notes", found.notes, units))
            if found.parts
            else selection_text(outcome_of(found), units),
            err=True,
        )
