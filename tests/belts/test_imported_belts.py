import pandas as pd
import pytest

from selector import select_belt
from selector._store.writer import write_catalog
from selector.belts._names import read_designation, read_section

DUTY = {"power": "5 kW", "speed": 1200, "pulley": "5.4 in", "driven_pulley": "16 in"}
# Pitch lengths, as some makers list them. C-120's is a slip for 3120.
BELTS = [("B-85", "B", 2205), ("BX85", "B", 2205), ("B-105", "B", 2715), ("C-120", "C", 1320), ("4L1000", "4L", 2540)]


@pytest.fixture(scope="module")
def acme(tmp_path_factory):
    db = tmp_path_factory.mktemp("belts") / "parts.duckdb"
    rows = [
        {"designation": name, "section": section, "length_mm": length_mm, "source_row": row}
        | read_section(section)
        | read_designation(name)
        for row, (name, section, length_mm) in enumerate([*BELTS, ("9003-17", "SPA", 2000)], 2)
    ]
    about = {"maker": None, "source": "acme.csv", "extra_columns": {}, "replace": False}
    write_catalog(db, name="acme", table="belts", frame=pd.DataFrame(rows), **about)
    return db


def test_a_belt_is_rated_by_its_designation_beside_the_bundled_ones(acme):
    found = select_belt(**DUTY, section="B", centre="662 mm", db=acme)
    assert [part.designation for part in found.parts] == ["B-85", "B85", "BX85"]
    assert len({(part.centre_mm, part.rated_power_kw) for part in found.parts}) == 1
    assert any("maker's rating may differ" in note for note in found.notes)


def test_a_search_takes_the_catalogs_nearest_length(acme):
    found = select_belt(power="5 kW", speed=1200, ratio=3, section="B", centre="900 mm", catalog="acme", db=acme)
    assert found.best.designation == "B-105"


@pytest.mark.parametrize("duty", [DUTY, {"power": "5 kW", "speed": 1200, "ratio": 3}, {"htab": "1 kW", "speed": 900}])
def test_a_section_without_a_table_fails_by_name(acme, duty):
    found = select_belt(**duty, part="4L1000", db=acme)
    assert found.best is None
    assert [check.name for check in found.rejected[0].checks if check.status == "fail"] == ["size"]
    assert "no section" in found.explain()
    assert "4L1000 fails: size" in repr(found)


@pytest.mark.parametrize(("name", "why"), [("C-120", "far from"), ("9003-17", "names no length")])
def test_a_doubtful_length_warns(acme, name, why):
    check = select_belt(**DUTY | {"pulley": "9 in"}, part=name, db=acme).best.check("size")
    assert check.status == "warn"
    assert why in check.message


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("B-85", ("classical", "B", 2159)),
        ("ax 31.5", ("classical", "A", 800.1)),
        ("B 2200", ("classical", "B")),
        ("SPZ 1400", ("wedge", "SPZ", 1400)),
        ("Optibelt SK SPB 4000 Ld", ("wedge", "SPB", 4000)),
        ("XPA1250", ("wedge", "SPA", 1250)),
        ("5VX 1000", ("narrow", "5VX", 2540)),
        *((name, ()) for name in ("4L1000", "AA85", "SPZ 1413 La", "B00", "")),
    ],
)
def test_designations(name, wanted):
    assert tuple(read_designation(name).values()) == wanted


def test_a_narrow_belt_is_rated_as_the_first_release_stored_it(tmp_path):
    frame = pd.DataFrame([{"designation": "5V-1320", "section": "5V", "length_mm": 3340, "source_row": 2}])
    about = {"maker": None, "source": "acme.csv", "extra_columns": {}, "replace": False}
    write_catalog(db := tmp_path / "parts.duckdb", name="acme", table="belts", frame=frame, **about)
    duty = {"power": "50 hp", "speed": 1160, "pulley": "12.5 in", "driven_pulley": "21.2 in", "centre": "1 m"}
    parts = select_belt(**duty, standard="narrow", section="5V", db=db).parts
    assert [part.catalog for part in parts] == ["acme", "narrow-belt"]
    assert parts[0].rated_power_kw == pytest.approx(parts[1].rated_power_kw, rel=1e-3)
    assert parts[0].check("size") is None
