"""`selector calc`: one command for each calculator, made from its declaration."""

from typing import TYPE_CHECKING, Any

import click

from selector._base.errors import did_you_mean, quoted
from selector._base.text import spell
from selector._cli.common import declared_options, example, output_options, working_options
from selector.calc.internal import NAMES, Calculator, calculator

if TYPE_CHECKING:
    from selector._engine.selection import Units
    from selector.calc import Result


class _Calculators(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(NAMES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in NAMES:
            return _command(cmd_name, calculator(cmd_name))
        if not ctx.resilient_parsing:
            ctx.fail(f"{quoted(cmd_name)} is not a calculator.{did_you_mean(cmd_name, NAMES)}")
        return None


@click.group("calc", cls=_Calculators, epilog=example("calc weld --length 50mm --force 13kN --allowed-stress 90MPa"))
def calc() -> None:
    """Check or size a gear pair, clutch, brake, journal, spring, weld or section."""


def _command(name: str, declared: Calculator[Any]) -> click.Command:
    def run(output_format: str, units: "Units", db: str | None, explain: bool, report: str | None, **given: Any) -> int:
        result = declared.run(given)
        if report:
            result.write_report(report, units=units)
        _print(result, output_format, units, explain)
        return 0 if result.fits else 1

    return click.Command(
        name,
        callback=run,
        params=[*declared_options(declared.options), *working_options(), *output_options()],
        help=spell(declared.summary),
        short_help=declared.summary.partition("\n")[0],
        epilog=example(*(f"calc {name} {line}" for line in declared.examples)),
    )


def _print(result: "Result", output_format: str, units: "Units", explain: bool) -> None:
    from selector._views.calc import result_text
    from selector._views.rows import csv_text, flat, json_text

    if output_format == "table":
        click.echo(result.explain(units=units) if explain else result_text(result, units))
    elif output_format == "json":
        click.echo(json_text(result.to_dict() | ({"explain": result.explain()} if explain else {})))
    else:
        row = flat(result.to_dict())
        click.echo(csv_text(list(row), [row]))
        if explain:  # a row has no place for it
            click.echo(result.explain(units=units), err=True)
