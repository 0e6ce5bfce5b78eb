"""How well a header names a field."""

import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache

import numpy as np

from selector._base.units import FORCE, MASS, POWER, STRESS, TEMPERATURE, TIME, TORQUE
from selector._sheets.headers import splits
from selector._sheets.numbers import CURRENCY
from selector._sheets.sheet import cell_text
from selector._sheets.units import MASS_PER_LENGTH, unit_size
from selector._sheets.words import fold, says, symbol_tokens

from .._profile import IMPORT_TABLES, PRICE_LIST, Field, Profile, all_fields, stored_fields
from .._tables.table import SheetColumn, read_columns, unit_alone

STORED_NAME = 200
BY_WORDS = 70  # less 10 for each step down a field's words
_BY_SYMBOL = 66
_BY_OTHER_CASE = 46
_BY_WEAK_SYMBOL = 40
_BY_UNIT = 30
_CONFIRMED = 8  # words and symbol agree
_SPANNED = 12  # less for words that only may span the column
_WRONG_UNIT = 30
_NAMES_KNOWN = 30
_LOADS = (FORCE, TORQUE, STRESS)  # catalogs head one with another's unit by mistake
_PER_LENGTH = re.compile(
    r"(?:\b(?:per|je|pro|par|au|al|por|на)[ _]|_per_|(?<=\w)/)"
    r"(?:m|mt|met(?:er|re|ro)|mètre|метр|(?P<foot>ft|foot))(?![^\W_])",
    re.IGNORECASE,
)
_SYMBOL = re.compile(r"[^\W\d_]{1,2}\d{0,2}[a-z]?(?<![a-zA-Z]{3})")
# Headers that fit a field of the kind without naming one.
_VAGUE = {
    "force": r"(basic |radial )*(load|rating|capacity|force|tragzahl|last|charge|carga|carico)s?( rating| capacity)?",
    "length": r"size|dia|diameter|dimension|durchmesser",
}


def _symbol_score(field: Field, symbol: str) -> int:
    for place, known in enumerate(field.symbols.split()):
        if symbol == known or (len(known) > 1 and symbol.lower() == known.lower() and known not in ("Do", "De", "Da")):
            return _BY_SYMBOL - place
    if symbol in field.weak_symbols.split():
        return _BY_WEAK_SYMBOL - field.weak_symbols.split().index(symbol)
    if symbol.lower() in field.symbols.lower().split():
        return _BY_OTHER_CASE
    return _BY_WEAK_SYMBOL - 5 if symbol.lower() in field.weak_symbols.lower().split() else 0


def _word_score(field: Field, text: str) -> int:
    return next((BY_WORDS - 10 * place for place, words in enumerate(field.words) if says(words, text)), 0)


def _without_symbol(name: str) -> str:
    """`Shaft diameter d1` as `Shaft diameter`."""
    return re.sub(r"(?<=\w{3})[\s_,]+[(\[]?[A-Za-z][a-z\d]?\d?[)\]]?$", "", name.rpartition(":")[2] or name)


@lru_cache(maxsize=50_000)
def header_score(field: Field, names: tuple[str, ...], group: str = "") -> int:
    """0 if the header does not name the field."""
    whole = " ".join(names)
    if not names or says(field.never, whole):
        return 0
    if fold(names[-1]) == fold(field.short) and len(field.short) > 2 and (field.words or field.symbols):
        return max(BY_WORDS, header_score(field, (*names, " "))) if field.name != "type" else BY_WORDS
    tokens = [symbol_tokens(name) for name in names]
    if len(names) > 1 and not _word_score(field, whole) and names[1][:1].islower():
        whole = re.sub(r"-? (?=[a-z])", "", whole, count=1)  # a word may be broken over two rows
    by_symbol = max(_symbol_score(field, "".join(words)) for words in tokens)
    # The lowest row is the most particular, so words there count for more than those over several columns.
    by_words = max(
        max(_word_score(field, names[-1]), _word_score(field, _without_symbol(names[-1]))),
        max(_word_score(field, text) for text in (whole, *names, " ".join(map(_without_symbol, names)))) - 5,
    )
    if by_words > 0:
        confirmed = by_symbol > _BY_OTHER_CASE or any(
            _symbol_score(field, token) > _BY_OTHER_CASE for words in tokens for token in words
        )
        return max(by_words, by_symbol) + _CONFIRMED * confirmed
    return max(by_symbol, _word_score(field, f"{group} {whole}") - _SPANNED if group and not field.read else 0, 0)


def _is_a_ratio(field: Field, column: SheetColumn) -> bool:
    """In MA/MN, a motor's starting torque over its rated one, MN is no unit."""
    if field.kind or not column.unit or not column.label.endswith(f"/{column.unit}"):
        return False
    return header_score(field, (column.label,)) > header_score(field, column.names)


def stated_unit(field: Field, column: SheetColumn) -> str:
    """The header's unit, right or wrong for the field. A letter that may be a symbol counts only if it is right."""
    if _is_a_ratio(field, column):
        return ""
    if field.kind in (MASS, MASS_PER_LENGTH) and MASS.factor(column.unit) and (per := _PER_LENGTH.search(column.label)):
        return f"{column.unit}/{'ft' if per['foot'] else 'm'}"
    if column.unit_is_sure or (column.unit and field.factor(column.unit)):
        return column.unit
    if field.kind in (POWER, TEMPERATURE, TIME):  # W, PS, C and min are units only here
        return next((split.unit for split in splits(column.label) if field.factor(split.unit)), "")
    return ""


def has_wrong_unit(field: Field, column: SheetColumn) -> bool:
    unit = stated_unit(field, column) or column.cell_unit
    return bool(unit) and field.factor(unit) is None


def known_share(column: SheetColumn, read: Callable[[str], object]) -> float:
    texts = [cell_text(cell)[:200] for cell in column.sample[:: len(column.sample) // 60 + 1]]
    return float(np.mean([bool(read(text)) for text in texts])) if texts else 0.0


def column_score(field: Field, column: SheetColumn, family: str, profile: Profile) -> float:
    """The header's score, weighed by what the cells hold."""
    if not len(column.sample):
        return 0
    score = header_score(field, column.names, column.group)
    if field.name == "price" and not score and CURRENCY.search(f"{column.label} {column.sample[0]}"):
        score = _BY_UNIT
    if _is_a_ratio(field, column):
        score = header_score(field, (column.label,))
    if field.name in ("price", "per") and column.unit and says(r"\bper$", " ".join(column.names)):
        # Without its unit, "Price per m" would head a column of units.
        score = header_score(field, (column.label,)) if field.name == "price" else 0
    if field.by_unit and field.factor(column.unit) and not says(field.never, column.label):
        score = score or _BY_UNIT
    if field.name == "designation":
        if column.unit_is_sure and column.number_share > 0.9:
            return 0
        if family == PRICE_LIST and known_share(column, re.compile(r"\d").search) < 0.2:  # every size has a digit
            return 0
        share = known_share(column, profile.read_name)
        if score or (share > 0.6 and column.number_share < 0.9):
            return max(score, 10) + round(_NAMES_KNOWN * share / 5) * 5
        return 0
    if field.read:  # the cells decide between this and a designation, which "Type" may also head
        return score + _NAMES_KNOWN if score and known_share(column, field.read) >= 0.4 else 0
    if not score or stored_fields(family)[field.name].text:
        return score
    if column.number_share < (0.3 if len(column.sample) > 3 else 0.01):
        return 0
    if not has_wrong_unit(field, column) or field.name == "price":  # which may be per m
        return score
    unit = stated_unit(field, column) or column.cell_unit
    is_slip = field.kind in _LOADS and any(unit_size(unit, kind) for kind in _LOADS)
    # A symbol with a unit of another kind means something else: T (mm) is no torque.
    return score - _WRONG_UNIT if is_slip or score >= BY_WORDS or field.kind is None else 0


def bare_symbol(column: SheetColumn) -> str:
    """The header, if it is only a symbol such as d3 or Cx0."""
    symbol = "".join(symbol_tokens(column.names[-1])) if column.names else ""
    return symbol if _SYMBOL.fullmatch(symbol) else ""


def is_alike(field: Field, column: SheetColumn) -> bool:
    """Whether the header is a symbol that starts like one of the field's."""
    return bare_symbol(column).startswith(tuple(known[0] for known in field.symbols.split()))


def may_hold(field: Field, column: SheetColumn, others: Iterable[Field]) -> bool:
    """Whether the header leaves it open that the column holds the field. Suitable figures count only then."""
    if header_score(field, column.names, column.group):
        return not has_wrong_unit(field, column)
    if has_wrong_unit(field, column) or says(field.never, column.label) or field.kind is None:
        return False
    if any(header_score(other, column.names) > _BY_OTHER_CASE for other in others if other.name != field.name):
        return False
    if is_alike(field, column) or re.fullmatch(_VAGUE.get(field.kind.name, "-"), fold(" ".join(column.names))):
        return True
    says_nothing = not column.names or (len(column.names) == 1 and bool(bare_symbol(column)))
    return says_nothing and (field.kind.name == "length" or bool(stated_unit(field, column)))


@cache
def _every_field() -> list[Field]:
    return list(dict.fromkeys(field for family in IMPORT_TABLES for field in all_fields(family).values()))


@lru_cache(maxsize=20_000)
def is_header_word(text: str) -> bool:
    if len(text) > 120 or not any(map(str.isalpha, text)):
        return False
    if unit_alone(text):
        return True
    [column] = read_columns(np.array([[text]], dtype=object), np.empty((0, 1), dtype=object), 0)
    return bool(column.unit_is_sure) or any(
        text.lower() == field.name or header_score(field, column.names) for field in _every_field()
    )
