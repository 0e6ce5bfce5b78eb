"""Flexible couplings: their selection."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.couplings._part import Coupling
    from selector.couplings._select import select_coupling

__all__ = ["Coupling", "select_coupling"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._part", "._select")
