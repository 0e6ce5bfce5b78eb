"""Costs of orders. Each expected figure is a product and a sum of the list's own."""

import numpy as np
import pandas as pd
import pytest

from selector import InputError, select_bearing, select_belt, select_chain, select_many
from selector._base.items import Item
from selector._prices.costing import cost_items

BEARING = {"radial": "3.2 kN", "speed": 650, "life": 1000, "bore": "40 mm"}
BELT = {"power": "15 kW", "speed": 1470, "output_speed": 2100, "service_factor": 1.2, "centre": "700 mm"}
CHAIN = {"part": "16B-1", "power": "1.5 kW", "speed": 80, "teeth": 19, "driven_teeth": 38, "links": 100}
OWN = "Designation,d (mm),D (mm),B (mm),C (kN),C0 (kN)"


@pytest.mark.parametrize("family", [None, "price"])
def test_an_order_ranks_by_all_its_lines(load, family):
    belts = "Item,Price EUR\nSPB 2240 Lw,21\nSPZ 2000,9\n"
    load(belts, family=family)
    assert [(part.belts, part.price, part.cost) for part in select_belt(**BELT, rank="price").parts[:3]][:2] == [
        (1, 21, 21),
        (3, 9, 27),
    ]
    load(f"{belts}Pulley SPZ 224-3,40\nPulley SPZ 160-3,30\nTaper bush 2012,5\nTaper bush 2517,5\n", replace=True)
    found = select_belt(**BELT, rank="price")
    assert [(part.designation, part.cost) for part in found.parts[:2]] == [("SPZ2000", 107), ("SPB2240", 31)]
    assert "The order costs 107.00 EUR, from shop." in found.notes


@pytest.mark.parametrize(
    ("text", "cost"),
    [
        ("Item,Price,Unit\n16B-1,20,m\n16B-1,3,each", 50.8),  # 100 links of 25.4 mm
        ("Item,Price per ft\n16B-1,6", 50),
        ("Chain,Pitch (mm),Tensile (kN),Price EUR/m\n16B-1,25.4,60,20", 50.8),
    ],
)
def test_a_chain_goes_by_its_length(load, text, cost):
    load(text, family=None if "Pitch" in text else "price")
    best = select_chain(**CHAIN, rank="price").best
    assert (best.cost, best.supplier) == (pytest.approx(cost), "shop")
    assert select_many("chain", pd.DataFrame({"rank": ["price"]}), **CHAIN).loc[0, "cost"] == best.cost


def test_currencies_are_never_mixed(load):
    load("Item,Brand,Price EUR\n6208,SKF,12\n", "europe")
    load("Item,Brand,Price USD\n6208,SKF,11\n6308,SKF,10\n", "america")
    with pytest.raises(InputError, match=r"EUR and USD.*--currency"):
        select_bearing(**BEARING, rank="price")
    with pytest.raises(InputError, match="No price here is in GBP"):
        select_bearing(**BEARING, rank="price", currency="GBP")
    best = select_bearing(**BEARING, rank="price", currency="€").best
    assert (best.designation, best.price, best.currency, best.supplier) == ("6208", 12, "EUR", "europe")
    unranked = select_bearing(**BEARING, part="6208")
    assert unranked.best.price is None and "--currency" in unranked.notes[-1]


def test_a_bill_names_what_has_no_price(load):
    load("Item,Brand,Price GBP,MOQ\n6208,SKF,12,1\n6208,SKF,10,4\n")
    bearing = Item(2, "6208", "bearing", maker="SKF", catalog="skf")
    bill = cost_items([bearing, bearing._replace(quantity=4), Item(1, "shaft", "to be made")])
    assert ([line.cost for line in bill.lines], bill.total, bill.currency) == ([24, 40, None], 64, "GBP")
    assert bill.notes == ["The priced lines cost 64.00 GBP, from shop.", "No price: shaft."]


def test_imported_columns_keep_their_names_and_values(load):
    load(f"{OWN},price,cost,supplier\n6208,40,80,18,30,18,9,7,Bob\n", "acme")
    row = select_bearing(**BEARING, catalog="acme", rank="price").best.to_dict()
    keys = ("price", "cost", "supplier", "offer_cost", "offer_supplier")
    assert [row[key] for key in keys] == [9, 7, "Bob", 9, "acme"]
    assert select_many("bearing", pd.DataFrame({"catalog": ["acme"]}), **BEARING).loc[0, list(keys)].tolist() == [
        row[key] for key in keys
    ]


def test_a_list_stands_for_the_parts_that_it_prices(load):
    load("Item,Brand,Price\n6308,SKF,9\n")
    assert [part.designation for part in select_bearing(**BEARING, catalog="shop").parts] == ["6308"]


def test_a_pruned_batch_ranks_as_single_selections_do(load):
    load(f"{OWN},Price\n6208,40,80,18,30,18,9\n", "acme")
    load("Item,Price EUR\n6008,5\n6208,12\n6308,11\n22208 E,60\n")
    loads_kn = np.linspace(1, 20, 300)
    duty = {"speed": 650, "life": 1000, "bore": "40 mm", "rank": "price"}
    answers = select_many("bearing", pd.DataFrame({"radial_kn": loads_kn}), **duty)
    assert set(answers["cost"].dropna()) == {5, 9, 11, 60}
    for at in range(0, 300, 37):
        best = select_bearing(radial=f"{loads_kn[at]} kN", **duty).best
        assert answers.loc[at, ["designation", "catalog", "cost"]].tolist() == [
            best.designation,
            best.catalog,
            best.cost,
        ]


def test_with_no_prices_nothing_changes(db):
    best = select_bearing(**BEARING).best
    assert best.price is None and "cost" not in best.to_dict()
    with pytest.raises(InputError, match="no prices are stored"):
        select_bearing(**BEARING, rank="price")
