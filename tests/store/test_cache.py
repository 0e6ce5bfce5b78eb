"""The cache of bundled catalogs never stands between a user and an answer. Each run is a real process."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import selector.queries
from selector import select_bearing
from selector._store.cache import _key

LINE = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm"


def start(**variables):
    env = {name: value for name, value in (os.environ | variables).items() if value}
    return subprocess.Popen([sys.executable, "-m", "selector", *LINE.split()], env=env, stdout=subprocess.PIPE)


def answers(process):
    return b"6208 ETN9" in process.communicate()[0] and process.returncode == 0


def test_a_change_to_any_build_sql_makes_a_new_cache(tmp_path, monkeypatch):
    queries = shutil.copytree(selector.queries.__path__[0], tmp_path / "queries")
    monkeypatch.setattr(selector.queries, "__path__", [str(queries)])
    files, keys = list(queries.rglob("build.sql")), {_key.__wrapped__()}
    for file in files:
        file.write_text("")
        keys.add(_key.__wrapped__())
    assert len(keys) == len(files) + 1 > 1


def test_two_first_runs_at_once(tmp_path):
    runs = [start(SELECTOR_CACHE=str(tmp_path)) for _ in range(2)]
    assert [answers(run) for run in runs] == [True, True]
    assert len(list(tmp_path.iterdir())) == 1


@pytest.mark.parametrize("damage", ["text", "cut short", "blocks overwritten"])
def test_a_damaged_cache_is_built_again(tmp_path, damage):
    select_bearing(c10="30 kN")
    [good] = Path(os.environ["SELECTOR_CACHE"]).glob("bundled-*.duckdb")
    whole = good.read_bytes()
    third = len(whole) // 3
    spoilt = {"text": b"not a database", "cut short": whole[:third]}.get(damage)
    Path(shutil.copy(good, tmp_path)).write_bytes(spoilt or whole[:40_000] + b"\xff" * third + whole[40_000 + third :])
    assert answers(start(SELECTOR_CACHE=str(tmp_path)))


@pytest.mark.parametrize("words", [LINE.split(), ["sql", "FROM bearings"], ["export", "skf"]], ids=lambda w: w[0])
def test_damage_that_shows_only_when_the_block_is_read(tmp_path, words):
    select_bearing(c10="30 kN")
    [good] = Path(os.environ["SELECTOR_CACHE"]).glob("bundled-*.duckdb")
    whole = good.read_bytes()
    Path(tmp_path, good.name).write_bytes(whole.replace(b"ETN9", b"XXXX"))
    words = [sys.executable, "-m", "selector", *words]
    assert b"6208 ETN9" in subprocess.check_output(words, env=os.environ | {"SELECTOR_CACHE": str(tmp_path)})


def test_a_home_that_cannot_be_written(tmp_path):
    home = tmp_path / "home"
    home.write_text("a file, so that not even root can make a folder in it")
    assert answers(start(HOME=str(home), SELECTOR_CACHE="", SELECTOR_DB="", XDG_CACHE_HOME="", XDG_DATA_HOME=""))
