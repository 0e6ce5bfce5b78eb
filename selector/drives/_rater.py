"""A design's questions to the selections and calculators, each with the command line that repeats it."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from selector._base.checks import Check
from selector._base.errors import InputError, listed
from selector._base.items import Item
from selector._base.options import Option
from selector._base.text import amount, as_text
from selector._base.units import Kind, figure, split_key
from selector._base.working import Calculation
from selector._engine.family import load_family
from selector._engine.many import rate_many
from selector._engine.outcome import Advice
from selector._engine.selection import Selection, outcome_of
from selector._store.database import StorePath
from selector.calc.internal import NAMES, calculator, worked_of
from selector.drives._given import Written, blame, in_inches
from selector.drives._rules import DIGITS, command_of
from selector.shafts.internal import Analysis, Choice, Shaft, Support, choose_for_each, in_file_words


class Question(NamedTuple):
    """`command` names a family or a calculator. A refusal is blamed on `where`, a place in a file."""

    command: str
    values: Mapping[str, Any]  # None is not given
    where: str = ""


class Answer(NamedTuple):
    """A selection or a calculator's result."""

    found: Any
    command: str
    stated: frozenset[str] = frozenset()  # the options whose values the user gave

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
    def cause(self) -> str:
        """Why a selection had nothing to rate."""
        return " ".join(file_words(line) for line in outcome_of(self.found).cause)

    @property
    def items(self) -> Sequence[Item]:
        """What to order for a selection's part, whether it fits or not."""
        return outcome_of(self.found).family.order_items(self.part)

    @property
    def advice(self) -> list[Advice]:
        """What would fit in a selection, with a file's keys for its options."""
        found = outcome_of(self.found).advice
        useful = [advice for number, advice in enumerate(found) if advice.part or not number]
        return [advice._replace(text=file_words(advice.text)) for advice in useful]

    def advice_lines(self, units: str) -> list[str]:
        """Advice that a design file can follow: it cannot drop a shaft, but it can change its size."""
        return [line for line in map(_for_a_file, self.advice) if line]

    @property
    def calculation(self) -> Calculation:
        if isinstance(self.found, Selection):
            return outcome_of(self.found).without_advice().calculation()
        return worked_of(self.found).calculation


class Rater:
    """Sizing asks the same questions many times, so the answers are kept."""

    def __init__(
        self, db: StorePath, shared: Mapping[str, Any] | None = None, progress: Callable[[], object] | None = None
    ) -> None:
        """`shared` options go to every family."""
        self.db, self._shared, self._progress = db, shared or {}, progress
        self._answers: dict[str, Answer] = {}
        self._bearings: dict[object, list[Choice]] = {}

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_progress": None}

    def advance(self) -> None:
        """Tell whoever waits that the work goes on."""
        if self._progress:
            self._progress()

    def ask(self, command: str, values: Mapping[str, Any], where: str = "") -> Answer:
        return self.ask_all([Question(command, values, where)])[0]

    def ask_all(self, questions: Sequence[Question]) -> list[Answer]:
        """The questions to one family go together."""
        questions = list(map(self._with_shared, questions))
        lines = [self.command_line(each.command, _words(each)) for each in questions]
        new: dict[str, dict[str, Question]] = {}
        for line, question in zip(lines, questions, strict=True):
            if line not in self._answers:
                new.setdefault(question.command, {})[line] = question
        for by_line in new.values():
            for line, found in zip(by_line, self._rate(list(by_line.values())), strict=True):
                self._answers[line] = Answer(found, line, _stated(by_line[line]))
            self.advance()
        return [self._answers[line] for line in lines]

    def _with_shared(self, question: Question) -> Question:
        if question.command in NAMES:
            return question
        idle = {} if question.values.get("rank") == "price" else {"currency": None}
        return question._replace(values={**self._shared, **idle, **question.values})

    def _rate(self, questions: Sequence[Question]) -> Sequence[Any]:
        command, duties = questions[0].command, list(map(_values, questions))
        try:
            if command in NAMES:
                return list(map(calculator(command).run_values, duties))
            return rate_many(load_family(command), duties, self.db, all_misses=False)
        except InputError as error:
            if len(questions) > 1:  # alone, the one at fault is blamed
                return [self._rate([each])[0] for each in questions]
            if not error.option:
                raise
            key = command if error.option == "part" and command in ("key", "lock") else error.option
            raise blame(questions[0].where, key, file_words(error.reason)) from None

    def command_line(self, command: str, options: Mapping[str, Any]) -> str:
        """`options` are as they are typed. A list repeats its flag."""
        return command_of(f"calc {command}", options) if command in NAMES else command_of(command, options, self.db)

    def bearings(self, analyses: Sequence[Analysis]) -> list[list[Choice]]:
        """The bearings of each shaft, or of each trial of one."""
        trials = list(map(_bearing_key, analyses))
        new = {trial: each for trial, each in zip(trials, analyses, strict=True) if trial not in self._bearings}
        if new:
            self._bearings.update(zip(new, choose_for_each(list(new.values()), self.db), strict=True))
            self.advance()
        return [self._bearings[trial] for trial in trials]

    def pinned_bore_mm(self, shaft: Shaft, support: Support) -> float:
        named = {"part": support.bearing["part"], "c10": 1.0, "catalog": shaft.bearing.get("catalog")}
        command = "housed-bearing" if support.housing else "bearing"
        return float(self.ask(command, named, support.where).part.bore_mm)


def _bearing_key(analysis: Analysis) -> object:
    shaft = analysis.shaft
    return shaft.name, shaft.segments, shaft.cases, shaft.peaks, repr(shaft.supports)


def options_of(command: str) -> tuple[Option, ...]:
    """Those of a family or a calculator."""
    return calculator(command).options if command in NAMES else load_family(command).options


def file_words(message: str) -> str:
    """A command's message, with the file's keys in place of its flags."""
    return in_file_words(message, "the seat")


def _for_a_file(advice: Advice) -> str:
    if not advice.part or not {"shaft", "driven_shaft"} & set(advice.changes):
        return advice.text
    if set(advice.changes) - {"shaft", "driven_shaft"}:
        return ""
    least, most = (getattr(advice.part, f"{end}_bore_mm", None) for end in ("min", "max"))
    other_least, other_most = (
        getattr(advice.part, f"driven_{end}_bore_mm", own) for end, own in (("min", least), ("max", most))
    )
    ranges = [
        f"{amount(low or 0, 'mm')} to {amount(high, 'mm')} on the {side} shaft"
        for low, high, side in ((least, most, "driving"), (other_least, other_most, "driven"))
        if high
    ]
    takes = f": its bores are {listed(ranges, 'and')}" if ranges else ""
    return as_text(f"On other diameters, {advice.part.designation} would fit{takes}.")


def _stated(question: Question) -> frozenset[str]:
    return frozenset(name for name, value in question.values.items() if isinstance(value, Written | str | int))


def _rounded(value: Any) -> Any:
    if isinstance(value, list):  # the steps of a cycle
        return [{key: _rounded(each) for key, each in step.items()} for step in value]
    if isinstance(value, Written):
        return float(value)
    return float(figure(value, DIGITS)) if isinstance(value, float) else value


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
            rows += [[figure(each, DIGITS) + split_key(key)[1] for key, each in step.items()] for step in value]
            return ";".join(map(",".join, rows))
        if isinstance(value, Written):
            return value.text
        return figure(value, DIGITS) + units.get(name, "") if isinstance(value, float) else value

    return {name: word(name, value) for name, value in question.values.items()}
