"""`selector batch FAMILY FILE`."""

from typing import Any

import click

from selector._base.registry import FAMILIES
from selector._cli.common import declared_options, example, output_options
from selector._engine.family import Family, load_family

_HEADERS = (
    "FILE is a csv, tsv, xlsx, xls or ods file with one duty a row. Head its columns like the options of `selector "
    '{family}`, with the unit in the header, as in "{header}", or in each cell. Other columns are carried along.'
)
_NAMES = [entry.name for entry in FAMILIES]
_STATUS = "Exit status: 2 if any row is invalid, else 1 if nothing fits some row, else 0."


def _example(name: str) -> str:
    return f"batch {name} examples/{name}-duties.csv"


class _Families(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return _NAMES

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if ctx.resilient_parsing and cmd_name not in _NAMES:
            return None
        return _family_command(load_family(cmd_name))


@click.group(
    "batch",
    cls=_Families,
    subcommand_metavar="FAMILY FILE [OPTIONS]",
    options_metavar="",
    help="Select a part for each row of a spreadsheet.\n\n" + _HEADERS.format(family="FAMILY", header="radial (kN)"),
    epilog=example(f"{_example('bearing')} --out answers.xlsx") + f"\n\n{_STATUS}",
)
@click.option("--db", type=click.Path(), hidden=True)
@click.pass_context
def batch(context: click.Context, db: str | None) -> None:
    if db:
        context.default_map = {name: {"db": db} for name in (*_NAMES, *(entry.table for entry in FAMILIES))}


def _family_command(family: Family) -> click.Command:
    def run(**given: Any) -> int:
        from selector._cli.batch_run import run_command

        return run_command(family, **given)

    own = [
        click.Argument(["file"], type=click.Path()),
        click.Option(["--out"], type=click.Path(), metavar="FILE", help="Write the answers to xlsx, csv or json."),
        click.Option(["--top"], metavar="N", help="Give the best N parts for each duty."),
        click.Option(["--sheet"], metavar="NAME", help="The workbook's sheet that holds the duties."),
        click.Option(["--keep"], metavar="HEADER", multiple=True, help="Carry this column along unread. Repeatable."),
        click.Option(["--limit"], hidden=True),  # so that its refusal can point to --top
    ]
    return click.Command(
        family.name,
        callback=run,
        params=[*own, *declared_options(each for each in family.options if each.name != "limit"), *output_options()],
        short_help=family.summary,
        help=_HEADERS.format(family=family.name, header="speed (rpm)") + " An option given here applies to every row.",
        epilog=example(_example(family.name)) + f"\n\n{_STATUS}",
    )
