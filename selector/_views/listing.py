"""Rows of stored values in any of the three formats. JSON and CSV are streamed."""

import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from selector._base.units import converted, shown_unit, split_key
from selector._views.rows import ROWS_AT_ONCE, csv_pieces, json_list_pieces
from selector._views.text import table_lines


def listing(columns: Sequence[str], rows: Iterable[Sequence[Any]], output_format: str, units: str) -> Iterator[str]:
    """Pieces of text, each to be printed with a line end."""
    if output_format == "json":
        return json_list_pieces(_json_lots(columns, iter(rows)))
    if output_format == "csv":
        return csv_pieces(columns, rows)
    return iter(["\n".join(listing_lines(columns, rows, units))])


def listing_lines(columns: Sequence[str], rows: Iterable[Sequence[Any]], units: str, indent: str = "") -> list[str]:
    """A table headed with the columns' own names, or in US units with each one's label over its unit."""
    keys = [split_key(column) for column in columns]
    changes = [shown_unit(unit, units) != unit for _, unit in keys]
    heads = [
        [label if changed else column for column, (label, _), changed in zip(columns, keys, changes, strict=True)],
        [shown_unit(unit, units) if changed else "" for (_, unit), changed in zip(keys, changes, strict=True)],
    ]
    cells = [[stored_text(value, unit, units) for value, (_, unit) in zip(row, keys, strict=True)] for row in rows]
    return table_lines(heads, cells, indent)


def stored_text(value: Any, unit: str, units: str) -> str:
    """A stored value with all its digits, unless it has to be converted."""
    if isinstance(value, int | float) and shown_unit(unit, units) != unit:
        return f"{converted(value, unit, units):.6g}"
    return "-" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def _json_lots(columns: Sequence[str], rows: Iterator[Sequence[Any]]) -> Iterator[str]:
    encode = json.JSONEncoder(allow_nan=False).encode
    while some := list(islice(rows, ROWS_AT_ONCE)):
        yield ",\n".join("  " + encode(dict(zip(columns, row, strict=True))) for row in some)
