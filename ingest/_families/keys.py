"""Parallel key tables, with a range of shafts or a single shaft in each row."""

from collections.abc import Callable

import numpy as np

from selector._base.units import INCH_MM
from selector.keys.internal import inch_text

from .._profile import Field, Floats, Joined, Parts, Problem, Profile, Span, around, given_or, has_text
from . import DESIGNATION, HEIGHT_WORDS, HUB_WORDS, LENGTH_WORDS, LIMIT_WORDS, MAKER, SHAFT_WORDS, WIDTH_WORDS

_DEPTH = r"depth|\w*tiefe|profond|profund|diepte|djup|glebok|глубин"
_OVER = r"over|above|from|uber|ueber|von|ab\b|au dessus|plus de|oltre|da\b|mas de|desde|acima|boven|powyzej|свыше|min"
_UP_TO = r"up ?to|to\b|incl|bis\b|jusqu|fino|hasta|ate\b|tot\b|do\b|до\b|max"
_SHAFT = rf"{SHAFT_WORDS}|dia|durchm|d\b"
_NOT_A_SHAFT = rf"{_DEPTH}|{LENGTH_WORDS}|{WIDTH_WORDS}|tol|radius|l\b|r\b|t[12]|t\b"
_NOT_A_SIZE = rf"{LIMIT_WORDS}|{_DEPTH}|keyway|keyseat|nut"
_NARROWEST_RANGE = 0.85  # of its largest shaft: about the narrowest range in DIN 6885


def _of(name: str, share: float, below: float, above: float) -> Callable[[Parts], Span]:
    return lambda parts: around(share * parts[name], below, above)


def _bound(words: str) -> tuple[str, ...]:
    return rf"({_SHAFT}).*\b({words})|({words}).*\b({_SHAFT})", rf"^(?!min|max)({words})( and incl\w*| incl\w*)?$"


def _depth(name: str, side: str, symbol: str, share: float) -> Field:
    words = rf"({side}).*({_DEPTH})|({_DEPTH}).*\b({side})", rf"({side})e?nnut|^t[12]? ({side})\w*$"
    return Field(name, words, symbol, never=r"tol|abma|deviation", span=_of("height_mm", share, 0.45, 1.9), sought=True)


def _length(name: str, words: str, symbol: str) -> Field:
    either_way = rf"({words}).*({LENGTH_WORDS})|({LENGTH_WORDS}|l\b).*\b({words})"
    return Field(name, (either_way,), symbol, span=_of("width_mm", 5, 0.2, 8), doubt="drop", minor=True)


_FIELDS = (
    DESIGNATION._replace(words=DESIGNATION.words[:3]),
    MAKER,
    Field("width_mm", (WIDTH_WORDS,), "b W", never=_NOT_A_SIZE, span=lambda parts: Span(10, 1, 200)),
    Field("height_mm", (rf"{HEIGHT_WORDS}|thickness",), "h", never=_NOT_A_SIZE, span=_of("width_mm", 0.75, 0.4, 2)),
    Field(
        "shaft_up_to_mm",
        (*_bound(_UP_TO), rf"({SHAFT_WORDS})\w*( dia\w*| size)?( d)?$|dia\w* (de |del |d )?({SHAFT_WORDS})"),
        "dmax d",
        never=_NOT_A_SHAFT,
        span=_of("width_mm", 3.7, 0.4, 2.5),
    ),
    Field(
        "shaft_over_mm",
        _bound(_OVER),
        "dmin",
        never=_NOT_A_SHAFT,
        span=lambda parts: Span(3.1 * parts["width_mm"], 0, 8 * parts["width_mm"]),
    ),
    _depth("shaft_depth_mm", SHAFT_WORDS, "t1", 0.58),
    _depth("hub_depth_mm", HUB_WORDS, "t2", 0.42),
    _length("min_length_mm", r"min|from|von", "lmin"),
    _length("max_length_mm", r"max|to\b|bis\b", "lmax"),
)


def _lower_bounds_mm(up_to_mm: Floats) -> Floats:
    """A row for one shaft also serves those down to the row before, but no further than a standard's range would."""
    sizes_mm = np.unique(np.append(up_to_mm[up_to_mm > 0], 0))
    before_mm = sizes_mm[np.maximum(np.searchsorted(sizes_mm, up_to_mm) - 1, 0)]
    return np.where(before_mm >= 0.7 * up_to_mm, before_mm, np.round(_NARROWEST_RANGE * up_to_mm, 6))


def _complete(parts: Parts) -> list[Problem]:
    parts["shaft_over_mm"] = given_or(parts["shaft_over_mm"], _lower_bounds_mm(parts["shaft_up_to_mm"]))
    width_mm, height_mm = parts["width_mm"], parts["height_mm"]
    in_32nds = width_mm * 32 / INCH_MM
    inch = (abs(in_32nds - np.round(in_32nds)) < 0.02) & (abs(width_mm - np.round(width_mm)) > 1e-6)
    parts["standard"] = np.where(has_text(parts["standard"]), parts["standard"], np.where(inch, "inch", "din"))
    for at in np.flatnonzero(~has_text(parts["designation"]) & np.isfinite(width_mm + height_mm)):
        in_inches = parts["standard"][at] == "inch"
        sizes = (inch_text(mm / INCH_MM) if in_inches else f"{mm:g}" for mm in (width_mm[at], height_mm[at]))
        parts["designation"][at] = "x".join(sizes)
    return []


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("width_mm", "height_mm", "shaft_up_to_mm"),
    telling=("height_mm", "shaft_over_mm", "shaft_depth_mm", "hub_depth_mm"),
    title_words=r"keys?\b|keyway|passfeder|clavette|linguett|chiavett|chaveta|spie|wpust|шпонк|din ?6885",
    complete=_complete,
    joined=(
        Joined(
            r"[bw] ?x? ?h\b|size|section|key|querschnitt|passfeder|designation", "[xX×*]", ("width_mm", "height_mm")
        ),
        Joined(_SHAFT, r"\.\.+|…|[–—~÷≤]|<=| - |-(?!\d+/)|(?:up )?to|bis|à|a", ("shaft_over_mm", "shaft_up_to_mm")),
    ),
    identity=("designation", "shaft_up_to_mm"),
)
