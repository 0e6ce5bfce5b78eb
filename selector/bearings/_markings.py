"""A bearing's marking: prefixes, a basic number and suffixes, in any maker's codes."""

import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any

from selector._base.errors import listed
from selector._base.marking import Code, Marking
from selector.bearings._basic_number import BasicNumber, basic_numbers
from selector.bearings._codes import NEUTRAL_KINDS, MakersCode, codes_of, prefixes, split_suffix, unknown_words

MEASURED = ("bore_mm", "outside_mm", "width_mm")

_WORDS = re.compile(
    r"(?:DEEP GROOVE |TAPERED |SPHERICAL )?(?:BALL |ROLLER )?BEARINGS?|(?:RILLEN)?(?:KUGEL)?LAGER|EXPLORER"
    r"|\b(?:MADE IN )?(?:JAPAN|CHINA|GERMANY|ITALY|FRANCE|SWEDEN|AUSTRIA|KOREA|INDIA|USA)\b|\bOPEN$"
)
_PARTED_CODE = re.compile(r"(?<=[ -]2) (?=RS|RZ|Z)|(?<=ABEC)[ -]")
# An inch bore in a metric bearing: 6203-2RS-5/8, 6202-10, 6203/12.
_OWN_BORE = re.compile(r"^[/-](?:[4-9]|\d\d)(?![\dA-Z])|[ -]\d{1,2}/\d{1,2}(?![\dA-Z])|-(?:[4-9]|\d\d)$")
_CLOSURES = {"shield": "shields"} | dict.fromkeys(["contact seal", "rubber seal", "FKM contact seal"], "contact seals")
_TRAIT_KINDS = ("contact angle", "heat stabilised", "special")
_SAME_PRODUCT = ("closure", "clearance", "tapered bore", "lubrication")


def read(text: str) -> list[Marking]:
    """The ways to read it, those without a fault first.

    >>> marking = read("6810 DDU C3")[0]
    >>> marking.size, marking.closure, marking.added, marking.makers
    ('61810', 'contact seals', ('C3',), ('NSK',))
    """
    return [marking for _, marking in read_with_numbers(text)]


def read_with_numbers(text: str) -> list[tuple[BasicNumber, Marking]]:
    text = _PARTED_CODE.sub("", _WORDS.sub("", text)).strip(" ,")
    starts: list[tuple[tuple[MakersCode, ...], str]] = [((), text)]
    if prefix := _prefix_pattern().match(text):
        starts.append(((prefixes()[prefix[1]],), text[prefix.end() :]))
    found = [(basic, _marking(basic, before)) for before, rest in starts for basic in basic_numbers(rest)]
    return sorted(found, key=lambda pair: bool(pair[1].fault))


@cache
def _prefix_pattern() -> re.Pattern[str]:
    return re.compile(rf"({'|'.join(sorted(prefixes(), key=len, reverse=True))})[ .-]?")


def _marking(basic: BasicNumber, before: tuple[MakersCode, ...]) -> Marking:
    if fault := _other_size(basic):
        return Marking(basic.size + basic.suffix, fault=fault)
    remark = f"{basic.typed} is {basic.size} in SKF's numbering." if basic.typed else ""
    coded = _of_codes(basic.suffix, basic.type, before)
    return coded._replace(size=basic.size, needle=_needle(basic.size), remark=remark)


@lru_cache(maxsize=4096)  # a price list has the same few suffixes on every size
def _of_codes(suffix: str, bearing_type: str, before: tuple[MakersCode, ...]) -> Marking:
    """A marking without its size."""
    plain = Marking("")
    if (split := split_suffix(suffix, bearing_type)) is None:
        return plain._replace(fault=_unread(unknown_words(suffix, bearing_type)))
    codes = (*before, *split.codes)
    if closure := next((each for each in codes if each.kind == "closure"), None):
        kind = _CLOSURES.get(closure.meaning, "other seals")
        seal = f"{closure.meaning}s" if kind == "other seals" or "FKM" in closure.meaning else kind
        plain = plain._replace(closure=kind, seal=seal, one_sided=closure.sides == 1)
    return plain._replace(
        traits=frozenset(filter(None, map(_trait, codes))),
        design=frozenset(each.code for each in codes if each.kind not in _SAME_PRODUCT),
        added=tuple(each.code for each in codes if each.kind in NEUTRAL_KINDS),
        makers=(before[0].maker,) if before else split.makers,
        codes=tuple(Code(each.code, _meaning(each)) for each in codes),
    )


def _other_size(basic: BasicNumber) -> str:
    """Why the basic number does not give this bearing's size, or ""."""
    if basic.type == "deep-groove" and _OWN_BORE.search(basic.suffix):
        return f"It has another bore than a {basic.size}. Give its measured size, like 25x52x15"
    if basic.type == "angular-contact" and basic.suffix.strip(" -") == "E":
        return "In the old Chinese numbering it is a tapered bearing. Give its measured size, like 25x52x16.25"
    return ""


def _unread(unknown: list[str]) -> str:
    if len(unknown) > 1:
        return f"the codes {listed(unknown, 'and')} are not known"
    return f"the code {unknown[0]} is not known" if unknown else "its codes repeat or contradict each other"


@lru_cache(maxsize=16_384)
def _needle(size: str) -> str:
    number = re.search(r"(?P<cone>\d{3,})[A-Z]*/|(?P<end>\d{1,3})[A-Z]?$", size.replace("-", ""))
    if re.fullmatch(r"61[89]/\d+", size):  # also spelt 68 and 69
        return size[4:]
    return (number["cone"] or number["end"]) if number else ""


def _trait(code: MakersCode) -> str:
    """What changes the ratings or the size so much that no other part can stand in."""
    if code.kind == "material":
        return code.meaning.partition(",")[0] + " steel" if code.code != "F" else "a flange or stainless steel"
    is_set = code.kind == "pair" and "universal" not in code.meaning
    if code.meaning == "flanged":
        return "a flange"
    unlike = code.meaning in ("not to ISO", "none (full complement)")
    return _meaning(code) if is_set or unlike or code.kind in _TRAIT_KINDS else ""


def _meaning(code: MakersCode) -> str:
    if code.kind == "closure":
        article = "an" if code.meaning.startswith("FKM") else "a"
        return f"{article} {code.meaning} on {'one side' if code.sides == 1 else 'each side'}"
    if code.kind == "contact angle":
        return f"a contact angle of {code.meaning}°"
    if code.kind in ("design", "special"):
        return code.meaning
    return f"{code.kind}: {code.meaning}" if code.meaning else code.kind


def order_name(typed: Marking, designation: str, maker: str | None) -> str:
    """A stored designation with what the marking adds to it: a single shield, a tapered bore, the clearance."""
    found = read_with_numbers(designation.upper())
    if not found or found[0][1].fault:
        return " ".join([designation, *typed.added])
    basic, stored = found[0]
    number, suffix = designation[: len(designation) - len(basic.suffix)], basic.suffix
    split = split_suffix(suffix, basic.type)
    codes = split.codes if split else ()
    for each in codes:
        if each.sides == 2 and typed.one_sided:
            suffix = suffix.replace(each.code, each.code[1:], 1)  # every maker drops the first sign: 2Z, ZZ, DDU, LLU
    # SKF's E design has the groove and holes without a code for them.
    has_groove = any(each.kind == "lubrication" for each in codes) or (
        basic.type == "spherical" and "E" in stored.design
    )
    grooves = [each.code for each in typed.codes if has_groove and each.meaning.startswith("lubrication")]
    added = [code for code in typed.added if code not in (*stored.added, *grooves)]
    for code in (code for code in added if code.startswith("K")):
        suffix = _with_taper(suffix, code, codes)
    return number + _with_codes(suffix, [code for code in added if not code.startswith("K")], maker)


def _with_codes(suffix: str, added: list[str], maker: str | None) -> str:
    """SKF joins a snap ring's code to the design's, and its other codes after a slash: `-2ZNR/C3GJN`, `CC/C3W33`."""
    if maker != "SKF":
        return " ".join([suffix, *added])
    rings = [code for code in added if code in ("N", "NR")]
    own = [code for code in added if code not in rings and code in codes_of("SKF")]
    before, _, after = suffix.partition("/")
    before += "".join(rings) if before or not rings else f" {rings[0]}"
    name = "/".join([before, *filter(None, ["".join(own) + after])])
    return " ".join([name, *(code for code in added if code not in (*rings, *own))])


def _with_taper(suffix: str, taper: str, codes: tuple[MakersCode, ...]) -> str:
    """The K stands after the design's letters and before the cage's: `EKTN9`, `CCK/W33`."""
    end = len(suffix) - len(suffix.lstrip(" -")) if suffix[:1] == " " else 0
    for each in codes:
        if each.kind != "design" or "/" in suffix[: suffix.index(each.code, end)]:
            break
        end = suffix.index(each.code, end) + len(each.code)
    return suffix[:end] + ("" if end else suffix[:1] if suffix[:1] == "-" else " ") + taper + suffix[end:]


def differences(part: Mapping[str, Any], other: Mapping[str, Any]) -> Iterator[str]:
    """How another bearing of the same size differs, beside its ratings."""
    if other["design"] != part["design"] and other["design"]:
        yield other["design"]
    if _closure(other) != _closure(part):
        yield _closure(other)
    if other["contact_angle_deg"] and other["contact_angle_deg"] != part["contact_angle_deg"]:
        yield f"{other['contact_angle_deg']:g}° contact"
    elif other["type"] == "tapered" and other["e"] and part["e"] and abs(other["e"] / part["e"] - 1) > 0.1:
        yield f"{'steeper' if other['e'] > part['e'] else 'flatter'} taper"
    for marking in read(other["designation"].upper())[:1]:
        yield from (trait for trait in sorted(marking.traits) if "steel" in trait)


def _closure(row: Mapping[str, Any]) -> str:
    named = next((marking.seal for marking in read(row["designation"].upper())), "")
    return named or str(row["sealing"] or "closure not stated")
