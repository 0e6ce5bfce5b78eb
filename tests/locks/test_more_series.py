"""The further catalogs, self-centring locks and load classes. Figures are the makers', or computed in the test."""

import math

import pytest

from selector import InputError, select_lock


def test_the_large_and_the_us_sizes():
    assert select_lock(torque="200 kNm", shaft="340 mm", catalog="tsubaki").best.designation == "PL340X425AS"
    small = {"torque": "300 Nm", "shaft": "20 mm", "maker": "Tsubaki"}
    assert select_lock(**small).best is None
    rings = {ring.designation: ring for ring in select_lock(**small, all_catalogs=True).parts}
    assert rings["PL020X047AD"].rated_torque_nm == pytest.approx(297 * 1.355818, abs=0.01)  # listed in lbf·ft


def test_self_centring_keeps_only_such_rings():
    rings = select_lock(torque="300 Nm", shaft="1 7/16 in", self_centring=True).parts
    assert {ring.designation for ring in rings} == {"B802107", "B122107", "B302107", "B602107"}  # not the B400
    named = select_lock(torque="300 Nm", part="PL050X080AS", self_centring=True)
    assert named.rejected[0].check("centring").status == "fail"


@pytest.mark.parametrize(
    ("part", "width_ratio", "k"),
    [("B601050", 1.49, 1), ("B601050", 1.5, 0.8), ("B601050", 2, 0.6), ("B121050", 1.25, 0.8), ("B121050", 1.5, 0.6),
     ("B401050", 1.5, 1)],
)  # fmt: skip
def test_k_steps_down_with_the_hubs_width(part, width_ratio, k):
    duty = {"torque": "100 Nm", "part": part, "hub_yield": "400 MPa"}
    width_mm = width_ratio * select_lock(**duty).best.contact_width_mm
    ring = select_lock(**duty, hub_width=f"{width_mm} mm").best
    pressure_mpa = k * ring.hub_pressure_mpa
    assert ring.min_hub_outside_mm == pytest.approx(80 * math.sqrt((400 + pressure_mpa) / (400 - pressure_mpa)))


def test_a_load_class_takes_the_top_of_its_range():
    needed = [select_lock(torque="100 Nm", load=load).best.required_torque_nm for load in ("light", "medium", "heavy")]
    assert needed == [250, 400, 500]
    with pytest.raises(InputError, match="cannot go with --load"):
        select_lock(torque="100 Nm", load="light", service_factor=2)


def test_advice_in_us_units(cli):
    said = cli("lock --torque 5000Nm --shaft 100mm --hub-yield 250MPa --hub-outside 200mm --units us").text
    assert "a hub outside diameter of 10 in or more: PL100X145AS (3.937×5.7087×1.7717 in, 88507 lbf·in)" in said
