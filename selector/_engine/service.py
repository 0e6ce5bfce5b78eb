"""The load class and running hours that give a coupling or a reducer its service factor."""

from selector._base.options import Option
from selector._base.units import HOURS_A_DAY
from selector._engine.duty import Duty

LOAD = Option("load", "text", "Shock of the driven machine.", choices=("light", "medium", "heavy", "very-heavy"))
HOURS_PER_DAY = Option("hours_per_day", HOURS_A_DAY, "With ⟦load⟧ (default 10).", most=24)


def prepare_service(duty: Duty, *with_load: str) -> None:
    """Either `service_factor` has a value afterwards, or `load` and `hours_per_day` have."""
    with_load = ("hours_per_day", *with_load)
    duty.exclude("service_factor", "load", *with_load)
    for name in with_load:
        if duty.has(name):
            duty.need("load", f"⟦{name}⟧ counts only with it. Write light, medium, heavy or very-heavy.")
    if duty.has("load"):
        if not duty.has("hours_per_day"):
            duty.note("10 hours a day are assumed. ⟦hours_per_day⟧ changes that.")
        duty.default(hours_per_day=10.0)
    elif not duty.has("service_factor"):
        duty.note("A service factor of 1 was used. Give ⟦load⟧ and ⟦hours_per_day⟧, or ⟦service_factor⟧.")
        duty.default(service_factor=1.0)
