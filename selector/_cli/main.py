"""The `selector` command. A sub-command's module loads only when it runs."""

import os
import sys
from importlib import import_module

import click

from selector import __version__
from selector._base.errors import InputError, did_you_mean, quoted
from selector._base.registry import FAMILIES
from selector._base.shell import unescaped
from selector._views.text import safe_lines

# Where each command is: a Family, or a click command.
_COMMANDS = {
    "In a browser": {"serve": "selector._cli.serve:serve"},
    "Select a part": {
        **{entry.name: f"selector.{entry.table}.{entry.module}:FAMILY" for entry in FAMILIES},
        "batch": "selector._cli.batch:batch",
    },
    "Design and check": {
        "drive": "selector._cli.drive:drive",
        "shaft": "selector._cli.shaft:shaft",
        "design": "selector._cli.design:design",
        "calc": "selector._cli.calc:calc",
    },
    "Catalogs": {
        "catalogs": "selector._cli.browse:catalogs",
        "show": "selector._cli.browse:show",
        "sql": "selector._cli.browse:sql",
        "import": "selector._cli.importing:import_",
        "export": "selector._cli.manage:export",
        "template": "selector._cli.manage:template",
        "remove": "selector._cli.manage:remove",
    },
    "Shell": {"completion": "selector._cli.completion:completion"},
}
_PLACES = {name: place for group in _COMMANDS.values() for name, place in group.items()}

_EPILOG = """\b
Examples:
  selector drive --torque 1800Nm --speed 45 --load medium --hours-per-day 16
  selector bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm

Exit status: 0 something fits, 1 nothing fits or the named part fails, 2 bad input."""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_PLACES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _PLACES:
            if ctx.resilient_parsing:
                return None
            ctx.fail(f"{quoted(cmd_name)} is not a command.{did_you_mean(cmd_name, _PLACES)}")
        module, name = _PLACES[cmd_name].split(":")
        found = getattr(import_module(module), name)
        if isinstance(found, click.Command):
            return found
        from selector._cli.selecting import selection_command

        return selection_command(found)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # click would exit 1, which here means that nothing fits
            return 141

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, _PLACES))
        for title, names in _COMMANDS.items():
            commands = {name: self.get_command(ctx, name) for name in names}
            with formatter.section(title):
                formatter.write_dl(
                    [(name.ljust(width), each.get_short_help_str(100)) for name, each in commands.items() if each]
                )


@click.group("selector", cls=_Commands, epilog=_EPILOG, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="selector")
@click.option("--db", type=click.Path(), help="The database of imported catalogs (or SELECTOR_DB).")
@click.pass_context
def cli(context: click.Context, db: str | None) -> None:
    """Find a machine's whole drive from its load, or one part from its duty, with every check and its working."""
    if db:
        context.default_map = {name: {"db": db} for name in _PLACES}


def main(arguments: list[str] | None = None, *, own_process: bool = False) -> int:
    """Run a command line and give its exit status. In its `own_process` it may tune the database for itself."""
    if arguments is None and os.name == "nt":
        arguments = [unescaped(word) for word in sys.argv[1:]]
    try:
        # On Windows click would expand patterns, and take list[1].csv for list1.csv.
        return int(
            cli.main(arguments, prog_name="selector", standalone_mode=False, windows_expand_args=False, obj=own_process)
            or 0
        )
    except click.exceptions.NoArgsIsHelpError as error:
        click.echo(error.format_message())
        return 0
    except click.ClickException as error:
        context = getattr(error, "ctx", None)
        _complain(error.format_message() + (f" See `{context.command_path} --help`." if context else ""))
    except InputError as error:
        _complain(str(error))
    except click.Abort:
        return 130
    return 2


def _complain(message: str) -> None:
    click.echo(safe_lines(message), err=True)
