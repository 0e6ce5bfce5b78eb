"""Gear reducers: their selection."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.reducers._part import Reducer
    from selector.reducers._select import select_reducer

__all__ = ["Reducer", "select_reducer"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._part", "._select")
