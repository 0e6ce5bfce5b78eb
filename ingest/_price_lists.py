"""Matching a price list's lines to the parts that are held."""

import numpy as np

from selector._base.errors import quoted
from selector._base.registry import PRICES
from selector._base.text import as_text
from selector._sheets.sheet import each
from selector._store.database import StorePath, open_database
from selector._store.imported import stored_tables

from ._catalog import Catalog
from ._profile import has_text
from ._result import RowNote


def match_prices(catalog: Catalog, db: StorePath, usual_maker: str | None) -> None:
    """Find a price list's offers, and the lines that match nothing."""
    from selector._prices.matching import UNKNOWN, match_lines

    lines = catalog.frame()
    lines["maker"] = each(lambda maker: maker or usual_maker, catalog.parts["maker"])
    catalog.offers, faults = match_lines(open_database(db), lines)
    letters = {use.sheet: use.column for use in catalog.columns if use.name == "designation"}
    columns = (catalog.parts[name] for name in ("source_sheet", "source_row", "designation"))
    failed = has_text(faults)
    catalog.unmatched = [
        RowNote(sheet, row, letters.get(sheet), f"{quoted(name)} {fault}.")
        for sheet, row, name, fault in zip(*(column[failed].tolist() for column in (*columns, faults)), strict=True)
    ]
    unknown = each(lambda fault: fault.startswith(UNKNOWN), faults).astype(bool)
    if (unknown & (faults != UNKNOWN)).any():
        catalog.notes.append("A line with a brand prices only that maker's part, since ratings differ between makers.")
    if 2 * np.count_nonzero(unknown) > len(catalog):
        catalog.notes.append(
            as_text("Few lines match. If another column has the designations, name it with ⟦map⟧ designation=HEADER.")
        )
    if not has_text(catalog.parts["currency"]).any():
        catalog.notes.append(as_text("The prices state no currency. ⟦currency⟧ gives one."))


def match_lists_again(db: StorePath) -> None:
    """A new catalog may hold parts that the stored lists have prices for."""
    if PRICES in stored_tables(db):
        from selector._prices.matching import match_stored_lists
        from selector._store.writer import replace_offers

        replace_offers(db, lambda: match_stored_lists(open_database(db)))
