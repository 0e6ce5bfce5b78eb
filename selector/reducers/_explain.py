"""The working behind a reducer's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.tables import table_source
from selector._base.working import Section, Step, fill, listed_figures
from selector._engine.duty import Duty
from selector._engine.family import Row

_FIGURES = {
    "ratio": "i = {}",
    "stages": "stages = {}",
    "torque_nm": "rated torque = {} Nm",
    "output_radial_kn": "output side load = {} kN",
    "input_radial_kn": "input side load = {} kN",
    "static_efficiency": "static efficiency = {}",
    "thermal_kw": "thermal rating = {} kW",
    "mass_kg": "{} kg",
}


def explain(duty: Duty, row: Row) -> list[Section]:
    values = duty.values | row
    source = table_source("reducers", "reducer_service_factor") if duty.has("load") else ""
    return [
        Section("Catalog figures", [Step("", listed_figures(_FIGURES, row))]),
        Section("Speed and power", list(_flow(duty, values))),
        Section("Rating", list(_rating(duty, values)), source),
    ]


def _flow(duty: Duty, values: Row) -> Iterator[Step]:
    yield Step("Output speed", fill("n2 = n1/i = {speed}/{ratio}", values), values["output_speed_rpm"], "rpm")
    working = "η, as listed" if values["listed_efficiency"] else "η, for {rated_stages} stages"
    yield Step("Efficiency", fill(working, values), values["efficiency"])
    if duty.has("torque"):
        working = "P = T n2/(9549 η) = {torque} × {output_speed_rpm}/(9549 × {efficiency})"
        yield Step("Input power", fill(working, values), values["input_power_kw"], "kW")
    else:
        working = "T = 9549 P η/n2 = 9549 × {power} × {efficiency}/{output_speed_rpm}"
        yield Step("Output torque", fill(working, values), values["output_torque_nm"], "Nm")


def _rating(duty: Duty, values: Row) -> Iterator[Step]:
    if duty.has("load"):
        working = "for a {load} load and {hours_per_day} h a day"
        yield Step("Service factor", fill(working, values), values["service_factor"])
    working = "service factor × T = {service_factor} × {output_torque_nm}"
    yield Step("Design torque", fill(working, values), values["design_torque_nm"], "Nm")
    yield Step("Safety factor", fill("{torque_nm}/{design_torque_nm}", values), values["safety_factor"])
    if values["power_status"]:
        working = "service factor × P = {service_factor} × {input_power_kw}"
        yield Step("Design power", fill(working, values), values["power_value"], "kW")
        working = "at {speed} rpm, between {power_at_1450_kw} kW at 1450 and {power_at_2900_kw} kW at 2900"
        yield Step("Rated power", fill(working, values), values["power_limit"], "kW")
    if values["peak_status"]:
        yield Step("Greatest peak", fill("2 × {torque_nm}", values), values["peak_limit"], "Nm")
    if values["cool_kw"] and not values["thermal_kw"]:
        working = "our own rule of thumb, and no rating: mass^(2/3) = {mass_kg}^(2/3)"
        yield Step("Power that warns of heat", fill(working, values), values["cool_kw"], "kW")
