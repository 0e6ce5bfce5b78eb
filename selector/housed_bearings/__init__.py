"""Housed bearings: set-screw units, and split housings with a bearing on an adapter sleeve."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.housed_bearings._part import HousedBearing
    from selector.housed_bearings._select import select_housed_bearing

__all__ = ["HousedBearing", "select_housed_bearing"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._part", "._select")
