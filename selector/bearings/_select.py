"""The library's bearing selections."""

import os
from collections.abc import Mapping, Sequence
from typing import Literal, TypeAlias

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector.bearings import _family, _pair
from selector.bearings._pair import BearingPair
from selector.bearings._part import Bearing
from selector.bearings._types import BearingType, Sealing

Cycle: TypeAlias = str | os.PathLike[str] | Sequence[Mapping[str, Quantity]]


def select_bearing(
    *,
    radial: Quantity | None = None,
    axial: Quantity | None = None,
    speed: Quantity | None = None,
    c10: Quantity | None = None,
    cycle: Cycle | None = None,
    life: Quantity | None = None,
    reliability: Quantity | None = None,
    application_factor: Quantity | None = None,
    static_safety: Quantity | None = None,
    method: Literal["iso", "shigley"] | None = None,
    viscosity: Quantity | None = None,
    contamination: Quantity | None = None,
    misalignment: Quantity | None = None,
    temperature: Quantity | None = None,
    rotating: Literal["inner", "outer"] | None = None,
    bore: Quantity | None = None,
    min_bore: Quantity | None = None,
    max_bore: Quantity | None = None,
    max_outside: Quantity | None = None,
    max_width: Quantity | None = None,
    type: BearingType | Sequence[BearingType] | None = None,
    sealing: Sealing | None = None,
    locating: bool = False,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[Bearing]:
    """Rank the rolling bearings that meet a duty, or rate the one named by `part`.

    The keywords are the options of `selector bearing`. `cycle` is a file, or a list of steps such as
    `{"share": 0.2, "radial": "3 kN", "axial": "1 kN", "speed": 900}`.

    >>> found = select_bearing(radial="3.2 kN", axial="1.8 kN", speed=650, life="10000 h", bore="40 mm")
    >>> found.best.designation, round(found.best.life_h)
    ('6208 ETN9', 12630)
    """
    return select(_family.FAMILY, locals())


def select_bearing_pair(
    *,
    radial_a: Quantity | None = None,
    radial_b: Quantity | None = None,
    axial: Quantity | None = None,
    speed: Quantity | None = None,
    cycle: Cycle | None = None,
    life: Quantity | None = None,
    reliability: Quantity | None = None,
    application_factor: Quantity | None = None,
    static_safety: Quantity | None = None,
    method: Literal["iso", "shigley"] | None = None,
    viscosity: Quantity | None = None,
    contamination: Quantity | None = None,
    misalignment: Quantity | None = None,
    temperature: Quantity | None = None,
    rotating: Literal["inner", "outer"] | None = None,
    bore: Quantity | None = None,
    bore_a: Quantity | None = None,
    bore_b: Quantity | None = None,
    min_bore: Quantity | None = None,
    max_outside: Quantity | None = None,
    max_width: Quantity | None = None,
    type: BearingType | Sequence[BearingType] | None = None,
    part: str | None = None,
    part_a: str | None = None,
    part_b: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[BearingPair]:
    """Rank pairs of opposed bearings. The keywords are the options of `selector bearing-pair`.

    >>> loads = {"radial_a": "9 kN", "radial_b": "14 kN", "axial": "5 kN"}
    >>> found = select_bearing_pair(**loads, speed=700, life=20000, bore="45 mm")
    >>> found.best.b.designation, round(found.best.b.axial_n)
    ('T7FC 045', 11618)
    """
    return select(_pair.FAMILY, locals())
