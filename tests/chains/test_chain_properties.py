import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import InputError, chains, select_chain, select_many
from selector._base.tables import read_csv, table
from selector._base.units import HP_KW

powers = st.floats(0.1, 80).map(lambda kw: round(kw, 2))
speeds = st.integers(5, 2000)
ratios = st.sampled_from([0.4, 0.75, 1, 1.3, 2, 2.71, 3, 4.5])
names = st.sampled_from(
    [row["designation"] for name in ("ansi", "bs") for row in read_csv("chains", f"{name}-chains.csv")]
)


@settings(max_examples=5)
@given(powers, speeds, ratios)
def test_each_part_passes_again_alone(power, speed, ratio):
    duty = {"power": f"{power} kW", "speed": speed, "ratio": ratio, "load": "medium", "shaft": "30 mm"}
    for part in select_chain(**duty, limit=3).parts:
        alone = select_chain(**duty, part=part.designation, teeth=part.teeth, driven_teeth=part.driven_teeth)
        assert alone.best == part


@settings(max_examples=5)
@given(powers, speeds, ratios, st.floats(1, 5))
def test_more_load_never_lets_a_chain_in(power, speed, ratio, more):
    def fitting(power_kw):
        found = select_chain(power=f"{power_kw} kW", speed=speed, ratio=ratio, limit=100)
        return {part.designation for part in found.parts}

    assert fitting(power * more) <= fitting(power)


@settings(max_examples=5)
@given(powers, speeds, ratios, st.integers(15, 60))
def test_si_and_us_units_give_the_same_drives(power_hp, speed, ratio, centre_in):
    def drives(power, centre, shaft):
        found = select_chain(power=power, speed=speed, ratio=ratio, centre=centre, shaft=shaft, standard="ansi")
        return [(part.designation, part.teeth, part.driven_teeth, part.links) for part in found.parts]

    in_si = drives(f"{power_hp * 745.69987158227} W", f"{centre_in * 25.4} mm", "31.75 mm")
    assert drives(f"{power_hp} hp", f"{centre_in} in", "1 1/4 in") == in_si


def test_every_table_cell_is_returned_exactly():
    cells = [
        (f"{row['chain_no']}-1", row["small_sprocket_rpm"], row["rated_power_hp"] * HP_KW)
        for row in table("chains", "ansi_chain_power")
        if row["lubrication_type"] != "C_consult_maker"
    ]
    cells += [
        (f"{row['chain']}-{row['strands']:g}", row["speed_rpm"], row["rating_kw"])
        for row in table("chains", "bs_chain_power")
    ]
    assert [chains.htab_kw(chain=name, speed_rpm=speed) for name, speed, _ in cells] == [cell[2] for cell in cells]
    duties = pd.DataFrame({"speed": sorted({cell[1] for cell in cells})}).assign(htab="1 W")
    rated = select_many("chain", duties, top=100)
    found = dict(zip(zip(rated["designation"], rated["speed"], strict=True), rated["table_power_kw"], strict=True))
    assert [found[cell[:2]] for cell in cells] == pytest.approx([cell[2] for cell in cells], rel=1e-15)


@given(names, st.integers(1, 3200), st.integers(11, 40), st.integers(0, 60), st.integers(35, 70))
def test_the_helpers_equal_the_query(name, speed, teeth, extra, pitches):
    wheels = {"teeth": teeth, "driven_teeth": teeth + extra}
    found = select_chain(part=name, power="1 kW", speed=speed, centre=f"{pitches * 50} mm", **wheels)
    [part] = found.parts + found.rejected
    wheels["pitch_mm"] = part.pitch_mm
    assert chains.links(**wheels, centre_mm=pitches * 50) == part.links
    assert chains.centre_mm(**wheels, links=part.links) == pytest.approx(part.centre_mm, rel=1e-12)
    assert chains.pitch_dia_mm(pitch_mm=part.pitch_mm, teeth=teeth) == pytest.approx(part.pitch_dia_mm, rel=1e-12)
    if part.check("speed").status == "fail":
        with pytest.raises(InputError, match="speed_rpm"):
            chains.htab_kw(chain=name, speed_rpm=speed)
    else:
        assert chains.htab_kw(chain=name, speed_rpm=speed) == pytest.approx(part.table_power_kw, rel=1e-12)
        rated_kw = chains.rated_power_kw(chain=name, teeth=teeth, speed_rpm=speed)
        assert rated_kw == pytest.approx(part.rated_power_kw, rel=1e-12)


@settings(max_examples=6)
@given(powers, speeds, st.floats(1, 5).map(lambda ratio: round(ratio, 2)))
def test_the_search_equals_trying_every_stock_sprocket(power, speed, ratio):
    wanted = {}
    for size in ("35", "80", "180"):
        stock = [row["teeth"] for row in table("chains", "ansi_stock_teeth") if row["chain_no"] == size]
        for teeth in sorted(set(stock) & set(range(17, 28)), reverse=True):
            partner = min(stock, key=lambda other: round(abs(other - teeth * ratio), 9))
            try:
                rated_kw = chains.rated_power_kw(chain=f"{size}-2", teeth=teeth, speed_rpm=speed)
            except InputError:
                continue
            if rated_kw >= power and abs(teeth * ratio / partner - 1) <= 0.03 + 1e-12:
                wanted[size] = (teeth, partner)
    found = select_chain(power=f"{power} kW", speed=speed, ratio=ratio, strands=2, limit=100).parts
    assert {part.size: (part.teeth, part.driven_teeth) for part in found if part.size in ("35", "80", "180")} == wanted


def test_the_helpers_take_arrays():
    speeds_rpm, teeth = np.array([20.0, 450, 900]), np.array([[17], [25]])
    for name in ("80-2", "16B-3"):
        wanted = [[chains.rated_power_kw(chain=name, teeth=n, speed_rpm=s) for s in speeds_rpm] for n in (17, 25)]
        assert chains.rated_power_kw(chain=name, teeth=teeth, speed_rpm=speeds_rpm) == pytest.approx(np.array(wanted))
    assert chains.k2(strands=np.array([1, 4, 8])).tolist() == [1, 3.3, 6]


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: chains.htab_kw(chain="32B", speed_rpm=np.array([100, 401])), "speed_rpm: 401"),
        (lambda: chains.htab_kw(chain="41-2", speed_rpm=100), "chain"),
        (lambda: chains.k1(chain="40", teeth=10, speed_rpm=100), "teeth"),
        (lambda: chains.k2(strands=7), "strands"),
        (lambda: chains.links(pitch_mm=25.4, teeth=19, driven_teeth=57, centre_mm=20), "centre_mm"),
        (lambda: chains.centre_mm(pitch_mm=25.4, teeth=19, driven_teeth=57, links=40), "links"),
    ],
)
def test_the_helpers_refuse_what_the_tables_lack(call, argument):
    with pytest.raises(InputError, match=argument):
        call()
