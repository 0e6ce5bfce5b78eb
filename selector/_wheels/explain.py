"""The steps of the working that chains and belts share."""

from collections.abc import Iterator

from selector._base.tables import table_source
from selector._base.units import figure
from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector._wheels.part import bush_name

_CLASSED = "{given_load} load, {given_start} start, {given_hours_per_day} h a day: Ks"


def values_of(duty: Duty, row: Row) -> Row:
    """The query's columns, and as `given_<name>` the duty's options."""
    return row | {"has_part": duty.has("part")} | {f"given_{name}": duty[name] for name in duty.options}


def step(row: Row, label: str, template: str, key: str, unit: str = "") -> Step:
    """A formula with the row's numbers. One that has no result says so."""
    if row[key] is None:
        return Step(label, f"{template.split(' = ')[0]} has no figure")
    return Step(label, fill(template, row), row[key], unit)


def design_power(row: Row, service_source: str, classed: str = _CLASSED) -> Iterator[Section]:
    """`classed` is the working of a service factor that comes from a load class."""
    if row["service_factor"] is None or row["given_speed"] is None:
        return
    steps = [step(row, "Service factor", classed if row["given_load"] else "Ks", "service_factor")]
    if row["given_torque"]:
        formula = "H = 2π n T/60000 = 2π × {given_speed} × {given_torque}/60000"
        steps.insert(0, step(row, "Power", formula, "given_power", "kW"))
    if row["design_power_kw"]:
        formula = "Hd = H Ks nd = {given_power} × {service_factor} × {given_design_factor}"
        steps.append(step(row, "Design power", formula, "design_power_kw", "kW"))
    yield Section("Design power", steps, service_source if row["given_load"] else "")


def speed_steps(row: Row, driver: str, driven: str) -> Iterator[Step]:
    """The two speeds. `driver` and `driven` are the columns of the wheels' sizes."""
    if row["given_speed"] is None:
        yield step(row, "Ratio", f"i = {{{driven}}}/{{{driver}}}", "ratio")
        return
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
    """`source` is that of the wheels' list."""
    steps, sources = [], []
    for label, prefix in (("Driving", ""), ("Driven", "driven_")):
        bush, least_mm, most_mm = (row[prefix + key] for key in ("bush", "min_bore_mm", "max_bore_mm"))
        if most_mm:
            hub = bush_name(bush) if bush else "hub bored to order"
            steps.append(Step(label, f"{hub}, greatest bore", most_mm, "mm"))
            steps += [Step("", "least bore", least_mm, "mm")] if least_mm else []
            steps += [Step("", "length", length_mm, "mm")] if (length_mm := row[f"{prefix}hub_length_mm"]) else []
            sources.append(source)
            if bush and least_mm:
                sources.append(table_source("bushes", "taper_bushes" if bush.isdigit() else "qd_bushings"))
        elif row[f"{prefix}bore_mm"]:
            working = f"no bore is listed, and none can be over {rough_rule}"
            steps.append(Step(label, working, row[f"{prefix}rough_bore_mm"], "mm"))
    if steps:
        yield Section("Bores", steps, "; ".join(dict.fromkeys(sources)))


def belt_geometry(row: Row, length: str = "Lp") -> Iterator[Step]:
    """From the wanted centre distance to a stock belt's own. `length` is the working of its pitch length."""
    if not row["has_part"]:
        yield step(row, "Wanted centres", "C" if row["given_centre"] else "C = D + d", "wanted_centre_mm", "mm")
        numbers = "2 × {wanted_centre_mm} + {arcs_mm} + {gap_mm}²/(4 × {wanted_centre_mm})"
        yield step(row, "Wanted length", f"2C + π (D + d)/2 + (D − d)²/4C = {numbers}", "wanted_length_mm", "mm")
    yield Step("Length" if row["has_part"] else "Stock length", length, row["pitch_length_mm"], "mm")
    yield step(row, "", "B = Lp − π (D + d)/2 = {pitch_length_mm} − {arcs_mm}", "free_mm", "mm")
    formula = "C = [B + √(B² − 2 (D − d)²)]/4 = [{free_mm} + √({free_mm}² − 2 × {gap_mm}²)]/4"
    yield step(row, "Centres", formula, "centre_mm", "mm")
    formula = "θ = 180° − 2 asin((D − d)/2C) = 180° − 2 asin({gap_mm}/(2 × {centre_mm}))"
    yield step(row, "Wrap", formula, "wrap_deg", "deg")


def belt_speed(row: Row) -> Iterator[Step]:
    if row["given_speed"]:
        yield step(row, "Belt speed", "v = π d n = π × {small_mm} × {small_speed_rpm}/60000", "belt_speed_m_s", "m/s")


def span_steps(row: Row) -> Iterator[Step]:
    """How the fitter measures the tension T."""
    yield step(row, "Span", "L = C sin(θ/2) = {centre_mm} × sin({wrap_deg}°/2)", "span_mm", "mm")
    if row["initial_tension_n"]:
        formula = "f = √(T/(4 k L²)) = √({initial_tension_n}/(4 × {mass_kg_m} × ({span_mm}/1000)²))"
        yield step(row, "Its frequency", formula, "span_frequency_hz", "Hz")
        yield step(row, "Force at its middle", "T/16 = {initial_tension_n}/16", "deflection_force_n", "N")
        yield step(row, "Deflection under it", "L/64 = {span_mm}/64", "deflection_mm", "mm")
