"""V-belts: selection, and the tables and formulas behind it."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.belts._formulas import centre_mm, htab_kw, k1, k2, pitch_length_mm, wrap_deg
    from selector.belts._part import Belt
    from selector.belts._select import select_belt

__all__ = ["Belt", "centre_mm", "htab_kw", "k1", "k2", "pitch_length_mm", "select_belt", "wrap_deg"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._select", "._formulas")
