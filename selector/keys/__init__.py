"""Parallel keys: selection, and the formulas behind it."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.keys._formulas import inch_bearing_length_mm, metric_bearing_length_mm
    from selector.keys._part import Key
    from selector.keys._select import select_key

__all__ = ["Key", "inch_bearing_length_mm", "metric_bearing_length_mm", "select_key"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._part", "._select", "._formulas")
