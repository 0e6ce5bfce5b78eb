"""The library's belt selection."""

from collections.abc import Sequence

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector._wheels.duty import Load, Start
from selector.belts._family import FAMILY
from selector.belts._part import Belt, Standard


def select_belt(
    *,
    power: Quantity | None = None,
    torque: Quantity | None = None,
    htab: Quantity | None = None,
    speed: Quantity | None = None,
    output_speed: Quantity | None = None,
    ratio: Quantity | None = None,
    speed_tolerance: Quantity | None = None,
    pulley: Quantity | None = None,
    driven_pulley: Quantity | None = None,
    service_factor: Quantity | None = None,
    load: Load | None = None,
    start: Start | None = None,
    hours_per_day: Quantity | None = None,
    design_factor: Quantity | None = None,
    standard: Standard | None = None,
    section: str | Sequence[str] | None = None,
    belts: int | None = None,
    max_belts: int | None = None,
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
) -> Selection[Belt]:
    """Rank the V-belt drives that meet a duty, or rate the belt named by `part`.

    The keywords are the options of `selector belt`.

    >>> best = select_belt(power="7.5 kW", speed=1450, output_speed=580, load="medium", centre="600 mm").best
    >>> best.designation, best.belts, best.pulley_mm, best.driven_pulley_mm
    ('SPA2232', 1, 180.0, 450.0)
    """
    return select(FAMILY, locals())
