"""The library's selection for many duties."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pandas as pd

from selector._base.errors import InputError, quoted
from selector._base.options import Option, read_options, reading_notes
from selector._base.units import COUNT
from selector._engine.batch.reading import row_options
from selector._engine.batch.run import run_batch
from selector._engine.batch.table import file_table, frame_table
from selector._engine.family import Family, load_family
from selector._store.database import StorePath

_TOP = Option("top", COUNT, "", most=1000)


def select_many(
    family: str,
    frame: pd.DataFrame | str | os.PathLike[str],
    *,
    top: int | None = None,
    keep: str | Sequence[str] = (),
    sheet: str | None = None,
    db: StorePath = None,
    **options: Any,
) -> pd.DataFrame:
    """Select a part for each row of a DataFrame, or of a csv or xlsx file.

    Columns are named like the keywords of the family's `select_…` function, with the unit in the name (`radial_kn`,
    `radial (kN)`) or in each cell. `options` are further such keywords, for every row. `top` asks for the best few
    parts of each duty. `keep` names columns that look like options but are none. `sheet` picks a workbook's sheet.

    The result has the input's index and columns, then `status` (`ok`, `none` or `invalid`), the part's keys, each
    check's status and `message`. Its `attrs["notes"]` lists what was assumed. A bad cell makes its own row invalid;
    a bad header or option raises `InputError`.

    >>> frame = pd.DataFrame({"radial_kn": [3.2, 1.5], "axial_kn": [1.8, 0], "speed": [650, 2900], "bore_mm": [40, 25]})
    >>> select_many("bearing", frame, life="10000 h")[["status", "designation"]].values.tolist()
    [['ok', '6208 ETN9'], ['ok', 'NU 1005']]
    """
    loaded = load_family(family)
    top, shared = read_settings(loaded, top, options)
    if isinstance(frame, str | os.PathLike):
        table = file_table(frame, row_options(loaded), sheet)
    elif sheet is not None:
        raise InputError("sheet: only a workbook has sheets. Drop it, or give the workbook's name for the frame.")
    else:
        table = frame_table(frame)
    batch = run_batch(
        loaded, table, shared, top=top, keep=_headers(keep), db=db, notes=reading_notes(loaded.options, options)
    )
    batch.answers.attrs["notes"] = list(map(str, batch.notes))
    return batch.answers


def _headers(keep: object) -> list[str]:
    if keep is None:
        return []
    headers = list(keep) if isinstance(keep, Iterable) and not isinstance(keep, str | bytes) else [keep]
    if not all(isinstance(header, str) for header in headers):
        raise InputError(f"{quoted(keep)} is no header. Give a text, or a list of them.", option="keep")
    return list(map(str, headers))


def read_settings(family: Family, top: object, options: Mapping[str, Any]) -> tuple[int | None, dict[str, Any]]:
    """`top`, and the options of every row."""
    if options.get("limit") is not None:
        raise InputError("a batch has no such option. Give ⟦top⟧ for the best few parts of each duty.", option="limit")
    return read_options([_TOP], {"top": top}).get("top"), read_options(family.options, options)
