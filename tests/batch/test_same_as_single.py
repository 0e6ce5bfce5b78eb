"""A batch must answer each row exactly as a single call does."""

import random

import pandas as pd
import pytest

import selector
from selector._views.rows import flat


def amount(least, most, unit=""):
    """Spread evenly over the orders of magnitude, to three digits."""
    return lambda dice: f"{least * (most / least) ** dice.random():.3g} {unit}".strip()


def one_of(*values):
    return lambda dice: dice.choice(values)


LOADS = {"radial": amount(0.1, 200, "kN"), "speed": amount(10, 20_000), "life": amount(500, 200_000, "h")}
DRIVE = {"power": amount(0.1, 300, "kW"), "speed": amount(30, 4000)}
SERVICE = {"load": one_of("light", "heavy"), "start": one_of("soft"), "hours_per_day": one_of(8, 12, 24)}
SHAFTS = one_of("5 mm", "20 mm", "35 mm", "41 mm", "50 mm", "1 1/2 in", "100 mm")
# For each family, ways to state a duty, then options of which a table may have a few.
WAYS = {
    "bearing": [
        LOADS,
        LOADS | {"axial": amount(0.05, 50, "kN"), "bore": SHAFTS},
        LOADS | {"axial": amount(0.05, 5, "kN"), "part": one_of("6208", "NJ 208 ECP", "22210 E", "30208", "6999")},
        {"c10": amount(1, 2000, "kN"), "bore": SHAFTS},
        {"cycle": one_of("share,radial,axial,speed;1,6 kN,2 kN,400;3,2 kN,0,1800"), "life": LOADS["life"]},
    ],
    "chain": [
        DRIVE | {"ratio": amount(0.5, 6)},
        DRIVE | SERVICE | {"output_speed": amount(20, 1000), "shaft": SHAFTS},
        DRIVE | {"teeth": one_of(9, 15, 19), "driven_teeth": one_of(19, 57), "part": one_of("16B-1", "60-2", "08B-1")},
        {"htab": DRIVE["power"], "speed": DRIVE["speed"]},
    ],
    "belt": [
        DRIVE | {"ratio": amount(0.5, 6)},
        DRIVE | SERVICE | {"output_speed": amount(200, 2000), "shaft": SHAFTS},
        DRIVE | {"pulley": amount(80, 300, "mm"), "ratio": amount(1, 3), "part": one_of("SPB4000", "B112", "SPZ1600")},
        {"htab": amount(0.5, 30, "kW"), "speed": DRIVE["speed"]},
    ],
    "key": [
        {"torque": amount(1, 20_000, "Nm"), "shaft": SHAFTS},
        DRIVE | {"shaft": SHAFTS, "hub_length": amount(10, 200, "mm")},
        {"torque": amount(10, 900, "Nm"), "shaft": SHAFTS, "part": one_of("10x8x36", "10x8x50", "14x9x56")},
    ],
    "lock": [
        {"torque": amount(10, 90_000, "Nm"), "shaft": SHAFTS},
        DRIVE | {"thrust": amount(1, 200, "kN"), "hub_yield": amount(120, 600, "MPa")},
        {"torque": amount(100, 9000, "Nm"), "part": one_of("PL050X080AS", "B401070")},
    ],
}
OPTIONAL = {
    "bearing": {
        "type": one_of("deep-groove", "spherical,cylindrical", "thrust-ball"),
        "reliability": one_of("99%", 0.95, 80),
        "method": one_of("iso", "shigley"),
        "viscosity": amount(2, 300, "cSt"),
        "rank": one_of("life", "mass"),
        "catalog": one_of("textbook", "skf"),
        "locating": one_of("yes", "no"),
        "max_outside": amount(30, 300, "mm"),
    },
    "chain": {"standard": one_of("ansi", "bs"), "strands": one_of(1, 2), "centre": amount(200, 3000, "mm")},
    "belt": {"standard": one_of("classical", "wedge"), "max_belts": one_of(2, 6), "centre": amount(300, 2000, "mm")},
    "key": {"ends": one_of("round", "square"), "keys": one_of(1, 2), "material": one_of("1045 CD", "cheese")},
    "lock": {"keyway": one_of("yes", "no"), "maker": one_of("Tsubaki", "SATI"), "rank": one_of("mass")},
}


def duties(family, way, seed, count=7):
    dice = random.Random(f"{family} {way} {seed}")
    optional = dice.sample(sorted(OPTIONAL[family]), 2)
    return [
        {name: draw(dice) for name, draw in WAYS[family][way].items()}
        | {name: OPTIONAL[family][name](dice) for name in optional if dice.random() < 0.3}
        for _ in range(count)
    ]


def assert_same(family, rows, top=2, **shared):
    answers = selector.select_many(family, pd.DataFrame(rows), top=top, **shared)
    answers = answers.astype(object).where(answers.notna(), None)
    for number, row in enumerate(rows):
        found = answers.loc[[number]].to_dict("records")
        try:
            single = getattr(selector, f"select_{family}")(**row, **shared, limit=top)
        except selector.InputError:
            assert [each["status"] for each in found] == ["invalid"], row
            continue
        assert [each["status"] for each in found] == (["ok"] * len(single.parts) or ["none"]), row
        for answer, part in zip(found, single.parts, strict=False):
            for key, value in flat(part.to_dict()).items():
                assert answer[key] == (pytest.approx(value, rel=1e-12) if isinstance(value, float) else value), row
            assert all(check.message in answer["message"] for check in part.checks), row
        if not single.parts and single.rejected:
            miss = single.rejected[0]
            assert miss.designation in found[0]["message"], row
            assert {check.name: found[0][f"{check.name}_status"] for check in miss.checks} == {
                check.name: check.status for check in miss.checks
            }
            assert all(check.message in found[0]["message"] for check in miss.checks if check.status == "fail"), row
    return answers


@pytest.mark.parametrize(("family", "way"), [(family, way) for family in WAYS for way in range(len(WAYS[family]))])
def test_each_row_gets_the_answer_of_a_single_call(family, way):
    assert_same(family, duties(family, way, seed=0))
