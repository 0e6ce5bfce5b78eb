"""The commands that take options and give an answer: each family, the drive search and each calculator."""

import re
import shlex
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

from selector._base.errors import InputError, did_you_mean
from selector._base.options import Option
from selector._base.registry import FAMILIES
from selector._base.units import Kind
from selector._engine.family import Family, load_family
from selector._engine.select import select
from selector._store.database import StorePath
from selector._web.address import Address
from selector.calc.internal import NAMES, calculator
from selector.drives import DriveChoice, search


class Tool(NamedTuple):
    kind: Literal["family", "drive", "calculator"]
    name: str  # its address, which is its command with a slash for the space
    title: str
    summary: str  # one line, and perhaps a paragraph after it
    options: tuple[Option, ...]
    example_line: str
    function: str  # in the library
    result_type: type  # of each part, or of a calculator's result
    run: Callable[[dict[str, Any], StorePath, bool], Any]  # options, the database, and whether a table will show it
    table: str = ""  # where its parts are stored

    @property
    def path(self) -> str:
        return f"/{self.name}"

    @property
    def example(self) -> tuple[tuple[str, str], ...]:
        """The example's options, as a form shows them."""
        by_flag = {option.flag: option for option in self.options}
        words = iter(shlex.split(self.example_line))
        return tuple(
            (option.name, "yes" if option.kind == "flag" else _with_unit(option, next(words)))
            for option in map(by_flag.__getitem__, words)
        )


def _with_unit(option: Option, word: str) -> str:
    number = re.fullmatch(r"(-?[\d.]+)([A-Za-z].*)?", word)
    if not (number and isinstance(option.kind, Kind) and option.kind.unit):
        return word
    return f"{number[1]} {number[2] or option.kind.unit}"


def label(name: str) -> str:
    """An option or a family as a page names it."""
    return re.sub(r"\b[ab]$", lambda side: side[0].upper(), re.sub("[_-]", " ", name).capitalize())


@cache
def tools() -> dict[str, Tool]:
    found = [_drive(), *_families(), *_calculators()]
    return {tool.name: tool for tool in found}


def _drive() -> Tool:
    def run(given: dict[str, Any], db: StorePath, overview: bool) -> Any:
        return search.search(given | {"db": db})

    return Tool(
        "drive", search.NAME, "Drive", search.SUMMARY, search.OPTIONS, search.EXAMPLE, "select_drive", DriveChoice, run
    )


def _families() -> Iterable[Tool]:
    def run(family: Family, given: dict[str, Any], db: StorePath, overview: bool) -> Any:
        return select(family, given | {"db": db}, overview=overview)

    def place(entry: Any) -> int:
        """Bearings of every kind stand together, and so do belts."""
        return min(at for at, each in enumerate(FAMILIES) if each.name in entry.name.split("-") or each is entry)

    for entry in sorted(FAMILIES, key=place):
        family = load_family(entry.name)
        yield Tool(
            "family",
            family.name,
            label(family.name),
            family.summary,
            family.options,
            family.example,
            entry.function,
            family.part_type,
            partial(run, family),
            family.table,
        )


def _calculators() -> Iterable[Tool]:
    def run(name: str, given: dict[str, Any], db: StorePath, overview: bool) -> Any:
        return calculator(name).run(given)

    for name in NAMES:
        each = calculator(name)
        function = "calc." + name.replace("-", "_")
        yield Tool(
            "calculator",
            f"calc/{name}",
            each.title,
            each.summary,
            each.options,
            each.examples[0],
            function,
            each.result_type,
            partial(run, name),
        )


def typed_options(options: Sequence[Option], address: Address, others: Iterable[str] = ()) -> dict[str, Any]:
    """The options in an address, still as text. Any name but these and `others` is refused: `db`, above all."""
    by_name = {name: option for option in options for name in (option.name, *option.aliases)}
    typed: dict[str, Any] = {}
    for name in dict.fromkeys(name for name, _ in address.pairs if name not in others):
        if name not in by_name:
            raise InputError(f"is not an option here.{did_you_mean(name, by_name)}", option=name[:60])
        values = list(dict.fromkeys(address.all(name)))
        if len(values) > 1 and not by_name[name].many:
            raise InputError(f"given {len(values)} times with different values. Give it once.", option=name)
        typed[name] = values if by_name[name].many else values[0]
    return typed


def with_files(options: Sequence[Option], typed: dict[str, Any], folder: Callable[[], Path]) -> dict[str, Any]:
    """An option that the command reads from a file takes that file's text here."""
    given = dict(typed)
    for name in (option.name for option in options if option.kind == "raw" and option.name in typed):
        text = typed[name].strip(" \r\n")
        if "\n" not in text and ";" not in text:
            why = "takes the rows themselves here, not a file's name. Give a header line, then a line for each step."
            raise InputError(why, option=name)
        given[name] = folder() / f"{name}.csv"
        given[name].write_text(text if "\n" in text else text.replace(";", "\n"), encoding="utf-8", errors="replace")
    return given
