"""Reading price lists, and which parts their lines are offers for."""

import gzip
from pathlib import Path

import pytest

from selector import InputError, select_bearing
from selector._prices.accessory_names import read_code

MIXED = """
    Item;Description;Brand;Price EUR;Stock
    6208-2RS1/C3;Ball bearing, sealed;SKF;14,10;120
    6208;Ball bearing;SKF;11,90;8
    6309;Ball bearing;Acme;9,50;3
    1210;Taper bush;;4,00;2
    16B-1;Connecting link;;1,00;50
    6210;Ball bearing;SKF;on request;0
    Grease 400 g;Lithium grease;;6,50;50
"""
CATALOG = "Designation,d (mm),D (mm),B (mm),C (kN)\n6209,45,85,19,33\n"


def offers(cli, marking):
    parts = cli(["show", marking, "--format", "json"]).json["parts"]
    return {(part["catalog"], part["designation"]): [offer["price"] for offer in part["offers"]] for part in parts}


def priced(cli, marking):
    return {name: prices for name, prices in offers(cli, marking).items() if prices}


def test_a_line_prices_only_the_part_that_it_names(load, cli):
    result = load(MIXED)
    assert (result.family, result.rows, result.matched) == ("price", 7, 3)
    assert [note.row for note in result.unmatched] == [4, 6, 7, 8]
    assert "in no catalog as a part by Acme" in result.unmatched[0].message
    assert "3 of 7 lines matched" in " ".join(str(result).split())
    assert priced(cli, "6208") == {("skf", "6208"): [11.9]}
    assert priced(cli, "6208-2RSH") == {("skf", "6208-2RSH"): [14.1]}
    assert offers(cli, "6208 ETN9")["skf", "6208 ETN9"] == []
    assert [priced(cli, other) for other in ("6208-2Z", "6309", "1210", "16B-1")] == [{}] * 4
    assert "11.90 EUR" in cli("show 6208").out


def test_a_line_that_lacks_the_design_code_is_told_the_makers_name_for_that_size(load):
    result = load("Item;Brand;Price EUR\n6208;SKF;9,80\n22208;SKF;88,00\nNU208;SKF;48,50\nRags;SKF;3,00")
    spherical, cylindrical, rags = (note.message for note in result.unmatched)
    assert "If it means 22208 E," in spherical and "If it means NU 208 ECP," in cylindrical
    assert "If it means" not in rags


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('Part no,Unit price\n6208,"$1,011.90"', (1011.9, "USD", 1, "piece")),
        ("Artikel;Preis;PE;ME\n6208;1.190,00 €;100;St", (1190, "EUR", 100, "piece")),
        ("All prices in GBP\nCode,List price,Net price\n6208,20,11.9", (11.9, "GBP", 1, "piece")),
        ("Description\tCHF\nBall bearing 6208\t12.-", (12, "CHF", 1, "piece")),
        ("Designation,Price per 100 (eur)\n6208,1190", (1190, "EUR", 100, "piece")),
        ("Chain,Price EUR/m\n16B-1,21.5", (21.5, "EUR", 1, "m")),
        ("Chain;Price\n16B-1;107,50 €/5 m", (107.5, "EUR", 5, "m")),
        ("Item,Price per metre\n16B-1,21.5", (21.5, None, 1, "m")),
        ("Artikel;Bezeichnung;Preis EUR\n6208;Rillenkugellager;11,90", (11.9, "EUR", 1, "piece")),
        ("Artikel;Bezeichnung;Preis EUR\n100234;Kugellager 6208;11,90", (11.9, "EUR", 1, "piece")),
        ("Item,Price,UOM\n40-1,4.10,FT", (4.1, None, 1, "ft")),
    ],
)
def test_prices_as_suppliers_write_them(load, text, expected):
    result = load(text, dry_run=True, family=None if "6208" in text else "price")
    assert result.matched == 1
    assert tuple(result.first_rows[0][name] for name in ("price", "currency", "pack", "per")) == expected


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("Designation,Price 1+,Price 10+\n6208,11.9,10", "could each be the price"),
        ("Designation;Price\n6208;1.190", "--decimal"),
        ("Designation,Price\n6208,11,90\n6308,9.5", "more cells than the header"),
        ("Designation,d (mm),D (mm),B (mm),Price\n6208,40,80,18,11.9", "--family price"),
    ],
)
def test_what_is_unclear_is_refused(load, text, says):
    with pytest.raises(InputError) as error:
        load(text)
    assert says in " ".join(str(error.value).split())


@pytest.mark.parametrize("other", ["SPA2011", "SPA2000"])
def test_a_file_of_only_belts_is_a_catalog_and_says_how_to_take_its_prices(load, other):
    result = load(f"Designation,Price\nSPB2240,21\n{other},13\n", dry_run=True)
    assert result.family == "belt"
    assert any("--family price" in note for note in result.notes)


@pytest.mark.parametrize(
    ("written", "code"),
    [
        ("Pulley SPB 200-3", "PULLEY B 200 3|"),
        ("200 SPB 3", "PULLEY B 200 3|"),
        ("Keilriemenscheibe SPA 125x2 TB 1610", "PULLEY A 125 2|BUSH"),
        ("SPB 800-3", None),
        ("16B-1 Z19 pilot bore", "SPROCKET 16B-1 19|PLAIN"),
        ("Sprocket 40-2 25T", "SPROCKET 40-2 25|"),
        ("HTD pulley 32-8M-30", "TIMING 8M 30 32|"),
        ("Taper bush 2517", "BUSH 2517|"),
        ("2517-40", "BUSH 2517|40.0"),
        ('TB 2517 1 1/4"', "BUSH 2517|31.8"),
        ("1210", None),
        ("Passfeder DIN 6885 A 10x8x36", "KEY 10.0 8.0 36.0|round"),
        ("25x52x15", None),
    ],
)
def test_things_that_go_by_their_size(written, code):
    assert read_code(written) == code


def test_a_list_is_exported_replaced_and_removed_like_a_catalog(load, cli, tmp_path):
    load(MIXED, save_recipe=tmp_path / "shop.toml")
    assert cli(["export", "shop", "--out", tmp_path / "back.xlsx"]).status == 0
    assert cli(["import", tmp_path / "back.xlsx", "--name", "again", "--format", "json"]).json["matched"] == 3
    load("Item;Price EUR\n6208;10,00\n", replace=True, recipe=tmp_path / "shop.toml")
    assert priced(cli, "6208")["skf", "6208"] == [10, 11.9]
    assert cli("sql 'SELECT count(*) AS n FROM prices' --format json").json == [{"n": 8}]
    assert [cli(f"remove {name}").status for name in ("again", "shop")] == [0, 0]
    assert priced(cli, "6208") == {}


def test_a_later_catalog_gets_its_prices(load, cli):
    assert load("Designation,Brand,Price\n6209,Acme,7\n").matched == 0
    load(CATALOG, "acme", maker="Acme")
    assert priced(cli, "6209") == {("acme", "6209"): [7]}


def test_the_first_releases_database_takes_a_list(load, db):
    db.write_bytes(gzip.decompress((Path(__file__).parent.parent / "store/version-1.duckdb.gz").read_bytes()))
    before = select_bearing(c10="40 kN", maker="Acme", rank="price").best
    load("Designation,Brand,Price\n6308,Acme,9\n")
    after = select_bearing(c10="40 kN", maker="Acme", rank="price").best
    assert (before.designation, before.price) == ("6308", 14.2)
    assert (after.designation, after.price, after.supplier, after.extras["price"]) == ("6308", 9, "shop", 14.2)


def test_a_maker_for_the_whole_list(load, cli):
    load("Designation,Description,Price\n6208,\x1b[1mBearing,7\n", maker="NSK.")
    assert priced(cli, "6208") == {("nsk", "6208"): [7]}
