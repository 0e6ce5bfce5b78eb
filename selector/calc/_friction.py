"""What a clutch and both brakes share: force and torque each go in proportion to the lining's peak pressure."""

from typing import NamedTuple

from selector._base.options import Option
from selector._base.units import FACTOR, STRESS, TORQUE
from selector.calc._options import POWER_AT_SPEED, read_torque_nm
from selector.calc._sheet import Sheet

DUTY_OPTIONS = (
    Option("torque", TORQUE, "The torque to carry."),
    *POWER_AT_SPEED,
    Option("service_factor", FACTOR, "Multiplies that torque (default 1).", least=1, most=100),
    Option("friction", FACTOR, "The coefficient of friction f, such as 0.3.", most=1),
    Option("max_pressure", STRESS, "The peak pressure that the lining allows."),
)
HEAT_NOTE = "Heat, fade and lining life are not checked."


class Lining(NamedTuple):
    """The actuating force and the torque at a peak pressure of 1 MPa, which formulas call kF and kT."""

    force_n: float
    torque_nm: float


def design_torque_nm(sheet: Sheet, source: str) -> float | None:
    """Td, when a torque is to be carried."""
    sheet.section("Duty", source)
    if (torque_nm := read_torque_nm(sheet)) is None:
        return None
    sheet.default(service_factor=1.0)
    factor = sheet.number("service_factor", "Ks")
    return sheet.step("Design torque", "Td = {Ks} × {T}", factor * torque_nm, "design_torque_nm")


def sizing_duty(sheet: Sheet, torque_nm: float | None, size: str) -> tuple[float, float]:
    """The torque and the allowed pressure p, which finding the option `size` needs."""
    if torque_nm is None or not sheet.has("max_pressure"):
        sheet.need(size, "Or give ⟦torque⟧ and ⟦max_pressure⟧ to find it.")
    assert torque_nm is not None
    return torque_nm, sheet.number("max_pressure", "p")


def engage(sheet: Sheet, lining: Lining, torque_nm: float | None, force_label: str, force_key: str) -> None:
    """Work from the force if it is given, else from the torque, else from the allowed pressure; check the others."""
    label, key = "Peak pressure", "max_pressure_mpa"
    if sheet.has("force"):
        peak_mpa = sheet.step(label, "pa = {F}/{kF}", sheet.number("force", "F") / lining.force_n, key)
    elif torque_nm is not None:
        peak_mpa = sheet.step(label, "pa = {Td}/{kT}", torque_nm / lining.torque_nm, key)
    else:
        sheet.refuse(not sheet.has("max_pressure"), "torque", "missing. Give it, or ⟦force⟧, or ⟦max_pressure⟧.")
        peak_mpa = sheet.step(label, "pa, as allowed", sheet["max_pressure"], key)
    sheet.step(force_label, "F = {kF} × {pa}", lining.force_n * peak_mpa, force_key)
    carried_nm = sheet.step("Torque", "T = {kT} × {pa}", lining.torque_nm * peak_mpa, "torque_nm")
    if torque_nm is not None and sheet.has("force"):
        sheet.at_least("torque", carried_nm, torque_nm, "it slips at this force", "Nm")
    if sheet.has("max_pressure"):
        allowed_mpa = sheet.number("max_pressure", "p")
        sheet.step(
            "Torque at the allowed pressure", "Tmax = {kT} × {p}", lining.torque_nm * allowed_mpa, "max_torque_nm"
        )
        if torque_nm is not None or sheet.has("force"):
            sheet.at_most("pressure", peak_mpa, allowed_mpa, "the lining is overloaded", "MPa")
    else:
        sheet.unchecked("pressure", "give the lining's ⟦max_pressure⟧")
    sheet.note(HEAT_NOTE)
