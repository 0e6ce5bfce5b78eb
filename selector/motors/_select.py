"""The library's selection of motors."""

from collections.abc import Sequence

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector.motors._family import FAMILY
from selector.motors._part import Motor


def select_motor(
    *,
    power: Quantity | None = None,
    torque: Quantity | None = None,
    speed: Quantity | None = None,
    poles: int | None = None,
    frequency: Quantity | None = None,
    service_factor: Quantity | None = None,
    start_torque: Quantity | None = None,
    radial: Quantity | None = None,
    pulley: Quantity | None = None,
    narrow_belt: bool = False,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[Motor]:
    """Rank the motors that carry a load, or rate the one named by `part`.

    The keywords are the options of `selector motor`.

    >>> best = select_motor(power="9.6 kW").best
    >>> best.designation, best.rated_power_kw, best.shaft_mm
    ('1LE1503-1DB2', 11.0, 42.0)
    """
    return select(FAMILY, locals())
