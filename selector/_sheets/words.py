"""Headers and titles in the forms in which they are compared."""

import re
import unicodedata
from functools import lru_cache

_PLAIN = str.maketrans({"ß": "ss", "ł": "l", "Ł": "L", "ø": "o", "æ": "ae", "ı": "i", "º": "o", "°": "o", "#": " no "})
_LOOK_ALIKES = str.maketrans("СВТНРсое", "CBTHPcoe")  # symbols typed on a Cyrillic keyboard
_FOOTNOTE = re.compile(r"(?<![(\d])\d\)|\(\d\)|[¹²³⁴]+[)⁾]?|[*†‡]+\)?")
_DIAMETER_SIGN = re.compile(r"[Ø⌀∅φΦ]|(?<![a-zA-Z])ø")
# Words that may stand beside a symbol without changing what it means.
_NEUTRAL = re.compile(
    r"dim\w*|abmessung\w*|haupt\w*|masse?|mass|principal\w*|main|boundary|nominal|basic|dia|diam\w*|durchmesser|"
    r"factors?|faktor\w*|facteurs?|calculation|coefficient\w*|constant|loads?|ratings?|tragzahl\w*|capacity|"
    r"approx|ca|value|size|bearing|key|chain|belt"
)


def _unaccented(text: str) -> str:
    text = unicodedata.normalize("NFKD", _DIAMETER_SIGN.sub(" dia ", _FOOTNOTE.sub(" ", text)).translate(_PLAIN))
    return "".join(char for char in text if not unicodedata.combining(char))


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower-case words without accents, between single spaces."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", _unaccented(text[:400]))
    return " ".join(re.findall(r"[^\W_]+", text.lower()))


@lru_cache(maxsize=4096)
def symbol_tokens(text: str) -> tuple[str, ...]:
    """The words of a header in their own case, less any prefix (`maker:d`) and neutral words."""
    text = _unaccented(text[:100].rstrip(": ").rpartition(":")[2]).translate(_LOOK_ALIKES)
    tokens = re.findall(r"[^\W_]+", text)
    return tuple(token for token in tokens if not _NEUTRAL.fullmatch(token.lower()) or token == "Ca")


@lru_cache(maxsize=1024)
def pattern(words: str) -> re.Pattern[str]:
    """A regular expression over folded text, which must match from the start of a word."""
    return re.compile(rf"\b(?:{words})")


def says(words: str, text: str) -> bool:
    return bool(words and pattern(words).search(fold(text)))
