"""What would pass, for each check of a shaft that fails."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from selector._base.checks import Check
from selector._base.errors import InputError, listed
from selector._base.text import amount, as_text, mark, reworded, template_of
from selector._base.units import converted, figure, shown_unit
from selector._engine.family import Alternative
from selector._engine.outcome import Advice
from selector._engine.selection import outcome_of
from selector.bearings.internal import PAIRED_TYPES
from selector.housed_bearings.internal import HousedBearing
from selector.shafts._analysis import Analysis, analyse
from selector.shafts._beam import bend, critical_speed_rpm
from selector.shafts._bearings import Choice, choose_bearings, in_file_words, to_make_a_pair
from selector.shafts._model import Segment, Shaft
from selector.shafts._shaft_checks import WHIRL_WARNS_UNDER

if TYPE_CHECKING:
    from selector.shafts._result import CheckedShaft

_MOST_SCALE = 10
_MOST_ROUNDS, _MOST_RATINGS = 20, 20_000  # of enlarging, so that the largest file still gets its answer in seconds


def least_text(diameter_mm: float | None, units: str) -> str:
    """A least diameter, rounded up so that the printed figure passes too."""
    if diameter_mm is None:
        return "-"
    steps = 1000 if units == "us" else 10
    return figure(math.ceil(converted(diameter_mm, "mm", units) * steps) / steps, 6)


def advice(result: "CheckedShaft", units: str) -> list[str]:
    """A sentence for each failure. `units` are those that a least diameter is rounded in."""
    lines = [*_thicker(result, units), *_stiffer(result), *_on_the_seat(result), *_other_bearings(result)]
    return list(map(as_text, dict.fromkeys(lines)))


def _thicker(result: "CheckedShaft", units: str) -> Iterator[str]:
    analysis, greatest_mm = result._analysis, 0.0
    failing = [each for each in zip(result.stations, analysis.sections, strict=True) if each[0].status == "fail"]
    # A larger diameter may add weight, or call for a larger and weaker bar.
    feeds_back = analysis.shaft.gravity or (analysis.shaft.steel and analysis.shaft.steel.goes_by_size)
    enlarged = _enlarged(analysis) if failing and feeds_back else analysis
    for station, section in failing:
        like = (each for each in enlarged.sections if each.label == section.label)
        same = min(like, key=lambda each: abs(each.notch.at_mm - station.at_mm), default=section)
        least_mm = max(station.min_diameter_mm or 0, same.least_diameter_mm(enlarged.shaft) or 0)
        greatest_mm = max(greatest_mm, least_mm)
        yield (
            f"The {section.label} at {amount(station.at_mm, 'mm')} needs a diameter of "
            f"{least_text(least_mm, units)} {shown_unit('mm', units)}, and has {amount(station.diameter_mm, 'mm')}."
        )
    if (steel := analysis.shaft.steel) and greatest_mm > steel.greatest_mm:
        yield steel.too_large(greatest_mm)


def _enlarged(analysis: Analysis) -> Analysis:
    """With each segment that fails made as thick as it must be."""
    ratings = len(analysis.sections) * len(analysis.bendings)
    for _ in range(min(_MOST_ROUNDS, max(_MOST_RATINGS // ratings, 1))):
        shaft = analysis.shaft
        needs_mm: dict[Segment, float] = {}
        for section in analysis.sections:
            if not section.passes(shaft):
                least_mm = math.ceil(10 * (section.least_diameter_mm(shaft) or 0)) / 10
                needs_mm[section.segment] = max(least_mm, needs_mm.get(section.segment, 0))
        if not needs_mm or (shaft.steel and max(needs_mm.values()) > shaft.steel.greatest_mm):
            break
        segments = tuple(each._replace(diameter_mm=needs_mm.get(each, each.diameter_mm)) for each in shaft.segments)
        analysis = analyse(shaft._replace(segments=segments))
    return analysis


def _stiffer(result: "CheckedShaft") -> Iterator[str]:
    shaft = result._analysis.shaft
    wanted_rpm = WHIRL_WARNS_UNDER * max(case.speed_rpm for case in shaft.cases)
    for check in result.checks:
        if check.status == "fail" and check.name in ("slope", "deflection", "twist"):
            yield f"The {check.name} would pass with {_larger(shaft, partial(_is_stiff, result, check))}."
        elif check.status == "fail" and check.name == "critical_speed":
            larger = _larger(shaft, lambda trial: critical_speed_rpm(trial) >= wanted_rpm)
            slower_rpm = math.floor(result.critical_speed_rpm / WHIRL_WARNS_UNDER)
            yield f"The critical speed would be clear at up to {slower_rpm} rpm, or with {larger}."


def _is_stiff(result: "CheckedShaft", check: Check, shaft: Shaft) -> bool:
    trial = Analysis(shaft, bend(shaft, shaft.cases), (), math.inf)
    if check.name != "slope":
        return (trial.twist_deg if check.name == "twist" else trial.max_deflection_mm) <= (check.limit or 0)
    limits_rad = {index: choice.slope_limit_rad for choice in result._choices for index in choice.supports}
    return all(trial.slope_rad(index) <= (most or math.inf) for index, most in limits_rad.items())


def _larger(shaft: Shaft, passes: Callable[[Shaft], bool]) -> str:
    """The least growth of the whole shaft that passes, in words."""

    def passes_at(percent: int) -> bool:
        segments = tuple(each._replace(diameter_mm=each.diameter_mm * (1 + percent / 100)) for each in shaft.segments)
        return passes(shaft._replace(segments=segments))

    percents = range(100 * (_MOST_SCALE - 1))
    percent = bisect_left(percents, True, key=passes_at)
    return f"every diameter {percent} % larger" if percent in percents else "a shorter span or overhang"


def _on_the_seat(result: "CheckedShaft") -> Iterator[str]:
    """For a pinned bearing that has the wrong bore, is dented at the peak, or fails with nothing else to advise."""
    stranded = {
        choice.supports[0]
        for choice in result._choices
        if "part" in choice.duty and not choice.selection.parts and not any(_followable(result, choice))
    }
    for index, support in enumerate(result.supports):
        failed = {check.name for check in support.checks if check.status == "fail"}
        if "bore" in failed or ("peak" in failed and support.bearing) or (index in stranded and "slope" not in failed):
            yield f"At {support.name}: {other_part(result, index)}"


def other_part(result: "CheckedShaft", index: int) -> str:
    """What to write in place of a support's pinned bearing."""
    analysis, support = result._analysis, result.supports[index]
    [choice] = (each for each in result._choices if index in each.supports)
    pinned, supports = choice.rated(index), list(analysis.shaft.supports)
    assert pinned
    housing = (pinned.housing,) if isinstance(pinned, HousedBearing) else ()
    others = {key: value for key, value in supports[index].bearing.items() if key != "part"}
    supports[index] = supports[index]._replace(bearing=others, housing=supports[index].housing or housing)
    freed = analysis._replace(shaft=analysis.shaft._replace(supports=(supports[0], supports[1])))
    found = [each.bearing(index) for each in choose_bearings(freed, choice.db) if index in each.supports]
    seat = amount(support.seat_mm, "mm", 6)
    if found and found[0]:
        return f'On this seat of {seat}, part = "{found[0].designation}" fits.'
    resized = f", or make the seat {amount(pinned.bore_mm, 'mm', 6)}" if pinned.fits else ""
    if not found:  # no life is given to choose by
        return f"Name a bearing with a bore of {seat}{resized}."
    return f"No bearing fits this seat of {seat}. Remove part to see which seats work{resized}."


def _other_bearings(result: "CheckedShaft") -> Iterator[str]:
    places: dict[str, list[str]] = {}  # each sentence, with the supports that it holds for
    as_a_pair: list[str] = []
    for choice in result._choices:
        for found in _followable(result, choice):
            if len(choice.supports) == 1 and found.part and found.part.type in PAIRED_TYPES:
                as_a_pair = as_a_pair or list(_as_a_pair(result._analysis, choice))
            else:
                places.setdefault(_for_the_file(found, choice), []).append(result._served_by(choice))
    yield from (f"At {' and '.join(names)}: {sentence}" for sentence, names in places.items())
    yield from as_a_pair


def _followable(result: "CheckedShaft", choice: Choice) -> Iterator[Advice]:
    checks = [check for index in choice.supports for check in result.supports[index].checks]
    failed, outcome = {check.name for check in checks if check.status == "fail"}, outcome_of(choice.selection)
    if "bore" in failed or outcome.parts:
        return
    own = {"misalignment", "locating"}  # the shaft sets these, so advice to drop them is none
    with_part = [found for found in outcome.advice_keeping(own) if found.part and not found.family]
    followable = [found for found in with_part if not own & found.changes.keys()]
    yield from (_on_a_strong_seat(result, choice, found) for found in followable)
    if not followable and "slope" not in failed and "part" not in choice.duty:
        yield _of_any_size(choice)


def _on_a_strong_seat(result: "CheckedShaft", choice: Choice, found: Advice) -> Advice:
    """Advice for a smaller bore, moved to one that the shaft's own strength allows."""
    analysis, support = result._analysis, result.supports[choice.supports[0]]
    if len(choice.supports) > 1 or found.part.bore_mm >= support.seat_mm:
        return found
    seat = analysis.shaft.weakest_at(support.at_mm)
    least_mm = max(each.least_diameter_mm(analysis.shaft) or 0 for each in analysis.sections if each.segment == seat)
    if found.part.bore_mm >= least_mm:
        return found
    changes = found.changes | {"bore": None, "min_bore": least_mm, "rank": "bore"}
    best = outcome_of(choice.selection).retry(Alternative(changes, str)) if "housing" in changes else None
    if not best:
        return found._replace(text=as_text(f"{template_of(found.text)} But the shaft needs {amount(least_mm, 'mm')}."))
    dropped = [key for key in ("catalog", "maker") if key in choice.duty]
    without = f" and without {listed(map(mark, dropped), 'and')}" if dropped else ""
    edit = f'On a seat of {amount(best.bore_mm, "mm", 6)}, with housing = "{best.housing}"{without}'
    return Advice(as_text(f"{edit}, {best.designation} fits."), changes, best)


def _of_any_size(choice: Choice) -> Advice:
    """With the seat, and all that narrows the search, left open."""
    outcome = outcome_of(choice.selection)
    narrowing = [
        key for key in ("type", "sealing", "max_outside", "max_width", "catalog", "maker") if key in choice.duty
    ]
    changes = dict.fromkeys(["bore", *narrowing])
    if len(choice.supports) == 1 and (best := outcome.retry(Alternative(changes, str))):
        without = f", and without {listed(map(mark, narrowing), 'and')}" if narrowing else ""
        return Advice(as_text(f"On a seat of {amount(best.bore_mm, 'mm', 6)}{without}, {best.designation} fits."))
    return Advice(as_text(outcome.family.beyond))


def _for_the_file(found: Advice, choice: Choice) -> str:
    """With each key and its value as the file must have them."""
    keys = {"housing": "housing", "shaft_tolerance": "shaft_tolerance"}
    keys |= {"type": "pair"} if len(choice.supports) == 2 else {}
    text, words = template_of(found.text), {"all_catalogs": "all_catalogs = true"}
    for name, key in keys.items():
        values = found.changes.get(name) or ()
        for value in [values] if isinstance(values, str) else values:
            text = text.replace(f"{mark(name)} {value}", f'{key} = "{value}"')
    words |= keys
    return template_of(in_file_words(reworded(text, lambda name: words.get(name, mark(name))), "keeping the seat"))


def _as_a_pair(analysis: Analysis, choice: Choice) -> Iterator[str]:
    shaft = analysis.shaft
    a, b = (support._replace(locating=False, bearing={}, housing=()) for support in shaft.supports)
    for kind in PAIRED_TYPES if shaft.life_h else ():
        try:
            [pair] = choose_bearings(analysis._replace(shaft=shaft._replace(supports=(a, b), pair=kind)), choice.db)
        except InputError:  # another key of the file does not suit a pair
            return
        if best := pair.selection.best:
            edit = to_make_a_pair(shaft.supports, shaft.keys_place, kind)
            yield f"The opposed pair {best.designation} fits. Write {edit}."
            return
