"""Roller chain catalogs. Every dimension and the strength go with the pitch."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from selector._base.tables import manifest, read_csv
from selector._base.units import INCH_MM
from selector._sheets.sheet import each
from selector.chains.internal import read_designation

from .._profile import Field, Floats, Parts, Problem, Profile, Span, around, given_or, has_text
from . import DESIGNATION, LENGTH_WORDS, MAKER, MASS_WORDS, WIDTH_WORDS

_PITCH = r"pitch|\w*teilung|pas\b|pass?o\b|steek|delning|podzialka|roztec|шаг"
_ACROSS = r"transvers|trasvers|quer|strand spacing|dwars|poprzecz"
_ROLLER = r"roller|rollen?|rouleau|rull[oi]|rodillo|rolo|rol\b|roldia|rolk|ролик"
_PIN = r"pin\b|bolzen|axe\b|perno|pasador|pino|pen\b|sworz|валик"
_NOT_A_DIAMETER = rf"{LENGTH_WORDS}|{WIDTH_WORDS}|chain|kette"
_INNER = r"inner|inside|intern|interi|innen|lichte|binnen|wewn|внутр|between|entre|fra\b|roller"


def _read_name(designation: str) -> dict[str, Any]:
    found = read_designation(designation)
    if size := found.get("size"):  # a B size is its pitch in sixteenths of an inch, and an ANSI one starts with eighths
        found["pitch_mm"] = round(int(size[:-1]) * INCH_MM / (16 if size.endswith("B") else 8), 6)
    return found


def _pitch(parts: Parts) -> Span:
    named_mm = parts["named_pitch_mm"]
    return Span(given_or(named_mm, 19), given_or(0.97 * named_mm, 3), given_or(1.03 * named_mm, 320))


def _pitch_mm(parts: Parts) -> Floats:
    return given_or(parts["pitch_mm"], parts["named_pitch_mm"])


def _of_pitch(share: float) -> Callable[[Parts], Span]:
    return lambda parts: around(share * _pitch_mm(parts), 0.25, 2)


@cache
def _standard_sizes() -> dict[str, dict[str, str]]:
    catalogs = manifest("chains")["catalogs"]
    files = [name for catalog in ("ansi-chain", "bs-chain") for name in catalogs[catalog]["files"]]
    return {row["size"]: row for name in files for row in read_csv("chains", name)}


def _of_standard(name: str) -> Callable[[Parts], Floats]:
    def figure(size: str | None) -> float:
        row = _standard_sizes().get(size or "", {})
        if name == "pin_dia_mm" and row.get("standard") == "ansi":  # half the roller, in ASME B29.1's proportions
            return {"25": 2.3, "35": 3.58, "41": 3.58}.get(row["size"], float(row["roller_dia_mm"]) / 2)
        return float(row.get(name) or "nan")

    return lambda parts: each(figure, parts["named_size"]).astype(float)


def _of_area(share: float) -> Callable[[Parts], Span]:
    """A name of no standard size may be a double-pitch chain, or hide its strands, so its span is wider."""

    def span(parts: Parts) -> Span:
        strands = given_or(parts["strands"], parts["named_strands"])
        typical = share * _pitch_mm(parts) ** 2 * given_or(strands, 1)
        least = np.where(np.isnan(parts["named_pitch_mm"]), 0.08, 0.25)
        return Span(typical, least * typical, np.where(np.isnan(strands), 5, 2.5) * typical)

    return span


_FIELDS = (
    DESIGNATION._replace(
        words=(*DESIGNATION.words[:2], DESIGNATION.words[2] + "|(iso|ansi|asa|din|bs)$", *DESIGNATION.words[3:])
    ),
    MAKER,
    Field("pitch_mm", (_PITCH,), "p P", never=rf"{_ACROSS}|{LENGTH_WORDS}|dia|pt\b", span=_pitch, as_above=True),
    Field(
        "strands",
        (r"strands?$|\w*strang(e|zahl)?$|brins|hileras|rows$|file$|ряд",),
        span=lambda parts: Span(1, 1, 12),
        never=r"spacing|per strand",
    ),
    Field(
        "roller_dia_mm",
        (_ROLLER,),
        "d1 Dr",
        "R",
        _NOT_A_DIAMETER,
        span=_of_pitch(0.6),
        doubt="keep",
        standard=_of_standard("roller_dia_mm"),
    ),
    Field(
        "inner_width_mm",
        (rf"({_INNER}).*({WIDTH_WORDS}|weite)|({WIDTH_WORDS}).*({_INNER})|between (inner )?(link )?plates", r"width$"),
        "b1 W",
        never=r"overall|outer|total|over\b|link width|b2",
        span=_of_pitch(0.6),
        standard=_of_standard("inner_width_mm"),
        doubt="keep",
    ),
    Field(
        "pin_dia_mm",
        (_PIN,),
        "d2",
        never=_NOT_A_DIAMETER,
        span=_of_pitch(0.3),
        doubt="drop",
        minor=True,
        standard=_of_standard("pin_dia_mm"),
    ),
    Field("transverse_pitch_mm", (_ACROSS,), "pt Pt", span=_of_pitch(1.2), doubt="drop", minor=True),
    Field(
        "tensile_kn",
        (
            r"tensile|breaking|ultimate|\w*bruch|zugfest|rupture|rottura|rotura|ruptura|breek|brott|zrywaj|разруш|"
            r"traction|trazione|traccion|uts\b",
            r"strength",
        ),
        "FB Fu Q Qmin",
        "Q0",
        never=r"working|allow|fatigue|zulass",
        span=_of_area(0.09),
        lowest=True,
    ),
    Field("mass_kg_m", (MASS_WORDS,), "q", span=_of_area(0.004), doubt="keep", minor=True),
)


def _complete(parts: Parts) -> list[Problem]:
    listed, named = parts["strands"], parts["named_strands"]
    parts["strands"], parts["pitch_mm"] = given_or(listed, named), _pitch_mm(parts)
    for name in ("standard", "size"):
        parts[name] = np.where(np.isnan(parts["named_pitch_mm"]), parts[name], parts[f"named_{name}"])
    names = parts["designation"]
    return [
        Problem(
            abs(listed - named) > 0,
            "strands",
            lambda at: f"{names[at]} names {named[at]:g} strands, but the row has {listed[at]:g}. Correct one of them.",
        ),
        Problem(
            ~has_text(parts["size"]),
            "designation",
            lambda at: f"{names[at]} names no size that has a power table, like 16B-1 or 40-2, so it cannot be rated.",
            refuses=False,
        ),
    ]


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("designation",),
    telling=("pitch_mm", "tensile_kn", "roller_dia_mm", "strands"),
    title_words=r"chain|\w*kette|caten|cadena|corrente|ketting|kedj|lancuch|цеп",
    read_name=_read_name,
    named=("standard", "size", "strands", "pitch_mm"),
    complete=_complete,
)
