"""Markings as fitters and buyers type them. The meanings of the codes are those of each maker's own table."""

import random
import re

import pandas as pd
import pytest

from selector import InputError, select_bearing, select_bearing_pair, select_belt, select_many
from selector._base.registry import TABLES
from selector._engine.lookup import look_up
from selector._engine.markings import MarkingIndex, Match, named, ranked, scheme_readings, stored_reading, tidy
from selector._store.database import open_database

DUTY = {"radial": "1 kN", "speed": 1000}


@pytest.fixture(scope="module")
def index():
    return MarkingIndex(open_database())


def shown(text):
    return [(part["maker"], part["designation"]) for part in look_up(open_database(), text)]


@pytest.mark.parametrize(
    ("typed", "best"),
    [
        ("6205 2RS C3", "6205-2RSH"),
        ("62052rs", "6205-2RSH"),
        ("608zz", "608-2Z"),
        ("6205 LLU/C3", "6205LLU"),  # NTN's code
        ("6205.2RSR.C3", "6205-2RSR"),  # FAG's
        ("NSK 6205 2RS", "6205 DDU"),
        ("6810 2RS", "61810-2RS1"),
        ("22210", "22210 E"),
        ("32008X", "32008 X"),  # the core catalog's, though NTN spells it so
        ("LM11949/10", "LM 11949/910"),
        ("R8 2RS", "R 8-2RS"),
        ("30205 J2/Q", "30205"),
        ("31309 J2/QCL7C", "31309"),
        ("LM 11949/910/Q", "LM 11949/910"),
        ("6205.2ZR.C3", "6205-2Z"),
        ("6205-C-2HRS", "6205-2RSR"),
        ("22210-E1-XL-K", "22210 E"),
        ("6205DDUC3E NS7S", "6205 DDU"),
        ("6205LLUC3/2AS", "6205LLU"),
        ("6205-2NSE9", "6205-2RSH"),
        ("6205 EE", "6205-2RSH"),
        ("6205 2 RS P6 Z3V3 China", "6205-2RSH"),
        ("608-2RS ABEC-7", "608-2RSH"),
        ("25-52-15", "6205"),
        ("UCP208-108D1", "UCP208-24"),  # NTN's 1 8/16 in
        ("ucp 208 d1", "UCP208"),
        ("SPB 2500 Lw", "SPB2500"),
        ("B 2159 Li", "B85"),
        ("SPZX 1000", "XPZ1000"),
        ("HTD 8M-1200-30", "1200-8M-30"),
        ("08B duplex", "08B-2"),
        ("120-5", "120-5"),
        ("1LE1503-1DB43-4AA4", "1LE1503-1DB4"),
        ("Tsubaki PL50x80AS", "PL050X080AS"),
    ],
)
def test_the_best_reading_comes_first(typed, best):
    assert shown(typed)[0][1] == best


def test_the_shortest_reading_of_the_codes_points_to_the_maker():
    assert shown("6205 CM")[0][0] in ("NSK", "NTN")


def test_digits_alone_are_a_bearing_and_never_a_chain():
    assert ("SKF", "1205 ETN9") in shown("1205") and (None, "120-5") not in shown("1205")
    with pytest.raises(InputError, match="chain is written 60-6"):
        shown("606")


@pytest.mark.parametrize(
    ("typed", "cause", "number"),
    [
        ("6208-2ZZZ", "repeat", "6208"),
        ("6208 QQ", "QQ is not known", "6208"),
        ("6208 C3 C4", "repeat", "6208"),
        ("6319/C3VL0241", "insulating", "6319"),
        ("6208 QQ OO", "codes QQ and OO are", "6208"),
        ("6252 Z", "has shields", "6252"),  # not 625-2Z
        ("7205 C", "15°", "7205"),
        ("7205 BEP DB", "pair", "7205"),
        ("SPB 2500 XY", "XY is unknown", "2500"),
    ],
)
def test_a_refusal_offers_only_that_size(typed, cause, number):
    with pytest.raises(InputError, match=cause) as error:
        shown(typed)
    offered = re.split(", | and ", str(error.value).partition("parts are ")[2])
    assert all(number in name or "more" in name for name in offered)


@pytest.mark.parametrize(
    "typed",
    [
        *(
            "6203/12",
            "6203-2RS-5/8",
            "6202-10 2RS",
            "6202-2RS-8",
            "688ZZ",
            "7205E",
        ),  # inch bores, and China's old name of 30205
        *("PL050X085AS", "PL 55x80 AS", "M3BP 160MLA 10", "H 311", "MR105ZZ", "4L440", "428", "62O5", "UC 205-16"),
        *("RfN 7012 50x80", "UKP205", "10x9x36"),
    ],
)
def test_no_family_offers_a_part_of_another_size(typed):
    with pytest.raises(InputError) as error:
        shown(typed)
    assert not re.search("names|parts are", str(error.value))


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("PL50x80", "PL050X080AE, PL050X080AS and PL050X080FL."),
        ("PHG SPB2500", "SPB2500."),
        ("8M-800", "800-8M-20, "),
        ("R37", "R37 i"),
        ("44643/44610", "L ?44643"),
    ],
)
def test_a_shortened_or_wordy_name_is_offered_its_own_size(typed, offered):
    with pytest.raises(InputError, match=f"nearest names are {offered}"):
        shown(typed)


def test_another_kind_of_seal_is_named():
    assert "low-friction seals, where yours has non-contact" in look_up(open_database(), "6205-2RZ")[0]["reading"]


@pytest.mark.parametrize("typed", ["6299", "SPB 2510", "SPB 2500 La"])
def test_a_size_that_is_not_held_gets_no_other(typed):
    with pytest.raises(InputError) as error:
        shown(typed)
    assert set(re.findall(r"\d{3,}", str(error.value))) == set(re.findall(r"\d{3,}", typed))


@pytest.mark.parametrize(
    ("typed", "ordered"),
    [
        ("6205 2RS C3", "SKF 6205-2RSH/C3"),
        ("6205-Z", "SKF 6205-Z"),
        ("6205DU", "NSK 6205 DU"),
        ("22210K", "SKF 22210 EK"),
        ("23024 K", "SKF 23024 CCK/W33"),
        ("23024 CCK/C3W33", "SKF 23024 CCK/C3W33"),
        ("22210 CCK/W33", "SKF 22210 EK"),
        ("6205-2Z/C3GJN", "SKF 6205-2Z/C3GJN"),
        ("6205-ZNR", "SKF 6205-ZNR"),
        ("6205NR C3", "SKF 6205 NR/C3"),
        ("1208 K C3", "SKF 1208 EKTN9/C3"),
    ],
)
def test_what_changes_no_rating_stays_in_the_order(typed, ordered):
    found = select_bearing(part=typed, **DUTY)
    assert found.order[0].startswith(f"1 × {ordered}, ")
    assert found.best.life_h == select_bearing(part=found.best.designation, **DUTY).best.life_h
    assert any(f'"{typed}" was read as' in note for note in found.notes)


def test_each_bearing_of_a_pair_keeps_its_own_codes():
    found = select_bearing_pair(radial_a="2 kN", radial_b="3 kN", speed=900, part_a="30208 P5", part_b="30208")
    assert [line.split(",")[0] for line in found.order] == ["1 × SKF 30208/P5", "1 × SKF 30208"]


def test_other_families_and_batches_read_markings():
    assert select_belt(power="5 kW", speed=1450, ratio=2, part="SPB 2500 Lw").best.designation == "SPB2500"
    answers = select_many("bearing", pd.DataFrame({"part": ["6205 2RS C3", "608zz", "6208 QQ"]}), **DUTY)
    assert list(answers["designation"][:2]) == ["6205-2RSH", "608-2Z"] and answers["status"][2] == "invalid"


@pytest.mark.parametrize(
    ("line", "brand", "parts"),
    [
        ("6208", "SKF", ["6208"]),  # not 6208 ETN9
        ("6208-2RS1/C3", "skf", ["6208-2RSH"]),
        ("NSK 6208 2RS", None, ["6208 DDU"]),
        ("SPB 2240 Lw", None, ["SPB2240"]),
        ("ASA 60-2", "Renold", ["60-2"]),  # the bundled chains are no maker's
        ("6208", "Koyo", []),
        ("NSK 6208", "SKF", []),
        ("22210", "SKF", []),  # 22210 E has other ratings than an older design
        ("6208-Z", "SKF", []),
        ("6208 NR", "SKF", []),
        ("6208-2RS2", "SKF", []),  # seals of another rubber
        ("6208-2Z/GJN", "SKF", []),
        ("6252-Z", None, []),
        ("W 6205", "SKF", []),
        ("80H", None, []),
        ("606", None, []),
    ],
)
def test_a_price_passes_only_to_the_same_product(index, line, brand, parts):
    assert [part.designation for part in index.same_parts(line, brand)] == parts


def test_every_bundled_designation_finds_itself(index):
    database = open_database()
    for table in TABLES.values():
        for row in database.rows(f"SELECT part_id, catalog, designation, maker FROM {database.parts(table)}"):
            assert named(table, row) in index.same_parts(row["designation"].lower(), row["maker"])


# What each maker writes for a closure on both sides.
CLOSURES = [
    ["-2Z", "ZZ", " ZZ", ".2Z"],
    ["-2RS1", "-2RSH", "-2RSR", " DDU", "LLU", " 2RS"],
    ["-2RZ", "-2RSL", " VV", "LLB", "LLH", " 2RU"],
]
CLOSURE = re.compile(r"[ .-]?((?<=[ .-])2(?:RS[1HRL5]?|CS5?|RZ|Z)|ZZS?|DDU?|VV|LL[UBH])")
STEMS = {
    "deep-groove": {"618": "68", "619": "69", "68": "618", "69": "619"},
    "double-row-angular": {"32": "52", "33": "53", "52": "32", "53": "33"},
}
# Timken and SKF give this designation different sizes, and NSK's 5200 is wider than SKF's 3200.
AT_ODDS = ("25580/25522", "5200", "3200")


def respelt(row, dice):
    name = row["designation"]
    if row["type"] == "tapered" and re.search(r"\d.*[/-].*\d{3}|^T", name):
        return name.replace(" ", "") if dice.random() < 0.5 else re.sub(r"(?<=[A-Z])(?=\d{3})", " ", name)
    name = re.sub("^(HR |4T-)", "", name)
    if (stem := STEMS.get(row["type"], {}).get(row["series"])) and row["bore_mm"] >= 10:
        name = re.sub(f"^{row['series']}", stem, name)
    if closure := CLOSURE.search(name, 3):
        code = {"2RS5": "2RS", "2CS": "2RS", "2CS5": "2RS", "DD": "DDU", "ZZS": "ZZ"}.get(closure[1], closure[1])
        alike = next(codes for codes in CLOSURES if code in [each.strip(" .-") for each in codes])
        name = f"{name[: closure.start()]}{dice.choice(alike)} {name[closure.end() :]}"
    return name + dice.choice(["", " C3", "/C4"])


def test_every_bearing_respelt_in_other_makers_codes_comes_back_to_its_own_size():
    database, dice = open_database(), random.Random(16)
    rows = {
        row["part_id"]: row for row in database.rows(f"FROM {database.parts('bearings')} WHERE catalog <> 'textbook'")
    }
    by_size = {}
    for row in rows.values():
        stored = stored_reading("bearings", row["designation"])
        by_size.setdefault(stored.size, []).append((named("bearings", row), stored))
    unread = []
    for row in rows.values():
        if row["designation"].startswith(AT_ODDS):
            continue
        typed = respelt(row, dice)
        readings = scheme_readings("bearings", tidy(typed))
        matches = ranked(Match(part, each, stored) for each in readings for part, stored in by_size.get(each.size, ()))
        unread += [] if matches else [row["designation"]]
        for match in matches:
            found = rows[match.part.part_id]
            assert match.typed.needle in re.sub("[ -]", "", found["designation"]), typed
            assert (found["type"], found["sealing"]) == (row["type"], row["sealing"]), typed
            sizes = ("bore_mm", "outside_mm", "width_mm")
            assert [found[size] for size in sizes] == pytest.approx([row[size] for size in sizes], abs=0.11), typed
    assert sorted(unread) == ["229750 J/C3R505", "4A/6", "4C/6"]  # they follow no scheme, and match only by name


# How the trade writes each family's designations, beside spaces and small letters.
TRADE_SPELLINGS = {
    "belts": [
        (r"^([SX]P[A-Z])(\d+)$", r"\1 \2 Lw"),
        (r"^XP([A-Z])", r"SP\1X "),
        (r"^(\w+?[A-Z]|[A-Z])(\d+)$", r"\1-\2"),
    ],
    "timing_belts": [(r"^(\d+)-(\w+)-(\d+)$", r"HTD \2-\1-\3"), ("-", " ")],
    "chains": [("-1$", ""), ("-2$", " duplex"), ("-3$", " triplex"), (r"^(\d+-)", r"ASA \1")],
    "housed_bearings": [(r"^(UC.*)", r"\1 D1"), (r"^(UC[A-Z]+?)(X?\d)", r"\1-\2")],
    "locks": [(r"(?<=[A-Z])0+", "")],
    "motors": [(r"^(1LE.*)", r"\g<1>3-4AA4")],
}


@pytest.mark.parametrize("table", [table for table in TABLES.values() if table != "bearings"])
def test_every_other_designation_respelt_comes_back_to_itself_alone(index, table):
    database = open_database()
    rows = database.rows(f"SELECT part_id, catalog, designation, maker FROM {database.parts(table)}")
    by_size = {}
    for row in rows:
        by_size.setdefault(stored_reading(table, row["designation"]).size, set()).add(row["designation"])
    for row in rows:
        name = row["designation"]
        spaced = re.sub(r"(?<=[A-Za-z])(?=\d)", " ", name).lower()
        for typed in {spaced, *(re.sub(*change, name) for change in TRADE_SPELLINGS.get(table, ()))}:
            found = {part.designation for part in index.same_parts(typed, row["maker"]) if part.table == table}
            found = found or {
                each for read in scheme_readings(table, tidy(typed)) for each in by_size.get(read.size, ())
            }
            assert found == {name}, typed


def test_a_part_of_another_family_is_pointed_to_its_command():
    with pytest.raises(InputError, match="`selector housed-bearing` rates it"):
        select_bearing(part="UCP208", **DUTY)
