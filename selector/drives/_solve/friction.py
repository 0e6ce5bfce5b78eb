"""A clutch or a brake on a shaft, rated by its calculator."""

from collections.abc import Iterator
from typing import Any

from selector._base.checks import Check
from selector._base.display import labelled
from selector.drives._file import keys
from selector.drives._model import Carried, Design
from selector.drives._rater import Library, Line, Rated, as_given, at_least, typed

# The options that the calculator finds when they are left out, and their names in its result.
_SIZES = {
    "clutch": {"outside": "outside_mm", "inside": "inside_mm"},
    "caliper": {"outer_radius": "outer_radius_mm", "inner_radius": "inner_radius_mm"},
    "drum": {"width": "width_mm"},
}
_FORCES = {"clutch": "axial_force_n", "caliper": "pad_force_n", "drum": "actuating_force_n"}


def rate_carried(design: Design, carried: Carried, torque_nm: float, shaft_nm: float, library: Library) -> Rated:
    kind, table, where = carried.kind, carried.mount.table, design.where(carried.mount)
    options = {"torque": typed(torque_nm, "Nm"), "service_factor": typed(design.service_factor)}
    options |= as_given(table, keys.FRICTION[kind])
    answer = library.ask(f"calc {kind}", options, table)

    def advice(units: str) -> list[str]:
        if answer.fits:
            return []
        for freed in (["force"], ["force", *_SIZES[kind]] * table.has("max_pressure")):
            trial = library.ask(f"calc {kind}", options | dict.fromkeys(freed), table)
            if trial.fits:
                return [f"It would pass with {_figures(kind, trial.part, units)}."]
        return []

    name = "disc clutch" if kind == "clutch" else f"{kind} brake"
    line = Line(
        1, name, f"for {answer.part.design_torque_nm:.4g} Nm: {_figures(kind, answer.part, 'si')}", where, "make"
    )
    checks = [*answer.checks, *_further_checks(carried, torque_nm, shaft_nm)]
    return Rated(name.split()[-1], where, checks, [line], answer, answer.part, advice)


def _figures(kind: str, part: Any, units: str) -> str:
    figures = {name: value for name in (*_SIZES[kind].values(), _FORCES[kind]) if (value := getattr(part, name))}
    return ", ".join(map(" ".join, labelled(figures, units, 4)))


def _further_checks(carried: Carried, torque_nm: float, shaft_nm: float) -> Iterator[Check]:
    if carried.kind != "clutch":
        why = "only this shaft and its bearings are rated for braking, not what lies between it and the load"
        yield Check("braking", "unchecked", message=why)
    elif carried.mount.table.has("torque"):
        yield at_least("shaft_torque", torque_nm, shaft_nm, "Nm", "it is rated for less than its shaft carries")
    if carried.kind == "drum":
        yield Check("side_load", "unchecked", message="the shoes' forces on the shaft are left out")
    yield Check("heat", "unchecked", message="heat and lining life are not rated")
