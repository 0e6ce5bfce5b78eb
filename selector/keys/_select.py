"""The library's key selection."""

from collections.abc import Sequence
from typing import Literal

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector.keys._family import FAMILY
from selector.keys._part import Key


def select_key(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    shaft: Quantity | None = None,
    standard: Literal["din", "inch"] | None = None,
    yield_strength: Quantity | None = None,
    material: str | None = None,
    hub_material: Literal["steel", "cast-iron"] | None = None,
    hub_length: Quantity | None = None,
    safety: Quantity | None = None,
    service_factor: Quantity | None = None,
    ends: Literal["round", "square"] | None = None,
    keys: int | None = None,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[Key]:
    """Size the parallel key for a shaft and a torque, or rate the one named by `part`.

    The keywords are the options of `selector key`. One key ranks before two, so read `keys` on the result, or pass
    `keys=1` where there is one keyway.

    >>> found = select_key(torque="493.6 Nm", shaft="35 mm", yield_strength="450 MPa", safety=1)
    >>> found.best.keys, found.best.designation, round(found.best.required_length_mm, 1)
    (1, 'DIN 6885-A 10x8x36', 33.2)
    """
    return select(FAMILY, locals())
