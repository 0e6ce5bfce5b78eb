"""The belt tables and formulas, for callers' own numbers or arrays. Tests hold them equal to the selection's SQL."""

from functools import cache
from typing import Any

import numpy as np

from selector._base.arguments import Floats, plain, require_between, require_positive
from selector._base.errors import InputError, listed, quoted
from selector._base.options import LARGEST
from selector._base.tables import Curve, curve, table
from selector._base.units import FT_MIN_M_S, HP_KW, INCH_MM
from selector._wheels.grid import between_lines, inside, speed_line
from selector.belts._duty import SECTIONS
from selector.belts._names import read_section

# A band of the ratio adder by the ratio that it is printed from, and the least ratio that rounds into it.
_BANDS = {1.57: 1.575, 1.27: 1.265, 1.06: 1.055, 1.01: 1.005}


def htab_kw(*, section: str, pulley_mm: Floats, speed_rpm: Floats, ratio: Floats = 1.0) -> Floats:
    """The tabulated power of one belt, by its small pulley's diameter and speed.

    Equation: bilinear between the table's cells, and in proportion to speed below the first. A wedge belt adds
    power for the `ratio` of large to small pulley. The last classical diameter also serves larger ones.
    Valid: inside the table. Past its edge, InputError.
    Source: Shigley, chapter 17; Optibelt's technical manual.

    >>> round(htab_kw(section="SPB", pulley_mm=280, speed_rpm=1485, ratio=500 / 280), 2)
    21.86
    """
    require_positive(pulley_mm=pulley_mm, speed_rpm=speed_rpm)
    require_between(1, LARGEST, ratio=ratio)
    section, is_wedge = _section(section)
    lines = _power_lines(section)
    dia_mm = np.round(pulley_mm, 6) if is_wedge else np.minimum(np.round(pulley_mm, 6), max(lines))
    why = f"outside the {section} table. Give {min(lines):g} {f'to {max(lines):g} mm' if is_wedge else 'mm or more'}."
    inside(between_lines(lines, dia_mm, 0.0), "pulley_mm", pulley_mm, why)
    speed = np.round(speed_rpm if is_wedge else np.pi * pulley_mm * speed_rpm / 60_000 / FT_MIN_M_S, 9)
    power_kw = between_lines(lines, dia_mm, speed)
    if is_wedge:
        bands = [np.greater_equal(ratio, least - 1e-9) for least in _BANDS.values()]
        power_kw = power_kw + np.select(bands, [_adder_line(section, band).at(speed) for band in _BANDS], 0.0)
    return inside(power_kw, "speed_rpm", speed_rpm, f"past the {section} table's last speed for this pulley.")


def k1(*, section: str, pulley_mm: Floats, driven_pulley_mm: Floats, centre_mm: Floats) -> Floats:
    """The wrap factor: K1 for classical belts, c1 for wedge belts.

    Equation: linear between the table's rows, by (D − d)/C.
    Valid: (D − d)/C up to 1.5 (classical) or 1.6 (wedge), and pulleys that do not touch.
    Source: as `htab_kw`.

    >>> k1(section="B", pulley_mm=200, driven_pulley_mm=400, centre_mm=1000)
    0.97
    """
    factors = curve("belts", "c1_by_spread" if _section(section)[1] else "k1_by_spread")
    factor = factors.at(np.round(_spread(pulley_mm, driven_pulley_mm, centre_mm), 12))
    return inside(factor, "centre_mm", centre_mm, f"too near: the table ends at (D − d)/C = {factors.xs[-1]:g}.")


def k2(*, section: str, length_mm: Floats) -> Floats:
    """The length factor: K2 by a classical belt's inside length, c3 by a wedge belt's datum length.

    Equation: K2 is that of the range, or the lower one between two ranges. c3 is linear between the table's rows.
    Valid: any classical length; a wedge length inside its table.
    Source: as `htab_kw`.

    >>> k2(section="B", length_mm=112 * 25.4), k2(section="SPB", length_mm=4000)
    (1.05, 1.02)
    """
    require_positive(length_mm=length_mm)
    section, is_wedge = _section(section)
    if is_wedge:
        lengths, factors = zip(*_cells("wedge_length_factor", section, "datum_length_mm", "c3"), strict=True)
        why = f"outside the {section} table. Give {lengths[0]:g} to {lengths[-1]:g} mm."
        return inside(np.interp(length_mm, lengths, factors, np.nan, np.nan), "length_mm", length_mm, why)
    starts_in, factors = zip(*_cells("classical_length_factor", section, "nominal_length_from_in", "k2"), strict=True)
    return plain(np.array(factors)[np.searchsorted(starts_in[1:], np.round(length_mm / INCH_MM, 9), side="right")])


def pitch_length_mm(*, pulley_mm: Floats, driven_pulley_mm: Floats, centre_mm: Floats) -> Floats:
    """The pitch or datum length of a belt that gives a centre distance.

    Equation: Lp = 2C + π (D + d)/2 + (D − d)²/(4C).
    Valid: pulleys that do not touch.
    Source: Shigley, chapter 17.

    >>> round(pitch_length_mm(pulley_mm=280, driven_pulley_mm=500, centre_mm=1383))
    4000
    """
    spread = _spread(pulley_mm, driven_pulley_mm, centre_mm)
    return plain(centre_mm * (2 + spread**2 / 4) + np.pi * (pulley_mm + driven_pulley_mm) / 2)


def centre_mm(*, pulley_mm: Floats, driven_pulley_mm: Floats, pitch_length_mm: Floats) -> Floats:
    """The centre distance that a belt gives.

    Equation: C = [B + √(B² − 2 (D − d)²)]/4, with B = Lp − π (D + d)/2.
    Valid: pulleys that do not touch.
    Source: Shigley, chapter 17.

    >>> round(centre_mm(pulley_mm=280, driven_pulley_mm=500, pitch_length_mm=4000))
    1383
    """
    require_positive(pulley_mm=pulley_mm, driven_pulley_mm=driven_pulley_mm, pitch_length_mm=pitch_length_mm)
    radii = (pulley_mm + driven_pulley_mm) / 2
    free = pitch_length_mm - np.pi * radii
    with np.errstate(invalid="ignore"):
        centre = (free + np.sqrt(free**2 - 2 * (1.0 * driven_pulley_mm - pulley_mm) ** 2)) / 4
    why = "too short for these pulleys: they touch."
    return inside(np.where(centre > radii, centre, np.nan), "pitch_length_mm", pitch_length_mm, why)


def wrap_deg(*, pulley_mm: Floats, driven_pulley_mm: Floats, centre_mm: Floats) -> Floats:
    """The angle of contact on the small pulley.

    Equation: θ = 180° − 2 asin((D − d)/2C).
    Valid: pulleys that do not touch.

    >>> round(wrap_deg(pulley_mm=280, driven_pulley_mm=500, centre_mm=1383), 1)
    170.9
    """
    return plain(180 - 2 * np.degrees(np.arcsin(_spread(pulley_mm, driven_pulley_mm, centre_mm) / 2)))


def _spread(pulley_mm: Floats, driven_pulley_mm: Floats, centre_mm: Floats) -> Floats:
    """(D − d)/C."""
    require_positive(pulley_mm=pulley_mm, driven_pulley_mm=driven_pulley_mm, centre_mm=centre_mm)
    apart = centre_mm > (pulley_mm + driven_pulley_mm) / 2
    spread = np.where(apart, np.abs(1.0 * driven_pulley_mm - pulley_mm) / centre_mm, np.nan)
    return inside(spread, "centre_mm", centre_mm, "too near: the pulleys touch.")


def _section(text: str) -> tuple[str, bool]:
    if not (named := read_section(str(text))):
        known = listed(SECTIONS["classical"] + SECTIONS["wedge"])
        raise InputError(f"section: {quoted(text)} has no power table. Write {known}.")
    return named["section"], named["standard"] == "wedge"


def _cells(name: str, section: str, *columns: str) -> list[tuple[Any, ...]]:
    return [tuple(row[column] for column in columns) for row in table("belts", name) if row["section"] == section]


@cache
def _power_lines(section: str) -> dict[float, Curve]:
    """A line of kW for each diameter in mm: by rpm for wedge belts, by ft/min for classical ones."""
    wedge = _cells("wedge_power", section, "small_pulley_datum_dia_mm", "small_pulley_speed_rpm", "power_per_belt_kw")
    classical = _cells("classical_power", section, "sheave_pitch_dia_in", "belt_speed_ft_per_min", "rated_power_hp")
    cells = wedge or [(round(dia * INCH_MM, 6), speed, power * HP_KW) for dia, speed, power in classical]
    return {dia: speed_line(cell[1:] for cell in cells if cell[0] == dia) for dia in {cell[0] for cell in cells}}


@cache
def _adder_line(section: str, band: float) -> Curve:
    cells = _cells("wedge_ratio_adder", section, "ratio_from", "small_pulley_speed_rpm", "added_power_per_belt_kw")
    return speed_line(cell[1:] for cell in cells if cell[0] == band)
