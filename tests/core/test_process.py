"""The command as a real process, and the library beside others: streams, Ctrl-C, forks and pickles."""

import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import time

import pytest

import selector
from selector._base.shell import command_line, unescaped

SELECTOR = [sys.executable, "-m", "selector"]
HEADER = "designation,type,bore_mm,outside_mm,width_mm,dynamic_rating_kn,static_rating_kn\n"
posix_only = pytest.mark.skipif(os.name == "nt", reason="Windows has no fork, and no signal to send")


def run(*words, **variables):
    return subprocess.run([*SELECTOR, *map(str, words)], capture_output=True, env=os.environ | variables)


def catalog_file(path, designation):
    path.write_text(f"{HEADER}{designation},deep-groove,25,52,15,14.8,7.8\n", encoding="utf-8")
    return path


def test_redirected_output_is_utf_8_whatever_the_code_page(db, tmp_path):
    run("import", catalog_file(tmp_path / "a.csv", "Ж205"), "--name", "a")
    assert "Ж205" in run("export", "a", LC_ALL="POSIX", PYTHONCOERCECLOCALE="0", PYTHONUTF8="0").stdout.decode()


def test_a_file_name_is_no_pattern(db, tmp_path):
    catalog_file(tmp_path / "list1.csv", "WRONG")
    assert run("import", catalog_file(tmp_path / "list[1].csv", "RIGHT"), "--name", "a").returncode == 0
    assert b"RIGHT" in run("export", "a").stdout


def test_a_closed_pipe_is_no_error():
    with subprocess.Popen([*SELECTOR, "export", "skf"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix_only
def test_a_closed_output_is_named():
    done = subprocess.run([*SELECTOR, "catalogs"], stderr=subprocess.PIPE, preexec_fn=lambda: os.close(1))
    assert done.returncode == 2 and done.stderr.startswith(b"The output is closed")


@posix_only
def test_ctrl_c_stops_a_query_quietly():
    selector.select_lock(torque="1 kNm")  # builds the cache
    query = "SELECT sum(a.range * b.range) FROM range(10000000) a, range(10000000) b"
    script = "from selector.__main__ import run; from selector._store import sandbox as s; fetch = s._fetch\n"
    script += "s._fetch = lambda *given: (print(flush=True), fetch(*given)); run()"
    words = [sys.executable, "-c", script, "sql", query]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        time.sleep(0.5)
        process.send_signal(signal.SIGINT)
        assert (process.communicate(timeout=20)[1], process.returncode) == (b"", 130)


def best_lock(shaft_mm):
    return selector.select_lock(torque="500 Nm", shaft=f"{shaft_mm} mm")


@posix_only
def test_a_forked_worker_selects_after_its_parent_has():
    expected = [best_lock(shaft_mm).best for shaft_mm in (40, 50)]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert [found.best for found in pool.map_async(best_lock, (40, 50)).get(timeout=60)] == expected


def test_an_error_keeps_its_option_through_a_pickle():
    with pytest.raises(selector.InputError) as caught:
        selector.select_lock(torque=5)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.option, str(error)) == ("torque", f"--torque: {error.reason}")


@pytest.mark.parametrize(
    ("word", "written"),
    [
        ("3.2kN", "3.2kN"),
        (r"C:\parts\a.csv", r"C:\parts\a.csv"),
        ("bore=d (mm)", '"bore=d (mm)"'),
        ("a&b,c", '"a&b,c"'),
        ("price=Price ($)", '"price=Price ($)"'),
        ("5%", '"5%"'),
        ('1/2"', '"1/2{U+0022}"'),
        ("$(calc) %PATH%", '"{U+0024}(calc) {U+0025}PATH%"'),
        ("{U+0041}", '"{U+007B}U+0041}"'),
    ],
)
def test_a_word_for_cmd_and_powershell(word, written):
    assert command_line([word], windows=True) == written
    assert unescaped(written.strip('"')) == word
