"""A fillet weld, or a group of them, in direct shear, torsion and bending."""

import math
from typing import Literal

from selector._base.options import LARGEST, Option
from selector._base.quantities import Quantity
from selector._base.text import amount
from selector._base.units import FORCE, LENGTH, STRESS, TORQUE
from selector.calc._options import (
    MATERIAL,
    SAFETY,
    STOCK_SIZE,
    YIELD_STRENGTH,
    check_shear,
    read_allowed_shear_mpa,
    read_material,
    read_safety,
)
from selector.calc._result import Calculator, Result
from selector.calc._sheet import BOOK, Sheet
from selector.calc._weld_group import PATTERNS, Group, Loads, circle, straight

SOURCE = f"{BOOK}, sections 9-2 to 9-4"
THROAT = 0.707
SMALLEST_LEG_MM = 3
LONGEST_MM = 100_000
_COMMON_FILLER_MPA = 345  # the yield strength of an E60 electrode
OPTIONS = (
    Option("leg", LENGTH, "The fillet's leg h. Leave it out to find it."),
    Option("pattern", "text", "How the welds lie round a rectangle of ⟦length⟧ by ⟦width⟧.", choices=PATTERNS),
    Option("length", LENGTH, "d, along the force. With ⟦leg⟧, leave it out to find it."),
    Option("width", LENGTH, "b, across the force."),
    Option("diameter", LENGTH, "Of a weld all round a bar."),
    Option("force", FORCE, "The force F, in the plane of the joint."),
    Option(
        "eccentricity",
        LENGTH,
        "From the centroid to the force, in that plane; negative behind the back of an angle or channel.",
        least=-LARGEST,
    ),
    Option("standoff", LENGTH, "From that plane to the force, which then bends the joint.", least=0),
    Option("torque", TORQUE, "In the plane, in place of ⟦eccentricity⟧.", least=-LARGEST),
    Option("moment", TORQUE, "Bending, in place of ⟦standoff⟧.", least=0),
    YIELD_STRENGTH._replace(help="Sy of the weaker of weld and base metal; half is allowed in shear."),
    MATERIAL,
    STOCK_SIZE,
    Option("allowed_stress", STRESS, "The shear stress allowed on the throat, in place of Sy."),
    SAFETY,
)


class Weld(Result):
    """A fillet weld. `length_mm` is the side d; `total_length_mm` counts every run."""

    leg_mm: float
    throat_mm: float
    length_mm: float | None
    total_length_mm: float
    throat_area_mm2: float
    centroid_x_mm: float
    centroid_y_mm: float
    unit_polar_moment_mm3: float
    unit_second_moment_mm3: float
    shear_stress_mpa: float | None
    safety_factor: float | None
    max_force_n: float | None


def weld(
    *,
    leg: Quantity | None = None,
    pattern: Literal["line", "sides", "ends", "angle", "channel", "u", "box", "circle"] | None = None,
    length: Quantity | None = None,
    width: Quantity | None = None,
    diameter: Quantity | None = None,
    force: Quantity | None = None,
    eccentricity: Quantity | None = None,
    standoff: Quantity | None = None,
    torque: Quantity | None = None,
    moment: Quantity | None = None,
    yield_strength: Quantity | None = None,
    material: str | None = None,
    stock_size: Quantity | None = None,
    allowed_stress: Quantity | None = None,
    safety: Quantity | None = None,
) -> Weld:
    """Check a fillet weld or a group of them, or find its `leg`, its `length` or the greatest `force`.

    Equation: τ is the vector sum of F/L, T r/Ju and M y/Iu at the worst point, over the throat 0.707 h. The safety
    factor is 0.5 Sy/τ.
    Valid: equal-leg fillets that are thin beside the group, rigid parts and a static load. `length` warns under four
    legs. Fatigue and the parts themselves are not checked.
    Source: Shigley's Mechanical Engineering Design, sections 9-2 to 9-4.

    >>> round(weld(leg="6 mm", length="50 mm", force="13 kN", yield_strength="360 MPa").safety_factor, 2)
    2.94
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    _read_pattern(sheet)
    sheet.exclude("torque", "eccentricity")
    sheet.exclude("moment", "standoff")
    length_open = sheet["pattern"] != "circle" and not sheet.has("length")
    sheet.section("Size", SOURCE)
    read_material(sheet)
    if sheet.has("material") and sheet["yield_strength"] > _COMMON_FILLER_MPA:
        sheet.note("The filler must be as strong as this steel. If it is not, give its ⟦yield_strength⟧ instead.")
    allowed_mpa = read_allowed_shear_mpa(sheet)
    loaded = bool(sheet["force"] or sheet["torque"] or sheet["moment"])
    if not sheet.has("force") and (sheet.has("eccentricity", "standoff") if loaded else not allowed_mpa):
        sheet.need("force", "Or give a strength and no load, to find the greatest force.")
    hint = "Or give a load and a ⟦yield_strength⟧ to find it."
    if length_open and not (loaded and allowed_mpa and sheet.has("leg")):
        sheet.need("length", hint if sheet.has("leg") else "Only one of ⟦leg⟧ and ⟦length⟧ can be found.")
    if not (loaded and allowed_mpa):
        sheet.need("leg", hint)
    if allowed_mpa:
        read_safety(sheet, sizing=length_open or not sheet.has("leg"))

    def rate(sheet: Sheet, length_mm: float | None) -> None:
        group = _group(sheet, length_mm)
        _throat(sheet, group, _worst_n_mm(sheet, group, loaded), loaded)

    length_mm = sheet["length"]
    if length_open:
        length_mm = sheet.least(rate, LONGEST_MM, above=sheet["leg"])
        sheet.refuse(length_mm is None, "leg", "is too small for this load at any length up to 100 m. Give a larger.")
        assert length_mm
        sheet.step("Least length", "d, at which the stress passes", length_mm, "length_mm", least=True)
    rate(sheet, length_mm)
    sheet.note("The load is static. Fatigue, and the joined parts themselves, are not checked.")


def _read_pattern(sheet: Sheet) -> None:
    if sheet.has("width"):
        sheet.need("pattern", f"⟦width⟧ needs one of {', '.join(PATTERNS[1:-1])}.")
    sheet.exclude("diameter", "length", "width")
    sheet.default(pattern="circle" if sheet.has("diameter") else "line")
    if sheet["pattern"] == "circle":
        sheet.need("diameter")
        return
    sheet.refuse(sheet.has("diameter"), "diameter", "is for ⟦pattern⟧ circle. Give ⟦length⟧ and ⟦width⟧.")
    if sheet["pattern"] == "line":
        sheet.refuse(sheet.has("width"), "width", "plays no part in one line. Name another ⟦pattern⟧.")
    else:
        sheet.need("width")


def _group(sheet: Sheet, length_mm: float | None) -> Group:
    sheet.section("Welds, as lines", f"{BOOK}, tables 9-1 and 9-2")
    pattern = sheet["pattern"]
    group = circle(sheet["diameter"]) if length_mm is None else straight(pattern, length_mm, sheet["width"] or 0)
    (x_bar, y_bar), polar = group.centre, group.ix_mm3 + group.iy_mm3
    sheet.put(length_mm=length_mm, centroid_x_mm=x_bar, centroid_y_mm=y_bar)
    sheet.put(unit_polar_moment_mm3=polar, unit_second_moment_mm3=group.ix_mm3)
    sheet.step("Length of weld", "L, of all runs", group.length_mm, "total_length_mm")
    if pattern in ("angle", "channel"):
        sheet.step("Centroid, from the back", "x̄ = ∫x dl/L", x_bar, "centroid_x_mm")
    if sheet.has("torque", "eccentricity"):
        sheet.step("Unit polar moment", "Ju = ∫(x² + y²) dl", polar, "unit_polar_moment_mm3")
    if sheet.has("moment", "standoff"):
        sheet.step("Unit second moment", "Iu = ∫y² dl", group.ix_mm3, "unit_second_moment_mm3")
    return group


def _worst_n_mm(sheet: Sheet, group: Group, loaded: bool) -> float:
    """The force on a millimetre of weld at the worst point. With no load given, that of a force of 1 N."""
    sheet.section("At the worst point" if loaded else "At the worst point, for F = 1 N", SOURCE)
    force_n = (sheet["force"] or 0.0) if loaded else 1.0
    sheet.let(F=force_n)
    twist, bend = _couple_nm(sheet, "torque", "T", "eccentricity"), _couple_nm(sheet, "moment", "M", "standoff")
    loads = Loads(force_n, 1000 * twist, 1000 * bend)
    point = group.worst_point(loads)
    along, across, out = group.shear_n_mm(loads, point)
    if not twist and not bend:
        return sheet.step("Direct shear", "f = {F}/{L}", along, unit="N/mm")
    sheet.step("Its place across the force", "x, from the centroid", point[0], unit="mm")
    sheet.step("Its place along the force", "y, from the centroid", point[1], unit="mm")
    sheet.let(fx=0, fz=0)
    sheet.step("Along the force", "fy = {F}/{L}" + " + 1000 × {T} × {x}/{Ju}" * bool(twist), along, unit="N/mm")
    if twist:
        sheet.step("Across it", "fx = 1000 × {T} × {y}/{Ju}", across, unit="N/mm")
    if bend and group.ixy_mm3:
        sheet.let(Iy=group.iy_mm3, Ixy=group.ixy_mm3)
        formula = "fz = 1000 × {M} × ({y} × {Iy} − {x} × {Ixy})/({Iu} × {Iy} − {Ixy}²)"
        sheet.step("From bending, askew", formula, out, unit="N/mm")
    elif bend:
        sheet.step("From bending", "fz = 1000 × {M} × {y}/{Iu}", out, unit="N/mm")
    return sheet.step("In all", "f = √({fx}² + {fy}² + {fz}²)", math.hypot(along, across, out), unit="N/mm")


def _couple_nm(sheet: Sheet, name: str, symbol: str, arm: str) -> float:
    if sheet.has(arm):
        couple_nm = sheet.symbols["F"] * sheet.number(arm, arm[0]) / 1000
        return sheet.step(name.capitalize(), f"{symbol} = {{F}} × {{{arm[0]}}}/1000", couple_nm, unit="Nm")
    return sheet.number(name, symbol) if sheet.has(name) else 0.0


def _throat(sheet: Sheet, group: Group, worst_n_mm: float, loaded: bool) -> None:
    sheet.section("Throat", SOURCE)
    if sheet.has("leg"):
        leg_mm = sheet.number("leg", "h")
    else:
        leg_mm = sheet.symbols["nd"] * worst_n_mm / (THROAT * sheet.symbols["τa"])
        sheet.step("Least leg", "h = {nd} × {f}/(0.707 × {τa})", leg_mm, "leg_mm", least=True)
    throat_mm = sheet.step("Throat", "t = 0.707 × {h}", THROAT * leg_mm, "throat_mm")
    sheet.put(leg_mm=leg_mm, throat_area_mm2=throat_mm * group.length_mm)
    if leg_mm < SMALLEST_LEG_MM:
        least = amount(SMALLEST_LEG_MM, "mm", 3)
        sheet.note(f"A leg under {least} is hard to lay. Welding codes set the least leg by the plate's thickness.")
    why = "the weld is shorter than four legs, too short to count as a line"
    sheet.at_least("length", group.length_mm, 4 * leg_mm, why, "mm", warns=True)
    if not loaded:
        force_n = sheet.symbols["τa"] * throat_mm / (worst_n_mm * sheet.symbols["nd"])
        sheet.step("Greatest force", "Fmax = {τa} × {t}/({f} × {nd})", force_n, "max_force_n")
        return
    sheet.step("Shear stress", "τ = {f}/{t}", worst_n_mm / throat_mm, "shear_stress_mpa")
    found = check_shear(sheet, "the throat is overstressed")
    if found and not sheet.has("torque", "moment"):
        force_n = sheet["force"] * found / sheet.symbols["nd"]
        sheet.step("Greatest force", "Fmax = {F} × {n}/{nd}", force_n, "max_force_n")


CALCULATOR = Calculator(
    "Fillet weld",
    "Fillet welds: shear, torsion and bending, or the least leg.\n\n"
    "Leave out ⟦leg⟧ or ⟦length⟧ to find it, or the load to find the greatest force. "
    "Patterns, with the force along ⟦length⟧: line (the default); sides, two of ⟦length⟧; ends, two of ⟦width⟧; "
    "angle, one of each; channel, one of ⟦length⟧ and two of ⟦width⟧; u, the reverse; box; circle.",
    examples=(
        "--pattern box --length 100mm --width 50mm --force 10kN --standoff 200mm --yield-strength 250MPa --safety 2",
    ),
    options=OPTIONS,
    result_type=Weld,
    solve=_solve,
)
