"""AGMA bending and wear of a gear pair at one face width."""

import math

from selector._base.units import FT_MIN_M_S, INCH_MM, PSI_MPA
from selector.calc._gear_mesh import Load, Mesh
from selector.calc._gear_strength import PINION, WHEEL, Allowed, Member
from selector.calc._sheet import BOOK, Sheet
from selector.calc._tooth_form import fewest_teeth

SOURCE = f"{BOOK}, chapter 14 (AGMA 2001)"
WIDEST_MM = 40 * INCH_MM
STEEL_ON_STEEL = 2300 * math.sqrt(PSI_MPA)  # Cp, in √MPa
# Cma = a + b F − c F², with F in inches (table 14-9).
ENCLOSURES = {
    "open": (0.247, 0.0167, 0.765e-4),
    "commercial": (0.127, 0.0158, 0.930e-4),
    "precision": (0.0675, 0.0128, 0.926e-4),
    "extra-precision": (0.0036, 0.0102, 0.822e-4),
}


def widest_face_mm(mesh: Mesh) -> float:
    return min(2 * mesh.pinion_mm, WIDEST_MM)


def dynamic_factor(sheet: Sheet, speed_m_s: float) -> bool:
    """Write Kv, or give False past the end of its curve."""
    sheet.section("Dynamic load", SOURCE)
    sheet.assume("quality", 6, "Quality 6 was taken, as for commercial hobbed gears. Give ⟦quality⟧.")
    quality = sheet.number("quality", "Qv")
    if not 5 <= quality <= 11:
        why = "the curves of Kv are drawn for qualities 5 to 11"
        judge, end = (sheet.at_least, 5) if quality < 5 else (sheet.at_most, 11)
        judge("quality", quality, end, why, warns=True)
    b = sheet.step("Exponent", "B = 0.25 × (12 − {Qv})^(2/3)", 0.25 * (12 - quality) ** (2 / 3))
    a = sheet.step("Constant", "A = 50 + 56 × (1 − {B})", 50 + 56 * (1 - b))
    speed = sheet.step("Pitch-line speed", "V = {v}/0.00508", speed_m_s / FT_MIN_M_S, unit="ft/min")
    fastest = sheet.step("End of the curve", "Vmax = ({A} + {Qv} − 3)²", (a + quality - 3) ** 2, unit="ft/min")
    why = f"the pitch-line speed is past the limit of Kv for quality {quality:g}: raise ⟦quality⟧, or use smaller gears"
    if not sheet.at_most("speed", speed_m_s, fastest * FT_MIN_M_S, why, "m/s"):
        sheet.stopped = True
        return False
    sheet.step("Dynamic factor", "Kv = (({A} + √{V})/{A})^{B}", ((a + math.sqrt(speed)) / a) ** b, "dynamic_factor")
    return True


def rate(sheet: Sheet, mesh: Mesh, load: Load, allowed: dict[Member, Allowed], face_mm: float) -> None:
    """The geometry factors that are known must be on the sheet."""
    sheet.section("Load across the face", SOURCE)
    why = "Km holds for a face up to twice the pinion's diameter, and up to 40 in"
    if not sheet.within("face_width", face_mm, 0, widest_face_mm(mesh), why, "mm"):
        return
    sheet.default(overload_factor=1.0, size_factor=1.0)
    factor = sheet.number("overload_factor", "Ko") * sheet.symbols["Kv"] * sheet.number("size_factor", "Ks")
    factor *= _load_distribution_factor(sheet, mesh, face_mm)
    sheet.step("All load factors", "K = {Ko} × {Kv} × {Ks} × {Km}", factor)
    _bending(sheet, mesh, load, allowed, face_mm * sheet.symbols["mt"] / factor)
    _wear(sheet, mesh, load, allowed, face_mm, factor)


def _load_distribution_factor(sheet: Sheet, mesh: Mesh, face_mm: float) -> float:
    inches = sheet.step("Face width", "Fi = {F}/25.4", face_mm / INCH_MM, unit="in")
    q = sheet.step("Proportion", "q = max({F}/(10 × {dP}), 0.05)", max(face_mm / (10 * mesh.pinion_mm), 0.05))
    if inches <= 1:
        formula, proportion = "{q} − 0.025", q - 0.025
    elif inches <= 17:
        formula, proportion = "{q} − 0.0375 + 0.0125 × {Fi}", q - 0.0375 + 0.0125 * inches
    else:
        formula = "{q} − 0.1109 + 0.0207 × {Fi} − 0.000228 × {Fi}²"
        proportion = q - 0.1109 + 0.0207 * inches - 0.000228 * inches**2
    sheet.step("Pinion proportion factor", f"Cpf = {formula}", proportion)
    sheet.default(enclosure="commercial")
    a, b, c = ENCLOSURES[sheet["enclosure"]]
    formula = f"Cma = {a} + {b} × {{Fi}} − {c:.7f} × {{Fi}}²"
    alignment = sheet.step("Mesh alignment factor", formula, a + b * inches - c * inches**2)
    sheet.note("Km is for uncrowned teeth, near the middle between two bearings.")
    total = 1 + proportion + alignment
    return sheet.step("Load-distribution factor", "Km = 1 + {Cpf} + {Cma}", total, "load_distribution_factor")


def _bending(sheet: Sheet, mesh: Mesh, load: Load, allowed: dict[Member, Allowed], area_mm2: float) -> None:
    strengths = {member: each.bending_mpa for member, each in allowed.items() if each.bending_mpa}
    if PINION not in strengths:
        sheet.unchecked("bending", "needs the pinion's ⟦bending_strength⟧ or ⟦hardness⟧")
        return
    if sheet.figures.get("geometry_factor") is None:
        uncovered = "a helical face under one axial pitch, or teeth that interfere"
        sheet.unchecked("bending", f"J is not computed for {uncovered}: give ⟦geometry_factor⟧")
        return
    sheet.section("Bending", SOURCE)
    pinion_j, wheel_j = sheet["geometry_factor"], sheet["wheel_geometry_factor"]
    shares_j = pinion_j and not wheel_j
    if shares_j and strengths[WHEEL] < strengths[PINION]:
        sheet.note("The wheel takes the pinion's J, which is on the safe side. Give ⟦wheel_geometry_factor⟧.")
    if not pinion_j and mesh.pinion_teeth < (fewest := fewest_teeth(mesh.normal_rad, mesh.helix_rad)):
        why = f"the rack undercuts the pinion, where AGMA lists no J: give it {math.ceil(fewest)} teeth"
        sheet.at_least("undercut", mesh.pinion_teeth, fewest, why, warns=True)
    forces = []
    for member, strength_mpa in strengths.items():
        section_mm2 = area_mm2 * sheet.symbols[f"J{member.mark}"]
        if load.tangential_n and not (shares_j and member is WHEEL):
            formula = "σ# = {Wt} × {K}/({F} × {mt} × {J#})".replace("#", member.mark)
            stress_mpa = load.tangential_n / section_mm2
            sheet.step(f"Stress, {member.name}", formula, stress_mpa, f"{member.prefix}bending_stress_mpa")
        formula = "W# = {Sb#} × {F} × {mt} × {J#}/{K}".replace("#", member.mark)
        forces.append(sheet.step(f"Force the {member.name} can carry", formula, strength_mpa * section_mm2, unit="N"))
    _conclude(sheet, "bending", load, forces, "teeth may break at the root")


def _wear(sheet: Sheet, mesh: Mesh, load: Load, allowed: dict[Member, Allowed], face_mm: float, factor: float) -> None:
    strengths = {member: each.contact_mpa for member, each in allowed.items() if each.contact_mpa}
    if PINION not in strengths:
        sheet.unchecked("wear", "needs the pinion's ⟦contact_strength⟧ or ⟦hardness⟧")
        return
    sheet.section("Wear", SOURCE)
    angle = mesh.transverse_rad
    shape = (
        math.cos(angle) * math.sin(angle) / (2 * _load_sharing(sheet, mesh, face_mm)) * mesh.ratio / (mesh.ratio + 1)
    )
    formula = "I = cos {φt}° × sin {φt}°/(2 × {mN}) × {mG}/({mG} + 1)"
    sheet.step("Geometry factor I", formula, shape, "pitting_geometry_factor")
    sheet.step("Elastic coefficient", "Cp, steel on steel", STEEL_ON_STEEL, unit="√MPa")
    area_mm2 = mesh.pinion_mm * face_mm * shape / factor
    if load.tangential_n:
        stress_mpa = STEEL_ON_STEEL * math.sqrt(load.tangential_n / area_mm2)
        sheet.step("Contact stress", "σc = {Cp} × √({Wt} × {K}/({dP} × {F} × {I}))", stress_mpa, "contact_stress_mpa")
    forces = []
    for member, strength_mpa in strengths.items():
        formula = "W# = ({Sw#}/{Cp})² × {dP} × {F} × {I}/{K}".replace("#", member.mark)
        force_n = (strength_mpa / STEEL_ON_STEEL) ** 2 * area_mm2
        forces.append(sheet.step(f"Force the {member.name} can carry", formula, force_n, unit="N"))
    _conclude(sheet, "wear", load, forces, "flanks may pit")


def _load_sharing(sheet: Sheet, mesh: Mesh, face_mm: float) -> float:
    if not mesh.helix_rad:
        sheet.let(mN=1)
        sheet.put(load_sharing_ratio=1.0)
        return 1
    overlap = face_mm * math.sin(mesh.helix_rad) / (math.pi * mesh.module_mm)
    sheet.step("Face contact ratio", "mF = {F} × sin {ψ}°/(π × {mn})", overlap, "face_contact_ratio")
    if overlap < 1:
        formula, sharing = "mN, as for spur teeth", 1.0
        why = "the face is under one axial pitch, so the teeth are rated as spur teeth: give a spur tooth's J"
    else:
        formula = "mN = π × {mn} × cos {φn}°/(0.95 × {Z})"
        sharing = math.pi * mesh.module_mm * math.cos(mesh.normal_rad) / (0.95 * mesh.action_mm)
        why = "the formula for mN is meant for a face of two axial pitches, and may overrate wear by a few percent"
    sheet.at_least("overlap", overlap, 2, why, warns=True)
    return sheet.step("Load-sharing ratio", formula, sharing, "load_sharing_ratio")


def _conclude(sheet: Sheet, name: str, load: Load, forces_n: list[float], harm: str) -> None:
    """The rated power and the safety factor on load, from the forces that pinion and wheel can carry."""
    pinion_n, wheel_n = forces_n
    weaker, force_n, safety = "pinion" if pinion_n <= wheel_n else "wheel", min(forces_n), sheet.symbols["nd"]
    power_kw = force_n * sheet.symbols["v"] / (1000 * safety)
    sheet.step(f"Rated power ({weaker})", "Hr = min({WP}, {WG}) × {v}/(1000 × {nd})", power_kw, f"{name}_power_kw")
    if load.tangential_n:
        found = sheet.step("Safety on load", "S = min({WP}, {WG})/{Wt}", force_n / load.tangential_n, f"{name}_safety")
        sheet.at_least(name, found, safety, f"the {weaker}'s {harm}")
