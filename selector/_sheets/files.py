"""Open a csv, tsv, xlsx, xls or ods file as sheets of cells. The content decides the format, not the name."""

import os
import tempfile

from selector._base.errors import InputError, did_you_mean, quoted
from selector._sheets.delimited import read_delimited
from selector._sheets.sheet import MOST_FILE_BYTES, Progress, Sheet
from selector._sheets.workbooks import read_xls, read_zipped

_OTHER_FORMATS = {
    b"%pdf": "a PDF document",
    b"<!doctype": "a web page",
    b"<html": "a web page",
    b"<table": "a web page",
    b"<?xml": "an XML document",
    b"\x1f\x8b": "a compressed archive",
    b"\x89png": "a picture",
    b"\xff\xd8\xff": "a picture",
}


def read_sheets(
    path: str | os.PathLike[str], *, sheet: str | None = None, progress: Progress | None = None
) -> list[Sheet]:
    """The visible sheets that hold anything, or the one that `sheet` (--sheet) names. There is at least one."""
    if not isinstance(path, str | os.PathLike) or not os.fspath(path) or "\0" in str(path):
        raise InputError(f"{quoted(path)} is no file name. Name a csv, tsv, xlsx, xls or ods file.")
    name = os.fspath(path)
    real = os.path.expanduser(name)
    try:
        if os.path.isfile(real):
            return _read(real, name, sheet, progress)
        with open(real, "rb") as pipe, tempfile.NamedTemporaryFile() as copy:  # a pipe can be read only once
            while copy.tell() <= MOST_FILE_BYTES and (block := pipe.read(1 << 20)):
                copy.write(block)
            copy.flush()
            return _read(copy.name, name, sheet, progress)
    except FileNotFoundError:
        folder = os.path.dirname(real) or "."
        near = did_you_mean(os.path.basename(real), os.listdir(folder)[:5000]) if os.access(folder, os.R_OK) else ""
        raise InputError(f"{name}: there is no such file.{near or ' Check its name and folder.'}") from None
    except OSError as error:
        cause = "it is a folder" if os.path.isdir(real) else (error.strerror or str(error)).lower()
        raise InputError(f"{name} cannot be read: {cause}. Name a csv, tsv, xlsx, xls or ods file.") from None


def _read(path: str, name: str, sheet: str | None, progress: Progress | None) -> list[Sheet]:
    if os.path.getsize(path) > MOST_FILE_BYTES:
        raise InputError(f"{name} is larger than {MOST_FILE_BYTES // 10**6} MB, which is the limit. Split the file.")
    with open(path, "rb") as file:
        start = file.read(512)
    for mark, what in _OTHER_FORMATS.items():
        if start.removeprefix(b"\xef\xbb\xbf").lstrip().lower().startswith(mark):
            raise InputError(f"{name} is {what}. Put its table in a spreadsheet, and save that as xlsx or csv.")
    if start.startswith(b"PK\x03\x04"):
        sheets = read_zipped(path, name, sheet, progress)
    elif start.startswith(b"\xd0\xcf\x11\xe0"):
        sheets = read_xls(path, name, sheet, progress)
    elif sheet is not None:
        raise InputError(f"{name} is a text file, which has no sheets. Drop ⟦sheet⟧.", option="sheet")
    else:
        sheets = [read_delimited(path, name, progress)]
    if filled := [one for one in sheets if any((column != "").any() for column in one.cells.T)]:
        return filled
    raise InputError(f"{sheets[0].title if len(sheets) == 1 else name} is empty. It needs a header and rows under it.")
