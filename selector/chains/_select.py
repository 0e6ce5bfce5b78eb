"""The library's chain selection."""

from collections.abc import Sequence
from typing import Literal

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector._wheels.duty import Load, Start
from selector.chains._family import FAMILY
from selector.chains._part import Chain


def select_chain(
    *,
    power: Quantity | None = None,
    torque: Quantity | None = None,
    htab: Quantity | None = None,
    speed: Quantity | None = None,
    output_speed: Quantity | None = None,
    ratio: Quantity | None = None,
    speed_tolerance: Quantity | None = None,
    teeth: int | None = None,
    driven_teeth: int | None = None,
    service_factor: Quantity | None = None,
    load: Load | None = None,
    start: Start | None = None,
    hours_per_day: Quantity | None = None,
    design_factor: Quantity | None = None,
    standard: Literal["ansi", "bs"] | None = None,
    strands: int | None = None,
    links: int | None = None,
    centre: Quantity | None = None,
    center: Quantity | None = None,
    shaft: Quantity | None = None,
    driven_shaft: Quantity | None = None,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[Chain]:
    """Rank the roller chain drives that meet a duty, or rate the chain named by `part`.

    The keywords are the options of `selector chain`.

    >>> best = select_chain(power="1.5 kW", speed=80, output_speed=40, service_factor=1.2, standard="bs").best
    >>> best.designation, best.teeth, best.driven_teeth, best.links
    ('16B-1', 19, 38, 108)
    """
    return select(FAMILY, locals())
