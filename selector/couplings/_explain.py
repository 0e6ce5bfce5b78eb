"""The working behind a coupling's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.tables import table_source
from selector._base.working import Section, Step, fill, listed_figures
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector._engine.torque import torque_steps

_FIGURES = {
    "torque_nm": "nominal torque = {} Nm",
    "max_torque_nm": "maximum torque = {} Nm",
    "max_speed_rpm": "greatest speed = {} rpm",
    "min_bore_mm": "least bore = {} mm",
    "max_bore_mm": "greatest bore = {} mm",
    "outside_mm": "outside = {} mm",
    "length_mm": "length = {} mm",
    "max_angle_deg": "angle up to {}°",
    "max_offset_mm": "offset up to {} mm",
    "end_float_mm": "end float = {} mm",
}
_BY_LOAD = {
    "renold": "Renold's for a {load} load and {hours_per_day} h a day × that for starts, at least 1 = "
    "{renold_factor} × {renold_start_factor}",
    "sati-hrc": "SATI's for a {load} load and {hours_per_day} h a day",
    "sati-jaw": "SATI's for a {load} load",
    None: "the highest of Renold's, {renold_factor} × {renold_start_factor}, and SATI's, {hrc_factor} and {jaw_factor}",
}


def explain(duty: Duty, row: Row) -> list[Section]:
    values = duty.values | duty.derived | row
    source = table_source("couplings", "coupling_service_factor") if duty.has("load") else ""
    sections = [
        Section("Catalog figures", [Step("", listed_figures(_FIGURES, row))]),
        Section("Torque", [*torque_steps(duty), *_torque(duty, values)], source),
    ]
    return [*sections, Section("Peak", list(_peak(values)))] if duty.has("peak_torque") else sections


def _torque(duty: Duty, values: Row) -> Iterator[Step]:
    working = _BY_LOAD[values["factors"]] if duty.has("load") else "as given" if duty.has("service_factor") else "none"
    yield Step("Service factor", fill(working, values), values["load_factor"])
    working = "service factor × T = {load_factor} × {shaft_torque_nm}"
    if values["factors"] == "sati-jaw":
        at = "at {temperature} °C" if duty.has("temperature") else "up to 30 °C"
        yield Step("Temperature factor", fill(at, values), values["heat_factor"])
        working = "both factors × T = {load_factor} × {heat_factor} × {shaft_torque_nm}"
    yield Step("Design torque", fill(working, values), values["design_torque_nm"], "Nm")
    yield Step("Safety factor", fill("{torque_nm}/{design_torque_nm}", values), values["safety_factor"])


def _peak(values: Row) -> Iterator[Step]:
    working = "as given"
    if values["factors"] == "sati-jaw":
        working = "peak × factors for temperature and starts = {peak_torque} × {heat_factor} × {jaw_start_factor}"
    yield Step("Peak torque", fill(working, values), values["peak_value"], "Nm")
    if values["max_torque_nm"] is None:
        yield Step(
            "", "No maximum torque is listed. A peak passes up to the nominal torque, and fails over twice that."
        )
