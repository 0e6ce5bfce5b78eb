"""Expected values are the makers' printed figures, or are calculated in the test."""

import math
import random

import pandas
import pytest

from selector import InputError, import_catalog, select_many, select_reducer
from selector._base.tables import read_csv

CONVEYOR = {"torque": "1800 Nm", "speed": 1470, "output_speed": 45, "load": "medium", "hours_per_day": 16}


def check(name, **duty):
    found = select_reducer(**{"torque": "100 Nm", "speed": 1450} | duty)
    return (found.parts or found.rejected)[0].check(name)


def test_a_reducer_for_a_load():
    best = select_reducer(**CONVEYOR).best
    assert (best.designation, best.design_torque_nm, best.check("thermal").status) == (
        "DT572 i33.86",
        2700,
        "unchecked",
    )
    assert best.check("thermal").limit is None
    assert best.input_power_kw == pytest.approx(1800 * 1470 / 33.86 * math.pi / 30_000 / 0.97)


def test_the_efficiency_gives_back_yilmazs_printed_power():
    best = select_reducer(part="DT974 i415.16", torque="18 kNm", speed=1450).best
    assert best.input_power_kw == pytest.approx(7.1, abs=0.1)


def test_a_worm_has_its_own_efficiency_and_warns_of_heat():
    found = select_reducer(power="0.75 kW", speed=1440, ratio=30, kind="worm")
    assert (found.best.designation, found.best.check("thermal").status) == ("ISW063 i30", "warn")
    assert found.best.output_torque_nm == pytest.approx(0.75 * 0.74 * 30_000 / math.pi / 48)
    assert any("45 %" in note for note in found.notes)


def test_over_1500_rpm_the_table_of_powers_rates_it():
    assert check("power", part="MT572 i27", speed=1500) is None
    assert check("power", part="MT572 i27", speed=2175).limit == pytest.approx((16 + 26) / 2)
    assert check("speed", part="MT572 i27", speed=2950).status == "fail"
    assert check("speed", part="MT572 i12.5", speed=1750).status == "fail"


@pytest.mark.parametrize(("hours", "factor"), [(2.9, 1), (3, 1.25), (10, 1.25), (10.1, 1.5)])
def test_three_and_ten_hours_are_in_the_middle_band(hours, factor):
    assert check("torque", part="MT572 i27", load="medium", hours_per_day=hours).value == 100 * factor


def test_a_side_load_against_an_empty_cell_warns_up_to_the_greatest_of_its_size():
    assert [check("output_radial", part="MT572 i27", output_radial=f"{kn} kN").status for kn in (15, 16)] == [
        "pass",
        "fail",
    ]
    assert [check("input_radial", part="MT102 i3.94", input_radial=f"{n} N").status for n in (600, 601)] == [
        "warn",
        "fail",
    ]
    assert check("input_radial", part="MT572 i27", input_radial="1 kN").status == "warn"


def test_a_hollow_bore_must_be_the_shaft_and_a_peak_at_most_twice_the_rating():
    assert select_reducer(**CONVEYOR, shaft="70 mm", kind="parallel").best.designation == "DT673 i34.02"
    assert select_reducer(**CONVEYOR, peak_torque="6001 Nm").best.designation == "MT673 i34.36"


def test_bevel_units_bring_in_sew():
    assert select_reducer(**CONVEYOR, kind="bevel").best.catalog == "sew"
    assert "sew" not in {part.catalog for part in select_reducer(**CONVEYOR, limit=100).parts}


def test_between_two_ratios_the_advice_gives_the_tolerance_that_would_do():
    found = select_reducer(torque="100 Nm", speed=1440, ratio=36, kind="worm")
    assert found.best is None
    assert any("--speed-tolerance of 10 %" in note and "i40" in note for note in found.notes)


def test_swapped_speeds_are_refused():
    with pytest.raises(InputError, match=r"^--output-speed"):
        select_reducer(torque="100 Nm", speed=45, output_speed=1450)


def test_random_duties_get_the_lightest_inline_unit_that_stays_cool():
    draw = random.Random(3)
    duties = [(round(10 ** draw.uniform(1, 3.7)), round(draw.uniform(4, 150), 1)) for _ in range(300)]
    frame = pandas.DataFrame(duties, columns=["torque (Nm)", "ratio"])
    found = select_many("reducer", frame, speed=1450, kind="inline", service_factor=1.4)
    names = ("ratio", "torque_nm", "mass_kg", "stages")
    rows = [[float(row[name]) for name in names] for row in read_csv("reducers", "yilmaz-m.csv")]
    for (torque_nm, wanted), mass_kg in zip(duties, found["mass_kg"], strict=True):
        masses_kg = [
            kg
            for ratio, rated_nm, kg, stages in rows
            if abs(wanted / ratio - 1) <= 0.05
            and rated_nm >= 1.4 * torque_nm
            and torque_nm * 1450 / ratio / 9549.3 / {2: 0.97, 3: 0.94, 4: 0.92}[stages] <= kg ** (2 / 3)
        ]
        assert not masses_kg or mass_kg == min(masses_kg)


def test_a_vendors_sheet_with_ratios_under_each_size_is_read(db, tmp_path):
    path = tmp_path / "units.csv"
    path.write_text(
        "Size,Ratio i,Output speed (rpm),Output torque M2 (Nm),Efficiency %,Fr2 (N),Thermal power (kW),Weight (kg)\n"
        "NW 50,10:1,140,72,85,1987,1.5,3.5\n"
        ",30:1,47,84,72,2865,0.7,3.5\n"
        "NW 63,10,140,130,87,2597,2.4,6.2\n"
        ",30,47,160,74,3745,1.1,6.2\n"
    )
    import_catalog(path, name="acme")
    found = select_reducer(power="0.75 kW", speed=1440, ratio="30:1", catalog="acme", output_radial="3 kN")
    assert (found.best.designation, found.best.efficiency) == ("NW 63 i30", 0.74)
    assert [found.best.check(name).status for name in ("thermal", "output_radial")] == ["pass", "pass"]
    assert found.rejected[0].check("thermal").status == "fail"


@pytest.mark.parametrize("column", [{"ratio": [2000, 30, 1000]}, {"output_speed": [0.7, 45, 1.4]}])
def test_each_row_of_a_batch_is_told_its_own_missing_ratio(column):
    found = select_many("reducer", pandas.DataFrame(column), torque="50 Nm", speed=1400, kind="worm")
    first, fitting, last = (" ".join(map(str, row)) for row in found.to_numpy())
    assert ("near 2000." in first, "ISW" in fitting, "near 1000." in last) == (True, True, True)


def test_a_sheet_of_worms_with_no_efficiency_is_refused(db, tmp_path):
    path = tmp_path / "units.csv"
    path.write_text("Worm gear reducers\nModel,Ratio,Output torque (lb-in)\nWG718,10,460\nWG726,30,1500\n")
    with pytest.raises(InputError, match="Add a column headed Efficiency"):
        import_catalog(path, name="acme")
