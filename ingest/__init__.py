"""Import vendors' spreadsheets as catalogs."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from ._import import import_catalog
    from ._result import ColumnUse, ImportResult, RowNote

__all__ = ["ColumnUse", "ImportResult", "RowNote", "import_catalog"]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, "._result", "._import")
