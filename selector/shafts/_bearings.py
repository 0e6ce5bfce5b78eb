"""A bearing for each seat, rated by the bearing families' own queries."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from selector._base.errors import InputError, listed
from selector._base.options import Option
from selector._base.text import options_in, reworded, template_of
from selector._base.units import Kind, figure
from selector._engine.family import Family
from selector._engine.many import rate_many
from selector._engine.selection import Selection, outcome_of
from selector._store.database import StorePath
from selector.bearings.internal import FAMILY, PAIR_FAMILY, PAIRED_TYPES, Bearing
from selector.shafts._analysis import Analysis

# What a rating by c10 has no use for.
_LIFE_KEYS = ("life", "reliability", "application_factor", "static_safety", "viscosity", "contamination")
_LEAST_LOAD_N = 1e-3
_ENOUGH_FOR_EVERY_TYPE = 200
_MRAD_DEG = 0.18 / math.pi
_FAMILIES = {family.name: family for family in (FAMILY, PAIR_FAMILY)}


class Choice(NamedTuple):
    """One selection, with the duty that it was made for: floats in fixed units, by option."""

    command: str  # "bearing" or "bearing-pair"
    duty: dict[str, Any]
    selection: Selection[Any]
    supports: tuple[int, ...]  # the support that it serves; for a pair, that of bearing a and then that of b
    slope_limit_rad: float | None

    @property
    def options(self) -> dict[str, Any]:
        """The duty as it would be typed after `command`. A tuple repeats its flag."""
        known = {option.name: option for option in _FAMILIES[self.command].options}
        return {name: _typed(known[name], value) for name, value in self.duty.items() if value is not None}

    def bearing(self, support: int) -> Bearing | None:
        """The bearing that fits at a support."""
        return self._side(self.selection.best, support)

    def rated(self, support: int) -> Bearing | None:
        """That bearing, or else the pinned one or the nearest miss."""
        return self._side(outcome_of(self.selection).first, support)

    def _side(self, part: Any, support: int) -> Bearing | None:
        if part is not None and len(self.supports) == 2:
            part = part.a if support == self.supports[0] else part.b
        return part if isinstance(part, Bearing) else None


def _typed(option: Option, value: Any) -> Any:
    if option.name == "cycle":
        units = {key: "N" if key.endswith("_n") else "rpm" if key == "speed_rpm" else "" for key in value[0]}
        names = [key.removesuffix("_n").removesuffix("_rpm") for key in units]
        rows = [[figure(step[key], 6) + unit for key, unit in units.items()] for step in value]
        return ";".join(map(",".join, [names, *rows]))
    if option.name == "misalignment":
        return f"{figure(value / _MRAD_DEG, 6)}mrad"
    return f"{figure(value, 12)}{option.kind.unit}" if isinstance(option.kind, Kind) else value


class _Question(NamedTuple):
    """A selection to make for one or both supports of a shaft."""

    analysis: Analysis
    supports: tuple[int, ...]
    family: Family
    duty: dict[str, Any]

    def changed(self, **changes: Any) -> "_Question":
        return self._replace(duty=self.duty | changes)


def choose_bearings(analysis: Analysis, db: StorePath = None) -> list[Choice]:
    """A choice for each support, or one for a pair. Without a life, only pinned bearings are rated."""
    return choose_for_each([analysis], db)[0]


def choose_for_each(analyses: Sequence[Analysis], db: StorePath = None) -> list[list[Choice]]:
    """`choose_bearings` for many shafts, or many trials of one, with all their seats rated together."""
    asked = [_questions(analysis) for analysis in analyses]
    questions = [question for each in asked for question in each]
    found = _answers(questions, db)
    for question, selection in zip(questions, found, strict=True):
        part = outcome_of(selection).first
        if isinstance(part, Bearing) and part.type in PAIRED_TYPES:
            fix = f'Write pair = "{part.type}" at the top, and remove locating.'
            raise _refusal(
                InputError(f"{part.designation} works only in an opposed pair. {fix}", option="part"), question
            )
    choices = (
        Choice(question.family.name, question.duty, selection, question.supports, limit_rad)
        for question, selection, limit_rad in zip(
            questions, found, _slope_limits_rad(questions, found, db), strict=True
        )
    )
    return [[next(choices) for _ in each] for each in asked]


def _questions(analysis: Analysis) -> list[_Question]:
    shaft = analysis.shaft
    pinned = ["part" in {**shaft.bearing, **support.bearing} for support in shaft.supports]
    if shaft.pair:
        asked = [_for_pair(analysis)] if shaft.life_h or all(pinned) else []
    else:
        asked = [_for_one(analysis, index) for index in (0, 1) if shaft.life_h or pinned[index]]
    # A radian is past every type's limit, and the option takes no more than a right angle.
    slopes_rad = (min(max(map(analysis.slope_rad, question.supports)), 1.0) for question in asked)
    return [
        _plain(question).changed(misalignment=_printed(1000 * slope_rad) * _MRAD_DEG)
        for question, slope_rad in zip(asked, slopes_rad, strict=True)
    ]


def _plain(question: _Question) -> _Question:
    known = {option.name: option for option in question.family.options}
    return question.changed(
        **{
            k: known[k].read(v)
            for k, v in question.duty.items()
            if isinstance(v, str) and isinstance(known[k].kind, Kind)
        }
    )


def _for_one(analysis: Analysis, index: int) -> _Question:
    shaft, support = analysis.shaft, analysis.shaft.supports[index]
    loads_n = [
        {"radial": bending.radial_n(index), "axial": analysis.axial_n(index, case)}
        for case, bending in enumerate(analysis.bendings)
    ]
    duty = _loads(analysis, loads_n) | {"bore": _printed(shaft.seat_mm(support.at_mm))}
    duty |= ({"locating": True} if support.locating else {}) | {**shaft.bearing, **support.bearing}
    if not _wears(analysis, loads_n):  # then there is no life to find, and any rating will do
        kept = {key: value for key, value in duty.items() if key not in (*_LIFE_KEYS, "radial", "axial", "cycle")}
        duty = kept | {"c10": 1.0, "speed": _printed(max(case.speed_rpm for case in shaft.cases))}
    return _Question(analysis, (index,), FAMILY, duty)


def _for_pair(analysis: Analysis) -> _Question:
    shaft = analysis.shaft
    sign = 1 if shaft.thrust_support(1.0) == 1 else -1  # bearing b carries a positive thrust
    loads_n = [
        {"radial_a": bending.radial_n(0), "radial_b": bending.radial_n(1), "axial": sign * bending.thrust_n}
        for bending in analysis.bendings
    ]
    if not _wears(analysis, loads_n):
        where = shaft.supports[0].where or "support"
        raise InputError(f"{where}: nothing loads the pair while it turns, so it cannot be rated. Give a load.")
    a, b = (_printed(shaft.seat_mm(support.at_mm)) for support in shaft.supports)
    duty = _loads(analysis, loads_n) | ({"bore": a} if a == b else {"bore_a": a, "bore_b": b})
    duty |= {"type": (shaft.pair,), **shaft.bearing}
    for side, support in zip("ab", shaft.supports, strict=True):
        duty |= {f"part_{side}" if key == "part" else key: value for key, value in support.bearing.items()}
    return _Question(analysis, (0, 1), PAIR_FAMILY, duty)


def _wears(analysis: Analysis, loads_n: Sequence[Mapping[str, float]]) -> bool:
    cases = zip(analysis.shaft.cases, loads_n, strict=True)
    return any(case.share and case.speed_rpm and max(map(abs, load.values())) >= _LEAST_LOAD_N for case, load in cases)


def _loads(analysis: Analysis, loads_n: Sequence[Mapping[str, float]]) -> dict[str, Any]:
    """The loads, speed and life of a duty: steady for one load case, and else a cycle."""
    shaft = analysis.shaft
    forces_n = [
        {name: _printed(force) if abs(force) >= _LEAST_LOAD_N else 0.0 for name, force in load.items()}
        for load in loads_n
    ]
    life = {"life": _printed(shaft.life_h)} if shaft.life_h else {}
    if len(forces_n) == 1:
        return forces_n[0] | {"speed": _printed(shaft.cases[0].speed_rpm)} | life
    steps = [
        {"share": _printed(case.share)}
        | {f"{name}_n": force for name, force in load.items()}
        | {"speed_rpm": _printed(case.speed_rpm)}
        for case, load in zip(shaft.cases, forces_n, strict=True)
    ]
    return {"cycle": steps} | life


def _printed(value: float) -> float:
    """Rounded as a command shows it, so that the command gives the very same answer."""
    return float(figure(value, 6))


def _answers(questions: Sequence[_Question], db: StorePath) -> list[Selection[Any]]:
    found: dict[int, Selection[Any]] = {}
    for family in _FAMILIES.values():
        asked = {number: each for number, each in enumerate(questions) if each.family.name == family.name}
        try:
            found |= zip(asked, rate_many(family, [each.duty for each in asked.values()], db), strict=True)
        except InputError:
            for question in asked.values():  # to find the seat that is at fault
                try:
                    rate_many(family, [question.duty], db)
                except InputError as error:
                    raise _refusal(error, question) from None
            raise
    return [found[number] for number in range(len(questions))]


def _slope_limits_rad(
    questions: Sequence[_Question], found: Sequence[Selection[Any]], db: StorePath
) -> list[float | None]:
    """For each question, the slope that its bearing takes.

    Where none fits, the slope may be the cause. The limit is then that of the most tolerant type that would do on a
    stiffer shaft.
    """
    judges = [[outcome_of(selection).first] for selection in found]
    unmet = [number for number, selection in enumerate(found) if not selection.parts]
    stiffer = [questions[number].changed(misalignment=None, limit=_ENOUGH_FOR_EVERY_TYPE) for number in unmet]
    pinned: list[tuple[int, _Question]] = []
    for number, stiff in zip(unmet, _answers(stiffer, db), strict=True):
        parts = stiff.parts or ([] if judges[number][0] else stiff.rejected)
        if by_type := {getattr(part, "a", part).type: part for part in parts}:
            judges[number] = []
            pinned += [(number, questions[number].changed(**_pins(part))) for part in by_type.values()]
    for (number, _), selection in zip(pinned, _answers([question for _, question in pinned], db), strict=True):
        judges[number].append(outcome_of(selection).first)
    checks = ([check for part in parts if part for check in part.checks] for parts in judges)
    return [
        max((check.limit for check in each if check.name.endswith("misalignment")), default=None) for each in checks
    ]


def _pins(part: Any) -> dict[str, Any]:
    if isinstance(part, Bearing):
        return {"part": part.designation, "catalog": (part.catalog,)}
    catalogs = tuple(dict.fromkeys([part.a.catalog, part.b.catalog]))
    return {"part_a": part.a.designation, "part_b": part.b.designation, "catalog": catalogs}


def _refusal(error: InputError, question: _Question) -> InputError:
    """A selection's error, blamed on its place in the file."""
    shaft = question.analysis.shaft
    support = shaft.supports[question.supports[-1 if error.option == "part_b" else 0]]
    seat, reason = f"its {shaft.seat_mm(support.at_mm):g} mm seat", error.reason
    if error.option == "part" and "bore" in (limits := options_in(reason)):  # a file cannot drop the seat
        outside = listed((_file_word(name, seat) for name in limits), "and")
        reason = f"{question.duty['part']} is outside {outside}. Name another part; `selector show` gives its size."
    # A key for both supports stands outside their tables.
    where = shaft.where if error.option in shaft.bearing else support.where or "support"
    place = ", ".join(filter(None, [where, error.option and _file_word(error.option, seat)]))
    return InputError(f"{place}{': ' if error.option else ', '}{template_of(in_file_words(reason, seat))}")


def in_file_words(text: str, seat: str) -> str:
    """A selection's sentence, with a file's keys in place of its options. `seat` stands for the bore."""
    return reworded(text, lambda name: _file_word(name, seat))


def _file_word(option: str, seat: str) -> str:
    words = {"bore": seat, "bore_a": seat, "bore_b": seat, "part_a": "part", "part_b": "part"}
    return (words | {"misalignment": "the slope"}).get(option, option)
