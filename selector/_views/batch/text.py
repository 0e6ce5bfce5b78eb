"""The answers to a file of duties, for the terminal."""

from types import SimpleNamespace
from typing import Any

import pandas as pd

from selector._base.display import number_text
from selector._base.text import spell
from selector._engine.batch.run import Batch
from selector._engine.family import Family
from selector._sheets.sheet import cell_text
from selector._views.selection import Cells, column_cells, fitted_table
from selector._views.text import bullets, paragraphs, wrapped

_MOST_ROWS = 1000
_MOST_PROBLEMS_ASIDE = 10
_WIDEST_TAG = 20


def summary_text(family: Family, batch: Batch, units: str, out: str | None) -> str:
    """The table and what is wrong, or only the latter when the answers went to `out`."""
    if out is not None:
        return paragraphs([aside_text(batch, units)], wrapped(f"Wrote {out}."))
    shown = batch.answers[:_MOST_ROWS]
    cut = f"These are the first {_MOST_ROWS:,} of {len(batch.answers):,} answers. ⟦out⟧ or ⟦format⟧ csv gives them all."
    return paragraphs(
        fitted_table(table_columns(family, batch, shown, units)),
        wrapped(spell(cut)) if len(shown) < len(batch.answers) else [],
        bullets("* Warnings", _warnings(shown)),
        bullets("Problems", problems(batch.answers, _MOST_ROWS)),
        bullets("Notes", batch.notes, units),
        wrapped(tally(batch)),
    )


def aside_text(batch: Batch, units: str) -> str:
    listed = bullets("Problems", problems(batch.answers, _MOST_PROBLEMS_ASIDE))
    return paragraphs(listed, bullets("Notes", batch.notes, units), wrapped(tally(batch)))


def tally(batch: Batch) -> str:
    firsts = batch.answers.loc[~batch.answers.index.duplicated(), ["status", "message"]]
    ok, none, invalid = ((firsts["status"] == status).sum() for status in ("ok", "none", "invalid"))
    warned = ((firsts["status"] == "ok") & (firsts["message"] != "")).sum()
    counts = [f"{ok:,} ok" + (f" ({warned:,} with a warning or an unchecked item)" if warned else "")]
    counts += [
        f"{count:,} {words}" for count, words in ((none, "with nothing that fits"), (invalid, "invalid")) if count
    ]
    return f"{len(firsts):,} {'duty' if len(firsts) == 1 else 'duties'}: {', '.join(counts)}."


def table_columns(family: Family, batch: Batch, shown: pd.DataFrame, units: str) -> list[Cells]:
    values = shown.iloc[:, len(batch.table.headers) :].astype(object)
    values = values.drop(columns=list(batch.extra_columns)).rename(columns=lambda name: name.removeprefix("part_"))
    records: Any = values.where(values.notna(), None).to_dict("records")
    parts: list[Any] = [SimpleNamespace(**record) for record in records]
    columns = [Cells("row", "", list(map(str, shown.index)))]
    if unread := batch.unread_positions:  # the first is mostly the duty's name
        tags = [cell_text(cell)[:_WIDEST_TAG] for cell in shown.iloc[:, unread[0]]]
        columns.append(Cells(batch.table.headers[unread[0]][:_WIDEST_TAG], "", tags))
    columns.append(Cells("status", "", [_status(part) for part in parts]))
    columns.append(Cells("part", "", [part.designation or "-" for part in parts]))
    if shown["catalog"].nunique() > 1:
        columns.append(Cells("catalog", "", [part.catalog or "-" for part in parts], drop=200))
    for place, column in enumerate(family.columns):
        cells = column_cells(column._replace(keys=column.keys.replace(".", "_")), parts, units)
        texts = [text if part.designation else "-" for text, part in zip(cells.cells, parts, strict=True)]
        columns.append(cells._replace(cells=texts, drop=100 * column.drop or place))
    for name in sorted(batch.extra_columns, key=lambda name: name.startswith("offer_"))[:2]:
        own = shown[name].astype(object).where(shown[name].notna(), None)
        columns.append(Cells(name, "", [number_text(value, "", units, 7)[:24] for value in own], 100))
    return [column for column in columns if set(column.cells) != {"-"}]


def _status(part: Any) -> str:
    return "ok *" if part.status == "ok" and part.message else str(part.status)


def _warnings(shown: pd.DataFrame) -> list[str]:
    """Each warning once, with the rows that have it."""
    owners: dict[str, dict[str, None]] = {}
    warned = shown[(shown["status"] == "ok") & (shown["message"] != "")]
    for row, designation, message in zip(warned.index, warned["designation"], warned["message"], strict=True):
        owners.setdefault(message, {})[f"{row} ({designation})" if shown.index.has_duplicates else str(row)] = None
    return [f"row{'s' * (len(rows) > 1)} {', '.join(rows)}: {message}" for message, rows in owners.items()]


def problems(answers: pd.DataFrame, most: int) -> list[str]:
    bad = answers.loc[answers["status"] != "ok", ["status", "message"]]
    lines = [
        message if status == "invalid" else f"row {row}: {message}" for row, status, message in bad[:most].itertuples()
    ]
    return lines + [f"and {len(bad) - most:,} more, each with its `message`"] * (len(bad) > most)
