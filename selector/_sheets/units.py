"""Units as catalogs print them, which is more widely than the command line takes them."""

import re
from functools import lru_cache

from selector._base import units as kinds
from selector._base.units import Kind, fold_unit, spellings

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

# By a stored name's ending: its kind, its own unit, and the units worth proposing, likeliest first.
STORED = {
    "_kg_m": (MASS_PER_LENGTH, "kg/m", ("kg/m", "lb/ft", "g/m")),
    "_mm": (kinds.LENGTH, "mm", ("mm", "in", "m")),
    "_kn": (kinds.FORCE, "kN", ("kN", "N", "kgf", "lbf")),
    "_nm": (kinds.TORQUE, "Nm", ("Nm", "kNm", "kgf.m", "lbf.ft", "lbf.in")),
    "_mpa": (kinds.STRESS, "MPa", ("MPa", "psi", "kgf/mm2", "ksi", "Pa")),
    "_rpm": (kinds.SPEED, "rpm", ("rpm", "rad/s", "krpm")),
    "_kg": (kinds.MASS, "kg", ("kg", "g", "lb")),
    "_deg": (kinds.ANGLE, "deg", ("deg", "rad")),
}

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
        "MPa": "мпа nmm-2 n/mmq",
    }.items()
    for spelling in words.split()
}
_SPELLINGS = {*_OTHER_SPELLINGS, *(spelling for kind, _, _ in STORED.values() for spelling in kind.spellings)}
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
    return any(unit_size(spelling, kind) for kind, _, _ in STORED.values())
