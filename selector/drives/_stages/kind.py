"""What a kind of stage provides. The file reader, the solver and the views know a stage by this alone."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from selector._base.options import Option
from selector._base.units import ANGLE
from selector.drives._element import Element, Line
from selector.drives._given import Options
from selector.drives._model import Design, Running, Stage
from selector.drives._rater import Rater, options_of
from selector.drives._stages.forces import Force

DIRECTION = Option("angle", ANGLE, "From the driver's axis to the driven one.", least=-360, most=360)


class StageDuty(NamedTuple):
    """What the rest of the drive asks of a stage."""

    design: Design
    stage: Stage
    drivers: Sequence[Running]  # the driving shaft in each load case
    seats_mm: tuple[float | None, float | None]  # under its two hubs, where they are known yet
    apart_mm: float | None = None  # the distance between its shafts, where an earlier stage has placed both

    @property
    def loads(self) -> list[Running]:
        """Each different load that goes through the stage, the greatest torque first."""
        loads = dict.fromkeys(self.drivers[case] for case in sorted(self.stage.loaded))
        return sorted(loads, key=lambda load: -load.torque_nm)


class Teeth(NamedTuple):
    """What a gear asks of its seat."""

    root_mm: float
    depth_mm: float
    max_slope_rad: float


class Wheel(NamedTuple):
    """A stage's pulley, sprocket, gear or hub, as far as its shaft must know it."""

    diameter_mm: float = 0.0  # of its pitch circle
    width_mm: float | None = None  # of its hub
    bush: str | None = None
    teeth: Teeth | None = None
    helix: int = 0  # 1 for right-handed teeth, -1 for left-handed


class Bore(NamedTuple):
    """How a wheel is bored, in an order's words."""

    text: str
    keyed: bool = True


class RatedStage(NamedTuple):
    stage: Stage
    element: Element
    ratio: float
    efficiency: float
    centre_mm: float = 0.0
    wheels: tuple[Wheel, Wheel] = (Wheel(), Wheel())
    figures: Mapping[str, Any] = {}  # what its kind keeps for the forces and the summary
    angle_deg: float = 0.0  # the solver sets it

    @property
    def diameters_mm(self) -> tuple[float, float]:
        return self.wheels[0].diameter_mm, self.wheels[1].diameter_mm

    def forces(self, torque_nm: float, spin: int) -> tuple[Force, Force]:
        return self.stage.kind.forces(self, torque_nm, spin)


class Look(NamedTuple):
    """How a stage is drawn."""

    link: str  # the style of the line between its wheels
    strands: bool = False  # a belt or chain runs round its wheels
    meshes: bool = False  # its wheels touch


class StageKind(Protocol):
    """A kind inherits from this, and so has its defaults."""

    name: str
    aliases: tuple[str, ...] = ()  # other words for it in a file's `type`
    efficiency: float  # the usual one
    look: Look
    wheel: str = "hub"  # what sits on each shaft
    bought: bool = True  # whether its wheels are bought, and so count as cast iron
    coaxial: bool = False  # whether its two shafts are on one axis
    reverses: bool = False  # whether it turns the driven shaft the other way
    wears: bool = False  # whether it is rated for the drive's life
    take_up: float = 0.0  # the share by which its centre distance can be adjusted

    @property
    def options(self) -> tuple[Option, ...]:
        """The keys of a stage of this kind, beside those that every stage has."""

    def rate(self, duty: StageDuty, rater: Rater) -> RatedStage | Element:
        """A bare element is a stage that has no size, so that its ratio is not known."""

    def order(self, rated: RatedStage, bores: tuple[Bore, Bore]) -> Sequence[Line]:
        """Its lines in the bill, once the shafts are sized."""

    def summary(self, rated: RatedStage, units: str) -> str:
        """What it is made of, in a sentence."""

    def forces(self, rated: RatedStage, torque_nm: float, spin: int) -> tuple[Force, Force]:
        """On the driving and the driven shaft, for this torque into the stage."""
        return Force(), Force()

    def check_options(self, options: Options, called: str) -> None:
        """Refuse options that contradict each other, or the `type` that the file has `called` it."""
        return

    def wheel_names(self, options: Options) -> tuple[str, str]:
        return self.wheel, self.wheel

    def idler_teeth(self, options: Options) -> tuple[int, int] | None:
        """The teeth of its two wheels, if a wheel can also serve the next stage as an idler."""
        return None

    def assumptions(self, stages: Sequence[Stage]) -> Sequence[str]:
        """What was taken for granted about the layout of these stages of its kind."""
        return ()


def passed_on(command: str, *supplied: str) -> tuple[Option, ...]:
    """A command's options that a stage takes. The drive supplies the load, the shafts and those named."""
    supplied += ("power", "torque", "speed", "htab", "shaft", "driven_shaft", "limit", "cycles", "life")
    return tuple(option for option in options_of(command) if option.name not in supplied)
