"""What users write today: a loop over the duties, each one a vectorised filter and sort of the catalog.

Both loops make the same checks as `selector bearing`, with one function. What does not depend on the duty is worked
out once, before the loop. They find only the best part's name, and say nothing about a duty that nothing fits.
"""

from pathlib import Path

import numpy as np
import pandas as pd

import selector

CATALOG = Path(__file__).parent.parent / "catalogs" / "bearings"
UNITS = {"n": "N", "mm": "mm", "kw": "kW", "nm": "Nm", "mpa": "MPa", "rpm": "rpm", "h": "h"}
RANK = ["outside_mm", "width_mm", "mass_kg", "designation"]
FACTORS = {name: column.to_numpy() for name, column in pd.read_csv(CATALOG / "factors-by-f0.csv").items()}


def read_catalog():
    """The SKF types that a search with a radial load covers, in rank order."""
    names = ("deep-groove", "double-row-angular", "self-aligning", "cylindrical", "spherical")
    files = [pd.read_csv(CATALOG / f"skf-{name}.csv", dtype={"designation": str, "series": str}) for name in names]
    parts = pd.concat(files).sort_values(RANK, ignore_index=True)
    deep, cylindrical = parts.type == "deep-groove", parts.type == "cylindrical"
    roller, floats = cylindrical | (parts.type == "spherical"), parts.design.isin(["N", "NU"])
    c_n, c0_n = 1000 * parts.dynamic_rating_kn, 1000 * parts.static_rating_kn
    heavy_series = parts.series.isin(["62", "622", "63", "623", "64"]) & (parts.bore_mm > 12)
    light_series = parts.series.isin(["2", "22"])
    flange_n = np.where(light_series, 4.5 * parts.outside_mm**1.5, 2.3 * parts.outside_mm**1.7)
    cools_well = np.pi * parts.width_mm * (parts.bore_mm + parts.outside_mm) <= 50_000
    heat_kn = parts.static_rating_kn.where(cools_well, 7.5 * parts.static_rating_kn ** (2 / 3))
    return parts[[*RANK, "bore_mm", "y2"]].assign(
        deep=deep,
        cylindrical=cylindrical,
        one_way=parts.design == "NJ",
        two_rows=parts.type.isin(["spherical", "self-aligning"]),
        c_n=c_n,
        c0_n=c0_n,
        f0_over_c0=parts.f0 / c0_n,
        e=parts.e.fillna(0),
        y1=parts.y1.fillna(0),
        x2=parts.x2.where(~deep, 0.56),
        x0=np.select([deep, cylindrical], [0.6, 1], parts.x0),
        y0=np.select([deep, cylindrical], [0.5, 0], parts.y0),
        exponent=np.where(roller, 10 / 3, 3),
        least_safety=np.where(roller, 1.5, 1),
        least_load_n=c_n * np.where(roller, 0.02, 0.01),
        most_thrust_n=np.select(
            [floats, cylindrical, deep], [0, flange_n, c0_n * (0.25 + 0.25 * heavy_series)], np.inf
        ),
        heat=1e7 * heat_kn / (parts.bore_mm + parts.outside_mm),
        limiting_rpm=parts.limiting_speed_rpm.fillna(np.inf),
        reference_rpm=parts.reference_speed_rpm.fillna(np.inf),
    )


def judge(parts, duty):
    """Which parts fit, and which warn. `parts` is a DataFrame or a dict of arrays."""
    radial_n, axial_n, speed_rpm = duty.radial_n, duty.axial_n, duty.speed_rpm
    ratio = parts["f0_over_c0"] * axial_n
    e = np.where(parts["deep"], np.interp(ratio, FACTORS["f0_fa_over_c0"], FACTORS["e"]), parts["e"])
    y2 = np.where(parts["deep"], np.interp(ratio, FACTORS["f0_fa_over_c0"], FACTORS["y"]), parts["y2"])
    past_e = axial_n > e * radial_n
    load_n = np.where(past_e, parts["x2"] * radial_n + y2 * axial_n, radial_n + parts["y1"] * axial_n)
    life_h = 1e6 / (60 * speed_rpm) * (parts["c_n"] / load_n) ** parts["exponent"]
    static_load_n = np.maximum(radial_n, parts["x0"] * radial_n + parts["y0"] * axial_n)
    overheats = (axial_n > 0) & (axial_n > np.minimum(0.5 * radial_n, parts["heat"] / speed_rpm - 0.1 * radial_n))
    fits = (
        (life_h >= duty.life_h)
        & (parts["c0_n"] / static_load_n >= parts["least_safety"])
        & (speed_rpm <= parts["limiting_rpm"])
        & (axial_n <= parts["most_thrust_n"])
        & ~(parts["cylindrical"] & overheats)
    )
    warns = (
        (speed_rpm > parts["reference_rpm"])
        | (parts["one_way"] & (axial_n > 0))
        | (parts["two_rows"] & past_e)
        | (load_n < parts["least_load_n"])
        | (load_n > 0.5 * parts["c_n"])
    )
    return fits, warns


def pandas_loop(catalog, duties):
    best = []
    for duty in duties.itertuples():
        parts = catalog[(catalog["bore_mm"] - duty.bore_mm).abs() <= 0.01] if "bore_mm" in duties else catalog
        fits, warns = judge(parts, duty)
        found = parts.assign(warns=warns)[fits].sort_values(["warns", *RANK])
        best.append(found["designation"].iloc[0] if len(found) else "")
    return best


def numpy_loop(catalog, duties):
    """The arrays are in rank order already, so it needs no sort."""
    arrays, best = {name: catalog[name].to_numpy() for name in catalog}, []
    for duty in duties.itertuples():
        parts = arrays
        if "bore_mm" in duties:
            rows = np.flatnonzero(np.abs(arrays["bore_mm"] - duty.bore_mm) <= 0.01)
            parts = {name: column[rows] for name, column in arrays.items()}
        fits, warns = judge(parts, duty)
        best.append(parts["designation"][np.argmin(2 * ~fits + warns)] if fits.any() else "")
    return best


def single_calls(family, duties):
    """The library's own selection, once for each duty."""
    select, best = getattr(selector, f"select_{family.replace('-', '_')}"), []
    for duty in duties.to_dict("records"):
        options = {}
        for key, value in duty.items():
            name, _, ending = key.rpartition("_")
            options |= {name: f"{value} {UNITS[ending]}"} if ending in UNITS else {key: value}
        part = select(**options).best
        best.append(part.designation if part else "")
    return best
