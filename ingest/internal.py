"""What the views and the web page use of the importer. It is no part of the public library."""

from ._import import preview_import
from ._preview import Cause, ColumnPreview, FieldChoice, Preview, field_choices
from ._profile import IMPORT_TABLES, all_fields, stored_fields

IMPORT_FAMILIES = tuple(IMPORT_TABLES)

__all__ = [
    "IMPORT_FAMILIES",
    "Cause",
    "ColumnPreview",
    "FieldChoice",
    "Preview",
    "all_fields",
    "field_choices",
    "preview_import",
    "stored_fields",
]
