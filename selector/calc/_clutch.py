"""A disc clutch, by uniform wear."""

import math

from selector._base.options import Option
from selector._base.quantities import Quantity
from selector._base.units import COUNT, FORCE, LENGTH
from selector.calc._friction import DUTY_OPTIONS, Lining, design_torque_nm, engage, sizing_duty
from selector.calc._result import Calculator, Result
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, section 16-5"
OPTIONS = (
    *DUTY_OPTIONS,
    Option("force", FORCE, "The axial force that clamps the plates."),
    Option("outside", LENGTH, "The lining's outside diameter D. Leave it out to find it."),
    Option("inside", LENGTH, "Its inside diameter d (default D/√3, which carries most)."),
    Option("faces", COUNT, "Rubbing faces (default 1; a plate lined on both sides has 2).", least=1, most=100),
)


class Clutch(Result):
    """A disc clutch. `max_pressure_mpa` is the peak that the lining sees, and `max_torque_nm` is at the allowed one."""

    outside_mm: float
    inside_mm: float
    design_torque_nm: float | None
    max_pressure_mpa: float
    axial_force_n: float
    torque_nm: float
    max_torque_nm: float | None


def clutch(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    service_factor: Quantity | None = None,
    friction: Quantity | None = None,
    max_pressure: Quantity | None = None,
    force: Quantity | None = None,
    outside: Quantity | None = None,
    inside: Quantity | None = None,
    faces: int | None = None,
) -> Clutch:
    """Check a disc clutch, or without `outside` find the smallest for a torque and an allowed pressure.

    Equation: F = π pa d (D − d)/2 and T = z f F (D + d)/4 for z faces. The best d is D/√3.
    Valid: rigid plates that have worn in (uniform wear), with no friction on the splines. Heat is not checked.
    Source: Shigley's Mechanical Engineering Design, section 16-5.

    >>> round(clutch(torque="152 Nm", friction=0.2, max_pressure="1030 kPa").outside_mm, 1)
    169.6
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    torque_nm = design_torque_nm(sheet, SOURCE)
    sheet.assume("faces", 1, "One rubbing face was taken. A plate lined on both sides is ⟦faces⟧ 2.")
    grip = sheet.number("faces", "z") * sheet.number("friction", "f")
    sheet.section("Lining", SOURCE)
    outside = sheet.number("outside", "D") if sheet.has("outside") else _least_outside_mm(sheet, torque_nm, grip)
    if sheet.has("inside"):
        inside = sheet.number("inside", "d")
    else:
        inside = sheet.step("Best inside diameter", "d = {D}/√3", outside / math.sqrt(3), "inside_mm")
    sheet.refuse(inside >= outside, "inside", "leaves no lining. Give a diameter under ⟦outside⟧.")
    sheet.put(outside_mm=outside, inside_mm=inside)
    area = math.pi * inside * (outside - inside) / 2
    lining = Lining(area, grip * area * (outside + inside) / 4000)
    sheet.step("Force for 1 MPa", "kF = π × {d} × ({D} − {d})/2", lining.force_n, unit="N")
    sheet.step("Torque for 1 MPa", "kT = {z} × {f} × {kF} × ({D} + {d})/4000", lining.torque_nm, unit="Nm")
    sheet.section("Engaged", SOURCE)
    engage(sheet, lining, torque_nm, "Axial force", "axial_force_n")


def _least_outside_mm(sheet: Sheet, wanted_nm: float | None, grip: float) -> float:
    torque_nm, allowed_mpa = sizing_duty(sheet, wanted_nm, "outside")
    volume = 8000 * torque_nm / (math.pi * grip * allowed_mpa)  # d (D² − d²)
    if sheet.has("inside"):
        inside = sheet.number("inside", "d")
        formula, outside = (
            "D = √({d}² + 8000 × {Td}/(π × {z} × {f} × {p} × {d}))",
            math.sqrt(inside**2 + volume / inside),
        )
    else:
        formula, outside = "D = (12000 × √3 × {Td}/(π × {z} × {f} × {p}))^(1/3)", math.cbrt(1.5 * math.sqrt(3) * volume)
    return sheet.step("Least outside diameter", formula, outside, "outside_mm", least=True)


CALCULATOR = Calculator(
    "Disc clutch",
    "Disc clutch: torque, force and pressure, or the diameter.\n\n"
    "Give ⟦outside⟧ with a ⟦torque⟧, a ⟦force⟧ or a ⟦max_pressure⟧ to check a size. "
    "Leave it out, and give ⟦torque⟧ and ⟦max_pressure⟧, to find it.",
    examples=("--torque 152Nm --friction 0.2 --max-pressure 1MPa",),
    options=OPTIONS,
    result_type=Clutch,
    solve=_solve,
)
