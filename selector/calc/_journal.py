"""A full hydrodynamic journal bearing under a steady load."""

import math

from selector._base.options import Option
from selector._base.quantities import Quantity
from selector._base.text import amount
from selector._base.units import FORCE, LENGTH, PSI_MPA, SPEED, Kind, figure, spellings
from selector.calc import _raimondi_boyd as charts
from selector.calc._result import Calculator, Result
from selector.calc._section import least_passing
from selector.calc._sheet import BOOK, Sheet

SOURCE = f"{BOOK}, chapter 12"
DYNAMIC_VISCOSITY = Kind(
    "dynamic viscosity",
    "mPa·s",
    "55 cP",
    "millipascal * second",
    spellings(
        ("centipoise", 1, "mpas cp centipoise"),
        ("poise", 100, "p poise"),
        ("pascal * second", 1e3, "pas ns/m2"),
        ("microreyn", 1e3 * PSI_MPA, "ureyn ureyns microreyn"),
        ("reyn", 1e9 * PSI_MPA, "reyn reyns"),
    ),
)
OPTIONS = (
    Option("diameter", LENGTH, "The journal's diameter d."),
    Option("length", LENGTH, "The bearing's length l."),
    Option("radial_clearance", LENGTH, "c, half the difference of the diameters."),
    Option("speed", SPEED, "The journal's speed."),
    Option("load", FORCE, "Radial load W. Leave it out to find it."),
    Option("viscosity", DYNAMIC_VISCOSITY, "Dynamic, at the film's mean temperature. Leave it out to find it."),
    Option("min_film", LENGTH, "The thinnest film allowed (default: Trumpler's, as a warning)."),
)
# Each column of the table: its label, its symbol, and the figure that it is.
_COLUMNS = {
    "eccentricity_ratio": ("Eccentricity ratio", "ε", "eccentricity_ratio"),
    "attitude_angle_deg": ("Attitude angle", "φ", "attitude_angle_deg"),
    charts.FRICTION: ("Friction variable f r/c", "fv", ""),
    "flow_variable_q_over_rcnl": ("Flow variable Q/(r c N l)", "qv", ""),
    "side_flow_ratio": ("Side flow over flow", "qs", ""),
    "unit_load_over_peak_pressure": ("Unit load over peak", "pv", ""),
}


class Journal(Result):
    """A journal bearing. Off the table its figures are None, but for Petroff's when the load is light."""

    length_ratio: float
    load_n: float | None
    viscosity_mpa_s: float | None
    unit_load_mpa: float | None
    sommerfeld_number: float | None
    eccentricity_ratio: float | None
    attitude_angle_deg: float | None
    min_film_mm: float | None
    max_pressure_mpa: float | None
    friction_coefficient: float | None
    friction_torque_nm: float | None
    friction_power_w: float | None
    oil_flow_mm3_s: float | None
    side_flow_mm3_s: float | None
    temperature_rise_k: float | None
    petroff_friction_coefficient: float | None
    petroff_power_w: float | None


def journal(
    *,
    diameter: Quantity | None = None,
    length: Quantity | None = None,
    radial_clearance: Quantity | None = None,
    speed: Quantity | None = None,
    load: Quantity | None = None,
    viscosity: Quantity | None = None,
    min_film: Quantity | None = None,
) -> Journal:
    """Check a journal bearing, or find the greatest `load` or the least `viscosity` that keeps its film.

    Equation: S = (r/c)² μ N/P gives ε, friction, flows and peak pressure from the table; h0 = c (1 − ε).
    Petroff's friction is f = 2 π² S c/r.
    Valid: a full, aligned bearing with laminar oil at one viscosity; l/d from 1/4; S inside the table, which for an
    l/d other than 1/4, 1/2 or 1 is 0.0115 to 0.24. Outside, `length_ratio` or `sommerfeld` fails.
    Source: Raimondi and Boyd (1958), as used in Shigley's Mechanical Engineering Design, chapter 12.

    >>> bearing = journal(diameter="25 mm", length="12.5 mm", radial_clearance="15 um", load="1.2 kN",
    ...                   viscosity="55 mPa s", speed=1100)
    >>> round(bearing.sommerfeld_number, 3), round(bearing.friction_power_w, 1)
    (0.182, 11.1)
    """
    return CALCULATOR.run(locals())


def _solve(sheet: Sheet) -> None:
    diameter, length = sheet.number("diameter", "d"), sheet.number("length", "l")
    clearance, speed_rpm = sheet.number("radial_clearance", "c"), sheet.number("speed", "n")
    sheet.refuse(clearance > diameter / 20, "radial_clearance", "is too large for a film. It is about ⟦diameter⟧/2000.")
    if sheet.has("min_film"):
        sheet.refuse(sheet["min_film"] >= clearance, "min_film", "cannot be reached. Give less than the clearance.")
    if not sheet.has("load"):
        sheet.need("viscosity", "Only one of ⟦load⟧ and ⟦viscosity⟧ can be found.")
    sheet.section("Bearing", SOURCE)
    sheet.let(r=diameter / 2)
    sheet.step("Speed", "N = {n}/60", speed_rpm / 60, unit="rev/s")
    ratio = sheet.step("Length over diameter", "λ = {l}/{d}", length / diameter, "length_ratio")
    why = "the table starts at l/d = 1/4: lengthen the bearing"
    long_enough = sheet.within("length_ratio", ratio, charts.SHORTEST, math.inf, why)
    if not long_enough and not (sheet.has("load") and sheet.has("viscosity")):
        return
    sommerfeld = _sommerfeld(sheet, ratio)
    if long_enough and _on_table(sheet, ratio, sommerfeld):
        _read_table(sheet, ratio, sommerfeld)
        _film(sheet)
        _friction_and_flow(sheet)
    if long_enough and sommerfeld >= charts.sommerfeld_range(ratio)[0]:  # under that it is far from centred
        _petroff(sheet)


def _petroff(sheet: Sheet) -> None:
    sheet.section("Petroff, for a centred journal", SOURCE)
    at = sheet.symbols
    friction = 2 * math.pi**2 * at["S"] * at["c"] / at["r"]
    sheet.step("Coefficient of friction", "fP = 2 × π² × {S} × {c}/{r}", friction, "petroff_friction_coefficient")
    power_w = friction * at["W"] * math.pi * at["d"] * at["N"] / 1000
    sheet.step("Power lost", "HP = {fP} × {W} × π × {d} × {N}/1000", power_w, "petroff_power_w")


def _sommerfeld(sheet: Sheet, ratio: float) -> float:
    """S, after finding the load or the viscosity if one is left open."""
    r, c, d, length, turns = (sheet.symbols[symbol] for symbol in ("r", "c", "d", "l", "N"))
    scale = (r / c) ** 2 * turns * length * d / 1e9  # S W/μ
    if not sheet.has("load"):
        load_n = scale * sheet.number("viscosity", "μ") / _least_sommerfeld(sheet, ratio)
        sheet.step("Greatest load", "W = ({r}/{c})² × {μ} × {N} × {l} × {d}/(10⁹ × {S0})", load_n, "load_n")
    elif not sheet.has("viscosity"):
        viscosity = sheet.number("load", "W") * _least_sommerfeld(sheet, ratio) / scale
        formula = "μ = 10⁹ × {S0} × {W}/(({r}/{c})² × {N} × {l} × {d})"
        sheet.step("Least viscosity", formula, viscosity, "viscosity_mpa_s", least=True)
    else:
        sheet.let(W=sheet["load"], μ=sheet["viscosity"])
    load_n, viscosity = sheet.symbols["W"], sheet.symbols["μ"]
    sheet.put(load_n=load_n, viscosity_mpa_s=viscosity)
    sheet.step("Unit load", "P = {W}/({l} × {d})", load_n / (length * d), "unit_load_mpa")
    formula = "S = ({r}/{c})² × {μ} × {N}/(10⁹ × {P})"
    return sheet.step("Sommerfeld number", formula, scale * viscosity / load_n, "sommerfeld_number")


def _wanted_film_mm(sheet: Sheet) -> float:
    """As given, or else Trumpler's criterion."""
    return float(sheet["min_film"] or 0.00508 + 0.00004 * sheet["diameter"])


def _least_sommerfeld(sheet: Sheet, ratio: float) -> float:
    film_mm, clearance_mm = _wanted_film_mm(sheet), sheet.symbols["c"]
    if not sheet.has("min_film"):
        sheet.note(
            f"Found for Trumpler's least film, {amount(0.00508, 'mm')} + 0.00004 d. Give ⟦min_film⟧ for another."
        )
        sheet.values["min_film"] = film_mm
    least, most = charts.sommerfeld_range(ratio)

    def holds(sommerfeld: float) -> bool:
        return charts.read("eccentricity_ratio", ratio, sommerfeld) <= 1 - film_mm / clearance_mm

    if holds(least) or not holds(most):
        sheet.note("That film lies off the table, so the figures are for the table's nearest end.")
        return sheet.step("Sommerfeld number needed", "S0, the table's end", least if holds(least) else most)
    return sheet.step("Sommerfeld number needed", "S0, where h0 is the least allowed", least_passing(holds, least))


def _on_table(sheet: Sheet, ratio: float, sommerfeld: float) -> bool:
    least, most = charts.sommerfeld_range(ratio)
    cause = (
        "the load is too heavy for a sure film: use thicker oil, or a larger bearing"
        if sommerfeld < least
        else "the bearing is lightly loaded, where Petroff's friction is an estimate, and may whirl"
    )
    if sommerfeld > most and len(charts.weights(ratio)) > 1:
        sheet.note("The table reaches higher Sommerfeld numbers where l/d is exactly 1/4, 1/2 or 1.")
    why = f"the Sommerfeld number is off the table ({least:g} to {most:g} at this l/d); {cause}"
    return sheet.within("sommerfeld", sommerfeld, least, most, why)


def _read_table(sheet: Sheet, ratio: float, sommerfeld: float) -> None:
    sheet.section("From the table", charts.source())
    shares = charts.weights(ratio)
    for each, share in shares.items():
        low, high = (row["sommerfeld_number"] for row in charts.rows_round(each, sommerfeld))
        name = f"l/d = {each:g}".replace("inf", "∞")
        sheet.step(name, f"read by log S between the rows {low:g} and {high:g}, with the weight w", share)
    for column, (label, symbol, key) in _COLUMNS.items():
        if len(shares) == 1:
            low, high = (row[column] for row in charts.rows_round(min(shares), sommerfeld))
            working = f"{symbol}, between {low:g} and {high:g}" + (" by its logarithm" * (column == charts.FRICTION))
        else:
            terms = (
                f"{figure(w, 5)} × {figure(charts.tabulated(column, x, sommerfeld), 5)}" for x, w in shares.items()
            )
            working = f"{symbol} = Σ w y = {' + '.join(terms).replace('+ -', '− ')}"
        sheet.step(label, working, charts.read(column, ratio, sommerfeld), key)


def _film(sheet: Sheet) -> None:
    sheet.section("Film", SOURCE)
    at = sheet.symbols
    film_mm = sheet.step("Least thickness", "h0 = {c} × (1 − {ε})", at["c"] * (1 - at["ε"]), "min_film_mm")
    sheet.step("Peak pressure", "pmax = {P}/{pv}", at["P"] / at["pv"], "max_pressure_mpa")
    if sheet["min_film"]:
        sheet.at_least("film", film_mm, sheet["min_film"], "the film is too thin", "mm")
    else:
        why = f"thinner than Trumpler's {amount(0.00508, 'mm')} + 0.00004 d: it needs a fine finish and clean oil"
        sheet.at_least("film", film_mm, _wanted_film_mm(sheet), why, "mm", warns=True)


def _friction_and_flow(sheet: Sheet) -> None:
    sheet.section("Friction and oil", SOURCE)
    at = sheet.symbols
    friction = at["fv"] * at["c"] / at["r"]
    sheet.step("Coefficient of friction", "f = {fv} × {c}/{r}", friction, "friction_coefficient")
    torque_nm = friction * at["W"] * at["r"] / 1000
    sheet.step("Friction torque", "T = {f} × {W} × {r}/1000", torque_nm, "friction_torque_nm")
    sheet.step("Power lost", "H = 2 × π × {N} × {T}", 2 * math.pi * at["N"] * torque_nm, "friction_power_w")
    flow = at["qv"] * at["r"] * at["c"] * at["N"] * at["l"]
    sheet.step("Oil flow", "Q = {qv} × {r} × {c} × {N} × {l}", flow, "oil_flow_mm3_s")
    sheet.step("Side flow, to make up", "Qs = {qs} × {Q}", at["qs"] * flow, "side_flow_mm3_s")
    rise_k = 8.3 * at["P"] * at["fv"] / (at["qv"] * (1 - at["qs"] / 2))
    sheet.step("Temperature rise", "ΔT = 8.3 × {P} × {fv}/({qv} × (1 − {qs}/2))", rise_k, "temperature_rise_k")
    sheet.note("The viscosity should be mineral oil's at the inlet temperature plus half the rise.")


CALCULATOR = Calculator(
    "Journal bearing",
    "Journal bearing: film, friction and flow, or the load or oil.\n\n"
    "Give everything to check a bearing. Leave out ⟦load⟧ or ⟦viscosity⟧ to find the one that keeps ⟦min_film⟧.",
    examples=("--diameter 40mm --length 40mm --radial-clearance 0.04mm --load 2.2kN --viscosity 28cP --speed 1800",),
    options=OPTIONS,
    result_type=Journal,
    solve=_solve,
)
