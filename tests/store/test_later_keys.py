"""An imported column keeps its name and value, though a key that came later has that name."""

import json

import pandas as pd
import pytest

from selector._store.writer import write_catalog

BEARING = {"designation": "A1", "type": "deep-groove", "bore_mm": 40, "outside_mm": 80, "width_mm": 18}
OWN = {"price": 12.5, "cost": 7.25, "supplier": "Bob", "shaft_fit": "mine", "oil_speed_rpm": 9100.0}
OWN |= {"fillet_max_mm": 1.25, "grease_life_h": 777.0, "shaft_seat_min_mm": 39.5, "reading": "r", "codes": "c"}
DUTY = "--catalog acme --radial 2kN --speed 900 --life 1000h"


def store(db, table, row, own):
    kinds = {name: "text" if isinstance(value, str) else "number" for name, value in own.items()}
    frame = pd.DataFrame([row | {"extras": json.dumps(own)}])
    write_catalog(
        db, name="acme", table=table, frame=frame, maker=None, source="a.csv", extra_columns=kinds, replace=False
    )


def first_row(cli, line):
    answer = cli(f"{line} --format json").json
    return (answer["parts"] if isinstance(answer, dict) else answer)[0]


def test_in_every_answer(cli, db, tmp_path):
    store(db, "bearings", BEARING | {"dynamic_rating_kn": 30}, OWN)
    duties = tmp_path / "duties.csv"
    duties.write_text("tag,bore (mm)\nfan,40\n")
    batch = f"batch bearing {duties} {DUTY}"
    for line in (f"bearing {DUTY}", batch, "export acme", "show A1", "sql \"FROM bearings WHERE catalog = 'acme'\""):
        row = first_row(cli, line)
        assert {name: row[name] for name in OWN} == OWN, line
        assert row["part_oil_speed_rpm"] is None, line
    assert first_row(cli, batch)["part_shaft_fit"] == first_row(cli, f"bearing {DUTY}")["part_shaft_fit"] == "k5"
    assert "12.5" in cli(batch).out and "mine" in cli("show A1").out


@pytest.mark.parametrize("line", ["lock --torque 100Nm --shaft 40mm --catalog acme", "export acme"])
def test_in_another_family(cli, db, line):
    lock = {"designation": "L1", "bore_mm": 40, "outside_mm": 65, "width_mm": 20, "torque_nm": 900}
    store(db, "locks", lock, {"flange_mm": "none"})
    assert first_row(cli, line)["flange_mm"] == "none"
