"""Electric motors: their selection."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.motors._part import Motor
    from selector.motors._select import select_motor

__all__ = ["Motor", "select_motor"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._part", "._select")
