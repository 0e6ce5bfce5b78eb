"""The principal stresses at a point, and the static failure theories."""

import math

from selector._base.options import LARGEST, Option
from selector._base.quantities import Quantity
from selector._base.units import STRESS
from selector._base.working import Step
from selector.calc._options import MATERIAL, SAFETY, STOCK_SIZE, YIELD_STRENGTH, read_material, read_safety
from selector.calc._result import Calculator, Result
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, sections 3-6, 3-7, 5-4, 5-5, 5-8 and 5-9"
_COMPONENTS = {
    "sx": ("σx", "Normal stress along x; tension is positive."),
    "sy": ("σy", "Along y."),
    "sz": ("σz", "Along z (default 0: plane stress)."),
    "txy": ("τxy", "Shear stress in the plane of x and y."),
    "tyz": ("τyz", "In that of y and z."),
    "tzx": ("τzx", "In that of z and x."),
}
OPTIONS = (
    *(Option(name, STRESS, text, least=-LARGEST) for name, (_, text) in _COMPONENTS.items()),
    YIELD_STRENGTH._replace(help="Sy of a ductile material."),
    MATERIAL,
    STOCK_SIZE,
    Option("tensile_strength", STRESS, "Sut of a brittle material."),
    Option("compressive_strength", STRESS, "Its Suc, as a positive value."),
    SAFETY,
)


class Stress(Result):
    """A stress state. The principal stresses are those in three dimensions: in plane stress one of them is zero."""

    max_principal_mpa: float
    mid_principal_mpa: float
    min_principal_mpa: float
    principal_angle_deg: float | None
    max_shear_mpa: float
    von_mises_mpa: float
    tresca_safety: float | None
    von_mises_safety: float | None
    required_yield_strength_mpa: float | None
    max_normal_safety: float | None
    coulomb_mohr_safety: float | None


def stress(
    *,
    sx: Quantity | None = None,
    sy: Quantity | None = None,
    sz: Quantity | None = None,
    txy: Quantity | None = None,
    tyz: Quantity | None = None,
    tzx: Quantity | None = None,
    yield_strength: Quantity | None = None,
    material: str | None = None,
    stock_size: Quantity | None = None,
    tensile_strength: Quantity | None = None,
    compressive_strength: Quantity | None = None,
    safety: Quantity | None = None,
) -> Stress:
    """Give the principal stresses and the safety factors, or without a strength the yield strength that is needed.

    Equation: Tresca n = Sy/(σ1 − σ3) and von Mises n = Sy/σ′ for ductile materials; maximum normal stress, and
    Coulomb-Mohr 1/n = σ1/Sut − σ3/Suc (σ1 counted in tension only, σ3 in compression only), for brittle ones.
    Valid: a static load on an isotropic material, with any stress concentration already in the stresses.
    Source: Shigley's Mechanical Engineering Design, chapters 3 and 5.

    >>> state = stress(sx="13 kpsi", sy="3 kpsi", txy="12 kpsi", yield_strength="40 kpsi")
    >>> round(state.tresca_safety, 2), round(state.von_mises_safety, 2)
    (1.54, 1.67)
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    parts = {symbol: sheet[name] or 0.0 for name, (symbol, _) in _COMPONENTS.items()}
    largest = max(map(abs, parts.values()))
    sheet.refuse(largest < 1e-9, "sx", "there is no stress. Give ⟦sx⟧, ⟦sy⟧ or ⟦txy⟧, like ⟦sx⟧ 90MPa.")
    sheet.let(**parts)
    sheet.section("Principal stresses", SOURCE)
    found = _in_space(sheet, *parts.values()) if parts["τyz"] or parts["τzx"] else _in_plane(sheet, *parts.values())
    high, middle, low = sorted((each if abs(each) > 1e-12 * largest else 0.0 for each in found), reverse=True)
    sheet.step("Greatest", "σ1", high, "max_principal_mpa")
    sheet.step("Middle", "σ2", middle, "mid_principal_mpa")
    sheet.step("Least", "σ3", low, "min_principal_mpa")
    sheet.step("Greatest shear", "τmax = ({σ1} − {σ3})/2", (high - low) / 2, "max_shear_mpa")
    equivalent = math.hypot(high - middle, middle - low, low - high) / math.sqrt(2)
    formula = "σ′ = √((({σ1} − {σ2})² + ({σ2} − {σ3})² + ({σ3} − {σ1})²)/2)"
    sheet.step("Von Mises stress", formula, equivalent, "von_mises_mpa")
    read_material(sheet)
    brittle = sheet.has("tensile_strength", "compressive_strength")
    if sheet.has("yield_strength", "material") or not brittle:
        _ductile(sheet, high - low, equivalent)
    if brittle:
        _brittle(sheet, max(high, 0), max(-low, 0))


def _in_plane(sheet: Sheet, sx: float, sy: float, sz: float, txy: float, *_: float) -> list[float]:
    centre = sheet.step("Centre of Mohr's circle", "C = ({σx} + {σy})/2", (sx + sy) / 2, unit="MPa")
    radius = math.hypot((sx - sy) / 2, txy)
    sheet.step("Its radius", "R = √((({σx} − {σy})/2)² + {τxy}²)", radius, unit="MPa")
    angle_deg = math.degrees(math.atan2(2 * txy, sx - sy)) / 2
    sheet.step("Principal angle, from x", "φ = atan2(2 × {τxy}, {σx} − {σy})/2", angle_deg, "principal_angle_deg")
    return [
        sheet.step("Greater in the plane", "σA = {C} + {R}", centre + radius, unit="MPa"),
        sheet.step("Lesser in the plane", "σB = {C} − {R}", centre - radius, unit="MPa"),
        sheet.step("Across the plane", "σz", sz, unit="MPa"),
    ]


def _in_space(sheet: Sheet, sx: float, sy: float, sz: float, txy: float, tyz: float, tzx: float) -> list[float]:
    import numpy as np

    roots = np.linalg.eigvalsh([[sx, txy, tzx], [txy, sy, tyz], [tzx, tyz, sz]])
    a, b, c = (float(root) for root in roots)
    sheet.step("First invariant", "I1 = {σx} + {σy} + {σz}", a + b + c, unit="MPa")
    formula = "I2 = {σx} × {σy} + {σy} × {σz} + {σz} × {σx} − {τxy}² − {τyz}² − {τzx}²"
    sheet.step("Second invariant", formula, a * b + b * c + c * a, unit="MPa²")
    formula = "I3 = {σx} × {σy} × {σz} + 2 × {τxy} × {τyz} × {τzx} − {σx} × {τyz}² − {σy} × {τzx}² − {σz} × {τxy}²"
    sheet.step("Third invariant", formula, a * b * c, unit="MPa³")
    sheet.add(Step("Principal stresses", "the roots of σ³ − I1 σ² + I2 σ − I3 = 0"))
    return [a, b, c]


def _ductile(sheet: Sheet, spread_mpa: float, equivalent_mpa: float) -> None:
    sheet.section("Ductile material", SOURCE)
    safety = read_safety(sheet)
    if not sheet["yield_strength"]:
        needed_mpa = safety * equivalent_mpa
        sheet.step("Least yield strength", "Sy = {nd} × {σ′}", needed_mpa, "required_yield_strength_mpa", least=True)
        return
    strength_mpa = sheet.number("yield_strength", "Sy")
    if not spread_mpa:
        sheet.unchecked("von_mises", "the stress is the same every way, and neither theory of yield sets it a limit")
        return
    tresca = sheet.step("Safety by Tresca", "n = {Sy}/({σ1} − {σ3})", strength_mpa / spread_mpa, "tresca_safety")
    mises = sheet.step("Safety by von Mises", "n = {Sy}/{σ′}", strength_mpa / equivalent_mpa, "von_mises_safety")
    sheet.at_least("von_mises", mises, safety, "too little safety against yield")
    sheet.at_least("tresca", tresca, safety, "too little safety by the more cautious theory", warns=True)


def _brittle(sheet: Sheet, tension_mpa: float, compression_mpa: float) -> None:
    sheet.section("Brittle material", SOURCE)
    safety, tensile_mpa = read_safety(sheet), sheet.number("tensile_strength", "Sut")
    note = "The compressive strength was taken equal to the tensile. Give ⟦compressive_strength⟧."
    sheet.assume("compressive_strength", tensile_mpa, note)
    used = (tension_mpa / tensile_mpa, compression_mpa / sheet.number("compressive_strength", "Suc"))
    sheet.step("Greatest tension", "σt = max({σ1}, 0)", tension_mpa, unit="MPa")
    sheet.step("Greatest compression", "σc = max(−{σ3}, 0)", compression_mpa, unit="MPa")
    sheet.step("Safety by normal stress", "n = 1/max({σt}/{Sut}, {σc}/{Suc})", 1 / max(used), "max_normal_safety")
    mohr = sheet.step("Safety by Coulomb-Mohr", "n = 1/({σt}/{Sut} + {σc}/{Suc})", 1 / sum(used), "coulomb_mohr_safety")
    sheet.at_least("coulomb_mohr", mohr, safety, "too little safety against fracture")


CALCULATOR = Calculator(
    "Stress state",
    "Principal stresses, and safety against yield or fracture.\n\n"
    "Give ⟦yield_strength⟧ for a ductile material, or ⟦tensile_strength⟧ and ⟦compressive_strength⟧ for a brittle one. "
    "With neither it finds the yield strength needed.",
    examples=("--sx 90MPa --sy -20MPa --txy 80MPa --yield-strength 280MPa",),
    options=OPTIONS,
    result_type=Stress,
    solve=_solve,
)
