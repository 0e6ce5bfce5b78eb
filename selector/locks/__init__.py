"""Keyless locking assemblies: selection, and the formulas behind it."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.locks._formulas import max_shaft_bore_mm, min_hub_outside_mm, required_torque_nm
    from selector.locks._part import Lock
    from selector.locks._select import select_lock

__all__ = ["Lock", "max_shaft_bore_mm", "min_hub_outside_mm", "required_torque_nm", "select_lock"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._part", "._select", "._formulas")
