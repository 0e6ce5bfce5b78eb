"""HTD timing belts with their pulleys: selection."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.timing_belts._part import TimingBelt
    from selector.timing_belts._select import select_timing_belt

__all__ = ["TimingBelt", "select_timing_belt"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._select")
