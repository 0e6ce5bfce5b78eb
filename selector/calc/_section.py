"""One section of a turning steel shaft, on plain floats (Shigley, chapters 6 and 7)."""

import math
from collections.abc import Callable
from functools import lru_cache
from statistics import NormalDist
from typing import NamedTuple

from selector._base.working import Step, fill

SOURCE = "Shigley's Mechanical Engineering Design, 10th edition, sections 6-9 and 7-4"
FATIGUE_CRITERIA = ("goodman", "gerber", "soderberg", "asme-elliptic")
# Kt and Kts for a first pass, before the feature's own radii are known (table 7-1).
NOTCH_FACTORS = {
    "plain": (1.0, 1.0),
    "sharp-shoulder": (2.7, 2.2),
    "rounded-shoulder": (1.7, 1.5),
    "keyseat": (2.14, 3.0),
    "ring-groove": (5.0, 3.0),
}
# a and b of ka = a Sut^b, in MPa (table 6-2).
SURFACES = {
    "machined": (4.51, -0.265),
    "ground": (1.58, -0.085),
    "hot-rolled": (57.7, -0.718),
    "forged": (272.0, -0.995),
}
# The diameters that the size factor was fitted to.
SMALLEST_FITTED_MM, LARGEST_FITTED_MM = 2.79, 254.0


class Strength(NamedTuple):
    """A steel. A given `endurance_mpa` is Se itself, so that `surface` and `reliability_percent` play no part."""

    tensile_mpa: float
    yield_mpa: float | None = None
    endurance_mpa: float | None = None
    reliability_percent: float = 50.0
    surface: str = "machined"


class Loading(NamedTuple):
    """A fully reversed moment and a steady torque, with the section's fatigue notch factors."""

    moment_nm: float
    torque_nm: float
    kf: float = 1.0
    kfs: float = 1.0


class Rating(NamedTuple):
    """A safety factor is infinite where nothing loads the section; `yield_safety` is None without Sy."""

    alternating_stress_mpa: float
    mean_stress_mpa: float
    endurance_limit_mpa: float
    fatigue_safety: float
    yield_safety: float | None


def specimen_limit_mpa(tensile_mpa: float) -> float:
    return min(0.5 * tensile_mpa, 700.0)


def surface_factor(tensile_mpa: float, surface: str = "machined") -> float:
    """At most 1: no finish beats the polished specimen."""
    a, b = SURFACES[surface]
    return min(a * math.pow(tensile_mpa, b), 1.0)


def size_factor(diameter_mm: float) -> float:
    """Holds its value below the fitted range. Above LARGEST_FITTED_MM it goes on falling, and the caller must warn."""
    if diameter_mm <= 51:
        return 1.24 * math.pow(max(diameter_mm, SMALLEST_FITTED_MM), -0.107)
    return 1.51 * math.pow(diameter_mm, -0.157)


def reliability_factor(reliability_percent: float) -> float:
    """1 − 0.08 z, to the three places of table 6-5. For 50 % up to, but not including, 100 %."""
    return round(1 - 0.08 * NormalDist().inv_cdf(reliability_percent / 100), 3)


@lru_cache(maxsize=1000)  # sizing rates the same diameters again and again
def endurance_limit_mpa(strength: Strength, diameter_mm: float) -> float:
    if strength.endurance_mpa is not None:
        return strength.endurance_mpa
    return (
        surface_factor(strength.tensile_mpa, strength.surface)
        * size_factor(diameter_mm)
        * reliability_factor(strength.reliability_percent)
        * specimen_limit_mpa(strength.tensile_mpa)
    )


def notch_factor(kt: float, sensitivity: float) -> float:
    """Kf from Kt and the notch sensitivity q; likewise Kfs."""
    return 1 + sensitivity * (kt - 1)


def section_modulus_mm3(diameter_mm: float, bore_mm: float = 0.0) -> float:
    return math.pi * diameter_mm**3 * (1 - (bore_mm / diameter_mm) ** 4) / 32


def fatigue_safety(
    alternating_mpa: float, mean_mpa: float, endurance_mpa: float, strength: Strength, criterion: str = "goodman"
) -> float:
    """Soderberg and ASME elliptic need the yield strength."""
    mean_limit_mpa = strength.tensile_mpa if criterion in ("goodman", "gerber") else strength.yield_mpa
    assert mean_limit_mpa is not None
    alternating, mean = alternating_mpa / endurance_mpa, mean_mpa / mean_limit_mpa
    used = {
        "goodman": alternating + mean,
        "soderberg": alternating + mean,
        "gerber": (alternating + math.hypot(alternating, 2 * mean)) / 2,
        "asme-elliptic": math.hypot(alternating, mean),
    }[criterion]
    return 1 / used if used else math.inf


def yield_safety(alternating_mpa: float, mean_mpa: float, yield_mpa: float) -> float:
    peak_mpa = math.hypot(alternating_mpa, mean_mpa)
    return yield_mpa / peak_mpa if peak_mpa else math.inf


def rate(
    loading: Loading, strength: Strength, diameter_mm: float, bore_mm: float = 0.0, criterion: str = "goodman"
) -> Rating:
    modulus_mm3 = section_modulus_mm3(diameter_mm, bore_mm)
    alternating_mpa = loading.kf * 1000 * abs(loading.moment_nm) / modulus_mm3
    mean_mpa = math.sqrt(3) * loading.kfs * 1000 * abs(loading.torque_nm) / (2 * modulus_mm3)
    endurance_mpa = endurance_limit_mpa(strength, diameter_mm)
    return Rating(
        alternating_mpa,
        mean_mpa,
        endurance_mpa,
        fatigue_safety(alternating_mpa, mean_mpa, endurance_mpa, strength, criterion),
        None if strength.yield_mpa is None else yield_safety(alternating_mpa, mean_mpa, strength.yield_mpa),
    )


def asme_code_stress_mpa(
    moment_nm: float, torque_nm: float, cm: float, ct: float, diameter_mm: float, bore_mm: float = 0.0
) -> float:
    return 1000 * math.hypot(cm * moment_nm, ct * torque_nm) / (2 * section_modulus_mm3(diameter_mm, bore_mm))


def least_diameter_mm(
    loading: Loading,
    strength: Strength,
    safety: float,
    criterion: str = "goodman",
    *,
    bore_mm: float = 0.0,
    bore_ratio: float = 0.0,
) -> float:
    """The least diameter with this safety against both fatigue and yield, round a fixed bore or one in proportion."""

    def passes(diameter_mm: float) -> bool:
        rating = rate(loading, strength, diameter_mm, bore_mm or bore_ratio * diameter_mm, criterion)
        return rating.fatigue_safety >= safety and (rating.yield_safety is None or rating.yield_safety >= safety)

    return least_passing(passes, above=bore_mm)


def least_passing(passes: Callable[[float], bool], above: float = 0.0) -> float:
    """The least size over `above` that passes, by halving. Every larger size must pass too."""
    low, high = above, 2 * above + 1
    while not passes(high):
        low, high = high, 2 * high
    while high - low > 1e-12 * (high + 1):
        middle = (low + high) / 2
        low, high = (low, middle) if passes(middle) else (middle, high)
    return high


_FATIGUE_WORKING = {
    "goodman": ("Goodman", "1/(σa/Se + σm/Sut) = 1/({a}/{se} + {m}/{sut})"),
    "soderberg": ("Soderberg", "1/(σa/Se + σm/Sy) = 1/({a}/{se} + {m}/{sy})"),
    "gerber": ("Gerber", "2/(σa/Se + √((σa/Se)² + (2 σm/Sut)²)) = 2/({a}/{se} + √(({a}/{se})² + (2 × {m}/{sut})²))"),
    "asme-elliptic": ("ASME elliptic", "1/√((σa/Se)² + (σm/Sy)²) = 1/√(({a}/{se})² + ({m}/{sy})²)"),
}


def section_steps(
    loading: Loading, strength: Strength, diameter_mm: float, bore_mm: float = 0.0, criterion: str = "goodman"
) -> list[Step]:
    """The working of `rate`."""
    return [
        *_endurance_steps(strength, diameter_mm),
        *_stress_steps(loading, strength, diameter_mm, bore_mm, criterion),
    ]


def yield_steps(loading: Loading, strength: Strength, diameter_mm: float, bore_mm: float = 0.0) -> list[Step]:
    """The working of the safety against yield alone."""
    return _stress_steps(loading, strength, diameter_mm, bore_mm, "")


def _stress_steps(
    loading: Loading, strength: Strength, diameter_mm: float, bore_mm: float, criterion: str
) -> list[Step]:
    rating = rate(loading, strength, diameter_mm, bore_mm, criterion or "goodman")
    modulus = modulus_step(diameter_mm, bore_mm)
    values: dict[str, object] = {
        "kf": loading.kf,
        "kfs": loading.kfs,
        "moment": 1000.0 * abs(loading.moment_nm),
        "torque": 1000.0 * abs(loading.torque_nm),
        "z": modulus.value,
        "a": rating.alternating_stress_mpa,
        "m": rating.mean_stress_mpa,
        "se": rating.endurance_limit_mpa,
        "sut": strength.tensile_mpa,
        "sy": strength.yield_mpa,
    }
    name, fatigue = _FATIGUE_WORKING.get(criterion, ("", ""))
    lines = [
        ("Alternating stress", "σa = Kf M/Z = {kf} × {moment}/{z}", rating.alternating_stress_mpa, "MPa"),
        ("Mean stress", "σm = √3 Kfs T/(2 Z) = √3 × {kfs} × {torque}/(2 × {z})", rating.mean_stress_mpa, "MPa"),
        (f"Fatigue safety ({name})", f"n = {fatigue}", rating.fatigue_safety if criterion else None, ""),
        ("Yield safety", "ny = Sy/√(σa² + σm²) = {sy}/√({a}² + {m}²)", rating.yield_safety, ""),
    ]
    steps = [
        Step(label, fill(working, values), value, unit)
        for label, working, value, unit in lines
        if value is not None and math.isfinite(value)
    ]
    return [modulus, *steps]


def modulus_step(diameter_mm: float, bore_mm: float = 0.0) -> Step:
    working = "Z = π d³ (1 − k⁴)/32 = π × {d}³ × (1 − {k}⁴)/32" if bore_mm else "Z = π d³/32 = π × {d}³/32"
    filled = fill(working, {"d": diameter_mm, "k": bore_mm / diameter_mm})
    return Step("Section modulus", filled, section_modulus_mm3(diameter_mm, bore_mm), "mm³")


def _endurance_steps(strength: Strength, diameter_mm: float) -> list[Step]:
    if strength.endurance_mpa is not None:
        return [Step("Endurance limit", "Se, as given", strength.endurance_mpa, "MPa")]
    a, b = SURFACES[strength.surface]
    sut, percent = strength.tensile_mpa, strength.reliability_percent
    ka, kb, ke = surface_factor(sut, strength.surface), size_factor(diameter_mm), reliability_factor(percent)
    size = "1.24 d^−0.107 = 1.24 × {d}^−0.107" if diameter_mm <= 51 else "1.51 d^−0.157 = 1.51 × {d}^−0.157"
    d, specimen = max(diameter_mm, SMALLEST_FITTED_MM), specimen_limit_mpa(sut)
    values: dict[str, object] = {"a": a, "b": -b, "sut": sut, "d": d, "ka": ka, "kb": kb, "ke": ke, "s": specimen}
    lines = [
        ("Specimen's limit", "Se′ = min(0.5 Sut, 700) = min(0.5 × {sut}, 700)", specimen, "MPa"),
        (f"Surface ({strength.surface})", "ka = min({a} Sut^−{b}, 1) = min({a} × {sut}^−{b}, 1)", ka, ""),
        ("Size", f"kb = {size}", kb, ""),
        ("Reliability", f"ke at {percent:g} %", ke, ""),
        (
            "Endurance limit",
            "Se = ka kb ke Se′ = {ka} × {kb} × {ke} × {s}",
            endurance_limit_mpa(strength, diameter_mm),
            "MPa",
        ),
    ]
    return [Step(label, fill(working, values), value, unit) for label, working, value, unit in lines]
