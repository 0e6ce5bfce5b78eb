"""The stresses that the teeth of a steel pinion and wheel may carry for their life, by AGMA."""

import math
from typing import NamedTuple

from selector._base.tables import Curve
from selector._base.units import PSI_MPA, figure
from selector.calc._gear_mesh import Mesh
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, figures 14-2, 14-5, 14-14 and 14-15, and table 14-10 (AGMA 2001)"
SOFTEST_HB, HARDEST_HB = 150, 450
MOST_CYCLES = 1e10
# The option that gives a strength, its symbol, and psi = a HB + b for through-hardened grade 1 steel.
_STRENGTHS = (("bending_strength", "St", 77.3, 12_800), ("contact_strength", "Sc", 322, 29_100))
# Under 3 million cycles YN = a N^−b, on the curve at or below the hardness.
_SHORT_LIFE = ((400, 9.4518, 0.148), (250, 4.9404, 0.1045), (0, 2.3194, 0.0538))
# KR against −log10(1 − R).
_RELIABILITY = Curve((math.log10(2), 1, 2, 3, 4), (0.70, 0.85, 1.0, 1.25, 1.5), True, True, SOURCE)


class Member(NamedTuple):
    name: str
    mark: str  # what its symbols end in
    prefix: str  # what its options and figures start with


PINION, WHEEL = Member("pinion", "P", ""), Member("wheel", "G", "wheel_")


class Allowed(NamedTuple):
    """Before the safety factor. None where the options give no such strength."""

    bending_mpa: float | None
    contact_mpa: float | None


def allowed_stresses(sheet: Sheet, mesh: Mesh) -> dict[Member, Allowed] | None:
    """None outside the range of the figures."""
    sheet.section("Life", SOURCE)
    cycles = _pinion_cycles(sheet, mesh)
    if cycles > MOST_CYCLES:
        why = "AGMA's curves of YN and ZN end at 10¹⁰ cycles, and are taken to go on falling"
        sheet.at_most("cycles", cycles, MOST_CYCLES, why, warns=True)
    sheet.step("Cycles of the wheel", "LG = {LP}/{mG}", cycles / mesh.ratio)
    sheet.default(reliability=99.0)
    factor = _RELIABILITY.at(-math.log10(1 - sheet["reliability"] / 100))
    sheet.step("Reliability", f"KR at {sheet['reliability']:g} %", factor)
    sources = {member: [_source(sheet, member, name) for name, *_ in _STRENGTHS] for member in (PINION, WHEEL)}
    why = (
        f"the strengths of through-hardened steel are known from {SOFTEST_HB} to {HARDEST_HB} HB: "
        "give the bending and contact strengths themselves"
    )
    hardnesses = sorted({name for names in sources.values() for name in names if name.endswith("hardness")})
    inside = [sheet.within(name, sheet[name], SOFTEST_HB, HARDEST_HB, why, "HB") for name in hardnesses]
    if not all(inside):
        return None
    return {
        member: Allowed(_bending_mpa(sheet, member, bending), _contact_mpa(sheet, mesh, member, contact))
        for member, (bending, contact) in sources.items()
    }


def _pinion_cycles(sheet: Sheet, mesh: Mesh) -> float:
    sheet.exclude("cycles", "life")
    pinion_rpm = sheet["speed"] * sheet["teeth"] / mesh.pinion_teeth
    sheet.let(nP=pinion_rpm)
    if sheet.has("life"):
        return sheet.step("Cycles of the pinion", "LP = 60 × {nP} × {L}", 60 * pinion_rpm * sheet.number("life", "L"))
    hours = 1e7 / (60 * pinion_rpm)
    sheet.assume(
        "cycles", 1e7, f"Rated for 10⁷ turns of the pinion, which is {figure(hours, 3)} h. Give ⟦life⟧ or ⟦cycles⟧."
    )
    return sheet.number("cycles", "LP")


def _source(sheet: Sheet, member: Member, strength: str) -> str:
    """The option that settles a strength. The wheel is like the pinion unless it has its own."""
    names = (member.prefix + strength, member.prefix + "hardness", strength, "hardness")
    return next((name for name in names if sheet.knows(name)), "")


def _strength_mpa(sheet: Sheet, member: Member, source: str, row: tuple[str, str, float, float]) -> float:
    name, symbol, slope, base = row
    label = name.replace("_", " ").capitalize()
    if source.endswith(name):
        return sheet.step(label, f"{symbol}, as given", sheet[source], unit="MPa")
    psi = slope * sheet.number(source, "HB") + base
    sheet.note("Strengths from hardness are those of through-hardened grade 1 steel.")
    return sheet.step(label, f"{symbol} = ({slope} × {{HB}} + {base})/145.04", psi * PSI_MPA, unit="MPa")


def _life_factor(sheet: Sheet, member: Member, symbol: str, a: float, b: float, fewest: float) -> float:
    """a N^−b, which holds its value below `fewest` cycles."""
    cycles = sheet.symbols[f"L{member.mark}"]
    shown = f"{{L{member.mark}}}" if cycles >= fewest else f"{fewest:.0f}"
    return sheet.step("Life factor", f"{symbol} = {a} × {shown}^−{b}", a * max(cycles, fewest) ** -b)


def _bending_mpa(sheet: Sheet, member: Member, source: str) -> float | None:
    sheet.section(f"Strength of the {member.name}", SOURCE)
    if not source:
        return None
    strength = _strength_mpa(sheet, member, source, _STRENGTHS[0])
    a, b = 1.6831, 0.0323
    if sheet.symbols[f"L{member.mark}"] < 3e6:
        hardness = sheet[source] if source.endswith("hardness") else 0
        a, b = next((a, b) for least, a, b in _SHORT_LIFE if hardness >= least)
    allowed = strength * _life_factor(sheet, member, "YN", a, b, 1e3) / sheet.symbols["KR"]
    return sheet.step("Allowed in bending", f"Sb{member.mark} = {{St}} × {{YN}}/{{KR}}", allowed, unit="MPa")


def _contact_mpa(sheet: Sheet, mesh: Mesh, member: Member, source: str) -> float | None:
    if not source:
        return None
    strength = _strength_mpa(sheet, member, source, _STRENGTHS[1])
    # A given strength may be a nitrided case's, which gains least from a short life.
    nitrided = not source.endswith("hardness") and sheet.symbols[f"L{member.mark}"] < 1e7
    a, b = (1.249, 0.0138) if nitrided else (2.466, 0.056)
    allowed = strength * _life_factor(sheet, member, "ZN", a, b, 1e4) / sheet.symbols["KR"]
    formula = f"Sw{member.mark} = {{Sc}} × {{ZN}}"
    if source == "wheel_hardness" and _source(sheet, PINION, "contact_strength") == "hardness":
        allowed *= _hardness_ratio_factor(sheet, mesh)
        formula += " × {CH}"
    return sheet.step("Allowed in contact", formula + "/{KR}", allowed, unit="MPa")


def _hardness_ratio_factor(sheet: Sheet, mesh: Mesh) -> float:
    """A harder pinion work-hardens the wheel (equation 14-36)."""
    ratio = sheet["hardness"] / sheet["wheel_hardness"]
    slope = 0 if ratio < 1.2 else 0.00698 if ratio > 1.7 else 8.98e-3 * ratio - 8.29e-3
    sheet.step("For the hardness ratio", f"A′ at {ratio:.3g}", slope)
    return sheet.step("Hardness-ratio factor", "CH = 1 + {A′} × ({mG} − 1)", 1 + slope * (mesh.ratio - 1))
