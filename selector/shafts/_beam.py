"""The shaft as an Euler–Bernoulli beam on two rigid pins.

Between two nodes the section is constant and the moment linear, so every integral here is exact. The shaft's own
weight is lumped at the nodes.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from selector._base.lazy import LateModule
from selector._base.units import KGF_N
from selector.shafts._model import DENSITY_KG_M3, MODULUS_MPA, SAME_PLACE_MM, SHEAR_MODULUS_MPA, LoadCase, Shaft

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Array: TypeAlias = NDArray[np.float64]
else:  # a design loads numpy while its stages are rated
    np, Array = LateModule("numpy"), Any

_INTERVALS = 80  # in each of the span and the overhangs: for the plots, and to find the greatest deflection
_MASS_INTERVALS = 8  # likewise, for the shaft's own mass
_NOISE = 1e-11
_GAUSS = ((1 - 3**-0.5) / 2, (1 + 3**-0.5) / 2)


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

    def shear_at(self, at_mm: float) -> float:
        """The greater resultant of both sides."""
        node = self.node(at_mm)
        return float(np.hypot(*self.shear_n[:, max(node - 1, 0) : node + 1]).max())


class Envelope:
    """The moments and torques of several load cases side by side, to search them all at once."""

    def __init__(self, bendings: Sequence[Bending]) -> None:
        self._first = bendings[0]
        self._moments_nm = np.array([np.hypot(*each.moment_nm.reshape(2, -1)) for each in bendings])
        self._torques_nm = np.abs([each.torque_nm for each in bendings])

    def greatest(self, start_mm: float, end_mm: float) -> list[tuple[float, float]]:
        """Each case's greatest moment and torque from one node to another, counting both sides of each."""
        start, end = self._first.node(start_mm), self._first.node(end_mm)
        moments_nm = self._moments_nm[:, max(2 * start - 1, 0) : 2 * end + 1].max(axis=1)
        torques_nm = self._torques_nm[:, max(start - 1, 0) : end + 1].max(axis=1)
        return list(zip(moments_nm.tolist(), torques_nm.tolist(), strict=True))

    def crests_mm(self) -> list[float]:
        """The places where some case's moment is greater than at the nodes on either side."""
        at_nodes = self._moments_nm[:, 1::2]  # from the second node on
        before, after = self._moments_nm[:, :-2:2], self._moments_nm[:, 3::2]
        is_crest = ((at_nodes[:, :-1] > before) & (at_nodes[:, :-1] >= after)).any(axis=0)
        return list(map(float, self._first.x_mm[1:-1][is_crest]))


def bend(shaft: Shaft, cases: Sequence[LoadCase]) -> tuple[Bending, ...]:
    """All the cases have the same nodes. In here, an array's first axis is the case."""
    notch_ends = [notch.at_mm + side * notch.length_mm / 2 for notch in shaft.notches for side in (-1, 0, 1)]
    places = {load.at_mm for case in cases for load in case.loads} | {hub.at_mm for hub in shaft.hubs}
    x = _nodes(shaft, [*places, *notch_ends], _INTERVALS)
    lengths, (area, inertia) = np.diff(x), _sections(shaft, x)
    pins = [int(np.abs(x - support.at_mm).argmin()) for support in shaft.supports]
    forces, couples, torques = _at_nodes(cases, {at_mm: int(np.abs(x - at_mm).argmin()) for at_mm in places}, x.size)
    if shaft.gravity and not shaft.vertical:
        # Half of each interval's weight at either end gives the exact reactions, and the exact moment at each node.
        halves_n = area * lengths * DENSITY_KG_M3 * KGF_N / 2e9
        forces[:, 0] -= np.append(halves_n, 0) + np.append(0, halves_n)

    second = (couples.sum(axis=-1) - (forces * (x - x[pins[0]])).sum(axis=-1)) / (x[pins[1]] - x[pins[0]])
    reactions = _without_noise(np.stack([-forces.sum(axis=-1) - second, second], axis=-1), forces)
    forces[..., pins] += reactions
    shear = _without_noise(forces.cumsum(axis=-1)[..., :-1], forces)
    ends = (couples[..., :-1] + shear * lengths).cumsum(axis=-1)
    moment = _without_noise(np.stack([ends - shear * lengths, ends], axis=-1), ends)

    slope, deflection = _integrated(moment / (MODULUS_MPA * inertia)[:, None], x, pins)
    # What rounding leaves of the torques' sum stops at the last of them.
    last = np.where(torques != 0, np.arange(x.size), 0).max(axis=-1, keepdims=True)
    torque = np.where(np.arange(lengths.size) < last, torques.cumsum(axis=-1)[:, :-1], 0)
    twists_deg = np.degrees(np.ptp(_running(1000 * torque * lengths / (SHEAR_MODULUS_MPA * 2 * inertia)), axis=-1))
    figures = reactions, map(_thrust_n, cases), shear, moment / 1000, torque, slope, deflection, twists_deg.tolist()
    return tuple(Bending._make((x, *each)) for each in zip(*figures, strict=True))


def _at_nodes(cases: Sequence[LoadCase], nodes: Mapping[float, int], count: int) -> tuple[Array, Array, Array]:
    """The forces and the couples as [case, plane, node], and the torques as [case, node]."""
    found = np.zeros((len(cases), 5, count))
    for number, case in enumerate(cases):
        for load in case.loads:
            couples = load.axial_n * load.offset_y_mm, load.axial_n * load.offset_z_mm
            found[number, :, nodes[load.at_mm]] += load.y_n, load.z_n, *couples, load.torque_nm
    return found[:, :2], found[:, 2:4], found[:, 4]


def _thrust_n(case: LoadCase) -> float:
    axials_n = [0.0, *(load.axial_n for load in case.loads)]
    return sum(axials_n) if abs(sum(axials_n)) > _NOISE * max(map(abs, axials_n)) else 0.0


def torque_reverses(bendings: Sequence[Bending]) -> bool:
    """Whether some interval is twisted one way in one case and the other way in another."""
    torques_nm = np.array([bending.torque_nm for bending in bendings])
    return bool((torques_nm.min(axis=0) * torques_nm.max(axis=0) < 0).any())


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
    points: Array = x[:-1, None] + np.diff(x)[:, None] * np.array(_GAUSS)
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
    deflection = _running(slope[..., :-1] * lengths + (2 * left + right) / 6 * lengths**2)
    first, second = pins
    tilt = (deflection[..., [second]] - deflection[..., [first]]) / (x[second] - x[first])
    deflection = deflection - deflection[..., [first]] - tilt * (x - x[first])
    return _without_noise(slope - tilt, slope), _without_noise(deflection, deflection)


def _running(steps: Array) -> Array:
    return np.concatenate([np.zeros((*steps.shape[:-1], 1)), steps.cumsum(axis=-1)], axis=-1)


def _without_noise(values: Array, terms: Array) -> Array:
    """Zero where a case's `terms` cancel, so that an unloaded place does not show 1e-13."""
    floors = _NOISE * np.abs(terms).reshape(len(terms), -1).max(axis=1)
    return np.where(np.abs(values) > floors.reshape(-1, *[1] * (values.ndim - 1)), values, 0.0)
