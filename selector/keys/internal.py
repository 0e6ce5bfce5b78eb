"""What the package's other parts use of keys. It is no part of the public library."""

from selector.keys._advice import order_text
from selector.keys._designation import inch_text, read_designation
from selector.keys._duty import CAST_IRON_MPA, DEFAULT_STEEL, OPTIONS
from selector.keys._family import FAMILY

__all__ = ["CAST_IRON_MPA", "DEFAULT_STEEL", "FAMILY", "OPTIONS", "inch_text", "order_text", "read_designation"]
