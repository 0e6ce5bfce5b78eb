"""A design's questions to the selections and calculators, each with the command line that repeats it."""

import dataclasses
import os
import shlex
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from selector._base.checks import Check
from selector._base.errors import InputError
from selector._base.items import Item
from selector._base.options import Option
from selector._base.text import flag
from selector._base.units import Kind, figure, split_key
from selector._base.working import Calculation
from selector._engine.family import load_family
from selector._engine.many import rate_many
from selector._engine.outcome import Advice
from selector._engine.selection import Selection, outcome_of
from selector._store.database import StorePath
from selector.calc.internal import NAMES, calculator, worked_of
from selector.drives._given import Written, blame, in_inches
from selector.shafts.internal import Analysis, Choice, Shaft, Support, choose_for_each, in_file_words

_DIGITS = 6  # of a figure that the design works out, so that its command gives the very same answer


class Question(NamedTuple):
    """`command` names a family or a calculator. A refusal is blamed on `where`, a place in a file."""

    command: str
    values: Mapping[str, Any]  # None is not given
    where: str = ""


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
    def items(self) -> Sequence[Item]:
        """What to order for a selection's part, whether it fits or not."""
        return outcome_of(self.found).family.order_items(self.part)

    @property
    def advice(self) -> list[Advice]:
        """What would fit in a selection, with a file's keys for its options."""
        return [advice._replace(text=file_words(advice.text)) for advice in outcome_of(self.found).advice]

    def advice_lines(self, units: str) -> list[str]:
        return [advice.text for advice in self.advice]

    @property
    def calculation(self) -> Calculation:
        if isinstance(self.found, Selection):
            return outcome_of(self.found).calculation()
        return worked_of(self.found).calculation


class Rater:
    """Sizing asks the same questions many times, so the answers are kept."""

    def __init__(self, db: StorePath) -> None:
        self.db = db
        self._answers: dict[str, Answer] = {}
        self._bearings: dict[object, list[Choice]] = {}

    def ask(self, command: str, values: Mapping[str, Any], where: str = "") -> Answer:
        return self.ask_all([Question(command, values, where)])[0]

    def ask_all(self, questions: Sequence[Question]) -> list[Answer]:
        """The questions to one family go together."""
        lines = [self.command_line(each.command, _words(each)) for each in questions]
        new: dict[str, dict[str, Question]] = {}
        for line, question in zip(lines, questions, strict=True):
            if line not in self._answers:
                new.setdefault(question.command, {})[line] = question
        for by_line in new.values():
            for line, found in zip(by_line, self._rate(list(by_line.values())), strict=True):
                self._answers[line] = Answer(found, line)
        return [self._answers[line] for line in lines]

    def _rate(self, questions: Sequence[Question]) -> Sequence[Any]:
        command, duties = questions[0].command, list(map(_values, questions))
        try:
            if command in NAMES:
                return list(map(calculator(command).run_values, duties))
            return rate_many(load_family(command), duties, self.db)
        except InputError as error:
            if len(questions) > 1:  # alone, the one at fault is blamed
                return [self._rate([each])[0] for each in questions]
            if not error.option:
                raise
            key = command if error.option == "part" and command in ("key", "lock") else error.option
            raise blame(questions[0].where, key, file_words(error.reason)) from None

    def command_line(self, command: str, options: Mapping[str, Any]) -> str:
        """`options` are as they are typed. A list repeats its flag."""
        words = ["selector", *["calc"] * (command in NAMES), command]
        for name, value in options.items():
            for each in value if isinstance(value, tuple | list) else [value]:
                if each is not None:
                    words += [flag(name)] if each is True else [flag(name), str(each)]
        if self.db and command not in NAMES:
            words += [flag("db"), os.path.abspath(os.path.expanduser(self.db))]
        return shlex.join(words)

    def bearings(self, analyses: Sequence[Analysis]) -> list[list[Choice]]:
        """The bearings of each shaft, or of each trial of one."""
        trials = [(each.shaft.name, each.shaft.segments, each.shaft.cases) for each in analyses]
        new = {trial: each for trial, each in zip(trials, analyses, strict=True) if trial not in self._bearings}
        seated = [each._replace(shaft=self._with_own_bores(each.shaft)) for each in new.values()]
        self._bearings.update(zip(new, choose_for_each(seated, self.db), strict=True))
        return [self._bearings[trial] for trial in trials]

    def pinned_bore_mm(self, shaft: Shaft, support: Support) -> float:
        named = {"part": support.bearing["part"], "c10": 1.0, "catalog": shaft.bearing.get("catalog")}
        return float(self.ask("bearing", named, support.where).part.bore_mm)

    def _with_own_bores(self, shaft: Shaft) -> Shaft:
        """A pinned bearing is rated as it is, also on the wrong seat, where it then fails `bore`."""
        seats_mm = [shaft.seat_mm(each.at_mm) for each in shaft.supports]
        a, b = bores_mm = [
            self.pinned_bore_mm(shaft, each) if "part" in each.bearing else seat_mm
            for each, seat_mm in zip(shaft.supports, seats_mm, strict=True)
        ]
        if bores_mm == seats_mm:
            return shaft
        bores: list[dict[str, Any]] = (
            [{"bore": None, "bore_a": a, "bore_b": b}] * 2 if shaft.pair else [{"bore": a}, {"bore": b}]
        )
        left, right = (
            each._replace(bearing={**each.bearing, **own}) for each, own in zip(shaft.supports, bores, strict=True)
        )
        return shaft._replace(supports=(left, right))


def options_of(command: str) -> tuple[Option, ...]:
    """Those of a family or a calculator."""
    return calculator(command).options if command in NAMES else load_family(command).options


def file_words(message: str) -> str:
    """A command's message, with the file's keys in place of its flags."""
    return in_file_words(message, "the seat")


def _rounded(value: Any) -> Any:
    if isinstance(value, list):  # the steps of a cycle
        return [{key: _rounded(each) for key, each in step.items()} for step in value]
    if isinstance(value, Written):
        return float(value)
    return float(figure(value, _DIGITS)) if isinstance(value, float) else value


def _values(question: Question) -> dict[str, Any]:
    values = {name: _rounded(value) for name, value in question.values.items() if value is not None}
    for option in options_of(question.command):
        if option.notes_inches and option.name in values:
            values[f"{option.name}_in_inches"] = in_inches(question.values[option.name])
    return values


def _words(question: Question) -> dict[str, Any]:
    """Each value as it is typed."""
    units = {each.name: each.kind.unit for each in options_of(question.command) if isinstance(each.kind, Kind)}

    def word(name: str, value: Any) -> Any:
        if isinstance(value, list):
            rows = [[split_key(key)[0] for key in value[0]]]
            rows += [[figure(each, _DIGITS) + split_key(key)[1] for key, each in step.items()] for step in value]
            return ";".join(map(",".join, rows))
        if isinstance(value, Written):
            return value.text
        return figure(value, _DIGITS) + units.get(name, "") if isinstance(value, float) else value

    return {name: word(name, value) for name, value in question.values.items()}
