"""The working behind a chain's rating, from the query's own columns."""

from collections.abc import Iterator

from selector._base.tables import curve, table_source
from selector._base.units import HP_KW, INCH_MM, figure
from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector._wheels.explain import bores, cells_text, design_power, speed_steps, step, values_of
from selector.chains._advice import LUBRICATION, oil_grades

_GEOMETRY = "Shigley, chapter 17"


def explain(duty: Duty, row: Row) -> list[Section]:
    row = values_of(duty, row)
    is_ansi = row["standard"] == "ansi"
    stock = table_source("chains", "ansi_stock_teeth" if is_ansi else "bs_stock_teeth")
    sections = [
        *design_power(row, table_source("chains", "chain_service_factor")),
        Section("Sprockets", list(_sprockets(duty, row)), "" if duty.derived["both_given"] else stock),
    ]
    if row["power_line"] and duty.has("speed"):
        tables = ("ansi_chain_power", "ansi_strand_factor") if is_ansi else ("bs_chain_power", "bs_tooth_factor")
        sections.append(Section("Rating", list(_rating(row)), "; ".join(table_source("chains", t) for t in tables)))
    if row["links"]:
        sections.append(Section("Length and centres", list(_length(row)), _GEOMETRY))
    if duty.has("speed"):
        sections.append(Section("Pull and lubrication", list(_running(row)), table_source("chains", "chain_oil_grade")))
    hub_rule = "0.7 of the largest hub, 0.7 (p (cot(180°/N) − 1) − 0.76)"
    lists = ("ansi_sprocket_hubs",) if is_ansi else ("bs_bushed_sprockets", "bs_pilot_bore_sprockets")
    return [*sections, *bores(row, hub_rule, "; ".join(table_source("chains", name) for name in lists))]


def _sprockets(duty: Duty, row: Row) -> Iterator[Step]:
    if duty.derived["searches_teeth"]:
        why = "the fewest stock teeth from 17 to 27 that fail no check"
        yield Step("Small sprocket", "the nearest miss of 17 to 27 teeth" if row["failed"] else why, row["first_teeth"])
    if row["wanted_teeth"] and not duty.derived["both_given"]:
        yield step(row, "Partner", "the stock sprocket nearest to {wanted_teeth} teeth", "second_teeth")
    yield step(row, "Driving pitch diameter", "p/sin(180°/N1) = {pitch_mm}/sin(180°/{teeth})", "pitch_dia_mm", "mm")
    if row["driven_teeth"]:
        formula = "p/sin(180°/N2) = {pitch_mm}/sin(180°/{driven_teeth})"
        yield step(row, "Driven pitch diameter", formula, "driven_pitch_dia_mm", "mm")
    yield from speed_steps(row, "teeth", "driven_teeth")


def _rating(row: Row) -> Iterator[Step]:
    if row["table_power_kw"] is None:
        yield Step("Htab", fill("none: the ratings end at {last_speed_rpm} rpm, and are not extrapolated", row))
        return
    unit, size_kw = ("hp", HP_KW) if row["standard"] == "ansi" else ("kW", 1.0)
    speeds, ratings = (row["speed0"], row["speed1"]), (row["rating0"] / size_kw, row["rating1"] / size_kw)
    cells = cells_text(row["small_speed_rpm"], speeds, ratings, ("rpm", unit))
    in_hp = f" = {figure(row['table_power_kw'] / HP_KW, 5)} hp" if unit == "hp" and "×" in cells else ""
    yield Step(f"Htab, on {row['table_teeth']} teeth", cells + in_hp, row["table_power_kw"], "kW")
    if row["standard"] == "ansi":
        yield from _ansi_factors(row)
    else:
        rows = curve("chains", "bs_factor_by_teeth").rows_at(row["small_teeth"])
        yield step(row, "Tooth factor", f"K1 for {{small_teeth}} teeth, {rows}", "tooth_factor")
    symbols, numbers = "K1", "{tooth_factor}"
    if row["standard"] == "ansi":
        symbols, numbers = "K1 K2", "{tooth_factor} × {strand_factor}"
    offset = " × {link_factor} for the offset link" if row["link_factor"] != 1 else ""
    yield step(
        row, "Rated power", f"Ha = {symbols} Htab = {numbers} × {{table_power_kw}}{offset}", "rated_power_kw", "kW"
    )
    if row["safety_factor"]:
        yield step(row, "Safety", "Ha/(H Ks) = {rated_power_kw}/({given_power} × {service_factor})", "safety_factor")
    elif row["max_power_kw"]:
        formula = "Ha/(Ks nd) = {rated_power_kw}/({service_factor} × {given_design_factor})"
        yield step(row, "Most power", formula, "max_power_kw", "kW")


def _ansi_factors(row: Row) -> Iterator[Step]:
    row = row | {"p": row["pitch_mm"] / INCH_MM} | {key: row[f"{key}_power_kw"] / HP_KW for key in ("plate", "roller")}
    plates = (
        "H1 = {plate_constant} N^1.08 n^0.9 p^(3 − 0.07 p) = "
        "{plate_constant} × {small_teeth}^1.08 × {small_speed_rpm}^0.9 × {p}^(3 − 0.07 × {p}) = {plate} hp"
    )
    rollers = (
        "H2 = 1000 Kr N^1.5 p^0.8/n^1.5 = "
        "1000 × {roller_constant} × {small_teeth}^1.5 × {p}^0.8/{small_speed_rpm}^1.5 = {roller} hp"
    )
    yield step(row, "Link plates", plates, "plate_power_kw", "kW")
    yield step(row, "Rollers", rollers, "roller_power_kw", "kW")
    yield step(row, "The lesser of the two on 17 teeth", "H17", "formula_17_kw", "kW")
    factor = "min({plate_power_kw}, {roller_power_kw})/max({formula_17_kw}, {table_power_kw})"
    yield step(row, "Tooth factor", f"K1 = min(H1, H2)/max(H17, Htab) = {factor}", "tooth_factor")
    yield step(row, "Strand factor", "K2 for {strands} strand" + "s" * (row["strands"] > 1), "strand_factor")


def _length(row: Row) -> Iterator[Step]:
    if not row["given_links"]:
        usual = "the usual {usual_centre_mm} mm, or the pitch radii and five pitches if that is more: C"
        yield step(row, "Wanted centres", "C" if row["given_centre"] else usual, "wanted_centre_mm", "mm")
        yield step(row, "In pitches", "C/p, and at least (N2 − N1)/(π √8)", "centre_pitches")
        numbers = "2 × {centre_pitches} + {mean_teeth} + {extra_teeth}²/(4π² × {centre_pitches})"
        yield step(row, "Length", f"2C/p + (N1 + N2)/2 + (N2 − N1)² p/(4π² C) = {numbers}", "exact_links")
    yield step(row, "Links", "L" if row["given_links"] else "L, the nearest even number", "links")
    yield step(row, "", "A = L − (N1 + N2)/2 = {links} − {mean_teeth}", "free_links")
    numbers = "{pitch_mm}/4 × [{free_links} + √({free_links}² − 8 × ({extra_teeth}/2π)²)]"
    yield step(row, "Centres", f"C = p/4 [A + √(A² − 8 ((N2 − N1)/2π)²)] = {numbers}", "centre_mm", "mm")
    numbers = "180° − 2 asin(|{driven_pitch_dia_mm} − {pitch_dia_mm}|/(2 × {centre_mm}))"
    yield step(row, "Wrap", f"θ = {numbers}", "wrap_deg", "deg")


def _running(row: Row) -> Iterator[Step]:
    formula = "v = N p n = {teeth} × {pitch_mm} × {given_speed}/60000"
    yield step(row, "Chain speed", formula, "chain_speed_m_s", "m/s")
    if row["chain_pull_n"]:
        yield step(row, "Pull", "F = H/v = 1000 × {given_power}/{chain_speed_m_s}", "chain_pull_n", "N")
    if row["tensile_safety"]:
        yield step(row, "Tensile strength over pull", "1000 × {tensile_kn}/{chain_pull_n}", "tensile_safety")
    if row["lubrication"]:
        yield step(row, "Speed of 17 teeth", "n N/17 = {small_speed_rpm} × {small_teeth}/17", "lubrication_rpm", "rpm")
        drip = "A up to {drip_up_to_rpm} rpm and " if row["drip_up_to_rpm"] else ""
        bands = fill(f"the ANSI table for this pitch has {drip}B up to {{bath_up_to_rpm}} rpm", row)
        yield Step("Lubrication", f"{bands}, so type {row['lubrication']}, {LUBRICATION[row['lubrication']]}")
    yield Step("Oil", oil_grades())
