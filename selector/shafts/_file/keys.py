"""The keys of a shaft file. Design files share those of the steel, the segments and the bearings."""

from selector._base.options import LARGEST, Option
from selector._base.units import ANGLE, FACTOR, FORCE, LENGTH, MASS, PERCENT, POWER, SPEED, STRESS, TORQUE
from selector._engine.family import ALL_CATALOGS, CATALOG, MAKER, PART, RANK
from selector.bearings.internal import LIFE_OPTIONS, OPTIONS, PAIRED_TYPES, RUNNING_TEMPERATURE
from selector.calc.internal import FATIGUE_CRITERIA, NOTCH_FACTORS, SURFACES
from selector.housed_bearings import internal as housed

MOST_SEGMENTS, MOST_LOADS, MOST_NOTCHES, MOST_CASES = 100, 200, 100, 50
_SHORTEST_MM, _LONGEST_MM = 0.01, 100_000.0


def size(name: str, text: str) -> Option:
    return Option(name, LENGTH, text, least=_SHORTEST_MM, most=_LONGEST_MM)


NAME = Option("name", "text", "A name for the output.")
AT = Option("at", LENGTH, "Distance from the shaft's left end.", least=-LARGEST)
SHAFT_SPEED = Option("speed", SPEED, "Running speed.")
MATERIAL = Option("material", "text", "A steel, such as C45, 4140 or 1045 CD.")
TENSILE = Option(
    "tensile_strength", STRESS, "Sut, in place of a material.", least=1, most=1e4, aliases=("ultimate_strength",)
)

STEEL = (
    MATERIAL,
    TENSILE,
    TENSILE._replace(name="yield_strength", help="Sy, in place of a material.", aliases=()),
    TENSILE._replace(name="endurance_limit", help="Se itself, with every factor in it.", aliases=()),
    Option("surface", "text", "The finish (default machined).", choices=tuple(SURFACES)),
    Option("fatigue_reliability", PERCENT, "For ke (default 50%).", least=50, most=99.9999, fraction=True),
)
RATING = (
    Option("safety", FACTOR, "Least safety against fatigue and yield (default 1.5).", least=1, most=100),
    Option("criterion", "text", "The fatigue criterion (default goodman).", choices=FATIGUE_CRITERIA),
    Option("shoulders", "text", "The fillet at every step (default sharp).", choices=("sharp", "rounded")),
    Option("max_deflection", LENGTH, "Greatest deflection allowed anywhere."),
    Option("max_twist", ANGLE, "Greatest twist allowed."),
)
GRAVITY = Option("gravity", "flag", "Whether the shaft and its masses weigh.")
VERTICAL = Option("vertical", "flag", "The shaft stands on its left end, so weights are thrust.")
PAIR = (
    Option("pair", "text", "Two opposed bearings, in place of a locating one.", choices=PAIRED_TYPES),
    Option("arrangement", "text", "Of the pair (default face-to-face).", choices=("face-to-face", "back-to-back")),
)
LIFE = next(option for option in LIFE_OPTIONS if option.name == "life")
# Passed on to the bearing selections: those for both seats, and those for one.
BEARINGS = (
    *(option for option in LIFE_OPTIONS if option.name not in ("life", "misalignment")),
    CATALOG,
    MAKER,
    RANK,
    ALL_CATALOGS,
    RUNNING_TEMPERATURE,
)
SEAT = (
    PART._replace(aliases=("bearing",)),
    *(option for option in OPTIONS if option.name in ("type", "sealing", "max_outside", "max_width")),
)

[HOUSING] = (option for option in housed.OPTIONS if option.name == "housing")
[SHAFT_TOLERANCE] = (option for option in housed.OPTIONS if option.name == "shaft_tolerance")

DIAMETER = size("diameter", "Outside diameter.")
SEGMENT = (size("length", "Length."), DIAMETER, Option("bore", LENGTH, "Inside diameter of a hollow one.", least=0))
SUPPORT = (NAME, AT, Option("locating", "flag", "Takes all the thrust."), HOUSING, *SEAT, SHAFT_TOLERANCE)
SHARE = Option("share", FACTOR, "Its share of the running time.", least=0)
CASE = (NAME, SHARE, SHAFT_SPEED._replace(least=0))
PEAK = Option("peak", "flag", "A start or a jam: nothing may yield, and it does not count for fatigue or life.")
LOAD = (
    NAME,
    AT,
    *(Option(name, FORCE, f"Force along +{axis}.", least=-LARGEST) for name, axis in ("yy", "zz", ("axial", "x"))),
    *(
        Option(f"offset_{axis}", LENGTH, "Where the axial force acts.", least=-_LONGEST_MM, most=_LONGEST_MM)
        for axis in "yz"
    ),
    Option("torque", TORQUE, "Torque about +x.", least=-LARGEST),
    Option("power", POWER, "In place of a torque: positive in, negative out.", least=-LARGEST),
    Option("mass", MASS, "For the critical speed, and with gravity for its weight.", least=0),
    size("width", "Of the hub and its keyseat."),
    Option("keyseat", "flag", "Whether it has one (default: where there is a torque)."),
    Option("case", "text", "The load cases that it acts in (default all).", many=True, aliases=("cases",)),
)
NOTCH = (
    NAME,
    AT,
    Option("kind", "text", "What it is.", choices=tuple(sorted(NOTCH_FACTORS))),
    size("length", "Along the shaft, centred on `at`."),
    *(Option(name, FACTOR, "Fatigue notch factor.", least=1, most=100) for name in ("kf", "kfs")),
    *(Option(name, FACTOR, "Stress concentration factor.", least=1, most=100) for name in ("kt", "kts")),
    *(Option(name, FACTOR, "Notch sensitivity (default 1).", least=0, most=1) for name in ("q", "qs")),
)
