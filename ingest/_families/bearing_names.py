"""What a bearing's designation, or a type written in words, says about it (ISO 15 series and bore codes)."""

import re
from functools import lru_cache
from typing import Any

from selector._sheets.words import fold, says
from selector.bearings.internal import basic_numbers, split_suffix

from .._profile import UNRATED

_THRUST = (
    r"thrust(?! (load|factor|cap))|butee|reggispinta|empuje|wzdluzn|упорн|a(x|ss)ia(l|les|le|li|is)$|"
    r"a(x|ss)ia\w* ?(rillen|kugel|ball|deep|bearing|lager|roll|[cz]ylind|nadel|needle|pendel|spher|schr|angular|a |de )"
)
_ROLLER = r"roller|\w*rollen|rouleau|rull|rodillo|rolos|needle|\w*nadel|aiguille|spherical|taper|cylind|ролик"
_DOUBLE = r"double|two row|2 row|zweireih|deux rang|due corone|dos hileras|doble|dupla|tweerij|dwurzed|двухряд"
_ANGULAR = (
    r"angular|ang (contact|ball)|schrag|schraeg|obliqu|hoekcontact|vinkelkontakt|skosn|kosouhl|радиально упорн|acbb$"
)
_BORE_SHAPE = r"(taper\w*|cylindrical)( or \w+| and \w+)? bore|(alesage|foro|agujero|furo) (c[iy]lindri|coni)\w*"
_TYPE_WORDS = {
    "deep-groove": r"deep( ?groove| ?ball|$)|\w*rillen|gorges? profonde|"
    r"rigid[eo]s? (a|de) (bill|bolas|esferas)|billes rigide|"
    r"radial[ei] a sfere|gola profonda|ranura profunda|groefkogel|sparkul|kulkowe zwykl|radial ball|dgbb?$|"
    r"шариков\w* радиальн\w*( одно|$)|радиальн\w* шариков",
    "self-aligning": r"self ?align(ing)?( ?ball|\b(?! roller))|pendelkugel|"
    r"rotule sur billes|billes a rotule|orientabil\w* a sfere|"
    r"bolas a rotula|autocompensador\w* de esferas|zelfinstellend\w* kogel|sfarisk\w* kul|kulkowe wahliw|sabb$",
    "spherical": r"spherical(?! (plain|ball))|sph(ere?)? ?roll|self ?align(ing)? ?roller|"
    r"pendelrollen|rotule sur rouleaux|rouleaux spheriq|"
    r"orientabil\w* a rulli|rodillos (a rotula|esfericos)|autocompensador\w* de rolos|tonlager|sfarisk\w* rul|"
    r"barylk|soudeck|ролик\w* сферич|srb$",
    "cylindrical": r"cylindri|cyl(inder)? ?roll|zylinderrollen|cilindri|cilinder|walcow|valeckov|цилиндрич|crb$",
    "tapered": r"taper|kegelrollen|kegellager|coniq|conic|konisk|stozkow|kuzelik|конич|trb$",
    "needle": r"needle|nadel|aiguille|rullini|agujas|agulha|naald|nalrull|igielk|jehlov|игольч",
}
_SEALING_WORDS = {
    "seals": r"seal|2 ?rs|\w*dicht|joint|etanche|guarniz|obtura|ddu|llu",
    "shields": r"shield|zz|2 ?z$|deckscheib|flasque|scherm",
    "open": r"open|offen|ouvert|apert|abiert|abert|none$",
}

_PREFIX = re.compile(r"(?:(?:SKF|FAG|NSK|NTN|INA|KOYO|SNR|NACHI|TIMKEN|ZKL|NKE|HR|4T|E2|W|SS?)[ .-]?)?")
_SERIAL = re.compile(r"\d{5,}")  # no code has so many digits, and suffixes that differ only there are read once
_NEEDLE_CAGE = re.compile(r"K ?\d+ ?X ?\d+ ?X ?\d+")
_START = re.compile(r".*?\d{3}[\d.,]*(?:/[\d.,]+)?")  # up to the end of the basic number, which variants share
# A catalog may use codes that the reader of markings does not know, so these look more loosely.
_SEALS = re.compile(r"2(?:RS|RZ|CS|HRS|BRS|NSE|NKE|RU|RD|RK)|DDU?\b|DDU|LL[UBH]|VV|\bEE\b")
_SHIELDS = re.compile(r"ZZ|2Z")
# Suffixes for the cage, the clearance or the inner design. Any other might be a seal.
_OPEN = re.compile(
    r"(?:[ /.-]|C[2-5N]|P[0456]|E?TN[9H]?|TV[PH]2?|W33|E1|J2|XL|[BE]|EC[PJM]?|C[AC]|M[ABL]?|[AJKMPQXYF])*"
)


def read_type(text: str) -> str | None:
    """The one type that a cell or a title names."""
    text = re.sub(_BORE_SHAPE, " ", fold(text))
    angular = says(_ANGULAR, text)
    if says(_THRUST, text) and not says(r"радиально упорн", text):
        return UNRATED if angular or says(_ROLLER, text) else "thrust-ball"
    found = {name for name, words in _TYPE_WORDS.items() if says(words, text)}
    if angular:
        found.add("double-row-angular" if says(_DOUBLE, text) else "angular-contact")
    if says(r"plain|gelenk|toroidal|four point|vierpunkt|linear|slewing", text):
        found.add(UNRATED)
    return found.pop() if len(found) == 1 else None


def read_sealing(text: str) -> str | None:
    if says(r"(un|non |not |no )(seal|shield)", text):
        return "open"
    return next((name for name, words in _SEALING_WORDS.items() if says(words, text)), None)


def read_name(designation: str) -> dict[str, Any]:
    text = designation.upper().replace("_", " ")
    start = _START.match(text)
    found, end = _read_start(start[0] if start else text)
    return found and found | {"sealing": _sealing(_SERIAL.sub("99999", text[end:]), found["type"])}


@lru_cache(maxsize=4096)
def _read_start(text: str) -> tuple[dict[str, Any], int]:
    number = _PREFIX.sub("", text, count=1)
    if basic := next(basic_numbers(number), None):
        said = {"type": basic.type, "series": basic.series, "design": basic.design, "bore_mm": basic.bore_mm}
        return said, len(text) - len(basic.suffix)
    return ({"type": "needle"}, len(text)) if _NEEDLE_CAGE.match(number) else ({}, 0)


@lru_cache(maxsize=4096)
def _sealing(suffix: str, bearing_type: str) -> str | None:
    if split := split_suffix(suffix, bearing_type):
        closure = next((code.meaning for code in split.codes if code.kind == "closure"), "")
        return "shields" if closure == "shield" else "seals" if closure else "open"
    if _SEALS.search(suffix):
        return "seals"
    if _SHIELDS.search(suffix):
        return "shields"
    return "open" if len(suffix) < 16 and _OPEN.fullmatch(suffix) else None
