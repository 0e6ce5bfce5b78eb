"""Sentences that hold options and quantities as data, so that each front end can word them its own way.

In a template `⟦hub_yield⟧` is an option, and `amount(40, "mm")` makes a quantity. `Text(template)` reads as the command
line has it, in SI units. `spell` words it for a file, a form or US units. SQL may put the same marks in its texts.
"""

import re
from collections.abc import Callable, Iterable
from typing import Any, Self, TypeAlias

from selector._base.units import converted, figure, shown_unit

Spelling: TypeAlias = Callable[[str], str]  # from an option's name to the word that a front end has for it

_NUMBER = r"-?\d[\d.]{0,20}(?:e[-+]\d{1,3})?"
_MARK = re.compile(rf"⟦(?:([a-z][a-z0-9_]*)|({_NUMBER}(?:×{_NUMBER}){{0,3}})\|([^|⟦⟧]{{1,12}})\|([1-9]))⟧")


def flag(name: str) -> str:
    """An option as the command line has it."""
    return "--" + name.replace("_", "-")


def mark(name: str) -> str:
    """An option, for a template."""
    return f"⟦{name}⟧"


def amount(value: float | None, unit: str, digits: int = 4) -> str:
    """A quantity, for a template. In SI units it reads as `f"{figure(value, digits)} {unit}"`."""
    if value is None or not abs(value) < float("inf") or not unit:
        return f"{figure(value, digits)} {unit}".rstrip()
    return f"⟦{float(value)!r}|{unit}|{min(digits, 9)}⟧"


def dimensions(sizes_mm: Iterable[float], digits: int = 5) -> str:
    """A size such as 50×80×32 mm, for a template."""
    return f"⟦{'×'.join(repr(float(size)) for size in sizes_mm)}|mm|{digits}⟧"


class Text(str):
    """A sentence as the command line has it, which keeps its template. To quote one in another, use `template_of`."""

    template: str

    def __new__(cls, template: str) -> Self:
        template = template_of(template)
        text = super().__new__(cls, spell(template))
        text.template = template
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return Text, (self.template,)


def template_of(text: str) -> str:
    return text.template if isinstance(text, Text) else text


def as_text(template: str) -> str:
    """A `Text` where there is a mark to keep, and else the plain string."""
    return Text(template) if "⟦" in template else template


def spell(text: str, option: Spelling = flag, *, units: str = "si") -> str:
    """A `Text` or a template in plain words."""

    def word(found: re.Match[str]) -> str:
        name, value, unit, digits = found.groups()
        if name:
            return option(name)
        figures = (figure(converted(float(each), unit, units), int(digits)) for each in value.split("×"))
        return f"{'×'.join(figures)} {shown_unit(unit, units)}"

    return _MARK.sub(word, template_of(text))


def reworded(text: str, option: Spelling) -> str:
    """With the options in other words, such as a file's keys. Quantities, and any marks in those words, stay data."""
    return as_text(_MARK.sub(lambda found: option(found[1]) if found[1] else found[0], template_of(text)))


def options_in(text: str) -> list[str]:
    """The options that a sentence names."""
    return [found[1] for found in _MARK.finditer(template_of(text)) if found[1]]
