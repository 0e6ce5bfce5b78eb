"""What several tables of a design file share: a type, load cases, a hub, and options to hand on."""

from collections.abc import Iterable, Sequence
from typing import Any

from selector._base.errors import did_you_mean, listed, quoted
from selector._base.options import Option
from selector._base.quantities import read_quantity
from selector._base.toml_file import Table
from selector._base.units import LENGTH, Kind
from selector.drives._given import Options, Written
from selector.drives._model import Fixing, Mount

_FIXINGS = {"key": ("key", "key_yield", "keys"), "lock": ("lock", "hub_outside")}


def written(table: Table, key: str, kind: Kind = LENGTH) -> Any:
    """A key's value. A figure keeps the user's own spelling."""
    value, typed = table[key], table.typed.get(key)
    if not isinstance(value, float):
        return value
    text = str(typed) if isinstance(typed, str | int | float) else f"{value:.12g}{kind.unit}"
    return Written(value, text, kind.in_inches(read_quantity(typed, kind)[1]))


def read_options(table: Table, options: Iterable[Option]) -> Options:
    """The given ones of these keys. A flag that is off is not given."""
    values = {
        option.name: written(table, option.name, option.kind) if isinstance(option.kind, Kind) else table[option.name]
        for option in options
        if table.has(option.name) and table[option.name] is not False
    }
    return Options(values, table.where)


def read_cases(table: Table, case_names: Sequence[str]) -> frozenset[int]:
    """The load cases that a stage or a load belongs to: by default all."""
    for name in table.get("case", ()):
        if name not in case_names:
            fix = f"Write {listed(case_names)}." if case_names else "Add a [[case]] with that name and its share."
            raise table.error("case", f"{quoted(name)} is no load case.{did_you_mean(name, case_names)} {fix}")
    return frozenset(map(case_names.index, table["case"]) if table.has("case") else range(len(case_names) or 1))


def read_type(table: Table, option: Option, usual: Iterable[str]) -> str:
    """The `type` alone, which decides what the other keys may be."""
    typed = {key: value for key, value in table.raw.items() if did_you_mean(str(key), ["type"]) and len(str(key)) < 6}
    found = Table(typed, table.where).read([option])
    if not found.has("type"):
        raise table.error("type", f"missing. Write {listed(map(quoted, usual))}.")
    return str(found["type"])


def read_hub(table: Table, name: str, node: int, at_mm: float) -> Mount:
    """A hub whose keys have been read. A pinned key or lock settles how it is fixed."""
    table.exclude("key", "lock")
    kind = table["hub"] or next(filter(table.has, _FIXINGS), None)
    for other, own_keys in _FIXINGS.items():
        if kind not in (None, other) and (unused := list(filter(table.has, own_keys))):
            raise table.error(unused[0], f"is for a {other}, and the hub is {quoted(kind)}. Remove one.")
    fixing = Fixing(
        kind,  # type: ignore[arg-type]
        table["key"] or table["lock"],
        written(table, "bore"),
        table["hub_material"],
        table["hub_yield"],
        table["key_yield"],
        table["hub_outside"],
        table["keys"],
    )
    return Mount(name, node, at_mm, fixing, table["mass"], table["hub_length"] or table["width"], where=table.where)
