"""Each bearing of a checked shaft, as an element of the drive."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from selector._base.toml_file import Table
from selector._engine.parts import row_of
from selector.bearings import pair_axial_loads_n
from selector.drives._rater import Answer, Library, Rated, catalog_line, missing_line, same_bore, typed
from selector.shafts._result import CheckedShaft
from selector.shafts._seats import Choice, choose_bearings

_OF_A_PAIR = ("radial_a", "radial_b", "bore_a", "bore_b", "part_a", "part_b", "type", "rank", "maker")


def bearing_elements(result: CheckedShaft, library: Library) -> Iterator[Rated]:
    shaft = result._analysis.shaft
    for choice in result._choices:
        answer = Answer(choice.selection, library.command_line(choice.command, choice.options))
        for index in choice.supports:
            support, pinned = result.supports[index], "part" in shaft.supports[index].bearing
            where, part = f"{shaft.name}, bearing {support.name}", choice.rated(index)
            if part is None or not (support.bearing or pinned):
                checks = [check for check in support.checks if check.name == "bearing"]
                line = missing_line("bearing", where)
            else:
                # The shaft's own `slope` check stands for the bearing's `misalignment`.
                checks = [check for check in part.checks if check.name != "misalignment"]
                alone = _alone(result, choice, index, library) if shaft.pair else answer
                line = catalog_line(alone, where, pinned=True)
            shown = answer if index == choice.supports[0] else None  # a pair's working covers both
            element = Rated("bearing", where, checks, [line], shown, part)
            if pinned and part:
                bore = same_bore("bore", part.bore_mm, support.seat_mm, "the bearing's bore is not the seat's")
                advice = partial(_for_the_seat, result, index, library) if bore.status == "fail" else element.advice
                element = element._replace(checks=[*checks, bore], advice=advice)
            yield element


def _for_the_seat(result: CheckedShaft, index: int, library: Library, units: str) -> list[str]:
    """What would fit in place of a pinned bearing of the wrong size."""
    analysis = result._analysis
    left, right = (
        each._replace(bearing={key: value for key, value in each.bearing.items() if key != "part"})
        for each in analysis.shaft.supports
    )
    choices = choose_bearings(analysis._replace(shaft=analysis.shaft._replace(supports=(left, right))), library.db)
    found = next(each for each in choices if index in each.supports).bearing(index)
    return [f"On this seat, {found.designation} fits." if found else "No bearing fits this seat: change its diameter."]


def _alone(result: CheckedShaft, choice: Choice, index: int, library: Library) -> Answer:
    """One bearing of a pair, under the axial load that the pair leaves to it."""
    analysis, shaft = result._analysis, result._analysis.shaft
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
        loads = [typed(round(float(force_n), 3) + 0.0, "N") for force_n in (bending.radial_n(index), axial_n)]
        steps.append([typed(case.share), *loads, typed(case.speed_rpm, "rpm")])
    names = ["share", "radial", "axial", "speed"]
    duty: dict[str, Any] = dict(zip(names[1:], steps[0][1:], strict=True))
    if len(steps) > 1:
        duty = {"cycle": ";".join(map(",".join, [names, *steps]))}
    shared = {name: value for name, value in choice.options.items() if name not in (*_OF_A_PAIR, "bore", *duty)}
    options = {"part": part.designation} | duty | shared | {"catalog": part.catalog}
    return library.ask("bearing", options, Table({}, shaft.supports[index].where))
