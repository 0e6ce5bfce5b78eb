"""Calls to the public library, each with the command line that repeats it. Options go in as text, as if typed."""

import dataclasses
import os
import shlex
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import selector
from selector import calc
from selector._base.checks import Check
from selector._base.errors import InputError
from selector._base.options import BORE_TOLERANCE_MM, Option
from selector._base.text import flag
from selector._base.toml_file import Table
from selector._base.units import Kind, figure
from selector._base.working import Calculation
from selector._engine.selection import Selection, outcome_of
from selector._store.database import StorePath
from selector.shafts._analysis import Analysis
from selector.shafts._file import passed_on
from selector.shafts._model import Shaft, Support
from selector.shafts._seats import Choice, choose_bearings, in_file_words, worst


class Answer(NamedTuple):
    """A selection or a calculator's result."""

    found: Any
    command: str

    @property
    def part(self) -> Any:
        """The best part, else the pinned one or the nearest miss, else None. A calculator's result is its own."""
        return outcome_of(self.found).first if isinstance(self.found, Selection) else self.found

    @property
    def fits(self) -> bool:
        return self.part is not None and self.part.fits

    @property
    def checks(self) -> list[Check]:
        if self.part is None:
            return [Check("part", "fail", message="nothing in the catalogs suits it")]
        return [dataclasses.replace(check, message=file_words(check.message)) for check in self.part.checks]

    @property
    def advice(self) -> list[str]:
        """Of a selection."""
        return [file_words(advice.text) for advice in outcome_of(self.found).advice]

    @property
    def calculation(self) -> Calculation:
        worked: Calculation = (
            outcome_of(self.found).calculation() if isinstance(self.found, Selection) else self.found._calculation()
        )
        return worked


class Line(NamedTuple):
    """One thing for the bill of materials."""

    quantity: int
    designation: str
    description: str
    where: str
    supply: str = "buy"
    maker: str | None = None
    command: str | None = None


class Rated(NamedTuple):
    """An element of the drive, with all its checks. `part` is the figures of what was rated."""

    kind: str
    where: str
    checks: Sequence[Check]
    lines: Sequence[Line] = ()
    answer: Answer | None = None
    part: Any = None
    advice: Callable[[str], list[str]] = (
        lambda units: []
    )  # what would fit; it costs queries, so it waits until asked for


class Library:
    """Sizing asks the same questions many times, so the answers are kept."""

    def __init__(self, db: StorePath) -> None:
        self.db = db
        self._answers: dict[str, Answer] = {}
        self._bearings: dict[object, list[Choice]] = {}

    def bearings(self, analysis: Analysis) -> list[Choice]:
        shaft = analysis.shaft
        if (trial := (shaft.name, shaft.segments, shaft.cases)) not in self._bearings:
            self._bearings[trial] = choose_bearings(analysis._replace(shaft=self._with_own_bores(shaft)), self.db)
        return self._bearings[trial]

    def pinned_bore_mm(self, shaft: Shaft, support: Support) -> float:
        named = {"part": support.bearing["part"], "c10": "1N", "catalog": shaft.bearing.get("catalog")}
        return float(self.ask("bearing", named, Table({}, support.where)).part.bore_mm)

    def _with_own_bores(self, shaft: Shaft) -> Shaft:
        """A pinned bearing is rated as it is, also on the wrong seat, where it then fails `bore`."""
        seats_mm = [shaft.seat_mm(each.at_mm) for each in shaft.supports]
        bores_mm = [
            self.pinned_bore_mm(shaft, each) if "part" in each.bearing else seat_mm
            for each, seat_mm in zip(shaft.supports, seats_mm, strict=True)
        ]
        if bores_mm == seats_mm:
            return shaft
        a, b = (typed(bore_mm, "mm") for bore_mm in bores_mm)
        bores: list[dict[str, Any]] = (
            [{"bore": None, "bore_a": a, "bore_b": b}] * 2 if shaft.pair else [{"bore": a}, {"bore": b}]
        )
        left, right = (
            each._replace(bearing={**each.bearing, **own}) for each, own in zip(shaft.supports, bores, strict=True)
        )
        return shaft._replace(supports=(left, right))

    def ask(self, command: str, options: Mapping[str, Any], table: Table) -> Answer:
        """`command` is one such as "belt" or "calc gear". A refusal is blamed on `table`."""
        given = {name: value for name, value in options.items() if value is not None}
        line = self.command_line(command, given)
        if line not in self._answers:
            try:
                if command.startswith("calc "):
                    found = getattr(calc, command.removeprefix("calc "))(**given)
                else:
                    found = getattr(selector, f"select_{command}")(**given, db=self.db)
            except InputError as error:
                if not str(error).startswith("--"):
                    raise
                key, _, why = str(error).removeprefix("--").partition(": ")
                key = command if key == "part" and command in ("key", "lock") else key.replace("-", "_")
                raise table.error(key, file_words(why)) from None
            self._answers[line] = Answer(found, line)
        return self._answers[line]

    def command_line(self, command: str, options: Mapping[str, Any]) -> str:
        words = ["selector", *command.split()]
        for name, value in options.items():
            for each in value if isinstance(value, tuple | list) else [value]:
                if each is not None:
                    words += [flag(name)] if each is True else [flag(name), str(each)]
        if self.db and not command.startswith("calc "):
            words += ["--db", os.path.abspath(os.path.expanduser(self.db))]
        return shlex.join(words)


def file_words(message: str) -> str:
    """A command's message, with the file's keys in place of its flags."""
    parts = message.split("`")  # a quoted command stays one
    return "`".join(part if number % 2 else in_file_words(part, "the seat") for number, part in enumerate(parts))


def typed(value: float, unit: str = "") -> str:
    return figure(value, 6) + unit


def as_given(table: Table, options: Iterable[Option]) -> dict[str, Any]:
    """The given ones of these keys, numbers in the user's own units."""
    options = tuple(options)
    numbers = (option.name for option in options if isinstance(option.kind, Kind))
    own = {name: str(text) for name in numbers if isinstance(text := table.typed.get(name), str | int | float)}
    return passed_on(table, options) | own


def worst_of_each(checks: Iterable[Check]) -> list[Check]:
    """One check of each name, from those of several load cases."""
    by_name: dict[str, list[Check]] = {}
    for check in checks:
        by_name.setdefault(check.name, []).append(check)
    return [worst(each) for each in by_name.values()]


def at_most(name: str, value: float, limit: float, unit: str, why: str, *, warns: bool = False) -> Check:
    if value <= limit:
        return Check(name, "pass", value, limit, unit)
    return Check(name, "warn" if warns else "fail", value, limit, unit, why)


def at_least(name: str, value: float, limit: float, unit: str, why: str) -> Check:
    return dataclasses.replace(at_most(name, limit, value, unit, why), value=value, limit=limit)


def same_bore(name: str, bore_mm: float, wanted_mm: float, why: str) -> Check:
    same = abs(bore_mm - wanted_mm) <= BORE_TOLERANCE_MM
    return Check(name, "pass" if same else "fail", bore_mm, wanted_mm, "mm", "" if same else why)


def catalog_line(answer: Answer, where: str, *, pinned: bool) -> Line:
    """The line of a bearing, key or lock. A nearest miss is nothing to order, so it is not named."""
    part = answer.part
    if not (answer.fits or (pinned and part)):
        return missing_line(outcome_of(answer.found).family.name, where)
    [order] = [item.line() for item in outcome_of(answer.found).family.order_items(part)]
    quantity, _, words = order.partition(" × ")
    words = words.replace(" ".join(filter(None, [part.maker, part.designation])), "", 1)
    description = words.replace("  in,", ",").replace(" ,", ",").strip(", ")
    return Line(int(quantity), part.designation, description, where, "buy", part.maker, answer.command)


def missing_line(kind: str, where: str) -> Line:
    return Line(1, f"(no {kind} fits)", "not to be ordered", where)
