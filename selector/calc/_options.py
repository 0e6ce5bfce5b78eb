"""Options that several calculators share, and their readers."""

from selector._base.errors import InputError, listed
from selector._base.options import Option
from selector._base.steels import Grade, grade
from selector._base.text import mark
from selector._base.units import FACTOR, LENGTH, POWER, SPEED, STRESS
from selector._engine.torque import torque_at_speed_nm
from selector.calc._sheet import Sheet

POWER_AT_SPEED = (
    Option("power", POWER, "With ⟦speed⟧, in place of ⟦torque⟧."),
    Option("speed", SPEED, "The speed at that power."),
)
SAFETY = Option("safety", FACTOR, "Least safety factor (default 1).", least=1, most=100)
MATERIAL = Option("material", "text", 'A steel, such as C45, 4140 or "1045 CD", in place of strengths.')
STOCK_SIZE = Option(
    "stock_size", LENGTH, "The bar's diameter or the plate's thickness, for the ⟦material⟧'s strengths."
)
YIELD_STRENGTH = Option("yield_strength", STRESS, "Yield strength Sy.")


def read_torque_nm(sheet: Sheet) -> float | None:
    """T, from the torque or from the power and the speed."""
    sheet.exclude("torque", "power")
    if not sheet.has("power"):
        return sheet.number("torque", "T") if sheet.has("torque") else None
    power_kw, speed_rpm = sheet.number("power", "H"), sheet.number("speed", "n", "⟦power⟧ needs it.")
    return sheet.step("Torque", "T = 30000 × {H}/(π × {n})", torque_at_speed_nm(power_kw, speed_rpm), unit="Nm")


def read_safety(sheet: Sheet, *, sizing: bool = False) -> float:
    """The wanted safety factor nd."""
    if sizing:
        sheet.assume("safety", 1.0, "The size has no margin: the safety factor is 1. Give ⟦safety⟧ for more.")
    sheet.default(safety=1.0)
    return sheet.number("safety", "nd")


def read_grade(sheet: Sheet) -> Grade | None:
    sheet.exclude("material", "yield_strength", "tensile_strength")
    try:
        return grade(sheet["material"]) if sheet.has("material") else None
    except InputError as error:
        raise error.blaming("material") from None


def read_material(sheet: Sheet, size_mm: float | None = None) -> None:
    """Let a named steel's strengths stand as the defaults of `yield_strength` and `tensile_strength`.

    They are those for `stock_size`, else for `size_mm`, else the lowest.
    """
    if found := read_grade(sheet):
        if found.goes_by_size:
            size_mm = sheet["stock_size"] or size_mm
            too_large = (size_mm or 0) > found.greatest_mm
            sheet.refuse(too_large, "material", f"{found.too_large(size_mm)} Or give the strengths themselves.")
        _, tensile_mpa, yield_mpa = found.band(size_mm)
        sheet.default(yield_strength=yield_mpa, tensile_strength=tensile_mpa)
        for note in found.notes_at(size_mm):
            sheet.note(note)
        if size_mm is None and len(found.bands) > 1:
            sheet.note("Those are its lowest strengths. Give ⟦stock_size⟧ for thinner stock.")
    if sheet.has("yield_strength") and sheet.has("tensile_strength"):
        above = sheet.given["yield_strength"] > sheet.given["tensile_strength"]
        sheet.refuse(above, "yield_strength", "is above ⟦tensile_strength⟧. Swap them, or check their units.")


def read_allowed_shear_mpa(sheet: Sheet) -> float | None:
    """τa, as given or as half the yield strength. Call `read_material` first."""
    sheet.exclude("allowed_stress", "yield_strength", "material")
    if sheet["yield_strength"]:
        return sheet.step("Allowed shear", "τa = 0.5 × {Sy}", 0.5 * sheet.number("yield_strength", "Sy"), unit="MPa")
    return sheet.number("allowed_stress", "τa") if sheet.has("allowed_stress") else None


def check_shear(sheet: Sheet, why: str) -> float | None:
    """Check τ against τa and the wanted safety, and give the safety factor. Without τa it is `unchecked`."""
    if "τa" not in sheet.symbols:
        ways = [mark(name) for name in ("allowed_stress", "yield_strength") if name in sheet.options]
        sheet.unchecked("stress", f"give {listed(ways)}")
        return None
    found = sheet.step("Safety factor", "n = {τa}/{τ}", sheet.symbols["τa"] / sheet.symbols["τ"], "safety_factor")
    sheet.at_least("stress", found, sheet.symbols["nd"], why)
    return found
