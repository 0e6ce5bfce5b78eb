"""Find the tables in a sheet: their header rows, their rows of figures, and the titles and notes around them."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from selector._sheets.numbers import decimal_mark
from selector._sheets.sheet import Cells, Sheet, cell_text, each
from selector._sheets.words import fold, says

from .._profile import Mask
from .broken_headers import is_shortened, joined, with_full_headers
from .table import Loose, SheetColumn, SheetTable, is_number, read_columns, unit_alone

_MOST_HEADER_ROWS = 7
_ROWS_SEARCHED = 200  # for a first header
_TOTAL = re.compile(r"(grand |sub ?)?(totale?s?|sum|summe|gesamt|somme|totaal|итого)\s*:?", re.IGNORECASE)
_UNIT_NOTE = re.compile(
    r"(?:dimension\w*|sizes|ma(?:ß|ss)e|abmessungen|cotes|medidas|misure|maten|units?)"
    r"\s*(?:are |sind )?(?:in|en|em|:)\s*(mm|millimet\w+|inch(?:es)?)\b",
    re.IGNORECASE,
)


def find_tables(sheet: Sheet, is_header_word: Callable[[str], bool], mark: str | None) -> list[SheetTable]:
    """A header that is repeated, as on the pages of a PDF, continues its table."""
    rows = _Rows(sheet, is_header_word)
    headers = list(rows.headers())
    bodies: dict[tuple[str, ...], tuple[range, list[range]]] = {}
    last: tuple[str, ...] = ()
    for header, end in zip(headers, [*(later.start for later in headers[1:]), len(sheet.cells)], strict=False):
        words = tuple(" ".join(map(cell_text, column)).strip() for column in rows.cells[header].T)
        if last and words not in bodies and is_shortened(words, last):
            words = last
        last = words
        bodies.setdefault(words, (header, []))[1].append(range(header.stop, end))
    tables: list[SheetTable] = []
    for header, spans in bodies.values():
        body = np.concatenate([np.arange(span.start, span.stop) for span in spans])
        found = rows.tables(header, body[rows.filled[body] > 0], mark)
        tables += [with_full_headers(table, tables[-1]) for table in found] if tables else found
    return tables


def _unmerged(sheet: Sheet) -> Cells:
    """A merged cell's value stands in every cell that it covers, unless it is a title alone in its row."""
    cells = sheet.cells.copy(order="F") if sheet.merged else sheet.cells
    for top, left, bottom, right in sheet.merged:
        if top < cells.shape[0] and left < cells.shape[1]:
            alone = np.count_nonzero(sheet.cells[top] != "") == 1
            if not alone or (left and top == bottom and top + 1 < len(cells) and any(cells[top + 1, :left] != "")):
                cells[top : bottom + 1, left : right + 1] = sheet.cells[top, left]
    return cells


class _Rows:
    def __init__(self, sheet: Sheet, is_header_word: Callable[[str], bool]) -> None:
        self.sheet, self.is_header_word = sheet, is_header_word
        self.cells = _unmerged(sheet)
        self.filled, self.numbers = np.zeros((2, len(self.cells)), dtype=int)
        for column in self.cells.T:
            self.filled += column != ""
            self.numbers += each(is_number, column).astype(bool)
        self.used = np.flatnonzero(self.filled)

    def texts(self, row: int) -> list[str]:
        return [cell_text(cell) for cell in self.cells[row] if cell != ""]

    def _known(self, row: int) -> int:
        return sum(map(self.is_header_word, self.texts(row)))

    def _names_a_part(self, row: int) -> bool:
        return any(re.search(r"\d\d", text) and not self.is_header_word(text) for text in self.texts(row))

    def headers(self) -> Iterator[range]:
        if (first := self._first_header()) is None:
            return
        header = self._around(first, 0)
        yield header
        later = self.used[self.used >= header.stop]
        again = (self.cells[later[self.numbers[later] <= self.numbers[first]]] == self.cells[first]).all(axis=1)
        repeats = set(later[self.numbers[later] <= self.numbers[first]][again].tolist())
        wordy = later[(self.numbers[later] <= self.numbers[first]) & (self.filled[later] > 1)]
        for row in sorted(repeats.union(wordy[:: 1 if len(wordy) < 20_000 else len(wordy)].tolist())):
            if row >= header.stop and (row in repeats or self._starts_another(row)):
                header = self._around(row, header.stop)
                yield header

    def _starts_another(self, row: int) -> bool:
        return self._known(row) >= max(2, self.filled[row] / 2) and not self._names_a_part(row)

    def _first_header(self) -> int | None:
        top = self.used[:_ROWS_SEARCHED]
        wordy = top[4 * self.numbers[top] <= self.filled[top]]
        width = np.median(self.filled[self.used[: 5 * _ROWS_SEARCHED]])
        most_numbers = self.numbers[top].max()
        figures = top[(2 * self.numbers[top] > most_numbers) & (2 * self.filled[top] >= width)]
        figures = figures[figures > wordy[0]] if len(wordy) else figures
        for row in wordy:
            if self._known(row) >= (2 if width > 1 else 1) and (self.filled[row] > 2 or width < 5):
                return int(row)
        # No word is known, so the header is what stands over the first figures.
        above = wordy[(wordy < figures[0]) & (2 * self.filled[wordy] >= width)] if len(figures) else wordy[:0]
        return int(above[-1]) if len(above) else None

    def _around(self, row: int, floor: int) -> range:
        top = bottom = row
        while top > max(floor, row - 3) and self._heads_groups(top - 1):
            top -= 1
        below = self.used[np.searchsorted(self.used, row, side="right") :][:_MOST_HEADER_ROWS]
        has_figures = bool(self.numbers[below].any())
        for later in below:
            texts = self.texts(later)
            if self.numbers[later] > self.filled[later] // 5 or (self.cells[later] == self.cells[row]).all():
                break
            if any(map(unit_alone, texts)) and not self._names_a_part(later):
                bottom = later
            elif not has_figures or self._names_a_part(later) or (len(texts) == 1 and self.cells[later, 0] != ""):
                break
            elif len(texts) > 1 or later == bottom + 1:
                bottom = later
        return range(top, bottom + 1)

    def _heads_groups(self, row: int) -> bool:
        """Of a row over a header: it is part of it, and no title or note."""
        texts = self.texts(row)
        if not texts or self.numbers[row] or any(text.endswith(":") or text[0].isdigit() for text in texts):
            return False
        first_column = np.flatnonzero(self.cells[row + 1] != "")[0]
        if self.cells[row, first_column] == "":
            return len(texts) > 1 or len(texts[0]) < 40
        return len(texts) > 2 or (
            len(texts) == 2 and (self._known(row) == 2 or self.cells[row, first_column + 1] == "")
        )

    def _of_figures(self, body: np.ndarray, blocks: int) -> Mask:
        filled, numbers = self.filled[body], self.numbers[body]
        full, usual_numbers = np.percentile(filled, 75) / blocks, np.percentile(numbers, 75)
        figures: Mask = (numbers > 1) | ((filled >= 0.6 * full) & ((filled > 1) | (full < 2)))
        if usual_numbers > 1:  # a sentence that its commas have cut into cells
            for at in np.flatnonzero(figures & (numbers == 0)):
                figures[at] = any(char.isdigit() for text in self.texts(body[at]) for char in text)
        for last in range(max(len(body) - 3, 0), len(body)):
            figures[last] &= not _TOTAL.fullmatch(self.texts(body[last])[0])
        return figures

    def tables(self, header: range, body: np.ndarray, mark: str | None) -> list[SheetTable]:
        figures = self._of_figures(body, len(self._blocks(header))) if len(body) else np.zeros(0, dtype=bool)
        rows = body[figures]
        whole = len(rows) and rows[-1] - rows[0] == len(rows) - 1
        cells = self.cells[rows[0] : rows[-1] + 1] if whole else np.asfortranarray(self.cells[rows])
        loose = []
        for row in body[~figures]:
            at, next_row = int(np.argmax(self.cells[row] != "")), np.searchsorted(rows, row)
            if self.filled[row] == self.numbers[row] == 1 and next_row < len(rows) and cells[next_row, at] == "":
                cells[next_row, at] = self.cells[row, at]  # a bore on a line of its own, over its bearings
            else:
                loose.append(Loose(int(row), self.cells[row]))
        above = self.used[self.used < header.start]
        last_figures = above[self.numbers[above] > 1].max(initial=-1)
        titles = [Loose(int(row), self.cells[row]) for row in above[above > last_figures][-_ROWS_SEARCHED:]]
        notes = " ".join(line.text for line in [*titles, *loose[:_ROWS_SEARCHED]])
        tables: list[SheetTable] = []
        for left, right in self._blocks(header):
            block = cells[:, left:right]
            columns = joined(read_columns(self.cells[header, left:right], block, left), self.is_header_word)
            columns = _finished(columns, self.sheet, notes, mark)
            table = SheetTable(self.sheet, header, rows, columns, titles, loose if not tables else [])
            tables.append(table if block.shape == cells.shape else table.only((block != "").any(axis=1)))
        return tables

    def _blocks(self, header: range) -> list[tuple[int, int]]:
        """A narrow table is often printed in several blocks side by side."""
        words = [" ".join(map(cell_text, column)).strip() for column in self.cells[header].T]
        headed = [at for at, text in enumerate(words) if text]
        starts = [at for at in headed if words[at] == words[headed[0]]]
        blocks = list(zip(starts, [*starts[1:], len(words)], strict=True))
        kinds = {tuple(filter(None, words[left:right])) for left, right in blocks}
        return blocks if len(blocks) > 1 and len(kinds) == 1 and len(kinds.pop()) > 1 else [(0, len(words))]


def _finished(columns: list[SheetColumn], sheet: Sheet, notes: str, mark: str | None) -> list[SheetColumn]:
    """Without the empty ones, and with what the whole table says about its decimal mark and its lengths."""
    columns = [column for column in columns if column.label or not column.blank.all()]
    figures = [
        column.sample
        for column in columns
        if column.number_share > 0.8 and not says(r"design|part|artik|code|date|datum$|stand$", fold(column.label))
    ]
    mark = mark or decimal_mark(figures, sheet.separator)
    stated = {match[1].lower() for match in _UNIT_NOTE.finditer(notes)}
    length_unit = stated.pop() if len(stated) == 1 else ""
    return [replace(column, mark=mark, near_unit=column.near_unit or length_unit) for column in columns]
