"""The families' hints may save work, but never change an answer."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import selector
import selector.catalogs
from selector._engine.batch import pruning, rating, sieve
from selector._engine.batch.hints import Hints


def spread(dice, least, most, count):
    return np.exp(dice.uniform(np.log(least), np.log(most), count))


def bearing_duties(count, seed=0):
    """From loads that every bearing finds too light to those that none takes, with and without thrust."""
    dice = np.random.default_rng(seed)
    load_n = spread(dice, 20, 600_000, count)
    kind = dice.integers(0, 6, count)
    return pd.DataFrame(
        {
            "radial_n": load_n * (kind != 0),
            "axial_n": load_n * spread(dice, 0.02, 3, count) * (kind < 4),
            "speed": spread(dice, 2, 30_000, count),
            "life": spread(dice, 50, 300_000, count),
            "bore_mm": dice.choice([10, 17, 25, 40, 41, 65, 100, 150], count),
        }
    )


@pytest.fixture
def assert_unchanged(monkeypatch):
    """Small tables take the same way as large ones: several waves, in several chunks."""

    def check(family, frame, **options):
        with monkeypatch.context() as patch:
            patch.setattr(rating, "LEAST_DUTIES_TO_PRUNE", 1)
            patch.setattr(pruning, "_BYTES_WORTH_A_QUERY", 300)
            hinted = selector.select_many(family, frame, **options)
            patch.setattr(rating, "hints_for", lambda family, duty: Hints())
            pd.testing.assert_frame_equal(hinted, selector.select_many(family, frame, **options), check_exact=True)
        return hinted

    return check


BEARING_OPTIONS = [
    {},
    {"top": 4, "rank": "mass", "application_factor": 1.5, "reliability": 99},
    {"viscosity": "200 cSt", "contamination": 1, "static_safety": 0.5},
    {"type": ["tapered", "angular-contact", "thrust-ball", "cylindrical"], "method": "shigley", "max_width": "30 mm"},
    {"locating": True, "misalignment": "2 mrad", "catalog": ["skf", "textbook"]},
    {"rank": "life", "viscosity": "20 cSt"},
    {"rank": "life", "top": 3, "type": ["tapered", "thrust-ball", "deep-groove", "needle"]},
    {"rank": "common", "all_catalogs": True, "viscosity": "4 cSt", "temperature": "110 C"},
]


@pytest.mark.parametrize("options", BEARING_OPTIONS, ids=str)
def test_bounds_on_bearings_of_a_bore(options, assert_unchanged):
    answers = assert_unchanged("bearing", bearing_duties(390), **options)
    assert {"ok", "none"} == set(answers["status"])


def test_bounds_on_bearings_of_any_bore(assert_unchanged):
    assert_unchanged("bearing", bearing_duties(150).drop(columns="bore_mm"), top=2)


def test_the_longest_life_of_any_bore(assert_unchanged):
    assert_unchanged("bearing", bearing_duties(150).drop(columns="bore_mm"), rank="life", top=2)


@pytest.mark.parametrize("options", [{}, {"viscosity": "30 cSt", "rank": "life"}], ids=str)
def test_bounds_on_cycles(options, assert_unchanged):
    """Each duty has its own, with a step that stands still, takes no time or carries nothing."""
    duties = bearing_duties(120, seed=2)
    odd = ("1,{0}N,0N,0", "0,{0}N,{0}N,50", "2,0N,0N,100")
    cycles = [
        f"share,radial,axial,speed;1,{duty.radial_n:.0f}N,{duty.axial_n:.0f}N,{duty.speed:.0f};"
        f"3,{duty.radial_n / 2:.0f}N,0N,{duty.speed / 3 + 1:.0f};"
        + odd[duty.Index % 3].format(round(2 * duty.radial_n))
        for duty in duties.itertuples()
    ]
    answers = assert_unchanged("bearing", duties[["life", "bore_mm"]].assign(cycle=cycles), **options)
    row = answers[answers["status"] == "ok"].iloc[-1]
    alone = selector.select_bearing(cycle=row["cycle"], life=row["life"], bore=f"{row['bore_mm']} mm", **options).best
    assert (alone.designation, alone.life_h) == (row["designation"], row["life_h"])


def test_like_pairs_first(assert_unchanged):
    duties = bearing_duties(60).rename(columns={"radial_n": "radial_a_n"}).assign(radial_b_n=3000)
    answers = assert_unchanged("bearing-pair", duties, top=2)
    assert {True, False} == set((answers["a_designation"] == answers["b_designation"])[answers["status"] == "ok"])


def test_bounds_on_a_required_rating(assert_unchanged):
    duties = bearing_duties(300)
    assert_unchanged("bearing", duties[["speed", "bore_mm"]].assign(c10_n=duties["radial_n"] + 1))


def test_coarse_levels_as_a_huge_catalog_has(assert_unchanged, monkeypatch):
    monkeypatch.setattr(sieve, "_TABLE_BYTES", 1)
    monkeypatch.setattr(pruning, "_BYTES_AT_ONCE", 500)
    assert_unchanged("bearing", bearing_duties(200))


def test_a_life_that_is_met_exactly(assert_unchanged):
    duties = bearing_duties(300, seed=1)
    first = selector.select_many("bearing", duties)
    assert_unchanged("bearing", duties.assign(life=first["life_h"].clip(upper=1e12)).dropna())


def test_imported_rows_that_lack_figures(assert_unchanged, db, tmp_path):
    dice = np.random.default_rng(0)
    catalog = pd.read_csv(Path(selector.catalogs.__path__[0], "bearings", "skf-cylindrical.csv"))
    for name in ("deep-groove", "spherical", "double-row-angular", "self-aligning"):
        catalog = pd.concat([catalog, pd.read_csv(Path(selector.catalogs.__path__[0], "bearings", f"skf-{name}.csv"))])
    catalog = catalog[catalog["bore_mm"].isin([25, 40, 65])].drop(columns="page")
    for name in (
        "static_rating_kn",
        "limiting_speed_rpm",
        "reference_speed_rpm",
        "mass_kg",
        "e",
        "y1",
        "x2",
        "y2",
        "y0",
    ):
        catalog[name] = catalog[name].where(dice.random(len(catalog)) < 0.7)
    catalog.to_csv(tmp_path / "gaps.csv", index=False)
    selector.import_catalog(tmp_path / "gaps.csv", name="gaps")
    answers = assert_unchanged("bearing", bearing_duties(390), catalog="gaps", top=2)
    assert answers["message"].str.contains("lacks").any()


def test_likely_chains_first(assert_unchanged):
    dice = np.random.default_rng(0)
    duties = {"power_kw": spread(dice, 0.02, 200, 200), "speed": spread(dice, 1, 5000, 200)}
    assert_unchanged("chain", pd.DataFrame(duties).assign(ratio=spread(dice, 0.7, 6, 200)), load="medium")


def test_single_strands_first(assert_unchanged):
    dice = np.random.default_rng(0)
    duties = {"power_kw": spread(dice, 1, 900, 60), "speed": spread(dice, 20, 5000, 60), "ratio": 2.5}
    assert assert_unchanged("chain", pd.DataFrame(duties), top=2)["strands"].max() > 1
