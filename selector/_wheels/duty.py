"""The options of a chain or belt drive, and the duty that they make."""

from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

from selector._base.errors import listed
from selector._base.options import LARGEST, Option
from selector._base.text import mark
from selector._base.units import FACTOR, HOURS_A_DAY, LENGTH, PERCENT, POWER, SPEED, TORQUE
from selector._engine.duty import Duty
from selector._engine.torque import torque_at_speed_nm
from selector._wheels.machines import load_option

Load: TypeAlias = Literal["light", "medium", "heavy", "very-heavy"]
Start: TypeAlias = Literal["soft", "heavy"]

# The service factor tables' columns end at these hours a day.
HOUR_BANDS = (10, 16, 24)
_RATIOS_AGREE_WITHIN = 0.005
_FACTORS = ("service_factor", "load", "start", "hours_per_day", "design_factor")

POWER_OPTIONS = (
    Option("power", POWER, "Power to transmit. With no load and both wheels given, only the geometry is worked out."),
    Option("torque", TORQUE, "Torque of the driving shaft, in place of ⟦power⟧."),
    Option("htab", POWER, "A required table rating, in place of ⟦power⟧."),
    Option("speed", SPEED, "Speed of the driving shaft.", most=1e6),
    Option("output_speed", SPEED, "Wanted speed of the driven shaft.", most=1e6),
    Option("ratio", FACTOR, "Input speed over output speed; under 1 for a speed-up drive.", least=1e-3, most=1e3),
    Option("speed_tolerance", PERCENT, "How far the output speed may miss (default 3%).", least=0, most=50),
)
LAYOUT_OPTIONS = (
    Option("centre", LENGTH, "Wanted distance between the shafts.", most=1e5, aliases=("center",)),
    Option("shaft", LENGTH, "Diameter of the driving shaft.", notes_inches=True),
    Option("driven_shaft", LENGTH, "Diameter of the driven shaft.", notes_inches=True),
)


def service_options(drive: str, *, uses_start: bool = True) -> tuple[Option, ...]:
    """`drive` names the list of example machines."""
    start = "With ⟦load⟧; heavy is direct on line (default soft)." if uses_start else "Changes no factor of this belt."
    return (
        Option("service_factor", FACTOR, "Multiplies the power (default 1); or give ⟦load⟧.", least=1, most=100),
        load_option(drive),
        Option("start", "text", start, choices=("soft", "heavy")),
        Option("hours_per_day", HOURS_A_DAY, "With ⟦load⟧ (default 10).", most=24),
        Option("design_factor", FACTOR, "A further margin on the power (default 1).", least=1, most=100),
    )


def has_power(duty: Duty) -> bool:
    return duty.has("power", "torque")


def prefers_inches(duty: Duty) -> bool:
    """Whether a shaft is given in inches, and no standard is asked for."""
    return bool(duty["shaft_in_inches"] or duty["driven_shaft_in_inches"]) and not duty.has("standard")


def prepare_load(duty: Duty, wheels: tuple[str, str], *, asks_capacity: bool = False) -> None:
    """The power and the speed. Neither is needed when the `wheels` are known, and no power if it `asks_capacity`."""
    has_load = has_power(duty) or duty.has("htab")
    # One wheel and a ratio fix the other. With a speed as well, the power was more likely forgotten.
    knows_wheels = all(map(duty.has, wheels)) or (duty.has(*wheels) and duty.has("ratio") and not duty.has("speed"))
    if not (has_load or asks_capacity or knows_wheels):
        both = " and ".join(map(mark, wheels))
        duty.need("power", f"Or give ⟦torque⟧ or ⟦htab⟧. For the geometry alone, give {both}.")
    duty.exclude("htab", "power", "torque", *_FACTORS)
    duty.exclude("torque", "power")
    if has_load or duty.has("output_speed") or not knows_wheels:
        duty.need("speed")
    if duty.has("torque"):
        duty.default(power=duty["torque"] / torque_at_speed_nm(1.0, duty["speed"]))
    duty.derive(has_load=has_load, has_speed=duty.has("speed"))
    if not duty.has("speed"):
        duty.note("With no load this is the geometry alone. To check that it carries a duty, give ⟦power⟧ and ⟦speed⟧.")


def prepare_factors(duty: Duty, *, uses_start: bool = True) -> None:
    """The factors on the power. With a load class, the family looks up the service factor.

    One whose table has no `start` also has other bands of hours, and notes those itself.
    """
    duty.exclude("service_factor", "load", "start", "hours_per_day")
    if duty.has("start", "hours_per_day"):
        duty.need("load", "⟦start⟧ and ⟦hours_per_day⟧ count only with it. Write light, medium, heavy or very-heavy.")
    if duty.has("htab"):
        return
    duty.default(design_factor=1.0)
    if not duty.has("speed"):
        if unused := [mark(name) for name in _FACTORS if duty.has(name)]:
            duty.note(f"With no load, {listed(unused, 'and')} went unused.")
    elif not duty.has("load", "service_factor"):
        start = ", ⟦start⟧" if uses_start else ""
        duty.note(f"A service factor of 1 was used. Give ⟦load⟧{start} and ⟦hours_per_day⟧, or ⟦service_factor⟧.")
    elif duty.has("load") and uses_start:
        if not duty.has("start"):
            duty.note("A soft start is assumed. For direct-on-line starting give ⟦start⟧ heavy.")
        if not duty.has("hours_per_day"):
            duty.note("Up to 10 hours a day are assumed. ⟦hours_per_day⟧ changes that.")
    if duty.has("load") and uses_start:
        duty.default(start="soft")
    if duty.has("load"):
        duty.default(hours_per_day=10.0)
    else:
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


def prepare_stock_search(duty: Duty) -> None:
    """Derive the least and the greatest D/d of the stock pulleys to try."""
    if duty.has("part"):  # a named belt fails its ratio check, and does not just vanish
        duty.derive(least_ratio=0.0, greatest_ratio=LARGEST)
        return
    slack = duty["speed_tolerance"] / 100 + 1e-11
    least, greatest = (_large_over_small(duty.derived["wanted_ratio"], miss) for miss in (-slack, slack))
    duty.derive(least_ratio=least, greatest_ratio=greatest)


def _large_over_small(ratio: Any, miss: Any) -> Any:
    """The D/d whose output speed misses the wanted one by this fraction, towards a larger D. For arrays too."""
    return (ratio >= 1) * ratio / (1 - miss) + (ratio < 1) * (1 + miss) / ratio
