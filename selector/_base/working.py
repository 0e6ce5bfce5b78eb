"""A worked calculation, in a form that both the terminal and a page can show."""

from collections.abc import Sequence
from string import Formatter
from typing import NamedTuple

from selector._base.checks import Check
from selector._base.units import figure


class Step(NamedTuple):
    """One line, as in `Step("Load", "P = X Fr + Y Fa = 0.56 × 3200 + 1.523 × 1800", 4533.1, "N")`."""

    label: str
    working: str
    value: float | None = None
    unit: str = ""


class Section(NamedTuple):
    title: str
    steps: Sequence[Step]
    source: str = ""


class Calculation(NamedTuple):
    """All that a checker needs for one part or one calculator. `inputs` is keyed by names that carry their unit."""

    title: str
    inputs: dict[str, object]
    sections: Sequence[Section]
    checks: Sequence[Check] = ()
    notes: Sequence[str] = ()
    order: Sequence[str] = ()  # what to order, in a supplier's words


def fill(template: str, values: dict[str, object]) -> str:
    """`template` with each `{name}` replaced by that value, numbers to five significant digits."""
    used = {name: values[name] for _, name, *_ in Formatter().parse(template) if name}
    return template.format_map(
        {name: figure(value, 5) if value is None or isinstance(value, float) else value for name, value in used.items()}
    )


def listed_figures(wordings: dict[str, str], row: dict[str, object]) -> str:
    """A catalog row's figures in one line. `wordings` has a text such as "d = {} mm" for each column to show."""
    return ", ".join(text.format(f"{row[key]:.10g}") for key, text in wordings.items() if row[key] is not None)
