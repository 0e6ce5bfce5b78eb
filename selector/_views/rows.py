"""Results as JSON, CSV and flat rows. These stay metric."""

import csv
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from types import SimpleNamespace
from typing import Any

from selector._engine.parts import Part, fields
from selector._sheets.formulas import FORMULA_STARTS

ROWS_AT_ONCE = 2000


def json_text(value: Any) -> str:
    """Strict JSON: NaN is an error here, since it should have become None before."""
    return json.dumps(value, indent=2, allow_nan=False)


def json_list_pieces(lots: Iterable[str]) -> Iterator[str]:
    """A JSON list, from the text of some of its items at a time. Each piece is to be printed with a line end."""
    yield "["
    held = ""
    for lot in lots:
        if held:
            yield held + ","
        held = lot
    yield f"{held}\n]" if held else "]"


def csv_cell(value: Any) -> Any:
    """A spreadsheet runs text that starts like a formula, so such text gets an apostrophe before it."""
    return "'" + value if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value


def csv_pieces(columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> Iterator[str]:
    """The header, then some rows at a time. Each piece is to be printed with a line end."""
    remaining = iter(rows)
    some: list[Sequence[Any]] = [columns]
    while some:
        lines: list[str] = []
        # Its own line end is CR LF, which makes it quote a cell that holds either.
        csv.writer(SimpleNamespace(write=lines.append)).writerows(map(csv_cell, row) for row in some)
        yield "\n".join(line.removesuffix("\r\n") for line in lines)
        some = list(islice(remaining, ROWS_AT_ONCE))


def csv_text(columns: Sequence[str], rows: Iterable[Mapping[str, Any]]) -> str:
    return "\n".join(csv_pieces(columns, ([row.get(column) for column in columns] for row in rows)))


def flat(values: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """One level of keys: a part inside a part gets a prefix, and each check becomes `<name>_status`."""
    row: dict[str, Any] = {}
    for key, value in values.items():
        if key == "checks":
            row |= {f"{prefix}{check['name'].replace('.', '_')}_status": check["status"] for check in value}
        elif isinstance(value, dict):
            row |= flat(value, f"{prefix}{key}_")
        else:
            row[prefix + key] = "; ".join(map(str, value)) if isinstance(value, list) else value
    return row


def part_rows(part_type: type[Part], parts: Iterable[Part]) -> tuple[list[str], list[dict[str, Any]]]:
    rows = [flat(part.to_dict()) for part in parts]
    columns = list(dict.fromkeys(key for row in rows for key in row))
    return columns or [name for name in fields(part_type) if name not in ("checks", "extras")], rows
