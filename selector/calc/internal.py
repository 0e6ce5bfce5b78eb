"""What shafts, drives, the views and the front ends use of the calculators, beyond their public names."""

from importlib import import_module
from typing import Any

from selector.calc import _MODULES
from selector.calc._result import Calculator, Worked, worked_of
from selector.calc._section import (
    FATIGUE_CRITERIA,
    LARGEST_FITTED_MM,
    NOTCH_FACTORS,
    SURFACES,
    Loading,
    Rating,
    Strength,
    least_diameter_mm,
    least_passing,
    notch_factor,
    rate,
    section_modulus_mm3,
    section_steps,
    yield_steps,
)
from selector.calc._section import SOURCE as SECTION_SOURCE
from selector.calc._sheet import Line

__all__ = [
    "FATIGUE_CRITERIA",
    "LARGEST_FITTED_MM",
    "NAMES",
    "NOTCH_FACTORS",
    "SECTION_SOURCE",
    "SURFACES",
    "Calculator",
    "Line",
    "Loading",
    "Rating",
    "Strength",
    "Worked",
    "calculator",
    "least_diameter_mm",
    "least_passing",
    "notch_factor",
    "rate",
    "section_modulus_mm3",
    "section_steps",
    "worked_of",
    "yield_steps",
]

NAMES = tuple(module.replace("_", "-") for module in _MODULES)  # as `selector calc` has them


def calculator(name: str) -> Calculator[Any]:
    """A calculator's declaration, by one of NAMES."""
    found: Calculator[Any] = import_module(f"selector.calc._{name.replace('-', '_')}").CALCULATOR
    return found
