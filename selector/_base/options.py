"""An option, declared once for the command line, the library, batch headers and design files."""

import numbers
import re
from collections.abc import Iterable, Mapping
from contextvars import ContextVar
from typing import Any, Literal, NamedTuple

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.quantities import read_quantity, thousands_doubt
from selector._base.text import flag, mark
from selector._base.units import COUNT, PERCENT, Kind

# Far outside any machine, and near enough that no power of a value overflows.
LARGEST = 1e12
SMALLEST = 1e-9
LONGEST_TEXT = 200
BORE_TOLERANCE_MM = 0.01 + 1e-9  # a bore typed in inches still matches

# The web server sets this while it answers: text from a request must never be opened as a file.
TEXT_NAMES_NO_FILE = ContextVar("text_names_no_file", default=False)

_YES = {"true": True, "yes": True, "y": True, "1": True, "x": True, "false": False, "no": False, "n": False, "0": False}


class Option(NamedTuple):
    """`name` is the keyword; the flag is the same with hyphens. A number must be above zero unless told otherwise."""

    name: str
    kind: Kind | Literal["text", "flag", "raw"]  # "raw" goes to its reader untouched: a file, or rows of values
    help: str  # a template, so it may mark other options
    choices: tuple[str, ...] = ()
    many: bool = False  # repeatable; its value is a tuple
    least: float = SMALLEST  # 0 allows zero, -LARGEST a sign
    most: float = LARGEST
    aliases: tuple[str, ...] = ()  # other names
    fraction: bool = False  # a bare percentage under 1 is a fraction: 0.99 is 99 %
    notes_inches: bool = False  # also sets `<name>_in_inches`

    @property
    def flag(self) -> str:
        return flag(self.name)

    @property
    def key(self) -> str:
        """The name with its unit, as JSON and SQL have it."""
        return self.name + (self.kind.suffix if isinstance(self.kind, Kind) else "")

    def read(self, given: object) -> Any:
        """The value as the package holds it. The caller adds where an error arose."""
        if self.kind == "raw":
            if isinstance(given, str) and TEXT_NAMES_NO_FILE.get():
                raise InputError("the web server opens no file, and takes these rows only in their own field.")
            return given
        if self.many:
            items = given if isinstance(given, list | tuple | set | frozenset) else [given]
            if self.choices:
                items = [word for item in items for word in re.split("[,;]", str(item))]
            return tuple(dict.fromkeys(self._read_one(item) for item in items))
        return self._read_one(given)

    def _read_one(self, given: object) -> Any:
        if isinstance(self.kind, Kind):
            value, unit = read_quantity(given, self.kind)
            if self.fraction and self.kind is PERCENT and not unit and value < 1:
                value = round(value * 100, 10)
            if self.out_of_range(value):
                raise InputError(f"{quoted(given)} is out of range. {self.range_text()}")
            return int(value) if self.kind is COUNT else value
        text = (f"{given:.15g}" if isinstance(given, float) else str(given)).strip()
        if self.kind == "flag":
            if text.casefold() not in _YES:
                raise InputError(f"{quoted(given)} is neither yes nor no. Write yes or no.")
            return _YES[text.casefold()]
        is_text = isinstance(given, str | numbers.Real) and given == given  # a number can be a designation
        if not (is_text and is_name(text)):
            raise InputError(f"{quoted(given)} is no name. Give 1 to {LONGEST_TEXT} printable characters.")
        return self._choose(text) if self.choices else text

    def _choose(self, text: str) -> str:
        for choice in self.choices:
            if fold_name(choice) == fold_name(text):
                return choice
        raise InputError(
            f"{quoted(text)} is not a choice.{did_you_mean(text, self.choices)} Write {listed(self.choices)}."
        )

    def out_of_range(self, value: Any) -> Any:
        """For a number or an array."""
        return (value < self.least) | (value > self.most) | ((self.kind is COUNT) & (value % 1 != 0))

    def range_text(self) -> str:
        assert isinstance(self.kind, Kind)
        unit = f" {self.kind.unit}".rstrip()
        what = "a whole number" if self.kind is COUNT else "a value"
        if self.least == SMALLEST:
            return f"Give {what} above zero{'' if self.most == LARGEST else f' and up to {self.most:g}{unit}'}" + (
                f", like {quoted(self.kind.example)}." if self.most == LARGEST else "."
            )
        if self.most == LARGEST and self.least > -LARGEST:
            return f"Give {what} of {self.least:g}{unit} or more, and of a size that a machine can have."
        return f"Give {what} from {self.least:g} to {self.most:g}{unit}."


def is_name(text: str) -> bool:
    """Short and printable. Fixed spaces, and the joiners of some scripts and of emoji, count as printable."""
    return (
        0 < len(text.strip()) <= LONGEST_TEXT and re.sub("[\xa0\u2009\u202f\u3000\u200c\u200d]", "", text).isprintable()
    )


def fold_name(text: str) -> str:
    """One form for `very-heavy`, `Very heavy` and `very_heavy`."""
    return re.sub(r"[\s_-]+", "", text.casefold())


def reading_notes(options: Iterable[Option], given: Mapping[str, object]) -> list[str]:
    """A note for each figure that `read_options` could have read another way."""
    return [
        f"{mark(option.name)}: {doubt}"
        for option in options
        for name in (option.name, *option.aliases)
        if isinstance(option.kind, Kind) and (doubt := thousands_doubt(given.get(name), option.kind))
    ]


def read_options(options: Iterable[Option], given: Mapping[str, object]) -> dict[str, Any]:
    """The given options by name, as plain values. None, an unset flag and an empty list are not given."""
    by_name = {name: option for option in options for name in (option.name, *option.aliases)}
    values: dict[str, Any] = {}
    for name, typed in given.items():
        if name not in by_name:
            raise InputError(f"{quoted(name)} is not an option.{did_you_mean(name, by_name)}")
        option = by_name[name]
        if typed is None or (option.many and isinstance(typed, list | tuple) and not typed):
            continue
        if option.name in values:
            raise InputError(f"given twice, once as {mark(name)}. Give it once.", option=option.name)
        try:
            value = option.read(typed)
        except InputError as error:
            raise error.blaming(option.name) from None
        if value is not False:
            values[option.name] = value
        if option.notes_inches and isinstance(option.kind, Kind):
            values[f"{option.name}_in_inches"] = option.kind.in_inches(read_quantity(typed, option.kind)[1])
    return values
