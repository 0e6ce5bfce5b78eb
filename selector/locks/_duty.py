"""A locking assembly's options, and the duty that they make."""

from selector._base.options import BORE_TOLERANCE_MM, LARGEST, Option
from selector._base.tables import table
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
    Option(
        "load",
        "text",
        "In place of ⟦service_factor⟧: light is smooth (2.5), medium has light shock (4), heavy has heavy shock (5).",
        choices=("light", "medium", "heavy"),
    ),
    Option("self_centring", "flag", "Keep the locks that centre the hub by themselves.", aliases=("self_centering",)),
    Option("keyway", "flag", "The shaft has a keyway under the lock, which leaves 90% of the rating."),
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
    _prepare_factor(duty)
    _prepare_shaft(duty)
    if duty.has("self_centring"):
        duty.include("fenner-b-loc")
    duty.derive(only_centring=duty.has("self_centring") and not duty.has("part"))


def _prepare_factor(duty: Duty) -> None:
    duty.exclude("service_factor", "load")
    if duty.has("service_factor"):
        return
    factors = {row["load"]: row for row in table("locks", "lock_service_factors")}
    ranges = {load: f"{row['least']:g} to {row['most']:g}" for load, row in factors.items()}
    if load := duty["load"]:
        duty.default(service_factor=float(factors[load]["most"]))
        duty.note(f"A service factor of {duty['service_factor']:g} was used, the top of Tsubaki's {ranges[load]}.")
        return
    duty.default(service_factor=2.0 if duty.has("power") else 1.0)
    if duty.has("power"):
        why = "A service factor of 2 was used, since a motor starts harder than it runs. ⟦service_factor⟧ changes it."
    else:
        why = "The load is taken to be the peak, with a service factor of 1. Include starting and shock in it."
    duty.note(
        f"{why} Tsubaki advises {ranges['light']} for a smooth load, {ranges['medium']} with light shock and "
        f"{ranges['heavy']} with heavy shock: ⟦load⟧ takes the upper figure."
    )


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
