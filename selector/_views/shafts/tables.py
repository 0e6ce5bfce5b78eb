"""A checked shaft's tables, as cells of text that the terminal and the page both show."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from selector._base.display import number_text, quantity_text
from selector._base.units import shown_unit, split_key
from selector.shafts import CheckedShaft
from selector.shafts.internal import Load, analysis_of, choices_of, least_text


class Grid(NamedTuple):
    title: str
    heads: list[str]
    units: list[str]
    rows: list[list[str]]


def _grid(
    title: str, heads: Mapping[str, str], rows: Iterable[Mapping[str, Any]], units: str, optional: str = ""
) -> Grid:
    """`heads` maps keys that carry their unit to headings. An `optional` column is left out when it holds nothing."""
    rows = list(rows)
    shown = {key: split_key(key)[1] for key in heads if key not in optional.split() or any(row[key] for row in rows)}
    return Grid(
        title,
        [heads[key] for key in shown],
        [shown_unit(unit, units) for unit in shown.values()],
        [[number_text(row[key], unit, units, _digits(key)) for key, unit in shown.items()] for row in rows],
    )


def _digits(key: str) -> int:
    return 3 if key.endswith(("_rad", "_safety", "_mpa")) or key == "deflection_mm" else 4


def headline(result: CheckedShaft, units: str) -> list[tuple[str, str]]:
    return [
        ("greatest moment", quantity_text(result.max_moment_nm, "Nm", units)),
        ("greatest deflection", quantity_text(result.max_deflection_mm, "mm", units)),
        ("twist", quantity_text(result.twist_deg, "deg", units, 3)),
        ("first critical speed", quantity_text(result.critical_speed_rpm, "rpm", units)),
        ("shaft's mass", quantity_text(result.mass_kg, "kg", units, 3)),
    ]


def load_name(load: Load) -> str:
    return f"weight of {load.name or 'mass'}" if load.is_weight else load.name or "load"


def inputs(result: CheckedShaft, units: str) -> list[Grid]:
    shaft = analysis_of(result).shaft
    segments = [
        segment._asdict() | {"number": number, "from_mm": start_mm}
        for number, (segment, start_mm) in enumerate(zip(shaft.segments, shaft.edges_mm, strict=False), 1)
    ]
    segment_heads = {
        "number": "segment",
        "from_mm": "from",
        "length_mm": "length",
        "diameter_mm": "diameter",
        "bore_mm": "bore",
    }
    total = sum(case.share for case in shaft.cases)
    cases = [
        case._asdict() | {"share_percent": 100 * case.share / total} for case in shaft.cases if len(shaft.cases) > 1
    ]
    loads = [
        load._asdict() | {"case": case.name, "name": load_name(load)}
        for case in (*shaft.cases, *(peak._replace(name=peak.name or "peak") for peak in shaft.peaks))
        for load in case.loads
    ]
    load_heads = {"case": "case", "name": "load", "at_mm": "at", "y_n": "Fy", "z_n": "Fz", "axial_n": "Fx"}
    load_heads |= {"offset_y_mm": "offset y", "offset_z_mm": "offset z", "torque_nm": "T"}
    masses = [hub._asdict() | {"name": hub.name or "load"} for hub in shaft.hubs if hub.mass_kg]
    found = [
        _grid("Segments", segment_heads, segments, units, "bore_mm"),
        _grid("Load cases", {"name": "case", "share_percent": "share", "speed_rpm": "speed"}, cases, units),
        _grid("Loads", load_heads, loads, units, "case axial_n offset_y_mm offset_z_mm torque_nm"),
        _grid("Mounted masses", {"name": "part", "at_mm": "at", "mass_kg": "mass"}, masses, units),
    ]
    return [grid for grid in found if grid.rows]


def supports(result: CheckedShaft, units: str) -> Grid:
    rows = []
    choices = {index: choice for choice in choices_of(result) for index in choice.supports}
    for index, support in enumerate(result.supports):
        fitted, chosen = support.bearing, choices.get(index)
        bearing = fitted.designation if fitted else "none fits" if chosen else None
        if support.rejected and chosen and any(key.startswith("part") for key in chosen.duty):
            fitted, bearing = (
                support.rejected,
                f"{support.rejected.designation}{'' if support.rejected.fits else ' FAILS'}",
            )
        rows.append(vars(support) | {"bearing": bearing, "life_h": fitted and fitted.life_h})
    heads = {"name": "support", "at_mm": "at", "seat_mm": "seat", "radial_n": "radial", "axial_n": "axial"}
    heads |= {"slope_rad": "slope", "bearing": "bearing", "life_h": "life"}
    return _grid("Supports", heads, rows, units, "bearing life_h")


def reactions(result: CheckedShaft, units: str) -> Grid:
    rows = [vars(reaction) | {"name": support.name} for support in result.supports for reaction in support.reactions]
    heads = {"name": "support", "case": "case", "x_n": "Rx", "y_n": "Ry", "z_n": "Rz", "radial_n": "radial"}
    return _grid("Reactions, as forces on the shaft", heads | {"slope_rad": "slope"}, rows, units, "case")


def _station_rows(result: CheckedShaft, units: str) -> list[dict[str, Any]]:
    return [
        vars(station)
        | {
            "section": section.label.replace("plain section", "plain", 1),
            "min_diameter_mm": least_text(station.min_diameter_mm, units),
            "status": "FAIL" if station.status == "fail" else station.status,
        }
        for station, section in zip(result.stations, analysis_of(result).sections, strict=True)
    ]


def stations(result: CheckedShaft, units: str) -> Grid:
    heads = {"at_mm": "at", "section": "section", "diameter_mm": "d", "min_diameter_mm": "least d", "moment_nm": "M"}
    heads |= {
        "torque_nm": "T",
        "fatigue_safety": "fatigue",
        "yield_safety": "yield",
        "peak_safety": "peak",
        "status": "status",
    }
    return _grid("Sections and their safety factors", heads, _station_rows(result, units), units, "peak_safety")


def stresses(result: CheckedShaft, units: str) -> Grid:
    heads = {"at_mm": "at", "case": "worst case", "kf": "Kf", "kfs": "Kfs", "alternating_stress_mpa": "σa"}
    heads |= {"mean_stress_mpa": "σm", "endurance_limit_mpa": "Se", "shear_n": "shear"}
    heads |= {"deflection_mm": "deflection", "slope_rad": "slope"}
    return _grid("Stresses and deflections at the same sections", heads, _station_rows(result, units), units, "case")
