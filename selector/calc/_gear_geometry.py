"""The bending geometry factors J of a pair on its sheet: as given, or else computed."""

import math

from selector.calc._gear_mesh import Mesh
from selector.calc._gear_strength import PINION, WHEEL, Member
from selector.calc._sheet import Sheet
from selector.calc._tooth_form import Pair, Tooth, load_sharing, tooth

SOURCE = "AGMA 908-B89, for a rack of addendum 1.25 and tip radius 0.25, thinning the teeth by 0.024 modules"
_ROUNDING = 1e-9


def geometry_factors(sheet: Sheet, mesh: Mesh, face_mm: float | None) -> dict[Member, float]:
    """Those that are known. A given J of the pinion stands for the wheel's too, unless that is given."""
    given: dict[Member, float] = {
        member: sheet.given.get(member.prefix + "geometry_factor", 0.0) for member in (PINION, WHEEL)
    }
    if given[PINION]:
        factors = {member: factor or given[PINION] for member, factor in given.items()}
    else:
        factors = _computed(sheet, mesh, face_mm, [member for member in given if not given[member]])
        factors |= {WHEEL: given[WHEEL]} if given[WHEEL] else {}
    sheet.put(**{member.prefix + "geometry_factor": factor for member, factor in factors.items()})
    sheet.let(**{f"J{member.mark}": factor for member, factor in factors.items()})
    return factors


def _computed(sheet: Sheet, mesh: Mesh, face_mm: float | None, members: list[Member]) -> dict[Member, float]:
    pair = Pair(mesh.pinion_teeth, mesh.wheel_teeth, mesh.normal_rad, mesh.helix_rad)
    overlap = (face_mm or 0) / mesh.axial_pitch_mm
    teeth = {member: tooth(pair if member is PINION else pair.for_mate) for member in members}
    interferes = pair.for_mate.to_tip > pair.between_base_circles
    if interferes or (mesh.helix_rad and overlap < 1 - _ROUNDING) or None in teeth.values():
        return {}
    sheet.section("Tooth form", SOURCE)
    sheet.let(mJ=load_sharing(pair, overlap), φr=mesh.normal_rad)
    if mesh.helix_rad:
        sheet.step("Load-sharing ratio", "mJ, the face over the least length of the contact lines", sheet.symbols["mJ"])
    return {member: _factor(sheet, member, found) for member, found in teeth.items() if found}


def _factor(sheet: Sheet, member: Member, found: Tooth) -> float:
    sheet.step(
        f"Root of the {member.name}", "sF, in modules, where Lewis's parabola touches the fillet", found.thickness
    )
    sheet.step("Height of the load above it", "hF, in modules", found.height)
    sheet.step("Radius of the fillet", "ρF, in modules", found.fillet_radius)
    sheet.step("Angle of the load", "φL", math.degrees(found.load_angle_rad), unit="deg")
    sheet.let(Ch=found.helix_factor)
    formula = "Kf = 0.331 − 0.436 × {φr} + ({sF}/{ρF})^(0.324 − 0.492 × {φr}) × ({sF}/{hF})^(0.261 + 0.545 × {φr})"
    sheet.step("Stress correction", formula, found.stress_factor)
    formula = "Yt = cos² {ψ}° × cos {φn}°/(cos {φL}° × (6 × {hF}/({sF}² × {Ch}) − tan {φL}°/{sF}))"
    sheet.step("Form factor", formula, found.form_factor)
    factor = found.form_factor / (found.stress_factor * sheet.symbols["mJ"])
    formula = f"J{member.mark} = {{Yt}}/({{Kf}} × {{mJ}})"
    return sheet.step(f"Geometry factor J, {member.name}", formula, factor, member.prefix + "geometry_factor")
