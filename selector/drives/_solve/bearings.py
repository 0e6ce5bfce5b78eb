"""Each bearing of a checked shaft, as an element of the drive."""

import dataclasses
from collections.abc import Iterator
from functools import partial
from typing import Any

from selector._base.checks import Check
from selector._engine.parts import row_of
from selector.drives._element import Element, Place, catalog_lines, missing_line
from selector.drives._given import Written
from selector.drives._rater import Answer, Rater, file_words
from selector.shafts import CheckedShaft
from selector.shafts.internal import Choice, analysis_of, choices_of

_CAPACITIES = ("life", "static", "speed", "axial", "peak", "bearing")
_OF_A_PAIR = ("radial_a", "radial_b", "bore_a", "bore_b", "part_a", "part_b", "type", "rank", "maker")


def bearing_elements(result: CheckedShaft, rater: Rater) -> Iterator[Element]:
    shaft = analysis_of(result).shaft
    for choice in choices_of(result):
        answer = Answer(choice.selection, rater.command_line(choice.command, choice.options))
        for index in choice.supports:
            support, pinned = result.supports[index], "part" in shaft.supports[index].bearing
            place, part = Place(shaft.name, f"bearing {support.name}"), choice.rated(index)
            if part is None or not (support.bearing or pinned):
                checks = [check for check in support.checks if check.name == "bearing"]
                lines = [missing_line("bearing", place)]
            else:
                # The shaft's own `slope` check stands for the bearing's `misalignment`.
                checks = [_in_file_words(check) for check in part.checks if check.name != "misalignment"]
                checks += [check for check in support.checks if check.name not in ("slope", "bearing")]
                lines = catalog_lines(_alone(result, choice, index, rater) if shaft.pair else answer, place)
            shown = answer if index == choice.supports[0] else None  # a pair's working covers both
            yield Element("bearing", place, checks, lines, shown, part, capacities=_CAPACITIES)


def _in_file_words(check: Check) -> Check:
    return dataclasses.replace(check, message=file_words(check.message))


def _alone(result: CheckedShaft, choice: Choice, index: int, rater: Rater) -> Answer:
    """One bearing of a pair, under the axial load that the pair leaves to it."""
    from selector.bearings import pair_axial_loads_n  # it loads numpy

    analysis, shaft = analysis_of(result), analysis_of(result).shaft
    a, b, part = choice.rated(0), choice.rated(1), choice.rated(index)
    assert a and b and part
    # An imported row may lack y2. Its pair is then unchecked, and nothing is known to be induced.
    axial_loads_n = partial(pair_axial_loads_n, y2_a=row_of(a)["y2"] or 1e9, y2_b=row_of(b)["y2"] or 1e9)
    steps = []
    for case, bending in zip(shaft.cases, analysis.bendings, strict=True):
        thrust_n = bending.thrust_n if shaft.thrust_support(1.0) == 1 else -bending.thrust_n
        axial_n = axial_loads_n(radial_a_n=bending.radial_n(0), radial_b_n=bending.radial_n(1), thrust_n=thrust_n)[
            index
        ]
        radial_n, axial_n = (round(float(force_n), 3) + 0.0 for force_n in (bending.radial_n(index), axial_n))
        steps.append({"share": case.share, "radial_n": radial_n, "axial_n": axial_n, "speed_rpm": case.speed_rpm})
    duty: dict[str, Any] = {"cycle": steps}
    if len(steps) == 1:
        duty = {"radial": radial_n, "axial": axial_n, "speed": case.speed_rpm}
    left_out = (*_OF_A_PAIR, "bore", *duty)
    shared = {name: _as_asked(choice, name) for name in choice.options if name not in left_out}
    values = {"part": part.designation} | duty | shared | {"catalog": (part.catalog,)}
    return rater.ask("bearing", values, shaft.supports[index].where)


def _as_asked(choice: Choice, name: str) -> Any:
    value = choice.duty[name]
    return Written(value, choice.options[name]) if isinstance(value, float) else value
