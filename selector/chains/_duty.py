"""A chain drive's options, and the duty that they make."""

from selector._base.options import Option
from selector._base.tables import table
from selector._base.units import COUNT
from selector._engine.duty import Duty
from selector._engine.family import SEARCH_OPTIONS
from selector._wheels.duty import (
    LAYOUT_OPTIONS,
    POWER_OPTIONS,
    factor_for_hours,
    prefers_inches,
    prepare_factors,
    prepare_load,
    prepare_ratio,
    service_options,
)

SEARCHED_STRANDS = 4
ROOM_TEMPERATURE_C = 20
_ANY_STRANDS = 10_000

OPTIONS = (
    *POWER_OPTIONS,
    Option("teeth", COUNT, "Teeth of the driving sprocket.", least=5, most=300),
    Option("driven_teeth", COUNT, "Teeth of the driven sprocket.", least=5, most=300),
    *service_options("roller chain"),
    Option(
        "standard",
        "text",
        "Search only this standard. Without it, a shaft in inches puts ANSI chains first.",
        choices=("ansi", "bs"),
    ),
    Option("strands", COUNT, "Search only this number of strands (default: up to 4).", least=1, most=20),
    Option("links", COUNT, "Length of the chain, in place of ⟦centre⟧.", least=1, most=10_000),
    *LAYOUT_OPTIONS,
    *SEARCH_OPTIONS,
)


def prepare(duty: Duty) -> None:
    prepare_load(duty, ("teeth", "driven_teeth"))
    prepare_factors(duty)
    prepare_ratio(duty, "teeth", "driven_teeth")
    duty.exclude("links", "centre")
    both_given = duty.has("teeth") and duty.has("driven_teeth")
    has_ratio = duty.has("ratio", "output_speed")
    if not (has_ratio or both_given) and duty.has("driven_teeth", "centre", "links", "driven_shaft"):
        duty.need("output_speed", "Or give ⟦ratio⟧, or ⟦teeth⟧ and ⟦driven_teeth⟧: without them there is no drive.")
    most_strands = _ANY_STRANDS if duty.has("part") else SEARCHED_STRANDS
    duty.derive(
        both_given=both_given,
        is_likely=True,  # a batch tries the likely sizes first
        prefers_inches=prefers_inches(duty),
        searches_teeth=has_ratio and not duty.has("teeth", "driven_teeth"),
        least_strands=duty["strands"] if duty.has("strands") else 1,
        most_strands=duty["strands"] if duty.has("strands") else most_strands,
        applied_service_factor=_service_factor(duty) if duty.has("load") else duty["service_factor"],
        oil=next(row["oil"] for row in table("chains", "chain_oil_grade") if row["max_ambient_c"] > ROOM_TEMPERATURE_C),
    )


def _service_factor(duty: Duty) -> object:
    if duty["load"] == "very-heavy":
        duty.note("The chain table has no class above heavy, so that is used for very-heavy.")
    key = (duty["load"].removeprefix("very-"), duty["start"])
    factors = [row["factor"] for row in table("chains", "chain_service_factor") if (row["load"], row["start"]) == key]
    return factor_for_hours(factors, duty["hours_per_day"])
