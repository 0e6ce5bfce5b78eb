"""A bearing's basic number, which gives its type and size: ISO 15's series and bore codes, and the inch numbers."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from selector._base.tables import table

_BORE = r"(?P<bore>\d\d|/\d{1,4})"
_SMALL_BORE = r"(?P<bore>\d\d|[1-9]|/\d{1,4})"
_METRIC = (
    ("deep-groove", rf"(?P<series>6(?:1[789]|2[238]|3[0378]|07)(?=\d\d|/)|16[01]|6[0234789]){_SMALL_BORE}"),
    ("tapered", rf"(?P<series>3(?:0[23]|13|2[0239]|3[012])){_BORE}"),
    ("spherical", rf"(?P<series>2(?:13|2[23]|3[01289]|4[0189])|BS2-2[23])(?:\d\d(?=/))?{_BORE}"),
    ("thrust-ball", rf"(?P<series>5(?:1[1-4]|3[2-4])){_BORE}"),
    ("angular-contact", rf"(?P<series>71[89]|7[023489]){_BORE}"),
    ("double-row-angular", rf"(?P<series>[35][23]){_BORE}"),
    ("self-aligning", rf"(?P<series>13[09](?=\d\d)|[12][23]|10){_SMALL_BORE}"),
    ("cylindrical", r"(?P<design>NUP|NU|NJ|N)(?P<series>\d{1,2}?)" + _BORE),
)
_OTHERS = (
    ("needle", r"(?:R?NA|NKI?S?|HK|BK)\d+(?:/\d+)?"),
    ("thrust-ball", r"BA\d"),
    ("tapered", r"T\d[A-G]{2}\d{3}"),  # ISO 355
    ("deep-groove", r"R\d{1,4}(?:-\d)?(?:AA|[AB])?"),  # inch
)
_SCHEMES = [(name, re.compile(scheme)) for name, scheme in (*_METRIC, *_OTHERS)]
_NUMBER = re.compile(
    r"BS2[ -]?\d{4,5}|T ?\d ?[A-G]{2} ?\d{3}|R ?\d{1,4}(?:-[013-9]|-2(?![A-Z]))?(?: ?(?:AA|[AB])(?=ZZ|$|[^A-Z]))?"
    r"|(?:(?:NUP|NU|NJ|R?NA|NKI?S?|[HB]K|BA|N)[ -]?)?\d+(?: ?/ ?\d+)?"
)
_CONE_AND_CUP = re.compile(
    r"(?!HR)K?[ -]?(?P<letters>[A-Z]{0,3}) ?(?P<cone>\d{3,6}) ?(?P<cone_end>[A-Z]{0,2}(?:-S[A-Z]?)?) ?[/-] ?"
    r"(?:K-?)?(?P<cup_letters>[A-Z]{0,3}) ?(?P<cup>\d{2,6}) ?(?P<cup_end>[A-Z]{0,2}(?:-[A-Z]{1,2})?)(?:/HA\d)?"
    r"(?P<rest>/Q(?:CL7C)?)?"
)
_NOT_A_CONE = re.compile(r"UC|SNL|SE ?\d")  # housed bearings
_AFTER_LETTERS = re.compile("(?<=[A-Z])-")
_SMALL_CODES = {"00": 10.0, "01": 12.0, "02": 15.0, "03": 17.0}


class BasicNumber(NamedTuple):
    type: str
    size: str  # in SKF's spelling, without spaces
    suffix: str  # the text after it
    typed: str = ""  # the number as it was spelt, where that is not `size`
    series: str | None = None
    design: str | None = None
    bore_mm: float | None = None


def basic_numbers(text: str) -> Iterator[BasicNumber]:
    """Each way that a marking without prefixes can start. In `6252Z` the last 2 may belong to the number or to `2Z`."""
    if found := _NUMBER.match(text):
        number = found[0]
        ends = [len(number) - 1] if number.endswith("2") and text[len(number) :][:1].isalpha() else []
        read = [basic for end in (*ends, len(number)) if (basic := _read(text[:end], text[end:]))]
        before, slash, after = number.partition("/")
        if not read and slash and len(after) < len(before) and (basic := _read(before, text[len(before) :])):
            read = [basic]  # a special bore, as in 6203/12
        yield from read
    if (cone_and_cup := _CONE_AND_CUP.fullmatch(text)) and not _NOT_A_CONE.match(text):
        yield _inch_tapered(cone_and_cup)


def _read(number: str, suffix: str) -> BasicNumber | None:
    basic = _read_number(number, has_suffix=bool(suffix))
    return basic and basic._replace(suffix=suffix)


@lru_cache(maxsize=8192)  # a price list has each number with many suffixes
def _read_number(number: str, *, has_suffix: bool) -> BasicNumber | None:
    number = _AFTER_LETTERS.sub("", number.replace(" ", ""))
    number = "BS2-" + number[3:].lstrip("-") if number.startswith("BS2") else number
    for name, scheme in _SCHEMES:
        if match := scheme.fullmatch(number):
            said = match.groupdict()
            size = _skf_number(name, said["series"], said["bore"], number, has_suffix) if said else number
            typed = number if size != number else ""
            return BasicNumber(
                name, size, "", typed, said.get("series"), said.get("design"), _bore_mm(said.get("bore"))
            )
    return None


def _skf_number(bearing_type: str, series: str, bore: str, number: str, has_suffix: bool) -> str:
    stem, differing = _aliases().get((bearing_type, series), (None, ""))
    is_miniature = len(bore) == 1
    if not stem or number in differing.split() or (is_miniature and has_suffix):  # a closed miniature one is wider
        return number
    return f"{stem}/{bore}" if is_miniature else stem + bore


@cache
def _aliases() -> dict[tuple[str, str], tuple[str, str]]:
    rows = table("bearing_markings", "series_aliases")
    return {(row["type"], row["stem"]): (row["skf_stem"], row["sizes_that_differ"] or "") for row in rows}


def _bore_mm(bore: str | None) -> float | None:
    if not bore:
        return None
    return _SMALL_CODES.get(bore, 5.0 * int(bore)) if bore.isdigit() and len(bore) == 2 else float(bore.lstrip("/"))


def _inch_tapered(found: re.Match[str]) -> BasicNumber:
    """A cup's number may be cut to the digits that differ from the cone's, as in `LM11949/10`."""
    cone, cup = found["cone"], found["cup"]
    if not found["cup_letters"] and len(cup) < len(cone) and len(cup) <= 3:
        cup = cone[: -len(cup)] + cup
    size = f"{found['letters']}{cone}{found['cone_end']}/{cup}{found['cup_end']}".replace("-", "")
    return BasicNumber("tapered", size, found["rest"] or "")
