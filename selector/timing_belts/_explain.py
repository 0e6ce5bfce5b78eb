"""The working behind a timing belt's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.tables import table_source
from selector._base.working import Section, Step
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector._wheels.explain import (
    belt_geometry,
    belt_speed,
    bores,
    cells_text,
    design_power,
    span_steps,
    speed_steps,
    step,
    values_of,
)

_MANUAL = "Optibelt's timing belt manual"


def explain(duty: Duty, row: Row) -> list[Section]:
    if not (row["pitch_mm"] and row["teeth"]):
        return []
    row = values_of(duty, row)
    adder = ", with {speed_up_adder} for the speed-up" if row["speed_up_adder"] else ""
    classed = f"{{given_load}} load, {{given_hours_per_day}} h a day{adder}: Ks"
    sections = [
        *design_power(row, _source("htd_service_factor", "htd_speed_up_adder"), classed),
        Section("Pulleys", list(_pulleys(row))),
        Section("Length and centres", list(_geometry(row)), _MANUAL),
    ]
    if duty.has("speed"):
        sections.append(Section("Table power", list(_table_power(row)), _source("htd_power")))
    if row["rated_power_kw"]:
        factors = _source("htd_width_factor", "htd_mesh_factor", "htd_length_factor")
        sections.append(Section("Rating", list(_rating(row)), factors))
    if row["span_mm"]:
        sections.append(Section("For the fitter", list(_fitting(row)), _MANUAL))
    return [*sections, *bores(row, "0.6 of the diameter", _source("htd_pulleys"))]


def _source(*tables: str) -> str:
    return "; ".join(table_source("timing_belts", name) for name in tables)


def _pulleys(row: Row) -> Iterator[Step]:
    yield step(row, "Driving pitch diameter", "z1 t/π = {teeth} × {pitch_mm}/π", "pitch_dia_mm", "mm")
    yield step(row, "Driven pitch diameter", "z2 t/π = {driven_teeth} × {pitch_mm}/π", "driven_pitch_dia_mm", "mm")
    yield from speed_steps(row, "teeth", "driven_teeth")
    yield from belt_speed(row)


def _geometry(row: Row) -> Iterator[Step]:
    yield from belt_geometry(row)
    formula = "⌊z/6 × (3 − (D − d)/C)⌋ = ⌊{small_teeth}/6 × (3 − {gap_mm}/{centre_mm})⌋"
    yield step(row, "Teeth in mesh", formula, "teeth_in_mesh")


def _table_power(row: Row) -> Iterator[Step]:
    if row["table_power_kw"] is None:
        yield Step("Htab", "none: the table has no cells around this pulley and speed, and is not extrapolated")
        return
    is_between = row["teeth0"] != row["teeth1"]
    for side in (0, 1) if is_between else (1,):
        ratings = (row[f"rating{side}0"], row[f"rating{side}1"])
        cells = cells_text(row["table_speed"], (row["speed0"], row["speed1"]), ratings, ("rpm", "kW"))
        yield Step(f"On {row[f'teeth{side}']:g} teeth", cells, row[f"power{side}_kw"], "kW")
    between = " = {power0_kw} + ({power1_kw} − {power0_kw}) × ({small_teeth} − {teeth0})/({teeth1} − {teeth0})"
    yield step(row, f"A belt {row['base_width_mm']:g} mm wide", "Htab" + between * is_between, "table_power_kw", "kW")


def _rating(row: Row) -> Iterator[Step]:
    yield step(row, "Width factor", "for {width_mm} mm", "width_factor")
    yield step(row, "Mesh factor", "c1 for {teeth_in_mesh} teeth", "mesh_factor")
    yield step(row, "Length factor", "c7 for over {length_over_mm} mm", "length_factor")
    formula = "Ha = {table_power_kw} × {width_factor} × {mesh_factor} × {length_factor}"
    yield step(row, "Rated power", formula, "rated_power_kw", "kW")
    if row["safety_factor"]:
        yield step(row, "Safety", "Ha/(H Ks) = {rated_power_kw}/({given_power} × {service_factor})", "safety_factor")
    if row["max_power_kw"]:
        formula = "Ha/(Ks nd) = {rated_power_kw}/({service_factor} × {given_design_factor})"
        yield step(row, "Most power", formula, "max_power_kw", "kW")


def _fitting(row: Row) -> Iterator[Step]:
    if row["pull_n"]:
        power = "{given_power}" if row["given_power"] else "{max_power_kw}"
        yield step(row, "Pull", f"S = 1000 H/v = 1000 × {power}/{{belt_speed_m_s}}", "pull_n", "N")
        yield step(row, "Shaft load", "1.1 S = 1.1 × {pull_n}", "shaft_load_n", "N")
        yield step(row, "To set in each span", "T = 0.55 S = 0.55 × {pull_n}", "initial_tension_n", "N")
    yield from span_steps(row)
    yield step(row, "Take-up", "x = 0.004 C = 0.004 × {centre_mm}", "take_up_mm", "mm")
    yield step(row, "Allowance for fitting", "y, by the pulleys' flanges", "fitting_mm", "mm")
