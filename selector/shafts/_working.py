"""A shaft's calculation, as a checker would follow it."""

import math
from collections.abc import Iterable, Iterator

from selector._base.text import amount, as_text
from selector._base.units import KGF_N, figure
from selector._base.working import Calculation, Section, Step, fill
from selector._engine.selection import outcome_of
from selector.calc.internal import SECTION_SOURCE, rate, section_steps, yield_steps
from selector.shafts._analysis import Analysis, RatedSection
from selector.shafts._bearings import in_file_words
from selector.shafts._model import DENSITY_KG_M3, MODULUS_MPA, SAME_PLACE_MM, SHEAR_MODULUS_MPA
from selector.shafts._notes import assumptions
from selector.shafts._result import CheckedShaft
from selector.shafts._weight import own_weight, weight_loads


def title(result: CheckedShaft) -> str:
    return result.name or "Shaft"


def given(result: CheckedShaft) -> dict[str, object]:
    shaft = result._analysis.shaft
    values = {
        "material": shaft.material,
        "tensile_strength_mpa": shaft.strength.tensile_mpa,
        "yield_strength_mpa": shaft.strength.yield_mpa,
        "endurance_limit_mpa": shaft.strength.endurance_mpa,
        "length_mm": shaft.length_mm,
        "speed_rpm": list(dict.fromkeys(case.speed_rpm for case in shaft.cases)),
        "safety": shaft.safety,
        "criterion": shaft.criterion,
        "life_h": shaft.life_h,
        "gravity": shaft.gravity,
        "vertical": shaft.vertical,
        "pair": shaft.pair and f"{shaft.pair}, {shaft.arrangement}",
    }
    return {key: value for key, value in values.items() if value}


def calculation(result: CheckedShaft) -> Calculation:
    """The shaft alone. The sections worked in full are the weakest for fatigue and the weakest for yield."""
    analysis = result._analysis
    weakest = min(analysis.sections, key=lambda section: section.fatigue_safety)
    worked = {(analysis.sections.index(weakest), weakest.worst_case): "fatigue"}
    yields = [
        (rating.yield_safety, index, case)
        for index, section in enumerate(analysis.sections)
        for case, rating in section.ratings.items()
        if rating.yield_safety
    ]
    if yields:
        worked[min(yields)[1:]] = "fatigue and yield" if min(yields)[1:] in worked else "yield"
    sections = [
        *_weights(analysis),
        *(_reactions(analysis, case) for case in range(len(analysis.bendings))),
        *(_section(analysis, analysis.sections[index], case, why) for (index, case), why in worked.items()),
        *_peak(result),
        _stiffness(result),
    ]
    return Calculation(title(result), given(result), sections, result.checks, assumptions(analysis))


def bearing_calculations(result: CheckedShaft) -> list[Calculation]:
    found = []
    for choice in result._choices:
        outcome = outcome_of(choice.selection).without_advice()
        worked, notes = outcome.calculation(), [in_file_words(note, "the seat") for note in outcome.remarks]
        found.append(worked._replace(title=f"{worked.title}, at {result._served_by(choice)}", notes=notes))
    return found


def _sum(products: Iterable[tuple[float, ...]]) -> str:
    """Terms as `775 × 100 - 1300 × 330`, without those that are zero."""
    terms = [
        ("- " if math.prod(factors) < 0 else "+ ") + " × ".join(figure(abs(factor), 5) for factor in factors)
        for factors in products
        if all(factors)
    ]
    text = " ".join(terms).removeprefix("+ ") or "0"
    return "-" + text[2:] if text.startswith("- ") else text


def _place(section: RatedSection) -> str:
    return f"{section.label} at {amount(section.notch.at_mm, 'mm', 5)}"


def _in_case(analysis: Analysis, case: int) -> str:
    return f", in case {analysis.shaft.cases[case].name}" if len(analysis.bendings) > 1 else ""


def _plane_loads(
    analysis: Analysis, case: int, plane: int, up_to_mm: float | None = None
) -> list[tuple[float, float, tuple[float, float]]]:
    """Each load's position, its force in the plane, and the thrust and offset that make its couple."""
    shaft = analysis.shaft
    spread = [own_weight(shaft, up_to_mm)] if shaft.gravity and not shaft.vertical else []
    return [
        (load.at_mm, (load.y_n, load.z_n)[plane], (load.axial_n, (load.offset_y_mm, load.offset_z_mm)[plane]))
        for load in (*shaft.cases[case].loads, *spread)
    ]


def _weights(analysis: Analysis) -> Iterator[Section]:
    steps = []
    for load in weight_loads(analysis.shaft):
        weight_n = -(load.y_n + load.axial_n)
        working = f"W = m g = {figure(weight_n / KGF_N, 5)} × {KGF_N}"
        steps.append(Step(f"{load.name or 'Mass'}, at x = {figure(load.at_mm, 5)} mm", working, weight_n, "N"))
    if steps:
        yield Section(f"Weights, along −{'x' if analysis.shaft.vertical else 'y'}", steps)


def _reactions(analysis: Analysis, case: int) -> Section:
    shaft, bending = analysis.shaft, analysis.bendings[case]
    a_mm, b_mm = (support.at_mm for support in shaft.supports)
    names = [shaft.support_name(index) for index in (0, 1)]
    steps = []
    for plane, axis in enumerate("yz"):
        loads, (on_a, on_b) = _plane_loads(analysis, case, plane), bending.reactions_n[plane].tolist()
        moments = _sum([*(couple for *_, couple in loads), *((-force, at_mm - a_mm) for at_mm, force, _ in loads)])
        forces = _sum([*((-force,) for _, force, _ in loads), (-on_b,)])
        if moments != "0" or forces != "0":
            balance = f"R2{axis} = (Σ Fx e{axis} - Σ F{axis} (x - x1))/(x2 - x1) = ({moments})/{figure(b_mm - a_mm, 5)}"
            steps.append(Step(f"{names[1]}, along {axis}", balance, on_b, "N"))
            steps.append(Step(f"{names[0]}, along {axis}", f"R1{axis} = -Σ F{axis} - R2{axis} = {forces}", on_a, "N"))
    for index, name in enumerate(names):
        y, z = (figure(abs(force), 5) for force in bending.reactions_n[:, index])
        steps.append(Step(f"{name}, radial", f"Fr = √(Ry² + Rz²) = √({y}² + {z}²)", bending.radial_n(index), "N"))
        if axial_n := analysis.axial_n(index, case):
            thrusts = _sum((load.axial_n,) for load in shaft.cases[case].loads)
            steps.append(Step(f"{name}, axial", f"Fa = |Σ Fx| = |{thrusts}|", axial_n, "N"))
    return Section(f"Reactions{_in_case(analysis, case)}", steps)


def _moment_steps(analysis: Analysis, section: RatedSection, case: int) -> Iterator[Step]:
    bending, notch = analysis.bendings[case], section.notch
    point = bending.peak(notch.at_mm - notch.length_mm / 2, notch.at_mm + notch.length_mm / 2)
    at_mm, planes_nm = float(bending.x_mm[(point + 1) // 2]), bending.moment_nm.reshape(2, -1)[:, point].tolist()
    reach_mm = at_mm + (-2 if point % 2 else 2) * SAME_PLACE_MM  # an odd point is just left of its node
    for plane, axis in enumerate("yz"):
        supports = zip(analysis.shaft.supports, bending.reactions_n[plane], strict=True)
        loads = [
            *((each.at_mm, force, (0.0, 0.0)) for each, force in supports),
            *_plane_loads(analysis, case, plane, at_mm),
        ]
        left = [load for load in loads if load[0] < reach_mm]
        terms = _sum([*((force, round(at_mm - x, 5)) for x, force, _ in left), *(couple for *_, couple in left)])
        if planes_nm[plane]:
            working = f"M{axis} = Σ F{axis} (x - xi) + Σ Fx e{axis}, left of x = {figure(at_mm, 5)} mm: ({terms})/1000"
            yield Step(f"Moment in the x-{axis} plane", working, planes_nm[plane], "Nm")
    y, z = (figure(abs(moment), 5) for moment in planes_nm)
    yield Step("Moment", f"M = √(My² + Mz²) = √({y}² + {z}²)", section.loadings[case].moment_nm, "Nm")


def _section(analysis: Analysis, section: RatedSection, case: int, why: str) -> Section:
    shaft, loading, segment = analysis.shaft, section.loadings[case], section.segment
    steps = [
        Step("Section", as_text(f"{_place(section)}{_in_case(analysis, case)}")),
        *_moment_steps(analysis, section, case),
        Step("Torque", "T, the greater of both sides", loading.torque_nm, "Nm"),
        Step("Notch factors", fill("Kf = {kf}, Kfs = {kfs}", loading._asdict())),
        *section_steps(loading, shaft.strength, segment.diameter_mm, segment.bore_mm, shaft.criterion),
    ]
    if least_mm := section.least_diameter_mm(shaft):
        steps.append(
            Step(
                "Least diameter",
                f"d at which the lower of n and ny is {shaft.safety:g}" + ", or the peak yields it" * bool(shaft.peaks),
                least_mm,
                "mm",
            )
        )
    return Section(f"Weakest section for {why}", steps, SECTION_SOURCE)


def _peak(result: CheckedShaft) -> Iterator[Section]:
    analysis, shaft = result._analysis, result._analysis.shaft
    steps = []
    if math.isfinite(analysis.peak_safety):
        section = min(analysis.sections, key=lambda each: each.peak_safety)
        size = section.segment.diameter_mm, section.segment.bore_mm
        loading = min(
            section.peak_loadings, key=lambda each: rate(each, shaft.strength, *size).yield_safety or math.inf
        )
        steps += [
            Step("Weakest section", as_text(_place(section))),
            Step("Moment", "M, from the peak forces as above", loading.moment_nm, "Nm"),
            Step("Torque", "T", loading.torque_nm, "Nm"),
            *yield_steps(loading, shaft.strength, *size),
        ]
    for choice in result._choices:
        for index in choice.supports:
            if (check := choice.peak_check(index)) and (bearing := choice.rated(index)) and check.value:
                rating_n = 1000 * (bearing.static_rating_kn or 0)
                working = f"s0 = C0/P0 = {figure(rating_n, 5)}/{figure(rating_n / check.value, 5)}"
                steps.append(Step(f"{bearing.designation} at {shaft.support_name(index)}", working, check.value))
    if steps:
        yield Section("At the peak load", steps, f"{SECTION_SOURCE}; ISO 76")


def _stiffness(result: CheckedShaft) -> Section:
    shaft = result._analysis.shaft
    steps = [
        Step("Curvature", f"v″ = M/(E I) in each plane, with E = {MODULUS_MPA:g} MPa and I = π (d⁴ - di⁴)/64"),
        Step(
            "Greatest deflection",
            "√(vy² + vz²), integrated step by step, zero at both supports",
            result.max_deflection_mm,
            "mm",
        ),
        *(Step(f"Slope at {each.name}", "√(vy′² + vz′²)", each.slope_rad, "rad") for each in result.supports),
        Step("Twist", f"Σ T L/(G J), with G = {SHEAR_MODULUS_MPA:g} MPa and J = 2 I", result.twist_deg, "deg"),
        Step("Shaft's mass", f"Σ ρ A L, with ρ = {DENSITY_KG_M3:g} kg/m³", result.mass_kg, "kg"),
        Step("Mounted masses", "Σ m", sum(hub.mass_kg for hub in shaft.hubs), "kg"),
        Step(
            "First critical speed",
            "30/(π √λ), with λ the greatest eigenvalue of the flexibilities δij = ∫ Mi Mj/(E I) dx times the masses",
            result.critical_speed_rpm,
            "rpm",
        ),
    ]
    source = "Euler–Bernoulli beam theory; Shigley's Mechanical Engineering Design, chapter 7"
    return Section("Deflection, twist and critical speed", steps, source)
