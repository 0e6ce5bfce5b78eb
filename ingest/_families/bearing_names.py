"""What a bearing's designation, or a type written in words, says about it (ISO 15 series and bore codes)."""

import re
from functools import lru_cache
from typing import Any

from selector._sheets.words import fold, says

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

_BORE = r"(?:(?P<code>\d\d)|/(?P<mm>\d+(?:[.,]5)?))(?!\d)"
_SMALL_BORE = r"(?:(?P<code>\d\d)|(?P<digit>[1-9])|/(?P<mm>\d+(?:[.,]5)?))(?!\d)"
_PREFIX = r"(?:(?:SKF|FAG|NSK|NTN|INA|KOYO|SNR|NACHI|TIMKEN|ZKL|NKE|HR|4T|E2|W|SS?)[ .-]?)?"
_SCHEMES = {
    "deep-groove": rf"(?P<series>6(?:1[789]|2[238]|3[0378])(?=\d\d|/)|16[01]|6[0234789]){_SMALL_BORE}",
    "tapered": rf"(?P<series>3(?:0[23]|13|2[0239]|3[012])){_BORE}",
    "spherical": rf"(?P<series>2(?:13|2[23]|3[01289]|4[0189])|BS2-2[23]){_BORE}",
    "thrust-ball": rf"(?P<series>5(?:1[1-4]|3[2-4])){_BORE}",
    "angular-contact": rf"(?P<series>71[89]|7[023489]){_BORE}",
    "double-row-angular": rf"(?P<series>[35][23]){_BORE}",
    "self-aligning": rf"(?P<series>[12][23]){_BORE}",
    "cylindrical": r"(?P<design>NUP|NU|NJ|N)[ -]?(?P<series>\d{1,2}?)" + _BORE,
    "needle": r"(?:R?NA|NKI?S?|HK|BK)[ -]?\d+|K ?\d+ ?X ?\d+ ?X ?\d+",
}
_PATTERNS = [(name, re.compile(_PREFIX + f"(?:{scheme})")) for name, scheme in _SCHEMES.items()]
_START = re.compile(r".*?\d{3}[\d.,]*(?:/[\d.,]+)?")  # up to the end of the basic number, which variants share
_SMALL_CODES = {"00": 10.0, "01": 12.0, "02": 15.0, "03": 17.0}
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
    return found and found | {"sealing": _sealing(text[end:])}


@lru_cache(maxsize=4096)
def _read_start(text: str) -> tuple[dict[str, Any], int]:
    for name, scheme in _PATTERNS:
        if match := scheme.match(text):
            found = match.groupdict()
            said = {"series": found.get("series"), "design": found.get("design"), "bore_mm": _bore_mm(found)}
            return {"type": name, **said}, match.end()
    return {}, 0


def _bore_mm(found: dict[str, Any]) -> float | None:
    if code := found.get("code"):
        return _SMALL_CODES.get(code) or 5.0 * int(code)
    stated = found.get("mm") or found.get("digit")
    return float(stated.replace(",", ".")) if stated else None


def _sealing(suffix: str) -> str | None:
    if _SEALS.search(suffix):
        return "seals"
    if _SHIELDS.search(suffix):
        return "shields"
    return "open" if len(suffix) < 16 and _OPEN.fullmatch(suffix) else None
