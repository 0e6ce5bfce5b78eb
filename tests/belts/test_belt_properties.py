import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import InputError, belts, select_belt, select_many
from selector._base.tables import read_csv, table
from selector._base.units import HP_KW

STOCK = read_csv("belts", "classical-belts.csv") + read_csv("belts", "wedge-belts.csv")
SMALLEST_MM = {"A": 66, "B": 106, "C": 152, "D": 254, "E": 406, "SPZ": 63, "SPA": 90, "SPB": 140, "SPC": 224}

powers = st.floats(0.3, 120).map(lambda kw: round(kw, 2))
speeds = st.integers(60, 3000)
ratios = st.sampled_from([0.4, 0.75, 1, 1.3, 2, 2.71, 3, 4.5])


def drives(**duty):
    return [(part.designation, part.pulley_mm, part.driven_pulley_mm, part.belts) for part in select_belt(**duty).parts]


@settings(max_examples=5)
@given(powers, speeds, ratios)
def test_each_part_passes_again_alone(power, speed, ratio):
    duty = {"power": f"{power} kW", "speed": speed, "ratio": ratio, "load": "medium", "shaft": "30 mm"}
    for part in select_belt(**duty, limit=3).parts:
        pulleys = {"pulley": f"{part.pulley_mm} mm", "driven_pulley": f"{part.driven_pulley_mm} mm"}
        assert select_belt(**duty, **pulleys, part=part.designation, belts=part.belts).best == part


@settings(max_examples=5)
@given(powers, speeds, ratios, st.floats(1, 5))
def test_more_load_never_lets_a_drive_in_or_saves_a_belt(power, speed, ratio, more):
    light, heavy = (
        {drive[:3]: drive[3] for drive in drives(power=f"{power_kw} kW", speed=speed, ratio=ratio, limit=1000)}
        for power_kw in (power, power * more)
    )
    assert all(count >= light[drive] for drive, count in heavy.items())


@settings(max_examples=5)
@given(powers, speeds, ratios, st.integers(15, 60))
def test_si_and_us_units_give_the_same_drives(power_hp, speed, ratio, centre_in):
    duty = {"speed": speed, "ratio": ratio}
    in_si = drives(**duty, power=f"{power_hp * 745.69987158227} W", centre=f"{centre_in * 25.4} mm")
    assert drives(**duty, power=f"{power_hp} hp", centre=f"{centre_in} in") == in_si


def test_every_table_cell_is_returned_exactly():
    cells = [tuple(row.values()) for row in table("belts", "wedge_power")]
    for section, dia_in, _, ft_min, hp in (row.values() for row in table("belts", "classical_power")):
        cells.append((section, dia_in * 25.4, 12 * ft_min / (math.pi * dia_in), hp * HP_KW))
    frame = pd.DataFrame(cells, columns=["section", "pulley (mm)", "speed", "cell"])
    for section, rows in frame.groupby("section"):
        at = {"pulley_mm": rows["pulley (mm)"].to_numpy(), "speed_rpm": rows["speed"].to_numpy()}
        assert belts.htab_kw(section=section, **at).tolist() == rows["cell"].tolist()
    rated = select_many("belt", frame.assign(htab="1 W"))
    fits = rated["status"] == "ok"
    assert rated["table_power_kw"][fits].tolist() == pytest.approx(frame["cell"][fits].tolist(), rel=1e-15)
    assert rated["message"][~fits].str.contains("runs too fast|flexes too often").all()


def or_none(helper, **arguments):
    try:
        return helper(**arguments)
    except InputError:
        return None


@given(
    st.sampled_from(STOCK), st.floats(0.95, 3), st.sampled_from([1, 1.03, 1.2, 1.4, 1.575, 3]), st.integers(20, 4000)
)
def test_the_helpers_equal_the_query(belt, size, ratio, speed):
    section = belt["section"]
    small_mm = round(SMALLEST_MM[section] * size)
    large_mm = round(small_mm * ratio, 3)
    found = select_belt(
        part=belt["designation"], belts=1, speed=speed, pulley=f"{small_mm} mm", driven_pulley=f"{large_mm} mm"
    )
    [part] = found.parts + found.rejected
    htab_kw = or_none(belts.htab_kw, section=section, pulley_mm=small_mm, speed_rpm=speed, ratio=large_mm / small_mm)
    assert htab_kw == pytest.approx(part.table_power_kw)
    assert or_none(belts.k2, section=section, length_mm=part.length_mm) == pytest.approx(part.length_factor)
    pulleys = {"pulley_mm": small_mm, "driven_pulley_mm": large_mm}
    centre_mm = or_none(belts.centre_mm, **pulleys, pitch_length_mm=part.pitch_length_mm)
    k1 = centre_mm and or_none(belts.k1, section=section, **pulleys, centre_mm=centre_mm)
    assert (k1 is None) == (part.check("centre").status == "fail")
    if k1:
        assert (centre_mm, k1) == pytest.approx((part.centre_mm, part.wrap_factor), rel=1e-9)
        assert belts.wrap_deg(**pulleys, centre_mm=centre_mm) == pytest.approx(part.wrap_deg, rel=1e-9)
        assert belts.pitch_length_mm(**pulleys, centre_mm=centre_mm) == pytest.approx(part.pitch_length_mm, rel=1e-9)


@settings(max_examples=5)
@given(powers, ratios, st.integers(500, 1500))
def test_the_search_equals_trying_every_stock_pulley_and_length(power, ratio, centre_mm):
    grooves = {}
    for row in table("belts", "wedge_pulleys"):
        if row["section"] == "SPB":
            grooves.setdefault(row["datum_dia_mm"], set()).add(row["grooves"])
    lengths = [float(row["length_mm"]) for row in STOCK if row["section"] == "SPB"]
    wanted = set()
    for driver, driven in ((a, b) for a in grooves for b in grooves if abs(ratio * a / b - 1) <= 0.03 + 1e-12):
        pulleys = {"pulley_mm": driver, "driven_pulley_mm": driven}
        small, large = sorted(pulleys.values())
        free = np.array(lengths) - math.pi * (small + large) / 2
        centres = (free + np.sqrt(np.maximum(free * abs(free) - 2 * (large - small) ** 2, 0))) / 4
        centre, length = min(zip(centres, lengths, strict=True), key=lambda each: abs(each[0] - centre_mm))
        k1 = or_none(belts.k1, section="SPB", **pulleys, centre_mm=centre)
        at = {"pulley_mm": small, "speed_rpm": 700 * driver / small, "ratio": large / small}
        htab_kw = or_none(belts.htab_kw, section="SPB", **at)
        if k1 and htab_kw and abs(centre / centre_mm - 1) <= 0.1:
            need = power / (htab_kw * k1 * belts.k2(section="SPB", length_mm=length))
            if counts := [count for count in grooves[driver] & grooves[driven] if count >= need]:
                wanted.add((f"SPB{length:g}", driver, driven, min(counts)))
    duty = {"power": f"{power} kW", "speed": 700, "ratio": ratio, "centre": f"{centre_mm} mm"}
    assert set(drives(**duty, section="SPB", limit=1000)) == wanted


def test_the_helpers_take_arrays():
    assert belts.k2(section="B", length_mm=np.array([46, 47, 48, 300]) * 25.4).tolist() == [0.85, 0.85, 0.9, 1.2]
    centres = np.array([1000.0, 2000])
    assert belts.k1(section="a", pulley_mm=200, driven_pulley_mm=400, centre_mm=centres).tolist() == [0.97, 0.99]
    ratios = np.array([1, 1.26, 1.57, 1.58])
    added = belts.htab_kw(section="SPZ", pulley_mm=63, speed_rpm=300, ratio=ratios) - 0.25
    assert added == pytest.approx([0, 0.03, 0.04, 0.05])


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: belts.htab_kw(section="B", pulley_mm=np.array([150, 20]), speed_rpm=1750), "pulley_mm: 20"),
        (lambda: belts.htab_kw(section="E", pulley_mm=610, speed_rpm=5300), "speed_rpm"),
        (lambda: belts.htab_kw(section="4L", pulley_mm=200, speed_rpm=1000), "section"),
        (lambda: belts.k2(section="SPZ", length_mm=600), "length_mm"),
        (lambda: belts.wrap_deg(pulley_mm=100, driven_pulley_mm=300, centre_mm=150), "centre_mm"),
    ],
)
def test_the_helpers_refuse_what_the_tables_lack(call, argument):
    with pytest.raises(InputError, match=argument):
        call()
