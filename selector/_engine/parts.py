"""The base of every rated part."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, Self

from selector._base.checks import Check, Rule, finite, read_checks
from selector._base.first_keys import key_name
from selector._base.registry import FAMILIES

_FAMILY_NAMES = {entry.part_class: entry.name for entry in FAMILIES}


class Record:
    """Read-only values, one for each annotation of the class. Far quicker to define at start-up than a dataclass."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        vars(self).update({name: finite(values[name]) for name in fields(type(self))})

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} is read-only")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and type(other) is type(self) and other.to_dict() == self.to_dict()

    def __repr__(self) -> str:
        values = {name: getattr(self, name) for name in fields(type(self))}
        shown = ", ".join(f"{name}={value!r}" for name, value in values.items() if isinstance(value, str | float | int))
        return f"{type(self).__name__}({shown})"

    def to_dict(self) -> dict[str, Any]:
        """The values as JSON has them."""
        return {name: _plain(getattr(self, name)) for name in fields(type(self))}


def fields(record_type: type) -> dict[str, Any]:
    """The annotations of a record's class and its bases, without the private ones."""
    return _fields(record_type)


@cache
def _fields(record_type: type) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for base in reversed(record_type.__mro__):
        found |= getattr(base, "__annotations__", {})
    return {name: annotation for name, annotation in found.items() if not name.startswith("_")}


def _plain(value: Any) -> Any:
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    return value.to_dict() if hasattr(value, "to_dict") else value


class Price(NamedTuple):
    """A part's cheapest offer, and its order's cost. `keys` has the JSON key of each."""

    keys: Mapping[str, str]
    price: float | None = None
    currency: str | None = None
    supplier: str | None = None
    cost: float | None = None
    is_own: bool = False  # the offer is its catalog's own price


_NO_PRICE = Price({})


class Derived(NamedTuple):
    """Further figures in JSON and batches, which `find` looks up from the part's `sources`."""

    keys: tuple[str, ...]
    sources: tuple[str, ...]
    find: Callable[..., tuple[float, ...] | None]

    def values(self, sources: Iterable[Any]) -> tuple[float | None, ...]:
        return self.find(*sources) or (None,) * len(self.keys)


class Part(Record):
    """A catalog part, rated for a duty. A figure that does not exist is None."""

    designation: str
    maker: str | None
    catalog: str
    source: str  # the document and its edition, or the imported file
    page: int | None
    extras: dict[str, Any]  # an imported file's other columns, such as price
    checks: tuple[Check, ...]
    _row: dict[str, Any]  # the query's own columns, which the working prints
    _derived: tuple[Derived, ...] = ()

    @classmethod
    def from_row(cls, row: dict[str, Any], rules: Iterable[Rule]) -> Self:
        part = cls(row | {"extras": json.loads(row["extras"] or "{}"), "checks": read_checks(rules, row)})
        vars(part)["_row"] = row
        return part

    @property
    def fits(self) -> bool:
        """Whether no check fails."""
        return all(check.status != "fail" for check in self.checks)

    @property
    def price(self) -> float | None:
        """Of its cheapest offer: for one piece, or for one metre of a chain that is sold so."""
        return price_of(self).price

    @property
    def currency(self) -> str | None:
        return price_of(self).currency

    @property
    def supplier(self) -> str | None:
        """The name of the price list, or of the catalog, that the price is from."""
        return price_of(self).supplier

    @property
    def cost(self) -> float | None:
        """Of all the lines of its order that have a price, provided that its own has."""
        return price_of(self).cost

    def check(self, name: str) -> Check | None:
        """The check of this name, or None when it does not apply to the duty."""
        return next((check for check in self.checks if check.name == name), None)

    def to_dict(self) -> dict[str, Any]:
        """The part as JSON has it. Extra columns stand beside the others, as `extra_<name>` where a name is taken."""
        family = _FAMILY_NAMES.get(type(self).__name__, "")
        values = super().to_dict()
        for derived in self._derived:
            values |= zip(derived.keys, derived.values(values[name] for name in derived.sources), strict=True)
        del values["extras"]
        values = {key_name(family, name, self.extras): value for name, value in values.items()}
        return with_extras(values, extra_columns(self), last=("source", "page", "checks"))


def derived_of(record_type: type) -> tuple[Derived, ...]:
    return getattr(record_type, "_derived", ())


def json_fields(record_type: type) -> dict[str, Any]:
    """The keys that JSON has for a record, with their types."""
    own = {name: annotation for name, annotation in fields(record_type).items() if name != "extras"}
    return own | {key: float | None for derived in derived_of(record_type) for key in derived.keys}


def price_of(part: Part) -> Price:
    found: Price = vars(part).get("_price", _NO_PRICE)
    return found


def set_price(part: Part, price: Price) -> None:
    vars(part)["_price"] = price


def extra_columns(part: Part) -> dict[str, Any]:
    """An imported row's extra columns, and its price. Only a price list's offer takes the place of one."""
    price = price_of(part)
    ours = {key: getattr(price, name) for name, key in price.keys.items()}
    return ours | part.extras if price.is_own or price.price is None else ours | part.extras | ours


def row_of(part: Part) -> dict[str, Any]:
    """The query's own columns for a part, which hold more than its public figures."""
    return part._row


def with_extras(values: Mapping[str, Any], extras: Mapping[str, Any], last: Sequence[str] = ()) -> dict[str, Any]:
    """`values` with an imported row's extra columns, which come before the keys in `last`."""
    first = {name: value for name, value in values.items() if name not in last}
    named = {f"extra_{name}" if name in values else name: value for name, value in extras.items()}
    return first | named | {name: values[name] for name in last}
