"""The makers' prefixes and suffixes, and how the letters around a bearing's basic number split into them."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from selector._base.tables import table

# These kinds change no rating, and mean much the same for every maker.
NEUTRAL_KINDS = (
    *("clearance", "tapered bore", "lubrication", "snap ring", "precision", "precision and clearance"),
    *("grease", "noise grade"),
)
_ONCE_ONLY = ("closure", "clearance", "tapered bore", "snap ring", "precision", "cage", "contact angle")
_NEVER_CLOSED = ("tapered", "thrust-ball")
_LONGEST_SUFFIX, _LONGEST_CODE = 30, 6
_WORD = re.compile("[^ ./_-]+")


class MakersCode(NamedTuple):
    maker: str
    code: str
    kind: str
    meaning: str
    sides: int


class Split(NamedTuple):
    codes: tuple[MakersCode, ...]
    makers: tuple[str, ...]  # those who use these codes


@cache
def prefixes() -> dict[str, MakersCode]:
    return {row["code"]: _code(row) for row in table("bearing_markings", "codes") if row["position"] == "prefix"}


@cache
def codes_of(maker: str) -> frozenset[str]:
    return frozenset(row["code"] for row in table("bearing_markings", "codes") if row["maker"] == maker)


@lru_cache(maxsize=4096)
def split_suffix(text: str, bearing_type: str) -> Split | None:
    """None when a code is unknown or repeated. Makers' letters collide, so a design's codes must all be one maker's."""
    words = _WORD.findall(text)
    if len(text) > _LONGEST_SUFFIX or unknown_words(text, bearing_type):
        return None
    if not words:
        return Split((), ())
    own = _suffixes(bearing_type)
    if whole := {maker: codes for maker in own if (codes := _split(words, own[maker]))}:
        fewest = min(whole.values(), key=len)  # CM is NSK's clearance before it is FAG's C and M
        return Split(fewest, tuple(maker for maker, codes in whole.items() if len(codes) == len(fewest)))
    shared = {
        code: each
        for codes in reversed(own.values())
        for code, each in codes.items()
        if each.kind in ("closure", *NEUTRAL_KINDS)
    }
    if not (mixed := [codes for maker in own if (codes := _split(words, shared | own[maker]))]):
        return None
    codes = min(mixed, key=len)
    telling = [each.code for each in codes if each.kind not in NEUTRAL_KINDS]
    return Split(codes, tuple(maker for maker in own if telling and all(code in own[maker] for code in telling)))


@lru_cache(maxsize=4096)
def unknown_words(text: str, bearing_type: str) -> list[str]:
    """The words of a suffix that are not made of any maker's codes."""
    return [word for word in _WORD.findall(text) if not _is_made_of(word, _all_codes(bearing_type))]


def _is_made_of(word: str, codes: frozenset[str]) -> bool:
    ends = [0]
    for start in ends:
        ends += [
            end
            for end in range(start + 1, min(start + _LONGEST_CODE, len(word)) + 1)
            if word[start:end] in codes and end not in ends
        ]
    return len(word) in ends


@cache
def _all_codes(bearing_type: str) -> frozenset[str]:
    return frozenset(code for codes in _suffixes(bearing_type).values() for code in codes)


@cache
def _suffixes(bearing_type: str) -> dict[str, dict[str, MakersCode]]:
    """By maker, with SKF first, the codes that this type can have."""
    by_maker: dict[str, dict[str, MakersCode]] = {}
    for row in table("bearing_markings", "codes"):
        applies = bearing_type in (row["only_for"] or bearing_type).split()
        if row["position"] == "suffix" and applies and not (row["kind"] == "closure" and bearing_type in _NEVER_CLOSED):
            by_maker.setdefault(row["maker"], {})[row["code"]] = _code(row)
    return by_maker


def _code(row: dict[str, str]) -> MakersCode:
    return MakersCode(row["maker"], row["code"], row["kind"], row["meaning"] or "", int(row["sides"] or 0))


def _split(words: list[str], known: dict[str, MakersCode]) -> tuple[MakersCode, ...] | None:
    return next(_splits(words, known, ()), None)


def _splits(
    words: list[str], known: dict[str, MakersCode], found: tuple[MakersCode, ...]
) -> Iterator[tuple[MakersCode, ...]]:
    """Every way to use up the words, trying the longest codes first."""
    if not words:
        yield found
        return
    word, *rest = words
    for end in range(min(len(word), _LONGEST_CODE), 0, -1):
        if (code := known.get(word[:end])) and not _repeats(code, found):
            yield from _splits([word[end:], *rest] if word[end:] else rest, known, (*found, code))


def _repeats(code: MakersCode, found: Iterable[MakersCode]) -> bool:
    return any(each.code == code.code or (each.kind == code.kind and code.kind in _ONCE_ONLY) for each in found)
