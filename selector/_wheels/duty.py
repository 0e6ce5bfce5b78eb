"""The options of a chain or belt drive, and the duty that they make."""

from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

from selector._base.options import Option
from selector._base.text import mark
from selector._base.units import FACTOR, HOURS_A_DAY, LENGTH, PERCENT, POWER, SPEED
from selector._engine.duty import Duty

Load: TypeAlias = Literal["light", "medium", "heavy", "very-heavy"]
Start: TypeAlias = Literal["soft", "heavy"]

# The service factor tables' columns end at these hours a day.
HOUR_BANDS = (10, 16, 24)
_RATIOS_AGREE_WITHIN = 0.005

POWER_OPTIONS = (
    Option("power", POWER, "Power to transmit."),
    Option("htab", POWER, "A required table rating, in place of ⟦power⟧."),
    Option("speed", SPEED, "Speed of the driving shaft.", most=1e6),
    Option("output_speed", SPEED, "Wanted speed of the driven shaft.", most=1e6),
    Option("ratio", FACTOR, "Input speed over output speed; under 1 for a speed-up drive.", least=1e-3, most=1e3),
    Option("speed_tolerance", PERCENT, "How far the output speed may miss (default 3%).", least=0, most=50),
)
SERVICE_OPTIONS = (
    Option("service_factor", FACTOR, "Multiplies the power (default 1); or give ⟦load⟧.", least=1, most=100),
    Option("load", "text", "Shock of the driven machine.", choices=("light", "medium", "heavy", "very-heavy")),
    Option("start", "text", "With ⟦load⟧; heavy is direct on line (default soft).", choices=("soft", "heavy")),
    Option("hours_per_day", HOURS_A_DAY, "With ⟦load⟧ (default 10).", most=24),
    Option("design_factor", FACTOR, "A further margin on the power (default 1).", least=1, most=100),
)
LAYOUT_OPTIONS = (
    Option("centre", LENGTH, "Wanted distance between the shafts.", most=1e5, aliases=("center",)),
    Option("shaft", LENGTH, "Diameter of the driving shaft."),
    Option("driven_shaft", LENGTH, "Diameter of the driven shaft."),
)


def prepare_power(duty: Duty) -> None:
    """The factors on the power. With a load class, the family looks up the service factor."""
    duty.exclude("htab", "power", *(option.name for option in SERVICE_OPTIONS))
    duty.need("speed")
    duty.exclude("service_factor", "load", "start", "hours_per_day")
    if duty.has("start", "hours_per_day"):
        duty.need("load", "--start and --hours-per-day count only with it. Write light, medium, heavy or very-heavy.")
    if duty.has("htab"):
        return
    duty.default(design_factor=1.0)
    if duty.has("load"):
        if not duty.has("start"):
            duty.note("A soft start is assumed. For direct-on-line starting give ⟦start⟧ heavy.")
        if not duty.has("hours_per_day"):
            duty.note("Up to 10 hours a day are assumed. ⟦hours_per_day⟧ changes that.")
        duty.default(start="soft", hours_per_day=10.0)
    elif not duty.has("service_factor"):
        duty.note("A service factor of 1 was used. Give ⟦load⟧, ⟦start⟧ and ⟦hours_per_day⟧, or ⟦service_factor⟧.")
        duty.default(service_factor=1.0)


def factor_for_hours(factors: Sequence[float], hours: Any) -> Any:
    """The factor of the band that `hours` is in, for a number or an array."""
    bands = zip(factors, (0, *HOUR_BANDS[:-1]), HOUR_BANDS, strict=True)
    return sum(factor * ((hours > over) & (hours <= up_to)) for factor, over, up_to in bands)


def prepare_ratio(duty: Duty, driver: str, driven: str) -> None:
    """Derive `wanted_ratio`, which is None where none is asked for. `driver` and `driven` name the wheels' options."""
    ratio = duty["speed"] / duty["output_speed"] if duty.has("output_speed") else duty["ratio"]
    if duty.has("output_speed") and duty.has("ratio"):
        why = "disagrees with ⟦speed⟧ over ⟦output_speed⟧. Give only one of ⟦ratio⟧ and ⟦output_speed⟧."
        duty.refuse(abs(ratio / duty["ratio"] - 1) > _RATIOS_AGREE_WITHIN, "ratio", why)
    if ratio is not None:
        duty.default(speed_tolerance=3.0)
    elif duty.has("speed_tolerance"):
        duty.need("output_speed", "⟦speed_tolerance⟧ counts only with it or with ⟦ratio⟧.")
    elif not duty.has("htab") and not (duty.has(driver) and duty.has(driven)):
        duty.need("output_speed", f"Or give ⟦ratio⟧, or both {mark(driver)} and {mark(driven)}.")
    duty.derive(wanted_ratio=ratio)
