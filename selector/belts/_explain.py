"""The working behind a belt's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.tables import curve, table_source
from selector._base.units import HP_KW, INCH_MM, figure
from selector._base.working import Section, Step, fill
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

_SHIGLEY = "Shigley, chapter 17"
_BANDS = {1.01: "1.01 to 1.05", 1.06: "1.06 to 1.26", 1.27: "1.27 to 1.57", 1.57: "over 1.57"}


def explain(duty: Duty, row: Row) -> list[Section]:
    if not row["ratings"]:
        return []
    row = values_of(duty, row)
    is_optibelt = row["ratings"] == "optibelt"
    sections = [
        *design_power(row, _source("wedge_service_factor" if is_optibelt else "classical_service_factor")),
        Section("Pulleys", list(_pulleys(row))),
        Section("Length and centres", list(_geometry(row)), _SHIGLEY),
    ]
    if duty.has("speed"):
        sections += _optibelt_rating(row) if is_optibelt else _shigley_rating(row)
    if row["span_mm"]:
        sections.append(Section("For the fitter", list(_fitting(row)), _source("belt_centre_allowance")))
    stock = "qd_sheaves" if row["sheave"] or row["driven_sheave"] else "wedge_pulleys"
    return [*sections, *bores(row, "0.6 of the diameter", _source(stock))]


def _source(*tables: str) -> str:
    return "; ".join(table_source("belts", name) for name in tables)


def _optibelt_rating(row: Row) -> Iterator[Section]:
    tables = "wedge" if row["standard"] == "wedge" else "optibelt"
    yield Section("Table power", list(_table_power(row)), _source(f"{tables}_power", f"{tables}_ratio_adder"))
    yield Section("Rating", list(_rating(row)), _source("wedge_wrap_factor", f"{tables}_length_factor"))
    if row["belt_power_kw"]:
        yield Section("Tension", list(_static_tension(row)), "Optibelt's technical manual for V-belt drives")


def _shigley_rating(row: Row) -> Iterator[Section]:
    yield Section("Table power", list(_table_power(row)), _source("classical_power"))
    yield Section("Rating", list(_rating(row)), _source("classical_wrap_factor", "classical_length_factor"))
    if row["belt_power_kw"]:
        yield Section("Tension", list(_tension(row)), _source("classical_constants"))
        yield Section("Life", list(_life(row)), _source("classical_constants"))


def _pulleys(row: Row) -> Iterator[Step]:
    yield Step("Small", "d", row["small_mm"], "mm")
    yield Step("Large", "D", row["large_mm"], "mm")
    yield from speed_steps(row, "pulley_mm", "driven_pulley_mm")
    yield from belt_speed(row)
    if row["ratings"] == "shigley" and row["table_speed"]:
        yield Step("In the table's unit", "V", row["table_speed"], "ft/min")


def _geometry(row: Row) -> Iterator[Step]:
    if row["ratings"] == "shigley":
        addition = figure(row["pitch_length_mm"] - row["nominal_mm"])
        yield from belt_geometry(row, f"Lp = inside + addition = {figure(row['nominal_mm'], 5)} + {addition}")
        return
    yield from belt_geometry(row)
    if row["flexes_hz"]:
        yield step(row, "Flexes", "2v/Lp = 2000 × {belt_speed_m_s}/{pitch_length_mm}", "flexes_hz", "Hz")


def _fitting(row: Row) -> Iterator[Step]:
    yield from span_steps(row)
    if row["initial_tension_n"]:
        yield step(row, "Tension of a new belt", "1.3 T = 1.3 × {initial_tension_n}", "new_belt_tension_n", "N")
    yield step(row, "Take-up", "x", "take_up_mm", "mm")
    yield step(row, "Allowance for fitting", "y", "fitting_mm", "mm")


def _table_power(row: Row) -> Iterator[Step]:
    if row["table_power_kw"] is None:
        yield Step("Htab", "none: the table has no cells around this pulley and speed, and is not extrapolated")
        return
    is_optibelt = row["ratings"] == "optibelt"
    units, size_kw = (("rpm", "kW"), 1.0) if is_optibelt else (("ft/min", "hp"), HP_KW)
    speed, speeds = row["table_speed"], (row["speed0"], row["speed1"])
    sides = [side for side in (0, 1) if row[f"dia{side}_mm"] == row["table_dia_mm"]] or [0, 1]
    for side in sides:
        dia_mm, power_kw = row[f"dia{side}_mm"], row[f"power{side}_kw"]
        cells = cells_text(speed, speeds, (row[f"rating{side}0"] / size_kw, row[f"rating{side}1"] / size_kw), units)
        label = f"On {dia_mm:g} mm" if is_optibelt else f"On {dia_mm / INCH_MM:g} in"
        label += ", which also serves larger pulleys" * (row["small_mm"] > row["table_dia_mm"])
        yield Step(label, cells if is_optibelt else f"{cells} = {figure(power_kw / HP_KW, 5)} hp", power_kw, "kW")
    if len(sides) == 2:
        formula = "{power0_kw} + ({power1_kw} − {power0_kw}) × ({small_mm} − {dia0_mm})/({dia1_mm} − {dia0_mm})"
        yield step(row, "Between the diameters", formula, "basic_power_kw", "kW")
    if row["adder_band"]:
        cells = cells_text(speed, speeds, (row["adder0"], row["adder1"]), units)
        yield Step(f"Added for D/d {_BANDS[row['adder_band']]}", cells, row["adder_kw"], "kW")
    formula = "Htab = {basic_power_kw} + {adder_kw}" if row["adder_band"] else "Htab"
    yield step(row, "One belt", formula, "table_power_kw", "kW")


def _rating(row: Row) -> Iterator[Step]:
    is_optibelt = row["ratings"] == "optibelt"
    wrap, length = ("c1", "c3") if is_optibelt else ("K1", "K2")
    yield step(row, "Spread", "(D − d)/C = {gap_mm}/{centre_mm}", "spread")
    rows = curve("belts", f"{wrap.lower()}_by_spread").rows_at(row["spread"]) if row["spread"] is not None else ""
    yield step(row, "Wrap factor", f"{wrap}, {rows}" if row["wrap_factor"] else wrap, "wrap_factor")
    if not is_optibelt:
        rows = f"the range from {row['length0_mm'] / INCH_MM:g} in" if row["length0_mm"] else "the first range"
    elif row["nominal_mm"] == row["length0_mm"]:
        rows = "the row {length0_mm} → {factor0}"
    else:
        rows = "between the rows {length0_mm} → {factor0} and {length1_mm} → {factor1}"
    yield step(row, "Length factor", f"{length}, {rows}" if row["length_factor"] else length, "length_factor")
    formula = f"Ha = {wrap} {length} Htab = {{wrap_factor}} × {{length_factor}} × {{table_power_kw}}"
    yield step(row, "One belt", formula, "rated_power_kw", "kW")
    if row["exact_belts"]:
        yield step(row, "Belts needed", "Hd/Ha = {design_power_kw}/{rated_power_kw}", "exact_belts")
        stocked = ", the grooves in which both pulleys are stocked" * (row["belts"] >= row["exact_belts"] + 1)
        yield step(row, "Belts", "z" if row["given_belts"] else f"z{stocked}", "belts")
        formula = "z Ha/(H Ks) = {belts} × {rated_power_kw}/({given_power} × {service_factor})"
        yield step(row, "Safety", formula, "safety_factor")
    if row["max_power_kw"]:
        formula = "z Ha/(Ks nd) = {belts} × {rated_power_kw}/({service_factor} × {given_design_factor})"
        yield step(row, "Most power", formula, "max_power_kw", "kW")


def _static_tension(row: Row) -> Iterator[Step]:
    formula = (
        "T = 500 (2.02 − c1) (Hd/z)/(c1 v) + k v² = 500 × (2.02 − {wrap_factor}) × {belt_power_kw}"
        "/({wrap_factor} × {belt_speed_m_s}) + {mass_kg_m} × {belt_speed_m_s}²"
    )
    yield step(row, "To set in each span", formula, "initial_tension_n", "N")
    formula = "2 T z sin(θ/2) = 2 × {initial_tension_n} × {belts} × sin({wrap_deg}°/2)"
    yield step(row, "Shaft load", formula, "shaft_load_n", "N")


def _tension(row: Row) -> Iterator[Step]:
    row = row | {"hp": row["belt_power_kw"] / HP_KW, "d": row["small_mm"] / INCH_MM}
    row["tight_net_lbf"] = row["tight_lbf"] - row["centrifugal_lbf"]
    yield step(row, "Centrifugal", "Fc = Kc (V/1000)² = {kc} × ({table_speed}/1000)²", "centrifugal_lbf", "lbf")
    formula = "ΔF = 63025 (Hd/z)/(n d/2) = 63025 × {hp}/({small_speed_rpm} × {d}/2)"
    yield step(row, "Pull", formula, "pull_lbf", "lbf")
    yield step(row, "Grip", "g = exp(0.5123 θ) = exp(0.5123 × {wrap_rad})", "grip")
    formula = "F1 = Fc + ΔF g/(g − 1) = {centrifugal_lbf} + {pull_lbf} × {grip}/({grip} − 1) = {tight_lbf} lbf"
    yield step(row, "Tight side", formula, "tight_tension_n", "N")
    yield step(row, "Slack side", "F2 = F1 − ΔF = ({tight_lbf} − {pull_lbf}) lbf", "slack_tension_n", "N")
    formula = "Fi = (F1 + F2)/2 − Fc = ({tight_net_lbf} + {slack_net_lbf})/2 lbf"
    yield step(row, "To set in each span", formula, "initial_tension_n", "N")
    formula = (
        "z times the vector sum of F1 − Fc and F2 − Fc = {belts} × √({tight_net_lbf}² + {slack_net_lbf}² − "
        "2 × {tight_net_lbf} × {slack_net_lbf} × cos {wrap_deg}°) lbf"
    )
    yield step(row, "Shaft load", formula, "shaft_load_n", "N")


def _life(row: Row) -> Iterator[Step]:
    for number, wheel, symbol in ((1, "small", "d"), (2, "large", "D")):
        formula = f"T{number} = F1 + Kb/{symbol} = {{tight_lbf}} + {{kb_lbf_in}}/{figure(row[f'{wheel}_mm'] / INCH_MM)}"
        yield step(row, f"Peak on the {wheel} pulley", formula, f"peak{number}_lbf", "lbf")
    numbers = "1/[({life_k_lbf}/{peak1_lbf})^−{life_b} + ({life_k_lbf}/{peak2_lbf})^−{life_b}]"
    yield step(row, "Passes", f"Np = 1/[(K/T1)^−b + (K/T2)^−b] = {numbers}", "passes")
    passes = "10⁹" if row["life_is_at_least"] else figure(row["passes"], 5)
    formula = fill(f"Np Lp/v = {passes} × {{pitch_length_mm}}/(3600000 × {{belt_speed_m_s}})", row)
    yield Step("Life, at least (Np is capped)" if row["life_is_at_least"] else "Life", formula, row["life_h"], "h")
