"""The working behind a locking assembly's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector._engine.torque import torque_steps

_METHOD = "Tsubaki Power-Lock, selection procedure"
_FIGURES = {
    "bore_mm": "d = {} mm",
    "outside_mm": "D = {} mm",
    "width_mm": "overall width = {} mm",
    "contact_width_mm": "contact width = {} mm",
    "torque_nm": "Mt = {} Nm",
    "thrust_kn": "thrust = {} kN",
    "listed_shaft_pressure_mpa": "shaft pressure P = {} MPa",
    "hub_pressure_mpa": "hub pressure P′ = {} MPa",
    "bolts": "{} bolts",
    "bolt_torque_nm": "bolt torque = {} Nm",
}


def explain(duty: Duty, row: Row) -> list[Section]:
    values = dict.fromkeys(duty.options) | duty.values | duty.derived | row
    figures = ", ".join(text.format(f"{row[key]:.10g}") for key, text in _FIGURES.items() if row[key] is not None)
    return [
        Section("Catalog figures", [Step("", figures)]),
        Section("Torque", [*torque_steps(duty), *_torque(values)], _METHOD),
        Section("Hub", list(_hub(values)), _METHOD),
        Section("Shaft", list(_shaft(values)), _METHOD),
    ]


def _torque(values: Row) -> Iterator[Step]:
    if values["load"]:
        yield Step("Service factor", f"the upper figure for a {values['load']} load", values["service_factor"])
    if values["thrust"]:
        working = "Tf = F d/2000 = {thrust} × {bore_mm}/2000"
        yield Step("Thrust, as a torque", fill(working, values), values["thrust_torque_nm"], "Nm")
        working = "service factor × √(T² + Tf²) = {service_factor} × √({shaft_torque_nm}² + {thrust_torque_nm}²)"
    else:
        working = "service factor × T = {service_factor} × {shaft_torque_nm}"
    yield Step("Required", fill(working, values), values["required_torque_nm"], "Nm")
    working = "over a keyway, 0.9 Mt = 0.9 × {torque_nm}" if values["keyway"] else "Mt"
    yield Step("Rated", fill(working, values), values["rated_torque_nm"], "Nm")
    yield Step("Safety factor", fill("{rated_torque_nm}/{required_torque_nm}", values), values["safety_factor"])


def _hub(values: Row) -> Iterator[Step]:
    if values["hub_pressure_mpa"] is None:
        yield Step("", "The catalog row gives no hub pressure, so the hub cannot be sized.")
        return
    yield Step(
        "Least yield strength", fill("1.4 P′ = 1.4 × {hub_pressure_mpa}", values), values["min_hub_yield_mpa"], "MPa"
    )
    if values["hub_yield"] is None:
        return
    if values["hub_width"] is None or values["seat_width_mm"] is None:
        why = "the hub is not known to be twice as wide as the lock"
    else:
        first_step = "k08_width_ratio" if values["k08_width_ratio"] else "wide_hub_ratio"
        ratio = values["wide_hub_ratio" if values["hub_factor"] == 0.6 else first_step]
        reaches = "under" if values["hub_factor"] == 1 else "at least"
        why = f"{{hub_width}} mm is {reaches} {ratio:g} × {{seat_width_mm}} mm"
    yield Step("Width factor", fill(f"{why}, so K", values), values["hub_factor"])
    if values["min_hub_outside_mm"] is None:
        working = "none is enough, since Y = {hub_yield} MPa is not over K P′"
    else:
        working = (
            "D √((Y + K P′)/(Y - K P′)) = {outside_mm} × √(({hub_yield} + {hub_factor} × {hub_pressure_mpa})"
            "/({hub_yield} - {hub_factor} × {hub_pressure_mpa}))"
        )
    yield Step("Least outside diameter", fill(working, values), values["min_hub_outside_mm"], "mm")


def _shaft(values: Row) -> Iterator[Step]:
    if values["shaft_pressure_mpa"] is None:
        yield Step("", "The catalog row gives no contact pressure, so the shaft cannot be checked.")
        return
    if values["listed_shaft_pressure_mpa"] is None:
        working = "P = P′ D/d = {hub_pressure_mpa} × {outside_mm}/{bore_mm}"
        yield Step("Shaft pressure", fill(working, values), values["shaft_pressure_mpa"], "MPa")
    yield Step(
        "Least yield strength", fill("1.4 P = 1.4 × {shaft_pressure_mpa}", values), values["min_shaft_yield_mpa"], "MPa"
    )
    if values["shaft_yield"] is None:
        return
    if values["max_shaft_bore_mm"] is None:
        working = "none, since Y = {shaft_yield} MPa is not over 1.2 P"
    else:
        working = "d √((Y - 1.2 P)/Y) = {bore_mm} × √(({shaft_yield} - 1.2 × {shaft_pressure_mpa})/{shaft_yield})"
    yield Step("Greatest bore", fill(working, values), values["max_shaft_bore_mm"], "mm")
