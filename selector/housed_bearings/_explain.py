"""The working behind a housed bearing's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.tables import table_source
from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector.bearings.internal import rating_sections, summed_grease_lives
from selector.housed_bearings._order import mounting_sizes

_FYH = "FYH, Ball Bearing Units, No. 3300"


def explain(duty: Duty, row: Row) -> list[Section]:
    bearing = row | {
        "bore_mm": row["bearing_bore_mm"] or row["bore_mm"],
        "outside_mm": row["outside_mm"] or (row["bore_mm"] if duty.has("viscosity") else None),
        "limiting_speed_rpm": row["listed_speed_rpm"],
    }
    if row["is_insert"]:
        source = table_source("housed_bearings", "insert_speed_factor") + "; the limit of 0.3 C is our own"
        unit = Section("Set screws and housing", list(_insert(duty, row)), source)
    else:
        unit = Section(
            "Sleeve and housing", list(_split(row)), "SKF's figures, with a safety factor of 6 on the breaking loads"
        )
    sections = [*rating_sections(duty, bearing), unit]
    if row["regrease_h"]:
        sections.append(Section("Regreasing", list(_regreasing(duty, row)), _FYH))
    sections.append(Section("Mounting", [Step(label, text) for label, text in mounting_sizes(row)]))
    return [section for section in sections if section.steps]


def _insert(duty: Duty, row: Row) -> Iterator[Step]:
    if row["listed_speed_rpm"]:
        working = fill("{factor} × {listed_speed_rpm}", row | {"factor": duty.derived["speed_factor"]})
        yield Step(f"Limiting speed on an {duty['shaft_tolerance']} shaft", working, row["limiting_speed_rpm"], "rpm")
    if row["housing_status"] and not row["thrust_breaks"]:
        yield Step(
            "Load on the housing", fill("0.3 C = 0.3 × 1000 × {dynamic_rating_kn}", row), row["housing_limit"], "N"
        )


def _split(row: Row) -> Iterator[Step]:
    if row["sleeve_status"] and row["sleeve_limit"]:
        working = fill("3 B d = 3 × {width_mm} × {d}", row | {"d": row["bearing_bore_mm"] or row["bore_mm"]})
        yield Step("Greatest thrust on the sleeve", working, row["sleeve_limit"], "N")
    for label, key in (("radial load in any direction", "radial_breaking_kn"), ("thrust", "axial_breaking_kn")):
        if row[key]:
            yield Step(f"Housing, greatest {label}", fill(f"1000 × {{{key}}}/6", row), 1000 * row[key] / 6, "N")


def _regreasing(duty: Duty, row: Row) -> Iterator[Step]:
    formula = "log₁₀ L = 6.1 - 4.4·10⁻⁶ k - 2.5 (P/C - 0.05) - (0.021 - 1.8·10⁻⁸ k) T"
    yield Step("Temperature", "T, at least 50 °C", max(duty.derived["grease_temperature_c"], 50.0), "°C")
    if duty.has("cycle"):
        yield Step("Each step", f"{formula}, with k = n (d + D)/2")
        yield Step("Life of the grease", summed_grease_lives(row), row["grease_life_h"], "h")
    else:
        speed_figure = max(row["speed_rpm"] * (row["bore_mm"] + row["outside_mm"]) / 2, 125_000.0)
        yield Step(
            "Speed figure", fill("k = max({speed_rpm} × ({bore_mm} + {outside_mm})/2, 125000)", row), speed_figure
        )
        load_ratio = max(row["equivalent_load_n"] / (1000 * row["dynamic_rating_kn"]), 0.05)
        yield Step(
            "Load ratio", fill("P/C = max({equivalent_load_n}/(1000 × {dynamic_rating_kn}), 0.05)", row), load_ratio
        )
        yield Step("Life of the grease", f"{formula}, L", row["grease_life_h"], "h")
    yield Step("Interval", fill("L/4 = {grease_life_h}/4", row), row["regrease_h"], "h")
