"""Units: the ending that each gives a name, its US counterpart, and the spellings that engineers type for it."""

import math
import re
from typing import Any, NamedTuple

INCH_MM = 25.4
POUND_KG = 0.45359237
KGF_N = 9.80665
LBF_N = POUND_KG * KGF_N
HP_KW = 550 * 12 * INCH_MM * LBF_N / 1e6
PSI_MPA = LBF_N / INCH_MM**2
FT_MIN_M_S = 12 * INCH_MM / 60_000


class Unit(NamedTuple):
    suffix: str  # what a name ends in when it holds such a value
    us: str = ""  # its US counterpart, where that differs
    us_size: float = 1  # in this unit
    us_zero: float = 0  # what the US unit reads at this one's zero


# By symbol. Longer endings come before those that they end in.
UNITS = {
    "kg/m": Unit("_kg_m", "lb/ft", POUND_KG / 0.3048),
    "kg/m³": Unit("_kg_m3", "lb/in³", POUND_KG * 1e9 / INCH_MM**3),
    "N/mm": Unit("_n_mm", "lbf/in", LBF_N / INCH_MM),
    "m/s": Unit("_m_s", "ft/min", FT_MIN_M_S),
    "l/min": Unit("_l_min", "gal/min", 231 * INCH_MM**3 / 1e6),
    "mm³/s": Unit("_mm3_s", "in³/s", INCH_MM**3),
    "mPa·s": Unit("_mpa_s", "µreyn", PSI_MPA * 1000),
    "Pa·s": Unit("_pa_s", "µreyn", PSI_MPA),
    "mm": Unit("_mm", "in", INCH_MM),
    "mm²": Unit("_mm2", "in²", INCH_MM**2),
    "mm³": Unit("_mm3", "in³", INCH_MM**3),
    "mm⁴": Unit("_mm4", "in⁴", INCH_MM**4),
    "N": Unit("_n", "lbf", LBF_N),
    "kN": Unit("_kn", "lbf", LBF_N / 1000),
    "W": Unit("_w", "hp", HP_KW * 1000),
    "kW": Unit("_kw", "hp", HP_KW),
    "Nm": Unit("_nm", "lbf·in", LBF_N * INCH_MM / 1000),
    "MPa": Unit("_mpa", "kpsi", PSI_MPA * 1000),
    "kg": Unit("_kg", "lb", POUND_KG),
    "rpm": Unit("_rpm"),
    "Hz": Unit("_hz"),
    "h": Unit("_h"),
    "K": Unit("_k", "°F", 5 / 9),  # a difference of temperature
    "°C": Unit("_c", "°F", 5 / 9, 32),
    "deg": Unit("_deg"),
    "rad": Unit("_rad"),
    "cSt": Unit("_cst"),
    "%": Unit("_percent"),
}


def unit_of(key: str) -> str:
    """`max_bore_mm` gives "mm", and a name with no unit gives ""."""
    return next((symbol for symbol, unit in UNITS.items() if key.endswith(unit.suffix)), "")


def without_unit(key: str) -> str:
    """`max_bore_mm` gives `max_bore`."""
    return key.removesuffix(UNITS[symbol].suffix) if (symbol := unit_of(key)) else key


def split_key(key: str) -> tuple[str, str]:
    """`max_bore_mm` gives ("max bore", "mm")."""
    return without_unit(key).replace("_", " "), unit_of(key)


def shown_unit(unit: str, units: str) -> str:
    return (UNITS[unit].us or unit) if units == "us" and unit in UNITS else unit


def converted(value: float, unit: str, units: str) -> float:
    """A value in the unit that `shown_unit` gives."""
    return value / UNITS[unit].us_size + UNITS[unit].us_zero if shown_unit(unit, units) != unit else value


def figure(value: float | None, digits: int = 4) -> str:
    """A number to some significant digits. Whole digits are all kept, and only extremes get an exponent."""
    if value is None or value != value:
        return "-"
    if value == 0:
        return "0"
    if not 1e-5 <= abs(value) < 1e9:
        return f"{value:.3g}"
    if abs(value) >= 10**digits - 0.5:
        return f"{value:.0f}"
    text = f"{value:.{digits}g}"
    return f"{float(text):.10f}".rstrip("0") if "e" in text else text


# Milli and mega differ by their case alone, so these are matched as written.
_CASE_MATTERS = {"mn": "MN", "mw": "MW"}
_JOINERS = re.compile(r"[\s·⋅∙•*×^._]|(?<=[a-z])-(?=[a-z])")
_SIGNS = str.maketrans({"²": "2", "³": "3", "⁻": "-", "−": "-", "¹": "1", "µ": "u", "μ": "u", "″": '"', "”": '"'})


class Kind(NamedTuple):
    """A kind of quantity. Inside the package a value is a plain float in the kind's `unit`."""

    name: str
    unit: str
    example: str
    pint_unit: str
    spellings: dict[str, tuple[float, str]]  # folded spelling: its size in `unit`, and pint's name for it
    bare: bool = False  # a number alone is taken to be in `unit`
    in_names: bool = True  # false where the option's own name says the unit

    @property
    def suffix(self) -> str:
        return UNITS[self.unit].suffix if self.unit in UNITS and self.in_names else ""

    def offset(self, spelling: str) -> float:
        """What to add after `factor`. Only a temperature's scales start at different points."""
        return _ZEROS_C.get(self.spellings.get(fold_unit(spelling), (0, ""))[1], 0.0)

    def factor(self, spelling: str) -> float | None:
        """How many of `unit` make one of `spelling`, or None when that is no unit of this kind."""
        folded = fold_unit(spelling)
        if folded in _CASE_MATTERS and spelling.strip() != _CASE_MATTERS[folded]:
            return None
        found = self.spellings.get(folded)
        return found[0] if found else None

    def in_inches(self, spelling: str) -> bool:
        return self.spellings.get(fold_unit(spelling), (0, ""))[1] in ("inch", "foot", "thou")

    def __hash__(self) -> int:
        return hash(self.name)

    def __reduce__(self) -> tuple[Any, ...]:
        return _same_kind, tuple(self)


def _same_kind(*fields: Any) -> Kind:
    """Kinds are told apart with `is`, so an unpickled one must be the module's own."""
    kind = Kind(*fields)
    return next((known for known in (*KINDS, FACTOR, COUNT) if known == kind), kind)


def fold_unit(spelling: str) -> str:
    """One form for `N·m`, `N-m`, `N m` and `nm`."""
    return _JOINERS.sub("", spelling.casefold().translate(_SIGNS))


def spellings(*units: tuple[str, float, str]) -> dict[str, tuple[float, str]]:
    """Spellings from rows of pint's name, the size in the kind's unit, and folded spellings between spaces."""
    return {word: (size, pint_name) for pint_name, size, words in units for word in words.split()}


_FORCES = spellings(
    ("newton", 1, "n newton newtons"),
    ("decanewton", 10, "dan"),
    ("kilonewton", 1e3, "kn kilonewton kilonewtons"),
    ("meganewton", 1e6, "mn"),
    ("force_kilogram", KGF_N, "kgf kg kp"),
    ("force_metric_ton", 1000 * KGF_N, "tf"),
    ("force_pound", LBF_N, "lbf lb lbs lbsf pound pounds"),
    ("kip", 1000 * LBF_N, "kip kips klbf"),
)
_LENGTHS = spellings(
    ("millimeter", 1, "mm millimetre millimetres millimeter millimeters"),
    ("micrometer", 1e-3, "um micron microns"),
    ("centimeter", 10, "cm"),
    ("meter", 1e3, "m metre metres meter meters"),
    ("inch", INCH_MM, "in inch inches zoll \" ''"),
    ("thou", INCH_MM / 1000, "thou mil mils"),
    ("foot", 12 * INCH_MM, "ft foot feet"),
)
_POWERS = spellings(
    ("kilowatt", 1, "kw kilowatt kilowatts"),
    ("watt", 1e-3, "w watt watts"),
    ("megawatt", 1e3, "mw"),
    ("horsepower", HP_KW, "hp bhp horsepower"),
    ("metric_horsepower", 75 * KGF_N / 1000, "ps cv ch pk"),
)
_TORQUES = spellings(
    ("newton * meter", 1, "nm"),
    ("newton * centimeter", 1e-2, "ncm"),
    ("newton * millimeter", 1e-3, "nmm"),
    ("decanewton * meter", 10, "danm"),
    ("kilonewton * meter", 1e3, "knm"),
    ("force_kilogram * meter", KGF_N, "kgfm kgm kpm mkg mkgf mkp"),
    ("force_kilogram * centimeter", KGF_N / 100, "kgfcm kgcm"),
    ("force_pound * foot", LBF_N * 0.3048, "lbfft lbft lbsft ftlb ftlbf ftlbs"),
    ("force_pound * inch", LBF_N * 0.0254, "lbfin lbin lbsin inlb inlbf inlbs"),
    ("force_ounce * inch", LBF_N * 0.0254 / 16, "ozin ozfin inoz"),
    ("kip * inch", LBF_N * 25.4, "kipin inkip"),
    ("kip * foot", LBF_N * 304.8, "kipft ftkip"),
)
_SPEEDS = spellings(
    ("rpm", 1, "rpm r/min rev/min 1/min /min min-1 u/min upm tr/min tr/mn giri/min"),
    ("rps", 60, "hz rps r/s rev/s 1/s /s s-1"),
    ("radian / second", 30 / math.pi, "rad/s"),
)
_TIMES = spellings(
    ("hour", 1, "h hr hrs hour hours"),
    ("kilohour", 1e3, "kh"),
    ("minute", 1 / 60, "min minute minutes"),
    ("second", 1 / 3600, "s sec second seconds"),
)
_STRESSES = spellings(
    ("megapascal", 1, "mpa n/mm2"),
    ("pascal", 1e-6, "pa n/m2"),
    ("kilopascal", 1e-3, "kpa"),
    ("gigapascal", 1e3, "gpa kn/mm2"),
    ("bar", 0.1, "bar"),
    ("decanewton / millimeter ** 2", 10, "dan/mm2"),
    ("force_kilogram / millimeter ** 2", KGF_N, "kgf/mm2 kg/mm2 kp/mm2"),
    ("force_kilogram / centimeter ** 2", KGF_N / 100, "kgf/cm2 kg/cm2"),
    ("psi", PSI_MPA, "psi lbf/in2 lb/in2"),
    ("ksi", 1e3 * PSI_MPA, "ksi kpsi"),
    ("megapsi", 1e6 * PSI_MPA, "mpsi msi"),
)
_MASSES = spellings(
    ("kilogram", 1, "kg kgs"),
    ("gram", 1e-3, "g gr"),
    ("metric_ton", 1e3, "t tonne tonnes"),
    ("pound", POUND_KG, "lb lbs lbm"),
    ("ounce", POUND_KG / 16, "oz"),
)
_ANGLES = spellings(
    ("degree", 1, "deg ° º degree degrees"),
    ("radian", 180 / math.pi, "rad radian radians"),
    ("milliradian", 0.18 / math.pi, "mrad"),
    ("arcminute", 1 / 60, "arcmin ' ′"),
)
_TEMPERATURES = spellings(
    ("degC", 1, "c °c ºc ℃ degc celsius"), ("degF", 5 / 9, "f °f ºf ℉ degf fahrenheit"), ("kelvin", 1, "k kelvin")
)
_ZEROS_C = {"degF": -32 * 5 / 9, "kelvin": -273.15}
_VISCOSITIES = spellings(("centistokes", 1, "cst mm2/s"), ("meter ** 2 / second", 1e6, "m2/s"))

FORCE = Kind("force", "N", "3.2 kN", "newton", _FORCES)
LENGTH = Kind("length", "mm", "40 mm", "millimeter", _LENGTHS)
POWER = Kind("power", "kW", "7.5 kW", "kilowatt", _POWERS)
TORQUE = Kind("torque", "Nm", "250 Nm", "newton * meter", _TORQUES)
SPEED = Kind("speed", "rpm", "1450 rpm", "rpm", _SPEEDS, bare=True)
TIME = Kind("running time", "h", "20000 h", "hour", _TIMES, bare=True)
HOURS_A_DAY = TIME._replace(example="12 h", in_names=False)
STRESS = Kind("stress", "MPa", "350 MPa", "megapascal", _STRESSES)
MASS = Kind("mass", "kg", "12 kg", "kilogram", _MASSES)
ANGLE = Kind("angle", "deg", "20 deg", "degree", _ANGLES, bare=True)
VISCOSITY = Kind("kinematic viscosity", "cSt", "20 cSt", "centistokes", _VISCOSITIES)
TEMPERATURE = Kind("temperature", "°C", "70 °C", "degC", _TEMPERATURES)
_FACTORS = spellings(("percent", 0.01, "%"), ("dimensionless", 1, ":1"))  # a ratio is often written 30:1
FACTOR = Kind("factor", "", "1.5", "dimensionless", _FACTORS, bare=True)
COUNT = Kind("whole number", "", "3", "dimensionless", {}, bare=True)
PERCENT = Kind("percentage", "%", "99%", "percent", spellings(("percent", 1, "% percent")), bare=True)

KINDS = (FORCE, LENGTH, POWER, TORQUE, SPEED, TIME, STRESS, MASS, ANGLE, VISCOSITY, PERCENT, TEMPERATURE)
