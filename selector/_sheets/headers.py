"""A header's text as a name and a unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from selector._base.units import KINDS

BRACKETED = re.compile(r"[(\[{]\s*(?P<whole>(?:in |en )?(?P<unit>[^()\[\]{}]*?))\s*[)\]}]")
_BREAK = re.compile(r"[\s_,/:]+")
_LEAD_IN = re.compile(r"[\s_,/:]+(in|en|em)$", re.IGNORECASE)  # "bore in mm"


class Header(NamedTuple):
    name: str
    unit: str  # as written, or ""


class Split(NamedTuple):
    """One way to cut a header into a name and what may be a unit."""

    name: str
    unit: str
    gap: str  # what stands between them, or "" where the unit is in brackets


def is_unit(text: str) -> bool:
    return any(kind.factor(text) is not None for kind in KINDS)


def splits(text: str) -> Iterator[Split]:
    """The likeliest first: brackets from the right, and then ever shorter endings."""
    for match in reversed(list(BRACKETED.finditer(text))):
        name = _without(match, text)
        for unit in dict.fromkeys([match["whole"], match["unit"]]):  # (in lbf) is a torque, and (in kN) a force
            yield Split(name, unit, "")
    for gap in _BREAK.finditer(text):
        name, tail = text[: gap.start()], text[gap.end() :]
        for unit in (tail, re.sub("(?i)[_ ]per[_ ]|_", "/", tail)) if name else ():
            yield Split(_LEAD_IN.sub("", name), unit, gap[0])


def _without(match: re.Match[str], text: str) -> str:
    return f"{text[: match.start()].rstrip(' _,/:')} {text[match.end() :].strip()}".strip()


def split_header(text: str) -> Header:
    """`radial (kN)`, `radial [kN]`, `radial_kn`, `radial, kN`, `radial / kN` and `radial in kN` are all one.

    Brackets at the end give the unit even if it is unknown, so that the caller can refuse it.
    """
    text = " ".join(text[:300].split())
    known = next((split for split in splits(text) if is_unit(split.unit)), None)
    last = next((match for match in BRACKETED.finditer(text) if match.end() == len(text)), None)
    if last and (known is None or known.gap):
        return Header(_without(last, text), last["whole"])
    return Header(known.name, known.unit) if known else Header(text, "")
