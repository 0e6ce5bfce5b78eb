"""Options that a design hands on to a selection or a calculator."""

from collections.abc import Iterable, Mapping
from typing import Any, Self

from selector._base.errors import InputError
from selector._base.text import template_of
from selector._base.units import INCH_MM, figure


class Written(float):
    """A figure in the package's unit that remembers how it was written, so that a command can repeat it."""

    text: str
    in_inches: bool

    def __new__(cls, value: float, text: str = "", in_inches: bool = False) -> Self:
        written = super().__new__(cls, value)
        written.text, written.in_inches = text, in_inches
        return written


def inch_size(size_mm: float) -> Written:
    """A length that is to be read as an inch size, and so brings inch parts."""
    inches = figure(size_mm / INCH_MM, 6)
    return Written(float(inches) * INCH_MM, f"{inches}in", True)


def in_inches(size_mm: float | None) -> bool:
    return isinstance(size_mm, Written) and size_mm.in_inches


class Options(dict[str, Any]):
    """Plain values by option name. One that is not given reads as None. `where` is their place in a file."""

    def __init__(self, values: Mapping[str, Any] | None = None, where: str = "") -> None:
        super().__init__(values or {})
        self.where = where

    def __missing__(self, name: str) -> Any:
        return None

    def has(self, *names: str) -> bool:
        """Whether any of these is given."""
        return any(name in self for name in names)

    def only(self, names: Iterable[str]) -> dict[str, Any]:
        """The given ones of these, in this order."""
        return {name: self[name] for name in names if name in self}

    def error(self, key: str, why: str) -> InputError:
        return blame(self.where, key, why)


def blame(where: str, key: str, why: str) -> InputError:
    """An error to raise, which names a key at its place in a file."""
    place = ", ".join(filter(None, [where, key]))
    return InputError(f"{place}: {template_of(why)}" if place else why)
