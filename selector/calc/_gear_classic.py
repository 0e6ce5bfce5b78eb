"""The older estimates for gear teeth: Lewis's bending stress, Barth's dynamic load and Buckingham's wear load."""

import math

from selector._base.tables import curve
from selector.calc._gear_mesh import Load, Mesh
from selector.calc._sheet import BOOK, Sheet


def lewis(sheet: Sheet, mesh: Mesh, load: Load, face_mm: float) -> None:
    factors = curve("elements", "lewis_y")
    sheet.section("Lewis", factors.source)
    teeth = mesh.pinion_teeth / math.cos(mesh.helix_rad) ** 3
    if not math.isclose(sheet["pressure_angle"], 20, abs_tol=0.01) or teeth < factors.xs[0]:
        sheet.note("There is no Lewis stress: its form factors are for 20° teeth, and for 12 teeth or more.")
        return
    if mesh.helix_rad:
        sheet.step("Virtual teeth", "N′ = {NP}/(cos {ψ}°)³", teeth)
    form = sheet.step("Form factor, pinion", f"Y, {factors.rows_at(teeth)}", factors.at(teeth), "lewis_form_factor")
    if load.tangential_n:
        stress_mpa = load.tangential_n / (face_mm * mesh.module_mm * form)
        sheet.step("Static bending stress", "σL = {Wt}/({F} × {mn} × {Y})", stress_mpa, "lewis_stress_mpa")


def barth_and_buckingham(sheet: Sheet, mesh: Mesh, load: Load, face_mm: float | None) -> None:
    source = f"Barth's velocity factor for hobbed teeth as AGMA restated it, in {BOOK}, section 14-1"
    sheet.section("Barth", source)
    dynamic_n = None
    if load.tangential_n and load.speed_m_s:
        dynamic_n = load.tangential_n * (3.56 + math.sqrt(load.speed_m_s)) / 3.56
        sheet.step("Dynamic load", "Wd = {Wt} × (3.56 + √{v})/3.56", dynamic_n, "dynamic_load_n")
    if face_mm is None or not sheet.has("wear_factor"):
        return
    sheet.section("Buckingham", "Buckingham's wear load")
    wear_n = face_mm * sheet.number("wear_factor", "Kw") * mesh.pinion_mm * 2 * mesh.ratio / (mesh.ratio + 1)
    formula = "Ww = {F} × {Kw} × {dP} × 2 × {NG}/({NP} + {NG})" + ("/cos² {ψ}°" if mesh.helix_rad else "")
    wear_n = sheet.step("Wear load", formula, wear_n / math.cos(mesh.helix_rad) ** 2, "wear_load_n")
    if dynamic_n:
        why = "the wear load is under the dynamic load times the safety factor"
        sheet.at_least("wear_load", wear_n, dynamic_n * sheet.symbols["nd"], why, "N")
