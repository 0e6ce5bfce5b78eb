"""What a family tells the importer: its headers, its plausible figures and what its designations say."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from selector._base.registry import PRICES, TABLES
from selector._base.units import FACTOR, UNITS, Kind, unit_of
from selector._sheets.sheet import is_repeated
from selector._sheets.units import kind_of, unit_size

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
# A column for each field: floats with NaN for none, or text with None. `named_<key>` is what the designation says.
Parts: TypeAlias = dict[str, NDArray[Any]]


PRICE_LIST = "price"
IMPORT_TABLES = TABLES | {PRICE_LIST: PRICES}  # by what `family` may be
UNRATED = "unrated"  # a type that has a name, but no method here


class Span(NamedTuple):
    """What a figure is likely to be, for each row. NaN gives no opinion."""

    typical: Any
    least: Any
    most: Any


def around(typical: Any, below: float, above: float) -> Span:
    return Span(typical, typical * below, typical * above)


def has_text(values: NDArray[Any]) -> Mask:
    return np.full(len(values), bool(values[0])) if is_repeated(values) else values.astype(bool)


def given_or(values: Floats, otherwise: Any) -> Floats:
    return np.where(np.isnan(values), otherwise, values)


_unit_of = cache(unit_of)


class Field(NamedTuple):
    """A stored column and how files head it. Words are regular expressions over folded text (see `words.fold`)."""

    name: str
    words: tuple[str, ...] = ()  # the surest first
    symbols: str = ""  # between spaces, the surest first
    weak_symbols: str = ""  # taken only when nothing else is there
    never: str = ""  # words that rule a column out
    span: Callable[[Parts], Span] | None = None  # it may use the fields before this one
    # A figure outside its span makes the row bad, is left out, is left out when too high, or is only reported.
    doubt: Literal["refuse", "drop", "drop high", "keep"] = "refuse"
    read: Callable[[str], str | None] | None = None  # of a text field: the stored form, or None if it is not one
    lowest: bool = False  # of several columns, such as speeds with oil and grease, take the cautious one
    least_median: float = 0  # the least ratio to the typical figure that a whole column's median may have
    by_unit: bool = False  # its unit alone names it, when no header does
    as_above: bool = False  # a blank cell repeats the one above
    sought: bool = False  # optional, but worth proposing a column for when the import is refused anyway
    minor: bool = False  # no check needs it, so a column that reads badly is only kept as an extra one
    # Why the column cannot be this field after all, from the unconverted figures of the matched columns.
    mistaken: Callable[[Parts], str | None] | None = None
    # The figure of the standard size that each designation names. A column far from it is some other dimension.
    standard: Callable[[Parts], Floats] | None = None

    @property
    def unit(self) -> str:
        return _unit_of(self.name)

    @property
    def short(self) -> str:
        """As --map and --unit name it."""
        return self.name.removesuffix(UNITS[self.unit].suffix) if self.unit else self.name

    @property
    def kind(self) -> Kind | None:
        return kind_of(self.unit) if self.unit else None

    def factor(self, unit: str) -> float | None:
        """What turns a figure in `unit` into the stored one. None if the unit is of another kind."""
        if self.kind is None:
            return FACTOR.factor(unit) if unit else 1.0
        size, own = unit_size(unit, self.kind), unit_size(self.unit, self.kind)
        return size / own if size and own else None


class Joined(NamedTuple):
    """Several fields in one cell, such as `8 x 7`."""

    words: str
    between: str  # a regular expression
    fields: tuple[str, ...]


class Problem(NamedTuple):
    """What a family finds wrong with some rows. `say` gets a row's place among the parts."""

    rows: Mask
    field: str
    say: Callable[[int], str]
    refuses: bool = True


class Evidence(NamedTuple):
    """A table at face value, for a family to judge whether it is what it seems."""

    parts: Parts  # in the stored units
    headers: Mapping[str, str]  # of each field that has a column
    spare: Mapping[str, Floats]  # the other columns' figures as written, by header
    written: Parts  # the fields' figures as written
    titles: Sequence[str]  # the file's name, the sheet's, and the lines above the header


class Profile(NamedTuple):
    """`PROFILE` in the family's module under `_families`, which is named after its table."""

    fields: Callable[[str | None], Sequence[Field]]  # given the rows' type, where the family has types
    needs: tuple[str, ...]  # the fields that a file must have columns for
    telling: tuple[str, ...]  # fields whose columns point to this family
    title_words: str
    # What a designation says, by field. It is empty for one that follows no known scheme.
    read_name: Callable[[str], Mapping[str, Any]] = lambda designation: {}
    named: tuple[str, ...] = ()  # the keys that it can give
    complete: Callable[[Parts], Sequence[Problem]] = lambda parts: ()  # fills in what follows from the rest
    nested: tuple[str, ...] = ()  # a smaller and a larger diameter, whose symbols differ only in case
    joined: tuple[Joined, ...] = ()
    identity: tuple[str, ...] = ("designation",)  # with the maker
    objection: Callable[[Evidence], str | None] = lambda table: None  # why no unit or mapping would make it right


class Stored(NamedTuple):
    """What the row model demands of a field."""

    text: bool
    whole: bool
    required: bool
    default: Any
    zero_is_a_value: bool
    signed: bool  # it may be below zero, as a temperature may
    below: float
    choices: tuple[str, ...]


@cache
def load_profile(family: str) -> Profile:
    """A family with no profile is imported by its stored names, as in its template."""
    module = f"{__package__}._families.{IMPORT_TABLES[family]}"
    if find_spec(module) is None:
        required = tuple(name for name, stored in stored_fields(family).items() if stored.required)
        names = [Field(name, (f"{name}$",)) for name in ("designation", "maker")]
        return Profile(fields=lambda part_type: names, needs=required, telling=(), title_words="")
    profile: Profile = import_module(module).PROFILE
    return profile


def has_types(family: str) -> bool:
    """Whether a row's type may come from --type, a title or its designation, as a bearing's does."""
    return "type" in load_profile(family).named


@cache
def stored_fields(family: str) -> dict[str, Stored]:
    from selector._store.rows import row_model  # slow to import, and a file past the limits is refused before

    schema = row_model(IMPORT_TABLES[family]).model_json_schema()
    found = {}
    for name, field in schema["properties"].items():
        value = field.get("anyOf", [field])[0]
        least = value.get("minimum", value.get("exclusiveMinimum", -np.inf))
        found[name] = Stored(
            text=value["type"] == "string",
            whole=value["type"] == "integer",
            required=name in schema["required"],
            default=field.get("default"),
            zero_is_a_value=least <= 0 and value.get("exclusiveMinimum") != 0,
            signed=least < 0,
            below=value.get("exclusiveMaximum", np.inf),
            choices=tuple(value.get("enum", ())),
        )
    return found


@cache
def all_fields(family: str, part_type: str | None = None) -> dict[str, Field]:
    """Every field of the row model. One that the profile leaves out is known only by its stored name."""
    stored = stored_fields(family)
    described = {field.name: field for field in load_profile(family).fields(part_type) if field.name in stored}
    return described | {name: Field(name) for name in stored if name not in described}
