"""Catalogs of housed bearings. A unit's name, such as UCFL208, gives its housing where no column does."""

import re
from typing import Any

from selector._sheets.words import says

from .._profile import Field, Parts, Problem, Profile, Span, around, has_text
from . import BORE_WORDS, DESIGNATION, HEIGHT_WORDS, LENGTH_WORDS, LIMIT_WORDS, MAKER, MASS, SHAFT_WORDS, SPEED_WORDS

# The first that matches is taken, so the narrower words come first.
_HOUSING_WORDS = {
    "split": r"split|geteilt",
    "take-up": r"take ?up|spannlager|spannkopf|tendeur|tensor|tenditor",
    "oval-flange": r"oval|(two|2) ?(bolt|hole|loch) flan",
    "round-flange": r"round|rund|cartridge|piloted",
    "square-flange": r"square|quadrat|carre|cuadrad|(four|4) ?(bolt|hole|loch) flan",
    "pillow-block": r"pillow|plummer|stehlager|semelle|ritto",
}
_HOUSING_LETTERS = {
    "P": "pillow-block",
    "F": "square-flange",
    "FL": "oval-flange",
    "FC": "round-flange",
    "T": "take-up",
}
_UNIT = re.compile(r"(?:UC|UEL|HC|NA|SA|SB|UK) ?(P|FL|FC|F|T)[ -]?(?:[23X]\d\d)(?!\d)")
_SPLIT = re.compile(r"(?:SNL|SNH|SNT|SNV|SN|SE) ?[2356]\d\d")
_BOLT = r"bolt|screw|\w*schraube|boulon|bullon|tornillo|perno"
_BETWEEN = r"spacing|cent(er|re)s?\b|distance|pitch|abstand|entraxe|interasse"
_NOT_THE_BORE = rf"{LIMIT_WORDS}|{_BOLT}|hole|housing|height|hohe"


def _housing(text: str) -> str | None:
    return next((name for name, words in _HOUSING_WORDS.items() if says(words, text)), None)


def _read_name(designation: str) -> dict[str, Any]:
    if unit := _UNIT.match(designation.upper()):
        return {"housing": _HOUSING_LETTERS[unit[1]]}
    return {"housing": "split"} if _SPLIT.match(designation.upper()) else {}


def _size(name: str, words: str, times_bore: float, never: str = "") -> Field:
    """A mounting size. Makers letter their drawings differently, so only words can name one."""
    return Field(
        name,
        (words,),
        never=never,
        span=lambda parts: around(times_bore * (parts["bore_mm"] + 8), 0.3, 3),
        doubt="drop",
        minor=True,
    )


_FIELDS = (
    DESIGNATION._replace(
        words=(DESIGNATION.words[0] + r"|unit( no| number| name)?$", *DESIGNATION.words[1:]),
        never=DESIGNATION.never + "|housing|insert|bearing n",
    ),
    MAKER,
    Field("housing", (r"housing( type| style)?$|style$|bauform|gehause(form|art)",), read=_housing, as_above=True),
    Field(
        "bore_mm",
        (rf"{BORE_WORDS}|({SHAFT_WORDS})\w*( dia\w*| size)?( d)?$",),
        "d",
        never=rf"{_NOT_THE_BORE}|bearing bore",
        span=lambda parts: Span(40, 5, 600),
        as_above=True,
    ),
    Field(
        "dynamic_rating_kn",
        (r"d[yi]n(am|\b)",),
        "Cr C",
        never=r"stat|factor",
        span=lambda parts: around(0.3 * parts["bore_mm"] ** 1.3, 0.25, 12),
    ),
    Field(
        "static_rating_kn",
        (r"e?stat(i[cqks]|\b)",),
        "C0r Cor C0 Co",
        never=r"dynam|factor",
        span=lambda parts: around(0.7 * parts["dynamic_rating_kn"], 0.25, 3),
        sought=True,
    ),
    Field(
        "limiting_speed_rpm",
        (SPEED_WORDS,),
        never=r"referen|bezug",
        by_unit=True,
        span=lambda parts: around(150_000 / parts["bore_mm"], 0.1, 6),
        doubt="drop high",
        lowest=True,
    ),
    Field("f0", (), "f0 fo", span=lambda parts: Span(13, 5, 20), doubt="drop"),
    _size("centre_height_mm", rf"(cent(er|re)|shaft) ({HEIGHT_WORDS})|base to cent|achshohe|mittenhohe", 1),
    _size("bolt_spacing_mm", rf"({_BOLT}|hole|loch).*({_BETWEEN})|({_BETWEEN}).*({_BOLT})", 2.7, never="circle"),
    _size("length_mm", LENGTH_WORDS, 3.6, never=_BOLT),
    Field(
        "bolt",
        (rf"({_BOLT})s?( size)?$",),
        read=lambda text: text if re.match(r"M ?\d|\d+/\d+", text) else None,
        minor=True,
    ),
    MASS._replace(span=lambda parts: around(0.002 * (parts["bore_mm"] + 8) ** 1.9, 0.1, 12)),
)


def _complete(parts: Parts) -> list[Problem]:
    unstated = ~has_text(parts["housing"])
    parts["housing"][unstated] = parts["named_housing"][unstated]
    # Without its type a split housing's bearing would be rated as an insert.
    untyped = (parts["housing"] == "split") & ~has_text(parts["type"])
    text = "a split housing needs its bearing's type. Add a column type, with spherical or self-aligning."
    return [Problem(untyped, "type", lambda at: text)]


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("designation", "bore_mm", "dynamic_rating_kn"),
    telling=("housing", "centre_height_mm", "bolt_spacing_mm"),
    title_words=r"pillow|plummer|bearing units?|housed|mounted bearing|flange units?|\w*(steh|flansch|gehause)lager",
    read_name=_read_name,
    named=("housing",),
    complete=_complete,
)
