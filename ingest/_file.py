"""A vendor's file, opened once and read under as many settings as it takes."""

from collections.abc import Sequence
from dataclasses import replace

from selector._base.errors import InputError, counted
from selector._base.text import as_text, template_of
from selector._sheets.sheet import Sheet
from selector._store.database import StorePath

from ._catalog import Catalog
from ._choosing import check_headers, choose_family, figure_columns, has_prices, sheets_without_tables
from ._columns.matching import named_columns, reference
from ._columns.scores import is_header_word
from ._findings import Finding, Unsettled
from ._gathering import read_catalog
from ._price_lists import match_prices
from ._profile import PRICE_LIST
from ._rows.extras import PRICE
from ._settings import MARKS, Settings, for_family
from ._tables.layout import find_tables
from ._tables.table import SheetTable

_BAD_ROWS_SHOWN = 10


def _has_only_prices(catalog: Catalog) -> bool:
    """A belt's or chain's name is enough to rate it, so such a file is a catalog and a price list alike."""
    return PRICE in catalog.extras and not any(figure_columns(reading.matching) for reading in catalog.readings)


class VendorFile:
    def __init__(self, sheets: Sequence[Sheet], db: StorePath = None) -> None:
        self.sheets, self.name, self.db = sheets, sheets[0].file, db
        self._tables: dict[str | None, list[SheetTable]] = {}

    def tables(self, settings: Settings) -> list[SheetTable]:
        mark = MARKS.get(settings.decimal or "")
        if mark not in self._tables:
            found = [table for sheet in self.sheets for table in find_tables(sheet, is_header_word, mark)]
            self._tables[mark] = [table for table in found if len(table.rows)]
            if not self._tables[mark]:
                what = "has a header, but no rows of parts under it" if found else "has no row that reads as a header"
                raise InputError(f"{self.name} {what}. `selector template bearing` shows a layout that imports.")
        return self._tables[mark]

    def read(self, settings: Settings) -> Catalog:
        tables = self.tables(settings)
        check_headers(tables, settings)
        family = choose_family(tables, settings)
        try:
            catalog = read_catalog(tables, family, for_family(settings, family))
        except Unsettled as unsettled:
            if (
                settings.family
                or family == PRICE_LIST
                or all(each.fix for each in unsettled.findings)
                or not has_prices(tables, Settings())
            ):
                raise
            raise Unsettled(*unsettled.findings, Finding("To take only its prices, give ⟦family⟧ price.")) from None
        if family == PRICE_LIST:
            match_prices(catalog, self.db, settings.maker)
        elif not settings.family and _has_only_prices(catalog):
            text = (
                f"These are stored as new {catalog.family}s. ⟦family⟧ price makes them prices for those already held."
            )
            catalog.notes.append(as_text(text))
        catalog.left_over += sheets_without_tables(self.sheets, tables)
        if catalog.bad and not (settings.skip_bad and len(catalog)):
            shown = catalog.bad[:_BAD_ROWS_SHOWN]
            lines = [Finding(f"{self.name}, {note.place}: {template_of(note.message)}") for note in shown]
            lines += [Finding(f"and {more:,} more")] if (more := len(catalog.bad) - len(shown)) else []
            if not len(catalog):
                raise Unsettled(
                    *lines, Finding("No row is good, so ⟦skip_bad⟧ would leave nothing."), bad_rows=catalog.bad
                )
            text = f"Correct {counted(len(catalog.bad), 'bad row')}, or add ⟦skip_bad⟧ to import the rest."
            raise Unsettled(*lines, Finding(text, Settings(skip_bad=True)), bad_rows=catalog.bad)
        return catalog

    def lasting(self, settings: Settings, family: str) -> Settings:
        """For a recipe: a column is named by its header where it can be, since next year it may have moved."""
        tables = self.tables(settings)

        def by_header(header: str) -> str:
            found = {reference(table, column) for table in tables for column in named_columns(table, header)}
            return found.pop() if len(found) == 1 and header.startswith("@") else header

        settings = for_family(settings, family)
        mapped = {name: by_header(header) for name, header in settings.map.items()}
        return replace(settings, family=family, map=mapped, ignore=tuple(by_header(text) for text in settings.ignore))
