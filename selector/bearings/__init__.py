"""Rolling bearings: selection, and the formulas behind it."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.bearings._formulas import (
        a1,
        a_iso,
        deep_groove_e,
        deep_groove_y,
        equivalent_load_n,
        l10_h,
        pair_axial_loads_n,
        required_rating_kn,
        viscosity_ratio,
    )
    from selector.bearings._pair import BearingPair
    from selector.bearings._part import Bearing
    from selector.bearings._select import select_bearing, select_bearing_pair

__all__ = [
    "Bearing",
    "BearingPair",
    "a1",
    "a_iso",
    "deep_groove_e",
    "deep_groove_y",
    "equivalent_load_n",
    "l10_h",
    "pair_axial_loads_n",
    "required_rating_kn",
    "select_bearing",
    "select_bearing_pair",
    "viscosity_ratio",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._select", "._formulas")
