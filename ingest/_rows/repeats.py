"""Parts that a file lists more than once."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.errors import counted, listed
from selector._base.options import fold_name
from selector._sheets.sheet import Cells, distinct, each, objects

from .._catalog import Catalog
from .._columns.matching import capital
from .._columns.reading import Reading, no_designation
from .._findings import Unsettled
from .._profile import Mask, all_fields, load_profile
from .._result import RowNote
from .extras import PRICE


def _differs_from_first(values: Cells, first: NDArray[np.intp]) -> Mask:
    codes = distinct(values)[0]
    return np.asarray(codes != codes[first])


def drop_repeats(catalog: Catalog, usual_maker: str | None) -> None:
    """One maker's part listed twice alike counts once. If the rows disagree, none of them can be trusted."""
    keys = {name: catalog.parts[name] for name in load_profile(catalog.family).identity}
    keys["designation"] = objects(name if name.isupper() else name.upper() for name in keys["designation"])
    keys["maker"] = each(lambda maker: fold_name(maker or usual_maker or ""), catalog.parts["maker"])
    codes = distinct(keys.pop("designation"))[0]
    for values in keys.values():
        more, kinds = distinct(values)
        codes = pd.factorize(codes * len(kinds) + more)[0] if len(kinds) > 1 else codes
    if codes.max(initial=-1) + 1 == len(codes):
        return
    first = np.unique(codes, return_index=True)[1][codes]
    repeats = first != np.arange(len(first))
    compared = {field.short: catalog.parts[name] for name, field in all_fields(catalog.family).items()}
    del compared["designation"], compared["maker"]
    compared |= {name: values for name, values in catalog.extras.items() if name == PRICE}
    differs = {name: rows for name, values in compared.items() if (rows := _differs_from_first(values, first)).any()}
    odd = np.flatnonzero(np.any([np.zeros(len(first), dtype=bool), *differs.values()], axis=0))
    other = dict(zip(first[odd[::-1]].tolist(), odd[::-1].tolist(), strict=True))  # each first row's first opponent
    clashing = np.isin(first, first[odd])
    if clashing.sum() > max(0.3 * len(first), 4) and "designation" in catalog.readings[0].matching.matches:
        _doubt_the_designations(catalog.readings[0], int(clashing.sum()))
    for at in np.flatnonzero(clashing).tolist():
        odd_one = at if any(rows[at] for rows in differs.values()) else other[first[at]]
        what = listed([name for name, rows in differs.items() if rows[odd_one]][:3], "and")
        where = _other_row(catalog, at, first[at] if odd_one == at else odd_one)
        catalog.bad.append(_note(catalog, at, f"is also in {where}, with another {what}. Keep one, or rename one."))
    for name, values in catalog.extras.items():
        if name != PRICE and (rows := _differs_from_first(values, first) & ~clashing).any():
            at = int(np.argmax(rows))
            text = f"is also in {_other_row(catalog, at, first[at])}, with another {name}. That row is kept."
            catalog.warnings.append(_note(catalog, at, text))
    if alike := int(np.count_nonzero(repeats & ~clashing)):
        catalog.notes.append(f"{counted(alike, 'row')} that only repeated an earlier part counted once.")
    catalog.keep(~repeats & ~clashing)


def _doubt_the_designations(reading: Reading, clashing: int) -> None:
    match = reading.matching.matches["designation"]
    fault = f"{capital(match.column.title)} gives the same names to {clashing:,} different parts."
    if not match.chosen and (finding := no_designation(reading.matching, fault)).fix:
        raise Unsettled(finding)


def _other_row(catalog: Catalog, at: int, other: int) -> str:
    sheets = catalog.parts["source_sheet"]
    return (
        "" if sheets[at] == sheets[other] else f"sheet {sheets[other]}, "
    ) + f"row {catalog.parts['source_row'][other]}"


def _note(catalog: Catalog, at: int, text: str) -> RowNote:
    sheet, row, name = (catalog.parts[key][at] for key in ("source_sheet", "source_row", "designation"))
    letter = next((use.column for use in catalog.columns if (use.sheet, use.name) == (sheet, "designation")), None)
    return RowNote(sheet, int(row), letter, f"{name} {text}")
