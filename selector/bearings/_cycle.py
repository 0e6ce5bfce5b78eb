"""A duty cycle's steps, from a file, from text on the command line, or from a list."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.options import Option, reading_notes
from selector._base.quantities import read_quantity
from selector._base.text import reworded
from selector._base.units import FACTOR, SPEED, TIME, Kind

MOST_STEPS = 1000

# Shares are normalised, so any one measure of time will do.
_SHARE = Kind("share of the time", "", "25 %", "dimensionless", FACTOR.spellings | TIME.spellings, bare=True)
_TIMING = (Option("share", _SHARE, "", least=0, aliases=("time_share", "time")), Option("speed", SPEED, "", least=0))


def read_cycle(given: object, loads: tuple[Option, ...], note: Callable[[str], None]) -> list[dict[str, float]]:
    """Steps keyed with their units. Shares add up to 1. A step that takes no time counts for static safety."""
    options = (_TIMING[0], *loads, _TIMING[1])
    try:
        if isinstance(given, str) and ";" in given and not os.path.exists(given):
            given = _inline_rows(given)
        if isinstance(given, str | os.PathLike):
            steps, share_units = _file_steps(given, options, note)
        elif isinstance(given, Sequence) and all(isinstance(row, Mapping) for row in given):
            steps, share_units = _listed_steps(given, options, note)
        else:
            raise InputError(f"{quoted(given)} is neither a file nor a list of steps.")
        return _normalised(steps, share_units, loads)
    except InputError as error:
        raise error.blaming("cycle") from None


def _inline_rows(text: str) -> list[dict[str, str]]:
    names, *rows = [[cell.strip() for cell in line.split(",")] for line in text.split(";") if line.strip(" ;")] or [[]]
    for number, row in enumerate(rows, 1):
        if len(row) != len(names):
            raise InputError(f"step {number} has {len(row)} values for {len(names)} names. Use decimal points here.")
    return [dict(zip(names, row, strict=True)) for row in rows]


def _listed_steps(
    rows: Sequence[Any], options: tuple[Option, ...], note: Callable[[str], None]
) -> tuple[list[dict[str, float]], set[str]]:
    _limit(len(rows))
    by_name = {option.name: option for option in options}
    steps, share_units = [], set()
    for number, row in enumerate(rows, 1):
        step = {}
        for doubt in reading_notes(options[1:], row):
            note(f"Step {number} of the cycle, {reworded(doubt, str)}")
        row = dict(_named(key, value, options) for key, value in row.items())
        for name, value in row.items():
            if name not in by_name:
                raise InputError(
                    f"{quoted(name)} is no column.{did_you_mean(str(name), by_name)} Write {listed(by_name, 'and')}."
                )
            try:
                step[by_name[name].key] = by_name[name].read(value)
            except InputError as error:
                raise InputError(f"step {number}, {name}: {error.reason}") from None
        if missing := [name for name in ("share", "speed") if name not in row]:
            raise InputError(f"step {number} lacks {listed(missing, 'and')}. Give every step {listed(by_name, 'and')}.")
        share_units.add(read_quantity(row["share"], _SHARE)[1] if step["share"] else None)
        steps.append(step)
    return steps, {unit for unit in share_units if unit is not None}


def _named(key: str, value: Any, options: tuple[Option, ...]) -> tuple[str, Any]:
    """A step's figure may be keyed with its unit, as a selection's `duty` has it: `radial_n`."""
    for option in options:
        if key == option.key != option.name and isinstance(option.kind, Kind):
            return option.name, f"{value} {option.kind.unit}"
    return key, value


def _file_steps(
    path: Any, options: tuple[Option, ...], note: Callable[[str], None]
) -> tuple[list[dict[str, float]], set[str]]:
    from selector._engine.batch.steps import read_steps

    steps, units, notes = read_steps(path, options, needed=("share", "speed"), check_count=_limit)
    for text in notes:
        note(text)
    return steps, units["share"]


def _limit(count: int) -> None:
    if not 0 < count <= MOST_STEPS:
        raise InputError(f"it has {count} steps. Give 1 to {MOST_STEPS}, grouping like ones if there are more.")


def _normalised(
    steps: list[dict[str, float]], share_units: set[str], loads: tuple[Option, ...]
) -> list[dict[str, float]]:
    if len({"time" if TIME.factor(unit) else unit for unit in share_units}) > 1:
        raise InputError("its shares mix percentages, times and bare numbers. Write them all one way.")
    if not any(step["share"] and step["speed_rpm"] and any(step.get(load.key) for load in loads) for step in steps):
        raise InputError("no step has a share, a load and a speed above zero, so there is no life to find. Give one.")
    total = sum(step["share"] for step in steps)
    return [
        {"share": step["share"] / total}
        | {load.key: step.get(load.key, 0.0) for load in loads}
        | {"speed_rpm": step["speed_rpm"]}
        for step in steps
    ]
