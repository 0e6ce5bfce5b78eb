"""A caliper brake with pads that are sectors of a ring, by uniform wear."""

import math

from selector._base.options import Option
from selector._base.quantities import Quantity
from selector._base.units import ANGLE, COUNT, FORCE, LENGTH
from selector.calc._friction import DUTY_OPTIONS, Lining, design_torque_nm, engage, sizing_duty
from selector.calc._result import Calculator, Result
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, section 16-6"
OPTIONS = (
    *DUTY_OPTIONS,
    Option("force", FORCE, "The force on each pad."),
    Option("outer_radius", LENGTH, "The pad's outer radius ro. Leave it out to find it."),
    Option("inner_radius", LENGTH, "Its inner radius ri (default ro/√3, which carries most)."),
    Option("arc", ANGLE, "The angle that one pad spans. Leave it out to find it.", most=360),
    Option("pads", COUNT, "Pads in all (default 2, one caliper).", least=1, most=100),
)


class Caliper(Result):
    """A caliper brake. `max_pressure_mpa` is the peak that a pad sees, and `max_torque_nm` is at the allowed one."""

    outer_radius_mm: float
    inner_radius_mm: float
    arc_deg: float
    design_torque_nm: float | None
    max_pressure_mpa: float | None
    pad_force_n: float | None
    torque_nm: float | None
    max_torque_nm: float | None


def caliper(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    service_factor: Quantity | None = None,
    friction: Quantity | None = None,
    max_pressure: Quantity | None = None,
    force: Quantity | None = None,
    outer_radius: Quantity | None = None,
    inner_radius: Quantity | None = None,
    arc: Quantity | None = None,
    pads: int | None = None,
) -> Caliper:
    """Check a caliper brake, or find its `outer_radius` or its `arc` for a torque and an allowed pressure.

    Equation: F = Δθ pa ri (ro − ri) on each pad, and T = z f F (ro + ri)/2 for z pads.
    Valid: pads that are sectors of a ring and have worn in (uniform wear). Heat is not checked.
    Source: Shigley's Mechanical Engineering Design, section 16-6.

    >>> brake = caliper(torque="680 Nm", inner_radius="75 mm", outer_radius="150 mm", arc=110, friction=0.35)
    >>> round(brake.pad_force_n)
    8635
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    torque_nm = design_torque_nm(sheet, SOURCE)
    sheet.default(pads=2)
    grip = sheet.number("pads", "z") * sheet.number("friction", "f")
    sheet.section("Pads", SOURCE)
    outer = sheet.number("outer_radius", "ro") if sheet.has("outer_radius") else _least_outer_mm(sheet, torque_nm, grip)
    if sheet.has("inner_radius"):
        inner = sheet.number("inner_radius", "ri")
    else:
        inner = sheet.step("Best inner radius", "ri = {ro}/√3", outer / math.sqrt(3), "inner_radius_mm")
    sheet.refuse(inner >= outer, "inner_radius", "leaves no pad. Give a radius under ⟦outer_radius⟧.")
    sheet.put(outer_radius_mm=outer, inner_radius_mm=inner)
    if sheet.has("arc"):
        arc_deg = sheet.number("arc", "θ")
    else:
        wanted_nm, allowed_mpa = sizing_duty(sheet, torque_nm, "arc")
        arc_deg = math.degrees(2000 * wanted_nm / (grip * allowed_mpa * inner * (outer**2 - inner**2)))
        formula = "θ = 360000 × {Td}/(π × {z} × {f} × {p} × {ri} × ({ro}² − {ri}²))"
        sheet.step("Least arc", formula, arc_deg, "arc_deg", least=True)
        if not sheet.within("arc", arc_deg, 0, 360, "even a full ring is too little: enlarge the disc", "deg"):
            return
    sheet.put(arc_deg=arc_deg)
    if math.ceil(sheet["pads"] / 2) * arc_deg > 360:
        sheet.note("These pads do not fit round one disc: they need more than one.")
    area = math.radians(arc_deg) * inner * (outer - inner)
    lining = Lining(area, grip * area * (outer + inner) / 2000)
    sheet.step("Force for 1 MPa", "kF = (π × {θ}/180) × {ri} × ({ro} − {ri})", lining.force_n, unit="N")
    sheet.step("Torque for 1 MPa", "kT = {z} × {f} × {kF} × ({ro} + {ri})/2000", lining.torque_nm, unit="Nm")
    sheet.section("Applied", SOURCE)
    engage(sheet, lining, torque_nm, "Force on each pad", "pad_force_n")


def _least_outer_mm(sheet: Sheet, wanted_nm: float | None, grip: float) -> float:
    torque_nm, allowed_mpa = sizing_duty(sheet, wanted_nm, "outer_radius")
    arc_rad = math.radians(sheet.number("arc", "θ", "Only one of ⟦arc⟧ and ⟦outer_radius⟧ can be found."))
    volume = 2000 * torque_nm / (grip * allowed_mpa * arc_rad)  # ri (ro² − ri²)
    sheet.step("Needed ri (ro² − ri²)", "V = 360000 × {Td}/(π × {z} × {f} × {p} × {θ})", volume, unit="mm³")
    if sheet.has("inner_radius"):
        inner = sheet.number("inner_radius", "ri")
        formula, outer = "ro = √({ri}² + {V}/{ri})", math.sqrt(inner**2 + volume / inner)
    else:
        formula, outer = "ro = (1.5 × √3 × {V})^(1/3)", math.cbrt(1.5 * math.sqrt(3) * volume)
    return sheet.step("Least outer radius", formula, outer, "outer_radius_mm", least=True)


CALCULATOR = Calculator(
    "Caliper brake",
    "Caliper brake: torque, force and pressure, or the pad's size.\n\n"
    "Give the pad's size with a ⟦torque⟧, a ⟦force⟧ or a ⟦max_pressure⟧ to check it. "
    "Leave out ⟦outer_radius⟧ or ⟦arc⟧, and give ⟦torque⟧ and ⟦max_pressure⟧, to find that one.",
    examples=("--torque 680Nm --inner-radius 75mm --outer-radius 150mm --arc 110 --friction 0.35",),
    options=OPTIONS,
    result_type=Caliper,
    solve=_solve,
)
