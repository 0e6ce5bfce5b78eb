"""A price list made from each family's orders. SQL ranks by cost and Python adds up the bill: they must agree."""

import csv
import random
import shlex

import pandas
import pytest

import selector
from selector._base.registry import FAMILIES, TABLES
from selector._engine.family import load_family
from selector._engine.parts import row_of
from selector._prices.costing import cost_items

LISTED = 25
DUTIES = [(entry, load_family(entry.name).example) for entry in FAMILIES]
BY_NAME = {entry.name: entry for entry in FAMILIES}
DUTIES += [
    (BY_NAME["belt"], "--power 10hp --speed 1750 --ratio 2 --standard narrow --shaft 1.125in"),
    (BY_NAME["housed-bearing"], "--radial 9kN --axial 1kN --speed 90 --life 5000h --bore 50mm --housing split"),
]


def keywords(line):
    words = shlex.split(line)
    return {flag[2:].replace("-", "_"): value for flag, value in zip(words[::2], words[1::2], strict=True)}


def orders(entry, options):
    parts = getattr(selector, entry.function)(**options, limit=LISTED).parts
    return parts, [load_family(entry.name).order_items(part) for part in parts]


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    """Most lines of every order, as a bill names them, at random prices."""
    folder, chance = tmp_path_factory.mktemp("shop"), random.Random(1)
    items = [item for entry, line in DUTIES for order in orders(entry, keywords(line))[1] for item in order]
    lines = dict.fromkeys((item.designation, item.maker, "m" if item.length_mm else "each") for item in items)
    with open(folder / "shop.csv", "w", newline="", encoding="utf-8") as file:
        rows = [[*line, chance.randint(100, 9999) / 100] for line in lines if chance.random() < 0.9]
        csv.writer(file).writerows([["Designation", "Brand", "Unit", "Price EUR"], *rows])
    assert selector.import_catalog(folder / "shop.csv", name="shop", db=folder / "shop.duckdb").unmatched == ()
    return folder / "shop.duckdb"


@pytest.mark.parametrize(("entry", "line"), DUTIES, ids=[entry.name for entry, _ in DUTIES])
def test_parts_rank_by_what_their_bills_add_up_to(shop, entry, line):
    options = keywords(line) | {"rank": "price", "db": shop}
    parts, items = orders(entry, options)
    bills = [cost_items(order, shop) for order in items]
    assert bills[0].unpriced == []
    assert [part.cost for part in parts] == [bill.total if bill.lines[0].cost else None for bill in bills]
    ranks = [(row_of(part)["warned"], bill.rank) for part, bill in zip(parts, bills, strict=True)]
    assert ranks == sorted(ranks)
    if entry.name in TABLES:
        del options["rank"]
        [answer] = selector.select_many(entry.name, pandas.DataFrame({"rank": ["price"]}), **options).to_dict("records")
        keys = ("designation", "price", "currency", "supplier", "cost")
        assert [answer[key] for key in keys] == [getattr(parts[0], key) for key in keys]
