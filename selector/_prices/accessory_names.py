"""Pulleys, sprockets, bushes and keys, as suppliers write them in price lists."""

import re

from selector._base.units import INCH_MM
from selector._prices.accessories import bush_code, key_code, pulley_code, sprocket_code, timing_pulley_code
from selector._prices.codes import name_code

_BUSH_SIZES = "1008|1108|1210|1215|1310|1610|1615|2012|2517|2525|3020|3030|3525|3535|4030|4040|4535|4545|5040|5050"
_BUSH = r"TAPER[ -]?(?:LOCK)?[ -]?(?:BUSH(?:ING)?|(?:SPANN)?BUCHSE)?|SPANNBUCHSE|BUSH(?:ING)?|TLB?|TB"
_PULLEY = r"PULLEY|SHEAVE|\w*SCHEIBE|POULIE|PULEGGIA|POLEA"
_SPROCKET = r"SPROCKET|CHAIN ?WHEEL|KETTENRAD|PIGNON|PIÑ[OÓ]N"
_OTHER_THINGS = r"(?:CONNECTING|CONN\.?|OFFSET|CRANKED|MASTER|HALF|CHAIN) LINK|\w*GLIED|SLEEVE|SPANNH[UÜ]E?LSE"
_PARTS = (
    r"BEARING(?! (?:SLEEVE|HOUSING))|BELT(?! (?:PULLEY|SHEAVE))|CHAIN(?! ?(?:WHEEL|SPROCKET|LINK))|COUPLING|\w*LAGER\b"
)
_FIRST_NOUN = re.compile(
    rf"\b(?:(?P<part>{_PARTS})|{_PULLEY}|{_SPROCKET}|TAPER[ -]?(?:LOCK|BUSH)|BUSH|\w*BUCHSE|{_OTHER_THINGS})"
)
_NUMBER = r"\d+(?:[.,]\d+)?"
_INCHES = r"(?:\d+[ .-])?\d+/\d+"
_TEETH = r"(?:\bZ ?=? ?(\d{1,3})\b|\b(\d{1,3}) ?(?:T|Z|TEETH|TOOTH|Z[AÄ]E?HNE)\b)"
_GROOVE = r"(?:SP|XP)[ZABC]|[358]V"
_HTD = r"3M|5M|8M|14M"
# A quick look, since most lines of a list are none of these things.
_MAY_BE_ONE = re.compile(rf"SP[ZABC]|XP|[358]V|\d/?[ABCM]|GROOVE|QD|-[1-8]\b|\d ?X ?\d|{_BUSH_SIZES}")
_SHEAVE = re.compile(r"(\d{1,2}/?(?:[358]V\d{3,4}|[ABC]\d{2,3}))(?: SHEAVE\b.*)?")
_NAMED = re.compile(r"(?:SNL|SNH|SE) ?[2356]\d\d(?:-\d{3})?(?: SEALS| RING)?|H ?[23]\d{2,3}|FRB ?[\d.]+/\d+")


def is_accessory(description: str) -> bool:
    """Whether a list's description names such a thing first: "1210, taper bush" is no bearing."""
    found = _FIRST_NOUN.search(description.upper())
    return bool(found and not found["part"])


def read_code(written: str) -> str | None:
    """The code of a price list's line, or None where it names no such thing with its whole size."""
    text = " ".join(written.upper().replace("×", "X").split())
    if not _MAY_BE_ONE.search(text):
        return None
    if wheel := _timing_pulley(text) or _pulley(text) or _sprocket(text):
        has_bush = re.search(rf"\b(?:{_BUSH}|QD|{_BUSH_SIZES})\b", text)
        return f"{wheel}|{'BUSH' if has_bush else 'PLAIN' if re.search('PILOT|PLAIN|VORBOHR', text) else ''}"
    return _bush(text) or _key(text)


def is_known_name(written: str) -> bool:
    """Whether it is a housing, a sleeve or a ring of a split unit, which are ordered by name."""
    return bool(_NAMED.fullmatch(written.upper()))


def _figure(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", "."))
    *whole, over, under = map(int, re.findall(r"\d+", text))
    return sum(whole) + over / max(under, 1)


def _teeth(text: str) -> int | None:
    found = re.search(_TEETH, text)
    return int(found[1] or found[2]) if found else None


def _pulley(text: str) -> str | None:
    if found := _SHEAVE.fullmatch(text):
        return name_code(found[1], None).partition("|")[0]
    if found := re.match(rf"(\w{{1,3}}) (?:PULLEY|SHEAVE), ({_NUMBER}) (MM|IN) \w+ DIAMETER, (\d+) GROOVE", text):
        return pulley_code(found[1], _figure(found[2]) * (INCH_MM if found[3] == "IN" else 1), int(found[4]))
    if not re.search(rf"\b(?:{_PULLEY})", text) and not re.fullmatch(
        r"\d{2,4} ?SP[ZABC][ -]?\d|\d[ -]?SP[ZABC][ -]?\d{2,4}", text
    ):
        return None  # SPB 800-3 may be a set of three belts
    for pattern in (
        rf"\b(?P<groove>{_GROOVE})[ -]?(?P<dia>\d{{2,4}}) ?[-X/] ?(?P<count>\d{{1,2}})\b",
        rf"\b(?P<groove>{_GROOVE})[ -]?(?P<dia>\d{{2,4}})(?: ?MM)?,? (?P<count>\d{{1,2}})[ -]?(?:GROOVE|RILL)",
        rf"\b(?P<dia>\d{{2,4}})[ -]?(?P<groove>{_GROOVE})[ -]?(?P<count>\d{{1,2}})\b",
        rf"\b(?P<count>\d)[ -]?(?P<groove>{_GROOVE})[ -]?(?P<dia>\d{{2,4}})\b",
    ):
        if found := re.search(pattern, text):
            return pulley_code(found["groove"].replace("XP", "SP"), float(found["dia"]), int(found["count"]))
    return None


def _timing_pulley(text: str) -> str | None:
    if not re.search(rf"\b(?:{_PULLEY})|^P\d", text):
        return None
    if found := re.search(rf"\bP?(\d{{2,3}})[ -]({_HTD})[ -](\d{{1,3}})", text):
        return timing_pulley_code(found[2], float(found[3]), int(found[1]))
    found, teeth = re.search(rf"\b({_HTD})[ -](\d{{1,3}})\b", text), _teeth(text)
    return timing_pulley_code(found[1], float(found[2]), teeth) if found and teeth else None


def _sprocket(text: str) -> str | None:
    found = re.search(r"\b(\d\dB|\d{2,3})-([1-8])\b", text)
    teeth = _teeth(text[found.end() :]) or _teeth(text[: found.start()]) if found else None
    return sprocket_code(found[1], int(found[2]), teeth) if found and teeth else None


def _bush(text: str) -> str | None:
    bare = " ".join(re.sub(rf"\b(?:{_BUSH}|QD|BORE|BOHRUNG)(?![A-Z])|[Ø⌀]|,(?!\d)", " ", text).split())
    sizes = _BUSH_SIZES + ("|JA|SH|SDS|SD|SK|SF|[EFJMNPW]" if "QD" in text else "")
    found = re.fullmatch(rf"({sizes})(?: ?[-/X ] ?({_INCHES}|{_NUMBER}) ?(MM|IN|\")?)?", bare)
    if not found or (bare == text and not found[2]):  # 1210 alone is a bearing
        return None
    in_inches = found[2] and ("/" in found[2] or found[3] in ("IN", '"'))
    return bush_code(found[1], _figure(found[2]) * (INCH_MM if in_inches else 1) if found[2] else None)


def _key(text: str) -> str | None:
    size = rf"({_INCHES}|{_NUMBER})"
    found = re.search(rf"(?:\b([AB]) ?|(?<![\w./-])){size} ?X ?{size} ?X ?{size}(?![\d/X])", text)
    if not found:
        return None
    sizes = [_figure(each) * (INCH_MM if re.search(r"\d/\d|B17\.1", text) else 1) for each in found.groups()[1:]]
    width_mm, height_mm, length_mm = sizes
    is_named = re.search(r"KEY|PASSFEDER|CLAVETTE|6885|B17\.1", text)
    if not (is_named or found[0] == text) or not height_mm <= width_mm < length_mm:  # 25x52x15 is a bearing's size
        return None
    return key_code(width_mm, height_mm, length_mm, {"A": "round", "B": "square"}.get(found[1], ""))
