"""A written design file is there to be edited, so only one that is still as it was written may be replaced."""

import os
import zlib

from selector._base.errors import InputError
from selector._base.toml_file import MOST_BYTES
from selector._store.imported import StorePath
from selector._store.output_files import FilePath, check_output, write_text


def check_design_output(path: FilePath, db: StorePath) -> None:
    target = check_output(path, option="write_design", db=db)
    if os.path.isfile(target) and os.path.getsize(target) and not _is_unedited(target):
        raise InputError(
            f"{os.fspath(path)} holds your own work, which would be lost. Name another file, or delete it first.",
            option="write_design",
        )


def write_design(path: FilePath, text: str, db: StorePath) -> None:
    check_design_output(path, db)
    write_text(path, _sealed(text), option="write_design", db=db)


def _sealed(text: str) -> str:
    return f"# Once edited, this file is not written over. Checksum {zlib.crc32(text.encode()):08x}\n{text}"


def _is_unedited(path: str) -> bool:
    try:
        with open(path, encoding="utf-8") as file:
            text = file.read(MOST_BYTES)
    except (OSError, UnicodeError):
        return False
    return text == _sealed(text.partition("\n")[2])
