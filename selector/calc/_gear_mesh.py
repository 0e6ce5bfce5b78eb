"""The geometry and tooth forces of an external spur or helical pair with standard full-depth teeth."""

import math
from typing import NamedTuple

from selector._base.units import INCH_MM
from selector.calc._options import read_torque_nm
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, chapter 13"
LEAST_CONTACT_RATIO = 1.2


class Mesh(NamedTuple):
    """The pinion is the smaller gear, whichever drives. `module_mm` and `normal_rad` are in the normal plane."""

    pinion_teeth: int
    wheel_teeth: int
    module_mm: float
    helix_rad: float
    normal_rad: float
    transverse_rad: float
    pinion_mm: float
    action_mm: float  # the length of the line of action

    @property
    def ratio(self) -> float:
        return self.wheel_teeth / self.pinion_teeth

    @property
    def axial_pitch_mm(self) -> float:
        return math.pi * self.module_mm / math.sin(self.helix_rad) if self.helix_rad else math.inf


class Load(NamedTuple):
    speed_m_s: float | None
    tangential_n: float | None


def read_mesh(sheet: Sheet) -> Mesh:
    sheet.section("Geometry", SOURCE)
    proposed = "Or give ⟦ratio⟧ and a duty, to have a pair proposed."
    driver, driven = int(sheet.number("teeth", "N1", proposed)), int(sheet.number("driven_teeth", "N2", proposed))
    sheet.put(teeth=driver, driven_teeth=driven)
    pinion, wheel = sorted((driver, driven))
    if driven < driver:
        sheet.note("The driven gear is the smaller, so it is the pinion.")
    module = _module_mm(sheet)
    sheet.default(pressure_angle=20.0)
    helix_deg = sheet["helix_angle"] or 0.0
    helix, normal = math.radians(helix_deg), math.radians(sheet.number("pressure_angle", "φn"))
    pitch, transverse = module / math.cos(helix), math.atan(math.tan(normal) / math.cos(helix))
    sheet.let(NP=pinion, NG=wheel, ψ=helix_deg, mt=pitch, φt=math.degrees(transverse))
    sheet.let(dP=pinion * pitch, dG=wheel * pitch)
    if helix:
        sheet.step("Transverse module", "mt = {mn}/cos {ψ}°", pitch, unit="mm")
        sheet.step("Transverse pressure angle", "φt = atan(tan {φn}°/cos {ψ}°)", math.degrees(transverse), unit="deg")
    sheet.step("Ratio", "i = {N2}/{N1}", driven / driver, "ratio")
    sheet.step("Pitch diameter, driver", "d1 = {N1} × {mt}", driver * pitch, "pitch_diameter_mm")
    sheet.step("Pitch diameter, driven", "d2 = {N2} × {mt}", driven * pitch, "driven_pitch_diameter_mm")
    centre = sheet.step("Centre distance", "C = ({d1} + {d2})/2", (driver + driven) * pitch / 2, "centre_mm")
    sheet.step("Wheel over pinion", "mG = {NG}/{NP}", wheel / pinion)
    action = _action_mm(sheet, module, centre, transverse)
    mesh = Mesh(pinion, wheel, module, helix, normal, transverse, pinion * pitch, action)
    _check_teeth(sheet, mesh)
    return mesh


def _module_mm(sheet: Sheet) -> float:
    sheet.exclude("module", "diametral_pitch")
    if sheet.knows("diametral_pitch"):
        sheet.put(diametral_pitch=sheet["diametral_pitch"])
        return sheet.step("Module", "mn = 25.4/{P}", INCH_MM / sheet.number("diametral_pitch", "P"), "module_mm")
    sheet.refuse(not sheet.knows("module"), "module", "missing. Give it, like ⟦module⟧ 3mm, or give ⟦diametral_pitch⟧.")
    sheet.put(module_mm=sheet["module"])
    return sheet.number("module", "mn")


def _action_mm(sheet: Sheet, module_mm: float, centre_mm: float, transverse_rad: float) -> float:
    between = centre_mm * math.sin(transverse_rad)
    sheet.step("Between the base circles", "Z0 = {C} × sin {φt}°", between, unit="mm")
    reaches = []
    for name, mark in (("pinion", "P"), ("wheel", "G")):
        radius = sheet.symbols[f"d{mark}"] / 2
        reach = min(math.sqrt((radius + module_mm) ** 2 - (radius * math.cos(transverse_rad)) ** 2), between)
        formula = "Z# = min(√(({d#}/2 + {mn})² − ({d#} × cos {φt}°/2)²), {Z0})".replace("#", mark)
        reaches.append(sheet.step(f"To the {name}'s tip", formula, reach, unit="mm"))
    return sheet.step("Line of action", "Z = {ZP} + {ZG} − {Z0}", sum(reaches) - between, unit="mm")


def _check_teeth(sheet: Sheet, mesh: Mesh) -> None:
    base_pitch = math.pi * mesh.pinion_mm / mesh.pinion_teeth * math.cos(mesh.transverse_rad)
    contact = sheet.step(
        "Contact ratio", "mc = {Z}/(π × {mt} × cos {φt}°)", mesh.action_mm / base_pitch, "contact_ratio"
    )
    spread = (1 + 2 * mesh.ratio) * math.sin(mesh.transverse_rad) ** 2
    sheet.step("For interference", "s = (1 + 2 × {mG}) × sin² {φt}°", spread)
    fewest = 2 * math.cos(mesh.helix_rad) * (mesh.ratio + math.sqrt(mesh.ratio**2 + spread)) / spread
    formula = "Nmin = 2 × cos {ψ}° × ({mG} + √({mG}² + {s}))/{s}"
    sheet.step("Fewest pinion teeth", formula, fewest, "min_pinion_teeth")
    why = (
        f"the wheel's tips dig into the pinion's flanks: give it {math.ceil(fewest)} teeth, or a larger pressure angle"
    )
    sheet.at_least("interference", mesh.pinion_teeth, fewest, why)
    if not mesh.helix_rad:  # a helix adds its own overlap
        why = "too few teeth are in contact to run smoothly"
        sheet.at_least("contact_ratio", contact, LEAST_CONTACT_RATIO, why, warns=contact >= 1)


def read_load(sheet: Sheet, mesh: Mesh) -> Load:
    sheet.section("Speed and forces", SOURCE)
    driver_mm, speed_m_s = sheet.symbols["d1"], None
    if sheet.has("speed"):
        speed_rpm = sheet.number("speed", "n")
        sheet.step("Output speed", "n2 = {n}/{i}", speed_rpm / sheet.symbols["i"], "output_speed_rpm")
        speed_m_s = math.pi * driver_mm * speed_rpm / 60_000
        sheet.step("Pitch-line speed", "v = π × {d1} × {n}/60000", speed_m_s, "pitch_line_speed_m_s")
    if (torque_nm := read_torque_nm(sheet)) is None:
        return Load(speed_m_s, None)
    sheet.put(torque_nm=torque_nm)
    force_n = sheet.step("Tangential force", "Wt = 2000 × {T}/{d1}", 2000 * torque_nm / driver_mm, "tangential_force_n")
    sheet.step("Radial force", "Wr = {Wt} × tan {φt}°", force_n * math.tan(mesh.transverse_rad), "radial_force_n")
    sheet.put(axial_force_n=0.0)
    if mesh.helix_rad:
        sheet.step("Axial force", "Wa = {Wt} × tan {ψ}°", force_n * math.tan(mesh.helix_rad), "axial_force_n")
    return Load(speed_m_s, force_n)
