"""What every registered family must do. A new family is held to it by its registration alone."""

import csv
import io
import os
import pickle
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import selector
from selector._base.registry import FAMILIES, TABLES
from selector._base.tables import manifest, read_csv
from selector._base.units import UNITS, converted, unit_of, without_unit
from selector._engine.family import load_family
from selector._store import layouts
from selector._store.database import open_database
from selector._store.rows import row_model

ROOT = Path(__file__).parent.parent
every_family = pytest.mark.parametrize("entry", FAMILIES, ids=lambda entry: entry.name)
every_table = pytest.mark.parametrize("name", TABLES)


def example_options(entry):
    """The family's example, as keywords."""
    options, words = {}, shlex.split(load_family(entry.name).example)
    for word, after in zip(words, [*words[1:], "--"], strict=True):
        if word.startswith("--"):
            options[word[2:].replace("-", "_")] = True if after.startswith("--") else after
    return options


def selected(entry):
    return getattr(selector, entry.function)(**example_options(entry))


@every_family
def test_the_command_and_the_library_give_the_same_orderable_part(entry, cli):
    found = selected(entry)
    assert cli(f"{entry.name} {load_family(entry.name).example} --format json").json == found.to_dict()
    assert isinstance(found.best, getattr(selector, entry.part_class)) and found.best.fits and found.best.checks
    assert found.order and found.best.source


@every_family
def test_type_checkers_see_its_library_names(entry):
    text = (ROOT / "selector/__init__.py").read_text(encoding="utf-8")
    assert [name for name in (entry.table, entry.part_class, entry.function) if f'"{name}"' not in text] == []


@every_family
def test_a_batch_gives_the_same_part(entry, cli, tmp_path):
    options = {name: "yes" if value is True else value for name, value in example_options(entry).items()}
    with open(tmp_path / "duties.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([options, options.values()])
    [row] = cli(["batch", entry.name, tmp_path / "duties.csv", "--format", "json"]).json
    assert row["designation"] == selected(entry).best.designation


@every_family
def test_the_working_and_the_report_name_the_part_in_both_systems_of_units(entry, tmp_path):
    found = selected(entry)
    for units in ("si", "us"):
        found.write_report(tmp_path / "page.html", units=units)
        for text in (found.explain(units=units), (tmp_path / "page.html").read_text(encoding="utf-8")):
            assert found.best.designation in text and "⟦" not in text


@every_family
def test_a_selection_survives_a_pickle(entry):
    found = selected(entry)
    again = pickle.loads(pickle.dumps(found))
    assert (again.to_dict(), again.explain(), again.best) == (found.to_dict(), found.explain(), found.best)


@every_family
@pytest.mark.parametrize(
    "wrong", [object(), b"40", {"a": 1}, [[1]], float("nan"), 1j], ids=lambda each: type(each).__name__
)
def test_a_value_of_the_wrong_type_is_an_input_error(entry, wrong):
    for option in load_family(entry.name).options:
        with pytest.raises(selector.InputError):
            getattr(selector, entry.function)(**example_options(entry) | {option.name: wrong})


@every_table
def test_a_catalog_exports_imports_and_shows(name, cli, db, tmp_path):
    smallest = min(open_database().catalogs(TABLES[name]), key=lambda catalog: catalog["rows"])
    cli(["export", smallest["name"], "--out", tmp_path / "out.csv"])
    done = cli(["import", tmp_path / "out.csv", "--name", "mine"])
    assert done.status == 0, done.text
    theirs, mine = (cli(f"export {each} --format json").json for each in (smallest["name"], "mine"))
    assert [row["designation"] for row in mine] == [row["designation"] for row in theirs]
    shown = cli(["show", mine[0]["designation"], "--catalog", "mine", "--format", "json"]).json
    assert (shown["parts"][0]["family"], shown["parts"][0]["catalog"]) == (name, "mine")
    view = cli(["sql", f"SELECT count(*) AS n FROM {TABLES[name]} WHERE catalog = 'mine'", "--format", "json"])
    assert view.json == [{"n": smallest["rows"]}]


@every_table
def test_a_sheet_in_us_units_is_converted(name, cli, db, tmp_path):
    """The factors are those that tests/core holds against pint."""
    example = row_model(TABLES[name]).example
    cells = {}
    for key, value in example.items():
        us = UNITS[unit_of(key)].us if unit_of(key) else ""
        cells[f"{without_unit(key)} ({us})" if us else key] = converted(value, unit_of(key), "us") if us else value
    text = io.StringIO()
    csv.writer(text).writerows([cells, cells.values()])
    (tmp_path / "us.csv").write_text(text.getvalue(), encoding="utf-8", newline="")
    done = cli(["import", tmp_path / "us.csv", "--name", "us", "--family", name])
    assert done.status == 0, done.text
    [row] = cli("export us --format json").json
    assert [row[key] for key in example] == [
        each if isinstance(each, str) else pytest.approx(each) for each in example.values()
    ]


@every_table
def test_every_bundled_row_passes_its_model_and_is_stored_as_the_model_has_it(name):
    table = TABLES[name]
    model = row_model(table)
    rows = open_database().rows(f"FROM bundled.{table}")
    stored = {(row["catalog"], row["designation"]): row for row in rows}
    assert len(stored) == len(rows)
    for catalog, entry in manifest(table)["catalogs"].items():
        for row in (row for file_name in entry["files"] for row in read_csv(table, file_name)):
            cells = {"maker": entry.get("maker")} | {key: cell for key, cell in row.items() if cell and key != "page"}
            valid = model.model_validate(cells).model_dump()
            assert valid.items() <= stored[catalog, valid["designation"]].items()


@every_table
def test_the_ready_layout_is_the_row_models(name):
    assert layouts.written().get(TABLES[name]) == layouts.compiled(TABLES[name]), "python -m selector._store.layouts"


TRIAL = """
import selector
from selector._cli.main import main

assert selector.select_widget(torque="500 Nm").best is None and selector.Widget
assert main(["batch", "widget", "duties.csv"]) == 1
assert main(["import", "parts.csv", "--name", "locks", "--family", "lock"]) == 0
"""
PROFILED = """
import selector
from selector._cli.main import main

assert main(["import", "heavy.csv", "--name", "heavy", "--family", "widget"]) == 2
assert main(["import", "parts.csv", "--name", "light", "--family", "widget"]) == 0
assert selector.select_widget(torque="500 Nm").best.designation == "W40"
"""
VALIDATOR = """
    @model_validator(mode="after")
    def _is_light(self):
        return _weighed(self)


def _weighed(row):
    if row.mass_kg > 0.35:
        raise ValueError("too heavy for a widget")
    return row
"""


def test_a_new_family_is_new_files_and_one_registration(tmp_path):
    """The locks under another name: with no bundled catalog, at first no import profile, and a validator's helper."""
    package = tmp_path / "selector"
    for folder in ("selector", "catalogs", "examples", "ingest", "queries"):
        shutil.copytree(ROOT / folder, package if folder == "selector" else package / folder)

    def renamed(source, target):
        text = source.read_text(encoding="utf-8")
        for old, new in {
            "selector.locks": "selector.widgets",
            '"locks",\n': '"widgets",\n',
            '"lock"': '"widget"',
        }.items():
            text = text.replace(old, new)
        target.parent.mkdir(exist_ok=True)
        target.write_text(text.replace("select_lock", "select_widget").replace("Lock", "Widget"), encoding="utf-8")

    def run(script):
        env = os.environ | {"SELECTOR_DB": str(tmp_path / "parts.duckdb"), "SELECTOR_CACHE": str(tmp_path / "cache")}
        done = subprocess.run(
            [sys.executable, "-c", script], cwd=tmp_path, env=env, capture_output=True, encoding="utf-8"
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout + done.stderr

    for source in (package / "locks").glob("*.py"):
        renamed(source, package / "widgets" / source.name)
    row, registry = package / "widgets/_row.py", package / "_base/registry.py"
    row.write_text(row.read_text(encoding="utf-8") + VALIDATOR, encoding="utf-8")
    line = 'FAMILIES = (\n    Entry("widget", "widgets", "Widget"),'
    registry.write_text(registry.read_text(encoding="utf-8").replace("FAMILIES = (", line), encoding="utf-8")
    (tmp_path / "duties.csv").write_text("torque (Nm),shaft (mm)\n500,40\n")
    for name, mass_kg in (("parts", 0.3), ("heavy", 0.4)):
        sheet = f"designation,bore_mm,outside_mm,torque_nm,mass_kg\nW40,40,65,941,{mass_kg}\n"
        (tmp_path / f"{name}.csv").write_text(sheet)
    run(TRIAL)
    renamed(package / "ingest/_families/locks.py", package / "ingest/_families/widgets.py")
    assert "too heavy for a widget" in run(PROFILED)


@every_family
def test_its_own_process_prints_the_same_table(entry, cli, tmp_path):
    """A process of its own builds only its family's cache, and plans its query with fewer optimisers."""
    line = f"{entry.name} {load_family(entry.name).example}"
    done = subprocess.run(
        [sys.executable, "-m", "selector", *shlex.split(line)],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"SELECTOR_CACHE": str(tmp_path)},
    )
    assert (done.returncode, done.stdout, done.stderr) == cli(line)
    assert [path.stem.split("-")[-1] for path in tmp_path.iterdir()] == [entry.table]
