"""Values as people read them, in SI or US units. A key's ending gives its unit."""

from collections.abc import Mapping

from selector._base.checks import Check
from selector._base.units import FT_MIN_M_S, HP_KW, INCH_MM, LBF_N, POUND_KG, PSI_MPA
from selector._base.working import figure

# A key's ending and its unit. Longer endings come before those that they end in.
_SUFFIXES = {
    "_kg_m": "kg/m",
    "_kg_m3": "kg/m³",
    "_n_mm": "N/mm",
    "_m_s": "m/s",
    "_l_min": "l/min",
    "_mm3_s": "mm³/s",
    "_mpa_s": "mPa·s",
    "_pa_s": "Pa·s",
    "_mm": "mm",
    "_mm2": "mm²",
    "_mm3": "mm³",
    "_mm4": "mm⁴",
    "_n": "N",
    "_kn": "kN",
    "_w": "W",
    "_kw": "kW",
    "_nm": "Nm",
    "_mpa": "MPa",
    "_kg": "kg",
    "_rpm": "rpm",
    "_hz": "Hz",
    "_h": "h",
    "_k": "K",
    "_deg": "deg",
    "_rad": "rad",
    "_cst": "cSt",
    "_percent": "%",
}
# An SI unit's US counterpart, and its size in the SI one.
_US = {
    "mm": ("in", INCH_MM),
    "mm²": ("in²", INCH_MM**2),
    "mm³": ("in³", INCH_MM**3),
    "mm⁴": ("in⁴", INCH_MM**4),
    "mm³/s": ("in³/s", INCH_MM**3),
    "l/min": ("gal/min", 231 * INCH_MM**3 / 1e6),
    "N": ("lbf", LBF_N),
    "kN": ("lbf", LBF_N / 1000),
    "N/mm": ("lbf/in", LBF_N / INCH_MM),
    "W": ("hp", HP_KW * 1000),
    "kW": ("hp", HP_KW),
    "Nm": ("lbf·in", LBF_N * INCH_MM / 1000),
    "MPa": ("kpsi", PSI_MPA * 1000),
    "mPa·s": ("µreyn", PSI_MPA * 1000),
    "Pa·s": ("µreyn", PSI_MPA),
    "kg": ("lb", POUND_KG),
    "kg/m": ("lb/ft", POUND_KG / 0.3048),
    "K": ("°F", 5 / 9),  # a difference of temperature
    "m/s": ("ft/min", FT_MIN_M_S),
}


def split_key(key: str) -> tuple[str, str]:
    """`max_bore_mm` gives ("max bore", "mm")."""
    suffix = next((suffix for suffix in _SUFFIXES if key.endswith(suffix)), "")
    return key.removesuffix(suffix).replace("_", " "), _SUFFIXES.get(suffix, "")


def shown_unit(unit: str, units: str) -> str:
    return _US[unit][0] if units == "us" and unit in _US else unit


def converted(value: float, unit: str, units: str) -> float:
    return value / _US[unit][1] if units == "us" and unit in _US else value


def number_text(value: object, unit: str, units: str, digits: int = 4) -> str:
    """A value without its unit, for a column that is headed with it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return figure(converted(value, unit, units), digits)
    if isinstance(value, list | tuple):
        return ", ".join(number_text(item, unit, units, digits) for item in value)
    return "-" if value is None else str(value)


def quantity_text(value: object, unit: str, units: str, digits: int = 4) -> str:
    text = number_text(value, unit, units, digits)
    return text if value is None or not unit else f"{text} {shown_unit(unit, units)}"


def labelled(values: Mapping[str, object], units: str, digits: int = 5) -> list[tuple[str, str]]:
    """Labels and texts for values whose keys carry their unit. A list of rows is given by its length."""
    pairs = []
    for key, value in values.items():
        label, unit = split_key(key)
        is_rows = isinstance(value, list) and any(isinstance(item, dict) for item in value)
        pairs.append((label, f"{len(value)} steps" if is_rows else quantity_text(value, unit, units, digits)))  # type: ignore[arg-type]
    return pairs


def margin(check: Check) -> float | None:
    """Capacity over demand, whichever of value and limit is the capacity: 1 or more passes."""
    if not check.value or not check.limit or check.status == "unchecked" or check.value * check.limit < 0:
        return None
    ratio = check.value / check.limit
    if check.status == "warn" and check.name.endswith("axial"):  # an NJ bearing warns inside its limit too
        return 1 / ratio
    return max(ratio, 1 / ratio) if check.status == "pass" else min(ratio, 1 / ratio)


def margin_text(check: Check) -> str:
    ratio = margin(check)
    if ratio is None:
        return ""
    if check.status != "pass" and ratio <= 1:
        ratio = min(ratio, 0.99)
    return f"{ratio:.2f}×" if 0.1 <= ratio < 10 else f"{figure(ratio, 2)}×"


def check_text(check: Check, units: str) -> str:
    """Why a check did not simply pass, with its figures."""
    text = f"{check.name}: {check.message}" if check.message else check.name
    if check.value is None or check.limit is None or check.status == "unchecked":
        return text
    value, limit = (quantity_text(number, check.unit, units) for number in (check.value, check.limit))
    gap = abs(check.value - check.limit) / abs(check.limit) if check.limit and check.unit != "%" else 0
    by = (
        f", {figure(100 * gap, 2 if gap < 0.99 else 4)} % {'over' if check.value > check.limit else 'short'}"
        if gap
        else ""
    )
    return f"{text} ({value} against {limit}{by})"
