"""Price lists: designations and prices, with no ratings."""

from .._profile import Field, Profile
from . import DESIGNATION, MAKER

PRICE_WORDS = r"price|\w*preis|prix|prezzo|precio|preco|prijs|pris\b|cena|цена|cost\b"
PER_WORDS = r"^((sales |price |order )?unit|uom|um|u m|per|price per|(mengen)?einheit|me|unite|unita|unidad|eenheid)$"
_MONEY = r"^(eur|euro|usd|gbp|chf|netto?)( |$)"

_FIELDS = (
    DESIGNATION._replace(
        words=(DESIGNATION.words[0] + "|marking", *DESIGNATION.words[1:]),
        never=DESIGNATION.never + r"|qty|quantity|min\w* order",
    ),
    MAKER,
    Field("description", (r"descri|beschreibung|bezeichnung|benennung|\w*text$|omschrijving|libelle",)),
    Field(
        "price",
        (rf"net\w* ?({PRICE_WORDS})|({PRICE_WORDS})\w* net|your price", PRICE_WORDS, _MONEY),
        never=r"date|datum|^price (unit|per|group|code|list)$|preis(einheit|gruppe)|total|gesamt|weight|gewicht",
    ),
    Field("currency", (r"^(currency|curr?|ccy|wahrung|waehrung|devise|valuta|moneda|moeda|waluta)$",)),
    Field("pack", (r"^(preiseinheit|pe|price (qty|quantity|basis))$",)),
    Field("per", (PER_WORDS,)),
    Field(
        "min_quantity",
        (r"moq$|min\w* (order )?(qty|quantity)|mindest\w*menge|ab menge|from (qty|quantity)|(qty|quantity) from",),
    ),
    Field(
        "stock", (r"stock|\w*bestand|availab|on hand|inventory|giacenza|existencias|voorraad",), never=r"no\b|code|num"
    ),
)

PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("designation", "price"),
    telling=(),
    title_words="",
    identity=("designation", "price", "currency", "description", "pack", "per", "min_quantity", "stock"),
)
