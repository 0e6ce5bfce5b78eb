"""The locking assembly formulas, for callers' own numbers or arrays. Tests hold them equal to the selection's SQL."""

import numpy as np

from selector._base.arguments import Floats, plain, require_between, require_not_negative, require_positive
from selector._base.errors import InputError


def required_torque_nm(
    *, torque_nm: Floats, shaft_mm: Floats, thrust_n: Floats = 0.0, service_factor: Floats = 1.0
) -> Floats:
    """The torque rating that carries a torque and a thrust together.

    Equation: service factor × √(T² + (F d/2)²).
    Valid: one lock, with no bending moment.
    Source: Tsubaki Power-Lock, selection procedure.

    >>> round(required_torque_nm(torque_nm=1200, thrust_n=20_000, shaft_mm=50, service_factor=1.3))
    1690
    """
    require_not_negative(torque_nm=torque_nm, thrust_n=thrust_n)
    require_positive(shaft_mm=shaft_mm, service_factor=service_factor)
    return plain(service_factor * np.hypot(torque_nm, thrust_n / 2000 * shaft_mm))


def min_hub_outside_mm(
    *, outside_mm: Floats, hub_pressure_mpa: Floats, hub_yield_mpa: Floats, hub_factor: Floats = 1.0
) -> Floats:
    """The least outside diameter of a hub round a lock of `outside_mm`.

    Equation: D √((Y + K P′)/(Y - K P′)). K, `hub_factor`, is 0.6 for a hub at least twice as wide as the lock's
    contact width, and else 1.
    Valid: Y ≥ 1.4 P′. Down to Y = K P′ it still answers, where a selection fails `hub`; there it raises InputError.
    Source: Tsubaki Power-Lock, selection procedure.

    >>> round(min_hub_outside_mm(outside_mm=145, hub_pressure_mpa=127, hub_yield_mpa=350, hub_factor=0.6), 1)
    180.9
    """
    require_positive(outside_mm=outside_mm, hub_pressure_mpa=hub_pressure_mpa, hub_yield_mpa=hub_yield_mpa)
    require_between(0.6, 1, hub_factor=hub_factor)
    pressure_mpa = 1.0 * hub_factor * hub_pressure_mpa
    if np.any(hub_yield_mpa <= pressure_mpa):
        raise InputError(
            "hub_yield_mpa: no hub of this strength holds the pressure. Give 1.4 × hub_pressure_mpa or more."
        )
    return plain(outside_mm * np.sqrt((hub_yield_mpa + pressure_mpa) / (hub_yield_mpa - pressure_mpa)))


def max_shaft_bore_mm(*, shaft_mm: Floats, shaft_pressure_mpa: Floats, shaft_yield_mpa: Floats) -> Floats:
    """The greatest bore of a hollow shaft under a lock.

    Equation: d √((Y - 1.2 P)/Y).
    Valid: Y ≥ 1.4 P. Down to Y = 1.2 P it still answers, where a selection fails `shaft`; there it raises InputError.
    Source: Tsubaki Power-Lock, selection procedure.

    >>> round(max_shaft_bore_mm(shaft_mm=100, shaft_pressure_mpa=184, shaft_yield_mpa=450), 1)
    71.4
    """
    require_positive(shaft_mm=shaft_mm, shaft_pressure_mpa=shaft_pressure_mpa, shaft_yield_mpa=shaft_yield_mpa)
    if np.any(shaft_yield_mpa <= 1.2 * shaft_pressure_mpa):
        raise InputError(
            "shaft_yield_mpa: no shaft of this strength holds the pressure. Give 1.4 × shaft_pressure_mpa or more."
        )
    return plain(shaft_mm * np.sqrt((shaft_yield_mpa - 1.2 * shaft_pressure_mpa) / shaft_yield_mpa))
