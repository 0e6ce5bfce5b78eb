"""A form's fields, from declared options."""

from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from selector._base.errors import InputError
from selector._base.options import Option
from selector._base.units import Kind, shown_unit
from selector._engine.family import RANK, SEARCH_OPTIONS, load_family
from selector._store.database import StorePath, open_database
from selector._web.address import Address
from selector._web.rendering import error_text, words
from selector._web.tools import label

_MOST_CHOICES = 40
_SEARCH = {option.name for option in SEARCH_OPTIONS}


class Field(NamedTuple):
    name: str
    label: str
    control: str  # text, rows, flag, choice or choices
    values: list[str]
    help: str
    choices: Sequence[str]  # for text, some suggestions
    placeholder: str
    error: str


class Form(NamedTuple):
    first: list[Field]
    folded: dict[str, list[Field]]  # by title
    error: str  # one that belongs to no field


def make_form(
    options: Sequence[Option],
    essential: Collection[str],
    address: Address,
    error: InputError | None = None,
    known: Mapping[str, Sequence[str]] = {},
) -> Form:
    """The essential options and those in use come first. `known` has the names that an option can take."""
    blamed = error.option if error else None
    form = Form([], {"More options": [], "Search and order": []}, "")
    for option in options:
        message = error_text(error, named=False) if error and blamed == option.name else ""
        field = _field(option, address, known.get(option.name, ()), message)
        if option.name in essential or field.values:
            form.first.append(field)
        else:
            form.folded["Search and order" if option.name in _SEARCH and known else "More options"].append(field)
    is_placed = any(option.name == blamed for option in options)
    return form._replace(error=error_text(error) if error and not is_placed else "")


def _field(option: Option, address: Address, known: Sequence[str], error: str) -> Field:
    values = [value for name in (option.name, *option.aliases) for value in address.all(name)]
    choices = option.choices or known
    if option.kind == "flag":
        control, values = "flag", [value for value in values if _is_yes(option, value)]
    elif option.kind == "raw":
        control = "rows"
    elif option.choices or (option.many and choices):
        control, choices = "choices" if option.many else "choice", list(dict.fromkeys([*choices, *values]))
    else:
        control = "text"
    text = words(option.help).replace(" Repeatable.", "")
    return Field(option.name, label(option.name), control, values, text, choices, _placeholder(option, address), error)


def _is_yes(option: Option, value: str) -> bool:
    try:
        return bool(option.read(value))
    except InputError:
        return False


def _placeholder(option: Option, address: Address) -> str:
    """The unit to type: those of both systems, the chosen one first."""
    if option.kind == "raw":
        return "share, radial (kN), speed\n70 %, 3, 900\n30 %, 6, 450" if option.name == "cycle" else ""
    if not isinstance(option.kind, Kind) or not option.kind.unit:
        return ""
    metric = option.kind.example.split()[-1] if " " in option.kind.example else option.kind.unit
    both = list(dict.fromkeys([metric, shown_unit(metric, "us")]))
    return " or ".join(reversed(both) if address.units == "us" else both)


def stored_names(table: str, db: StorePath) -> dict[str, Sequence[str]]:
    """The catalogs and makers of a family, and the usual ways to rank it."""
    database = open_database(db)
    return _stored_names(table, database.path, database.stamp) if table else {}


@lru_cache(maxsize=32)
def _stored_names(table: str, db: str, stamp: object) -> dict[str, Sequence[str]]:
    database = open_database(db)
    makers = database.rows(
        f"SELECT maker FROM {database.parts(table)} WHERE maker IS NOT NULL "
        f"GROUP BY maker ORDER BY count(*) DESC, maker LIMIT {_MOST_CHOICES}"
    )
    return {
        "catalog": [each["name"] for each in database.catalogs(table)],
        "maker": sorted(row["maker"] for row in makers),
        RANK.name: list(dict.fromkeys(["size", "price", *load_family(table).ranks])),
    }
