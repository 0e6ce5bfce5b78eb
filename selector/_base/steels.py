"""Plain carbon steels by name."""

import re
from typing import NamedTuple

from selector._base.errors import InputError, listed, nearest, quoted
from selector._base.tables import table

_SPELLINGS = {"AISI": "", "SAE": "", "STEEL": "", "COLDDRAWN": "CD", "HOTROLLED": "HR"}


class Steel(NamedTuple):
    name: str
    ultimate_mpa: float
    yield_mpa: float
    brinell_hb: float


def steel(name: str) -> Steel:
    """The steel written as "1018 CD", "AISI 1045 hr" or "1045-CD". The caller adds the option's name to a refusal."""
    steels = {_fold(row["name"]): Steel(**row) for row in table("materials", "steels")}
    folded = _fold(str(name))
    if folded in steels:
        return steels[folded]
    if finishes := [found.name for key, found in steels.items() if key[:-2] == folded]:
        raise InputError(f"{quoted(name)} needs its finish, hot rolled or cold drawn. Write {listed(finishes)}.")
    if near := [steels[key].name for key in nearest(folded, steels, count=3)]:
        raise InputError(f"{quoted(name)} is not in the table of steels. The nearest names are {listed(near, 'and')}.")
    known = listed((found.name for found in steels.values()), "and")
    raise InputError(f"{quoted(name)} is not in the table of steels, which holds {known}.")


def _fold(name: str) -> str:
    letters = re.sub(r"[\W_]", "", name.upper())
    return re.sub("|".join(_SPELLINGS), lambda found: _SPELLINGS[found[0]], letters)
