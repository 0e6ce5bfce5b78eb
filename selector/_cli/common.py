"""What every command shares: its output options, and flags made from declared options."""

import sys
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import click

from selector._base.errors import InputError
from selector._base.options import Option
from selector._base.text import flag, spell
from selector._base.units import COUNT, FACTOR, Kind
from selector._store.places import missing_store_notes
from selector._views.text import safe_lines


def output_options(*, notes_db: bool = False) -> list[click.Parameter]:
    """`output_format`, `units` and `db`, which every command takes. With `notes_db`, it names a missing one itself."""
    formats, systems = (click.Choice(words, case_sensitive=False) for words in (["table", "json", "csv"], ["si", "us"]))
    return [
        click.Option(["--format", "output_format"], type=formats, default="table", help="JSON and CSV stay metric."),
        click.Option(["--units"], type=systems, default="si", help="Units of tables and reports."),
        click.Option(
            ["--db"],
            type=click.Path(),
            callback=None if notes_db else _warn_if_missing,
            help="The database of imported catalogs (or SELECTOR_DB).",
        ),
    ]


def _warn_if_missing(context: click.Context, parameter: click.Parameter, db: str | None) -> str | None:
    if not context.resilient_parsing and context.command.name not in ("import", "serve", "template"):
        for note in missing_store_notes(db):
            click.echo(safe_lines(note), err=True)
    return db


def working_options() -> list[click.Parameter]:
    """`explain` and `report`."""
    return [
        click.Option(["--explain"], is_flag=True, help="Show the worked calculation."),
        click.Option(["--report"], type=click.Path(), metavar="FILE.html", help="Write the calculation as a page."),
    ]


def declared_options(options: Iterable[Option]) -> list[click.Parameter]:
    """Flags that pass their text on unread, so that the library's errors are the command's."""
    return [_declared(option) for option in options]


def _declared(option: Option) -> click.Option:
    names = [option.flag, *map(flag, option.aliases), option.name]
    if option.kind == "flag":
        return click.Option(names, is_flag=True, help=spell(option.help))

    def once(context: click.Context, parameter: click.Parameter, typed: tuple[str, ...]) -> object:
        if option.many:
            return typed
        if len(set(typed)) > 1 and not context.resilient_parsing:
            raise InputError(f"given {len(typed)} times with different values. Give it once.", option=option.name)
        return typed[0] if typed else None

    def complete(context: click.Context, parameter: click.Parameter, start: str) -> list[str]:
        return [choice for choice in option.choices if choice.startswith(start)]

    if option.kind == "raw":
        return click.Option(
            names, multiple=True, callback=once, type=click.Path(), metavar="FILE", help=spell(option.help)
        )
    choices = f" One of: {', '.join(option.choices)}." if option.choices else ""
    return click.Option(
        names,
        multiple=True,
        callback=once,
        metavar=_metavar(option),
        help=spell(option.help) + choices,
        shell_complete=complete,
    )


def _metavar(option: Option) -> str:
    if not isinstance(option.kind, Kind):
        return "NAME"
    return "N" if option.kind is COUNT else "NUMBER" if option.kind is FACTOR else option.kind.name.split()[-1].upper()


def echo(text: str) -> None:
    """Print a result. CSV keeps control characters, so they are spelt out when it goes to a terminal."""
    click.echo(safe_lines(text) if sys.stdout.isatty() else text)


def echo_rows(columns: Sequence[str], rows: Iterable[Sequence[Any]], output_format: str, units: str) -> None:
    from selector._views.listing import listing

    for piece in listing(columns, rows, output_format, units):
        echo(piece)


def example(*command_lines: str) -> str:
    """An epilog of command lines, which click must not wrap."""
    return "\b\nExample:\n" + "\n".join(f"  selector {line}" for line in command_lines)


def command(name: str, *examples: str) -> Callable[[Callable[..., int | None]], click.Command]:
    """Make a command that takes `output_format`, `units` and `db`. What it returns is the exit status."""

    def make(function: Callable[..., int | None]) -> click.Command:
        made = click.command(name, epilog=example(*examples))(function)
        made.params += output_options()
        return made

    return make
