"""The library's timing belt selection."""

from collections.abc import Sequence

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector._wheels.duty import Load, Start
from selector.timing_belts._family import FAMILY
from selector.timing_belts._part import TimingBelt


def select_timing_belt(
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
    profile: str | Sequence[str] | None = None,
    width: Quantity | None = None,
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
) -> Selection[TimingBelt]:
    """Rank the timing belt drives that meet a duty, or rate the belt named by `part`.

    The keywords are the options of `selector timing-belt`.

    >>> best = select_timing_belt(power="4 kW", speed=1450, ratio=2, load="medium", centre="400 mm").best
    >>> best.designation, best.teeth, best.driven_teeth
    ('1064-8M-50', 22, 44)
    """
    return select(FAMILY, locals())
