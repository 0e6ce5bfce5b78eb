"""One section of a turning shaft: the calculator round the formulas that whole shafts use too."""

import math
from typing import Literal

from selector._base.options import Option
from selector._base.quantities import Quantity
from selector._base.text import mark
from selector._base.units import FACTOR, LENGTH, PERCENT, STRESS, TORQUE
from selector.calc import _section as formulas
from selector.calc._options import (
    MATERIAL,
    POWER_AT_SPEED,
    SAFETY,
    STOCK_SIZE,
    YIELD_STRENGTH,
    check_shear,
    read_allowed_shear_mpa,
    read_grade,
    read_material,
    read_safety,
    read_torque_nm,
)
from selector.calc._result import Calculator, Result
from selector.calc._section import FATIGUE_CRITERIA, NOTCH_FACTORS, SOURCE, SURFACES, Loading, Strength
from selector.calc._sheet import Sheet

CODE_SOURCE = "ASME code for the design of transmission shafting (B17c, withdrawn)"
OPTIONS = (
    Option("moment", TORQUE, "Bending moment, reversed by each turn.", least=0),
    Option("torque", TORQUE, "Steady torque.", least=0),
    *POWER_AT_SPEED,
    Option("diameter", LENGTH, "Leave it out to find it."),
    Option("bore", LENGTH, "Of a hollow shaft.", least=0),
    Option("bore_ratio", FACTOR, "Or the bore over the diameter.", least=0, most=0.95),
    MATERIAL,
    STOCK_SIZE,
    Option("tensile_strength", STRESS, "Tensile strength Sut."),
    YIELD_STRENGTH,
    Option("endurance_limit", STRESS, "Se itself, in place of the estimate from Sut."),
    Option("surface", "text", "For ka (default machined).", choices=tuple(SURFACES)),
    Option("reliability", PERCENT, "For ke (default 50%).", least=50, most=99.9999, fraction=True),
    Option("feature", "text", "Gives first-pass values of Kt and Kts.", choices=tuple(NOTCH_FACTORS)),
    Option("kf", FACTOR, "Fatigue notch factor in bending.", least=1, most=100),
    Option("kfs", FACTOR, "In torsion.", least=1, most=100),
    Option("kt", FACTOR, "Stress concentration factor in bending, in place of ⟦kf⟧.", least=1, most=100),
    Option("kts", FACTOR, "In torsion, in place of ⟦kfs⟧.", least=1, most=100),
    Option("q", FACTOR, "Notch sensitivity in bending (default 1).", least=0, most=1),
    Option("qs", FACTOR, "In torsion (default 1).", least=0, most=1),
    Option("criterion", "text", "Default goodman.", choices=(*FATIGUE_CRITERIA, "asme-code")),
    SAFETY,
    Option("cm", FACTOR, "The ASME code's shock factor in bending (default 1.5).", least=1, most=100),
    Option("ct", FACTOR, "In torsion (default 1).", least=1, most=100),
    Option("allowed_stress", STRESS, "The code's allowed shear stress (default Sy/2)."),
)
_CODE_ONLY = ("cm", "ct", "allowed_stress")
_FATIGUE_ONLY = ("endurance_limit", "surface", "reliability", "feature", "kf", "kfs", "kt", "kts", "q", "qs")
# The steps of the shared working that are figures here, by the start of their labels.
_KEYS = {
    "Endurance limit": "endurance_limit_mpa",
    "Alternating stress": "alternating_stress_mpa",
    "Mean stress": "mean_stress_mpa",
    "Fatigue safety": "fatigue_safety",
    "Yield safety": "yield_safety",
}


class ShaftSection(Result):
    """A shaft's section. `shear_stress_mpa` and `safety_factor` are the ASME code's; the rest are for fatigue."""

    diameter_mm: float
    bore_mm: float
    kf: float | None
    kfs: float | None
    endurance_limit_mpa: float | None
    alternating_stress_mpa: float | None
    mean_stress_mpa: float | None
    fatigue_safety: float | None
    yield_safety: float | None
    shear_stress_mpa: float | None
    safety_factor: float | None


def shaft_section(
    *,
    moment: Quantity | None = None,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    diameter: Quantity | None = None,
    bore: Quantity | None = None,
    bore_ratio: Quantity | None = None,
    material: str | None = None,
    stock_size: Quantity | None = None,
    tensile_strength: Quantity | None = None,
    yield_strength: Quantity | None = None,
    endurance_limit: Quantity | None = None,
    surface: Literal["machined", "ground", "hot-rolled", "forged"] | None = None,
    reliability: Quantity | None = None,
    feature: Literal["plain", "sharp-shoulder", "rounded-shoulder", "keyseat", "ring-groove"] | None = None,
    kf: Quantity | None = None,
    kfs: Quantity | None = None,
    kt: Quantity | None = None,
    kts: Quantity | None = None,
    q: Quantity | None = None,
    qs: Quantity | None = None,
    criterion: Literal["goodman", "gerber", "soderberg", "asme-elliptic", "asme-code"] | None = None,
    safety: Quantity | None = None,
    cm: Quantity | None = None,
    ct: Quantity | None = None,
    allowed_stress: Quantity | None = None,
) -> ShaftSection:
    """Check a solid or hollow section of a turning shaft, or without `diameter` find the least.

    Equation: σa = 32 Kf M/(π d³ (1 − k⁴)) and σm = √3 · 16 Kfs T/(π d³ (1 − k⁴)). By Goodman 1/n = σa/Se + σm/Sut,
    with Se = ka kb ke Se′; against yield n = Sy/√(σa² + σm²). By the ASME code, τ = 16 √((Cm M)² + (Ct T)²)/(π d³
    (1 − k⁴)).
    Valid: steel, for unlimited life, under a fully reversed moment and a steady torque. `size` warns above 254 mm,
    where the fit of kb ends.
    Source: Shigley's Mechanical Engineering Design, sections 6-9 and 7-4.

    >>> section = shaft_section(moment="400 Nm", torque="250 Nm", material="1045 CD", feature="keyseat", safety=2)
    >>> round(section.diameter_mm, 1)
    46.9
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    sheet.default(criterion="goodman")
    by_code = sheet["criterion"] == "asme-code"
    for name in _FATIGUE_ONLY if by_code else _CODE_ONLY:
        why = "plays no part in the ASME code. Leave it out." if by_code else "is for ⟦criterion⟧ asme-code only."
        sheet.refuse(sheet.has(name), name, why)
    sheet.exclude("bore", "bore_ratio")
    if sheet.has("diameter") and sheet.has("bore"):
        sheet.refuse(sheet["bore"] >= sheet["diameter"], "bore", "leaves no wall. Give less than ⟦diameter⟧.")
    _rate(sheet, sheet["diameter"] or _bar_mm(sheet))
    if "stock_size" in sheet.used and sheet.has("stock_size"):
        why = "the section is thicker than the bar that it is turned from"
        sheet.within("stock_size", sheet.symbols["d"], 0, sheet["stock_size"], why, "mm")


def _bar_mm(sheet: Sheet) -> float | None:
    """A size in the first band of the steel's strengths that holds the diameter which they call for."""
    found, size_mm = read_grade(sheet), None
    for band in found.bands if found and found.goes_by_size and not sheet.has("stock_size") else ():
        trial = Sheet(OPTIONS, sheet.given)
        trial.default(criterion="goodman")
        _rate(trial, band.up_to_mm)
        if (size_mm := trial.symbols["d"]) <= band.up_to_mm:
            return band.up_to_mm
    return size_mm


def _rate(sheet: Sheet, bar_mm: float | None) -> None:
    read_material(sheet, bar_mm)
    sheet.section("Loads", SOURCE)
    moment_nm, torque_nm = sheet["moment"] or 0.0, read_torque_nm(sheet) or 0.0
    sheet.refuse(max(moment_nm, torque_nm) < 1e-9, "moment", "there is no load. Give it, or ⟦torque⟧, or both.")
    sheet.let(M=moment_nm, T=torque_nm)
    (_by_code if sheet["criterion"] == "asme-code" else _by_fatigue)(sheet, moment_nm, torque_nm)


def _size(sheet: Sheet, least_mm: float | None) -> tuple[float, float]:
    """The diameter and the bore."""
    diameter_mm = sheet["diameter"]
    if least_mm:
        diameter_mm = sheet.step(
            "Least diameter", "d, at which every check passes", least_mm, "diameter_mm", least=True
        )
    bore_mm = _bore_mm(sheet, diameter_mm)
    sheet.let(d=diameter_mm)
    sheet.put(diameter_mm=diameter_mm, bore_mm=bore_mm)
    if sheet.has("bore_ratio"):
        sheet.let(k=sheet["bore_ratio"])
        sheet.step("Bore", "di = {k} × {d}", bore_mm, "bore_mm")
    return diameter_mm, bore_mm


def _bore_mm(sheet: Sheet, diameter_mm: float) -> float:
    return float(sheet["bore"] or (sheet["bore_ratio"] or 0) * diameter_mm)


def _by_fatigue(sheet: Sheet, moment_nm: float, torque_nm: float) -> None:
    strength, criterion = _strength(sheet), sheet["criterion"]
    sheet.section("Notch", f"{SOURCE}, and table 7-1")
    loading = Loading(moment_nm, torque_nm, _notch(sheet, "", "bending"), _notch(sheet, "s", "torsion"))
    safety, least_mm = read_safety(sheet, sizing=not sheet.has("diameter")), None
    if not sheet.has("diameter"):
        hollow = {"bore_mm": sheet["bore"] or 0, "bore_ratio": sheet["bore_ratio"] or 0}
        least_mm = formulas.least_diameter_mm(loading, strength, safety, criterion, **hollow)
    sheet.section("Section", SOURCE)
    diameter_mm, bore_mm = _size(sheet, least_mm)
    for step in formulas.section_steps(loading, strength, diameter_mm, bore_mm, criterion):
        sheet.add(step, _KEYS.get(step.label.partition(" (")[0], ""))
    rating = formulas.rate(loading, strength, diameter_mm, bore_mm, criterion)
    sheet.at_least("fatigue", rating.fatigue_safety, safety, "too little safety against fatigue")
    if rating.yield_safety is None:
        sheet.unchecked("yield", "give ⟦yield_strength⟧")
    else:
        sheet.at_least("yield", rating.yield_safety, safety, "too little safety against yield in the first turn")
    if strength.endurance_mpa is None and diameter_mm > formulas.LARGEST_FITTED_MM:
        why = "past the fit of the size factor kb, so Se is a guess: give ⟦endurance_limit⟧"
        sheet.at_most("size", diameter_mm, formulas.LARGEST_FITTED_MM, why, "mm", warns=True)


def _strength(sheet: Sheet) -> Strength:
    needs_yield = sheet["criterion"] in ("soderberg", "asme-elliptic")
    if needs_yield:
        sheet.need("yield_strength", f"⟦criterion⟧ {sheet['criterion']} needs it, or a ⟦material⟧.")
    if not (needs_yield and sheet.has("endurance_limit")):
        sheet.need("tensile_strength", 'Or name a steel, like ⟦material⟧ "1045 CD".')
    tensile_mpa = sheet["tensile_strength"] or math.inf
    if sheet.has("endurance_limit"):
        sheet.exclude("endurance_limit", "surface", "reliability")
        sheet.refuse(sheet["endurance_limit"] > tensile_mpa, "endurance_limit", "is above the tensile strength.")
        return Strength(tensile_mpa, sheet["yield_strength"], sheet["endurance_limit"])
    sheet.default(surface="machined", reliability=50.0)
    return Strength(tensile_mpa, sheet["yield_strength"], None, sheet["reliability"], sheet["surface"])


def _notch(sheet: Sheet, ending: str, load: str) -> float:
    """Kf, or with the ending "s" Kfs."""
    kf, kt, q = (name + ending for name in ("kf", "kt", "q"))
    symbol, label = kf.capitalize(), f"Notch factor, {load}"
    sheet.exclude(kf, kt, q)
    if sheet.has(kf):
        sheet.put(**{kf: sheet[kf]})
        return sheet.number(kf, symbol)
    if not sheet.has(kt, "feature"):
        sheet.refuse(sheet.has(q), q, f"needs {mark(kt)} or ⟦feature⟧.")
        if sheet.symbols["T" if ending else "M"]:
            sheet.note(f"No notch was taken in {load}. At a shoulder or keyseat give ⟦feature⟧ or {mark(kf)}.")
        sheet.put(**{kf: 1.0})
        return 1.0
    concentration = sheet[kt] or NOTCH_FACTORS[sheet["feature"]][bool(ending)]
    sheet.default(**{q: 1.0})
    sheet.let(**{kt.capitalize(): concentration})
    factor = formulas.notch_factor(concentration, sheet.number(q, q))
    return sheet.step(label, f"{symbol} = 1 + {{{q}}} × ({{{kt.capitalize()}}} − 1)", factor, kf)


def _by_code(sheet: Sheet, moment_nm: float, torque_nm: float) -> None:
    sheet.section("By the ASME code", CODE_SOURCE)
    sheet.default(cm=1.5, ct=1.0)
    cm, ct = sheet.number("cm", "Cm"), sheet.number("ct", "Ct")
    allowed_mpa = read_allowed_shear_mpa(sheet)
    if not allowed_mpa and not sheet.has("diameter"):
        sheet.need("allowed_stress", "Or give ⟦yield_strength⟧ or ⟦material⟧.")
    # The code's own allowed stresses hold a margin, so only Sy/2 calls for the note.
    safety = read_safety(sheet, sizing=not sheet.has("diameter", "allowed_stress"))

    def stress_mpa(diameter_mm: float) -> float:
        return formulas.asme_code_stress_mpa(moment_nm, torque_nm, cm, ct, diameter_mm, _bore_mm(sheet, diameter_mm))

    least_mm = None
    if allowed_mpa and not sheet.has("diameter"):
        least_mm = formulas.least_passing(lambda size: safety * stress_mpa(size) <= allowed_mpa, sheet["bore"] or 0)
    diameter_mm, bore_mm = _size(sheet, least_mm)
    modulus = formulas.modulus_step(diameter_mm, bore_mm)
    sheet.add(modulus)
    sheet.let(Z=modulus.value or 0)
    formula = "τ = 1000 × √(({Cm} × {M})² + ({Ct} × {T})²)/(2 × {Z})"
    sheet.step("Shear stress", formula, stress_mpa(diameter_mm), "shear_stress_mpa")
    check_shear(sheet, "the shear stress is too high")
    sheet.note("The code takes no account of notches. Check shoulders and keyseats for fatigue too.")


CALCULATOR = Calculator(
    "Shaft section",
    "Shaft section: fatigue and yield safety, or the diameter.\n\n"
    "Give the loads, and a ⟦material⟧ or its strengths. Leave out ⟦diameter⟧ to find it.",
    examples=('--moment 400Nm --torque 250Nm --material "1045 CD" --feature keyseat --safety 2',),
    options=OPTIONS,
    result_type=ShaftSection,
    solve=_solve,
)
