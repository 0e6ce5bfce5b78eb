"""The belt tables and formulas, for callers' own numbers or arrays. Tests hold them equal to the selection's SQL."""

from functools import cache
from typing import Any, NamedTuple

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


class _Tables(NamedTuple):
    """A section, and whose tables rate it."""

    section: str
    is_optibelt: bool


def htab_kw(
    *, section: str, pulley_mm: Floats, speed_rpm: Floats, ratio: Floats = 1.0, catalog: str | None = None
) -> Floats:
    """The tabulated power of one belt, by its small pulley's diameter and speed.

    Equation: bilinear between the table's cells, and in proportion to speed below the first. Optibelt adds
    power for the `ratio` of large to small pulley. Shigley's last diameter also serves larger ones. The tables are
    those of a bundled `catalog`, or else those that rate an imported belt: Shigley's for B and BX, and SPZ's for XPZ.
    Valid: inside the table. Past its edge, InputError.
    Source: Shigley, chapter 17; Optibelt's technical manual.

    >>> round(htab_kw(section="SPB", pulley_mm=280, speed_rpm=1485, ratio=500 / 280), 2)
    21.86
    """
    require_positive(pulley_mm=pulley_mm, speed_rpm=speed_rpm)
    require_between(1, LARGEST, ratio=ratio)
    section, is_optibelt = tables = _tables(section, catalog)
    lines = _power_lines(tables)
    dia_mm = np.round(pulley_mm, 6) if is_optibelt else np.minimum(np.round(pulley_mm, 6), max(lines))
    why = (
        f"outside the {section} table. Give {min(lines):g} {f'to {max(lines):g} mm' if is_optibelt else 'mm or more'}."
    )
    inside(between_lines(lines, dia_mm, 0.0), "pulley_mm", pulley_mm, why)
    speed = np.round(speed_rpm if is_optibelt else np.pi * pulley_mm * speed_rpm / 60_000 / FT_MIN_M_S, 9)
    power_kw = between_lines(lines, dia_mm, speed)
    if is_optibelt:
        bands = [np.greater_equal(ratio, least - 1e-9) for least in _BANDS.values()]
        power_kw = power_kw + np.select(bands, [_adder_line(section, band).at(speed) for band in _BANDS], 0.0)
    return inside(power_kw, "speed_rpm", speed_rpm, f"past the {section} table's last speed for this pulley.")


def k1(
    *, section: str, pulley_mm: Floats, driven_pulley_mm: Floats, centre_mm: Floats, catalog: str | None = None
) -> Floats:
    """The wrap factor: Shigley's K1 or Optibelt's c1. `catalog` is as in `htab_kw`.

    Equation: linear between the table's rows, by (D − d)/C.
    Valid: (D − d)/C up to 1.5 (K1) or 1.6 (c1), and pulleys that do not touch.
    Source: as `htab_kw`.

    >>> k1(section="B", pulley_mm=200, driven_pulley_mm=400, centre_mm=1000)
    0.97
    """
    factors = curve("belts", "c1_by_spread" if _tables(section, catalog).is_optibelt else "k1_by_spread")
    factor = factors.at(np.round(_spread(pulley_mm, driven_pulley_mm, centre_mm), 12))
    return inside(factor, "centre_mm", centre_mm, f"too near: the table ends at (D − d)/C = {factors.xs[-1]:g}.")


def k2(*, section: str, length_mm: Floats, catalog: str | None = None) -> Floats:
    """The length factor: Shigley's K2 by the inside length, or Optibelt's c3 by the datum or outside length.

    Equation: K2 is that of the range, or the lower one between two ranges. c3 is linear between the table's rows.
    Valid: any length for K2; one inside its table for c3. `catalog` is as in `htab_kw`.
    Source: as `htab_kw`.

    >>> k2(section="B", length_mm=112 * 25.4), k2(section="SPB", length_mm=4000)
    (1.05, 1.02)
    """
    require_positive(length_mm=length_mm)
    section, is_optibelt = _tables(section, catalog)
    if is_optibelt:
        lengths, factors = zip(*_optibelt_cells("length_factor", section, "datum_length_mm", "c3"), strict=True)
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


def _tables(text: str, catalog: str | None) -> _Tables:
    if catalog is None:
        if not (named := read_section(str(text))):
            known = listed([*"ABCDE", *SECTIONS["wedge"], *SECTIONS["narrow"]])
            raise InputError(f"section: {quoted(text)} has no power table. Write {known}.")
        return _Tables(named["section"], named["standard"] != "classical")
    catalogs = {row["catalog"]: row for row in table("belts", "belt_catalog_ratings") if row["catalog"]}
    if not (rated := catalogs.get(str(catalog))):
        raise InputError(f"catalog: {quoted(catalog)} is no bundled catalog of belts. Write {listed(catalogs)}.")
    is_optibelt = rated["ratings"] == "optibelt"
    sections = SECTIONS[rated["standard"]] if is_optibelt else tuple("ABCDE")
    if (section := str(text).strip().upper()) not in sections:
        raise InputError(f"section: {quoted(text)} is not in {catalog}. Write {listed(sections)}.")
    return _Tables(section, is_optibelt)


def _cells(name: str, section: str, *columns: str) -> list[tuple[Any, ...]]:
    return [tuple(row[column] for column in columns) for row in table("belts", name) if row["section"] == section]


def _optibelt_cells(name: str, section: str, *columns: str) -> list[tuple[Any, ...]]:
    return _cells(f"{'wedge' if section in SECTIONS['wedge'] else 'optibelt'}_{name}", section, *columns)


def _power_table(section: str) -> str:
    """A narrow belt shares the table of the wedge belt of its size."""
    return next((shared for (shared,) in _cells("optibelt_sections", section, "power_table")), section)


@cache
def _power_lines(tables: _Tables) -> dict[float, Curve]:
    """A line of kW for each diameter in mm: by rpm in Optibelt's tables, by ft/min in Shigley's."""
    if tables.is_optibelt:
        columns = ("small_pulley_datum_dia_mm", "small_pulley_speed_rpm", "power_per_belt_kw")
        cells = _optibelt_cells("power", _power_table(tables.section), *columns)
    else:
        rows = _cells(
            "classical_power", tables.section, "sheave_pitch_dia_in", "belt_speed_ft_per_min", "rated_power_hp"
        )
        cells = [(round(dia * INCH_MM, 6), speed, power * HP_KW) for dia, speed, power in rows]
    return {dia: speed_line(cell[1:] for cell in cells if cell[0] == dia) for dia in {cell[0] for cell in cells}}


@cache
def _adder_line(section: str, band: float) -> Curve:
    columns = ("ratio_from", "small_pulley_speed_rpm", "added_power_per_belt_kw")
    cells = _optibelt_cells("ratio_adder", _power_table(section), *columns)
    return speed_line(cell[1:] for cell in cells if cell[0] == band)
