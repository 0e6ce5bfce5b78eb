"""What to say about a chain selection: what to order, cautions, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.tables import table
from selector._base.text import amount
from selector._base.units import INCH_MM
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._prices.accessories import sprocket_code
from selector._wheels.advice import failed_checks, given_options, loosened, warnings_text
from selector._wheels.part import size_text, wheel_items
from selector._wheels.remarks import bore_remarks, capacity_remarks, imported_remarks, is_below_table
from selector.chains._duty import SEARCHED_STRANDS
from selector.chains._part import Chain

BEYOND = (
    "No chain in the tables meets this duty in one stage. They cover ANSI 25 to 240 and 06B to 32B, up to 3000 rpm "
    "for the smallest, and stock sprockets for ratios up to about 7. Use two stages, try `selector belt`, "
    "or ask a maker."
)
ANSI_CAUTION = "The ANSI table is a textbook's, and cautious: makers claim about a quarter more."
LUBRICATION = {"A": "drip feed", "B": "oil bath or slinger disc", "C": "pumped oil stream"}
_STANDARDS = {"ansi": "ANSI B29.1", "bs": "ISO 606 (BS)", None: ""}
_STRANDS = {1: "simplex", 2: "duplex", 3: "triplex"}


def order_items(part: Chain) -> list[Item]:
    kind = f"{_STANDARDS[part.standard]} {_STRANDS.get(part.strands, f'{part.strands}-strand')}".strip()
    pitch = size_text(part.pitch_mm) if part.standard == "ansi" else f"{part.pitch_mm:g} mm"
    description = f"{kind} roller chain, {pitch} pitch"
    if part.links and part.length_mm:
        joint = "a connecting link and an offset link" if part.links % 2 else "a connecting link"
        description += f", {part.links} links ({amount(part.length_mm, 'mm')}) including {joint}"
    items = [Item(1, part.designation, description, "chain", part.maker, part.catalog, part.length_mm)]
    if part.driven_teeth and part.driven_pitch_dia_mm:
        for role, teeth, dia_mm, bush, bore_mm in (
            ("driver", part.teeth, part.pitch_dia_mm, part.bush, part.bore_mm),
            ("driven", part.driven_teeth, part.driven_pitch_dia_mm, part.driven_bush, part.driven_bore_mm),
        ):
            size = f"{dia_mm / INCH_MM:.3f} in ({dia_mm:.1f} mm)" if part.standard == "ansi" else f"{dia_mm:.1f} mm"
            name = f"{part.size}-{part.strands} sprocket, {teeth} teeth, {size} pitch diameter"
            items += wheel_items(role, name, bush, bore_mm, sprocket_code(part.size, part.strands, teeth))
    return items


def remarks(duty: Duty, parts: Sequence[Chain]) -> Iterator[str]:
    if not parts:
        return
    first = parts[0]
    if first.fits and first.lubrication:
        advice = " (as for the ANSI chain of its pitch)" if first.standard == "bs" else ""
        yield (
            f"Lubricate {first.designation} by type {first.lubrication}, {LUBRICATION[first.lubrication]}{advice}. "
            f"Oil by ambient temperature: {oil_grades()}."
        )
    if slow := [part.designation for part in parts if is_below_table(part, "small_speed_rpm")]:
        yield (
            f"The speed is below the first in the table of {listed(slow, 'and')}, "
            "so the first rating is scaled in proportion (constant torque)."
        )
    if first.fits:
        yield from bore_remarks(first)
        yield from capacity_remarks(duty, first)
    if duty.has("speed") and any(part.standard == "ansi" for part in parts):
        yield ANSI_CAUTION
    if not duty.derived["has_load"] and not duty.has("part"):
        yield "With no load, nothing chooses the chain's size, so the smallest is first. Name yours with ⟦part⟧."
    if duty.derived["prefers_inches"] and not duty.has("part"):
        yield "A shaft is in inches, so ANSI chains rank before BS ones. ⟦standard⟧ bs searches only those."
    yield from imported_remarks(parts)
    if duty.has("htab"):
        yield "Htab is the table's own figure: one strand on 17 teeth for ANSI, the whole chain on 19 teeth for BS."
    if duty.has("teeth", "driven_teeth") and (odd := _not_stocked(first)):
        yield f"The stock list has no sprocket of {listed(map(str, odd))} teeth for {first.designation}."


def oil_grades() -> str:
    rows = table("chains", "chain_oil_grade")
    return ", ".join(
        f"{row['oil']} for {amount(row['min_ambient_c'], '°C', 2)} to {amount(row['max_ambient_c'], '°C', 2)}"
        for row in rows
    )


def _not_stocked(part: Chain) -> list[int]:
    if part.standard == "ansi":
        stock = {row["teeth"] for row in table("chains", "ansi_stock_teeth") if row["chain_no"] == part.size}
    else:
        stock = {row["teeth"] for row in table("chains", "bs_stock_teeth")}
    wheels = {part.teeth: part.bush or part.max_bore_mm, part.driven_teeth: part.driven_bush or part.driven_max_bore_mm}
    return [teeth for teeth, hub in wheels.items() if teeth and teeth not in stock and not hub and part.size]


def no_candidates(duty: Duty) -> str:
    limits = given_options(duty, ("standard", "strands", "catalog", "maker"))
    if duty.has("part"):
        return f"{duty['part']} is outside {limits}. Drop that, or name another part, such as 60-2 for two strands."
    return f"No chain in the catalogs meets {limits}. ANSI chains have 1 to 6 or 8 strands, and BS chains 1 to 3."


def alternatives(duty: Duty, misses: Sequence[Chain]) -> Iterator[Alternative]:
    if "power" in failed_checks(misses) and not duty.has("htab"):
        yield from _more_strands(duty, misses[0])
    limits = [("part", "strands"), ("standard",), ("centre", "links")]
    yield from loosened(duty, misses, limits, ("teeth", "driven_teeth"), _described)


def _more_strands(duty: Duty, miss: Chain) -> Iterator[Alternative]:
    strands = miss.strands if duty.has("part", "strands") else SEARCHED_STRANDS
    counts = [int(row["strands"]) for row in table("chains", "ansi_strand_factor") if row["strands"] > strands]
    for count in counts[:3]:
        part = f"{miss.size}-{count}" if duty.has("part") else None
        yield Alternative(
            {"part": part, "strands": count},
            lambda best: f"With {best.strands} strands: {_described(best)}.",
            last_resort=True,
        )


def _described(part: Chain) -> str:
    teeth = f" on {part.teeth} and {part.driven_teeth} teeth" if part.driven_teeth else ""
    centre = f" at {amount(part.centre_mm, 'mm')} centres" if part.centre_mm else ""
    return f"{part.designation}{teeth}{centre}{warnings_text(part)}"
