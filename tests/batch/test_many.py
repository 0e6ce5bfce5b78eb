"""Duties that share a query get what each gets alone."""

import random
import subprocess
import sys

import pytest

from selector import InputError
from selector._engine import two_passes
from selector._engine.family import load_family
from selector._engine.many import rate_many
from selector._engine.select import select_values
from selector._store.database import Database


def spread(dice, least, most):
    return least * (most / least) ** dice.random()


def cycle(dice, *loads):
    step = {"share": 1, "speed": 0}
    return [
        step | {"speed": spread(dice, 50, 3000)} | {f"{load}_n": spread(dice, 200, 20_000) for load in loads}
        for _ in range(dice.randint(1, 4))
    ]


def bearing(dice):
    loads = {"radial": spread(dice, 500, 90_000), "axial": dice.choice([0.0, 900.0]), "speed": spread(dice, 50, 3000)}
    return loads | {"life": 20_000.0}


def pair(dice):
    loads = {"radial_a": spread(dice, 500, 60_000), "radial_b": 4000.0, "axial": dice.uniform(-3000, 3000)}
    return loads | {"speed": spread(dice, 50, 3000), "life": 20_000.0}


def bore(dice):
    return dice.choice([25.0, 30.0, 40.0, 41.0])


def drive(dice):
    return {"power": spread(dice, 1, 90), "speed": spread(dice, 300, 2900), "ratio": dice.uniform(1, 4), "limit": 3}


TYPES = ["deep-groove", "spherical", "cylindrical", "self-aligning"]
KEYS = [{"keys": 1, "ends": "square"}, {"hub_material": "cast-iron", "keys": 2}, {}]
DUTIES = {
    "bearing": lambda dice: bearing(dice) | {"bore": bore(dice)},
    "bearing types": lambda dice: bearing(dice) | {"bore": 40.0, "type": tuple(dice.sample(TYPES, dice.randint(1, 2)))},
    "bearing named": lambda dice: bearing(dice) | {"part": dice.choice(["6208", "NU 208 ECP", "6305"])},
    "bearing cycle": lambda dice: {"cycle": cycle(dice, "radial", "axial"), "life": 9000.0, "bore": bore(dice)},
    "bearing-pair": lambda dice: pair(dice) | {"bore_a": bore(dice), "bore_b": bore(dice)},
    "bearing-pair named": lambda dice: pair(dice) | {"part_a": dice.choice(["30208", "32008 X"]), "part_b": "30206"},
    "bearing-pair cycle": lambda dice: {"cycle": cycle(dice, "radial_a", "radial_b"), "life": 9e3, "bore": bore(dice)},
    "chain": drive,
    "belt": drive,
    "belt named": lambda dice: drive(dice) | {"part": dice.choice(["SPB 2500", "SPB 2000", "SPB 3150"])},
    "key": lambda dice: {"torque": spread(dice, 20, 3000), "shaft": bore(dice), "hub_length": dice.uniform(20, 80)},
    "key kinds": lambda dice: {"torque": spread(dice, 20, 3000), "shaft": 40.0} | dice.choice(KEYS),
    "lock": lambda dice: {"torque": spread(dice, 20, 3000), "shaft": bore(dice), "hub_yield": dice.uniform(150, 400)},
}


@pytest.mark.parametrize("case", DUTIES)
def test_one_query_gives_each_duty_its_own_answer(case, monkeypatch):
    dice, family = random.Random(1), load_family(case.split()[0])
    duties = [DUTIES[case](dice) for _ in range(3)]
    queries, rows = [], Database.rows
    monkeypatch.setattr(Database, "rows", lambda self, sql: queries.append(sql) or rows(self, sql))
    together = rate_many(family, duties)
    assert sum("judged" in sql for sql in queries) == 1 or case == "belt named"  # its length is chosen among them
    for duty, found in zip(duties, together, strict=True):
        alone = select_values(family, duty)
        assert (found.parts, found.rejected, found.sql) == (alone.parts, alone.rejected, alone.sql)
    assert found.explain() == alone.explain()


def test_unlike_duties_keep_their_order_and_misses_can_be_left_out():
    family = load_family("lock")
    duties = [{"torque": 500.0, "shaft": 40.0}, {"power": 5.0, "speed": 90.0}, {"torque": 9e4, "shaft": 40.0}]
    found = rate_many(family, duties, all_misses=False)
    assert [each.best for each in found] == [select_values(family, duty).best for duty in duties]
    assert [bool(each.rejected) for each in found] == [False, False, True]


def test_it_needs_neither_numpy_nor_pandas():
    program = (
        "import sys; from selector._engine.many import rate_many; from selector.locks.internal import FAMILY\n"
        "assert all(each.best for each in rate_many(FAMILY, [{'torque': 50.0}, {'torque': 70.0}]))\n"
        "assert not {'numpy', 'pandas'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.mark.parametrize("case", ["bearing cycle", "bearing-pair cycle"])
def test_two_passes_give_what_one_gives(case, monkeypatch):
    family, duty = load_family(case.split()[0]), DUTIES[case](random.Random(3)) | {"bore": 40.0}
    at_once = select_values(family, duty)
    monkeypatch.setattr(two_passes, "_MANY_STEPS", 0)
    in_two = select_values(family, duty)
    assert at_once.parts and (in_two.parts, in_two.rejected) == (at_once.parts, at_once.rejected)
    assert in_two.explain() == at_once.explain()


def test_too_many_ratings_are_refused():
    steps = [{"share": 1, "radial_a_n": 900, "radial_b_n": 900, "speed": 100}] * 1000
    with pytest.raises(InputError, match=r"--cycle: its 1000 steps .* pass the limit"):
        select_values(load_family("bearing-pair"), {"cycle": steps, "life": 9e3, "all_catalogs": True})
