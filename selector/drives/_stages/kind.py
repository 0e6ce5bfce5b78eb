"""What a kind of stage provides. The file reader, the solver and the views know a stage by this alone."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from selector._base.options import Option
from selector._base.units import ANGLE
from selector.drives._element import Element, Line
from selector.drives._given import Options
from selector.drives._model import Design, Running, ShaftEnd, Stage
from selector.drives._rater import Answer, Question, Rater, options_of
from selector.drives._stages.forces import Force

DIRECTION = Option("angle", ANGLE, "From the driver's axis to the driven one.", least=-360, most=360)


class StageDuty(NamedTuple):
    """What the rest of the drive asks of a stage."""

    design: Design
    stage: Stage
    drivers: Sequence[Running]  # the driving shaft in each load case
    peak_nm: float  # the greatest torque into the stage, as in a start
    seats_mm: tuple[float | None, float | None]  # under its two hubs, where they are known yet
    ends: Mapping[int, ShaftEnd]  # the bought machines' shafts, by node
    side_loads_n: Mapping[int, float]  # on those
    apart_mm: float | None = None  # the distance between its shafts, where an earlier stage has placed both

    @property
    def loads(self) -> list[Running]:
        """Each different load that goes through the stage, the greatest torque first."""
        loads = dict.fromkeys(self.drivers[case] for case in sorted(self.stage.loaded))
        return sorted(loads, key=lambda load: -load.torque_nm)

    @property
    def service_factor(self) -> dict[str, float | None]:
        """The drive's, as an option, unless the stage has its own."""
        options = self.stage.options
        if options.has("service_factor", "load"):
            return {}
        for key in ("hours_per_day", "start", "starts_per_hour"):
            if self.design.service_factor and options.has(key):
                why = (
                    'plays no part under the service_factor at the top. Remove it, or add a line like load = "medium".'
                )
                raise options.error(key, why)
        return {"service_factor": self.design.service_factor}

    @property
    def wanted_ratio(self) -> float | None:
        options = self.stage.options
        if options.has("output_speed"):
            return float(self.loads[0].speed_rpm / options["output_speed"])
        return options["ratio"] and float(options["ratio"])

    def refuse_output_speed_of_several(self) -> None:
        if self.stage.options.has("output_speed") and len({load.speed_rpm for load in self.loads}) > 1:
            why = "the stage turns at several speeds in the load cases. Give ratio instead."
            raise self.stage.options.error("output_speed", why)


class Teeth(NamedTuple):
    """What a gear asks of its seat."""

    root_mm: float
    depth_mm: float
    max_slope_rad: float


class Wheel(NamedTuple):
    """A stage's pulley, sprocket, gear or hub, as far as its shaft must know it."""

    diameter_mm: float = 0.0  # of its pitch circle
    width_mm: float | None = None  # of a gear's face
    bush: str | None = None
    teeth: Teeth | None = None
    helix: int = 0  # 1 for right-handed teeth, -1 for left-handed
    hub_length_mm: float | None = None  # of its bush or stock hub, which its key may not pass
    outside_mm: float | None = None
    mass_kg: float | None = None
    min_bore_mm: float | None = None
    max_bore_mm: float | None = None
    bore_mm: float | None = None  # where it comes with one bore only
    hub_is_free: bool = False  # its hub is made as long as its key needs
    steel: bool = False  # although it is bought
    overhung: float = 1.0  # what its pull counts for on a reducer's shaft
    on_motor: Mapping[str, Any] = {}  # the options by which a motor rates it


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
    ends: tuple[ShaftEnd, ShaftEnd] | None = None  # its own two shafts, where it has them
    sized: bool = True  # else only its ratio is known, and not what it does to its shafts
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
    boxed: bool = False  # it is a closed unit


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
    slips: bool = False  # whether it slips before a peak of torque can add to its pull
    joint: "StageKind | None" = None  # where it has its own shafts, what joins them to others
    take_up: float = 0.0  # the share by which its centre distance can be adjusted

    @property
    def options(self) -> tuple[Option, ...]:
        """The keys of a stage of this kind, beside those that every stage has."""

    def rate(self, duty: StageDuty, rater: Rater) -> RatedStage | Element:
        """A bare element is a stage whose ratio is not known."""

    def order(self, rated: RatedStage, bores: tuple[Bore, Bore]) -> Sequence[Line]:
        """Its lines in the bill, once the shafts are sized."""

    def summary(self, rated: RatedStage) -> str:
        """What it is made of, in a sentence with its quantities marked."""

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

    def unused(self, stage: Stage, design: Design) -> Sequence[str]:
        """Each of its keys that plays no part, with the reason."""
        return ()

    def assumptions(self, stages: list[Stage]) -> Sequence[str]:
        """What was taken for granted about the layout of these stages of its kind."""
        return ()


def passed_on(command: str, *supplied: str) -> tuple[Option, ...]:
    """A command's options that a stage takes. The drive supplies the load, the shafts and those named."""
    supplied += ("power", "torque", "speed", "htab", "shaft", "driven_shaft", "limit", "cycles", "life")
    supplied += ("peak_torque", "currency")
    return tuple(option for option in options_of(command) if option.name not in supplied)


def refuse_with_own_rating(options: Options, *allowed: str) -> None:
    """A part that is given by its `rated_torque` is in no catalog, so the keys of a search would go unused."""
    if options.has("rated_torque") and (idle := [key for key in options if key not in ("rated_torque", *allowed)]):
        raise options.error(idle[0], "is for a part from the catalogs, and rated_torque gives another. Remove one.")


def chosen_for_all(
    loads: Sequence[Running], question: Callable[[Running, Any], Question], rater: Rater, can_pin: Callable[[Any], bool]
) -> list[Answer]:
    """A selection for one load, and its part rated for each other. Each load in turn may choose, until all fit.

    `question` gives the selection for a load, or with a part, that part's rating.
    """
    tried = []
    for load in loads:
        answers = rater.ask_all([question(load, None)])
        if can_pin(part := answers[0].part):
            answers += rater.ask_all([question(each, part) for each in loads if each != load])
        if all(answer.fits for answer in answers):
            return answers
        tried.append(answers)
    return tried[0]
