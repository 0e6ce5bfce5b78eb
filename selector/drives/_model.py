"""A design file, once read. Nodes are numbered along the drive: the motor, each shaft, then the driven machine."""

from typing import NamedTuple

from selector._base.toml_file import Table
from selector._engine.torque import torque_at_speed_nm
from selector.shafts._model import SAME_PLACE_MM, Hub, Load, Shaft

MOTOR = 0


class Running(NamedTuple):
    """A node in one load case. `spin` is 1 for clockwise, seen from the left."""

    speed_rpm: float = 0.0
    spin: int = 1
    power_kw: float = 0.0

    @property
    def torque_nm(self) -> float:
        return torque_at_speed_nm(self.power_kw, self.speed_rpm) if self.speed_rpm else 0.0


class Case(NamedTuple):
    name: str
    share: float
    motor: Running
    wanted_speed_rpm: float | None
    wanted_torque_nm: float | None


class Mount(NamedTuple):
    """A hub: of a stage's wheel, the output, a clutch or a brake. `table` holds its keys."""

    name: str
    node: int
    at_mm: float  # 0 on the motor and on the driven machine
    table: Table
    mass_kg: float | None = None
    width_mm: float | None = None
    bought: bool = False  # then it counts as cast iron


class Stage(NamedTuple):
    name: str
    kind: str  # belt, chain, gear or coupling
    driver: Mount
    driven: Mount
    efficiency: float
    table: Table
    engaged: frozenset[int]  # the cases in which it turns its driven shaft
    loaded: frozenset[int] = frozenset()  # those in which the power goes through it


class Carried(NamedTuple):
    """A clutch or a brake."""

    kind: str  # clutch, caliper or drum
    mount: Mount


class ShaftPlan(NamedTuple):
    """`shaft` has no load cases yet, and a diameter of 0 where it is left open."""

    shaft: Shaft
    table: Table
    inches: tuple[bool, ...]  # for each segment, whether its diameter was given in inches
    loads: tuple[tuple[Load, frozenset[int]], ...]  # each with the cases that it acts in
    masses: tuple[Hub, ...]
    carried: tuple[Carried, ...]


class Design(NamedTuple):
    name: str
    top: Table
    motor: Table
    output: Table
    cases: tuple[Case, ...]
    stages: tuple[Stage, ...]  # in the order that the power takes
    shafts: dict[int, ShaftPlan]
    names: tuple[str, ...]  # of the nodes; the last is the output's
    takeoffs: tuple[Mount, ...]  # the output's hubs, when it is on a shaft of the file

    @property
    def service_factor(self) -> float:
        return float(self.top.get("service_factor", 1.0))

    def where(self, mount: Mount) -> str:
        return f"{self.names[mount.node]}, {mount.name}"


def touching(shaft: Shaft, at_mm: float) -> list[int]:
    """The segment at a position, or the two that meet there."""
    edges = shaft.edges_mm
    return [n for n in range(len(shaft.segments)) if edges[n] - SAME_PLACE_MM <= at_mm <= edges[n + 1] + SAME_PLACE_MM]


def seat_index(shaft: Shaft, at_mm: float) -> int:
    """The segment that a part sits on: at a step, the smaller."""
    return min(touching(shaft, at_mm), key=lambda index: shaft.segments[index].diameter_mm)


def room_mm(shaft: Shaft, at_mm: float) -> float:
    """The greatest length that can be centred here without leaving its segment."""
    index, edges = seat_index(shaft, at_mm), shaft.edges_mm
    return max(2 * min(at_mm - edges[index], edges[index + 1] - at_mm), 0.0)


def same_place(first: Mount, second: Mount) -> bool:
    return first.node == second.node and abs(first.at_mm - second.at_mm) <= SAME_PLACE_MM
