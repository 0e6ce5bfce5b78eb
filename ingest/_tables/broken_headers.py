"""Headers that a copy from a PDF has broken: split over two cells, or shortened on a later page."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from .table import SheetColumn, SheetTable, read_columns, unit_alone


def is_shortened(short: Sequence[str], full: Sequence[str]) -> bool:
    """Whether a later header says only what an earlier one does, column by column."""
    return all(map(_is_short_for, short, full))


def _is_short_for(short: str, full: str) -> bool:
    """Each word is one of the full header's, or the start of one. Symbols and units must stand as they are."""

    def stands_in(word: str, whole: str) -> bool:
        return word == whole or (len(word) > 2 and word.isalpha() and whole.lower().startswith(word.lower()))

    words, known = re.findall(r"[^\W_]+", short), re.findall(r"[^\W_]+", full)
    return all(any(stands_in(word, whole) for whole in known) for word in words)


def with_full_headers(table: SheetTable, before: SheetTable) -> SheetTable:
    """A page whose columns are mostly those of the page before takes its headers for the ones that are shortened."""
    earlier = {column.index: column for column in before.columns}
    short = {
        column.index
        for column in table.columns
        if column.label and column.index in earlier and _is_short_for(column.label, earlier[column.index].label)
    }
    if len(short) < 0.7 * len(table.columns):
        return table
    columns = [
        replace(earlier[column.index], cells=column.cells, mark=column.mark) if column.index in short else column
        for column in table.columns
    ]
    return replace(table, columns=columns)


def joined(columns: list[SheetColumn], is_header_word: Callable[[str], bool]) -> list[SheetColumn]:
    """A header over an empty column is joined to its neighbour's, where one plainly goes on from the other."""
    columns = list(columns)
    for at in reversed(range(len(columns) - 1)):
        first, second = columns[at : at + 2]
        filled = [column for column in (first, second) if not column.blank.all()]
        if len(filled) == 1 and first.label and not first.unit_is_sure and _goes_on(first, second, is_header_word):
            text = f"{first.label} {second.label}".replace(" / ", " ").strip()
            [whole] = read_columns(np.array([[text]], dtype=object), filled[0].cells[:, None], filled[0].index)
            columns[at : at + 2] = [whole]
    return columns


def _goes_on(first: SheetColumn, second: SheetColumn, is_header_word: Callable[[str], bool]) -> bool:
    if not second.names or unit_alone(second.label):
        return bool(second.label)
    words = " ".join(second.names)
    is_fragment = words in ("speed", "rating", "load rating", "load") or not is_header_word(words)
    return first.label[0].isupper() and bool(re.match("[a-z]{4}", words)) and is_fragment
