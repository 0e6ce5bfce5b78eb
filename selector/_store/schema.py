"""The tables of both databases, compiled from the row models."""

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql
from sqlalchemy.schema import CreateTable

from selector._store.rows import row_model

# What every stored part has after its model's fields. `searched` is false outside the catalogs searched by default.
# `extras` is a JSON object of an imported row's extra columns.
ORIGIN_COLUMNS: dict[str, type[sa.types.TypeEngine]] = {  # type: ignore[type-arg]
    "catalog": sa.String,
    "source": sa.String,
    "page": sa.Integer,
    "source_sheet": sa.String,
    "source_row": sa.Integer,
    "searched": sa.Boolean,
    "extras": sa.String,
}

_TYPES = {"number": sa.Double, "integer": sa.Integer, "string": sa.String, "boolean": sa.Boolean}


def parts_table(table: str, *, checked: bool = True) -> sa.Table:
    schema = row_model(table).model_json_schema()
    items: list[sa.schema.SchemaItem] = []
    for name, field in schema["properties"].items():
        value = field.get("anyOf", [field])[0]
        items.append(sa.Column(name, _TYPES[value["type"]], nullable="anyOf" in field))
        for bound, sign in (("exclusiveMinimum", ">"), ("minimum", ">=")):
            if checked and bound in value:
                items.append(sa.CheckConstraint(f'"{name}" {sign} {value[bound]} AND isfinite("{name}")'))
    origin = [sa.Column(name, column_type) for name, column_type in ORIGIN_COLUMNS.items()]
    return sa.Table(table, sa.MetaData(), *items, *origin)


def parts_ddl(table: str, *, checked: bool = True) -> str:
    """DuckDB reads PostgreSQL's dialect, so it needs none of its own. `checked` adds the fields' bounds."""
    dialect = postgresql.dialect()  # type: ignore[no-untyped-call]
    return str(CreateTable(parts_table(table, checked=checked)).compile(dialect=dialect))
