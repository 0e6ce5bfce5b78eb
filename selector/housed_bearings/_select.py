"""The library's selection of housed bearings."""

from collections.abc import Sequence
from typing import Literal

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector.bearings.internal import Cycle
from selector.housed_bearings._family import FAMILY
from selector.housed_bearings._housings import Housing
from selector.housed_bearings._part import HousedBearing


def select_housed_bearing(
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
    bore: Quantity | None = None,
    min_bore: Quantity | None = None,
    max_bore: Quantity | None = None,
    housing: Housing | Sequence[Housing] | None = None,
    locating: bool = False,
    shaft_tolerance: Literal["j6", "h6", "h7", "h8", "h9"] | None = None,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[HousedBearing]:
    """Rank the housed bearings that meet a duty. The keywords are the options of `selector housed-bearing`.

    >>> unit = select_housed_bearing(radial="4 kN", speed=90, life="50000 h", bore="40 mm").best
    >>> unit.designation, unit.centre_height_mm, unit.bolt
    ('UCP208', 49.2, 'M14')
    """
    return select(FAMILY, locals())
