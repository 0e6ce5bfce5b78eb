"""Each family's table, ready to create. Compiling it from the row model would double the first run's time and memory.

After a change to a row model, `python -m selector._store.layouts` writes `catalogs/layouts.toml` again. Until then that
family's table is compiled on each build, so a stale file is slow but never wrong.
"""

import os
import tomllib
import zlib
from functools import cache
from typing import Any, NamedTuple

import selector
from selector._base.registry import TABLES
from selector._base.tables import ROOT

PATH = os.path.join(ROOT, "layouts.toml")

# One row a catalog. `family` is the table that holds its parts. `extra_columns` is a JSON object that gives
# "number" or "text" for each extra column of an imported file.
CATALOGS_DDL = """CREATE TABLE catalogs (
    name VARCHAR NOT NULL, family VARCHAR NOT NULL, maker VARCHAR, source VARCHAR NOT NULL, edition VARCHAR,
    terms VARCHAR, checked VARCHAR, "rows" BIGINT NOT NULL, imported_at VARCHAR, extra_columns VARCHAR
)"""


class Layout(NamedTuple):
    model_checksum: int
    size_columns: list[str]
    defaults: dict[str, Any]
    ddl: str


def layout(table: str) -> Layout:
    ready = written().get(table)
    return ready if ready and ready.model_checksum == _model_checksum(table) else compiled(table)


@cache
def written() -> dict[str, Layout]:
    with open(PATH, "rb") as file:
        return {table: Layout(**entry) for table, entry in tomllib.load(file).items()}


def compiled(table: str) -> Layout:
    from selector._store.rows import row_model
    from selector._store.schema import parts_ddl

    model = row_model(table)
    optional = {name: field.default for name, field in model.model_fields.items() if not field.is_required()}
    defaults = {name: default for name, default in optional.items() if default is not None}
    ddl = " ".join(parts_ddl(table, checked=False).split())
    return Layout(_model_checksum(table), list(model.size_columns), defaults, ddl)


def _model_checksum(table: str) -> int:
    with open(os.path.join(selector.__path__[0], table, "_row.py"), encoding="utf-8") as file:
        return zlib.crc32(file.read().encode())


if __name__ == "__main__":
    import tomli_w

    with open(PATH, "w", encoding="utf-8", newline="") as out:
        out.write("# Written by `python -m selector._store.layouts`, from the row models.\n\n")
        out.write(tomli_w.dumps({table: compiled(table)._asdict() for table in TABLES.values()}))
