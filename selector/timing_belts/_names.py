"""The profile, length and width that a timing belt's designation names."""

import re
from typing import Any

# Only words that leave the rating as it is may stand around the size. 8MGT, 8M HP and S8M are other belts.
_FILLER = r"(?:HTD|OMEGA|OPTIBELT|TIMING|BELT|[ -])*"
_PROFILE = r"0?(?P<profile>[358]M|14M|20M)"
_LENGTH = r"(?P<length>[1-9]\d{2,3})"
_WIDTH = r"(?:[ X/-]*(?P<width>0?[1-9]\d{0,2})(?: ?MM)?)?"
_NAMES = (
    re.compile(rf"{_FILLER}{_LENGTH}[ -]+{_PROFILE}{_WIDTH}{_FILLER}"),
    re.compile(rf"{_FILLER}{_PROFILE}[ -]*{_LENGTH}(?!\d){_WIDTH}{_FILLER}"),
)


def read_designation(designation: str) -> dict[str, Any]:
    """`profile`, `length_mm` and, where the name has it, `width_mm`. Empty when it names no HTD belt.

    >>> read_designation("HTD 8M-1200-30")
    {'profile': '8M', 'length_mm': 1200.0, 'width_mm': 30.0}
    """
    name = re.sub("[‐‑–]", "-", " ".join(designation.upper().replace("×", "X").split()))
    for pattern in _NAMES:
        if match := pattern.fullmatch(name):
            width = {"width_mm": float(match["width"])} if match["width"] else {}
            return {"profile": match["profile"], "length_mm": float(match["length"]), **width}
    return {}
