import textwrap

import pytest

from selector import import_catalog


@pytest.fixture
def load(tmp_path, db):
    """Import a text as a file, under a name."""

    def store(text, name="shop", **options):
        path = tmp_path / f"{name}.csv"
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return import_catalog(path, name=name, **options)

    return store
