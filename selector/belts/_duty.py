"""A belt drive's options, and the duty that they make."""

from typing import Any

from selector._base.errors import listed
from selector._base.options import LARGEST, Option
from selector._base.tables import table
from selector._base.units import COUNT, LENGTH
from selector._engine.duty import Duty
from selector._engine.family import SEARCH_OPTIONS
from selector._wheels.duty import (
    LAYOUT_OPTIONS,
    POWER_OPTIONS,
    SERVICE_OPTIONS,
    factor_for_hours,
    prepare_power,
    prepare_ratio,
)

SECTIONS = {"classical": ("A", "B", "C", "D", "E"), "wedge": ("SPZ", "SPA", "SPB", "SPC")}
USUAL_MOST_BELTS = 10

_ALL_SECTIONS = SECTIONS["classical"] + SECTIONS["wedge"]

OPTIONS = (
    *POWER_OPTIONS,
    Option("pulley", LENGTH, "Pitch or datum diameter of the driving pulley.", least=1, most=10_000),
    Option("driven_pulley", LENGTH, "Pitch or datum diameter of the driven pulley.", least=1, most=10_000),
    *SERVICE_OPTIONS,
    Option("standard", "text", "Search only this standard.", choices=tuple(SECTIONS)),
    Option("section", "text", "Search only this section. Repeatable.", choices=_ALL_SECTIONS, many=True),
    Option("belts", COUNT, "Number of belts (default: as many as the power needs).", least=1, most=100),
    Option("max_belts", COUNT, "Most belts to use (default 10).", least=1, most=100),
    *LAYOUT_OPTIONS,
    *SEARCH_OPTIONS,
)


def prepare(duty: Duty) -> None:
    if not duty.has("htab") and not (duty.has("part") and duty.has("belts")):
        duty.need("power", "Or give ⟦htab⟧, or ⟦part⟧ with ⟦belts⟧ to find what they can carry.")
    prepare_power(duty)
    prepare_ratio(duty, "pulley", "driven_pulley")
    duty.exclude("htab", "belts", "max_belts")
    if duty.has("belts") and duty.has("max_belts"):
        duty.refuse(duty["belts"] > duty["max_belts"], "belts", "is over ⟦max_belts⟧. Give only one of them.")
    if duty.has("standard"):
        sections = SECTIONS[duty["standard"]]
        why = f"⟦standard⟧ {duty['standard']} has only {listed(sections, 'and')}. Change or drop one of them."
        duty.refuse(not set(duty["section"] or ()) <= set(sections), "section", why)
    if not duty.has("power", "htab"):
        duty.note("Without ⟦power⟧, the tensions, shaft load and life are those at the most that the belts can carry.")
    duty.derive(
        any_section=not duty.has("section"),
        any_length=duty.has("part") or not duty.has("htab"),
        fixed_belts=1 if duty.has("htab") else duty["belts"],
        most_belts=duty["max_belts"] if duty.has("max_belts") else USUAL_MOST_BELTS,
    )
    _prepare_pulleys(duty)
    _prepare_service_factors(duty)


def _prepare_pulleys(duty: Duty) -> None:
    both_given = duty.has("pulley") and duty.has("driven_pulley")
    searches_stock = not duty.has("pulley", "driven_pulley", "htab")
    duty.derive(
        both_given=both_given,
        searches_stock=searches_stock,
        tries_tabulated=duty.has("htab") and not duty.has("pulley", "driven_pulley"),
    )
    if not both_given and not duty.has("ratio", "output_speed"):
        duty.note("Without ⟦ratio⟧ or ⟦output_speed⟧, the belt shown is one for two equal pulleys.")
    if searches_stock and duty.has("part"):  # a named belt fails its ratio check, and does not just vanish
        duty.derive(least_ratio=0.0, greatest_ratio=LARGEST)
    elif searches_stock:
        slack = duty["speed_tolerance"] / 100 + 1e-11
        least, greatest = (_large_over_small(duty.derived["wanted_ratio"], miss) for miss in (-slack, slack))
        duty.derive(least_ratio=least, greatest_ratio=greatest)


def _large_over_small(ratio: Any, miss: Any) -> Any:
    """The D/d whose output speed misses the wanted one by this fraction, towards a larger D. For arrays too."""
    return (ratio >= 1) * ratio / (1 - miss) + (ratio < 1) * (1 + miss) / ratio


def _prepare_service_factors(duty: Duty) -> None:
    classical = wedge = duty["service_factor"]
    if duty.has("load"):
        torque = "high" if duty["start"] == "heavy" else "normal"
        classical = next(
            row["ks_max"]
            for row in table("belts", "classical_service_factor")
            if (row["driven_load"], row["driver_torque"]) == (f"{duty['load'].removeprefix('very-')}_shock", torque)
        )
        factors = [
            row["c2"]
            for row in table("belts", "wedge_service_factor")
            if (row["duty"], row["driver_start_torque"]) == (duty["load"].replace("-", "_"), torque)
        ]
        wedge = factor_for_hours(factors, duty["hours_per_day"])
    duty.derive(classical_service_factor=classical, wedge_service_factor=wedge)
