"""The keys of a design file. A stage takes those of its own command, and a shaft those of a shaft file."""

from collections.abc import Iterable

from selector._base.options import Option
from selector._base.units import COUNT, FACTOR, FORCE, LENGTH, MASS, PERCENT, POWER, SPEED, STRESS, TORQUE
from selector._engine.family import ALL_CATALOGS, CATALOG, MAKER, PART
from selector.drives._rater import options_of
from selector.drives._stages.kind import DIRECTION
from selector.drives._stages.kinds import KINDS
from selector.motors.internal import FREQUENCY, POLES
from selector.shafts.internal import keys as shaft

MOST_STAGES, MOST_SHAFTS, MOST_CASES, MOST_SEGMENTS, MOST_CARRIED = 30, 15, 20, 30, 10


AT, LIFE, NAME, size = shaft.AT, shaft.LIFE, shaft.NAME, shaft.size


def _without(options: Iterable[Option], *names: str) -> tuple[Option, ...]:
    return tuple(option for option in options if option.name not in names)


def _named(options: Iterable[Option], *names: str) -> tuple[Option, ...]:
    return tuple(option for option in options if option.name in names)


# What the top of the file may give for every shaft.
INHERITED = (
    LIFE,
    *shaft.STEEL,
    *shaft.RATING,
    *_without(shaft.BEARINGS, "catalog", "maker", "rank", "all_catalogs"),
    shaft.VERTICAL,
)
_SERVICE_FACTOR = Option("service_factor", FACTOR, "For shock, in every strength rating.", least=1, most=10)
TOP = (NAME, _SERVICE_FACTOR, shaft.GRAVITY, ALL_CATALOGS, *INHERITED)

MOTOR_SPEED = Option("speed", SPEED, "The motor's speed.", least=1e-3, most=1e6)
MOTOR_POWER = Option("power", POWER, "The motor's power.", least=1e-4, most=1e5)
_RUNNING = (
    MOTOR_POWER,
    Option("torque", TORQUE, "In place of the power.", least=1e-3, most=1e7),
    MOTOR_SPEED,
    Option("rotation", "text", "Seen from the left.", choices=("cw", "ccw", "clockwise", "anticlockwise")),
)
_SHAFT_DIAMETER = size("shaft_diameter", "Of a shaft that is not in the file.")
_OUTSIDE_SHAFT = (
    _SHAFT_DIAMETER,
    Option("max_radial", FORCE, "The side load that its maker allows."),
)
MOTOR_SEARCH = (POLES, FREQUENCY, PART, CATALOG, MAKER)
MOTOR = (
    NAME,
    *MOTOR_SEARCH,
    *_RUNNING,
    Option("starting_factor", FACTOR, "Peak torque over running torque.", least=1, most=20),
    *_OUTSIDE_SHAFT,
)
CASE = (
    *_named(shaft.CASE, "name", "share"),
    *_RUNNING,
    Option("output_speed", SPEED, "Wanted in this case."),
    Option("output_torque", TORQUE, "Needed in this case."),
)
[IN_CASES] = _named(shaft.LOAD, "case")

MASS_OF_HUB = Option("mass", MASS, "It weighs, and lowers the critical speed.", least=0, most=1e6)
HUB_WIDTH = size("width", "The hub's length along the shaft.")._replace(aliases=("hub_length", "hub_width"))
HUB = (
    Option("hub", "text", "How it is fixed.", choices=("key", "lock", "integral", "spline")),
    Option("key", "text", "Check this key."),
    Option("keys", COUNT, "How many keys it has.", least=1, most=2),
    Option("lock", "text", "Check this locking assembly."),
    size("bore", "The bore of a hub that exists."),
    Option("hub_material", "text", "Of the hub.", choices=("steel", "cast-iron")),
    *(Option(name, STRESS, "Yield strength.", least=1, most=5000) for name in ("hub_yield", "key_yield")),
    size("hub_outside", "The hub's outside diameter."),
)
WHEEL = (NAME, Option("shaft", "text", "The shaft that it sits on."), AT, MASS_OF_HUB, HUB_WIDTH, *HUB)

_WANTED = (
    Option("speed", SPEED, "Wanted speed."),
    Option("speed_tolerance", PERCENT, "How far the speed may miss (default 5%).", least=0, most=100),
    Option("torque", TORQUE, "The torque that the machine needs."),
    Option("power", POWER, "In place of the torque: what the machine needs at its speed."),
)
FORCES = _named(shaft.LOAD, "y", "z", "axial", "offset_y", "offset_z")
OUTPUT_ON_SHAFT = (NAME, *_WANTED, AT._replace(many=True), *FORCES, MASS_OF_HUB, HUB_WIDTH, *HUB, _SHAFT_DIAMETER)
OUTPUT_OUTSIDE = (NAME, *_WANTED, *_OUTSIDE_SHAFT)

KIND_CALLED = KINDS | {alias: kind for kind in KINDS.values() for alias in kind.aliases}
TYPE = Option("type", "text", "", choices=tuple(KIND_CALLED))
STAGE = (NAME, TYPE, IN_CASES, Option("efficiency", FACTOR, "Power out over power in.", least=0.1, most=1))

SHAFT = (
    NAME,
    *INHERITED,
    *shaft.PAIR,
    *_named(shaft.BEARINGS, "catalog", "maker", "rank", "all_catalogs"),
    *shaft.SEGMENT,
)
LOAD = (NAME, AT, *FORCES, MASS_OF_HUB, HUB_WIDTH, IN_CASES, *_named(shaft.LOAD, "torque", "power", "keyseat"))

BRAKE_TYPE = Option("type", "text", "", choices=("caliper", "drum"))
CARRIED = (NAME, AT, MASS_OF_HUB, Option("hub_length", LENGTH, "Along the shaft."), *HUB)


def friction(kind: str) -> tuple[Option, ...]:
    """The keys that go on to the calculator of a clutch or a brake."""
    return _without(options_of(kind), "power", "speed")


def carried(kind: str) -> tuple[Option, ...]:
    """Every key of a clutch or a brake."""
    own = {"clutch": (), "drum": (BRAKE_TYPE,), "caliper": (BRAKE_TYPE, DIRECTION)}[kind]
    return (*CARRIED, *own, *friction(kind))
