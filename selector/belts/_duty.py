"""A belt drive's options, and the duty that they make."""

from selector._base.errors import listed
from selector._base.options import Option, fold_name
from selector._base.tables import table
from selector._base.units import COUNT, LENGTH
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
    prepare_stock_search,
    service_options,
)

SECTIONS = {
    "classical": ("Z", "A", "B", "C", "D", "E", "ZX", "AX", "BX", "CX"),
    "wedge": ("SPZ", "SPA", "SPB", "SPC"),
    "cogged": ("XPZ", "XPA", "XPB", "XPC"),
    "narrow": ("3V", "5V", "8V", "3VX", "5VX"),
}
USUAL_MOST_BELTS = 10

_ALL_SECTIONS = tuple(section for sections in SECTIONS.values() for section in sections)
# The sections that only a further catalog holds.
_FURTHER_SECTIONS = {
    "cogged-belt": SECTIONS["cogged"],
    "narrow-belt": SECTIONS["narrow"],
    "optibelt-classical": ("Z", "ZX", "AX", "BX", "CX"),
}
_DIAMETER = "Pitch or datum diameter of the {} pulley; the outside diameter for a narrow belt."

OPTIONS = (
    *POWER_OPTIONS,
    Option("pulley", LENGTH, _DIAMETER.format("driving"), least=1, most=10_000),
    Option("driven_pulley", LENGTH, _DIAMETER.format("driven"), least=1, most=10_000),
    *service_options("V-belt"),
    Option(
        "standard",
        "text",
        "Search only this standard. Without it, a shaft in inches puts narrow and classical belts first.",
        choices=tuple(SECTIONS),
    ),
    Option("section", "text", "Search only this section. Repeatable.", choices=_ALL_SECTIONS, many=True),
    Option("belts", COUNT, "Number of belts (default: as many as the power needs).", least=1, most=100),
    Option("max_belts", COUNT, "Most belts to use (default 10).", least=1, most=100),
    *LAYOUT_OPTIONS,
    *SEARCH_OPTIONS,
)


def prepare(duty: Duty) -> None:
    prepare_load(duty, ("pulley", "driven_pulley"), asks_capacity=duty.has("part") and duty.has("belts"))
    prepare_factors(duty)
    prepare_ratio(duty, "pulley", "driven_pulley")
    _prepare_belts(duty)
    _prepare_sections(duty)
    _prepare_pulleys(duty)
    _prepare_service_factors(duty)


def _prepare_belts(duty: Duty) -> None:
    duty.exclude("htab", "belts", "max_belts")
    if duty.has("belts") and duty.has("max_belts"):
        duty.refuse(duty["belts"] > duty["max_belts"], "belts", "is over ⟦max_belts⟧. Give only one of them.")
    has_load = duty.derived["has_load"]
    if not has_load and duty.has("speed"):
        duty.note("Without ⟦power⟧, the tensions, shaft load and life are those at the most that the belts can carry.")
    if not has_load and not duty.has("belts"):
        unused = " ⟦max_belts⟧ went unused." * duty.has("max_belts")
        duty.note(f"With no load, one belt is assumed. ⟦belts⟧ changes that.{unused}")
    is_counted = duty.has("belts") or (has_load and not duty.has("htab"))
    duty.derive(
        any_length=duty.has("part") or not duty.has("speed"),
        fixed_belts=duty["belts"] if is_counted else 1,
        most_belts=duty["max_belts"] if duty.has("max_belts") else USUAL_MOST_BELTS,
    )


def _prepare_sections(duty: Duty) -> None:
    wanted = set(duty["section"] or ())
    if duty.has("standard"):
        sections = SECTIONS[duty["standard"]]
        why = f"⟦standard⟧ {duty['standard']} has only {listed(sections, 'and')}. Change or drop one of them."
        duty.refuse(not wanted <= set(sections), "section", why)
    duty.include(*(name for name, sections in _FURTHER_SECTIONS.items() if wanted & set(sections)))
    wants_classical = duty["standard"] == "classical" or wanted & set(SECTIONS["classical"])
    if wants_classical and "optibelt" in map(fold_name, duty["maker"] or ()):
        duty.include("optibelt-classical")
    if duty["standard"] == "cogged":
        duty.include("cogged-belt")
    if duty["standard"] == "narrow" or prefers_inches(duty):
        duty.include("narrow-belt")
    duty.derive(any_section=not wanted, prefers_inches=prefers_inches(duty))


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
    if searches_stock:
        prepare_stock_search(duty)


def _prepare_service_factors(duty: Duty) -> None:
    shigley = optibelt = duty["service_factor"]
    if duty.has("load"):
        torque = "high" if duty["start"] == "heavy" else "normal"
        shigley = next(
            row["ks_max"]
            for row in table("belts", "classical_service_factor")
            if (row["driven_load"], row["driver_torque"]) == (f"{duty['load'].removeprefix('very-')}_shock", torque)
        )
        factors = [
            row["c2"]
            for row in table("belts", "wedge_service_factor")
            if (row["duty"], row["driver_start_torque"]) == (duty["load"].replace("-", "_"), torque)
        ]
        optibelt = factor_for_hours(factors, duty["hours_per_day"])
    duty.derive(shigley_service_factor=shigley, optibelt_service_factor=optibelt)
