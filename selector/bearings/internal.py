"""What the packages that build on bearings may use, beside the public names."""

from selector._engine.parts import row_of
from selector.bearings._advice import figures_text, order_items, other_bores, size_text, type_name, without
from selector.bearings._basic_number import basic_numbers
from selector.bearings._codes import split_suffix
from selector.bearings._duty import (
    BORE_OPTIONS,
    LIFE_OPTIONS,
    LOAD_OPTIONS,
    OPTIONS,
    RUNNING_TEMPERATURE,
    prepare_bores,
    prepare_loads,
)
from selector.bearings._explain import rating_sections, summed_grease_lives
from selector.bearings._family import FAMILY
from selector.bearings._fits import deviations_um, seat_limits_mm
from selector.bearings._mounting import seat_text
from selector.bearings._pair import FAMILY as PAIR_FAMILY
from selector.bearings._pair import BearingPair
from selector.bearings._part import RULES, Bearing
from selector.bearings._rating import checked_steps, load_step
from selector.bearings._select import Cycle
from selector.bearings._types import PAIRED_TYPES

__all__ = [
    "BORE_OPTIONS",
    "FAMILY",
    "LIFE_OPTIONS",
    "LOAD_OPTIONS",
    "OPTIONS",
    "PAIRED_TYPES",
    "PAIR_FAMILY",
    "RULES",
    "RUNNING_TEMPERATURE",
    "Bearing",
    "BearingPair",
    "Cycle",
    "basic_numbers",
    "checked_steps",
    "deviations_um",
    "figures_text",
    "is_everyday",
    "load_step",
    "order_items",
    "other_bores",
    "prepare_bores",
    "prepare_loads",
    "rating_sections",
    "seat_limits_mm",
    "seat_text",
    "size_text",
    "slides",
    "split_suffix",
    "summed_grease_lives",
    "type_name",
    "without",
]


def slides(part: Bearing) -> bool:
    """Whether its rings can shift both ways along each other, so that it is free in a tight housing."""
    return part.type == "needle" or row_of(part).get("design") in ("N", "NU")


def is_everyday(part: Bearing) -> bool:
    """Whether a bare bearing is of a series that the rank `common` puts first."""
    return not row_of(part).get("uncommon")
