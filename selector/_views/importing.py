"""An import's result, or its refusal, as text for the terminal."""

from collections.abc import Sequence
from itertools import groupby

from selector._base.errors import counted
from selector._views.text import bullets, paragraphs, safe, table_lines, terminal_width, text_width, wrapped
from selector.ingest import ColumnUse, ImportResult, RowNote
from selector.ingest.internal import Preview, all_fields, stored_fields

_MOST_LINES = 10  # of warnings, and of what was left over
_MOST_SKIPPED = 1000
_MOST_UNMATCHED = 50


def some(lines: Sequence[str], total: int) -> list[str]:
    return [*lines, *([f"and {total - len(lines):,} more"] if total > len(lines) else [])]


def row_lines(notes: Sequence[RowNote], most: int) -> list[str]:
    return some([f"{note.place}: {note.message}" for note in notes[:most]], len(notes))


def report(result: ImportResult) -> str:
    parts = counted(result.rows, result.family)
    skipped = f", and {'skipped' if result.stored else 'skip'} {counted(len(result.skipped), 'row')}" * bool(
        result.skipped
    )
    if result.stored:
        verdict = f"Imported {parts} from {result.file} as {result.name}{skipped}."
    else:
        verdict = f"Dry run: it would import {parts} from {result.file} as {result.name}{skipped}. Nothing was stored."
    return paragraphs(
        column_lines(result.columns, result.family),
        first_row_lines(result.first_rows, result.family),
        bullets("Notes", result.notes),
        bullets("Left over", some(result.left_over[:_MOST_LINES], len(result.left_over))),
        bullets("Doubtful", row_lines(result.warnings, _MOST_LINES)),
        bullets("Skipped", row_lines(result.skipped, _MOST_SKIPPED)),
        bullets("Not matched", row_lines(result.unmatched, _MOST_UNMATCHED)),
        wrapped(verdict + _match_verdict(result)),
    )


def _match_verdict(result: ImportResult) -> str:
    if result.matched is None:
        return ""
    counts = f" {result.matched:,} of {counted(result.rows, 'line')} matched, and {len(result.unmatched):,} did not."
    return counts + " `--format json` lists them all." * (len(result.unmatched) > _MOST_UNMATCHED)


def _cut(text: str, width: int) -> str:
    return text if len(text) <= width else f"{text[: width - 3]}..."


def column_lines(columns: Sequence[ColumnUse], family: str) -> list[str]:
    """Sheets that are laid out alike share one table."""
    layouts: dict[tuple[ColumnUse, ...], list[str]] = {}
    for sheet, uses in groupby(columns, lambda use: use.sheet):
        layouts.setdefault(tuple(use._replace(sheet=None) for use in uses), []).extend([sheet] if sheet else [])
    lines: list[str] = []
    fields = all_fields(family)
    for layout, sheets in layouts.items():
        rows = [
            [use.column, _cut(use.header, terminal_width() - 42), fields[use.name or ""].short, use.unit or ""]
            for use in layout
            if use.use == "field"
        ]
        lines += [""] * bool(lines) + (wrapped(f"Sheet {', '.join(sheets)}") if sheets else [])
        lines += table_lines([["Column", "Header", "Field", "Unit"]], rows)
        if extras := [f"{use.name} ({use.column})" for use in layout if use.use == "extra"]:
            lines += wrapped(", ".join(extras).replace(" (", "\xa0("), "Also kept: ")
        if ignored := [f"{use.header} ({use.column})".strip() for use in layout if use.use == "ignored"]:
            lines += wrapped(", ".join(ignored), "Ignored: ")
    return lines


def first_row_lines(rows: Sequence[dict[str, object]], family: str) -> list[str]:
    """As many fields as fit, the required ones first."""
    stored, fields = stored_fields(family), all_fields(family)
    columns, room = {}, terminal_width() + 2
    for name in sorted(
        stored, key=lambda name: (not stored[name].required, stored[name].text and name != "designation")
    ):
        cells = [
            f"{row[name]:.6g}" if isinstance(row[name], float) else _cut(str(row[name] or "-"), 24) for row in rows
        ]
        words = fields[name].short.split("_", 1)
        column = [words[0], " ".join([*words[1:], fields[name].unit]).replace("_", " ").strip(), *cells]
        width = max(text_width(safe(cell)) for cell in column) + 2
        if any(row[name] is not None for row in rows) and (room := room - width) >= 0:
            columns[name] = column
    lines = list(zip(*(columns[name] for name in stored if name in columns), strict=True))
    return table_lines(lines[:2], lines[2:])


def refusal(preview: Preview, command: str, *, with_reading: bool) -> str:
    """The command is last, and on one line, so that it can be pasted."""
    causes: list[str] = []
    for where, group in groupby(preview.causes, lambda cause: cause.where):
        causes += [f"{safe(where)}:"] if where else []
        for text in dict.fromkeys(cause.text for cause in group):
            causes += wrapped(text, "  - " if where else "")
    if not (result := preview.result):
        return paragraphs(causes, ["Nothing was imported."])
    reading = [
        ["With the options below, the file reads as:"],
        column_lines(result.columns, result.family),
        first_row_lines(result.first_rows, result.family),
    ]
    ending = ["Nothing was imported. If that is right, run:", f"  {command}"]
    return paragraphs(causes, *(reading if with_reading else []), ending)
