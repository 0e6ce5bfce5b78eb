"""A bearing unit's marking, such as `UCP 208-24 D1`."""

import re

from selector._base.marking import Code, Marking

_UNIT = re.compile(
    r"(?:PILLOW BLOCK |BEARING )?UC ?(?P<housing>FL|FC|[PFT])[ -]?(?P<size>[23X]\d\d)"
    r"(?:[ -](?P<inch>\d{1,3})(?! ?MM))?(?P<rest>(?:[ /-]?[A-Z].*)?)"
)
_HOUSINGS = {"P": "pillow block", "F": "square flange", "FL": "oval flange", "FC": "round flange", "T": "take-up unit"}


def read(text: str) -> list[Marking]:
    if not (unit := _UNIT.fullmatch(text)):
        return []
    codes = [Code("UC", "an insert with set screws"), Code(unit["housing"], _HOUSINGS[unit["housing"]])]
    sixteenths = unit["inch"]
    if sixteenths and len(sixteenths) == 3:
        codes.append(Code(sixteenths, "the bore in NTN's way: inches, then sixteenths"))
        sixteenths = str(16 * int(sixteenths[0]) + int(sixteenths[1:]))
    elif sixteenths:
        codes.append(Code(sixteenths, "the bore, in sixteenths of an inch"))
    rest = unit["rest"].strip(" /-")
    if rest == "D1":
        codes.append(Code("D1", "NTN's code for a unit that can be regreased"))
    fault = f"the code {rest} is unknown" if rest not in ("", "D1") else ""
    size = f"UC{unit['housing']}{unit['size']}" + (f"-{sixteenths}" if sixteenths else "")
    return [Marking(size, unit["size"], codes=tuple(codes), fault=fault)]
