"""What the packages that build on housed bearings may use, beside the public names."""

from selector.housed_bearings._duty import OPTIONS
from selector.housed_bearings._family import FAMILY
from selector.housed_bearings._housings import HOUSINGS
from selector.housed_bearings._part import HousedBearing

__all__ = ["FAMILY", "HOUSINGS", "OPTIONS", "HousedBearing"]
