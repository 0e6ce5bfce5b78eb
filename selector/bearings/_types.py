"""The types of rolling bearing."""

from typing import Literal, TypeAlias, get_args

BearingType: TypeAlias = Literal[
    "deep-groove",
    "angular-contact",
    "double-row-angular",
    "self-aligning",
    "cylindrical",
    "needle",
    "tapered",
    "spherical",
    "thrust-ball",
]
Sealing: TypeAlias = Literal["open", "shields", "seals"]

TYPES: tuple[str, ...] = get_args(BearingType)
SEALINGS: tuple[str, ...] = get_args(Sealing)
PAIRED_TYPES = ("tapered", "angular-contact")
ROLLER_TYPES = ("cylindrical", "needle", "tapered", "spherical")
