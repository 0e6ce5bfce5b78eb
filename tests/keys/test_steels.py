import numpy as np
import pytest

from selector import InputError, select_key
from selector._base.steels import grade, steel
from selector._base.tables import table


@pytest.mark.parametrize("name", ["1045 CD", "1045-CD", "AISI 1045 cd", "sae1045, cold drawn", " 1045_cd "])
def test_a_steel_is_found_however_it_is_written(name):
    # Shigley, the table of hot-rolled and cold-drawn steels.
    assert steel(name) == ("1045 CD", 630, 530, 179)


@pytest.mark.parametrize(
    ("name", "size_mm", "expected"),
    [
        # The least strengths of EN 10083, EN 10025-2, EN 10088-3 and BS 970-3, as suppliers list them.
        ("42CrMo4", 40, ("42CrMo4 quenched and tempered", 1000, 750)),
        ("1.7225", 40.1, ("42CrMo4 quenched and tempered", 900, 650)),
        ("42CrMo4+QT", None, ("42CrMo4 quenched and tempered", 750, 500)),
        ("C45", 50, ("C45 normalised", 580, 305)),
        ("c45e + qt", 30, ("C45 quenched and tempered", 650, 430)),
        ("S355J2+N", 70, ("S355", 470, 325)),
        ("AISI 4140", 50, ("4140 T", 850, 665)),
        ("EN8", 5, ("080M40 normalised", 550, 280)),
        ("EN8 bright", 50, ("080M40 cold drawn", 600, 370)),
        ("EN24T", 50, ("817M40 T", 850, 635)),
        ("EN19", 50, ("709M40 R", 700, 480)),
        ("34CrNiMo6", 30, ("34CrNiMo6 quenched and tempered", 1000, 800)),  # no band, so the next larger one
        ("SS 304", 30, ("304", 500, 190)),
        ("316L stainless steel", 300, ("316L", 485, 170)),
        ("1045", 50, ("1045 HR", 570, 310)),
    ],
)
def test_strengths_go_by_name_condition_and_size(name, size_mm, expected):
    assert steel(name, size_mm)[:3] == expected


@pytest.mark.parametrize(
    ("name", "says"), [("C45", "weakest"), ("SCM440", "equivalent"), ("4140", "Order it so"), ("1045", "1045 CD")]
)
def test_an_assumed_grade_or_condition_is_noted(name, says):
    assert says in " ".join(grade(name).notes)


def test_every_listed_name_is_read_and_a_larger_bar_is_never_stronger():
    names = [row["name"] for row in table("materials", "steel_names")]
    names += [f"{row['grade']} {row['condition']}" for row in table("materials", "steels_by_size")]
    for found in map(grade, names):
        assert grade(found.name).bands == found.bands
        sizes_mm = np.linspace(1, min(found.greatest_mm, 300), 50)
        yields_mpa = found.yield_mpa(sizes_mm).tolist()
        assert yields_mpa == [found.at(size).yield_mpa for size in sizes_mm] == sorted(yields_mpa, reverse=True)


@pytest.mark.parametrize(
    ("name", "says"),
    [
        ("1060 CD", "nearest names are 1060 HR"),
        ("4140 annealed", "condition"),
        ("42CrMo", "42CrMo4"),
        ("304L", "304"),
        ("brass", "1018 CD"),
        ("", "1018 CD"),
    ],
)
def test_an_unknown_steel_gets_the_names_to_write(name, says):
    with pytest.raises(InputError, match=says):
        steel(name)


def test_a_key_takes_the_strength_for_its_shaft():
    found = [select_key(torque="100 Nm", shaft=f"{mm} mm", material="42CrMo4").best for mm in (30, 50)]
    assert [each.yield_strength_mpa for each in found] == [750, 650]
    with pytest.raises(InputError, match="--material: 4140 T is listed for bars up to 100 mm"):
        select_key(torque="100 Nm", shaft="110 mm", material="4140")
