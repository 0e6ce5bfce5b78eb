"""Expected values are the makers' printed figures, or are calculated in the test."""

import math
import random

import pandas
import pytest

from selector import InputError, import_catalog, select_many, select_motor
from selector._base.tables import read_csv

ROWS = read_csv("motors", "siemens-1le1.csv") + read_csv("motors", "abb-m3bp.csv")


def test_the_least_motor_for_a_power_has_four_poles():
    best = select_motor(power="9.6 kW").best
    assert (best.designation, best.rated_power_kw, best.speed_rpm, best.shaft_mm) == ("1LE1503-1DB2", 11, 1470, 42)
    assert best.rated_torque_nm == pytest.approx(71, abs=0.5)  # as Siemens prints it


def test_a_hard_start_buys_a_larger_motor():
    duty = {"torque": "60 Nm", "speed": 960}
    assert select_motor(**duty).best.rated_power_kw == 7.5
    assert select_motor(**duty, start_torque="200 Nm").best.designation == "1LE1503-1DC4"


def test_a_side_load_warns_and_buys_no_larger_motor():
    best = select_motor(power="55 kW", radial="8 kN").best
    check = best.check("side_load")
    assert (best.designation, check.status, check.limit) == ("M3BP 250SMA 4", "warn", 4590)
    # Valiadis lists no frame 200, so that of 180 holds. Within it nothing is known of this maker's motor.
    check = select_motor(power="30 kW", radial="2 kN").best.check("side_load")
    assert (check.status, check.limit) == ("unchecked", 2740)


def test_sixty_hertz_gives_nema_frames_and_their_least_sheave():
    duty = {"power": "22 hp", "frequency": "60 Hz", "pulley": "4.6 in"}
    found = select_motor(**duty, start_torque="100 Nm")
    assert (found.best.designation, found.best.shaft_mm) == ("284T 25hp 4P", 47.625)
    assert [found.best.check(name).status for name in ("pulley", "start")] == ["warn", "unchecked"]
    assert select_motor(**duty, narrow_belt=True).best.check("pulley").status == "pass"
    assert "25 hp" in found.order[0]
    assert {part.catalog for part in select_motor(power="1 kW", frequency=50).parts} == {"siemens", "abb"}


def test_a_named_motor_fails_at_another_speed_and_the_advice_names_one_that_fits():
    found = select_motor(part="1LE1503-1DB2", power="5 kW", speed=960)
    assert found.rejected[0].check("speed").status == "fail"
    assert "5.5 kW" in found.notes[0]


@pytest.mark.parametrize(
    ("given", "option"),
    [
        ({}, "power"),
        ({"torque": "60 Nm"}, "speed"),
        ({"torque": "60 Nm", "power": "5 kW"}, "torque"),
        ({"power": "5 kW", "poles": 3}, "poles"),
        ({"power": "5 kW", "frequency": 87}, "frequency"),
    ],
)
def test_a_duty_that_makes_no_sense_is_refused(given, option):
    with pytest.raises(InputError) as error:
        select_motor(**given)
    assert error.value.option == option


def test_random_torques_get_the_least_power_that_carries_them():
    draw = random.Random(1)
    duties = [(round(10 ** draw.uniform(0, 3), 2), draw.choice([2, 4, 6, 8])) for _ in range(300)]
    found = select_many("motor", pandas.DataFrame(duties, columns=["torque (Nm)", "poles"]))
    for (torque_nm, poles), power_kw in zip(duties, found["rated_power_kw"], strict=True):
        enough = [
            float(row["power_kw"])
            for row in ROWS
            if int(row["poles"]) == poles
            and float(row["power_kw"]) >= torque_nm * float(row["speed_rpm"]) * math.pi / 3e4
        ]
        assert power_kw == min(enough)


def test_a_us_vendors_sheet_is_read_with_its_poles_and_supply(db, tmp_path):
    path = tmp_path / "motors.csv"
    path.write_text(
        "Catalog No.,Output (hp),Full load speed (rpm),Frame,Efficiency (%),"
        "U (in),Max radial load (lbf),Weight (lb)\n"
        "EM3774T,10,1760,215T,91.7,1.375,400,165\n"
        "EM3771T,10,3490,215T,90.2,1.375,300,150\n"
        "EM2276T,7.5,1180,254T,91.0,1.625,600,260\n"
    )
    import_catalog(path, name="acme")
    duty = {"power": "9 hp", "frequency": 60, "catalog": "acme"}
    best = select_motor(**duty, radial="350 lbf").best
    assert (best.designation, best.poles, best.check("side_load").status) == ("EM3774T", 4, "pass")
    assert (best.rated_power_kw, best.shaft_mm, best.efficiency) == pytest.approx((7.457, 34.925, 0.917), abs=1e-3)
    assert select_motor(**duty, radial="450 lbf").best is None
    assert select_motor(**duty, poles=2).best.designation == "EM3771T"


def test_a_german_vendors_sheet_is_read(db, tmp_path):
    path = tmp_path / "motoren.csv"
    path.write_text(
        "Drehstrommotoren IE3\n"
        "Typ;Baugröße;Nennleistung [kW];Drehzahl [1/min];Wirkungsgrad [%];cos φ;Is/In;Ts/Tn;Tmax/Tn;Gewicht [kg]\n"
        "DM 132S-4;132S;5,5;1460;89,6;0,84;7,5;2,2;3,0;66\n"
        "DM 160M-4;160M;11;1470;91,4;0,85;7,7;2,3;3,1;120\n"
        "DM 90L-8;90L;0,55;660;73;0,61;4;1,8;2,0;26\n",
        encoding="utf-8",
    )
    import_catalog(path, name="acme")
    best = select_motor(power="10 kW", catalog="acme", radial="3 kN").best
    assert (best.designation, best.frequency_hz, best.check("side_load").limit) == ("DM 160M-4", 50, 2450)
    ratios = best.start_torque_nm / best.rated_torque_nm, best.breakdown_torque_nm / best.rated_torque_nm
    assert ratios == pytest.approx((2.3, 3.1))
    assert select_motor(power="0.5 kW", catalog="acme", poles=8, frequency=50).best.designation == "DM 90L-8"
