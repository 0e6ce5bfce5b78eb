"""The library's selection of couplings."""

from collections.abc import Sequence
from typing import Literal

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector.couplings._family import FAMILY
from selector.couplings._part import Coupling, CouplingKind


def select_coupling(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    shaft: Quantity | None = None,
    driven_shaft: Quantity | None = None,
    kind: CouplingKind | Sequence[CouplingKind] | None = None,
    peak_torque: Quantity | None = None,
    misalignment: Quantity | None = None,
    offset: Quantity | None = None,
    temperature: Quantity | None = None,
    service_factor: Quantity | None = None,
    load: Literal["light", "medium", "heavy", "very-heavy"] | None = None,
    hours_per_day: Quantity | None = None,
    starts_per_hour: Quantity | None = None,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[Coupling]:
    """Rank the couplings that carry a torque between two shafts, or rate the one named by `part`.

    The keywords are the options of `selector coupling`.

    >>> best = select_coupling(power="30 kW", speed=2950, load="light", shaft="55 mm", driven_shaft="32 mm").best
    >>> best.designation, round(best.design_torque_nm), best.rated_torque_nm
    ('SG-M 55B-55B 92', 121, 265.0)
    """
    return select(FAMILY, locals())
