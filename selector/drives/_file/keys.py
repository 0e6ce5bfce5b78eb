"""The keys of a design file. A stage takes those of its own command, and a shaft those of a shaft file."""

from collections.abc import Iterable

from selector._base.options import Option
from selector._base.units import ANGLE, FACTOR, FORCE, LENGTH, MASS, PERCENT, POWER, SPEED, STRESS, TORQUE
from selector.belts import _duty as belt
from selector.calc import _caliper, _clutch, _drum, _gear
from selector.chains import _duty as chain
from selector.shafts import _keys as shaft
from selector.shafts._keys import size

MOST_STAGES, MOST_SHAFTS, MOST_CASES, MOST_SEGMENTS, MOST_CARRIED = 30, 15, 20, 30, 10


AT, LIFE, NAME = shaft.AT, shaft.LIFE, shaft.NAME


def _without(options: Iterable[Option], *names: str) -> tuple[Option, ...]:
    return tuple(option for option in options if option.name not in names)


def _named(options: Iterable[Option], *names: str) -> tuple[Option, ...]:
    return tuple(option for option in options if option.name in names)


# What the top of the file may give for every shaft.
INHERITED = (LIFE, *shaft.STEEL, *shaft.RATING, *_without(shaft.BEARINGS, "catalog", "maker", "rank"))
TOP = (NAME, Option("service_factor", FACTOR, "For shock, in every strength rating.", least=1, most=10), *INHERITED)

MOTOR_SPEED = Option("speed", SPEED, "The motor's speed.", least=1e-3, most=1e6)
MOTOR_POWER = Option("power", POWER, "The motor's power.", least=1e-4, most=1e5)
_RUNNING = (
    MOTOR_POWER,
    Option("torque", TORQUE, "In place of the power.", least=1e-3, most=1e7),
    MOTOR_SPEED,
    Option("rotation", "text", "Seen from the left.", choices=("cw", "ccw", "clockwise", "anticlockwise")),
)
_OUTSIDE_SHAFT = (
    size("shaft_diameter", "Of a shaft that is not in the file."),
    Option("max_radial", FORCE, "The side load that its maker allows."),
)
MOTOR = (
    NAME,
    *_RUNNING,
    Option("starting_factor", FACTOR, "Peak torque over running torque (default 2).", least=1, most=20),
    *_OUTSIDE_SHAFT,
)
CASE = (
    *_named(shaft.CASE, "name", "share"),
    *_RUNNING,
    Option("output_speed", SPEED, "Wanted in this case."),
    Option("output_torque", TORQUE, "Needed in this case."),
)
[IN_CASES] = _named(shaft.LOAD, "case")

MASS_OF_HUB = Option("mass", MASS, "For the critical speed.", least=0, most=1e6)
HUB_WIDTH = size("width", "The hub's length along the shaft.")._replace(aliases=("hub_length", "hub_width"))
HUB = (
    Option("hub", "text", "How it is fixed.", choices=("key", "lock", "integral", "spline")),
    Option("key", "text", "Check this key."),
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
)
FORCES = _named(shaft.LOAD, "y", "z", "axial", "offset_y", "offset_z")
OUTPUT_ON_SHAFT = (NAME, *_WANTED, AT._replace(many=True), *FORCES, MASS_OF_HUB, HUB_WIDTH, *HUB)
OUTPUT_OUTSIDE = (NAME, *_WANTED, *_OUTSIDE_SHAFT)

TYPE = Option("type", "text", "", choices=("belt", "chain", "gear", "coupling", "v-belt", "spur", "helical"))
KINDS = {"v-belt": "belt", "spur": "gear", "helical": "gear"}
EFFICIENCY_PERCENT = {"belt": 95.0, "chain": 97.0, "gear": 98.0, "coupling": 100.0}
ANGLE_OF_STAGE = Option("angle", ANGLE, "From the driver's axis to the driven one.", least=-360, most=360)
STAGE = (NAME, TYPE, IN_CASES, Option("efficiency", FACTOR, "Power out over power in.", least=0.1, most=1))
# The keys that go on to a stage's own command. The drive supplies the rest.
_SUPPLIED = ("power", "torque", "speed", "htab", "shaft", "driven_shaft", "limit", "cycles", "life")
PASSED_ON = {
    "belt": _without(belt.OPTIONS, *_SUPPLIED),
    "chain": _without(chain.OPTIONS, *_SUPPLIED),
    "gear": _without(_gear.OPTIONS, *_SUPPLIED),
    "coupling": (),
}
OWN = {
    "belt": (ANGLE_OF_STAGE,),
    "chain": (ANGLE_OF_STAGE,),
    "gear": (
        ANGLE_OF_STAGE,
        Option("hand", "text", "Of the driver's helix (default right).", choices=("right", "left")),
        Option("max_slope", ANGLE, "Of each shaft under the mesh (default 0.5 mrad).", most=10),
    ),
    "coupling": (Option("part", "text", "Its name in the bill."), Option("rated_torque", TORQUE, "Its maker's.")),
}

SHAFT = (NAME, *INHERITED, *shaft.PAIR, *_named(shaft.BEARINGS, "catalog", "maker", "rank"), *shaft.SEGMENT)
LOAD = (NAME, AT, *FORCES, MASS_OF_HUB, HUB_WIDTH, IN_CASES, *_named(shaft.LOAD, "torque", "power", "keyseat"))

BRAKE_TYPE = Option("type", "text", "", choices=("caliper", "drum"))
FRICTION = {
    "clutch": _without(_clutch.OPTIONS, "power", "speed"),
    "caliper": _without(_caliper.OPTIONS, "power", "speed"),
    "drum": _without(_drum.OPTIONS, "power", "speed"),
}
CARRIED = (NAME, AT, MASS_OF_HUB, Option("hub_length", LENGTH, "Along the shaft."), *HUB)
