"""Expected values are the makers' printed examples and figures, or are calculated in the test."""

import random

import pandas
import pytest

from selector import InputError, import_catalog, select_coupling, select_many
from selector._base.tables import read_csv


def status(name, **duty):
    found = select_coupling(**{"torque": "10 Nm", "speed": 1000} | duty)
    return (found.parts or found.rejected)[0].check(name).status


def test_renolds_example():
    service = {"load": "medium", "hours_per_day": 18, "starts_per_hour": 15}
    best = select_coupling(power="7.5 kW", speed=1440, shaft="55 mm", catalog="renold", kind="hrc", **service).best
    assert (best.designation, best.service_factor) == ("RSC110 BB", pytest.approx(1.5 * 1.2))


def test_satis_example():
    shafts = {"shaft": "70 mm", "driven_shaft": "75 mm"}
    best = select_coupling(
        power="70 kW", speed=1440, load="medium", hours_per_day=20, catalog="sati-hrc", **shafts
    ).best
    assert (best.designation, best.design_torque_nm) == ("SG-HRC-M 180", pytest.approx(928.4, abs=0.1))


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"part": "RSC110 BB", "load": "light", "hours_per_day": 2}, 1),  # Renold's 0.9 is raised
        ({"part": "RSC110 BB", "load": "very-heavy", "starts_per_hour": 61}, 1.75 * 1.5),
        ({"part": "SG-HRC-M 110", "load": "heavy", "hours_per_day": 8, "temperature": "70 C"}, 2.5),
        ({"part": "SG-M 55B-55B 92", "load": "medium", "temperature": "104 F"}, 2 * 1.2),
        ({"part": "SG-M 55B-55B 92", "service_factor": 1.5, "temperature": "90 C"}, 1.5 * 1.8),
    ],
)
def test_each_catalog_has_its_own_factor(duty, factor):
    assert select_coupling(torque="10 Nm", **duty).best.design_torque_nm == pytest.approx(10 * factor)


def test_a_peak_with_no_listed_maximum_is_unchecked_up_to_twice_the_nominal_torque():
    found = [status("peak", part="RSC110 BB", peak_torque=f"{nm} Nm") for nm in (160, 161, 320, 321)]
    assert found == ["pass", "unchecked", "unchecked", "fail"]
    hot = {"temperature": "60 C", "load": "light", "starts_per_hour": 150}
    check = select_coupling(torque="10 Nm", part="SG-M 55B-55B 92", peak_torque="300 Nm", **hot).best.check("peak")
    assert (check.value, check.limit) == pytest.approx((300 * 1.4 * 1.2, 530))


def test_a_taper_bush_must_be_made_in_the_bore():
    found = [status("bore", part="RSC230 FF", shaft="60 mm", driven_shaft=f"{mm} mm") for mm in (22, 61, 75, 80)]
    assert found == ["fail", "warn", "pass", "fail"]
    assert [status("bore", part="TY160 FF", shaft=f"{mm} mm") for mm in (30, 80, 110)] == ["fail", "unchecked", "fail"]
    order = select_coupling(torque="10 Nm", part="RSC230 FF", shaft="60 mm", driven_shaft="75 mm").order
    assert ["3020" in line and "75 mm" in line for line in order] == [False, False, True]


@pytest.mark.parametrize(
    ("part", "angle", "offset_mm", "expected"),
    [
        ("RSC110 BB", 0.5, 0.2, "pass"),
        ("RSC110 BB", 1.5, 0.2, "fail"),
        ("RSC110 BB", 0.5, 0.4, "fail"),
        ("SG-HRC-M 110", 0.5, 0.2, "unchecked"),
        ("SG-HRC-M 110", 0.5, 0.4, "fail"),
    ],
)
def test_the_worse_of_angle_and_offset_counts(part, angle, offset_mm, expected):
    assert status("misalignment", part=part, misalignment=angle, offset=f"{offset_mm} mm") == expected


def test_each_element_has_its_temperature():
    parts = ("TY60 BB", "RSC110 BB", "SG-M 55B-55B 92", "GF10DA")
    found = [status("temperature", part=part, temperature="110 C") for part in parts]
    assert found == ["fail", "fail", "pass", "unchecked"]


def test_oiled_couplings_come_only_when_asked_for_or_as_advice():
    found = select_coupling(torque="20 kNm", speed=50)
    assert found.best is None
    assert "GF40DA" in found.notes[0]
    assert select_coupling(torque="20 kNm", speed=50, kind="gear").best.designation == "GF40DA"


def test_a_peak_under_the_running_torque_is_refused():
    with pytest.raises(InputError, match=r"^--peak-torque"):
        select_coupling(power="30 kW", speed=1450, peak_torque="100 Nm")


def test_random_duties_get_the_smallest_jaw_that_suits():
    draw = random.Random(2)
    duties = [(round(10 ** draw.uniform(0, 3), 1), draw.randint(100, 2800), draw.randint(15, 90)) for _ in range(300)]
    frame = pandas.DataFrame(duties, columns=["torque (Nm)", "speed (rpm)", "shaft (mm)"])
    found = select_many("coupling", frame, catalog="sati-jaw", load="medium")
    for (torque_nm, speed_rpm, shaft_mm), outside_mm in zip(duties, found["outside_mm"], strict=True):
        sizes_mm = [
            float(row["outside_mm"])
            for row in read_csv("couplings", "sati-jaw.csv")
            if float(row["torque_nm"]) >= 2 * torque_nm
            and float(row["max_speed_rpm"]) >= speed_rpm
            and float(row["min_bore_mm"]) <= shaft_mm <= float(row["max_bore_mm"])
        ]
        assert not sizes_mm or outside_mm == min(sizes_mm)


def test_a_bushed_hub_takes_its_bushs_greatest_inch_bore():
    # Bush 1108 is listed up to 28 mm and 1 1/8 in, and 2517 up to 60 mm and 2 1/2 in. S30C has plain hubs.
    parts = ["RSC90 FF", "RSC90 FF", "RSC180 FF", "RSC180 FF", "S30C"]
    shafts_mm = [28.575, 31.75, 63.5, 62, 30.1625]
    duties = pandas.DataFrame({"part": parts, "driven_shaft (mm)": shafts_mm})
    found = select_many("coupling", duties, torque="10 Nm", speed=1000, shaft="25 mm")
    assert list(found["status"] == "ok") == [True, False, True, False, False]
    assert select_coupling(torque="10 Nm", part="RSC180 FF", shaft="2.5 in").best.check("bore").limit == 63.5


def test_a_vendors_sheet_is_read_and_gets_the_highest_factor(db, tmp_path):
    path = tmp_path / "flex.csv"
    path.write_text(
        "Flexible couplings\n"
        "Size,Type,Nominal torque (Nm),Max torque (Nm),Max speed (rpm),"
        "Min bore (mm),Max bore (mm),Outside dia (mm),Length (mm),ΔKr (mm),ΔKw (°),ΔKa (mm)\n"
        "FX 28,Jaw,95,190,8500,10,38,65,90,0.25,0.9,1.5\n"
        "FX 38,Jaw,190,380,7100,12,45,80,114,0.28,1,1.8\n"
        "FG 10,Grid,900,1800,4500,13,50,130,110,0.3,0.25,3\n",
        encoding="utf-8",
    )
    import_catalog(path, name="acme")
    found = select_coupling(torque="50 Nm", speed=1450, load="medium", shaft="38 mm", catalog="acme")
    assert [(part.designation, part.kind) for part in found.parts] == [("FX 38", "jaw"), ("FG 10", "other")]
    assert (found.best.design_torque_nm, found.best.max_torque_nm, found.best.min_bore_mm) == (100, 380, 12)
    askew = {"part": "FX 38", "offset": "0.3 mm"}, {"part": "FG 10", "misalignment": "0.5 deg"}
    assert [status("misalignment", **each) for each in askew] == ["fail", "fail"]
