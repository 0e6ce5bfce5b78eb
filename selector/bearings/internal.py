"""What the packages that build on bearings may use, beside the public names."""

from selector.bearings._advice import order_items, size_text
from selector.bearings._duty import LIFE_OPTIONS, OPTIONS
from selector.bearings._family import FAMILY
from selector.bearings._pair import FAMILY as PAIR_FAMILY
from selector.bearings._pair import BearingPair
from selector.bearings._part import Bearing
from selector.bearings._types import PAIRED_TYPES

__all__ = [
    "FAMILY",
    "LIFE_OPTIONS",
    "OPTIONS",
    "PAIRED_TYPES",
    "PAIR_FAMILY",
    "Bearing",
    "BearingPair",
    "order_items",
    "size_text",
]
