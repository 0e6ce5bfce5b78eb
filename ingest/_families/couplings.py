"""Flexible coupling catalogs."""

import re

import numpy as np

from .._profile import Field, Parts, Profile, Span, around, given_or
from . import (
    BORE_WORDS,
    DESIGNATION,
    HUB_WORDS,
    LENGTH_WORDS,
    MAKER,
    MASS,
    OUTSIDE_WORDS,
    SPEED_WORDS,
    TORQUE_WORDS,
    word_reader,
)

_MOST = r"max|greatest|largest|peak|up to|bis\b"
_LEAST = r"min|pilot|least|smallest|from|vorbohr"
_NOT_A_RATING = r"bolt|screw|schraube|tighten|anzug|inertia|tragheit|vibrat|wechsel|revers|stiff|steif|per 100"
_KINDS = {
    "hrc": r"hrc",
    "jaw": r"jaw|spider|claw|klaue",
    "tyre": r"t[yi]re|reifen",
    "gear": r"gear|zahn",
    "chain": r"chain|kette",
    "other": r"grid|dis[ck]|lamellen|pin\b|bolzen|bellow|oldham|beam|sleeve|rigid",
}


def _either_way(first: str, second: str) -> str:
    return rf"({first}).*({second})|({second}).*\b({first})"


def _torque(parts: Parts) -> Span:
    """The bundled ones carry about D³/5000 Nm at an outside diameter of D mm."""
    typical = parts["outside_mm"] ** 3 / 5000
    return Span(given_or(typical, 300), given_or(0.03 * typical, 0.1), given_or(20 * typical, 1e7))


_FIELDS = (
    DESIGNATION._replace(
        words=(*DESIGNATION.words[:2], DESIGNATION.words[2] + r"|coupling( size)?$|kupplung$", *DESIGNATION.words[3:])
    ),
    MAKER,
    Field("kind", (r"kind$|(coupling )?(type|style)$|bauart",), read=word_reader(_KINDS), minor=True),
    Field("element", (r"element|spider|insert|zahnkranz|shore",), minor=True),
    Field(
        "outside_mm", (OUTSIDE_WORDS,), "D DH Da", never=HUB_WORDS, span=lambda parts: Span(130, 8, 3000), doubt="keep"
    ),
    Field(
        "torque_nm",
        (_either_way(r"nominal|rated|nenn|continuous|cont\b", TORQUE_WORDS) + r"|nenn\w*moment|t ?kn\b", TORQUE_WORDS),
        "TKN Tkn Tn TN T",
        never=rf"{_MOST}|kmax|{_NOT_A_RATING}",
        span=_torque,
    ),
    Field(
        "max_torque_nm",
        (_either_way(_MOST, TORQUE_WORDS) + r"|t ?k ?max",),
        "TKmax Tkmax Tmax",
        never=_NOT_A_RATING,
        span=lambda parts: around(2 * parts["torque_nm"], 0.5, 3),
        doubt="drop",
    ),
    Field("max_speed_rpm", (SPEED_WORDS,), "nmax n", span=lambda parts: Span(4500, 100, 60_000), by_unit=True),
    Field(
        "max_bore_mm",
        (_either_way(_MOST, BORE_WORDS), BORE_WORDS),
        "dmax",
        never=_LEAST,
        span=lambda parts: around(np.cbrt(parts["torque_nm"]) * 8, 0.25, 4),
        doubt="drop",
    ),
    Field(
        "min_bore_mm", (_either_way(_LEAST, BORE_WORDS),), "dmin", span=lambda parts: Span(15, 0, 1000), doubt="drop"
    ),
    Field(
        "bush",
        (r"bush|buchse|taper ?lock",),
        read=lambda text: found[0] if (found := re.search(r"(?<!\d)\d{4}(?!\d)", text)) else None,
        minor=True,
    ),
    Field("hub_length_mm", (_either_way(HUB_WORDS, LENGTH_WORDS),), span=lambda parts: Span(50, 3, 800), minor=True),
    Field("length_mm", (LENGTH_WORDS,), "L", never=HUB_WORDS, span=lambda parts: Span(120, 8, 3000), doubt="keep"),
    Field("max_angle_deg", (r"angular|angle|winkel|δ ?kw\b",), span=lambda parts: Span(1, 0, 10), doubt="drop"),
    Field("max_offset_mm", (r"parallel|offset|radial|δ ?kr\b",), span=lambda parts: Span(0.5, 0, 15), doubt="drop"),
    Field("end_float_mm", (r"end float|axial|δ ?ka\b",), span=lambda parts: Span(1.5, 0, 30), doubt="drop", minor=True),
    MASS._replace(span=lambda parts: Span(8, 0.005, 20_000)),
)

PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("designation", "torque_nm"),
    telling=("max_torque_nm", "min_bore_mm", "max_angle_deg", "max_offset_mm", "element"),
    title_words=r"coupling|\w*kupplung|accouplement|giunt[oi]|acoplamiento|acoplamento|koppeling|sprzeg|муфт",
)
