"""What the drawing needs of a bearing: its fits with their limits, its shoulders and its fillets."""

from collections.abc import Iterator

from selector._base.tables import table_source
from selector._base.text import amount
from selector._base.working import Section, Step
from selector._engine.duty import Duty
from selector._engine.family import Row
from selector.bearings._fits import is_tabulated, seat_limits_mm
from selector.bearings._types import ROLLER_TYPES

_NO_SHOULDERS = "The catalog row gives no shoulders."


def mounting_note(duty: Duty, row: Row, name: str = "") -> str:
    """The mounting in a few words. It is empty where there are neither shoulders nor loads."""
    said = [f"{label.lower()} {text}" for label, text in (*_seats(row), *_shoulders(row))]
    sentences = [f"{'; '.join(said)}." if said else "", _caution(duty, row)]
    is_news = said or row["heavy_load_value"] is not None
    return f"Mounting of {name or row['designation']}: {' '.join(filter(None, sentences))}" if is_news else ""


def mounting_section(duty: Duty, row: Row) -> Section:
    steps = [Step(label, text) for label, text in (*_seats(row), *_shoulders(row))]
    if row["shaft_fit"]:
        steps.insert(0, Step("Load class", f"with the {duty['rotating']} ring turning, P/C", row["p_over_c"]))
    if caution := _caution(duty, row):
        steps.append(Step("Caution", caution))
    source = f"{table_source('mounting', 'shaft_fits')}; ISO 286" if row["shaft_fit"] else ""
    return Section("Mounting", steps, source)


def seat_text(tolerance_class: str, size_mm: float) -> str:
    """`k5 (40.002 mm to 40.013 mm)`."""
    limits = seat_limits_mm(tolerance_class, size_mm)
    digits = 4 + len(f"{size_mm:.0f}")
    within = f" ({amount(limits[0], 'mm', digits)} to {amount(limits[1], 'mm', digits)})" if limits else ""
    return tolerance_class + within


def _seats(row: Row) -> Iterator[tuple[str, str]]:
    for label, fit, size in (("Shaft", "shaft_fit", "bore_mm"), ("Housing", "housing_fit", "outside_mm")):
        if row[fit]:
            yield label, seat_text(row[fit], row[size])


def _shoulders(row: Row) -> Iterator[tuple[str, str]]:
    for seat in ("shaft", "housing"):
        least, most = (row[f"{seat}_shoulder_{end}_mm"] for end in ("min", "max"))
        if least and most:
            yield f"{seat.capitalize()} shoulder", f"{amount(least, 'mm', 5)} to {amount(most, 'mm', 5)}"
        elif least or most:
            yield f"{seat.capitalize()} shoulder", f"at {'least' if least else 'most'} {amount(least or most, 'mm', 5)}"
    if fillet_mm := row["fillet_max_mm"]:
        other_mm = row["fillet_other_max_mm"]
        sizes = sorted({fillet_mm, other_mm or fillet_mm})
        larger = f" ({amount(sizes[1], 'mm')} at its larger chamfers)" if len(sizes) > 1 else ""
        yield "Fillet radius", f"at most {amount(sizes[0], 'mm')}{larger}"


def _caution(duty: Duty, row: Row) -> str:
    return " ".join(filter(None, [_fit_caution(duty, row), "" if row["shaft_shoulder_min_mm"] else _NO_SHOULDERS]))


def _fit_caution(duty: Duty, row: Row) -> str:
    if row["heavy_load_value"] is None:
        return "The fits need its loads."
    if not row["shaft_fit"]:
        return "Inch tapered and needle bearings take their maker's own fits."
    by_load = duty["rotating"] == "inner" and row["radial_n"] and row["type"] != "thrust-ball"
    if by_load and not is_tabulated(row["type"] in ROLLER_TYPES, row["p_over_c"], row["bore_mm"]):
        return f"SKF's table has no shaft fit for P/C = {row['p_over_c']:.2g} at this size, so it is a normal load's."
    return ""
