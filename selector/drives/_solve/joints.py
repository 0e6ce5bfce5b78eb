"""A node's hubs and loads, as data."""

from typing import NamedTuple

from selector.drives._element import Element
from selector.drives._model import Mount
from selector.drives._stages.kind import Wheel
from selector.shafts.internal import LoadCase


class Joint(NamedTuple):
    """A hub, with the most that goes through it in any case."""

    mount: Mount
    wheel: Wheel = Wheel()
    torque_nm: float = 0.0
    peak_nm: float = 0.0
    thrust_n: float = 0.0
    reverses: bool = False

    @property
    def width_mm(self) -> float | None:
        return self.mount.width_mm or self.wheel.width_mm or self.wheel.hub_length_mm

    @property
    def mass_kg(self) -> float | None:
        return self.wheel.mass_kg if self.mount.mass_kg is None else self.mount.mass_kg


class Loading(NamedTuple):
    joints: tuple[Joint, ...]
    cases: tuple[LoadCase, ...]
    peaks: tuple[LoadCase, ...]
    carried: tuple[Element, ...] = ()

    def is_like(self, other: "Loading") -> bool:
        return self[:3] == other[:3]
