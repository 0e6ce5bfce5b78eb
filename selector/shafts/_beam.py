"""The shaft as an Euler–Bernoulli beam on two rigid pins.

Between two nodes the section is constant and the moment linear, so every integral here is exact. The shaft's own
weight is lumped at the nodes.
"""

import math
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from selector._base.units import KGF_N
from selector.shafts._model import DENSITY_KG_M3, MODULUS_MPA, SAME_PLACE_MM, SHEAR_MODULUS_MPA, LoadCase, Shaft

Array: TypeAlias = NDArray[np.float64]

_INTERVALS = 80  # in each of the span and the overhangs: for the plots, and to find the greatest deflection
_MASS_INTERVALS = 8  # likewise, for the shaft's own mass
_GAUSS = np.array([1 - 3**-0.5, 1 + 3**-0.5]) / 2


class Bending(NamedTuple):
    """One load case. A first axis is the plane, y then z; `[..., interval, end]` has a value at both ends."""

    x_mm: Array  # [node]
    reactions_n: Array  # [plane, support], as forces on the shaft
    thrust_n: float  # the sum of the axial loads
    shear_n: Array  # [plane, interval]: the sum of the forces to the left
    moment_nm: Array  # [plane, interval, end]: EI times the curvature
    torque_nm: Array  # [interval]: the sum of the torques to the left
    slope_rad: Array  # [plane, node]
    deflection_mm: Array  # [plane, node]
    twist_deg: float  # between the two sections that turn furthest apart

    def node(self, at_mm: float) -> int:
        return int(np.abs(self.x_mm - at_mm).argmin())

    def radial_n(self, support: int) -> float:
        return math.hypot(*self.reactions_n[:, support])

    def slope_at(self, at_mm: float) -> float:
        return math.hypot(*self.slope_rad[:, self.node(at_mm)])

    def deflection_at(self, at_mm: float) -> float:
        return math.hypot(*self.deflection_mm[:, self.node(at_mm)])

    def peak(self, start_mm: float, end_mm: float) -> int:
        """Of all the intervals' ends in a row, the one with the greatest moment from one node to another."""
        first, last = max(2 * self.node(start_mm) - 1, 0), 2 * self.node(end_mm)
        return first + int(np.hypot(*self.moment_nm.reshape(2, -1)[:, first : last + 1]).argmax())

    def greatest(self, start_mm: float, end_mm: float) -> tuple[float, float, float]:
        """The greatest resultant shear, moment and torque from one node to another, counting both sides of each."""
        touching = slice(max(self.node(start_mm) - 1, 0), self.node(end_mm) + 1)
        return (
            float(np.hypot(*self.shear_n[:, touching]).max()),
            math.hypot(*self.moment_nm.reshape(2, -1)[:, self.peak(start_mm, end_mm)]),
            float(np.abs(self.torque_nm[touching]).max()),
        )


def bend(shaft: Shaft, case: LoadCase) -> Bending:
    notch_ends = [notch.at_mm + side * notch.length_mm / 2 for notch in shaft.notches for side in (-1, 0, 1)]
    places = {load.at_mm for each in (*shaft.cases, case) for load in each.loads} | {hub.at_mm for hub in shaft.hubs}
    x = _nodes(shaft, [*places, *notch_ends], _INTERVALS)
    lengths = np.diff(x)
    pins = [int(np.abs(x - support.at_mm).argmin()) for support in shaft.supports]
    forces, couples, torques = np.zeros((2, x.size)), np.zeros((2, x.size)), np.zeros(x.size)
    for load in case.loads:
        node = np.abs(x - load.at_mm).argmin()
        forces[:, node] += load.y_n, load.z_n
        couples[:, node] += load.axial_n * load.offset_y_mm, load.axial_n * load.offset_z_mm
        torques[node] += load.torque_nm
    if shaft.gravity and not shaft.vertical:
        # Half of each interval's weight at either end gives the exact reactions, and the exact moment at each node.
        halves_n = _sections(shaft, x)[0] * lengths * DENSITY_KG_M3 * KGF_N / 2e9
        forces[0] -= np.append(halves_n, 0) + np.append(0, halves_n)

    second = (couples.sum(axis=1) - forces @ (x - x[pins[0]])) / (x[pins[1]] - x[pins[0]])
    reactions = _without_noise(np.column_stack([-forces.sum(axis=1) - second, second]), forces)
    forces[:, pins] += reactions
    shear = _without_noise(forces.cumsum(axis=1)[:, :-1], forces)
    ends = (couples[:, :-1] + shear * lengths).cumsum(axis=1)
    moment = _without_noise(np.stack([ends - shear * lengths, ends], axis=-1), ends)

    inertia = _sections(shaft, x)[1]
    slope, deflection = _integrated(moment / (MODULUS_MPA * inertia)[:, None], x, pins)
    # What rounding leaves of the torques' sum stops at the last of them.
    torque = np.where(np.arange(lengths.size) < max(np.flatnonzero(torques), default=0), torques.cumsum()[:-1], 0)
    angles = _running(1000 * torque * lengths / (SHEAR_MODULUS_MPA * 2 * inertia))
    axials = np.array([0.0, *(load.axial_n for load in case.loads)])
    thrust = float(_without_noise(axials.sum(keepdims=True), axials)[0])
    return Bending(x, reactions, thrust, shear, moment / 1000, torque, slope, deflection, math.degrees(np.ptp(angles)))


def critical_speed_rpm(shaft: Shaft) -> float:
    """The lowest bending frequency, from the flexibility at every mass. Unlike stiffness, it suits tiny segments."""
    coarse = _nodes(shaft, [], _MASS_INTERVALS)
    own_kg = np.repeat(_sections(shaft, coarse)[0] * np.diff(coarse) * DENSITY_KG_M3 / 2e9, 2)
    masses_kg = np.append(own_kg, [hub.mass_kg for hub in shaft.hubs])
    at = np.append(_gauss_points(coarse), [hub.at_mm for hub in shaft.hubs])

    x = _nodes(shaft, at, _MASS_INTERVALS)
    points = _gauss_points(x)[:, None]
    a, b = (support.at_mm for support in shaft.supports)
    on_b = (at - a) / (b - a)
    unit_moments = (
        np.maximum(points - at, 0) - (1 - on_b) * np.maximum(points - a, 0) - on_b * np.maximum(points - b, 0)
    )
    weights = np.repeat(np.diff(x) / (2 * MODULUS_MPA * _sections(shaft, x)[1]), 2)
    root = np.sqrt(weights)[:, None] * unit_moments * np.sqrt(masses_kg / 1000)  # N, mm and s go with tonnes
    return 30 / math.pi / math.sqrt(np.linalg.eigvalsh(root.T @ root)[-1])


def mass_kg(shaft: Shaft) -> float:
    edges = np.array(shaft.edges_mm)
    return float(_sections(shaft, edges)[0] @ np.diff(edges)) * DENSITY_KG_M3 / 1e9


def _nodes(shaft: Shaft, places: Iterable[float], intervals: int) -> Array:
    bounds = [0.0, *sorted(support.at_mm for support in shaft.supports), shaft.length_mm]
    even = np.linspace(bounds[:-1], bounds[1:], intervals + 1).ravel()
    x = np.sort(np.concatenate([even, shaft.edges_mm, list(places)]).clip(0, shaft.length_mm))
    return np.compress(np.append(True, np.diff(x) > SAME_PLACE_MM), x)


def _gauss_points(x: Array) -> Array:
    points: Array = x[:-1, None] + np.diff(x)[:, None] * _GAUSS
    return points.ravel()


def _sections(shaft: Shaft, x: Array) -> tuple[Array, Array]:
    """The area and the second moment of area of each interval."""
    index = np.searchsorted(shaft.edges_mm[1:-1], (x[:-1] + x[1:]) / 2)
    _, outside, bore = np.array(shaft.segments, dtype=float)[index].T
    return math.pi * (outside**2 - bore**2) / 4, math.pi * (outside**4 - bore**4) / 64


def _integrated(curvature: Array, x: Array, pins: list[int]) -> tuple[Array, Array]:
    """The slope and the deflection, which is zero at both pins."""
    lengths, left, right = np.diff(x), curvature[..., 0], curvature[..., 1]
    slope = _running((left + right) / 2 * lengths)
    deflection = _running(slope[:, :-1] * lengths + (2 * left + right) / 6 * lengths**2)
    first, second = pins
    tilt = (deflection[:, [second]] - deflection[:, [first]]) / (x[second] - x[first])
    deflection = deflection - deflection[:, [first]] - tilt * (x - x[first])
    return _without_noise(slope - tilt, slope), _without_noise(deflection, deflection)


def _running(steps: Array) -> Array:
    return np.concatenate([np.zeros((*steps.shape[:-1], 1)), steps.cumsum(axis=-1)], axis=-1)


def _without_noise(values: Array, terms: Array) -> Array:
    """Zero where `terms` cancel, so that an unloaded place does not show 1e-13."""
    return np.where(np.abs(values) > 1e-11 * np.abs(terms).max(), values, 0.0)
