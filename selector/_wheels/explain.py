"""The steps of the working that chains and belts share."""

from collections.abc import Iterator

from selector._base.units import figure
from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Row


def values_of(duty: Duty, row: Row) -> Row:
    """The query's columns, and as `given_<name>` the duty's options."""
    return row | {f"given_{name}": duty[name] for name in duty.options}


def step(row: Row, label: str, template: str, key: str, unit: str = "") -> Step:
    """A formula with the row's numbers. One that has no result says so."""
    if row[key] is None:
        return Step(label, f"{template.split(' = ')[0]} has no figure")
    return Step(label, fill(template, row), row[key], unit)


def design_power(row: Row, service_source: str) -> Iterator[Section]:
    if row["service_factor"] is None:
        return
    classed = "{given_load} load, {given_start} start, {given_hours_per_day} h a day: Ks"
    steps = [step(row, "Service factor", classed if row["given_load"] else "Ks", "service_factor")]
    if row["design_power_kw"]:
        formula = "Hd = H Ks nd = {given_power} × {service_factor} × {given_design_factor}"
        steps.append(step(row, "Design power", formula, "design_power_kw", "kW"))
    yield Section("Design power", steps, service_source if row["given_load"] else "")


def speed_steps(row: Row, driver: str, driven: str) -> Iterator[Step]:
    """The two speeds. `driver` and `driven` are the columns of the wheels' sizes."""
    if row[driven]:
        formula = fill(f"n2 = {{given_speed}} × {{{driver}}}/{{{driven}}}", row)
        yield Step("Output speed", formula, row["output_speed_rpm"], "rpm")
    if row["ratio_value"] is not None:
        wanted_rpm = row["given_output_speed"] or row["given_speed"] / row["given_ratio"]
        yield Step("Off the wanted speed", f"|n2/{figure(wanted_rpm, 5)} − 1|", row["ratio_value"], "%")
    yield Step("Small wheel's speed", "n", row["small_speed_rpm"], "rpm")


def cells_text(speed: float, speeds: tuple[float, float], ratings: tuple[float, float], units: tuple[str, str]) -> str:
    """The table cells that a rating was read between, and the arithmetic. `units` are the speed's and the rating's."""
    at, at0, at1, rating0, rating1 = (figure(number, 5) for number in (speed, *speeds, *ratings))
    low, high = (f"{x} {units[0]} → {y} {units[1]}" for x, y in ((at0, rating0), (at1, rating1)))
    if speed == speeds[1]:
        return f"the cell {high}"
    if speeds[0] == 0:
        return f"below the first cell ({high}), in proportion: {rating1} × {at}/{at1}"
    return f"between the cells {low} and {high}: {rating0} + ({rating1} − {rating0}) × ({at} − {at0})/({at1} − {at0})"


def bores(row: Row, rough_rule: str, source: str) -> Iterator[Section]:
    steps = []
    for label, prefix in (("Driving", ""), ("Driven", "driven_")):
        bush = row[f"{prefix}bush"]
        if row[f"{prefix}max_bore_mm"]:
            steps.append(Step(label, f"taper bush {bush}, greatest bore", row[f"{prefix}max_bore_mm"], "mm"))
        elif row[f"{prefix}bore_mm"]:
            working = f"no bore is listed, and none can be over {rough_rule}"
            steps.append(Step(label, working, row[f"{prefix}rough_bore_mm"], "mm"))
    if steps:
        yield Section("Bores", steps, source if row["bush"] or row["driven_bush"] else "")
