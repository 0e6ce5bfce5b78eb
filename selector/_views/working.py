"""A worked calculation and its checks, as text."""

from collections.abc import Sequence

from selector._base.checks import Check
from selector._base.display import check_units, labelled, margin_text, quantity_text
from selector._base.text import spell
from selector._base.units import shown_unit
from selector._base.working import Calculation, Section, Step
from selector._views.text import bullets, paragraphs, safe, table_lines, wrapped


def step_result(step: Step, units: str) -> str:
    """The result in the formula's own unit, and beside it in US units when those are asked for."""
    if step.value is None:
        return ""
    text = quantity_text(step.value, step.unit, "si", 5)
    return (
        f"{text} ({quantity_text(step.value, step.unit, units)})" if shown_unit(step.unit, units) != step.unit else text
    )


def section_lines(section: Section, units: str) -> list[str]:
    lines = [safe(section.title)]
    for step in section.steps:
        working = " = ".join(filter(None, [spell(step.working, units=units), step_result(step, units)]))
        lines += wrapped(f"{step.label}: {working}" if step.label else working, "  ", "      ")
    return lines + (wrapped(f"Source: {section.source}", "  ", "      ") if section.source else [])


def check_lines(checks: Sequence[Check], units: str) -> list[str]:
    """Each check with its value, limit and margin, and under it the reason when it did not simply pass."""
    if not checks:
        return []
    rows = [
        [
            check.name,
            "FAIL" if check.status == "fail" else check.status,
            quantity_text(check.value, check.unit, units),
            quantity_text(check.limit, check.unit, units),
            margin_text(check),
        ]
        for check in checks
    ]
    head, *body = table_lines([["check", "status", "value", "limit", "margin"]], rows, "  ")
    lines = [head]
    for check, line in zip(checks, body, strict=True):
        lines += [line, *(wrapped(spell(check.message, units=units), "      ") if check.message else [])]
    return lines


def inputs_lines(title: str, inputs: dict[str, object], units: str) -> list[str]:
    given = ", ".join(label if text == "yes" else f"{label} {text}" for label, text in labelled(inputs, units))
    return wrapped(given, f"{title}: ", "  ") if given else []


def working_text(calculation: Calculation, units: str) -> str:
    check_units(units)
    return paragraphs(
        [safe(calculation.title), *inputs_lines("Given", calculation.inputs, units)],
        *(section_lines(section, units) for section in calculation.sections),
        ["Checks", *check_lines(calculation.checks, units)] if calculation.checks else [],
        bullets("Notes", calculation.notes, units),
        bullets("Order", calculation.order, units),
    )
