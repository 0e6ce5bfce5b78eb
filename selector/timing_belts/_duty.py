"""A timing belt drive's options, and the duty that they make."""

from typing import Any

from selector._base.options import Option
from selector._base.tables import table
from selector._base.units import COUNT, LENGTH
from selector._engine.duty import Duty
from selector._engine.family import SEARCH_OPTIONS
from selector._wheels.duty import (
    LAYOUT_OPTIONS,
    POWER_OPTIONS,
    factor_for_hours,
    prepare_factors,
    prepare_load,
    prepare_ratio,
    prepare_stock_search,
    service_options,
)

WHEELS = ("teeth", "driven_teeth")

OPTIONS = (
    *POWER_OPTIONS,
    Option("teeth", COUNT, "Teeth of the driving pulley.", least=5, most=1000),
    Option("driven_teeth", COUNT, "Teeth of the driven pulley.", least=5, most=1000),
    *service_options("timing belt", uses_start=False),
    Option("profile", "text", "Search only this profile. Repeatable.", choices=("5M", "8M", "14M"), many=True),
    Option("width", LENGTH, "Search only belts of this width.", most=1000),
    *LAYOUT_OPTIONS,
    *SEARCH_OPTIONS,
)


def prepare(duty: Duty) -> None:
    prepare_load(duty, WHEELS, asks_capacity=duty.has("part") and duty.has("speed"))
    prepare_factors(duty, uses_start=False)
    if duty.has("htab") and not duty.has("ratio", "output_speed") and not all(map(duty.has, WHEELS)):
        duty.note("Without ⟦ratio⟧ or ⟦output_speed⟧, the belt shown is one for two equal pulleys.")
        duty.default(ratio=1.0)
    prepare_ratio(duty, *WHEELS)
    if not duty.derived["has_load"] and duty.has("speed"):
        duty.note("Without ⟦power⟧, the tension and shaft load are those at the most that the belt can carry.")
    duty.derive(
        searches_stock=not duty.has(*WHEELS),
        any_profile=not duty.has("profile"),
        is_named=duty.has("part"),
        has_load_class=duty.has("load"),
        load_factor=_load_factor(duty) if duty.has("load") else duty["service_factor"],
    )
    if duty.derived["searches_stock"]:
        prepare_stock_search(duty)


def _load_factor(duty: Duty) -> Any:
    """The service factor before the addition for a speed-up drive. For an array of hours too."""
    if duty.has("speed"):
        unused = ", however it is started, so ⟦start⟧ went unused" * duty.has("start")
        duty.note(f"The service factor is that for a smooth driver, such as an electric motor{unused}.")
        if not duty.has("hours_per_day"):
            duty.note("Up to 16 hours a day are assumed. ⟦hours_per_day⟧ changes that.")
    factors = {
        row["hours_per_day"]: row["c0"]
        for row in table("timing_belts", "htd_service_factor")
        if (row["duty"], row["driver"]) == (duty["load"].replace("-", "_"), "smooth")
    }
    return factor_for_hours((factors["up_to_16"], factors["up_to_16"], factors["over_16"]), duty["hours_per_day"])
