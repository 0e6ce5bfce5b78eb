"""show, export, template and catalogs."""

import csv
import io
from pathlib import Path

import pytest

from selector._base.registry import TABLES

EXAMPLE = Path(__file__).parents[2] / "examples/bearings.csv"


def test_show_gives_the_file_and_row_and_other_makers_parts(cli, db):
    cli(["import", EXAMPLE, "--name", "mine", "--maker", "Acme"])
    skf, mine, *further = cli("show 6208 --format json").json["parts"]
    assert [part["catalog"] for part in further][:3] == ["fag", "nsk", "ntn"]
    assert (skf["page"], mine["source_row"], mine["price"]) == (276, 4, 9.9)
    assert [(each["maker"], each["designation"]) for each in skf["equivalents"]][:5:4] == [
        ("Acme", "6208"),
        ("SKF", "6208 ETN9"),
    ]
    assert "bearings.csv, row 4" in cli("show 6208 --catalog mine").text


@pytest.mark.parametrize(("typed", "family"), [("608", "bearing"), ("60-8", "chain"), ("nj 313ecp", "bearing")])
def test_an_exact_designation_wins(cli, typed, family):
    assert {part["family"] for part in cli(f"show {typed} --format json").json["parts"]} == {family}


def test_an_unknown_designation_gets_the_nearest(cli):
    done = cli("show 6208-2ZZZ")
    assert done.status == 2 and "6208-2Z" in done.err


def test_every_catalog_has_its_provenance_and_all_its_rows(cli):
    for catalog in cli("catalogs --format json").json:
        assert all(catalog[key] for key in ("source", "edition", "terms", "checked")), catalog["name"]
        rows = cli(f"export {catalog['name']} --format json").json
        as_csv = list(csv.DictReader(io.StringIO(cli(f"export {catalog['name']} --format csv").out)))
        assert len({row["designation"] for row in rows}) == len(as_csv) == catalog["rows"]


def test_every_skf_part_has_its_page(cli):
    assert [row["designation"] for row in cli("export skf --format json").json if not row["page"]] == []


@pytest.mark.parametrize("family", TABLES)
def test_a_template_imports_and_is_never_overwritten(cli, db, tmp_path, family):
    line = ["template", family, "--out", tmp_path / "blank.xlsx"]
    assert [cli(line).status, cli(line).status] == [0, 2]
    assert cli(["import", line[-1], "--name", "mine"]).status == 0
    assert len(cli("export mine --format json").json) == 1


def test_ranking_by_an_imported_price(cli, db):
    cli(["import", EXAMPLE, "--name", "mine"])
    parts = cli("bearing --c10 20kN --rank price --limit 4 --format json").json["parts"]
    assert [part.get("price") for part in parts] == [6.75, 9.9, 14.2, None]
