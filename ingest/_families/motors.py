"""Three-phase motor catalogs. The poles and the supply follow from the speed where a file leaves them out."""

import re

import numpy as np

from .._profile import Field, Parts, Problem, Profile, Span, around, given_or
from . import DESIGNATION, LENGTH_WORDS, MAKER, MASS, SHAFT_WORDS, SPEED_WORDS

_EFFICIENCY = r"efficien|eff\b|wirkungsgrad|rendement|rendiment|rendimiento|sprawnosc|кпд|η"
_START = r"start|locked|anzug|anlauf|demarrage|spunto|arranque|пуск"
_BREAKDOWN = r"break ?down|pull ?out|kipp|max\w* torque|maxim\w* moment"
_CURRENT = r"current|\w*strom|courant|intensi|corrente|corriente|amps?\b|ток"
_MOST_SLIP = 0.15


def _efficiency_class(text: str) -> str | None:
    found = re.fullmatch(r"IE[ -]?([1-5])", text.strip().upper())
    return f"IE{found[1]}" if found else None


def _ratio(name: str, words: str, symbols: str) -> Field:
    """A torque over the rated one. A column in Nm or per cent is outside the span, and is left out."""
    over_rated = rf"{words}|({symbols}) [tmc] ?(n|r|rated)\b"
    return Field(
        name, (over_rated,), never=rf"{_CURRENT}|\bi ?[asl]\b", span=lambda parts: Span(2.8, 0.5, 6), doubt="drop"
    )


_FIELDS = (
    DESIGNATION._replace(words=(DESIGNATION.words[0] + r"|motor type", *DESIGNATION.words[1:]), never=r"frame|price"),
    MAKER,
    Field(
        "power_kw",
        (r"power|output|\w*leistung|puissance|potenza|potencia|vermogen|moc\b|мощность",),
        "PN Pn P P2",
        never=r"factor|faktor|facteur|input|sound|noise|speed|torque",
        span=lambda parts: Span(11, 0.01, 5000),
        as_above=True,
        by_unit=True,
    ),
    Field(
        "speed_rpm",
        (SPEED_WORDS,),
        "nN n nn",
        never=r"synchron|max|limit|grenz",
        span=lambda parts: Span(1450, 200, 3600),
        by_unit=True,
    ),
    Field("poles", (r"poles?\b|polzahl|poli\b|polos|полюс",), span=lambda parts: Span(4, 2, 24), as_above=True),
    Field("frequency_hz", (r"frequen|frecuencia|частота сети",), "f", span=lambda parts: Span(50, 50, 60)),
    Field("frame", (r"frame|baugrosse|carcasse|carcasa|grandezza|hauteur d axe|габарит",), "BG", minor=True),
    Field(
        "efficiency_class", (rf"({_EFFICIENCY}).*(class|klasse)|ie( class| klasse| code)?$",), read=_efficiency_class
    ),
    Field(
        "efficiency_percent",
        (_EFFICIENCY,),
        never=r"class|klasse|75|50|3 4|1 2|2 4",
        span=lambda parts: Span(88, 30, 99.5),
        doubt="drop",
        minor=True,
    ),
    Field("power_factor", (r"power factor|cos|leistungsfaktor",), span=lambda parts: Span(0.82, 0.4, 1), minor=True),
    _ratio("start_torque_ratio", _START, "t ?[sl]r?|ma|ca"),
    _ratio("breakdown_torque_ratio", _BREAKDOWN, "t ?b|t ?max|mk|m ?max|cm"),
    Field(
        "shaft_mm",
        (rf"({SHAFT_WORDS})\w*( dia\w*| size)?( d)?$|dia\w* (de |del |d )?({SHAFT_WORDS})",),
        "U",  # NEMA's letter. IEC's D is left out, since to NEMA that is the shaft's height
        span=lambda parts: around(200 * (parts["power_kw"] / parts["speed_rpm"]) ** (1 / 3), 0.5, 2.5),
        doubt="drop",
    ),
    Field(
        "shaft_length_mm", (rf"({SHAFT_WORDS}).*({LENGTH_WORDS})",), span=lambda parts: Span(80, 10, 400), minor=True
    ),
    Field(
        "radial_kn",
        (r"radial|querkraft|overhung|side load",),
        "Fr FR",
        span=lambda parts: Span(2, 0.05, 80),
        doubt="drop",
    ),
    MASS._replace(span=lambda parts: around(20 * (1450 * parts["power_kw"] / parts["speed_rpm"]) ** 0.75, 0.2, 4)),
)


def _complete(parts: Parts) -> list[Problem]:
    speed_rpm = parts["speed_rpm"]
    poles_at = {hz: given_or(parts["poles"], 2 * np.floor(60 * hz / speed_rpm)) for hz in (50, 60)}
    slips = (1 - speed_rpm * poles_at[hz] / (120 * hz) for hz in (50, 60))
    slip_at_50, slip_at_60 = (np.where(slip >= 0, slip, 1) for slip in slips)
    # A slow motor's speed can suit either supply, so it goes with most of the file unless its slip is then too great.
    is_50 = slip_at_50 < slip_at_60
    is_50 = is_50 | (slip_at_50 < _MOST_SLIP) if 2 * is_50.sum() >= len(is_50) else is_50 & (slip_at_60 > _MOST_SLIP)
    parts["frequency_hz"] = given_or(parts["frequency_hz"], np.where(is_50, 50.0, 60.0))
    parts["poles"] = np.where(parts["frequency_hz"] == 50, poles_at[50], poles_at[60])
    heights_mm = np.array([_iec_height_mm(frame) for frame in parts["frame"]], dtype=float)
    parts["shaft_height_mm"] = given_or(parts["shaft_height_mm"], heights_mm)
    return []


def _iec_height_mm(frame: str | None) -> float:
    """160 for the frame 160M. A NEMA frame's number is no height in millimetres."""
    found = re.fullmatch(
        r"(56|63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450)\s*([SML]\w*)?", frame or ""
    )
    return float(found[1]) if found else np.nan


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("designation", "power_kw", "speed_rpm"),
    telling=("poles", "frame", "power_factor", "start_torque_ratio", "breakdown_torque_ratio", "efficiency_class"),
    title_words=r"motor(s|en|i|es|e)?\b|moteur|silnik|двигател",
    complete=_complete,
)
