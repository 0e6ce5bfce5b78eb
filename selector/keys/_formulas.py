"""The key formulas, for callers' own numbers or arrays. Selection rates in SQL, and tests hold the two together."""

import numpy as np

from selector._base.arguments import Floats, plain, require_positive
from selector._base.errors import InputError


def metric_bearing_length_mm(
    *,
    torque_nm: Floats,
    shaft_mm: Floats,
    height_mm: Floats,
    shaft_depth_mm: Floats,
    yield_strength_mpa: Floats,
    keys: Floats = 1,
) -> Floats:
    """The straight length that a metric key needs. `torque_nm` includes every factor. Round ends add the key's width.

    Equation: l = 2 T/(0.9 Sy (h - t1) d), and two keys carry 1.5 times one.
    Valid: torque in one direction, and l ≤ 1.3 d. Past that it still answers, where a selection fails `length`.
    Source: DIN 6892, method C.

    >>> section = {"height_mm": 8, "shaft_depth_mm": 5}
    >>> round(metric_bearing_length_mm(torque_nm=500, shaft_mm=35, yield_strength_mpa=450, **section), 1)
    23.5
    """
    require_positive(height_mm=height_mm, shaft_depth_mm=shaft_depth_mm, yield_strength_mpa=yield_strength_mpa)
    if np.any(shaft_depth_mm >= height_mm):
        raise InputError("shaft_depth_mm: the keyway would bury the key. Give a depth under height_mm.")
    return plain(_force_n(torque_nm, shaft_mm, keys) / (0.9 * yield_strength_mpa * (height_mm - shaft_depth_mm)))


def inch_bearing_length_mm(
    *,
    torque_nm: Floats,
    shaft_mm: Floats,
    width_mm: Floats,
    height_mm: Floats,
    yield_strength_mpa: Floats,
    keys: Floats = 1,
) -> Floats:
    """The length that an inch key with square ends needs. `torque_nm` includes every factor.

    Equation: with F = 2 T/d, the greater of F/(0.577 Sy w) for shear and 2 F/(Sy h) for crushing. Two keys carry 1.5
    times one.
    Valid: torque in one direction, and l ≤ 1.5 d. Past that it still answers, where a selection fails `length`.
    Source: Shigley's Mechanical Engineering Design, keys and pins.

    >>> section = {"width_mm": 6.35, "height_mm": 6.35}
    >>> round(inch_bearing_length_mm(torque_nm=200, shaft_mm=25.4, yield_strength_mpa=370, **section), 1)
    13.4
    """
    require_positive(width_mm=width_mm, height_mm=height_mm, yield_strength_mpa=yield_strength_mpa)
    loaded_mm = np.minimum(0.577 * width_mm, height_mm / 2)
    return plain(_force_n(torque_nm, shaft_mm, keys) / (yield_strength_mpa * loaded_mm))


def _force_n(torque_nm: Floats, shaft_mm: Floats, keys: Floats) -> Floats:
    require_positive(torque_nm=torque_nm, shaft_mm=shaft_mm, keys=keys)
    if not np.isin(keys, (1, 2)).all():
        raise InputError("keys: the method rates one key or two. Give 1 or 2.")
    return plain(2000.0 * torque_nm / shaft_mm / np.where(keys == 2, 1.5, 1))
