"""A locking assembly's options, and the duty that they make."""

from selector._base.options import BORE_TOLERANCE_MM, LARGEST, Option
from selector._base.units import FORCE, LENGTH, STRESS
from selector._engine.duty import Duty
from selector._engine.family import SEARCH_OPTIONS
from selector._engine.torque import PEAK_TORQUE, POWER_OPTIONS, SERVICE_FACTOR, prepare_torque

OPTIONS = (
    PEAK_TORQUE._replace(least=0),
    *POWER_OPTIONS,
    Option("thrust", FORCE, "Axial force through the joint.", least=0),
    Option("shaft", LENGTH, "The shaft's diameter (default any)."),
    SERVICE_FACTOR._replace(help="Multiplies torque and thrust (default 1, or 2 with ⟦power⟧, for starting)."),
    Option("keyway", "flag", "The shaft has a keyway under the ring, which leaves 90% of the rating."),
    Option("hub_yield", STRESS, "The hub's yield strength; gives its least outside diameter.", least=1, most=5000),
    Option("hub_outside", LENGTH, "The hub's outside diameter."),
    Option("hub_width", LENGTH, "The hub's width."),
    Option("shaft_yield", STRESS, "The shaft's yield strength; gives its greatest bore.", least=1, most=5000),
    Option("shaft_bore", LENGTH, "The bore of a hollow shaft.", least=0),
    *SEARCH_OPTIONS,
)


def prepare(duty: Duty) -> None:
    duty.default(thrust=0.0)
    if duty.has("thrust") and not duty.has("power", "speed"):
        duty.default(torque=0.0)
    prepare_torque(duty)
    no_load = duty.derived["shaft_torque_nm"] + duty["thrust"] == 0
    duty.refuse(no_load, "torque", "there is no load. Give ⟦torque⟧ or ⟦thrust⟧ above zero.")
    if duty.has("power") and not duty.has("service_factor"):
        duty.note(
            "A service factor of 2 was used, since a motor starts harder than it runs. ⟦service_factor⟧ changes it."
        )
    elif not duty.has("service_factor"):
        duty.note("The load is taken to be the peak, with a service factor of 1. Include starting and shock in it.")
    duty.default(service_factor=2.0 if duty.has("power") else 1.0)
    _prepare_shaft(duty)


def _prepare_shaft(duty: Duty) -> None:
    if not duty.has("shaft"):
        if not duty.has("part"):
            duty.note("No ⟦shaft⟧ was given, so any bore is listed. Check that such a shaft carries the load itself.")
        duty.derive(least_bore_mm=0.0, greatest_bore_mm=LARGEST)
        return
    shaft_mm = duty["shaft"]
    if duty.has("shaft_bore"):
        duty.refuse(duty["shaft_bore"] >= shaft_mm, "shaft_bore", "is not under ⟦shaft⟧. Give a smaller bore.")
    if duty.has("hub_outside"):
        duty.refuse(duty["hub_outside"] <= shaft_mm, "hub_outside", "is not over ⟦shaft⟧. Give a larger diameter.")
    # `other_bores` is set by the advice alone, to look past the shaft's own size.
    least_mm, greatest_mm = {
        None: (shaft_mm - BORE_TOLERANCE_MM, shaft_mm + BORE_TOLERANCE_MM),
        "larger": (shaft_mm + BORE_TOLERANCE_MM, LARGEST),
        "smaller": (0.0, shaft_mm - BORE_TOLERANCE_MM),
    }[duty["other_bores"]]
    duty.derive(least_bore_mm=least_mm, greatest_bore_mm=greatest_mm)
