"""The chain tables and formulas, for callers' own numbers or arrays. Tests hold them equal to the selection's SQL."""

from functools import cache
from typing import Any

import numpy as np

from selector._base.arguments import Floats, plain, require_between, require_positive
from selector._base.errors import InputError, listed, quoted
from selector._base.options import LARGEST
from selector._base.tables import Curve, curve, read_csv, table
from selector._base.units import HP_KW, INCH_MM
from selector._wheels.grid import inside, speed_line
from selector.chains._names import ANSI_SIZES, BS_SIZES, read_designation

_ROLLER_CONSTANTS = {"25": 29.0, "35": 29.0, "41": 3.4}


def htab_kw(*, chain: str, speed_rpm: Floats) -> Floats:
    """The tabulated power of a chain such as `80` or `16B-2`, at its small sprocket's speed.

    Equation: linear between the table's speeds, and in proportion to speed below the first. It is for one strand on
    17 teeth (ANSI), or for the whole chain on 19 teeth (BS).
    Valid: up to the last rated speed. Past it, InputError.
    Source: Shigley, chapter 17, after ANSI B29.1; Fenner's roller chain catalog.

    >>> round(htab_kw(chain="16B-1", speed_rpm=80), 2)
    3.79
    """
    require_positive(speed_rpm=speed_rpm)
    line = _power_line(*_size_and_strands(chain))
    why = f"past the last rated speed of {chain}. Give {line.xs[-1]:g} rpm or less."
    return inside(line.at(speed_rpm), "speed_rpm", speed_rpm, why)


def k1(*, chain: str, teeth: Floats, speed_rpm: Floats) -> Floats:
    """The tooth factor: what the small sprocket's teeth make of `htab_kw`.

    Equation: Fenner's table for BS chains. For ANSI chains H(N)/max(H(17), Htab), where H is the lesser of the link
    plates' 0.004 N^1.08 n^0.9 p^(3 − 0.07 p) and the rollers' 1000 Kr N^1.5 p^0.8/n^1.5, in hp and inches.
    Valid: 11 teeth or more, and as `htab_kw`.
    Source: as `htab_kw`.

    >>> round(k1(chain="60", teeth=23, speed_rpm=750), 3)
    1.384
    """
    require_between(11, LARGEST, teeth=teeth)
    table_kw = htab_kw(chain=chain, speed_rpm=speed_rpm)
    size, _ = _size_and_strands(chain)
    if size in BS_SIZES:
        return plain(curve("chains", "bs_factor_by_teeth").at(teeth) * np.ones_like(table_kw))
    return plain(_ansi_kw(size, teeth, speed_rpm) / np.maximum(_ansi_kw(size, 17, speed_rpm), table_kw))


def k2(*, strands: Floats) -> Floats:
    """The strand factor of an ANSI chain. BS chains have a table for each number of strands instead.

    Valid: 1 to 6, or 8 strands.
    Source: Shigley, chapter 17.

    >>> k2(strands=3)
    2.5
    """
    require_positive(strands=strands)
    rows = table("chains", "ansi_strand_factor")
    factor = np.select([np.equal(strands, row["strands"]) for row in rows], [row["k2"] for row in rows], np.nan)
    return inside(factor, "strands", strands, "not in the table. Give 1 to 6, or 8.")


def rated_power_kw(*, chain: str, teeth: Floats, speed_rpm: Floats) -> Floats:
    """The power that a chain such as `140-3` carries, by its small sprocket's teeth and speed.

    Equation: K1 · K2 · Htab, with K2 = 1 for BS chains.
    Valid: an even number of links, and as `k1`.
    Source: as `htab_kw`.

    >>> round(rated_power_kw(chain="140-3", teeth=17, speed_rpm=300))
    135
    """
    size, strands = _size_and_strands(chain)
    factors = k1(chain=chain, teeth=teeth, speed_rpm=speed_rpm) * (1.0 if size in BS_SIZES else k2(strands=strands))
    return plain(factors * htab_kw(chain=chain, speed_rpm=speed_rpm))


def pitch_dia_mm(*, pitch_mm: Floats, teeth: Floats) -> Floats:
    """A sprocket's pitch diameter.

    Equation: p/sin(180°/N).

    >>> round(pitch_dia_mm(pitch_mm=25.4, teeth=19), 1)
    154.3
    """
    require_positive(pitch_mm=pitch_mm)
    require_between(3, LARGEST, teeth=teeth)
    return plain(pitch_mm / np.sin(np.pi / teeth))


def links(*, pitch_mm: Floats, teeth: Floats, driven_teeth: Floats, centre_mm: Floats) -> Floats:
    """The even number of links that comes nearest to a centre distance.

    Equation: L = 2C/p + (N1 + N2)/2 + (N2 − N1)² p/(4π² C).
    Valid: pitch circles that do not overlap.
    Source: Shigley, chapter 17.

    >>> links(pitch_mm=25.4, teeth=19, driven_teeth=38, centre_mm=1000)
    108.0
    """
    require_positive(centre_mm=centre_mm)
    pitches = _apart(centre_mm, pitch_mm, teeth, driven_teeth) / pitch_mm
    exact = 2 * pitches + (teeth + driven_teeth) / 2 + (1.0 * driven_teeth - teeth) ** 2 / (4 * np.pi**2 * pitches)
    return inside(2 * np.floor(exact / 2 + 0.5 + 1e-9), "centre_mm", centre_mm, "too near: the sprockets overlap.")


def centre_mm(*, pitch_mm: Floats, teeth: Floats, driven_teeth: Floats, links: Floats) -> Floats:
    """The exact centre distance of a chain.

    Equation: C = p/4 · [A + √(A² − 8 ((N2 − N1)/2π)²)], with A = L − (N1 + N2)/2.
    Valid: pitch circles that do not overlap.
    Source: Shigley, chapter 17.

    >>> round(centre_mm(pitch_mm=25.4, teeth=19, driven_teeth=38, links=108), 1)
    1006.7
    """
    require_positive(pitch_mm=pitch_mm, teeth=teeth, driven_teeth=driven_teeth, links=links)
    free = links - (teeth + driven_teeth) / 2
    with np.errstate(invalid="ignore"):
        centre = pitch_mm / 4 * (free + np.sqrt(free**2 - 2 * ((1.0 * driven_teeth - teeth) / np.pi) ** 2))
    return inside(_apart(centre, pitch_mm, teeth, driven_teeth), "links", links, "too few to go round the sprockets.")


def _apart(centre: Any, pitch_mm: Floats, teeth: Floats, driven_teeth: Floats) -> Any:
    """The centre distance, or NaN where the pitch circles overlap."""
    require_between(3, LARGEST, driven_teeth=driven_teeth)
    radii = sum(pitch_dia_mm(pitch_mm=pitch_mm, teeth=count) for count in (teeth, driven_teeth)) / 2
    return np.where(centre > radii, centre, np.nan)


def _size_and_strands(chain: str) -> tuple[str, int]:
    named = read_designation(str(chain))
    size, strands = named.get("size"), named.get("strands", 1)
    if f"{size}-{strands}" not in _pitches_mm():
        raise InputError(
            f"chain: {quoted(chain)} has no power table. Write {listed(ANSI_SIZES + BS_SIZES)}, "
            'and after it the strands in which it is made, like "60-2".'
        )
    return str(size), strands


@cache
def _pitches_mm() -> dict[str, float]:
    rows = read_csv("chains", "ansi-chains.csv") + read_csv("chains", "bs-chains.csv")
    return {row["designation"]: float(row["pitch_mm"]) for row in rows}


@cache
def _power_line(size: str, strands: int) -> Curve:
    if size in BS_SIZES:
        rows = [row for row in table("chains", "bs_chain_power") if (row["chain"], row["strands"]) == (size, strands)]
        return speed_line((row["speed_rpm"], row["rating_kw"]) for row in rows)
    return speed_line(
        (row["small_sprocket_rpm"], row["rated_power_hp"] * HP_KW)
        for row in table("chains", "ansi_chain_power")
        if row["chain_no"] == size and row["lubrication_type"] != "C_consult_maker"
    )


def _ansi_kw(size: str, teeth: Floats, speed_rpm: Floats) -> Any:
    pitch_in = _pitches_mm()[f"{size}-1"] / INCH_MM
    plates = (0.0022 if size == "41" else 0.004) * teeth**1.08 * speed_rpm**0.9 * pitch_in ** (3 - 0.07 * pitch_in)
    rollers = 1000 * _ROLLER_CONSTANTS.get(size, 17.0) * (teeth / speed_rpm) ** 1.5 * pitch_in**0.8
    return np.minimum(plates, rollers) * HP_KW
