"""The user's database loses nothing, whatever happens to an import. Imports here are real processes."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import duckdb
import pytest

from selector import select_bearing
from selector._store.database import open_database

HEADER = "designation,type,bore_mm,outside_mm,width_mm,dynamic_rating_kn,static_rating_kn,price\n"


def catalog_file(folder, rows):
    path = folder / f"{rows}.csv"
    path.write_text(HEADER + "".join(f"X{n},deep-groove,25,52,15,14.8,7.8,{n * 7919 % 9973}\n" for n in range(rows)))
    return path


def start_import(path, name, *more, **options):
    words = [sys.executable, "-m", "selector", "import", path, "--name", name, *more]
    return subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, **options)


@pytest.fixture
def held(cli):
    return lambda: {row["name"]: row["rows"] for row in cli("catalogs --format json").json if row["imported_at"]}


@pytest.fixture
def small(cli, db, tmp_path):
    """A file of three rows, which is also stored as `old`."""
    path = catalog_file(tmp_path, 3)
    assert cli(["import", path, "--name", "old"]).status == 0
    return path


def test_kill_while_writing(small, db, tmp_path, cli, held):
    before = db.read_bytes()
    process = start_import(catalog_file(tmp_path, 50_000), "old", "--replace")
    while not Path(f"{db}.draft/draft.duckdb").exists() and process.poll() is None:
        time.sleep(0.001)
    process.kill()
    process.communicate()
    assert process.returncode == (1 if os.name == "nt" else -signal.SIGKILL)
    assert db.read_bytes() == before
    assert cli(["import", small, "--name", "next"]).status == 0
    assert held() == {"old": 3, "next": 3}
    assert not Path(f"{db}.draft").exists()


def test_a_disk_that_fills(small, db):
    resource = pytest.importorskip("resource")
    before = db.read_bytes()
    process = start_import(small, "new", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)))
    assert "the disk is full" in process.communicate()[1] and process.returncode == 2
    assert db.read_bytes() == before


def test_imports_at_once_all_land_and_a_name_is_taken_once(db, tmp_path, held):
    path = catalog_file(tmp_path, 3)
    processes = [start_import(path, name) for name in ("a", "b", "b")]
    errors = "".join(process.communicate()[1] for process in processes)
    assert sorted(process.returncode for process in processes) == [0, 0, 2] and "--replace" in errors
    assert held() == {"a": 3, "b": 3}


def test_a_notebook_neither_blocks_an_import_nor_misses_it(small):
    def catalogs():
        return {part.catalog for part in select_bearing(c10="10 kN", bore="25 mm", limit=500).parts}

    assert catalogs() == {"skf", "old"}
    process = start_import(small, "new")
    process.communicate()
    assert catalogs() == {"skf", "old", "new"}


def test_another_program_that_has_it_open_for_writing(small, db, cli, held):
    script = "import duckdb, sys; c = duckdb.connect(sys.argv[1]); c.execute('CREATE TABLE mine AS SELECT 1')"
    script += "; print(flush=True); input()"
    with subprocess.Popen([sys.executable, "-c", script, db], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        if os.name == "nt":  # there it cannot even be copied
            assert "is open in another program" in cli(["import", small, "--name", "new"]).text
            return
        log = Path(f"{db}.wal").read_bytes()
        assert cli(["import", small, "--name", "new"]).status == 0
        other.kill()
    Path(f"{db}.wal").write_bytes(log)  # as a kill just after the rename would leave it
    assert held() == {"old": 3, "new": 3}
    assert cli("remove old").status == 0
    with duckdb.connect(shutil.copy(db, f"{db}.copy")) as connection:
        assert connection.execute("FROM mine").fetchall() == [(1,)]
    assert not Path(f"{db}.wal").exists()


@pytest.mark.parametrize(
    ("sql", "says"),
    [
        (None, "not a selector database"),
        ("CREATE TABLE notes AS SELECT 1", "not a selector database"),
        ("CREATE TABLE selector_format AS SELECT 2 AS version", "newer selector"),
    ],
)
def test_a_foreign_or_newer_file_is_refused_untouched(db, tmp_path, cli, sql, says):
    if sql:
        duckdb.connect(db).execute(sql).close()
    else:
        db.write_text("my notes")
    path = catalog_file(tmp_path, 3)
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    for line in (f"import {path} --name a", "remove a", "bearing --c10 30kN", "sql 'SELECT 1'"):
        done = cli(line)
        assert done.status == 2 and says in done.err
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


@pytest.mark.parametrize("damage", [lambda whole: whole[:20_000], lambda whole: whole.replace(b"price", b"XXXXX")])
def test_a_damaged_file_is_named_and_left_alone(small, db, cli, damage):
    db.write_bytes(spoilt := damage(db.read_bytes()))
    for line in ("bearing --c10 10kN", "export old", f"import {small} --name new"):
        done = cli(line)
        assert done.status == 2 and "cannot be read" in done.err
    assert db.read_bytes() == spoilt


def test_an_empty_file_is_a_new_database(db, tmp_path, cli, held):
    db.touch()
    assert cli(["import", catalog_file(tmp_path, 2), "--name", "a"]).status == 0
    assert held() == {"a": 2}


def test_removing_one_catalog_keeps_the_others(small, cli, held):
    cli(["import", small, "--name", "new"])
    assert [cli(line).status for line in ("remove OLD", "remove old", "remove skf")] == [0, 2, 2]
    assert held() == {"new": 3}
    assert cli("sql 'SELECT count(price) AS n FROM bearings' --format json").json == [{"n": 3}]


def test_a_read_only_database_is_left_alone(small, db, cli):
    before = db.read_bytes()
    db.chmod(0o444)
    for words in (["remove", "old"], ["import", small, "--name", "new"]):
        done = cli(words)
        assert done.status == 2 and "is read-only" in done.err
    assert db.read_bytes() == before


def test_no_output_replaces_any_database(small, db, cli):
    other = Path(shutil.copy(db, db.with_name("other")))
    done = cli(["lock", "--torque", "1kNm", "--db", other, "--report", other])
    assert done.status == 2 and "is the database" in done.err
    assert other.read_bytes() == db.read_bytes()


@pytest.mark.parametrize("line", ["catalogs", "show 6208", "sql 'SELECT 1'", "lock --torque 1kNm", "export tsubaki"])
def test_a_mistyped_database_is_named(line, cli):
    assert cli(f"{line} --db prats.duckdb").text.count("There is no database at") == 1


def test_where_open_files_are_locked_a_reader_holds_a_copy(small, db, cli, held, monkeypatch):
    monkeypatch.setattr("selector._store.imported.OPEN_FILES_ARE_LOCKED", True)
    assert cli(["import", small, "--name", "new"]).status == 0
    assert held() == {"old": 3, "new": 3}
    [attached] = open_database().rows("SELECT path FROM duckdb_databases() WHERE database_name = 'imported'")
    assert Path(attached["path"]).parent == Path(os.environ["SELECTOR_CACHE"])
