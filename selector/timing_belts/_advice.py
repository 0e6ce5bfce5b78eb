"""What to say about a timing belt selection: what to order, cautions, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.text import amount
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector._prices.accessories import timing_pulley_code
from selector._wheels.advice import given_options, loosened, warnings_text
from selector._wheels.duty import has_power
from selector._wheels.part import wheel_items
from selector._wheels.remarks import (
    allowance_remarks,
    bore_remarks,
    capacity_remarks,
    imported_remarks,
    slow_remarks,
    tension_text,
)
from selector.timing_belts._duty import WHEELS
from selector.timing_belts._part import TimingBelt

BEYOND = (
    "No timing belt in the tables meets this duty in one stage. They cover 5M, 8M and 14M, with stock pulleys for "
    "ratios up to about 8. Use two stages, try `selector belt` or `selector chain`, or ask a maker for a stronger belt."
)
# Flanges stand proud of the pitch circle by an amount that is not listed. This gap is our own rule of thumb.
_PITCHES_TO_CLEAR_FLANGES = 3
# The tension follows the power given. On a belt that can carry this many times more, it is slight for the belt.
_LIGHTLY_LOADED = 3


def order_items(part: TimingBelt) -> list[Item]:
    if not (part.pitch_mm and part.pitch_dia_mm and part.driven_pitch_dia_mm):
        return []
    teeth = round(part.length_mm / part.pitch_mm)
    size = f"{part.length_mm:g} mm pitch length ({teeth} teeth), {part.width_mm:g} mm wide"
    items = [Item(1, part.designation, f"HTD timing belt, {size}", "belt", part.maker, part.catalog)]
    row = row_of(part)
    for role, prefix in (("driver", ""), ("driven", "driven_")):
        flanges = {True: ", flanged", False: ", no flanges", None: ""}[row[f"{prefix}is_flanged"]]
        name = (
            f"{part.profile}-{row['pulley_width_mm'] or part.width_mm:g} pulley, {row[f'{prefix}teeth']} teeth, "
            f"{row[f'{prefix}pitch_dia_mm']:.1f} mm pitch diameter{flanges}"
        )
        code = timing_pulley_code(part.profile, row["pulley_width_mm"] or part.width_mm, row[f"{prefix}teeth"])
        items += wheel_items(role, name, row[f"{prefix}bush"], row[f"{prefix}bore_mm"], code)
    return items


def remarks(duty: Duty, parts: Sequence[TimingBelt]) -> Iterator[str]:
    if not parts:
        return
    if (best := parts[0]).fits:
        yield from capacity_remarks(duty, best)
        yield from _fitting(duty, best)
        yield from _supply(best)
    if (adder := row_of(best)["speed_up_adder"]) and best.service_factor and duty.has("speed") and not duty.has("load"):
        yield f"For this speed-up the maker adds {adder:g} to the service factor. That is done only with ⟦load⟧."
    if not duty.derived["has_load"] and not duty.has("part", "profile"):
        yield "With no load, nothing chooses the belt's size. Name that of your pulleys with ⟦profile⟧ and ⟦width⟧."
    if duty.has("htab"):
        yield "Htab is the table's own figure, for a belt 9 mm (5M), 20 mm (8M) or 40 mm (14M) wide."
    yield from imported_remarks(parts)
    yield from slow_remarks(parts)


def _fitting(duty: Duty, part: TimingBelt) -> Iterator[str]:
    if part.span_frequency_hz:
        yield f"Tension {part.designation} to {tension_text(part)}"
        if has_power(duty) and (most_kw := part.max_power_kw or 0) > _LIGHTLY_LOADED * duty["power"]:
            yield (
                f"That tension suits {amount(duty['power'], 'kW', 3)} only, though the belt can carry "
                f"{amount(most_kw, 'kW', 3)}. If the motor can give more, tension for its power, or teeth may jump."
            )
        yield f"Hold the shaft load, {amount(part.shaft_load_n, 'N', 3)}, against the motor's limit."
    yield from allowance_remarks(part)
    row = row_of(part)
    if row["is_flanged"] is False and row["driven_is_flanged"] is False:
        yield "Neither stock pulley has flanges. Have them fitted to one, or the belt will run off."
    elif (gap_mm := row["centre_mm"] - row["least_centre_mm"]) < _PITCHES_TO_CLEAR_FLANGES * row["pitch_mm"]:
        yield f"The pitch circles are only {amount(gap_mm, 'mm', 2)} apart. Check that the flanges clear."


def _supply(part: TimingBelt) -> Iterator[str]:
    yield from bore_remarks(part)
    if row_of(part)["supply"]:
        yield f"Supply of {part.designation}: {row_of(part)['supply']}."
    wheels = {part.teeth: part.max_bore_mm, part.driven_teeth: part.driven_max_bore_mm}
    if odd := [str(teeth) for teeth, bore_mm in wheels.items() if not bore_mm]:
        yield f"The stock list has no pulley of {listed(odd)} teeth for {part.designation}. Check supply."


def no_candidates(duty: Duty) -> str:
    limits = given_options(duty, ("profile", "width", "catalog", "maker"))
    if duty.has("part"):
        return f"{duty['part']} does not go with {limits or 'stock pulleys'}. Drop that, or name another part."
    return (
        f"No belt and stock pulleys give this ratio with {limits or 'these catalogs'}. The widths are 9, 15 and 25 mm "
        "(5M); 20, 30, 50 and 85 mm (8M); and 40, 55, 85, 115 and 170 mm (14M), the last with no stock pulleys."
    )


def alternatives(duty: Duty, misses: Sequence[TimingBelt]) -> Iterator[Alternative]:
    return loosened(duty, misses, [("part",), ("profile", "width"), ("centre",)], WHEELS, _described)


def _described(part: TimingBelt) -> str:
    centres = f"{amount(part.centre_mm, 'mm')} centres"
    return f"{part.designation} on {part.teeth} and {part.driven_teeth} teeth at {centres}{warnings_text(part)}"
