"""The library's selection of reducers."""

from collections.abc import Sequence
from typing import Literal

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector.reducers._family import FAMILY
from selector.reducers._part import Reducer, ReducerKind


def select_reducer(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    output_speed: Quantity | None = None,
    ratio: Quantity | None = None,
    speed_tolerance: Quantity | None = None,
    kind: ReducerKind | Sequence[ReducerKind] | None = None,
    peak_torque: Quantity | None = None,
    output_radial: Quantity | None = None,
    input_radial: Quantity | None = None,
    shaft: Quantity | None = None,
    service_factor: Quantity | None = None,
    load: Literal["light", "medium", "heavy", "very-heavy"] | None = None,
    hours_per_day: Quantity | None = None,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[Reducer]:
    """Rank the gear reducers for a load and two speeds, or rate the one named by `part`.

    The keywords are the options of `selector reducer`.

    >>> best = select_reducer(torque="1800 Nm", speed=1470, output_speed=45, load="medium", hours_per_day=16).best
    >>> best.designation, round(best.output_speed_rpm, 1), round(best.input_power_kw, 2)
    ('DT572 i33.86', 43.4, 8.44)
    """
    return select(FAMILY, locals())
