"""A bearing unit's marking, such as `UCP 208-24 D1`."""

import re

from selector._base.marking import Code, Marking

_UNIT = re.compile(
    r"(?:PILLOW BLOCK |BEARING )?UC ?(?P<housing>FL|FC|[PFT])[ -]?(?P<size>[23X]\d\d)"
    r"(?:[ -](?P<inch>\d{1,2}))?(?P<rest>(?:[ /-]?[A-Z].*)?)"
)
_HOUSINGS = {"P": "pillow block", "F": "square flange", "FL": "oval flange", "FC": "round flange", "T": "take-up unit"}


def read(text: str) -> list[Marking]:
    if not (unit := _UNIT.fullmatch(text)):
        return []
    codes = [Code("UC", "an insert with set screws"), Code(unit["housing"], _HOUSINGS[unit["housing"]])]
    if unit["inch"]:
        codes.append(Code(unit["inch"], "the bore, in sixteenths of an inch"))
    rest = unit["rest"].strip(" /-")
    if rest == "D1":
        codes.append(Code("D1", "NTN's code for a unit that can be regreased"))
    fault = f"the code {rest} is unknown" if rest not in ("", "D1") else ""
    size = f"UC{unit['housing']}{unit['size']}" + (f"-{unit['inch']}" if unit["inch"] else "")
    return [Marking(size, unit["size"], codes=tuple(codes), fault=fault)]
