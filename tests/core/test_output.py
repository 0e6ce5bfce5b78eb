"""The forms of a result, and the library's surface."""

import csv
import inspect
import io
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import selector
from selector._base.registry import TABLES
from selector._engine.family import load_family
from selector.bearings._pair import FAMILY as PAIR

LINE = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm"
DUTY = {"radial": "3.2 kN", "axial": "1.8 kN", "speed": 650, "life": "10000 h", "bore": "40 mm"}
FAMILIES = pytest.mark.parametrize("family", [*map(load_family, TABLES), PAIR], ids=lambda family: family.name)


def test_json_csv_and_the_library_list_the_same_parts(cli):
    found = selector.select_bearing(**DUTY)
    names = [part.designation for part in found.parts]
    assert cli(f"{LINE} --format json --units us").json == found.to_dict()
    assert [row["designation"] for row in csv.DictReader(io.StringIO(cli(f"{LINE} --format csv").out))] == names
    assert list(found.to_frame()["designation"]) == names
    assert len(names) == 10 and names[0] in found._repr_html_()


def test_us_units_change_the_table(cli):
    # 40 mm is 1.575 in, and 3200 N is 719.39 lbf.
    text = cli(f"{LINE} --units us").text
    assert "1.575×3.15×0.7087" in text and "719.39 lbf" in text


@FAMILIES
def test_the_keywords_are_the_options(family):
    function = getattr(selector, f"select_{family.name.replace('-', '_')}")
    aliases = {alias for option in family.options for alias in option.aliases}
    assert set(inspect.signature(function).parameters) - aliases == {option.name for option in family.options} | {"db"}


@FAMILIES
def test_a_selection_fits_80_columns(family, cli):
    for units in ("si", "us"):
        assert max(map(len, cli(f"{family.name} {family.example} --units {units}").out.splitlines())) <= 80


@FAMILIES
def test_one_selection_loads_no_heavy_library(family):
    selector.select_bearing(**DUTY)  # builds the cache
    script = f"""import shlex, sys; from selector._cli.main import main
main(shlex.split({f"{family.name} {family.example}"!r}))
sys.exit(" ".join({{"numpy", "pandas", "pint", "sqlmodel", "jinja2"}} & set(sys.modules)) or None)"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


def test_every_public_name_is_there():
    assert [name for name in selector.__all__ if not hasattr(selector, name)] == []


def test_the_shell_completes_choices():
    words = {"_SELECTOR_COMPLETE": "bash_complete", "COMP_WORDS": "selector bearing --type sp", "COMP_CWORD": "3"}
    done = subprocess.run([sys.executable, "-m", "selector"], env=os.environ | words, capture_output=True, text=True)
    assert done.stdout.split() == ["plain,spherical"]


def test_variants_do_not_crowd_the_nearest_misses(cli):
    table = cli("bearing --radial 30kN --axial 8kN --speed 1500 --life 40000h --bore 30mm").out.split("\n\n")[2]
    assert "3306 A " in table and "3306 A-2Z" not in table and len(table.splitlines()) == 2 + 5


def test_a_pair_has_each_status_once_in_csv(cli):
    head = cli("bearing-pair --radial-a 2kN --radial-b 1kN --speed 700 --part 30205 --format csv").out.splitlines()[0]
    assert head.count("static_status") == 2


def test_a_warning_inside_its_limit_shows_its_real_margin(cli):
    # The flanges take 4.5 × 80^1.5 = 3220 N.
    assert "1.61×" in cli("bearing --radial 12kN --axial 2kN --speed 900 --part NJ208ECP").out


def test_threads_get_the_answers_that_one_would():
    def best(bore_mm):
        return selector.select_bearing(c10="20 kN", bore=f"{bore_mm} mm").best

    bores_mm = [25, 30, 35, 40] * 3
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(best, bores_mm)) == [best(bore_mm) for bore_mm in bores_mm]


def test_the_working_leaves_out_the_query_unless_asked(cli):
    assert "SELECT" not in cli(f"{LINE} --explain").out
    assert cli(f"{LINE} --sql").out.startswith(cli(f"{LINE} --explain").out + "\nSQL\nWITH ")
    assert cli(f"{LINE} --explain --format json").json["sql"].startswith("WITH ")


@pytest.mark.parametrize("call", [lambda found: found.explain("6208"), lambda found: found.explain(units="metric")])
def test_a_result_refuses_wrong_arguments(call):
    with pytest.raises(selector.InputError):
        call(selector.select_bearing(**DUTY))
