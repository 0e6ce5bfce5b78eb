"""A design file's load cases: what the motor does in each, and what the output needs."""

import math
from collections.abc import Sequence

from selector._base.toml_file import Table
from selector._engine.torque import torque_at_speed_nm
from selector.drives._file import keys
from selector.drives._file.values import read_options
from selector.drives._given import Options
from selector.drives._model import Case, Running


def read_running(
    top: Table, motor: Table, output: Table, tables: Sequence[Table]
) -> tuple[tuple[Case, ...], Options | None]:
    """The load cases, and the options of the motor's selection where it is to come from a catalog."""
    tables = tables or [Table({})]
    output.exclude("power", "torque")
    if output.has("power"):
        output.need(keys.MOTOR_SPEED, "It turns the power into a torque.")
    stated = [motor.has("power", "torque") or table.has("power", "torque") for table in tables]
    selected = not all(stated) or motor.has(*(option.name for option in keys.MOTOR_SEARCH))
    total = sum(table.get("share", 1.0) for table in tables)
    cases = tuple(
        _case(table, motor, output, selected)._replace(share=table.get("share", 1.0) / total) for table in tables
    )
    if not all(case.wanted_torque_nm and case.wanted_speed_rpm for case in cases if case.from_load):
        other = "give the machine's torque and speed in [output], to have the motor selected"
        if not top.has("motor"):
            raise top.error(
                "[motor]", f'missing. Add it, with lines like power = "7.5 kW" and speed = "1450 rpm", or {other}.'
            )
        motor.need(keys.MOTOR_POWER, f"Or give torque, or {other}.")
    if output.has("speed_tolerance") and not any(case.wanted_speed_rpm for case in cases):
        output.need(keys.MOTOR_SPEED, "speed_tolerance counts only with it.")
    return cases, read_options(motor, (*keys.MOTOR_SEARCH, keys.MOTOR_SPEED)) if selected else None


def _case(case: Table, motor: Table, output: Table, selected: bool) -> Case:
    """With the motor's own figures, where the case gives no others."""
    load = case if case.has("power", "torque") else motor
    if not (selected or case.has("speed")):
        motor.need(keys.MOTOR_SPEED, "Or give poles, to have a motor of this power selected.")
    # The speed of a motor that is selected for the load only narrows the search.
    speed_rpm = case.get("speed", motor.get("speed", 0.0) if motor.has("power", "torque") or not selected else 0.0)
    clockwise = case.get("rotation", motor.get("rotation", "cw")) in ("cw", "clockwise")
    power_kw = load["power"] or load.get("torque", 0.0) * speed_rpm * math.pi / 30_000
    wanted_nm = torque_at_speed_nm(output["power"], output["speed"]) if output.has("power") else output["torque"]
    return Case(
        Running(speed_rpm, 1 if clockwise else -1, power_kw),
        case.get("name", ""),
        wanted_speed_rpm=case.get("output_speed", output["speed"]),
        wanted_torque_nm=case.get("output_torque", wanted_nm),
        torque_nm=load["torque"],
    )
