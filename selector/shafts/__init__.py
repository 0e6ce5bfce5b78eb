"""Shafts on two supports: reactions, deflection, strength, critical speed and bearings."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.shafts._check import check_shaft
    from selector.shafts._result import CheckedShaft, ShaftReaction, ShaftStation, ShaftSupport

__all__ = ["CheckedShaft", "ShaftReaction", "ShaftStation", "ShaftSupport", "check_shaft"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._check", "._result")
