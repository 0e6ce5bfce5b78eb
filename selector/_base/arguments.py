"""Argument types and guards of the public formulas, which take numbers or numpy arrays."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from selector._base.errors import InputError, quoted

Floats: TypeAlias = float | NDArray[np.float64]


def require_positive(**arguments: Floats) -> None:
    for name, value in arguments.items():
        _require(name, value, np.nextafter(0, 1), np.inf, "a finite number above zero")


def require_not_negative(**arguments: Floats) -> None:
    for name, value in arguments.items():
        _require(name, value, 0, np.inf, "a finite number, zero or more")


def require_between(least: float, most: float, **arguments: Floats) -> None:
    for name, value in arguments.items():
        _require(name, value, least, most, f"a number from {least:g} to {most:g}")


def plain(value: Any) -> Floats:
    """A float for a scalar result, and else the array."""
    array = np.asarray(value, dtype=np.float64)
    return array if array.ndim else float(array)


def _require(name: str, value: Floats, least: float, most: float, wanted: str) -> None:
    # numpy would strip a quantity's unit without converting it.
    if hasattr(value, "units") or isinstance(value, list | tuple) or np.asarray(value).dtype.kind not in "iuf":
        raise InputError(
            f"{name}: {quoted(value)} is no plain number. Give a number or a numpy array, in the name's unit."
        )
    array = np.asarray(value, dtype=np.float64)
    if (bad := ~(np.isfinite(array) & (array >= least) & (array <= most))).any():
        raise InputError(f"{name}: {array[bad].flat[0]:g} is out of range. Give {wanted}.")
