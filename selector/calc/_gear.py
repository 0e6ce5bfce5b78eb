"""A spur or helical pair: its options and result, and the order of the work."""

from typing import Literal

from selector._base.options import Option
from selector._base.quantities import Quantity
from selector._base.units import (
    ANGLE,
    COUNT,
    FACTOR,
    LENGTH,
    PERCENT,
    POWER,
    SPEED,
    STRESS,
    TIME,
    TORQUE,
    Kind,
    spellings,
)
from selector.calc._gear_classic import barth_and_buckingham, lewis
from selector.calc._gear_geometry import geometry_factors
from selector.calc._gear_mesh import Load, Mesh, read_load, read_mesh
from selector.calc._gear_proposal import propose
from selector.calc._gear_rating import ENCLOSURES, SOURCE, dynamic_factor, rate, widest_face_mm
from selector.calc._gear_strength import PINION, Allowed, Member, allowed_stresses
from selector.calc._options import SAFETY, read_safety
from selector.calc._result import Calculator, Result
from selector.calc._sheet import Sheet

HARDNESS = Kind("Brinell hardness", "HB", "240", "dimensionless", spellings(("", 1, "hb hbw bhn")), bare=True)
PITCH = Kind("diametral pitch", "1/in", "6", "1 / inch", spellings(("1 / inch", 1, "1/in /in dp")), bare=True)
OPTIONS = (
    Option("teeth", COUNT, "Teeth of the driving gear.", least=5, most=10_000),
    Option("driven_teeth", COUNT, "Teeth of the driven gear.", least=5, most=10_000),
    Option("ratio", FACTOR, "Driven teeth over driving teeth, to have a pair proposed.", least=0.05, most=20),
    Option("standard", "text", "Of a proposed pair's tooth size (default metric).", choices=("metric", "inch")),
    Option("module", LENGTH, "Normal module."),
    Option("diametral_pitch", PITCH, "Normal diametral pitch, in teeth per inch."),
    Option("helix_angle", ANGLE, "Default 0, a spur pair.", least=0, most=45),
    Option("pressure_angle", ANGLE, "Normal pressure angle (default 20).", least=14, most=30),
    Option("face_width", LENGTH, "Leave it out to find it."),
    Option("speed", SPEED, "Speed of the driving gear."),
    Option("power", POWER, "The power to carry."),
    Option("torque", TORQUE, "On the driving gear, in place of ⟦power⟧."),
    Option("quality", COUNT, "AGMA quality number Qv (default 6).", least=3, most=12),
    Option("hardness", HARDNESS, "Brinell hardness of the pinion, the smaller gear."),
    Option("bending_strength", STRESS, "The pinion's St, as for case-hardened teeth."),
    Option("contact_strength", STRESS, "The pinion's Sc."),
    Option("geometry_factor", FACTOR, "The pinion's J (default: computed).", most=1),
    Option("wheel_hardness", HARDNESS, "The wheel's, where it differs."),
    Option("wheel_bending_strength", STRESS, "The wheel's St, where it differs."),
    Option("wheel_contact_strength", STRESS, "The wheel's Sc, where it differs."),
    Option("wheel_geometry_factor", FACTOR, "The wheel's J (default: the pinion's if given, else computed).", most=1),
    Option("cycles", FACTOR, "Load cycles of the pinion (default 1e7).", least=1),
    Option("life", TIME, "Running hours, in place of ⟦cycles⟧."),
    Option("reliability", PERCENT, "Default 99%.", least=50, most=99.99, fraction=True),
    SAFETY._replace(help="Least safety factor, on load (default 1)."),
    Option("overload_factor", FACTOR, "Ko, for shock (default 1).", least=1, most=100),
    Option("size_factor", FACTOR, "Ks (default 1).", least=1, most=10),
    Option("enclosure", "text", "How well the gears are aligned (default commercial).", choices=tuple(ENCLOSURES)),
    Option("wear_factor", STRESS, "Buckingham's load-stress factor K."),
)
_PINION_STRENGTHS = ("hardness", "bending_strength", "contact_strength")


class Gear(Result):
    """A gear pair. Rated powers are those of the weaker gear, after the safety factor; safeties are on load."""

    module_mm: float
    ratio: float
    pitch_diameter_mm: float
    driven_pitch_diameter_mm: float
    centre_mm: float
    face_width_mm: float | None
    contact_ratio: float
    face_contact_ratio: float | None
    min_pinion_teeth: float
    output_speed_rpm: float | None
    pitch_line_speed_m_s: float | None
    torque_nm: float | None
    tangential_force_n: float | None
    radial_force_n: float | None
    axial_force_n: float | None
    dynamic_factor: float | None
    load_distribution_factor: float | None
    load_sharing_ratio: float | None
    pitting_geometry_factor: float | None
    bending_stress_mpa: float | None
    wheel_bending_stress_mpa: float | None
    bending_power_kw: float | None
    bending_safety: float | None
    contact_stress_mpa: float | None
    wear_power_kw: float | None
    wear_safety: float | None
    lewis_form_factor: float | None
    lewis_stress_mpa: float | None
    dynamic_load_n: float | None
    wear_load_n: float | None
    teeth: int
    driven_teeth: int
    diametral_pitch: float | None
    geometry_factor: float | None
    wheel_geometry_factor: float | None


def gear(
    *,
    teeth: int | None = None,
    driven_teeth: int | None = None,
    ratio: Quantity | None = None,
    standard: Literal["metric", "inch"] | None = None,
    module: Quantity | None = None,
    diametral_pitch: Quantity | None = None,
    helix_angle: Quantity | None = None,
    pressure_angle: Quantity | None = None,
    face_width: Quantity | None = None,
    speed: Quantity | None = None,
    power: Quantity | None = None,
    torque: Quantity | None = None,
    quality: int | None = None,
    hardness: Quantity | None = None,
    bending_strength: Quantity | None = None,
    contact_strength: Quantity | None = None,
    geometry_factor: Quantity | None = None,
    wheel_hardness: Quantity | None = None,
    wheel_bending_strength: Quantity | None = None,
    wheel_contact_strength: Quantity | None = None,
    wheel_geometry_factor: Quantity | None = None,
    cycles: Quantity | None = None,
    life: Quantity | None = None,
    reliability: Quantity | None = None,
    safety: Quantity | None = None,
    overload_factor: Quantity | None = None,
    size_factor: Quantity | None = None,
    enclosure: Literal["open", "commercial", "precision", "extra-precision"] | None = None,
    wear_factor: Quantity | None = None,
) -> Gear:
    """Give a gear pair's geometry and forces. With strengths, rate it, or without `face_width` find the least.

    With `ratio` and a duty in place of the teeth, propose the teeth, the module and the face.

    Equation: σ = Wt Ko Kv Ks Km/(F mt J) against St YN/KR, and σc = Cp √(Wt Ko Kv Ks Km/(dP F I)) against
    Sc ZN CH/KR, for the pinion and the wheel. Also Lewis's Wt/(F mn Y), Barth's dynamic load, Buckingham's wear
    load, and interference.
    Valid: external steel gears with full-depth teeth and no profile shift, loaded one way; V ≤ (A + Qv − 3)² ft/min;
    F up to 2 dP and 40 in; 150 to 450 HB. Past these a check fails, and there is no rating. Past 10¹⁰ cycles it warns.
    Source: AGMA 2001, as given in Shigley's Mechanical Engineering Design, chapters 13 and 14; AGMA 908 for J.

    >>> pair = gear(teeth=17, driven_teeth=51, diametral_pitch=6, face_width="2 in", speed=1120, quality=5,
    ...             hardness=232, geometry_factor=0.292, cycles=1e8, safety=2)
    >>> round(pair.bending_power_kw, 1), round(pair.wear_power_kw, 2)
    (14.6, 5.63)
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    if sheet.has("ratio"):
        propose(sheet, _rate_pair)
    _rate_pair(sheet)


def _rate_pair(sheet: Sheet) -> None:
    mesh = read_mesh(sheet)
    load = read_load(sheet, mesh)
    allowed = _allowed(sheet, mesh, load)

    def rate_face(sheet: Sheet, face_mm: float) -> None:
        sheet.let(F=face_mm)
        geometry_factors(sheet, mesh, face_mm)
        if allowed:
            rate(sheet, mesh, load, allowed, face_mm)
        lewis(sheet, mesh, load, face_mm)
        barth_and_buckingham(sheet, mesh, load, face_mm)

    rated = bool(allowed) or sheet.has("wear_factor")
    if sheet.knows("face_width"):
        if rated:
            read_safety(sheet)
        sheet.put(face_width_mm=sheet["face_width"])
        rate_face(sheet, sheet["face_width"])
    elif not rated or sheet.stopped:
        geometry_factors(sheet, mesh, None)
        barth_and_buckingham(sheet, mesh, load, None)
    else:
        if not load.tangential_n:
            sheet.need("face_width", "Or give ⟦power⟧ to find it.")
        widest_mm = widest_face_mm(mesh)
        bends = sheet.has("hardness", "bending_strength") and PINION in geometry_factors(sheet.trial(), mesh, widest_mm)
        # A width that nothing limits would come out as zero.
        why = "missing. J is not computed for these teeth, and finding the face width for bending needs it."
        sheet.refuse(not bends and not sheet.has("hardness", "contact_strength", "wear_factor"), "geometry_factor", why)
        read_safety(sheet, sizing=True)
        needs_overlap = bends and mesh.helix_rad and not sheet.has("geometry_factor")
        least_mm = sheet.least(rate_face, widest_mm, above=mesh.axial_pitch_mm if needs_overlap else 0)
        rate_face(sheet, _face_mm(sheet, mesh, least_mm))
    _name_what_is_unrated(sheet, load)


def _allowed(sheet: Sheet, mesh: Mesh, load: Load) -> dict[Member, Allowed] | None:
    """The allowed stresses, when the pair can be rated by AGMA."""
    if sheet.has(*_PINION_STRENGTHS, "wear_factor"):
        sheet.need("speed", "A rating depends on it.")
    if not sheet.knows(*_PINION_STRENGTHS):
        if sheet.has(*(f"wheel_{name}" for name in _PINION_STRENGTHS)):
            sheet.need("hardness", "The pinion needs a hardness or strengths, as well as the wheel.")
        if load.speed_m_s and sheet.has("quality"):
            dynamic_factor(sheet, load.speed_m_s)
        return None
    assert load.speed_m_s
    return allowed_stresses(sheet, mesh) if dynamic_factor(sheet, load.speed_m_s) else None


def _face_mm(sheet: Sheet, mesh: Mesh, least_mm: float | None) -> float:
    sheet.section("Size", SOURCE)
    if least_mm is None:
        sheet.note(
            "No face up to the widest that Km covers is enough. Use a larger module, more teeth or harder steel."
        )
        return sheet.step("Widest face", "F = min(2 × {dP}, 1016)", widest_face_mm(mesh), "face_width_mm")
    if least_mm < 6 * mesh.module_mm:
        sheet.note("The face is under 6 modules wide, where 9 to 16 are usual. A smaller module would do.")
    return sheet.step("Least face width", "F, at which every rating passes", least_mm, "face_width_mm", least=True)


def _name_what_is_unrated(sheet: Sheet, load: Load) -> None:
    checked = {check.name for check in sheet.checks}
    for name in ("bending", "wear"):
        if name not in checked and sheet.stopped:
            sheet.unchecked(name, "outside the range of the method")
        elif name not in checked and load.tangential_n:
            sheet.unchecked(name, "needs ⟦hardness⟧")


CALCULATOR = Calculator(
    "Gear pair",
    "Spur or helical gears: forces, rating, or the sizes.\n\n"
    "Teeth, module and a load give the forces. Add ⟦hardness⟧ to rate bending and wear. "
    "Leave out ⟦face_width⟧ to find it, or the load to find the rated powers. "
    "Give ⟦ratio⟧ in place of the teeth to have a pair proposed.",
    examples=(
        "--teeth 20 --driven-teeth 61 --module 3mm --speed 1450 --power 7.5kW --quality 8 --hardness 300 "
        "--life 20000h --safety 1.2",
        "--ratio 3.15 --speed 1450 --power 7.5kW --quality 8 --hardness 300 --life 20000h --safety 1.2",
    ),
    options=OPTIONS,
    result_type=Gear,
    solve=_solve,
)
