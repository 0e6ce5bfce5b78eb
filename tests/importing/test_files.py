"""The same catalog, however it is saved, and the limits on what is read."""

import datetime
import math
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from selector._sheets import files as _files
from selector._sheets import sheet as _sheet
from selector._sheets import workbooks as _workbooks
from selector._sheets.headers import split_header
from selector._sheets.numbers import read_numbers
from selector._sheets.sheet import objects

HEAD = ["Désignation", "d (mm)", "D (mm)", "B (mm)", "C (kN)", "Note"]
ROWS = [["618/8", 8, 16, 4, 1.3, "Größe 1"], ["6305", 25, 62, 17, 20.6, "à part"]]


def save_xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    book.save(path)


def save_xls(path, sheets):
    book = xlwt.Workbook()
    for title, rows in sheets.items():
        page = book.add_sheet(title)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                if cell == "#DIV/0!":
                    page.row(number).set_cell_error(column, cell)
                else:
                    page.write(number, column, cell)
    book.save(path)


def save_ods(path, sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    for title, rows in sheets.items():
        page = table.Table(name=title)
        for row in rows:
            line = table.TableRow()
            for value in row:
                if str(value).startswith("="):
                    cell = table.TableCell(formula=f"of:{value}")
                else:
                    kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
                    cell = table.TableCell(**kind)
                    cell.addElement(text.P(text=str(value)))
                line.addElement(cell)
            page.addElement(line)
        book.spreadsheet.addElement(page)
    book.save(path)


SAVE = {"xlsx": save_xlsx, "xls": save_xls, "ods": save_ods}


def as_text(separator=",", mark=".", end="\n"):
    return "".join(separator.join(str(cell).replace(".", mark) for cell in row) + end for row in [HEAD, *ROWS])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman", "cp850"])
@pytest.mark.parametrize("form", [(",", ".", "\n"), (";", ",", "\r\n"), ("\t", ",", "\r"), ("|", ".", "\n")])
def test_text_files_read_alike(read, write, encoding, form):
    rows = read(file=write(as_text(*form), encoding=encoding))
    assert [(row["dynamic_rating_kn"], row["note"]) for row in rows.values()] == [(1.3, "Größe 1"), (20.6, "à part")]


@pytest.mark.parametrize(("encoding", "note"), [("cp1250", "łożysko wzdłużne"), ("cp1251", "Подшипник шариковый")])
def test_other_code_pages(read, write, encoding, note):
    saved = write(f"Part no;d (mm);D (mm);B (mm);C (kN);Note\n6305;25;62;17;20,6;{note}\n", encoding=encoding)
    assert read(file=saved)["6305"]["note"] == note


@pytest.mark.parametrize("suffix", SAVE)
def test_a_workbook_reads_like_its_csv(read, suffix):
    sheets = {"Read me": [["Prices are net"]], "Small": [["Title"], [""], HEAD, ROWS[0]], "Large": [HEAD, ROWS[1]]}
    expected = read(as_text())
    SAVE[suffix](f"parts.{suffix}", sheets)
    assert read(file=f"parts.{suffix}") == expected


@pytest.mark.parametrize(
    ("suffix", "column", "cell", "says"),
    [
        ("xlsx", 1, "#DIV/0!", "column B: the cell holds the error #DIV/0!"),  # not "as above"
        ("xls", 1, "#DIV/0!", "column B: the cell holds the error #DIV/0!"),
        ("xlsx", 4, "=10*2", "column E: the cell's formula has no stored value"),
        ("ods", 4, "=10*2", "column E: the cell's formula has no stored value"),
        ("xlsx", 4, True, 'column E: "TRUE" is not a number'),
        ("xlsx", 4, datetime.date(2025, 6, 20), "column E: the spreadsheet has made the cell a date"),
        ("xlsx", 0, datetime.date(2025, 8, 1), "column A: a spreadsheet has turned the designation into a date"),
        ("xlsx", 0, 77.25, "column A: a spreadsheet has turned the designation into a number"),
    ],
)
def test_a_damaged_cell_is_reported(refused, suffix, column, cell, says):
    row = ["6205", 25, 52, 15, 14, "x"]
    row[column] = cell
    SAVE[suffix](f"parts.{suffix}", {"Balls": [HEAD, *ROWS, row]})
    assert f"parts.{suffix}, sheet Balls, row 4, {says}" in refused(file=f"parts.{suffix}", type="deep-groove")


def test_merged_cells_hidden_sheets_and_padded_numbers(read):
    book = openpyxl.Workbook()
    page = book.active
    for row in (
        [None, "Deep groove ball bearings"],
        [None, "Part no", "Dimensions (mm)", None, None, "Load ratings (kN)"],
        [None, None, "d", "D", "B", "dynamic", "static"],
        [None, 123, 25, 52, 15, 14, 7.85],
        [None, 124, None, None, 18, 14.8, 7.8],
    ):
        page.append(row)
    for cells in ("B1:G1", "B2:B3", "C2:E2", "F2:G2", "C4:C5", "D4:D5"):
        page.merge_cells(cells)
    page["B4"].number_format = "00000"
    old = book.copy_worksheet(page)
    old["F4"], old.sheet_state = 13, "hidden"
    book.save("parts.xlsx")
    rows = read(file="parts.xlsx")
    assert [(name, row["outside_mm"], row["dynamic_rating_kn"]) for name, row in rows.items()] == [
        ("00123", 52, 14),
        ("124", 52, 14.8),
    ]


def test_two_families_in_a_workbook_are_imported_one_at_a_time(read, refused):
    save_xlsx("parts.xlsx", {"Balls": [HEAD, *ROWS], "Chains": [["Chain", "Pitch (mm)"], ["16B-1", 25.4]]})
    assert "A catalog holds one family" in refused(file="parts.xlsx")
    assert list(read(file="parts.xlsx", family="chain")) == ["16B-1"]


def test_a_sheet_that_lacks_a_column_is_refused_not_left_out(refused):
    save_xlsx("parts.xlsx", {"A": [HEAD, ROWS[0]], "B": [HEAD[:4], ROWS[1][:4]]})
    assert "sheet B: - No column holds the dynamic_rating" in refused(file="parts.xlsx")


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"PK\x03\x04 cut short", "is damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "is damaged"),
        (b"%PDF-1.7", "is a PDF document"),
        (b"<html><table>", "is a web page"),
        (bytes(range(256)), "neither text nor a workbook"),
        (b'a,b,c\n1,"2,3\n4,5,6\n7,8,9\n', "row 2: a cell runs on"),
    ],
)
def test_other_files_are_refused(refused, tmp_path, content, says):
    (tmp_path / "parts.xls").write_bytes(content)
    assert says in refused(file="parts.xls")


def test_a_missing_file_and_a_folder(refused, write):
    write("x")
    assert "Did you mean parts.csv?" in refused(file="part.csv")
    assert "it is a folder" in refused(file=".")


def test_the_limits_on_rows_and_columns(refused):
    assert _sheet.MOST_ROWS > 1_048_576  # all that a workbook can hold
    assert "more than 1,200,000 rows" in refused("a,b\n" * 1_200_001)
    assert "more than 500 columns" in refused("a," * 501)


def test_the_limits_on_size(refused, monkeypatch):
    save_xlsx("parts.xlsx", {"A": [HEAD, *ROWS]})
    with zipfile.ZipFile("parts.xlsx") as archive:
        monkeypatch.setattr(_workbooks, "MOST_UNPACKED_BYTES", sum(each.file_size for each in archive.infolist()) - 1)
    assert "unpacks to more than" in refused(file="parts.xlsx")
    monkeypatch.setattr(_files, "MOST_FILE_BYTES", 100)
    assert "is larger than" in refused(file="parts.xlsx")


@pytest.mark.parametrize(("cell", "says"), [("XFD1048576", "500 columns"), ("KN900000", "40,000,000 cells")])
def test_a_far_stray_cell_is_refused_before_the_sheet_is_laid_out(refused, cell, says):
    book = openpyxl.Workbook()
    book.active.append(HEAD)
    book.active[cell] = 1
    book.save("parts.xlsx")
    assert says in refused(file="parts.xlsx")


@pytest.mark.parametrize(
    ("cells", "mark", "expected"),
    [
        (["14,8", "8 500", "1.234,5", "1.150"], ".", [14.8, 8500, 1234.5, 1150]),
        (["1,150", "540"], ".", [1150, 540]),
        (["1,150", "0,125"], ".", [1.15, 0.125]),
        (["1,150", "540"], None, [math.nan, 540]),
        (["1 1/2", "1-7/16", "3/8", "1½", "17/16"], None, [1.5, 1.4375, 0.375, 1.5, math.nan]),
        (["12*", "40 0001)", "14,81)", "25¹", "3e-06", "1'250"], None, [12, 40000, 14.8, 25, 3e-6, 1250]),
        (["–", "", "9**9**9", "1,2,3", "inf", 2.5], None, [math.nan] * 5 + [2.5]),
    ],
)
def test_numbers(cells, mark, expected):
    assert list(read_numbers(objects(cells), mark).values) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize("header", ["radial (kN)", "radial [kN]", "radial_kN", "radial, kN", "radial in kN"])
def test_a_header_gives_its_unit(header):
    assert split_header(header) == ("radial", "kN")
