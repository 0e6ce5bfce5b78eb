"""Which column of a table holds which field."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from selector._sheets.sheet import cell_text, column_index, each
from selector._sheets.words import fold, says

from .._profile import Field, Floats, Joined, all_fields, load_profile, stored_fields
from .._settings import Settings
from .._tables.table import SheetColumn, SheetTable, is_number
from .scores import BY_WORDS, STORED_NAME, column_score, header_score, known_share, stated_unit


class Match(NamedTuple):
    field: Field
    column: SheetColumn
    score: float
    rivals: Sequence[SheetColumn] = ()  # as well named, with other figures

    @property
    def chosen(self) -> bool:
        """By the user, or by a header that is the stored name."""
        return self.score >= STORED_NAME

    @property
    def weak(self) -> bool:
        """One letter, or a factor's symbol, means other things in other catalogs."""
        short = self.field.kind is None or all(len(name) < 2 for name in self.column.names[-1:])
        return not self.chosen and (self.field.minor or (self.score < BY_WORDS and short))


@dataclass
class Matching:
    table: SheetTable
    family: str
    fields: dict[str, Field]
    matches: dict[str, Match] = field(default_factory=dict)
    ignored: list[SheetColumn] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    vetoed: Sequence[tuple[str, int]] = ()  # each a field, and the index of a column that is shown not to hold it

    @property
    def spare(self) -> list[SheetColumn]:
        used = {match.column.index for match in self.matches.values()} | {column.index for column in self.ignored}
        return [column for column in self.table.columns if column.index not in used]

    @property
    def is_ours(self) -> bool:
        """An export or a template, whose other columns are extra ones whatever they are called."""
        return {column.label.lower() for column in self.table.columns}.issuperset(self.fields)

    @property
    def missing(self) -> list[str]:
        return [name for name in load_profile(self.family).needs if name not in self.matches]

    @property
    def needed(self) -> list[str]:
        """The fields that cannot be left out, or not once the file has a column for them."""
        stored = stored_fields(self.family)
        return [*load_profile(self.family).needs, *(name for name in self.matches if stored[name].required)]

    def set_aside(self, name: str, why: str) -> None:
        match = self.matches.pop(name)
        self.notes.append(f"{capital(match.column.title)} is kept as an extra one, not as {match.field.short}: {why}.")


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def named_columns(table: SheetTable, header: str) -> list[SheetColumn]:
    """What a user's `@C` or header means. The letter case counts only where it tells columns apart."""
    if re.fullmatch("@[A-Za-z]{1,3}", header):
        return [column for column in table.columns if column.index == column_index(header[1:])]
    header = " ".join(header.split())
    for form in (str, str.casefold, fold):
        for texts in (
            lambda column: [column.label, column.label.replace(" / ", " ")],
            lambda column: [*column.label.split(" / "), *column.names, " ".join(column.names)],
        ):
            if form(header) and (found := [each for each in table.columns if form(header) in map(form, texts(each))]):
                return found
    return []


def reference(table: SheetTable, column: SheetColumn) -> str:
    """How an option names the column: by its header if that is clear, so that it holds for next year's file."""
    same = named_columns(table, column.label) if 0 < len(column.label) < 40 and column.label.isprintable() else []
    return column.label if [each.index for each in same] == [column.index] else f"@{column.letter}"


def match_columns(
    table: SheetTable, family: str, part_type: str | None, settings: Settings, vetoed: Sequence[tuple[str, int]] = ()
) -> Matching:
    profile = load_profile(family)
    found = Matching(table, family, all_fields(family, part_type), vetoed=vetoed)
    found.ignored = [column for header in settings.ignore for column in named_columns(table, header)]
    for each_field in found.fields.values():
        if (header := settings.map.get(each_field.short)) and (columns := named_columns(table, header)):
            rivals = [other for other in columns[1:] if not np.array_equal(other.cells, columns[0].cells)]
            found.matches[each_field.name] = Match(each_field, columns[0], STORED_NAME, rivals)
    _match_stored_names(found)
    if not found.is_ours:
        _match_nested(found, profile.nested)
        _match_by_score(found)
        for joined in profile.joined:
            _match_joined(found, joined)
    found.matches = {name: found.matches[name] for name in found.fields if name in found.matches}
    return found


def _match_stored_names(found: Matching) -> None:
    labels = {column.label.lower() for column in found.table.columns}
    ours = all(name in labels for name, stored in stored_fields(found.family).items() if stored.required)
    for column in found.spare:
        known = found.fields.get(column.label.lower())
        if known and known.name not in found.matches and (ours or known.unit):
            exact = replace(column, unit=known.unit, unit_is_sure=bool(known.unit))
            found.matches[known.name] = Match(known, exact, STORED_NAME)


def _median(column: SheetColumn) -> float:
    values = column.numbers.values
    return float(np.median(values[values > 0])) if (values > 0).any() else np.inf


def _match_nested(found: Matching, names: Sequence[str]) -> None:
    """Of d and D the smaller is the bore, whatever has become of their case."""
    twins = [
        column
        for column in found.spare
        if names and column.number_share > 0.5 and fold(column.names[-1] if column.names else "") == "d"
    ]
    if len(twins) != 2 or len({(fold(" ".join(twin.names)), twin.unit.lower(), twin.cell_unit) for twin in twins}) > 1:
        return
    others = [column for column in found.spare if column not in twins]
    if any(header_score(found.fields[name], other.names) >= BY_WORDS - 10 for name in names for other in others):
        return
    first, second = (twin.numbers.values for twin in twins)
    fewer, more = sorted([np.count_nonzero(first < second), np.count_nonzero(first > second)])
    # Against headers that do differ in case, it takes more than a row or a majority.
    is_clear = more > fewer if twins[0].names == twins[1].names else more > 1 and not fewer
    if is_clear and not any(name in found.matches for name in names):
        for name, column in zip(names, twins if np.count_nonzero(first < second) == more else twins[::-1], strict=True):
            found.matches[name] = Match(found.fields[name], column, BY_WORDS)


def _match_by_score(found: Matching) -> None:
    profile = load_profile(found.family)
    offers: dict[str, list[tuple[float, SheetColumn]]] = {}
    for column in found.spare:
        scores = {
            name: column_score(each_field, column, found.family, profile)
            for name, each_field in found.fields.items()
            if (name, column.index) not in found.vetoed
        }
        best = max(scores, key=scores.__getitem__)  # a column that loses its field does not take another
        if scores[best] > 0 and best not in found.matches:
            offers.setdefault(best, []).append((scores[best], column))
    for name, offered in offers.items():
        found.matches[name] = _best(found, found.fields[name], offered)


def _best(found: Matching, wanted: Field, offered: list[tuple[float, SheetColumn]]) -> Match:
    top = max(score for score, _ in offered)
    columns = [column for score, column in offered if score == top]
    if stored_fields(found.family)[wanted.name].text:
        return Match(wanted, max(columns, key=lambda column: round(len(set(column.sample)) / 3)), top)
    # A column for a few other rows, such as a second maker's, says nothing against the one for most rows.
    fullest = max(columns, key=lambda column: np.count_nonzero(column.numbers.values > 0))
    given = fullest.numbers.values > 0
    columns = [column for column in columns if column is fullest or (given & (column.numbers.values > 0)).any()]
    # The same figures are often given twice, and then those in our own unit are the least rounded.
    stated = [column for column in columns if _unit_factor(wanted, column)]
    columns = [column for column in stated if _unit_factor(wanted, column) == 1] or stated or columns
    first, *others = sorted(columns, key=_median) if wanted.lowest else columns
    rivals = [other for other in others if not _same_figures(wanted, first, other)]
    if rivals and wanted.lowest:
        found.notes.append(f"Of {len(rivals) + 1} columns for {wanted.short}, the lowest is taken: {first.title}.")
        rivals = []
    return Match(wanted, first, top, rivals)


def _unit_factor(wanted: Field, column: SheetColumn) -> float | None:
    unit = stated_unit(wanted, column) or column.near_unit
    return wanted.factor(unit) if unit else None


def _same_figures(wanted: Field, first: SheetColumn, second: SheetColumn) -> bool:
    """Also in another unit, whether it is stated or not."""

    def figures(column: SheetColumn) -> Floats:
        return column.numbers.values * (_unit_factor(wanted, column) or 1)

    with np.errstate(all="ignore"):
        ratio = figures(first) / figures(second)
    ratio = ratio[np.isfinite(ratio)]
    sizes = [1.0, *(size for size, _ in (wanted.kind.spellings.values() if wanted.kind and not first.unit else ()))]
    return len(ratio) > 0 and any(
        np.mean(abs(each_way / size - 1) < 0.03) > 0.9 for size in sizes for each_way in (ratio, 1 / (ratio + 1e-300))
    )


def _match_joined(found: Matching, joined: Joined) -> None:
    if all(name in found.matches for name in joined.fields):
        return
    named = found.matches.get("designation")
    for column in [*found.spare, *([named.column] if named else [])]:
        if not says(joined.words, f"{column.group} {column.label}"):
            continue
        splits = [bool(_pieces(cell, joined)) for cell in column.sample]
        if splits and np.mean(splits) > 0.7:
            for name, piece in zip(joined.fields, _piece_columns(column, joined), strict=True):
                found.matches.setdefault(name, Match(found.fields[name], piece, BY_WORDS))
            return


def _pieces(cell: object, joined: Joined) -> list[str]:
    text = re.sub(r"^(?:[>Ø]|over|über|de|da)\s*", "", cell_text(cell)[:80], flags=re.IGNORECASE)
    pieces = [piece.strip() for piece in re.split(joined.between, text)]
    if len(pieces) != len(joined.fields) or not all(map(is_number, pieces)):
        return []
    unit = re.sub(r"^.*\d", "", pieces[-1])  # in 8 x 7 mm it holds for both
    return [piece + unit if piece[-1].isdigit() else piece for piece in pieces]


def _piece_columns(column: SheetColumn, joined: Joined) -> Iterator[SheetColumn]:
    for place in range(len(joined.fields)):
        whole = len(joined.fields)
        cells = each(lambda cell: (_pieces(cell, joined) or [cell] * whole)[place], column.cells)  # noqa: B023
        yield replace(column, cells=cells, piece=True)


def family_score(table: SheetTable, family: str, settings: Settings) -> float:
    """How much the table looks like a catalog of this family. 0 if nothing points to it."""
    profile = load_profile(family)
    found = match_columns(table, family, None, settings)
    matches = [match for name, match in found.matches.items() if name not in ("designation", "maker")]
    telling = sum(match.field.name in profile.telling and match.score > 50 for match in matches)
    named = found.matches.get("designation")
    # Plain numbers could be anyone's codes, unless they stand beside a bore and an outside diameter.
    is_ring = bool(profile.nested) and found.matches.keys() >= set(profile.nested)
    worded = named and (is_ring or named.column.number_share < 0.5)
    known = bool(named and worded and known_share(named.column, profile.read_name) > 0.5)
    titles = [table.sheet.name or "", named.column.label if named else "", *(line.text for line in table.titles)]
    titled = any(says(profile.title_words, title) for title in titles)
    if not telling and not known and (not matches if titled else len(matches) < 3 or found.missing):
        return 0
    return max(
        sum(min(match.score, 70) for match in matches) / 70 + 2 * (telling + known) + titled - len(found.missing), 0.1
    )
