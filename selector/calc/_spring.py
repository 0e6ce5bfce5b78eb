"""A helical compression spring of round wire, under a static load."""

import math
from collections.abc import Callable
from typing import Literal

from selector._base.options import Option
from selector._base.quantities import Quantity
from selector._base.units import FACTOR, FORCE, INCH_MM, KGF_N, LBF_N, LENGTH, STRESS, Kind, spellings
from selector.calc._options import SAFETY, check_shear, read_safety
from selector.calc._result import Calculator, Result
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, sections 10-1 to 10-3 and 10-7"
LEAST_INDEX, MOST_INDEX = 4, 12
FEWEST_COILS = 3
RATE = Kind(
    "spring rate",
    "N/mm",
    "10 N/mm",
    "newton / millimeter",
    spellings(
        ("newton / millimeter", 1, "n/mm kn/m"),
        ("newton / centimeter", 0.1, "n/cm"),
        ("newton / meter", 1e-3, "n/m"),
        ("kilonewton / millimeter", 1e3, "kn/mm"),
        ("force_kilogram / millimeter", KGF_N, "kgf/mm kg/mm"),
        ("force_pound / inch", LBF_N / INCH_MM, "lbf/in lb/in lbs/in"),
    ),
)
_CORRECTIONS: dict[str, tuple[str, str, Callable[[float], float]]] = {
    "wahl": ("Wahl", "(4 × {C} − 1)/(4 × {C} − 4) + 0.615/{C}", lambda c: (4 * c - 1) / (4 * c - 4) + 0.615 / c),
    "bergstrasser": ("Bergsträsser", "(4 × {C} + 2)/(4 × {C} − 3)", lambda c: (4 * c + 2) / (4 * c - 3)),
    "direct": ("Direct-shear", "1 + 0.5/{C}", lambda c: 1 + 0.5 / c),
}
# Each way to give the coil's size: its symbol, and how many wire diameters it exceeds the mean diameter by.
_DIAMETERS = {"outside": ("Do", 1), "mean_diameter": ("D", 0), "inside": ("Di", -1)}
OPTIONS = (
    Option("wire", LENGTH, "The wire's diameter d. Leave it out to find it."),
    Option("outside", LENGTH, "The coil's outside diameter."),
    Option("mean_diameter", LENGTH, "Or its mean diameter D."),
    Option("inside", LENGTH, "Or its inside diameter."),
    Option("active_coils", FACTOR, "Na. Leave it out, and give ⟦rate⟧, to find it.", least=0.5, most=10_000),
    Option("rate", RATE, "The wanted rate."),
    Option("force", FORCE, "The greatest load."),
    Option("deflection", LENGTH, "The deflection at that load."),
    Option("shear_modulus", STRESS, "G (default 79.3 GPa, carbon steel)."),
    Option("allowed_stress", STRESS, "The shear stress that the wire allows."),
    SAFETY,
    Option("correction", "text", "The stress factor K (default wahl).", choices=tuple(_CORRECTIONS)),
)


class Spring(Result):
    """A compression spring. `max_force_n` and `max_deflection_mm` are at the allowed stress over the safety factor."""

    wire_mm: float
    mean_diameter_mm: float
    outside_mm: float
    inside_mm: float
    spring_index: float
    correction_factor: float | None
    active_coils: float | None
    rate_n_mm: float | None
    force_n: float | None
    deflection_mm: float | None
    shear_stress_mpa: float | None
    safety_factor: float | None
    max_force_n: float | None
    max_deflection_mm: float | None


def spring(
    *,
    wire: Quantity | None = None,
    outside: Quantity | None = None,
    mean_diameter: Quantity | None = None,
    inside: Quantity | None = None,
    active_coils: Quantity | None = None,
    rate: Quantity | None = None,
    force: Quantity | None = None,
    deflection: Quantity | None = None,
    shear_modulus: Quantity | None = None,
    allowed_stress: Quantity | None = None,
    safety: Quantity | None = None,
    correction: Literal["wahl", "bergstrasser", "direct"] | None = None,
) -> Spring:
    """Check a compression spring, or find its `wire` for a force and its `active_coils` for a rate.

    Equation: τ = K 8 F D/(π d³) and k = G d⁴/(8 D³ Na), with K by Wahl, Bergsträsser or direct shear.
    Valid: round wire, a static load, and an index C = D/d from 4, under which `index` fails; it warns above 12.
    Solid length, buckling and fatigue are not checked.
    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> coil = spring(wire="5.7 mm", outside="40 mm", active_coils=25, allowed_stress="345 MPa")
    >>> round(coil.max_force_n), round(coil.rate_n_mm, 2)
    (584, 10.37)
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    sheet.exclude("outside", "mean_diameter", "inside")
    sheet.exclude("mean_diameter", "inside")
    sheet.exclude("rate", "active_coils")
    if sheet.has("force") and sheet.has("deflection"):
        sheet.exclude("deflection", "active_coils", "rate")
    size = next((name for name in _DIAMETERS if sheet.has(name)), "outside")
    symbol, wires = _DIAMETERS[size]
    coil_mm = sheet.number(size, symbol, "Or give ⟦mean_diameter⟧ or ⟦inside⟧.")
    sheet.default(correction="wahl")
    if sheet.has("allowed_stress"):
        sheet.number("allowed_stress", "τa")
        read_safety(sheet, sizing=not sheet.has("wire"))
    sheet.section("Coil", SOURCE)
    rate_n_mm = _wanted_rate_n_mm(sheet)
    force_n = _force_n(sheet, rate_n_mm)
    if sheet.has("wire"):
        wire_mm = sheet.number("wire", "d")
        sheet.refuse((1 + wires) * wire_mm >= coil_mm, "wire", "leaves no hole in the coil. Check both diameters.")
    else:
        wire_mm = _least_wire_mm(sheet, size, force_n)
    if not _coil(sheet, size, wire_mm):
        return
    sheet.section("Stiffness", SOURCE)
    rate_n_mm = _stiffness(sheet, rate_n_mm)
    force_n = force_n or _force_n(sheet, rate_n_mm)
    if sheet.has("deflection") and force_n is None:
        sheet.refuse(True, "deflection", "is no load on its own. Give ⟦active_coils⟧, ⟦rate⟧ or ⟦force⟧ with it.")
    if force_n and rate_n_mm:
        sheet.step("Deflection", "y = {F}/{k}", force_n / rate_n_mm, "deflection_mm")
    most_n = _strength(sheet, force_n)
    if most_n and rate_n_mm:
        sheet.step("Deflection at that force", "ymax = {Fmax}/{k}", most_n / rate_n_mm, "max_deflection_mm")
    sheet.note("The load is static. Solid length, buckling and fatigue are not checked.")


def _wanted_rate_n_mm(sheet: Sheet) -> float | None:
    if sheet.has("force") and sheet.has("deflection"):
        rate_n_mm = sheet.number("force", "F") / sheet.number("deflection", "y")
        return sheet.step("Wanted rate", "k = {F}/{y}", rate_n_mm, "rate_n_mm")
    sheet.put(rate_n_mm=sheet["rate"])
    return sheet.number("rate", "k") if sheet.has("rate") else None


def _force_n(sheet: Sheet, rate_n_mm: float | None) -> float | None:
    if sheet.has("force"):
        sheet.put(force_n=sheet["force"])
        return sheet.number("force", "F")
    if sheet.has("deflection") and rate_n_mm:
        return sheet.step("Force", "F = {k} × {y}", rate_n_mm * sheet.number("deflection", "y"), "force_n")
    return None


def _least_wire_mm(sheet: Sheet, size: str, force_n: float | None) -> float:
    if force_n is None or not sheet.has("allowed_stress"):
        sheet.need("wire", "Or give ⟦force⟧ and ⟦allowed_stress⟧ to find it.")

    def rate(trial: Sheet, wire_mm: float) -> None:
        if _coil(trial, size, wire_mm):
            _strength(trial, force_n)

    thickest_mm = sheet[size] / (LEAST_INDEX + _DIAMETERS[size][1])
    if (wire_mm := sheet.least(rate, thickest_mm)) is None:
        sheet.note("No wire with a spring index of 4 or more is strong enough. Use a larger coil, or stronger wire.")
        return sheet.step("Thickest wire", "d, at an index of 4", thickest_mm, "wire_mm")
    return sheet.step("Least wire diameter", "d, at which the stress passes", wire_mm, "wire_mm", least=True)


def _coil(sheet: Sheet, size: str, wire_mm: float) -> bool:
    """Write the diameters and the index, and give whether that is in range."""
    symbol, wires = _DIAMETERS[size]
    mean_mm = sheet[size] - wires * wire_mm
    sheet.let(d=wire_mm)
    if wires:
        sheet.step("Mean diameter", f"D = {{{symbol}}} {'−' if wires > 0 else '+'} {{d}}", mean_mm, "mean_diameter_mm")
    sheet.put(wire_mm=wire_mm, mean_diameter_mm=mean_mm, outside_mm=mean_mm + wire_mm, inside_mm=mean_mm - wire_mm)
    index = sheet.step("Spring index", "C = {D}/{d}", mean_mm / wire_mm, "spring_index")
    why = "the spring index is under 4, too tight to coil: use thinner wire, or a larger coil"
    if not sheet.within("index", index, LEAST_INDEX, math.inf, why):
        return False
    if index / LEAST_INDEX < MOST_INDEX / index:  # the margin is that to the nearer limit
        return sheet.at_least("index", index, LEAST_INDEX, why)
    sheet.at_most("index", index, MOST_INDEX, "a spring index over 12 is flimsy, and tangles", warns=True)
    return True


def _stiffness(sheet: Sheet, rate_n_mm: float | None) -> float | None:
    """The rate from the coils, or the coils from the rate."""
    if rate_n_mm is None and not sheet.has("active_coils"):
        return None
    sheet.assume("shear_modulus", 79_300.0, "G is carbon steel's. Give ⟦shear_modulus⟧ for other wire.")
    one_coil = sheet.number("shear_modulus", "G") * sheet.symbols["d"] ** 4 / (8 * sheet.symbols["D"] ** 3)
    if rate_n_mm is None:
        coils = sheet.number("active_coils", "Na")
        sheet.put(active_coils=coils)
        rate_n_mm = sheet.step("Rate", "k = {G} × {d}⁴/(8 × {D}³ × {Na})", one_coil / coils, "rate_n_mm")
    else:
        coils = sheet.step("Active coils", "Na = {G} × {d}⁴/(8 × {D}³ × {k})", one_coil / rate_n_mm, "active_coils")
    sheet.at_least("coils", coils, FEWEST_COILS, "with so few coils the ends upset the rate", warns=True)
    return rate_n_mm


def _strength(sheet: Sheet, force_n: float | None) -> float | None:
    """Check the stress, and give the greatest force."""
    sheet.section("Stress", SOURCE)
    name, formula, factor_at = _CORRECTIONS[sheet["correction"]]
    factor = sheet.step(f"{name} factor", f"K = {formula}", factor_at(sheet.symbols["C"]), "correction_factor")
    mpa_per_n = 8 * factor * sheet.symbols["D"] / (math.pi * sheet.symbols["d"] ** 3)
    if force_n:
        sheet.step("Shear stress", "τ = 8 × {K} × {F} × {D}/(π × {d}³)", force_n * mpa_per_n, "shear_stress_mpa")
        check_shear(sheet, "the wire is overstressed")
    if not sheet.has("allowed_stress"):
        return None
    allowed_mpa, safety = sheet.symbols["τa"], sheet.symbols["nd"]
    formula = "Fmax = π × {d}³ × {τa}/(8 × {K} × {D} × {nd})"
    return sheet.step("Greatest force", formula, allowed_mpa / (mpa_per_n * safety), "max_force_n")


CALCULATOR = Calculator(
    "Compression spring",
    "Compression spring: stress and rate, or the wire and coils.\n\n"
    "Leave out ⟦wire⟧, and give ⟦force⟧ and ⟦allowed_stress⟧, to find it. "
    "Leave out ⟦active_coils⟧, and give ⟦rate⟧ or a ⟦force⟧ with its ⟦deflection⟧, to find them.",
    examples=("--outside 40mm --force 500N --deflection 30mm --allowed-stress 600MPa --safety 1.2",),
    options=OPTIONS,
    result_type=Spring,
    solve=_solve,
)
