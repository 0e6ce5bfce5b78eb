"""A bearing's options, and the duty that they make."""

import math
from typing import Any

from selector._base.options import BORE_TOLERANCE_MM, LARGEST, Option
from selector._base.sql import is_array
from selector._base.tables import curve
from selector._base.text import mark
from selector._base.units import ANGLE, FACTOR, FORCE, LENGTH, PERCENT, SPEED, TEMPERATURE, TIME, VISCOSITY
from selector._engine.duty import Duty
from selector._engine.family import ALL_CATALOGS, CATALOG, LIMIT, MAKER, PART, RANK
from selector._prices.money import CURRENCY
from selector.bearings._types import PAIRED_TYPES, SEALINGS, TYPES

RADIAL = Option("radial", FORCE, "Radial load Fr.", least=0)
AXIAL = Option("axial", FORCE, "Axial load Fa.", least=0)
SHAFT_SPEED = Option("speed", SPEED, "Speed of the turning ring.")
MIN_BORE = Option("min_bore", LENGTH, "Least bore.")
ENVELOPE_OPTIONS = (
    Option("max_outside", LENGTH, "Greatest outside diameter."),
    Option("max_width", LENGTH, "Greatest width."),
)
LIFE_OPTIONS = (
    Option("life", TIME, "Wanted life, in running hours."),
    Option("reliability", PERCENT, "Share that reach the life (default 90%).", least=90, most=99.95, fraction=True),
    Option("application_factor", FACTOR, "Multiplies the loads, for shock (default 1).", least=1, most=100),
    Option("static_safety", FACTOR, "Least C0/P0 (default 1 for balls, 1.5 for rollers; for shock give 1.5 and 3)."),
    Option("method", "text", "Source of a1, e and Y (default iso).", choices=("iso", "shigley")),
    Option("viscosity", VISCOSITY, "Of the oil at running temperature; brings in a_iso."),
    Option("contamination", FACTOR, "ec, from 0 (filthy) to 1 (clean); default 0.5.", least=0, most=1),
    Option("misalignment", ANGLE, "Keep the types that take this slope, such as 0.1deg or 2mrad.", least=0, most=90),
)
RUNNING_TEMPERATURE = Option(
    "temperature",
    TEMPERATURE,
    "Of the running bearing, for the life of its grease (default 70 °C).",
    least=-60,
    most=400,
)
SERVICE_OPTIONS = (
    RUNNING_TEMPERATURE,
    Option(
        "rotating",
        "text",
        "The ring that turns against the load, for the fits (default inner).",
        choices=("inner", "outer"),
    ),
)
LOAD_OPTIONS = (
    RADIAL,
    AXIAL,
    SHAFT_SPEED,
    Option("c10", FORCE, "A required dynamic rating, in place of loads."),
    Option("cycle", "raw", "A duty cycle with the columns share, radial, axial, speed."),
)
BORE_OPTIONS = (Option("bore", LENGTH, "The shaft's diameter."), MIN_BORE, Option("max_bore", LENGTH, "Greatest bore."))
OPTIONS = (
    *LOAD_OPTIONS,
    *LIFE_OPTIONS,
    *SERVICE_OPTIONS,
    *BORE_OPTIONS,
    *ENVELOPE_OPTIONS,
    Option("type", "text", "Search only this type. Repeatable.", choices=TYPES, many=True),
    Option("sealing", "text", "Search only this sealing.", choices=SEALINGS),
    Option("locating", "flag", "Keep the types that hold the shaft both ways."),
    PART,
    CATALOG,
    ALL_CATALOGS,
    MAKER,
    RANK._replace(
        help="Order by size (the default), common (everyday series first), life, price, or a column such as mass."
    ),
    CURRENCY,
    LIMIT,
)


def prepare(duty: Duty) -> None:
    prepare_loads(duty)
    prepare_service(duty)
    prepare_bores(duty)
    prepare_envelope(duty)
    if "needle" in (duty["type"] or ()):
        duty.include("skf-needle")
    searched = TYPES if duty.has("part") else tuple(name for name in TYPES if name not in PAIRED_TYPES)
    duty.derive(types=duty["type"] or searched, type_is_named=duty.has("type", "part"), part_is_named=duty.has("part"))


def prepare_loads(duty: Duty) -> None:
    """One bearing's loads and life: steady ones, a cycle, or a required rating."""
    duty.exclude("cycle", "radial", "axial", "speed", "c10")
    if duty.has("c10"):
        loads = ("radial", "axial", "life", "reliability", "application_factor", "static_safety", "viscosity")
        duty.exclude("c10", *loads)
        duty.derive(thrust_only=False, any_thrust=False)
    elif duty.has("cycle"):
        steps = prepare_cycle(duty, (RADIAL, AXIAL))
        duty.derive(thrust_only=not any(step["radial_n"] for step in steps))
        duty.derive(any_thrust=any(step["axial_n"] for step in steps))
    else:
        if not duty.has("axial"):
            duty.need("radial", "Or give ⟦axial⟧, ⟦c10⟧ or ⟦cycle⟧.")
        duty.need("speed")
        duty.default(radial=0.0, axial=0.0)
        duty.refuse(
            duty["radial"] + duty["axial"] == 0, "radial", "there is no load. Give ⟦radial⟧ or ⟦axial⟧ above zero."
        )
        duty.derive(thrust_only=duty["radial"] == 0, any_thrust=duty["axial"] > 0)
    if not duty.has("c10", "part"):
        duty.need("life", "Or name a ⟦part⟧ to find its life.")
    prepare_life(duty)


def prepare_service(duty: Duty) -> None:
    """What the fits and the life of the grease go by."""
    duty.default(rotating="inner")
    duty.derive(grease_temperature_c=duty["temperature"] if duty.has("temperature") else 70.0)
    if duty["rotating"] == "outer":
        duty.note("⟦rotating⟧ outer sets the fits alone. The lives and speeds are those of a turning inner ring.")


def prepare_life(duty: Duty) -> None:
    """The defaults and factors that single bearings and pairs share."""
    duty.default(reliability=90.0, application_factor=1.0, method="iso")
    if duty.has("viscosity"):
        if not duty.has("contamination"):
            duty.note("a_iso takes a contamination factor of 0.5, normal cleanliness. ⟦contamination⟧ changes it.")
        duty.default(contamination=0.5)
    elif duty.has("contamination"):
        duty.need("viscosity", "⟦contamination⟧ counts only with it.")
    slope_rad = duty["misalignment"] * math.pi / 180 if duty.has("misalignment") else None
    duty.derive(a1=reliability_factor(duty["reliability"], duty["method"]), slope_rad=slope_rad)


def reliability_factor(reliability_percent: Any, method: str) -> Any:
    """a1 for a number or an array."""
    if method == "iso":
        return curve("bearings", "a1_by_reliability").at(reliability_percent)
    if is_array(reliability_percent):
        import numpy as np

        return np.where(reliability_percent <= 90, 1.0, 0.02 + 4.439 * np.log(100 / reliability_percent) ** (1 / 1.483))
    return 1.0 if reliability_percent <= 90 else 0.02 + 4.439 * math.log(100 / reliability_percent) ** (1 / 1.483)


def prepare_cycle(duty: Duty, loads: tuple[Option, ...]) -> list[dict[str, Any]]:
    from selector.bearings._cycle import read_cycle

    steps = duty.values["cycle"] = read_cycle(duty["cycle"], loads, duty.note)
    duty.derive(steps=[{"step": number, **step} for number, step in enumerate(steps, 1)])
    return steps


def bore_range_mm(duty: Duty, *names: str) -> tuple[Any, Any]:
    """The bores that match the first of these options to be given."""
    bore_mm = next((duty[name] for name in names if duty.has(name)), None)
    return (0.0, LARGEST) if bore_mm is None else (bore_mm - BORE_TOLERANCE_MM, bore_mm + BORE_TOLERANCE_MM)


def prepare_bores(duty: Duty) -> None:
    for low, high in (("min_bore", "max_bore"), ("min_bore", "bore"), ("bore", "max_bore")):
        if duty.has(low) and duty.has(high):
            why = f"is over {mark(high)}, so no bore is left. Change one of them."
            duty.refuse(duty[low] > duty[high] + BORE_TOLERANCE_MM, low, why)
    duty.derive(
        least_bore_mm=bore_range_mm(duty, "bore", "min_bore")[0],
        greatest_bore_mm=bore_range_mm(duty, "bore", "max_bore")[1],
    )


def prepare_envelope(duty: Duty) -> None:
    for bore in ("bore", "min_bore", "bore_a", "bore_b"):
        if duty.has(bore) and duty.has("max_outside"):
            duty.refuse(duty["max_outside"] <= duty[bore], "max_outside", "is not over the bore. Give a larger one.")
    duty.derive(
        greatest_outside_mm=bore_range_mm(duty, "max_outside")[1], greatest_width_mm=bore_range_mm(duty, "max_width")[1]
    )
