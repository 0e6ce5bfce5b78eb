"""The command and the library call, through to the store and out again."""

import itertools
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import selector
from selector._base.registry import TABLES
from selector._store.rows import row_model
from selector._views.workbook import Sheet, write_workbook

CLEAN = """
    Designation,d (mm),D (mm),B (mm),C (kN),C0 (kN),Price (EUR),Stock
    6205,25,52,15,14,7.85,3.2,12
    6305,25,62,17,20.6,11.2,2.95,
"""
VENDOR = "Artikel;d;D;B;Last;Intern\nAB-1;25;52;15;14.000;x\nAB-2;25;62;17;;y\n"
RECIPE_V1 = Path(__file__).parent / "fixtures" / "recipe-v1.toml"


def exported(cli, name):
    return cli(["export", name, "--format", "json"]).json


def test_imported_parts_are_selected_and_remember_their_row(cli, write):
    done = cli(["import", write(CLEAN), "--name", "acme", "--maker", "Acme"])
    assert done.status == 0
    assert "Imported 2 bearings from parts.csv as acme." in done.text
    assert max(map(len, done.out.splitlines())) <= 80
    best = selector.select_bearing(radial="2 kN", speed=1000, life="5000 h", catalog="acme", rank="price").best
    assert (best.designation, best.maker) == ("6305", "Acme")
    assert best.l10_h == pytest.approx((20.6 / 2) ** 3 * 1e6 / 60_000)  # ISO 281
    query = "SELECT source, source_row, stock FROM bearings WHERE catalog = 'acme' AND price > 3"
    assert cli(["sql", query, "--format", "json"]).json == [{"source": "parts.csv", "source_row": 2, "stock": 12}]


def test_a_dry_run_says_what_it_understood_and_stores_nothing(cli, write, db):
    result = selector.import_catalog(write(CLEAN), name="acme", dry_run=True, ignore=["Stock"])
    assert (result.family, result.rows, result.stored, db.exists()) == ("bearing", 2, False, False)
    assert [(use.column, use.use, use.name, use.unit) for use in result.columns[-3:]] == [
        ("F", "field", "static_rating_kn", "kN"),
        ("G", "extra", "price", None),
        ("H", "ignored", None, None),
    ]
    assert cli("import parts.csv --name acme --dry-run --ignore Stock --format json").json == result.to_dict()


def test_skipped_rows_are_listed_and_a_failed_replacement_keeps_the_old_rows(cli, write):
    cli(["import", write(CLEAN), "--name", "acme"])
    write(CLEAN.replace("25,62", "62,25"))
    assert "--replace" in cli("import parts.csv --name acme").text
    assert cli("import parts.csv --name acme --replace").text.endswith("--skip-bad --replace")
    assert len(exported(cli, "acme")) == 2
    assert "Skipped - row 3, column B" in cli("import parts.csv --name acme --replace --skip-bad").text
    assert len(exported(cli, "acme")) == 1


def test_a_file_cannot_drive_the_terminal(cli, write):
    write(CLEAN.replace("Stock", "\x1b[2JStock").replace("7.85", "\x1b[2J"))
    for options in ("", "--skip-bad --dry-run"):
        assert "\x1b" not in "".join(cli(f"import parts.csv --name acme {options}")[1:])


def test_a_version_1_recipe_opens(cli, write):
    assert cli(["import", write(VENDOR), "--name", "acme", "--recipe", RECIPE_V1]).status == 0
    [row] = exported(cli, "acme")
    assert (row["maker"], row["type"], row["dynamic_rating_kn"], "intern" in row) == ("Acme", "deep-groove", 14, False)


def test_a_recipe_follows_a_column_that_has_moved_and_yields_to_options(cli, write):
    options = "--type deep-groove --map dynamic_rating=@E --unit mm --unit N --decimal comma --skip-bad"
    assert cli(f"import {write(VENDOR)} --name old {options} --save-recipe r.toml").status == 0
    write("Last;Artikel;d;D;B\n14,8;AB-1;25;52;15\n", "new.csv")
    assert cli("import new.csv --name new --recipe r.toml --unit kN").status == 0
    assert exported(cli, "new")[0]["dynamic_rating_kn"] == 14.8


@pytest.mark.parametrize(
    ("recipe", "says"),
    [
        ("format = 2", "from a newer selector"),
        ('familly = "bearing"', "Did you mean family?"),
        ("skip_bad = 'no'", "neither true nor false"),
        ("map = 3", "is no text"),
        ("= =", "is no recipe"),
    ],
)
def test_a_bad_recipe_is_refused(refused, write, recipe, says):
    assert says in refused(CLEAN, recipe=write(recipe, "r.toml"))


def test_a_recipe_is_never_saved_over_the_file(refused):
    assert "is an input" in refused(CLEAN, save_recipe="parts.csv")


@pytest.mark.parametrize("family", TABLES)
def test_a_template_imports_as_it_is(cli, read, family):
    cli(f"template {family} --out blank.xlsx")
    example = row_model(TABLES[family]).example
    row = read(file="blank.xlsx")[example["designation"]]
    assert {key: row[key] for key in example} == example


BUNDLED = "skf textbook ansi-chain bs-chain classical-belt wedge-belt din6885 inch-key tsubaki fenner sati"


@pytest.mark.parametrize("name", BUNDLED.split())
def test_every_bundled_catalog_passes_the_importer_unchanged(cli, read, name):
    cli(f"export {name} --out out.csv")
    rows = read(file="out.csv")
    for row in exported(cli, name):
        stated = {key: value for key, value in row.items() if value is not None}
        assert stated.items() <= rows[row["designation"]].items()


NAMES = st.text("0123456789AEZxz/-+=@'\",; .é<", min_size=1, max_size=8).map(lambda text: f"{text}#")
NOTES = st.none() | st.sampled_from(["=1+1", "-x", "007", "1,150", "1/2", "a;b\nc", "#N/A x", "ü"]) | st.integers(0, 9)
SCALED = ("bore_mm", "outside_mm", "dynamic_rating_kn", "tensile_kn", "torque_nm", "shaft_depth_mm", "length_mm")


@pytest.mark.parametrize(("family", "suffix"), [("bearing", "xlsx"), *zip(TABLES, itertools.cycle(["csv", "xlsx"]))])
@settings(max_examples=2, phases=[Phase.generate])
@given(
    parts=st.lists(
        st.tuples(NAMES, st.floats(0.9, 1.1), st.floats(0.001, 1e6), NOTES),
        min_size=1,
        max_size=8,
        unique_by=lambda part: "".join(part[0].upper().split()),
    )
)
def test_export_then_import_gives_the_same_rows(cli, write, family, suffix, parts):
    example = row_model(TABLES[family]).example
    rows = [
        [name, *(value * scale if key in SCALED else value for key, value in list(example.items())[1:]), price, note]
        for name, scale, price, note in parts
    ]
    write_workbook("first.xlsx", [Sheet("parts", [*example, "Price", "Note"], rows)])
    selector.import_catalog("first.xlsx", name="first", replace=True)
    cli(f"export first --out again.{suffix}")
    selector.import_catalog(f"again.{suffix}", name="again", replace=True)
    assert len(exported(cli, "first")) == len(parts)
    assert exported(cli, "again") == exported(cli, "first")
