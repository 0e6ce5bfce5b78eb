"""What an import reports."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from selector._base.lazy import view


class RowNote(NamedTuple):
    """What is wrong or doubtful in one row. `row` is numbered as a spreadsheet shows it."""

    sheet: str | None
    row: int
    column: str | None
    message: str

    @property
    def place(self) -> str:
        where = [self.sheet and f"sheet {self.sheet}", f"row {self.row}", self.column and f"column {self.column}"]
        return ", ".join(filter(None, where))


class ColumnUse(NamedTuple):
    """What became of one column. `use` is "field", "extra" or "ignored"; `name` is the stored column."""

    sheet: str | None
    column: str
    header: str
    use: str
    name: str | None
    unit: str | None  # that its figures were read in


@dataclass(frozen=True, kw_only=True)
class ImportResult:
    """What `import_catalog` understood, and whether it stored it. `print` shows it as the command does."""

    name: str
    family: str
    file: str
    rows: int
    stored: bool
    columns: tuple[ColumnUse, ...]
    first_rows: tuple[dict[str, Any], ...]
    skipped: tuple[RowNote, ...]
    warnings: tuple[RowNote, ...]
    notes: tuple[str, ...]
    left_over: tuple[str, ...]
    matched: int | None = None  # of a price list: how many of its lines price something
    unmatched: tuple[RowNote, ...] = ()  # and the others

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        return {
            name: [item._asdict() if isinstance(item, ColumnUse | RowNote) else item for item in value]
            if isinstance(value, tuple)
            else value
            for name, value in vars(self).items()
        }

    def __str__(self) -> str:
        return str(view("importing").report(self))
