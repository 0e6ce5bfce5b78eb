"""A bearing pair's options, and the duty that they make."""

from selector._base.options import LARGEST, Option
from selector._base.units import FORCE, LENGTH
from selector._engine.duty import Duty
from selector._engine.family import ALL_CATALOGS, CATALOG, LIMIT, MAKER, PART, RANK
from selector._prices.money import CURRENCY
from selector.bearings._duty import (
    ENVELOPE_OPTIONS,
    LIFE_OPTIONS,
    MIN_BORE,
    SERVICE_OPTIONS,
    SHAFT_SPEED,
    bore_range_mm,
    prepare_cycle,
    prepare_envelope,
    prepare_life,
    prepare_service,
)
from selector.bearings._types import PAIRED_TYPES

_LOADS = (
    Option("radial_a", FORCE, "Radial load on bearing A.", least=0),
    Option("radial_b", FORCE, "Radial load on bearing B.", least=0),
    Option("axial", FORCE, "Outside thrust, carried by B; a negative one is carried by A.", least=-LARGEST),
)
OPTIONS = (
    *_LOADS,
    SHAFT_SPEED,
    Option("cycle", "raw", "A duty cycle with the columns share, radial_a, radial_b, axial, speed."),
    *LIFE_OPTIONS,
    *SERVICE_OPTIONS,
    Option("bore", LENGTH, "The diameter of both seats."),
    Option("bore_a", LENGTH, "The diameter of A's seat."),
    Option("bore_b", LENGTH, "The diameter of B's seat."),
    MIN_BORE,
    *ENVELOPE_OPTIONS,
    Option("type", "text", "The bearings' type (default tapered).", choices=PAIRED_TYPES, many=True),
    PART._replace(help="Rate two of this part."),
    Option("part_a", "text", "Rate this part as A."),
    Option("part_b", "text", "Rate this part as B."),
    CATALOG,
    ALL_CATALOGS,
    MAKER,
    RANK._replace(
        help="Order by size (the default), common (everyday series first), life, or the total bore, mass or price."
    ),
    CURRENCY,
    LIMIT,
)


def prepare(duty: Duty) -> None:
    duty.exclude("bore", "bore_a", "bore_b", "min_bore")
    duty.exclude("min_bore", "bore_a", "bore_b")
    duty.exclude("part", "part_a", "part_b")
    if duty.has("part"):
        for values in (duty.given, duty.values):
            values["part_a"] = values["part_b"] = values.pop("part")
        duty.typed_as = {"part_a": "part", "part_b": "part"}
    _prepare_loads(duty)
    if not (duty.has("part_a") and duty.has("part_b")):
        duty.need("life", "Or name ⟦part_a⟧ and ⟦part_b⟧ to find their lives.")
    prepare_life(duty)
    prepare_service(duty)
    prepare_envelope(duty)
    for side in "ab":
        least_mm = bore_range_mm(duty, f"bore_{side}", "bore", "min_bore")[0]
        # `larger_seats` is set by the advice alone.
        greatest_mm = LARGEST if duty["larger_seats"] else bore_range_mm(duty, f"bore_{side}", "bore")[1]
        duty.derive(**{f"least_bore_{side}_mm": least_mm, f"greatest_bore_{side}_mm": greatest_mm})
    duty.derive(
        types=duty["type"] or (PAIRED_TYPES if duty.has("part_a", "part_b") else ("tapered",)),
        a_is_named=duty.has("part_a"),
        b_is_named=duty.has("part_b"),
        any_catalog=duty.has("catalog", "maker", "all_catalogs"),
        one_bore=duty.has("bore"),
        c10_n=None,
        locating=False,
        only_like=False,  # a batch tries the like pairs first
        trims_sides=True,
        by_rank_alone=False,
        is_given=False,  # a second pass rates only the pairs that the first has ranked
        given_a=None,
        given_b=None,
    )
    seats_are_open = not any(duty.has("bore", f"bore_{side}", f"part_{side}") for side in "ab")
    if seats_are_open or duty["larger_seats"]:
        duty.derive(is_large=True)
    duty.note("The pair is taken to be set with no clearance and no preload.")


def _prepare_loads(duty: Duty) -> None:
    duty.exclude("cycle", "radial_a", "radial_b", "axial", "speed")
    if duty.has("cycle"):
        prepare_cycle(duty, _LOADS)
        return
    for name in ("radial_a", "radial_b", "speed"):
        duty.need(name, "Or give ⟦cycle⟧.")
    duty.default(axial=0.0)
    loads = {option.key: duty[option.name] for option in _LOADS}
    duty.refuse(sum(map(abs, loads.values())) == 0, "radial_a", "there is no load. Give one above zero.")
    duty.derive(steps=[{"step": 1, "share": 1.0, **loads, "speed_rpm": duty["speed"]}])
