import shlex
import textwrap

import pytest


@pytest.fixture
def write(tmp_path, monkeypatch, db):
    """Save text as a file in the working folder, and give its name."""
    monkeypatch.chdir(tmp_path)

    def save(text, name="parts.csv", encoding="utf-8"):
        (tmp_path / name).write_bytes(textwrap.dedent(text).lstrip("\n").encode(encoding))
        return name

    return save


@pytest.fixture
def read(write):
    """The rows that an import would store, by designation and without their empty fields. The store is not touched."""
    from selector._sheets.files import read_sheets
    from selector.ingest._file import VendorFile
    from selector.ingest._settings import read_settings

    def rows(text=None, *, file=None, **options):
        catalog = VendorFile(read_sheets(file or write(text))).read(read_settings(**options))
        found = [{key: value for key, value in row.items() if value is not None} for row in catalog.first_rows(10_000)]
        return {row["designation"]: row for row in found}

    return rows


@pytest.fixture
def refused(write):
    """The message of an import that must be refused, on one line."""
    from selector import InputError, import_catalog

    def message(text=None, *, file=None, **options):
        with pytest.raises(InputError) as error:
            import_catalog(file or write(text), name="acme", **options)
        return " ".join(str(error.value).split())

    return message


@pytest.fixture
def paste(cli, write):
    """Import, run the command that the refusal ends with, and give the stored rows and that command."""

    def run(text, name="parts.csv"):
        first = cli(["import", write(text, name), "--name", "acme"])
        assert first.status == 2
        program, *words = shlex.split(first.err.splitlines()[-1])
        assert program == "selector", first.err
        assert cli(words).status == 0
        return {row["designation"]: row for row in cli("export acme --format json").json}, " ".join(words)

    return run
