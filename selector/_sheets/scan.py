"""A pass over a workbook's XML, for what calamine omits: faulty and hidden cells, and a size past the limits."""

import posixpath
import re
from collections.abc import Iterator
from typing import IO, Any
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from selector._base.errors import InputError
from selector._sheets.sheet import MOST_COLUMNS, MOST_ROWS, UNCALCULATED, check_extent, column_index, error_cell

_BLOCK = 1 << 22
_LARGEST_INDEX = 50_000_000  # bytes of a part that is parsed whole

_CELL = rb"<(?:\w+:)?c\s"
_ADDRESS = re.compile(rb"""\sr=["']([A-Z]+)(\d+)""")
_FAR_CELL = re.compile(rb'r="(?=[A-Z]{2}|[A-Z]\d{7})([A-Z]+)(\d+)"[^>]*(?<!/)>\s*<[^/]')
_ERROR = re.compile(
    _CELL + rb"""([^>]*?(?<!\w)t=["']e["'][^>]*)(?<!/)>.*?(?:<(?:\w+:)?v>([^<]*)|</(?:\w+:)?c>)""", re.S
)
_NO_VALUE = re.compile(
    _CELL + rb"([^>]*)>\s*<(?:\w+:)?f\b[^>]*(?:/>|>[^<]*</[\w:]+>)\s*(<[\w:]+\s*/>|<[\w:]+></[\w:]+>)?\s*</(?:\w+:)?c>"
)
_TRUTH = re.compile(_CELL + rb'([^>]*?(?<!\w)t="b"[^>]*)(?<!/)>(?:<f.*?)?<(?:\w+:)?v>(.)', re.S)
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)(\s[^>]*?\bhidden=["'](?:1|true)["'][^>]*)>""")
_PLACE = re.compile(rb"""\s(r|min|max)=["'](\d{1,7})""")


class Scan:
    """What was found in one sheet."""

    def __init__(self, where: str) -> None:
        self.where = where
        self.cells: dict[int, dict[int, object]] = {}  # by row and column: what calamine's cell is replaced with
        self.merged: list[tuple[int, int, int, int]] = []
        self.has_merges = False  # that calamine can list
        self.height = self.width = 0
        self.hidden_rows: list[int] = []
        self.hidden_columns: list[int] = []

    def reach(self, row: int, column: int) -> None:
        if row >= self.height or column >= self.width:
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            check_extent(self.where, self.height, self.width)

    def put(self, row: int, column: int, cell: object) -> None:
        self.reach(row, column)
        self.cells.setdefault(row, {})[column] = cell

    def mended(self, row: int, values: list[Any]) -> list[Any]:
        for column, cell in self.cells.get(row, {}).items():
            values += [""] * (column + 1 - len(values))
            values[column] = cell
        return values


def scan_xlsx(archive: ZipFile, name: str, wanted: str | None) -> dict[str, Scan]:
    members = {member.lower(): member for member in archive.namelist()}

    def elements(part: str, tag: str) -> list[ElementTree.Element]:
        with archive.open(members[part]) as file:
            return ElementTree.fromstring(file.read(_LARGEST_INDEX)).findall(f".//{tag}")

    links = {link.get("Id"): link.get("Target", "") for link in elements("xl/_rels/workbook.xml.rels", "{*}*")}
    padded: dict[int, int] = {}  # styles that show 123 as 00123, with their digits
    if "xl/styles.xml" in members:
        codes = {code.get("numFmtId"): code.get("formatCode", "") for code in elements("xl/styles.xml", "{*}numFmt")}
        if zeros := {key: len(code) for key, code in codes.items() if re.fullmatch("00+", code)}:
            styles = [style.get("numFmtId") for style in elements("xl/styles.xml", "{*}cellXfs/{*}xf")]
            padded = {index: zeros[key] for index, key in enumerate(styles) if key in zeros}
    scans = {}
    for sheet in elements("xl/workbook.xml", "{*}sheet"):
        title = sheet.attrib["name"]
        scans[title] = Scan(f"{name}, sheet {title}")
        target = links[next(value for key, value in sheet.attrib.items() if key.endswith("}id"))]
        if target and (wanted is None or wanted.strip().casefold() == title.strip().casefold()):
            member = members[posixpath.normpath(posixpath.join("/xl", target))[1:].lower()]
            if archive.getinfo(member).file_size > _LARGEST_INDEX:
                _count_rows(archive, member, scans[title].where)
            with archive.open(member) as file:
                for block in _whole_rows(file, scans[title].where):
                    _scan_extent(block, scans[title])
                    _scan_cells(block, scans[title], padded)
    return scans


def _count_rows(archive: ZipFile, member: str, where: str) -> None:
    """Before the slower scan, so that a sheet past the limit is refused at once."""
    rows = 0
    with archive.open(member) as file:
        while block := file.read(_BLOCK):
            rows += block.count(b"</row>")
            check_extent(where, rows, 1)


def _whole_rows(file: IO[bytes], where: str) -> Iterator[bytes]:
    rest = b""
    while block := file.read(_BLOCK):
        block, end, rest = (rest + block).rpartition(b"row>")
        if len(rest) > 8 * _BLOCK:
            raise InputError(f"{where} has a row of more than {8 * _BLOCK // 10**6} MB, which is the limit.")
        yield block + end
    yield rest


def _scan_extent(block: bytes, scan: Scan) -> None:
    """calamine lays out every cell up to the farthest, so one stray value could ask for all the memory."""
    if far := _FAR_CELL.findall(block):
        letters, rows = zip(*far, strict=True)
        scan.reach(max(map(int, rows)) - 1, max(column_index(one.decode()) for one in set(letters)))
    last_value = max(block.rfind(b"v>"), block.rfind(b"is>"))
    if last_value > 0 and (last := _ADDRESS.match(block, max(block.rfind(b' r="', 0, last_value), 0))):
        scan.reach(int(last[2]) - 1, column_index(last[1].decode()))


def _scan_cells(block: bytes, scan: Scan, padded: dict[int, int]) -> None:
    def put(attributes: bytes, cell: object) -> None:
        if not (address := _ADDRESS.search(b" " + attributes)):
            raise InputError(
                f"{scan.where} has a cell that shows {cell}, and does not say where. "
                "Open the file in a spreadsheet program and save it again."
            )
        scan.put(int(address[2]) - 1, column_index(address[1].decode()), cell)

    scan.has_merges |= b"mergeCell" in block
    if any(mark in block for mark in (b'hidden="1', b'hidden="t', b"hidden='")):
        _scan_hidden(block, scan)
    if b't="e"' in block or b"t='e'" in block:
        for attributes, shown in _ERROR.findall(block):
            put(attributes, error_cell(shown.decode() or "#ERROR"))
    if b"<f" in block or b":f" in block:
        for attributes, empty_value in _NO_VALUE.findall(block):
            if not (empty_value and b't="str"' in attributes):  # that is a formula whose result is ""
                put(attributes, UNCALCULATED)
    if b't="b"' in block:  # in Python, True is equal to the number 1
        for attributes, digit in _TRUTH.findall(block):
            put(attributes, "TRUE" if digit == b"1" else "FALSE")
    for style, digits in padded.items():
        for attributes, number in re.findall(rb'<c ([^>]*\bs="%d"[^>]*)><v>(\d+)</v>' % style, block):
            if len(number) < digits and not re.search(rb'\bt="[^n]', attributes):
                put(attributes, number.decode().zfill(digits))


def _scan_hidden(block: bytes, scan: Scan) -> None:
    for tag, attributes in _HIDDEN.findall(block):
        place = {name: int(number) for name, number in _PLACE.findall(attributes)}
        if tag == b"col":
            scan.hidden_columns += range(place.get(b"min", 1) - 1, min(place.get(b"max", 0), MOST_COLUMNS))
        elif b"r" in place:
            scan.hidden_rows.append(place[b"r"] - 1)


def scan_ods(archive: ZipFile, name: str) -> dict[str, Scan]:
    walk = _OdsWalk(name)
    parser = expat.ParserCreate()
    parser.StartElementHandler = walk.start
    with archive.open("content.xml") as file:
        parser.ParseFile(file)
    return walk.scans


class _OdsWalk:
    """An ods cell has no address: it follows from the repeats before it."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.scans: dict[str, Scan] = {}
        self.scan = Scan(name)
        self.row = self.rows = self.column = self.columns = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            columns = int(attributes.get("table:number-columns-repeated", 1))
            self._cell(attributes, columns)
            self.column += columns
        elif tag == "table:table-row":
            self.row += self.rows
            self.rows, self.column = int(attributes.get("table:number-rows-repeated", 1)), 0
            if attributes.get("table:visibility", "visible") != "visible":
                self.scan.hidden_rows += range(self.row, min(self.row + self.rows, MOST_ROWS))
        elif tag == "table:table-column":
            first, self.columns = self.columns, self.columns + int(attributes.get("table:number-columns-repeated", 1))
            if attributes.get("table:visibility", "visible") != "visible":
                self.scan.hidden_columns += range(first, min(self.columns, MOST_COLUMNS))
        elif tag == "table:table":
            title = attributes.get("table:name", "")
            self.scan = self.scans[title] = Scan(f"{self.name}, sheet {title}")
            self.row = self.rows = self.columns = 0

    def _cell(self, attributes: dict[str, str], columns: int) -> None:
        kind, is_formula = attributes.get("office:value-type"), "table:formula" in attributes
        if kind or is_formula:
            self.scan.reach(self.row + self.rows - 1, self.column + columns - 1)
        down, across = (int(attributes.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if down * across > 1:
            self.scan.merged.append((self.row, self.column, self.row + down - 1, self.column + across - 1))
        if attributes.get("calcext:value-type") == "error":
            cell: object = error_cell("#ERROR")
        elif is_formula and not kind:
            cell = UNCALCULATED
        elif kind == "boolean":
            cell = attributes.get("office:boolean-value", "").upper()
        else:
            return
        for row in range(self.row, self.row + self.rows):
            for column in range(self.column, self.column + columns):
                self.scan.put(row, column, cell)
