"""A page's address, which holds all of its state."""

from collections.abc import Iterable
from typing import NamedTuple, Self
from urllib.parse import quote, urlencode

from selector._base.errors import InputError, listed, quoted


class Address(NamedTuple):
    path: str
    pairs: tuple[tuple[str, str], ...] = ()

    @classmethod
    def read(cls, path: str, pairs: Iterable[tuple[str, str]]) -> Self:
        """An empty value is not given, and a name may be written with hyphens."""
        return cls(path, tuple((name.replace("-", "_"), value) for name, value in pairs if value.strip()))

    def all(self, name: str) -> list[str]:
        return [value for each, value in self.pairs if each == name]

    def get(self, name: str) -> str:
        return next(iter(self.all(name)), "")

    def choice(self, name: str, *choices: str) -> str:
        """One of `choices`, by default the first."""
        chosen = self.get(name).casefold() or choices[0]
        if chosen not in choices:
            raise InputError(f"{quoted(self.get(name))} is not a choice. Write {listed(choices)}.", option=name)
        return chosen

    def changed(self, **changes: str | Iterable[str] | None) -> "Address":
        """With other values for these names. None removes one."""
        pairs = [(name, value) for name, value in self.pairs if name not in changes]
        for name, values in changes.items():
            pairs += [(name, value) for value in ([values] if isinstance(values, str) else values or []) if value]
        return Address(self.path, tuple(pairs))

    def without(self, *names: str) -> "Address":
        return self.changed(**dict.fromkeys(names))

    def at(self, path: str) -> "Address":
        return Address(path, self.pairs)

    def link(self, path: str, **values: str | Iterable[str] | None) -> "Address":
        """Another page, in the same units."""
        return Address(path).changed(**values, units="us" if self.units == "us" else None)

    @property
    def units(self) -> str:
        return "us" if self.get("units").casefold() == "us" else "si"

    def __str__(self) -> str:
        return quote(self.path) + (f"?{urlencode(self.pairs, errors='replace')}" if self.pairs else "")
