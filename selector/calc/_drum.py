"""A drum brake with long pivoted shoes, inside or outside the drum."""

import math
from typing import Literal

from selector._base.checks import Check
from selector._base.options import Option
from selector._base.quantities import Quantity
from selector._base.units import ANGLE, FORCE, LENGTH
from selector.calc._friction import DUTY_OPTIONS, Lining, design_torque_nm, engage, sizing_duty
from selector.calc._result import Calculator, Result
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, sections 16-2 and 16-3"
NEAR_LOCKING = 1.25  # a lining's friction wanders by about this much
OPTIONS = (
    *DUTY_OPTIONS,
    Option("force", FORCE, "The force that applies each shoe."),
    Option("arm", LENGTH, "That force's lever arm c about the pivot."),
    Option("radius", LENGTH, "The radius r of the drum's rubbing face."),
    Option("pivot_distance", LENGTH, "From the drum's centre to the pivot, a."),
    Option("width", LENGTH, "The lining's width b. Leave it out to find it."),
    Option("start_angle", ANGLE, "Where the lining starts, θ1, from the line to the pivot.", least=0, most=180),
    Option("end_angle", ANGLE, "Where it ends, θ2.", most=180),
    Option(
        "shoe",
        "text",
        "Leading is self-energising (the default); both is one of each, under equal forces.",
        choices=("leading", "trailing", "both"),
    ),
)


class Drum(Result):
    """A drum brake. `max_pressure_mpa` is the peak that a lining sees, and `max_torque_nm` is at the allowed one."""

    width_mm: float | None
    locking_friction: float | None
    design_torque_nm: float | None
    max_pressure_mpa: float | None
    actuating_force_n: float | None
    torque_nm: float | None
    max_torque_nm: float | None
    normal_moment_nm: float | None
    friction_moment_nm: float | None


def drum(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    service_factor: Quantity | None = None,
    friction: Quantity | None = None,
    max_pressure: Quantity | None = None,
    force: Quantity | None = None,
    arm: Quantity | None = None,
    radius: Quantity | None = None,
    pivot_distance: Quantity | None = None,
    width: Quantity | None = None,
    start_angle: Quantity | None = None,
    end_angle: Quantity | None = None,
    shoe: Literal["leading", "trailing", "both"] | None = None,
) -> Drum:
    """Check a drum brake, or without `width` find the narrowest lining for a torque and an allowed pressure.

    Equation: MN = pa b r a/sin θa · ∫sin²θ, Mf = f pa b r/sin θa · ∫sin θ (r − a cos θ), F c = MN ∓ Mf (minus for a
    leading shoe), and T = f pa b r² (cos θ1 − cos θ2)/sin θa.
    Valid: a rigid shoe on a fixed pivot, lined between 0 and 180°. A shoe that locks itself fails `self_locking`, and
    gets no force or torque. Heat is not checked.
    Source: Shigley's Mechanical Engineering Design, sections 16-2 and 16-3.

    >>> brake = drum(radius="150 mm", pivot_distance="122.7 mm", width="32 mm", start_angle=0, end_angle=126,
    ...              arm="212 mm", friction=0.32, max_pressure="1 MPa", shoe="both")
    >>> round(brake.torque_nm)
    528
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    torque_nm = design_torque_nm(sheet, SOURCE)
    sheet.assume("shoe", "leading", "One leading shoe was taken. Turning the other way it is ⟦shoe⟧ trailing.")
    arm, friction = sheet.number("arm", "c"), sheet.number("friction", "f")
    sheet.need("radius")
    if not sheet.has("width"):
        sizing_duty(sheet, torque_nm, "width")
    sheet.section("Shoe, for 1 mm of width at 1 MPa", SOURCE)
    normal, rubbing, torque = _unit_moments_nmm(sheet)
    sheet.section("Shoe", SOURCE)
    # Friction helps the leading shoe, unless the pivot lies so far out that its moment changes sign.
    helped = sheet["shoe"] == "both" or (sheet["shoe"] == "leading") == (rubbing > 0)
    if rubbing < 0:
        sheet.note("With the pivot this far out, friction helps to apply the trailing shoe, not the leading one.")
    if helped and rubbing and not _releases(sheet, friction, normal / abs(rubbing)):
        return
    moment = normal - abs(rubbing) if helped else normal + abs(rubbing)
    sheet.step("Applying moment", f"m = {{mN}} {'−' if helped else '+'} |{{mf}}|", moment, unit="N·mm")
    if sheet["shoe"] == "both":
        torque *= 1 + moment / (normal + abs(rubbing))
        sheet.step("Torque of both", "t = {t} × (1 + {m}/({mN} + |{mf}|))", torque, unit="N·mm")
        sheet.note("The pressure and the moments are those of the self-energising shoe, which works harder.")
    if sheet.has("width"):
        width = sheet.number("width", "b")
    else:
        wanted_nm, allowed_mpa = sizing_duty(sheet, torque_nm, "width")
        width = 1000 * wanted_nm / (torque * allowed_mpa)
        sheet.step("Least width", "b = 1000 × {Td}/({t} × {p})", width, "width_mm", least=True)
    sheet.put(width_mm=width)
    lining = Lining(width * moment / arm, width * torque / 1000)
    sheet.step("Force for 1 MPa", "kF = {b} × {m}/{c}", lining.force_n, unit="N")
    sheet.step("Torque for 1 MPa", "kT = {b} × {t}/1000", lining.torque_nm, unit="Nm")
    sheet.section("Applied", SOURCE)
    engage(sheet, lining, torque_nm, "Actuating force", "actuating_force_n")
    scale = sheet.symbols["pa"] * width / 1000
    sheet.step("Moment of the normal forces", "MN = {pa} × {b} × {mN}/1000", scale * normal, "normal_moment_nm")
    sheet.step("Moment of the friction", "Mf = {pa} × {b} × {mf}/1000", scale * rubbing, "friction_moment_nm")


def _unit_moments_nmm(sheet: Sheet) -> tuple[float, float, float]:
    """The moments of the normal forces and of friction about the pivot, and the torque on the drum."""
    radius, pivot, friction = sheet.number("radius", "r"), sheet.number("pivot_distance", "a"), sheet["friction"]
    start_deg, end_deg = sheet.number("start_angle", "θ1"), sheet.number("end_angle", "θ2")
    sheet.refuse(end_deg < start_deg + 1, "end_angle", "leaves no lining. Give at least 1° more than ⟦start_angle⟧.")
    peak_deg = min(max(start_deg, 90), end_deg)
    sheet.step("Angle of the peak pressure", "θa, the lining's nearest to 90°", peak_deg, unit="deg")
    start, end = math.radians(start_deg), math.radians(end_deg)
    sine = math.cos(start) - math.cos(end)
    square = (end - start) / 2 - (math.sin(2 * end) - math.sin(2 * start)) / 4
    product = (math.sin(end) ** 2 - math.sin(start) ** 2) / 2
    sheet.step("∫sin θ", "A = cos {θ1}° − cos {θ2}°", sine)
    formula = "B = π × ({θ2} − {θ1})/360 − (sin {θ2}° × cos {θ2}° − sin {θ1}° × cos {θ1}°)/2"
    sheet.step("∫sin²θ", formula, square)
    sheet.step("∫sin θ cos θ", "C = (sin² {θ2}° − sin² {θ1}°)/2", product)
    scale = radius / math.sin(math.radians(peak_deg))
    normal, rubbing = scale * pivot * square, friction * scale * (radius * sine - pivot * product)
    return (
        sheet.step("Normal forces", "mN = {r} × {a} × {B}/sin {θa}°", normal, unit="N·mm"),
        sheet.step("Friction", "mf = {f} × {r} × ({r} × {A} − {a} × {C})/sin {θa}°", rubbing, unit="N·mm"),
        sheet.step("Torque", "t = {f} × {r}² × {A}/sin {θa}°", friction * scale * radius * sine, unit="N·mm"),
    )


def _releases(sheet: Sheet, friction: float, moment_ratio: float) -> bool:
    locking = friction * moment_ratio
    sheet.step("Friction at which it locks", "fL = {f} × {mN}/|{mf}|", locking, "locking_friction")
    if moment_ratio <= 1:
        sheet.stopped = True
        why = "the shoe is self-locking: friction alone applies it. Move the pivot out, or lower the friction"
        return sheet.record(Check("self_locking", "fail", friction, locking, message=why))
    if moment_ratio >= NEAR_LOCKING:
        return sheet.at_most("self_locking", friction, locking, "")
    why = "a quarter more friction would make the shoe self-locking, so it may grab"
    sheet.record(Check("self_locking", "warn", friction, locking, message=why))
    return True


CALCULATOR = Calculator(
    "Drum brake",
    "Drum brake: torque, force and self-locking, or the width.\n\n"
    "Give ⟦width⟧ with a ⟦torque⟧, a ⟦force⟧ or a ⟦max_pressure⟧ to check a shoe. "
    "Leave it out, and give ⟦torque⟧ and ⟦max_pressure⟧, to find it.",
    examples=(
        "--radius 150mm --pivot-distance 123mm --width 32mm --start-angle 0 --end-angle 126 --arm 212mm "
        "--friction 0.32 --max-pressure 1MPa --shoe both",
    ),
    options=OPTIONS,
    result_type=Drum,
    solve=_solve,
)
