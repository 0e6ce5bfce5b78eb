"""The working behind a bearing's rating, from the query's own columns."""

import math
from collections.abc import Iterator

from selector._base.tables import curve
from selector._base.units import figure
from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector.bearings._mounting import mounting_section

_ISO_281 = "ISO 281:2007"
_SKF = "SKF, Rolling bearings"
_NSK = "NSK, Rolling Bearings, No. E1102e, grease life of sealed ball bearings"
_FIGURES = (
    ("d", "bore_mm", " mm"),
    ("D", "outside_mm", " mm"),
    ("B", "width_mm", " mm"),
    ("C", "dynamic_rating_kn", " kN"),
    ("C0", "static_rating_kn", " kN"),
    ("Pu", "fatigue_limit_kn", " kN"),
    ("reference speed", "reference_speed_rpm", " rpm"),
    ("limiting speed", "limiting_speed_rpm", " rpm"),
    ("speed for grease", "grease_speed_rpm", " rpm"),
    ("speed for oil", "oil_speed_rpm", " rpm"),
    ("f0", "f0", ""),
    ("e", "listed_e", ""),
    *((key.upper(), key, "") for key in ("y1", "x2", "y2", "x0", "y0")),
)


def explain(duty: Duty, row: Row) -> list[Section]:
    grease = [Section("Grease", list(_grease(duty, row)), _NSK)] if row["grease_life_h"] else []
    return [*rating_sections(duty, row), *grease, mounting_section(duty, row)]


def rating_sections(duty: Duty, row: Row) -> list[Section]:
    """What bare and housed bearings share."""
    figures = ", ".join(f"{name} = {row[key]:g}{unit}" for name, key, unit in _FIGURES if row.get(key) is not None)
    sections = [Section("Catalog figures", [Step(row["type"], figures)])]
    if duty.has("c10"):
        return [*sections, Section("Rating", [Step("Required", "C10", row["required_rating_kn"], "kN")])]
    if duty.has("cycle"):
        sections += [
            Section(f"Step {step['step']}", list(_cycle_step(duty, row | step)), _load_source(row | step))
            for step in row["steps"]
        ]
    else:
        sections.append(Section("Equivalent load", [*_loads(duty, row), *_equivalent_load(row)], _load_source(row)))
        if row["kappa"] is not None and row["equivalent_load_n"]:
            sections.append(Section("Lubrication and contamination", list(_lubrication(duty, row)), _ISO_281))
    if row["life_h"] is not None:
        source = _ISO_281 + ("; Shigley, chapter 11, for a1" if duty["method"] == "shigley" else "")
        sections.append(Section("Life", list(_life(duty, row)), source))
    return [*sections, Section("Static safety and load limits", list(_limits(duty, row)), f"ISO 76; {_SKF}")]


def _loads(duty: Duty, row: Row) -> Iterator[Step]:
    if "side" in row:  # a pair's loads are worked out before its bearings
        return
    factor = duty["application_factor"]
    for label, symbol, name in (("Radial load", "Fr", "radial"), ("Axial load", "Fa", "axial")):
        scaled = f" = {figure(factor)} × {figure(duty[name], 5)}" if factor != 1 else ""
        yield Step(label, symbol + scaled, row[f"{name}_n"], "N")


def _load_source(row: Row) -> str:
    if row["type"] == "deep-groove" and row["axial_n"]:
        return curve("bearings", "e_by_f0" if row["by_f0"] else "e_by_c0").source
    return f"{_ISO_281}, with the catalog row's factors"


def _equivalent_load(row: Row) -> Iterator[Step]:
    if row["equivalent_load_n"] is None:
        yield Step("Equivalent load", f"cannot be worked out: {row['axial_why'] or 'a factor is missing'}")
        return
    if row["axial_n"] and row["e"] is not None and row["type"] != "thrust-ball":
        above = row["axial_n"] > row["e"] * row["radial_n"]
        by, ratio = "f0" if row["by_f0"] else "c0", row["thrust_ratio"]
        if row["type"] == "deep-groove":
            formula = "f0 Fa/C0 = {f0} × {axial_n}" if row["by_f0"] else "Fa/C0 = {axial_n}"
            yield Step("Relative thrust", fill(formula + "/(1000 × {static_rating_kn})", row), ratio)
            yield Step("Limit", f"{curve('bearings', f'e_by_{by}').rows_at(ratio)}, e", row["e"])
        comparison = "Fa = {axial_n} N is " + ("over" if above else "not over") + " e Fr = {e} × {radial_n}"
        yield Step("Comparison", fill(comparison, row), row["e"] * row["radial_n"], "N")
        if row["type"] == "deep-groove" and above:
            yield Step("Axial factor", f"{curve('bearings', f'y_by_{by}').rows_at(ratio)}, Y", row["y"])
    yield Step(
        "Equivalent load",
        fill("P = X Fr + Y Fa = {x} × {radial_n} + {y} × {axial_n}", row),
        row["equivalent_load_n"],
        "N",
    )


def _lubrication(duty: Duty, row: Row) -> Iterator[Step]:
    values = row | {
        "dm": (row["bore_mm"] + row["outside_mm"]) / 2,
        "nu": duty["viscosity"],
        "ec": duty["contamination"],
    }
    rated = (
        "45000 n^-0.83 dm^-0.5 = 45000 × {speed_rpm}^-0.83"
        if row["speed_rpm"] < 1000
        else "4500 n^-0.5 dm^-0.5 = 4500 × {speed_rpm}^-0.5"
    )
    yield Step("Rated viscosity", fill(f"ν1 = {rated} × {{dm}}^-0.5", values), row["rated_viscosity_cst"], "cSt")
    yield Step("Viscosity ratio", fill("κ = min(ν/ν1, 4) = min({nu}/{rated_viscosity_cst}, 4)", values), row["kappa"])
    if row["kappa"] < 0.1:
        yield Step("Life factor", "under κ = 0.1, a_iso", row["a_iso"])
        return
    if row["fatigue_limit_kn"] is None:
        yield Step(
            "Fatigue load limit, estimated", f"Pu = C0/{10 if row['roller'] else 27}", row["fatigue_load_kn"], "kN"
        )
    third = "/3" if row["type"] == "thrust-ball" else ""
    ratio = f"x = ec Pu/P{third} = {{ec}} × 1000 × {{fatigue_load_kn}}/{{equivalent_load_n}}{third}"
    yield Step("Load ratio", fill(ratio, values), row["load_ratio"])
    if row["roller"]:
        bracket = "1 - (1.5859 - b/κ^m) x^0.4 = 1 - (1.5859 - {film_b}/{kappa}^{film_m}) × {load_ratio}^0.4"
    else:
        bracket = (
            "1 - (2.5671 - b/κ^m)^0.83 x^(1/3) = 1 - (2.5671 - {film_b}/{kappa}^{film_m})^0.83 × {load_ratio}^(1/3)"
        )
    yield Step("Bracket", fill(bracket, row), row["bracket"])
    power = fill(f"0.1 × {{bracket}}^{-9.185 if row['roller'] else -9.3}", row) if row["bracket"] > 0 else "50"
    yield Step("Life factor", f"a_iso = min({power}, {1 if row['fatigue_limit_kn'] is None else 50})", row["a_iso"])


def _basic_life(row: Row) -> Step:
    formula = "L10h = 10⁶/(60 n) × (C/P)^p = 10⁶/(60 × {speed_rpm}) × (1000 × {dynamic_rating_kn}/{equivalent_load_n})^"
    return Step(
        "Basic rating life", fill(formula, row) + ("3" if row["exponent"] == 3 else "(10/3)"), row["l10_h"], "h"
    )


def _cycle_step(duty: Duty, row: Row) -> Iterator[Step]:
    yield Step("Duty", fill("share {share}, Fr = {radial_n} N, Fa = {axial_n} N, n = {speed_rpm} rpm", row))
    yield from _equivalent_load(row)
    if row["static_load_n"] is not None:
        yield Step("Static load", fill(_static_load(row), row), row["static_load_n"], "N")
    if not row["speed_rpm"] or row["equivalent_load_n"] == 0:
        yield Step("Life", "at rest or unloaded, it does no fatigue damage")
    elif row["equivalent_load_n"]:
        yield _basic_life(row)
        if row["kappa"] is not None:
            yield from _lubrication(duty, row | {"roller": row["exponent"] != 3})
        yield Step("Life", fill("a1 a_iso L10h = {a1} × {a_iso} × {l10_h}", row), row["life_h"], "h")


def _life(duty: Duty, row: Row) -> Iterator[Step]:
    reliability = duty["reliability"]
    if reliability > 90 and duty["method"] == "shigley":
        working = f"a1 = 0.02 + 4.439 (ln 1/R)^(1/1.483) = 0.02 + 4.439 (ln 1/{reliability / 100:g})^(1/1.483)"
    else:
        working = f"{curve('bearings', 'a1_by_reliability').rows_at(reliability)}, a1"
    yield Step(f"Reliability {reliability:g} %", working, row["a1"])
    if duty.has("cycle"):
        yield from _cycle_life(row)
    else:
        yield _basic_life(row)
        yield Step("Life", fill("L = a1 a_iso L10h = {a1} × {a_iso} × {l10_h}", row), row["life_h"], "h")
    if duty.has("life"):
        required = (
            "C10 = P (60 n L/(10⁶ a1 a_iso))^(1/p) = {equivalent_load_n}/1000 × "
            "(60 × {speed_rpm} × {life_limit}/(10⁶ × {a1} × {a_iso}))^(1/{exponent})"
        )
        yield Step("Rating for the wanted life", fill(required, row), row["required_rating_kn"], "kN")


def _cycle_life(row: Row) -> Iterator[Step]:
    def summed(term: str) -> str:
        return " + ".join(fill(term, step) for step in row["steps"] if step["speed_rpm"] and step["equivalent_load_n"])

    yield Step("Life", f"L = 1/Σ(share/life) = 1/({summed('{share}/{life_h}')})", row["life_h"], "h")
    yield Step("Basic rating life", f"L10h = 1/({summed('{share}/{l10_h}')})", row["l10_h"], "h")
    if row["lubrication_status"]:
        yield Step("Life factor", fill("a_iso = L/(a1 L10h) = {life_h}/({a1} × {l10_h})", row), row["a_iso"])
    speeds = " + ".join(fill("{share} × {speed_rpm}", step) for step in row["steps"])
    yield Step("Mean speed", f"n = Σ share × n = {speeds}", row["speed_rpm"], "rpm")
    steady = "P = C/(60 n L10h/10⁶)^(1/p) = 1000 × {dynamic_rating_kn}/(60 × {speed_rpm} × {l10_h}/10⁶)^(1/{exponent})"
    yield Step("Steady load of the same life", fill(steady, row), row["equivalent_load_n"], "N")


def _limits(duty: Duty, row: Row) -> Iterator[Step]:
    if duty.has("cycle"):
        worst = row | {"worst_n": max(step["static_load_n"] or 0.0 for step in row["steps"])}
        if row["static_safety"] is not None:
            working = fill("s0 = C0/P0 = 1000 × {static_rating_kn}/{worst_n}", worst)
            yield Step("Static safety, in the worst step", working, row["static_safety"])
        return
    if row["static_safety"] is not None:
        yield Step("Static load", fill(_static_load(row), row), row["static_load_n"], "N")
        yield Step(
            "Static safety", fill("s0 = C0/P0 = 1000 × {static_rating_kn}/{static_load_n}", row), row["static_safety"]
        )
    if row["axial_n"] and row["thrust_limit_n"] is not None:
        if row["design"] in ("NJ", "NUP"):
            yield from _flange_limits(row)
        yield Step("Greatest axial load", fill(_thrust_limit(row), row), row["thrust_limit_n"], "N")
    if row["type"] == "thrust-ball":
        least = "1000 A (n/1000)² = 1000 × {min_axial_factor} × ({speed_rpm}/1000)²"
    else:
        least = "{share} C = {share} × 1000 × {dynamic_rating_kn}"
    yield Step(
        "Least load", fill(least, row | {"share": 0.02 if row["roller"] else 0.01}), row["minimum_load_limit"], "N"
    )
    yield Step(
        "Range of the life equation",
        fill("0.5 C = 0.5 × 1000 × {dynamic_rating_kn}", row),
        row["heavy_load_limit"],
        "N",
    )


def _static_load(row: Row) -> str:
    if row["type"] == "thrust-ball":
        return "P0 = Fa"
    if not row["axial_n"] or row["type"] in ("cylindrical", "needle"):
        return "P0 = Fr"
    if row["type"] == "deep-groove":
        return "P0 = max(Fr, 0.6 Fr + 0.5 Fa) = max({radial_n}, 0.6 × {radial_n} + 0.5 × {axial_n})"
    x0 = "{x0}" if row["x0"] else "X0 of ISO 76"
    return f"P0 = max(Fr, X0 Fr + Y0 Fa) = max({{radial_n}}, {x0} × {{radial_n}} + {{y0}} × {{axial_n}})"


def _thrust_limit(row: Row) -> str:
    if row["type"] == "deep-groove":
        share = figure(row["thrust_limit_n"] / (1000 * row["static_rating_kn"]))
        return f"{share} C0 = {share} × 1000 × {{static_rating_kn}}"
    if row["design"] in ("NJ", "NUP"):
        return "min(0.5 Fr, flange, heat) = min(0.5 × {radial_n}, {flange_limit_n}, {heat_limit_n})"
    return "its rings have no flanges to take any, so the limit"


def _flange_limits(row: Row) -> Iterator[Step]:
    light, other = "4.5 D^1.5 = 4.5 × {outside_mm}^1.5", "2.3 D^1.7 = 2.3 × {outside_mm}^1.7"
    strength = (
        "with no series, the lesser of 4.5 D^1.5 and 2.3 D^1.7"
        if not row["series"]
        else light
        if row["series"] in ("2", "22")
        else other
    )
    yield Step("Strength of the flange", fill(strength, row), row["flange_limit_n"], "N")
    surface_mm2 = math.pi * row["width_mm"] * (row["bore_mm"] + row["outside_mm"])
    yield Step(
        "Cooling surface", fill("π B (D + d) = π × {width_mm} × ({outside_mm} + {bore_mm})", row), surface_mm2, "mm²"
    )
    symbol, number = (
        ("C0", "{static_rating_kn}") if surface_mm2 <= 50_000 else ("× 7.5 C0^(2/3)", "7.5 × {static_rating_kn}^(2/3)")
    )
    heat = (
        f"10⁷ {symbol}/(n (d + D)) - 0.1 Fr = 10⁷ × {number}"
        + "/({speed_rpm} × ({bore_mm} + {outside_mm})) - 0.1 × {radial_n}"
    )
    yield Step("Heat at the flange", fill(heat, row), row["heat_limit_n"], "N")


def _grease(duty: Duty, row: Row) -> Iterator[Step]:
    temperature_c = max(duty.derived["grease_temperature_c"], 70.0)
    yield Step("Temperature", "T, at least 70 °C", temperature_c, "°C")
    formula = "log₁₀ t = 6.54 - 2.6 r - (0.025 - 0.012 r) T"
    if duty.has("cycle"):
        yield Step("Each step", f"{formula}, with r its speed over the bearing's limit, at least 0.25")
        yield Step("Mean life of the grease", summed_grease_lives(row), row["grease_life_h"], "h")
        return
    limit_rpm = row["limiting_speed_rpm"] or row["grease_speed_rpm"]
    ratio = max(row["speed_rpm"] / limit_rpm, 0.25)
    yield Step("Speed ratio", fill("r = max({speed_rpm}/{limit}, 0.25)", row | {"limit": limit_rpm}), ratio)
    numbers = fill(" = 6.54 - 2.6 × {r} - (0.025 - 0.012 × {r}) × {t}, t", {"r": ratio, "t": temperature_c})
    yield Step("Mean life of the grease", formula + numbers, row["grease_life_h"], "h")


def summed_grease_lives(row: Row) -> str:
    """The working of a cycle's grease life, from those of its steps."""
    terms = " + ".join(fill("{share}/{grease_life_h}", step) for step in row["steps"] if step["speed_rpm"])
    return f"1/Σ(share/life) = 1/({terms})"
