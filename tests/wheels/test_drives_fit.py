"""Over hundreds of random duties, each drive's parts fit each other and carry the duty.

What is expected is worked out here from the catalogs' files and plain geometry, apart from the queries.
"""

import math
import random
from functools import cache

import numpy as np
import pandas as pd
import pytest

from selector import belts, chains, select_many
from selector._base.tables import table

INCH_MM = 25.4
METRIC_SHAFTS = (14, 19, 22, 24, 28, 30, 33, 38, 42, 48, 55, 60, 75)
INCH_SHAFTS = (0.625, 0.875, 1.125, 1.375, 1.4375, 1.625, 1.875, 2.125, 2.375)


def drives(family, *, powers, speeds, inches=False, count=120, **options):
    """The best three drives for each duty, as rows."""
    draw = random.Random(f"{family} {options}")

    def between(least, most):
        return least * (most / least) ** draw.random()

    def shaft_mm():
        return draw.choice(INCH_SHAFTS) * INCH_MM if inches else draw.choice(METRIC_SHAFTS)

    duties = pd.DataFrame(
        {
            "power (kW)": between(*powers),
            "speed": (speed := between(*speeds)),
            "output speed": speed / between(0.5, 4),
            "centre (mm)": between(500, 1100),
            "shaft (mm)": shaft_mm(),
            "driven shaft (mm)": shaft_mm(),
        }
        for _ in range(count)
    )
    answers = select_many(family, duties, top=3, service_factor=1.3, **options)
    rows = answers[answers["status"] == "ok"].astype(object).replace({np.nan: None}).to_dict("records")
    assert len(rows) > count
    return rows


def listed(folder, name, **cells):
    return [row for row in table(folder, name) if all(row[column] == cell for column, cell in cells.items())]


@cache
def made_bores_mm(bush):
    return [row["bore_mm"] or row["bore_in"] * INCH_MM for row in listed("bushes", "taper_bush_bores", bush=bush)]


def bush_status(bush, shaft_mm):
    """Of a shaft in a drive that fits, which no listed bush may rule out."""
    for row in listed("bushes", "qd_bushings", bushing=bush):
        assert row["min_bore_in"] - 1e-6 <= shaft_mm / INCH_MM <= row["max_bore_full_keyway_in"] + 1e-3
        return "pass"
    for row in listed("bushes", "taper_bushes", bush=bush):
        is_full_inch_bore = listed(
            "bushes", "taper_bush_bores", bush=bush, shallow_keyway="no", bore_in=round(shaft_mm / INCH_MM, 4)
        )
        assert is_full_inch_bore or min(made_bores_mm(bush)) - 0.01 <= shaft_mm <= row["max_bore_full_keyway_mm"] + 0.01
        return "pass" if any(abs(bore_mm - shaft_mm) < 0.01 for bore_mm in made_bores_mm(bush)) else "warn"
    return "unchecked"


def assert_bores(drive, status_of):
    """`status_of(prefix, shaft_mm)` is what one wheel should give."""
    statuses = {status_of("", drive["shaft (mm)"]), status_of("driven_", drive["driven shaft (mm)"])}
    assert drive["bore_status"] == next(each for each in ("warn", "unchecked", "pass") if each in statuses)


def assert_layout(drive, driver_mm, driven_mm, length_mm):
    """The belt's true length, from its spans and arcs; and the speed and the centres that were asked for."""
    centre_mm, gap_mm = drive["centre_mm"], abs(driver_mm - driven_mm)
    span_mm, lean = math.sqrt(centre_mm**2 - gap_mm**2 / 4), math.asin(gap_mm / (2 * centre_mm))
    assert 2 * span_mm + math.pi * (driver_mm + driven_mm) / 2 + gap_mm * lean == pytest.approx(length_mm, rel=6e-3)
    assert drive["span_mm"] == pytest.approx(span_mm)
    assert 2 * centre_mm > driver_mm + driven_mm
    assert centre_mm == pytest.approx(drive["centre (mm)"], rel=0.1)
    assert drive["speed"] * driver_mm / driven_mm == pytest.approx(drive["output speed"], rel=0.03)


@pytest.mark.parametrize("catalog", ["wedge-belt", "cogged-belt", "narrow-belt", "optibelt-classical"])
def test_v_belts(catalog):
    is_narrow = catalog == "narrow-belt"
    grooves = {row["section"]: row["pulley_groove"] for row in table("belts", "optibelt_sections")}
    stock = {
        (row["section"], round(row["dia_in"] * INCH_MM, 2), row["grooves"]): row["qd_bushing"]
        for row in table("belts", "qd_sheaves")
    }
    stock |= {(*list(row.values())[:3],): row["taper_bush"] for row in table("belts", "wedge_pulleys")}
    for drive in drives("belt", powers=(0.5, 60), speeds=(300, 3000), inches=is_narrow, catalog=catalog):
        section, pulleys = drive["section"], {key: drive[key] for key in ("pulley_mm", "driven_pulley_mm")}
        for prefix in ("", "driven_"):
            pulley = (grooves.get(section, section), round(drive[f"{prefix}pulley_mm"], 2), drive["belts"])
            assert drive[f"{prefix}bush"] == stock[pulley]
        assert_bores(drive, lambda prefix, shaft_mm, drive=drive: bush_status(drive[f"{prefix}bush"], shaft_mm))
        assert_layout(drive, *pulleys.values(), drive["length_mm"])
        (small_mm, large_mm), tables = sorted(pulleys.values()), {"section": section, "catalog": catalog}
        speed_rpm = drive["speed"] * drive["pulley_mm"] / small_mm
        belt_kw = belts.htab_kw(**tables, pulley_mm=small_mm, speed_rpm=speed_rpm, ratio=large_mm / small_mm)
        belt_kw *= belts.k1(**tables, **pulleys, centre_mm=drive["centre_mm"])
        belt_kw *= belts.k2(**tables, length_mm=drive["length_mm"])
        assert belt_kw == pytest.approx(drive["rated_power_kw"])
        assert drive["belts"] * belt_kw >= 1.3 * drive["power (kW)"]
        assert drive["belt_speed_m_s"] <= (30 if catalog == "optibelt-classical" else 42)


@cache
def timing_lines(profile):
    lines = {}
    for _, teeth, speed_rpm, power_kw in (row.values() for row in listed("timing_belts", "htd_power", profile=profile)):
        lines.setdefault(teeth, [(0, 0)]).append((speed_rpm, power_kw))
    return {teeth: tuple(zip(*sorted(cells), strict=True)) for teeth, cells in sorted(lines.items())}


def timing_kw(drive):
    """NaN past the table."""
    teeth, lines = min(drive["teeth"], drive["driven_teeth"]), timing_lines(drive["profile"])
    speed_rpm = drive["speed"] * drive["teeth"] / teeth
    around = sorted({max(each for each in lines if each <= teeth), min(each for each in lines if each >= teeth)})
    table_kw = np.interp(teeth, around, [np.interp(speed_rpm, *lines[each], right=np.nan) for each in around])
    [width] = listed("timing_belts", "htd_width_factor", profile=drive["profile"], width_mm=drive["width_mm"])
    bands = listed("timing_belts", "htd_length_factor", profile=drive["profile"])
    length_factor = [band["c7"] for band in bands if drive["length_mm"] > band["length_over_mm"]][-1]
    return table_kw * width["factor"] * length_factor * min((drive["teeth_in_mesh"] - 1) / 5, 1)


def test_timing_belts():
    for drive in drives("timing-belt", powers=(0.2, 60), speeds=(100, 3000), count=300):

        def status_of(prefix, shaft_mm, drive=drive):
            size = {"profile": drive["profile"], "belt_width_mm": drive["width_mm"], "teeth": drive[f"{prefix}teeth"]}
            [pulley] = listed("timing_belts", "htd_pulleys", **size, taper_bush=drive[f"{prefix}bush"])
            if pulley["taper_bush"]:
                return bush_status(pulley["taper_bush"], shaft_mm)
            assert pulley["pilot_bore_mm"] <= shaft_mm <= pulley["max_bore_mm"]
            return "pass"

        assert_bores(drive, status_of)
        pitch_mm = int(drive["profile"][:-1])
        assert drive["length_mm"] % pitch_mm == 0
        diameters_mm = (drive[key] * pitch_mm / math.pi for key in ("teeth", "driven_teeth"))
        assert_layout(drive, *diameters_mm, drive["length_mm"])
        assert timing_kw(drive) == pytest.approx(drive["rated_power_kw"])
        assert drive["rated_power_kw"] >= 1.3 * drive["power (kW)"]


@pytest.mark.parametrize("standard", ["ansi", "bs"])
def test_chains(standard):
    for drive in drives("chain", powers=(0.2, 30), speeds=(20, 900), inches=standard == "ansi", standard=standard):

        def status_of(prefix, shaft_mm, drive=drive):
            size, wheel = drive["size"], {"strands": drive["strands"], "teeth": drive[f"{prefix}teeth"]}
            for row in listed("chains", "bs_bushed_sprockets", chain=size, **wheel):
                assert drive[f"{prefix}bush"] == row["taper_bush"]
                return bush_status(row["taper_bush"], shaft_mm)
            for row in listed("chains", "bs_pilot_bore_sprockets", chain=size, **wheel):
                assert row["pilot_bore_mm"] <= shaft_mm <= row["max_bore_mm"]
                return "pass"
            for row in listed("chains", "ansi_sprocket_hubs", chain_no=size, **wheel):
                assert shaft_mm / INCH_MM <= row["max_bore_in"] + 1e-3
                return "pass"
            return "unchecked"

        assert_bores(drive, status_of)
        teeth = {key: drive[key] for key in ("teeth", "driven_teeth")}
        assert drive["links"] % 2 == 0
        assert drive["links"] == chains.links(pitch_mm=drive["pitch_mm"], **teeth, centre_mm=drive["centre_mm"])
        assert drive["centre_mm"] == pytest.approx(drive["centre (mm)"], abs=drive["pitch_mm"])
        assert drive["speed"] * teeth["teeth"] / teeth["driven_teeth"] == pytest.approx(drive["output speed"], rel=0.03)
        small = min(teeth.values())
        speed_rpm = drive["speed"] * drive["teeth"] / small
        rated_kw = chains.rated_power_kw(chain=drive["designation"], teeth=small, speed_rpm=speed_rpm)
        assert rated_kw >= 1.3 * drive["power (kW)"]
