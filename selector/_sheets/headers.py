"""A header's text as a name and a unit."""

import re
from typing import NamedTuple

from selector._base.units import KINDS

_BRACKETED = re.compile(r"[(\[{]\s*([^()\[\]{}]*?)\s*[)\]}]")
_BREAK = re.compile(r"[\s_,/:]+")
_LEAD_IN = re.compile(r"[\s_,/:]+(in|en|em|w)$", re.IGNORECASE)  # "bore in mm"


class Header(NamedTuple):
    name: str
    unit: str  # as written, or ""


def is_unit(text: str) -> bool:
    return any(kind.factor(text) is not None for kind in KINDS)


def split_header(text: str) -> Header:
    """`radial (kN)`, `radial [kN]`, `radial_kn`, `radial, kN`, `radial / kN` and `radial in kN` are all one.

    Brackets at the end give the unit even if it is unknown, so that the caller can refuse it.
    """
    text = " ".join(text[:300].split())
    brackets = list(_BRACKETED.finditer(text))
    known = [match for match in brackets if is_unit(match[1])]
    if found := known or [last for last in brackets[-1:] if last.end() == len(text)]:
        match = found[-1]
        return Header(f"{text[: match.start()].rstrip(' _,/:')} {text[match.end() :].strip()}".strip(), match[1])
    for gap in _BREAK.finditer(text):
        name, tail = text[: gap.start()], text[gap.end() :]
        for unit in (tail, tail.replace("_per_", "/").replace("_", "/")):
            if name and is_unit(unit):
                return Header(_LEAD_IN.sub("", name), unit)
    return Header(text, "")
