"""Why a file is refused, each cause with the options that would settle it."""

from collections.abc import Sequence
from typing import NamedTuple

from ._result import RowNote
from ._settings import Settings


class Finding(NamedTuple):
    text: str  # a template
    fix: Settings | None = None
    where: str = ""  # the file and sheet, if the text does not say


class Unsettled(Exception):
    def __init__(self, *findings: Finding, bad_rows: Sequence[RowNote] = ()) -> None:
        self.findings, self.bad_rows = findings, bad_rows
