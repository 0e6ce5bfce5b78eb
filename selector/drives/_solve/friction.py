"""A clutch or a brake on a shaft, rated by its calculator."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from selector._base.checks import Check, at_least
from selector._base.text import amount
from selector._base.units import split_key
from selector.drives._element import Element, Place, made_line
from selector.drives._model import Carried, Design
from selector.drives._rater import Rater

# The options that the calculator finds when they are left out, and their names in its result.
_SIZES = {
    "clutch": {"outside": "outside_mm", "inside": "inside_mm"},
    "caliper": {"outer_radius": "outer_radius_mm", "inner_radius": "inner_radius_mm"},
    "drum": {"width": "width_mm"},
}
_FORCES = {"clutch": "axial_force_n", "caliper": "pad_force_n", "drum": "actuating_force_n"}


def rate_carried(design: Design, carried: Carried, torque_nm: float, shaft_nm: float, rater: Rater) -> Element:
    kind, place = carried.kind, Place(design.names[carried.mount.node], carried.mount.name)
    values = {"torque": torque_nm, "service_factor": design.shock_factor} | carried.options
    answer = rater.ask(kind, values, carried.options.where)
    name = "disc clutch" if kind == "clutch" else f"{kind} brake"
    line = made_line(name, f"for {amount(answer.part.design_torque_nm, 'Nm')}: {_figures(kind, answer.part)}", place)
    checks = [*answer.checks, *_further_checks(carried, torque_nm, shaft_nm)]
    advisors = [] if answer.fits else [partial(_advice, carried, values, rater)]
    what = "clutch" if kind == "clutch" else "brake"
    return Element(what, place, checks, [line], answer, answer.part, advisors, ["torque", "pressure"])


def _advice(carried: Carried, values: Mapping[str, Any], rater: Rater, units: str) -> list[str]:
    kind, options = carried.kind, carried.options
    for freed in (["force"], ["force", *_SIZES[kind]] * options.has("max_pressure")):
        trial = rater.ask(kind, {**values, **dict.fromkeys(freed)}, options.where)
        if trial.fits:
            return [f"It would pass with {_figures(kind, trial.part)}."]
    return []


def _figures(kind: str, part: Any) -> str:
    figures = {name: value for name in (*_SIZES[kind].values(), _FORCES[kind]) if (value := getattr(part, name))}
    return ", ".join(f"{split_key(key)[0]} {amount(value, split_key(key)[1])}" for key, value in figures.items())


def _further_checks(carried: Carried, torque_nm: float, shaft_nm: float) -> Iterator[Check]:
    if carried.kind != "clutch":
        why = "only this shaft and its bearings are rated for braking, not what lies between it and the load"
        yield Check("braking", "unchecked", message=why)
    elif carried.options.has("torque"):
        yield at_least("shaft_torque", torque_nm, shaft_nm, "Nm", "it is rated for less than its shaft carries")
    if carried.kind == "drum":
        yield Check("side_load", "unchecked", message="the shoes' forces on the shaft are left out")
    yield Check("heat", "unchecked", message="heat and lining life are not rated")
