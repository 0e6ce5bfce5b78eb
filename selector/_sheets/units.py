"""Units as catalogs print them, which is more widely than the command line takes them."""

import re
from functools import cache, lru_cache

from selector._base import units as kinds
from selector._base.units import UNITS, Kind, fold_unit, spellings

MASS_PER_LENGTH = Kind(
    "mass per length",
    "kg/m",
    "2.7 kg/m",
    "kilogram / meter",
    spellings(
        ("kilogram / meter", 1, "kg/m kgf/m kg/mt kg/meter kg/metre"),
        ("gram / meter", 1e-3, "g/m"),
        ("pound / foot", kinds.POUND_KG / 0.3048, "lb/ft lbs/ft lbf/ft lb/foot"),
    ),
)

# The kind of each stored unit that has more than its own and its US spelling.
_KINDS = {
    **{kind.unit: kind for kind in (*kinds.KINDS, MASS_PER_LENGTH)},
    "kN": kinds.FORCE,
    "W": kinds.POWER,
    "rad": kinds.ANGLE,
}
# The units worth proposing for a column that states none, likeliest first.
_USUAL = {
    "kg/m": "kg/m lb/ft g/m",
    "mm": "mm in m",
    "N": "N kN kgf lbf",
    "kN": "kN N kgf lbf",
    "Nm": "Nm kNm kgf.m lbf.ft lbf.in",
    "MPa": "MPa psi kgf/mm2 ksi Pa",
    "rpm": "rpm rad/s krpm",
    "kg": "kg g lb",
    "deg": "deg rad",
    "kW": "kW hp W",
    "°C": "°C °F",
}


@cache
def kind_of(unit: str) -> Kind:
    """The kind of any unit in `UNITS`."""
    if unit in _KINDS:
        return _KINDS[unit]
    sizes = {unit: 1.0} | ({UNITS[unit].us: UNITS[unit].us_size} if UNITS[unit].us else {})
    known = {fold_unit(spelling): (size, "") for spelling, size in sizes.items()}
    return Kind(f"the kind of {unit}", unit, f"1 {unit}", "", known, bare=unit == "Hz")


def usual_units(unit: str) -> list[str]:
    return _USUAL.get(unit, unit).split()


_OTHER_SPELLINGS = {
    spelling: unit
    for unit, words in {
        "rpm": "obr/min omw/min ot/min varv/min об/мин мин-1 t/min giri/1' g/min revs/min min–1 rot/min tpm d/d",
        "mm": "мм millimetri",
        "in": "pouce pouces pollici pulg pulgadas pol cale",
        "kN": "кн",
        "N": "н",
        "Nm": "нм",
        "kgf": "кгс",
        "kg": "кг kg/pc kg/pcs kg/st kg/stk kg/stuck",
        "g": "г gram grams gramm",
        "kg/m": "кг/м",
        "kW": "квт",
        "MPa": "мпа nmm-2 n/mmq",
    }.items()
    for spelling in words.split()
}
# Other units, such as W, PS, C and min, are also symbols and words. They count only in a column of their own kind.
_PLAIN_KINDS = [kind_of(unit) for unit in ("kg/m", "mm", "N", "Nm", "MPa", "rpm", "kg", "deg")]
_SPELLINGS = {
    *_OTHER_SPELLINGS,
    *(spelling for kind in _PLAIN_KINDS for spelling in kind.spellings),
    *("kw", "hp", "bhp", "watt", "watts", "°c", "ºc", "°f", "ºf", "%", "m/s", "ft/min", "n/mm", "lbf/in"),
}
_THOUSANDS = re.compile(
    r"(?:[x×] ?)?(?:1[ ,.]?000|10\^?[3³]) ?[x×]? ?(\D.*|1/min)|k(rpm)|(.+?) ?[x×] ?(?:1000|10\^?[3³])"
)


@lru_cache(maxsize=4096)
def unit_size(spelling: str, kind: Kind) -> float | None:
    """How many of the kind's unit make one of `spelling`."""
    if thousands := _THOUSANDS.fullmatch(spelling[:40]):
        size = kind.factor(thousands[1] or thousands[2] or thousands[3])
        return size and 1000 * size
    return kind.factor(_OTHER_SPELLINGS.get(fold_unit(spelling), spelling))


@lru_cache(maxsize=4096)
def is_catalog_unit(spelling: str) -> bool:
    if len(spelling) > 30 or not (fold_unit(spelling) in _SPELLINGS or _THOUSANDS.fullmatch(spelling)):
        return False
    return is_any_unit(spelling)


def is_any_unit(spelling: str) -> bool:
    return any(unit_size(spelling, kind) for kind in map(kind_of, UNITS))
