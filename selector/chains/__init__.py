"""Roller chains: selection, and the tables and formulas behind it."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.chains._formulas import centre_mm, htab_kw, k1, k2, links, pitch_dia_mm, rated_power_kw
    from selector.chains._part import Chain
    from selector.chains._select import select_chain

__all__ = ["Chain", "centre_mm", "htab_kw", "k1", "k2", "links", "pitch_dia_mm", "rated_power_kw", "select_chain"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._select", "._formulas")
