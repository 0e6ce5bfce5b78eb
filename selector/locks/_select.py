"""The library's selection of locking assemblies."""

from collections.abc import Sequence
from typing import Literal

from selector._base.quantities import Quantity
from selector._engine.select import select
from selector._engine.selection import Selection
from selector._store.database import StorePath
from selector.locks._family import FAMILY
from selector.locks._part import Lock


def select_lock(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    thrust: Quantity | None = None,
    shaft: Quantity | None = None,
    service_factor: Quantity | None = None,
    load: Literal["light", "medium", "heavy"] | None = None,
    self_centring: bool = False,
    keyway: bool = False,
    hub_yield: Quantity | None = None,
    hub_outside: Quantity | None = None,
    hub_width: Quantity | None = None,
    shaft_yield: Quantity | None = None,
    shaft_bore: Quantity | None = None,
    part: str | None = None,
    catalog: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    maker: str | Sequence[str] | None = None,
    rank: str | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> Selection[Lock]:
    """Rank the locking assemblies that carry a torque and a thrust, or rate the one named by `part`.

    The keywords are the options of `selector lock`.

    >>> found = select_lock(torque="1200 Nm", thrust="20 kN", shaft="50 mm", hub_yield="350 MPa")
    >>> found.best.designation, round(found.best.required_torque_nm), round(found.best.min_hub_outside_mm, 1)
    ('PL050X080AS', 1300, 111.8)
    """
    return select(FAMILY, locals())
