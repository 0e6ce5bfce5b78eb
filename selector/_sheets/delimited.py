"""Text files: their encoding, their separator and their cells."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import TextIO

from selector._base.errors import InputError
from selector._sheets.formulas import FORMULA_STARTS
from selector._sheets.sheet import MOST_COLUMNS, Progress, Sheet, check_extent, error_cell, grid

_BLOCK = 1 << 22
_SAMPLE = 1 << 17
_SEPARATORS = "\t;|,"
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SIGNS = "°²³µ·×–—’“”€£½¼¾±®™Øø§\xa0"
_WESTERN = "äöüßéèêàçñáíóúâôîûãõåæìòùëïºªÄÖÜÉÅÁÍÓÚÑÇ"
# A few accents are too little for a statistical detector, so the code page that makes them ordinary letters wins.
_CODE_PAGES = {
    "cp1252": _WESTERN,
    "cp1250": "ąćęłńóśźżĄĆĘŁŃÓŚŹŻáčďéěíňřšťúůýžČŘŠŽÚöüőű",
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
}
_ERRORS = re.compile(
    r"#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|WERT!|BEZUG!|NV|ZAHL!|VALEUR!|NOM\?|¡\w+!|RIF!|VALORE!|#{2,})"
)
_WITH_COMMA = re.compile(r"[^,]*\d,\d[^,]*|.*, .*")


def read_delimited(path: str, name: str, progress: Progress | None) -> Sheet:
    encoding = _encoding(path, name)
    try:
        with open(path, encoding=encoding, newline="") as file:
            sample = file.read(_SAMPLE)
            stated = re.match(r'"?sep=(.)"?[\r\n]+', sample, re.IGNORECASE)  # Excel obeys this line, and hides it
            separator = stated[1] if stated else _separator(sample)
            file.seek(0)
            _check_size(file, name, separator)
            file.seek(0)
            file.read(stated.end() if stated else 0)
            lengths: list[int] = []
            cells = grid(name, _records(file, name, separator, lengths), _clean, progress)
            return Sheet(name, None, cells, separator, lengths=lengths)
    except UnicodeError:
        raise InputError(f"{name} is not {encoding} text throughout. Save it again as CSV UTF-8 or as xlsx.") from None


def _clean(text: str) -> object:
    text = text.strip()
    if not text or text[0] not in "'#=\ufeff\u200b\x1a":
        return text
    if text[0] == "'" and text[1:].startswith(FORMULA_STARTS):  # as our own exports guard it
        return text[1:]
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:  # keeps the zeros of ="00123"
        return text[2:-1]
    return error_cell(text) if _ERRORS.fullmatch(text) else text.lstrip("\ufeff\u200b\x1a").strip()


def _encoding(path: str, name: str) -> str:
    with open(path, "rb") as file:
        block = file.read(_BLOCK)
        for mark, encoding in _MARKS.items():
            if block.startswith(mark):
                return encoding
        if b"\0" in block[:1000]:
            for start, encoding in enumerate(("utf-16-be", "utf-16-le")):
                if block[start:1000:2].count(0) > 0.35 * len(block[:1000]) > 9 * block[1 - start : 1000 : 2].count(0):
                    return encoding
            raise InputError(f"{name} is neither text nor a workbook. Save it as csv, tsv, xlsx, xls or ods.")
        decoder = codecs.getincrementaldecoder("utf-8")()
        while block:
            try:
                decoder.decode(block)
            except UnicodeDecodeError:
                return _code_page(b"\n".join([line for line in block.splitlines() if not line.isascii()][:500]))
            block = file.read(_BLOCK)
    return "utf-8-sig"


def _code_page(sample: bytes) -> str:
    sample = sample[:_SAMPLE]
    if 2 * sum(map(len, re.findall(rb"[\x80-\xff]{4,}", sample))) > len(re.findall(rb"[\x80-\xff]", sample)):
        from charset_normalizer import from_bytes  # whole words outside ASCII: another script

        if best := from_bytes(sample, cp_isolation=["cp1251", "cp1253", "cp932", "gb18030", "cp949", "big5"]).best():
            return best.encoding

    def oddities(encoding: str) -> int:
        text = sample.decode(encoding, errors="replace")
        strange = sum(not char.isascii() and char not in _CODE_PAGES[encoding] + _SIGNS for char in text)
        return strange + 9 * text.count("\ufffd") + len(re.findall(r"[a-z][³£§±“”–—®][a-z]|[A-Za-z][À-Þ][a-z]", text))

    return min(_CODE_PAGES, key=oddities)


def _separator(sample: str) -> str:
    """The one that gives the most cells which hold no other."""

    def clean_cells(separator: str) -> int:
        others = _SEPARATORS.replace(separator, "").replace(",", "")
        try:
            rows = list(islice(csv.reader(io.StringIO(sample, newline=""), delimiter=separator), 200))
        except csv.Error:
            return 0
        return sum(
            not any(other in cell for other in others) and ("," not in cell or bool(_WITH_COMMA.fullmatch(cell[:200])))
            for row in rows
            if len(row) > 1
            for cell in row
        )

    scores = {separator: clean_cells(separator) for separator in _SEPARATORS}
    first_line = sample.lstrip().partition("\n")[0]
    if "," not in first_line and not any(scores[other] for other in "\t;|"):
        lines = sample.strip().splitlines()
        if all(re.fullmatch(r"[^,]*(\d,\d[^,]*)?", line) for line in lines[:200]):
            return ";" if scores[","] else ","  # one column, with decimal commas
    return max(scores, key=scores.__getitem__)


def _check_size(file: TextIO, name: str, separator: str) -> None:
    """Count before parsing, so that a file past the limits is refused at once."""
    lines = separators = 0
    while block := file.read(_BLOCK):
        ends = block.count("\n") or block.count("\r")
        if not ends and len(block) == _BLOCK:
            raise InputError(
                f"{name} has a line of more than {_BLOCK:,} characters. The limit is {MOST_COLUMNS} columns, "
                "and each row needs a line of its own."
            )
        lines, separators = lines + ends, separators + block.count(separator)
        check_extent(name, lines, separators // (lines + 1) + 1)


def _records(file: TextIO, name: str, separator: str, lengths: list[int]) -> Iterator[list[str]]:
    reader = csv.reader(file, delimiter=separator, skipinitialspace=True)
    row = line = 0
    try:
        for row, record in enumerate(reader, 1):
            if len(record) > MOST_COLUMNS:
                check_extent(name, row, len(record))
            line += 1
            if reader.line_num != line:
                line = reader.line_num
                if any(_holds_rows(cell, separator, len(record)) for cell in record):
                    raise InputError(_unclosed(name, row))
            lengths.append(len(record))
            yield record
    except csv.Error:
        raise InputError(_unclosed(name, row + 1)) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """A quote that is never closed makes one cell of the rows after it."""
    later_lines = cell.replace(separator + " ", " " if separator == "," else separator).splitlines()[1:]
    return any(line.count(separator) >= max(width - 1, 2) for line in later_lines)


def _unclosed(name: str, row: int) -> str:
    return f'{name}, row {row}: a cell runs on into the rows below. Close its quote (") or remove it.'
