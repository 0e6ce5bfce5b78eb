"""The working behind a motor's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.tables import table_source
from selector._base.working import Section, Step, fill, listed_figures
from selector._engine.duty import Duty
from selector._engine.family import Row

_FIGURES = {
    "power_kw": "P = {} kW",
    "speed_rpm": "n = {} rpm",
    "poles": "{} poles",
    "frequency_hz": "{} Hz",
    "efficiency_percent": "efficiency = {} %",
    "power_factor": "cos φ = {}",
    "current_at_400v": "{} A at 400 V",
    "shaft_mm": "shaft = {} mm",
    "shaft_length_mm": "shaft length = {} mm",
    "mass_kg": "{} kg",
}


def explain(duty: Duty, row: Row) -> list[Section]:
    values = duty.values | row
    sections = [
        Section("Catalog figures", [Step("", listed_figures(_FIGURES, row))]),
        Section("Power", list(_power(duty, values))),
        Section("Torque", list(_torque(values))),
    ]
    if row["side_load_status"] and row["radial_kn"] is None and row["guide_radial_n"]:
        working = fill("for frame {guide_frame_mm} with {poles} poles, at the middle of the shaft end", values)
        guide = Step("Guide figure", working, row["guide_radial_n"], "N")
        sections.append(Section("Side load", [guide], table_source("motors", "motor_radial_load")))
    return sections


def _power(duty: Duty, values: Row) -> Iterator[Step]:
    if duty.has("torque"):
        working = "T n/9549, at the motor's own speed = {torque} × {speed_rpm}/9549"
        yield Step("Load", fill(working, values), values["load_power_kw"], "kW")
    working = "service factor × load = {service_factor} × {load_power_kw}"
    yield Step("Design power", fill(working, values), values["design_power_kw"], "kW")
    yield Step("Safety factor", fill("{power_kw}/{design_power_kw}", values), values["safety_factor"])


def _torque(values: Row) -> Iterator[Step]:
    yield Step("Rated", fill("9549 P/n = 9549 × {power_kw}/{speed_rpm}", values), values["rated_torque_nm"], "Nm")
    for label, name in (("Starting", "start"), ("Breakdown", "breakdown")):
        if values[f"{name}_torque_nm"]:
            working = f"listed ratio × rated = {{{name}_torque_ratio}} × {{rated_torque_nm}}"
            yield Step(label, fill(working, values), values[f"{name}_torque_nm"], "Nm")
