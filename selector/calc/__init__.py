"""Calculators for machine elements that are made, not chosen from a catalog."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.calc._caliper import Caliper, caliper
    from selector.calc._clutch import Clutch, clutch
    from selector.calc._drum import Drum, drum
    from selector.calc._gear import Gear, gear
    from selector.calc._journal import Journal, journal
    from selector.calc._result import Result
    from selector.calc._shaft_section import ShaftSection, shaft_section
    from selector.calc._spring import Spring, spring
    from selector.calc._stress import Stress, stress
    from selector.calc._weld import Weld, weld

__all__ = [
    "Caliper",
    "Clutch",
    "Drum",
    "Gear",
    "Journal",
    "Result",
    "ShaftSection",
    "Spring",
    "Stress",
    "Weld",
    "caliper",
    "clutch",
    "drum",
    "gear",
    "journal",
    "shaft_section",
    "spring",
    "stress",
    "weld",
]

_MODULES = ("gear", "clutch", "caliper", "drum", "journal", "spring", "weld", "stress", "shaft_section")

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, *(f"._{name}" for name in _MODULES))
