"""One module for each family, named after its table. Here is what they share."""

import math
from collections.abc import Callable, Mapping

from selector._sheets.words import says

from .._profile import Field, Floats, Parts, Span, around, given_or

_STEEL_KG_MM3 = 7.85e-6

LIMIT_WORDS = r"tol|abma|min\b|max\b|upper|lower|deviation"
BORE_WORDS = (
    r"bore|(inner|inside|internal|int) dia|i d\b|bohrung|innen ?(durchm|dia)|alesage|dia\w* int|foro|"
    r"agujero|furo|boring|binnendia|innerdia|srednica (wewn|otw)|vnitrni prum|внутр\w* диам|диам\w* (внутр|отв)"
)
OUTSIDE_WORDS = (
    r"(outer|outside|external|ext|out) dia|outside( d)?$|outer( d)?$|o ?d\b|(aussen|auben) ?(durchm|dia)|"
    r"dia\w* e[xs]t|buitendia|ytterdia|srednica zewn|vnejsi prum|(наруж|внеш)\w* диам|диам\w* (наруж|внеш)"
)
WIDTH_WORDS = r"width|\w*breite|largeur|larghezza|anch(o|ura)|largura|breedte|bredd|szerokosc|sirka|ширина"
HEIGHT_WORDS = r"height|\w*hohe\b|hoehe|hauteur|altezza|altura|alto|hoogte|hojd|wysokosc|vyska|высота"
LENGTH_WORDS = r"length|\w*(lange|laenge)|longueur|lunghezza|longitud|comprimento|\w*lengte|langd|dlugosc|delka|длина"
OVERALL_WORDS = r"total\w*|overall|gesamt|assembl\w*|hors tout"
SHAFT_WORDS = r"shaft|welle|arbre|albero|eje\b|eixo|as\b|axel|wal(u|ka)?\b|hridel|вал"
HUB_WORDS = r"hub|nabe|moyeu|mozzo|cubo|naaf|nav\b|piast|naboj|ступиц|втулк"
TORQUE_WORDS = r"torque|\w*moment|couple|coppia|par\b|torsion|koppel|момент"
SPEED_WORDS = r"speed|\w*drehzahl|vitesse|velocid|velocita|toerental|varvtal|predkosc|obrot|otack|частот|скорост|rpm"
MASS_WORDS = r"mass(e|a)?\b|weight|wt\b|\w*gewicht|poids|peso|masa\b|vikt|waga|ciezar|hmotnost|масса|вес\b"

DESIGNATION = Field(
    "designation",
    (
        r"designa[tczs]|kurzzeichen|\w*bezeichnung|denomina|aanduiding|beteckning|oznacz|oznaceni|обознач|sigla|"
        r"(part|bearing|chain|belt|model|catalog|catalogue|cat) ?(no|nr|num|number|code|name)s?\b|p n$",
        r"model|referen(ce|cia|z)$|ref$|riferimento|arti[ck]|item|bestell|order|[ck]od(e|ice|igo)?\b|sku|артикул|"
        r"(iso|ansi|asa|din|bs) (no|nr|ref|chain)|(ketten|lager|riemen) ?(nr|nummer)",
        r"name|nom(e|bre)?$|naam|nazwa|symbol|наимен|part$|product|number$|nummer|numero|"
        r"(bearing|chain|belt|lager|kette|riemen|roulement|chaine|courroie|cuscinetto|catena|cinghia|rodamiento)s?$",
        r"typ(e|en)?$|tipo$|тип$|size$|grosse$|taille$",
    ),
    weak_symbols="PN",
    never=r"price|preis|speed|drehzahl|date|file|(maker|manufacturer|brand|supplier) name",
)
MAKER = Field(
    "maker",
    (r"(maker|manufacturer|brand|make|hersteller|marke|fabri[ck]ant\w*|marque|marca|produttore|producent)( name)?$",),
)
MASS = Field("mass_kg", (MASS_WORDS,), "kg m", "G W", never=r"pack|gross|brutto|per m|inertia", doubt="keep")


def ring_mass(parts: Parts, width_mm: Floats) -> Span:
    area_mm2 = math.pi / 4 * (parts["outside_mm"] ** 2 - parts["bore_mm"] ** 2)
    return around(0.75 * _STEEL_KG_MM3 * area_mm2 * given_or(parts["width_mm"], width_mm), 0.12, 4)


def outside_span(parts: Parts) -> Span:
    return Span(1.7 * parts["bore_mm"], parts["bore_mm"], 6 * parts["bore_mm"] + 20)


def word_reader(words: Mapping[str, str]) -> Callable[[str], str | None]:
    """Reads a text cell as the first key whose words it says."""
    return lambda text: next((stored for stored, said in words.items() if says(said, text)), None)
