"""When nothing fits, the cause is named and the advice can be followed."""

import re

import pytest

from selector import select_bearing, select_bearing_pair

PAIR = {"radial_a": "9 kN", "radial_b": "4 kN", "axial": "2 kN", "speed": 700, "life": 8000}


@pytest.mark.parametrize(
    ("changes", "bores_mm"),
    [
        ({"bore": "41 mm"}, (45, 45)),  # the catalog's next bore
        ({"bore_a": "81 mm", "bore_b": "30 mm"}, (85, 30)),  # neither seat may shrink
    ],
)
def test_a_pair_is_advised_the_next_larger_seats(changes, bores_mm):
    notes = " ".join(select_bearing_pair(**PAIR | changes).notes)
    advised = re.search(r"next larger seats.*?bores (\d+) mm and (\d+) mm", notes).groups()
    assert tuple(map(int, advised)) == bores_mm
    assert select_bearing_pair(**PAIR, bore_a=f"{advised[0]} mm", bore_b=f"{advised[1]} mm").best


def test_a_pair_is_not_called_impossible_while_a_smaller_one_fits():
    notes = " ".join(select_bearing_pair(**PAIR, bore="2000 mm").notes)
    assert "Of any size" in notes and "selector import" in notes and "No opposed pair" not in notes


def test_a_misalignment_that_stops_every_part_is_named():
    assert "selector bearing --misalignment" in " ".join(
        select_bearing_pair(**PAIR, bore="40 mm", misalignment=1).notes
    )
    assert "0.026 rad" in select_bearing(radial="2 kN", speed=900, life=1000, misalignment=3).notes[0]


def test_needle_bearings_come_only_when_asked_for():
    duty = {"radial": "2 kN", "speed": 900, "life": 1000, "bore": "25 mm", "limit": 500}
    assert {part.catalog for part in select_bearing(**duty, type="needle").parts} == {"skf-needle"}
    assert "needle" not in {part.type for part in select_bearing(**duty, all_catalogs=True).parts}
