"""Values as people read them, in SI or US units. A key's ending gives its unit."""

from collections.abc import Mapping

from selector._base.checks import Check, margin
from selector._base.errors import InputError, quoted
from selector._base.text import spell
from selector._base.units import converted, figure, shown_unit, split_key


def check_units(units: object) -> None:
    if units not in ("si", "us"):
        raise InputError(f"{quoted(units)} is not a choice. Write si or us.", option="units")


def number_text(value: object, unit: str, units: str, digits: int = 4) -> str:
    """A value without its unit, for a column that is headed with it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return figure(converted(value, unit, units), digits)
    if isinstance(value, list | tuple):
        return ", ".join(number_text(item, unit, units, digits) for item in value)
    return "-" if value is None else str(value)


def quantity_text(value: object, unit: str, units: str, digits: int = 4) -> str:
    text = number_text(value, unit, units, digits)
    return text if value is None or not unit else f"{text} {shown_unit(unit, units)}"


def labelled(values: Mapping[str, object], units: str, digits: int = 5) -> list[tuple[str, str]]:
    """Labels and texts for values whose keys carry their unit. A list of rows is given by its length."""
    pairs = []
    for key, value in values.items():
        label, unit = split_key(key)
        is_rows = isinstance(value, list) and any(isinstance(item, dict) for item in value)
        pairs.append((label, f"{len(value)} steps" if is_rows else quantity_text(value, unit, units, digits)))  # type: ignore[arg-type]
    return pairs


def margin_text(check: Check) -> str:
    ratio = margin(check)
    if ratio is None:
        return ""
    if check.status != "pass" and ratio <= 1:
        ratio = min(ratio, 0.99)
    return f"{ratio:.2f}×" if 0.1 <= ratio < 10 else f"{figure(ratio, 2)}×"


def check_text(check: Check, units: str) -> str:
    """Why a check did not simply pass, with its figures."""
    text = f"{check.name}: {spell(check.message, units=units)}" if check.message else check.name
    if check.value is None or check.limit is None or check.status == "unchecked":
        return text
    value, limit = (quantity_text(number, check.unit, units) for number in (check.value, check.limit))
    # A share of a temperature would change with its scale.
    gap = abs(check.value - check.limit) / abs(check.limit) if check.limit and check.unit not in ("%", "°C") else 0
    by = (
        f", {figure(100 * gap, 2 if gap < 0.99 else 4)} % {'over' if check.value > check.limit else 'short'}"
        if gap
        else ""
    )
    return f"{text} ({value} against {limit}{by})"
