"""A bearing for each seat, rated by the bearing families' own queries."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from selector._base.checks import Check
from selector._base.errors import InputError, listed
from selector._base.text import amount, reworded, template_of
from selector._engine.many import rate_many
from selector._engine.selection import Selection, outcome_of
from selector._store.database import StorePath
from selector.bearings.internal import PAIRED_TYPES, Bearing
from selector.shafts._analysis import Analysis
from selector.shafts._bearing_duties import FAMILIES, HOUSED, Question, peak_question, pins, questions, typed
from selector.shafts._file.keys import BEARINGS
from selector.shafts._model import Support

_ENOUGH_FOR_EVERY_TYPE = 200
_EVERY_TYPE_TAKES_RAD = 0.001  # so a lesser slope rules out no bearing
_ROLLER_STATIC_SAFETY = 1.5  # the default that a given static safety replaces
_MOST_PEAK_ROUNDS = 3


class Choice(NamedTuple):
    """One selection, with the duty that it was made for: floats in fixed units, by option."""

    command: str  # "bearing", "bearing-pair" or "housed-bearing"
    duty: dict[str, Any]
    selection: Selection[Any]
    supports: tuple[int, ...]  # the support that it serves; for a pair, that of bearing a and then that of b
    slope_limit_rad: float | None
    at_peak: Any = None  # the first part, rated for the peak loads
    db: StorePath = None

    @property
    def options(self) -> dict[str, Any]:
        """The duty as it would be typed after `command`. A tuple repeats its flag."""
        known = {option.name: option for option in FAMILIES[self.command].options}
        return {name: typed(known[name], value) for name, value in self.duty.items()}

    @property
    def is_housed(self) -> bool:
        return self.command == HOUSED

    def bearing(self, support: int) -> Bearing | None:
        """The bearing that fits at a support."""
        return self._side(self.selection.best, support)

    def rated(self, support: int) -> Bearing | None:
        """That bearing, or else the pinned one or the nearest miss."""
        return self._side(outcome_of(self.selection).first, support)

    def peak_check(self, support: int) -> Check | None:
        """Its `static` check at the peak loads, if there are any."""
        bearing = self._side(self.at_peak, support)
        return bearing.check("static") if bearing else None

    def _side(self, part: Any, support: int) -> Bearing | None:
        return _bearings(part)[self.supports.index(support)] if part else None


def _bearings(part: Any) -> tuple[Bearing, ...]:
    return (part,) if isinstance(part, Bearing) else (part.a, part.b)


def choose_bearings(analysis: Analysis, db: StorePath = None) -> list[Choice]:
    """A choice for each support, or one for a pair. Without a life, only pinned bearings are rated."""
    return choose_for_each([analysis], db, all_misses=True)[0]


def choose_for_each(
    analyses: Sequence[Analysis], db: StorePath = None, *, all_misses: bool = False
) -> list[list[Choice]]:
    """`choose_bearings` for many shafts, or many trials of one, with all their seats rated together.

    Without `all_misses`, a selection lists its nearest misses only where nothing fits.
    """
    by_shaft = [questions(analysis) for analysis in analyses]
    answers = _answers([question for each in by_shaft for question in each], db, all_misses=all_misses)
    for answer in answers:
        _refuse_half_a_pair(answer)
    peaks = _at_peak(answers, db)
    for _ in range(_MOST_PEAK_ROUNDS):
        stronger = dict(_for_the_peak(answers, peaks))
        again = _answers(list(stronger.values()), db)
        for number, answer, peak in zip(stronger, again, _at_peak(again, db), strict=True):
            answers[number], peaks[number] = answer, peak
    choices = (
        Choice(question.command, question.duty, selection, question.supports, limit_rad, peak, db)
        for (question, selection), limit_rad, peak in zip(answers, _slope_limits_rad(answers, db), peaks, strict=True)
    )
    return [[next(choices) for _ in each] for each in by_shaft]


def at_other_peaks(analysis: Analysis, choices: Sequence[Choice]) -> list[Choice]:
    """The same bearings, rated for the peak loads of another analysis of their shaft."""
    answers = [_Answer(Question(analysis, each.supports, each.command, each.duty), each.selection) for each in choices]
    peaks = _at_peak(answers, choices[0].db) if choices else []
    return [choice._replace(at_peak=peak) for choice, peak in zip(choices, peaks, strict=True)]


class _Answer(NamedTuple):
    question: Question  # as it was put in the end
    selection: Selection[Any]

    @property
    def first(self) -> Any:
        return outcome_of(self.selection).first


def _answers(asked: Sequence[Question], db: StorePath, *, all_misses: bool = False) -> list[_Answer]:
    found: dict[int, _Answer] = {}
    for command in dict.fromkeys(question.command for question in asked):
        alike = {number: question for number, question in enumerate(asked) if question.command == command}
        try:
            selections = rate_many(
                FAMILIES[command], [question.duty for question in alike.values()], db, all_misses=all_misses
            )
            found |= zip(alike, map(_Answer, alike.values(), selections), strict=True)
        except InputError:
            found |= {number: _answer_alone(question, db) for number, question in alike.items()}
    return [found[number] for number in range(len(asked))]


def _answer_alone(question: Question, db: StorePath) -> _Answer:
    errors = []
    for reading in _readings(question):
        try:
            return _Answer(reading, *rate_many(FAMILIES[reading.command], [reading.duty], db))
        except InputError as error:
            errors.append(error)
    raise _refusal(errors[min(1, len(errors) - 1)], question)


def _readings(question: Question) -> Iterator[Question]:
    """The question, then with each pinned part off its seat, where it fails `bore`, and then as a housed one."""
    yield question
    duty = question.duty
    if "part" in duty:
        yield question.changed(bore=None)
        if question.command != HOUSED and not duty.keys() & {"type", "sealing", "max_outside", "max_width"}:
            yield from (question.housed(), question.housed().changed(bore=None))
    elif "part_a" in duty or "part_b" in duty:
        seats = {f"bore_{side}": duty.get(f"bore_{side}", duty.get("bore")) for side in "ab"}
        yield question.changed(bore=None, **seats | {f"bore_{side}": None for side in "ab" if f"part_{side}" in duty})


def _at_peak(answers: Sequence[_Answer], db: StorePath) -> list[Any]:
    """Each first part, rated for the peak loads. None where there is no part, or no such load."""
    asked = [peak_question(each.question, each.first) if each.first else None for each in answers]
    rated = iter(_answers([question for question in asked if question], db))
    return [next(rated).first if question else None for question in asked]


def _for_the_peak(answers: Sequence[_Answer], peaks: Sequence[Any]) -> Iterator[tuple[int, Question]]:
    """Where the best part is dented at the peak: the question with the running static safety that would prevent it."""
    for number, ((question, selection), peak) in enumerate(zip(answers, peaks, strict=True)):
        is_pinned = "part" in question.duty or {"part_a", "part_b"} <= question.duty.keys()
        if peak and selection.best and not is_pinned:
            needed = [
                running.static_safety / peaked.static_safety
                for running, peaked in zip(_bearings(selection.best), _bearings(peak), strict=True)
                if running.static_safety and peaked.static_safety and peaked.static_safety < 1
            ]
            if needed:
                least = question.duty.get("static_safety", _ROLLER_STATIC_SAFETY)
                yield number, question.changed(static_safety=max(math.ceil(100 * max(needed)) / 100, least))


def _slope_limits_rad(answers: Sequence[_Answer], db: StorePath) -> list[float | None]:
    """For each answer, the slope that its bearing takes.

    Where none fits, the slope may be the cause. The limit is then that of the most tolerant type that would do on a
    stiffer shaft.
    """
    judges = [[answer.first] for answer in answers]
    unmet = {number: answer.question for number, answer in enumerate(answers) if _may_be_too_steep(answer)}
    stiffer = [question.changed(misalignment=None, limit=_ENOUGH_FOR_EVERY_TYPE) for question in unmet.values()]
    pinned: list[tuple[int, Question]] = []
    for number, (_, stiff) in zip(unmet, _answers(stiffer, db), strict=True):
        parts = stiff.parts or ([] if answers[number].first else stiff.rejected)
        if by_type := {_bearings(part)[0].type: part for part in parts}:
            judges[number] = []
            pinned += [(number, unmet[number].changed(**pins(part))) for part in by_type.values()]
    for (number, _), answer in zip(pinned, _answers([question for _, question in pinned], db), strict=True):
        judges[number].append(answer.first)
    checks = ([check for part in parts if part for check in part.checks] for parts in judges)
    return [
        max((check.limit for check in each if check.name.endswith("misalignment")), default=None) for each in checks
    ]


def _may_be_too_steep(answer: _Answer) -> bool:
    question = answer.question
    slope_rad = max(map(question.analysis.slope_rad, question.supports))
    return not answer.selection.parts and slope_rad > _EVERY_TYPE_TAKES_RAD and "part" not in question.duty


def _refuse_half_a_pair(answer: _Answer) -> None:
    if isinstance(part := answer.first, Bearing) and part.type in PAIRED_TYPES:
        shaft = answer.question.analysis.shaft
        fix = to_make_a_pair(shaft.supports, shaft.keys_place, part.type, keeps_parts=True)
        error = InputError(f"{part.designation} works only in an opposed pair. Write {fix}.", option="part")
        raise _refusal(error, answer.question)


def to_make_a_pair(supports: Sequence[Support], keys_place: str, kind: str, *, keeps_parts: bool = False) -> str:
    """The whole edit that gives a file an opposed pair, as words to follow "Write"."""
    keys = [key for support in supports for key in support.bearing if key != "part" or not keeps_parts]
    keys += [key for key in ("housing", "locating") if any(getattr(support, key) for support in supports)]
    removed = f", and remove {listed(dict.fromkeys(keys), 'and')} from the supports" if keys else ""
    return f'pair = "{kind}" {keys_place}{removed}'


def _refusal(error: InputError, question: Question) -> InputError:
    """A selection's error, blamed on its place in the file."""
    shaft = question.analysis.shaft
    support = shaft.supports[question.supports[-1 if error.option == "part_b" else 0]]
    seat = f"its {amount(shaft.seat_mm(support.at_mm), 'mm', 6)} seat"
    # A key for both supports stands outside their tables.
    where = shaft.where if error.option in {option.name for option in BEARINGS} else support.where or "support"
    place = ", ".join(filter(None, [where, error.option and _file_word(error.option, seat)]))
    return InputError(f"{place}: {template_of(in_file_words(error.reason, seat))}")


def in_file_words(text: str, seat: str) -> str:
    """A selection's sentence, with a file's keys in place of its options. `seat` stands for the bore."""
    return reworded(text, lambda name: _file_word(name, seat))


def _file_word(option: str, seat: str) -> str:
    words = {"bore": seat, "bore_a": seat, "bore_b": seat, "part_a": "part", "part_b": "part"}
    return (words | {"misalignment": "the slope"}).get(option, option)
