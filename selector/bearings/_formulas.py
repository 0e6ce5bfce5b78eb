"""The bearing formulas, for callers' own numbers or arrays. Selection rates in SQL, and tests hold the two together."""

from typing import Literal

import numpy as np

from selector._base.arguments import Floats, plain, require_between, require_not_negative, require_positive
from selector._base.errors import InputError, quoted
from selector._base.options import LARGEST
from selector._base.tables import curve
from selector.bearings._duty import reliability_factor


def l10_h(*, dynamic_rating_kn: Floats, equivalent_load_n: Floats, speed_rpm: Floats, roller: bool = False) -> Floats:
    """The basic rating life: running hours that 90 % of like bearings reach.

    Equation: L10h = 10⁶/(60 n) · (C/P)^p, with p = 3 for balls and 10/3 for rollers.
    Valid: P ≤ 0.5 C. Past that it still answers, where a selection warns with `heavy_load`.
    Source: ISO 281:2007.

    >>> round(l10_h(dynamic_rating_kn=55.3, equivalent_load_n=10_000, speed_rpm=3000))
    940
    """
    require_positive(dynamic_rating_kn=dynamic_rating_kn, equivalent_load_n=equivalent_load_n, speed_rpm=speed_rpm)
    return plain(1e6 / 60 / speed_rpm * (1000.0 * dynamic_rating_kn / equivalent_load_n) ** _exponent(roller))


def required_rating_kn(
    *,
    equivalent_load_n: Floats,
    speed_rpm: Floats,
    life_h: Floats,
    roller: bool = False,
    a1: Floats = 1.0,
    a_iso: Floats = 1.0,
) -> Floats:
    """The dynamic rating C10 that reaches a life.

    Equation: C10 = P · (60 n L/(10⁶ a1 a_iso))^(1/p).
    Valid: as `l10_h`.
    Source: ISO 281:2007, solved for C.

    >>> round(required_rating_kn(equivalent_load_n=10_000, speed_rpm=3000, life_h=940), 1)
    55.3
    """
    require_positive(equivalent_load_n=equivalent_load_n, speed_rpm=speed_rpm, life_h=life_h, a1=a1, a_iso=a_iso)
    million_revolutions = 60e-6 * speed_rpm * life_h / (a1 * a_iso)
    return plain(equivalent_load_n / 1000 * million_revolutions ** (1 / _exponent(roller)))


def equivalent_load_n(
    *, radial_n: Floats, axial_n: Floats, e: Floats, x2: Floats, y2: Floats, y1: Floats = 0.0
) -> Floats:
    """The equivalent dynamic load P of a radial bearing.

    Equation: P = Fr + y1 Fa when Fa ≤ e Fr, and else x2 Fr + y2 Fa.
    Valid: the factors are the bearing's own. A deep groove one has x2 = 0.56, `deep_groove_e` and `deep_groove_y`.
    Source: ISO 281:2007.

    >>> equivalent_load_n(radial_n=2000, axial_n=3000, e=0.37, x2=0.4, y2=1.6)
    5600.0
    """
    require_not_negative(radial_n=radial_n, axial_n=axial_n, y1=y1)
    require_positive(e=e, x2=x2, y2=y2)
    return plain(np.where(axial_n <= e * radial_n, radial_n + y1 * axial_n, x2 * radial_n + y2 * axial_n))


def deep_groove_e(*, axial_n: Floats, static_rating_kn: Floats, f0: Floats | None = None) -> Floats:
    """The ratio Fa/Fr above which thrust counts, for a deep groove ball bearing of normal clearance.

    Equation: linear in the table by f0 Fa/C0, or without f0 in the table by Fa/C0.
    Valid: any thrust, since both tables hold their end values.
    Source: SKF, Rolling bearings, 2018 (by f0); Shigley's Mechanical Engineering Design, chapter 11.

    >>> round(deep_groove_e(axial_n=1234, static_rating_kn=40.5, f0=15), 3)
    0.233
    """
    return _deep_groove("e", axial_n, static_rating_kn, f0)


def deep_groove_y(*, axial_n: Floats, static_rating_kn: Floats, f0: Floats | None = None) -> Floats:
    """The axial factor Y above e, from the same tables as `deep_groove_e`.

    >>> round(deep_groove_y(axial_n=1234, static_rating_kn=40.5, f0=15), 3)
    1.899
    """
    return _deep_groove("y", axial_n, static_rating_kn, f0)


def a1(*, reliability_percent: Floats, method: Literal["iso", "shigley"] = "iso") -> Floats:
    """The life factor for reliability.

    Equation: 1 at 90 %. Above, linear in ISO's table, or Shigley's Weibull fit 0.02 + 4.439 (ln 1/R)^(1/1.483).
    Valid: 90 to 99.95 %.
    Source: ISO 281:2007; Shigley's Mechanical Engineering Design, chapter 11.

    >>> a1(reliability_percent=99)
    0.25
    """
    require_between(90, 99.95, reliability_percent=reliability_percent)
    if method not in ("iso", "shigley"):
        raise InputError(f"method: {quoted(method)} is not a choice. Write iso or shigley.")
    return plain(reliability_factor(reliability_percent, method))


def viscosity_ratio(*, viscosity_cst: Floats, speed_rpm: Floats, bore_mm: Floats, outside_mm: Floats) -> Floats:
    """κ: the oil's viscosity at running temperature over the one that the bearing needs.

    Equation: κ = min(ν/ν1, 4), with ν1 = 45000 n^-0.83 dm^-0.5 under 1000 rpm and else 4500 n^-0.5 dm^-0.5.
    Valid: mineral oils, and the base oils of greases.
    Source: ISO 281:2007.

    >>> round(viscosity_ratio(viscosity_cst=20, speed_rpm=3000, bore_mm=45, outside_mm=100), 2)
    2.07
    """
    require_positive(viscosity_cst=viscosity_cst, speed_rpm=speed_rpm, bore_mm=bore_mm, outside_mm=outside_mm)
    by_speed = np.where(speed_rpm < 1000, 45000 * speed_rpm**-0.83, 4500 * speed_rpm**-0.5)
    return plain(np.minimum(viscosity_cst * np.sqrt((bore_mm + outside_mm) / 2) / by_speed, 4))


def a_iso(
    *,
    kappa: Floats,
    fatigue_limit_kn: Floats,
    equivalent_load_n: Floats,
    contamination: Floats = 0.5,
    roller: bool = False,
) -> Floats:
    """The life factor for lubrication and contamination of a radial bearing.

    Equation: with x = ec Pu/P, balls have 0.1 [1 - (2.5671 - b/κ^m)^0.83 x^(1/3)]^-9.3 and rollers
    0.1 [1 - (1.5859 - b/κ^m) x^0.4]^-9.185, at most 50. For a thrust ball bearing, give a third of Pu.
    Valid: κ from 0.1 to 4. A larger one counts as 4, and a smaller one gives 0.1.
    Source: ISO 281:2007.

    >>> round(a_iso(kappa=2.07, fatigue_limit_kn=1.34, equivalent_load_n=10_000, contamination=0.8), 1)
    4.8
    """
    require_positive(kappa=kappa, fatigue_limit_kn=fatigue_limit_kn, equivalent_load_n=equivalent_load_n)
    require_between(0, 1, contamination=contamination)
    used = np.clip(kappa, 0.1, 4)
    thin_b, thick_b = (1.3993, 1.2348) if roller else (2.2649, 1.9987)
    film = np.where(used < 0.4, thin_b, thick_b) / used ** np.select(
        [used < 0.4, used < 1], [0.054381, 0.19087], 0.071739
    )
    x = contamination * 1000 * fatigue_limit_kn / equivalent_load_n
    bracket = 1 - ((1.5859 - film) * x**0.4 if roller else np.maximum(2.5671 - film, 0) ** 0.83 * np.cbrt(x))
    factor = 0.1 * np.maximum(bracket, 1e-3) ** (-9.185 if roller else -9.3)
    return plain(np.where(kappa < 0.1, 0.1, np.minimum(factor, 50)))


def pair_axial_loads_n(
    *, radial_a_n: Floats, radial_b_n: Floats, y2_a: Floats, y2_b: Floats, thrust_n: Floats = 0.0
) -> tuple[Floats, Floats]:
    """The axial loads on two opposed bearings A and B. A positive outside thrust Ka is carried by B.

    Equation: each induces S = 0.5 Fr/y2. FaA = max(SA, SB - Ka) and FaB = FaA + Ka.
    Valid: set with no clearance and no preload.
    Source: SKF, Rolling bearings, 2018, axial loading of two single row tapered roller bearings.

    >>> pair_axial_loads_n(radial_a_n=2000, radial_b_n=12_000, y2_a=1.6, y2_b=1.6, thrust_n=500)
    (3250.0, 3750.0)
    """
    require_not_negative(radial_a_n=radial_a_n, radial_b_n=radial_b_n)
    require_positive(y2_a=y2_a, y2_b=y2_b)
    require_between(-LARGEST, LARGEST, thrust_n=thrust_n)
    axial_a_n = np.maximum(0.5 * radial_a_n / y2_a, 0.5 * radial_b_n / y2_b - thrust_n)
    return plain(axial_a_n), plain(axial_a_n + thrust_n)


def _exponent(roller: bool) -> float:
    return 10 / 3 if roller else 3.0


def _deep_groove(factor: str, axial_n: Floats, static_rating_kn: Floats, f0: Floats | None) -> Floats:
    require_not_negative(axial_n=axial_n)
    require_positive(static_rating_kn=static_rating_kn, f0=1 if f0 is None else f0)
    ratio = (1.0 if f0 is None else f0) * axial_n / (1000.0 * static_rating_kn)
    return plain(curve("bearings", f"{factor}_by_{'c0' if f0 is None else 'f0'}").at(ratio))
