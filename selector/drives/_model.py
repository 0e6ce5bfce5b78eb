"""A drive to be designed, as plain values. A design file is one way to make it.

Nodes are numbered along the drive: the motor, each shaft (a reducer's two among them), then the driven machine.
"""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Literal, NamedTuple

from selector._engine.torque import torque_at_speed_nm
from selector.drives._given import Options
from selector.drives._stages.forces import Force
from selector.shafts.internal import SAME_PLACE_MM, Hub, Load, Shaft

if TYPE_CHECKING:
    from selector.drives._stages.kind import StageKind

MOTOR = 0
ONLY_CASE = frozenset({0})


class Running(NamedTuple):
    """A node in one load case. `spin` is 1 for clockwise, seen from the left."""

    speed_rpm: float = 0.0
    spin: int = 1
    power_kw: float = 0.0

    @property
    def torque_nm(self) -> float:
        return torque_at_speed_nm(self.power_kw, self.speed_rpm) if self.speed_rpm else 0.0


class Case(NamedTuple):
    """A motor's speed or power of 0 is left open: a selected motor settles the speed, and the output the power."""

    motor: Running
    name: str = ""
    share: float = 1.0
    wanted_speed_rpm: float | None = None
    wanted_torque_nm: float | None = None
    torque_nm: float | None = None  # the motor's, while its speed is open

    @property
    def from_load(self) -> bool:
        """Whether the drive is rated for what the output needs."""
        return not (self.motor.power_kw or self.torque_nm)


class Fixing(NamedTuple):
    """How a hub is held on its shaft. What is None is left to the design."""

    kind: Literal["key", "lock", "integral", "spline"] | None = None
    part: str | None = None  # the pinned key or lock
    bore_mm: float | None = None
    material: Literal["steel", "cast-iron"] | None = None
    hub_yield_mpa: float | None = None
    key_yield_mpa: float | None = None
    outside_mm: float | None = None
    keys: int | None = None


class Mount(NamedTuple):
    """A hub: of a stage's wheel, the output, a clutch or a brake."""

    name: str
    node: int
    at_mm: float = 0.0  # 0 on a shaft that is not in the design
    fixing: Fixing = Fixing()
    mass_kg: float | None = None
    width_mm: float | None = None
    bought: bool = False  # then it counts as cast iron
    weight_given: bool = False  # its force along y includes its weight
    where: str = ""  # its place in a file


class Stage(NamedTuple):
    name: str
    kind: "StageKind"
    driver: Mount
    driven: Mount
    options: Options  # those of its kind
    efficiency: float | None = None  # by default its kind's
    engaged: frozenset[int] = ONLY_CASE  # the cases in which it turns its driven shaft
    loaded: frozenset[int] = ONLY_CASE  # those in which the power goes through it
    implied: bool = False  # a joint that a reducer needs, and that the user did not write

    @property
    def mounts(self) -> tuple[Mount, Mount]:
        return self.driver, self.driven


class Carried(NamedTuple):
    """A clutch or a brake."""

    kind: Literal["clutch", "caliper", "drum"]
    mount: Mount
    options: Options  # those of its calculator
    angle_deg: float = 0.0  # where a caliper sits


class ShaftPlan(NamedTuple):
    """`shaft` has no load cases yet, and a diameter of 0 where it is left open."""

    shaft: Shaft
    inches: frozenset[int] = frozenset()  # the segments that are in inch sizes
    loads: tuple[tuple[Load, frozenset[int]], ...] = ()  # each with the cases that it acts in
    masses: tuple[Hub, ...] = ()
    carried: tuple[Carried, ...] = ()
    where: str = ""  # its place in a file


class ShaftEnd(NamedTuple):
    """The shaft of a bought machine, of which only its maker knows the limits."""

    diameter_mm: float | None = None
    max_radial_n: float | None = None
    size_key: str = "shaft_diameter"  # how a design file gives the diameter
    load_key: str = "max_radial"  # and the side load, where it can
    own_key: bool = False  # it comes with its maker's key
    side_load_rated: bool = False  # by the machine's own selection
    hollow: bool = False  # a bore for the next shaft, on which the machine then hangs with its `mass_kg`
    mass_kg: float | None = None


class Motor(NamedTuple):
    end: ShaftEnd = ShaftEnd()
    starting_factor: float | None = None
    rotation_given: bool = False
    options: Options | None = None  # with these, it comes from a catalog


class Output(NamedTuple):
    """Where the power leaves: through `hubs` on the last shaft, or else at the `end` of a driven machine."""

    name: str = "output"
    hubs: tuple[Mount, ...] = ()
    force: Force = Force()  # on all the hubs together
    end: ShaftEnd = ShaftEnd()
    speed_tolerance_percent: float = 5.0


class Design(NamedTuple):
    name: str
    names: tuple[str, ...]  # of the nodes; the last is the output's
    cases: tuple[Case, ...]
    stages: tuple[Stage, ...]  # in the order that the power takes
    shafts: Mapping[int, ShaftPlan] = {}
    motor: Motor = Motor()
    output: Output = Output()
    service_factor: float | None = None
    life_h: float | None = None  # of gears that are on no shaft of the design
    where: str = ""  # its file
    all_catalogs: bool = False
    currency: str | None = None
    unused: tuple[str, ...] = ()  # a sentence for each given figure that can play no part
    doubts: tuple[str, ...] = ()  # one for each figure that could be read another way

    @property
    def shock_factor(self) -> float:
        """The service factor, or 1 where none is given."""
        return self.service_factor or 1.0

    @property
    def last(self) -> int:
        """The output's node."""
        return len(self.names) - 1

    @property
    def shared_options(self) -> dict[str, object]:
        """Those that go to every selection that has a use for them."""
        return {"all_catalogs": self.all_catalogs or None, "currency": self.currency}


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
