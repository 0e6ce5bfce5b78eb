"""Notes that suit more than one kind of chain or belt drive."""

from collections.abc import Iterator, Sequence
from math import floor
from typing import Any

from selector._base.errors import listed
from selector._base.tables import table
from selector._base.text import amount
from selector._base.units import INCH_MM, figure
from selector._engine.duty import Duty
from selector._engine.parts import Part, row_of
from selector._wheels.part import size_text

_NO_SUCH_BORE = 2  # as the SQL macro `hub_trouble` counts


def imported_remarks(parts: Sequence[Part]) -> Iterator[str]:
    if any(row_of(part)["source_row"] is not None for part in parts):
        yield "An imported part is rated by the bundled table of its standard size. Its maker's rating may differ."


def is_below_table(part: Part, speed: str = "table_speed") -> bool:
    """Whether the speed in this column is under the power table's first."""
    row = row_of(part)
    return bool(row["speed0"] == 0 and row[speed] is not None and row[speed] < row["speed1"])


def slow_remarks(parts: Sequence[Part]) -> Iterator[str]:
    if any(map(is_below_table, parts)):
        yield "Below a table's first speed, its first rating is scaled in proportion (constant torque)."


def capacity_remarks(duty: Duty, part: Any) -> Iterator[str]:
    if not duty.derived["has_load"] and part.max_power_kw:
        yield f"With the factors applied, this drive can carry {amount(part.max_power_kw, 'kW', 3)}."


def bore_remarks(part: Part) -> Iterator[str]:
    """The bores on either side of one that a taper bush is not made in, and a bore whose keyway is shallow."""
    row = row_of(part)
    for trouble, prefix in (("driver_trouble", ""), ("driven_trouble", "driven_")):
        bush, shaft_mm = row[f"{prefix}bush"], row[f"{prefix}bore_mm"]
        if bush and shaft_mm and _is_shallow(bush, shaft_mm):
            yield f"Taper bush {bush} has a shallow keyway at {size_text(shaft_mm)}, so its key must be lower."
        if floor(row[trouble] or 0) == _NO_SUCH_BORE:
            made = [size_mm for size_mm in _bores_mm(bush, shaft_mm) if size_mm <= row[f"{prefix}max_bore_mm"]]
            near = [size for size in made if size < shaft_mm][-1:] + [size for size in made if size > shaft_mm][:1]
            yield (
                f"Taper bush {bush} is not listed with a bore of {size_text(shaft_mm)}. Make the shaft "
                f"{listed(map(size_text, near))}, or ask a supplier for that bore."
            )


def _bores_mm(bush: str, shaft_mm: float) -> list[float]:
    """The bush's metric bores for a shaft of whole millimetres, and else all of them."""
    rows = [row for row in table("bushes", "taper_bush_bores") if row["bush"] == bush]
    return sorted(row["bore_mm"] or row["bore_in"] * INCH_MM for row in rows if row["bore_mm"] or shaft_mm % 1)


def _is_shallow(bush: str, shaft_mm: float) -> bool:
    """Of the bores that pass, only a few from 3.5 in up have such a keyway, so smaller shafts need no table read."""
    return shaft_mm > 3 * INCH_MM and any(
        row["bush"] == bush
        and row["shallow_keyway"] == "yes"
        and abs((row["bore_in"] or 0) * INCH_MM - shaft_mm) < 0.05
        for row in table("bushes", "taper_bush_bores")
    )


def tension_text(part: Any) -> str:
    """A belt's tension, and the two ways in which a fitter measures it."""
    tension, force = (amount(force_n, "N", 3) for force_n in (part.initial_tension_n, part.deflection_force_n))
    return (
        f"{tension} a span, at rest. The {amount(part.span_mm, 'mm')} span then rings at "
        f"{figure(part.span_frequency_hz, 3)} Hz, and {force} at its middle deflects it by "
        f"{amount(part.deflection_mm, 'mm', 2)}."
    )


def allowance_remarks(part: Any) -> Iterator[str]:
    if part.take_up_mm and part.fitting_mm:
        fitting, take_up = (amount(size_mm, "mm", 2) for size_mm in (part.fitting_mm, part.take_up_mm))
        yield (
            f"From {amount(part.centre_mm, 'mm')} centres, the shafts must close by {fitting} for fitting, "
            f"and open by {take_up} for take-up."
        )
