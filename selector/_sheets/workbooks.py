"""Workbooks. calamine reads xlsx and ods fast but gives error cells as blanks, so a scan of the XML finds those."""

import contextlib
import io
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._sheets.scan import Scan, scan_ods, scan_xlsx
from selector._sheets.sheet import MOST_UNPACKED_BYTES, Progress, Sheet, check_extent, error_cell, grid


def read_zipped(path: str, name: str, wanted: str | None, progress: Progress | None) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with _damage_reported(name), zipfile.ZipFile(path) as archive, open(path, "rb") as file:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise InputError(
                f"{name} unpacks to more than {MOST_UNPACKED_BYTES // 10**6:,} MB, which is the limit. "
                "Split it, or save it as csv."
            )
        scans = scan_ods(archive, name) if "content.xml" in archive.namelist() else scan_xlsx(archive, name, wanted)
        book = CalamineWorkbook.from_filelike(file)
        visible = {
            sheet.name: sheet.visible == SheetVisibleEnum.Visible
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.name in scans
        }
        chosen = _chosen(visible, name, wanted)
        unread = [title for title in visible if wanted is None and title not in chosen]
        sheets = [_sheet(name, book.get_sheet_by_name(title), scans[title], progress) for title in chosen]
        return [sheet._replace(hidden_sheets=unread) for sheet in sheets]


def _sheet(name: str, page: Any, scan: Scan, progress: Progress | None) -> Sheet:
    where = f"{name}, sheet {page.name}"
    if page.end:
        check_extent(where, page.end[0] + 1, page.end[1] + 1)
    margin = [""] * (page.start[1] if page.start else 0)  # calamine keeps empty rows above, but no columns before

    def rows() -> Iterator[list[Any]]:
        count = 0
        for count, row in enumerate(page.iter_rows() if page.end else (), 1):
            yield scan.mended(count - 1, margin + row)
        for later in range(count, max(scan.cells, default=-1) + 1):
            yield scan.mended(later, [])

    merged = [(*first, *last) for first, last in page.merged_cell_ranges or ()] if scan.has_merges else scan.merged
    cells = grid(where, rows(), _clean, progress)
    return Sheet(name, page.name, cells, None, merged, (), scan.hidden_rows, scan.hidden_columns)


def _clean(cell: object) -> object:
    if isinstance(cell, str):
        return cell.strip()
    return float(cell) if isinstance(cell, int) else cell


def read_xls(path: str, name: str, wanted: str | None, progress: Progress | None) -> list[Sheet]:
    import xlrd

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return cell.value

    with _damage_reported(name):
        book = xlrd.open_workbook(path, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
        sheets = []
        chosen = _chosen({page.name: not page.visibility for page in book.sheets()}, name, wanted)
        unread = [title for title in book.sheet_names() if wanted is None and title not in chosen]
        for title in chosen:
            page = book.sheet_by_name(title)
            rows = (list(map(value, row)) for row in page.get_rows())
            merged = [(top, left, below - 1, beyond - 1) for top, below, left, beyond in page.merged_cells]
            cells = grid(f"{name}, sheet {title}", rows, _clean, progress)
            hidden_rows = [row for row, layout in page.rowinfo_map.items() if layout.hidden]
            hidden_columns = [column for column, layout in page.colinfo_map.items() if layout.hidden]
            sheets.append(Sheet(name, title, cells, None, merged, (), hidden_rows, hidden_columns, unread))
        return sheets


def _chosen(visible: Mapping[str, bool], name: str, wanted: str | None) -> list[str]:
    if wanted is None:
        return [title for title in visible if visible[title]] or list(visible)
    for fold in (str, lambda text: text.strip().casefold()):
        if same := [title for title in visible if fold(title) == fold(wanted)]:
            return same[:1]
    raise InputError(
        f"{name} has no sheet {quoted(wanted)}.{did_you_mean(wanted, visible)} "
        f"Write {listed(map(quoted, list(visible)[:20]))}.",
        option="sheet",
    )


@contextlib.contextmanager
def _damage_reported(name: str) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException:  # the readers raise a dozen types, and a panic in calamine is not even an Exception
        raise InputError(
            f"{name} is damaged, protected by a password, or no workbook. "
            "Open it in a spreadsheet program and save it again as xlsx or csv, with no password."
        ) from None
