"""A housed bearing's options, and the duty that they make."""

from selector._base.options import Option
from selector._base.tables import table
from selector._engine.duty import Duty
from selector._engine.family import ALL_CATALOGS, CATALOG, LIMIT, MAKER, PART, RANK
from selector._prices.money import CURRENCY
from selector.bearings.internal import (
    BORE_OPTIONS,
    LIFE_OPTIONS,
    LOAD_OPTIONS,
    RUNNING_TEMPERATURE,
    prepare_bores,
    prepare_loads,
)
from selector.housed_bearings._housings import DEFAULT_HOUSINGS, HOUSINGS

SHAFT_TOLERANCES = ("j6", "h6", "h7", "h8", "h9")
OPTIONS = (
    *LOAD_OPTIONS,
    *LIFE_OPTIONS,
    RUNNING_TEMPERATURE._replace(help="Of the running bearing, for the regreasing interval (default 50 °C)."),
    *BORE_OPTIONS,
    Option(
        "housing",
        "text",
        "Search this housing (default pillow-block and split). Repeatable.",
        choices=HOUSINGS,
        many=True,
    ),
    Option("locating", "flag", "It holds the shaft along its axis, so a split housing gets locating rings."),
    Option(
        "shaft_tolerance",
        "text",
        "A looser shaft lowers a set-screw unit's speed (default h7).",
        choices=SHAFT_TOLERANCES,
    ),
    PART,
    CATALOG,
    ALL_CATALOGS,
    MAKER,
    RANK._replace(help="Order by size (the default: lightest first), life (longest first), or a column such as price."),
    CURRENCY,
    LIMIT,
)


def prepare(duty: Duty) -> None:
    prepare_loads(duty)
    prepare_bores(duty)
    duty.default(shaft_tolerance="h7")
    housings = duty["housing"] or (HOUSINGS if duty.has("part") else DEFAULT_HOUSINGS)
    factors = {row["shaft_tolerance"]: row["speed_factor"] for row in table("housed_bearings", "insert_speed_factor")}
    duty.derive(
        housings=housings,
        part_is_named=duty.has("part"),
        speed_factor=factors[duty["shaft_tolerance"]],
        tolerance_is_given=duty.has("shaft_tolerance"),
        grease_temperature_c=duty["temperature"] if duty.has("temperature") else 50.0,
    )
